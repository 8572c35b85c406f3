import { fork, testClock, timeoutTag, yieldNow } from "#major"
import { Cause, DateTime, Duration, Effect, Queue, Schedule, Stream } from "effect"
import { Instant, SystemClock, TimeBudget } from "effect-time"
import { TestTime } from "effect-time/testing"
import { createHook } from "node:async_hooks"
import { describe, expect, it } from "vitest"
import { simulated } from "../../support/simulated.js"
import { ending, millisLeft, millisNow } from "./support.js"

const live = (effect) => Effect.runPromise(Effect.provide(effect, SystemClock.layer) as any)
const messageOf = (limited) => Effect.map(TestTime.run(Effect.flip(limited)), (error: any) => error.message)

describe("timeout", () => {
  it("does not start an Effect when its own limit is zero or less", () =>
    simulated({}, function* () {
      for (const span of [0, -5, "-Infinity"] as const)
        expect(yield* ending(TimeBudget.timeout(Effect.die("started"), span))).toBe("timeout")
    }))

  it("has no limit for an infinite span, and dies for a wrong argument", () =>
    simulated({}, function* () {
      expect(yield* TimeBudget.timeout(millisLeft, Duration.infinity)).toBeUndefined()
      expect(yield* ending(TimeBudget.timeout(Effect.void, "soon" as any))).toMatchObject({ field: "span" })
      expect(yield* ending(TimeBudget.deadline(Effect.void, "soon" as any))).toMatchObject({ field: "instant" })
      const stream = TimeBudget.timeoutStream(Stream.make(1), "soon" as any)
      expect(Cause.squash(((yield* Effect.exit(Stream.runDrain(stream))) as any).cause)).toMatchObject({
        field: "span"
      })
    }))

  it("names the limit as Effect.timeout does", () =>
    simulated({}, function* () {
      for (const span of [50, 1500, "90 minutes", "30 days"] as const) {
        const control = yield* messageOf(Effect.timeout(Effect.never, span))
        expect(yield* messageOf(TimeBudget.timeout(Effect.never, span))).toBe(control)
      }
      expect(yield* messageOf(SystemClock.deadline(Effect.never, new Date("2026-07-01T10:00Z")))).toBe(
        "Operation timed out at '2026-07-01T10:00:00Z'"
      )
    }))

  it("times out with Effect.timeout under Effect's TestClock", async () => {
    for (const limit of [Effect.timeout, TimeBudget.timeout] as Array<any>) {
      const test = Effect.gen(function* () {
        let error
        yield* fork(Effect.map(Effect.flip(limit(Effect.never, 1000)), (one) => (error = one)))
        yield* testClock.adjust(999)
        const early = error
        yield* testClock.adjust(1)
        yield* Effect.replicateEffect(yieldNow, 20)
        return [early, error?._tag]
      })
      expect(await live(Effect.provide(test, testClock.layer))).toEqual([undefined, timeoutTag])
    }
  })

  it("is interrupted with its Effect by a failure beside it, and so is SystemClock.deadline", () =>
    simulated({}, function* () {
      for (const limit of [TimeBudget.timeout, (self) => SystemClock.deadline(self, Instant.maxValue)]) {
        let hasStopped = false
        const work = Effect.onInterrupt(Effect.never, () => Effect.sync(() => (hasStopped = true)))
        const both = Effect.all([limit(work, 1000), Effect.delay(Effect.fail(1), 10)], { concurrency: 2 })
        expect(yield* TestTime.run(Effect.map(ending(both), () => hasStopped))).toBe(true)
      }
    }))

  it("limits a finalizer that is made interruptible", () =>
    simulated({}, function* () {
      const rollback = ending(TimeBudget.timeout(Effect.interruptible(Effect.never), 20))
      yield* TestTime.run(ending(TimeBudget.timeout(Effect.ensuring(Effect.never, rollback), 50)))
      expect(yield* millisNow).toBe(70)
    }))

  it("fires on the machine's clock, and leaves no timer behind", async () => {
    const timers = new Set<any>()
    const hook = createHook({
      init: (_id, type, _trigger, timer) => void (type === "Timeout" && timers.add(timer))
    }).enable()
    const nested = (effect) =>
      TimeBudget.timeout(TimeBudget.reserving(TimeBudget.timeout(effect, "2 hours"), "1 minute"), "1 hour")
    for (const end of [Effect.void, Effect.fail(1), Effect.die(1), Effect.interrupt])
      await live(Effect.exit(nested(Effect.andThen(Effect.sleep(2), end))))
    expect(await live(ending(TimeBudget.timeout(nested(Effect.never), 2)))).toBe("timeout")
    hook.disable()
    const long = [...timers].filter((timer) => timer._onTimeout === null || timer._idleTimeout > 3e6)
    expect(long.length).toBeGreaterThanOrEqual(10)
    expect(long.filter((timer) => !timer._destroyed)).toEqual([])
  })
})

