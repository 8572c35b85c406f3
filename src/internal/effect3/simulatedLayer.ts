import * as Chunk from "effect/Chunk"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import type * as Scheduler from "effect/Scheduler"
import type * as Scope from "effect/Scope"
import type { TestClock } from "effect/TestClock"
import { servicesOf, type SimulatedServices, testClockMethods } from "../services/simulated/services.js"
import type { Runtime } from "../services/simulated/runtime.js"
import type { Simulation } from "../services/simulated/simulation.js"
import { clockReader } from "./clock.js"
import {
  currentScheduler,
  durationFromInput,
  makeBatchedScheduler,
  MixedScheduler,
  runFork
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

/**
 * Effect's own scheduler runs tasks in promises, and now and then in a `setTimeout`, so that I/O gets its turn. Fake
 * timers would stop that timer, and a real one would pass for work of the program. This does the same with no timer.
 */
const withoutTimers = (scheduler: Scheduler.Scheduler): Scheduler.Scheduler => {
  if (!(scheduler instanceof MixedScheduler)) return scheduler
  let rounds = 0
  return makeBatchedScheduler((run) =>
    ++rounds % scheduler.maxNextTickBeforeTimer === 0 ? inNextRealTurn(run) : Promise.resolve().then(run)
  )
}

// One Effect sets both, in the caller's fiber. Merged layers would not undo them when the layer is released.
export const simulatedLayer = <E>(make: Effect.Effect<Simulation, E, Scope.Scope>): Layer.Layer<SimulatedServices, E> =>
  Layer.scopedContext(
    Effect.gen(function* () {
      const simulation = yield* make
      yield* Effect.withClockScoped(clockOf(simulation))
      yield* Effect.locallyScopedWith(currentScheduler, (scheduler) => tracking(withoutTimers(scheduler), simulation))
      return servicesOf(simulation)
    })
  )
