/**
 * The budget of the deprecated `TimeBudget.within`. It is kept apart from the limits of `timeout`, since an inner
 * `within` enforces it again, even after the call that set it has ended.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import type { SystemClock } from "../clock/service.js"
import { sleepFrom, type Wait } from "../clock/waiting.js"
import { isSpent, least, type Left, minus } from "../budget/limits.js"

export interface Budget {
  /** The clock on which the budget was made, and its reading at which the budget is spent. */
  readonly monotonic: Effect.Effect<TimeValue.TimeValue>
  readonly end: TimeValue.TimeValue
  /** What has become of the `within` that made the budget. Once it has ended, it interrupts no one any more. */
  state: "running" | "timedOut" | "ended"
  /** Completes when that `within` stops running. The first inner one that waits for this creates it. */
  stopped: Deferred.Deferred<void> | undefined
}

/** What a budget needs from the major that it runs on. */
export interface WithinAdapter<Expired> {
  readonly currentBudget: Effect.Effect<Budget | undefined>
  readonly withClockAndBudget: <A, E, R>(
    use: (clock: SystemClock, budget: Budget | undefined) => Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E, R | SystemClock>
  readonly provideBudget: <A, E, R>(effect: Effect.Effect<A, E, R>, budget: Budget) => Effect.Effect<A, E, R>
  readonly expired: () => Expired
  readonly yieldNow: Effect.Effect<void>
}

/** The message that `within` was released with. */
export const TIME_LIMIT_PASSED = "The time limit has passed"

const remainingOf = ({ monotonic, end }: Budget): Effect.Effect<TimeValue.TimeValue> =>
  Effect.map(monotonic, (now) => TimeValue.max(TimeValue.subtract(end, now), TimeValue.zero))

const sleepUntilSpent = ({ monotonic, end }: Budget): Effect.Effect<void> =>
  Effect.flatMap(monotonic, (now) =>
    TimeValue.isLessThan(now, end) ? sleepFrom(monotonic, now, TimeValue.subtract(end, now)) : Effect.void
  )

const stop = (budget: Budget, state: "timedOut" | "ended"): Effect.Effect<void> => {
  budget.state = state
  return budget.stopped ? Effect.asVoid(Deferred.succeed(budget.stopped, undefined)) : Effect.void
}

const awaitStop = (budget: Budget): Effect.Effect<void> =>
  Effect.flatMap(Deferred.make<void>(), (fresh) =>
    budget.state === "running" ? Deferred.await((budget.stopped ??= fresh)) : Effect.void
  )

/** An interruption takes a turn or two of the scheduler for each fiber between the outer `within` and an inner one. */
const MAX_YIELDS_FOR_INTERRUPTION = 100

const awaitInterruption = (outer: Budget, yieldNow: Effect.Effect<void>, yields: number): Effect.Effect<void> =>
  Effect.suspend(() =>
    outer.state === "ended" || yields === 0
      ? Effect.void
      : Effect.flatMap(yieldNow, () => awaitInterruption(outer, yieldNow, yields - 1))
  )

/**
 * Ends when an outer budget is spent, but lets the outer `within` interrupt this fiber first, so that no inner handler
 * sees that timeout. It ends only in a fiber that is out of that reach: a detached or an uninterruptible one.
 */
const awaitOuterTimeout = (outer: Budget, yieldNow: Effect.Effect<void>): Wait =>
  awaitStop(outer).pipe(
    Effect.flatMap(() => awaitInterruption(outer, yieldNow, MAX_YIELDS_FOR_INTERRUPTION)),
    Effect.flatMap(() => sleepUntilSpent(outer))
  )

/** Interrupts an Effect when a wait ends, and fails with `Expired`. */
const interruptAfter = <A, E, R, Expired>(
  self: Effect.Effect<A, E, R>,
  wait: Wait,
  expired: () => Expired
): Effect.Effect<A, E | Expired, R | SystemClock> =>
  // The wait must give way to the winner even inside an uninterruptible region.
  Effect.raceFirst(self, Effect.interruptible(Effect.flatMap(wait, () => Effect.failSync(expired))))

const withinOuter = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  outer: Budget,
  left: TimeValue.TimeValue,
  { expired, yieldNow }: WithinAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> =>
  isSpent(left)
    ? Effect.flatMap(awaitOuterTimeout(outer, yieldNow), () => Effect.failSync(expired))
    : interruptAfter(effect, awaitOuterTimeout(outer, yieldNow), expired)

const withinNew = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  { monotonic }: SystemClock,
  span: TimeValue.TimeValue,
  { provideBudget, expired }: WithinAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> => {
  if (isSpent(span)) return Effect.failSync(expired)
  return Effect.flatMap(monotonic, (start) => {
    const budget: Budget = { monotonic, end: TimeValue.add(start, span), state: "running", stopped: undefined }
    const timer = Effect.flatMap(sleepUntilSpent(budget), () => stop(budget, "timedOut"))
    return Effect.onExit(interruptAfter(provideBudget(effect, budget), timer, expired), () => stop(budget, "ended"))
  })
}

/** `limitOf` returns the new limit, given what is left of the outer budget, if there is one. */
const runWithLimit = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  limitOf: (left: TimeValue.TimeValue | undefined) => TimeValue.TimeValue | "forever",
  adapter: WithinAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> =>
  adapter.withClockAndBudget((clock, outer) => {
    if (!outer) {
      const limit = limitOf(undefined)
      return limit === "forever" ? effect : withinNew(effect, clock, limit, adapter)
    }
    return Effect.flatMap(remainingOf(outer), (left) => {
      const limit = limitOf(left)
      return limit === "forever" || isSpent(left) || TimeValue.isGreaterThanOrEqualTo(limit, left)
        ? withinOuter(effect, outer, left, adapter)
        : withinNew(effect, clock, limit, adapter)
    })
  })

export const runWithin = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  limit: TimeValue.TimeValue | "forever",
  adapter: WithinAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> => runWithLimit(effect, () => limit, adapter)

/** What `reserving` does under a `within`. Outside one, it just runs the Effect. */
export const reserveFromWithin = <A, E, R, Expired>(
  effect: Effect.Effect<A, E, R>,
  reserve: TimeValue.TimeValue,
  adapter: WithinAdapter<Expired>
): Effect.Effect<A, E | Expired, R | SystemClock> =>
  runWithLimit(effect, (left) => (left ? minus(left, reserve) : "forever"), adapter)

/** The less of what is left of some limits, and of the budget of a `within`. */
export const cappedByWithin = <Expired>(
  left: Effect.Effect<Left>,
  { currentBudget }: WithinAdapter<Expired>
): Effect.Effect<Left> =>
  Effect.flatMap(currentBudget, (budget) => (budget ? Effect.zipWith(left, remainingOf(budget), least) : left))
