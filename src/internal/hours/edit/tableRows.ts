/** Reads the rows of a table, and finds what is wrong in them. */
import { isPlainObject } from "../../base/dual.js"
import { invalid } from "../../base/outcome.js"
import { DAY_NAMES, type DayName } from "../../calendar/dates.js"
import { datesOf } from "../model/construct.js"
import { MAX_RULES_AND_DATES } from "../model/record.js"
import { slipsIn } from "../parse/cellSlips.js"
import { type Located, readDay, type Row } from "../parse/cells.js"

export interface Rows {
  readonly week: Array<Row>
  readonly exceptions: Array<Row>
}

export const noRows = (): Rows => ({ week: [], exceptions: [] })

const DATES = "dates as MM-DD or as YYYY-MM-DD after 1900, or the first and the last of one kind with a slash between"

const isBackward = (key: string): boolean => datesOf(key.split("/").reverse().join("/")) !== undefined

type Part = "week" | "exceptions"

/** For each part of a table, what was expected in place of a key, unless the key is good. */
const KEYS: Readonly<Record<Part, (key: string) => string | undefined>> = {
  week: (key) => (DAY_NAMES.includes(key as DayName) ? undefined : 'days such as "monday"'),
  exceptions: (key) => (datesOf(key) ? undefined : isBackward(key) ? "a last date that is not before the first" : DATES)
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

/** Fills in `rows`, and yields each problem as it comes to it. So a caller can stop at the first, or list them all. */
export function* readTable(field: string, table: unknown, keys: ReadonlyArray<string>, rows: Rows): Generator<Located> {
  if (!isPlainObject(table)) return yield { path: [], error: invalid(field, table, "a plain object") }
  for (const key of Object.keys(table).filter((one) => !keys.includes(one)))
    yield { path: [key], error: invalid(field, key, `only ${keys.slice(0, -1).join(", ")} and ${keys.at(-1)}`) }
  const { week = {}, exceptions = {} } = table as Partial<Record<keyof Rows, unknown>>
  yield* readPart("week", week, rows.week)
  yield* readPart("exceptions", exceptions, rows.exceptions)
  yield* slipsIn([...rows.week, ...rows.exceptions])
}
