import { fork, major, outcome, testClock, yieldNow } from "#major"
import { Clock, Duration, Effect, Fiber } from "effect"
import { SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it, vi } from "vitest"
import { invalidError } from "../../support/forms.js"
import { epoch, epochMicros, instant, span } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

it.each([
  [undefined, epoch(0)],
  ["2026-03-29T02:30:00.000001+02:00", instant("2026-03-29T00:30:00Z"), 1000n],
  [new Date(-1), epoch(-1000)],
  [epoch(-1), epoch(-1000), 999_000n]
])("starts at %s, in Effect's Clock too", (now, expected, rest = 0n) =>
  simulated({ now }, function* () {
    expect([yield* SystemClock.now, yield* SystemClock.zone]).toEqual([expected, "UTC"])
    expect((yield* Clock.currentTimeNanos) - epochMicros(expected) * 1000n).toBe(rest)
    expect(yield* Clock.currentTimeMillis).toBe(expected.epochMilliseconds)
  })
)

it("refuses what is no instant or span", () =>
  simulated({}, function* () {
    expect((yield* Effect.flip(TestTime.setWall("2026-03-29T00:30:00"))).expected).toContain("an offset")
    for (const now of [new Date(NaN), 5, null] as Array<any>)
      expect(yield* Effect.flip(TestTime.setWall(now))).toMatchObject(invalidError("instant", "a valid Date"))
    expect(yield* Effect.flip(TestTime.advance("-1 micro"))).toMatchObject(invalidError("span", "stepWall"))
    expect(yield* Effect.flip(TestTime.stepWall(Duration.infinity))).toMatchObject(invalidError("span", "2^53"))
    expect(outcome(Effect.provide(Effect.void, TestTime.layer({ now: "soon" })))._tag).toBe("TimeParseError")
  }))

it("wakes sleepers in order, each at its own time, and not for a step of the wall clock", () =>
  simulated({}, function* () {
    const woken: Array<unknown> = []
    const sleeper = (name, duration) =>
      fork(
        Effect.flatMap(Effect.sleep(duration), () =>
          Effect.map(SystemClock.monotonic, (now) => woken.push([name, now]))
        )
      )
    for (const [name, duration] of [
      ["c", 3],
      ["a", "1500 micros"],
      ["b", 1.5],
      ["never", Duration.infinity],
      ["late", 4]
    ])
      yield* sleeper(name, duration)
    const interrupted = yield* sleeper("interrupted", 2)
    yield* TestTime.stepWall("1 day")
    yield* Fiber.interrupt(interrupted)
    yield* Effect.sleep(0)
    expect(woken).toEqual([])
    yield* TestTime.advance(3)
    expect(woken).toEqual([
      ["a", span(1500)],
      ["b", span(1500)],
      ["c", span(3000)]
    ])
  }))

it("holds time still while a woken fiber yields, forks and awaits promises", () =>
  simulated({}, function* () {
    const seen: Array<number> = []
    const work = Effect.gen(function* () {
      yield* Effect.sleep("1 second")
      for (let turn = 0; turn < 100; turn++)
        yield* turn % 10 === 0 ? Effect.promise(async () => await Promise.resolve()) : yieldNow
      yield* Effect.all([yieldNow, yieldNow], { concurrency: 2 })
      seen.push((yield* SystemClock.now).epochMilliseconds / 1000)
    })
    yield* fork(Effect.forever(work))
    yield* TestTime.advance("5 seconds")
    expect(seen).toEqual([1, 2, 3, 4, 5])
  }))

it("is not held up for ever by a fiber that never sleeps", () =>
  simulated({}, function* () {
    yield* fork(Effect.forever(yieldNow))
    yield* TestTime.advance(1)
    expect(yield* SystemClock.now).toEqual(epoch(1000))
  }))

it("adds up advances that run at once", () =>
  simulated({}, function* () {
    yield* Effect.all([TestTime.advance(1), TestTime.advance(2)], { concurrency: 2 })
    expect(yield* SystemClock.now).toEqual(epoch(3000))
  }))

it("gives each layer value its own clock, also inside another", () => {
  const test = (millis: number) =>
    Effect.provide(Effect.andThen(TestTime.advance(millis), SystemClock.now), TestTime.layer())
  const both = Effect.all([test(1), test(2), SystemClock.now], { concurrency: 3 })
  return expect(Effect.runPromise(Effect.provide(both, TestTime.layer()))).resolves.toEqual([
    epoch(1000),
    epoch(2000),
    epoch(0)
  ])
})

it("gives uses of one layer value that run side by side a clock each", () => {
  const layer = TestTime.layer()
  const test = (millis: number) => Effect.provide(Effect.andThen(TestTime.advance(millis), SystemClock.now), layer)
  return expect(Effect.runPromise(Effect.all([test(1), test(2)], { concurrency: 2 }))).resolves.toEqual([
    epoch(1000),
    epoch(2000)
  ])
})

it("gives the real clock back when it is released", async () => {
  const before = Date.now()
  const after = Effect.andThen(Effect.provide(TestTime.advance(1), TestTime.layer()), Clock.currentTimeMillis)
  expect(await Effect.runPromise(after)).toBeGreaterThanOrEqual(before)
})

// Effect 3 falls back on a timer after 2,048 turns, which only a wait for work that is not there would reach.
it.runIf(major === 3)("does not mistake its own turn for other work", async ({ onTestFinished }) => {
  const timers = vi.spyOn(globalThis, "setTimeout")
  onTestFinished(() => timers.mockRestore())
  await Effect.runPromise(Effect.provide(TestTime.advance(1), TestTime.layer()))
  expect(timers).not.toHaveBeenCalled()
})

it("works under runSync", () => {
  expect(outcome(Effect.provide(Effect.andThen(TestTime.advance(1), SystemClock.now), TestTime.layer()))).toEqual(
    epoch(1000)
  )
})

it("is driven by Effect's TestClock functions too", () =>
  simulated({}, function* () {
    yield* testClock.adjust("2 seconds")
    yield* testClock.setTime(5000)
    yield* testClock.setTime(1000)
    expect([yield* SystemClock.now, yield* SystemClock.monotonic]).toEqual([epoch(1e6), span(5e6)])
  }))
