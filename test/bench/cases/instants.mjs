import { install } from "@sinonjs/fake-timers"
import { Clock, Cron, Duration, Effect, Fiber } from "effect"
import { Daily, Stopwatch, SystemClock, TimeBudget, TimeCodec, TimeOfDay, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { TestClock } from "effect/testing"
import {
  each,
  eachAwaited,
  eachInAsyncFiber,
  eachInFiber,
  fresh,
  instants,
  mixed,
  native,
  spread,
  ZONE
} from "../contenders.mjs"

const stamps = mixed(
  instants.map((millis) => new Date(millis).toISOString()),
  [(iso) => iso, ...["Z", "+02:00", ".123000-05:00"].map((ending) => (iso) => iso.slice(0, 19) + ending)]
)

const sleepers = (sleep, advance, layer) =>
  eachAwaited([spread(3_600_000, 1, 20_000)], (delays) =>
    Effect.gen(function* () {
      const fibers = yield* Effect.forEach(delays, (millis) => Effect.forkChild(sleep(millis + 1)))
      yield* advance("1 hour")
      return (yield* Fiber.joinAll(fibers)).length
    }).pipe(Effect.provide(layer), Effect.runPromise)
  )

const besideABusyFiber = (advance, layer) =>
  eachAwaited([100], (wakes) =>
    Effect.gen(function* () {
      yield* Effect.forkChild(Effect.forever(Effect.sleep(0)))
      const fiber = yield* Effect.forkChild(Effect.replicateEffect(Effect.sleep(1000), wakes))
      yield* advance("1 hour")
      return (yield* Fiber.join(fiber)).length
    }).pipe(Effect.provide(layer), Effect.runPromise)
  )

/** Vitest's `vi` is a thin layer on this clock, and runs only inside Vitest. `advanceTimersByTimeAsync` is `tickAsync`. */
const onFakeTimers = (advance) =>
  eachAwaited([spread(3_600_000, 1, 2000)], async (delays) => {
    const clock = install({ toFake: ["Date", "setTimeout", "clearTimeout"] })
    let fired = 0
    for (const millis of delays) setTimeout(() => fired++, millis + 1)
    await advance(clock).finally(() => clock.uninstall())
    return fired
  })

const isSmall = (millis) => millis >= 0 && millis < 60_000

export default [
  {
    name: "rfc3339.decode",
    contenders: () => ({
      "effect-time": eachInFiber(fresh(stamps), (text) => TimeCodec.rfc3339.decode(text), TimeValue.toMillis),
      "Date.parse": each(fresh(stamps), (text) => Date.parse(text), Number),
      ...native((own) =>
        each(
          fresh(stamps),
          (text) => own.Instant.from(text),
          (instant) => instant.epochMilliseconds
        )
      )
    })
  },
  {
    name: "rfc3339.encode",
    contenders: () => ({
      "effect-time": eachInFiber(
        instants.map(TimeValue.millis),
        (instant) => TimeCodec.rfc3339.encode(instant),
        Date.parse
      ),
      toISOString: each(
        instants.map((millis) => new Date(millis)),
        (date) => date.toISOString(),
        Date.parse
      ),
      ...native((own) =>
        each(
          instants.map((millis) => own.Instant.fromEpochMilliseconds(millis)),
          (instant) => instant.toString(),
          Date.parse
        )
      )
    })
  },
  {
    name: "Daily.timeOfDayAt, over three years",
    contenders: () => {
      const format = new Intl.DateTimeFormat("en-GB", { timeZone: ZONE, timeStyle: "medium" })
      const toTheSecond = TimeOfDay.formatWith({ precision: "second" })
      return {
        "effect-time": eachInFiber(
          instants.map(TimeValue.millis),
          (instant) => Daily.timeOfDayAt(instant, ZONE),
          toTheSecond
        ),
        "one Intl.DateTimeFormat": each(instants, (millis) => format.format(millis)),
        ...native((own) =>
          each(
            instants.map((millis) => own.Instant.fromEpochMilliseconds(millis)),
            (instant) => instant.toZonedDateTimeISO(ZONE).toPlainTime(),
            (time) => time.toString({ smallestUnit: "second" })
          )
        )
      }
    }
  },
  {
    name: "Daily.next",
    contenders: () => {
      const [time, cron] = [TimeOfDay.literal("09:30"), Cron.parseUnsafe("30 9 * * *", ZONE)]
      const dates = instants.map((millis) => new Date(millis))
      return {
        "effect-time": eachInFiber(dates, (after) => Daily.next(time, { zone: ZONE, after }), TimeValue.toMillis),
        "Effect's Cron": each(dates, (after) => Cron.next(cron, after), Number)
      }
    }
  },
  {
    name: "SystemClock.now",
    target: { "effect-time": 0.75 },
    contenders: () => ({
      "effect-time": eachInFiber(instants, () => SystemClock.now, TimeValue.toMillis),
      "Effect's Clock": {
        ...eachInFiber(
          instants,
          () => Clock.currentTimeNanos,
          (nanos) => Number(nanos / 1_000_000n)
        ),
        toleranceMillis: 60_000
      }
    })
  },
  {
    name: "Stopwatch.timed",
    target: { "effect-time": 1 },
    contenders: () => ({
      "effect-time": eachInFiber(
        instants,
        () => Stopwatch.timed(Effect.void),
        ([span]) => isSmall(TimeValue.toMillis(span))
      ),
      "Effect.timed": eachInFiber(
        instants,
        () => Effect.timed(Effect.void),
        ([span]) => isSmall(Duration.toMillis(span))
      )
    })
  },
  {
    name: "TimeBudget.timeout, around an Effect that yields",
    target: { "effect-time": 0.8 },
    contenders: () => ({
      "effect-time": eachInAsyncFiber(instants, () => TimeBudget.timeout(Effect.yieldNow, 60_000)),
      "Effect.timeout": eachInAsyncFiber(instants, () => Effect.timeout(Effect.yieldNow, 60_000))
    })
  },
  {
    name: "TimeBudget.timeout, around an Effect that ends at once",
    target: { "effect-time": 0.8 },
    contenders: () => ({
      "effect-time": eachInAsyncFiber(instants, () => TimeBudget.timeout(Effect.void, 60_000)),
      "Effect.timeout": eachInAsyncFiber(instants, () => Effect.timeout(Effect.void, 60_000))
    })
  },
  {
    name: "20,000 sleepers under TestTime",
    contenders: () => ({
      "effect-time": sleepers(Effect.sleep, TestTime.advance, TestTime.layer()),
      "Effect's TestClock": sleepers(Effect.sleep, TestClock.adjust, TestClock.layer())
    })
  },
  {
    name: "2,000 fake timers under TestTime",
    contenders: () => ({
      "effect-time": onFakeTimers((fakeTimers) =>
        Effect.runPromise(Effect.provide(TestTime.advance("1 hour"), TestTime.layer({ fakeTimers })))
      ),
      "vi.advanceTimersByTimeAsync": onFakeTimers((clock) => clock.tickAsync(3_600_000))
    })
  },
  {
    name: "100 wakes beside a fiber that keeps yielding",
    target: { "effect-time": 0.1 },
    contenders: () => ({
      "effect-time": besideABusyFiber(TestTime.advance, TestTime.layer()),
      "Effect's TestClock": besideABusyFiber(TestClock.adjust, TestClock.layer())
    })
  }
]
