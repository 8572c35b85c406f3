/** Google Places' `currentOpeningHours`: dated periods for seven days. Minutes here count from the start of the first. */
import type { InvalidTimeError, TimeDecodeError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { epochDayOf, formatDate, newYearOf, parseWholeDate, weekdayOf } from "../../calendar/dates.js"
import { dayOfMinute, MINUTES_PER_DAY } from "../../text/minutes.js"
import { exceptionRule } from "../edit/make.js"
import { withExceptions, withoutCoveredDates } from "../edit/update.js"
import { constructHours } from "../model/construct.js"
import {
  FIRST_YEAR,
  isSame,
  LAST_YEAR,
  mergeOpenings,
  minutesPastMidnight,
  type Opening,
  type OpeningHours,
  type Rule,
  shiftOpenings,
  weekRules
} from "../model/record.js"
import { validateHours, validateSize } from "../model/validate.js"
import { openingsOnDay } from "../query/singleDay.js"
import { decodeError, listOfPeriods, minuteOfWeek, openingsByDay, validateKeys } from "./googlePlaces.js"
import { type Fields, isRecord } from "./keys.js"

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

/** A description starts with its day and a colon, as "Monday: 9:00 AM – 5:00 PM" does. */
const hasTime = (description: unknown): boolean =>
  typeof description === "string" && /\p{Nd}/u.test(description.slice(description.indexOf(":") + 1))

/** Whether the other fields of an answer, in the new or the older API, say that the place is open at some time. */
const saysItOpens = (current: Fields): boolean =>
  [current.openNow, current.open_now].includes(true) ||
  [current.weekdayDescriptions, current.weekday_text].flat().some(hasTime)

const periodsOf = (current: unknown, today: number): Array<Period> | TimeDecodeError => {
  const periods = listOfPeriods(isRecord(current) ? current.periods : current)
  if (isError(periods)) return periods
  // Google's client for Node turns periods that are absent into an empty list.
  if (periods.length === 0 && isRecord(current) && saysItOpens(current))
    return decodeError(
      "periods",
      periods,
      "some, as openNow or a description says that it opens (the hours are not known)"
    )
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
    found.push({ start, end, isTruncated: Boolean((period.close as Fields).truncated) })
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

const subsetsOf = <A>(items: ReadonlyArray<A>): Array<Array<A>> =>
  items.reduce<Array<Array<A>>>((subsets, item) => subsets.flatMap((some) => [some, [...some, item]]), [[]])

/**
 * The fewest days that must get their new openings. A day may have other openings and still not differ: Google has one
 * period from Friday 18:00 to Saturday 02:00 where a record has `Fr 18:00-24:00; Sa 00:00-02:00`.
 */
const daysThatDiffer = (
  hours: OpeningHours,
  week: ReadonlyMap<number, Array<Opening>>,
  today: number
): Array<number> => {
  const days = Array.from({ length: DAYS + 3 }, (_, index) => index - 2)
  const stored = new Map(days.map((day) => [day, openingsOnDay(hours, today + day)]))
  const periodsWith = (changed: ReadonlyArray<number>): Array<Opening> =>
    mergeOpenings(
      days.flatMap((day) => shiftOpenings((changed.includes(day) ? week : stored).get(day)!, day * MINUTES_PER_DAY))
    )
  const candidates = days.filter((day) => week.has(day) && !isSame(week.get(day), stored.get(day)))
  const wanted = periodsWith(candidates)
  return subsetsOf(candidates)
    .sort((a, b) => a.length - b.length)
    .find((changed) => isSame(periodsWith(changed), wanted))!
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
  const week = openingsOfWeek(hours, periods, today)
  const exceptionOn = (day: number): Rule =>
    exceptionRule([{ from: formatDate(today + day), to: formatDate(today + day) }], week.get(day)!)
  const changed = daysThatDiffer(hours, week, today)
  // A date that goes back to its usual hours loses its earlier exception, and needs no new one.
  const usual = { ...hours, rules: withoutCoveredDates(hours.rules, changed.map(exceptionOn)) }
  const exceptions = changed.filter((day) => !isSame(openingsOnDay(usual, today + day), week.get(day))).map(exceptionOn)
  const result = constructHours(hours, [...weekRules(hours.week), ...withExceptions(usual.rules, exceptions)])
  return validateSize(result) ?? result
}
