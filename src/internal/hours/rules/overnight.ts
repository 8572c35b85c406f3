/**
 * Printing overnight openings so that every parser of OpenStreetMap's grammar gets the same meaning, and parsing that back.
 *
 * Here an opening belongs to the day on which it starts. In that grammar, a later rule takes over its days from midnight
 * to midnight. So `Th 18:00-03:00; Jan 01 01:00-05:00` loses the hours after midnight when 1 January is a Friday, and
 * keeps them when it is a Thursday.
 *
 * `print/format.ts` normally avoids that by closing a day only from the hour at which all overnight openings have ended.
 * That fails if some day opens earlier, as 01:00 is before 03:00. Then there is an *overnight conflict*, and the hours
 * are printed in two steps: all rules cut at midnight, and then each overnight opening added whole, on just its days.
 */
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { canonicalDays, constructHours } from "../model/construct.js"
import {
  allOpenings,
  everyRuleOf,
  groupedBy,
  maxMinutesPastMidnight,
  minutesPastMidnight,
  type Opening,
  type OpeningHours,
  type RecordBase,
  type Rule,
  ruleOf
} from "../model/record.js"
import { forEachEra, erasOf } from "../years/eras.js"
import { valuesIn } from "../years/evaluate.js"
import { daysOfGroups } from "./explicitDays.js"

/** A set of rules, with a bit for each index. */
type RuleSet = bigint

const setOf = (indexes: ReadonlyArray<number>): RuleSet => indexes.reduce((set, at) => set | (1n << BigInt(at)), 0n)

/** Each set of rules that is in force together on some day: one that replaces, and those that add to it. */
const setsInForce = (rules: ReadonlyArray<Rule>, holidays: ReadonlyArray<string>, watched: RuleSet): Array<RuleSet> => {
  const bits = rules.map((_, index) => setOf([index]) & watched)
  const reducer = {
    start: 0n,
    replaces: (rule: number) => !rules[rule]!.adds,
    apply: (before: RuleSet, rule: number) => before | bits[rule]!
  }
  const sets = new Set<RuleSet>()
  forEachEra(erasOf(rules, holidays), (year, yearTypes) => {
    for (const set of valuesIn(year, yearTypes, reducer)) sets.add(set)
  })
  return [...sets]
}

const indexesWhere = (rules: ReadonlyArray<Rule>, fits: (rule: Rule) => boolean): Array<number> =>
  [...rules.keys()].filter((index) => fits(rules[index]!))

const hasOvernight = ({ openings }: Rule): boolean => minutesPastMidnight(openings) > 0

const endingAt = (openings: ReadonlyArray<Opening>, end: number): Array<Opening> =>
  openings.with(-1, { start: openings.at(-1)!.start, end })

export const cutAtMidnight = (openings: ReadonlyArray<Opening>): ReadonlyArray<Opening> =>
  minutesPastMidnight(openings) > 0 ? endingAt(openings, MINUTES_PER_DAY) : openings

/** Whether some rule replaces, and some day opens before some overnight opening has ended. */
export const hasOvernightConflict = (hours: OpeningHours): boolean => {
  const pastMidnight = maxMinutesPastMidnight(hours)
  return (
    hours.rules.some(({ adds }) => !adds) && allOpenings(hours).some(([first]) => first && first.start < pastMidnight)
  )
}

/** The second step of writing: the rules that add the overnight openings to hours that have been cut at midnight. */
export const overnightRules = (hours: OpeningHours): Array<Rule> => {
  const rules = everyRuleOf(hours)
  const overnightOf = (index: number): Opening => rules[index]!.openings.at(-1)!
  const groups = groupedBy(indexesWhere(rules, hasOvernight), overnightOf)
  return daysOfGroups(rules, hours.holidays, groups).flatMap((list, group) =>
    list.map((days) => ruleOf(canonicalDays(days), true, [overnightOf(groups[group]![0])]))
  )
}

/** More rules than this do not fit in a text that can be read. */
export const MAX_RULES_IN_TEXT = 100

/** An overnight opening that is on no day at all would not come back from the text, so the record does not keep it either. */
export const withoutUnusedOvernights = (hours: OpeningHours): OpeningHours => {
  if (hours.rules.length > MAX_RULES_IN_TEXT || !hasOvernightConflict(hours)) return hours
  const rules = everyRuleOf(hours)
  const used = setsInForce(rules, hours.holidays, setOf(indexesWhere(rules, hasOvernight))).reduce((a, b) => a | b)
  return constructHours(
    hours,
    rules.map((rule, index) => (used & setOf([index]) ? rule : { ...rule, openings: cutAtMidnight(rule.openings) }))
  )
}

/**
 * The hours of rules as they were read. If those are in the two steps that are printed for an overnight conflict, each overnight opening
 * goes back to the rules that it was cut from, so that reading what was written gives the same record.
 */
export const withOvernightsRejoined = (place: RecordBase, written: ReadonlyArray<Rule>): OpeningHours => {
  const hours = constructHours(place, written)
  const firstOvernight =
    written.findLastIndex((rule) => !(rule.adds && rule.openings.length === 1 && hasOvernight(rule))) + 1
  if (firstOvernight === written.length) return hours
  const cut = constructHours(place, written.slice(0, firstOvernight))
  if (cut.rules.length === 0 || maxMinutesPastMidnight(cut) > 0) return hours

  const restored = everyRuleOf(cut)
  const all = [...restored, ...written.slice(firstOvernight)]
  const endsAtMidnight = ({ openings }: Rule): boolean => openings.at(-1)?.end === MINUTES_PER_DAY
  const [cutOnes, overnights] = [indexesWhere(restored, endsAtMidnight), indexesWhere(all, hasOvernight)]
  const sets = setsInForce(all, hours.holidays, setOf([...cutOnes, ...overnights]))
  const unionOf = (some: ReadonlyArray<RuleSet>): RuleSet => some.reduce((a, b) => a | b, 0n)

  for (const group of groupedBy(overnights, (index) => all[index]!.openings)) {
    const overnight = all[group[0]]!.openings[0]!
    const adders = setOf(group)
    const withOvernight = sets.filter((set) => set & adders)
    // It was cut from the rules that end as it starts, and are in force on its days and on no others.
    const onlyWithOvernight = unionOf(withOvernight) & ~unionOf(sets.filter((set) => !(set & adders)))
    const owners = cutOnes.filter((index) => {
      const last = restored[index]!.openings.at(-1)!
      return last.start === overnight.start && last.end === MINUTES_PER_DAY && onlyWithOvernight & setOf([index])
    })
    const owned = setOf(owners)
    if (owners.length === 0 || !withOvernight.every((set) => set & owned)) return hours
    for (const index of owners)
      restored[index] = { ...restored[index]!, openings: endingAt(restored[index]!.openings, overnight.end) }
  }
  return constructHours(hours, restored)
}
