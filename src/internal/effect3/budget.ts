import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import { type Left, type Limits, NO_LIMITS } from "../services/budget/limits.js"
import { fitsIn, timeLeft } from "../services/budget/remaining.js"
import { makeRelay } from "../services/budget/stream.js"
import type { LimitAdapter } from "../services/budget/timeout.js"
import { type Budget, TIME_LIMIT_PASSED, type WithinAdapter } from "../services/budget/within.js"
import { clockKey, type SystemClock } from "../services/clock/service.js"
import type { TimeValue } from "../values/timeValue/record.js"
import { done, intervalsStart, makeFiberRef } from "./on-effect-4-import-effect-time.js"
import { timeoutAdapter } from "./timers.js"

// These are not services: whoever joined a fiber would inherit that fiber's services, and so its limits.
const currentLimits = /* @__PURE__ */ makeFiberRef<Limits>(NO_LIMITS, { join: (own) => own })
const currentBudget = /* @__PURE__ */ makeFiberRef<Budget | undefined>(undefined, { join: (own) => own })

export const limitAdapter: LimitAdapter<Cause.TimeoutException> = {
  currentLimits,
  withClockAndLimits: (use) =>
    Effect.flatMap(clockKey, (clock) => Effect.flatMap(currentLimits, (limits) => use(clock, limits))),
  provideLimits: (effect, limits) => Effect.locally(effect, currentLimits, limits),
  timeouts: timeoutAdapter
}

export const withinAdapter: WithinAdapter<Cause.TimeoutException> = {
  currentBudget,
  withClockAndBudget: (use) =>
    Effect.flatMap(clockKey, (clock) => Effect.flatMap(currentBudget, (budget) => use(clock, budget))),
  provideBudget: (effect, budget) => Effect.locally(effect, currentBudget, budget),
  expired: () => timeoutAdapter.expired(TIME_LIMIT_PASSED),
  yieldNow: /* @__PURE__ */ Effect.yieldNow()
}

export const left: Effect.Effect<Left> = /* @__PURE__ */ timeLeft(limitAdapter, withinAdapter)

export const withoutLimits = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.locally(Effect.locally(effect, currentLimits, NO_LIMITS), currentBudget, undefined)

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

/** The schedule, which ends at the first delay that would not end within the budget. */
export const whileInBudget = <Out, In, R>(schedule: Schedule.Schedule<Out, In, R>): Schedule.Schedule<Out, In, R> =>
  Schedule.makeWithState(schedule.initial, (now, input: In, state) =>
    Effect.flatMap(schedule.step(now, input, state), ([next, out, decision]) =>
      Effect.map(
        decision._tag === "Done"
          ? Effect.succeed(false)
          : Effect.map(left, (time) => fitsIn(time, Math.max(0, intervalsStart(decision.intervals) - now))),
        (fits) => [next, out, fits ? decision : done] as const
      )
    )
  )
