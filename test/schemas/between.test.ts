import { schemaLibraries } from "#major"
import { Instant, TimeCodec, TimeOfDay } from "effect-time"
import { describe, expect, it } from "vitest"
import { epoch } from "../support/models.js"

const [eight, six] = [TimeOfDay.literal("08:00"), TimeOfDay.literal("18:00")]
const fine = Instant.parseUnsafe("2026-01-01T00:00:00.500500Z")
const year = { minimum: new Date("2026-01-01"), maximum: Instant.parseUnsafe("2026-12-31T23:59:59.9999Z") }

describe.each(schemaLibraries)("on $name", ({ Schema, TimeSchema, samples, jsonSchema, pretty }: any) => {
  const { between } = TimeSchema

  it.each([
    [
      "TimeOfDayFromString",
      { minimum: eight, maximum: six },
      ["08:00", "18:00"],
      "07:59",
      "a time from 08:00:00 to 18:00:00, got 07:59:00"
    ],
    [
      "TimeValueFromString",
      { minimum: "1 minute", maximum: "90m" },
      ["60s", "1.5h"],
      "2h",
      "a span from 1m to 1h 30m, got 2h"
    ],
    ["TimeValueFromMillis", { minimum: "0s" }, [0, 1e9], -1, "a span from 0s on, got -1ms"],
    [
      "InstantFromEpochSeconds",
      { maximum: new Date(0) },
      [-5, 0],
      1,
      "an instant up to 1970-01-01T00:00:00Z, got 1970-01-01T00:00:01Z"
    ]
  ])("%s takes both ends, and names the bounds as people read them", (name, bounds, inside, outside, message) => {
    const schema = TimeSchema[name].pipe(between(bounds))
    for (const encoded of inside)
      expect(Schema.decodeUnknownSync(schema)(encoded)).toEqual(Schema.decodeUnknownSync(TimeSchema[name])(encoded))
    expect(() => Schema.decodeUnknownSync(schema)(outside)).toThrow(`Expected ${message}`)
    const value = Schema.decodeUnknownSync(TimeSchema[name])(outside)
    expect(() => Schema.encodeSync(schema)(value)).toThrow(message)
    expect(Schema.is(schema)(value)).toBe(false)
    expect(jsonSchema(schema)).toEqual(jsonSchema(TimeSchema[name]))
  })

  it.each([
    ["a pattern", TimeSchema.TimeOfDayFromPattern("HH:mm"), { minimum: TimeOfDay.literal("08:00:30"), maximum: six }],
    ["a span", TimeSchema.TimeValueFromString, { minimum: "1 minute", maximum: "1 hour" }],
    ["a span with one bound", TimeSchema.TimeValueFromMillis, { minimum: "1 minute" }],
    ["two checks", TimeSchema.TimeValue.pipe(between({ minimum: "1h" })), { maximum: "61m" }],
    [
      "a pattern with one fine bound",
      TimeSchema.TimeOfDayFromPattern("HH:mm"),
      { minimum: TimeOfDay.literal("08:00:30") }
    ],
    ["milliseconds of the day", TimeSchema.TimeOfDayFromMillis, { minimum: TimeOfDay.literal("08:00:00.0000005") }],
    ["whole seconds", TimeSchema.fromCodec(TimeCodec.gtfsTime), { minimum: "1500 millis" }],
    ["whole seconds below zero", TimeSchema.fromCodec(TimeCodec.spreadsheetDuration), { maximum: "-1500us" }],
    ["a Date with one fine bound", TimeSchema.InstantFromDate, { minimum: fine }],
    ["an HTTP date", TimeSchema.fromCodec(TimeCodec.httpDate), { minimum: fine }],
    ["an HTTP date with a maximum", TimeSchema.fromCodec(TimeCodec.httpDate), { maximum: fine }],
    ["a Date", TimeSchema.InstantFromDate, year],
    ["an instant", TimeSchema.Instant, year],
    ["a codec", TimeSchema.fromCodec(TimeCodec.rfc3339), year]
  ])("the arbitrary of %s stays within the bounds, and can be stored", (_, unbounded, bounds) => {
    const schema = unbounded.pipe(between(bounds))
    const values = samples(schema, 200)
    for (const value of values) expect(Schema.decodeSync(schema)(Schema.encodeSync(schema)(value))).toEqual(value)
    expect(new Set(values.map((value) => JSON.stringify(value))).size).toBeGreaterThan(20)
  })

  it.each([
    ["TimeOfDayFromString", { minimum: six, maximum: eight }, "at least the minimum"],
    ["TimeOfDayFromString", { minimum: "1h" }, "a TimeOfDay"],
    ["InstantFromIso", { minimum: "1h" }, "an Instant"],
    ["TimeValueFromString", { min: "1h" }, "a minimum, a maximum or both"],
    ["TimeValueFromString", { minimum: "1h", maximun: "2h" }, '"maximum"'],
    ["TimeRangeFromString", { minimum: eight }, "a time of day, a span or an instant"]
  ])("%s refuses the bounds %j", (name, bounds, expected) => {
    expect(() => TimeSchema[name].pipe(between(bounds))).toThrow(expected)
  })

  it("every schema of an instant prints ISO 8601", () => {
    const codecs = Object.keys(TimeCodec).filter((name) => /^rfc|httpDate|Timestamp|fileTime|ntp/.test(name))
    const schemas = [
      ...Object.keys(TimeSchema)
        .filter((name) => /^Instant(?!FromLocal)/.test(name))
        .map((name) => TimeSchema[name]),
      TimeSchema.InstantFromLocal({ zone: "Asia/Tokyo" }),
      TimeSchema.InstantFromIso.pipe(between(year)),
      ...codecs.map((name) => TimeSchema.fromCodec(TimeCodec[name]))
    ]
    const instant = Instant.parseUnsafe("2026-07-01T10:00Z")
    expect(schemas.map((schema) => pretty(schema)(instant))).toEqual(Array(17).fill("2026-07-01T10:00:00Z"))
    expect(pretty(TimeSchema.TimePeriodFromStrings)({ start: instant, end: instant })).toBe(
      "2026-07-01T10:00:00Z/2026-07-01T10:00:00Z"
    )
  })

  it.each([8.64e15 - 1, -8.64e15 + 1, -62_167_219_200_001])("prints the far instant %i as Date does", (millis) => {
    expect(pretty(TimeSchema.Instant)(epoch(BigInt(millis) * 1000n))).toBe(new Date(millis).toISOString())
  })

  it("the JSON Schema of an epoch count has its range", () => {
    const { minimum, exclusiveMaximum } = jsonSchema(TimeSchema.InstantFromEpochSeconds)
    expect([minimum, exclusiveMaximum]).toEqual([Date.parse("0000-01-01") / 1e3, Date.parse("+010000-01-01") / 1e3])
  })
})
