/** Simulated time: two clocks, a zone, and the fibers that sleep on them. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { toInstant } from "../../values/timeValue/instant.js"
import { readInstant } from "../../calendar/instants.js"
import { toEffect } from "../../base/outcome.js"
import * as TimeValue from "../../../TimeValue.js"
import { floorMillis } from "../../values/timeValue/record.js"
import type { SystemClock } from "../clock/service.js"
import { serviceKey } from "../serviceKey.js"
import { makeTasks, runSettling, type Tasks } from "./settling.js"
import { addSleeper, removeSleeper, type Sleeper, wakingOrder } from "./sleepers.js"
import { zoneNamed } from "../../calendar/zones.js"

/**
 * An instant as a test writes it: ISO text with `Z` or an offset, a `Date`, a `DateTime`, or a `TimeValue` since 1970.
 *
 * @example
 * const instant: TestTime.Instant = "2026-12-24T18:00+01:00"
 * yield* TestTime.setWall(instant)
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "18:00:00"
 */
export type Instant = string | TimeValue.InstantInput

/**
 * Where simulated time starts: by default at the start of 1970, in UTC.
 *
 * @example
 * const options: TestTime.Options = { zone: "Asia/Kolkata" }
 * TimeOfDay.format(yield* Effect.provide(SystemClock.timeOfDay, TestTime.layer(options))) // => "05:30:00"
 */
export interface Options {
  readonly now?: Instant | undefined
  readonly zone?: string | undefined
}

/**
 * The requirement of the functions that move simulated time, which `layer` provides.
 *
 * @example
 * const hour: Effect.Effect<void, InvalidTimeError, TestTime.TestTime> = TestTime.advance("1 hour")
 * yield* hour
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "13:00:00"
 */
export interface TestTime {
  readonly _tag: "TestTime"
}

/** What a simulation needs from the major that it runs on. */
export interface Runtime {
  readonly async: (register: (resume: () => void) => () => void) => Effect.Effect<void>
  readonly yieldNow: Effect.Effect<void>
  /** Gives a function that hands a task to the running fiber's scheduler. */
  readonly scheduler: Effect.Effect<(task: () => void) => void>
  /** Runs one Effect at a time. */
  readonly makeLock: () => (effect: Effect.Effect<void>) => Effect.Effect<void>
}

export interface Simulation {
  readonly systemClock: SystemClock
  readonly wallMillis: () => number
  readonly wallNanos: () => bigint
  readonly steadyNanos: () => bigint
  readonly sleep: (duration: Duration.Duration) => Effect.Effect<void>
  readonly zone: () => string
  /** When each sleeper is due on the wall clock, in order. */
  readonly dueMillis: () => Array<number>
  readonly tasks: Tasks
  readonly advance: (span: TimeValue.TimeValue | "forever") => Effect.Effect<void>
  readonly moveWall: (move: (wall: TimeValue.TimeValue) => TimeValue.TimeValue) => Effect.Effect<void>
  readonly setZone: (zone: string) => Effect.Effect<void>
}

export const simulationKey: Effect.Effect<Simulation, never, TestTime> = /* @__PURE__ */ serviceKey("TestTime")

export const instantOf = (instant: Instant): TimeValue.TimeValue | TimeParseError | InvalidTimeError =>
  typeof instant === "string" ? readInstant(instant, "optional") : toInstant(instant)

/** Work that repeats for ever has no last sleep, so an infinite advance wakes only so many that it did not find. */
const LATER_SLEEPS_BEFORE_THE_END = 10_000

