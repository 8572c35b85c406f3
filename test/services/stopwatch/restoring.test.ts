import { fork, outcome } from "#major"
import { Effect, Exit, Fiber } from "effect"
import { Stopwatch, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { simulated } from "../../support/simulated.js"

const minutes = (reading) => Effect.map(reading, TimeValue.toMinutes)

it("restores a paused watch, which then works as any other", () =>
  simulated({}, function* () {
    const watch = yield* Stopwatch.startWith({ elapsed: "25 min", paused: true })
    yield* TestTime.advance("1h")
    expect([yield* minutes(watch.elapsed), yield* watch.isRunning]).toEqual([25, false])
    yield* watch.resume
    yield* TestTime.advance("5m")
    expect(yield* Effect.forEach([watch.lap, watch.elapsed, watch.restart, watch.elapsed], minutes)).toEqual([
      5, 30, 30, 0
    ])
  }))

it("restores a paused watch to the microsecond on the machine's clock", () => {
  const restored = Effect.flatMap(Stopwatch.startWith({ elapsed: "1s", paused: true }), (watch) => watch.elapsed)
  expect(Effect.runSync(Effect.provide(restored, Stopwatch.layer))).toEqual(TimeValue.seconds(1))
})

it.each([
  [{ elapsed: -1 }, "elapsed"],
  [{ elapsed: "Infinity" }, "elapsed"],
  [{ paused: "no" }, "paused"],
  [{ elapsd: 5 }, "options"]
])("refuses to restore %j", (options: any, field) => {
  expect(outcome(Effect.provide(Stopwatch.startWith(options), Stopwatch.layer)).field).toBe(field)
})

it("measures success, failure, a defect and interruption, and keeps the outcome", () =>
  simulated({}, function* () {
    for (const ending of [Effect.succeed(1), Effect.fail(2), Effect.die(3), Effect.never] as Array<any>) {
      const reports: Array<unknown> = []
      const report = (took, exit) => Effect.sync(() => reports.push([TimeValue.toMinutes(took), exit._tag]))
      const fiber = yield* fork(Stopwatch.measure(Effect.andThen(Effect.sleep("2 minutes"), ending), report))
      yield* TestTime.advance("3m")
      yield* Fiber.interrupt(fiber)
      const exit = yield* Fiber.await(fiber)
      if (ending !== Effect.never) expect(exit).toEqual(yield* Effect.exit(ending))
      expect(reports).toEqual([[ending === Effect.never ? 3 : 2, Exit.isSuccess(exit) ? "Success" : "Failure"]])
    }
  }))

it("needs no more of a service than start", () => {
  const own = { start: Effect.succeed({ elapsed: Effect.succeed(TimeValue.minutes(7)) }) } as any
  let took
  const program = Stopwatch.measure(
    Effect.flatMap(Stopwatch.startWith({ elapsed: "1m" }), (watch) => minutes(watch.elapsed)),
    (span) => Effect.sync(() => (took = span))
  )
  expect([Effect.runSync(Effect.provideService(program, Stopwatch.Stopwatch, own)), took]).toEqual([
    8,
    TimeValue.minutes(7)
  ])
})
