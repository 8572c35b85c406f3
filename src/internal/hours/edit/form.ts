/** Hours as a form shows them, and the saving of that form. What the form cannot show stays as it is. */
import type { TimeZoneError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { zoneNamed } from "../../calendar/zones.js"
import { formatOpening } from "../../text/minutes.js"
import { constructHours } from "../model/construct.js"
import {
  EVERY_DAY,
  groupedBy,
  isSame,
  isWeekly,
  type OpeningHours,
  type Rule,
  WEEK,
  weekdaysOf,
  weekRules
} from "../model/record.js"
import { decodeHours, validateSize } from "../model/validate.js"
import { type Problem } from "../parse/cells.js"
import { displayedRules } from "../print/displayedRules.js"
import { hasAllDatesOf } from "../rules/daySets.js"
import { type Exception, exceptionsOf, isShown } from "./formExceptions.js"
import { keptHidden, withSavedExceptions } from "./formRules.js"
import { decodeTable, type Table } from "./make.js"
import { sizeProblemOf } from "./tableLimits.js"
import { type TextTable, zoneForTable } from "./toTable.js"
import { isOrdinaryFor, ordinaryOpenings, validateTakesEffect, withoutOrdinaryWeekdays } from "./weekdays.js"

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

export const withSavedForm = (record: OpeningHours, table: Partial<Table>): OpeningHours | Problem | TimeZoneError => {
  const hours = decodeHours(record)
  if (isError(hours)) return hours
  const saved = sizeProblemOf(table, "form")?.error ?? decodeTable("table", table)
  if (isError(saved)) return saved
  const newZone = table.zone === undefined || table.zone === zoneForTable(hours) ? undefined : zoneNamed(table.zone)
  if (isError(newZone)) return newZone
  const zone = newZone?.name ?? hours.zone

  const shown = exceptionsOf(hours.rules)
  const exceptions = table.exceptions === undefined ? shown : exceptionsOf(saved.exceptions)
  const week = saved.week.filter(({ weekdays, openings }) => !isSame(openings, ordinaryOpenings(hours, weekdays[0]!)))
  if (week.length === 0 && areSame(shown, exceptions) && zone === hours.zone) return record

  const rules = withoutOrdinaryWeekdays(withSavedExceptions(hours.rules, shown, exceptions), week, isShown)
  const overruled = validateTakesEffect(
    hours,
    week,
    rules.filter((rule) => !isShown(rule))
  )
  if (overruled) return overruled
  const hoursWith = (others: ReadonlyArray<Rule>): OpeningHours =>
    constructHours({ ...hours, zone }, [...weekRules(hours.week), ...week, ...others])
  const plain = hoursWith(rules)
  // The constructor may turn a hidden rule that adds times to some dates into an exception, or merge it with one.
  const hasNewException = rules.some(({ adds }) => adds) && !areSame(exceptionsOf(plain.rules), exceptions)
  const result = hasNewException ? hoursWith(rules.flatMap((rule) => (rule.adds ? keptHidden(rule) : [rule]))) : plain
  return validateSize(result) ?? result
}
