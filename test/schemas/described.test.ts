import { schemaLibraries } from "#major"
import { InvalidTimeError, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema, jsonSchema, samples, equivalence }) => {
  it.each([
    ["TimeOfDayFromString", "ISO 8601"],
    ["TimeOfDayFromMillis", "since midnight"],
    ["TimeOfDayFromPattern", "as HH:mm", "HH:mm"],
    ["TimeOfDayFromHuman", "2:30 pm"],
    ["TimeValueFromString", "1h 30m"],
    ["TimeValueFromHuman", "1 hour, 30 minutes"],
    ["TimeValueFromMillis", "a number of milliseconds"],
    ["TimeValueFromMicros", "a number of microseconds"],
    ["TimeRangeFromString", "22:00-06:00"],
    ["TimeRange", "a TimeRange record"],
    ["OpeningHours", "an OpeningHours record"],
    ["OpeningHoursFromString", "Mo-Fr", { zone: "UTC" }],
    ["TimeZoneError", "a TimeZoneError"]
  ])("the JSON Schema of %s says what it is", (name, words, argument?) => {
    const schema = Schema.isSchema(TimeSchema[name]) ? TimeSchema[name] : TimeSchema[name](argument)
    expect(JSON.stringify(jsonSchema(schema))).toContain(words)
  })

  it("TimeValueFromHuman reads its locale and its own text, and its JSON Schema refuses a blank", () => {
    const schema = TimeSchema.TimeValueFromHuman({ locale: "de" })
    const span = Schema.decodeUnknownSync(schema)("vor 1,5 Stunden")
    expect([span, Schema.encodeSync(schema)(span)]).toEqual([TimeValue.minutes(-90), "-PT1H30M"])
    expect(() => Schema.decodeUnknownSync(schema)("3 Monate")).toThrow("fixed length")
    expect(jsonSchema(schema)).toMatchObject({ type: "string", pattern: "\\S" })
  })

  it("errors have an arbitrary and an equivalence", () => {
    const schema = TimeSchema.TimeZoneError
    const made = samples(schema, 20)
    const back = made.map((error) => Schema.decodeUnknownSync(schema)(Schema.encodeSync(schema)(error)))
    const other = made.find(({ zone }) => zone !== made[0].zone)
    expect([back[0], other].map((error) => equivalence(schema)(made[0], error))).toEqual([true, false])
  })

  it.each([
    ["text", "text"],
    [true, true],
    [{ a: [1, "b", null] }, { a: [1, "b", null] }],
    [[1, 2n], "[1, 2]"]
  ])("an error carries the value %# as JSON can", (value, carried) => {
    const error = new InvalidTimeError({ field: "a", value, expected: "b" })
    expect(Schema.encodeSync(TimeSchema.InvalidTimeError)(error).value).toEqual(carried)
  })
})
