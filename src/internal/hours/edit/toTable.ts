/** Hours as the table that `make` takes, for a form. */
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { DAY_NAMES, type DayName, yearTypeOf, newYearOf, parseWholeDate, formatDate } from "../../calendar/dates.js"
import { zoneNamed } from "../../calendar/zones.js"
import { formatOpening } from "../../text/minutes.js"
import { decodeHours, sizeOf, zoneOfHours } from "../model/validate.js"
import { splitHolidays } from "../rules/daySets.js"
import {
  everyRuleOf,
  ensureMerged,
  isWeekly,
  isYearly,
  type Opening,
  type OpeningHours,
  type Rule,
  weekdaysOf
} from "../model/record.js"
import { type Eras, erasOf, yearsOf } from "../years/eras.js"
import {
  DAYS_IN_LEAP_YEAR,
  daysOfYearType,
  ALL_YEAR_TYPES,
  isLeapYearType,
  LEAP_DAY,
  monthDayAt
} from "../years/yearTypes.js"
import { type RuleReducer, evaluateYear, evaluateYearTypes } from "../years/evaluate.js"
import { withClosuresAsRules } from "./closuresAsRules.js"

/**
 * A `Table` as `toTable` and `toForm` return it: it has every weekday, and all its ranges are text.
 *
 * @category models
 * @example
 * const table: OpeningHours.TextTable = yield* OpeningHours.toTable(OpeningHours.parseUnsafe("Mo 9-17", { zone: "UTC" }))
 * Array.of(table.week.monday, table.week.tuesday) // => [["09:00-17:00"], []]
 */
export interface TextTable {
  readonly zone: string
  readonly week: { readonly [Day in DayName]: ReadonlyArray<string> }
  readonly exceptions: { readonly [date: string]: ReadonlyArray<string> }
}

/** What the rules make of a day. */
interface Day {
  readonly openings: ReadonlyArray<Opening>
  /** The openings, with commas between them. */
  readonly text: string
  /** Whether a rule for dates of every year has had a say in it. */
  readonly isYearly: boolean
  /** Whether a rule for some years, for full dates or for holidays has. */
  readonly isDated: boolean
}

const CLOSED: Day = { openings: [], text: "", isYearly: false, isDated: false }

const isDated = ({ years, dates, holidays }: Rule): boolean =>
  years.length > 0 || holidays === "only" || !dates.every(isYearly)

/** A rule in parts, each of which is dated for all its days or for none. */
const uniformPartsOf = (rule: Rule): Array<Rule> =>
  splitHolidays(rule).flatMap((part) => {
    const yearTypes = [part.dates.filter(isYearly), part.dates.filter((dates) => !isYearly(dates))]
    return yearTypes.every((dates) => dates.length > 0) ? yearTypes.map((dates) => ({ ...part, dates })) : [part]
  })

/** Rules that add to the same days cost rules times days to write out. Real records need a small part of this. */
const MAX_ADDING_WORK = 500_000
const ADDING_WORK_PER_ENTRY = 20

interface DayReducer extends RuleReducer<Day> {
  /** Once this is true, the days are no longer right. */
  readonly isExhausted: () => boolean
}

const reducerOf = (rules: ReadonlyArray<Rule>, size: number): DayReducer => {
  const areDated = rules.map(isDated)
  let workLeft = MAX_ADDING_WORK + ADDING_WORK_PER_ENTRY * size
  return {
    start: CLOSED,
    isExhausted: () => workLeft < 0,
    replaces: (index) => !rules[index]!.adds,
    apply: (before, index) => {
      if (rules[index]!.adds && (workLeft -= 1 + before.openings.length) < 0) return before
      const openings = ensureMerged(before.openings.concat(rules[index]!.openings))
      return {
        openings,
        text: openings.map(formatOpening).join(),
        isYearly: before.isYearly || rules[index]!.dates.length > 0,
        isDated: before.isDated || areDated[index]!
      }
    }
  }
}

/** The text of each weekday, on a day for which there is no other rule. */
const ordinaryWeek = (rules: ReadonlyArray<Rule>, reducer: RuleReducer<Day>): Array<string> => {
  const week = DAY_NAMES.map(() => CLOSED)
  rules.forEach((rule, index) => {
    if (!isWeekly({ ...rule, nthWeekdays: rule.weekdays.length > 0 ? [] : rule.nthWeekdays })) return
    for (const weekday of weekdaysOf(rule))
      week[weekday - 1] = reducer.apply(rule.adds ? week[weekday - 1]! : CLOSED, index)
  })
  return week.map(({ text }) => text)
}

/** Days in a row with the same text. They are epoch days, or indexes in a leap year. */
interface DateRun {
  first: number
  last: number
  readonly text: string
}

/** Adds a day to the last stay or to a new one. What was written as two dates, `isWrittenStart`, stays two. */
const extend = (dateRuns: Array<DateRun>, day: number, text: string, isWrittenStart: boolean): void => {
  const dateRun = dateRuns.at(-1)
  if (dateRun?.last === day - 1 && dateRun.text === text && !isWrittenStart) dateRun.last = day
  else dateRuns.push({ first: day, last: day, text })
}

