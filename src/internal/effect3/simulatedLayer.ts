import * as Chunk from "effect/Chunk"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import type * as Scheduler from "effect/Scheduler"
import type { TestClock } from "effect/TestClock"
import { servicesOf, type SimulatedServices, testClockMethods } from "../services/simulated/services.js"
import type { Runtime } from "../services/simulated/runtime.js"
import type { Simulation } from "../services/simulated/simulation.js"
import { clockReader } from "./clock.js"
import {
  currentScheduler,
  durationFromInput,
  makeBatchedScheduler,
  runFork,
  SyncScheduler
} from "./on-effect-4-import-effect-time.js"
import type { Tasks } from "../services/simulated/tasks.js"
import { inNextRealTurn } from "../services/simulated/realTime.js"

interface TrackingScheduler extends Scheduler.Scheduler {
  readonly tasks?: Tasks
}

export const runtime: Runtime = {
  clockReader,
  trackedTasks: /* @__PURE__ */ Effect.map(currentScheduler, (scheduler: TrackingScheduler) => scheduler.tasks),
  async: (register) => Effect.async((resume) => Effect.sync(register((value) => resume(Effect.succeed(value))))),
  yieldNow: /* @__PURE__ */ Effect.yieldNow(),
  scheduler: /* @__PURE__ */ Effect.withFiberRuntime((fiber) =>
    Effect.succeed((task: () => void) => fiber.getFiberRef(currentScheduler).scheduleTask(task, 0))
  ),
  currentFiber: /* @__PURE__ */ Effect.withFiberRuntime(Effect.succeed),
  hasEnded: (fiber) => (fiber as Fiber.RuntimeFiber<unknown>).unsafePoll() !== null,
  makeLock: () => Effect.unsafeMakeSemaphore(1).withPermits(1),
  detach: (effect) =>
    Effect.map(Effect.forkDaemon(effect), (fiber) => ({
      onEnd: (listener) => {
        fiber.addObserver(listener)
        return () => fiber.removeObserver(listener)
      },
      interrupt: Fiber.interruptFork(fiber),
      join: Fiber.join(fiber)
    })),
  makeWarn: /* @__PURE__ */ Effect.map(
    /* @__PURE__ */ Effect.runtime<never>(),
    (own) => (message: string) => void runFork(own)(Effect.logWarning(message))
  )
}

const clockOf = (simulation: Simulation): TestClock => {
  const methods = testClockMethods(simulation, durationFromInput)
  // As on Effect 3's live clock, the nanoseconds are tied to the wall clock once. `Effect.timed` counts on that.
  const start = simulation.wallNanos()
  const nanos = (): bigint => start + simulation.monotonicNanos()
  return {
    ...methods,
    [Clock.ClockTypeId]: Clock.ClockTypeId,
    unsafeCurrentTimeMillis: simulation.wallMillis,
    currentTimeMillis: Effect.sync(simulation.wallMillis),
    unsafeCurrentTimeNanos: nanos,
    currentTimeNanos: Effect.sync(nanos),
    adjustWith: (duration) => Effect.zipLeft(methods.adjust(duration), { concurrent: true }),
    sleeps: Effect.sync(() =>
      Chunk.fromIterable(simulation.timeline.dueInstants().map((due) => due.epochMilliseconds + due.microsecond / 1e3))
    ),
    save: Effect.die(
      new Error(
        "TestTime has no TestClock.save. Use SystemClock.now to keep the time, and TestTime.setWall to go back to it."
      )
    )
  }
}

const tracking = (scheduler: Scheduler.Scheduler, { tasks }: Simulation): TrackingScheduler => ({
  tasks,
  shouldYield: (fiber) => {
    tasks.countStep(fiber)
    return scheduler.shouldYield(fiber)
  },
  scheduleTask: (task, ...rest) => scheduler.scheduleTask(tasks.track(task), ...rest)
})

/** Effect's own scheduler waits for `setTimeout` now and then, which fake timers stop. */
const besideFakeTimers = (scheduler: Scheduler.Scheduler, { fakeClock }: Simulation): Scheduler.Scheduler =>
  fakeClock && !(scheduler instanceof SyncScheduler) ? makeBatchedScheduler(inNextRealTurn) : scheduler

// One Effect sets both, in the caller's fiber. Merged layers would not undo them when the layer is released.
export const simulatedLayer = <E>(make: Effect.Effect<Simulation, E>): Layer.Layer<SimulatedServices, E> =>
  Layer.scopedContext(
    Effect.gen(function* () {
      const simulation = yield* make
      yield* Effect.addFinalizer(() => Effect.sync(simulation.idleWarning.silence))
      yield* Effect.withClockScoped(clockOf(simulation))
      yield* Effect.locallyScopedWith(currentScheduler, (scheduler) =>
        tracking(besideFakeTimers(scheduler, simulation), simulation)
      )
      return servicesOf(simulation)
    })
  )
