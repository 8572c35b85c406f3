/** Two rules for one day: the later may add to the earlier, replace it, or be the general rule that it is an exception to. */
import { concatenated } from "../../../base/search.js"
import type { Alternative, Ambiguity } from "../../../text/ambiguity.js"
import { MINUTES_PER_DAY } from "../../../text/minutes.js"
import { type Days, EVERY_DAY, isWeekly, type Opening, overlap } from "../../model/record.js"
import {
  generalityOf,
  GeneralityOrder,
  hasAllDatesOf,
  hasAllDaysOf,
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

const areDisjoint = (a: DayHours, b: DayHours): boolean =>
  a.openings.length > 0 && b.openings.length > 0 && !overlap(a.openings, b.openings)

/** Two rules that meet on some day, and differ in their times. */
interface Pair {
  readonly later: DayHours
  readonly earlier: DayHours
  /** Whether no rule before the earlier one is for its days. */
  readonly isEarlierFirst: () => boolean
}

type Conflict = Pick<Ambiguity, "expected" | "alternatives" | "isStrictOnly">

const adds = ({ later }: Pair): Alternative => ["that these times add", () => (later.rule.separator = ",")]

const replaces = ({ later }: Pair): Alternative => [
  "that they replace the earlier ones",
  () => (later.rule.separator = ";")
]

const givesWay = ({ later, earlier, isEarlierFirst }: Pair): Alternative => [
  "that the earlier rule is an exception",
  () => {
    Object.assign(later.rule, { separator: ";", appliesBefore: earlier.rule })
    // If a comma stood before the earlier rule, it would now add to the later one.
    if (isEarlierFirst()) earlier.rule.separator = ";"
  }
]

/** Whether the earlier rule has days that the later one lacks. */
const isNarrower = ({ later, earlier }: Pair): boolean => !hasAllDaysOf(later.days, earlier.days)

/** Whether the later rule has all the days of the earlier one, and more. */
const isWider = (pair: Pair): boolean => !isNarrower(pair) && !hasAllDaysOf(pair.earlier.days, pair.later.days)

/** Whether both are for the same dates, at times that do not overlap: a morning and an afternoon. */
const isSecondShift = ({ later, earlier }: Pair): boolean =>
  areDisjoint(later, earlier) && hasAllDatesOf(earlier.days, later.days) && hasAllDatesOf(later.days, earlier.days)

/** A second shift mostly adds. Other times, such as those of a date or a holiday, mostly replace. */
const addOrReplace = (pair: Pair): Array<Alternative> =>
  isSecondShift(pair) ? [adds(pair), replaces(pair)] : [replaces(pair), adds(pair)]

const EITHER = '";" to replace the earlier times, or "," to add to them,'

/** `format` writes some overnight openings as an evening to 24:00, and then adds the whole overnight opening. */
const isOvernightOf = ({ openings: [overnight, ...more] }: DayHours, { openings }: DayHours): boolean =>
  more.length === 0 &&
  overnight!.end > MINUTES_PER_DAY &&
  openings.at(-1)!.end >= MINUTES_PER_DAY &&
  overnight!.start === openings.at(-1)!.start

/** "Daily 10am-6pm, Sun 12pm-4pm": a comma adds, so Sunday's own times would change nothing. */
const addsOverlappingTimes = (pair: Pair): Conflict | undefined => {
  if (!overlap(pair.later.openings, pair.earlier.openings)) return undefined
  return {
    expected: '";" to replace the earlier times ("," adds to them, and these overlap)',
    alternatives: isWider(pair) ? [givesWay(pair), adds(pair)] : addOrReplace(pair)
  }
}

/** "Mon-Fri 5pm-10pm, Dec 24 10am-2pm": the date's times are mostly meant in place of the usual ones. So may Saturday's in "11am-2pm, Sat 6pm-10pm". */
const addsOnSomeDates = (pair: Pair): Conflict | undefined =>
  (!isWeekly(pair.later.days) || !pair.earlier.rule.days) && isNarrower(pair)
    ? { expected: EITHER, alternatives: addOrReplace(pair), isStrictOnly: true }
    : undefined

/** Whether the later rule, by replacing, takes away what the earlier one was written for. */
const undoes = ({ later, earlier }: Pair): boolean => {
  if (!hasAllDatesOf(later.days, earlier.days)) return false
  if (hasAllWeekdaysOf(later.days, earlier.days)) return true
  if (later.openings.length === 0) return false
  // In "Dec 25 off; Mo-Fr 09:00-17:00", Christmas stays closed only on a weekend, which is closed anyway.
  if (!hasAllDatesOf(earlier.days, later.days))
    return GeneralityOrder(generalityOf(later.days), generalityOf(earlier.days)) >= 0
  // In "Mo-We 09:00-12:00; We-Fr 14:00-18:00", Wednesday loses its morning.
  return !hasAllWeekdaysOf(earlier.days, later.days) && areDisjoint(later, earlier)
}

/** "Sat 10am-2pm; Daily 9am-5pm": Saturday's times would never apply. */
const undoesEarlierRule = (pair: Pair): Conflict | undefined => {
  if (!undoes(pair)) return undefined
  const cause = "(as it stands, this rule undoes an earlier one)"
  if (isSecondShift(pair)) return { expected: `"," to add these times ${cause}`, alternatives: addOrReplace(pair) }
  const hasSameDays = !isWider(pair) && !isNarrower(pair)
  return {
    expected: `the other order, with the exception last ${cause}`,
    alternatives: hasSameDays ? [replaces(pair), givesWay(pair)] : [givesWay(pair), replaces(pair)]
  }
}

/** "Mon-Fri 9am-5pm Wed 6pm-8pm": only a space or a line break stands between them, and neither says which is meant. */
const lacksSeparator = (pair: Pair): Conflict | undefined => {
  const { later, earlier } = pair
  const { separator } = later.rule
  const isUnmarked =
    separator === ""
      ? later.openings.length > 0
      : separator === "\n" && isWeekly(later.days) && areDisjoint(later, earlier)
  return isUnmarked ? { expected: EITHER, alternatives: addOrReplace(pair) } : undefined
}

/** "Mon-Fri 9am-12pm; Mon-Thu 2pm-5pm": a semicolon replaces, so four mornings would be lost. */
const replacesWithSecondShift = (pair: Pair): Conflict | undefined =>
  !pair.later.rule.replacesUsual && isSecondShift(pair)
    ? { expected: EITHER, alternatives: addOrReplace(pair), isStrictOnly: true }
    : undefined

const haveSameTimes = ({ openings: a }: DayHours, { openings: b }: DayHours): boolean =>
  a.length === b.length && a.every(({ start, end }, index) => start === b[index]!.start && end === b[index]!.end)

/** The first of the rules above that applies. */
const conflictOf = (pair: Pair): Conflict | undefined => {
  const { later, earlier } = pair
  const isAdding = later.rule.separator === "," && later.openings.length > 0 && earlier.openings.length > 0
  if (!isAdding) return undoesEarlierRule(pair) ?? lacksSeparator(pair) ?? replacesWithSecondShift(pair)
  return isOvernightOf(later, earlier) ? undefined : (addsOverlappingTimes(pair) ?? addsOnSomeDates(pair))
}

/** Looks back from index `count` for a rule that conflicts with `later`. Returns the conflict and that rule's index. */
const nearestConflict = (
  all: ReadonlyArray<DayHours>,
  later: DayHours,
  count: number,
  isExactOsm: boolean
): readonly [conflict: Conflict, index: number] | undefined => {
  let found: readonly [Conflict, number] | undefined
  // The search goes on past a conflict that only `strict` refuses, in case an earlier one is always refused.
  for (let before = count - 1; before >= 0 && (!found || found[0].isStrictOnly); before--) {
    const earlier = all[before]!
    const { rule } = earlier
    const hasSameTimes = haveSameTimes(later, earlier)
    if (rule === later.rule || (hasSameTimes && later.rule.separator !== ",")) continue
    if (!shareAWeekday(earlier.days, later.days)) continue
    // A text may start with a bare "off" and then name the open days, so to override that is no conflict.
    const isSilent = hasSameTimes || closesSomeTimes(rule) || (!rule.days && rule.word === "closed")
    const isEarlierFirst = (): boolean => !all.slice(0, before).some(({ days }) => mayMeet(days, earlier.days))
    const conflict =
      isSilent || !mayMeet(later.days, earlier.days) ? undefined : conflictOf({ later, earlier, isEarlierFirst })
    if (conflict && (!conflict.isStrictOnly || (!found && !isExactOsm))) found = [conflict, before]
    // This rule has replaced all before it on the later rule's days, so the later one cannot add to those.
    const isReplacing = rule.separator !== "," || rule.word === "closed"
    if (isReplacing && later.rule.separator === "," && hasAllDaysOf(earlier.days, later.days)) break
  }
  return found
}

/** A rule that has moved before this many exceptions goes before all rules, which bounds the work. */
const MAX_MOVES = 7

export const findAddOrReplace: Finder = ({ rules, isExactOsm }, decide) => {
  if (rules.length < 2) return
  const all = concatenated(
    rules.map((rule) =>
      splitHolidays(rule.days ?? EVERY_DAY).map((days): DayHours => ({ rule, days, openings: openingsOf(rule) }))
    )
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
      // The rule now applies before the one it conflicted with, so it may conflict with a still earlier one.
      if (moves === MAX_MOVES) rule.appliesBefore = rules[0]!
      found = moves < MAX_MOVES ? nearestConflict(all, later, before, isExactOsm) : undefined
    }
  }
}
