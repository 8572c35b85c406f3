// The files beside this one are what users may have stored. Add to them, but change nothing in them.
import { outcome, schemaLibraries } from "#major"
import { Effect, Option } from "effect"
import { TimeCodec, TimeValue } from "effect-time"
import * as qt from "effect-time/qt"
import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { epoch } from "../support/models.js"

const read = (file: string) =>
  JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"), (_, value) =>
    typeof value !== "string"
      ? value
      : /^-?\d+n$/.test(value)
        ? BigInt(value.slice(0, -1))
        : value.startsWith("Date ")
          ? new Date(value.slice(5))
          : value
  )

/** Formats 1 to 6, and format 7. */
const [stored, latest] = [read("stored.v1.json"), read("stored.v7.json")]

/** Up to format 6, an instant was the span since 1970. */
const asInstants = (value) =>
  "start" in value
    ? { start: asInstants(value.start), end: asInstants(value.end) }
    : epoch(BigInt(value.seconds) * 1_000_000n + BigInt(value.microseconds))

const HOLDS_INSTANTS = /Instant|Period|Timestamp|^(?:fileTime|httpDate|ntp|rfc)/

/** The codecs that write these samples today. */
const WRITTEN_BY = {
  protobufDuration: "protobufDurationBigInt",
  protobufDurationNumber: "protobufDuration",
  protobufTimestamp: "protobufTimestampBigInt",
  protobufTimestampNumber: "protobufTimestamp"
}

const samplesOf = (kind: string) => [
  ...stored.samples
    .filter(([first]) => first === kind)
    .map(([, name, key, ...rest]) => [
      WRITTEN_BY[name] ?? name,
      HOLDS_INSTANTS.test(name) ? asInstants(stored[key]) : stored[key],
      ...rest
    ])
    // It is still read, below, but no longer written.
    .filter(([name]) => name !== "Instant"),
  ...latest.samples.filter(([first]) => first === kind).map(([, name, key, ...rest]) => [name, latest[key], ...rest])
]

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema }) => {
  const samples = [
    ...["time", "span", "range", "hours"].map((key) => [stored[key]._tag, stored[key], stored[key]]),
    ...samplesOf("schema")
  ]

  it.each(samples)("%s keeps its encoding", (name, value, encoded, argument) => {
    const schema = Schema.isSchema(TimeSchema[name]) ? TimeSchema[name] : TimeSchema[name](argument)
    // Text has no holidays. The list in the options now covers its years alone.
    const years = argument?.holidays && { holidayYears: { from: 2026, to: 2026 } }
    expect(Schema.decodeUnknownSync(schema)(encoded)).toStrictEqual(years ? { ...value, ...years } : value)
    expect(Schema.encodeSync(schema)(value)).toStrictEqual(encoded)
  })

  it("opens the old records of an instant and of a period", () => {
    expect(Schema.decodeUnknownSync(TimeSchema.Instant)(stored.instant)).toStrictEqual(latest.instant)
    expect(Schema.decodeUnknownSync(TimeSchema.TimePeriod)(stored.period)).toStrictEqual(latest.period)
  })

  it.each([
    [-1, -1, epoch(-1_000_001)],
    [8.64e12, 1, epoch(864n * 10n ** 16n)],
    [2 ** 53 - 1, 999_999, epoch(864n * 10n ** 16n)],
    [1 - 2 ** 53, -999_999, epoch(-864n * 10n ** 16n)]
  ])("opens the old record of %d s and %d µs, within the range of instants", (seconds, microseconds, instant) => {
    const old = { _tag: "TimeValue", seconds, microseconds }
    expect(Schema.decodeUnknownSync(TimeSchema.Instant)(old)).toStrictEqual(instant)
    expect(Schema.decodeUnknownSync(TimeSchema.TimePeriod)({ start: old, end: old }).end).toStrictEqual(instant)
  })

  it.each<any>(stored.errors)("$_tag keeps its encoding", (record) => {
    const error = Schema.decodeUnknownSync(TimeSchema[record._tag])(record)
    expect(error).toMatchObject(record)
    expect(Schema.encodeSync(TimeSchema[record._tag])(error)).toStrictEqual(record)
  })

  it("has a sample of every schema", () => {
    expect(
      [
        ...new Set(samples.map(([name]) => name)),
        ...stored.errors.map(({ _tag }) => _tag),
        "fromCodec",
        "between"
      ].sort()
    ).toEqual(Object.keys(TimeSchema).sort())
  })
})

it.each(samplesOf("text"))("TimeValue.%s keeps its text", (name, value, text) => {
  expect([TimeValue.parseUnsafe(text), TimeValue[name](value)]).toEqual([value, text])
})

it.each(samplesOf("codec"))("TimeCodec.%s keeps its encoding", (name, value, encoded) => {
  const result = TimeCodec[name].encode(value)
  expect([outcome(TimeCodec[name].decode(encoded)), Effect.isEffect(result) ? outcome(result) : result]).toEqual([
    value,
    encoded
  ])
})

it.each(samplesOf("codec").filter(([name]) => name.endsWith("BigInt")))(
  "the sample of %s opens with the codec that first wrote it",
  (name, value, encoded) => {
    expect(outcome(TimeCodec[name.replace("BigInt", "")].decode(encoded))).toEqual(value)
  }
)

it("has a sample of every codec", () => {
  expect(
    samplesOf("codec")
      .map(([name]) => name)
      .sort()
  ).toEqual(Object.keys(TimeCodec).sort())
})

it.each(samplesOf("stream"))("%s keeps its bytes", (name, value, bytes) => {
  const dialect = { ...qt }[name]
  expect([outcome(dialect.decode(Uint8Array.from(bytes))), [...dialect.encode(value)]]).toEqual([
    Option.some(value),
    bytes
  ])
})
