/**
 * The rules to show to people. In the record a later rule wins, but a person takes the more specific line to win,
 * wherever it stands. So each rule is shown only for the days that no later, more general rule takes from it.
 */
import { countBefore } from "../../base/search.js"
import { constructHours } from "../model/construct.js"
import { commonDays, daysOutside, generalityOf, GeneralityOrder, splitHolidays } from "../rules/daySets.js"
import {
  type Days,
  EVERY_DAY,
  groupedBy,
  isSame,
  isWeekly,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  ruleOf,
  WEEK,
  weekdaysOf,
  weekRules
} from "../model/record.js"
import { forEachEra, erasOf } from "../years/eras.js"
import { valuesIn } from "../years/evaluate.js"

type Week = OpeningHours["week"]

const onWeekdays = (days: Days, weekdays: ReadonlyArray<number>): Array<Days> =>
  commonDays(days, { ...EVERY_DAY, weekdays })!

/** The rules that are not weekly, as the later weekly ones leave them. Those go into the week, which is shown first. */
const nonWeeklyRules = (rules: ReadonlyArray<Rule>, week: Week): Array<Rule> => {
  // For each weekday, what later weekly rules add to it; nothing if one of them replaces it.
  const added: Array<ReadonlyArray<Opening> | undefined> = WEEK.map(() => [])
  const firstOpen = rules.findIndex((rule) => !isWeekly(rule) && rule.openings.length > 0)
  const shown: Array<Rule> = []
  for (let index = rules.length - 1; index >= 0; index--) {
    const rule = rules[index]!
    const openingsOn = (weekday: number): ReadonlyArray<Opening> | undefined => {
      const more = added[weekday - 1]
      return more && (rule.adds ? rule.openings : mergeOpenings([...rule.openings, ...more]))
    }
    const needsOwnLine = (weekday: number): boolean =>
      openingsOn(weekday)!.length + week[weekday - 1]!.length > 0 || (firstOpen >= 0 && firstOpen < index)
    const named = rule.holidays === "also" || rule.nthWeekdays.length > 0 ? WEEK : weekdaysOf(rule)
    const isUntouched = named.every((weekday) => added[weekday - 1]?.length === 0)
    if (isUntouched && !isWeekly(rule)) shown.push(rule)
    for (const part of splitHolidays(rule)) {
      if (isUntouched || isWeekly(part)) continue
      const left = WEEK.filter((weekday) => openingsOn(weekday) && needsOwnLine(weekday))
      for (const weekdays of groupedBy(left, openingsOn).toReversed())
        shown.push(...onWeekdays(part, weekdays).map((days) => ruleOf(days, rule.adds, openingsOn(weekdays[0])!)))
    }
    for (const weekday of splitHolidays(rule).filter(isWeekly).flatMap(weekdaysOf))
      added[weekday - 1] =
        rule.adds && added[weekday - 1] ? mergeOpenings([...added[weekday - 1]!, ...rule.openings]) : undefined
  }
  return shown.reverse()
}

/** The rules whose lines a person would apply to a day, the latest first. */
interface Chain {
  readonly rule: number
  readonly rest: Chain | undefined
  /** The rank of the least general rule in the chain. */
  readonly lowestRank: number
  /** The latest rule in it that replaces. */
  readonly replacing: number | undefined
}

/** For each rule, the later ones that are at least as general, and change one of its days. */
const overriders = (rules: ReadonlyArray<Rule>, holidays: ReadonlyArray<string>): Array<Set<number>> => {
  const generalities = rules.map((rule) => generalityOf(splitHolidays(rule).at(-1)!))
  const sorted = generalities.toSorted(GeneralityOrder)
  // A rule's rank is the number of rules that are less general.
  const ranks = generalities.map((one) => countBefore(sorted, (other) => GeneralityOrder(other, one) < 0))
  const found = rules.map(() => new Set<number>())
  const linked = (rest: Chain | undefined, rule: number): Chain => ({
    rule,
    rest,
    lowestRank: Math.min(ranks[rule]!, rest?.lowestRank ?? Infinity),
    replacing: rules[rule]!.adds ? rest?.replacing : rule
  })
  const apply = (before: Chain | undefined, rule: number): Chain => {
    const overrides = (earlier: number): boolean => ranks[earlier]! <= ranks[rule]!
    if (rules[rule]!.adds) {
      if (before?.replacing !== undefined && overrides(before.replacing)) found[before.replacing]!.add(rule)
      return linked(before, rule)
    }
    const kept: Array<number> = []
    let rest = before
    for (; rest && rest.lowestRank <= ranks[rule]!; rest = rest.rest) {
      if (overrides(rest.rule)) found[rest.rule]!.add(rule)
      else kept.push(rest.rule)
    }
    return linked(kept.reduceRight(linked, rest), rule)
  }
  forEachEra(erasOf(rules, holidays), (year, yearTypes) =>
    valuesIn<Chain | undefined>(year, yearTypes, { start: undefined, replaces: () => false, apply })
  )
  return found
}

const nonWeeklyParts = (rule: Rule): Array<Rule> => splitHolidays(rule).filter((part) => !isWeekly(part))

/** A rule that is cut up further than this is left as it is, and the days that it loses get lines of their own. */
const MAX_CUTS = 8

/** Of lines that are the same, only the last says anything. */
const withoutRepeats = (lines: ReadonlyArray<Rule>): Array<Rule> =>
  groupedBy(lines.toReversed(), (line) => line)
    .map(([last]) => last)
    .reverse()

const withoutOverridden = (rules: ReadonlyArray<Rule>, holidays: ReadonlyArray<string>): Array<Rule> => {
  if (rules.length < 2) return [...rules]
  const lines = rules.map((rule) => [rule])
  overriders(rules, holidays).forEach((later, index) => {
    lines[index] = withoutRepeats(lines[index]!)
    for (const [cuts, other] of [...later].sort((a, b) => a - b).entries()) {
      for (const winner of nonWeeklyParts(rules[other]!)) {
        lines[index] = lines[index]!.flatMap((line) => {
          const openings = winner.adds ? mergeOpenings([...line.openings, ...winner.openings]) : winner.openings
          if (line.adds === winner.adds && isSame(openings, line.openings)) return [line]
          return nonWeeklyParts(line).flatMap((part) => {
            const common = commonDays(part, winner)
            if (common?.length === 0) return [part]
            const left = common && cuts < MAX_CUTS ? daysOutside(part, winner) : undefined
            if (left) {
              const raised = winner.adds ? common!.map((days) => ruleOf(days, part.adds, openings)) : []
              return [...left.map((days) => ruleOf(days, part.adds, part.openings)), ...raised]
            }
            // A line cannot say "except", so the days that both name get a line after the winner's.
            lines[other]!.push(...(common ?? []).map((days) => ruleOf(days, winner.adds, winner.openings)))
            return [part]
          })
        })
      }
    }
  })
  return withoutRepeats(lines.flat())
}

export const displayedRules = (hours: OpeningHours): Array<Rule> => {
  const weekly = hours.rules.flatMap(splitHolidays).filter(isWeekly)
  const { week } = constructHours(hours, [...weekRules(hours.week), ...weekly])
  const others = withoutOverridden(nonWeeklyRules(hours.rules, week), hours.holidays)
  // The weekdays of a line such as "Sun, Public holidays" are not shown twice.
  const inOthers = new Set(
    others.filter(({ adds }) => !adds).flatMap((rule) => splitHolidays(rule).filter(isWeekly).flatMap(weekdaysOf))
  )
  return [...weekRules(week.map((openings, index) => (inOthers.has(index + 1) ? [] : openings))), ...others]
}
