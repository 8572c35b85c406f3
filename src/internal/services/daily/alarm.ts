/** Waiting for occurrences, through changes of the clock and of its zone. */
import * as Effect from "effect/Effect"
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { isError, toEffect } from "../../base/outcome.js"
import { type Disambiguation, firstAfter, type Plan, planOf, type Weekday } from "../../calendar/occurrences.js"
import { type Zone, zoneNamed } from "../../calendar/zones.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import * as TimeValue from "../../../TimeValue.js"
import type { Instant } from "../../values/timeValue/instant.js"
import { clockKey, hasEnded, nap, type SystemClock, zoneOf } from "../clock/service.js"

/**
 * `zone` is the clock's unless given. `disambiguation` has Temporal's values: by default a skipped time moves forward
 * by the length of the gap, and a repeated one counts the first time. `weekdays` is every day unless given.
 *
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
  options: Options | undefined
): Effect.Effect<DailyAlarm, DailyError, SystemClock> =>
  Effect.flatMap(clockKey, (clock) =>
    Effect.map(toEffect(planOf([times].flat(), options?.disambiguation, options?.weekdays)), (plan) => ({
      clock,
      plan,
      after: (instant, zone) => firstAfter(instant, plan, zone),
      zone: options?.zone === undefined ? zoneOf(clock) : toEffect(zoneNamed(options.zone))
    }))
  )

/** The occurrences that have been given, as unbroken runs, the latest last. A jump of the clock starts a new run. */
export type Given = ReadonlyArray<readonly [first: Instant, last: Instant]>

export const RUNS_REMEMBERED = 64

const including = (given: Given, occurrence: Instant, alarm: Alarm, zone: Zone): Given => {
  const run = given.at(-1)
  const following = run && alarm.after(run[1], zone)
  return run && following && !isError(following) && TimeValue.equals(following, occurrence)
    ? given.with(-1, [run[0], occurrence])
    : [...given.slice(1 - RUNS_REMEMBERED), [occurrence, occurrence]]
}

const firstNotGiven = (after: Instant, given: Given, alarm: Alarm, zone: Zone): Instant | DailyError | undefined => {
  const found = alarm.after(after, zone)
  if (!found || isError(found)) return found
  const run = given.find(([minimum, maximum]) => TimeValue.between(found, { minimum, maximum }))
  return run ? firstNotGiven(run[1], given, alarm, zone) : found
}

/** What one wait hands on to the next. */
export interface Memory {
  readonly given: Given
  /** Nothing up to this instant is given. */
  readonly since: Instant
  /** While catching up, the instant up to which that is done. */
  readonly caughtUpTo?: Instant | undefined
}

export const NO_MEMORY: Memory = { given: [], since: TimeValue.minValue }

/** Waits for the next occurrence that has not been given. There is none once time has ended. */
export const ring = (
  alarm: Alarm,
  { given, since, caughtUpTo }: Memory
): Effect.Effect<readonly [Instant, Memory] | undefined, DailyError> =>
  Effect.gen(function* () {
    const { clock } = alarm
    let now = yield* clock.now
    if (hasEnded(now)) return undefined
    let zone = yield* alarm.zone
    if (caughtUpTo) {
      const missed = yield* toEffect(alarm.after(caughtUpTo, zone))
      if (missed && TimeValue.isLessThanOrEqualTo(missed, now)) {
        return [missed, { given: including(given, missed, alarm, zone), since, caughtUpTo: missed }] as const
      }
    }
    let due = yield* toEffect(firstNotGiven(TimeValue.max(now, since), given, alarm, zone))
    while (due) {
      yield* nap(clock, TimeValue.subtract(due, now))
      const later = yield* clock.now
      if (TimeValue.isGreaterThanOrEqualTo(later, due)) {
        return [due, { given: including(given, due, alarm, zone), since }] as const
      }
      const latest = yield* alarm.zone
      if (TimeValue.isLessThan(later, now) || latest.name !== zone.name) {
        zone = latest
        due = yield* toEffect(firstNotGiven(TimeValue.max(later, since), given, alarm, zone))
      }
      now = later
    }
    return undefined
  })

/** An Effect that waits for one more occurrence each time it is run. */
export const ringer = (alarm: Alarm, start: Memory): Effect.Effect<Instant | undefined, DailyError> => {
  let memory = start
  return Effect.map(
    Effect.suspend(() => ring(alarm, memory)),
    (rung) => {
      if (rung) memory = rung[1]
      return rung?.[0]
    }
  )
}
