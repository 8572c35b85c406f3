/** A `TimeValue` as an instant: to and from `Date` and `DateTime`. */
import type { Brand } from "effect/Brand"
import * as DateTime from "effect/DateTime"
import type { InvalidTimeError, TimeOverflowError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { assertTag } from "../../base/arguments.js"
import { decodeTimeValue, floorMillis, overflow, type TimeValue, timeValue } from "./record.js"
import { MAX_DATE_MILLIS, MICROS_PER_MILLI } from "../units.js"

declare global {
  /** Empty by default. `effect-time/strict-types` adds `strictInstants` to it. */
  interface EffectTimeSettings {}
}

/**
 * The type of an instant in a program that imports `effect-time/strict-types`. It hides the record's `seconds` and
 * `microseconds`, so that it passes neither for a `TimeValue` nor for Effect's `Duration.Input`. Write `Instant`, which
 * is right with or without that import.
 *
 * @category models
 * @example
 * const tag: Instant.StrictInstant["_tag"] = Instant.parseUnsafe("2026-07-01T09:00:00Z")._tag
 * tag // => "TimeValue"
 */
export interface StrictInstant extends Brand<"Instant"> {
  readonly _tag: "TimeValue"
}

type InstantFields = EffectTimeSettings extends { readonly strictInstants: true } ? StrictInstant : TimeValue

// An interface keeps its name in the declarations of a library. An alias would be resolved by that library's setting.
/**
 * A point in time, to the microsecond. At run time it is a `TimeValue`: the span since 1970-01-01 UTC. So is its type,
 * unless the program imports `effect-time/strict-types`.
 *
 * @category models
 * @example
 * const due: Instant.Instant = Instant.add(yield* SystemClock.now, "30 minutes")
 * Instant.format(due) // => "2026-07-01T10:30:00Z"
 */
export interface Instant extends InstantFields {}

/**
 * An instant as a function's argument: an `Instant`, a `Date` or a `DateTime`.
 *
 * @category models
 * @example
 * const instant: TimeValue.InstantInput = new Date("2026-07-01T09:00:00Z")
 * TimeOfDay.format(yield* Daily.timeOfDayAt(instant, "UTC")) // => "09:00:00"
 */
export type InstantInput = Instant | Date | DateTime.DateTime

/** The instant `micros` after the start of a second, which may be a second before 1970. */
export const afterSecond = (seconds: number, micros: number): Instant =>
  seconds < 0 && micros > 0 ? timeValue(seconds + 1, micros - 1e6) : timeValue(seconds, micros)

/** NaN for anything but a valid `Date`. Unlike `instanceof`, this knows one from another realm, and no impostor. */
export const millisOfDate = (date: unknown): number => {
  try {
    return Date.prototype.getTime.call(date)
  } catch {
    return NaN
  }
}

const ofMillis = (millis: number, field: string, value: unknown, expected: string): Instant | InvalidTimeError => {
  const seconds = Math.trunc(millis / 1e3)
  return Number.isFinite(millis)
    ? timeValue(seconds, (millis - seconds * 1e3) * MICROS_PER_MILLI)
    : invalid(field, value, expected)
}

export const ofDate = (date: Date): Instant | InvalidTimeError =>
  ofMillis(millisOfDate(date), "date", date, "a valid Date")

export const ofDateTime = (dateTime: DateTime.DateTime): Instant | InvalidTimeError =>
  ofMillis(DateTime.isDateTime(dateTime) ? DateTime.toEpochMillis(dateTime) : NaN, "dateTime", dateTime, "a DateTime")

export const toInstant = (instant: InstantInput, field: string = "instant"): Instant | InvalidTimeError => {
  const value = instant as TimeValue | undefined
  if (value?._tag === "TimeValue") return decodeTimeValue(value.seconds, value.microseconds)
  const isDateTime = !(instant instanceof Date) && DateTime.isDateTime(instant)
  const millis = isDateTime ? DateTime.toEpochMillis(instant) : millisOfDate(instant)
  return ofMillis(millis, field, instant, "an Instant, a valid Date or a DateTime")
}

export const isInstantInput = (input: InstantInput): boolean => !isError(toInstant(input))

export const epochMillisOf = (operation: string, instant: Instant): number | TimeOverflowError => {
  const millis = floorMillis(assertTag(instant, "TimeValue"))
  return Math.abs(millis) <= MAX_DATE_MILLIS ? millis : overflow(operation, "at most 100,000,000 days from 1970")
}
