// The clock beside a service of the user's own, another copy of the library, and the tools of a test.
import { testClock } from "#major"
import { DateTime, Effect, Option, Stream } from "effect"
import { Stopwatch, SystemClock, TimeBudget, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, expect, it, vi } from "vitest"
import { slackMillisOf } from "../../../src/internal/services/clock/testClocks.js"
import { simulationKey } from "../../../src/internal/services/simulated/simulation.js"
import { simulated, watching } from "../../support/simulated.js"

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

it("the services have the keys by which another copy of the library finds them", () =>
  expect([SystemClock.SystemClock, Stopwatch.Stopwatch, simulationKey].map(({ key }: any) => key)).toEqual([
    "effect-time/SystemClock",
    "effect-time/Stopwatch",
    "effect-time/TestTime"
  ]))

it("sleepUntil works on a service that has only the three readings", () =>
  simulated({}, function* () {
    const { now, monotonic, zone } = yield* SystemClock.SystemClock
    const wait = Effect.andThen(SystemClock.sleepUntil(new Date(70_000)), SystemClock.now)
    const woke = yield* TestTime.run(Effect.provideService(wait, SystemClock.SystemClock, { now, monotonic, zone }))
    expect(woke).toEqual(TimeValue.seconds(70))
  }))

it("layerCurrentZone keeps the zone that it was built in, for a caller that has none", () => {
  const inTokyo = Effect.provideService(
    DateTime.CurrentTimeZone,
    Option.getOrThrow(DateTime.zoneMakeNamed("Asia/Tokyo"))
  )
  const clock = Effect.runSync(inTokyo(Effect.provide(SystemClock.SystemClock, SystemClock.layerCurrentZone)))
  expect(Effect.runSync(clock.zone)).toBe("Asia/Tokyo")
})

it("the machine's zone keeps its name in summer and in winter", () =>
  Effect.gen(function* () {
    vi.stubEnv("TZ", "Australia/Sydney")
    for (let month = 0; month < 12; month++) {
      yield* testClock.setTime(Date.UTC(2026, month, 15))
      expect(yield* SystemClock.zone).toBe("Australia/Sydney")
    }
  }).pipe(Effect.provide(SystemClock.layer), Effect.provide(testClock.layer), Effect.runPromise))

it("only real timers are allowed to fire early", () => {
  const [real, test]: any = [{}, { adjust: () => {} }]
  expect([slackMillisOf(real), slackMillisOf(test)]).toEqual([2, 0])
  vi.spyOn(globalThis, "setTimeout")
  expect(slackMillisOf(real)).toBe(0)
})

it("after a stall, ticks gives the last boundary that has passed", () =>
  simulated({}, function* () {
    const { values } = yield* watching(Stream.take(SystemClock.ticks("1 minute"), 1))
    yield* TestTime.stall("210 seconds")
    expect(values).toEqual(["1970-01-01T00:03:00Z"])
  }))

it("an infinite within under a finite one keeps the outer budget", () =>
  simulated({}, function* () {
    const left = yield* TimeBudget.within(TimeBudget.within(TimeBudget.remaining, Infinity), "2s")
    expect(left).toEqual(Option.some(TimeValue.seconds(2)))
  }))
