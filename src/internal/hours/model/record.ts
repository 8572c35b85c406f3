import type { Brand } from "effect/Brand"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import type { TimePeriod } from "../../values/timePeriod/record.js"

/** Minutes from the midnight at which a day starts. It starts on that day, and may end as late as 48:00. */
export interface Opening {
  readonly start: number
  readonly end: number
}

/** Both ends are included. */
export interface Interval<End> {
  readonly from: End
  readonly to: End
}

/** The days that a rule is for: those that fit every part that is not empty. */
export interface Days {
  readonly years: ReadonlyArray<Interval<number>>
  /** `YYYY-MM-DD`, or `MM-DD` for every year, which may go over New Year. */
  readonly dates: ReadonlyArray<Interval<string>>
  /** Monday is 1 and Sunday 7. A day fits if it is one of these or of `nthWeekdays`. */
  readonly weekdays: ReadonlyArray<number>
  /** `nth` counts from 1 at the start of the month, or from -1 at its end. */
  readonly nthWeekdays: ReadonlyArray<{ readonly weekday: number; readonly nth: number }>
  /** Whether holidays fit besides the weekdays (`also`), or nothing else does (`only`). */
  readonly holidays: "ignored" | "also" | "only"
}

export interface Rule extends Days {
  /** Whether the openings are added to a day's, and do not replace them. */
  readonly adds: boolean
  readonly openings: ReadonlyArray<Opening>
}

export interface OpeningHoursRecord {
  readonly _tag: "OpeningHours"
  readonly zone: string
  /** The openings of each day from Monday to Sunday, sorted and disjoint. */
  readonly week: ReadonlyArray<ReadonlyArray<Opening>>
  /** Applied in order, after `week`. */
  readonly rules: ReadonlyArray<Rule>
  /** `YYYY-MM-DD`, in order. Empty unless a rule is for holidays. */
  readonly holidays: ReadonlyArray<string>
  /** The years for which `holidays` is known. Without it, there are no other holidays. */
  readonly holidayYears?: Interval<number>
  /** Closed whatever the rules say. They are whole minutes, in order and apart. Absent if there are none. */
  readonly closures?: ReadonlyArray<TimePeriod>
}

/** All of a record but its week and rules. */
export type RecordBase = Pick<OpeningHoursRecord, "zone"> & {
  readonly [Key in "holidays" | "holidayYears" | "closures"]?: OpeningHoursRecord[Key] | undefined
}

/**
 * When something is open, in a zone: an ordinary week, and rules for other days. An opening belongs to the day on
 * which it starts, whatever the next day's rule says.
 *
 * @category models
 * @example
 * const hours: OpeningHours.OpeningHours = OpeningHours.parseUnsafe("Mo 18:00-01:00", { zone: "UTC" })
 * hours.week[0] // => [{ start: 18 * 60, end: 25 * 60 }]
 */
export interface OpeningHours extends OpeningHoursRecord, Brand<"OpeningHours"> {}

/** Hours without their zone. */
export type LocalHours = Pick<OpeningHoursRecord, "week" | "rules" | "holidays">

/** The years that OpenStreetMap's text can name. */
export const FIRST_YEAR = 1901
export const LAST_YEAR = 9999

/** The most that a record may hold: its rules, their years and dates, its holidays and its closures, counted together. */
export const MAX_RULES_AND_DATES = 1_000_000

export const WEEK: ReadonlyArray<number> = [1, 2, 3, 4, 5, 6, 7]

export const NTHS: ReadonlyArray<number> = [1, 2, 3, 4, 5, -1, -2, -3, -4, -5]

export const ALL_DAY: ReadonlyArray<Opening> = [{ start: 0, end: MINUTES_PER_DAY }]

export const EVERY_DAY: Days = { years: [], dates: [], weekdays: [], nthWeekdays: [], holidays: "ignored" }

/** The keys are written out, so that every rule has just these, in this order. */
export const ruleOf = (days: Days, adds: boolean, openings: ReadonlyArray<Opening>): Rule => ({
  years: days.years,
  dates: days.dates,
  weekdays: days.weekdays,
  nthWeekdays: days.nthWeekdays,
  holidays: days.holidays,
  adds,
  openings
})

export const isYearly = (dates: Interval<string>): boolean => dates.from.length === "MM-DD".length

export const isWeekly = (days: Days): boolean =>
  days.years.length + days.dates.length + days.nthWeekdays.length === 0 && days.holidays === "ignored"

export const isForHolidays = (days: Days): boolean => days.holidays !== "ignored"

export const weekdaysOf = (days: Days): ReadonlyArray<number> => (days.weekdays.length > 0 ? days.weekdays : WEEK)

/** Canonical records have their keys in one order. */
export const isSame = <A>(a: A, b: A): boolean => JSON.stringify(a) === JSON.stringify(b)

