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

/**
 * Work that is interrupted may still fail or die, as in a finalizer. As with `Effect.timeout`, that belongs in the
 * caller's exit, unless the limit has passed meanwhile.
 */
const rethrowFailure = (work: AnyFiber, timer: AnyFiber): Effect.Effect<void> =>
  Effect.flatMap(Fiber.await(work), (exit) =>
    exit._tag === "Success" || Cause.isInterruptedOnly(exit.cause) || timer.unsafePoll()?._tag === "Success"
      ? Effect.void
      : Effect.failCause(exit.cause as Cause.Cause<never>)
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
        const stopAll = end.pipe(
          Effect.zipRight(Fiber.interruptAll([watcher, work])),
          Effect.zipRight(Fiber.interrupt(timer))
        )
        const winner = yield* Effect.onExit(restore(firstToEnd([work, timer])), (exit) =>
          exit._tag === "Success" ? stopAll : Effect.zipRight(stopAll, rethrowFailure(work, timer))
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
