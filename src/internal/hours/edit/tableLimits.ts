/** How many ranges a table from outside may have. They are counted before any other work. */
import { isPlainObject } from "../../base/dual.js"
import { invalid, isError } from "../../base/outcome.js"
import { MAX_RULES_AND_DATES } from "../model/record.js"
import type { Located } from "../parse/cells.js"
import { parseRanges } from "../parse/times.js"
import { rowsAsWritten } from "./writtenTable.js"

const MAX_RANGES_IN_A_DAY = 1440
const MAX_RANGES = 50_000
const MAX_DATES = 50_000

interface Day {
  readonly path: ReadonlyArray<string>
  readonly cells: ReadonlyArray<unknown>
}

const daysOf = (name: string, part: unknown): Array<Day> =>
  Object.entries(isPlainObject(part) ? part : {}).flatMap(([key, cells]) =>
    Array.isArray(cells) && cells.length > 0
      ? [{ path: [name, key.slice(0, "YYYY-MM-DD/YYYY-MM-DD".length)], cells }]
      : []
  )

const rangesIn = (cell: unknown): number => {
  const ranges = typeof cell === "string" ? parseRanges(cell) : undefined
  return !ranges || isError(ranges) ? 1 : Math.max(1, ranges.length)
}

/** `countOf` is called only until a limit is passed. */
const firstProblem = (days: ReadonlyArray<Day>, countOf: (day: Day) => number): Located | undefined => {
  let total = 0
  for (const day of days) {
    const count = countOf(day)
    if (count > MAX_RANGES_IN_A_DAY)
      return { path: day.path, error: invalid(day.path.join("."), count, "at most 1,440 ranges in a day") }
    if ((total += count) > MAX_RANGES)
      return { path: [], error: invalid("table", total, "at most 50,000 ranges in all") }
  }
  return undefined
}

/** A form is input, in any spelling. A stored table that is just as this library wrote it may be as large as a record. */
export const sizeProblemOf = (table: unknown, kind: "form" | "stored"): Located | undefined => {
  const { week, exceptions } = (isPlainObject(table) ? table : {}) as { week?: unknown; exceptions?: unknown }
  const dates = isPlainObject(exceptions) ? Object.keys(exceptions).length : 0
  const limit = kind === "stored" && dates > MAX_RULES_AND_DATES ? MAX_RULES_AND_DATES : MAX_DATES
  if (kind === "stored" && dates <= MAX_RULES_AND_DATES && rowsAsWritten(table)) return undefined
  if (dates > limit) {
    const expected = limit === MAX_DATES ? "at most 50,000 dates" : "at most 1,000,000 dates"
    return { path: ["exceptions"], error: invalid("exceptions", dates, expected) }
  }
  const days = [...daysOf("week", week), ...daysOf("exceptions", exceptions)]
  return (
    firstProblem(days, ({ cells }) => cells.length) ??
    // One cell may hold many ranges.
    firstProblem(days, ({ cells }) => cells.reduce((sum: number, cell) => sum + rangesIn(cell), 0))
  )
}