const areDisjoint = (openings: ReadonlyArray<Opening>): boolean => {
  for (let index = 1; index < openings.length; index++)
    if (openings[index]!.start <= openings[index - 1]!.end) return false
  return true
}

/** Like `mergeOpenings`, but returns the list itself if it is already sorted and disjoint. */
export const ensureMerged = (openings: ReadonlyArray<Opening>): ReadonlyArray<Opening> =>
  areDisjoint(openings) ? openings : mergeOpenings(openings)

/** A sorted copy, in which openings that overlap or touch are merged. */
export const mergeOpenings = (openings: ReadonlyArray<Opening>): Array<Opening> => {
  const result: Array<Opening> = []
  for (const { start, end } of areDisjoint(openings) ? openings : openings.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1)
    if (last && start <= last.end) result[result.length - 1] = { start: last.start, end: Math.max(last.end, end) }
    else result.push({ start, end })
  }
  return result
}

/** What is left of `openings` outside `gaps`. Both are sorted and disjoint. */
export const subtractOpenings = (openings: ReadonlyArray<Opening>, gaps: ReadonlyArray<Opening>): Array<Opening> => {
  const left: Array<Opening> = []
  let first = 0
  for (const opening of openings) {
    let { start } = opening
    while (first < gaps.length && gaps[first]!.end <= start) first++
    for (let index = first; index < gaps.length && gaps[index]!.start < opening.end; index++) {
      if (start < gaps[index]!.start) left.push({ start, end: gaps[index]!.start })
      start = gaps[index]!.end
    }
    if (start < opening.end) left.push({ start, end: opening.end })
  }
  return left
}

export const overlap = (a: ReadonlyArray<Opening>, b: ReadonlyArray<Opening>): boolean =>
  a.some((one) => b.some((other) => one.start < other.end && other.start < one.end))

export const shiftOpenings = (openings: ReadonlyArray<Opening>, minutes: number): Array<Opening> =>
  openings.map(({ start, end }) => ({ start: start + minutes, end: end + minutes }))

/** The minutes for which a day's openings run on into the next. */
export const minutesPastMidnight = (openings: ReadonlyArray<Opening>): number =>
  Math.max(0, (openings.at(-1)?.end ?? 0) - MINUTES_PER_DAY)

/** The openings of each weekday, and then of each rule. */
export const allOpenings = ({
  week,
  rules
}: Pick<OpeningHoursRecord, "week" | "rules">): Array<ReadonlyArray<Opening>> => [
  ...week,
  ...rules.map(({ openings }) => openings)
]

export const maxMinutesPastMidnight = (hours: Pick<OpeningHoursRecord, "week" | "rules">): number =>
  allOpenings(hours).reduce((longest, openings) => Math.max(longest, minutesPastMidnight(openings)), 0)

/** The items in groups with the same key, in the order in which the keys first come. */
export const groupedBy = <A>(items: Iterable<A>, keyOf: (item: A) => unknown): Array<[A, ...Array<A>]> => {
  const groups = new Map<string, [A, ...Array<A>]>()
  for (const item of items) {
    const key = JSON.stringify(keyOf(item))
    if (groups.has(key)) groups.get(key)!.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}

/** The week as one rule for each set of days with the same openings. */
export const weekRules = (week: OpeningHoursRecord["week"]): Array<Rule> =>
  groupedBy(
    WEEK.filter((weekday) => week[weekday - 1]!.length > 0),
    (weekday) => week[weekday - 1]
  ).map((weekdays) => ruleOf({ ...EVERY_DAY, weekdays }, false, week[weekdays[0] - 1]!))

/** The rule for one weekday of the ordinary week. */
export const weekdayRule = (weekday: number, openings: ReadonlyArray<Opening>): Rule =>
  ruleOf({ ...EVERY_DAY, weekdays: [weekday] }, false, openings)

/** Of rules for the same days, those that count: the last one that replaces, and any after it. */
export const fromLastReplacing = (rules: ReadonlyArray<Rule>): Array<Rule> => {
  const last = rules.findLastIndex(({ adds }) => !adds)
  return rules.slice(Math.max(0, last))
}

/** Seven rules for the week, closed days too, and then the others. So every day has a rule that replaces. */
export const everyRuleOf = ({ week, rules }: Pick<OpeningHoursRecord, "week" | "rules">): Array<Rule> => [
  ...WEEK.map((weekday) => weekdayRule(weekday, week[weekday - 1]!)),
  ...rules
]

/** Ascending numbers as runs without a gap. */
export const runsOf = (numbers: ReadonlyArray<number>): Array<Interval<number>> => {
  const runs: Array<{ from: number; to: number }> = []
  for (const number of numbers) {
    if (runs.at(-1)?.to === number - 1) runs.at(-1)!.to = number
    else runs.push({ from: number, to: number })
  }
  return runs
}
