import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { ClockReader } from "../services/clock/live.js"
import { withFiber } from "./on-effect-3-import-effect-time-v3.js"

export const clockReader: ClockReader = {
  wallMillis: (clock) => clock.currentTimeMillisUnsafe(),
  monotonicNanos: (clock) => clock.monotonicTimeNanosUnsafe()
}

/** A key made by `serviceKey`, with the type that this major gives to a tag. */
export const tagOf = <S>(key: Effect.Effect<S, never, S>): Context.Service<S, S> => key as Context.Service<S, S>

/** Passes `use` a service and the fiber's `Clock`, in one step of the fiber. */
export const withClockAnd = <S, A, E, R>(
  tag: Context.Service<S, S>,
  use: (service: S, clock: Clock.Clock) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | S> =>
  withFiber((fiber) => use(Context.getUnsafe(fiber.context, tag), fiber.getRef(Clock.Clock)))
