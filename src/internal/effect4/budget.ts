import type * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { type Budget, type BudgetAdapter, endsWithinBudget } from "../services/budget/budget.js"
import { clockKey } from "../services/clock/service.js"
import { expired, tagOf } from "./clock.js"
import { done, withFiber } from "./on-effect-3-import-effect-time-v3.js"

const CurrentBudget = /* @__PURE__ */ Context.Reference<Budget | undefined>("effect-time/TimeBudget", {
  defaultValue: () => undefined
})

export const budgetAdapter: BudgetAdapter<Cause.TimeoutError> = {
  currentBudget: CurrentBudget,
  withClockAndBudget: (use) =>
    withFiber((fiber) => use(Context.getUnsafe(fiber.context, tagOf(clockKey)), fiber.getRef(CurrentBudget))),
  provideBudget: (effect, budget) => Effect.provideService(effect, CurrentBudget, budget),
  expired,
  yieldNow: Effect.yieldNow
}

/** The schedule, which ends at the first delay that would not end within the budget. */
export const whileInBudget = <Out, In, E, R>(
  schedule: Schedule.Schedule<Out, In, E, R>
): Schedule.Schedule<Out, In, E, R> =>
  Schedule.fromStep(
    Effect.map(
      Schedule.toStep(schedule),
      (step) => (now: number, input: In) =>
        Effect.flatMap(step(now, input), (decision) =>
          Effect.flatMap(endsWithinBudget(budgetAdapter, Duration.toMillis(decision[1])), (fits) =>
            fits ? Effect.succeed(decision) : done(decision[0])
          )
        )
    )
  ) as Schedule.Schedule<Out, In, E, R>
