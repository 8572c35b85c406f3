/** Every schema, as a definition that belongs to no schema library. Each adapter turns a definition into its library's schema. */
import type * as Effect from "effect/Effect"
import { assertTag } from "../base/arguments.js"
import { misspeltOption } from "../base/options.js"
import { invalid, isError } from "../base/outcome.js"
import * as TimeOfDay from "../../TimeOfDay.js"
import { type Fields, fromCount, fromFields, nanosOfDay } from "../values/timeOfDay/record.js"
import { parseIso, formatIso } from "../values/timeOfDay/text.js"
import { allDay } from "../../TimeRange.js"
import { rangeOf, type TimeRange } from "../values/timeRange/record.js"
import { parseRange, formatRange } from "../values/timeRange/text.js"
import * as TimeValue from "../../TimeValue.js"
import { checkedAmount, ofParts } from "../values/timeValue/arithmetic.js"
import { parseSpan } from "../values/timeValue/parse.js"
import { decodeTimeValue, microsOf, timeValue } from "../values/timeValue/record.js"
import { MICROS_PER_MILLI, MICROS_PER_SECOND, MILLIS_PER_DAY, NANOS_PER_MILLI } from "../values/units.js"
import { PARSE_OPTIONS, type ParseOptions } from "../text/human/formats.js"
import { parseHuman } from "../text/human/parse.js"
import { patternAsRegExp, parsePattern, type TimePattern, formatPattern } from "../text/pattern/language.js"
import { parseHumanSpan, type ParseOptions as SpanOptions, SPAN_PARSE_OPTIONS } from "../text/span/parse.js"
import { makeUnsafe } from "../../TimePattern.js"
import { type ValueType, timeOfDayType, timeRangeType, timeValueType } from "./valueTypes.js"
import type { Shape } from "./shape.js"
import { humanPattern, isoPattern, rangePattern, spanPattern } from "./textPatterns.js"

export type Outcome<A> = A | Error | Effect.Effect<A, { readonly message: string }>

export interface Definition<A, Encoded> {
  readonly description: string
  /** The name under which a JSON Schema or an OpenAPI document lists it once, to refer to it from each use. */
  readonly identifier?: string
  readonly valueType: Omit<ValueType<A>, "arbitrary" | "record"> & Partial<ValueType<A>>
  readonly shape: Shape
  readonly decode: (encoded: Encoded) => Outcome<A>
  readonly encode: (value: A) => Outcome<Encoded>
  /** For a form: once `decode` has failed, this says where the problems are. */
  readonly locate?: (encoded: Encoded) => Iterable<Problem>
}

export interface Problem {
  readonly path: ReadonlyArray<string | number>
  readonly error: Error
}

export interface TimeOfDayRecord extends Fields {
  readonly _tag: "TimeOfDay"
}

export interface Parts {
  readonly seconds: number
  readonly microseconds: number
}

export interface TimeValueRecord extends Parts {
  readonly _tag: "TimeValue"
}

export interface TimeRangeRecord {
  readonly _tag: "TimeRange"
  readonly start: TimeOfDayRecord
  readonly end: TimeOfDayRecord
  readonly allDay: boolean
}

/** A value type whose arbitrary generates only values that a narrower encoding can hold. */
export const restrictArbitrary = <A>(valueType: ValueType<A>, narrow: (value: A) => A): ValueType<A> => ({
  ...valueType,
  narrow,
  arbitrary: { ...valueType.arbitrary, build: (integers) => narrow(valueType.arbitrary.build(integers)) }
})

/** `encoded`, if decoding it gave back the value that it was made from. */
export const ifLossless = <A, Encoded>(
  valueType: Definition<A, Encoded>["valueType"],
  value: A,
  encoded: Encoded,
  back: A | Error
): Encoded | Error =>
  !isError(back) && valueType.equals(value, back)
    ? encoded
    : invalid(valueType.name, valueType.format(value), "a value that this encoding holds without losing precision")

const recordDefinition = <A extends Encoded, Encoded>(
  valueType: ValueType<A>,
  decode: (record: Encoded) => A | Error
): Definition<A, Encoded> => ({
  description: `a ${valueType.name} record`,
  valueType,
  shape: valueType.record,
  decode,
  encode: decode
})

const timeOfDayOf = (record: TimeOfDayRecord): TimeOfDay.TimeOfDay | Error => fromFields(record, record)

export const timeOfDay = (): Definition<TimeOfDay.TimeOfDay, TimeOfDayRecord> =>
  recordDefinition(timeOfDayType(), timeOfDayOf)

export const timeValueRecord = (): Definition<TimeValue.TimeValue, TimeValueRecord> =>
  recordDefinition<TimeValue.TimeValue, TimeValueRecord>(timeValueType(), (record) =>
    decodeTimeValue(record.seconds, record.microseconds)
  )

export const timeRange = (): Definition<TimeRange, TimeRangeRecord> =>
  recordDefinition(timeRangeType(), (record: TimeRangeRecord) => {
    const start = timeOfDayOf(record.start)
    if (isError(start)) return start
    const end = timeOfDayOf(record.end)
    if (isError(end)) return end
    if (!record.allDay) return rangeOf(start, end, false)
    return nanosOfDay(start) + nanosOfDay(end) === 0
      ? allDay
      : invalid("allDay", true, "false, unless both ends are midnight")
  })

