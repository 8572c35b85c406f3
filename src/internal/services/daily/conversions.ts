/** The functions of `Daily` that go between an instant and what a zone's clock and calendar show. None reads the clock. */
import * as DateTime from "effect/DateTime"
import type * as Effect from "effect/Effect"
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { invalid, isError, orThrow, toEffect } from "../../base/outcome.js"
import { epochDayOf, parseWholeDate, formatDate } from "../../calendar/dates.js"
import { localSecond } from "../../calendar/instants.js"
import type { LocalOptions } from "../../calendar/localInstants.js"
import { type Disambiguation, isDisambiguation, onDay, planOf, type TimeInput } from "../../calendar/occurrences.js"
import { ownZoneOf } from "../../calendar/ownZone.js"
import { isZoneName, localTime, type Zone, zoneNamed } from "../../calendar/zones.js"
import { type InstantInput, toInstant } from "../../values/instant/input.js"
import { epochSecondOf, type Instant } from "../../values/instant/record.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { SECONDS_PER_DAY } from "../../values/units.js"

type Problem = TimeZoneError | InvalidTimeError

type DateFields = { readonly year: number; readonly month: number; readonly day: number }

/** What a date of another calendar may have: the method of Temporal, or the fields of `@internationalized/date`. */
interface AnyCalendar {
  readonly withCalendar?: (calendar: "iso8601") => DateFields
  readonly calendar?: string | { readonly identifier?: string }
  readonly era?: string
}

const isGregorian = ({ calendar = "iso8601", era }: AnyCalendar): boolean =>
  /^(?:iso8601|gregory)$/.test(String(Object(calendar).identifier ?? calendar)) && !/^bce?$/i.test(era ?? "")

const dayOf = (date: string | (DateFields & AnyCalendar)): number | undefined => {
  if (typeof date === "string") return parseWholeDate(date)
  const iso = date?.withCalendar?.("iso8601") ?? (date && isGregorian(date) ? date : undefined)
  return iso && [iso.year, iso.month, iso.day].every(Number.isInteger)
    ? epochDayOf(iso.year, iso.month, iso.day)
    : undefined
}

const instantOn = (time: TimeOfDay | string, date: string | DateFields, options: LocalOptions): Instant | Problem => {
  const plan =
    misspeltOption(options, { zone: isZoneName, disambiguation: isDisambiguation }) ??
    planOf([time], options?.disambiguation)
  if (isError(plan)) return plan
  const zone = zoneNamed(options?.zone)
  if (isError(zone)) return zone
  const day = dayOf(date)
  return day === undefined
    ? invalid("date", date, "a date of the calendar, in its Gregorian years and months")
    : onDay(plan.times[0]!, day, zone, plan.disambiguation)
}

/**
 * The instant at which a zone's clocks show `time` on a date, to the microsecond. The date is `YYYY-MM-DD`, or fields
 * with January as month 1. A `Temporal.PlainDate` may be of any calendar.
 *
 * @category converting
 * @example
 * const skipped = yield* Daily.onDate("02:30", "2026-03-29", { zone: "Europe/Berlin" })
 * TimeOfDay.format(yield* Daily.timeOfDayAt(skipped, "Europe/Berlin")) // => "03:30:00"
 */
export const onDate = <const Text extends string>(
  time: TimeInput<Text>,
  date: string | { readonly year: number; readonly month: number; readonly day: number },
  options: { readonly zone: string; readonly disambiguation?: Disambiguation | undefined }
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError> => toEffect(instantOn(time, date, options))

/**
 * Like `onDate`, but throws the error.
 *
 * @category converting
 * @example
 * Instant.format(Daily.onDateUnsafe(TimeOfDay.noon, "2026-07-01", { zone: "Asia/Tokyo" })) // => "2026-07-01T03:00:00Z"
 */
export const onDateUnsafe = <const Text extends string>(
  time: TimeInput<Text>,
  date: string | { readonly year: number; readonly month: number; readonly day: number },
  options: { readonly zone: string; readonly disambiguation?: Disambiguation | undefined }
): Instant => orThrow(instantOn(time, date, options))

/** Checks an instant and a zone, and looks at the one in the other. */
const seenIn = <A>(
  input: InstantInput,
  name: string | undefined,
  look: (instant: Instant, zone: Zone) => A
): A | Problem => {
  const instant = toInstant(input)
  if (isError(instant)) return instant
  const zone = name === undefined && DateTime.isDateTime(input) ? ownZoneOf(input) : zoneNamed(name!)
  return isError(zone) ? zone : look(instant, zone)
}

/**
 * What a zone's clocks show at an instant. A `DateTime` has a zone of its own, which serves unless another is given.
 *
 * @category converting
 * @example
 * const time = yield* Daily.timeOfDayAt(new Date("1969-07-21T02:56:15Z"), "America/Chicago")
 * TimeOfDay.format(time) // => "21:56:15"
 */
export const timeOfDayAt: {
  (instant: DateTime.DateTime): Effect.Effect<TimeOfDay, TimeZoneError | InvalidTimeError>
  (instant: InstantInput, zone: string): Effect.Effect<TimeOfDay, TimeZoneError | InvalidTimeError>
} = (instant: InstantInput, zone?: string) => toEffect(seenIn(instant, zone, localTime))

/**
 * Like `timeOfDayAt`, but throws the error.
 *
 * @category converting
 * @example
 * Daily.timeOfDayAtUnsafe(new Date("2026-07-01T03:00Z"), "Asia/Tokyo") // => TimeOfDay.noon
 */
export const timeOfDayAtUnsafe: {
  (instant: DateTime.DateTime): TimeOfDay
  (instant: InstantInput, zone: string): TimeOfDay
} = (instant: InstantInput, zone?: string) => orThrow(seenIn(instant, zone, localTime))

const localDate = (instant: Instant, zone: Zone): string | InvalidTimeError => {
  const local = localSecond(instant, zone.offsetAt(epochSecondOf(instant)))
  return isError(local) ? local : formatDate(Math.floor(local / SECONDS_PER_DAY))
}

/**
 * What a zone's calendars show at an instant, as `YYYY-MM-DD`. A `DateTime`'s own zone serves unless another is given.
 *
 * @category converting
 * @example
 * const date = yield* Daily.dateAt(new Date("1969-07-21T02:56:15Z"), "America/Chicago")
 * date // => "1969-07-20"
 */
export const dateAt: {
  (instant: DateTime.DateTime): Effect.Effect<string, TimeZoneError | InvalidTimeError>
  (instant: InstantInput, zone: string): Effect.Effect<string, TimeZoneError | InvalidTimeError>
} = (instant: InstantInput, zone?: string) => toEffect(seenIn(instant, zone, localDate))

/**
 * Like `dateAt`, but throws the error.
 *
 * @category converting
 * @example
 * Daily.dateAtUnsafe(new Date("2026-07-01T22:00Z"), "Asia/Tokyo") // => "2026-07-02"
 */
export const dateAtUnsafe: {
  (instant: DateTime.DateTime): string
  (instant: InstantInput, zone: string): string
} = (instant: InstantInput, zone?: string) => orThrow(seenIn(instant, zone, localDate))
