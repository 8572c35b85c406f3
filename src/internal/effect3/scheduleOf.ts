import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { SystemClock } from "../services/clock/service.js"
import type { DailyAlarm, DailyError } from "../services/daily/alarm.js"
import type { Step } from "../services/daily/steps.js"
import { type Instant, MAX_INSTANT } from "../values/instant/record.js"
import { after, continueWith, done, interval } from "./on-effect-4-import-effect-time.js"

/** How long an occurrence counts as due when schedules are combined, as for `Schedule.cron`. */
const DUE_FOR_MILLIS = 1000

export const scheduleOf = <State>(
  setUp: Effect.Effect<DailyAlarm, DailyError, SystemClock>,
  step: Step<State>
): Schedule.Schedule<Instant, unknown, SystemClock> =>
  Schedule.makeWithState(undefined as State | undefined, (stepMillis, _input: unknown, state) =>
    setUp.pipe(
      Effect.flatMap((alarm) => step(alarm, state, stepMillis)),
      Effect.map((decision) => {
        if (!decision) return [state, MAX_INSTANT, done] as const
        const start = stepMillis + decision.delayMillis
        const due = decision.delayMillis === 0 ? after(start) : interval(start, start + DUE_FOR_MILLIS)
        return [decision.state, decision.occurrence, continueWith(due)] as const
      }),
      Effect.orDie
    )
  )
