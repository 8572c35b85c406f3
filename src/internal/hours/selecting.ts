/** Whether a rule is for a date. */
import { civilDateOf, daysInMonth, epochDayOf, readDate, weekdayOf } from "../calendar/dates.js"
import { type Days, FIRST_YEAR, isYearly, LAST_YEAR, type OpeningHours } from "./record.js"

export interface DateFacts {
  readonly year: number
  readonly month: number
  readonly day: number
  readonly daysInMonth: number
  /** Monday is 1. */
  readonly weekday: number
  readonly isHoliday: boolean
}

export const mondayFirst = (epochDay: number): number => weekdayOf(epochDay - 1)

export const factsWith = (holidays: ReadonlyArray<string>): ((epochDay: number) => DateFacts) => {
  const holidayDays = new Set(holidays.map(readDate))
  return (epochDay) => {
    const { year, month, day } = civilDateOf(epochDay)
    const isHoliday = holidayDays.has(epochDay)
    return { year, month, day, daysInMonth: daysInMonth(year, month), weekday: mondayFirst(epochDay) + 1, isHoliday }
  }
}

export type Selector = (date: DateFacts) => boolean

/** A date as the number YYYYMMDD or MMDD, which sorts as the date does. */
export const dateNumber = (text: string): number => Number(text.replaceAll("-", ""))

export const selectorOf = ({ years, dates, weekdays, nthWeekdays, holidays }: Days): Selector => {
  const intervals = dates.map((one) => ({
    from: dateNumber(one.from),
    to: dateNumber(one.to),
    isYearly: isYearly(one)
  }))

  const fitsDates = ({ year, month, day }: DateFacts): boolean => {
    for (const interval of intervals) {
      const { from, to } = interval
      const number = (interval.isYearly ? 0 : year * 1e4) + month * 100 + day
      if (from <= to ? number >= from && number <= to : number >= from || number <= to) return true
    }
    return intervals.length === 0
  }

  const fitsWeekdays = ({ day, daysInMonth: length, weekday }: DateFacts): boolean =>
    weekdays.length + nthWeekdays.length === 0 ||
    weekdays.includes(weekday) ||
    nthWeekdays.some(
      (one) => one.weekday === weekday && (one.nth === Math.ceil(day / 7) || one.nth === nthFromEnd(day, length))
    )

  return (date) =>
    (holidays !== "only" || date.isHoliday) &&
    fitsDates(date) &&
    (years.length === 0 || years.some(({ from, to }) => date.year >= from && date.year <= to)) &&
    ((holidays === "also" && date.isHoliday) || fitsWeekdays(date))
}

export const nthFromEnd = (day: number, length: number): number => -Math.ceil((length - day + 1) / 7)

/** The days on which something that is tied to a year starts or has ended, in order. */
export const breaksOf = ({ rules, holidays }: OpeningHours): Array<number> => {
  const dated = [
    ...rules.flatMap(({ dates }) => dates.filter((one) => !isYearly(one))),
    ...holidays.map((date) => ({ from: date, to: date }))
  ]
  const days = [
    ...dated.flatMap(({ from, to }) => [readDate(from)!, readDate(to)! + 1]),
    ...rules.flatMap(({ years }) =>
      years.flatMap(({ from, to }) => [epochDayOf(from, 1, 1)!, epochDayOf(to + 1, 1, 1)!])
    )
  ]
  return [...new Set(days)].sort((a, b) => a - b)
}

/** Every kind of year, and every kind of New Year's night, comes within 40 years. */
export const CALENDAR_DAYS: number = 41 * 366

/** Whether a selector made of the rules of `hours` is for no day at all. */
export const isNever = (selector: Selector, hours: OpeningHours): boolean => {
  const factsOn = factsWith(hours.holidays)
  return [epochDayOf(FIRST_YEAR, 1, 1)!, ...breaksOf(hours)].every((first, index, all) => {
    const end = Math.min(first + CALENDAR_DAYS, all[index + 1] ?? epochDayOf(LAST_YEAR + 1, 1, 1)!)
    for (let day = first; day < end; day++) if (selector(factsOn(day))) return false
    return true
  })
}
