/** Reads the cells of a table, and finds what is wrong in them. */
import type { InvalidTimeError, TimeParseError } from "../../base/errors.js"
import { isPlainObject } from "../../base/dual.js"
import { invalid, isError } from "../../base/outcome.js"
import { parseError } from "../../base/scanning.js"
import { errorAt } from "../../base/typedText.js"
import { DAY_NAMES, type DayName } from "../../calendar/dates.js"
import { type Ambiguity, applyLikeliest, explain } from "../../text/ambiguity.js"
import { findHalfOfDay } from "../../text/human/halfOfDay.js"
import { type TypedRange } from "../../text/human/typedRange.js"
import { lengthOf, startOf } from "../../values/timeRange/record.js"
import { isTimeRange } from "../../../TimeRange.js"
import { NANOS_PER_MINUTE } from "../../values/units.js"
import { isFullDate, isYearlyDate } from "../model/construct.js"
import { type Interval, MAX_RULES_AND_DATES } from "../model/record.js"
import { parseRanges } from "../parse/times.js"

export type Problem = InvalidTimeError | TimeParseError

/** A problem, and the keys that lead to it from the table. */
export interface Located {
  readonly path: ReadonlyArray<string | number>
  readonly error: Problem
}

/** A range of the table, with the way back to its place there. */
export interface Cell extends TypedRange {
  /** The text that it was read from, if it was text. */
  readonly text?: string
  readonly failure: (expected: string, at: number) => Located
}

export type Row = readonly [key: string, cells: ReadonlyArray<Cell>]

export interface Rows {
  readonly week: Array<Row>
  readonly exceptions: Array<Row>
}

const cellsOf = (path: readonly [string, string, number], range: unknown): Array<Cell> | Located => {
  const field = `${path[0]}.${path[1]}[${path[2]}]`
  if (typeof range === "string") {
    const placed = ({ input, position, expected }: TimeParseError): Located => ({
      path,
      error: parseError(input, position, `${expected.replace(/,$/, "")}, in ${field}`)
    })
    const found = parseRanges(range)
    if (isError(found)) return placed(found)
    return found.ranges.map((one) => ({
      ...one,
      text: range,
      failure: (expected, at) => placed(errorAt(found.cursor.typed, at, expected))
    }))
  }
  const failure = (expected: string): Located => ({ path, error: invalid(field, range, expected) })
  if (!isTimeRange(range)) return failure('a TimeRange, or text such as "09:00-17:00"')
  const start = startOf(range) / NANOS_PER_MINUTE
  const end = start + lengthOf(range) / NANOS_PER_MINUTE
  return Number.isInteger(start) && Number.isInteger(end) && end > start
    ? [{ start, end, at: 0, clock: "24 hours", failure }]
    : failure("a range of whole minutes that is not empty")
}

/** The dates that an exception's key names. */
export const datesOf = (key: string): Interval<string> | undefined => {
  const [from, to = from, more] = key.split("/")
  const isGood = isFullDate(from) ? isFullDate(to) && from <= to : isYearlyDate(from) && isYearlyDate(to)
  return isGood && more === undefined ? { from: from!, to: to! } : undefined
}

const DATES = "dates as MM-DD or as YYYY-MM-DD after 1900, or the first and the last of one kind with a slash between"

const isBackward = (key: string): boolean => datesOf(key.split("/").reverse().join("/")) !== undefined

/** For each part of a table, what was expected in place of a key, unless the key is good. */
const KEYS: Readonly<Record<keyof Rows, (key: string) => string | undefined>> = {
  week: (key) => (DAY_NAMES.includes(key as DayName) ? undefined : 'days such as "monday"'),
  exceptions: (key) => (datesOf(key) ? undefined : isBackward(key) ? "a last date that is not before the first" : DATES)
}

function* readCells(name: string, key: string, ranges: ReadonlyArray<unknown>): Generator<Located, Array<Cell>> {
  const cells: Array<Cell> = []
  let closedAt: number | undefined
  for (let index = 0; index < ranges.length; index++) {
    const found = cellsOf([name, key, index], ranges[index])
    if (!Array.isArray(found)) yield found
    else if (found.length === 0) closedAt ??= index
    else cells.push(...found)
  }
  if (closedAt !== undefined && cells.length > 0) {
    const error = invalid(`${name}.${key}[${closedAt}]`, ranges[closedAt], "a closed day or some times, not both")
    yield { path: [name, key, closedAt], error }
  }
  return cells
}

/** Adds the ranges under each key of a part of the table to `rows`. */
function* readPart(name: keyof Rows, part: unknown, rows: Array<Row>): Generator<Located> {
  if (!isPlainObject(part)) return yield { path: [name], error: invalid(name, part, "a plain object") }
  const { length } = Object.keys(part)
  if (length > MAX_RULES_AND_DATES)
    return yield { path: [name], error: invalid(name, length, "at most 1,000,000 dates") }
  for (const [key, ranges] of Object.entries(part)) {
    const expected = KEYS[name](key)
    // The cells under a key that is refused are not read, since each of their errors would repeat the key.
    if (expected) yield { path: [name, key], error: invalid(name, key, expected) }
    else if (Array.isArray(ranges)) rows.push([key, yield* readCells(name, key, ranges)])
    else if (ranges !== undefined)
      yield { path: [name, key], error: invalid(`${name}.${key}`, ranges, "an array of ranges") }
  }
}

/** Yields the ambiguities among the ranges of a table. */
export type FindAmbiguities = (rows: Rows) => Iterable<Ambiguity>

export const listsIn = ({ week, exceptions }: Rows): Array<Row[1]> => [...week, ...exceptions].map(([, cells]) => cells)

const findHalves: FindAmbiguities = (rows) => findHalfOfDay(listsIn(rows), { areOpeningHours: true })

/** Fills in `rows`, and yields each problem as it comes to it. So a caller can stop at the first, or list them all. */
export function* readTable(
  field: string,
  table: unknown,
  keys: ReadonlyArray<string>,
  rows: Rows,
  findAmbiguities: FindAmbiguities = findHalves
): Generator<Located> {
  if (!isPlainObject(table)) return yield { path: [], error: invalid(field, table, "a plain object") }
  for (const key of Object.keys(table).filter((one) => !keys.includes(one)))
    yield { path: [key], error: invalid(field, key, `only ${keys.slice(0, -1).join(", ")} and ${keys.at(-1)}`) }
  const { week = {}, exceptions = {} } = table as Partial<Record<keyof Rows, unknown>>
  yield* readPart("week", week, rows.week)
  yield* readPart("exceptions", exceptions, rows.exceptions)
  for (const ambiguity of findAmbiguities(rows)) {
    yield (ambiguity.range as Cell).failure(explain(ambiguity), ambiguity.at)
    applyLikeliest(ambiguity)
  }
}
