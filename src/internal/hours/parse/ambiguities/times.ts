/** Times that are clear one by one, and hardly what their writer meant. */
import type { Alternative } from "../../../text/ambiguity.js"
import { findHalfOfDay } from "../../../text/human/halfOfDay.js"
import { HALF_A_DAY as NOON, halvesOf, HOUR, intersects, type TypedRange } from "../../../text/human/typedRange.js"
import { formatOpening, MINUTES_PER_DAY } from "../../../text/minutes.js"
import { EVERY_DAY, weekdaysOf } from "../../model/record.js"
import { closesSomeTimes, type Finder, type WrittenRule } from "../tokens.js"

/** How many weekdays the rules open. A rule for single dates, or for holidays, counts as one day at most. */
const countOpenDays = (rules: ReadonlyArray<WrittenRule>): number => {
  const named = rules.flatMap(({ days = EVERY_DAY, word }) => {
    if (word === "closed") return []
    const own = [...days.weekdays, ...days.nthWeekdays.map(({ weekday }) => weekday)]
    const isOneDay =
      days.holidays === "only" || (days.dates.length > 0 && days.dates.every(({ from, to }) => from === to))
    return own.length > 0 ? own : isOneDay ? [0] : weekdaysOf(days)
  })
  return new Set(named).size
}

export const findHalves: Finder = ({ rules, strict, locale }, decide) => {
  const areForFewDays = rules.map(({ days }) =>
    days && days.weekdays.length + days.nthWeekdays.length > 0 ? days.weekdays.length <= 2 : undefined
  )
  const lists = rules.map(({ ranges }) => ranges)
  const options = { areOpeningHours: true, strict, locale, areForFewDays, dayCount: countOpenDays(rules) }
  for (const ambiguity of findHalfOfDay(lists, options)) decide(ambiguity)
}

/** A long night may well end before this, as "9am-3am" does. */
const DAWN = 270

/** "10pm-5pm" and "9am-5am". */
const endsEarlierInSameHalf = ({ start, end, first, last }: TypedRange): boolean => {
  const closing = end - MINUTES_PER_DAY
  return !!first?.dayPeriod && !!last?.dayPeriod && closing < start && closing >= (start < NOON ? DAWN : NOON)
}

/** The "19:00-12:00" of "19:00-12:00, 14:00-18:00": a night that would run far into the next day's hours. */
const isLongNightAmongOthers = ({ start, end }: TypedRange, list: ReadonlyArray<TypedRange>): boolean =>
  list.length > 1 && end - start > 14 * HOUR && end >= MINUTES_PER_DAY + 10 * HOUR

/** "19:00-12:00" as 09:00-12:00, and "17:00-10:00" as 17:00-22:00, where that fits among the other ranges. */
const sameDayMeanings = (range: TypedRange, list: ReadonlyArray<TypedRange>): Array<Alternative> =>
  [
    { start: range.start - 10 * HOUR, end: range.end - MINUTES_PER_DAY },
    { start: range.start, end: range.end - NOON }
  ]
    .filter(({ start, end }) => range.clock !== "12 hours" && start >= 0 && start < end && end <= MINUTES_PER_DAY)
    .filter((meant) => !list.some((other) => other !== range && intersects(meant, other)))
    .map((meant) => [formatOpening(meant), () => Object.assign(range, meant)])

/** The likeliest other meanings of a range if one AM or PM is a slip, and then the range as written. */
const corrections = (range: TypedRange, list: ReadonlyArray<TypedRange>): Array<Alternative> => {
  const written = formatOpening(range)
  const { alternatives } = halvesOf(range, true, true, { list, index: list.indexOf(range), known: [] })
  const better = alternatives.slice(
    0,
    range.clock === "12 hours" ? alternatives.findIndex(([text]) => text === written) : 0
  )
  return [...better, [`${written} as written`]]
}

/** Makes one range of a rule a break in its other ranges. */
export const asBreak = (rules: Array<WrittenRule>, rule: WrittenRule, range: TypedRange): void => {
  rule.ranges = rule.ranges.filter((other) => other !== range)
  rules.splice(rules.indexOf(rule) + 1, 0, { ...rule, ranges: [range], word: "closed", separator: ";", dayTokens: [] })
  rule.word = undefined
}

export const findSlips: Finder = ({ rules }, decide) => {
  for (const rule of rules.filter((one) => !closesSomeTimes(one))) {
    const list = rule.ranges
    list.forEach((range, index) => {
      const { at, start, first, last } = range
      const isStrictOnly = true
      if (range.isMeal && list.some(({ isMeal }) => !isMeal)) {
        const alternatives: Array<Alternative> = [["closed then", () => asBreak(rules, rule, range)], ["open then"]]
        const others = list.filter(({ isMeal }) => !isMeal)
        const isBetween = others.some((one) => one.start < start) && others.some((one) => one.end > range.end)
        if (!isBetween) alternatives.reverse()
        decide({ kind: "slip", at, expected: '"closed" or "open" for this meal', alternatives })
      } else if (
        first?.hour === 0 &&
        last?.hour === 0 &&
        range.end - start === MINUTES_PER_DAY &&
        start === 0 &&
        list.length === 1
      ) {
        const close = (): unknown => Object.assign(rule, { ranges: [], word: "closed" })
        const alternatives: Array<Alternative> = [["open all day"], ["closed", close]]
        const expected = '00:00-24:00 or "closed"'
        // Beside other hours it is mostly a form's way to say "closed".
        decide({
          kind: "allDayOrClosed",
          at,
          expected,
          isStrictOnly,
          alternatives: rules.length > 1 ? alternatives.reverse() : alternatives
        })
      } else if (start === 0 && list[index - 1]?.end === MINUTES_PER_DAY && range.end < NOON) {
        const afterMidnight = (): unknown =>
          Object.assign(range, { start: MINUTES_PER_DAY, end: range.end + MINUTES_PER_DAY })
        const alternatives: Array<Alternative> = [["the next morning", afterMidnight], ["the same morning"]]
        decide({
          kind: "day",
          at,
          expected: "one range over midnight, or the ranges in order",
          isStrictOnly,
          alternatives
        })
      } else if (endsEarlierInSameHalf(range) || isLongNightAmongOthers(range, list)) {
        decide({
          kind: "slip",
          at,
          expected: "an end after the start",
          isStrictOnly,
          alternatives: [...sameDayMeanings(range, list), ...corrections(range, list)]
        })
      } else {
        const other = list
          .slice(index + 1)
          .find((one) => !one.isMeal && intersects(one, range) && (one.start !== start || one.end !== range.end))
        if (!other) return
        const onlyLater: Alternative = [
          `only ${formatOpening(other)}`,
          () => Object.assign(range, { start: other.start, end: other.end })
        ]
        decide({
          kind: "slip",
          at,
          expected: "ranges that do not overlap",
          isStrictOnly,
          alternatives: [...corrections(range, list), onlyLater]
        })
      }
    })
  }
}

export const findEndBeforeMidnight: Finder = ({ rules }, decide) => {
  const ranges = rules.flatMap((rule) => rule.ranges).filter(({ end }) => end === MINUTES_PER_DAY - 1)
  if (ranges.length === 0) return
  decide({
    kind: "slip",
    at: ranges[0]!.at,
    expected: "an end of 24:00, since 23:59 leaves out the last minute of the day",
    isStrictOnly: true,
    alternatives: [["24:00", () => ranges.forEach((range) => range.end++)], ["23:59"]]
  })
}
