/**
 * In OpenStreetMap's grammar a later rule cuts off the night before its day, and leaves the night after. Where no one
 * hour parts all nights from all mornings, only this says the same to both: every range cut at midnight, and then each
 * night added whole, on just the days that have it.
 */
import { canonicalDays, hoursOf, type Place } from "../build.js"
import {
  allOpenings,
  type Days,
  EVERY_DAY,
  groupedBy,
  longestOverhang,
  MINUTES_PER_DAY,
  type Opening,
  type OpeningHours,
  overhangOf,
  type Rule,
  ruleOf,
  WEEK
} from "../record.js"
import { isNever, type Selector, selectorOf } from "../selecting.js"
import { daysWhere } from "./spellOut.js"

/** One rule for each weekday, and then the others. */
const sourcesOf = ({ week, rules }: Pick<OpeningHours, "week" | "rules">): Array<Rule> => [
  ...WEEK.map((weekday) => ruleOf({ ...EVERY_DAY, weekdays: [weekday] }, false, week[weekday - 1]!)),
  ...rules
]

/** For each rule, whether it is for a date and no later one replaces it there. */
const whereEachHolds = (sources: ReadonlyArray<Rule>): Array<Selector> => {
  const selectors = sources.map(selectorOf)
  return selectors.map(
    (isFor, index) => (date) =>
      isFor(date) && !selectors.some((other, later) => later > index && !sources[later]!.adds && other(date))
  )
}

const anyOf =
  (selectors: ReadonlyArray<Selector>): Selector =>
  (date) =>
    selectors.some((selector) => selector(date))

const endingAt = (openings: ReadonlyArray<Opening>, end: number): Array<Opening> =>
  openings.with(-1, { start: openings.at(-1)!.start, end })

export const cutAtMidnight = (openings: ReadonlyArray<Opening>): ReadonlyArray<Opening> =>
  overhangOf(openings) > 0 ? endingAt(openings, MINUTES_PER_DAY) : openings

/** Whether the hours need `nightRules`: a rule replaces, and some morning starts before some night has ended. */
export const hasTangledNights = (hours: OpeningHours): boolean => {
  const overhang = longestOverhang(hours)
  return hours.rules.some(({ adds }) => !adds) && allOpenings(hours).some(([first]) => first && first.start < overhang)
}

/** More rules than this do not fit in a text that can be read. */
const MAX_RULES_IN_TEXT = 100

/** A night on no day at all would not come back from the text, so the record does not keep it either. */
export const withoutUnusedNights = (hours: OpeningHours): OpeningHours => {
  if (hours.rules.length > MAX_RULES_IN_TEXT || !hasTangledNights(hours)) return hours
  const sources = sourcesOf(hours)
  const holds = whereEachHolds(sources)
  const isUnused = (rule: Rule, index: number): boolean =>
    overhangOf(rule.openings) > 0 && isNever(holds[index]!, hours)
  return hoursOf(
    hours,
    sources.map((rule, index) => (isUnused(rule, index) ? { ...rule, openings: cutAtMidnight(rule.openings) } : rule))
  )
}

/** The rules that add the nights to hours that have been cut at midnight. */
export const nightRules = (hours: OpeningHours): Array<Rule> => {
  const sources = sourcesOf(hours)
  const holds = whereEachHolds(sources)
  const nightly = [...sources.keys()].filter((index) => overhangOf(sources[index]!.openings) > 0)
  return groupedBy(nightly, (index) => sources[index]!.openings.at(-1)).flatMap((group) =>
    daysWhere(anyOf(group.map((index) => holds[index]!)), hours).map((days: Days) =>
      ruleOf(canonicalDays(days), true, sources[group[0]]!.openings.slice(-1))
    )
  )
}

/** The hours of rules as they were read, undoing `cutAtMidnight` and `nightRules` where that is how they came about. */
export const withNightsRejoined = (place: Place, rules: ReadonlyArray<Rule>): OpeningHours => {
  const hours = hoursOf(place, rules)
  const isNight = ({ adds, openings }: Rule): boolean => adds && openings.length === 1 && overhangOf(openings) > 0
  const firstNight = rules.findLastIndex((rule) => !isNight(rule)) + 1
  if (firstNight === rules.length) return hours
  const cut = hoursOf(place, rules.slice(0, firstNight))
  if (cut.rules.length === 0 || longestOverhang(cut) > 0) return hours

  const sources = sourcesOf(cut)
  const holds = whereEachHolds(sources)
  for (const group of groupedBy(rules.slice(firstNight), ({ openings }) => openings)) {
    const night = group[0].openings[0]!
    const hasNight = anyOf(group.map(selectorOf))
    const chosen = [...sources.keys()].filter((index) => {
      const last = sources[index]!.openings.at(-1)
      const holdsOn = holds[index]!
      return (
        last?.start === night.start &&
        last.end === MINUTES_PER_DAY &&
        !isNever(holdsOn, hours) &&
        isNever((date) => holdsOn(date) && !hasNight(date), hours)
      )
    })
    const isCovered = anyOf(chosen.map((index) => holds[index]!))
    if (chosen.length === 0 || !isNever((date) => hasNight(date) && !isCovered(date), hours)) return hours
    for (const index of chosen)
      sources[index] = { ...sources[index]!, openings: endingAt(sources[index]!.openings, night.end) }
  }
  return hoursOf(hours, sources)
}
