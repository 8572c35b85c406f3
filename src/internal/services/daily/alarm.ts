/** Waiting for occurrences, through steps of the wall clock and changes of its time zone. */
import * as Effect from "effect/Effect"
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption, type OptionChecks } from "../../base/options.js"
import { isError, toEffect } from "../../base/outcome.js"
import {
  areWeekdays,
  type Disambiguation,
  firstAfter,
  isDisambiguation,
  type Plan,
  planOf,
  type Weekday
} from "../../calendar/occurrences.js"
import { isZoneName, type Zone, zoneNamed } from "../../calendar/zones.js"
import { compareInstants, type Instant, isBefore, later, MIN_INSTANT } from "../../values/instant/record.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { clockKey, hasEnded, sleepOrPoll, spanUntil, type SystemClock, zoneOf } from "../clock/service.js"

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

export type Times = TimeOfDay | ReadonlyArray<TimeOfDay>

/** Instants to wait for, on a clock. */
export interface Alarm {
  readonly clock: SystemClock
  readonly zone: Effect.Effect<Zone, TimeZoneError>
  /** The first after an instant, if there is one. */
  readonly after: (instant: Instant, zone: Zone) => Instant | DailyError | undefined
}

export interface DailyAlarm extends Alarm {
  readonly plan: Plan
}

export const alarmFor = (
  times: Times,
  options: Options | undefined,
  names: OptionChecks<Record<string, unknown>> = DAILY_OPTIONS
): Effect.Effect<DailyAlarm, DailyError, SystemClock> =>
  Effect.flatMap(clockKey, (clock) =>
    Effect.map(
      toEffect(misspeltOption(options, names) ?? planOf([times].flat(), options?.disambiguation, options?.weekdays)),
      (plan) => ({
        clock,
        plan,
        after: (instant, zone) => firstAfter(instant, plan, zone),
        zone: options?.zone === undefined ? zoneOf(clock) : toEffect(zoneNamed(options.zone))
      })
    )
  )

/** The occurrences that have been emitted, as ranges without a gap, the latest last. A jump of the clock starts a new range. */
export type Emitted = ReadonlyArray<readonly [first: Instant, last: Instant]>

export const MAX_REMEMBERED_RANGES = 64

export const including = (emitted: Emitted, occurrence: Instant, alarm: Alarm, zone: Zone): Emitted => {
  const run = emitted.at(-1)
  const following = run && alarm.after(run[1], zone)
  return run && following && !isError(following) && compareInstants(following, occurrence) === 0
    ? emitted.with(-1, [run[0], occurrence])
    : [...emitted.slice(1 - MAX_REMEMBERED_RANGES), [occurrence, occurrence]]
}

export const firstNotEmitted = (
  after: Instant,
  emitted: Emitted,
  alarm: Alarm,
  zone: Zone
): Instant | DailyError | undefined => {
  const found = alarm.after(after, zone)
  if (!found || isError(found)) return found
  const run = emitted.find(([minimum, maximum]) => !isBefore(found, minimum) && !isBefore(maximum, found))
  return run ? firstNotEmitted(run[1], emitted, alarm, zone) : found
}

/** What one wait hands on to the next. */
export interface AlarmState {
  readonly emitted: Emitted
  /** Nothing up to this instant is emitted. */
  readonly since: Instant
  /** While catching up, the instant up to which that is done. */
  readonly caughtUpTo?: Instant | undefined
}

export const INITIAL_ALARM_STATE: AlarmState = { emitted: [], since: MIN_INSTANT }

/** Waits for the next occurrence that has not been emitted. There is none once time has ended. */
export const awaitOccurrence = (
  alarm: Alarm,
  { emitted, since, caughtUpTo }: AlarmState
): Effect.Effect<readonly [Instant, AlarmState] | undefined, DailyError> =>
  Effect.gen(function* () {
    const { clock } = alarm
    let now = yield* clock.now
    if (hasEnded(now)) return undefined
    let zone = yield* alarm.zone
    if (caughtUpTo) {
      const missed = yield* toEffect(alarm.after(caughtUpTo, zone))
      if (missed && !isBefore(now, missed)) {
        return [missed, { emitted: including(emitted, missed, alarm, zone), since, caughtUpTo: missed }] as const
      }
    }
    let due = yield* toEffect(firstNotEmitted(later(now, since), emitted, alarm, zone))
    while (due) {
      yield* sleepOrPoll(clock, spanUntil(now, due))
      const woke = yield* clock.now
      if (!isBefore(woke, due)) {
        return [due, { emitted: including(emitted, due, alarm, zone), since }] as const
      }
      const latest = yield* alarm.zone
      if (isBefore(woke, now) || latest.name !== zone.name) {
        zone = latest
        due = yield* toEffect(firstNotEmitted(later(woke, since), emitted, alarm, zone))
      }
      now = woke
    }
    return undefined
  })

/** An Effect that waits for one more occurrence each time it is run. */
export const occurrenceWaiter = (alarm: Alarm, start: AlarmState): Effect.Effect<Instant | undefined, DailyError> => {
  let alarmState = start
  return Effect.map(
    Effect.suspend(() => awaitOccurrence(alarm, alarmState)),
    (fired) => {
      if (fired) alarmState = fired[1]
      return fired?.[0]
    }
  )
}
