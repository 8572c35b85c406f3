import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { TimeoutAdapter } from "../services/clock/timeouts.js"
import { TimeoutException } from "./on-effect-4-import-effect-time.js"

type AnyFiber = Fiber.RuntimeFiber<unknown, unknown>

const firstToEnd = (fibers: ReadonlyArray<AnyFiber>): Effect.Effect<AnyFiber> =>
  Effect.async((resume) => {
    for (const fiber of fibers) fiber.addObserver(() => resume(Effect.succeed(fiber)))
  })

/** A finalizer may die while its fiber is interrupted. That defect belongs in the caller's exit. */
const rethrowDefects = (fiber: AnyFiber): Effect.Effect<void> =>
  Effect.flatMap(Fiber.await(fiber), (exit) =>
    exit._tag === "Failure" && Cause.isDie(exit.cause) ? Effect.failCause(Cause.stripFailures(exit.cause)) : Effect.void
  )

export const timeoutAdapter: TimeoutAdapter<Cause.TimeoutException> = {
  // `Effect.raceFirst` would not do: when a concurrent `Effect.all` interrupts it, its two sides run on.
  race: (effect, wait, message, onEnd = () => {}) =>
    Effect.uninterruptibleMask((restore) =>
      Effect.gen(function* () {
        const end = Effect.sync(() => onEnd(false))
        // A fiber interrupts its children in order, so the watcher learns of an interruption before the work does.
        const watcher = yield* Effect.fork(Effect.ensuring(Effect.interruptible(Effect.never), end))
        const work = yield* Effect.fork(Effect.onExit(restore(effect), () => end))
        const timer = yield* Effect.forkDaemon(Effect.interruptible(Effect.map(wait, () => onEnd(true))))
        const stopAll = Effect.flatMap(end, () => Fiber.interruptAll([watcher, timer, work]))
        const winner = yield* Effect.onExit(restore(firstToEnd([work, timer])), (exit) =>
          exit._tag === "Success" ? stopAll : Effect.zipRight(stopAll, rethrowDefects(work))
        )
        // An interruption that came while the work was being stopped takes effect in `restore`, before the timeout.
        if (winner === timer)
          return yield* Effect.flatMap(Fiber.join(timer), () => restore(Effect.fail(new TimeoutException(message()))))
        const value = yield* Effect.flatten(Fiber.await(work))
        return yield* Effect.as(Fiber.inheritAll(work), value)
      })
    ),
  expired: (message) => new TimeoutException(message)
}
