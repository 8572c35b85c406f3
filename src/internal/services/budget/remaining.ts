/** What is left of the limits around a fiber, and whether a retry may go on. */
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { interrupting, type Left, leftOf, type Limit, type Limits, stillCounting } from "./limits.js"

/** It is never negative. */
export const timeLeft = (currentLimits: Effect.Effect<Limits>): Effect.Effect<Left> =>
  Effect.map(Effect.flatMap(currentLimits, leftOf), (left) => left && TimeValue.max(left, TimeValue.zero))

/** The limits that counted when a retry began, and those of them that would interrupt it. */
export interface RetryLimits {
  readonly inView: Limits
  readonly own: Limits
}

export const retryLimitsOf = (limits: Limits, fiber: object | undefined): RetryLimits => ({
  inView: stillCounting(limits),
  own: stillCounting(interrupting(limits, fiber))
})

const hasFired = ({ state }: Limit): boolean => state === "fired"

/** In a region that cannot be interrupted, this shows whether an interruption is waiting. That still comes afterwards. */
const isLeftAlone = /* @__PURE__ */ Effect.map(
  /* @__PURE__ */ Effect.exit(/* @__PURE__ */ Effect.interruptible(Effect.void)),
  (exit) => exit._tag === "Success"
)

/**
 * Whether a retry may wait for a delay that starts now: it must end before the retry's own limits do. Once a limit has
 * fired and is interrupting the retry, that ends, also where it cannot be interrupted.
 */
export const mayWait = (delayMillis: number, { inView, own }: RetryLimits): Effect.Effect<boolean> =>
  Effect.flatMap(leftOf(own), (left) => {
    if (own.some(hasFired) || (left && delayMillis >= TimeValue.toMillis(left))) return Effect.succeed(false)
    return inView.some(hasFired) ? isLeftAlone : Effect.succeed(true)
  })
