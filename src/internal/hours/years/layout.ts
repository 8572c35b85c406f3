/** Applies rules to the days of a year. This is the one place that decides whether a rule is for a day. */
import type { YearRules } from "./eras.js"
import { daysOfKind, isLeapKind, LEAP_DAY } from "./kinds.js"
import { EVERY_NTH, type Selector, WHOLE_YEAR } from "./selectors.js"

/** What days come to, as rules are applied to them. Days to which the same rules apply share one. */
interface Cell<A> {
  readonly value: A
  /** The last rule that was applied to this cell, and the cell that came of it. */
  rule: number
  next: Cell<A> | undefined
}

/** How to work out a value for each day from the rules that are for it, which are given by their indexes. */
export interface Fold<A> {
  readonly start: A
  /** Whether `apply` gives the same for this rule whatever came before. */
  readonly replaces: (rule: number) => boolean
  readonly apply: (before: A, rule: number) => A
}

const cellOf = <A>(value: A): Cell<A> => ({ value, rule: -1, next: undefined })

const cellAfter = <A>(cell: Cell<A>, rule: number, fold: Fold<A>): Cell<A> => {
  if (cell.rule !== rule) {
    cell.rule = rule
    cell.next = cellOf(fold.apply(cell.value, rule))
  }
  return cell.next!
}

const isForEveryDay = ({ dates, nthBits, holidays }: Selector): boolean =>
  dates === WHOLE_YEAR && holidays !== "only" && nthBits.every((bits) => bits === EVERY_NTH)

/** The value of each day in a year of one kind. */
export const layOut = <A>({ selectors, newYear, holidays }: YearRules, kind: number, fold: Fold<A>): Array<A> => {
  const days = daysOfKind(kind)
  const blank = cellOf(fold.start)
  const cells = days.map(() => blank)
  const indexOf = ({ isDated }: Selector, date: number): number => {
    if (isDated) return Math.min(Math.max(date - newYear, 0), days.length)
    return date > LEAP_DAY && !isLeapKind(kind) ? date - 1 : date
  }

  // Nothing is left of what comes before a rule that replaces every day.
  const first = selectors.findLastIndex((selector) => isForEveryDay(selector) && fold.replaces(selector.rule))
  for (const selector of selectors.slice(Math.max(first, 0))) {
    const { rule, nthBits } = selector
    const replaces = fold.replaces(rule)
    const isForHolidays = selector.holidays !== "ignored" && holidays.size > 0
    const needsHoliday = selector.holidays === "only"
    if (needsHoliday && !isForHolidays) continue
    for (const run of selector.dates) {
      const start = indexOf(selector, run.start)
      const end = indexOf(selector, run.end)
      // One weekday at a time, so that those which the rule is not for cost nothing.
      for (let inFirstWeek = start; inFirstWeek < Math.min(start + 7, end); inFirstWeek++) {
        const bits = nthBits[days[inFirstWeek]!.weekday - 1]!
        if (bits === 0 && !isForHolidays) continue
        for (let index = inFirstWeek; index < end; index += 7) {
          const fitsWeekday = (bits & days[index]!.nthBits) !== 0
          const isHoliday = isForHolidays && holidays.has(index)
          if (needsHoliday ? isHoliday && fitsWeekday : isHoliday || fitsWeekday)
            cells[index] = cellAfter(replaces ? blank : cells[index]!, rule, fold)
        }
      }
    }
  }
  return cells.map(({ value }) => value)
}
