import * as Duration from "effect/Duration"
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { spanUnits } from "./unitNames.js"
import { type Exact, ofAmount, ofNanos, saturated, sumOf } from "./arithmetic.js"
import { readSpan } from "./reader.js"
import { checkedTimeValue, microsOf, type TimeValue, timeValue, VALUE_RANGE } from "./record.js"
import { MICROS_PER_MILLI } from "../units.js"

/**
 * A span as a function's argument: a `TimeValue`, or what Effect's `Duration` takes. A `number` is milliseconds and a
 * `bigint` nanoseconds. It may be negative on Effect 3 too.
 *
 * @example
 * const span: TimeValue.Input = "-90 minutes"
 * TimeValue.formatUnits(yield* TimeValue.fromDuration(span)) // => "-1h 30m"
 */
export type Input =
  | TimeValue
  | Duration.Duration
  | number
  | bigint
  | `${number} ${Duration.Unit}`
  | readonly [seconds: number, nanos: number]
  | {
      readonly [Unit in "weeks" | "days" | "hours" | "minutes" | "seconds" | `${"milli" | "micro" | "nano"}seconds`]?:
        | number
        | undefined
    }

const ofCounts = (counts: ReadonlyArray<readonly [unit: string, count: unknown]>): Exact | undefined => {
  let total: Exact = timeValue(0, 0)
  for (const [unit, count = 0] of counts) {
    const nanos = spanUnits().get(unit)
    if (!nanos || !Number.isFinite(count)) return undefined
    const part = nanos === 1 ? ofNanos(count as number) : ofAmount(count as number, nanos / 1e3)
    total = typeof part === "number" ? part : sumOf(total, part, 1)
    if (typeof total === "number") break
  }
  return total
}

const ofInput = (input: unknown): Exact | Error | undefined => {
  if (typeof input === "string") return readSpan(input)
  if (typeof input === "bigint") return ofNanos(input)
  if (Number.isFinite(input)) return ofAmount(input as number, MICROS_PER_MILLI)
  if (Duration.isDuration(input)) {
    const { value } = input
    if (value._tag === "Millis") return ofInput(value.millis)
    return value._tag === "Nanos" ? ofNanos(value.nanos) : value._tag === "Infinity" ? 1 : -1
  }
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
  if (value._tag === "TimeValue") return checkedTimeValue(value.seconds, value.microseconds)
  const counts = Object.entries(input)
  return counts.length > 0 ? ofCounts(counts) : undefined
}

export const exactSpan = (field: string, input: Input): Exact | InvalidTimeError => {
  const span = ofInput(input)
  return span === undefined || isError(span)
    ? invalid(field, input, 'a TimeValue, a Duration or text such as "25 hours"')
    : span
}

export const toSpan = (field: string, input: Input): TimeValue | InvalidTimeError => {
  const span = exactSpan(field, input)
  return typeof span === "number" ? invalid(field, input, VALUE_RANGE) : span
}

export const toPositiveSpan = (field: string, input: Input): TimeValue | InvalidTimeError => {
  const span = toSpan(field, input)
  return isError(span) || microsOf(span) > 0 ? span : invalid(field, input, "a span of at least one microsecond")
}

/** For a wait, where infinity has a meaning. */
export const toSpanOrForever = (field: string, input: Input): TimeValue | "forever" | InvalidTimeError => {
  const span = input === Infinity ? 1 : input === -Infinity ? -1 : exactSpan(field, input)
  return typeof span !== "number" ? span : span > 0 ? "forever" : saturated(span)
}
