/**
 * The days of rules as sets: what two have in common, and what is left of one without the other. A rule cannot say
 * "not", so some results cannot be written down. Those are `undefined`.
 */
import type { Order } from "effect/Order"
import { parseDate, weekdayAfter, formatDate } from "../../calendar/dates.js"
import { isFullDate } from "../model/construct.js"
import { type Days, type Interval, isYearly, NTHS, WEEK } from "../model/record.js"
import { dateSetOf, commonDates, datesOutside, isEmpty, asRuleDates } from "../years/dateSets.js"
import { bitOfNth, DAYS_IN_LEAP_YEAR, LEAP_DAY, leapIndexOf, monthDayAt } from "../years/yearTypes.js"
import { EVERY_NTH, nthBitsOf } from "../years/selectors.js"

/** `Su,PH` as `Su` and `PH`. The functions below take only such parts. */
export const splitHolidays = <A extends Days>(days: A): Array<A> =>
  days.holidays === "also"
    ? [
        { ...days, holidays: "ignored" },
        { ...days, weekdays: [], nthWeekdays: [], holidays: "only" }
      ]
    : [days]

const FROM_THE_END = 0b11111
const FROM_THE_START = FROM_THE_END << 6

/** The bits of all nths that count from the same end of the month as `bits`, if those count from just one. */
const sideOf = (bits: number): number | undefined => [FROM_THE_START, FROM_THE_END].find((side) => (bits & ~side) === 0)

const commonNths = (a: number, b: number): number | undefined =>
  (a & b) === a || (a & b) === b || sideOf(a | b) ? a & b : undefined

const nthsOutside = (a: number, b: number): number | undefined => {
  if (b === 0 || (a & ~b) === 0) return a & ~b
  const side = sideOf(a === EVERY_NTH ? b : a | b)
  return side === undefined ? undefined : a & ~b & side
}

type Weekdays = Pick<Days, "weekdays" | "nthWeekdays">

/** Combines the nths of each weekday. The list is empty if no weekday is left, and otherwise has one item. */
const combined = (a: Days, b: Days, combine: typeof commonNths): Array<Weekdays> | undefined => {
  const [ofA, ofB] = [nthBitsOf(a), nthBitsOf(b)]
  const bits = ofA.map((one, index) => combine(one, ofB[index]!))
  if (bits.includes(undefined)) return undefined
  if (bits.every((one) => one === 0)) return []
  const weekdays = WEEK.filter((weekday) => bits[weekday - 1] === EVERY_NTH)
  const nthWeekdays = WEEK.filter((weekday) => bits[weekday - 1]! > 0).flatMap((weekday) =>
    NTHS.filter((nth) => bits[weekday - 1]! & bitOfNth(nth)).map((nth) => ({ weekday, nth }))
  )
  return [{ weekdays: weekdays.length === 7 ? [] : weekdays, nthWeekdays }]
}

export const shareAWeekday = (a: Days, b: Days): boolean => {
  const ofB = nthBitsOf(b)
  return nthBitsOf(a).some((bits, index) => commonNths(bits, ofB[index]!) !== 0)
}

/** Whether some day may be in both. A holiday may fall on any. */
export const mayMeet = (a: Days, b: Days): boolean => {
  if (!shareAWeekday(a, b)) return false
  const dates = commonDates(dateSetOf(a), dateSetOf(b))
  return !dates || !isEmpty(dates)
}

export const commonDays = (a: Days, b: Days): Array<Days> | undefined => {
  if (!shareAWeekday(a, b)) return []
  const dates = commonDates(dateSetOf(a), dateSetOf(b))
  if (dates && isEmpty(dates)) return []
  const [weekdays] = combined(a, b, commonNths) ?? []
  const holidays = a.holidays === "only" ? "only" : b.holidays
  return weekdays && dates && asRuleDates(dates).map((part) => ({ ...part, ...weekdays, holidays }))
}

export const hasAllWeekdaysOf = (a: Days, b: Days): boolean => {
  const ofA = nthBitsOf(a)
  return nthBitsOf(b).every((bits, index) => (bits & ~ofA[index]!) === 0)
}

/** Whether `a` would have all the days of `b`, if neither named weekdays. */
export const hasAllDatesOf = (a: Days, b: Days): boolean => {
  if (a.holidays === "only" && b.holidays !== "only") return false
  const left = datesOutside(dateSetOf(b), dateSetOf(a))
  return left !== undefined && isEmpty(left)
}

export const hasAllDaysOf = (a: Days, b: Days): boolean => hasAllWeekdaysOf(a, b) && hasAllDatesOf(a, b)

export const daysOutside = (a: Days, b: Days): Array<Days> | undefined => {
  if (!mayMeet(a, b)) return [a]
  if (hasAllDatesOf(b, a)) return combined(a, b, nthsOutside)?.map((weekdays) => ({ ...a, ...weekdays }))
  if (!hasAllWeekdaysOf(b, a) || (b.holidays === "only" && a.holidays !== "only")) return undefined
  const dates = datesOutside(dateSetOf(a), dateSetOf(b))
  return dates && asRuleDates(dates).map((part) => ({ ...a, ...part }))
}

const HOLIDAYS_IN_A_YEAR = 10

/** How general a rule is. */
export interface Generality {
  /** The days in its longest run of dates, less the weekdays that it leaves out. */
  readonly dayCount: number
  readonly isEveryYear: boolean
}

export const generalityOf = (days: Days): Generality => {
  const { yearly, dated } = dateSetOf(days)
  const longest = [...yearly, ...dated].reduce((most, { start, end }) => Math.max(most, end - start), 0)
  const dates = Math.min(longest, days.holidays === "only" ? HOLIDAYS_IN_A_YEAR : DAYS_IN_LEAP_YEAR)
  const shareOfWeekdays = (days.weekdays.length + days.nthWeekdays.length / 5 || 7) / 7
  return { dayCount: dates * shareOfWeekdays, isEveryYear: days.years.length + dated.length === 0 }
}

/** The rule for more days is the more general. Of two for as many days, it is the one that applies in every year. */
export const GeneralityOrder: Order<Generality> = (a, b) =>
  Math.sign(a.dayCount - b.dayCount || Number(a.isEveryYear) - Number(b.isEveryYear)) as -1 | 0 | 1

/** The day after 28 February, and the one before 1 March, depend on the year. */
const shiftedDates = (dates: Interval<string>, by: 1 | -1): Interval<string> | undefined => {
  const [from, to] = [dates.from, dates.to].map((date) => {
    if (!isYearly(dates)) return [formatDate(parseDate(date)! + by)].find(isFullDate)
    const index = leapIndexOf(date)
    return index === LEAP_DAY || index + by === LEAP_DAY
      ? undefined
      : monthDayAt((index + by + DAYS_IN_LEAP_YEAR) % DAYS_IN_LEAP_YEAR)
  })
  return from && to ? { from, to } : undefined
}

/** The day after each of `days`, or the day before. */
export const shiftedDays = (days: Days, by: 1 | -1): Days | undefined => {
  if (days.years.length + days.nthWeekdays.length > 0 || days.holidays !== "ignored") return undefined
  const dates = days.dates.map((one) => shiftedDates(one, by)).filter((one) => one !== undefined)
  const weekdays = days.weekdays.map((weekday) => weekdayAfter(weekday, by))
  return dates.length === days.dates.length ? { ...days, dates, weekdays } : undefined
}
