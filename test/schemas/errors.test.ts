import { outcome, schemaLibraries } from "#major"
import Ajv from "ajv"
import { Effect } from "effect"
import * as library from "effect-time"
import { describe, expect, it } from "vitest"
import { scaled } from "../support/scaled.js"

const { Daily, TimeCodec, TimeOfDay, TimePattern, TimeValue } = library

const errors = [
  TimeOfDay.make(22, 5, 62),
  TimeOfDay.parse("x".repeat(2000)),
  TimePattern.make("HH:MM"),
  TimeValue.addChecked(TimeValue.maxValue, TimeValue.maxValue),
  TimeCodec.timeval.decode({ tv_sec: 1, tv_usec: -1 }),
  Daily.timeOfDayAt(new Date(0), "Mars/Olympus"),
  Daily.timeOfDayAt(new Date(0), "BST"),
  Daily.onDate(TimeOfDay.literal("02:30"), "2026-03-29", { zone: "Europe/Berlin", disambiguation: "reject" })
].map((effect: any) => outcome(effect))

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema, jsonSchema, samples, equivalence }) => {
  const across = (error) => {
    const schema = TimeSchema[error._tag]
    const json = JSON.parse(JSON.stringify(Schema.encodeSync(schema)(error)))
    expect(new Ajv({ strict: false }).validate(jsonSchema(schema), json)).toBe(true)
    return Schema.decodeUnknownSync(schema)(json)
  }

  it.each(errors.map((error) => [error._tag, error]))("a %s comes through JSON as the real class", (tag, error) => {
    const back = across(error)
    expect(back).toBeInstanceOf(library[tag])
    expect([{ ...back }, back.message]).toEqual([{ ...error }, error.message])
    expect(Effect.runSync(Effect.flip(back))).toBe(back)
    expect(equivalence(TimeSchema[tag])(back, error)).toBe(true)
  })

  const cycle: any = {}
  cycle.self = cycle

  it.each([
    [NaN, "NaN"],
    [5n, "5"],
    [undefined, "undefined"],
    [new Date(0), "Date 1970-01-01T00:00:00.000Z"],
    [cycle, "{self: {self: {…}}}"],
    [{ hours: [1, null] }, { hours: [1, null] }]
  ])("keeps the message of an error about %s", (value, travelled) => {
    const error = new library.InvalidTimeError({ field: "span", value, expected: "more" })
    expect(across(error)).toMatchObject({ value: travelled, message: error.message })
  })

  it("works out the message where a record has none, and refuses a record of another error", () => {
    const decode = Schema.decodeUnknownSync(TimeSchema.TimeDecodeError)
    expect(decode({ _tag: "TimeDecodeError", format: "ntp", reason: "too short" }).message).toBe(
      "Invalid ntp: too short"
    )
    expect(() => decode({ _tag: "TimeParseError", format: "ntp", reason: "too short" })).toThrow(/TimeDecodeError/)
    expect(() =>
      Schema.decodeUnknownSync(TimeSchema.TimeZoneError)({ _tag: "TimeZoneError", zone: "", reason: "odd" })
    ).toThrow(/skipped/)
  })

  it.each([...new Set(errors.map((error) => error._tag))])("has an arbitrary %s", (tag) => {
    const [first, ...others] = samples(TimeSchema[tag], 1 + scaled(19))
    for (const error of others) expect({ ...across(error) }).toEqual({ ...error })
    expect(others.some((error) => !equivalence(TimeSchema[tag])(first, error))).toBe(true)
  })
})
