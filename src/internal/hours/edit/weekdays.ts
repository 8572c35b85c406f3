/** Giving a weekday new hours in the ordinary week. */
import { InvalidTimeError } from "../../base/errors.js"
import { invalid } from "../../base/outcome.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { formatOpening } from "../../text/minutes.js"
import {
  EVERY_DAY,
  fromLastReplacing,
  isSame,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  WEEK,
  weekdayRule
} from "../model/record.js"
import { formatRule } from "../print/format.js"
import { generalityOf, splitHolidays } from "../rules/daySets.js"

type Rules = ReadonlyArray<Rule>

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

/** The rules without the ordinary hours of the weekdays that `week` gives new ones. */
export const withoutOrdinaryWeekdays = (
  rules: Rules,
  week: Rules,
  isKept: (rule: Rule) => boolean = () => false
): Rules => week.reduce((left, { weekdays }) => withoutOrdinaryWeekday(left, weekdays[0]!, isKept), rules)

/** The openings of a weekday that is no holiday and has no rule for its date. */
export const ordinaryOpenings = ({ week, rules }: OpeningHours, weekday: number): ReadonlyArray<Opening> => {
  const own = [weekdayRule(weekday, week[weekday - 1]!), ...rules.filter((rule) => isOrdinaryFor(rule, weekday))]
  return mergeOpenings(fromLastReplacing(own).flatMap(({ openings }) => openings))
}

/** A rule that names weekdays is a season from this many days on, and one that names only dates from a month on. */
const DAYS_OF_A_SEASON = { withWeekdays: 7, withoutWeekdays: 28 }

/** Whether a rule would keep a weekday from following its new hours, week after week or month after month. */
const overrules = (rule: Rule, { weekdays: [weekday], openings }: Rule): boolean => {
  if (rule.holidays === "only" || rule.openings.length === 0 || isSame(rule.openings, openings)) return false
  const closes = openings.length === 0
  if (rule.nthWeekdays.some((one) => one.weekday === weekday)) return closes
  const namesNone = rule.weekdays.length + rule.nthWeekdays.length === 0
  if (!(namesNone || rule.weekdays.includes(weekday!)) || (rule.adds && !closes)) return false
  const { dayCount } = generalityOf({ ...EVERY_DAY, dates: rule.dates })
  return dayCount >= DAYS_OF_A_SEASON[namesNone ? "withoutWeekdays" : "withWeekdays"]
}

const MAX_DATES_NAMED = 8

/** An edit takes effect or fails. `rules` are those that it leaves in place. */
export const validateTakesEffect = (before: OpeningHours, week: Rules, rules: Rules): InvalidTimeError | undefined => {
  for (const edit of week) {
    const {
      weekdays: [weekday],
      openings
    } = edit
    if (openings.length > 0 && isSame(openings, ordinaryOpenings(before, weekday!))) continue
    const rule = rules.find((one) => overrules(one, edit))
    if (rule)
      return invalid(
        `week.${DAY_NAMES[weekday! - 1]}`,
        openings.map(formatOpening),
        `a weekday with no other rule, but "${formatRule({ ...rule, dates: rule.dates.slice(0, MAX_DATES_NAMED) })}" would keep its times (change that rule, as text)`
      )
  }
  return undefined
}
