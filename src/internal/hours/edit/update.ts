/** Laying a part of a table over hours. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { countBefore } from "../../base/search.js"
import { parseDate } from "../../calendar/dates.js"
import { isSameZone } from "../../calendar/sameZone.js"
import { storedZoneNamed } from "../../calendar/zones.js"
import type { PeriodInput } from "../../values/timePeriod/record.js"
import { canonicalDays, constructHours } from "../model/construct.js"
import { validateHours, validateSize, zoneOfHours } from "../model/validate.js"
import { splitHolidays } from "../rules/daySets.js"
import { exceptionRule, decodeTable, type Table } from "./make.js"
import {
  EVERY_DAY,
  type Interval,
  isForHolidays,
  isSame,
  isYearly,
  type OpeningHours,
  type Rule,
  weekRules
} from "../model/record.js"
import { type Problem } from "../parse/cells.js"
import { type Place, type ResolvedPlace, resolveHolidays, validateHolidayRules } from "../parse/place.js"
import { datedRuns } from "../years/selectors.js"
import { closuresOf } from "./closures.js"
import { validateTakesEffect, withoutOrdinaryWeekdays } from "./weekdays.js"

type Rules = ReadonlyArray<Rule>

const UPDATE_KEYS = ["zone", "week", "exceptions", "holidays", "holidaysComplete", "onHolidays", "closures"]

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

/**
 * What `update` changes: a part of a table, the holidays as in a `Place`, and the list of closures.
 *
 * @category models
 * @example
 * const edit: OpeningHours.Edit = { holidays: ["2026-12-25"], onHolidays: [] }
 * OpeningHours.format(OpeningHours.updateUnsafe(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }), edit)) // => "Mo-Su 00:00-24:00; PH off"
 */
export interface Edit extends Pick<Table, "week" | "exceptions">, Omit<Place, "zone"> {
  readonly closures?: ReadonlyArray<PeriodInput> | undefined
}

const withoutHolidays = (rules: Rules): Rules => rules.flatMap(splitHolidays).filter((rule) => !isForHolidays(rule))

/** The list of holidays after an edit, and the rule that it gives them. */
const editedHolidays = (hours: OpeningHours, changes: Edit): Omit<ResolvedPlace, "zone"> | Problem => {
  const hasRule = hours.rules.some(isForHolidays)
  const { holidays = hasRule ? hours.holidays : undefined } = changes
  const place = resolveHolidays({ ...changes, holidays })
  if (isError(place)) return place
  if (!hasRule) return validateHolidayRules(place) ?? place
  return (changes.holidays ?? changes.holidaysComplete) === undefined
    ? { ...place, holidayYears: hours.holidayYears }
    : place
}

export const updated = (
  hours: OpeningHours,
  changes: Edit & Partial<Table>
): OpeningHours | InvalidTimeError | TimeParseError | TimeZoneError => {
  const table = validateHours(hours) ?? decodeTable("changes", changes, UPDATE_KEYS)
  if (isError(table)) return table
  if (changes.zone !== undefined) {
    const zone = storedZoneNamed(changes.zone)
    if (isError(zone) || !isSameZone(zone, zoneOfHours(hours)))
      return invalid("zone", changes.zone, `none, or that of the hours, "${hours.zone}"`)
  }
  const place = editedHolidays(hours, changes)
  if (isError(place)) return place
  const closures = changes.closures === undefined ? hours.closures : closuresOf(changes.closures)
  if (isError(closures)) return closures

  const earlier = changes.onHolidays === "usual" ? withoutHolidays(hours.rules) : hours.rules
  const kept = withoutCoveredDates(withoutOrdinaryWeekdays(earlier, table.week), table.exceptions)
  const result = constructHours({ ...place, zone: hours.zone, closures }, [
    ...weekRules(hours.week),
    ...table.week,
    ...followedBy([...kept, ...(place.holidayRules ?? [])], table.exceptions)
  ])
  return validateTakesEffect(hours, table.week, kept) ?? validateSize(result) ?? result
}