describe("deadline", () => {
  const AT = "2026-07-01T10:00:30Z"

  it("takes an instant in each of its forms, and does not start once that has come", () =>
    simulated({ now: "2026-07-01T10:00:00Z" }, function* () {
      const asDateTime = DateTime.make(AT).pipe((option: any) => option.value)
      for (const instant of [Instant.parseUnsafe(AT), new Date(AT), asDateTime])
        expect(yield* millisLeft.pipe(TimeBudget.deadline(instant))).toBe(30_000)
      yield* TestTime.advance("30s")
      expect(yield* ending(TimeBudget.deadline(Effect.die("started"), new Date(AT)))).toBe("timeout")
    }))

  it("reads the wall clock when it starts, and not again", () =>
    simulated({ now: "2026-07-01T10:00:00Z" }, function* () {
      const limited = TimeBudget.deadline(Effect.andThen(TestTime.stepWall("1 hour"), Effect.never), new Date(AT))
      yield* TestTime.advance("10s")
      expect([yield* TestTime.run(ending(limited)), yield* millisNow]).toEqual(["timeout", 30_000])
    }))
})

describe("timeoutStream", () => {
  /** Each element takes 100 ms to make, and is the time that was left then. */
  const slow = (count: number) =>
    Stream.mapEffect(Stream.rechunk(Stream.range(1, count), 1), () => Effect.delay(millisLeft, 100))

  const consume = (stream, each = Effect.void) =>
    Effect.gen(function* () {
      const start = yield* millisNow
      const seen: Array<unknown> = []
      const run = Stream.runForEach(stream, (value) =>
        Effect.andThen(
          Effect.sync(() => seen.push(value)),
          each
        )
      )
      const end = yield* TestTime.run(ending(Effect.as(run, "done")))
      return [...seen, end, (yield* millisNow) - start]
    })

  it("is one limit over all elements, anew for each run, and leaves no sleeper", () =>
    simulated({}, function* () {
      const stream = slow(9).pipe(TimeBudget.timeoutStream(350))
      yield* TestTime.advance("1 minute")
      expect(yield* consume(stream)).toEqual([250, 150, 50, "timeout", 350])
      expect(yield* consume(stream)).toEqual([250, 150, 50, "timeout", 350])
      expect(yield* consume(Stream.take(stream, 2))).toEqual([250, 150, "done", 200])
      expect(yield* consume(TimeBudget.timeoutStream(slow(2), 350))).toEqual([250, 150, "done", 200])
      expect(yield* TestTime.sleeps).toEqual([])
    }))

  it("counts the consumer's time, reads nothing ahead, and releases the source at the limit", () =>
    simulated({}, function* () {
      const released: Array<unknown> = []
      const release = Effect.map(Effect.all([millisNow, millisLeft]), (times) => released.push(...times))
      const stream = TimeBudget.timeoutStream(Stream.ensuring(slow(9), release), 450)
      expect(yield* consume(stream, Effect.sleep(200))).toEqual([350, 50, "timeout", 600])
      expect(released).toEqual([450, undefined])
    }))

  it("hides its limit from the consumer, and passes on errors after the elements before them", () =>
    simulated({}, function* () {
      const stream = TimeBudget.timeoutStream(Stream.concat(Stream.make(1, 2), Stream.fail("broken")), 50)
      expect(yield* consume(Stream.mapEffect(stream, () => millisLeft))).toEqual([undefined, undefined, "broken", 0])
    }))

  it("does not start with no time, and ends a stream that never waits or never emits", () =>
    simulated({}, function* () {
      expect(yield* consume(TimeBudget.timeoutStream(Stream.fromEffect(Effect.die("started")), 0))).toEqual([
        "timeout",
        0
      ])
      expect(yield* consume(TimeBudget.timeoutStream(Stream.never, 50))).toEqual(["timeout", 50])
      const endless = Stream.runDrain(TimeBudget.timeoutStream(Stream.forever(Stream.make(1)), 20))
      expect(yield* Effect.promise(() => live(ending(endless)))).toBe("timeout")
    }))

  it("keeps the fibers that the stream forks", () =>
    simulated({}, function* () {
      const fed = Effect.gen(function* () {
        const queue = yield* Queue.unbounded<number>()
        yield* fork(Effect.forEach([1, 2, 3], (value) => Effect.delay(Queue.offer(queue, value), 10)))
        return Stream.take(Stream.fromQueue(queue), 3)
      })
      expect(yield* consume(TimeBudget.timeoutStream(Stream.unwrap(fed), 50))).toEqual([1, 2, 3, "done", 30])
    }))
})

it.each([
  [1000, [0, 100, 300, 700]],
  [700, [0, 100, 300]],
  [50, [0]]
])("retry and schedule try within %i ms at %j, and fail with the last error", async (budget, expected) => {
  const backOff = Schedule.exponential(100)
  const withOptions = (attempt) => Effect.retry(attempt, { schedule: TimeBudget.schedule(backOff), times: 9 })
  for (const retry of [TimeBudget.retry(backOff), withOptions])
    await simulated({}, function* () {
      const times: Array<number> = []
      const attempt = Effect.flatMap(millisNow, (now) => Effect.fail(times.push(now)))
      const error = yield* TestTime.run(Effect.flip(TimeBudget.timeout(retry(attempt), budget)))
      expect([times, error, yield* millisNow]).toEqual([expected, expected.length, expected.at(-1)])
    })
})
