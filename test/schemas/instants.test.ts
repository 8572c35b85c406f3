import { schemaLibraries } from "#major"
import { Ajv } from "ajv"
import { describe, expect, it } from "vitest"
import { epoch, span } from "../support/models.js"

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema, jsonSchema, samples, equivalence }) => {
  const decode = (schema, input) => Schema.decodeUnknownSync(schema)(input)
  const encode = (schema, value) => Schema.encodeSync(schema)(value)
  const strings = { start: "1970-01-01T01:00:00+01:00", end: "1970-01-01T00:00:01.5Z" }

  it("decodes instants and periods", () => {
    expect(decode(TimeSchema.InstantFromString, "2026-07-01T12:00:00+02:00")).toEqual(
      epoch(Date.UTC(2026, 6, 1, 10) * 1e3)
    )
    expect(decode(TimeSchema.InstantFromDate, new Date(-1))).toEqual(epoch(-1000))
    expect(decode(TimeSchema.TimePeriodFromStrings, strings)).toEqual({ start: epoch(0), end: epoch(1_500_000) })
  })

  it.each([
    ["InstantFromString", "2026-07-01T12:00:00", /an offset/],
    ["InstantFromString", "2026-02-30T12:00:00Z", /a date of the calendar/],
    ["InstantFromString", "9999-12-31T23:00:00-05:00", /0 to 9999/],
    ["InstantFromDate", new Date(NaN), /valid Date/],
    ["InstantFromDate", "2026-07-01T12:00:00Z", /Date/],
    ["TimePeriodFromStrings", { ...strings, end: "1969-01-01T00:00:00Z" }, /Invalid end .* not before start/],
    ["TimePeriodFromStrings", { ...strings, start: "noon" }, /Invalid start "noon"/]
  ])("%s refuses %j", (name, input, message) => {
    expect(() => decode(TimeSchema[name], input)).toThrow(message)
  })

  it("rounds an instant down to the millisecond of a Date", () => {
    expect([1999, -1].map((micros) => encode(TimeSchema.InstantFromDate, epoch(micros)))).toEqual([
      new Date(1),
      new Date(-1)
    ])
  })

  it("encodes nothing else that would come back as another value", () => {
    expect(() => encode(TimeSchema.InstantFromString, epoch(10n ** 18n))).toThrow(/0 to 9999/)
    expect(() => encode(TimeSchema.TimePeriodFromStrings, { start: epoch(1), end: epoch(0) })).toThrow(/TimePeriod/)
  })

  it.each(["InstantFromString", "InstantFromDate", "TimePeriodFromStrings"])(
    "has an arbitrary %s, which comes back",
    (name) => {
      const schema = TimeSchema[name]
      const [first, ...others] = samples(schema, 50)
      for (const value of others) expect(decode(schema, encode(schema, value))).toEqual(value)
      expect([equivalence(schema)(first, first), others.some((one) => !equivalence(schema)(first, one))]).toEqual([
        true,
        true
      ])
    }
  )

  it("is short in an API document, with named components", () => {
    const document = jsonSchema(
      Schema.Struct({
        at: TimeSchema.InstantFromString,
        wait: TimeSchema.TimeValueFromString,
        shift: TimeSchema.TimePeriodFromStrings,
        pause: TimeSchema.TimePeriodFromStrings,
        hours: TimeSchema.OpeningHours
      })
    )
    const { at, wait, shift, pause, hours } = document.properties
    expect([shift, pause, hours]).toEqual(
      ["TimePeriod", "TimePeriod", "OpeningHours"].map((name) => ({ $ref: `#/$defs/${name}` }))
    )
    expect([at.format, document.$defs.TimePeriod.properties.end.format]).toEqual(["date-time", "date-time"])
    expect(wait.pattern.length).toBeLessThan(100)
    expect(wait.examples.map((text) => decode(TimeSchema.TimeValueFromString, text))).toEqual(
      Array(3).fill(span(5400e6))
    )
    expect(new Ajv({ strict: true, formats: { "date-time": true } }).compile(document)({})).toBe(false)
  })
})
