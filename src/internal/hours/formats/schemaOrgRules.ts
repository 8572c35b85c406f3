/** Which of schema.org's entries decides a day. */
import { parseDate } from "../../calendar/dates.js"
import { EVERY_DAY, groupedBy, type Rule, ruleOf } from "../model/record.js"
import { type Cell, HOLIDAYS } from "./schemaOrgEntries.js"

/** The days from the first date of a rule to its last. */
export const lengthOf = ({ dates: [dates] }: Rule): number =>
  dates ? parseDate(dates.to)! - parseDate(dates.from)! : Number.MAX_SAFE_INTEGER

/** The later a rule comes, the more it counts: dates over none, fewer dates over more, and then holidays over weekdays. */
export const inOrderOfWeight = (rules: ReadonlyArray<Rule>): Array<Rule> =>
  rules
    .map((rule) => ({
      rule,
      length: lengthOf(rule),
      start: rule.dates[0] ? parseDate(rule.dates[0].from)! : 0,
      holiday: rule.holidays === "only" ? 1 : 0
    }))
    .sort((a, b) => b.length - a.length || a.start - b.start || a.holiday - b.holiday)
    .map(({ rule }) => rule)

/** Cells with the same key are for the same days. */
export const keyOf = ({ dates: [dates], day }: Cell): string => `${day} ${dates?.from} ${dates?.to}`

/** One cell for each day of each range of dates, in the order in which they first come. Their openings add up. */
export const mergedCells = (cells: ReadonlyArray<Cell>): Array<Cell> =>
  groupedBy(cells, keyOf).map((same) => {
    const counted = same.slice(same.findLastIndex(({ openings }) => openings.length === 0) + 1)
    const isClosed = same.some(({ isClosure }) => isClosure)
    return { ...same[0], openings: isClosed ? [] : counted.flatMap(({ openings }) => openings) }
  })

/** The rule for cells that differ only in their weekday. */
export const ruleOfCells = (same: readonly [Cell, ...Array<Cell>]): Rule => {
  const [{ dates, day, openings }] = same
  const named = day === HOLIDAYS ? { holidays: "only" as const } : { weekdays: same.map((cell) => cell.day) }
  return ruleOf({ ...EVERY_DAY, dates, ...named }, false, openings)
}

export const rulesOfCells = (cells: ReadonlyArray<Cell>): Array<Rule> =>
  groupedBy(mergedCells(cells), ({ dates, day, openings }) => [dates, day === HOLIDAYS, openings]).map(ruleOfCells)
