/** The second step of reading: rules to which the grammar gives a meaning that their writer hardly had. */
import {
  generalityOf,
  GeneralityOrder,
  hasAllDatesOf,
  hasAllWeekdaysOf,
  mayMeet,
  shareAWeekday,
  splitHolidays
} from "../rules/daySets.js"
import {
  ALL_DAY,
  type Days,
  EVERY_DAY,
  isSame,
  isWeekly,
  mergeOpenings,
  MINUTES_PER_DAY,
  type Opening,
  overlap,
  weekdaysOf
} from "../model/record.js"
import type { WrittenRule } from "./tokens.js"

export type Ambiguity = readonly [at: number, expected: string]

const hasNoTimes = ({ ranges, word }: WrittenRule): boolean => ranges.length === 0 && word !== "closed"

export const closesSomeTimes = ({ ranges, word }: WrittenRule): boolean => ranges.length > 0 && word === "closed"

export const openingsOf = (rule: WrittenRule): ReadonlyArray<Opening> =>
  rule.word === "closed" ? [] : rule.ranges.length > 0 ? mergeOpenings(rule.ranges) : ALL_DAY

/** What is refused even where it follows the grammar, since there it is never meant. */
export const invalidRule = (rules: ReadonlyArray<WrittenRule>): Ambiguity | undefined => {
  for (const [index, rule] of rules.entries()) {
    // "10:00-18:00; Mo-Fr" would be open around the clock.
    if (hasNoTimes(rule) && !rule.word && rules.some(({ ranges }) => ranges.length > 0))
      return [rule.end, 'times or "off" for these days']
    // A rule with no days would take the place of all before it.
    if (index > 0 && !rule.days && !closesSomeTimes(rule)) {
      const what = rule.ranges.length > 0 ? "of these times" : `that are ${rule.word}`
      return [rule.at, `the days ${what} (after another rule they are ambiguous)`]
    }
  }
  return undefined
}

/** A rule, or the weekdays or the holidays of one that has both. */
interface DayHours {
  readonly rule: WrittenRule
  readonly days: Days
  readonly openings: ReadonlyArray<Opening>
}

const hasAllDaysOf = (a: Days, b: Days): boolean => hasAllWeekdaysOf(a, b) && hasAllDatesOf(a, b)

const areDisjoint = (a: DayHours, b: DayHours): boolean =>
  a.openings.length > 0 && b.openings.length > 0 && !overlap(a.openings, b.openings)

const undoes = (later: DayHours, earlier: DayHours): boolean => {
  if (!hasAllDatesOf(later.days, earlier.days)) return false
  if (hasAllWeekdaysOf(later.days, earlier.days)) return true
  if (later.openings.length === 0) return false
  // "Dec 25 off; Mo-Fr 09:00-17:00" leaves the first rule only days on which it is closed anyway.
  if (!hasAllDatesOf(earlier.days, later.days))
    return GeneralityOrder(generalityOf(later.days), generalityOf(earlier.days)) >= 0
  // "Mo-We 09:00-12:00; We-Fr 14:00-18:00" loses a morning.
  return !hasAllWeekdaysOf(earlier.days, later.days) && areDisjoint(later, earlier)
}

/** `format` writes some overnight openings as an evening to 24:00, and then adds the whole overnight opening. */
const isOvernightOf = ({ openings: [overnight, ...more] }: DayHours, { openings }: DayHours): boolean =>
  more.length === 0 &&
  overnight!.end > MINUTES_PER_DAY &&
  openings.at(-1)!.end >= MINUTES_PER_DAY &&
  overnight!.start === openings.at(-1)!.start

const conflict = (later: DayHours, earlier: DayHours): string | undefined => {
  const { separator } = later.rule
  if (isSame(later.openings, earlier.openings) || !mayMeet(later.days, earlier.days)) return undefined
  const isOpen = later.openings.length > 0
  if (separator === "," && isOpen && earlier.openings.length > 0) {
    return overlap(later.openings, earlier.openings) && !isOvernightOf(later, earlier)
      ? '";" to replace the earlier times ("," adds to them, and these overlap)'
      : undefined
  }
  if (undoes(later, earlier)) {
    return areDisjoint(later, earlier) && hasAllDatesOf(earlier.days, later.days)
      ? '"," to add these times (as it stands, this rule undoes an earlier one)'
      : "the other order, with the exception last (as it stands, this rule undoes an earlier one)"
  }
  const isUnmarked =
    separator === "" ? isOpen : separator === "\n" && isWeekly(later.days) && areDisjoint(later, earlier)
  return isUnmarked ? '";" to replace the earlier times, or "," to add to them,' : undefined
}

const firstConflict = (rules: ReadonlyArray<WrittenRule>): Ambiguity | undefined => {
  const dayHours = rules.flatMap((rule) =>
    splitHolidays(rule.days ?? EVERY_DAY).map((days): DayHours => ({ rule, days, openings: openingsOf(rule) }))
  )
  for (const [index, later] of dayHours.entries()) {
    if (closesSomeTimes(later.rule)) continue
    for (let before = index - 1; before >= 0; before--) {
      const earlier = dayHours[before]!
      const { rule } = earlier
      if (rule === later.rule || !shareAWeekday(earlier.days, later.days)) continue
      // An opening "off" is there to be overridden.
      const isSilent = closesSomeTimes(rule) || (!rule.days && rule.word === "closed")
      const expected = isSilent ? undefined : conflict(later, earlier)
      if (expected) return [later.rule.at, expected]
      // Nothing further back is in force on these days.
      const replaces = rule.separator !== "," || rule.word === "closed"
      if (replaces && later.rule.separator === "," && hasAllDaysOf(earlier.days, later.days)) break
    }
  }
  return undefined
}

const namesOnlyClosedDays = (rules: ReadonlyArray<WrittenRule>): boolean => {
  if (rules.some(({ word }) => word !== "closed")) return false
  const wholeDays = rules.filter((rule) => !closesSomeTimes(rule)).map(({ days = EVERY_DAY }) => days)
  return new Set(wholeDays.filter(isWeekly).flatMap(weekdaysOf)).size < 7
}

export const firstAmbiguity = (rules: ReadonlyArray<WrittenRule>): Ambiguity | undefined => {
  const timeless = rules.find(hasNoTimes)
  if (timeless) return [timeless.end, "times, or 00:00-24:00 for the whole day,"]
  if (namesOnlyClosedDays(rules)) return [0, "the open times too (with only closed days named, it is never open)"]
  return firstConflict(rules)
}

/** In typed text, "closed" after a list may be for its last range, and a line of such times for the days above. */
export const ambiguousClosure = (rules: ReadonlyArray<WrittenRule>): Ambiguity | undefined => {
  const rule = rules.find(
    (one, index) => closesSomeTimes(one) && (one.ranges.length > 1 || (!one.days && one.separator !== ";" && index > 1))
  )
  return rule && [rule.at, "the days and one range of times that are closed, in a rule of their own,"]
}

export const endBeforeMidnight = (rules: ReadonlyArray<WrittenRule>): Ambiguity | undefined => {
  const range = rules.flatMap(({ ranges }) => ranges).find(({ end }) => end === MINUTES_PER_DAY - 1)
  return range && [range.at, "an end of 24:00 (23:59 leaves out the last minute of the day)"]
}
