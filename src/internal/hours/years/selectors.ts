/** The days of a rule, taken apart by the years in which they come. */
import { countBefore } from "../../base/search.js"
import { civilDateOf, parseDate } from "../../calendar/dates.js"
import { type Days, type Interval, isYearly, mergeOpenings, WEEK } from "../model/record.js"
import { bitOfNth, DAYS_IN_LEAP_YEAR, leapIndexOf } from "./yearTypes.js"

/** From `start` up to, but without, `end`. */
export interface Run {
  readonly start: number
  readonly end: number
}

/** Some of the days of one rule: its dates of every year, or one range of its full dates. */
export interface Selector {
  /** The index of the rule. */
  readonly rule: number
  readonly years: Run
  /** Whether `dates` are epoch days. If not, they are indexes in a leap year. */
  readonly isDated: boolean
  readonly dates: ReadonlyArray<Run>
  /** For each weekday, the bits of the nths that fit. */
  readonly nthBits: ReadonlyArray<number>
  readonly holidays: Days["holidays"]
}

const ALL_YEARS: ReadonlyArray<Run> = [{ start: -Infinity, end: Infinity }]
export const WHOLE_YEAR: ReadonlyArray<Run> = [{ start: 0, end: DAYS_IN_LEAP_YEAR }]
export const EVERY_NTH = -1
const ANY_WEEKDAY: ReadonlyArray<number> = /* @__PURE__ */ Array(7).fill(EVERY_NTH)

export const nthBitsOf = ({ weekdays, nthWeekdays }: Days): ReadonlyArray<number> => {
  if (weekdays.length + nthWeekdays.length === 0) return ANY_WEEKDAY
  const bits: Array<number> = WEEK.map((weekday) => (weekdays.includes(weekday) ? EVERY_NTH : 0))
  for (const { weekday, nth } of nthWeekdays) bits[weekday - 1]! |= bitOfNth(nth)
  return bits
}

/** The yearly ones of `dates` as indexes in a leap year, in order and apart. */
export const yearlyRuns = (dates: ReadonlyArray<Interval<string>>): Array<Run> =>
  mergeOpenings(
    dates.filter(isYearly).flatMap(({ from, to }) => {
      const [start, end] = [leapIndexOf(from), leapIndexOf(to) + 1]
      return start < end
        ? [{ start, end }]
        : [
            { start, end: DAYS_IN_LEAP_YEAR },
            { start: 0, end }
          ]
    })
  )

/** The full ones of `dates` as epoch days, in order and apart. */
export const datedRuns = (dates: ReadonlyArray<Interval<string>>): Array<Run> =>
  mergeOpenings(
    dates.filter((one) => !isYearly(one)).map(({ from, to }) => ({ start: parseDate(from)!, end: parseDate(to)! + 1 }))
  )

export const yearRuns = (years: Days["years"]): ReadonlyArray<Run> =>
  years.length > 0 ? mergeOpenings(years.map(({ from, to }) => ({ start: from, end: to + 1 }))) : ALL_YEARS

/** The parts of `runs`, which are in order and apart, that lie within another run. */
export const runsWithin = (runs: ReadonlyArray<Run>, { start, end }: Run): Array<Run> =>
  runs
    .slice(
      countBefore(runs, (run) => run.end <= start),
      countBefore(runs, (run) => run.start < end)
    )
    .map((run) => ({ start: Math.max(run.start, start), end: Math.min(run.end, end) }))

export const yearsTouchedBy = (days: Run): Run => ({
  start: civilDateOf(days.start).year,
  end: civilDateOf(days.end - 1).year + 1
})

export const selectorsOf = (days: Days, rule: number): Array<Selector> => {
  const { holidays } = days
  const nthBits = nthBitsOf(days)
  const allowed = yearRuns(days.years)
  const selectors: Array<Selector> = []
  const yearly = days.dates.length > 0 ? yearlyRuns(days.dates) : WHOLE_YEAR
  if (yearly.length > 0)
    for (const years of allowed) selectors.push({ rule, years, isDated: false, dates: yearly, nthBits, holidays })
  for (const run of datedRuns(days.dates))
    for (const years of runsWithin(allowed, yearsTouchedBy(run)))
      selectors.push({ rule, years, isDated: true, dates: [run], nthBits, holidays })
  return selectors
}
