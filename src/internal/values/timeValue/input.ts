import * as Duration from "effect/Duration"
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, isError, orThrow, raise } from "../../base/outcome.js"
import { spanUnits } from "./unitNames.js"
import { type Unbounded, ofAmount, ofNanos, saturated, sumOf } from "./arithmetic.js"
import { parseSpan, parseSpanBy } from "./parse.js"
import { decodeTimeValue, isNegative, isValidSpan, microsOf, timeValue, type TimeValue, VALUE_RANGE } from "./record.js"
import { MICROS_PER_MILLI, NANOS_PER_DAY } from "../units.js"
import { temporalKindOf } from "../temporal.js"
import { type Conventions, DEFAULT_CONVENTIONS } from "./conventions.js"

type ShortUnit = "w" | "d" | "h" | "hr" | "hrs" | "m" | "min" | "mins" | "s" | "sec" | "secs" | "ms" | "us" | "ns"

/**
 * A span as a function's argument: a `TimeValue`, a `Duration`, a `Temporal.Duration` without months or years, text such as
 * `"30s"` or `"2 hours"`, or a record such as `{ hours: 2 }`. It may be negative on Effect 3 too. Only a wait takes a bare
 * number besides, as Effect does: a `number` is milliseconds there, and a `bigint` nanoseconds.
 *
 * @category models
 * @example
 * const span: TimeValue.Input = "-90 minutes"
 * TimeValue.formatUnits(yield* TimeValue.fromDuration(span)) // => "-1h 30m"
 */
export type Input =
  | TimeValue
  | Duration.Duration
  | `${number} ${Duration.Unit}`
  | `${number}${"" | " "}${ShortUnit}`
  | "Infinity"
  | "-Infinity"
  | readonly [seconds: number, nanos: number]
  | {
      readonly [Unit in "weeks" | "days" | "hours" | "minutes" | "seconds" | `${"milli" | "micro" | "nano"}seconds`]?:
        | number
        | undefined
    }

const ofCounts = (counts: ReadonlyArray<readonly [unit: string, count: unknown]>): Unbounded | undefined => {
  let total: Unbounded = timeValue(0, 0)
  for (const [unit, count = 0] of counts) {
    const nanos = spanUnits().get(unit)
    if (!nanos || typeof count !== "number" || Number.isNaN(count)) return undefined
    if (!Number.isFinite(count)) return count > 0 ? 1 : -1
    const part = nanos === 1 ? ofNanos(count) : ofAmount(count, nanos / 1e3)
    total = typeof part === "number" ? part : sumOf(total, part, 1)
    if (typeof total === "number") break
  }
  return total
}

/** The inner form of a `Duration` in both majors. Only Effect 4 has a negative infinity. */
type DurationValue = Duration.Duration["value"] | { readonly _tag: "NegativeInfinity" }

const ofDuration = (duration: Duration.Duration): Unbounded | undefined => {
  const value = duration.value as DurationValue | undefined
  switch (value?._tag) {
    case "Millis":
      return Number.isFinite(value.millis) ? ofAmount(value.millis, MICROS_PER_MILLI) : undefined
    case "Nanos":
      return typeof value.nanos === "bigint" ? ofNanos(value.nanos) : undefined
    case "Infinity":
      return 1
    case "NegativeInfinity":
      return -1
    default:
      return undefined
  }
}

/** The units of a `Temporal.Duration` that have a fixed length. */
const FIXED_UNITS = ["weeks", "days", "hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"]

/** A day is 24 hours. Nothing, for a duration with months or years. */
const ofTemporalDuration = (duration: Readonly<Record<string, number>>): Unbounded | undefined =>
  duration.years === 0 && duration.months === 0 && FIXED_UNITS.every((unit) => Number.isInteger(duration[unit]))
    ? ofNanos(FIXED_UNITS.reduce((nanos, unit) => nanos + BigInt(duration[unit]!) * BigInt(spanUnits().get(unit)!), 0n))
    : undefined

