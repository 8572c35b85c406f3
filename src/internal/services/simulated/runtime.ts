import type * as Effect from "effect/Effect"
import type { ClockReader } from "../clock/live.js"
import type { Tasks } from "./tasks.js"

/** A fiber that belongs to no parent. */
export interface Detached<A, E> {
  /** Calls the listener when it has ended, at once if it has. Returns a function that cancels that. */
  readonly onEnd: (listener: () => void) => () => void
  /** Does not wait for its finalizers. */
  readonly interrupt: Effect.Effect<void>
  readonly join: Effect.Effect<A, E>
}

/** What a simulation needs from the major that it runs on. */
export interface Runtime {
  /** `register` returns a function that is called if the fiber is interrupted. */
  readonly async: <A = void>(register: (resume: (value: A) => void) => () => void) => Effect.Effect<A>
  readonly clockReader: ClockReader
  /** The tasks of the simulation whose scheduler the running fiber has, if it has one. */
  readonly trackedTasks: Effect.Effect<Tasks | undefined>
  readonly yieldNow: Effect.Effect<void>
  /** Returns a function that hands a task to the running fiber's scheduler. */
  readonly scheduler: Effect.Effect<(task: () => void) => void>
  /** The running fiber, to tell it from others. */
  readonly currentFiber: Effect.Effect<object>
  readonly hasEnded: (fiber: object) => boolean
  /** Runs one Effect at a time. */
  readonly makeLock: () => <A>(effect: Effect.Effect<A>) => Effect.Effect<A>
  readonly detach: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<Detached<A, E>, never, R>
  /** Returns a function that logs a warning with the running fiber's loggers. */
  readonly makeWarn: Effect.Effect<(message: string) => void>
}
