import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { SystemClock } from "../services/clock/service.js"
import type { DailyAlarm, DailyError } from "../services/daily/alarm.js"
import type { Step } from "../services/daily/steps.js"
import { type Instant, MAX_INSTANT } from "../values/instant/record.js"
import { done } from "./on-effect-3-import-effect-time-v3.js"

export const scheduleOf = <State>(
  setUp: Effect.Effect<DailyAlarm, DailyError, SystemClock>,
  step: Step<State>
): Schedule.Schedule<Instant, unknown, DailyError, SystemClock> =>
  Schedule.fromStep(
    Effect.map(setUp, (alarm) => {
      let state: State | undefined
      return (stepMillis: number) =>
        Effect.flatMap(step(alarm, state, stepMillis), (decision) => {
          if (!decision) return done(MAX_INSTANT)
          state = decision.state
          return Effect.succeed<[Instant, Duration.Duration]>([
            decision.occurrence,
            Duration.millis(decision.delayMillis)
          ])
        })
    })
  )
