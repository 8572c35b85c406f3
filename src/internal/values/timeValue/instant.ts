/** A `TimeValue` as an instant: to and from `Date` and `DateTime`. */
import * as DateTime from "effect/DateTime"
import type { InvalidTimeError, TimeOverflowError } from "../../base/errors.js"
import { invalid } from "../../base/outcome.js"
import { tagged } from "../../base/arguments.js"
import { checkedTimeValue, floorMillis, overflow, type TimeValue, timeValue } from "./record.js"
import { MAX_DATE_MILLIS, MICROS_PER_MILLI } from "../units.js"

/**
 * An instant as a function's argument: a `TimeValue` since 1970, a `Date` or a `DateTime`.
 *
 * @example
 * const instant: TimeValue.InstantInput = new Date("2026-07-01T09:00:00Z")
 * TimeOfDay.format(yield* Daily.timeOfDayAt(instant, "UTC")) // => "09:00:00"
 */
export type InstantInput = TimeValue | Date | DateTime.DateTime

/** The instant `micros` after the start of a second, which may be a second before 1970. */
export const afterSecond = (seconds: number, micros: number): TimeValue =>
  seconds < 0 && micros > 0 ? timeValue(seconds + 1, micros - 1e6) : timeValue(seconds, micros)

/** NaN for anything but a valid `Date`. Unlike `instanceof`, this knows one from another realm, and no impostor. */
export const millisOfDate = (date: unknown): number => {
  try {
    return Date.prototype.getTime.call(date)
  } catch {
    return NaN
  }
}

const ofMillis = (millis: number, field: string, value: unknown, expected: string): TimeValue | InvalidTimeError => {
  const seconds = Math.trunc(millis / 1e3)
  return Number.isFinite(millis)
    ? timeValue(seconds, (millis - seconds * 1e3) * MICROS_PER_MILLI)
    : invalid(field, value, expected)
}

export const ofDate = (date: Date): TimeValue | InvalidTimeError =>
  ofMillis(millisOfDate(date), "date", date, "a valid Date")

export const ofDateTime = (dateTime: DateTime.DateTime): TimeValue | InvalidTimeError =>
  ofMillis(DateTime.isDateTime(dateTime) ? DateTime.toEpochMillis(dateTime) : NaN, "dateTime", dateTime, "a DateTime")

export const toInstant = (instant: InstantInput, field: string = "instant"): TimeValue | InvalidTimeError => {
  const value = instant as TimeValue | undefined
  if (value?._tag === "TimeValue") return checkedTimeValue(value.seconds, value.microseconds)
  // A `Date` has no tag, and asking Effect whether it is a `DateTime` takes longer than many a query.
  const millis = value?._tag && DateTime.isDateTime(instant) ? DateTime.toEpochMillis(instant) : millisOfDate(instant)
  return ofMillis(millis, field, instant, "a TimeValue, a valid Date or a DateTime")
}

export const epochMillisOf = (operation: string, instant: TimeValue): number | TimeOverflowError => {
  const millis = floorMillis(tagged(instant, "TimeValue"))
  return Math.abs(millis) <= MAX_DATE_MILLIS ? millis : overflow(operation, "at most 100,000,000 days from 1970")
}