export const timeOfDayFromString = (): Definition<TimeOfDay.TimeOfDay, string> => ({
  description: "an ISO 8601 time of day without an offset, such as 14:13:09",
  valueType: timeOfDayType(),
  shape: { type: "string", pattern: isoPattern() },
  decode: (text) => parseIso(text),
  encode: formatIso
})

export const timeOfDayFromMillis = (): Definition<TimeOfDay.TimeOfDay, number> => ({
  description: "milliseconds since midnight",
  valueType: timeOfDayType(),
  shape: { type: "number", minimum: 0, exclusiveMaximum: MILLIS_PER_DAY },
  decode: (millis) => fromCount("millisOfDay", millis, NANOS_PER_MILLI),
  encode: (time) => nanosOfDay(time) / NANOS_PER_MILLI
})

export const timeOfDayFromPattern = (source: TimePattern | string): Definition<TimeOfDay.TimeOfDay, string> => {
  const pattern = typeof source === "string" ? makeUnsafe(source) : assertTag(source, "TimePattern")
  const valueType = restrictArbitrary(timeOfDayType(), (time) => {
    const back = parsePattern(formatPattern(time, pattern), pattern)
    return isError(back) ? TimeOfDay.midnight : back
  })
  return {
    description: `a time of day as ${pattern.source}`,
    valueType,
    shape: { type: "string", pattern: patternAsRegExp(pattern) },
    decode: (text) => parsePattern(text, pattern),
    encode: (time) => {
      const text = formatPattern(time, pattern)
      return ifLossless(valueType, time, text, parsePattern(text, pattern))
    }
  }
}

/** What this schema has stored, such as "10:30:00", is on the 24-hour clock in every locale. */
const isEncodedTime = (text: string): boolean => /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?$/.test(text)

export const timeOfDayFromHuman = (options: ParseOptions | undefined): Definition<TimeOfDay.TimeOfDay, string> => ({
  description: "a time of day as people type it, such as 2:30 pm",
  valueType: timeOfDayType(),
  shape: { type: "string", pattern: humanPattern() },
  decode: (text) =>
    misspeltOption(options, PARSE_OPTIONS) ?? (isEncodedTime(text) ? parseIso(text) : parseHuman(text, options)),
  // ISO text loses nothing, and does not change with the runtime's locale data.
  encode: formatIso
})

export const timeValueFromString = (): Definition<TimeValue.TimeValue, string> => ({
  description: "a span of time, such as 1h 30m, PT90M, 01:30:00 or 5400.000000",
  valueType: timeValueType(),
  shape: { type: "string", pattern: spanPattern(), examples: ["1h 30m", "PT90M", "01:30:00"] },
  decode: parseSpan,
  encode: TimeValue.format
})

export const timeValueFromHuman = (options: SpanOptions | undefined): Definition<TimeValue.TimeValue, string> => ({
  description: "a span of time as people type it, such as 1 hour, 30 minutes",
  valueType: timeValueType(),
  shape: { type: "string", pattern: "\\S" },
  decode: (text) => misspeltOption(options, SPAN_PARSE_OPTIONS) ?? parseHumanSpan(text, options),
  // ISO text loses nothing, and means the same in every locale.
  encode: TimeValue.formatIso
})

export const timeValueFromParts = (): Definition<TimeValue.TimeValue, Parts> => ({
  description: "seconds and microseconds, of any signs and sizes",
  valueType: timeValueType(),
  shape: { type: "object", fields: { seconds: { type: "number" }, microseconds: { type: "number" } } },
  decode: ({ seconds, microseconds }) => ofParts(seconds, microseconds),
  encode: ({ seconds, microseconds }) => ({ seconds, microseconds })
})

const countDefinition = (
  field: "seconds" | "millis" | "micros",
  microsPerUnit: number,
  write: (value: TimeValue.TimeValue) => number
): Definition<TimeValue.TimeValue, number> => {
  const valueType = restrictArbitrary(timeValueType(), (value) =>
    timeValue(value.seconds % 2 ** 32, value.microseconds)
  )
  // A larger count has already lost digits on its way into a `number`.
  const decode = (count: number): TimeValue.TimeValue | Error =>
    Math.abs(count) > Number.MAX_SAFE_INTEGER
      ? invalid(field, count, "at most 2^53 - 1 either way")
      : checkedAmount(field, field, count, microsPerUnit)
  return {
    description: `a number of ${field.replace(/(?:second)?s$/, "")}seconds`,
    valueType,
    shape: { type: "number", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
    decode,
    encode: (value) => ifLossless(valueType, value, write(value), decode(write(value)))
  }
}

export const timeValueFromSeconds = (): Definition<TimeValue.TimeValue, number> =>
  countDefinition("seconds", MICROS_PER_SECOND, TimeValue.toSeconds)

export const timeValueFromMillis = (): Definition<TimeValue.TimeValue, number> =>
  countDefinition("millis", MICROS_PER_MILLI, TimeValue.toMillis)

export const timeValueFromMicros = (): Definition<TimeValue.TimeValue, number> => countDefinition("micros", 1, microsOf)

export const timeRangeFromString = (): Definition<TimeRange, string> => ({
  description: "a range of the day, such as 22:00-06:00",
  valueType: timeRangeType(),
  shape: { type: "string", pattern: rangePattern() },
  decode: parseRange,
  encode: formatRange
})
