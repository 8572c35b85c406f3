import type * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { keepingLast } from "../../base/boundedCache.js"
import { ofMicros } from "../../values/timeValue/record.js"
import { type ClockReader, readersOfLiveClocks } from "../clock/live.js"
import type { SystemClock } from "../clock/service.js"
import { isTestClock } from "../clock/testClocks.js"
import { serviceKey } from "../serviceKey.js"

/**
 * A started stopwatch. Any number of fibers may share one.
 *
 * @category models
 * @example
 * const watch: Stopwatch.Watch = yield* Stopwatch.start
 * yield* TestTime.advance("2 seconds")
 * yield* watch.lap
 * yield* TestTime.advance("3 seconds")
 * TimeValue.formatUnits(yield* watch.lap) // => "3s"
 * TimeValue.formatUnits(yield* watch.elapsed) // => "5s"
 */
export interface Watch {
  /** The time run since the start or the last restart, without the pauses. */
  readonly elapsed: Effect.Effect<TimeValue.TimeValue>
  /** Returns `elapsed` and runs on from zero, in one step, so that no time is lost. It also ends a pause. */
  readonly restart: Effect.Effect<TimeValue.TimeValue>
  /** The time run since the last lap, start or restart. `elapsed` runs on. */
  readonly lap: Effect.Effect<TimeValue.TimeValue>
  /** Stops counting. Does nothing to a paused watch. */
  readonly pause: Effect.Effect<void>
  /** Counts on. Does nothing to a running watch. */
  readonly resume: Effect.Effect<void>
  readonly isRunning: Effect.Effect<boolean>
}

export interface Stopwatch {
  readonly start: Effect.Effect<Watch>
}

export const stopwatchKey: Effect.Effect<Stopwatch, never, Stopwatch> = /* @__PURE__ */ serviceKey("Stopwatch")

/** A watch that shows `elapsed` when `monotonic` reads `start`. */
export const watchFrom = (
  monotonic: Effect.Effect<TimeValue.TimeValue>,
  start: TimeValue.TimeValue,
  elapsed: TimeValue.TimeValue = TimeValue.zero,
  running: boolean = true
): Watch => {
  let countedUntil = start
  let atLastLap = elapsed

  /** Brings `elapsed` up to date, then runs `step` with no other fiber in between. */
  const update = <A>(step: () => A): Effect.Effect<A> =>
    Effect.map(monotonic, (reading) => {
      // Another fiber may have read later and arrived here sooner.
      const now = TimeValue.Order(reading, countedUntil) < 0 ? countedUntil : reading
      if (running) elapsed = TimeValue.add(elapsed, TimeValue.subtract(now, countedUntil))
      countedUntil = now
      return step()
    })

  return {
    elapsed: update(() => elapsed),
    restart: update(() => {
      const reading = elapsed
      elapsed = atLastLap = TimeValue.zero
      running = true
      return reading
    }),
    lap: update(() => {
      const reading = TimeValue.subtract(elapsed, atLastLap)
      atLastLap = elapsed
      return reading
    }),
    pause: update(() => {
      running = false
    }),
    resume: update(() => {
      running = true
    }),
    isRunning: Effect.sync(() => running)
  }
}

/** For each stopwatch on a live clock, how that reads Effect's `Clock`. */
const readers = /* @__PURE__ */ new WeakMap<Stopwatch, ClockReader | undefined>()

export const stopwatchOn = (clock: SystemClock): Stopwatch => {
  const service = { start: Effect.map(clock.monotonic, (start) => watchFrom(clock.monotonic, start)) }
  readers.set(service, readersOfLiveClocks.get(clock))
  return service
}

const readerOf = /* @__PURE__ */ keepingLast((service: Stopwatch) => readers.get(service))

/** On the machine's own clock a fast path takes two readings, and makes no watch. */
export const timedBy = <A, E, R>(
  service: Stopwatch,
  clock: Clock.Clock,
  effect: Effect.Effect<A, E, R>
): Effect.Effect<[TimeValue.TimeValue, A], E, R> => {
  const reader = readerOf(service)
  if (!reader || isTestClock(clock)) {
    return Effect.flatMap(service.start, (watch) =>
      Effect.flatMap(effect, (result) => Effect.map(watch.elapsed, (took) => [took, result]))
    )
  }
  const start = reader.monotonicNanos(clock)
  return Effect.map(effect, (result) => [
    ofMicros(Math.max(0, Math.round(Number(reader.monotonicNanos(clock) - start) / 1e3))),
    result
  ])
}
