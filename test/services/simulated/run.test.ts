import { fork, major, yieldNow } from "#major"
import { Cause, Clock, Deferred, Duration, Effect, Fiber, Stream } from "effect"
import { Daily, InvalidTimeError, SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { readFile } from "node:fs/promises"
import { afterEach, describe, expect, it, vi } from "vitest"
import { busyFor } from "../../support/realTime.js"
import { isoOf, simulated } from "../../support/simulated.js"

afterEach(() => void vi.useRealTimers())

const now = Clock.currentTimeMillis
const after = (span) => Effect.andThen(Effect.sleep(span), now)
const realFile = Effect.promise(() => readFile("package.json"))
const realDelay = (millis: number) => Effect.promise(() => new Promise((done) => setTimeout(done, millis)))
const defectOf = (effect) => Effect.map(Effect.exit(effect), (exit: any) => Cause.squash(exit.cause) as any)

describe("run", () => {
  it("ends at the time at which the Effect does, and leaves later sleepers asleep", () =>
    simulated({}, function* () {
      const later = yield* fork(after(5000))
      const earlier = yield* fork(after(10))
      expect(yield* TestTime.run(Effect.andThen(after(1000), after(500)))).toBe(1500)
      expect([yield* now, yield* Fiber.join(earlier)]).toEqual([1500, 10])
      expect(yield* TestTime.run(Fiber.join(later))).toBe(5000)
    }))

  it("does not move the clock for an Effect that does not wait", () =>
    simulated({}, function* () {
      yield* fork(Effect.sleep(5))
      expect([yield* TestTime.run(Effect.succeed("done")), yield* now]).toEqual(["done", 0])
    }))

  it("gives the Effect's failure and its defect", () =>
    simulated({}, function* () {
      expect(yield* Effect.flip(TestTime.run(Effect.andThen(after(7), Effect.fail("no"))))).toBe("no")
      expect(yield* defectOf(TestTime.run(Effect.andThen(after(7), Effect.die("boom"))))).toBe("boom")
      expect(yield* now).toBe(14)
    }))

  it("runs inside another, and leaves the clock to an advance inside it", () =>
    simulated({}, function* () {
      yield* fork(Effect.sleep("1 day"))
      expect(yield* TestTime.run(Effect.andThen(TestTime.run(after(5)), after(5)))).toBe(10)
      expect(yield* TestTime.run(Effect.andThen(TestTime.advance(90), now))).toBe(100)
    }))

  it("dies when it is stuck, with the simulated time, and interrupts the Effect", () =>
    simulated({ now: "2026-07-01T10:00Z" }, function* () {
      let wasInterrupted = false
      const waiting = Effect.onInterrupt(Effect.never, () => Effect.sync(() => (wasInterrupted = true)))
      const { message } = yield* defectOf(TestTime.run(Effect.andThen(after("1 hour"), waiting), { stuckAfter: 30 }))
      expect(message).toMatch(/stuck at 2026-07-01T11:00:00Z.*30ms.*stuckAfter.*TestTime\.hold/)
      expect(wasInterrupted).toBe(true)
    }))

  it("is stuck after 2 real seconds by default, also on an infinite sleep", () =>
    simulated({}, function* () {
      expect((yield* defectOf(TestTime.run(Effect.sleep(Duration.infinity)))).message).toContain("for 2s of real time")
    }))

  it("is not stuck while something holds, or moves", () =>
    simulated({}, function* () {
      const slowly = Effect.andThen(TestTime.hold(realDelay(250)), busyFor(250))
      expect(yield* TestTime.run(Effect.andThen(slowly, after(1)), { stuckAfter: 150 })).toBe(1)
    }))

  it("allows maxWakes wakes, and dies at the next, naming the limit", () =>
    simulated({}, function* () {
      const sleeping = (times: number) =>
        TestTime.run(Effect.replicateEffect(Effect.sleep(1000), times), { maxWakes: 20 })
      yield* sleeping(20)
      expect((yield* defectOf(sleeping(21))).message).toMatch(/1970-01-01T00:00:40Z, after 20 wakes \(maxWakes\)/)
    }))

  it("lets time pass for the finalizers of an Effect that is cut short", () =>
    simulated({}, function* () {
      const started = yield* Deferred.make()
      const job = Effect.ensuring(Effect.andThen(Deferred.succeed(started, 1), Effect.never), Effect.sleep(40))
      const fiber = yield* fork(TestTime.run(job))
      yield* Deferred.await(started)
      yield* Fiber.interrupt(fiber)
      expect(yield* now).toBe(40)
    }))

  it.each([[{ stuckAfter: 0 }], [{ stuckAfter: "soon" }], [{ maxWakes: -1 }], [{ maxWakes: 1.5 }]])(
    "refuses %o",
    (options) =>
      simulated({}, function* () {
        const error = yield* defectOf(TestTime.run(Effect.void, options as any))
        expect(error).toBeInstanceOf(InvalidTimeError)
        expect(error.field).toBe(Object.keys(options)[0])
      })
  )

  it("works under fake timers", async () => {
    vi.useFakeTimers({ now: 0 })
    await simulated({}, function* () {
      expect(yield* TestTime.run(Effect.andThen(TestTime.hold(realFile), after("1 day")))).toBe(864e5)
      expect((yield* defectOf(TestTime.run(Effect.never, { stuckAfter: 20 }))).message).toContain("stuck")
    })
  })
})

describe("hold", () => {
  const nightly = (runs: Array<string>, io) =>
    Daily.run(
      Effect.flatMap(io, () => Effect.map(SystemClock.now, (at) => runs.push(isoOf(at)))),
      "02:00"
    )
  const WEEK = [1, 2, 3, 4, 5, 6, 7].map((day) => `1970-01-0${day}T02:00:00Z`)

  it.each([
    ["advance", (job) => Effect.andThen(fork(job), TestTime.advance("7 days"))],
    ["run", (job) => TestTime.run(Effect.ignore(Effect.timeout(job, "7 days")))]
  ])("lets a nightly job read a file each night under %s", (_, forAWeek) =>
    simulated({}, function* () {
      const runs = []
      yield* forAWeek(nightly(runs, TestTime.hold(realFile)))
      expect(runs).toEqual(WEEK)
    })
  )

  it("keeps a timeout from beating real I/O, which it does without one", () =>
    simulated({}, function* () {
      const within = (io) => TestTime.run(Effect.isSuccess(Effect.timeout(io, 1)))
      expect(yield* within(TestTime.hold(realDelay(20)))).toBe(true)
      expect(yield* within(Effect.promise(() => new Promise(() => {})))).toBe(false)
    }))

  it("lets time go on for a sleep inside, and holds again after it, also when nested", () =>
    simulated({}, function* () {
      yield* fork(Effect.forever(Effect.sleep(3)))
      const inner = TestTime.hold(Effect.all([realDelay(5), after(10), realDelay(5), now]))
      const [[, woke, , later], , last] = yield* TestTime.run(TestTime.hold(Effect.all([inner, realDelay(5), now])))
      expect([woke, later, last]).toEqual([10, 10, 10])
    }))

  it.each([
    ["fails", (held) => Effect.ignore(held(Effect.andThen(realFile, Effect.fail(1))))],
    ["dies", (held) => Effect.exit(held(Effect.die(1)))],
    ["is interrupted", (held) => Effect.raceFirst(held(Effect.never), realDelay(5))],
    ["is interrupted in a sleep", (held) => Effect.raceFirst(held(Effect.sleep(Duration.infinity)), realDelay(5))],
    ["is interrupted before it starts", (held) => Effect.flatMap(fork(held(Effect.never)), Fiber.interrupt)]
  ])("ends when its Effect %s", (_, ending) =>
    simulated({}, function* () {
      yield* ending(TestTime.hold)
      expect(yield* TestTime.run(after(5))).toBe(5)
    })
  )

  it("holds its own simulation alone", () =>
    simulated({}, function* () {
      const other = Effect.provide(TestTime.run(after(5)), TestTime.layer())
      yield* fork(Effect.sleep(1))
      expect(yield* TestTime.run(TestTime.hold(Effect.all([other, realDelay(5), now])))).toEqual([5, undefined, 0])
    }))
})

describe("sleeps, advanceToNext and stall", () => {
  const due = Effect.map(TestTime.sleeps, (all) => all.map(isoOf))

  it("list the sleepers in order, and step from one to the next", () =>
    simulated({ now: "2026-07-01T10:00Z" }, function* () {
      for (const span of ["2 hours", "1 hour", Duration.infinity, "1 hour"] as const)
        yield* fork(Effect.andThen(Effect.replicateEffect(yieldNow, 20), Effect.sleep(span)))
      expect(yield* due).toEqual(["2026-07-01T11:00:00Z", "2026-07-01T11:00:00Z", "2026-07-01T12:00:00Z"])
      expect(isoOf((yield* TestTime.advanceToNext).value)).toBe("2026-07-01T11:00:00Z")
      yield* TestTime.stepWall("-30 minutes")
      expect(yield* due).toEqual(["2026-07-01T11:30:00Z"])
      yield* TestTime.advanceToNext
      expect([(yield* TestTime.advanceToNext)._tag, isoOf(yield* SystemClock.now)]).toEqual([
        "None",
        "2026-07-01T11:30:00Z"
      ])
    }))

  it("a stall moves both clocks, and wakes late and in order all who were due", () =>
    simulated({}, function* () {
      const woken = []
      for (const millis of [30, 10, 200, 20]) yield* fork(Effect.map(after(millis), (at) => woken.push([millis, at])))
      yield* TestTime.stall(100)
      expect(woken).toEqual([
        [10, 100],
        [20, 100],
        [30, 100]
      ])
      expect((yield* SystemClock.monotonic).microseconds).toBe(100_000)
      yield* TestTime.advance(100)
      expect(woken.at(-1)).toEqual([200, 200])
    }))

  it("a job can stall the advance that woke it", () =>
    simulated({}, function* () {
      const ticks = []
      yield* fork(Stream.runForEach(SystemClock.ticks(10), () => Effect.map(now, (at) => ticks.push(at))))
      yield* fork(Effect.andThen(Effect.sleep(15), TestTime.stall(20)))
      yield* TestTime.advance(50)
      expect(ticks).toEqual([10, 35, 40, 50])
    }))

  it.each([[-1], [Infinity], ["later"]])("a stall of %o is an error", (span) =>
    simulated({}, function* () {
      expect(yield* Effect.flip(TestTime.stall(span as any))).toMatchObject({ _tag: "InvalidTimeError", field: "span" })
    })
  )
})

it("a bare number is milliseconds, and Effect 4 sleeps for a TimeValue as it is", () =>
  simulated({}, function* () {
    expect(yield* TestTime.run(Effect.andThen(SystemClock.sleep(5), now))).toBe(5)
    expect(yield* TestTime.run(Effect.andThen(SystemClock.sleep("5s"), now))).toBe(5005)
    if (major === 4) expect(yield* TestTime.run(after(TimeValue.millis(1500)))).toBe(6505)
  }))
