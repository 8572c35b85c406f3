/** This major's adapter for `services/legacy`. */
import type * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { clockKey } from "../services/clock/service.js"
import { type Budget, TIME_LIMIT_PASSED, type WithinAdapter } from "../services/legacy/within.js"
import { tagOf } from "./clock.js"
import { withFiber } from "./on-effect-3-import-effect-time-v3.js"
import { timeoutAdapter } from "./timers.js"

export const CurrentBudget: Context.Reference<Budget | undefined> = /* @__PURE__ */ Context.Reference<
  Budget | undefined
>("effect-time/TimeBudget", {
  defaultValue: () => undefined
})

export const withinAdapter: WithinAdapter<Cause.TimeoutError> = {
  currentBudget: CurrentBudget,
  withClockAndBudget: (use) =>
    withFiber((fiber) => use(Context.getUnsafe(fiber.context, tagOf(clockKey)), fiber.getRef(CurrentBudget))),
  provideBudget: (effect, budget) => Effect.provideService(effect, CurrentBudget, budget),
  expired: () => timeoutAdapter.expired(TIME_LIMIT_PASSED),
  yieldNow: Effect.yieldNow
}
