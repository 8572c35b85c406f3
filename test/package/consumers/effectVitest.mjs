// Run by @effect/vitest in a new project, on either major.
import { expect, it } from "@effect/vitest"
import { Context, DateTime, Effect, Fiber, Layer } from "effect"
import { Daily, Instant, Stopwatch, SystemClock, TimeOfDay } from "effect-time"
import { TestTime } from "effect-time/testing"
import { TestClock } from "effect/testing"
import { readFile } from "node:fs/promises"

const effect = { ...Effect }
const fork = effect.forkChild ?? effect.fork
const Job = ({ ...Context }.GenericTag ?? Context.Service)("Job")
const epochMillis = Effect.map(DateTime.now, DateTime.toEpochMillis)

const oneClock = (advance) =>
  Effect.gen(function* () {
    const start = yield* epochMillis
    const sleeper = yield* fork(Effect.andThen(Effect.sleep("1 minute"), epochMillis))
    yield* advance("1 hour")
    expect([yield* Fiber.join(sleeper), yield* epochMillis]).toEqual([start + 60_000, start + 3_600_000])
    expect((yield* SystemClock.now).epochMilliseconds).toBe(start + 3_600_000)
  })

it.effect("the live layers run on the runner's TestClock", () =>
  Effect.provide(oneClock(TestClock.adjust), Layer.merge(SystemClock.layer, Stopwatch.layer))
)

it.effect("Daily waits on the runner's TestClock", () =>
  Effect.gen(function* () {
    const fiber = yield* fork(Daily.sleepUntil(TimeOfDay.noon, { weekdays: ["wednesday"] }))
    yield* TestClock.adjust("7 days")
    expect(yield* Fiber.join(fiber)).toEqual(Instant.makeUnsafe(new Date(6.5 * 864e5)))
  }).pipe(Effect.provide(SystemClock.layerWith({ zone: "UTC" })))
)

it.effect("TestTime takes the place of the runner's clock", () =>
  Effect.provide(oneClock(TestTime.advance), TestTime.layer({ now: "2026-01-01T00:00Z" }))
)

it.effect("TestTime waits for promises", () =>
  Effect.gen(function* () {
    const fiber = yield* fork(
      Effect.promise(async () => {}).pipe(Effect.andThen(Effect.sleep(1000)), Effect.andThen(epochMillis))
    )
    yield* TestTime.advance("1 hour")
    expect(yield* Fiber.join(fiber)).toBe(1000)
  }).pipe(Effect.provide(TestTime.layer()))
)

it.effect("TestTime.run moves the clock, and keeps it still for real I/O", () =>
  Effect.gen(function* () {
    const read = Effect.timeout(
      Effect.promise(() => readFile("package.json")),
      1
    )
    expect(yield* TestTime.run(Effect.all([read, Effect.sleep("1 day"), epochMillis]))).toContain(864e5)
    yield* fork(Effect.sleep(10))
    yield* TestTime.stall(5)
    expect(yield* TestTime.sleeps).toEqual([Instant.makeUnsafe(new Date(864e5 + 10))])
    expect((yield* TestTime.advanceToNext).value).toEqual(Instant.makeUnsafe(new Date(864e5 + 10)))
  }).pipe(Effect.provide(TestTime.layer()))
)

const Time = TestTime.layer({ now: "2026-01-01T00:00Z" })
const job = Layer.effect(Job, SystemClock.SystemClock)

for (const [name, layer] of [
  ["provideMerge", Layer.provideMerge(job, Time)],
  ["a layer value that stands twice", Layer.mergeAll(Layer.provide(job, Time), Time)]
]) {
  it.layer(layer)(name, (it) => {
    it.effect("is one clock", () => oneClock(TestTime.advance))
    it.effect("is moved by TestClock.adjust", () => oneClock(TestClock.adjust))
    it.effect("is the job's clock", () =>
      Effect.gen(function* () {
        expect(yield* (yield* Job).now).toEqual(Instant.parseUnsafe("2026-01-01T02:00Z"))
      })
    )
  })
}
