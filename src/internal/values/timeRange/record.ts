import type { Brand } from "effect/Brand"
import { nanosForward } from "../timeOfDay/arithmetic.js"
import { atNanos, nanosOfDay, type TimeOfDay } from "../timeOfDay/record.js"
import { assertTag } from "../../base/arguments.js"
import { NANOS_PER_DAY } from "../units.js"

/**
 * The times from `start` up to, but without, `end`, going over midnight where `end` is the earlier one. A range whose
 * ends are equal is empty, except the whole day, which has `allDay` set and midnight at both ends.
 *
 * @category models
 * @example
 * const evening: TimeRange.TimeRange = TimeRange.parseUnsafe("18:00-24:00")
 * evening.end // => TimeOfDay.midnight
 */
export interface TimeRange extends Brand<"TimeRange"> {
  readonly _tag: "TimeRange"
  readonly start: TimeOfDay
  readonly end: TimeOfDay
  readonly allDay: boolean
}

/** The one constructor: `length` nanoseconds from `start`. A day or more, from anywhere, is the whole day. */
export const rangeFromNanos = (start: number, length: number): TimeRange => {
  const allDay = length >= NANOS_PER_DAY
  return {
    _tag: "TimeRange",
    start: atNanos(allDay ? 0 : start),
    end: atNanos(allDay ? 0 : start + length),
    allDay
  } as TimeRange
}

export const startOf = (range: TimeRange): number => nanosOfDay(assertTag(range, "TimeRange").start)

export const lengthOf = (range: TimeRange): number =>
  assertTag(range, "TimeRange").allDay ? NANOS_PER_DAY : nanosForward(startOf(range), nanosOfDay(range.end))

/** The range between two times, where `endsAt24` says that the end was written as 24:00. */
export const rangeOf = (start: TimeOfDay, end: TimeOfDay, endsAt24: boolean): TimeRange => {
  const from = nanosOfDay(start)
  return rangeFromNanos(from, endsAt24 ? NANOS_PER_DAY - from : nanosForward(from, nanosOfDay(end)))
}
