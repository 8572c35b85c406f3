/** The functions of `Daily` that need no adapter. */
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { type InstantInput, toInstant } from "../../values/timeValue/instant.js"
import { epochDayOf, readDate } from "../../calendar/dates.js"
import { invalid, isError, toEffect } from "../../base/outcome.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { type TimeValue, VALUE_RANGE } from "../../values/timeValue/record.js"
import { maxValue } from "../../../TimeValue.js"
import { alarmFor, type DailyError, NO_MEMORY, type Options, ring, ringer } from "./alarm.js"
import { type SystemClock, untilEnded } from "../clock/service.js"
import { type Disambiguation, firstAfter, lastUpTo, onDay, planOf, type Weekday } from "../../calendar/occurrences.js"
import { fixedZone, localTime, UTC, type Zone, zoneNamed } from "../../calendar/zones.js"

export type { Options, Weekday }

const search = (
  find: typeof firstAfter,
  time: TimeOfDay,
  options: Options | undefined,
  from: TimeValue | InvalidTimeError | undefined
): Effect.Effect<TimeValue, DailyError, SystemClock> =>
  Effect.gen(function* () {
    const { clock, plan, zone } = yield* alarmFor([time], options)
    const instant = from === undefined ? yield* clock.now : yield* toEffect(from)
    return yield* toEffect(find(instant, plan, yield* zone))
  })

const optionalInstant = (field: string, input: InstantInput | undefined): TimeValue | InvalidTimeError | undefined =>
  input === undefined ? undefined : toInstant(input, field)

/**
 * The first occurrence of `time` strictly after now, or after the instant `after`.
 *
 * @example
 * const text = yield* Effect.flatMap(Daily.next(TimeOfDay.literal("02:30")), TimeCodec.rfc3339.encode)
 * text // => "2026-07-02T00:30:00Z"
 */
export const next = (
  time: TimeOfDay,
  options?: Options & { readonly after?: InstantInput | undefined }
): Effect.Effect<TimeValue, TimeZoneError | InvalidTimeError, SystemClock> =>
  search(firstAfter, time, options, optionalInstant("after", options?.after))

/**
 * The last occurrence of `time` at or before now, or at or before the instant `before`.
 *
 * @example
 * const text = yield* Effect.flatMap(Daily.previous(TimeOfDay.literal("02:30")), TimeCodec.rfc3339.encode)
 * text // => "2026-07-01T00:30:00Z"
 */
export const previous = (
  time: TimeOfDay,
  options?: Options & { readonly before?: InstantInput | undefined }
): Effect.Effect<TimeValue, TimeZoneError | InvalidTimeError, SystemClock> =>
  search(lastUpTo, time, options, optionalInstant("before", options?.before))

/**
 * Sleeps until the next occurrence, and gives it. It is never early, and at most 30 seconds late if the clock is
 * stepped or the machine sleeps.
 *
 * @example
 * const wakeUp = Effect.andThen(Daily.sleepUntil(TimeOfDay.literal("06:00")), SystemClock.timeOfDay)
 * const [woke] = yield* Effect.all([wakeUp, TestTime.advance("1 day")], { concurrency: 2 })
 * TimeOfDay.format(woke) // => "06:00:00"
 */
export const sleepUntil = (
  time: TimeOfDay,
  options?: Options
): Effect.Effect<TimeValue, TimeZoneError | InvalidTimeError, SystemClock> =>
  Effect.flatMap(alarmFor([time], options), (alarm) =>
    Effect.flatMap(ring(alarm, NO_MEMORY), (rung) =>
      toEffect(rung?.[0] ?? invalid("now", maxValue.seconds, VALUE_RANGE))
    )
  )

/**
 * The occurrences of one or more times, each as it comes. None comes twice. Of those missed in a jump of the clock only
 * the first is given, and those that pass while the consumer is busy are skipped. With `since`, it first gives
 * each occurrence after that instant that has passed.
 *
 * @example
 * const meals = Daily.stream([TimeOfDay.literal("08:00"), TimeOfDay.literal("19:00")])
 * const [found] = yield* Effect.all([Stream.runCollect(Stream.take(meals, 2)), TestTime.advance("1 day")], { concurrency: 2 })
 * const texts = yield* Effect.forEach(found, TimeCodec.rfc3339.encode)
 * texts // => ["2026-07-01T17:00:00Z", "2026-07-02T06:00:00Z"]
 */
export const stream = (
  times: TimeOfDay | ReadonlyArray<TimeOfDay>,
  options?: Options & { readonly since?: InstantInput | undefined }
): Stream.Stream<TimeValue, TimeZoneError | InvalidTimeError, SystemClock> =>
  Stream.unwrap(
    Effect.flatMap(alarmFor(times, options), (alarm) =>
      Effect.map(toEffect(optionalInstant("since", options?.since)), (since) =>
        untilEnded(ringer(alarm, since ? { given: [], since, caughtUpTo: since } : NO_MEMORY))
      )
    )
  )

/**
 * The instant at which a zone's clocks show `time` on a date, to the microsecond. The date is `YYYY-MM-DD`, or fields
 * with January as month 1.
 *
 * @example
 * const skipped = yield* Daily.onDate(TimeOfDay.literal("02:30"), "2026-03-29", { zone: "Europe/Berlin" })
 * TimeOfDay.format(yield* Daily.timeOfDayAt(skipped, "Europe/Berlin")) // => "03:30:00"
 */
export const onDate = (
  time: TimeOfDay,
  date: string | { readonly year: number; readonly month: number; readonly day: number },
  options: { readonly zone: string; readonly disambiguation?: Disambiguation | undefined }
): Effect.Effect<TimeValue, TimeZoneError | InvalidTimeError> =>
  Effect.gen(function* () {
    const { disambiguation } = yield* toEffect(planOf([time], options?.disambiguation))
    const zone = yield* toEffect(zoneNamed(options?.zone))
    const day =
      typeof date === "string"
        ? date.length === 10
          ? readDate(date)
          : undefined
        : [date?.year, date?.month, date?.day].every(Number.isInteger)
          ? epochDayOf(date.year, date.month, date.day)
          : undefined
    return yield* toEffect(
      day === undefined ? invalid("date", date, "a date of the calendar") : onDay(time, day, zone, disambiguation)
    )
  })

const ownZone = (dateTime: DateTime.DateTime): Zone | TimeZoneError => {
  if (!DateTime.isZoned(dateTime)) return UTC
  const { zone } = dateTime
  return zone._tag === "Named" ? zoneNamed(zone.id) : fixedZone("offset", zone.offset / 1e3)
}

/**
 * What a zone's clocks show at an instant. A `DateTime` has a zone of its own, which serves unless another is given.
 *
 * @example
 * const time = yield* Daily.timeOfDayAt(new Date("1969-07-21T02:56:15Z"), "America/Chicago")
 * TimeOfDay.format(time) // => "21:56:15"
 */
export const timeOfDayAt: {
  (instant: DateTime.DateTime): Effect.Effect<TimeOfDay, TimeZoneError | InvalidTimeError>
  (
    instant: TimeValue | Date | DateTime.DateTime,
    zone: string
  ): Effect.Effect<TimeOfDay, TimeZoneError | InvalidTimeError>
} = (instant: TimeValue | Date | DateTime.DateTime, name?: string) => {
  const value = toInstant(instant)
  if (isError(value)) return Effect.fail(value)
  const zone = name === undefined && DateTime.isDateTime(instant) ? ownZone(instant) : zoneNamed(name!)
  return toEffect(isError(zone) ? zone : localTime(value, zone))
}
