/** The dates that a rule selects, ignoring its weekdays, as a set that can be intersected and subtracted. */
import { isLeapYear, newYearOf, formatDate } from "../../calendar/dates.js"
import { type Days, FIRST_YEAR, type Interval, mergeOpenings, LAST_YEAR, subtractOpenings } from "../model/record.js"
import { DAYS_IN_LEAP_YEAR, LEAP_DAY, monthDayAt } from "./yearTypes.js"
import { datedRuns, type Run, runsWithin, WHOLE_YEAR, yearlyRuns, yearRuns, yearsTouchedBy } from "./selectors.js"

type Runs = ReadonlyArray<Run>

/** The ranges in each list are sorted and do not overlap. */
export interface DateSet {
  /** The years in which the dates of `yearly` belong to the set. */
  readonly years: Runs
  /** Dates without a year, such as Dec 25, as day numbers in a leap year. January 1 is 0. */
  readonly yearly: Runs
  /** Dates with a year, such as 2026 Dec 25, as days since 1970. */
  readonly dated: Runs
}

const common = (a: Runs, b: Runs): Array<Run> => {
  if (a.length > b.length) return common(b, a)
  const found: Array<Run> = []
  for (const run of a) for (const part of runsWithin(b, run)) found.push(part)
  return found
}

const outside = (a: Runs, b: Runs): Array<Run> => subtractOpenings(a, common(a, b))

const daysOfYears = (years: Runs): Array<Run> =>
  years.map(({ start, end }) => ({
    start: newYearOf(Math.max(start, FIRST_YEAR)),
    end: newYearOf(Math.min(end, LAST_YEAR + 1))
  }))

const dateSetCache = /* @__PURE__ */ new WeakMap<Days, DateSet>()

export const dateSetOf = (days: Days): DateSet => {
  let dateSet = dateSetCache.get(days)
  if (!dateSet) {
    const years = yearRuns(days.years)
    const yearly = days.dates.length > 0 ? yearlyRuns(days.dates) : WHOLE_YEAR
    dateSetCache.set(days, (dateSet = { years, yearly, dated: common(datedRuns(days.dates), daysOfYears(years)) }))
  }
  return dateSet
}

export const isEmpty = ({ years, yearly, dated }: DateSet): boolean =>
  dated.length === 0 && (years.length === 0 || yearly.length === 0)

const isWholeYear = ([first]: Runs): boolean => first?.start === 0 && first.end === DAYS_IN_LEAP_YEAR

/** The most years for which a date such as Dec 25 is expanded to 2026 Dec 25, 2027 Dec 25 and so on. */
const MAX_YEARS_WRITTEN_OUT = 10

/** The days of `dated` that fall on one of the set's yearly dates. Returns `undefined` if they span too many years. */
const amongYearly = (dated: Runs, { years, yearly }: DateSet, maxYears: number): Runs | undefined => {
  if (dated.length === 0 || yearly.length === 0) return []
  const found: Array<Run> = []
  for (const run of dated) {
    const touched = runsWithin(years, yearsTouchedBy(run))
    if (isWholeYear(yearly)) found.push(...common([run], daysOfYears(touched)))
    else {
      for (const { start, end } of touched) {
        if (end - start > maxYears) return undefined
        for (let year = start; year < end; year++) {
          const dayAt = (index: number): number =>
            newYearOf(year) + (index > LEAP_DAY && !isLeapYear(year) ? index - 1 : index)
          const inYear = yearly.map((dates) => ({ start: dayAt(dates.start), end: dayAt(dates.end) }))
          found.push(...runsWithin(inYear, run).filter((part) => part.start < part.end))
        }
      }
    }
  }
  return mergeOpenings(found)
}

/** The dates that are in both sets. Returns `undefined` if one `DateSet` cannot hold them. */
export const commonDates = (a: DateSet, b: DateSet, maxYears: number = MAX_YEARS_WRITTEN_OUT): DateSet | undefined => {
  const [ofA, ofB] = [amongYearly(a.dated, b, maxYears), amongYearly(b.dated, a, maxYears)]
  if (!ofA || !ofB) return undefined
  const dated = mergeOpenings([...common(a.dated, b.dated), ...ofA, ...ofB])
  return { years: common(a.years, b.years), yearly: common(a.yearly, b.yearly), dated }
}

/** The dates of `a` that are not in `b`. Returns `undefined` if one `DateSet` cannot hold them. */
export const datesOutside = (a: DateSet, b: DateSet, maxYears: number = MAX_YEARS_WRITTEN_OUT): DateSet | undefined => {
  const taken = amongYearly(a.dated, b, maxYears)
  if (!taken) return undefined
  const dated = outside(outside(a.dated, b.dated), taken)
  const [otherYears, otherDates] = [outside(a.years, b.years), outside(a.yearly, b.yearly)]
  if (a.yearly.length === 0 || otherYears.length + otherDates.length === 0) return { years: a.years, yearly: [], dated }
  if (b.dated.length > 0) return undefined
  if (otherYears.length === 0) return { years: a.years, yearly: otherDates, dated }
  const staysWritable = otherYears.every(({ start, end }) => Number.isFinite(start + end)) && dated.length === 0
  return otherDates.length === 0 && staysWritable ? { years: otherYears, yearly: a.yearly, dated } : undefined
}

const intervalsOf = <End>(runs: Runs, write: (number: number) => End): Array<Interval<End>> =>
  runs.map(({ start, end }) => ({ from: write(start), to: write(end - 1) }))

/** The `years` and `dates` for up to two rules: one for the set's dates without a year, and one for those with a year. */
export const asRuleDates = ({ years, yearly, dated }: DateSet): Array<Pick<Days, "years" | "dates">> => {
  const parts: Array<Pick<Days, "years" | "dates">> = []
  if (years.length > 0 && yearly.length > 0) {
    parts.push({
      years: Number.isFinite(years[0]!.start) ? intervalsOf(years, (year) => year) : [],
      dates: isWholeYear(yearly) ? [] : intervalsOf(yearly, monthDayAt)
    })
  }
  if (dated.length > 0) parts.push({ years: [], dates: intervalsOf(dated, formatDate) })
  return parts
}
