/** Lists of periods as sets of instants. Each result is in order and apart, and has no empty period. */
import { compareInstants, earlier, isBefore, later } from "../instant/record.js"
import type { TimePeriod } from "./record.js"

type Periods = ReadonlyArray<TimePeriod>

export const merged = (periods: Periods): Array<TimePeriod> => {
  const filled = periods.filter(({ start, end }) => isBefore(start, end))
  const result: Array<TimePeriod> = []
  for (const period of filled.sort((a, b) => compareInstants(a.start, b.start))) {
    const last = result.at(-1)
    if (!last || isBefore(last.end, period.start)) result.push(period)
    else result[result.length - 1] = { start: last.start, end: later(last.end, period.end) }
  }
  return result
}

/** Both lists have been merged. */
export const inBoth = (a: Periods, b: Periods): Array<TimePeriod> => {
  const result: Array<TimePeriod> = []
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const start = later(a[inA]!.start, b[inB]!.start)
    const end = earlier(a[inA]!.end, b[inB]!.end)
    if (isBefore(start, end)) result.push({ start, end })
    if (isBefore(a[inA]!.end, b[inB]!.end)) inA++
    else inB++
  }
  return result
}

/** Both lists have been merged. */
export const outside = (periods: Periods, gaps: Periods): Array<TimePeriod> => {
  if (periods.length === 0) return []
  const starts = [periods[0]!.start, ...gaps.map(({ end }) => end)]
  const betweenGaps = starts.map((start, index) => ({ start, end: gaps[index]?.start ?? periods.at(-1)!.end }))
  return inBoth(periods, betweenGaps)
}

/** The instants that lie in at least `count` of the periods. */
export const coveredAtLeast = (count: number, periods: Periods): Array<TimePeriod> => {
  const starts = periods.map(({ start }) => start).sort(compareInstants)
  const ends = periods.map(({ end }) => end).sort(compareInstants)
  // From the nth start until `count` fewer have ended, enough of them are under way.
  return merged(starts.slice(count - 1).map((start, index) => ({ start, end: ends[index]! })))
}
