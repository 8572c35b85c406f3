/** Any set of days that rules can pick, written as plain years, dates and weekdays, since the grammar has no "not". */
import { pad } from "../../base/scanning.js"
import { daysInMonth, epochDayOf, LEAP_YEAR, weekdayOf } from "../../calendar/dates.js"
import {
  type Days,
  EVERY_DAY,
  FIRST_YEAR,
  groupedBy,
  type Interval,
  isYearly,
  LAST_YEAR,
  type OpeningHours,
  runsOf,
  WEEK
} from "../record.js"
import { nthFromEnd, type Selector } from "../selecting.js"

const FEBRUARY = 2

/** The stretches of years within which no rule or holiday tells one year from another. */
const erasOf = ({ rules, holidays }: OpeningHours): Array<Interval<number>> => {
  const dated = [
    ...holidays,
    ...rules.flatMap(({ dates }) => dates.flatMap((one) => (isYearly(one) ? [] : [one.from, one.to])))
  ]
  const starts = new Set([
    FIRST_YEAR,
    LAST_YEAR + 1,
    ...dated.flatMap((date) => [parseInt(date), parseInt(date) + 1]),
    ...rules.flatMap(({ years }) => years.flatMap(({ from, to }) => [from, to + 1]))
  ])
  return [...starts]
    .sort((a, b) => a - b)
    .flatMap((from, index, all) => (index + 1 < all.length ? [{ from, to: all[index + 1]! - 1 }] : []))
}

// Counted from its end, February's weekdays differ between common and leap years. So a date has a bit for each.
const IN_COMMON_YEAR = 1
const IN_LEAP_YEAR = 2
const ALWAYS = IN_COMMON_YEAR | IN_LEAP_YEAR

type MonthDay = readonly [month: number, day: number]

const monthDays = (): Array<MonthDay> =>
  Array.from({ length: 12 }, (_, index) => index + 1).flatMap((month) =>
    Array.from({ length: daysInMonth(LEAP_YEAR, month) }, (_, index): MonthDay => [month, index + 1])
  )

const writeMonthDay = ([month, day]: MonthDay): string => `${pad(month, 2)}-${pad(day, 2)}`

/** The days of one weekday that have these bits, one for each of `dates`, in these years. */
const daysOfPattern = (
  pattern: ReadonlyArray<number>,
  dates: ReadonlyArray<MonthDay>,
  years: Days["years"],
  weekday: number
): Array<Days> => {
  const runs = runsOf([...pattern.keys()].filter((index) => pattern[index] === ALWAYS))
  const intervals = runs.map(({ from, to }) => ({ from: writeMonthDay(dates[from]!), to: writeMonthDay(dates[to]!) }))
  const plain = {
    ...EVERY_DAY,
    years,
    dates: pattern.every((bits) => bits === ALWAYS) ? [] : intervals,
    weekdays: [weekday]
  }
  const inFebruary = pattern.flatMap((bits, index) => {
    if (bits === 0 || bits === ALWAYS) return []
    const date = writeMonthDay(dates[index]!)
    const nth = nthFromEnd(dates[index]![1], bits === IN_LEAP_YEAR ? 29 : 28)
    return [{ ...EVERY_DAY, years, dates: [{ from: date, to: date }], nthWeekdays: [{ weekday, nth }] }]
  })
  return [...(runs.length > 0 ? [plain] : []), ...inFebruary]
}

export const daysWhere = (selector: Selector, hours: OpeningHours): Array<Days> => {
  const eras = erasOf(hours)
  const dates = monthDays()
  const holidays = new Set(hours.holidays)

  const ofWeekday = (weekday: number): Array<Days> => {
    let pattern: Array<number> = dates.map(() => 0)
    const patterns = eras.map(({ from: year, to }) => {
      pattern = dates.map(([month, day], index) => {
        const holds = (length: number, isHoliday: boolean): boolean =>
          selector({ year, month, day, daysInMonth: length, weekday, isHoliday })
        if (year < to) {
          if (month !== FEBRUARY || day === 29) return holds(daysInMonth(LEAP_YEAR, month), false) ? ALWAYS : 0
          return (holds(28, false) ? IN_COMMON_YEAR : 0) | (holds(29, false) ? IN_LEAP_YEAR : 0)
        }
        // A date that does not fall on this weekday in this year may stay as it was, which keeps the text short.
        const epochDay = epochDayOf(year, month, day)
        if (epochDay === undefined || weekdayOf(epochDay - 1) + 1 !== weekday) return pattern[index]!
        return holds(daysInMonth(year, month), holidays.has(`${year}-${writeMonthDay([month, day])}`)) ? ALWAYS : 0
      })
      return pattern
    })
    return groupedBy(eras.keys(), (era) => patterns[era]).flatMap((group) => {
      const years = runsOf(group).map(({ from, to }) => ({ from: eras[from]!.from, to: eras[to]!.to }))
      return daysOfPattern(patterns[group[0]]!, dates, group.length === eras.length ? [] : years, weekday)
    })
  }

  return groupedBy(WEEK.flatMap(ofWeekday), (days) => ({ ...days, weekdays: [] })).map((group) => ({
    ...group[0],
    weekdays: group.flatMap(({ weekdays }) => weekdays)
  }))
}
