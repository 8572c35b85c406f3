// Generated from src/TimeBudget.ts by `npm run generate`. Edit that file, not this one.
/**
 * A time limit that the code under it can see, like the deadline of Go's `context`. It runs on the monotonic clock, so
 * a step of the wall clock neither spends nor extends it.
 */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import { isError } from "../internal/base/outcome.js"
import {
  left,
  limitAdapter,
  limitStream,
  retryInBudget,
  whileInBudget,
  withoutLimits
} from "../internal/effect3/budget.js"
import { runWithReserve, runWithTimeout } from "../internal/services/budget/timeout.js"
import { clockKey, spanUntil, type SystemClock } from "../internal/services/clock/service.js"
import { type InstantInput, toInstant } from "../internal/values/instant/input.js"
import { type Input, ofWait, toNonNegativeSpan, toSpanOrForever } from "../internal/values/timeValue/input.js"
import type { TimeValue } from "../internal/values/timeValue/record.js"

/**
 * `Effect.timeout`, with a limit that `remaining` shows to the Effect and to the fibers that it forks. It enforces only
 * its own limit, never an outer one. If its own is zero or less, the Effect does not start. An argument that is no span
 * is a defect.
 *
 * @category limiting
 * @example
 * const inner = TimeBudget.timeout(TimeBudget.remaining, "1 minute")
 * const left = yield* TimeBudget.timeout(inner, "2s")
 * left // => Option.some(TimeValue.seconds(2))
 */
export const timeout: {
  (
    span: Input | number | bigint
  ): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | Cause.TimeoutException, R | SystemClock>
  <A, E, R>(
    self: Effect.Effect<A, E, R>,
    span: Input | number | bigint
  ): Effect.Effect<A, E | Cause.TimeoutException, R | SystemClock>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, span: Input | number | bigint) => {
  const limit = toSpanOrForever("span", span)
  return isError(limit) ? Effect.die(limit) : runWithTimeout(self, limit, limitAdapter)
})

/**
 * `timeout` for the span until an instant, as for a job from a queue or a deadline that was stored. It reads the wall
 * clock once, when it starts; `SystemClock.deadline` follows that clock. If the instant has come, the Effect does not
 * start. An argument that is no instant is a defect.
 *
 * @category limiting
 * @example
 * const left = yield* TimeBudget.deadline(TimeBudget.remaining, new Date("2026-07-01T10:00:30Z"))
 * left // => Option.some(TimeValue.seconds(30))
 */
export const deadline: {
  (
    instant: InstantInput
  ): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | Cause.TimeoutException, R | SystemClock>
  <A, E, R>(
    self: Effect.Effect<A, E, R>,
    instant: InstantInput
  ): Effect.Effect<A, E | Cause.TimeoutException, R | SystemClock>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, instant: InstantInput) => {
  const end = toInstant(instant)
  if (isError(end)) return Effect.die(end)
  const now = Effect.flatMap(clockKey, (clock) => clock.now)
  return Effect.flatMap(now, (start) => runWithTimeout(self, spanUntil(start, end), limitAdapter))
})

/**
 * One limit over a whole stream, from when it starts to run. The stream's own Effects see the limit, and are interrupted
 * at it. Its consumer is not: that learns of the timeout when it asks for the next chunk. To bound the consumer too, put
 * `timeout` around the whole run. `Stream.timeout` differs: it limits the wait for each element.
 *
 * @category limiting
 * @example
 * const slow = Stream.mapEffect(Stream.make(1, 2, 3), () => Effect.delay(TimeBudget.remaining, "2 seconds"))
 * const left = yield* TestTime.run(Stream.runHead(TimeBudget.timeoutStream(slow, "5s")))
 * Option.flatten(left) // => Option.some(TimeValue.seconds(3))
 */
export const timeoutStream: {
  (
    span: Input | number | bigint
  ): <A, E, R>(self: Stream.Stream<A, E, R>) => Stream.Stream<A, E | Cause.TimeoutException, R | SystemClock>
  <A, E, R>(
    self: Stream.Stream<A, E, R>,
    span: Input | number | bigint
  ): Stream.Stream<A, E | Cause.TimeoutException, R | SystemClock>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Stream.Stream<A, E, R>, span: Input | number | bigint) => {
  const limit = toSpanOrForever("span", span)
  if (isError(limit)) return Stream.fromEffect(Effect.die(limit))
  return limit === "forever" ? self : limitStream(self, limit)
})

