/**
 * A fast path for a table that is just as `toTable` and `toForm` write one. Such a table must open however large it is.
 * It has no ambiguity, so a range needs only its two numbers in memory.
 */
import { isPlainObject } from "../../base/dual.js"
import { twoDigitsAt } from "../../base/scanning.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { formatOpening, MINUTES_PER_DAY } from "../../text/minutes.js"
import { datesOf } from "../model/construct.js"
import { MAX_RULES_AND_DATES, type Opening } from "../model/record.js"

export type PlainRow = readonly [key: string, openings: ReadonlyArray<Opening>]

const openingOf = (cell: unknown): Opening | undefined => {
  if (typeof cell !== "string" || !/^\d\d:\d\d-\d\d:\d\d$/.test(cell)) return undefined
  const minutesAt = (at: number): number => twoDigitsAt(cell, at) * 60 + twoDigitsAt(cell, at + 3)
  const [start, end] = [minutesAt(0), minutesAt(6)]
  const opening = { start, end: end > start ? end : end + MINUTES_PER_DAY }
  return start < MINUTES_PER_DAY && end <= 2 * MINUTES_PER_DAY && formatOpening(opening) === cell ? opening : undefined
}

const rowsOf = (part: unknown, isKey: (key: string) => boolean): Array<PlainRow> | undefined => {
  if (!isPlainObject(part) || Object.keys(part).length > MAX_RULES_AND_DATES) return undefined
  const rows: Array<PlainRow> = []
  for (const [key, cells] of Object.entries(part)) {
    if (!isKey(key) || !Array.isArray(cells)) return undefined
    const openings: Array<Opening> = []
    for (const cell of cells) {
      const opening = openingOf(cell)
      if (!opening || opening.start <= (openings.at(-1)?.end ?? -1)) return undefined
      openings.push(opening)
    }
    rows.push([key, openings.slice()])
  }
  return rows
}

/** Returns `undefined` unless the table has its three keys, all seven weekdays, and plain ranges that are in order. */
export const rowsAsWritten = (table: unknown): Readonly<Record<"week" | "exceptions", Array<PlainRow>>> | undefined => {
  if (!isPlainObject(table) || Object.keys(table).sort().join() !== "exceptions,week,zone") return undefined
  const parts = table as { readonly week: unknown; readonly exceptions: unknown }
  const week = rowsOf(parts.week, (key) => (DAY_NAMES as ReadonlyArray<string>).includes(key))
  const exceptions = week?.length === 7 ? rowsOf(parts.exceptions, (key) => datesOf(key) !== undefined) : undefined
  return week && exceptions && { week, exceptions }
}
