/**
 * A time limit that the code under it can see, like the deadline of Go's `context`. It runs on the monotonic clock, so
 * a step of the wall clock neither spends nor extends it.
 */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as Schedule from "effect/Schedule"
import { isError } from "./internal/base/outcome.js"
import { budgetAdapter, whileInBudget } from "./internal/effect4/budget.js"
import { remainingOf, runWithin } from "./internal/services/budget/budget.js"
import type { SystemClock } from "./internal/services/clock/service.js"
import { saturated, sumOf } from "./internal/values/timeValue/arithmetic.js"
import { type Input, toNonNegativeSpan, toSpanOrForever } from "./internal/values/timeValue/input.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"

/**
 * Runs an Effect with a budget, and fails as `SystemClock.timeout` does when that is spent. Forked fibers inherit it. An
 * inner budget can only shorten it, and the timeout belongs to the `within` whose limit was reached, so an inner handler
 * does not catch it. With no time left, the Effect does not start. An argument that is no span is a defect.
 *
 * @category limiting
 * @example
 * const inner = TimeBudget.within(TimeBudget.remaining, "1 minute")
 * const left = yield* TimeBudget.within(inner, "2s")
 * left // => Option.some(TimeValue.seconds(2))
 */
export const within: {
  (span: Input): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | Cause.TimeoutError, R | SystemClock>
  <A, E, R>(self: Effect.Effect<A, E, R>, span: Input): Effect.Effect<A, E | Cause.TimeoutError, R | SystemClock>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, span: Input) => {
  const limit = toSpanOrForever("span", span)
  return isError(limit) ? Effect.die(limit) : runWithin(self, () => limit, budgetAdapter)
})

/**
 * What is left of the budget. It is never negative, and is `None` outside any budget.
 *
 * @category readings
 * @example
 * const later = Effect.andThen(Effect.sleep("3 seconds"), TimeBudget.remaining)
 * const left = yield* TestTime.run(TimeBudget.within(later, "10s"))
 * left // => Option.some(TimeValue.seconds(7))
 */
export const remaining: Effect.Effect<Option.Option<TimeValue>> = /* @__PURE__ */ Effect.flatMap(
  budgetAdapter.currentBudget,
  (budget) => (budget ? Effect.map(remainingOf(budget), Option.some) : Effect.succeed(Option.none()))
)

/**
 * Runs an Effect within what remains of the budget, less `span`, which is left for a fallback. Outside any budget it
 * just runs. A negative span is a defect.
 *
 * @category limiting
 * @example
 * const withFallback = Effect.andThen(Effect.flip(TimeBudget.reserving(Effect.never, "200ms")), TimeBudget.remaining)
 * const left = yield* TestTime.run(TimeBudget.within(withFallback, "1s"))
 * left // => Option.some(TimeValue.millis(200))
 */
export const reserving: {
  (span: Input): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | Cause.TimeoutError, R | SystemClock>
  <A, E, R>(self: Effect.Effect<A, E, R>, span: Input): Effect.Effect<A, E | Cause.TimeoutError, R | SystemClock>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, span: Input) => {
  const reserve = toNonNegativeSpan("span", span)
  if (isError(reserve)) return Effect.die(reserve)
  return runWithin(self, (left) => (left ? saturated(sumOf(left, reserve, -1)) : "forever"), budgetAdapter)
})

/**
 * `Effect.retry`, but only while the next delay ends inside the budget. Then it fails at once with the last real error,
 * and does not sleep into a timeout.
 *
 * @category limiting
 * @example
 * const attempts = TimeBudget.retry(Effect.fail("unavailable"), Schedule.spaced("400 millis"))
 * const error = yield* TestTime.run(Effect.flip(TimeBudget.within(attempts, "1s")))
 * error // => "unavailable"
 */
export const retry: {
  <In, ScheduleError, R2>(
    schedule: Schedule.Schedule<unknown, In, ScheduleError, R2>
  ): <A, E extends In, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | ScheduleError, R | R2>
  <A, E, R, ScheduleError, R2>(
    self: Effect.Effect<A, E, R>,
    schedule: Schedule.Schedule<unknown, NoInfer<E>, ScheduleError, R2>
  ): Effect.Effect<A, E | ScheduleError, R | R2>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, schedule: Schedule.Schedule<unknown, E>) =>
  Effect.retry(self, whileInBudget(schedule))
)

/**
 * Runs an Effect with no budget, for forked work that outlives its request, and for clean-up after a timeout. It does
 * not fork: an Effect that stays under `within` is still interrupted with it.
 *
 * @category limiting
 * @example
 * const left = yield* TimeBudget.within(TimeBudget.detached(TimeBudget.remaining), "1s")
 * left // => Option.none()
 */
export const detached = <A, E, R>(self: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  budgetAdapter.provideBudget(self, undefined)
