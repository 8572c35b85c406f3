import { fork, outcome, timeoutTag } from "#major"
import { Clock, DateTime, Duration, Effect, Exit, Fiber, Layer } from "effect"
import { Stopwatch, SystemClock, TimeBudget, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, describe, expect, it, vi } from "vitest"
import { epoch, instant } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

afterEach(() => void vi.useRealTimers())

const WAITS: Array<any> = [
  ["Effect.sleep", (span) => Effect.sleep(span)],
  ["SystemClock.sleep", SystemClock.sleep],
  ["TimeBudget.timeout", (span) => Effect.flip(TimeBudget.timeout(Effect.never, span))]
]

describe.each(WAITS)("%s", (_, wait) => {
  it.each([
    ["all", undefined],
    ["only the timers", { toFake: ["setTimeout", "clearTimeout"] }]
  ])("fires on time with %s faked", async (_, options: any) => {
    vi.useFakeTimers(options)
    for (const millis of [1, 300_000]) {
      let woke = false
      Effect.runFork(
        Effect.provide(
          Effect.map(wait(millis), () => (woke = true)),
          SystemClock.layer
        ) as any
      )
      await vi.advanceTimersByTimeAsync(millis - 1)
      expect(woke).toBe(false)
      await vi.advanceTimersByTimeAsync(1)
      await vi.advanceTimersByTimeAsync(0)
      expect(woke).toBe(true)
    }
  })

  it("fires under a clock that stands still", async () => {
    const still = Effect.succeed(TimeValue.zero)
    const stopped = { now: still, monotonic: still, zone: Effect.succeed("UTC") }
    const exit = await Effect.runPromiseExit(Effect.provideService(wait(2), SystemClock.SystemClock, stopped) as any)
    expect(Exit.isSuccess(exit)).toBe(true)
  })
})

it("never sleeps less than it was asked to on real timers", async () => {
  const sleeps = Effect.replicateEffect(Stopwatch.timed(SystemClock.sleep("1500 micros")), 100)
  const took = await Effect.runPromise(Effect.provide(sleeps, Layer.merge(SystemClock.layer, Stopwatch.layer)))
  expect(took.filter(([span]) => TimeValue.toMillis(span) < 1.5)).toEqual([])
})

it.each([true, false])("reads exactly what setSystemTime set (fake timers: %s)", (withTimers) => {
  if (withTimers) vi.useFakeTimers()
  vi.setSystemTime("2026-03-29T00:30:00.123Z")
  const read = Effect.all([SystemClock.now, Effect.map(Clock.currentTimeMillis, (millis) => epoch(millis * 1000))])
  for (let count = 0; count < 500; count++)
    expect(outcome(Effect.provide(read, SystemClock.layer))).toEqual(Array(2).fill(instant("2026-03-29T00:30:00.123Z")))
})

it("takes any span and any instant", () =>
  simulated({}, function* () {
    const dateTime = DateTime.add(yield* DateTime.now, { seconds: 9 })
    const tagOf = (limited) => Effect.map(Effect.flip(limited), (error: any) => expect(error._tag).toBe(timeoutTag))
    const waits = [
      SystemClock.sleep("5 minutes"),
      SystemClock.sleep(-Infinity),
      tagOf(Effect.never.pipe(TimeBudget.timeout(Duration.seconds(3)))),
      tagOf(SystemClock.deadline(Effect.never, new Date(7000))),
      SystemClock.sleepUntil(dateTime)
    ]
    const fiber = yield* fork(
      Effect.forEach(waits, (one) => Effect.andThen(one, Clock.currentTimeMillis), { concurrency: 5 })
    )
    yield* TestTime.advance("1 hour")
    expect(yield* Fiber.join(fiber)).toEqual([300_000, 0, 3000, 7000, 9000])
  }))

it.each([
  SystemClock.sleep("soon" as any),
  TimeBudget.timeout(Effect.void, NaN),
  SystemClock.deadline(Effect.void, new Date(NaN))
])("makes a defect of an argument that is no span or instant: %#", (effect) => {
  expect(() => outcome(Effect.provide(effect as any, SystemClock.layer))).toThrow(
    /Invalid (span|instant) .*expected (a TimeValue|a span|an Instant)/
  )
})
