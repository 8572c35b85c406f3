/** What is left of the limits around a fiber, and whether a retry may go on. */
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { type Left, leftOf, type Limits } from "./limits.js"

/** It is never negative. */
export const timeLeft = (currentLimits: Effect.Effect<Limits>): Effect.Effect<Left> =>
  Effect.map(Effect.flatMap(currentLimits, leftOf), (left) => left && TimeValue.max(left, TimeValue.zero))

/**
 * Whether a retry may wait for a delay that starts now: it must end before the time is spent. `inView` are the limits
 * that counted when the retry began. Once one of them has fired, the retry ends, also where it cannot be interrupted.
 */
export const mayWait = (delayMillis: number, left: Left, inView: Limits): boolean =>
  (!left || delayMillis < TimeValue.toMillis(left)) && !inView.some(({ state }) => state === "fired")
