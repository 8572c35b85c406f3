// Each set-up runs on TestTime and, as a control, on Effect's own TestClock.
import { fork, major, service, testClock } from "#major"
import { Clock, DateTime, Duration, Effect, Fiber, Layer, ManagedRuntime, Stream } from "effect"
import { Daily, Instant, Stopwatch, SystemClock, TimeOfDay, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, describe, expect, it, vi } from "vitest"
import { epoch } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

afterEach(() => void vi.useRealTimers())

const run = (layer, body) => Effect.runPromise(Effect.provide(Effect.gen(body), layer) as any)
const epochMillis = Effect.map(DateTime.now, DateTime.toEpochMillis)

const CLOCKS: Array<any> = [
  ["TestTime", () => TestTime.layer(), TestTime.advance],
  ["TestTime, moved by TestClock.adjust", () => TestTime.layer(), testClock.adjust],
  [
    "TestClock",
    () => Layer.provideMerge(Layer.merge(SystemClock.layerWith({ zone: "UTC" }), Stopwatch.layer), testClock.layer),
    testClock.adjust
  ]
]

describe.each(CLOCKS)("on %s", (name, makeLayer, advance) => {
  const App = Layer.succeed(service("App"), 1)

  function* oneClock() {
    const sleeper = yield* fork(Effect.andThen(Effect.sleep("1 minute"), epochMillis))
    yield* advance("1 hour")
    expect([yield* Fiber.join(sleeper), yield* epochMillis]).toEqual([60_000, 3_600_000])
    expect(yield* SystemClock.now).toEqual(epoch(36e8))
  }

  it("there is one clock under provideMerge", () => run(App.pipe(Layer.provideMerge(makeLayer())), oneClock))

  it("there is one clock in a ManagedRuntime", async () => {
    const runtime = ManagedRuntime.make(App.pipe(Layer.provideMerge(makeLayer())) as any)
    await runtime.runPromise(Effect.gen(oneClock) as any)
    await runtime.dispose()
  })

  it("a layer value that stands twice is one clock, and two runs share nothing", async () => {
    const clock = makeLayer()
    const Job = service("Job")
    const job = Layer.effect(
      Job,
      Clock.clockWith((own) => Effect.succeed(own))
    )
    for (let runs = 0; runs < 2; runs++) {
      await run(Layer.mergeAll(Layer.provide(job, clock), clock), function* () {
        yield* advance("1 hour")
        expect(yield* (yield* Job as any).currentTimeMillis).toBe(3_600_000)
      })
    }
  })

  // Effect 4's TestClock waits for no promise at all, so it is no control here.
  it.skipIf(name === "TestClock" && major === 4).each([0, 15, 5000])(
    "time waits for a chain of %i promises",
    (length) =>
      run(makeLayer(), function* () {
        const chain = Effect.promise(async () => {
          for (let count = 0; count < length; count++) await Promise.resolve()
        })
        const step = Effect.andThen(chain, Effect.sleep("1 second"))
        const fiber = yield* fork(Effect.andThen(Effect.andThen(step, step), epochMillis))
        yield* advance("1 hour")
        expect(yield* Fiber.join(fiber)).toBe(2000)
      })
  )

  it("an infinite advance lets finite sleepers finish, and then time has ended", () =>
    run(makeLayer(), function* () {
      const fiber = yield* fork(Effect.andThen(Effect.sleep("400 days"), Effect.andThen(Effect.sleep(5), epochMillis)))
      yield* advance(Duration.infinity)
      expect(yield* Fiber.join(fiber)).toBe(400 * 864e5 + 5)
      expect([yield* SystemClock.now, yield* SystemClock.monotonic]).toEqual([Instant.maxValue, TimeValue.maxValue])
      for (const stream of [Daily.stream(TimeOfDay.noon), SystemClock.ticks("1 hour")])
        expect([...(yield* Stream.runCollect(stream as any))]).toEqual([])
      let runs = 0
      yield* Daily.run(
        Effect.sync(() => runs++),
        "12:00"
      )
      expect(runs).toBe(0)
    }))

  it("setTime wakes sleepers on the way forward", () =>
    run(makeLayer(), function* () {
      const fiber = yield* fork(Effect.andThen(Effect.sleep(1500), epochMillis))
      yield* testClock.adjust(0)
      yield* testClock.setTime(5000)
      expect([yield* Fiber.join(fiber), yield* epochMillis]).toEqual([1500, 5000])
    }))

  it.runIf(major === 4)("withLive reads the real clock", () =>
    run(makeLayer(), function* () {
      const before = Date.now()
      expect(yield* testClock.withLive(Clock.currentTimeMillis)).toBeGreaterThanOrEqual(before)
    })
  )

  it.runIf(major === 3)("adjustWith and sleeps work", () =>
    run(makeLayer(), function* () {
      expect(yield* testClock.adjustWith(Effect.andThen(Effect.sleep(5), epochMillis), 10)).toBe(5)
      for (const millis of [30, 20]) yield* fork(Effect.sleep(millis))
      yield* advance(1)
      expect([...(yield* testClock.sleeps())].sort()).toEqual([30, 40])
    })
  )
})

