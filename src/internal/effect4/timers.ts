import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { TimeoutAdapter } from "../services/clock/timeouts.js"
import { TimeoutError } from "./on-effect-3-import-effect-time-v3.js"

const AT_ONCE = { startImmediately: true }

/** The work's result, or a timeout if the timer ends first. */
const firstResult = <A, E>(
  work: Fiber.Fiber<A, E>,
  timer: Fiber.Fiber<void>,
  message: () => string
): Effect.Effect<A, E | Cause.TimeoutError> =>
  Effect.callback((resume) => {
    work.addObserver(resume)
    timer.addObserver((exit) => resume(Effect.flatMap(exit, () => Effect.fail(new TimeoutError(message())))))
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
        return Effect.flatMap(Effect.forkDetach(wait, AT_ONCE), (timer) =>
          Effect.onExit(restore(firstResult(work, timer, message)), () => {
            onEnd?.(timer.pollUnsafe() !== undefined)
            timer.interruptUnsafe()
            return work.pollUnsafe() ? Effect.void : Fiber.interrupt(work)
          })
        )
      })
    ),
  expired: (message) => new TimeoutError(message)
}
