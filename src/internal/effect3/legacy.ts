/** This major's adapter for `services/legacy`. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { FiberRef } from "effect/FiberRef"
import { clockKey } from "../services/clock/service.js"
import { type Budget, TIME_LIMIT_PASSED, type WithinAdapter } from "../services/legacy/within.js"
import { makeFiberRef } from "./on-effect-4-import-effect-time.js"
import { timeoutAdapter } from "./timers.js"

export const currentBudget: FiberRef<Budget | undefined> = /* @__PURE__ */ makeFiberRef<Budget | undefined>(undefined, {
  join: (own) => own
})

export const withinAdapter: WithinAdapter<Cause.TimeoutException> = {
  currentBudget,
  withClockAndBudget: (use) =>
    Effect.flatMap(clockKey, (clock) => Effect.flatMap(currentBudget, (budget) => use(clock, budget))),
  provideBudget: (effect, budget) => Effect.locally(effect, currentBudget, budget),
  expired: () => timeoutAdapter.expired(TIME_LIMIT_PASSED),
  yieldNow: /* @__PURE__ */ Effect.yieldNow()
}
