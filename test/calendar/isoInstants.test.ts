// Temporal is the peer for the text of an instant, and for rounding one.
import { outcome, schemaLibraries } from "#major"
import { DateTime } from "effect"
import { Instant, TimeCodec, TimePeriod, TimeValue } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { random } from "../support/random.js"
import { isFullRun, scaled } from "../support/scaled.js"

const microsOf = (instant) => TimeValue.toMicros(Instant.sinceEpoch(instant))
const floorMicros = (nanos: bigint) => (nanos - (((nanos % 1000n) + 1000n) % 1000n)) / 1000n
const AT_TEN = BigInt(Date.UTC(2026, 6, 1, 10)) * 1000n

describe("parse", () => {
  it.each([
    ["PostgreSQL", "2026-07-01 10:00:00+00"],
    ["PostgreSQL, in local mean time", "2026-07-01 10:53:28+00:53:28"],
    ["Python", "2026-07-01T10:00:00+0000"],
    ["Salesforce", "2026-07-01T10:00:00.000+0000"],
    ["Java", "2026-07-01T12:00+02:00[Europe/Berlin]"],
    ["Ruby", "2026-07-01 10:00:00 UTC"],
    ["Git", "2026-07-01 06:30:00 -0330"],
    ["SQL Server", "2026-07-01 12:00:00.0000000 +02:00"],
    ["Go", "2026-07-01 10:00:00 +0000 UTC"],
    ["iCalendar", "20260701T100000Z"]
  ])("reads what %s writes", (_, text) => expect(microsOf(Instant.parseUnsafe(text))).toBe(AT_TEN))

  it.each([
    ["2026-07-01 10:00:00", 19],
    ["2026-07-01T10:00:00[Europe/Berlin]", 19],
    ["2026-07-01T10:00:00 02:00", 19],
    ["2026-07-01 10:00:00 +0200 UTC", 25],
    ["2026-07-01 10:00:00 UTC+2", 23],
    ["2026-07-01 10:00:00 CEST", 19],
    ["2016-12-31T23:59:60Z", 17],
    ["+010000-07-01T10:00Z", 0]
  ])("refuses %s at position %i", (text, position) =>
    expect(outcome(Instant.parse(text))).toMatchObject({ _tag: "TimeParseError", position })
  )

  it("takes what Temporal takes, with the same value, and refuses what it refuses", () => {
    const r = random(35)
    const parts = [
      ["2026-07-01", "19691231", "+002024-02-29", "+0000010101", "2026-0701", "-000000-01-01", "2026-02-29"],
      ["T", "t", " "],
      ["10", "23:59", "0030", "10:30:15", "103015", "10:30:15.123456789", "000000,0000005", "10:3015", "24:00", "10.5"],
      ["Z", "z", "+00", "-03", "+0545", "-09:30", "+00:53:28", "-005328", "+01:00:00.0000007", "+24:00", "+5", ""],
      ["", "", "[UTC]", "[!Europe/Berlin]", "[+02:00]", "[Etc/GMT+1]", "[Mars/Olympus]", "[]", "[a b]"],
      ["", "", "[u-ca=hebrew]", "[!u-ca=iso8601][u-ca=hebrew]", "[foo=bar]", "[!foo=bar]", "[Foo=bar]", "x"]
    ]
    let taken = 0
    for (let round = 0; round < scaled(10_000); round++) {
      const text = parts.map((choices) => r.pick(choices)).join("")
      const ours = outcome(Instant.parse(text))
      let theirs: bigint | undefined
      try {
        theirs = floorMicros(Temporal.Instant.from(text).epochNanoseconds)
        taken++
      } catch {}
      expect(ours instanceof Error ? undefined : microsOf(ours), text).toBe(theirs)
    }
    if (isFullRun) expect(taken).toBeGreaterThan(1000)
  })

  it("leaves the codec and the schema of RFC 3339 strict", () => {
    const [{ Schema, TimeSchema }] = schemaLibraries
    expect(outcome(TimeCodec.rfc3339.decode("2026-07-01T10:00:00+00"))).toBeInstanceOf(Error)
    expect(() => Schema.decodeSync(TimeSchema.InstantFromString)("2026-07-01T10:00:00+00")).toThrow("an offset")
  })
})

it("compares instants with a Date or a DateTime", () => {
  const instant = Instant.parseUnsafe("2026-07-01T10:00:00.000001Z")
  const date = new Date("2026-07-01T10:00Z")
  const dateTime = (DateTime.make("2026-07-01T10:00:00.001Z") as any).value
  expect([dateTime, instant, date].sort(Instant.Order)).toEqual([date, instant, dateTime])
  expect([Instant.isLessThan(date, instant), Instant.equals(date, instant)]).toEqual([true, false])
  expect(Instant.between(instant, { minimum: date, maximum: dateTime })).toBe(true)
  expect(microsOf(Instant.min(dateTime, date))).toBe(AT_TEN)
})

it("ofDateChecked gives the date, or a typed error for the date or the zone", () => {
  const day = outcome(TimePeriod.ofDateChecked("2026-10-25", "Europe/Berlin"))
  expect([day.start, day.end].map((one) => Instant.format(one))).toEqual([
    "2026-10-24T22:00:00Z",
    "2026-10-25T23:00:00Z"
  ])
  expect(outcome(TimePeriod.ofDateChecked("2026-02-30", "UTC")).field).toBe("date")
  expect(outcome(TimePeriod.ofDateChecked("2026-02-03", "Mars"))._tag).toBe("TimeZoneError")
})

describe.each(schemaLibraries)("with $name", ({ Schema, TimeSchema }) => {
  it("the text of InstantFromIso sorts as the time does", () => {
    const texts = [
      "1969-12-31 23:59:59.5+00",
      "2026-07-01 10:00+00",
      "2026-07-01 12:00:00.0005+02",
      "20260701T100000.5Z"
    ]
    const stored = texts.map((text) =>
      Schema.encodeSync(TimeSchema.InstantFromIso)(Schema.decodeSync(TimeSchema.InstantFromIso)(text))
    )
    expect(stored.toSorted()).toEqual(stored)
    expect(stored.slice(0, 2)).toEqual(["1969-12-31T23:59:59.500000Z", "2026-07-01T10:00:00.000000Z"])
  })

  it("numbers since 1970 keep a fraction when decoded, and are rounded down when encoded", () => {
    const { InstantFromEpochSeconds: Seconds, InstantFromEpochMillis: Millis } = TimeSchema
    expect(microsOf(Schema.decodeSync(Seconds)(1_782_900_000.25))).toBe(AT_TEN + 250_000n)
    expect(microsOf(Schema.decodeSync(Millis)(-1.5))).toBe(-1500n)
    for (const [micros, seconds, millis] of [
      [1_999_999, 1, 1999],
      [-1, -1, -1],
      [0, 0, 0]
    ]) {
      const instant = Instant.fromEpoch(TimeValue.micros(micros))
      expect([Schema.encodeSync(Seconds)(instant), Schema.encodeSync(Millis)(instant)]).toEqual([seconds, millis])
    }
    expect(() => Schema.decodeSync(Seconds)(1_782_900_000_000)).toThrow("years 0 to 9999")
    expect(() => Schema.decodeSync(Millis)(1e16)).toThrow("a Date can hold")
    expect(Schema.encodeSync(Millis)(Instant.maxValue)).toBe(8.64e15)
  })
})
