/**
 * An index of rules by year. An *era* is a run of years that all rules and holidays treat alike, so two of its years
 * with the same year type have the same hours. A year in which a full date or a holiday falls is an era of its own.
 */
import { boundedCache } from "../../base/boundedCache.js"
import { countBefore } from "../../base/search.js"
import { yearTypeOf, newYearOf, parseDate } from "../../calendar/dates.js"
import { type Days, FIRST_YEAR, LAST_YEAR } from "../model/record.js"
import { YEAR_TYPE_COUNT } from "./yearTypes.js"
import { type Run, type Selector, selectorsOf } from "./selectors.js"

/** What applies in the years of an era. Eras in which the same applies share one. */
export interface YearRules {
  /** In the order of their rules. */
  readonly selectors: ReadonlyArray<Selector>
  /** The epoch day of 1 January in one of those years, to place full dates by. */
  readonly newYear: number
  /** Indexes in the year. */
  readonly holidays: ReadonlySet<number>
}

export interface Eras {
  /** The first year of each era, in order, from minus infinity. */
  readonly starts: ReadonlyArray<number>
  readonly eraOf: (year: number) => number
  readonly rulesIn: (era: number) => YearRules
}

/**
 * Lists items under runs of numbers below `size`, and finds those at one number. It is a segment tree: node 1 covers
 * all numbers, and nodes `2n` and `2n + 1` each half of what node `n` does.
 */
const runIndex = <A>(size: number): { add: (run: Run, item: A) => void; at: (number: number) => Array<A> } => {
  const nodes: Array<Array<A> | undefined> = Array.from({ length: 2 * size })
  return {
    add: ({ start, end }, item) => {
      for (let low = start + size, high = end + size; low < high; low >>= 1, high >>= 1) {
        if (low % 2 === 1) (nodes[low++] ??= []).push(item)
        if (high % 2 === 1) (nodes[--high] ??= []).push(item)
      }
    },
    at: (number) => {
      let found: Array<A> = []
      for (let node = number + size; node > 0; node >>= 1) found = found.concat(nodes[node] ?? [])
      return found
    }
  }
}

const NO_HOLIDAYS: ReadonlySet<number> = /* @__PURE__ */ new Set()

const holidaysByYear = (holidays: ReadonlyArray<string>): Map<number, Set<number>> => {
  const byYear = new Map<number, Set<number>>()
  for (const date of holidays) {
    const year = parseInt(date)
    byYear.set(year, (byYear.get(year) ?? new Set<number>()).add(parseDate(date)! - newYearOf(year)))
  }
  return byYear
}

/** Limits on the cache of eras. A record with very many selectors keeps fewer eras, since each may list them all. */
const MAX_ERAS_KEPT = 256
const MAX_SELECTORS_KEPT = 2_000_000

export const erasOf = (rules: ReadonlyArray<Days>, holidayDates: ReadonlyArray<string>): Eras => {
  const selectors = rules.flatMap(selectorsOf)
  const holidays = holidaysByYear(holidayDates)
  const singleYears = new Set(holidays.keys())
  const limits = new Set([-Infinity])
  for (const { years, isDated } of selectors) {
    limits.add(years.start).add(years.end)
    if (isDated) singleYears.add(years.start).add(years.end - 1)
  }
  for (const year of singleYears) limits.add(year).add(year + 1)
  const starts = [...limits].filter((year) => year < Infinity).sort((a, b) => a - b)
  const eraOf = (year: number): number => countBefore(starts, (start) => start <= year) - 1

  const index = runIndex<number>(starts.length)
  selectors.forEach(({ years }, at) => index.add({ start: eraOf(years.start), end: eraOf(years.end - 1) + 1 }, at))

  const room = Math.max(2, Math.min(MAX_ERAS_KEPT, Math.floor(MAX_SELECTORS_KEPT / selectors.length)))
  const shared = boundedCache(room, (_key: string): { rules?: YearRules } => ({}))
  const rulesIn = boundedCache(room, (era: number): YearRules => {
    const year = Math.max(starts[era]!, 0)
    const found = index
      .at(era)
      .sort((a, b) => a - b)
      .map((at) => selectors[at]!)
    const isUnique = singleYears.has(year) || found.some(({ isDated }) => isDated)
    const own = { selectors: found, newYear: newYearOf(year), holidays: holidays.get(year) ?? NO_HOLIDAYS }
    return isUnique ? own : (shared(found.map(({ rule }) => rule).join()).rules ??= own)
  })
  return { starts, eraOf, rulesIn }
}

/** The years of an era that text can name. There may be none. */
export const yearsOf = ({ starts }: Eras, era: number): Run => ({
  start: Math.max(starts[era]!, FIRST_YEAR),
  end: Math.min(starts[era + 1] ?? Infinity, LAST_YEAR + 1)
})

/** Calls `visit` with the rules of each era, and the year types that they have from 1901 to 9999. Some may come twice. */
export const forEachEra = (eras: Eras, visit: (rules: YearRules, yearTypes: ReadonlyArray<number>) => void): void => {
  const seen = new WeakMap<YearRules, Set<number>>()
  for (const era of eras.starts.keys()) {
    const rules = eras.rulesIn(era)
    const yearTypes = seen.get(rules) ?? new Set<number>()
    seen.set(rules, yearTypes)
    const known = yearTypes.size
    const { start, end } = yearsOf(eras, era)
    for (let year = start; year < end && yearTypes.size < YEAR_TYPE_COUNT; year++) yearTypes.add(yearTypeOf(year))
    if (yearTypes.size > known) visit(rules, [...yearTypes].slice(known))
  }
}
