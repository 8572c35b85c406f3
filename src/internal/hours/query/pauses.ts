/** An SLA deadline in business hours, whose clock is paused during some periods. */
import { hasOnlyOptions } from "../../base/dual.js"
import { assertOptions } from "../../base/options.js"
import { invalid, raise } from "../../base/outcome.js"
import { arePeriods, type PeriodInput, type TimePeriod, toPeriods } from "../../values/timePeriod/record.js"
import { inBoth, merged, outside } from "../../values/timePeriod/sets.js"
import { saturated, sumOf } from "../../values/timeValue/arithmetic.js"
import { isNegative, type TimeValue } from "../../values/timeValue/record.js"
import { negate } from "../../../TimeValue.js"
import { earlier, type Instant, isBefore, later, MAX_INSTANT, MIN_INSTANT } from "../../values/instant/record.js"
import { afterOpenTime, assertKnownIn, mirrorImage, openTimeIn } from "./periods.js"
import type { Timetable } from "./chunk.js"

/**
 * Time in the `except` periods does not count. They may overlap, and come in any order.
 *
 * @category models
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * const paused: OpeningHours.OpenTimeOptions = { except: [{ start: at("10:00"), end: at("12:00") }] }
 * OpeningHours.addOpenTime(hours, at("09:00"), "4 hours", paused) // => Option.some(at("15:00"))
 */
export interface OpenTimeOptions {
  readonly except?: ReadonlyArray<PeriodInput> | undefined
}

const areOpenTimeOptions = (options: unknown): options is OpenTimeOptions | undefined =>
  options === undefined || hasOnlyOptions<OpenTimeOptions>(options, { except: arePeriods })

export const pausesOf = (options: OpenTimeOptions | undefined): Array<TimePeriod> => {
  assertOptions(options, { except: arePeriods }, "options")
  if (!areOpenTimeOptions(options)) raise(invalid("options", options, "{ except }"))
  return options?.except === undefined ? [] : merged(toPeriods("except", options.except))
}

const assertKnownOutside = (
  timetable: Timetable,
  start: Instant,
  end: Instant,
  pauses: ReadonlyArray<TimePeriod>
): void => {
  if (timetable.holidayYears) for (const period of outside([{ start, end }], pauses)) assertKnownIn(timetable, period)
}

/** Each pause that starts before the deadline moves it on by the open time that was counted during the pause. */
export const afterUnpausedTime = (
  timetable: Timetable,
  from: Instant,
  span: TimeValue,
  pauses: ReadonlyArray<TimePeriod>
): Instant | undefined => {
  // Backward is forward in a mirror, where every instant is negated.
  const isBackward = isNegative(span)
  const mirrored = (instant: Instant): Instant => (isBackward ? mirrorImage(instant) : instant)
  const ahead = isBackward
    ? pauses.map(({ start, end }) => ({ start: mirrorImage(end), end: mirrorImage(start) })).reverse()
    : pauses

  let deadline = afterOpenTime(timetable, from, span)
  for (const pause of ahead) {
    if (!deadline || !isBefore(pause.start, mirrored(deadline))) break
    const start = later(pause.start, mirrored(from))
    const end = earlier(pause.end, mirrored(deadline))
    if (!isBefore(start, end)) continue
    const resumed = later(pause.end, mirrored(deadline))
    deadline = afterOpenTime(timetable, mirrored(resumed), openTimeIn(timetable, mirrored(start), mirrored(end)))
  }
  const reached = deadline ?? (isBackward ? MIN_INSTANT : MAX_INSTANT)
  assertKnownOutside(timetable, earlier(from, reached), later(from, reached), pauses)
  return deadline
}

/** The open time from one instant to another, less that in the pauses. It is negative if `to` is the earlier. */
export const unpausedTimeIn = (
  timetable: Timetable,
  from: Instant,
  to: Instant,
  pauses: ReadonlyArray<TimePeriod>
): TimeValue => {
  if (isBefore(to, from)) return negate(unpausedTimeIn(timetable, to, from, pauses))
  assertKnownOutside(timetable, from, to, pauses)
  let total = openTimeIn(timetable, from, to)
  for (const { start, end } of inBoth([{ start: from, end: to }], pauses))
    total = saturated(sumOf(total, openTimeIn(timetable, start, end), -1))
  return total
}
