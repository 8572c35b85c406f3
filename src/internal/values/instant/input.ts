/** What a function takes as an instant. */
import * as DateTime from "effect/DateTime"
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, isError, orThrow } from "../../base/outcome.js"
import { hintForPlain } from "../temporal.js"
import { MAX_DATE_MILLIS } from "../units.js"
import { atEpochNanos } from "./arithmetic.js"
import { afterMillisecond, type Instant, INSTANT_RANGE, isValidInstant } from "./record.js"

/**
 * An instant as a function's argument: an `Instant`, a `Date`, a `DateTime`, a `Temporal.Instant` or a
 * `Temporal.ZonedDateTime`.
 *
 * @category models
 * @example
 * const instant: TimeValue.InstantInput = new Date("2026-07-01T09:00:00Z")
 * TimeOfDay.format(yield* Daily.timeOfDayAt(instant, "UTC")) // => "09:00:00"
 */
export type InstantInput = Instant | Date | DateTime.DateTime | { readonly epochNanoseconds: bigint }

/** NaN for anything but a valid `Date`. Unlike `instanceof`, this knows one from another realm, and no impostor. */
export const millisOfDate = (date: unknown): number => {
  try {
    return Date.prototype.getTime.call(date)
  } catch {
    return NaN
  }
}

/** Nothing, for a count that no `Date` has. */
export const ofDateMillis = (millis: number): Instant | undefined =>
  Math.abs(millis) <= MAX_DATE_MILLIS ? afterMillisecond(Math.floor(millis), 0) : undefined

/** The microsecond that a Temporal instant lies in. Nothing, for any other value. */
export const ofTemporalInstant = (value: unknown): Instant | undefined => {
  const nanos = (value as { readonly epochNanoseconds?: unknown } | undefined)?.epochNanoseconds
  return typeof nanos === "bigint" && Math.abs(Number(nanos)) <= MAX_DATE_MILLIS * 1e6 ? atEpochNanos(nanos) : undefined
}

const expectedInPlaceOf = (input: unknown): string => {
  const tag = (input as { readonly _tag?: unknown } | undefined)?._tag
  if (tag === "Instant") return `whole epochMilliseconds ${INSTANT_RANGE}, and a microsecond from 0 to 999`
  return tag === "TimeValue"
    ? "an Instant, and not a span (convert a span since 1970 with Instant.fromEpoch, and decode an instant that 1.x stored with TimeSchema.Instant)"
    : `an Instant, a valid Date or a DateTime, or a Temporal.Instant or ZonedDateTime${hintForPlain(input)}`
}

const ofOtherLibrary = (input: unknown): Instant | undefined => {
  if (input instanceof Date) return ofDateMillis(millisOfDate(input))
  if (DateTime.isDateTime(input)) return ofDateMillis(DateTime.toEpochMillis(input))
  // A `Date` from another realm gets here.
  return ofTemporalInstant(input) ?? ofDateMillis(millisOfDate(input))
}

export const toInstant = (input: InstantInput, field: string = "instant"): Instant | InvalidTimeError =>
  isValidInstant(input) ? input : (ofOtherLibrary(input) ?? invalid(field, input, expectedInPlaceOf(input)))

/** `toInstant` for a pure function, which throws. */
export const instantOf = (input: InstantInput, field?: string): Instant =>
  isValidInstant(input) ? input : orThrow(toInstant(input, field))

/** Like `toInstant`, but always a record of its own, with no other fields and no `-0`. */
export const decodeInstant = (input: InstantInput, field?: string): Instant | InvalidTimeError => {
  const instant = toInstant(input, field)
  return isError(instant) ? instant : afterMillisecond(instant.epochMilliseconds, instant.microsecond)
}

export const isInstantInput = (input: InstantInput): boolean => !isError(toInstant(input))