const yearlyDateRuns = (
  eras: Eras,
  reducer: RuleReducer<Day>,
  week: ReadonlyArray<string>,
  starts: ReadonlySet<string>
): Array<DateRun> | string => {
  // In the years before any that a rule can name, only the rules for every year apply.
  const years = evaluateYearTypes(eras.rulesIn(0), ALL_YEAR_TYPES, reducer)
  const dateRuns: Array<DateRun> = []
  for (let date = 0; date < DAYS_IN_LEAP_YEAR; date++) {
    const cases = years.flatMap((days, yearType) => {
      if (date === LEAP_DAY && !isLeapYearType(yearType)) return []
      const index = date > LEAP_DAY && !isLeapYearType(yearType) ? date - 1 : date
      return [{ ...days[index]!, ordinary: week[daysOfYearType(yearType)[index]!.weekday - 1] }]
    })
    const isAlwaysSame = cases.every(({ text }) => text === cases[0]!.text)
    const isOrdinary = cases.every(({ text, ordinary }) => text === ordinary)
    if (!isAlwaysSame && !isOrdinary) return monthDayAt(date)
    if (isAlwaysSame && (!isOrdinary || cases.some((day) => day.isYearly)))
      extend(dateRuns, date, cases[0]!.text, starts.has(monthDayAt(date)))
  }
  const [first, last] = [dateRuns[0], dateRuns.at(-1)]
  const goesOverNewYear =
    first !== last && first?.first === 0 && last?.last === DAYS_IN_LEAP_YEAR - 1 && first.text === last.text
  if (goesOverNewYear && !starts.has("01-01")) last.last = dateRuns.shift()!.last
  return dateRuns
}

/** Weekdays within a range of years are written out date by date. A form has no use for more of those than this. */
const MAX_ADDED_DATES = 10_000

const fullDateRuns = (
  eras: Eras,
  reducer: DayReducer,
  starts: ReadonlySet<string>,
  most: number
): Array<DateRun> | undefined => {
  const startDays = new Set([...starts].map(parseWholeDate))
  const dateRuns: Array<DateRun> = []
  for (const era of eras.starts.keys()) {
    const evaluatedYears: Array<Array<Day>> = []
    const { start, end } = yearsOf(eras, era)
    for (let year = start; year < end; year++) {
      const yearType = yearTypeOf(year)
      const newYear = newYearOf(year)
      const days = (evaluatedYears[yearType] ??= onlyIfDated(evaluateYear(eras.rulesIn(era), yearType, reducer)))
      days.forEach(
        (day, index) => day.isDated && extend(dateRuns, newYear + index, day.text, startDays.has(newYear + index))
      )
      if (dateRuns.length > most || reducer.isExhausted()) return undefined
    }
  }
  return dateRuns
}

const onlyIfDated = (days: Array<Day>): Array<Day> => (days.some((day) => day.isDated) ? days : [])

const rangesOf = (text: string): Array<string> => (text === "" ? [] : text.split(","))

const entriesOf = (dateRuns: ReadonlyArray<DateRun>, write: (day: number) => string): Array<[string, Array<string>]> =>
  dateRuns.map(({ first, last, text }) => [
    first === last ? write(first) : `${write(first)}/${write(last)}`,
    rangesOf(text)
  ])

/** A stored record may name its zone by an abbreviation that `make` refuses. */
export const zoneForTable = (hours: OpeningHours): string =>
  isError(zoneNamed(hours.zone)) ? zoneOfHours(hours).id : hours.zone

export const encodeTable = (record: OpeningHours): TextTable | InvalidTimeError | TimeZoneError => {
  const decoded = decodeHours(record)
  if (isError(decoded)) return decoded
  const hours = withClosuresAsRules(decoded)
  const rules = everyRuleOf(hours).flatMap(uniformPartsOf)
  const reducer = reducerOf(rules, sizeOf(hours))
  const eras = erasOf(rules, hours.holidays)
  const week = ordinaryWeek(rules, reducer)
  const starts = new Set([...rules.flatMap(({ dates }) => dates.map(({ from }) => from)), ...hours.holidays])

  const yearly = yearlyDateRuns(eras, reducer, week, starts)
  const dated = typeof yearly === "string" ? [] : fullDateRuns(eras, reducer, starts, 2 * starts.size + MAX_ADDED_DATES)
  if (reducer.isExhausted())
    return invalid("hours", record, "fewer rules that add times to the same dates: these are too many to write out")
  if (typeof yearly === "string")
    return invalid(
      "hours",
      record,
      `no date whose hours depend on its weekday, as those of ${yearly} do: a table cannot hold that`
    )
  if (!dated)
    return invalid(
      "hours",
      record,
      "no rule for certain years that takes over 10,000 dates to write out: a table cannot hold that"
    )
  return {
    zone: zoneForTable(hours),
    week: Object.fromEntries(DAY_NAMES.map((name, index) => [name, rangesOf(week[index]!)])) as Record<
      DayName,
      Array<string>
    >,
    exceptions: Object.fromEntries([...entriesOf(yearly, monthDayAt), ...entriesOf(dated, formatDate)])
  }
}
