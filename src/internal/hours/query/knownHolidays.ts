/**
 * A list of holidays covers some years. A query works out its answer as if there were no others, and then checks here that
 * no day outside those years could have changed it: one whose hours would differ on a holiday.
 */
import { InvalidTimeError } from "../../base/errors.js"
import { invalid, raise } from "../../base/outcome.js"
import { formatDate, newYearOf } from "../../calendar/dates.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { isSame, subtractOpenings } from "../model/record.js"
import type { Run } from "../years/selectors.js"
import { changesOf, isOpenAt, nextChange } from "./changes.js"
import type { Timetable } from "./chunk.js"
import { secondsOpenOn } from "./closures.js"
import { findDay } from "./findDay.js"

/** The times of a day that are open only if it is a holiday, or only if it is none. */
const doubtsOn = (timetable: Timetable, day: number): Array<Run> => {
  const other = timetable.asHolidays()
  if (isSame(timetable.openingsOn(day), other.openingsOn(day))) return []
  const [usual, onHoliday] = [secondsOpenOn(timetable, day), secondsOpenOn(other, day)]
  return [...subtractOpenings(usual, onHoliday), ...subtractOpenings(onHoliday, usual)]
}

/** The first day from `from` to `to`, either way, that the list does not cover, and whose doubts include one that `matters`. */
const firstUnknownDay = (
  timetable: Timetable,
  from: number,
  to: number,
  matters: (doubt: Run) => boolean
): number | undefined => {
  const years = timetable.holidayYears
  if (!years) return undefined
  const direction = to < from ? -1 : 1
  const [before, after] = [newYearOf(years.from) - 1, newYearOf(years.to + 1)]
  const search = (first: number, last: number): number | undefined =>
    findDay(timetable.asHolidays(), first, direction, last, (day) => doubtsOn(timetable, day).some(matters))
  if (Math.min(from, to) > before && Math.max(from, to) < after) return undefined
  return direction > 0
    ? (search(from, Math.min(to, before)) ?? search(Math.max(from, after), to))
    : (search(from, Math.max(to, after)) ?? search(Math.min(from, before), to))
}

const unknownDayError = ({ holidayYears }: Timetable, day: number): InvalidTimeError =>
  invalid(
    "holidays",
    `${holidayYears!.from}-01-01/${holidayYears!.to}-12-31`,
    `a list that covers ${formatDate(day)} (give the holidays of that year too, or holidaysComplete: true if there are no others)`
  )

/** The first time from one epoch second to another, either way, at which it is not known whether it is open. */
export const firstDoubt = (
  timetable: Timetable,
  from: number,
  to: number
): { readonly start: number; readonly error: InvalidTimeError } | undefined => {
  if (!timetable.holidayYears || from === to) return undefined
  const [low, high] = [Math.min(from, to), Math.max(from, to)]
  const matters = ({ start, end }: Run): boolean => start < high && low < end
  // An opening lasts up to two days, on a clock that is up to a day from UTC.
  const [first, last] = [Math.floor(low / SECONDS_PER_DAY) - 2, Math.floor(high / SECONDS_PER_DAY) + 1]
  const day =
    from < to ? firstUnknownDay(timetable, first, last, matters) : firstUnknownDay(timetable, last, first, matters)
  if (day === undefined) return undefined
  const start = Math.min(
    ...doubtsOn(timetable, day)
      .filter(matters)
      .map((doubt) => doubt.start)
  )
  return { start, error: unknownDayError(timetable, day) }
}

export const assertKnown = (timetable: Timetable, from: number, to: number): void => {
  const doubt = firstDoubt(timetable, from, to)
  if (doubt) raise(doubt.error)
}

/** For all the openings of the days from one to another, either way. */
export const assertDaysKnown = (timetable: Timetable, from: number, to: number): void => {
  const day = firstUnknownDay(timetable, from, to, () => true)
  if (day !== undefined) raise(unknownDayError(timetable, day))
}

/** For the time from a second until it is closed, or until `to` if that is sooner. */
export const assertKnownWhileOpen = (timetable: Timetable, from: number, to: number): void => {
  if (!timetable.holidayYears) return
  const { isOpen, at } = changesOf(timetable, from, 1, to)
  assertKnown(timetable, from, Math.max(from + 1, isOpen ? Math.min(at + 1, to) : from))
}

export const isKnownOpenAt = (timetable: Timetable, second: number): boolean => {
  assertKnown(timetable, second, second + 1)
  return isOpenAt(timetable, second)
}

export const nextKnownChange: typeof nextChange = (timetable, from, direction, opens) => {
  const second = nextChange(timetable, from, direction, opens)
  assertKnown(timetable, from, (second ?? direction * Infinity) + direction)
  return second
}
