/** The service behind `TestTime`: a timeline and a time zone, with the Effects that sleep on them and move them. */
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import type { SystemClock } from "../clock/service.js"
import { serviceIfAny, serviceKey, withService } from "../serviceKey.js"
import { type Activities, makeActivities, type Mover } from "./activities.js"
import { Hold } from "./hold.js"
import { type IdleWarning, makeIdleWarning } from "./idleWarning.js"
import type { Runtime } from "./runtime.js"
import { type Gate, readOnlyStep, runWhenIdle, sharedIdleWait, withExit } from "./whenIdle.js"
import { makeTasks, type Tasks } from "./tasks.js"
import { Timeline } from "./timeline.js"
import { epochNanosOf } from "../../values/instant/arithmetic.js"
import type { Instant } from "../../values/instant/record.js"
import { currentZoneOr } from "../clock/live.js"
import { startDetector } from "../realWork/detector.js"
import { DEFAULT_STUCK_AFTER, warnOfBlockingHold } from "./watchdog.js"
import { followingWithLive } from "./systemClock.js"
import { type FakeClock, isAnyTimeFaked, runWhatIsDue } from "./fakeClock.js"
import { FakeTimeline } from "./fakeTimeline.js"
import { useFakeTimers } from "./fakeTimers.js"
import { everyRealMillisecond } from "./realTime.js"
import { makeRealWorkWait, type Patience, type RealWorkWait } from "./realWorkWait.js"
import { atMostOnce } from "./task.js"

/**
 * The requirement of the functions that move simulated time, which `layer` provides.
 *
 * @category models
 * @example
 * const hour: Effect.Effect<void, InvalidTimeError, TestTime.TestTime> = TestTime.advance("1 hour")
 * yield* hour
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "13:00:00"
 */
export interface TestTime {
  readonly _tag: "TestTime"
}

export interface Simulation {
  readonly runtime: Runtime
  readonly fakeClock: FakeClock | undefined
  readonly timeline: Timeline
  readonly tasks: Tasks
  readonly activities: Activities
  readonly idleWarning: IdleWarning
  readonly realWork: RealWorkWait
  /** What the callbacks of fake timers have thrown while time stood still. The next call that moves or holds it dies with that. */
  readonly defects: Array<unknown>
  /** Whether no hold, no other call and no real work keeps this one from its next step. */
  readonly mayMove: (activity: Mover, canWait: boolean, patience: Patience) => boolean
  /** As that of the runtime, for a call that moves the clock. It first warns, once, of fakes that would not move along. */
  readonly makeWarn: Runtime["makeWarn"]
  /** The layer's finalizer. */
  readonly close: Effect.Effect<void>
  readonly systemClock: SystemClock
  readonly wallMillis: () => number
  readonly wallNanos: () => bigint
  readonly monotonicNanos: () => bigint
  readonly zone: () => string
  readonly sleep: (duration: Duration.Duration) => Effect.Effect<void>
  readonly advance: (nanos: bigint | "forever") => Effect.Effect<void>
  readonly advanceToNext: Effect.Effect<Instant | undefined>
  readonly stall: (span: TimeValue.TimeValue) => Effect.Effect<void>
  readonly moveWall: (move: (wallNanos: bigint) => bigint) => Effect.Effect<void>
  readonly setZone: (zone: string) => Effect.Effect<void>
  readonly sleeps: Effect.Effect<Array<Instant>>
  readonly hold: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
}

export const simulationKey: Effect.Effect<Simulation, never, TestTime> = /* @__PURE__ */ serviceKey("TestTime")

/** The innermost hold that a fiber is in, and the simulation that it holds. */
interface CurrentHold {
  readonly activities: Activities
  readonly hold: Hold
}

const holdKey: Effect.Effect<CurrentHold> = /* @__PURE__ */ serviceKey<never, CurrentHold>("TestTime/hold")

export const nanosOfDuration = (duration: Duration.Duration): bigint | "forever" => {
  const millis = Duration.toMillis(duration)
  if (millis === Infinity) return "forever"
  if (duration.value._tag === "Nanos") return duration.value.nanos
  return TimeValue.toNanos(millis === -Infinity ? TimeValue.minValue : TimeValue.millis(millis))
}

