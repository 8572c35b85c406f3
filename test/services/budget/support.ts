import { timeoutTag } from "#major"
import { Cause, Effect, Exit, Option } from "effect"
import { SystemClock, TimeBudget, TimeValue } from "effect-time"

export const millisLeft = Effect.map(TimeBudget.remaining, (left) =>
  Option.getOrUndefined(Option.map(left, TimeValue.toMillis))
)
export const millisNow = Effect.map(SystemClock.monotonic, TimeValue.toMillis)
export const onTimeout = (effect, handler) => Effect.catchTag(effect, timeoutTag as never, () => handler)

/** How an Effect ends: its value, "timeout", or its other error. */
export const ending = (effect) =>
  Effect.map(Effect.exit(effect), (exit) => {
    if (Exit.isSuccess(exit)) return exit.value
    const error: any = Cause.squash(exit.cause)
    return error?._tag === timeoutTag ? "timeout" : error
  })
