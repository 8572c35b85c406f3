/** What is left of all the limits around a fiber: those of `timeout`, and the budget of `within`. */
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { least, type Left, leftOf } from "./limits.js"
import type { LimitAdapter } from "./timeout.js"
import { remainingOf, type WithinAdapter } from "./within.js"

/** It is never negative. */
export const timeLeft = <Expired>(
  { currentLimits }: LimitAdapter<Expired>,
  { currentBudget }: WithinAdapter<Expired>
): Effect.Effect<Left> =>
  Effect.zipWith(
    Effect.flatMap(currentLimits, leftOf),
    Effect.flatMap(currentBudget, (budget) => (budget ? remainingOf(budget) : Effect.succeed<Left>(undefined))),
    (ofLimits, ofBudget) => least(ofLimits && TimeValue.max(ofLimits, TimeValue.zero), ofBudget)
  )

/** Whether a delay that starts now ends before the time is spent. With no limit, it does. */
export const fitsIn = (left: Left, delayMillis: number): boolean => !left || delayMillis < TimeValue.toMillis(left)
