/** Running an Effect while the clock moves by itself. */
import * as Effect from "effect/Effect"
import type { InvalidTimeError } from "../../base/errors.js"
import { isCount, misspeltOption, type OptionChecks } from "../../base/options.js"
import { invalid, isError, toEffect } from "../../base/outcome.js"
import { isSpanInput, ofWait, toNonNegativeSpan, toSpanOrForever } from "../../values/timeValue/input.js"
import * as TimeValue from "../../../TimeValue.js"
import { formatAnyInstant } from "../../calendar/instants.js"
import { afterIdleMillis } from "./idleTimer.js"
import type { Detached } from "./runtime.js"
import { type Gate, runWhenIdle, withExit } from "./whenIdle.js"
import { type Simulation, simulationKey, type TestTime } from "./simulation.js"
import { DEFAULT_STUCK_AFTER, warnOfBlockingHold, watchdog } from "./watchdog.js"
import { type LongRunWarning, makeLongRunWarning } from "./longRunWarning.js"
import { everyRealMillisecond } from "./realTime.js"
import type { Patience } from "./realWorkWait.js"
import type { Task } from "./task.js"

/**
 * When `run` gives up: after `stuckAfter` of real time in which nothing sleeps, holds or moves (2 seconds), and past
 * `maxWakes` (a million). Either may be infinite. If it is still moving the clock after `stuckAfter`, it logs a warning.
 *
 * One piece of real work, such as a request, stops time for at most `stuckAfter` too.
 *
 * With `idleFor`, it waits that long in real time, with every fiber idle, before each move of the clock. That is for work
 * that the clock cannot see and the test cannot wrap in `hold`. The default `stuckAfter` grows by as much.
 *
 * @category models
 * @example
 * const options: TestTime.RunOptions = { maxWakes: 100 }
 * const ending = yield* Effect.exit(TestTime.run(Effect.forever(Effect.sleep("1 minute")), options))
 * ending._tag // => "Failure"
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "13:40:00"
 */
export interface RunOptions {
  readonly stuckAfter?: TimeValue.Input | number | bigint | undefined
  readonly maxWakes?: number | undefined
  readonly idleFor?: TimeValue.Input | number | bigint | undefined
}

const RUN_OPTIONS: OptionChecks<RunOptions> = { stuckAfter: isSpanInput, maxWakes: isCount, idleFor: isSpanInput }

interface Limits {
  readonly stuckAfter: TimeValue.TimeValue | "forever"
  readonly maxWakes: number
  readonly idleMillis: number
}

const limitsOf = ({ stuckAfter: given, maxWakes = 1_000_000, idleFor = 0 }: RunOptions): Limits | InvalidTimeError => {
  const idle = toNonNegativeSpan("idleFor", ofWait(idleFor))
  if (isError(idle)) return idle
  const stuckAfter =
    given === undefined ? TimeValue.add(DEFAULT_STUCK_AFTER, idle) : toSpanOrForever("stuckAfter", given)
  if (isError(stuckAfter)) return stuckAfter
  if (stuckAfter !== "forever" && !TimeValue.isGreaterThan(stuckAfter, TimeValue.zero))
    return invalid("stuckAfter", given, "a span above zero")
  const isCount = maxWakes === Infinity || (Number.isInteger(maxWakes) && maxWakes >= 0)
  return isCount
    ? { stuckAfter, maxWakes, idleMillis: TimeValue.toTimerMillis(idle) }
    : invalid("maxWakes", maxWakes, "a whole number that is zero or more")
}

/** Lets the clock move when someone sleeps, nothing stops it, and all fibers have been idle for `idleMillis`. */
const gateOf = (
  { timeline, tasks, activities, defects, mayMove }: Simulation,
  patience: Patience,
  idleMillis: number
): Gate & { readonly close: () => void } => {
  let cancelTimer: (() => void) | undefined
  let hasIdled = false
  return {
    isOpen: (canWait) => {
      if (defects.length > 0) return true
      const [isReady, wasIdle] = [mayMove("run", canWait, patience) && timeline.hasSleepers(), hasIdled]
      // Each move needs a wait of its own.
      hasIdled = false
      if (!isReady || idleMillis === 0 || wasIdle) return isReady
      cancelTimer ??= afterIdleMillis(tasks, idleMillis, () => {
        cancelTimer = undefined
        hasIdled = true
        activities.notify()
      })
      return false
    },
    onChange: activities.onChange,
    close: () => cancelTimer?.()
  }
}

