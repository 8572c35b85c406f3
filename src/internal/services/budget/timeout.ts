/** Enforcing a limit that the code under it can read. Only the call that sets a limit enforces it. */
import type * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { saturated, sumOf } from "../../values/timeValue/arithmetic.js"
import * as TimeValue from "../../../TimeValue.js"
import type { SystemClock } from "../clock/service.js"
import { timedOutAfter, type TimeoutAdapter } from "../clock/timeouts.js"
import { sleepFor, sleepFrom, type Wait } from "../clock/waiting.js"
import { isSpent, leftOf, type Limit, type Limits, minus, stillCounting } from "./limits.js"

/** What a limit needs from the major that it runs on. */
export interface LimitAdapter<Expired> {
  readonly currentLimits: Effect.Effect<Limits>
  /** There is no `fiber` if the running one is doing shared work, which must not count as its own. */
  readonly withClockAndLimits: <A, E, R>(
    use: (clock: SystemClock, timers: Clock.Clock, limits: Limits, fiber: object | undefined) => Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E, R | SystemClock>
  /** It also notes in the last of the limits which fiber runs the Effect. */
  readonly provideLimits: <A, E, R>(effect: Effect.Effect<A, E, R>, limits: Limits) => Effect.Effect<A, E, R>
  readonly provideClock: <A>(effect: Effect.Effect<A>, timers: Clock.Clock) => Effect.Effect<A>
  readonly timeouts: TimeoutAdapter<Expired>
}

const noTimeLeft = <Expired>(
  span: TimeValue.TimeValue,
  { timeouts }: LimitAdapter<Expired>
): Effect.Effect<never, Expired> => Effect.failSync(() => timeouts.expired(timedOutAfter(span)))

/** A limit that is about to start: how long it is, and the wait at whose end it fires. */
interface NewLimit {
  readonly limit: Limit
  readonly span: TimeValue.TimeValue | "forever"
  readonly wait: Wait
}

/** Runs an Effect under one more limit. Limits that no longer count are dropped, or a loop of forks would collect them. */
const runUnder = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  outer: Limits,
  { limit, span, wait }: NewLimit,
  { provideLimits, timeouts }: LimitAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> => {
  const limited = provideLimits(effect, [...stillCounting(outer), limit])
  const stopCounting = (hasFired: boolean): void => {
    if (limit.state === "counting") limit.state = hasFired ? "fired" : "ended"
    limit.fiber = limit.caller = undefined
  }
  return timeouts.race(limited, wait, () => timedOutAfter(span), stopCounting)
}

const reserveOf = (reserve: TimeValue.TimeValue, caller: object | undefined): Limit => ({
  reserve,
  state: "counting",
  fiber: undefined,
  caller
})

export const runWithTimeout = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  span: TimeValue.TimeValue | "forever",
  adapter: LimitAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> => {
  if (span !== "forever" && isSpent(span)) return noTimeLeft(span, adapter)
  return adapter.withClockAndLimits(({ monotonic }, timers, outer, caller) => {
    // `Effect.timeout` has a fiber of its own even then, whose children end with it.
    if (span === "forever")
      return runUnder(effect, outer, { limit: reserveOf(TimeValue.zero, caller), span, wait: Effect.never }, adapter)
    return Effect.flatMap(monotonic, (start) => {
      // The code under the limit may have another `Clock`, as inside `TestClock.withLive`.
      const readMonotonic = (): Effect.Effect<TimeValue.TimeValue> => adapter.provideClock(monotonic, timers)
      const limit: Limit = {
        readMonotonic,
        end: saturated(sumOf(start, span, 1)),
        state: "counting",
        fiber: undefined,
        caller
      }
      return runUnder(effect, outer, { limit, span, wait: sleepFrom(monotonic, start, span) }, adapter)
    })
  })
}

/**
 * Waits until only the reserve is left of these limits. If one stops counting meanwhile, it waits on for the others.
 * So a fiber that outlives its request is not cut off by that request's limit.
 */
const untilOnlyReserveIsLeft = (limits: Limits, reserve: TimeValue.TimeValue): Wait =>
  Effect.suspend(() => {
    const counting = stillCounting(limits)
    return leftOf(counting).pipe(
      Effect.flatMap((left) => sleepFor(left ? minus(left, reserve) : "forever")),
      Effect.flatMap(() =>
        stillCounting(counting).length === counting.length ? Effect.void : untilOnlyReserveIsLeft(counting, reserve)
      )
    )
  })

export const runWithReserve = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  reserve: TimeValue.TimeValue,
  adapter: LimitAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> =>
  adapter.withClockAndLimits((_clock, _timers, outer, caller) =>
    Effect.flatMap(leftOf(outer), (left): Effect.Effect<A, E | Expired, R | SystemClock> => {
      if (!left) return effect
      const span = TimeValue.max(minus(left, reserve), TimeValue.zero)
      if (isSpent(span)) return noTimeLeft(span, adapter)
      // With nothing in reserve the limit is the outer one, and its timeout must not reach an inner handler.
      if (isSpent(reserve)) return effect
      const wait = untilOnlyReserveIsLeft(outer, reserve)
      return runUnder(effect, outer, { limit: reserveOf(reserve, caller), span, wait }, adapter)
    })
  )
