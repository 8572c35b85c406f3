import type * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import { type Left, type Limits, NO_LIMITS, stillCounting } from "../services/budget/limits.js"
import { mayWait, timeLeft } from "../services/budget/remaining.js"
import { makeRelay } from "../services/budget/stream.js"
import type { LimitAdapter } from "../services/budget/timeout.js"
import { clockKey, type SystemClock } from "../services/clock/service.js"
import type { TimeValue } from "../values/timeValue/record.js"
import { done, intervalsStart, makeFiberRef } from "./on-effect-4-import-effect-time.js"
import { timeoutAdapter } from "./timers.js"

// This is not a service: whoever joined a fiber would inherit that fiber's services, and so its limits.
const currentLimits = /* @__PURE__ */ makeFiberRef<Limits>(NO_LIMITS, { join: (own) => own })

export const limitAdapter: LimitAdapter<Cause.TimeoutException> = {
  currentLimits,
  withClockAndLimits: (use) =>
    Effect.flatMap(clockKey, (clock) =>
      Clock.clockWith((timers) => Effect.flatMap(currentLimits, (limits) => use(clock, timers, limits)))
    ),
  provideLimits: (effect, limits) => Effect.locally(effect, currentLimits, limits),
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

const limitsInView = /* @__PURE__ */ Effect.map(currentLimits, stillCounting)

/**
 * The schedule, which ends at the first delay that would not end within the budget. A schedule of Effect 3 is not told
 * when it starts. So unless `atStart` is given, the limits in view are those at its first step.
 */
export const whileInBudget = <Out, In, R>(
  schedule: Schedule.Schedule<Out, In, R>,
  atStart?: Limits
): Schedule.Schedule<Out, In, R> =>
  Schedule.makeWithState({ own: schedule.initial, inView: atStart }, (now, input: In, state) =>
    Effect.gen(function* () {
      const inView = state.inView ?? (yield* limitsInView)
      const [own, out, decision] = yield* schedule.step(now, input, state.own)
      const goesOn =
        decision._tag !== "Done" && mayWait(Math.max(0, intervalsStart(decision.intervals) - now), yield* left, inView)
      return [{ own, inView }, out, goesOn ? decision : done] as const
    })
  )

export const retryInBudget = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  schedule: Schedule.Schedule<unknown, E>
): Effect.Effect<A, E, R> =>
  Effect.flatMap(limitsInView, (inView) => Effect.retry(effect, whileInBudget(schedule, inView)))
