/** Applies rules to the days of a year. `query/singleDay.ts` does the same for one day, and a test compares the two. */
import type { YearRules } from "./eras.js"
import { type Sample, type Sampling, samplingOf } from "./samples.js"
import { EVERY_NTH, type Selector, WHOLE_YEAR } from "./selectors.js"

/** The value of a day after the rules so far. Days to which the same rules apply share one cell, so it is computed once. */
interface Cell<A> {
  readonly value: A
  /** The last rule that was applied to this cell, and the cell that came of it. */
  rule: number
  next: Cell<A> | undefined
}

/** How to work out a value for each day from the rules that are for it, which are given by their indexes. */
export interface RuleReducer<A> {
  readonly start: A
  /** Whether `apply` returns the same for this rule whatever came before. */
  readonly replaces: (rule: number) => boolean
  readonly apply: (before: A, rule: number) => A
}

const cellOf = <A>(value: A): Cell<A> => ({ value, rule: -1, next: undefined })

const cellAfter = <A>(cell: Cell<A>, rule: number, reducer: RuleReducer<A>): Cell<A> => {
  if (cell.rule !== rule) {
    cell.rule = rule
    cell.next = cellOf(reducer.apply(cell.value, rule))
  }
  return cell.next!
}

const isForEveryDay = ({ dates, nthBits, holidays }: Selector): boolean =>
  dates === WHOLE_YEAR && holidays !== "only" && nthBits.every((bits) => bits === EVERY_NTH)

const apply = <A>(
  selector: Selector,
  { samples, firstFrom }: Sampling<Cell<A>>,
  reducer: RuleReducer<A>,
  blank: Cell<A>
): void => {
  const { rule, nthBits } = selector
  const replaces = reducer.replaces(rule)
  const needsHoliday = selector.holidays === "only"
  const takesHolidays = selector.holidays === "also"
  for (const run of selector.dates) {
    for (let at = firstFrom(selector, run.start), end = firstFrom(selector, run.end); at < end; at++) {
      const day = samples[at]!
      const fitsWeekday = (nthBits[day.weekday - 1]! & day.nthBits) !== 0
      if (day.isHoliday ? fitsWeekday || takesHolidays : fitsWeekday && !needsHoliday)
        day.state = cellAfter(replaces ? blank : day.state, rule, reducer)
    }
  }
}

const applied = <A>(rules: YearRules, yearTypes: ReadonlyArray<number>, reducer: RuleReducer<A>): Sampling<Cell<A>> => {
  // Nothing is left of what comes before a rule that replaces every day.
  const first = rules.selectors.findLastIndex((selector) => isForEveryDay(selector) && reducer.replaces(selector.rule))
  const selectors = rules.selectors.slice(Math.max(first, 0))
  const blank = cellOf(reducer.start)
  const sampling = samplingOf({ ...rules, selectors }, yearTypes, blank)
  for (const selector of selectors) apply(selector, sampling, reducer, blank)
  return sampling
}

const valueOf = <A>({ state }: Sample<Cell<A>>): A => state.value

/** The value of each day, in each of some year types. */
export const evaluateYearTypes = <A>(
  rules: YearRules,
  yearTypes: ReadonlyArray<number>,
  reducer: RuleReducer<A>
): Array<Array<A>> => applied(rules, yearTypes, reducer).years.map((days) => days.map(valueOf))

export const evaluateYear = <A>(rules: YearRules, yearType: number, reducer: RuleReducer<A>): Array<A> =>
  evaluateYearTypes(rules, [yearType], reducer)[0]!

/** The values that days have in some year types, in no order. Some may come twice. */
export const valuesIn = <A>(rules: YearRules, yearTypes: ReadonlyArray<number>, reducer: RuleReducer<A>): Array<A> =>
  applied(rules, yearTypes, reducer).samples.map(valueOf)