/**
 * The least that is left of the limits around this fiber. It is never negative, and is `None` if there is no limit. A
 * limit stops counting when it fires, or when its Effect ends or is interrupted. So neither the finalizers that then
 * run nor a fiber that outlives it see it.
 *
 * @category readings
 * @example
 * const later = Effect.andThen(Effect.sleep("3 seconds"), TimeBudget.remaining)
 * const left = yield* TestTime.run(TimeBudget.timeout(later, "10s"))
 * left // => Option.some(TimeValue.seconds(7))
 */
export const remaining: Effect.Effect<Option.Option<TimeValue>> = /* @__PURE__ */ Effect.map(left, (time) =>
  time ? Option.some(time) : Option.none()
)

/**
 * Runs an Effect within what remains of the budget, less `span`, which is left for a fallback. If no more than `span`
 * remains, the Effect does not start. Outside any budget it just runs. A negative span is a defect.
 *
 * @category limiting
 * @example
 * const withFallback = Effect.andThen(Effect.flip(TimeBudget.reserving(Effect.never, "200ms")), TimeBudget.remaining)
 * const left = yield* TestTime.run(TimeBudget.timeout(withFallback, "1s"))
 * left // => Option.some(TimeValue.millis(200))
 */
export const reserving: {
  (
    span: Input | number | bigint
  ): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | Cause.TimeoutException, R | SystemClock>
  <A, E, R>(
    self: Effect.Effect<A, E, R>,
    span: Input | number | bigint
  ): Effect.Effect<A, E | Cause.TimeoutException, R | SystemClock>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, span: Input | number | bigint) => {
  const reserve = toNonNegativeSpan("span", ofWait(span))
  if (isError(reserve)) return Effect.die(reserve)
  return runWithReserve(self, reserve, limitAdapter)
})

/**
 * `Effect.retry`, but only while the next delay ends inside the budget. Then it fails at once with the last real error,
 * and does not sleep into a timeout. If the limit falls inside an attempt, the result is that limit's timeout. Where
 * that attempt cannot be interrupted, it is the last.
 *
 * Only a limit that is sure to interrupt the retry ends it early. So in a forked fiber, in a branch of `Effect.all` and in
 * a cache's lookup it keeps trying, until it is interrupted.
 *
 * @category limiting
 * @example
 * const attempts = TimeBudget.retry(Effect.fail("unavailable"), Schedule.spaced("400 millis"))
 * const error = yield* TestTime.run(Effect.flip(TimeBudget.timeout(attempts, "1s")))
 * error // => "unavailable"
 */
export const retry: {
  <In, R2>(
    schedule: Schedule.Schedule<unknown, In, R2>
  ): <A, E extends In, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R | R2>
  <A, E, R, R2>(
    self: Effect.Effect<A, E, R>,
    schedule: Schedule.Schedule<unknown, NoInfer<E>, R2>
  ): Effect.Effect<A, E, R | R2>
} = /* @__PURE__ */ dual(2, retryInBudget)

/**
 * The same schedule, but it ends at the first delay that would not end inside the budget, as `retry` does. It is for what takes a
 * schedule as an option, such as `Effect.retry` and `HttpClient.retryTransient`. It also ends once a limit has fired that
 * it began under. On Effect 3, a schedule begins only when the first attempt has failed.
 *
 * @category limiting
 * @example
 * const schedule = TimeBudget.schedule(Schedule.spaced("400 millis"))
 * const attempts = Effect.retry(Effect.fail("unavailable"), { schedule, times: 10 })
 * const error = yield* TestTime.run(Effect.flip(TimeBudget.timeout(attempts, "1s")))
 * error // => "unavailable"
 */
export const schedule = <Out, In, R>(
  self: Schedule.Schedule<Out, In, R>
): Schedule.Schedule<Out, In, R> => whileInBudget(self)

/**
 * Runs an Effect with no budget in view. It is for work that callers share, such as a cache's lookup, if that
 * uses `remaining` or `reserving`. It does not fork: an Effect that stays under `timeout` is still interrupted with it.
 *
 * @category limiting
 * @example
 * const left = yield* TimeBudget.timeout(TimeBudget.detached(TimeBudget.remaining), "1s")
 * left // => Option.none()
 */
export const detached = <A, E, R>(self: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> => withoutLimits(self)
