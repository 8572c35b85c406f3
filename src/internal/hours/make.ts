/** Opening hours from a table of weekdays and dates. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../base/errors.js"
import { invalid, isError } from "../base/outcome.js"
import { DAY_NAMES, type DayName } from "../calendar/dates.js"
import { lengthOf, startOf, type TimeRange } from "../values/timeRange/record.js"
import { isTimeRange } from "../../TimeRange.js"
import { NANOS_PER_MINUTE } from "../values/units.js"
import { badPlace, hoursOf, isFullDate, isYearlyDate } from "./build.js"
import { EVERY_DAY, groupedBy, joined, type Opening, type OpeningHours, type Rule } from "./record.js"
import { readOpenings } from "./text/times.js"

/**
 * The ranges of each weekday, as text or `TimeRange`s; one that is left out is closed. An exception replaces the
 * ranges of a date, `YYYY-MM-DD`, or of that day in every year, `MM-DD`. The first kind wins.
 *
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

const openingOf = (field: string, range: unknown): Array<Opening> | Problem => {
  if (typeof range === "string") return readOpenings(range)
  if (!isTimeRange(range)) return invalid(field, range, 'a TimeRange, or text such as "09:00-17:00"')
  const start = startOf(range) / NANOS_PER_MINUTE
  const end = start + lengthOf(range) / NANOS_PER_MINUTE
  return Number.isInteger(start) && Number.isInteger(end) && end > start
    ? [{ start, end }]
    : invalid(field, range, "a range of whole minutes that is not empty")
}

/** The openings under each key of a part of the table. */
const rowsOf = (
  field: string,
  part: unknown,
  isKey: (key: string) => boolean,
  keys: string
): Array<[string, Array<Opening>]> | Problem => {
  if (Object.prototype.toString.call(part) !== "[object Object]") return invalid(field, part, "a plain object")
  const rows: Array<[string, Array<Opening>]> = []
  for (const [key, ranges] of Object.entries(part as object)) {
    if (!isKey(key)) return invalid(field, key, keys)
    if (ranges === undefined) continue
    if (!Array.isArray(ranges)) return invalid(`${field}.${key}`, ranges, "an array of ranges")
    const found = Array.from(ranges, (range, index) => openingOf(`${field}.${key}[${index}]`, range))
    const problem = found.find(isError)
    if (problem) return problem as Problem
    rows.push([key, joined((found as Array<Array<Opening>>).flat())])
  }
  return rows
}

/** One rule for all the dates with the same openings. */
const datedRules = (rows: ReadonlyArray<[string, Array<Opening>]>): Array<Rule> =>
  groupedBy(
    rows.toSorted(([a], [b]) => (a < b ? -1 : 1)),
    ([, openings]) => openings
  ).map((group) => ({
    ...EVERY_DAY,
    dates: group.map(([date]) => ({ from: date, to: date })),
    adds: false,
    openings: group[0][1]
  }))

export const fromTable = (table: Table): OpeningHours | Problem | TimeZoneError => {
  const problem = badPlace({ zone: table?.zone })
  if (problem) return problem
  const { zone, week = {}, exceptions = {}, ...others } = table
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) return invalid("table", unknown, "only zone, week and exceptions")
  const weekdays = rowsOf("week", week, (key) => DAY_NAMES.includes(key as DayName), 'days such as "monday"')
  if (isError(weekdays)) return weekdays
  const dates = rowsOf(
    "exceptions",
    exceptions,
    (key) => isFullDate(key) || isYearlyDate(key),
    "dates as MM-DD, or as YYYY-MM-DD after 1900"
  )
  if (isError(dates)) return dates
  return hoursOf({ zone }, [
    ...weekdays.map(([name, openings]) => ({
      ...EVERY_DAY,
      weekdays: [DAY_NAMES.indexOf(name as DayName) + 1],
      adds: false,
      openings
    })),
    ...datedRules(dates.filter(([date]) => isYearlyDate(date))),
    ...datedRules(dates.filter(([date]) => isFullDate(date)))
  ])
}
