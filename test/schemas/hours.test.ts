import { loadConfig, outcome, schemaLibraries } from "#major"
import Ajv from "ajv"
import { Option } from "effect"
import { OpeningHours, TimeConfig } from "effect-time"
import { describe, expect, it } from "vitest"
import { BERLIN, hoursOf } from "../hours/support.js"

const PLACE = { zone: "Europe/Berlin", holidays: ["2026-10-03"] }
const TEXT = "Mo-Fr 09:00-17:00; Sa[1] 10:00-12:00; 2026 Dec 24 off; PH off"
const HOURS = OpeningHours.parseUnsafe(TEXT, PLACE)

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema, jsonSchema, samples, equivalence, pretty }) => {
  const fromString = TimeSchema.OpeningHoursFromString(PLACE)

  it("decodes a record whose keys a database has reordered", () => {
    const reordered = JSON.parse(JSON.stringify(HOURS), (_, value) =>
      value.constructor === Object ? Object.fromEntries(Object.entries(value).toReversed()) : value
    )
    expect(JSON.stringify(Schema.decodeUnknownSync(TimeSchema.OpeningHours)(reordered))).toBe(JSON.stringify(HOURS))
  })

  it("says what is wrong with a record or a text", () => {
    expect(() => Schema.decodeUnknownSync(TimeSchema.OpeningHours)({ ...HOURS, zone: "Mars" })).toThrow(
      "Unknown time zone"
    )
    expect(() => Schema.decodeUnknownSync(TimeSchema.OpeningHours)({ ...HOURS, week: [] })).toThrow("week")
    expect(() => Schema.decodeUnknownSync(TimeSchema.OpeningHours)({ ...HOURS, rules: [7] })).toThrow(/rules.*0/s)
    expect(() => Schema.decodeUnknownSync(TimeSchema.OpeningHours)(null)).toThrow("OpeningHours")
    expect(() => Schema.decodeUnknownSync(fromString)("Mo 9:00-5:00")).toThrow("ambiguous")
  })

  it("refuses a record that is too large before it looks into a rule", () => {
    // A look would find the holes.
    const rules = [{ ...HOURS.rules[0], dates: Array(1_000_000) }]
    const json = Schema.toCodecJson?.(TimeSchema.OpeningHours) ?? TimeSchema.OpeningHours
    for (const schema of [TimeSchema.OpeningHours, json])
      expect(() => Schema.decodeUnknownSync(schema)({ ...HOURS, rules })).toThrow("at most 1,000,000")
  })

  it("encodes as text only what reads back", () => {
    const encode = (hours, schema = fromString) => Option.getOrNull(Schema.encodeOption(schema)(hours))
    expect(encode(HOURS)).toBe(TEXT)
    expect(encode(hoursOf(TEXT, { ...PLACE, zone: "UTC" }))).toBe(null)
    expect(encode(hoursOf(TEXT, BERLIN))).toBe(null)
    expect(encode(HOURS, TimeSchema.OpeningHoursFromString({ zone: PLACE.zone }))).toBe(null)
    // In Spanish, "Mar" is Tuesday.
    const spanish = TimeSchema.OpeningHoursFromString({ ...PLACE, locale: "es" })
    expect(["Mar 10:00-12:00", "Apr 10:00-12:00"].map((text) => encode(hoursOf(text, PLACE), spanish))).toEqual([
      null,
      "Apr 10:00-12:00"
    ])
  })

  it.each([
    ["OpeningHours", TimeSchema.OpeningHours],
    ["OpeningHoursFromString", fromString]
  ])("%s has a JSON Schema, an arbitrary, an equivalence and a printer", (_, schema) => {
    const isValid = new Ajv({ strict: false }).compile({ ...jsonSchema(schema), $schema: undefined })
    const made = samples(schema, 30)
    expect(new Set(made.map((hours) => JSON.stringify(hours))).size).toBeGreaterThan(15)
    for (const hours of [HOURS, ...made]) {
      const encoded = Schema.encodeSync(schema)(hours)
      expect([isValid(encoded), Schema.decodeUnknownSync(schema)(encoded)]).toEqual([true, hours])
    }
    expect([isValid(1), isValid({ ...HOURS, week: [[{ start: 1440, end: 1441 }]] })]).toEqual([false, false])
    expect([structuredClone(HOURS), made[0]].map((other) => equivalence(schema)(HOURS, other))).toEqual([true, false])
    expect(pretty(schema)(HOURS)).toContain(TEXT)
  })
})

it("reads hours from a setting, or names the setting and the cause", () => {
  const load = (HOURS: string) => outcome(loadConfig(TimeConfig.openingHours("HOURS", PLACE), { HOURS }))
  expect(load(TEXT)).toEqual(HOURS)
  expect(String(load("sunrise-sunset"))).toMatch(/(?=.*HOURS).*sunrise or sunset/s)
})
