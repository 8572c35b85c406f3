import { once } from "../base/boundedCache.js"
import { quote } from "../base/quote.js"
import type { ErrorReason } from "./codec.js"
import { temporalKindOf } from "../values/temporal.js"
import { type Input, toSpan } from "../values/timeValue/input.js"
import { isError } from "../base/outcome.js"
import type { TimeValue } from "../values/timeValue/record.js"

type Limits = readonly [min: number, max: number]

/** A 64-bit integer as libraries hand it over: a `bigint`, a safe number, decimal text, or a `Long`. */
export const int64Of = (value: unknown, isUnsigned: boolean): bigint | undefined => {
  if (typeof value === "bigint") return value
  if (typeof value === "string") return /^-?\d{1,20}$/.test(value) ? BigInt(value) : undefined
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : undefined
  const { low, high, unsigned = isUnsigned } = Object(value) as { readonly [key: string]: number | undefined }
  if (!Number.isInteger(low) || !Number.isInteger(high)) return undefined
  return (BigInt(unsigned ? high! >>> 0 : high!) << 32n) + BigInt(low! >>> 0)
}

const numberOf = (value: unknown): unknown => (typeof value === "number" ? value : Number(int64Of(value, false) ?? NaN))

/** The fields of other messages about time. Beside those of the right one, they would be data lost. */
const otherFields = /* @__PURE__ */ once(() => [
  ...["year", "month", "week", "day", "hour", "minute", "second", "millisecond", "microsecond", "nanosecond"].flatMap(
    (unit) => [unit, `${unit}s`]
  ),
  "millis",
  "micros",
  "nanos",
  "tv_sec",
  "tv_usec",
  "tv_nsec"
])

/** Why a message that knows its own type, as those of protobuf-es and protobuf.js do, is not of this one. */
export const otherType = (message: object, type: string): ErrorReason | undefined => {
  const { $typeName, $type } = message as {
    readonly $typeName?: unknown
    readonly $type?: { readonly fullName?: unknown }
  }
  const name = $typeName ?? $type?.fullName ?? $type
  // A copy of the type in another package is as good.
  return typeof name === "string" &&
    /^\.?google\.|\b(?:Duration|Timestamp|TimeOfDay)$/.test(name) &&
    !name.endsWith(type)
    ? `got a ${quote(name)}, expected a ${type}`
    : undefined
}

/**
 * The integer fields of a record, each within its limits. With `absent: "zero"` a field may be left out, as protobuf
 * leaves out zeros; but then another field, such as a misspelt one, would be data lost, and is refused. `spare` are
 * the fields of a larger record that may be left behind.
 */
export const decodeFields = <Name extends string>(
  input: object,
  limits: Readonly<Record<Name, Limits>>,
  absent: "zero" | "refused",
  spare: ReadonlyArray<string> = []
): Record<Name, number> | ErrorReason => {
  const record = input as Readonly<Record<string, unknown>>
  const names = Object.keys(limits) as Array<Name>
  // protobuf-es keeps its own affairs in fields that start with "$".
  const isForeign =
    Object.prototype.toString.call(input) !== "[object Object]" ||
    Object.keys(input).some((key) => !Object.hasOwn(limits, key) && !key.startsWith("$"))
  if (isForeign && names.some((name) => record[name] === undefined)) return `expected the fields ${names.join(", ")}`
  const other = otherFields().find((name) => name in input && !Object.hasOwn(limits, name) && !spare.includes(name))
  if (other) return `expected the fields ${names.join(", ")}, and not ${other}`

  const fields = {} as Record<Name, number>
  for (const name of names) {
    const [min, max] = limits[name]
    const value = (record[name] ?? undefined) === undefined && absent === "zero" ? 0 : numberOf(record[name])
    if (!Number.isInteger(value) || (value as number) < min || (value as number) > max) {
      return `${name} is ${quote(record[name])}, expected an integer from ${min} to ${max}`
    }
    fields[name] = value as number
  }
  return fields
}

/** The span of a `Temporal.Duration`. Nothing, for any other value. */
export const decodeTemporalDuration = (input: unknown): TimeValue | ErrorReason | undefined => {
  if (temporalKindOf(input) !== "Duration") return undefined
  const span = toSpan("duration", input as Input)
  return isError(span) ? `got ${quote(input)}, expected ${span.expected}` : span
}
