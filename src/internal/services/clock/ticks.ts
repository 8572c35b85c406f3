import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { isNegative } from "../../values/timeValue/record.js"
import { hasEnded, sleepOrPoll, spanUntil, type SystemClock, zoneOf } from "./service.js"
import { localToEpochSecond, type Zone } from "../../calendar/zones.js"
import { shifted, spanBetween } from "../../values/instant/arithmetic.js"
import {
  afterSecond,
  epochSecondOf,
  type Instant,
  isBefore,
  later,
  microsOfSecond
} from "../../values/instant/record.js"
import { SECONDS_PER_DAY } from "../../values/units.js"

/** The last instant up to `instant` at which a clock with this offset shows a multiple of `interval`. */
const boundaryAt = (instant: Instant, interval: TimeValue.TimeValue, offset: number): Instant => {
  const past = TimeValue.remainder(spanBetween(afterSecond(-offset), instant), interval)
  return shifted(instant, isNegative(past) ? TimeValue.add(past, interval) : past, -1)
}

/** The next instant at which the clock shows a boundary. A repeated hour has its boundaries twice, and a skipped one none. */
const nextShown = (after: Instant, interval: TimeValue.TimeValue, zone: Zone): Instant => {
  const offsetAt = (instant: Instant): number => zone.offsetAt(epochSecondOf(instant))
  const following = (instant: Instant, offset: number): Instant =>
    shifted(boundaryAt(instant, interval, offset), interval)
  const offset = offsetAt(following(after, offsetAt(after)))
  // If the offset changes on the way, the boundaries of the new one count, from the change on.
  const candidate = following(after, offset)
  return offsetAt(candidate) === offset ? candidate : following(candidate, offset)
}

/** When a zone's clock first reaches or passes a reading, which is given as the instant at which UTC shows it. */
const firstReached = (reading: Instant, zone: Zone): Instant => {
  const second = localToEpochSecond(epochSecondOf(reading), zone)
  return afterSecond(second, second + zone.offsetAt(second) === epochSecondOf(reading) ? microsOfSecond(reading) : 0)
}

/** No DST transition has shifted a clock by more. */
const LONGEST_SHIFT_SECONDS = 7200

/** If the interval is longer than any shift of the clock, as a day is, each boundary comes once. */
const nextBoundary = (after: Instant, interval: TimeValue.TimeValue, zone: Zone): Instant => {
  const second = epochSecondOf(after)
  const shift = Math.abs(zone.offsetAt(second + SECONDS_PER_DAY) - zone.offsetAt(second - SECONDS_PER_DAY))
  if (TimeValue.toSeconds(interval) <= Math.max(shift, LONGEST_SHIFT_SECONDS)) return nextShown(after, interval, zone)
  const reading = shifted(boundaryAt(shifted(after, TimeValue.seconds(zone.offsetAt(second))), interval, 0), interval)
  const reached = firstReached(reading, zone)
  // In the second pass of a repeated hour, the clock has been there before.
  return isBefore(after, reached) ? reached : firstReached(shifted(reading, interval), zone)
}

/** The last boundary up to `now`, given one that has passed. */
const lastBoundary = (passed: Instant, now: Instant, interval: TimeValue.TimeValue, zone: Zone): Instant => {
  let last = later(passed, shifted(now, TimeValue.multiply(interval, 2), -1))
  for (let next = nextBoundary(last, interval, zone); !isBefore(now, next) && isBefore(last, next);) {
    last = next
    next = nextBoundary(last, interval, zone)
  }
  return last
}

/** Waits for the next boundary. After a stall it returns the last one that has passed, once. */
export const awaitTick = (clock: SystemClock, interval: TimeValue.TimeValue): Effect.Effect<Instant | undefined> =>
  Effect.gen(function* () {
    let now = yield* clock.now
    while (!hasEnded(now)) {
      const zone = yield* zoneOf(clock)
      const due = nextBoundary(now, interval, zone)
      yield* sleepOrPoll(clock, spanUntil(now, due))
      now = yield* clock.now
      if (!isBefore(now, due)) return lastBoundary(due, now, interval, zone)
    }
    return undefined
  })
