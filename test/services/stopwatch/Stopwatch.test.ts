import { major, yieldNow } from "#major"
import { Clock, Effect } from "effect"
import { Stopwatch, SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { span } from "../../support/models.js"
import { BOTH_CLOCKS } from "../../support/simulated.js"

describe.each(BOTH_CLOCKS)("on %s", (_, run) => {
  const berlin = { now: "2026-03-28T22:30:00Z", zone: "Europe/Berlin" }

  it("is right over midnight, a clock change, 25 hours and steps of the wall clock", () =>
    run(berlin, function* () {
      const watch = yield* Stopwatch.start
      yield* TestTime.advance("25 hours")
      for (const step of ["-3 days", "7 days"] as const) {
        yield* TestTime.stepWall(step)
        expect(yield* watch.elapsed).toEqual(span(25 * 36e8))
      }
    }))

  it("laps, pauses, resumes and restarts", () =>
    run(berlin, function* () {
      const watch = yield* Stopwatch.start
      const steps = [
        ["lap", span(1)],
        ["lap", span(1)],
        ["resume", undefined],
        ["pause", undefined],
        ["isRunning", false],
        ["pause", undefined],
        ["elapsed", span(4)],
        ["resume", undefined],
        ["lap", span(3)],
        ["restart", span(6)],
        ["lap", span(1)],
        ["pause", undefined],
        ["restart", span(2)],
        ["isRunning", true],
        ["elapsed", span(2)]
      ] as const
      for (const [action, expected] of steps) {
        yield* TestTime.advance("1 micro")
        expect([action, yield* watch[action]]).toEqual([action, expected])
      }
    }))

  it("times an Effect, and passes on its failure", () =>
    run(berlin, function* () {
      expect(yield* Stopwatch.timed(Effect.as(TestTime.advance(2), "done"))).toEqual([span(2000), "done"])
      expect(yield* Effect.flip(Stopwatch.timed(Effect.fail("no")))).toBe("no")
    }))
})

it("loses no time to 1,000 fibers that restart one watch, even when their readings arrive out of order", async () => {
  let micros = 0
  const monotonic = Effect.suspend(() => {
    const reading = span(micros)
    micros += 7
    return micros % 3 === 0 ? Effect.as(yieldNow, reading) : Effect.succeed(reading)
  })
  const readings = await Effect.gen(function* () {
    const watch = yield* Stopwatch.start
    const restarts = yield* Effect.all(Array(1000).fill(watch.restart), { concurrency: "unbounded" })
    return [...restarts, yield* watch.elapsed].map(TimeValue.toMicros)
  }).pipe(
    Effect.provide(Stopwatch.layer),
    Effect.provideService(SystemClock.SystemClock, { monotonic } as any),
    Effect.runPromise
  )
  expect(readings.reduce((a, b) => a + b)).toBe(7n * 1001n)
  expect(readings.filter((reading) => reading < 0n)).toEqual([])
})

it("times an Effect on a Clock that is no test's, to the microsecond, and never below zero", async () => {
  const readings = [5_000n, 2_007_600n, 9_000n, 1_000n]
  const steady = () => readings.shift()
  const took = await Clock.clockWith((real) => {
    const own = Object.create(real, {
      monotonicTimeNanosUnsafe: { value: steady },
      unsafeCurrentTimeNanos: { value: steady }
    })
    const twice = Effect.all([Stopwatch.timed(Effect.succeed(1)), Stopwatch.timed(Effect.succeed(2))])
    return major === 4 ? Effect.provideService(twice, Clock.Clock, own) : (Effect as any).withClock(twice, own)
  }).pipe(Effect.provide(Stopwatch.layer), Effect.runPromise)
  expect(took).toEqual([
    [span(2003), 1],
    [span(0), 2]
  ])
})
