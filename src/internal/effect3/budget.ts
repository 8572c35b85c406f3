import type * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import { type Left, type Limits, NO_LIMITS } from "../services/budget/limits.js"
import { mayWait, type RetryLimits, retryLimitsOf, timeLeft } from "../services/budget/remaining.js"
import { makeRelay } from "../services/budget/stream.js"
import type { LimitAdapter } from "../services/budget/timeout.js"
import { clockKey, type SystemClock } from "../services/clock/service.js"
import { serviceKey } from "../services/serviceKey.js"
import type { TimeValue } from "../values/timeValue/record.js"
import { tagOf } from "./clock.js"
import { currentContext, done, intervalsStart, makeFiberRef } from "./on-effect-4-import-effect-time.js"
import { timeoutAdapter } from "./timers.js"

// This is not a service: whoever joined a fiber would inherit that fiber's services, and so its limits.
const currentLimits = /* @__PURE__ */ makeFiberRef<Limits>(NO_LIMITS, { join: (own) => own })

/**
 * The same limits as a service. The lookup of a `Cache` runs in its first caller's fiber, but with the services of the
 * cache. So where this differs from `currentLimits`, the fiber is doing shared work.
 */
const limitsInContext = /* @__PURE__ */ tagOf(/* @__PURE__ */ serviceKey<Limits, Limits>("TimeBudget/limits"))

const withLimitsAndFiber = <A, E, R>(
  use: (limits: Limits, fiber: object | undefined) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime((fiber) => {
    const limits = fiber.getFiberRef(currentLimits)
    const inContext = Option.getOrUndefined(Context.getOption(fiber.getFiberRef(currentContext), limitsInContext))
    return use(limits, inContext === limits ? fiber : undefined)
  })

export const limitAdapter: LimitAdapter<Cause.TimeoutException> = {
  currentLimits,
  withClockAndLimits: (use) =>
    Effect.flatMap(clockKey, (clock) =>
      Clock.clockWith((timers) => withLimitsAndFiber((limits, fiber) => use(clock, timers, limits, fiber)))
    ),
  provideLimits: (effect, limits) =>
    Effect.withFiberRuntime((fiber) => {
      limits.at(-1)!.fiber = fiber
      return Effect.locally(Effect.provideService(effect, limitsInContext, limits), currentLimits, limits)
    }),
  provideClock: (effect, timers) => Effect.withClock(effect, timers),
  timeouts: timeoutAdapter
}

export const left: Effect.Effect<Left> = /* @__PURE__ */ timeLeft(limitAdapter.currentLimits)

export const withoutLimits = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.locally(effect, currentLimits, NO_LIMITS)

/** The stream, with one limit from its start to its end. */
export const limitStream = <A, E, R>(
  stream: Stream.Stream<A, E, R>,
  span: TimeValue
): Stream.Stream<A, E | Cause.TimeoutException, R | SystemClock> =>
  Stream.unwrap(
    Effect.map(makeRelay(Stream.chunks(stream), span, limitAdapter), ({ producer, next }) => {
      const pull = Effect.flatMap(Effect.asSomeError(next), (chunk) =>
        chunk ? Effect.succeed(chunk) : Effect.fail(Option.none())
      )
      const running = Stream.acquireRelease(Effect.forkDaemon(Effect.interruptible(producer)), Fiber.interrupt)
      return Stream.flatMap(running, () => Stream.repeatEffectChunkOption(pull))
    })
  )

const retryLimits = /* @__PURE__ */ withLimitsAndFiber((limits, fiber) => Effect.succeed(retryLimitsOf(limits, fiber)))

/**
 * The schedule, which ends at the first delay that would not end within the budget. A schedule of Effect 3 is not told
 * when it starts. So unless `atStart` is given, the limits in view are those at its first step.
 */
export const whileInBudget = <Out, In, R>(
  schedule: Schedule.Schedule<Out, In, R>,
  atStart?: RetryLimits
): Schedule.Schedule<Out, In, R> =>
  Schedule.makeWithState({ own: schedule.initial, limits: atStart }, (now, input: In, state) =>
    Effect.gen(function* () {
      const limits = state.limits ?? (yield* retryLimits)
      const [own, out, decision] = yield* schedule.step(now, input, state.own)
      const goesOn =
        decision._tag !== "Done" && (yield* mayWait(Math.max(0, intervalsStart(decision.intervals) - now), limits))
      return [{ own, limits }, out, goesOn ? decision : done] as const
    })
  )

export const retryInBudget = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  schedule: Schedule.Schedule<unknown, E>
): Effect.Effect<A, E, R> =>
  Effect.flatMap(retryLimits, (limits) => Effect.retry(effect, whileInBudget(schedule, limits)))
