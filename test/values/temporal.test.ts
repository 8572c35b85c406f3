// Temporal's values, from both polyfills. `test:runtimes` has the built-in ones.
import { outcome } from "#major"
import { Temporal as Reference } from "@js-temporal/polyfill"
import { Effect } from "effect"
import { Instant, SystemClock, TimeCodec, TimeOfDay, TimePeriod, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { inspect } from "node:util"
import { Temporal as Small } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { Argument } from "../base/calls.js"
import { cases, settled } from "../base/outcomes.js"
import { epochMicros } from "../support/models.js"
import { simulated } from "../support/simulated.js"

describe.each([
  ["@js-temporal/polyfill", Reference],
  ["temporal-polyfill", Small]
])("%s", (_, Temporal: any) => {
  it.each([
    ["PT0.02S", 20_000n],
    ["-P1W2DT3H4M5.006007S", -788_645_006_007n],
    ["PT0.0000005S", 1n],
    ["PT9007199254740990.999999S", 9_007_199_254_740_990_999_999n]
  ])("the duration %s is %i microseconds", (text, micros) => {
    expect(TimeValue.toMicros(outcome(TimeValue.fromDuration(Temporal.Duration.from(text))))).toBe(micros)
  })

  it.each(["P1M", "-P1Y2D"])("the duration %s has no fixed length", (text) => {
    expect(outcome(TimeValue.fromDuration(Temporal.Duration.from(text))).message).toContain("no months or years")
  })

  it.each([
    [1_782_900_000_123_456_789n, 1_782_900_000_123_456n],
    [-1n, -1n],
    [-1_000_001_000n, -1_000_001n],
    [8_640_000_000_000_000_000_000n, 8_640_000_000_000_000_000n]
  ])("the instant at %i ns lies in the microsecond %i", (nanos, micros) => {
    const instant = Temporal.Instant.fromEpochNanoseconds(nanos)
    for (const given of [instant, instant.toZonedDateTimeISO("UTC")])
      expect(epochMicros(Instant.makeUnsafe(given))).toBe(micros)
  })

  it("a date with no time zone is an error that says what to do", () => {
    for (const plain of [Temporal.PlainDate.from("2026-07-01"), Temporal.PlainDateTime.from("2026-07-01T10:00")])
      for (const read of [Instant.make, TimeCodec.postgresTimestamp.decode])
        expect(outcome(read(plain)).message).toMatch(/Temporal\.PlainDate.*toZonedDateTime/)
  })

  it("every function that takes a Date or a number of milliseconds gives the same for Temporal's value", async () => {
    const forms = {
      instant: (value) => [Instant.toDate(value), Temporal.Instant.from(Instant.format(value))],
      span: (value) => [TimeValue.toDuration(value), Temporal.Duration.from(TimeValue.formatIso(value))]
    }
    let count = 0
    for (const [name, fn, call] of cases.filter(([one]) => !/isInstant|isTimeValue|isTimeOfDay/.test(one))) {
      const { args, use = (result) => result } = Array.isArray(call) ? ({ args: call } as any) : call
      if (!args.some((one) => forms[one?.kind])) continue
      const callWith = (form: number) =>
        settled(() =>
          use(
            fn(
              ...args.map((one) => (one instanceof Argument ? (forms[one.kind]?.(one.value)[form] ?? one.value) : one))
            )
          )
        )
      const expected = await callWith(0)
      if (expected?._tag === "InvalidTimeError") continue
      count++
      expect(inspect(await callWith(1), { depth: 9 }), name).toBe(inspect(expected, { depth: 9 }))
    }
    expect(count).toBeGreaterThan(55)
  })

  it("the ends of a period, and an option, may be Temporal's", () => {
    const [start, end] = ["2026-07-01T10:00Z", "2026-07-01T11:00Z"].map((text) => Temporal.Instant.from(text))
    expect(TimePeriod.duration({ start, end })).toEqual(TimeValue.hours(1))
    return simulated({ now: start }, function* () {
      const later = Effect.andThen(SystemClock.sleep(Temporal.Duration.from({ hours: 1 })), SystemClock.now)
      expect(Instant.equals(yield* TestTime.run(later), end)).toBe(true)
    })
  })

  it("the codecs for database drivers decode the matching value", () => {
    const time = Temporal.PlainTime.from("09:30:00.123456")
    for (const codec of [TimeCodec.postgresTime, TimeCodec.prismaTime])
      expect(outcome(codec.decode(time))).toEqual(TimeOfDay.literal("09:30:00.123456"))
    for (const codec of [TimeCodec.postgresInterval, TimeCodec.mysqlTime]) {
      expect(outcome(codec.decode(Temporal.Duration.from("-P1DT2H")))).toEqual(TimeValue.hours(-26))
      expect(outcome(codec.decode(Temporal.Duration.from("P1M"))).message).toContain("no months or years")
      expect(outcome(codec.decode(time))._tag).toBe("TimeDecodeError")
    }
    const zoned = Temporal.ZonedDateTime.from("2026-07-01T12:00:00.123456[Europe/Berlin]")
    expect(Instant.format(outcome(TimeCodec.postgresTimestamp.decode(zoned)))).toBe("2026-07-01T10:00:00.123456Z")
  })
})