const TWO_CLOCKS =
  "Date or the timers are faked, and TestTime does not move them, so this test has two clocks. " +
  "Call useFakeTimers() of Vitest, Jest or Sinon before TestTime.layer is built."

export const simulate = (
  runtime: Runtime,
  start: Instant,
  startZone: string,
  fakeClock: FakeClock | undefined
): Simulation => {
  let zone = startZone
  const tasks = makeTasks(fakeClock)
  const fakeTimeline = fakeClock && new FakeTimeline(start, fakeClock, () => tasks.drain(0, true))
  const timeline = fakeTimeline ?? new Timeline(start)
  const releaseFakeTimers = fakeClock && useFakeTimers(fakeClock, fakeTimeline!)
  const activities = makeActivities()
  const idleWarning = makeIdleWarning(runtime)
  const locked = runtime.makeLock()
  const holdContext = { runtime, tasks, holds: activities.holds, notify: activities.notify }

  const defects: Array<unknown> = []
  const dieIfThrown = Effect.suspend(() => (defects.length > 0 ? Effect.die(defects.shift()) : Effect.void))
  const runFakeTimersThatAreDue = (): void => {
    try {
      if (fakeClock) runWhatIsDue(fakeClock)
    } catch (defect) {
      defects.push(defect)
      activities.notify()
    }
  }

  const detector = startDetector()
  const realWork = makeRealWorkWait(detector, (isAtWork) => {
    if (isAtWork) runFakeTimersThatAreDue()
    activities.notify()
  })

  const mayMove = (activity: Mover, canWait: boolean, patience: Patience): boolean =>
    !activities.mustWait(activity) && (!canWait || realWork.isOver(patience))

  let hasWarnedOfFakes = false
  const makeWarn = Effect.map(runtime.makeWarn, (warn) => {
    if (!fakeClock && !hasWarnedOfFakes && (hasWarnedOfFakes = isAnyTimeFaked())) warn(TWO_CLOCKS)
    return warn
  })

  const currentHold = Effect.map(serviceIfAny(holdKey), (current) =>
    current?.activities === activities ? current.hold : undefined
  )

  const sleepIn = (
    hold: Hold | undefined,
    fiber: object,
    nanos: bigint | "forever",
    endsOnChange: boolean
  ): Effect.Effect<void> =>
    runtime.async((resume) => {
      const leaveHold = hold && atMostOnce(hold.addSleeper(fiber))
      const wake = (): void => {
        leaveHold?.()
        resume()
      }
      const leaveTimeline = nanos === "forever" ? undefined : timeline.sleep(nanos, endsOnChange, wake)
      activities.notify()
      return () => {
        leaveHold?.()
        leaveTimeline?.()
        if (!timeline.hasSleepers()) idleWarning.cancel()
      }
    })

  const sleepFor = (nanos: bigint | "forever", endsOnChange: boolean): Effect.Effect<void> =>
    Effect.flatMap(nanos === "forever" ? currentHold : Effect.flatMap(idleWarning.start, () => currentHold), (hold) =>
      nanos !== "forever" && timeline.hasEnded
        ? runtime.yieldNow
        : Effect.flatMap(runtime.currentFiber, (fiber) => sleepIn(hold, fiber, nanos, endsOnChange))
    )

  /** Runs the steps of a generator. Before each one, every other fiber runs until it is idle. */
  const whenIdle = <A>(activity: Mover, steps: () => Iterator<void, A>): Effect.Effect<A> => {
    return Effect.flatMap(Effect.zip(runtime.scheduler, makeWarn), ([schedule, warn]) => {
      const patience = { stuckAfter: DEFAULT_STUCK_AFTER, warn }
      const gate: Gate = {
        isOpen: (canWait) => defects.length > 0 || mayMove(activity, canWait, patience),
        onChange: activities.onChange
      }
      return Effect.flatten(
        runtime.async<Effect.Effect<A>>((done) => runWhenIdle(tasks, gate, withExit(steps(), defects), schedule, done))
      )
    })
  }

  const onIdle = sharedIdleWait(tasks)
  const awaitIdle = Effect.flatMap(runtime.scheduler, (schedule) => runtime.async((done) => onIdle(schedule, done)))

  /** Marks an activity for as long as an Effect runs. It must not wait for a hold that it is inside of, so that is lifted. */
  const during = <A>(activity: Mover, effect: Effect.Effect<A>): Effect.Effect<A> =>
    Effect.acquireUseRelease(
      Effect.map(currentHold, (hold) => [activities.begin(activity), hold?.lift()] as const),
      () => effect,
      ([end, restoreHold]) =>
        Effect.sync(() => {
          restoreHold?.()
          end()
        })
    )

  const moving = <A>(activity: "advance" | "change", steps: () => Iterator<void, A>): Effect.Effect<A> =>
    Effect.suspend(() => {
      idleWarning.silence()
      const move = Effect.acquireUseRelease(
        Effect.map(runtime.makeWarn, (warn) =>
          warnOfBlockingHold({ timeline, tasks, activities }, DEFAULT_STUCK_AFTER, warn)
        ),
        () => whenIdle(activity, steps),
        (stopWatching) => Effect.sync(stopWatching)
      )
      return during(activity, activity === "advance" ? locked(move) : move)
    })

  return {
    runtime,
    fakeClock,
    timeline,
    tasks,
    activities,
    idleWarning,
    realWork,
    defects,
    mayMove,
    makeWarn,
    close: Effect.suspend(() => {
      idleWarning.silence()
      detector.stop()
      const error = releaseFakeTimers?.()
      return error ? Effect.die(error) : dieIfThrown
    }),
    systemClock: followingWithLive(
      {
        now: Effect.sync(() => timeline.wall()),
        monotonic: Effect.sync(() => timeline.elapsed()),
        zone: currentZoneOr(Effect.sync(() => zone)),
        // The span counts from what the wall clock shows, which may be up to a millisecond ago.
        sleepWhileSteady: (span) =>
          Effect.suspend(() =>
            sleepFor(epochNanosOf(timeline.wall()) + TimeValue.toNanos(span) - timeline.wallNanos(), true)
          )
      },
      runtime,
      tasks
    ),
    wallMillis: () => (timeline.hasEnded ? Infinity : timeline.wall().epochMilliseconds),
    wallNanos: () => timeline.wallNanos(),
    monotonicNanos: () => timeline.monotonicNanos,
    zone: () => zone,
    sleep: (duration) => {
      const nanos = nanosOfDuration(duration)
      return nanos !== "forever" && nanos <= 0n ? runtime.yieldNow : sleepFor(nanos, false)
    },
    advance: (nanos) =>
      moving("advance", () => (nanos === "forever" ? timeline.advanceForever() : timeline.advanceBy(nanos))),
    advanceToNext: moving("advance", () => timeline.advanceToNext()),
    stall: (span) => moving("change", () => timeline.stall(span)),
    moveWall: (move) =>
      moving("change", function* () {
        yield* timeline.setWall(move(timeline.wallNanos()))
      }),
    setZone: (name) =>
      moving("change", function* () {
        zone = name
        yield* timeline.announceChange()
      }),
    sleeps: during(
      "change",
      whenIdle("change", () => readOnlyStep(() => timeline.dueInstants()))
    ),
    hold: (effect) =>
      Effect.acquireUseRelease(
        Effect.zipWith(runtime.currentFiber, currentHold, (fiber, outer) => ({
          hold: new Hold(holdContext, fiber, outer),
          stopPolling: fakeClock && everyRealMillisecond(runFakeTimersThatAreDue)
        })),
        ({ hold }) =>
          Effect.flatMap(awaitIdle, () =>
            Effect.provide(effect, withService(holdKey, { activities, hold })(Context.empty()))
          ),
        ({ hold, stopPolling }) =>
          Effect.suspend(() => {
            stopPolling?.()
            hold.end()
            return dieIfThrown
          })
      ) as typeof effect
  }
}
