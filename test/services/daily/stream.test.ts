import { countingSleeps, fork, outcome, testClock } from "#major"
import { Clock, Effect, Fiber, Layer, Schedule, Stream } from "effect"
import { Daily, SystemClock, TimeOfDay, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import fc from "fast-check"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { invalidError } from "../../support/forms.js"
import { forAll, instant } from "../../support/models.js"
import { BOTH_CLOCKS, isoOf, simulated, watching } from "../../support/simulated.js"

const zone = "Europe/Berlin"
const time = TimeOfDay.parseUnsafe

it("runs once a day through clock changes, at times finer than a millisecond too", () =>
  simulated({ now: "2026-03-27T12:00:00Z", zone }, function* () {
    const runs: Array<string> = []
    const job = Effect.map(SystemClock.timeOfDay, (now) => runs.push(TimeOfDay.format(now)))
    yield* fork(Daily.run(job, ["02:30", "11:00:00.0005"]))
    yield* TestTime.advance("2 days")
    expect(runs).toEqual(["02:30:00", "11:00:00.001", "03:30:00", "11:00:00.001"])
  }))

it("runs once on real timers, which may fire early", async () => {
  const program = Effect.gen(function* () {
    const now = yield* SystemClock.timeOfDay
    const times = Array.from({ length: 10 }, (_, index) => TimeOfDay.add(now, TimeValue.millis(200 + 20 * index)))
    const named: Array<unknown> = []
    yield* Stream.runForEach(Stream.take(Daily.stream(times), 10), (at) => Effect.sync(() => named.push(isoOf(at))))
    return named
  })
  const named = await Effect.runPromise(Effect.provide(program, SystemClock.layerWith({ zone: "UTC" })))
  expect(new Set(named).size).toBe(10)
})

it.each([
  ["Schedule.cron", Effect.schedule(Effect.void, Schedule.cron("30 2 * * *", zone))],
  ["Daily.run", Daily.run(Effect.void, "02:30")],
  ["Daily.stream", Stream.runDrain(Daily.stream(time("02:30")))]
])("%s sleeps once a day under Effect's TestClock", async (_, job: any) => {
  const program = Effect.gen(function* () {
    const counter = { sleeps: 0 }
    yield* fork(Effect.flatMap(Clock.clockWith(Effect.succeed), (clock) => countingSleeps(job, clock, counter)))
    yield* testClock.adjust("10 days")
    return counter.sleeps
  })
  const layer = Layer.provideMerge(SystemClock.layerWith({ zone }), testClock.layer as any)
  expect(await Effect.runPromise(Effect.provide(program, layer) as any)).toBe(11)
})

it("finds the occurrences on either side of an instant, as Temporal does", () => {
  const zones = fc.constantFrom(zone, "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia")
  const days = fc.constantFrom("2011-12-30", "2018-02-17", "2018-11-04", "2026-03-29", "2026-10-03", "2026-10-25")
  const anyTime = fc.constantFrom("00:00", "00:30", "02:15", "12:00", "23:30")
  forAll(
    [zones, days, fc.integer({ min: -96, max: 192 }), anyTime, fc.integer({ min: 0, max: 7 })],
    (zone, day, quarters, text, weekday) => {
      const at = Date.parse(day) + quarters * 900_000
      const all = Array.from({ length: 25 }, (_, index) => Temporal.PlainDate.from(day).add({ days: index - 12 }))
        .filter((date) => weekday === 0 || date.dayOfWeek === weekday)
        .map((date) => date.toZonedDateTime({ timeZone: zone, plainTime: text }).epochMilliseconds)
      const options: any = {
        zone,
        weekdays: weekday ? [weekday] : undefined,
        before: new Date(at),
        after: new Date(at)
      }
      const found = Effect.all([Daily.previous(time(text), options), Daily.next(time(text), options)])
      expect(outcome(Effect.provide(found, SystemClock.layer)).map((at) => at.epochMilliseconds)).toEqual([
        Math.max(...all.filter((one) => one <= at)),
        Math.min(...all.filter((one) => one > at))
      ])
    },
    300
  )
})

it("names an option that is no instant", () =>
  simulated({}, function* () {
    const bad: any = "yesterday"
    expect(yield* Effect.flip(Daily.next(TimeOfDay.noon, { after: bad }))).toMatchObject(invalidError("after", "Date"))
    expect(yield* Effect.flip(Daily.previous(TimeOfDay.noon, { before: bad }))).toMatchObject(
      invalidError("before", "Date")
    )
    expect(yield* Effect.flip(Stream.runDrain(Daily.stream(TimeOfDay.noon, { since: bad })))).toMatchObject(
      invalidError("since", "Date")
    )
  }))

describe.each(BOTH_CLOCKS)("a stream on %s", (_, run) => {
  const days = (values: Array<string>) => values.map((value) => value.slice(0, 10))

  it("catches up with no gap, however slow the consumer, and then goes on live", () =>
    run({ now: "2026-07-04T11:00:00Z", zone: "UTC" }, function* () {
      const stream = Daily.stream(TimeOfDay.noon, { since: instant("2026-07-01T12:00:00Z") })
      const { values } = yield* watching(Stream.tap(stream, () => Effect.sleep("2 hours")))
      yield* TestTime.advance("28 hours")
      expect(days(values)).toEqual(["2026-07-02", "2026-07-03", "2026-07-04", "2026-07-05"])
    }))

  it("gives an occurrence at which it restarts exactly", () =>
    run({ now: "2026-07-02T12:00:00Z", zone: "UTC" }, function* () {
      const { values } = yield* watching(Daily.stream(TimeOfDay.noon, { since: new Date("2026-07-01T12:00Z") }))
      yield* TestTime.advance("1 hour")
      expect(days(values)).toEqual(["2026-07-02"])
    }))

  it("gives nothing up to since after the clock is stepped back to before it", () =>
    run({ now: "2026-07-03T00:00:00Z", zone: "UTC" }, function* () {
      const { values } = yield* watching(Daily.stream(TimeOfDay.noon, { since: new Date("2026-07-02T12:00Z") }))
      yield* TestTime.advance("1 minute")
      yield* TestTime.setWall("2026-07-02T11:00:00Z")
      yield* TestTime.advance("26 hours")
      expect(days(values)).toEqual(["2026-07-03"])
    }))

  it("gives nothing up to a since that lies ahead", () =>
    run({ now: "2026-07-01T00:00:00Z", zone: "UTC" }, function* () {
      const fiber = yield* fork(
        Stream.runCollect(Stream.take(Daily.stream(TimeOfDay.noon, { since: new Date("2026-07-02T12:00Z") }), 1))
      )
      yield* TestTime.advance("3 days")
      expect([...(yield* Fiber.join(fiber))].map(isoOf)).toEqual(["2026-07-03T12:00:00Z"])
    }))

  it("goes on after a clock that was a year ahead is corrected", () =>
    run({ now: "2027-07-01T00:00:00Z", zone: "UTC" }, function* () {
      const { values } = yield* watching(Daily.stream(TimeOfDay.noon))
      yield* TestTime.advance("1 day")
      yield* TestTime.setWall("2026-07-01T00:00:00Z")
      yield* TestTime.advance("2 days")
      expect(days(values)).toEqual(["2027-07-01", "2026-07-01", "2026-07-02"])
    }))

  it("leaves out, after steps back, exactly those that it has given", () =>
    run({ now: "2026-07-03T00:00:00Z", zone: "UTC" }, function* () {
      const { values } = yield* watching(Daily.stream(TimeOfDay.noon))
      yield* TestTime.advance("2 days")
      yield* TestTime.setWall("2026-07-02T00:00:00Z")
      yield* TestTime.advance("4 days")
      yield* TestTime.setWall("2026-07-01T00:00:00Z")
      yield* TestTime.advance("6 days")
      expect(days(values).map((day) => Number(day.slice(8)))).toEqual([3, 4, 2, 5, 1, 6])
    }))

  it("remembers more than 64 occurrences in a row, since they are one range", () =>
    run({ now: "2026-07-01T00:00:00Z", zone: "UTC" }, function* () {
      const everyMinute = Array.from({ length: 70 }, (_, minutes) =>
        TimeOfDay.add(TimeOfDay.noon, TimeValue.minutes(minutes))
      )
      const { values } = yield* watching(Daily.stream(everyMinute))
      yield* TestTime.advance("14 hours")
      yield* TestTime.setWall("2026-07-01T11:00:00Z")
      yield* TestTime.advance("3 hours")
      expect([values.length, new Set(values).size]).toEqual([70, 70])
    }))
})

it("a stream forgets what it gave before its last 64 jumps", () =>
  simulated({ now: "2026-01-01T11:00:00Z", zone: "UTC" }, function* () {
    const { values } = yield* watching(Daily.stream(TimeOfDay.noon))
    const giveOn = (day: number) =>
      Effect.andThen(TestTime.setWall(new Date(Date.UTC(2026, 0, day, 11))), TestTime.advance("2 hours"))
    // Going back by two days each time leaves a gap between any two occurrences.
    for (let jump = 0; jump <= 64; jump++) yield* giveOn(-2 * jump)
    expect(values.length).toBe(65)
    yield* giveOn(-1)
    yield* TestTime.advance("1 day")
    expect([values[0], values.at(-1)]).toEqual(["2025-12-31T12:00:00Z", "2025-12-31T12:00:00Z"])
  }))

it("gives the next day's 00:15 before a 23:30 that a DST gap has moved past it", () =>
  simulated({ now: "2026-03-28T12:00:00Z", zone: "America/Nuuk" }, function* () {
    const both = Stream.take(Daily.stream([time("23:30"), time("00:15")]), 2)
    const expected = ["2026-03-29T00:15", "2026-03-28T23:30"].map((local) =>
      Temporal.PlainDateTime.from(local).toZonedDateTime("America/Nuuk").toInstant().toString()
    )
    expect([...(yield* TestTime.run(Stream.runCollect(both)))].map(isoOf)).toEqual(expected)
  }))

it("once time has ended, sleepUntil fails", () =>
  simulated({}, function* () {
    yield* TestTime.advance(Infinity)
    expect(yield* Effect.flip(Daily.sleepUntil("12:00"))).toMatchObject({ field: "now" })
  }))

it.each([
  ["25:00", {}, "time"],
  [5, {}, "time"],
  ["12:00", { weekdays: [] }, "weekdays"],
  ["12:00", { weekdays: ["moonday"] }, "weekdays"],
  ["12:00", { disambiguation: "first" }, "disambiguation"]
])("next of %j with %j names what is wrong", (given: any, options: any, field) =>
  simulated({}, function* () {
    expect(yield* Effect.flip(Daily.next(given, options))).toMatchObject({ field })
  })
)
