/**
 * The exceptions that a form shows. In a record the later rule wins, and in a table the more specific key. Where those two
 * orders disagree, the form shows an exception only for the dates on which it counts.
 */
import { formatDate } from "../../calendar/dates.js"
import { type Interval, isYearly, type Opening, type Rule, runsOf, WEEK } from "../model/record.js"
import { makeDateMarks } from "../years/dateMarks.js"
import { datedRuns, yearlyRuns } from "../years/selectors.js"
import { monthDayAt } from "../years/yearTypes.js"
import { daysIn, TableOrder } from "./make.js"
import { isOrdinaryFor } from "./weekdays.js"

export interface Exception {
  readonly key: string
  readonly dates: Interval<string>
  readonly days: number
  readonly openings: ReadonlyArray<Opening>
  /** The index of its rule in the record. */
  readonly place: number
}

const exceptionOf = (dates: Interval<string>, openings: ReadonlyArray<Opening>, place: number): Exception => ({
  key: dates.from === dates.to ? dates.from : `${dates.from}/${dates.to}`,
  dates,
  days: daysIn(dates),
  openings,
  place
})

export const namesOnlyDates = (rule: Rule): boolean =>
  rule.dates.length > 0 &&
  rule.years.length + rule.weekdays.length + rule.nthWeekdays.length === 0 &&
  rule.holidays === "ignored"

/** A form shows the rules that name only dates, and replace the times of those. */
export const isShown = (rule: Rule): boolean => namesOnlyDates(rule) && !rule.adds

/** The exceptions that must come later, because they win in a table over one that overlaps them and has a later place. */
export const outOfOrder = (exceptions: ReadonlyArray<Exception>): Set<Exception> => {
  const marks = makeDateMarks(exceptions.map(({ dates }) => dates))
  const afterAll = exceptions.reduce((last, { place }) => Math.max(last, place), 0) + 1
  const found = new Set<Exception>()
  for (const exception of exceptions.toSorted(TableOrder)) {
    if (marks.highest(exception.dates) > exception.place) found.add(exception)
    marks.raise(exception.dates, found.has(exception) ? afterAll : exception.place)
  }
  return found
}

/** Cuts some exceptions down to the dates that no later one has. */
const cutDown = (exceptions: ReadonlyArray<Exception>, toCut: ReadonlySet<Exception>): Array<Exception> => {
  const marks = makeDateMarks(exceptions.map(({ dates }) => dates))
  exceptions.forEach(({ dates }, index) => marks.raise(dates, index + 1))
  const datesToCut = Array.from(toCut, ({ dates }) => dates)
  const daysWon = new Map(Array.from(toCut, (exception) => [exception, [] as Array<number>]))
  for (const [runs, write] of [
    [yearlyRuns(datesToCut), monthDayAt],
    [datedRuns(datesToCut), formatDate]
  ] as const) {
    for (const { start, end } of runs) {
      for (let day = start; day < end; day++) {
        const date = { from: write(day), to: write(day) }
        const winner = exceptions[marks.highest(date) - 1]!
        if (isYearly(winner.dates) === isYearly(date)) daysWon.get(winner)?.push(day)
      }
    }
  }
  return exceptions.flatMap((exception) => {
    if (!toCut.has(exception)) return [exception]
    const write = isYearly(exception.dates) ? monthDayAt : formatDate
    return runsOf(daysWon.get(exception)!).map(({ from, to }) =>
      exceptionOf({ from: write(from), to: write(to) }, exception.openings, exception.place)
    )
  })
}

/** The exceptions of some rules, by their keys. Of two with the same dates, the later counts. */
export const exceptionsOf = (rules: ReadonlyArray<Rule>): ReadonlyMap<string, Exception> => {
  // No rule counts once later ones have replaced all seven weekdays.
  const first = Math.min(...WEEK.map((day) => rules.findLastIndex((rule) => !rule.adds && isOrdinaryFor(rule, day))))
  const all = rules.flatMap((rule, place) =>
    place > first && isShown(rule) ? rule.dates.map((dates) => exceptionOf(dates, rule.openings, place)) : []
  )
  const toCut = outOfOrder(all)
  return new Map((toCut.size > 0 ? cutDown(all, toCut) : all).map((exception) => [exception.key, exception]))
}
