/** Two bare numbers beside "closed", as in "closed 12-25", which may be a date as well as a range of hours. */
import { pad } from "../../../base/scanning.js"
import type { Alternative } from "../../../text/ambiguity.js"
import { HOUR, type TypedRange } from "../../../text/human/typedRange.js"
import { isForeignLocale } from "../../../text/locale.js"
import { MINUTES_PER_DAY } from "../../../text/minutes.js"
import { isYearlyDate } from "../../model/construct.js"
import { EVERY_DAY } from "../../model/record.js"
import { closesSomeTimes, type Finder, type WrittenHours, type WrittenRule } from "../tokens.js"

const TWO_NUMBERS = /^\d\d? ?- ?\d\d?(?![\d:]|\.\d)/

/** The date as `MM-DD` if the month comes first, and if the day does. */
const datesOf = ({ first, last }: TypedRange): Array<string | undefined> => {
  const [a, b] = [pad(first!.hour, 2), pad(last!.hour, 2)]
  return [`${a}-${b}`, `${b}-${a}`].map((date) => (isYearlyDate(date) ? date : undefined))
}

const mayBeDate = (range: TypedRange, text: string): boolean =>
  TWO_NUMBERS.test(text.slice(range.at)) && !range.last!.hasTimeWord && !range.isMeal && datesOf(range).some(Boolean)

/** Up to three hours around midday: "12-1", "12-14" or "1-2". */
const looksLikeBreak = ({ first, last }: TypedRange): boolean =>
  !first!.padded &&
  !last!.padded &&
  (first!.hour >= 11 || first!.hour <= 2) &&
  first!.hour <= 15 &&
  last!.hour <= 16 &&
  [1, 2, 3].includes((last!.hour - first!.hour + 24) % 12)

/** Up to four hours of the daytime, on the 24-hour clock: "12-14" or "10-11". This is a break, and no date. */
const isPlainBreak = ({ start, end }: TypedRange): boolean => start >= 10 * HOUR && end - start <= 4 * HOUR

const endsTomorrow = (range: TypedRange): boolean => range.end >= MINUTES_PER_DAY && !looksLikeBreak(range)

/** The ranges of a closing rule that may be dates. */
const suspectsIn = (rule: WrittenRule, { text, locale }: WrittenHours): Array<TypedRange> => {
  const { days, ranges } = rule
  if (text.slice(rule.at, rule.end).includes("lunch")) return []
  // Other languages write a break on the 24-hour clock, and would not write a date as "12-14".
  const isForeign = isForeignLocale(locale)
  const suspects = ranges.filter((range) => mayBeDate(range, text) && !(isForeign && looksLikeBreak(range)))
  if (suspects.every(isPlainBreak)) return []
  if (!days) return suspects
  // In "Mon-Fri 9-17, 12-25 closed" the first range has the days. In "Wed 12-18 closed" the only range has them.
  return suspects.filter((range) =>
    ranges.length > 1 ? range === ranges.at(-1) : range.end > MINUTES_PER_DAY && endsTomorrow(range)
  )
}

/** Takes ranges out of their rule, and closes dates in their place. */
const closeDates = (
  rules: Array<WrittenRule>,
  rule: WrittenRule,
  ranges: Array<TypedRange>,
  dates: Array<string>
): void => {
  const days = { ...EVERY_DAY, dates: dates.map((date) => ({ from: date, to: date })) }
  rule.ranges = rule.ranges.filter((range) => !ranges.includes(range))
  const closing: WrittenRule = { ...rule, days, dayTokens: [], ranges: [], separator: ";" }
  if (rule.days) rule.word = undefined
  rules.splice(rules.indexOf(rule), 1, ...(rule.ranges.length > 0 ? [rule, closing] : [closing]))
}

/** English without a region, American English, Chinese, Japanese and Korean write the month first. */
const MONTH_FIRST = /^(?:en$|en-US|en-u-|zh|ja|ko)/

export const findDatesInNumbers: Finder = (hours, decide) => {
  const { rules, locale = "en" } = hours
  for (const rule of rules.filter(closesSomeTimes)) {
    const suspects = suspectsIn(rule, hours)
    const asDates = (MONTH_FIRST.test(locale) ? [0, 1] : [1, 0]).flatMap((order): Array<Alternative> => {
      const dates = suspects.flatMap((range) => datesOf(range)[order] ?? [])
      const text = `the date ${dates.join(" and ")} (MM-DD)`
      return dates.length === suspects.length ? [[text, () => closeDates(rules, rule, suspects, dates)]] : []
    })
    if (suspects.length === 0) continue
    const asTimes: Alternative = ["these hours"]
    decide({
      kind: "day",
      at: suspects[0]!.at,
      expected: "times with a colon, or a date with the month's name (a date in numbers is ambiguous)",
      isStrictOnly: !suspects.some(endsTomorrow),
      alternatives: suspects.every(looksLikeBreak) ? [asTimes, ...asDates] : [...asDates, asTimes]
    })
  }
}
