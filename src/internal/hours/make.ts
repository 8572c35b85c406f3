/** Opening hours from a table of weekdays and dates. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../base/errors.js"
import { invalid, isError } from "../base/outcome.js"
import { parseError } from "../base/scanning.js"
import { errorAt } from "../base/typedText.js"
import { DAY_NAMES, type DayName } from "../calendar/dates.js"
import { lengthOf, startOf, type TimeRange } from "../values/timeRange/record.js"
import { isTimeRange } from "../../TimeRange.js"
import { NANOS_PER_MINUTE } from "../values/units.js"
import { checkedPlace, hoursOf, isFullDate, isYearlyDate } from "./build.js"
import { EVERY_DAY, groupedBy, joined, type OpeningHours, type Rule } from "./record.js"
import type { WrittenRange } from "./text/pieces.js"
import { readRanges, unclearRange } from "./text/times.js"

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

/** A range of the table, with the way back to its place there. */
interface Cell extends WrittenRange {
  readonly failure: (expected: string) => Problem
}

type Row = readonly [key: string, cells: ReadonlyArray<Cell>]

const cellsOf = (field: string, range: unknown): Array<Cell> | Problem => {
  if (typeof range === "string") {
    const placed = ({ input, position, expected }: TimeParseError): TimeParseError =>
      parseError(input, position, `${expected.replace(/,$/, "")}, in ${field}`)
    const found = readRanges(range)
    if (isError(found)) return placed(found)
    return found.ranges.map((one) => ({
      ...one,
      failure: (expected) => placed(errorAt(found.cursor.typed, one.at, expected))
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
  if (Object.prototype.toString.call(part) !== "[object Object]") return invalid(field, part, "a plain object")
  const rows: Array<Row> = []
  for (const [key, ranges] of Object.entries(part as object)) {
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

/** One rule for all the dates with the same openings. */
const datedRules = (rows: ReadonlyArray<Row>): Array<Rule> =>
  groupedBy(
    rows.toSorted(([a], [b]) => (a < b ? -1 : 1)),
    ([, cells]) => joined(cells)
  ).map((group) => ({
    ...EVERY_DAY,
    dates: group.map(([date]) => ({ from: date, to: date })),
    adds: false,
    openings: joined(group[0][1])
  }))

export const fromTable = (table: Table): OpeningHours | Problem | TimeZoneError => {
  const place = checkedPlace({ zone: table?.zone })
  if (isError(place)) return place
  const { zone: _, week = {}, exceptions = {}, ...others } = table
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
  const unclear = unclearRange([...weekdays, ...dates].map(([, cells]) => cells))
  if (unclear) return unclear[0].failure(unclear[1])
  return hoursOf(place, [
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
