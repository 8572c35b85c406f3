/** Two rules for one day: the later may add to the earlier, replace it, or be the general rule that it is an exception to. */
import type { Alternative, Ambiguity } from "../../../text/ambiguity.js"
import { MINUTES_PER_DAY } from "../../../text/minutes.js"
import { type Days, EVERY_DAY, isSame, isWeekly, type Opening, overlap } from "../../model/record.js"
import {
  generalityOf,
  GeneralityOrder,
  hasAllDatesOf,
  hasAllWeekdaysOf,
  mayMeet,
  shareAWeekday,
  splitHolidays
} from "../../rules/daySets.js"
import { closesSomeTimes, type Finder, openingsOf, type WrittenRule } from "../tokens.js"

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

const MAX_MOVES = 7

type Conflict = Pick<Ambiguity, "expected" | "alternatives" | "isStrictOnly">

const conflictOf = (later: DayHours, earlier: DayHours, isFirstForItsDays: () => boolean): Conflict | undefined => {
  const { rule } = later
  const { separator } = rule
  if (isSame(later.openings, earlier.openings) || !mayMeet(later.days, earlier.days)) return undefined
  const add: Alternative = ["that these times add", () => (rule.separator = ",")]
  const replace: Alternative = ["that they replace the earlier ones", () => (rule.separator = ";")]
  const yields: Alternative = [
    "that the earlier rule is an exception",
    () => {
      Object.assign(rule, { separator: ";", appliesBefore: earlier.rule })
      // After a comma it would now add to this rule.
      if (isFirstForItsDays()) earlier.rule.separator = ";"
    }
  ]
  const isOpen = later.openings.length > 0
  const isNarrower = !hasAllDaysOf(later.days, earlier.days)
  const isWider = !isNarrower && !hasAllDaysOf(earlier.days, later.days)
  // A second shift on the same weekdays mostly adds. Other times on a date or a holiday mostly replace.
  const isSecondShift =
    areDisjoint(later, earlier) && hasAllDatesOf(earlier.days, later.days) && hasAllDatesOf(later.days, earlier.days)
  const alternatives = isSecondShift ? [add, replace] : [replace, add]
  const either = '";" to replace the earlier times, or "," to add to them,'

  if (separator === "," && isOpen && earlier.openings.length > 0) {
    if (isOvernightOf(later, earlier)) return undefined
    if (overlap(later.openings, earlier.openings))
      return {
        expected: '";" to replace the earlier times ("," adds to them, and these overlap)',
        alternatives: isWider ? [yields, add] : alternatives
      }
    return isWeekly(later.days) || !isNarrower ? undefined : { expected: either, alternatives, isStrictOnly: true }
  }
  if (undoes(later, earlier)) {
    const cause = "(as it stands, this rule undoes an earlier one)"
    return isSecondShift
      ? { expected: `"," to add these times ${cause}`, alternatives }
      : {
          expected: `the other order, with the exception last ${cause}`,
          alternatives: isWider || isNarrower ? [yields, replace] : [replace, yields]
        }
  }
  const isUnmarked =
    separator === "" ? isOpen : separator === "\n" && isWeekly(later.days) && areDisjoint(later, earlier)
  return isUnmarked || isSecondShift ? { expected: either, alternatives, isStrictOnly: !isUnmarked } : undefined
}

/** The nearest conflict of a rule with one of the first `count`, and the index of that. */
const nearestConflict = (
  all: ReadonlyArray<DayHours>,
  later: DayHours,
  count: number,
  isExactOsm: boolean
): readonly [conflict: Conflict, index: number] | undefined => {
  let found: readonly [Conflict, number] | undefined
  // A conflict that only `strict` refuses gives way to one further back that is always refused.
  for (let before = count - 1; before >= 0 && (!found || found[0].isStrictOnly); before--) {
    const earlier = all[before]!
    const { rule } = earlier
    if (rule === later.rule || !shareAWeekday(earlier.days, later.days)) continue
    // An opening "off" is there to be overridden.
    const isSilent = closesSomeTimes(rule) || (!rule.days && rule.word === "closed")
    const isFirstForItsDays = (): boolean => !all.slice(0, before).some(({ days }) => mayMeet(days, earlier.days))
    const conflict = isSilent ? undefined : conflictOf(later, earlier, isFirstForItsDays)
    if (conflict && (!conflict.isStrictOnly || (!found && !isExactOsm))) found = [conflict, before]
    // Nothing further back is in force on these days.
    const replaces = rule.separator !== "," || rule.word === "closed"
    if (replaces && later.rule.separator === "," && hasAllDaysOf(earlier.days, later.days)) break
  }
  return found
}

export const findAddOrReplace: Finder = ({ rules, isExactOsm }, decide) => {
  const all = rules.flatMap((rule) =>
    splitHolidays(rule.days ?? EVERY_DAY).map((days): DayHours => ({ rule, days, openings: openingsOf(rule) }))
  )
  let decided: WrittenRule | undefined
  for (const [index, later] of all.entries()) {
    const { rule } = later
    if (closesSomeTimes(rule) || rule === decided) continue
    for (let found = nearestConflict(all, later, index, isExactOsm), moves = 0; found; moves++) {
      const [conflict, before] = found
      decided = rule
      decide({
        kind: "addOrReplace",
        at: rule.at,
        ...conflict,
        isStrictOnly: isExactOsm || conflict.isStrictOnly === true
      })
      if (rule.appliesBefore !== all[before]!.rule) break
      // It has moved before that rule, and so meets those further back. Past a few, it goes before them all.
      if (moves === MAX_MOVES) rule.appliesBefore = rules[0]!
      found = moves < MAX_MOVES ? nearestConflict(all, later, before, isExactOsm) : undefined
    }
  }
}