const simulate = (runtime: Runtime, start: TimeValue.TimeValue, startZone: string): Simulation => {
  let steadyNanos = 0n
  let wallAtZero = start
  let zone = startZone
  let hasEnded = false
  let arrivals = 0
  const sleepers: Array<Sleeper> = []
  const tasks = makeTasks()
  const locked = runtime.makeLock()

  const elapsed = (): TimeValue.TimeValue => TimeValue.micros(steadyNanos / 1000n)
  const wall = (): TimeValue.TimeValue => (hasEnded ? TimeValue.maxValue : TimeValue.add(wallAtZero, elapsed()))

  const sleepFor = (nanos: bigint, endsOnChange: boolean): Effect.Effect<void> =>
    hasEnded
      ? runtime.yieldNow
      : runtime.async((resume) => {
          const sleeper = { dueNanos: steadyNanos + nanos, arrival: arrivals++, endsOnChange, resume, index: -1 }
          addSleeper(sleepers, sleeper)
          return () => removeSleeper(sleepers, sleeper)
        })

  const wake = (sleeper: Sleeper): void => {
    removeSleeper(sleepers, sleeper)
    sleeper.resume()
  }

  /** At each `yield` of the steps, every other fiber runs until it waits. */
  const settling = (steps: () => Iterator<void>): Effect.Effect<void> =>
    Effect.flatMap(runtime.scheduler, (schedule) =>
      runtime.async((done) => runSettling(tasks, steps(), schedule, done))
    )

  function* wakeInOrder(isDue: (first: Sleeper) => boolean): Generator<void> {
    for (let first = sleepers[0]; first && isDue(first); first = sleepers[0]) {
      steadyNanos = first.dueNanos
      wake(first)
      yield
    }
  }

  function* advanceBy(span: TimeValue.TimeValue): Generator<void> {
    const end = steadyNanos + TimeValue.toNanos(span)
    yield* wakeInOrder((first) => first.dueNanos <= end)
    steadyNanos = end
  }

  function* advanceForever(): Generator<void> {
    let left = sleepers.length + LATER_SLEEPS_BEFORE_THE_END
    yield* wakeInOrder(() => left-- > 0)
    hasEnded = true
    yield* wakeInOrder(() => true)
  }

  function* change(apply: () => void): Generator<void> {
    apply()
    for (const sleeper of sleepers.filter((one) => one.endsOnChange).sort(wakingOrder)) wake(sleeper)
    yield
  }

  return {
    systemClock: {
      now: Effect.sync(wall),
      monotonic: Effect.sync(() => (hasEnded ? TimeValue.maxValue : elapsed())),
      zone: Effect.sync(() => zone),
      sleepWhileSteady: (span) => sleepFor(TimeValue.toNanos(span), true)
    },
    wallMillis: () => (hasEnded ? Infinity : floorMillis(wall())),
    wallNanos: () => TimeValue.toNanos(wall()),
    steadyNanos: () => steadyNanos,
    sleep: (duration) => {
      const millis = Duration.toMillis(duration)
      if (millis <= 0) return runtime.yieldNow
      if (millis === Infinity) return runtime.async(() => () => {})
      const { value } = duration
      return sleepFor(value._tag === "Nanos" ? value.nanos : TimeValue.toNanos(TimeValue.millis(millis)), false)
    },
    zone: () => zone,
    dueMillis: () =>
      sleepers
        .toSorted(wakingOrder)
        .map(({ dueNanos }) => TimeValue.toMillis(TimeValue.add(wallAtZero, TimeValue.micros(dueNanos / 1000n)))),
    tasks,
    advance: (span) => locked(settling(() => (span === "forever" ? advanceForever() : advanceBy(span)))),
    moveWall: (move) =>
      settling(() =>
        change(() => {
          wallAtZero = TimeValue.subtract(move(wall()), elapsed())
        })
      ),
    setZone: (name) =>
      settling(() =>
        change(() => {
          zone = name
        })
      )
  }
}

export const makeSimulation = (
  runtime: Runtime,
  { now = TimeValue.zero, zone = "UTC" }: Options = {}
): Effect.Effect<Simulation, TimeParseError | InvalidTimeError | TimeZoneError> =>
  Effect.flatMap(toEffect(instantOf(now)), (start) =>
    Effect.map(toEffect(zoneNamed(zone)), () => simulate(runtime, start, zone))
  )
