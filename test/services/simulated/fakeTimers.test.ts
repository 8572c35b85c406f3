// `TestTime.layer({ fakeTimers })` on Vitest's and Sinon's default fakes. `test:package` adds Jest and real dependencies.
import { fork, withWarnings, yieldNow } from "#major"
import { install } from "@sinonjs/fake-timers"
import { Cause, Clock, Effect, Fiber, Option } from "effect"
import { Daily, Stopwatch, SystemClock, TimeBudget, TimeOfDay, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { readFile } from "node:fs/promises"
import { setTimeout as importedSetTimeout } from "node:timers"
import { scheduler, setInterval as every, setTimeout as delay } from "node:timers/promises"
import { afterEach, describe, expect, it, vi } from "vitest"
import { epoch } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

const START = Date.UTC(2026, 6, 1)
const timer = (millis: number) => Effect.promise(() => new Promise((done) => setTimeout(done, millis)))
const sinceStart = Effect.map(Clock.currentTimeMillis, (millis) => {
  expect(Date.now()).toBe(millis)
  return millis - START
})
const defectOf = (effect) => Effect.map(Effect.exit(effect), (exit: any) => String(Cause.squash(exit.cause)))

let sinon
afterEach(() => {
  sinon?.uninstall()
  sinon = undefined
  vi.useRealTimers()
})

describe.each([
  ["Vitest", () => vi.useFakeTimers({ now: START }), (millis) => vi.advanceTimersByTime(millis)],
  ["Sinon", () => (sinon = install({ now: START })), (millis) => sinon.tick(millis)]
])("with the fake timers of %s", (_, useFakeTimers, tick) => {
  const test = (name: string, body, options = {}) =>
    it(name, () => simulated({ ...options, fakeTimers: useFakeTimers() }, body).finally(() => sinon?.uninstall()))

  test("time starts at the fake date, and advance moves both clocks", function* () {
    const before = performance.now()
    expect(yield* sinceStart).toBe(0)
    yield* TestTime.advance("2 hours")
    expect([yield* sinceStart, performance.now() - before]).toEqual([7_200_000, 7_200_000])
  })

  test(
    "now sets both clocks",
    function* () {
      expect(yield* sinceStart).toBe(-86_400_000)
    },
    { now: "2026-06-30T00:00Z" }
  )

  test("a timer wins against a later timeout, and a stopwatch and a budget see it", function* () {
    const work = Effect.andThen(timer(40_000), TimeBudget.remaining)
    const result = yield* TestTime.run(Stopwatch.timed(TimeBudget.timeout(work, "1 minute")))
    expect(result).toEqual([TimeValue.seconds(40), Option.some(TimeValue.seconds(20))])
  })

  test("fibers take turns outside run and advance, and leave no timer behind", function* () {
    yield* Fiber.join(yield* fork(Effect.replicateEffect(yieldNow, 5000)))
    expect(yield* TestTime.advanceToNext).toEqual(Option.none())
  })

  test("nextTick, queueMicrotask and setImmediate take no time, also under hold", function* () {
    const hops = Effect.promise(async () => {
      for (const later of [process.nextTick, queueMicrotask, setImmediate])
        await new Promise<void>((done) => later(done))
    })
    yield* TestTime.run(Effect.timeout(hops, 1))
    yield* TestTime.hold(hops)
    expect(yield* sinceStart).toBe(0)
  })

  test("advanceToNext stops at a timer, and fires all that are due then", function* () {
    const fired: Array<number> = []
    for (const millis of [10, 10, 11]) setTimeout(() => fired.push(millis), millis)
    expect([yield* TestTime.advanceToNext, fired]).toEqual([Option.some(epoch((START + 10) * 1000)), [10, 10]])
  })

  test("a step of the wall clock moves Date, and no timer", function* () {
    const fiber = yield* fork(Effect.andThen(timer(1000), sinceStart))
    yield* TestTime.stepWall("-1 hour")
    yield* TestTime.advance("1 second")
    expect(yield* Fiber.join(fiber)).toBe(-3_599_000)
  })

  test("after a stall, timers and sleepers wake late", function* () {
    const waits = [timer(10), Effect.sleep(20), Effect.sleep("30 days")].map((wait) => Effect.andThen(wait, sinceStart))
    const fiber = yield* fork(Effect.all(waits, { concurrency: 3 }))
    yield* TestTime.stall("6 days")
    expect(yield* TestTime.run(Fiber.join(fiber))).toEqual([518_400_000, 518_400_000, 2_592_000_000])
  })

  test("an infinite advance ends at the last timer, since a Date cannot go on", function* () {
    setTimeout(() => {}, 5000)
    yield* TestTime.advance(Infinity)
    expect(yield* sinceStart).toBe(5000)
  })

  test("hold stops the timers, and a timer that is set after it is no deadlock", function* () {
    let hasFired = false
    setTimeout(() => (hasFired = true), 1)
    const read = Effect.promise(() => readFile(new URL(import.meta.url)))
    const work = Effect.andThen(TestTime.hold(Effect.map(read, () => hasFired)), (inside) =>
      Effect.as(timer(500), inside)
    )
    expect([yield* TestTime.run(work), yield* sinceStart]).toEqual([false, 500])
  })

  test("a timer that is set after I/O that was not held is found", function* () {
    const work = Effect.promise(() =>
      readFile(new URL(import.meta.url)).then(() => new Promise((done) => setTimeout(done, 500)))
    )
    yield* TestTime.run(work)
    expect(yield* sinceStart).toBe(500)
  })

  test("timers count for maxWakes, and without any a deadlock is reported", function* () {
    expect(yield* defectOf(TestTime.run(Effect.never, { stuckAfter: "30ms" }))).toContain("is stuck")
    setInterval(() => {}, 1000)
    expect(yield* defectOf(TestTime.run(Effect.never, { maxWakes: 5 }))).toContain("00:00:05Z, after 5 wakes")
  })

  test("a timer that throws is a defect of the call that fired it", function* () {
    for (const move of [TestTime.advance(10), TestTime.run(Effect.sleep(10))]) {
      setTimeout(() => JSON.parse("{"), 5)
      expect(yield* defectOf(move)).toContain("SyntaxError")
    }
  })

  test("if the test moves the fake clock itself, simulated time follows", function* () {
    const watch = yield* Stopwatch.start
    const fiber = yield* fork(Effect.andThen(Effect.sleep(300), sinceStart))
    yield* TestTime.sleeps
    tick(1000)
    expect([yield* Fiber.join(fiber), yield* sinceStart, yield* watch.elapsed]).toEqual([
      300,
      1000,
      TimeValue.seconds(1)
    ])
  })

  test("AbortSignal.timeout and node:timers/promises follow the one clock", function* () {
    const signal = AbortSignal.timeout(60_000)
    yield* TestTime.advance(59_999)
    expect(signal.aborted).toBe(false)
    yield* TestTime.advance(1)
    expect(signal.reason.name).toBe("TimeoutError")

    const waits = Effect.promise(async () => {
      const seen: Array<unknown> = [await delay(1000, "value"), await scheduler.wait(1000)]
      for await (const _ of every(1000)) if (seen.push(Date.now() - START) === 4) break
      return [...seen, await delay(5000, 0, { signal: AbortSignal.timeout(1000) }).catch((error) => error.code)]
    })
    expect(yield* TestTime.run(waits)).toEqual(["value", undefined, 63_000, 64_000, "ABORT_ERR"])
    expect(yield* sinceStart).toBe(65_000)
  })

  it("puts those back when the layer ends", async () => {
    const timers = () => [AbortSignal.timeout, delay, every, scheduler.wait, importedSetTimeout]
    const real = timers()
    await simulated({ fakeTimers: useFakeTimers() }, function* () {
      // The last is the runner's to fake.
      expect(
        timers()
          .slice(0, 4)
          .filter((one) => real.includes(one))
      ).toEqual([])
      yield* Effect.void
    })
    expect([AbortSignal.timeout, delay, importedSetTimeout]).toEqual([real[0], real[1], real[4]])
    sinon?.uninstall()
    vi.useRealTimers()
    expect(timers()).toEqual(real)
  })

  test("hold runs timers of no length, also those that they set", function* () {
    const nested = Effect.promise(
      () => new Promise((done) => setTimeout(() => setImmediate(() => setTimeout(done, 0)), 0))
    )
    yield* TestTime.hold(Effect.andThen(timer(0), nested))
    expect(yield* sinceStart).toBe(0)
  })

  for (const [name, drive] of [
    ["advance", (loop) => Effect.andThen(fork(loop), TestTime.advance(100))],
    ["run", TestTime.run]
  ] as any) {
    test(`a loop of setTimeout(f, 0) lets time go on under ${name}`, function* () {
      let [isReady, endedAt] = [false, NaN]
      setTimeout(() => (isReady = true), 50)
      yield* drive(
        Effect.promise(async () => {
          while (!isReady) await new Promise((done) => setTimeout(done, 0))
          endedAt = Date.now() - START
        })
      )
      expect(endedAt).toBe(50)
    })
  }

  test("such a loop that never ends does not keep advance from ending, or a sleeper from waking", function* () {
    const loop = () => void Promise.resolve().then(() => setTimeout(loop, 0))
    loop()
    const nap = yield* fork(Effect.andThen(Effect.sleep(30), sinceStart))
    yield* TestTime.advance(100)
    expect([yield* Fiber.join(nap), yield* sinceStart]).toEqual([30, 100])
  })

  test("many timers that are due together are no loop", function* () {
    const times = new Set()
    for (let count = 0; count < 500; count++) setTimeout(() => times.add(Date.now() - START), 5)
    yield* TestTime.advance(10)
    expect([...times]).toEqual([5])
  })

  test("a timeout of 285,000 years takes a few steps", function* () {
    const steps = vi.spyOn((Date as any).clock, "next")
    const watch = yield* Stopwatch.start
    const short = yield* fork(Effect.andThen(timer(5), sinceStart))
    yield* TestTime.run(Effect.flip(TimeBudget.timeout(Effect.never, Number.MAX_SAFE_INTEGER)))
    expect([yield* Fiber.join(short), yield* watch.elapsed]).toEqual([5, TimeValue.millis(Number.MAX_SAFE_INTEGER)])
    expect(steps.mock.calls.length).toBeLessThan(20)
  })

  test(
    "clearing all timers moves no clock, and ends no sleep",
    function* () {
      const [watch, before] = [yield* Stopwatch.start, Date.now()]
      const limited = yield* fork(Effect.andThen(Effect.flip(Effect.timeout(Effect.never, "1 hour")), watch.elapsed))
      yield* TestTime.advance("1 minute")
      if (sinon) sinon.reset()
      else vi.clearAllTimers()
      expect([yield* watch.elapsed, Date.now() - before]).toEqual([TimeValue.minutes(1), 60_000])
      tick(3_540_000)
      expect(yield* Fiber.join(limited)).toEqual(TimeValue.hours(1))
    },
    { now: "2025-12-29T00:00Z" }
  )

  test("a loop of sleeps keeps up when the test moves the fake clock", function* () {
    let runs = 0
    yield* fork(Effect.forever(Effect.map(Effect.sleep(100), () => runs++)))
    yield* TestTime.sleeps
    yield* Effect.promise(() => (sinon ? sinon.tickAsync(1050) : vi.advanceTimersByTimeAsync(1050)))
    expect(runs).toBe(10)
  })

  test("a setImmediate that throws inside a hold is a defect", function* () {
    const throwing = (isEndless: boolean) =>
      Effect.promise(
        () =>
          new Promise<void>((done) => {
            setImmediate(() => JSON.parse("{"))
            if (!isEndless) setImmediate(done)
          })
      )
    expect(yield* defectOf(TestTime.run(TestTime.hold(throwing(false))))).toContain("SyntaxError")
    expect(yield* defectOf(TestTime.run(TestTime.hold(throwing(true))))).toContain("SyntaxError")
    expect(yield* defectOf(TestTime.hold(throwing(false)))).toContain("SyntaxError")
  })

  it("uses them without the option, also behind a spy", async () => {
    useFakeTimers()
    const fake = setTimeout
    globalThis.setTimeout = ((...args: [any, any]) => fake(...args)) as any
    for (const options of [{}, { fakeTimers: sinon ?? vi }]) {
      const before = Date.now()
      await simulated(options, function* () {
        yield* TestTime.run(timer(5000))
        expect([Date.now() - before, (yield* Clock.currentTimeMillis) - before]).toEqual([5000, 5000])
      })
    }
    globalThis.setTimeout = fake
  })

  test("a second layer on the same fake Date fails", function* () {
    const error = yield* Effect.flip(Effect.provide(Effect.void, TestTime.layer({ now: "2030-01-01T00:00Z" })))
    expect([error.message, yield* sinceStart]).toEqual([expect.stringContaining("cannot run concurrently"), 0])
  })

  test("if the test sets the fake date itself, that is a step of the wall clock", function* () {
    const fiber = yield* fork(Effect.andThen(Daily.sleepUntil(TimeOfDay.noon), SystemClock.monotonic))
    yield* TestTime.sleeps
    ;(sinon ?? vi).setSystemTime(START + 11 * 3_600_000)
    expect([yield* sinceStart, yield* TestTime.run(Fiber.join(fiber))]).toEqual([11 * 3_600_000, TimeValue.hours(1)])
  })
})

it.each([
  ["no timers are installed", () => vi, "call useFakeTimers() before"],
  ["Date is not faked", () => vi.useFakeTimers({ toFake: ["setTimeout"] }), "for Date and setTimeout"],
  ["it is given something else", () => true, "Vitest's vi, Jest's jest or a Sinon clock"]
])("the layer fails if %s", async (_, fakeTimers: any, advice) => {
  const building = Effect.provide(Effect.void, TestTime.layer({ fakeTimers: fakeTimers() }))
  const error = await Effect.runPromise(Effect.flip(building))
  expect([error._tag, error.message]).toEqual(["InvalidTimeError", expect.stringContaining(advice)])
})

it("says so if the fake timers are removed too early", () =>
  simulated({ fakeTimers: vi.useFakeTimers() }, function* () {
    vi.useRealTimers()
    expect(yield* defectOf(TestTime.advance(1))).toContain("were removed or replaced")
  }))

it("works under runSync", () => {
  const layer = TestTime.layer({ fakeTimers: vi.useFakeTimers({ now: START }) })
  expect(Effect.runSync(Effect.provide(Effect.andThen(TestTime.run(Effect.sleep(70)), sinceStart), layer))).toBe(70)
})

it("fails a test whose fake timers a concurrent one has replaced, even if it only reads Date", async () => {
  vi.useFakeTimers()
  const other = () => simulated({ now: "2030-01-01T00:00Z", fakeTimers: vi.useFakeTimers() }, function* () {})
  const first = simulated({ now: "2020-01-01T00:00Z" }, function* () {
    yield* Effect.promise(other)
  })
  await expect(first).rejects.toThrow("cannot run concurrently")
})

it.each([
  ["are installed after the layer", () => vi.useFakeTimers()],
  ["are only a Date", () => vi.setSystemTime(0)]
])("warns once of fakes that %s", (_, fake) =>
  simulated({}, function* () {
    const warnings = []
    fake()
    yield* withWarnings(Effect.replicateEffect(TestTime.advance(1), 2), warnings)
    expect(warnings).toEqual([expect.stringContaining("two clocks")])
  })
)

// Node sends its own events through `nextTick`, such as the messages that a test's process gets from Vitest.
it("runs what waits in a faked nextTick when the layer ends, since uninstalling would drop it", async () => {
  const calls: Array<string> = []
  sinon = install()
  await simulated({}, function* () {
    yield* Effect.sync(() => process.nextTick(() => calls.push("tick")))
  })
  sinon.uninstall()
  expect(calls).toEqual(["tick"])
})
