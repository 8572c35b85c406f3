import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import type { Instant } from "../../values/timeValue/instant.js"
import { floorSeconds, isNegative } from "../../values/timeValue/record.js"
import { hasEnded, sleepOrPoll, type SystemClock, zoneOf } from "./service.js"
import type { Zone } from "../../calendar/zones.js"

/** The last instant up to `instant` at which a clock with this offset shows a multiple of `interval`. */
const boundaryAt = (instant: Instant, interval: TimeValue.TimeValue, offset: number): Instant => {
  const past = TimeValue.remainder(TimeValue.add(instant, TimeValue.seconds(offset)), interval)
  return TimeValue.subtract(instant, isNegative(past) ? TimeValue.add(past, interval) : past)
}

const nextBoundary = (after: Instant, interval: TimeValue.TimeValue, zone: Zone): Instant => {
  const offsetAt = (instant: Instant): number => zone.offsetAt(floorSeconds(instant))
  const following = (instant: Instant, offset: number): Instant =>
    TimeValue.add(boundaryAt(instant, interval, offset), interval)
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
      yield* sleepOrPoll(clock, TimeValue.subtract(due, now))
      now = yield* clock.now
      if (TimeValue.isGreaterThanOrEqualTo(now, due)) {
        return TimeValue.max(due, boundaryAt(now, interval, zone.offsetAt(floorSeconds(now))))
      }
    }
    return undefined
  })
