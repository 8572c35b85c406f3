/** What a form refuses beyond what `make` does: the slips and the doubtful hours that `parse` refuses with `strict`. */
import type { Ambiguity } from "../../text/ambiguity.js"
import { findHalfOfDay } from "../../text/human/halfOfDay.js"
import { formatOpening } from "../../text/minutes.js"
import { groupedBy } from "../model/record.js"
import { endBeforeMidnight, midnightToMidnight, slipInList } from "../parse/ambiguities/slips.js"
import { type Cell, listsIn, type Rows } from "./tableRows.js"

/** Whether a day is written just as `toForm` would write it. Stored hours may well end at 23:59, so that is no slip. */
const isAsShown = (cells: ReadonlyArray<Cell>): boolean =>
  cells.every((cell, index) => cell.text === formatOpening(cell) && cell.start > (cells[index - 1]?.end ?? -1))

/** Without its repeats, a day has a limited number of ranges that overlap no other, which bounds the search. */
const withoutRepeats = (cells: ReadonlyArray<Cell>): Array<Cell> =>
  groupedBy(cells, ({ start, end }) => [start, end]).map(([cell]) => cell)

export function* findFormAmbiguities(rows: Rows): Generator<Ambiguity> {
  const lists = listsIn(rows)
  const typed = lists.filter((cells) => !isAsShown(cells))
  const typedCells = new Set<object | undefined>(typed.flat())
  const dayCount = rows.week.filter(([, cells]) => cells.length > 0).length
  const options = { areOpeningHours: true, strict: true, dayCount, areForFewDays: lists.map(() => true) }
  for (const ambiguity of findHalfOfDay(lists, options)) if (typedCells.has(ambiguity.range)) yield ambiguity

  for (const list of typed.map(withoutRepeats)) {
    for (const [index, range] of list.entries()) {
      const place = { range, list, index }
      const slip = midnightToMidnight(place, lists.length === 1) ?? slipInList(place) ?? endBeforeMidnight([range])
      if (slip) yield slip
    }
  }
}