/** Moves the clock until a fiber has ended. Returns the reason if it gives up before that. */
const drive = (
  simulation: Simulation,
  fiber: Detached<unknown, unknown>,
  { stuckAfter, maxWakes, idleMillis }: Limits
): Effect.Effect<string | undefined> => {
  const { runtime, timeline, tasks, activities, realWork, defects } = simulation
  const hasNothingToDo = (): boolean => !timeline.hasSleepers() && !activities.mustWait("run") && !realWork.isWaiting()

  function* wakeAll(countWake: Task | undefined): Generator<void, string> {
    for (let wakes = 0; wakes < maxWakes; wakes++) {
      timeline.wakeNext()
      yield countWake?.()
    }
    return `gave up at ${formatAnyInstant(timeline.wall())}, after ${maxWakes} wakes (maxWakes). If the Effect repeats for ever, bound it or use TestTime.advance.`
  }

  const stuck = (span: TimeValue.TimeValue): string =>
    `is stuck at ${formatAnyInstant(timeline.wall())}: nothing has slept, held or moved for ${TimeValue.formatUnits(span)} of real time (stuckAfter). ` +
    "If the Effect waits for work that the clock cannot see, such as a worker or a long real timer, wrap that in TestTime.hold."

  return Effect.flatMap(Effect.zip(runtime.scheduler, simulation.makeWarn), ([schedule, warn]) =>
    Effect.flatten(
      runtime.async<Effect.Effect<string | undefined>>((resume) => {
        const gate = gateOf(simulation, { stuckAfter, warn }, idleMillis)
        const stops = [gate.close]
        // A fake clock tells no one when a timer is set.
        if (simulation.fakeClock) stops.push(everyRealMillisecond(activities.notify))
        const stop = (): void => stops.forEach((one) => one())
        const finish = (reason: Effect.Effect<string | undefined>): void => {
          stop()
          resume(reason)
        }
        let longRun: LongRunWarning | undefined
        if (stuckAfter !== "forever") {
          longRun = makeLongRunWarning(timeline, stuckAfter, warn)
          stops.push(longRun.cancel)
          stops.push(watchdog(tasks, stuckAfter, hasNothingToDo, () => finish(Effect.succeed(stuck(stuckAfter)))))
          stops.push(warnOfBlockingHold(simulation, stuckAfter, warn))
        }
        stops.push(runWhenIdle(tasks, gate, withExit(wakeAll(longRun?.countWake), defects), schedule, finish))
        stops.push(fiber.onEnd(() => finish(Effect.succeed(undefined))))
        return stop
      })
    )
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
 * Runs an Effect to its end. Whenever every fiber waits and no real I/O is under way, the clock moves to the next
 * sleeper, so it ends at the time at which the Effect does. It dies, with the simulated time in its message, if it is
 * stuck or past its limit of wakes, and with an `InvalidTimeError` for a bad option.
 *
 * @category running
 * @example
 * const woke = yield* TestTime.run(Effect.andThen(Effect.sleep("90 minutes"), SystemClock.timeOfDay))
 * TimeOfDay.format(woke) // => "13:30:00"
 */
export const run = <A, E, R>(effect: Effect.Effect<A, E, R>, options?: RunOptions): Effect.Effect<A, E, R | TestTime> =>
  Effect.flatMap(Effect.orDie(toEffect(misspeltOption(options, RUN_OPTIONS) ?? limitsOf(options ?? {}))), (limits) =>
    Effect.flatMap(simulationKey, (simulation) => {
      simulation.idleWarning.silence()
      // An empty hold lets the fibers that are there already run until they wait.
      return Effect.flatMap(simulation.hold(Effect.void), () => runOn(simulation, effect, limits))
    })
  )
