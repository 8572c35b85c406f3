/** Laying a part of a table over hours. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { countBefore } from "../../base/search.js"
import { parseDate } from "../../calendar/dates.js"
import { isSameZone } from "../../calendar/sameZone.js"
import { storedZoneNamed } from "../../calendar/zones.js"
import type { TimeRange } from "../../values/timeRange/record.js"
import { canonicalDays, constructHours, type Place, validateHolidays } from "../model/construct.js"
import { validateHours, validateSize, zoneOfHours } from "../model/validate.js"
import { splitHolidays } from "../rules/daySets.js"
import { exceptionRule, decodeTable, type Table } from "./make.js"
import {
  EVERY_DAY,
  type Interval,
  isSame,
  isYearly,
  type OpeningHours,
  type Rule,
  WEEK,
  weekRules
} from "../model/record.js"
import { datedRuns } from "../years/selectors.js"

type Rules = ReadonlyArray<Rule>

const UPDATE_KEYS = ["zone", "week", "exceptions", "holidays", "onHolidays"]

/** Whether a rule is for every day of a weekday, and so belongs to the ordinary week. */
export const isOrdinaryFor = (rule: Rule, weekday: number): boolean =>
  rule.years.length + rule.dates.length === 0 &&
  rule.holidays !== "only" &&
  (rule.weekdays.includes(weekday) || rule.weekdays.length + rule.nthWeekdays.length === 0)

/** What is left of a rule without one weekday. */
const withoutWeekday = (rule: Rule, weekday: number): Array<Rule> => {
  const isForAll = rule.weekdays.length + rule.nthWeekdays.length === 0
  const weekdays = (isForAll ? WEEK : rule.weekdays).filter((one) => one !== weekday)
  const nthWeekdays = rule.nthWeekdays.filter((one) => one.weekday !== weekday)
  return weekdays.length + nthWeekdays.length > 0 ? [{ ...rule, weekdays, nthWeekdays }] : []
}

/**
 * Takes a weekday out of the ordinary rules, so that the week can decide it. Such a rule may have overruled one for
 * dates: in `PH off; Sa 10-14` it is open on a Saturday that is a holiday. Those days go on following their weekday,
 * unless the rule `isKept`.
 */
const withoutOrdinaryWeekday = (rules: Rules, weekday: number, isKept: (rule: Rule) => boolean): Rules => {
  const last = rules.findLastIndex((rule) => !rule.adds && isOrdinaryFor(rule, weekday))
  return rules.flatMap((rule, index) => {
    if (isKept(rule)) return [rule]
    const wasOverruled = index < last && (rule.adds || !isSame(rule.openings, rules[last]!.openings))
    if (wasOverruled) return splitHolidays(rule).flatMap((part) => withoutWeekday(part, weekday))
    if (!isOrdinaryFor(rule, weekday)) return [rule]
    const left = withoutWeekday(rule, weekday)
    return left.length === 0 ? splitHolidays(rule).slice(1) : left
  })
}

/** Joining copies a rule's dates, so it stops at this many. */
const MAX_DATES_JOINED = 100

const canJoin = (rule: Rule, exception: Rule): boolean =>
  !rule.adds &&
  isSame(canonicalDays({ ...rule, dates: [] }), EVERY_DAY) &&
  rule.dates.length > 0 &&
  rule.dates.length < MAX_DATES_JOINED &&
  isYearly(rule.dates.at(-1)!) === isYearly(exception.dates[0]!) &&
  isSame(rule.openings, exception.openings)

/** The rules without those of their dates that exceptions cover. */
export const withoutCoveredDates = (rules: Rules, exceptions: Rules): Array<Rule> => {
  const named = new Map<string, Set<string>>()
  for (const { from, to } of exceptions.flatMap(({ dates }) => dates))
    named.set(from, (named.get(from) ?? new Set<string>()).add(to))
  const covered = datedRuns(exceptions.flatMap(({ dates }) => dates))
  const isCovered = (dates: Interval<string>): boolean => {
    if (isYearly(dates)) return named.get(dates.from)?.has(dates.to) ?? false
    const first = parseDate(dates.from)!
    const run = covered[countBefore(covered, ({ start }) => start <= first) - 1]
    return run !== undefined && parseDate(dates.to)! < run.end
  }
  const result: Array<Rule> = []
  for (const rule of rules) {
    const dates = rule.dates.filter((one) => !isCovered(one))
    if (dates.length === rule.dates.length) result.push(rule)
    else if (dates.length > 0) result.push({ ...rule, dates })
  }
  return result
}

/** The rules with exceptions after them. An exception joins the rule before it if their openings are the same. */
export const followedBy = (rules: Rules, exceptions: Rules): Array<Rule> => {
  const result = [...rules]
  for (const exception of exceptions) {
    const last = result.at(-1)
    if (last && canJoin(last, exception))
      result[result.length - 1] = exceptionRule([...last.dates, ...exception.dates], exception.openings)
    else result.push(exception)
  }
  return result
}

/** So that edits do not pile up, the earlier rules lose the dates that the exceptions cover. */
export const withExceptions = (rules: Rules, exceptions: Rules): Array<Rule> =>
  followedBy(withoutCoveredDates(rules, exceptions), exceptions)

/** The rules without the ordinary hours of the weekdays that `week` gives new ones. */
export const withoutOrdinaryWeekdays = (
  rules: Rules,
  week: Rules,
  isKept: (rule: Rule) => boolean = () => false
): Rules => week.reduce((left, { weekdays }) => withoutOrdinaryWeekday(left, weekdays[0]!, isKept), rules)

export type Edit = Partial<Table> &
  Pick<Place, "holidays"> & { readonly onHolidays?: ReadonlyArray<string | TimeRange> | undefined }

export const updated = (
  hours: OpeningHours,
  changes: Edit
): OpeningHours | InvalidTimeError | TimeParseError | TimeZoneError => {
  const table = validateHours(hours) ?? decodeTable("changes", changes, UPDATE_KEYS)
  if (isError(table)) return table
  if (changes.zone !== undefined) {
    const zone = storedZoneNamed(changes.zone)
    if (isError(zone) || !isSameZone(zone, zoneOfHours(hours)))
      return invalid("zone", changes.zone, `none, or that of the hours, "${hours.zone}"`)
  }
  const hasList = changes.holidays !== undefined || hours.rules.some((rule) => rule.holidays !== "ignored")
  if (table.onHolidays.length > 0 && !hasList)
    return invalid("holidays", undefined, "a list of dates, which may be empty, for onHolidays: these hours have none")
  const { holidays = hours.holidays } = changes
  const badHolidays = validateHolidays(holidays)
  if (badHolidays) return badHolidays
  const rules = [...withoutOrdinaryWeekdays(hours.rules, table.week), ...table.onHolidays]
  const result = constructHours({ zone: hours.zone, holidays }, [
    ...weekRules(hours.week),
    ...table.week,
    ...withExceptions(rules, table.exceptions)
  ])
  return validateSize(result) ?? result
}
