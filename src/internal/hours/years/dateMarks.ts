/** A number for each date, to find out which of many ranges of dates overlap without comparing each pair. */
import { makeRangeMax } from "../../base/rangeMax.js"
import { type Interval, isYearly } from "../model/record.js"
import { datedRuns, type Run, yearlyRuns } from "./selectors.js"
import { DAYS_IN_LEAP_YEAR } from "./yearTypes.js"

type Dates = Interval<string>

export interface DateMarks {
  /** Raises the mark of each of the dates to at least `mark`, which is positive. */
  readonly raise: (dates: Dates, mark: number) => void
  /** The highest mark, or 0. Full dates also have the marks of their days in every year, but not the other way round. */
  readonly highest: (dates: Dates) => number
}

/** The days of the year that a range touches, as `MM-DD`. */
export const inEveryYear = (dates: Dates): Dates => {
  if (isYearly(dates)) return dates
  const [from, to] = [dates.from.slice(5), dates.to.slice(5)]
  const newYears = Number(dates.to.slice(0, 4)) - Number(dates.from.slice(0, 4))
  return newYears === 0 || (newYears === 1 && to < from) ? { from, to } : { from: "01-01", to: "12-31" }
}

/** It takes only dates from the first to the last of `all`. */
export const makeDateMarks = (all: ReadonlyArray<Dates>): DateMarks => {
  const runs = datedRuns(all)
  const first = runs[0]?.start ?? 0
  const [yearly, dated] = [makeRangeMax(DAYS_IN_LEAP_YEAR), makeRangeMax((runs.at(-1)?.end ?? 0) - first)]
  const fromFirst = (dates: Dates): Array<Run> =>
    datedRuns([dates]).map(({ start, end }) => ({ start: start - first, end: end - first }))
  return {
    raise: (dates, mark) => {
      for (const { start, end } of yearlyRuns([dates])) yearly.raise(start, end, mark)
      for (const { start, end } of fromFirst(dates)) dated.raise(start, end, mark)
    },
    highest: (dates) =>
      Math.max(
        ...yearlyRuns([inEveryYear(dates)]).map(({ start, end }) => yearly.highest(start, end)),
        ...fromFirst(dates).map(({ start, end }) => dated.highest(start, end))
      )
  }
}
