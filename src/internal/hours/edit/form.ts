/** Hours as a form shows them, and the saving of that form. What the form cannot show stays as it is. */
import type { TimeZoneError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { formatOpening } from "../../text/minutes.js"
import { constructHours, resolvePlace } from "../model/construct.js"
import {
  EVERY_DAY,
  fromLastReplacing,
  groupedBy,
  isSame,
  isWeekly,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  WEEK,
  weekdayRule,
  weekdaysOf,
  weekRules
} from "../model/record.js"
import { decodeHours, validateSize } from "../model/validate.js"
import { displayedRules } from "../print/displayedRules.js"
import { hasAllDatesOf } from "../rules/daySets.js"
import { type Exception, exceptionsOf, isShown } from "./formExceptions.js"
import { keptHidden, withSavedExceptions } from "./formRules.js"
import { findFormAmbiguities } from "./formSlips.js"
import { decodeTable, type Table, TABLE_KEYS } from "./make.js"
import { sizeProblemOf } from "./tableLimits.js"
import type { Problem } from "./tableRows.js"
import { type TextTable, zoneForTable } from "./toTable.js"
import { isOrdinaryFor, withoutOrdinaryWeekdays } from "./update.js"

/** The openings of a weekday that is no holiday and has no rule for its date. */
const ordinaryOpenings = ({ week, rules }: OpeningHours, weekday: number): ReadonlyArray<Opening> => {
  const own = [weekdayRule(weekday, week[weekday - 1]!), ...rules.filter((rule) => isOrdinaryFor(rule, weekday))]
  return mergeOpenings(fromLastReplacing(own).flatMap(({ openings }) => openings))
}

export const formOf = (hours: OpeningHours): TextTable => {
  const week = DAY_NAMES.map((name, index) => [name, ordinaryOpenings(hours, index + 1).map(formatOpening)] as const)
  const exceptions = Array.from(
    exceptionsOf(hours.rules),
    ([key, { openings }]) => [key, openings.map(formatOpening)] as const
  )
  return {
    zone: zoneForTable(hours),
    week: Object.fromEntries(week) as Record<(typeof DAY_NAMES)[number], Array<string>>,
    exceptions: Object.fromEntries(exceptions)
  }
}

/** The lines of `displayedRules` that say something that the form does not. */
export const hiddenLinesOf = (hours: OpeningHours): Array<Rule> => {
  const shownDates = new Map(
    groupedBy(hours.rules.filter(isShown), ({ openings }) => openings).map((rules) => [
      JSON.stringify(rules[0].openings),
      { ...EVERY_DAY, dates: rules.flatMap(({ dates }) => dates) }
    ])
  )
  const week = WEEK.map((weekday) => ordinaryOpenings(hours, weekday))
  // After `Dec 25 off; Su off`, the line for the date leaves out Sunday. But that is closed too.
  const isAsShown = (line: Rule): boolean => {
    const dates = shownDates.get(JSON.stringify(line.openings))
    const hasItsTimes = (day: number): boolean => weekdaysOf(line).includes(day) || isSame(week[day - 1], line.openings)
    return isShown({ ...line, weekdays: [] }) && !!dates && hasAllDatesOf(dates, line) && WEEK.every(hasItsTimes)
  }
  // The form shows the Saturday of `Dec 24 off; Sa 10:00-14:00`, but not that it wins over the date.
  const winsOverException = (day: number): boolean => {
    const last = hours.rules.findLastIndex((rule) => isOrdinaryFor(rule, day))
    return hours.rules.some((rule, index) => index < last && isShown(rule) && !isSame(rule.openings, week[day - 1]))
  }
  return displayedRules(hours).filter((line) =>
    isWeekly(line) ? weekdaysOf(line).some(winsOverException) : !isAsShown(line)
  )
}

const areSame = (a: ReadonlyMap<string, Exception>, b: ReadonlyMap<string, Exception>): boolean =>
  a.size === b.size && [...a].every(([key, { openings }]) => isSame(openings, b.get(key)?.openings))

/** A weekday that the table leaves out is closed. */
const changedWeekdays = (hours: OpeningHours, saved: ReadonlyArray<Rule>): Array<Rule> =>
  WEEK.flatMap((weekday) => {
    const openings = saved.find(({ weekdays }) => weekdays[0] === weekday)?.openings ?? []
    return isSame(openings, ordinaryOpenings(hours, weekday)) ? [] : [weekdayRule(weekday, openings)]
  })

export const withSavedForm = (record: OpeningHours, table: Table): OpeningHours | Problem | TimeZoneError => {
  const hours = decodeHours(record)
  if (isError(hours)) return hours
  const saved = sizeProblemOf(table)?.error ?? decodeTable("table", table, TABLE_KEYS, findFormAmbiguities)
  if (isError(saved)) return saved
  const place = table.zone === zoneForTable(hours) ? hours : resolvePlace({ zone: table.zone })
  if (isError(place)) return place

  const [shown, exceptions] = [exceptionsOf(hours.rules), exceptionsOf(saved.exceptions)]
  const week = changedWeekdays(hours, saved.week)
  if (week.length === 0 && areSame(shown, exceptions) && place.zone === hours.zone) return record

  const rules = withoutOrdinaryWeekdays(withSavedExceptions(hours.rules, shown, exceptions), week, isShown)
  const hoursWith = (others: ReadonlyArray<Rule>): OpeningHours =>
    constructHours({ zone: place.zone, holidays: hours.holidays }, [...weekRules(hours.week), ...week, ...others])
  const plain = hoursWith(rules)
  // The constructor may turn a hidden rule that adds times to some dates into an exception, or merge it with one.
  const hasNewException = rules.some(({ adds }) => adds) && !areSame(exceptionsOf(plain.rules), exceptions)
  const result = hasNewException ? hoursWith(rules.flatMap((rule) => (rule.adds ? keptHidden(rule) : [rule]))) : plain
  return validateSize(result) ?? result
}
