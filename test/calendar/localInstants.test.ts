import { outcome, schemaLibraries } from "#major"
import { Instant } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { epochMicros } from "../support/models.js"

const ZONES = ["Europe/Berlin", "America/Nuuk", "Australia/Lord_Howe", "America/Sao_Paulo", "Pacific/Apia"]

it.each(["compatible", "earlier", "later", "reject"] as const)(
  "reads local times as Temporal does (%s)",
  (disambiguation) => {
    let rejected = 0
    for (const zone of ZONES) {
      const parse = Instant.parseWith({ zone, disambiguation })
      let transition = Temporal.Instant.from("2011-01-01T00:00Z").toZonedDateTimeISO(zone)
      for (let count = 0; count < 6; count++) {
        transition = transition.getTimeZoneTransition("next")!
        for (let minutes = -90; minutes <= 90; minutes += 15) {
          const local = transition.toPlainDateTime().add({ minutes }).add({ microseconds: 7 })
          const found = outcome(parse(local.toString()))
          const place = () => local.toZonedDateTime(zone, { disambiguation })
          if (found._tag === "TimeZoneError" && ++rejected) expect(place).toThrow(RangeError)
          else expect(epochMicros(found) * 1000n).toBe(place().epochNanoseconds)
        }
      }
    }
    expect(rejected > 50).toBe(disambiguation === "reject")
  }
)

const inTokyo = (text) => outcome(Instant.parseWith({ zone: "Asia/Tokyo" })(text))

it.each(["2026-07-01 19:00:00", "20260701T1900", "2026-07-01T12:00+02:00", "2026-07-01T10:00Z"])("reads %s", (text) => {
  expect(Instant.format(inTokyo(text))).toBe("2026-07-01T10:00:00Z")
})

it.each([
  "2026-07-01",
  "2026-02-30T10:00",
  "2026-07-01T24:00",
  "2026-07-01T10:00[Europe/Paris]",
  "2026-07-01 10:00 PM",
  null
])("refuses %s", (text) => expect(inTokyo(text)._tag).toBe("TimeParseError"))

it.each([
  [{ zone: "Mars/Olympus" }, "TimeZoneError"],
  [{ zone: "UTC", disambiguation: "first" }, "InvalidTimeError"]
])("fails for the options %j", (options: any, tag) => {
  expect(outcome(Instant.parseWith(options)("2026-07-01T10:00"))._tag).toBe(tag)
})

it.each([
  "2026-07-01T12:00+02:00[GMT+02:00]",
  "2026-07-01T12:00+02:00[UTC+02:00]",
  "2026-07-01 12:00:00 +0200 CEST",
  "2026-07-01 13:00:00 +0300 +03",
  "2026-07-01 10:00:00 +0000 GMT",
  "2026-07-01 10:00:00 +0000 UTC m=+0.000123001"
])("Instant.parse reads what Java or Go prints: %s", (text) => {
  expect(Instant.format(Instant.parseUnsafe(text))).toBe("2026-07-01T10:00:00Z")
})

it.each([
  ["2026-07-01T10:00:00Z\n", "no space or line break, at position 20"],
  ["2026-07-01 12:00:00 +0200 UTC", "the end of the text"],
  ["2026-07-01 03:00:00 +0200 PM", "the end of the text"]
])("Instant.parse names the cause for %j", (text, cause) => {
  expect(outcome(Instant.parse(text)).message).toContain(cause)
})

describe.each(schemaLibraries)("InstantFromLocal on $name", ({ Schema, TimeSchema, samples }: any) => {
  const Local = TimeSchema.InstantFromLocal({ zone: "Europe/Berlin" })
  const encode = (text: string) => Schema.encodeSync(Local)(Instant.parseUnsafe(text))

  it.each([
    ["2026-07-01T12:30Z", "2026-07-01T14:30"],
    ["2026-07-01T12:00:10Z", "2026-07-01T14:00:10"],
    ["2026-07-01T12:30:00.250Z", "2026-07-01T14:30:00.25"],
    ["2026-10-25T00:30Z", "2026-10-25T02:30"]
  ])("writes %s as %s", (instant, text) => expect(encode(instant)).toBe(text))

  it.each([
    ["2026-10-25T01:30Z", "is repeated in Europe/Berlin"],
    ["2026-07-01T12:30:00.000001Z", "whole milliseconds"],
    ["0000-07-01T12:00Z", "the years 1 to 9999"]
  ])("does not write %s", (instant, cause) => expect(() => encode(instant)).toThrow(cause))

  it("generates only instants that it can write", () => {
    for (const instant of samples(Local, 100))
      expect(Schema.decodeSync(Local)(Schema.encodeSync(Local)(instant))).toEqual(instant)
  })
})
