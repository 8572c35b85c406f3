import * as Clock from "effect/Clock"
import * as Console from "effect/Console"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Scheduler from "effect/Scheduler"
import type * as Scope from "effect/Scope"
import type { SimulatedClock } from "../services/clock/testClocks.js"
import { unwatched } from "../services/realWork/requests.js"
import { servicesOf, type SimulatedServices, testClockMethods } from "../services/simulated/services.js"
import type { Runtime } from "../services/simulated/runtime.js"
import type { Simulation } from "../services/simulated/simulation.js"
import { durationFromInput, makeSemaphore } from "./on-effect-3-import-effect-time-v3.js"
import { clockReader } from "./clock.js"
import type { Tasks } from "../services/simulated/tasks.js"
import { inNextRealTurn } from "../services/simulated/realTime.js"

interface TrackingScheduler extends Scheduler.Scheduler {
  readonly tasks?: Tasks
}

export const runtime: Runtime = {
  clockReader,
  trackedTasks: /* @__PURE__ */ Effect.map(Scheduler.Scheduler, (scheduler: TrackingScheduler) => scheduler.tasks),
  async: (register) => Effect.callback((resume) => Effect.sync(register((value) => resume(Effect.succeed(value))))),
  yieldNow: Effect.yieldNow,
  scheduler: /* @__PURE__ */ Effect.withFiber((fiber) =>
    Effect.succeed((task: () => void) => fiber.currentDispatcher.scheduleTask(task, 0))
  ),
  currentFiber: /* @__PURE__ */ Effect.withFiber(Effect.succeed),
  hasEnded: (fiber) => (fiber as Fiber.Fiber<unknown>).pollUnsafe() !== undefined,
  makeLock: () => makeSemaphore(1).withPermits(1),
  detach: (effect) =>
    Effect.map(Effect.forkDetach(effect), (fiber) => ({
      onEnd: (listener) => fiber.addObserver(listener),
      interrupt: Effect.sync(() => fiber.interruptUnsafe()),
      join: Fiber.join(fiber)
    })),
  // A test's console would keep the warning from the person who needs it.
  makeWarn: /* @__PURE__ */ Effect.contextWith((context: Context.Context<never>) =>
    Effect.succeed(
      (message: string) =>
        void Effect.runForkWith(Context.add(context, Console.Console, console))(Effect.logWarning(message))
    )
  )
}

/** Effect's `TestClock` functions call these on whichever `Clock` is provided. */
interface TestClock extends SimulatedClock {
  readonly adjust: (duration: Duration.Input) => Effect.Effect<void>
  readonly stateUnsafe: () => never
  readonly withLive: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
}

const clockOf = (simulation: Simulation, outer: Clock.Clock & Partial<TestClock>): TestClock => ({
  ...testClockMethods(simulation, durationFromInput),
  currentTimeMillisUnsafe: simulation.wallMillis,
  currentTimeMillis: Effect.sync(simulation.wallMillis),
  currentTimeNanosUnsafe: simulation.wallNanos,
  currentTimeNanos: Effect.sync(simulation.wallNanos),
  monotonicTimeNanosUnsafe: simulation.monotonicNanos,
  monotonicTimeNanos: Effect.sync(simulation.monotonicNanos),
  stateUnsafe: () => {
    throw new Error(
      "TestTime has no stateUnsafe. Use TestTime.sleeps for the sleepers, and SystemClock.now for the time."
    )
  },
  withLive: outer.withLive ?? Effect.provideService(Clock.Clock, outer)
})

const tracking = (scheduler: Scheduler.Scheduler, { tasks }: Simulation): TrackingScheduler => ({
  tasks,
  executionMode: scheduler.executionMode,
  shouldYield: (fiber) => {
    tasks.countStep(fiber)
    return scheduler.shouldYield(fiber)
  },
  makeDispatcher: () => {
    const dispatcher = scheduler.makeDispatcher()
    return {
      scheduleTask: (task, priority) => unwatched(() => dispatcher.scheduleTask(tasks.track(task), priority)),
      // `runSync` flushes its own fiber's dispatcher alone, and that fiber may be waiting for others.
      flush: () => {
        dispatcher.flush()
        tasks.drainAll()
      }
    }
  }
})

/** Effect's own scheduler waits for `setImmediate`, which fake timers stop. */
const besideFakeTimers = (scheduler: Scheduler.Scheduler, { fakeClock }: Simulation): Scheduler.Scheduler =>
  fakeClock && scheduler.executionMode === "async" ? new Scheduler.MixedScheduler("async", inNextRealTurn) : scheduler

export const simulatedLayer = <E>(make: Effect.Effect<Simulation, E, Scope.Scope>): Layer.Layer<SimulatedServices, E> =>
  Layer.effectContext(
    Effect.gen(function* () {
      const simulation = yield* make
      return servicesOf(simulation).pipe(
        Context.add(Clock.Clock, clockOf(simulation, yield* Clock.Clock)),
        Context.add(Scheduler.Scheduler, tracking(besideFakeTimers(yield* Scheduler.Scheduler, simulation), simulation))
      )
    })
  )
