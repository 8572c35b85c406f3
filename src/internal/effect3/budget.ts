import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { type Budget, type BudgetAdapter, endsWithinBudget } from "../services/budget/budget.js"
import { clockKey } from "../services/clock/service.js"
import { expired } from "./clock.js"
import { done, intervalsStart, makeFiberRef } from "./on-effect-4-import-effect-time.js"

/** Not a service: whoever joined a fiber would inherit that fiber's services, and so its budget. */
const currentBudget = /* @__PURE__ */ makeFiberRef<Budget | undefined>(undefined, { join: (own) => own })

export const budgetAdapter: BudgetAdapter<Cause.TimeoutException> = {
  currentBudget,
  withClockAndBudget: (use) =>
    Effect.flatMap(clockKey, (clock) => Effect.flatMap(currentBudget, (budget) => use(clock, budget))),
  provideBudget: (effect, budget) => Effect.locally(effect, currentBudget, budget),
  expired,
  yieldNow: /* @__PURE__ */ Effect.yieldNow()
}

/** The schedule, which ends at the first delay that would not end within the budget. */
export const whileInBudget = <Out, In, R>(schedule: Schedule.Schedule<Out, In, R>): Schedule.Schedule<Out, In, R> =>
  Schedule.makeWithState(schedule.initial, (now, input: In, state) =>
    Effect.flatMap(schedule.step(now, input, state), ([next, out, decision]) =>
      Effect.map(
        decision._tag === "Done"
          ? Effect.succeed(false)
          : endsWithinBudget(budgetAdapter, Math.max(0, intervalsStart(decision.intervals) - now)),
        (fits) => [next, out, fits ? decision : done] as const
      )
    )
  )
