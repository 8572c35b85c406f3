/** Dates of the Gregorian calendar. */
import { pad, twoDigitsAt } from "../base/scanning.js"

export type DayName = "monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday"

/** Weekdays are numbered as in ISO 8601, from Monday, 1, to Sunday, 7. The name of one is at its number minus 1. */
export const DAY_NAMES: ReadonlyArray<DayName> = [
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
  "sunday"
]

/** Any one will do, for a date without a year. */
export const LEAP_YEAR = 2000

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1]!

// Both conversions count years from March, which puts the leap day last. Each five months then have 153 days.
const MARCH_OF_YEAR_0 = -719_468

const daysBefore = (marchYear: number): number => {
  const centuries = Math.floor(marchYear / 100)
  // `>> 2` divides by four, rounding down. The year of every instant fits in 32 bits.
  return marchYear * 365 + (marchYear >> 2) - centuries + (centuries >> 2)
}

const daysSinceMarch = (months: number): number => ((months * 153 + 2) / 5) | 0

/** The last epoch day that a `Date` can hold, and so that `Intl` can print. */
export const MAX_DATE_DAYS = 1e8

export const uncheckedEpochDay = (year: number, month: number, day: number): number =>
  MARCH_OF_YEAR_0 + daysBefore(month < 3 ? year - 1 : year) + daysSinceMarch((month + 9) % 12) + day - 1

/** The days from 1970 to a date of the Gregorian calendar, given as integers, if there is such a date and a `Date` can hold it. */
export const epochDayOf = (year: number, month: number, day: number): number | undefined => {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined
  const days = uncheckedEpochDay(year, month, day)
  return Math.abs(days) <= MAX_DATE_DAYS ? days : undefined
}

export const civilDateOf = (
  epochDay: number
): { readonly year: number; readonly month: number; readonly day: number } => {
  const days = epochDay - MARCH_OF_YEAR_0
  // The mean year is never more than two days out, so this is the year or the one after.
  let marchYear = Math.floor((days + 2) / 365.2425)
  let ofYear = days - daysBefore(marchYear)
  if (ofYear < 0) ofYear = days - daysBefore(--marchYear)
  const months = ((ofYear * 5 + 2) / 153) | 0
  return {
    year: months < 10 ? marchYear : marchYear + 1,
    month: ((months + 2) % 12) + 1,
    day: (ofYear | 0) - daysSinceMarch(months) + 1
  }
}

/** The epoch day of 1 January, also beyond the range of a `Date`. */
export const newYearOf = (year: number): number => MARCH_OF_YEAR_0 + daysBefore(year - 1) + daysSinceMarch(10)

/** The epoch day of a Monday. */
export const A_MONDAY = -3

/** Monday is 1 and Sunday 7. */
export const weekdayOf = (epochDay: number): number =>
  (epochDay - A_MONDAY - 7 * Math.floor((epochDay - A_MONDAY) / 7) + 1) | 0

/** The weekday that comes some days later, or earlier. */
export const weekdayAfter = (weekday: number, days: number): number => weekdayOf(A_MONDAY + weekday - 1 + days)

/**
 * Years with the same calendar have the same *year type*. There are 14: a year starts on one of 7 weekdays (0 to 6), and may
 * be a leap year (7 to 13).
 */
export const yearTypeOf = (year: number): number => weekdayOf(newYearOf(year)) - 1 + (isLeapYear(year) ? 7 : 0)

/** `YYYY-MM-DD`, for the years 0 to 9999. */
export const formatDate = (epochDay: number): string => {
  const { year, month, day } = civilDateOf(epochDay)
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`
}

/** The epoch day of a `YYYY-MM-DD` with nothing after it. */
export const parseWholeDate = (text: unknown): number | undefined =>
  typeof text === "string" && text.length === "YYYY-MM-DD".length ? parseDate(text) : undefined

/** The epoch day of the `YYYY-MM-DD` that `text` starts with. */
export const parseDate = (text: string): number | undefined => {
  const century = twoDigitsAt(text, 0)
  const year = twoDigitsAt(text, 2)
  return century < 100 && year < 100 && text[4] === "-" && text[7] === "-"
    ? epochDayOf(century * 100 + year, twoDigitsAt(text, 5), twoDigitsAt(text, 8))
    : undefined
}
