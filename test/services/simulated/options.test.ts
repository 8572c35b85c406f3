// The edges of what the functions of TestTime take.
import { fork, testClock } from "#major"
import { Cause, Clock, DateTime, Duration, Effect, Equal, Fiber, Option } from "effect"
import { Instant, SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { invalidError } from "../../support/forms.js"
import { epoch } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

const defectOf = (effect) => Effect.map(Effect.exit(effect), (exit: any) => Cause.squash(exit.cause))

it.each([
  [{ idleFor: "-1s" }, invalidError("idleFor", "zero or more")],
  [{ stuckAfter: 0 }, invalidError("stuckAfter", "a span above zero")],
  [{ maxWakes: 1.5 }, invalidError("maxWakes", "a whole number")]
])("run refuses %j", (options, error) =>
  simulated({}, function* () {
    expect(yield* defectOf(TestTime.run(Effect.void, options))).toMatchObject(error)
  })
)

it("run takes no limit on wakes or on being stuck", () =>
  simulated({}, function* () {
    const nap = Effect.andThen(Effect.sleep("1 hour"), SystemClock.monotonic)
    expect(yield* TestTime.run(nap, { maxWakes: Infinity, stuckAfter: Infinity })).toEqual(TimeValue.hours(1))
  }))

it("run gives up before the first wake with maxWakes 0, and shows a time beyond the year 9999 in seconds", () =>
  simulated({ now: new Date(1e15) }, function* () {
    const { message } = yield* defectOf(TestTime.run(Effect.sleep(1), { maxWakes: 0 }))
    expect(message).toMatch(/gave up at \+033658-09-27T01:46:40Z, after 0 wakes/)
  }))

it("advance names its argument if that is no span", () =>
  simulated({}, function* () {
    expect(yield* Effect.flip(TestTime.advance("soon"))).toMatchObject({ _tag: "InvalidTimeError", field: "span" })
  }))

it.each([
  ["advance", TestTime.advance(Infinity)],
  ["TestClock.adjust", testClock.adjust(Duration.infinity)],
  ["TestClock.setTime", testClock.setTime(Infinity)]
])("after an infinite %s, finite sleeps end at once and an infinite one does not", (_, toTheEnd: any) =>
  simulated({}, function* () {
    const before = yield* fork(Effect.sleep("1 hour"))
    yield* toTheEnd
    yield* Fiber.join(before)
    yield* Effect.sleep("1 hour")
    expect(yield* SystemClock.now).toEqual(Instant.maxValue)

    let hasWoken = false
    const sleepForEver = Clock.clockWith((clock) => clock.sleep(Duration.infinity))
    const forEver = yield* fork(Effect.map(sleepForEver, () => (hasWoken = true)))
    expect([yield* TestTime.sleeps, hasWoken]).toEqual([[], false])
    yield* Fiber.interrupt(forEver)
  })
)

it("a sleep keeps its nanoseconds, and a time before 1970 is rounded down", () =>
  simulated({ now: epoch(-10) }, function* () {
    yield* TestTime.run(Effect.sleep(Duration.nanos(1500n)))
    expect([yield* Clock.currentTimeNanos, yield* SystemClock.now]).toEqual([-8500n, epoch(-1000)])
  }))

it("sleeps lists the sleepers in order, and advanceToNext goes to the first", () =>
  simulated({}, function* () {
    for (const seconds of [2, 3, 1, 2]) yield* fork(Effect.sleep(seconds * 1000))
    expect(yield* TestTime.sleeps).toEqual([1, 2, 2, 3].map((seconds) => epoch(seconds * 1e6)))
    expect(yield* TestTime.advanceToNext).toEqual(Option.some(epoch(1 * 1e6)))
  }))

it("two advances at once add up", () =>
  simulated({}, function* () {
    yield* fork(Effect.forever(Effect.sleep("10 minutes")))
    yield* Effect.all([TestTime.advance("1 hour"), TestTime.advance("2 hours")], { concurrency: 2 })
    expect(yield* SystemClock.monotonic).toEqual(TimeValue.hours(3))
  }))

it("setWall wakes a sleeper whose instant it passes", () =>
  simulated({}, function* () {
    const sleeper = yield* fork(Effect.andThen(SystemClock.sleepUntil(new Date("2026-01-01")), SystemClock.now))
    yield* TestTime.setWall("2026-07-01T00:00Z")
    expect(Instant.format(yield* Fiber.join(sleeper))).toBe("2026-07-01T00:00:00Z")
  }))

it.each([
  ["Asia/Tokyo", () => Option.getOrThrow(DateTime.zoneMakeNamed("Asia/Tokyo"))],
  ["+05:30", () => DateTime.zoneMakeOffset(19_800_000)]
])("after setZone to %s, CurrentTimeZone looks like Effect's own zone", (name, makeZone) =>
  simulated({}, function* () {
    const current = yield* DateTime.CurrentTimeZone
    yield* TestTime.setZone(name)
    const looks = (zone) => ({
      isZone: DateTime.isTimeZone(zone),
      fields: Object.entries(zone),
      prototype: Object.getPrototypeOf(zone),
      text: [zone.toString(), JSON.stringify(zone)],
      missing: Object.getOwnPropertyDescriptor(zone, "missing"),
      isEqual: Equal.equals(zone, makeZone())
    })
    expect(looks(current)).toEqual(looks(makeZone()))
    expect(yield* Effect.provide(SystemClock.zone, SystemClock.layer)).toBe(name)
  })
)
