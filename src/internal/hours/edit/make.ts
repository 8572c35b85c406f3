/** Opening hours from a table of weekdays and dates. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { isPlainObject } from "../../base/dual.js"
import { invalid, isError } from "../../base/outcome.js"
import { parseError } from "../../base/scanning.js"
import { errorAt } from "../../base/typedText.js"
import { DAY_NAMES, type DayName, parseDate } from "../../calendar/dates.js"
import { ambiguitiesOf, explain } from "../../text/ambiguity.js"
import { findHalfOfDay, type TypedRange } from "../../text/human/halfOfDay.js"
import { lengthOf, startOf, type TimeRange } from "../../values/timeRange/record.js"
import { isTimeRange } from "../../../TimeRange.js"
import { NANOS_PER_MINUTE } from "../../values/units.js"
import { canonicalDays, resolvePlace, constructHours, isFullDate, isYearlyDate } from "../model/construct.js"
import { validateSize } from "../model/validate.js"
import {
  EVERY_DAY,
  groupedBy,
  type Interval,
  isYearly,
  mergeOpenings,
  MAX_RULES_AND_DATES,
  type Opening,
  type OpeningHours,
  type Rule,
  ruleOf,
  weekdayRule
} from "../model/record.js"
import { parseRanges } from "../parse/times.js"
import { DAYS_IN_LEAP_YEAR, leapIndexOf } from "../years/yearTypes.js"

/**
 * The ranges of each weekday, as text or `TimeRange`s; one that is left out is closed. An exception replaces the
 * ranges of a date, `YYYY-MM-DD`, of that day in every year, `MM-DD`, or of all days from one to another, as in
 * `2026-08-03/2026-08-14` and `12-24/01-02`. Where exceptions overlap, full dates win over yearly ones, then the shorter
 * range over the longer, and then the one that starts later.
 *
 * @category models
 * @example
 * const table: OpeningHours.Table = { zone: "UTC", week: { friday: ["18:00-02:00"] }, exceptions: { "12-25": [] } }
 * OpeningHours.makeUnsafe(table).rules.length // => 1
 */
export interface Table {
  readonly zone: string
  readonly week?: { readonly [Day in DayName]?: ReadonlyArray<string | TimeRange> | undefined } | undefined
  readonly exceptions?: { readonly [date: string]: ReadonlyArray<string | TimeRange> } | undefined
}

type Problem = InvalidTimeError | TimeParseError

/** A range of the table, with the way back to its place there. */
interface Cell extends TypedRange {
  readonly failure: (expected: string, at: number) => Problem
}

type Row = readonly [key: string, cells: ReadonlyArray<Cell>]

const cellsOf = (field: string, range: unknown): Array<Cell> | Problem => {
  if (typeof range === "string") {
    const placed = ({ input, position, expected }: TimeParseError): TimeParseError =>
      parseError(input, position, `${expected.replace(/,$/, "")}, in ${field}`)
    const found = parseRanges(range)
    if (isError(found)) return placed(found)
    return found.ranges.map((one) => ({
      ...one,
      failure: (expected, at) => placed(errorAt(found.cursor.typed, at, expected))
    }))
  }
  const failure = (expected: string): Problem => invalid(field, range, expected)
  if (!isTimeRange(range)) return failure('a TimeRange, or text such as "09:00-17:00"')
  const start = startOf(range) / NANOS_PER_MINUTE
  const end = start + lengthOf(range) / NANOS_PER_MINUTE
  return Number.isInteger(start) && Number.isInteger(end) && end > start
    ? [{ start, end, at: 0, clock: "24 hours", failure }]
    : failure("a range of whole minutes that is not empty")
}

/** The ranges under each key of a part of the table. */
const rowsOf = (field: string, part: unknown, isKey: (key: string) => boolean, keys: string): Array<Row> | Problem => {
  if (!isPlainObject(part)) return invalid(field, part, "a plain object")
  const { length } = Object.keys(part)
  if (length > MAX_RULES_AND_DATES) return invalid(field, length, "at most 1,000,000 dates")
  const rows: Array<Row> = []
  for (const [key, ranges] of Object.entries(part)) {
    if (!isKey(key)) return invalid(field, key, keys)
    if (ranges === undefined) continue
    if (!Array.isArray(ranges)) return invalid(`${field}.${key}`, ranges, "an array of ranges")
    const cells: Array<Cell> = []
    for (let index = 0; index < ranges.length; index++) {
      const found = cellsOf(`${field}.${key}[${index}]`, ranges[index])
      if (isError(found)) return found
      cells.push(...found)
    }
    rows.push([key, cells])
  }
  return rows
}

