/** The slips and the doubtful hours in typed cells: those that `parse` refuses. */
import { type Ambiguity, applyLikeliest, explain } from "../../text/ambiguity.js"
import { findHalfOfDay } from "../../text/human/halfOfDay.js"
import { formatOpening } from "../../text/minutes.js"
import { groupedBy } from "../model/record.js"
import { endBeforeMidnight, midnightToMidnight, slipInList } from "./ambiguities/slips.js"
import { type Cell } from "./cells.js"
import type { Located, Row } from "./cells.js"

/** Whether a day is written just as `toForm` would write it. Stored hours may well end at 23:59, so that is no slip. */
const isAsShown = (cells: ReadonlyArray<Cell>): boolean =>
  cells.every((cell, index) => cell.text === formatOpening(cell) && cell.start > (cells[index - 1]?.end ?? -1))

/** Without its repeats, a day has a limited number of ranges that overlap no other, which bounds the search. */
const withoutRepeats = (cells: ReadonlyArray<Cell>): Array<Cell> =>
  groupedBy(cells, ({ start, end }) => [start, end]).map(([cell]) => cell)

function* ambiguitiesIn(lists: ReadonlyArray<ReadonlyArray<Cell>>): Generator<Ambiguity> {
  const typed = lists.filter((cells) => cells.some(({ text }) => text !== undefined) && !isAsShown(cells))
  const typedCells = new Set<object | undefined>(typed.flat())
  const options = { areOpeningHours: true, strict: true, areForFewDays: lists.map(() => true) }
  for (const ambiguity of findHalfOfDay(lists, options)) if (typedCells.has(ambiguity.range)) yield ambiguity

  for (const list of typed.map(withoutRepeats)) {
    for (const [index, range] of list.entries()) {
      const place = { range, list, index }
      const slip = midnightToMidnight(place, lists.length === 1) ?? slipInList(place) ?? endBeforeMidnight([range])
      if (slip) yield slip
    }
  }
}

export function* slipsIn(rows: ReadonlyArray<Row>): Generator<Located> {
  for (const ambiguity of ambiguitiesIn(rows.map(([, cells]) => cells))) {
    yield (ambiguity.range as Cell).failure(explain(ambiguity), ambiguity.at)
    applyLikeliest(ambiguity)
  }
}