it("an infinite advance ends work that repeats for ever, and wakes no infinite sleep", () =>
  simulated({}, function* () {
    let woke = false
    yield* fork(Effect.map(SystemClock.sleep(Duration.infinity), () => (woke = true)))
    const fiber = yield* fork(Stream.runDrain(SystemClock.ticks("1 hour")))
    yield* TestTime.advance(Infinity)
    yield* Fiber.join(fiber)
    expect(woke).toBe(false)
  }))

it("advances under fake timers, through promises too", () => {
  vi.useFakeTimers({ now: 0 })
  return simulated({}, function* () {
    let woke
    yield* fork(
      Effect.promise(async () => {}).pipe(
        Effect.andThen(Effect.sleep(7)),
        Effect.andThen(epochMillis),
        Effect.map((at) => (woke = at))
      )
    )
    yield* TestTime.advance("1 hour")
    expect(woke).toBe(7)
  })
})

it("advances under runSync, waking others", () => {
  const woken = Effect.flatMap(fork(Effect.andThen(Effect.sleep(7), epochMillis)), (fiber) =>
    Effect.andThen(TestTime.advance(10), Fiber.join(fiber))
  )
  expect(Effect.runSync(Effect.provide(woken, TestTime.layer()))).toBe(7)
})

it("stops where it is when an advance is interrupted", () =>
  simulated({}, function* () {
    yield* Effect.raceFirst(Effect.sleep("1 second"), TestTime.advance("1 hour"))
    yield* TestTime.advance(1)
    expect(yield* epochMillis).toBe(1001)
  }))

it("does not count a step of the wall clock in Effect.timed", () =>
  simulated({}, function* () {
    const [took] = yield* Effect.timed(Effect.andThen(TestTime.stepWall("1 hour"), TestTime.advance(5)))
    expect(Duration.toMillis(took)).toBe(5)
  }))

it("provides DateTime's current zone, which follows setZone, as does a live layer inside", () =>
  simulated({ now: Effect.runSync(DateTime.now), zone: "Asia/Tokyo" }, function* () {
    const seen = Effect.all([
      Effect.map(DateTime.nowInCurrentZone, (now) => [
        DateTime.zoneToString(now.zone),
        DateTime.zonedOffset(now) / 36e5
      ]),
      Effect.provide(SystemClock.zone, SystemClock.layer),
      Effect.provide(SystemClock.zone, SystemClock.layer)
    ])
    expect(yield* seen).toEqual([["Asia/Tokyo", 9], "Asia/Tokyo", "Asia/Tokyo"])
    yield* TestTime.setZone("-03:30")
    expect(yield* seen).toEqual([["-03:30", -3.5], "-03:30", "-03:30"])
  }))
