/** Google Places' `currentOpeningHours`: dated periods for seven days. Minutes here count from the start of the first. */
import type { InvalidTimeError, TimeDecodeError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { epochDayOf, formatDate, newYearOf, parseWholeDate, weekdayOf } from "../../calendar/dates.js"
import { dayOfMinute, MINUTES_PER_DAY } from "../../text/minutes.js"
import { exceptionRule } from "../edit/make.js"
import { withExceptions } from "../edit/update.js"
import { constructHours } from "../model/construct.js"
import {
  FIRST_YEAR,
  LAST_YEAR,
  mergeOpenings,
  minutesPastMidnight,
  type Opening,
  type OpeningHours,
  weekRules
} from "../model/record.js"
import { validateHours, validateSize } from "../model/validate.js"
import { openingsOnDay } from "../query/singleDay.js"
import { decodeError, minuteOfWeek, openingsByDay, validateKeys } from "./googlePlaces.js"
import { type Fields, isRecord, MAX_ENTRIES, TOO_MANY } from "./keys.js"

const DAYS = 7
const END_OF_WEEK = DAYS * MINUTES_PER_DAY

/** The older API has the date as text. */
const epochDayOfDate = (date: unknown): number | undefined => {
  if (!isRecord(date)) return parseWholeDate(date)
  const fields = [date.year, date.month, date.day]
  return fields.every(Number.isInteger) ? epochDayOf(...(fields as [number, number, number])) : undefined
}

const minuteOf = (path: string, point: unknown, today: number, isClose: boolean): number | TimeDecodeError => {
  const ofWeek = minuteOfWeek(path, point, isClose ? 24 : 23)
  if (isError(ofWeek)) return ofWeek
  const { date, day: weekday, truncated } = point as Fields
  const day = epochDayOfDate(date)
  if (day === undefined) return decodeError(`${path}.date`, date, "a date, which the current hours have")
  if (weekday !== undefined && weekday !== null && weekday !== weekdayOf(day) % 7)
    return decodeError(`${path}.day`, weekday, `the weekday of ${formatDate(day)}`)
  const minute = (day - today - Number(weekday ?? 0)) * MINUTES_PER_DAY + ofWeek
  // The last opening may run into the eighth day.
  if (day < today || day >= today + DAYS + (isClose ? 1 : 0))
    return decodeError(`${path}.date`, date, `one of the seven dates from today, ${formatDate(today)}`)
  if (!truncated) return minute
  const edge = isClose ? END_OF_WEEK : 0
  return dayOfMinute(minute) === dayOfMinute(edge) || (isClose && dayOfMinute(minute) === DAYS - 1)
    ? edge
    : decodeError(`${path}.date`, date, `an edge of the week from today, ${formatDate(today)}, as it is truncated`)
}

interface Period extends Opening {
  /** Whether it goes on after the week. */
  readonly isTruncated: boolean
}

const periodsOf = (current: unknown, today: number): Array<Period> | TimeDecodeError => {
  const periods = isRecord(current) ? current.periods : current
  if (!Array.isArray(periods)) return decodeError("periods", periods, "an array (without one, the hours are not known)")
  if (periods.length > MAX_ENTRIES) return decodeError("periods.length", periods.length, TOO_MANY)
  const found: Array<Period> = []
  for (const [index, period] of periods.entries()) {
    const start =
      (isRecord(period) && validateKeys(`[${index}]`, period, ["open", "close"])) ||
      minuteOf(`[${index}].open`, period?.open, today, false)
    if (isError(start)) return start
    if (!period.close && start === 0 && periods.length === 1) return [{ start, end: END_OF_WEEK, isTruncated: true }]
    const end = minuteOf(`[${index}].close`, period.close, today, true)
    if (isError(end)) return end
    if (end <= start) return decodeError(`[${index}].close`, period.close, "a later time than open")
    found.push({ start, end, isTruncated: Boolean(period.close.truncated) })
  }
  return found
}

/** The openings with the last one ending some minutes after midnight. */
const endingAt = (openings: ReadonlyArray<Opening>, pastMidnight: number): Array<Opening> =>
  openings.with(-1, { start: openings.at(-1)!.start, end: MINUTES_PER_DAY + pastMidnight })

/** The new openings of each day, by its distance from today. */
const openingsOfWeek = (
  hours: OpeningHours,
  periods: ReadonlyArray<Period>,
  today: number
): Map<number, Array<Opening>> => {
  const days = new Map(Array.from({ length: DAYS }, (_, day): [number, Array<Opening>] => [day, []]))
  for (const { start, end } of periods) {
    for (const [day, opening] of openingsByDay(start, end)) {
      if (day < DAYS) days.get(day)!.push(opening)
      else days.get(DAYS - 1)!.push({ start: 0, end: MINUTES_PER_DAY + opening.end })
    }
  }
  for (const [day, openings] of days) days.set(day, mergeOpenings(openings))

  // Last night's opening runs into today only as far as Google says. If it is today's first period, that is no new one.
  const yesterday = openingsOnDay(hours, today - 1)
  const [first] = days.get(0)!
  const openUntil = first?.start === 0 ? first.end : 0
  if (minutesPastMidnight(yesterday) > openUntil) days.set(-1, endingAt(yesterday, openUntil))
  if (openUntil > 0 && minutesPastMidnight(yesterday) >= openUntil) days.get(0)!.shift()

  // Google does not say when a truncated period ends, so the last night is as long as it was.
  if (periods.some(({ isTruncated }) => isTruncated)) {
    const pastMidnight = minutesPastMidnight(openingsOnDay(hours, today + DAYS - 1))
    const last = days.get(DAYS - 1)!
    if (last.length > 0) days.set(DAYS - 1, endingAt(last, Math.max(pastMidnight, minutesPastMidnight(last))))
  }
  return days
}

export const withCurrentHours = (
  hours: OpeningHours,
  current: unknown,
  date: string
): OpeningHours | TimeDecodeError | TimeZoneError | InvalidTimeError => {
  const problem = validateHours(hours)
  if (problem) return problem
  const today = parseWholeDate(date)
  if (today === undefined || today <= newYearOf(FIRST_YEAR) || today + DAYS > newYearOf(LAST_YEAR + 1))
    return invalid("today", date, "a date as YYYY-MM-DD, from 1901-01-02 to 9999-12-25")
  const periods = periodsOf(current, today)
  if (isError(periods)) return periods
  const exceptions = [...openingsOfWeek(hours, periods, today)]
    .sort(([a], [b]) => a - b)
    .map(([day, openings]) => exceptionRule([{ from: formatDate(today + day), to: formatDate(today + day) }], openings))
  const result = constructHours(hours, [...weekRules(hours.week), ...withExceptions(hours.rules, exceptions)])
  return validateSize(result) ?? result
}
