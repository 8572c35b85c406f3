/** Reads the cells of a table, and finds what is wrong in them. */
import type { InvalidTimeError, TimeParseError } from "../../base/errors.js"
import { isPlainObject } from "../../base/dual.js"
import { invalid, isError } from "../../base/outcome.js"
import { MAX_TEXT_LENGTH, parseError } from "../../base/scanning.js"
import { errorAt, normalizeText } from "../../base/typedText.js"
import { DAY_NAMES, type DayName } from "../../calendar/dates.js"
import { type Ambiguity, applyLikeliest, explain } from "../../text/ambiguity.js"
import { findHalfOfDay } from "../../text/human/halfOfDay.js"
import { type TypedRange } from "../../text/human/typedRange.js"
import { compactWord, wordVariants } from "../../text/human/words.js"
import { LANGUAGE_CODES, wordsOf } from "../../text/languages.js"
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
  /** At most one row. Only `update` has it. */
  readonly onHolidays: Array<Row>
}

export const noRows = (): Rows => ({ week: [], exceptions: [], onHolidays: [] })

let closedWords: ReadonlySet<string> | undefined

/** A table has no locale. But no language's word for "closed" means anything else in another, when it fills a cell. */
const saysClosed = (text: string): boolean =>
  text.length <= MAX_TEXT_LENGTH &&
  (closedWords ??= new Set(LANGUAGE_CODES.flatMap((code) => wordsOf(code).closed ?? []).flatMap(wordVariants))).has(
    compactWord(text)
  )

const fieldOf = (path: Located["path"]): string => `${path.slice(0, -1).join(".")}[${path.at(-1)}]`

const locatedAt = (path: Located["path"], { input, position, expected }: TimeParseError): Located => ({
  path,
  error: parseError(input, position, `${expected.replace(/,$/, "")}, in ${fieldOf(path)}`)
})

const cellsOfText = (path: Located["path"], text: string): Array<Cell> | Located => {
  const ranges = parseRanges(text)
  if (isError(ranges)) return saysClosed(text) ? [] : locatedAt(path, ranges)
  const failure: Cell["failure"] = (expected, at) => locatedAt(path, errorAt(normalizeText(text), at, expected))
  return ranges.map((range) => Object.assign(range, { text, failure }))
}

const cellsOf = (path: Located["path"], range: unknown): Array<Cell> | Located => {
  if (typeof range === "string") return cellsOfText(path, range)
  const failure = (expected: string): Located => ({ path, error: invalid(fieldOf(path), range, expected) })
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

type Part = "week" | "exceptions"

/** For each part of a table, what was expected in place of a key, unless the key is good. */
const KEYS: Readonly<Record<Part, (key: string) => string | undefined>> = {
  week: (key) => (DAY_NAMES.includes(key as DayName) ? undefined : 'days such as "monday"'),
  exceptions: (key) => (datesOf(key) ? undefined : isBackward(key) ? "a last date that is not before the first" : DATES)
}

/** Adds the ranges of one day to `rows`. A blank cell holds none, so a day that has only such cells is closed. */
function* readDay(path: ReadonlyArray<string>, ranges: unknown, rows: Array<Row>): Generator<Located> {
  if (ranges === undefined) return
  if (!Array.isArray(ranges)) return yield { path, error: invalid(path.join("."), ranges, "an array of ranges") }
  const cells: Array<Cell> = []
  let closedAt: number | undefined
  for (const [index, range] of ranges.entries()) {
    if (typeof range === "string" && range.trim() === "") continue
    const found = cellsOf([...path, index], range)
    if (!Array.isArray(found)) yield found
    else if (found.length === 0) closedAt ??= index
    else cells.push(...found)
  }
  if (closedAt !== undefined && cells.length > 0) {
    const place = [...path, closedAt]
    yield { path: place, error: invalid(fieldOf(place), ranges[closedAt], "a closed day or some times, not both") }
  }
  rows.push([path.at(-1)!, cells])
}

/** Adds the ranges under each key of a part of the table to `rows`. */
function* readPart(name: Part, part: unknown, rows: Array<Row>): Generator<Located> {
  if (!isPlainObject(part)) return yield { path: [name], error: invalid(name, part, "a plain object") }
  const { length } = Object.keys(part)
  if (length > MAX_RULES_AND_DATES)
    return yield { path: [name], error: invalid(name, length, "at most 1,000,000 dates") }
  for (const [key, ranges] of Object.entries(part)) {
    const expected = KEYS[name](key)
    // The cells under a key that is refused are not read, since each of their errors would repeat the key.
    if (expected) yield { path: [name, key], error: invalid(name, key, expected) }
    else yield* readDay([name, key], ranges, rows)
  }
}

/** Yields the ambiguities among the ranges of a table. */
export type FindAmbiguities = (rows: Rows) => Iterable<Ambiguity>

export const listsIn = ({ week, exceptions, onHolidays }: Rows): Array<Row[1]> =>
  [...week, ...exceptions, ...onHolidays].map(([, cells]) => cells)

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
  const { week = {}, exceptions = {}, onHolidays } = table as Partial<Record<keyof Rows, unknown>>
  yield* readPart("week", week, rows.week)
  yield* readPart("exceptions", exceptions, rows.exceptions)
  if (keys.includes("onHolidays")) yield* readDay(["onHolidays"], onHolidays, rows.onHolidays)
  for (const ambiguity of findAmbiguities(rows)) {
    yield (ambiguity.range as Cell).failure(explain(ambiguity), ambiguity.at)
    applyLikeliest(ambiguity)
  }
}