const ofInput = (input: unknown): Unbounded | Error | undefined => {
  if (input === "Infinity") return 1
  if (input === "-Infinity") return -1
  if (typeof input === "string") return parseSpan(input)
  if (Duration.isDuration(input)) return ofDuration(input)
  if (Array.isArray(input)) {
    return input.length === 2
      ? ofCounts([
          ["s", input[0]],
          ["ns", input[1]]
        ])
      : undefined
  }
  if (typeof input !== "object" || input === null) return undefined
  const value = input as TimeValue
  if (value._tag === "TimeValue") return decodeTimeValue(value.seconds, value.microseconds)
  if (temporalKindOf(input) === "Duration") return ofTemporalDuration(input as Record<string, number>)
  const counts = Object.entries(input)
  return counts.length > 0 ? ofCounts(counts) : undefined
}

const expectedInPlaceOf = (input: unknown): string => {
  if (typeof input === "number" || typeof input === "bigint")
    return 'a span with a unit, such as "30 minutes" or TimeValue.seconds(30)'
  if (temporalKindOf(input) === "Duration") return "no months or years (they have no fixed length)"
  const isInstant = (input as { readonly _tag?: unknown } | undefined)?._tag === "Instant"
  return isInstant
    ? "a span, and not an instant (Instant.until returns the span between two instants)"
    : 'a TimeValue, a Duration or text such as "25 hours"'
}

export const exactSpan = (field: string, input: Input): Unbounded | InvalidTimeError => {
  const span = ofInput(input)
  if (span !== undefined && !isError(span)) return span
  return invalid(field, input, expectedInPlaceOf(input))
}

const bounded = (span: Unbounded): Input => (typeof span !== "number" ? span : span > 0 ? "Infinity" : "-Infinity")

/** A bare number is a span only in a wait, as in Effect. */
export const ofWait = (input: Input | number | bigint): Input => {
  if (input === Infinity || input === -Infinity) return input === Infinity ? "Infinity" : "-Infinity"
  if (typeof input === "bigint") return bounded(ofNanos(input))
  return Number.isFinite(input) ? bounded(ofAmount(input as number, MICROS_PER_MILLI)) : (input as Input)
}

export const toSpan = (field: string, input: Input): TimeValue | InvalidTimeError => {
  if (isValidSpan(input)) return input
  const span = exactSpan(field, input)
  return typeof span === "number" ? invalid(field, input, VALUE_RANGE) : span
}

export const toPositiveSpan = (field: string, input: Input): TimeValue | InvalidTimeError => {
  const span = toSpan(field, input)
  return isError(span) || microsOf(span) > 0 ? span : invalid(field, input, "a span of at least one microsecond")
}

export const toNonNegativeSpan = (field: string, input: Input): TimeValue | InvalidTimeError => {
  const span = toSpan(field, input)
  return isError(span) || !isNegative(span) ? span : invalid(field, input, "zero or more")
}

/** For a wait, where infinity has a meaning. */
export const toSpanOrForever = (
  field: string,
  input: Input | number | bigint
): TimeValue | "forever" | InvalidTimeError => {
  const span = exactSpan(field, ofWait(input))
  return typeof span !== "number" ? span : span > 0 ? "forever" : saturated(span)
}

export const isSpanInput = (input: Input): boolean => !isError(toSpanOrForever("span", input))

/** `toSpan` for a pure function, which throws. */
export const spanOf = (input: Input, field: string = "span"): TimeValue =>
  isValidSpan(input) ? input : orThrow(toSpan(field, input))

const WITHOUT_DAYS: Conventions = { ...DEFAULT_CONVENTIONS, day: 0, week: 0 }

/** A `TimeValue` or a `Duration` does not say how it was written. */
const isWrittenInDays = (input: Input): boolean => {
  if (typeof input === "string")
    return (
      /[dw]/i.test(input) && microsOf(orThrow(parseSpan(input))) !== microsOf(orThrow(parseSpanBy(input, WITHOUT_DAYS)))
    )
  if (temporalKindOf(input) === "Duration") return ["days", "weeks"].some((unit) => Reflect.get(input, unit) !== 0)
  return Object.entries(input).some(([unit, count]) => count && (spanUnits().get(unit) ?? 0) >= NANOS_PER_DAY)
}

/** Like `spanOf`, where a span in days or weeks would be taken for calendar days. `instead` says what to use for those. */
export const spanWithoutDays = (input: Input, instead: string): TimeValue => {
  const span = spanOf(input)
  return span !== input && isWrittenInDays(input)
    ? raise(invalid("span", input, `hours or a smaller unit (${instead})`))
    : span
}

export const isPositiveSpanInput = (input: Input): boolean => !isError(toPositiveSpan("span", ofWait(input)))
