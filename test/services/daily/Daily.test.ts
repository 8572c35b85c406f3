import { fork, outcome, testClock } from "#major"
import { DateTime, Effect, Fiber, Option, Stream } from "effect"
import { Daily, SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, describe, expect, it, vi } from "vitest"
import { invalidError } from "../../support/forms.js"
import { clock, epoch, instant, MAX_MICROS } from "../../support/models.js"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { BOTH_CLOCKS, isoOf, simulated, watching } from "../../support/simulated.js"
import { differencesAround, transitionsOf } from "../../calendar/transitions.js"

const halfPastTwo = clock(2, 30)
const at = (now, effect) => outcome(Effect.provide(effect, TestTime.layer({ now, zone: "Europe/Berlin" })))

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe("occurrences", () => {
  it.each([
    ["Australia/Lord_Howe", 2026],
    ["Pacific/Apia", 2011],
    ["America/Sao_Paulo", 2018],
    ["America/St_Johns", 2005],
    ["Pacific/Kwajalein", 1993],
    ["Africa/Monrovia", 1972]
  ])("agree with Temporal in %s in %i", (zone, year) => {
    const transitions = transitionsOf(zone).filter((transition) => transition.year === year)
    expect(transitions).not.toEqual([])
    expect(transitions.flatMap(differencesAround)).toEqual([])
  })

  it("agree with Temporal at a seeded sample of transitions", () => {
    const source = random(1)
    const sample = Array.from({ length: scaled(40) }, () =>
      transitionsOf(source.pick(Intl.supportedValuesOf("timeZone")))
    ).flatMap((all) => (all.length > 0 ? [source.pick(all)] : []))
    expect(sample.length).toBeGreaterThanOrEqual(scaled(16))
    expect(sample.flatMap(differencesAround)).toEqual([])
  })

  it.each([
    ["2026-07-01T12:00Z", ["wednesday"], "2026-07-08T00:30:00Z"],
    ["2026-07-01T12:00Z", [0], "2026-07-05T00:30:00Z"],
    ["2026-07-01T12:00Z", [7, "saturday"], "2026-07-04T00:30:00Z"],
    ["1969-07-01T12:00Z", [1], "1969-07-07T01:30:00Z"]
  ])("from %s keep to the weekdays %j", (now, weekdays: any, expected) => {
    expect(isoOf(at(now, Daily.next(halfPastTwo, { weekdays })))).toBe(expected)
  })

  it.each([
    ["2026-03-29", "skipped"],
    ["2026-10-25", "repeated"]
  ])("on %s are rejected as %s, on request", (date, reason) => {
    const error = at(`${date}T00:00+02:00`, Daily.next(halfPastTwo, { disambiguation: "reject" }))
    expect({ ...error }).toEqual({
      _tag: "TimeZoneError",
      zone: "Europe/Berlin",
      reason,
      localTime: `${date}T02:30:00`
    })
  })

  it.each([
    ["2:30", {}, "time"],
    [halfPastTwo, { weekdays: [] }, "weekdays"],
    [halfPastTwo, { weekdays: "monday" }, "weekdays"],
    ...[8, -1, 1.5, "mon", null].map((day) => [halfPastTwo, { weekdays: [day] }, "weekdays"]),
    [halfPastTwo, { disambiguation: "first" }, "disambiguation"]
  ])("refuse bad argument %#", (time, options: any, field) => {
    expect(at("2026-01-01T00:00Z", Daily.next(time, options))).toMatchObject(invalidError(field, ""))
  })

  it("do not go beyond the last instant", () => {
    expect(at(epoch(MAX_MICROS), Daily.next(halfPastTwo))).toMatchObject(invalidError("now", "100,000,000 days"))
  })

  it("refuse an unknown zone and an empty list of times", () => {
    expect(at("2026-01-01T00:00Z", Daily.next(halfPastTwo, { zone: "Nowhere" })).reason).toBe("unknown")
    expect(at("2026-01-01T00:00Z", Stream.runDrain(Daily.stream([])))).toMatchObject(
      invalidError("times", "at least one")
    )
  })
})

it("puts a time on a date", () => {
  expect(outcome(Daily.onDate(clock(0, 0, 0, 1, 2, 999), "0099-12-31", { zone: "+01:00" }))).toEqual(
    instant("0099-12-30T23:00:00Z", 1002)
  )
  for (const date of [
    "2026-02-29",
    "2026-01-01T00:00",
    { year: 2026, month: 13, day: 1 },
    { year: 2026.5, month: 1, day: 1 },
    { year: 1e6, month: 1, day: 1 },
    new Date(0),
    null
  ] as Array<any>) {
    expect(outcome(Daily.onDate(halfPastTwo, date, { zone: "UTC" }))).toMatchObject(invalidError("date", "calendar"))
  }
  expect(outcome(Daily.onDate(halfPastTwo, "2026-01-01", undefined as any))._tag).toBe("TimeZoneError")
})

