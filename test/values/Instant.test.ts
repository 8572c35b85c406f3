import { major, outcome } from "#major"
import { Cause, DateTime, Duration, Effect, Option, pipe } from "effect"
import { Instant, TimeBudget, TimePeriod, TimeValue } from "effect-time"
import fc from "fast-check"
import { runInNewContext } from "node:vm"
import { Temporal } from "temporal-polyfill"
import { expect, it } from "vitest"
import { DATE, DATE_TIME } from "../base/calls.js"
import { thrown } from "../support/forms.js"
import { anyMicros, epoch, forAll, MAX_EPOCH_MICROS, span } from "../support/models.js"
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
    expect(Instant.toDate(ourA).getTime()).toBe(a.epochMilliseconds)
  }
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
  expect(thrown(() => Instant.format(Instant.maxValue)).message).toContain("years 0 to 9999")
})

it("has one record, whatever it is made from", () => {
  const record = { _tag: "Instant", epochMilliseconds: 7_200_000, microsecond: 0 }
  const inputs = [DATE, DATE_TIME, runInNewContext("new Date(72e5)"), { ...record, note: "" }]
  for (const instant of [...inputs.map((one) => Instant.makeUnsafe(one)), Instant.fromEpoch("2 hours")])
    expect([instant, structuredClone(instant), JSON.parse(JSON.stringify(instant))]).toStrictEqual([
      record,
      record,
      record
    ])
})

const anyEpochMicros = fc.oneof(
  fc.bigInt(-MAX_EPOCH_MICROS, MAX_EPOCH_MICROS),
  fc.bigInt(-2_000_000n, 2_000_000n),
  fc.bigInt(0n, 2_000_000n).chain((gap) => fc.constantFrom(MAX_EPOCH_MICROS - gap, gap - MAX_EPOCH_MICROS))
)

it("computes as bigint does over the whole range, and saturates at its ends", () =>
  forAll(
    [anyEpochMicros, anyEpochMicros, anyMicros],
    (a, b, length) => {
      expect(Instant.until(epoch(a), epoch(b))).toStrictEqual(span(b - a))
      expect(Instant.add(epoch(a), span(b - a))).toStrictEqual(epoch(b))
      expect(Instant.add(epoch(a), span(length))).toStrictEqual(epoch(a + length))
      expect(Instant.subtract(epoch(a), span(length))).toStrictEqual(epoch(a - length))
      expect([Instant.fromEpoch(span(length)), Instant.sinceEpoch(epoch(a))]).toStrictEqual([epoch(length), span(a)])
      expect(Instant.Order(epoch(a), epoch(b))).toBe(Math.sign(Number(a - b)))
      const millis = epoch(a).epochMilliseconds
      expect([+Instant.toDate(epoch(a)), DateTime.toEpochMillis(Instant.toDateTime(epoch(a)))]).toEqual([
        millis,
        millis
      ])
    },
    5000
  ))

it.each([
  { epochMilliseconds: 0.5 },
  { epochMilliseconds: "0" },
  { epochMilliseconds: 8.64e15 + 1 },
  { epochMilliseconds: -8.64e15 - 1 },
  { epochMilliseconds: 8.64e15, microsecond: 1 },
  { microsecond: 1000 },
  { microsecond: -1 },
  { microsecond: undefined }
])("refuses a record with %o", (fields) => {
  const damaged = { ...epoch(0), ...fields }
  expect([Instant.isInstant(damaged), outcome(Instant.make(damaged))._tag]).toEqual([false, "InvalidTimeError"])
})

it("gives untyped code an error where an instant and a span are mixed up", () => {
  const [now, old] = [epoch(1_782_900_000e6), span(1_782_900_000e6)]
  expect(thrown(() => Instant.add(now, now)).message).toContain("a span, and not an instant")
  expect(Cause.squash((Effect.runSyncExit(TimeBudget.timeout(Effect.void, now) as any) as any).cause)).toMatchObject({
    _tag: "InvalidTimeError"
  })
  for (const use of [Instant.format, Instant.toDate, (at) => TimePeriod.duration({ start: at, end: at })])
    expect(thrown(() => use(old)).message).toMatch(/Instant\.fromEpoch.*TimeSchema\.Instant/)
})

it.runIf(major === 4)("is read by DateTime.makeUnsafe", () => {
  expect(DateTime.formatIso(DateTime.makeUnsafe(epoch(1_782_900_000e6)))).toBe("2026-07-01T10:00:00.000Z")
})
