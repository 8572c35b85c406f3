import * as Clock from "effect/Clock"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { ClockReader } from "../services/clock/live.js"

export const clockReader: ClockReader = {
  wallMillis: (clock) => clock.unsafeCurrentTimeMillis(),
  // Effect 3 ties its nanoseconds to the wall clock once and never again, which makes them monotonic.
  monotonicNanos: (clock) => clock.unsafeCurrentTimeNanos()
}

/** A key made by `serviceKey`, with the type that this major gives to a tag. */
export const tagOf = <S>(key: Effect.Effect<S, never, S>): Context.Tag<S, S> => key as Context.Tag<S, S>

/** Passes `use` a service and the fiber's `Clock`. */
export const withClockAnd = <S, A, E, R>(
  tag: Context.Tag<S, S>,
  use: (service: S, clock: Clock.Clock) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | S> => Effect.flatMap(tag, (service) => Clock.clockWith((clock) => use(service, clock)))
