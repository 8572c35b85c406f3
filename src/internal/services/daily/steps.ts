/** What `Daily.at` and `Daily.schedule` do at each step. An adapter turns a step into a `Schedule` of Effect 3 or 4. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { toEffect } from "../../base/outcome.js"
import { firstAfter } from "../../calendar/occurrences.js"
import * as TimeValue from "../../../TimeValue.js"
import { hasEnded } from "../clock/service.js"
import { slackMillisOf } from "../clock/testClocks.js"
import { type DailyAlarm, type DailyError, type AlarmState, INITIAL_ALARM_STATE, awaitOccurrence } from "./alarm.js"

export interface Decision<State> {
  readonly occurrence: TimeValue.TimeValue
  readonly delayMillis: number
  readonly state: State
}

/** If this returns `undefined`, the schedule ends. `stepMillis` is the time of the step on Effect's `Clock`. */
export type Step<State> = (
  alarm: DailyAlarm,
  state: State | undefined,
  stepMillis: number
) => Effect.Effect<Decision<State> | undefined, DailyError>

/** Returns the delay until the next occurrence, for which Effect then sleeps. The state is the occurrence last returned. */
export const delayStep: Step<TimeValue.TimeValue> = (alarm, previous, stepMillis) =>
  Effect.gen(function* () {
    const timers = yield* Clock.clockWith(Effect.succeed)
    const wall = yield* alarm.clock.now
    if (hasEnded(wall) || stepMillis === Infinity) return undefined
    // In a combined schedule, Effect 3 may ask for the step at a time that is still in the future.
    const now = TimeValue.add(wall, TimeValue.millis(Math.max(0, stepMillis - (yield* timers.currentTimeMillis))))
    // A timer can fire a moment early. The job has then run for that occurrence, which must not be returned again.
    const hasRun = previous && TimeValue.toMillis(TimeValue.subtract(previous, now)) <= slackMillisOf(timers)
    const occurrence = yield* toEffect(
      firstAfter(hasRun ? TimeValue.max(previous, now) : now, alarm.plan, yield* alarm.zone)
    )
    return { occurrence, delayMillis: TimeValue.toTimerMillis(TimeValue.subtract(occurrence, now)), state: occurrence }
  })

/** Waits for the occurrence inside the step and returns no delay. So it notices when the wall clock is stepped. */
export const blockingStep: Step<AlarmState> = (alarm, alarmState = INITIAL_ALARM_STATE) =>
  Effect.map(
    awaitOccurrence(alarm, alarmState),
    (fired) => fired && { occurrence: fired[0], delayMillis: 0, state: fired[1] }
  )
