/** The days of each of the 14 year types. A day is known by its index: 1 January is 0. */
import { boundedCache } from "../../base/boundedCache.js"
import { twoDigitsAt } from "../../base/scanning.js"
import { daysInMonth, epochDayOf, LEAP_YEAR, newYearOf, weekdayAfter, formatDate } from "../../calendar/dates.js"

export const YEAR_TYPE_COUNT = 14

export const ALL_YEAR_TYPES: ReadonlyArray<number> = /* @__PURE__ */ Array.from(
  { length: YEAR_TYPE_COUNT },
  (_, yearType) => yearType
)

export const DAYS_IN_LEAP_YEAR = 366

/** The index of 29 February in a leap year. */
export const LEAP_DAY = 59

export const isLeapYearType = (yearType: number): boolean => yearType >= 7

/** The index that a day has in a leap year, from the one that it has in its own year type. */
export const leapIndexIn = (yearType: number, index: number): number =>
  index >= LEAP_DAY && !isLeapYearType(yearType) ? index + 1 : index

/** The index of an `MM-DD` in a leap year. */
export const leapIndexOf = (date: string): number =>
  epochDayOf(LEAP_YEAR, twoDigitsAt(date, 0), twoDigitsAt(date, 3))! - newYearOf(LEAP_YEAR)

/** The `MM-DD` at an index in a leap year. */
export const monthDayAt = (index: number): string => formatDate(newYearOf(LEAP_YEAR) + index).slice("YYYY-".length)

/** Which of its weekday a day of a month is, counted from the end: -1 in the last seven days. */
export const nthFromEnd = (day: number, monthLength: number): number => -Math.ceil((monthLength - day + 1) / 7)

/** A bit of its own for each nth, from -5 to 5. */
export const bitOfNth = (nth: number): number => 1 << (nth + 5)

export interface DayOfYear {
  readonly weekday: number
  /** The bits of its two nths, from the start of its month and from the end. */
  readonly nthBits: number
}

export const daysOfYearType: (yearType: number) => ReadonlyArray<DayOfYear> = /* @__PURE__ */ boundedCache(
  YEAR_TYPE_COUNT,
  (yearType: number) => {
    const days: Array<DayOfYear> = []
    for (let month = 1; month <= 12; month++) {
      const length = daysInMonth(isLeapYearType(yearType) ? LEAP_YEAR : LEAP_YEAR + 1, month)
      for (let day = 1; day <= length; day++) {
        const nthBits = bitOfNth(Math.ceil(day / 7)) | bitOfNth(nthFromEnd(day, length))
        days.push({ weekday: weekdayAfter(1, yearType + days.length), nthBits })
      }
    }
    return days
  }
)
