/** The days on which some rules are in force, as plain years, dates and weekdays, since the grammar has no "not". */
import { yearTypeOf } from "../../calendar/dates.js"
import {
  type Days,
  EVERY_DAY,
  FIRST_YEAR,
  groupedBy,
  type Interval,
  LAST_YEAR,
  type Rule,
  runsOf,
  WEEK
} from "../model/record.js"
import { erasOf, type YearRules, yearsOf } from "../years/eras.js"
import {
  DAYS_IN_LEAP_YEAR,
  daysOfYearType,
  ALL_YEAR_TYPES,
  isLeapYearType,
  LEAP_DAY,
  leapIndexIn,
  monthDayAt,
  nthFromEnd
} from "../years/yearTypes.js"
import { type RuleReducer, evaluateYear, evaluateYearTypes } from "../years/evaluate.js"

/**
 * The dates that count when they fall on one weekday: a character for each date of a leap year. Counted from its end,
 * February's weekdays differ between common and leap years, so each character is the sum of two flags.
 */
type Pattern = string

const IN_COMMON_YEAR = 1
const IN_LEAP_YEAR = 2
const ALWAYS = IN_COMMON_YEAR | IN_LEAP_YEAR

const FIRST_OF_FEBRUARY = 31

/** The number of a group of rules and of a weekday, as one key. */
type GroupWeekdayKey = number

const groupWeekdayKey = (group: number, weekday: number): GroupWeekdayKey => group * 7 + weekday - 1

const daysOfPattern = (pattern: Pattern, years: Days["years"], weekday: number): Array<Days> => {
  const always: Array<number> = []
  const inFebruary: Array<Days> = []
  for (let date = 0; date < DAYS_IN_LEAP_YEAR; date++) {
    const flags = pattern.charCodeAt(date)
    if (flags === ALWAYS) always.push(date)
    else if (flags !== 0) {
      const nth = nthFromEnd(date - FIRST_OF_FEBRUARY + 1, flags === IN_LEAP_YEAR ? 29 : 28)
      const dates = [{ from: monthDayAt(date), to: monthDayAt(date) }]
      inFebruary.push({ ...EVERY_DAY, years, dates, nthWeekdays: [{ weekday, nth }] })
    }
  }
  if (always.length === 0) return inFebruary
  const runs = always.length < DAYS_IN_LEAP_YEAR ? runsOf(always) : []
  const dates = runs.map(({ from, to }) => ({ from: monthDayAt(from), to: monthDayAt(to) }))
  return [{ ...EVERY_DAY, years, dates, weekdays: [weekday] }, ...inFebruary]
}

type Flags = Map<GroupWeekdayKey, Uint8Array>

/** Sets the flags of the days in one year type. `groupsOn` has the groups that are in force on each. */
const mark = (
  flags: Flags,
  groupsOn: ReadonlyArray<ReadonlyArray<number>>,
  yearType: number,
  isOneYear: boolean
): void =>
  daysOfYearType(yearType).forEach(({ weekday }, index) => {
    const date = leapIndexIn(yearType, index)
    const mayDiffer = !isOneYear && date >= FIRST_OF_FEBRUARY && date < LEAP_DAY
    for (const group of groupsOn[index]!) {
      let dates = flags.get(groupWeekdayKey(group, weekday))
      if (!dates) flags.set(groupWeekdayKey(group, weekday), (dates = new Uint8Array(DAYS_IN_LEAP_YEAR)))
      dates[date]! |= mayDiffer ? (isLeapYearType(yearType) ? IN_LEAP_YEAR : IN_COMMON_YEAR) : ALWAYS
    }
  })

const patternsOf = (flags: Flags): Map<GroupWeekdayKey, Pattern> => {
  const patterns = new Map<GroupWeekdayKey, Pattern>()
  for (const [groupKey, dates] of flags) patterns.set(groupKey, Reflect.apply(String.fromCharCode, undefined, dates))
  return patterns
}

/** In a single year each date falls on one weekday. Reuse the previous era's flags for the other six, so that the eras can merge. */
const carriedOverFlags = (yearType: number, before: Flags): Flags => {
  const days = daysOfYearType(yearType)
  const flags: Flags = new Map()
  for (const [groupKey, dates] of before) {
    const kept = dates.slice()
    const first = days.findIndex(({ weekday }) => weekday === (groupKey % 7) + 1)
    for (let index = first; index < days.length; index += 7) kept[leapIndexIn(yearType, index)] = 0
    if (kept.some(Boolean)) flags.set(groupKey, kept)
  }
  return flags
}

/** For each group of rules, given by their indexes, the days on which one of them is in force. */
export const daysOfGroups = (
  rules: ReadonlyArray<Rule>,
  holidays: ReadonlyArray<string>,
  groups: ReadonlyArray<ReadonlyArray<number>>
): Array<Array<Days>> => {
  const groupOf = new Map(groups.flatMap((members, group) => members.map((rule) => [rule, group] as const)))
  const reducer: RuleReducer<ReadonlyArray<number>> = {
    start: [],
    replaces: (rule) => !rules[rule]!.adds,
    apply: (before, rule) => {
      const group = groupOf.get(rule)
      return group === undefined || before.includes(group) ? before : [...before, group]
    }
  }
  const eras = erasOf(rules, holidays)
  const known = new WeakMap<YearRules, readonly [Flags, Map<GroupWeekdayKey, Pattern>]>()
  const ofManyYears = (year: YearRules): readonly [Flags, Map<GroupWeekdayKey, Pattern>] => {
    if (!known.has(year)) {
      const flags: Flags = new Map()
      evaluateYearTypes(year, ALL_YEAR_TYPES, reducer).forEach((days, yearType) => mark(flags, days, yearType, false))
      known.set(year, [flags, patternsOf(flags)])
    }
    return known.get(year)!
  }

  const yearsByPattern = new Map<GroupWeekdayKey, Map<Pattern, Array<Interval<number>>>>()
  let flags: Flags = new Map()
  let patterns: Map<GroupWeekdayKey, Pattern>
  for (const era of eras.starts.keys()) {
    const { start, end } = yearsOf(eras, era)
    if (end <= start) continue
    if (end - start > 1) [flags, patterns] = ofManyYears(eras.rulesIn(era))
    else {
      const yearType = yearTypeOf(start)
      flags = carriedOverFlags(yearType, flags)
      mark(flags, evaluateYear(eras.rulesIn(era), yearType, reducer), yearType, true)
      patterns = patternsOf(flags)
    }
    for (const [groupKey, pattern] of patterns) {
      const byPattern = yearsByPattern.get(groupKey) ?? new Map<Pattern, Array<Interval<number>>>()
      const years = byPattern.get(pattern) ?? []
      const from = years.at(-1)?.to === start - 1 ? years.pop()!.from : start
      years.push({ from, to: end - 1 })
      yearsByPattern.set(groupKey, byPattern.set(pattern, years))
    }
  }

  const isAllYears = ([first]: Days["years"]): boolean => first?.from === FIRST_YEAR && first.to === LAST_YEAR
  return groups.map((_, group) => {
    const ofEachWeekday = WEEK.flatMap((weekday) =>
      [...(yearsByPattern.get(groupWeekdayKey(group, weekday)) ?? [])].flatMap(([pattern, years]) =>
        daysOfPattern(pattern, isAllYears(years) ? [] : years, weekday)
      )
    )
    return groupedBy(ofEachWeekday, (days) => ({ ...days, weekdays: [] })).map((same) => ({
      ...same[0],
      weekdays: same.flatMap(({ weekdays }) => weekdays)
    }))
  })
}
