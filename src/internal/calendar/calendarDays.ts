/** Moving an instant on the calendar of a time zone, as `Temporal.ZonedDateTime` does by default. */
import { invalid, raise } from "../base/outcome.js"
import { afterSecond, epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { temporalKindOf } from "../values/temporal.js"
import { secondsOfDay, type TimeOfDay } from "../values/timeOfDay/record.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { civilDateOf, daysInMonth, uncheckedEpochDay } from "./dates.js"
import { chosenSecond, place } from "./occurrences.js"
import { localDayAt, localToEpochSecond, type Zone } from "./zones.js"

/**
 * Whole numbers of calendar units, all of one sign. At least one is given.
 *
 * @category models
 * @example
 * const trial: Instant.CalendarSpan = { weeks: 2 }
 * Instant.format(Instant.addCalendar(yield* SystemClock.now, trial, "UTC")) // => "2026-07-15T10:00:00Z"
 */
export interface CalendarSpan {
  readonly years?: number | undefined
  readonly months?: number | undefined
  readonly weeks?: number | undefined
  readonly days?: number | undefined
}

const CALENDAR_UNITS = "{ years, months, weeks, days }"

/** As in Temporal. It keeps every sum exact. */
const MAX_COUNT = 2 ** 32

const countOf = (field: string, count: number = 0): number =>
  Number.isInteger(count) && Math.abs(count) < MAX_COUNT
    ? count
    : raise(invalid(field, count, "a whole number below 2^32"))

/** Any other unit would be lost. A `Temporal.Duration` has no keys of its own, and its text shows a time by a T. */
const assertCalendarUnits = (span: CalendarSpan): void => {
  if ((span?.years ?? span?.months ?? span?.weeks ?? span?.days) === undefined)
    raise(invalid("span", span, CALENDAR_UNITS))
  let hasOthers = temporalKindOf(span) === "Duration" && /T(?!0S)/.test(String(span))
  for (const key in span) hasOthers ||= key !== "days" && key !== "months" && key !== "weeks" && key !== "years"
  if (hasOthers) raise(invalid("span", span, `only ${CALENDAR_UNITS} (for hours and less, use Instant.add)`))
}

/** The same day of another month, or that month's last. */
const monthsLater = (epochDay: number, months: number): number => {
  const date = civilDateOf(epochDay)
  const total = date.year * 12 + date.month - 1 + months
  const year = Math.floor(total / 12)
  const month = total - year * 12 + 1
  return uncheckedEpochDay(year, month, Math.min(date.day, daysInMonth(year, month)))
}

/** Far beyond the range of instants, and near enough for the arithmetic of dates. */
const MAX_MONTHS = 12e6

const instantAtLocal = (local: number, micros: number, zone: Zone): Instant =>
  afterSecond(chosenSecond(place(local, zone), "compatible"), micros)

export const afterCalendarSpan = (instant: Instant, span: CalendarSpan, zone: Zone): Instant => {
  assertCalendarUnits(span)
  const [years, months] = [countOf("years", span.years), countOf("months", span.months)]
  const [weeks, days] = [countOf("weeks", span.weeks), countOf("days", span.days)]
  if (Math.min(years, months, weeks, days) < 0 && Math.max(years, months, weeks, days) > 0)
    raise(invalid("span", span, "units of one sign (to go forward and then back, call this twice)"))
  // An instant in the second pass of a repeated hour must stay there.
  if (years + months + weeks + days === 0) return instant

  const second = epochSecondOf(instant)
  const local = second + zone.offsetAt(second)
  const today = Math.floor(local / SECONDS_PER_DAY)
  const allMonths = Math.min(Math.max(years * 12 + months, -MAX_MONTHS), MAX_MONTHS)
  const day = (allMonths === 0 ? today : monthsLater(today, allMonths)) + weeks * 7 + days
  return instantAtLocal(local + (day - today) * SECONDS_PER_DAY, microsOfSecond(instant), zone)
}

export const localDayOf = (instant: Instant, zone: Zone): number => localDayAt(epochSecondOf(instant), zone)

export const atLocalTime = (instant: Instant, time: TimeOfDay, zone: Zone): Instant =>
  instantAtLocal(
    localDayOf(instant, zone) * SECONDS_PER_DAY + secondsOfDay(time),
    time.millisecond * 1e3 + time.microsecond,
    zone
  )

export const firstInstantOf = (epochDay: number, zone: Zone): Instant =>
  afterSecond(localToEpochSecond(epochDay * SECONDS_PER_DAY, zone))
