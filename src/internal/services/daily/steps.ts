/** What `Daily.at` and `Daily.schedule` do at each step. An adapter turns a step into a `Schedule` of Effect 3 or 4. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { toEffect } from "../../base/outcome.js"
import * as TimeValue from "../../../TimeValue.js"
import { shifted } from "../../values/instant/arithmetic.js"
import type { Instant } from "../../values/instant/record.js"
import { hasEnded, spanUntil } from "../clock/service.js"
import { type DailyAlarm, type DailyError, type Emitted, firstNotEmitted, including } from "./alarm.js"
import { isTestClock, TIMER_SLACK_MILLIS } from "../clock/testClocks.js"

export interface Decision<State> {
  readonly occurrence: Instant
  readonly delayMillis: number
  readonly state: State
}

/** If this returns `undefined`, the schedule ends. `stepMillis` is the time of the step on Effect's `Clock`. */
export type Step<State> = (
  alarm: DailyAlarm,
  state: State | undefined,
  stepMillis: number
) => Effect.Effect<Decision<State> | undefined, DailyError>

/** What one step of `Daily.at` hands on to the next. */
export interface DelayState {
  /** The occurrence that the step returned, and the reading of the monotonic clock at which its delay ends. */
  readonly occurrence: Instant
  readonly delayEnd: TimeValue.TimeValue
  /** The earlier occurrences that have run. */
  readonly emitted: Emitted
}

/** Returns the delay until the next occurrence that has not run, for which Effect then sleeps. */
export const delayStep: Step<DelayState> = (alarm, previous, stepMillis) =>
  Effect.gen(function* () {
    const timers = yield* Clock.clockWith(Effect.succeed)
    const wall = yield* alarm.clock.now
    if (hasEnded(wall) || stepMillis === Infinity) return undefined
    // In a combined schedule, Effect 3 may ask for the step at a time that is still in the future.
    const ahead = TimeValue.millis(Math.max(0, stepMillis - (yield* timers.currentTimeMillis)))
    const now = shifted(wall, ahead)
    const monotonic = TimeValue.add(yield* alarm.clock.monotonic, ahead)
    const zone = yield* alarm.zone

    // If the whole delay has passed, the job has run for that occurrence, even if the wall clock was set back
    // meanwhile. If it has not, another schedule has woken the job, and the occurrence is still to come.
    const slackMillis = isTestClock(timers) ? 0 : TIMER_SLACK_MILLIS
    const hasReached = (left: TimeValue.TimeValue): boolean => TimeValue.toMillis(left) <= slackMillis
    const hasRun =
      previous &&
      (hasReached(TimeValue.subtract(previous.delayEnd, monotonic)) || hasReached(spanUntil(now, previous.occurrence)))
    const emitted = hasRun ? including(previous.emitted, previous.occurrence, alarm, zone) : (previous?.emitted ?? [])

    const occurrence = yield* toEffect(firstNotEmitted(now, emitted, alarm, zone))
    if (!occurrence) return undefined
    const delay = spanUntil(now, occurrence)
    const state = { occurrence, delayEnd: TimeValue.add(monotonic, delay), emitted }
    return { occurrence, delayMillis: TimeValue.toTimerMillis(delay), state }
  })