/** The dates that an exception's key names. */
const datesOf = (key: string): Interval<string> | undefined => {
  const [from, to = from, more] = key.split("/")
  const isGood = isFullDate(from) ? isFullDate(to) && from <= to : isYearlyDate(from) && isYearlyDate(to)
  return isGood && more === undefined ? { from: from!, to: to! } : undefined
}

const DATES = "dates as MM-DD or as YYYY-MM-DD after 1900, or the first and the last of one kind with a slash between"

const daysIn = (dates: Interval<string>): number =>
  isYearly(dates)
    ? ((leapIndexOf(dates.to) - leapIndexOf(dates.from) + DAYS_IN_LEAP_YEAR) % DAYS_IN_LEAP_YEAR) + 1
    : parseDate(dates.to)! - parseDate(dates.from)! + 1

export const exceptionRule = (dates: ReadonlyArray<Interval<string>>, openings: ReadonlyArray<Opening>): Rule =>
  ruleOf(canonicalDays({ ...EVERY_DAY, dates }), false, openings)

/** Rules for exceptions of one kind, with the winner last. Single dates with the same openings share a rule. */
const exceptionRules = (rows: ReadonlyArray<Row>): Array<Rule> => {
  const exceptions = rows
    .map(([key, cells]) => {
      const dates = datesOf(key)!
      return { key, dates, days: daysIn(dates), openings: mergeOpenings(cells) }
    })
    .sort((a, b) => b.days - a.days || (a.key < b.key ? -1 : 1))
  const ranges = exceptions.filter(({ key }) => key.includes("/"))
  const singles = exceptions.filter(({ key }) => !key.includes("/"))
  return [...ranges.map((range) => [range] as const), ...groupedBy(singles, ({ openings }) => openings)].map((group) =>
    exceptionRule(
      group.map(({ dates }) => dates),
      group[0].openings
    )
  )
}

/** The weekdays and the exceptions of a table as rules, each in the order in which they apply. */
export const decodeTable = (
  field: string,
  table: Partial<Table>
): { readonly week: Array<Rule>; readonly exceptions: Array<Rule> } | Problem => {
  if (!isPlainObject(table)) return invalid(field, table, "a plain object")
  const { zone: _, week = {}, exceptions = {}, ...others } = table
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) return invalid(field, unknown, "only zone, week and exceptions")
  const weekdays = rowsOf("week", week, (key) => DAY_NAMES.includes(key as DayName), 'days such as "monday"')
  if (isError(weekdays)) return weekdays
  const dates = rowsOf("exceptions", exceptions, (key) => datesOf(key) !== undefined, DATES)
  if (isError(dates)) return dates
  const lists = [...weekdays, ...dates].map(([, cells]) => cells)
  const [ambiguity] = ambiguitiesOf((decide) => findHalfOfDay(lists, { areOpeningHours: true }, decide), false)
  if (ambiguity) return (ambiguity.range as Cell).failure(explain(ambiguity), ambiguity.at)
  const hasYear = ([key]: Row): boolean => key[4] === "-"
  return {
    week: weekdays.map(([name, cells]) => weekdayRule(DAY_NAMES.indexOf(name as DayName) + 1, mergeOpenings(cells))),
    exceptions: [...exceptionRules(dates.filter((row) => !hasYear(row))), ...exceptionRules(dates.filter(hasYear))]
  }
}

export const fromTable = (table: Table): OpeningHours | Problem | TimeZoneError => {
  const place = resolvePlace({ zone: table?.zone })
  if (isError(place)) return place
  const rules = decodeTable("table", table)
  if (isError(rules)) return rules
  const hours = constructHours(place, [...rules.week, ...rules.exceptions])
  return validateSize(hours) ?? hours
}
