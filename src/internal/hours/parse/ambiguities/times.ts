/** Times that are clear one by one, and hardly what their writer meant. */
import type { Alternative } from "../../../text/ambiguity.js"
import { halvesOf, intersects, type TypedRange } from "../../../text/human/halfOfDay.js"
import { formatOpening, MINUTES_PER_DAY } from "../../../text/minutes.js"
import { closesSomeTimes, type Finder, type WrittenRule } from "../tokens.js"

const NOON = MINUTES_PER_DAY / 2

/** A long night may well end before this, as "9am-3am" does. */
const DAWN = 270

/** "10pm-5pm" and "9am-5am". */
const endsEarlierInSameHalf = ({ start, end, first, last }: TypedRange): boolean => {
  const closing = end - MINUTES_PER_DAY
  return !!first?.dayPeriod && !!last?.dayPeriod && closing < start && closing >= (start < NOON ? DAWN : NOON)
}

/** The likeliest other meanings of a range if one AM or PM is a slip, and then the range as written. */
const corrections = (range: TypedRange, list: ReadonlyArray<TypedRange>): Array<Alternative> => {
  const written = formatOpening(range)
  const { alternatives } = halvesOf(range, true, true, { list, known: [] })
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
      } else if (endsEarlierInSameHalf(range)) {
        decide({
          kind: "slip",
          at,
          expected: "an end after the start",
          isStrictOnly,
          alternatives: corrections(range, list)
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
