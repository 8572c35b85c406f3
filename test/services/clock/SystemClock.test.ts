import { fork, outcome, testClock, timeoutTag } from "#major"
import { Duration, Effect, Fiber, Layer, Stream } from "effect"
import { Instant, Stopwatch, SystemClock, TimeBudget, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import fc from "fast-check"
import { Temporal } from "temporal-polyfill"
import { afterEach, describe, expect, it, vi } from "vitest"
import { invalidError, MEGABYTE } from "../../support/forms.js"
import { clock, epoch, forAll, instant, span } from "../../support/models.js"
import { BOTH_CLOCKS, simulated, watching } from "../../support/simulated.js"

const live = (body) =>
  Effect.runPromise(Effect.provide(Effect.gen(body), Layer.merge(SystemClock.layer, Stopwatch.layer)) as any)
const at = (now, zone: string, effect) => outcome(Effect.provide(effect, TestTime.layer({ now, zone })))

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

describe("the live clock", () => {
  it.each([0, 5, -5, 900, -900, 36e5, -864e5])("stays within Date.now()'s millisecond after a step of %d ms", (step) =>
    live(function* () {
      yield* SystemClock.now
      const start = yield* SystemClock.monotonic
      const real = Date.now
      vi.spyOn(Date, "now").mockImplementation(() => real() + step)
      for (let count = 0; count < 300; count++) {
        const [before, now, after] = [Date.now(), (yield* SystemClock.now).epochMilliseconds, Date.now()]
        expect(now).toBeGreaterThanOrEqual(before)
        expect(now).toBeLessThan(after + 1)
      }
      const passed = TimeValue.subtract(yield* SystemClock.monotonic, start)
      expect(passed.seconds >= 0 && passed.microseconds >= 0 && passed.seconds < 600).toBe(true)
    })
  )

  it("has a monotonic reading in microseconds, which never goes back", () =>
    live(function* () {
      const readings: Array<bigint> = []
      for (let count = 0; count < 20_000; count++) readings.push(TimeValue.toMicros(yield* SystemClock.monotonic))
      expect(readings.filter((value, index) => value < readings[index - 1])).toEqual([])
      expect(new Set(readings.map((value) => value % 1000n)).size).toBeGreaterThan(100)
    }))

  it("has a wall reading that survives a Date", () =>
    live(function* () {
      for (let count = 0; count < 200; count++) {
        const now = yield* SystemClock.now
        expect(Instant.makeUnsafe(Instant.toDate(now))).toEqual(now)
      }
    }))

  it.each([
    ["Asia/Tokyo", "Asia/Tokyo"],
    ["JST-9", "+09:00"]
  ])("finds the machine's zone when TZ is %s", (setting, zone) => {
    vi.stubEnv("TZ", setting)
    expect(outcome(Effect.provide(SystemClock.zone, SystemClock.layer))).toBe(zone)
  })

  it("follows a change of the machine's zone within a second", () =>
    Effect.gen(function* () {
      for (const zone of ["Europe/Berlin", "America/Lima"]) {
        vi.stubEnv("TZ", zone)
        yield* testClock.adjust("1 second")
        expect(yield* SystemClock.zone).toBe(zone)
      }
    }).pipe(Effect.provide(SystemClock.layer), Effect.provide(testClock.layer), Effect.runPromise))

  it("is driven exactly by Effect's TestClock", () =>
    Effect.gen(function* () {
      const start = Date.parse("2026-03-29T00:30:00.123Z")
      yield* testClock.setTime(start)
      const watch = yield* Stopwatch.start
      expect(yield* SystemClock.now).toEqual(epoch(start * 1000))
      yield* testClock.adjust("25 hours")
      expect([yield* SystemClock.timeOfDayUtc, yield* watch.elapsed]).toEqual([clock(1, 30, 0, 123), span(25 * 36e8)])
      yield* testClock.setTime(start)
      expect([yield* SystemClock.now, yield* watch.elapsed]).toEqual([epoch(start * 1000), span(25 * 36e8)])
      yield* testClock.adjust("250 micros")
      expect([yield* SystemClock.now, yield* watch.elapsed]).toEqual([epoch(start * 1000), span(25 * 36e8 + 250)])
      yield* testClock.setTime(start)
      expect(yield* SystemClock.now).toEqual(epoch(start * 1000))
    }).pipe(
      Effect.provide(Layer.merge(SystemClock.layer, Stopwatch.layer)),
      Effect.provide(testClock.layer),
      Effect.runPromise
    ))
})

describe("local time", () => {
  it("agrees with Temporal in any zone, before 1970 too", () => {
    const zones = fc.constantFrom(...Intl.supportedValuesOf("timeZone"), "+05:30", "-00:45")
    forAll(
      [zones, fc.bigInt(-(4n * 10n ** 15n), 4n * 10n ** 15n)],
      (zone, micros) => {
        const { hour, minute, second, millisecond } = Temporal.Instant.fromEpochNanoseconds(
          micros * 1000n
        ).toZonedDateTimeISO(zone)
        const expected = clock(hour, minute, second, millisecond)
        expect(
          at(epoch(micros), zone, Effect.all([SystemClock.timeOfDay, SystemClock.timeOfDayIn(zone), SystemClock.zone]))
        ).toEqual([expected, expected, zone])
      },
      600
    )
  })

  it.each([
    [instant("2026-03-29T01:00:00Z", -1), "Europe/Berlin", clock(1, 59, 59, 999)],
    [instant("2026-03-29T01:00:00Z"), "Europe/Berlin", clock(3)],
    [instant("2026-10-03T15:30:00Z"), "Australia/Lord_Howe", clock(2, 30)],
    [epoch(-1), "Africa/Monrovia", clock(23, 15, 29, 999)],
    [Instant.maxValue, "Asia/Tokyo", clock(9)]
  ])("changes at the very second: %#", (now, zone, expected) => {
    expect(at(now, zone, SystemClock.timeOfDay)).toEqual(expected)
  })

  it.each([
    ["Europe/Berlin", "CEST", "CET"],
    ["America/New_York", "EDT", "EST"],
    ["Europe/London", "BST", "GMT"],
    ["Australia/Sydney", "AEST", "AEDT"],
    ["Asia/Kolkata", "IST", "IST"],
    ["UTC", "UTC", "UTC"],
    ["Asia/Kathmandu", "UTC+05:45", "UTC+05:45"],
    ["-03:30", "UTC-03:30", "UTC-03:30"]
  ])("abbreviates %s", (zone, ...names) => {
    expect(
      ["2026-07-01T00:00Z", "2026-01-01T00:00Z"].map((now) => at(now, zone, SystemClock.zoneAbbreviation))
    ).toEqual(names)
  })

  it.each(["Mars/Olympus", "", "+25:00", MEGABYTE, null])("refuses zone %#", (zone: any) => {
    const expected = { _tag: "TimeZoneError", zone: String(zone), reason: "unknown" }
    expect(at(undefined, "UTC", SystemClock.timeOfDayIn(zone))).toMatchObject(expected)
    expect(at(undefined, "UTC", TestTime.setZone(zone))).toMatchObject(expected)
    expect(at(undefined, zone, Effect.void)).toMatchObject(expected)
    expect(outcome(Effect.provide(SystemClock.zone, SystemClock.layerWith({ zone })))).toMatchObject(expected)
  })
})

describe.each(BOTH_CLOCKS)("ticks on %s", (_, run) => {
  it("are aligned and do not drift, however long each takes to handle", () =>
    run({ now: "2026-01-01T00:00:00.3Z", zone: "UTC" }, function* () {
      const { values } = yield* watching(Stream.tap(SystemClock.ticks("1 second"), () => Effect.sleep(300)))
      yield* TestTime.advance("1000100 millis")
      expect([values.length, values[0], values.at(-1)]).toEqual([1000, "2026-01-01T00:00:01Z", "2026-01-01T00:16:40Z"])
    }))

  it.each([
    ["Asia/Kolkata", "1969-12-31T10:00Z", "1 hour", ["10:30", "11:30", "12:30"]],
    ["Europe/Berlin", "2026-10-24T23:30Z", "1 hour", ["00:00", "01:00", "02:00"]],
    ["Europe/Berlin", "2026-03-28T23:30Z", "2 hours", ["02:00"]],
    ["Australia/Lord_Howe", "2026-10-03T14:15Z", "1 hour", ["14:30", "16:00", "17:00"]],
    ["Australia/Lord_Howe", "2026-04-04T13:45Z", "1 hour", ["14:00", "15:30", "16:30"]]
  ])("follow the local clock of %s from %s", (zone, now, interval: any, expected) =>
    run({ now, zone }, function* () {
      const { values, times } = yield* watching(SystemClock.ticks(interval))
      yield* TestTime.advance("3 hours")
      expect(values.map((value) => value.slice(11, 16))).toEqual(expected)
      expect(times).toEqual(values)
    })
  )

  it("give one tick after a stall, and go on after a step back", () =>
    run({ now: "2026-01-01T12:00:00Z", zone: "UTC" }, function* () {
      const { values } = yield* watching(SystemClock.ticks("10 seconds"))
      yield* TestTime.stepWall("1 hour")
      yield* TestTime.advance("25 seconds")
      expect(values.length).toBeLessThanOrEqual(3)
      expect(values.at(-1)).toBe("2026-01-01T13:00:20Z")
      yield* TestTime.stepWall("-2 hours")
      yield* TestTime.advance("25 seconds")
      expect(values.slice(-2)).toEqual(["2026-01-01T11:00:40Z", "2026-01-01T11:00:50Z"])
    }))

  it.each([0, "-1 second", "soon"])("refuse an interval of %s", (interval: any) =>
    run({ zone: "UTC" }, function* () {
      expect(yield* Effect.flip(Stream.runDrain(SystemClock.ticks(interval)))).toMatchObject(
        invalidError("interval", "")
      )
    })
  )
})

describe("waiting", () => {
  it("sleeps beyond the limit of setTimeout, on real timers' terms", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date", "hrtime"] })
    const start = Date.now()
    const monotonic = Effect.sync(() => TimeValue.millis(Date.now() - start))
    let woke = false
    const sleep = Effect.provideService(SystemClock.sleep(TimeValue.days(60)), SystemClock.SystemClock, {
      now: monotonic,
      monotonic,
      zone: Effect.succeed("UTC")
    })
    Effect.runFork(Effect.map(sleep, () => (woke = true)))
    await vi.advanceTimersByTimeAsync(60 * 864e5 - 1)
    expect(woke).toBe(false)
    await vi.advanceTimersByTimeAsync(1)
    expect([woke, vi.getTimerCount()]).toEqual([true, 0])
  })

  it("times out on the monotonic clock, and meets a deadline on the wall clock", () =>
    simulated({}, function* () {
      const ended: Array<unknown> = []
      const note = (name) => (limited) =>
        fork(
          Effect.flatMap(Effect.flip(limited), (error: any) =>
            Effect.map(SystemClock.monotonic, (now) => ended.push([name, error._tag, now]))
          )
        )
      yield* Effect.never.pipe(TimeBudget.timeout(TimeValue.days(40)), note("timeout"))
      yield* Effect.never.pipe(SystemClock.deadline(epoch(40 * 864e8)), note("deadline"))
      yield* TestTime.stepWall("10 days")
      yield* TestTime.advance("50 days")
      expect(ended).toEqual([
        ["deadline", timeoutTag, TimeValue.days(30)],
        ["timeout", timeoutTag, TimeValue.days(40)]
      ])
    }))

  it("passes on a result or a failure that comes in time, also where it cannot be interrupted", () =>
    simulated({}, function* () {
      const limit = TimeBudget.timeout(TimeValue.days(1))
      expect(yield* Effect.flip(limit(Effect.fail("no")))).toBe("no")
      const fiber = yield* fork(Effect.uninterruptible(limit(Effect.as(Effect.sleep(5), "yes"))))
      yield* TestTime.advance(5)
      expect(yield* Fiber.join(fiber)).toBe("yes")
      yield* SystemClock.sleep(TimeValue.hours(-1))
    }))
})

