// The live services on a Clock whose every reading the test sets. It is no TestClock, so they take it for the machine's.
import { Clock, Duration, Effect, Layer } from "effect"
import { Stopwatch, SystemClock, TimeOfDay, TimeValue } from "effect-time"
import { expect, it } from "vitest"

const scripted = (body: (readings) => Generator<any, any, any>) => {
  const readings = {
    wallMillis: 0,
    monotonicMicros: 0,
    sleeps: [] as Array<number>,
    slept: [] as Array<number>
  }
  const clock: any = {
    currentTimeMillisUnsafe: () => readings.wallMillis,
    monotonicTimeNanosUnsafe: () => BigInt(readings.monotonicMicros) * 1000n,
    // Each sleep takes the next number of microseconds in `sleeps`.
    sleep: (duration) =>
      Effect.sync(() => {
        readings.slept.push(Duration.toMillis(duration))
        readings.monotonicMicros += readings.sleeps.shift() ?? 0
      })
  }
  const program = Effect.gen(() => body(readings))
  return Effect.runPromise(
    Effect.provideService(
      Effect.provide(program, Layer.merge(SystemClock.layer, Stopwatch.layer)),
      Clock.Clock,
      clock
    ) as any
  )
}

it("counts only the steps forward of a monotonic reading that is set back", () =>
  scripted(function* (readings) {
    const seen: Array<bigint> = []
    for (readings.monotonicMicros of [100, 150, 20, 30]) seen.push(TimeValue.toMicros(yield* SystemClock.monotonic))
    expect(seen).toEqual([100n, 150n, 150n, 160n])
  }))

it.each([
  ["on time", [10_000], [10]],
  ["2 ms early", [8000, 1000, 1000], [10, 1, 1]],
  ["more than 2 ms early, as a fake one does", [7000], [10]],
  ["early, on a clock that then stands still", [9000, 0], [10, 1]]
])("sleeps for the rest if a timer fires %s", (_, sleeps, expected) =>
  scripted(function* (readings) {
    readings.sleeps = [...sleeps]
    yield* SystemClock.sleep("10ms")
    expect(readings.slept).toEqual(expected)
  })
)

it("sleeps a long span in timers of 24 days, and a span of zero in none", () =>
  scripted(function* (readings) {
    yield* SystemClock.sleep(0)
    yield* SystemClock.sleep("50 days")
    expect(readings.slept).toEqual([24, 24, 2].map((days) => days * 86_400_000))
  }))

it("gives the time of day in UTC and in a named zone", () =>
  scripted(function* (readings) {
    readings.wallMillis = Date.parse("2026-07-01T12:00Z")
    const times = [yield* SystemClock.timeOfDayUtc, yield* SystemClock.timeOfDayIn("Asia/Tokyo")]
    expect(times.map((time) => TimeOfDay.format(time))).toEqual(["12:00:00", "21:00:00"])
  }))
