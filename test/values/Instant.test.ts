import { outcome } from "#major"
import { Duration, Option, pipe } from "effect"
import { Instant, TimeValue } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { expect, it } from "vitest"
import { DATE, DATE_TIME } from "../base/calls.js"
import { thrown } from "../support/forms.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const nanosOf = (instant) => TimeValue.toNanos(Instant.sinceEpoch(instant))

it("agrees with Temporal on parsing, formatting, arithmetic and order", () => {
  const { int, pick } = random(26)
  const draw = () =>
    new Temporal.Instant(BigInt(int(-2e9, 8e9)) * 10n ** 9n + BigInt(pick([0, 500_000, int(0, 999_999)])) * 1000n)
  for (let round = 0; round < scaled(500); round++) {
    const [a, b] = [draw(), draw()]
    const timeZone = pick(["UTC", "Europe/Berlin", "America/St_Johns", "Asia/Kathmandu"])
    const [ourA, ourB] = [Instant.parseUnsafe(a.toString()), Instant.parseUnsafe(b.toString())]
    const microseconds = int(-1e15, 1e15)
    expect(nanosOf(ourA)).toBe(a.epochNanoseconds)
    expect(Temporal.Instant.from(Instant.format(ourA, timeZone)).epochNanoseconds).toBe(a.epochNanoseconds)
    expect(Instant.format(ourA, timeZone).slice(-6)).toBe(a.toString({ timeZone }).slice(-6))
    expect(Instant.format(ourA).slice(0, 19)).toBe(a.toString().slice(0, 19))
    expect(nanosOf(Instant.add(ourA, { microseconds }))).toBe(a.add({ microseconds }).epochNanoseconds)
    expect(nanosOf(Instant.subtract(ourA, { microseconds }))).toBe(a.subtract({ microseconds }).epochNanoseconds)
    expect(TimeValue.toNanos(Instant.until(ourA, ourB))).toBe(b.epochNanoseconds - a.epochNanoseconds)
    expect(Instant.Order(ourA, ourB)).toBe(Temporal.Instant.compare(a, b))
    expect(Instant.toDateUnsafe(ourA).getTime()).toBe(a.epochMilliseconds)
  }
})

it("is the record that earlier releases stored", () => {
  const stored = { _tag: "TimeValue", seconds: 7200, microseconds: 0 }
  for (const instant of [Instant.makeUnsafe(DATE), Instant.makeUnsafe(DATE_TIME), Instant.fromEpoch("2 hours")])
    expect(instant).toStrictEqual(stored)
})

it("takes its subject first or last", () => {
  expect(pipe(DATE, Instant.add("1 hour"), Instant.format())).toBe("1970-01-01T03:00:00Z")
  expect(pipe(DATE, Instant.format("+01:00"))).toBe("1970-01-01T03:00:00+01:00")
  expect(pipe(DATE, Instant.until(new Date(0)))).toEqual(TimeValue.hours(-2))
})

it.each([
  ["2026-07-01T09:00:00", 19, "offset"],
  ["2026-02-30T09:00:00Z", 0, "a date of the calendar"],
  ["2016-12-31T23:59:60Z", 17, "no leap second"]
])("refuses to parse %s", (text, position, expected) => {
  expect(outcome(Instant.parse(text))).toMatchObject({ position, expected: expect.stringContaining(expected) })
  expect(Instant.parseOption(text)).toEqual(Option.none())
})

it("names a wrong argument", () => {
  expect(outcome(Instant.make(new Date(NaN)))._tag).toBe("InvalidTimeError")
  expect(thrown(() => Instant.add(DATE, Duration.infinity)).field).toBe("span")
  expect(thrown(() => Instant.until(DATE, "tomorrow" as any)).field).toBe("to")
  expect(thrown(() => Instant.format(DATE, "Mars/Olympus"))._tag).toBe("TimeZoneError")
  expect(thrown(() => Instant.format(TimeValue.maxValue)).message).toContain("years 0 to 9999")
})
