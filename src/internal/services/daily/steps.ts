/** The steps of the two schedules. Each major's adapter makes its own kind of `Schedule` from one. */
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

/** `stepMillis` is the time of the step on Effect's `Clock`. No decision ends the schedule. */
export type Step<State> = (
  alarm: DailyAlarm,
  state: State | undefined,
  stepMillis: number
) => Effect.Effect<Decision<State> | undefined, DailyError>

/** Returns the delay to the next occurrence, and leaves the waiting to the schedule. Its state is that occurrence. */
export const delayStep: Step<TimeValue.TimeValue> = (alarm, named, stepMillis) =>
  Effect.gen(function* () {
    const timers = yield* Clock.clockWith(Effect.succeed)
    const wall = yield* alarm.clock.now
    if (hasEnded(wall) || stepMillis === Infinity) return undefined
    // In a combined schedule, Effect 3 may ask for the step at a time that is still in the future.
    const now = TimeValue.add(wall, TimeValue.millis(Math.max(0, stepMillis - (yield* timers.currentTimeMillis))))
    // A timer that fired a moment early has served its occurrence all the same.
    const isServed = named && TimeValue.toMillis(TimeValue.subtract(named, now)) <= slackMillisOf(timers)
    const occurrence = yield* toEffect(
      firstAfter(isServed ? TimeValue.max(named, now) : now, alarm.plan, yield* alarm.zone)
    )
    return { occurrence, delayMillis: TimeValue.toTimerMillis(TimeValue.subtract(occurrence, now)), state: occurrence }
  })

/** Does the waiting itself, and so follows the wall clock. */
export const blockingStep: Step<AlarmState> = (alarm, alarmState = INITIAL_ALARM_STATE) =>
  Effect.map(
    awaitOccurrence(alarm, alarmState),
    (fired) => fired && { occurrence: fired[0], delayMillis: 0, state: fired[1] }
  )
