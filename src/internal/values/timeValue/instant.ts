/** A `TimeValue` as an instant: to and from `Date` and `DateTime`. */
import type { Brand } from "effect/Brand"
import * as DateTime from "effect/DateTime"
import type { InvalidTimeError, TimeOverflowError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { assertTag } from "../../base/arguments.js"
import { decodeTimeValue, floorMillis, overflow, type TimeValue, timeValue } from "./record.js"
import { MAX_DATE_MILLIS, MICROS_PER_MILLI } from "../units.js"
import { hintForPlain } from "../temporal.js"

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
 * An instant as a function's argument: an `Instant`, a `Date` or a `DateTime`. Besides these, the functions take a
 * `Temporal.Instant` or a `Temporal.ZonedDateTime`.
 *
 * @category models
 * @example
 * const instant: TimeValue.InstantInput = new Date("2026-07-01T09:00:00Z")
 * TimeOfDay.format(yield* Daily.timeOfDayAt(instant, "UTC")) // => "09:00:00"
 */
export type InstantInput = Instant | Date | DateTime.DateTime

/** A `Temporal.Instant` or a `Temporal.ZonedDateTime`. */
export interface TemporalInstant {
  readonly epochNanoseconds: bigint
}

/** All that a function takes as an instant. `InstantInput` stays as it is, since programs narrow it. */
export type InstantLike = InstantInput | TemporalInstant

type FieldWithTemporal<Field> = Field extends Date
  ? Date | TemporalInstant
  : Field extends ReadonlyArray<infer Period extends { readonly start: unknown }>
    ? ReadonlyArray<WithTemporal<Period>>
    : Field

/** A period or some options, in which each instant may be one of Temporal's too. */
export type WithTemporal<Fields> = { [Name in keyof Fields]: FieldWithTemporal<Fields[Name]> }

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

/** The microsecond that a Temporal instant lies in. Nothing, for any other value. */
export const ofTemporalInstant = (value: unknown): Instant | undefined => {
  const nanos = (value as Partial<TemporalInstant> | undefined)?.epochNanoseconds
  if (typeof nanos !== "bigint" || !(Math.abs(Number(nanos)) <= MAX_DATE_MILLIS * 1e6)) return undefined
  const nanosPastSecond = ((nanos % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n
  return afterSecond(Number((nanos - nanosPastSecond) / 1_000_000_000n), Number(nanosPastSecond / 1000n))
}

const ANY_INSTANT = "an Instant, a valid Date or a DateTime, or a Temporal.Instant or ZonedDateTime"

export const toInstant = (instant: InstantLike, field: string = "instant"): Instant | InvalidTimeError => {
  const value = instant as TimeValue | undefined
  if (value?._tag === "TimeValue") return decodeTimeValue(value.seconds, value.microseconds)
  if (instant instanceof Date) return ofMillis(millisOfDate(instant), field, instant, ANY_INSTANT)
  if (DateTime.isDateTime(instant)) return ofMillis(DateTime.toEpochMillis(instant), field, instant, ANY_INSTANT)
  // A `Date` from another realm gets here.
  return (
    ofTemporalInstant(instant) ?? ofMillis(millisOfDate(instant), field, instant, ANY_INSTANT + hintForPlain(instant))
  )
}

export const isInstantInput = (input: InstantLike): boolean => !isError(toInstant(input))

export const epochMillisOf = (operation: string, instant: Instant): number | TimeOverflowError => {
  const millis = floorMillis(assertTag(instant, "TimeValue"))
  return Math.abs(millis) <= MAX_DATE_MILLIS ? millis : overflow(operation, "at most 100,000,000 days from 1970")
}
