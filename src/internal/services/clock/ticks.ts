import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { isNegative } from "../../values/timeValue/record.js"
import { hasEnded, sleepOrPoll, spanUntil, type SystemClock, zoneOf } from "./service.js"
import type { Zone } from "../../calendar/zones.js"
import { shifted, spanBetween } from "../../values/instant/arithmetic.js"
import { afterSecond, epochSecondOf, type Instant, isBefore, later } from "../../values/instant/record.js"

/** The last instant up to `instant` at which a clock with this offset shows a multiple of `interval`. */
const boundaryAt = (instant: Instant, interval: TimeValue.TimeValue, offset: number): Instant => {
  const past = TimeValue.remainder(spanBetween(afterSecond(-offset), instant), interval)
  return shifted(instant, isNegative(past) ? TimeValue.add(past, interval) : past, -1)
}

const nextBoundary = (after: Instant, interval: TimeValue.TimeValue, zone: Zone): Instant => {
  const offsetAt = (instant: Instant): number => zone.offsetAt(epochSecondOf(instant))
  const following = (instant: Instant, offset: number): Instant =>
    shifted(boundaryAt(instant, interval, offset), interval)
  const expected = following(after, offsetAt(after))
  const offset = offsetAt(expected)
  // If the offset changes on the way, the boundaries of the new one count, from the change on.
  const candidate = following(after, offset)
  return offsetAt(candidate) === offset ? candidate : following(candidate, offset)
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
      if (!isBefore(now, due)) {
        return later(due, boundaryAt(now, interval, zone.offsetAt(epochSecondOf(now))))
      }
    }
    return undefined
  })
