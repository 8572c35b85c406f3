/** The finders of ambiguous times. Their rules are in `text/human/halfOfDay.ts` and `slips.ts`. */
import { concatenated } from "../../../base/search.js"
import type { Alternative, Ambiguity } from "../../../text/ambiguity.js"
import { findHalfOfDay } from "../../../text/human/halfOfDay.js"
import type { TypedRange } from "../../../text/human/typedRange.js"
import { closesSomeTimes, type Finder, type WrittenRule } from "../tokens.js"
import { endBeforeMidnight, type InList, midnightToMidnight, slipInList } from "./slips.js"

export const findHalves: Finder = ({ rules, strict, locale }, decide) => {
  const areForFewDays = rules.map(({ days }) =>
    days && days.weekdays.length + days.nthWeekdays.length > 0 ? days.weekdays.length <= 2 : undefined
  )
  const lists = rules.map(({ ranges }) => ranges)
  const options = { areOpeningHours: true, strict, locale, areForFewDays }
  for (const ambiguity of findHalfOfDay(lists, options)) decide(ambiguity)
}

/** Makes one range of a rule a break in its other ranges. */
export const asBreak = (rules: Array<WrittenRule>, rule: WrittenRule, range: TypedRange): void => {
  rule.ranges = rule.ranges.filter((other) => other !== range)
  rules.splice(rules.indexOf(rule) + 1, 0, { ...rule, ranges: [range], word: "closed", separator: ";", dayTokens: [] })
  rule.word = undefined
}

/** "9am-5pm, lunch 12pm-1pm". */
const mealAmongTimes = ({ range, list }: InList, close: () => unknown): Ambiguity | undefined => {
  const others = range.isMeal ? list.filter(({ isMeal }) => !isMeal) : []
  if (others.length === 0) return undefined
  const isBetween = others.some(({ start }) => start < range.start) && others.some(({ end }) => end > range.end)
  const alternatives: Array<Alternative> = [["closed then", close], ["open then"]]
  const expected = '"closed" or "open" for this meal'
  return { kind: "slip", at: range.at, expected, alternatives: isBetween ? alternatives : alternatives.reverse() }
}

export const findSlips: Finder = ({ rules }, decide) => {
  for (const rule of rules.filter((one) => !closesSomeTimes(one))) {
    const closeDay = (): unknown => Object.assign(rule, { ranges: [], word: "closed" })
    rule.ranges.forEach((range, index, list) => {
      const place = { range, list, index }
      const slip =
        mealAmongTimes(place, () => asBreak(rules, rule, range)) ??
        midnightToMidnight(place, rules.length === 1, closeDay) ??
        slipInList(place)
      if (slip) decide(slip)
    })
  }
}

export const findEndBeforeMidnight: Finder = ({ rules }, decide) => {
  const slip = endBeforeMidnight(concatenated(rules.map(({ ranges }) => ranges)))
  if (slip) decide(slip)
}
