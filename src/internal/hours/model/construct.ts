/** The one constructor, which brings rules to their canonical form. */
import { LEAP_YEAR, parseWholeDate } from "../../calendar/dates.js"
import { merged } from "../../values/timePeriod/sets.js"
import {
  type Days,
  FIRST_YEAR,
  type Interval,
  isForHolidays,
  isSame,
  isWeekly,
  mergeOpenings,
  NTHS,
  type Opening,
  type OpeningHours,
  type OpeningHoursRecord,
  type RecordBase,
  type Rule,
  ruleOf,
  WEEK,
  weekdaysOf,
  weekRules
} from "./record.js"

export const isFullDate = (date: unknown): date is string =>
  parseWholeDate(date) !== undefined && (date as string) >= String(FIRST_YEAR)

export const isYearlyDate = (date: unknown): boolean => typeof date === "string" && isFullDate(`${LEAP_YEAR}-${date}`)

export const FULL_DATE = "a date as YYYY-MM-DD, after 1900"

/** The dates that a key names: one, or the first and the last with a slash between. */
export const datesOf = (key: string): Interval<string> | undefined => {
  const [from, to = from, more] = key.split("/")
  const isGood = isFullDate(from) ? isFullDate(to) && from <= to : isYearlyDate(from) && isYearlyDate(to)
  return isGood && more === undefined ? { from: from!, to: to! } : undefined
}

const copied = <End>(intervals: ReadonlyArray<Interval<End>>): Array<Interval<End>> =>
  intervals.map(({ from, to }) => ({ from, to }))

/** Splits a range that wraps around within one month. "Jan 04-Jan 03" is the whole year here, but no day at all to other parsers. */
const splitAtNewYear = ({ from, to }: Interval<string>): Array<Interval<string>> =>
  from > to && from.slice(0, 2) === to.slice(0, 2)
    ? [
        { from, to: "12-31" },
        { from: "01-01", to }
      ]
    : [{ from, to }]

export const canonicalDays = (days: Days): Days => {
  const weekdays = WEEK.filter((weekday) => days.weekdays.includes(weekday))
  const nthWeekdays = (days.nthWeekdays.length > 0 ? WEEK : []).flatMap((weekday) =>
    NTHS.filter(
      (nth) => !weekdays.includes(weekday) && days.nthWeekdays.some((one) => one.weekday === weekday && one.nth === nth)
    ).map((nth) => ({ weekday, nth }))
  )
  const isEveryWeekday = weekdays.length === 7 || weekdays.length + nthWeekdays.length === 0
  return {
    years: copied(days.years),
    dates: copied(days.dates.flatMap(splitAtNewYear)),
    weekdays: isEveryWeekday ? [] : weekdays,
    nthWeekdays,
    holidays: isEveryWeekday && days.holidays === "also" ? "ignored" : days.holidays
  }
}

/** With `mayShareRules`, a rule that is canonical already is not copied, which a large record has no room for. */
export const constructHours = (
  base: RecordBase,
  given: Iterable<Rule>,
  mayShareRules: boolean = false
): OpeningHours => {
  const week: Array<ReadonlyArray<Opening>> = WEEK.map(() => [])
  const rules: Array<Rule> = []
  const lastReplacing = new Map<string, number>()
  const keys: Array<string> = []
  for (const rule of given) {
    const days = canonicalDays(rule)
    const adds = rule.adds && rule.openings.length > 0
    // A copy has no spare room, which counts in a large record.
    const openings = mergeOpenings(rule.openings).slice()
    if (isWeekly(days) && rules.length === 0) {
      for (const weekday of weekdaysOf(days))
        week[weekday - 1] = adds ? mergeOpenings([...week[weekday - 1]!, ...openings]) : openings
      continue
    }
    // After "Su,PH off", the Sunday of the ordinary week never applies, so it is cleared.
    if (!adds && days.years.length + days.dates.length === 0 && days.holidays !== "only") {
      for (const weekday of isWeekly(days) ? weekdaysOf(days) : days.weekdays) week[weekday - 1] = []
    }
    const key = JSON.stringify(Object.values(days))
    if (adds && key === keys.at(-1)) {
      const last = rules.pop()!
      rules.push(ruleOf(last, last.adds, mergeOpenings([...last.openings, ...openings])))
    } else {
      if (!adds) lastReplacing.set(key, rules.length)
      keys.push(key)
      const canonical = ruleOf(days, adds, openings)
      rules.push(mayShareRules && isSame(rule, canonical) ? rule : canonical)
    }
  }
  const standing = rules.filter((_, index) => index >= (lastReplacing.get(keys[index]!) ?? 0))
  // With a rule gone, its neighbours may now merge into the week or with each other.
  if (standing.length < rules.length) return constructHours(base, [...weekRules(week), ...standing])
  if (rules[0] && week.every((openings) => openings.length === 0)) rules[0] = ruleOf(rules[0], false, rules[0].openings)
  const { zone, holidays = [], holidayYears: years, closures = [] } = base
  const usesHolidays = rules.some(isForHolidays)
  const record: OpeningHoursRecord = {
    _tag: "OpeningHours",
    zone,
    week,
    rules,
    holidays: usesHolidays ? [...new Set(holidays)].sort() : [],
    ...(usesHolidays && years && { holidayYears: { from: years.from, to: years.to } }),
    ...(closures.length > 0 && { closures: merged(closures) })
  }
  return record as OpeningHours
}
