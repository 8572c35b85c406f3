/** Hours as a form shows them, and the saving of that form. What the form cannot show stays as it is. */
import type { TimeZoneError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { formatOpening } from "../../text/minutes.js"
import { constructHours, resolvePlace } from "../model/construct.js"
import {
  fromLastReplacing,
  type Interval,
  isSame,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  WEEK,
  weekdayRule,
  weekRules
} from "../model/record.js"
import { decodeHours, validateSize } from "../model/validate.js"
import { findFormAmbiguities } from "./formSlips.js"
import { daysIn, decodeTable, exceptionRule, type Table, TABLE_KEYS } from "./make.js"
import type { Problem } from "./tableRows.js"
import { type TextTable, zoneForTable } from "./toTable.js"
import { followedBy, isOrdinaryFor, withoutOrdinaryWeekdays } from "./update.js"

type Openings = ReadonlyArray<Opening>

/** The openings under each key of a form's exceptions. */
type Exceptions = ReadonlyMap<string, Openings>

const keyOf = ({ from, to }: Interval<string>): string => (from === to ? from : `${from}/${to}`)

/** A form shows the rules that name only dates, and replace the times of those. */
const isShown = (rule: Rule): boolean =>
  rule.dates.length > 0 &&
  rule.years.length + rule.weekdays.length + rule.nthWeekdays.length === 0 &&
  rule.holidays === "ignored" &&
  !rule.adds

/** Of two rules with the same dates, the later counts. */
const exceptionsOf = (rules: ReadonlyArray<Rule>): Exceptions =>
  new Map(rules.filter(isShown).flatMap(({ dates, openings }) => dates.map((one) => [keyOf(one), openings] as const)))

/** The openings of a weekday that is no holiday and has no rule for its date. */
const ordinaryOpenings = ({ week, rules }: OpeningHours, weekday: number): Openings => {
  const own = [weekdayRule(weekday, week[weekday - 1]!), ...rules.filter((rule) => isOrdinaryFor(rule, weekday))]
  return mergeOpenings(fromLastReplacing(own).flatMap(({ openings }) => openings))
}

export const formOf = (hours: OpeningHours): TextTable => {
  const week = DAY_NAMES.map((name, index) => [name, ordinaryOpenings(hours, index + 1).map(formatOpening)] as const)
  const exceptions = [...exceptionsOf(hours.rules)].map(
    ([key, openings]) => [key, openings.map(formatOpening)] as const
  )
  return {
    zone: zoneForTable(hours),
    week: Object.fromEntries(week) as Record<(typeof DAY_NAMES)[number], Array<string>>,
    exceptions: Object.fromEntries(exceptions)
  }
}

/**
 * A shown rule after its dates were edited or deleted. It may become several rules. As in a table, the shorter of two
 * ranges then comes later, and so wins where they overlap.
 */
const editedRule = (rule: Rule, shown: Exceptions, saved: Exceptions): Array<Rule> => {
  const isUnchanged = (dates: Interval<string>): boolean => isSame(shown.get(keyOf(dates)), saved.get(keyOf(dates)))
  if (!isShown(rule) || rule.dates.every(isUnchanged)) return [rule]
  const parts: Array<{ dates: Array<Interval<string>>; openings: Openings }> = []
  const kept = rule.dates.filter((dates) => saved.has(keyOf(dates)))
  for (const dates of kept.sort((a, b) => daysIn(b) - daysIn(a) || Number(isUnchanged(b)) - Number(isUnchanged(a)))) {
    const openings = isUnchanged(dates) ? rule.openings : saved.get(keyOf(dates))!
    if (isSame(parts.at(-1)?.openings, openings)) parts.at(-1)!.dates.push(dates)
    else parts.push({ dates: [dates], openings })
  }
  return parts.map(({ dates, openings }) => exceptionRule(dates, openings))
}

/** The saved rules, less the dates that the form had shown. */
const newExceptions = (saved: ReadonlyArray<Rule>, shown: Exceptions): Array<Rule> =>
  saved
    .map((rule) => ({ ...rule, dates: rule.dates.filter((dates) => !shown.has(keyOf(dates))) }))
    .filter(({ dates }) => dates.length > 0)

/** A weekday that the table leaves out is closed. */
const changedWeekdays = (hours: OpeningHours, saved: ReadonlyArray<Rule>): Array<Rule> =>
  WEEK.flatMap((weekday) => {
    const openings = saved.find(({ weekdays }) => weekdays[0] === weekday)?.openings ?? []
    return isSame(openings, ordinaryOpenings(hours, weekday)) ? [] : [weekdayRule(weekday, openings)]
  })

export const withSavedForm = (record: OpeningHours, table: Table): OpeningHours | Problem | TimeZoneError => {
  const hours = decodeHours(record)
  if (isError(hours)) return hours
  const saved = decodeTable("table", table, TABLE_KEYS, findFormAmbiguities)
  if (isError(saved)) return saved
  const place = table.zone === zoneForTable(hours) ? hours : resolvePlace({ zone: table.zone })
  if (isError(place)) return place

  const [shown, exceptions] = [exceptionsOf(hours.rules), exceptionsOf(saved.exceptions)]
  const edited = hours.rules.flatMap((rule) => editedRule(rule, shown, exceptions))
  const added = newExceptions(saved.exceptions, shown)
  const week = changedWeekdays(hours, saved.week)
  const areRulesUnchanged = edited.length === hours.rules.length && edited.every((rule, at) => rule === hours.rules[at])
  if (areRulesUnchanged && added.length + week.length === 0 && place.zone === hours.zone) return record

  const result = constructHours({ zone: place.zone, holidays: hours.holidays }, [
    ...weekRules(hours.week),
    ...week,
    ...followedBy(withoutOrdinaryWeekdays(edited, week), added)
  ])
  return validateSize(result) ?? result
}