it("takes a time from a Date, a DateTime or a TimeValue", () => {
  const utc = Option.getOrThrow(DateTime.make(0))
  const named = Option.getOrThrow(DateTime.setZoneNamed(utc, "Asia/Tokyo"))
  const times = [
    Daily.timeOfDayAt(utc),
    Daily.timeOfDayAt(named),
    Daily.timeOfDayAt(DateTime.setZoneOffset(utc, -9e6)),
    Daily.timeOfDayAt(named, "+01:00"),
    Daily.timeOfDayAt(new Date(1), "UTC"),
    Daily.timeOfDayAt(epoch(1), "UTC")
  ]
  expect(times.map(outcome)).toEqual([
    clock(0),
    clock(9),
    clock(21, 30),
    clock(1),
    clock(0, 0, 0, 1),
    clock(0, 0, 0, 0, 1)
  ])
  expect(
    [Daily.timeOfDayAt(new Date(0) as any), Daily.timeOfDayAt(new Date(NaN), "UTC")].map(
      (effect) => outcome(effect)._tag
    )
  ).toEqual(["TimeZoneError", "InvalidTimeError"])
})

describe("stream", () => {
  const start = (time) => watching(Daily.stream(time))

  it("fires once on each day of a year", () =>
    simulated({ now: "2026-01-01T00:00Z", zone: "Europe/Berlin" }, function* () {
      const { times } = yield* start(halfPastTwo)
      yield* TestTime.advance("365 days")
      expect([times.length, new Set(times.map((time) => time.slice(0, 10))).size]).toEqual([365, 365])
      expect(times).toEqual(
        expect.arrayContaining([
          "2026-03-29T01:30:00Z",
          "2026-03-30T00:30:00Z",
          "2026-10-25T00:30:00Z",
          "2026-10-26T01:30:00Z"
        ])
      )
    }))

  describe.each(BOTH_CLOCKS)("on %s", (_, run) => {
    const midnight = { now: "2026-01-01T00:00Z", zone: "UTC" }

    it("is not early after a step back, and does not fire twice", () =>
      run(midnight, function* () {
        const { times } = yield* start(halfPastTwo)
        yield* TestTime.stepWall("-1 hour")
        yield* TestTime.advance("4 hours")
        yield* TestTime.stepWall("-2 hours")
        yield* TestTime.advance("26 hours")
        expect(times).toEqual(["2026-01-01T02:30:00Z", "2026-01-02T02:30:00Z"])
      }))

    it("is on time after a step towards it", () =>
      run(midnight, function* () {
        const { times } = yield* start(halfPastTwo)
        yield* TestTime.stepWall("8963 seconds")
        yield* TestTime.advance("1 hour")
        expect(times).toEqual(["2026-01-01T02:30:00Z"])
      }))

    it("fires once, within 30 seconds, after sleeping through a week", () =>
      run(midnight, function* () {
        const { times } = yield* start(halfPastTwo)
        yield* TestTime.stepWall("7 days")
        yield* TestTime.advance("30 seconds")
        expect(times).toHaveLength(1)
        yield* TestTime.advance("3 hours")
        expect(times.slice(1)).toEqual(["2026-01-08T02:30:00Z"])
      }))
  })

  it("follows the clock into another zone", () =>
    simulated({ now: "2026-01-01T00:00Z", zone: "UTC" }, function* () {
      const { times } = yield* start(halfPastTwo)
      yield* TestTime.setZone("Asia/Tokyo")
      yield* TestTime.advance("1 day")
      // In Tokyo, 02:30 of the first has passed.
      expect(times).toEqual(["2026-01-01T00:00:00Z", "2026-01-01T17:30:00Z"])
    }))
})

it("merges several times, and gives an instant that two of them share once", () =>
  simulated({ now: "2026-03-28T12:00Z", zone: "Europe/Berlin" }, function* () {
    const { values } = yield* watching(Daily.stream([clock(3, 30), halfPastTwo, clock(3)]))
    yield* TestTime.advance("1 day")
    expect(values).toEqual(["2026-03-29T01:00:00Z", "2026-03-29T01:30:00Z"])
  }))

it("is driven by Effect's TestClock", () =>
  Effect.gen(function* () {
    const sleeper = yield* fork(Daily.sleepUntil(clock(0, 3)))
    yield* testClock.adjust("3 minutes")
    expect(yield* Fiber.join(sleeper)).toEqual(epoch(180e6))
  }).pipe(Effect.provide(SystemClock.layerWith({ zone: "UTC" })), Effect.provide(testClock.layer), Effect.runPromise))

it("sets one timer each 30 seconds through a repeated hour, and leaves none when interrupted", async () => {
  vi.useFakeTimers({ now: new Date("2026-10-25T00:00:00Z"), toFake: ["setTimeout", "clearTimeout", "Date"] })
  const timers = vi.spyOn(globalThis, "setTimeout")
  const fiber = Effect.runFork(
    Effect.provide(Daily.sleepUntil(clock(4)), SystemClock.layerWith({ zone: "Europe/Berlin" }))
  )
  await vi.advanceTimersByTimeAsync(2 * 36e5)
  expect([timers.mock.calls.length, vi.getTimerCount()]).toEqual([241, 1])
  await Effect.runPromise(Fiber.interrupt(fiber))
  expect(vi.getTimerCount()).toBe(0)
  timers.mockRestore()
})
