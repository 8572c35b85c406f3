/** Rules that have no meaning at all, or none that a person can have wanted. */
import { EVERY_DAY, isWeekly, weekdaysOf } from "../model/record.js"
import { closesSomeTimes, type WrittenHours, type WrittenRule } from "./tokens.js"

/** `rule` is the one at fault, if the rest can stand without it. */
export type Invalid = readonly [at: number, expected: string, rule?: WrittenRule]

const hasNoTimes = ({ ranges, word }: WrittenRule): boolean => ranges.length === 0 && word !== "closed"

const namesOnlyClosedDays = (rules: ReadonlyArray<WrittenRule>): boolean => {
  if (rules.some(({ word }) => word !== "closed")) return false
  const wholeDays = rules.filter((rule) => !closesSomeTimes(rule)).map(({ days = EVERY_DAY }) => days)
  return new Set(wholeDays.filter(isWeekly).flatMap(weekdaysOf)).size < 7
}

export const validateRules = ({ rules, isExactOsm, strict }: WrittenHours): Invalid | undefined => {
  for (const [index, rule] of rules.entries()) {
    // "10:00-18:00; Mo-Fr" would be open around the clock.
    if (hasNoTimes(rule) && !rule.word && rules.some(({ ranges }) => ranges.length > 0))
      return [rule.end, 'times or "off" for these days', rule]
    // A rule with no days would take the place of all before it.
    if (index > 0 && !rule.days && rule.ranges.length === 0)
      return [rule.at, `the days that are ${rule.word} (after another rule they are ambiguous)`, rule]
  }
  if (isExactOsm && !strict) return undefined
  const timeless = rules.find(hasNoTimes)
  if (timeless) return [timeless.end, "times, or 00:00-24:00 for the whole day,", timeless]
  return namesOnlyClosedDays(rules)
    ? [0, "the open times too (with only closed days named, it is never open)"]
    : undefined
}
