/** Dates of the Gregorian calendar. */
import { twoDigitsAt } from "../base/scanning.js"

export type DayName = "monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday"

/** In the order of `weekdayOf`. */
export const DAY_NAMES: ReadonlyArray<DayName> = [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday"
]

export const DAYS_PER_400_YEARS = 146_097

/** Any one will do, for a date without a year. */
export const LEAP_YEAR = 2000

export const daysInMonth = (year: number, month: number): number =>
  month === 2 ? (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1)

// Both conversions count years from March, which puts the leap day last. Each five months then have 153 days.
const MARCH_OF_YEAR_0 = -719_468

const daysBefore = (marchYear: number): number =>
  marchYear * 365 + Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400)

const daysSinceMarch = (months: number): number => ((months * 153 + 2) / 5) | 0

const MAX_DATE_DAYS = 1e8

/** The days from 1970 to a date of the Gregorian calendar, given as integers, if there is such a date and a `Date` can hold it. */
export const epochDayOf = (year: number, month: number, day: number): number | undefined => {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined
  const days = MARCH_OF_YEAR_0 + daysBefore(month < 3 ? year - 1 : year) + daysSinceMarch((month + 9) % 12) + day - 1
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

const THURSDAY = 4

/** Sunday is 0. */
export const weekdayOf = (epochDay: number): number =>
  (epochDay + THURSDAY - 7 * Math.floor((epochDay + THURSDAY) / 7)) | 0

/** The epoch day of the `YYYY-MM-DD` that `text` starts with. */
export const readDate = (text: string): number | undefined => {
  const century = twoDigitsAt(text, 0)
  const year = twoDigitsAt(text, 2)
  return century < 100 && year < 100 && text[4] === "-" && text[7] === "-"
    ? epochDayOf(century * 100 + year, twoDigitsAt(text, 5), twoDigitsAt(text, 8))
    : undefined
}
