/** The times and options that the functions of `Daily` take. */
import * as Effect from "effect/Effect"
import { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption, type OptionChecks } from "../../base/options.js"
import { isError, toEffect } from "../../base/outcome.js"
import {
  areWeekdays,
  type Disambiguation,
  isDisambiguation,
  type Plan,
  planOf,
  type Weekday
} from "../../calendar/occurrences.js"
import { isZoneName, type Zone, zoneNamed } from "../../calendar/zones.js"
import { type InstantInput, toInstant } from "../../values/instant/input.js"
import type { Instant } from "../../values/instant/record.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { clockKey, type SystemClock, zoneOf } from "../clock/service.js"

/**
 * `zone` is the clock's unless given. `disambiguation` has Temporal's values: by default a skipped time moves forward
 * by the length of the gap, and a repeated one counts the first time. `weekdays` is every day unless given.
 *
 * @category models
 * @example
 * const options: Daily.Options = { zone: "Asia/Tokyo", weekdays: ["monday"] }
 * const text = yield* Effect.flatMap(Daily.next(TimeOfDay.literal("09:00"), options), TimeCodec.rfc3339.encode)
 * text // => "2026-07-06T00:00:00Z"
 */
export interface Options {
  readonly zone?: string | undefined
  readonly disambiguation?: Disambiguation | undefined
  readonly weekdays?: ReadonlyArray<Weekday> | undefined
}

export const DAILY_OPTIONS: OptionChecks<Options> = {
  zone: isZoneName,
  disambiguation: isDisambiguation,
  weekdays: areWeekdays
}

export type DailyError = TimeZoneError | InvalidTimeError

/** Times and options that have been checked, on a clock. */
export interface DailyPlan extends Plan {
  readonly clock: SystemClock
  readonly zone: Effect.Effect<Zone, TimeZoneError>
}

export const dailyPlanOf = (
  times: ReadonlyArray<TimeOfDay | string>,
  options: Options | undefined,
  names: OptionChecks<Record<string, unknown>> = DAILY_OPTIONS
): Effect.Effect<DailyPlan, DailyError, SystemClock> =>
  Effect.flatMap(clockKey, (clock) => {
    const plan = misspeltOption(options, names) ?? planOf(times, options?.disambiguation, options?.weekdays)
    if (isError(plan)) return Effect.fail(plan)
    return Effect.succeed({
      times: plan.times,
      disambiguation: plan.disambiguation,
      weekdays: plan.weekdays,
      clock,
      zone: options?.zone === undefined ? zoneOf(clock) : toEffect(zoneNamed(options.zone))
    })
  })

export const optionalInstant = (
  field: string,
  input: InstantInput | undefined
): Instant | InvalidTimeError | undefined => (input === undefined ? undefined : toInstant(input, field))
