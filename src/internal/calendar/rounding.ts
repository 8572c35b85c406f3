/** Rounding an instant on the clock of a time zone. */
import { orThrow } from "../base/outcome.js"
import { shifted } from "../values/instant/arithmetic.js"
import { epochSecondOf, type Instant } from "../values/instant/record.js"
import type { RoundingMode } from "../values/rounding.js"
import { roundedNanos } from "../values/timeOfDay/arithmetic.js"
import { atNanos, nanosOfDay } from "../values/timeOfDay/record.js"
import { ofNanos, saturated } from "../values/timeValue/arithmetic.js"
import { NANOS_PER_DAY } from "../values/units.js"
import { onDay } from "./occurrences.js"
import { localDayAt, localTime, type Zone } from "./zones.js"

/**
 * As `Temporal.ZonedDateTime` does, it keeps the instant's offset if the rounded time has it too. So 02:40 in the second
 * pass of a repeated hour rounds down to the second 02:00.
 */
export const roundedInstant = (
  instant: Instant,
  zone: Zone,
  unit: string,
  increment?: number,
  mode?: RoundingMode
): Instant => {
  const time = localTime(instant, zone)
  const nanos = roundedNanos(time, unit, increment, mode)
  const moved = shifted(instant, saturated(ofNanos(nanos - nanosOfDay(time))))
  if (zone.offsetAt(epochSecondOf(moved)) === zone.offsetAt(epochSecondOf(instant))) return moved
  const day = localDayAt(epochSecondOf(instant), zone) + Math.floor(nanos / NANOS_PER_DAY)
  return orThrow(onDay(atNanos(nanos), day, zone, "compatible"))
}