it("takes every spelling of infinity that Effect.timeout does, and short units", () =>
  simulated({}, function* () {
    for (const limit of [
      "Infinity",
      Infinity,
      Duration.infinity,
      { seconds: Infinity },
      [Infinity, 0],
      "2h",
      "61 min"
    ] as const)
      expect(yield* TestTime.run(Effect.isSuccess(TimeBudget.timeout(Effect.sleep("1 hour"), limit)))).toBe(true)
    expect(yield* TestTime.run(Effect.isSuccess(TimeBudget.timeout(Effect.sleep(1), "-Infinity")))).toBe(false)
  }))

it.each([{ _tag: "Picos", picos: 5n }, { _tag: "Millis" }, { _tag: "Nanos", nanos: 5 }, undefined])(
  "refuses a Duration whose inner form is %o",
  (value) => {
    const duration = Object.create(Object.getPrototypeOf(Duration.zero), { value: { value } })
    expect(Effect.runSync(Effect.flip(TimeValue.fromDuration(duration)))._tag).toBe("InvalidTimeError")
  }
)

describe.each(BOTH_CLOCKS)("inside a millisecond, on %s", (_, run) => {
  it("the wall clock shows the whole millisecond, and the monotonic one its microseconds", () =>
    run({}, function* () {
      yield* TestTime.advance("1500 micros")
      expect([yield* SystemClock.now, yield* SystemClock.monotonic]).toEqual([epoch(1000), span(1500)])
    }))

  it.each([
    ["sleepUntil", SystemClock.sleepUntil],
    ["deadline", (at) => Effect.flip(SystemClock.deadline(Effect.never, at))],
    ["a budget's deadline", (at) => Effect.flip(TimeBudget.deadline(Effect.never, at))]
  ])("%s ends at the next whole one", (_, wait) =>
    run({}, function* () {
      yield* TestTime.advance("300 micros")
      yield* TestTime.run(wait(epoch(5001)))
      expect(yield* SystemClock.now).toEqual(epoch(6000))
    })
  )
})
