// Generated from src/Daily.ts by `npm run generate`. Edit that file, not this one.
/** Something at the same local time every day, through daylight saving time (DST) transitions. */
import type * as Schedule from "effect/Schedule"
import type { SystemClock } from "../internal/services/clock/service.js"
import { alarmFor, type Options } from "../internal/services/daily/alarm.js"
import { delayStep } from "../internal/services/daily/steps.js"
import type { TimeOfDay } from "../internal/values/timeOfDay/record.js"
import { scheduleOf } from "../internal/effect3/scheduleOf.js"
import type { Instant } from "../internal/values/instant/record.js"

export {
  dateAt,
  dateAtUnsafe,
  onDate,
  onDateUnsafe,
  timeOfDayAt,
  timeOfDayAtUnsafe
} from "../internal/services/daily/conversions.js"
export { next, previous, sleepUntil, stream, type Options, type Weekday } from "../internal/services/daily/queries.js"

/**
 * The occurrences of one or more times as an ordinary `Schedule`, which combines, retries and stops as `Schedule.cron`
 * does. If the wall clock is stepped during a delay, that run is early or late by the step, and still happens once;
 * `stream` follows the step. A `Schedule` of Effect 3 cannot fail, so there a bad option or a rejected time is a defect.
 *
 * @category waiting
 * @example
 * let runs = 0
 * const nightly = Effect.schedule(Effect.sync(() => runs++), Daily.at(TimeOfDay.literal("02:30")))
 * yield* Effect.raceFirst(nightly, TestTime.advance("7 days"))
 * runs // => 7
 */
export const at = (
  times: TimeOfDay | ReadonlyArray<TimeOfDay>,
  options?: Options
): Schedule.Schedule<Instant, unknown, SystemClock> =>
  scheduleOf(alarmFor(times, options), delayStep)
