import type * as Cause from "effect/Cause"
import * as Channel from "effect/Channel"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import { type Left, type Limits, NO_LIMITS } from "../services/budget/limits.js"
import { mayWait, retryLimitsOf, timeLeft } from "../services/budget/remaining.js"
import { makeRelay } from "../services/budget/stream.js"
import type { LimitAdapter } from "../services/budget/timeout.js"
import { clockKey, type SystemClock } from "../services/clock/service.js"
import type { TimeValue } from "../values/timeValue/record.js"
import { tagOf } from "./clock.js"
import { done, withFiber } from "./on-effect-3-import-effect-time-v3.js"
import { timeoutAdapter } from "./timers.js"

const CurrentLimits = /* @__PURE__ */ Context.Reference<Limits>("effect-time/TimeBudget/limits", {
  defaultValue: () => NO_LIMITS
})

export const limitAdapter: LimitAdapter<Cause.TimeoutError> = {
  currentLimits: CurrentLimits,
  withClockAndLimits: (use) =>
    withFiber((fiber) =>
      use(
        Context.getUnsafe(fiber.context, tagOf(clockKey)),
        fiber.getRef(Clock.Clock),
        fiber.getRef(CurrentLimits),
        fiber
      )
    ),
  provideLimits: (effect, limits) =>
    withFiber((fiber) => {
      limits.at(-1)!.fiber = fiber
      return Effect.provideService(effect, CurrentLimits, limits)
    }),
  provideClock: (effect, timers) => Effect.provideService(effect, Clock.Clock, timers),
  timeouts: timeoutAdapter
}

export const left: Effect.Effect<Left> = /* @__PURE__ */ timeLeft(limitAdapter.currentLimits)

/**
 * Removes the limits from the context. It does not set them to none: an `HttpApi` that is built here keeps that context
 * and lays it over each request's, where "none" would hide the request's limits.
 */
export const withoutLimits = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.updateContext(
    effect,
    (context: Context.Context<R>) => Context.omit(CurrentLimits)(context) as Context.Context<R>
  )

/** The stream, with one limit from its start to its end. */
export const limitStream = <A, E, R>(
  stream: Stream.Stream<A, E, R>,
  span: TimeValue
): Stream.Stream<A, E | Cause.TimeoutError, R | SystemClock> =>
  Stream.fromChannel(
    Channel.fromTransform((_, scope) =>
      makeRelay(Stream.chunks(stream), span, limitAdapter).pipe(
        Effect.tap(({ producer }) => Effect.forkIn(producer, scope, { startImmediately: true })),
        Effect.map(({ next }) => Effect.flatMap(next, (chunk) => (chunk ? Effect.succeed(chunk) : done())))
      )
    )
  ) as Stream.Stream<A, E | Cause.TimeoutError, R | SystemClock>

/** The schedule, which ends at the first delay that would not end within the budget. */
export const whileInBudget = <Out, In, E, R>(
  schedule: Schedule.Schedule<Out, In, E, R>
): Schedule.Schedule<Out, In, E, R> =>
  Schedule.fromStep(
    Effect.zipWith(
      Schedule.toStep(schedule),
      withFiber((fiber) => Effect.succeed(retryLimitsOf(fiber.getRef(CurrentLimits), fiber))),
      (step, limits) => (now: number, input: In) =>
        Effect.flatMap(step(now, input), (decision) =>
          Effect.flatMap(mayWait(Duration.toMillis(decision[1]), limits), (goesOn) =>
            goesOn ? Effect.succeed(decision) : done(decision[0])
          )
        )
    )
  ) as Schedule.Schedule<Out, In, E, R>

export const retryInBudget = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  schedule: Schedule.Schedule<unknown, E>
): Effect.Effect<A, E, R> => Effect.suspend(() => Effect.retry(effect, whileInBudget(schedule)))
