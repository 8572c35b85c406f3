/** The check of a record that comes from outside. */
import type { InvalidTimeError, TimeZoneError } from "../base/errors.js"
import { invalid } from "../base/outcome.js"
import { badPlace, hoursOf, isFullDate, isYearlyDate } from "./build.js"
import {
  FIRST_YEAR,
  LAST_YEAR,
  MINUTES_PER_DAY,
  type Opening,
  type OpeningHours,
  type OpeningHoursRecord,
  type Rule,
  weekRules
} from "./record.js"

type Problem = InvalidTimeError | undefined

const isIn = (value: number, min: number, max: number): boolean =>
  Number.isInteger(value) && value >= min && value <= max

const badList = <A>(field: string, list: ReadonlyArray<A>, check: (field: string, item: A) => Problem): Problem => {
  let problem = Array.isArray(list) ? undefined : invalid(field, list, "an array")
  for (let index = 0; !problem && index < list.length; index++) problem = check(`${field}[${index}]`, list[index]!)
  return problem
}

const badItems = <A>(field: string, list: ReadonlyArray<A>, isGood: (item: A) => boolean, expected: string): Problem =>
  badList(field, list, (path, item) => (item && isGood(item) ? undefined : invalid(path, item, expected)))

const badOpenings = (field: string, openings: ReadonlyArray<Opening>): Problem =>
  badItems(
    field,
    openings,
    ({ start, end }) => isIn(start, 0, MINUTES_PER_DAY - 1) && isIn(end, start + 1, 2 * MINUTES_PER_DAY),
    "a start from 0 to 1439, and a later end to 2880"
  )

const badRule = (field: string, rule: Rule): Problem =>
  typeof rule?.adds !== "boolean" || !["ignored", "also", "only"].includes(rule.holidays)
    ? invalid(field, rule, 'a rule, with "adds" and "holidays"')
    : (badItems(
        `${field}.years`,
        rule.years,
        ({ from, to }) => isIn(from, FIRST_YEAR, LAST_YEAR) && isIn(to, from, LAST_YEAR),
        "ascending years from 1901 to 9999"
      ) ??
      badItems(
        `${field}.dates`,
        rule.dates,
        ({ from, to }) => (isYearlyDate(from) ? isYearlyDate(to) : isFullDate(from) && isFullDate(to) && from <= to),
        "MM-DD, or ascending dates as YYYY-MM-DD"
      ) ??
      badItems(`${field}.weekdays`, rule.weekdays, (weekday) => isIn(weekday, 1, 7), "a weekday from 1 to 7") ??
      badItems(
        `${field}.nthWeekdays`,
        rule.nthWeekdays,
        ({ weekday, nth }) => isIn(weekday, 1, 7) && isIn(nth, -5, 5) && nth !== 0,
        "a weekday from 1 to 7, and an nth from 1 to 5, or -1 to -5"
      ) ??
      badOpenings(`${field}.openings`, rule.openings))

export const badHours = (record: OpeningHoursRecord): InvalidTimeError | TimeZoneError | undefined =>
  record?._tag !== "OpeningHours"
    ? invalid("hours", record, "an OpeningHours")
    : (badPlace({ zone: record.zone, holidays: record.holidays ?? (null as never) }) ??
      badList("week", record.week, badOpenings) ??
      (record.week.length === 7 ? undefined : invalid("week", record.week, "7 days")) ??
      badList("rules", record.rules, badRule))

export const checkedHours = (record: OpeningHoursRecord): OpeningHours | InvalidTimeError | TimeZoneError =>
  badHours(record) ?? hoursOf(record, [...weekRules(record.week), ...record.rules])
