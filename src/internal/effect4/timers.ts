import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { TimeoutAdapter } from "../services/clock/timeouts.js"
import { TimeoutError } from "./on-effect-3-import-effect-time-v3.js"

const AT_ONCE = { startImmediately: true }

/** The work's result, or `None` if the timer ends first. */
const firstResult = <A, E>(work: Fiber.Fiber<A, E>, timer: Fiber.Fiber<void>): Effect.Effect<Option.Option<A>, E> =>
  Effect.callback((resume) => {
    work.addObserver((exit) => resume(Effect.asSome(exit)))
    timer.addObserver((exit) => resume(Effect.as(exit, Option.none())))
  })

export const timeoutAdapter: TimeoutAdapter<Cause.TimeoutError> = {
  // `Effect.raceFirst` would not do: when it is interrupted, the work's finalizers run before anything of ours can.
  race: (effect, wait, message, onEnd) =>
    Effect.uninterruptibleMask((restore) =>
      Effect.flatMap(Effect.forkDetach(effect, AT_ONCE), (work) => {
        const exit = work.pollUnsafe()
        if (exit) {
          onEnd?.(false)
          return exit
        }
        const raced = Effect.flatMap(Effect.forkDetach(wait, AT_ONCE), (timer) =>
          Effect.onExit(restore(firstResult(work, timer)), () => {
            onEnd?.(timer.pollUnsafe() !== undefined)
            timer.interruptUnsafe()
            return work.pollUnsafe() ? Effect.void : Fiber.interrupt(work)
          })
        )
        // An interruption that came while the work was being stopped takes effect in `restore`, before the timeout.
        return Effect.flatMap(raced, (result) =>
          Option.isSome(result) ? Effect.succeed(result.value) : restore(Effect.fail(new TimeoutError(message())))
        )
      })
    ),
  expired: (message) => new TimeoutError(message)
}
