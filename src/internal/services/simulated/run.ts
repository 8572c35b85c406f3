/** Running an Effect while the clock moves by itself. */
import * as Effect from "effect/Effect"
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, isError, toEffect } from "../../base/outcome.js"
import { hasFourDigitYear, writeUtc } from "../../calendar/instants.js"
import { toSpanOrForever } from "../../values/timeValue/input.js"
import * as TimeValue from "../../../TimeValue.js"
import type { Instant } from "../../values/timeValue/instant.js"
import { afterRealMillis } from "./realTime.js"
import type { Detached } from "./runtime.js"
import { runSettling } from "./settling.js"
import { type Simulation, simulationKey, type TestTime } from "./simulation.js"

/**
 * When `run` gives up: after `stuckAfter` of real time in which nothing sleeps, holds or moves (2 seconds), and past
 * `maxWakes` (a million). Either may be infinite.
 *
 * @example
 * const options: TestTime.RunOptions = { maxWakes: 100 }
 * const ending = yield* Effect.exit(TestTime.run(Effect.forever(Effect.sleep("1 minute")), options))
 * ending._tag // => "Failure"
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "13:40:00"
 */
export interface RunOptions {
  readonly stuckAfter?: TimeValue.Input | undefined
  readonly maxWakes?: number | undefined
}

interface Limits {
  readonly stuckAfter: TimeValue.TimeValue | "forever"
  readonly maxWakes: number
}

const limitsOf = ({ stuckAfter: given = "2 seconds", maxWakes = 1_000_000 }: RunOptions = {}):
  | Limits
  | InvalidTimeError => {
  const stuckAfter = toSpanOrForever("stuckAfter", given)
  if (isError(stuckAfter)) return stuckAfter
  if (stuckAfter !== "forever" && !TimeValue.isGreaterThan(stuckAfter, TimeValue.zero))
    return invalid("stuckAfter", given, "a span above zero")
  const isCount = maxWakes === Infinity || (Number.isInteger(maxWakes) && maxWakes >= 0)
  return isCount ? { stuckAfter, maxWakes } : invalid("maxWakes", maxWakes, "a whole number that is zero or more")
}

const shown = (instant: Instant): string =>
  hasFourDigitYear(instant) ? `${writeUtc(instant)}Z` : `${TimeValue.format(instant)} seconds from 1970`

/** How often the watch looks within `stuckAfter`. */
const LOOKS = 10

/** Calls `onStuck` once nothing has happened for a span of real time. Gives a function that ends the watch. */
const watch = (
  { timeline, tasks, activities }: Simulation,
  span: TimeValue.TimeValue,
  onStuck: () => void
): (() => void) => {
  const millis = Math.min(TimeValue.toMillis(span) / LOOKS, 2 ** 31 - 1)
  let steps = tasks.steps()
  let quietLooks = 0
  const look = (): void => {
    const isQuiet = steps === tasks.steps() && !timeline.hasSleepers() && !activities.mustWait("run")
    steps = tasks.steps()
    quietLooks = isQuiet ? quietLooks + 1 : 0
    if (quietLooks === LOOKS) onStuck()
    else cancel = afterRealMillis(millis, look)
  }
  let cancel = afterRealMillis(millis, look)
  return () => cancel()
}

/** Moves the clock until a fiber has ended. Gives the reason if it gives up before that. */
const drive = (
  simulation: Simulation,
  fiber: Detached<unknown, unknown>,
  { stuckAfter, maxWakes }: Limits
): Effect.Effect<string | undefined> => {
  const { runtime, timeline, tasks, activities } = simulation
  const gate = { isOpen: () => timeline.hasSleepers() && !activities.mustWait("run"), onChange: activities.onChange }

  function* wakeAll(): Generator<void, string> {
    for (let wakes = 0; wakes < maxWakes; wakes++) yield timeline.wakeFirst()
    return `gave up at ${shown(timeline.wall())}, after ${maxWakes} wakes (maxWakes). If the Effect repeats for ever, bound it or use TestTime.advance.`
  }

  const stuck = (span: TimeValue.TimeValue): string =>
    `is stuck at ${shown(timeline.wall())}: nothing has slept, held or moved for ${TimeValue.formatUnits(span)} of real time (stuckAfter). ` +
    "If the Effect waits for real I/O, wrap that in TestTime.hold."

  return Effect.flatMap(runtime.scheduler, (schedule) =>
    runtime.async<string | undefined>((resume) => {
      const stops: Array<() => void> = []
      const stop = (): void => stops.forEach((one) => one())
      const finish = (reason?: string): void => {
        stop()
        resume(reason)
      }
      stops.push(runSettling(tasks, gate, wakeAll(), schedule, finish))
      if (stuckAfter !== "forever") stops.push(watch(simulation, stuckAfter, () => finish(stuck(stuckAfter))))
      stops.push(fiber.onEnd(() => finish()))
      return stop
    })
  )
}

const runOn = <A, E, R>(
  simulation: Simulation,
  effect: Effect.Effect<A, E, R>,
  limits: Limits
): Effect.Effect<A, E, R> =>
  Effect.acquireUseRelease(
    simulation.runtime.detach(Effect.interruptible(effect)),
    (fiber) =>
      Effect.flatMap(drive(simulation, fiber, limits), (reason) =>
        reason === undefined ? fiber.join : Effect.die(new Error(`TestTime.run ${reason}`))
      ),
    // If it is cut short, its finalizers may still need time to pass.
    (fiber) => Effect.asVoid(Effect.flatMap(fiber.interrupt, () => drive(simulation, fiber, limits)))
  )

/**
 * Runs an Effect to its end. Whenever every fiber waits, the clock moves to the next sleeper, so it ends at the time at
 * which the Effect does. Wrap real I/O in `hold`. It dies, with the simulated time in its message, if it is stuck or
 * past its limit of wakes, and with an `InvalidTimeError` for a bad option.
 *
 * @example
 * const woke = yield* TestTime.run(Effect.andThen(Effect.sleep("90 minutes"), SystemClock.timeOfDay))
 * TimeOfDay.format(woke) // => "13:30:00"
 */
export const run = <A, E, R>(effect: Effect.Effect<A, E, R>, options?: RunOptions): Effect.Effect<A, E, R | TestTime> =>
  Effect.flatMap(Effect.orDie(toEffect(limitsOf(options))), (limits) =>
    Effect.flatMap(simulationKey, (simulation) => {
      simulation.idleWarning.silence()
      // An empty hold lets the fibers that are there already run until they wait.
      return Effect.flatMap(simulation.hold(Effect.void), () => runOn(simulation, effect, limits))
    })
  )
