/** Rounding an instant on the clock of a time zone. */
import { shifted } from "../values/instant/arithmetic.js"
import { epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { type RoundingMode, roundsAway } from "../values/rounding.js"
import { isOddStep, roundingStepOf } from "../values/timeOfDay/arithmetic.js"
import { ofMicros } from "../values/timeValue/record.js"
import { NANOS_PER_MICRO, NANOS_PER_SECOND, SECONDS_PER_DAY } from "../values/units.js"
import type { Zone } from "./zones.js"

/** The nanoseconds since midnight on a clock with this offset. */
const nanosOnClock = (instant: Instant, offset: number): number => {
  const second = epochSecondOf(instant) + offset
  const ofDay = second - Math.floor(second / SECONDS_PER_DAY) * SECONDS_PER_DAY
  return ofDay * NANOS_PER_SECOND + microsOfSecond(instant) * NANOS_PER_MICRO
}

const afterNanos = (instant: Instant, nanos: number): Instant => shifted(instant, ofMicros(nanos / NANOS_PER_MICRO))

/** The nanoseconds to the nearest instant before (-1) or after (1) at which the zone's clock shows a multiple of `step`. */
const distanceTo = (side: 1 | -1, instant: Instant, offset: number, step: number, zone: Zone): number => {
  const distanceOn = (clockOffset: number): number => {
    const nanos = nanosOnClock(instant, clockOffset)
    const past = nanos - Math.floor(nanos / step) * step
    return side < 0 ? past : step - past
  }
  const [second, nanosOfSecond] = [epochSecondOf(instant), microsOfSecond(instant) * NANOS_PER_MICRO]
  const offsetAt = (distance: number): number =>
    zone.offsetAt(second + Math.floor((nanosOfSecond + side * distance) / NANOS_PER_SECOND))
  let distance = distanceOn(offset)
  const other = offsetAt(distance)
  if (other === offset) return distance
  // The offset changes on the way, and beyond that change the multiples of the other one count.
  for (distance = distanceOn(other); offsetAt(distance) === offset;) distance += step
  return distance
}

/**
 * Chooses between the two neighbours at which that clock really shows a multiple, by the real time to each. So 01:55
 * before a repeated hour rounds up to the second 01:00, which is five minutes later.
 */
export const roundedInstant = (
  instant: Instant,
  zone: Zone,
  unit: string,
  increment?: number,
  mode: RoundingMode = "halfExpand"
): Instant => {
  const step = roundingStepOf(unit, increment)
  const offset = zone.offsetAt(epochSecondOf(instant))
  const back = distanceTo(-1, instant, offset, step.nanos, zone)
  const forward = back === 0 ? 0 : distanceTo(1, instant, offset, step.nanos, zone)
  const isOdd = mode === "halfEven" && isOddStep(nanosOnClock(instant, offset), step)
  return afterNanos(instant, roundsAway(mode, back, back + forward, isOdd, false) ? forward : -back)
}
