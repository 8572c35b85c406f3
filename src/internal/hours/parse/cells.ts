/** Reads the cells that hold the times of a day, in a table or in an option. */
import type { InvalidTimeError, TimeParseError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { MAX_TEXT_LENGTH, parseError } from "../../base/scanning.js"
import { errorAt, normalizeText } from "../../base/typedText.js"
import { type TypedRange } from "../../text/human/typedRange.js"
import { compactWord, wordVariants } from "../../text/human/words.js"
import { LANGUAGE_CODES, wordsOf } from "../../text/languages.js"
import { lengthOf, startOf } from "../../values/timeRange/record.js"
import { isTimeRange } from "../../../TimeRange.js"
import { NANOS_PER_MINUTE } from "../../values/units.js"
import { parseRanges } from "./times.js"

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

/** Adds the ranges of one day to `rows`. A blank cell holds none, so a day that has only such cells is closed. */
export function* readDay(path: ReadonlyArray<string>, ranges: unknown, rows: Array<Row>): Generator<Located> {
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
