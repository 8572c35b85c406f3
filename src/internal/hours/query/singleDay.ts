/** The openings of one day, straight from the record. `years/evaluate.ts` gives the same for whole years at once. */
import { pad } from "../../base/scanning.js"
import { civilDateOf, daysInMonth, weekdayOf } from "../../calendar/dates.js"
import {
  ensureMerged,
  FIRST_YEAR,
  type Interval,
  isYearly,
  LAST_YEAR,
  type LocalHours,
  type Opening,
  type Rule
} from "../model/record.js"
import { nthFromEnd } from "../years/yearTypes.js"

export const openingsOnDay = ({ week, rules, holidays }: LocalHours, epochDay: number): ReadonlyArray<Opening> => {
  const { year, month, day } = civilDateOf(epochDay)
  const weekday = weekdayOf(epochDay)
  const monthDay = `${pad(month, 2)}-${pad(day, 2)}`
  // No full date names a day outside these years, and "" comes before them all.
  const date = year >= FIRST_YEAR && year <= LAST_YEAR ? `${year}-${monthDay}` : ""

  const hasDate = (dates: Interval<string>): boolean => {
    const { from, to } = dates
    if (!isYearly(dates)) return from <= date && date <= to
    return from <= to ? from <= monthDay && monthDay <= to : from <= monthDay || monthDay <= to
  }
  const hasWeekday = ({ weekdays, nthWeekdays }: Rule): boolean =>
    weekdays.length + nthWeekdays.length === 0 ||
    weekdays.includes(weekday) ||
    nthWeekdays.some(
      (one) =>
        one.weekday === weekday &&
        one.nth === (one.nth > 0 ? Math.ceil(day / 7) : nthFromEnd(day, daysInMonth(year, month)))
    )
  let isHoliday: boolean | undefined
  const applies = (rule: Rule): boolean => {
    if (rule.years.length > 0 && !rule.years.some(({ from, to }) => from <= year && year <= to)) return false
    if (rule.dates.length > 0 && !rule.dates.some(hasDate)) return false
    if (rule.holidays === "ignored") return hasWeekday(rule)
    isHoliday ??= holidays.includes(date)
    return rule.holidays === "only" ? isHoliday && hasWeekday(rule) : isHoliday || hasWeekday(rule)
  }

  const added: Array<ReadonlyArray<Opening>> = []
  const replacing = rules.findLast((rule) => {
    if (!applies(rule)) return false
    if (rule.adds) added.push(rule.openings)
    return !rule.adds
  })
  const openings = replacing?.openings ?? week[weekday - 1]!
  return ensureMerged(added.length === 0 ? openings : [openings, ...added].flat())
}
