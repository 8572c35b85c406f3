/** Protocol Buffers' well-known types. */
import { endOfDigits, fractionNanos, parseError, validateText } from "../base/scanning.js"
import { type TimeValue, timeValue } from "../values/timeValue/record.js"
import { signOf } from "../values/timeValue/format.js"
import { type BoundedCodec, boundedCodec } from "./codec.js"
import { otherType, decodeFields } from "./fields.js"
import { LAST_SECOND_OF_9999, formatThousandths } from "../calendar/instants.js"
import { afterSecond, epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { fitsYears, instantText, YEAR_1 } from "./internet.js"

const MAX_DURATION_SECONDS = 315_576_000_000
const DURATION_RANGE = "at most 315,576,000,000 seconds either way"
const MAX_NANOS = 999_999_999

const fitsDuration = (value: TimeValue): boolean => Math.abs(value.seconds) <= MAX_DURATION_SECONDS

type MessageCodec<Value, Seconds> = BoundedCodec<Value, { readonly seconds: Seconds; readonly nanos: number }>

const duration = <Seconds>(name: string, secondsAs: (seconds: number) => Seconds): MessageCodec<TimeValue, Seconds> =>
  boundedCodec({
    name,
    value: "TimeValue",
    encoded: "object",
    range: DURATION_RANGE,
    fits: fitsDuration,
    read: (input: object) => {
      const fields =
        otherType(input, "Duration") ??
        decodeFields(
          input,
          { seconds: [-MAX_DURATION_SECONDS, MAX_DURATION_SECONDS], nanos: [-MAX_NANOS, MAX_NANOS] },
          "zero"
        )
      if (typeof fields === "string") return fields
      return fields.seconds * fields.nanos < 0
        ? "seconds and nanos have opposite signs"
        : timeValue(fields.seconds, fields.nanos / 1e3)
    },
    write: (value) => ({ seconds: secondsAs(value.seconds), nanos: value.microseconds * 1e3 })
  })

/** Firestore calls the nanos `nanoseconds`, and in its server's JSON both names start with "_". Other input stays as it is. */
const fromFirestore = (input: object): object => {
  const fields = input as Readonly<Record<string, unknown>>
  const isServerJson = "_seconds" in input && !("seconds" in input)
  const [seconds, nanos] = isServerJson ? [fields._seconds, fields._nanoseconds] : [fields.seconds, fields.nanoseconds]
  // A `Temporal.Duration` has those two as well.
  const isTimestamp =
    Object.keys(input).every((key) => /^(?:_?(?:nano)?seconds|type)$/.test(key)) && !("minutes" in input)
  return isTimestamp && seconds !== undefined && nanos !== undefined ? { seconds, nanos } : input
}

const timestamp = <Seconds>(name: string, secondsAs: (seconds: number) => Seconds): MessageCodec<Instant, Seconds> =>
  boundedCodec({
    name,
    value: "Instant",
    encoded: "object",
    range: "an instant in the years 1 to 9999",
    fits: (value) => fitsYears(value, YEAR_1),
    read: (input: object) => {
      const fields =
        otherType(input, "Timestamp") ??
        decodeFields(fromFirestore(input), { seconds: [YEAR_1, LAST_SECOND_OF_9999], nanos: [0, MAX_NANOS] }, "zero")
      return typeof fields === "string" ? fields : afterSecond(fields.seconds, Math.floor(fields.nanos / 1e3))
    },
    write: (value) => ({ seconds: secondsAs(epochSecondOf(value)), nanos: microsOfSecond(value) * 1e3 })
  })

/**
 * `google.protobuf.Duration`, whose two fields share one sign. `seconds` is a number, which holds all of its range and
 * which every runtime writes. Decoding also takes it as a `bigint`, as text or as a `Long`, and cuts off the last three
 * digits of `nanos`.
 *
 * @category spans
 * @example
 * const message = yield* TimeCodec.protobufDuration.encode(TimeValue.seconds(-1.5))
 * message // => { seconds: -1, nanos: -500_000_000 }
 */
export const protobufDuration: BoundedCodec<TimeValue, { readonly seconds: number; readonly nanos: number }> =
  /* @__PURE__ */ duration("protobufDuration", Number)

/**
 * Like `protobufDuration`, with `seconds` as a `bigint`, which the types of protobuf-es ask for.
 *
 * @category spans
 * @example
 * const message = yield* TimeCodec.protobufDurationBigInt.encode(TimeValue.seconds(90))
 * message // => { seconds: 90n, nanos: 0 }
 */
export const protobufDurationBigInt: BoundedCodec<TimeValue, { readonly seconds: bigint; readonly nanos: number }> =
  /* @__PURE__ */ duration("protobufDurationBigInt", BigInt)

/**
 * `google.protobuf.Duration` in JSON. Decoding cuts off digits past the sixth.
 *
 * @category spans
 * @example
 * const text = yield* TimeCodec.protobufDurationJson.encode(TimeValue.seconds(-1.5))
 * text // => "-1.500s"
 */
export const protobufDurationJson: BoundedCodec<TimeValue, string> = /* @__PURE__ */ boundedCodec({
  name: "protobufDurationJson",
  value: "TimeValue",
  encoded: "string",
  range: DURATION_RANGE,
  fits: fitsDuration,
  read: (text: string) => {
    const invalidText = validateText(text)
    if (invalidText) return invalidText
    const start = text[0] === "-" ? 1 : 0
    const point = endOfDigits(text, start)
    if (point === start) return parseError(text, start, "seconds")
    const end = text[point] === "." ? endOfDigits(text, point + 1) : point
    if (end === point + 1 || end > point + 10) return parseError(text, point + 1, "one to nine digits")
    if (text.slice(end) !== "s") return parseError(text, end, 'a final "s"')
    const sign = start === 1 ? -1 : 1
    return timeValue(sign * Number(text.slice(start, point)), (sign * fractionNanos(text, point + 1, end)) / 1e3)
  },
  write: (value) => `${signOf(value)}${Math.abs(value.seconds)}${formatThousandths(Math.abs(value.microseconds))}s`
})

/**
 * `google.protobuf.Timestamp`, whose `nanos` always count forward. Decodes as `protobufDuration` does.
 *
 * @category instants
 * @example
 * const message = yield* TimeCodec.protobufTimestamp.encode(Instant.parseUnsafe("2026-07-01T10:00:00.5Z"))
 * message // => { seconds: 1_782_900_000, nanos: 500_000_000 }
 */
export const protobufTimestamp: BoundedCodec<Instant, { readonly seconds: number; readonly nanos: number }> =
  /* @__PURE__ */ timestamp("protobufTimestamp", Number)

/**
 * Like `protobufTimestamp`, with `seconds` as a `bigint`, which the types of protobuf-es ask for.
 *
 * @category instants
 * @example
 * const message = yield* TimeCodec.protobufTimestampBigInt.encode(Instant.parseUnsafe("2026-07-01T10:00:00.5Z"))
 * message // => { seconds: 1_782_900_000n, nanos: 500_000_000 }
 */
export const protobufTimestampBigInt: BoundedCodec<Instant, { readonly seconds: bigint; readonly nanos: number }> =
  /* @__PURE__ */ timestamp("protobufTimestampBigInt", BigInt)

/**
 * `google.protobuf.Timestamp` in JSON: `rfc3339` without the year 0.
 *
 * @category instants
 * @example
 * const text = yield* TimeCodec.protobufTimestampJson.encode(Instant.parseUnsafe("2026-07-01T12:00+02:00"))
 * text // => "2026-07-01T10:00:00Z"
 */
export const protobufTimestampJson: BoundedCodec<Instant, string> = /* @__PURE__ */ instantText(
  "protobufTimestampJson",
  1
)
