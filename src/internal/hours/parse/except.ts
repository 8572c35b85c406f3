/** "Daily 10am-6pm except Monday". The days after "except" are taken out of a line before it is paired. */
import { fail } from "../../text/human/cursor.js"
import { EVERY_DAY, isWeekly, weekdaysOf } from "../model/record.js"
import type { HoursCursor } from "./cursor.js"
import { daysOf, type List, listsOf } from "./lists.js"
import type { Token, WrittenRule } from "./tokens.js"

const EXPECTED = 'some of the rule\'s days after "except", and then ";" or the end,'

export const splitExceptions = (
  cursor: HoursCursor,
  tokens: ReadonlyArray<Token>
): [rest: ReadonlyArray<Token>, exceptions: Array<List>] => {
  if (!tokens.some(({ content }) => content.kind === "except")) return [tokens, []]
  const lists = listsOf(tokens)
  const kindAt = (index: number): string | undefined => lists[index]?.[0]!.content.kind
  const exceptions: Array<List> = []
  for (let index = 0; index < lists.length; index++) {
    if (kindAt(index) !== "except") continue
    // In "9-5 except Wed 9-1", Wednesday has times of its own, and is not closed.
    const hasOwnTimes =
      kindAt(index - 1) !== "days" && /times|closed/.test(kindAt(index + 2)!) && !lists[index + 2]![0]!.separator
    if (index === 0 || kindAt(index + 1) !== "days" || (hasOwnTimes && lists[index + 1]!.length > 1))
      fail(cursor, lists[index]![0]!.at, EXPECTED)
    exceptions.push(...lists.splice(index--, hasOwnTimes ? 1 : 2).slice(1))
  }
  return [lists.flat(), exceptions]
}

/** Takes weekdays out of the rule before them. Other days, such as holidays, get a rule that closes them. */
export const applyException = (cursor: HoursCursor, rules: Array<WrittenRule>, list: List): void => {
  const { at, end } = list[0]!
  const index = rules.findLastIndex((rule) => rule.at < at)
  const rule = rules[index]!
  const days = daysOf(cursor, list)
  const { days: own = EVERY_DAY } = rule
  if (isWeekly(days) && own.nthWeekdays.length === 0) {
    const weekdays = weekdaysOf(own).filter((weekday) => !days.weekdays.includes(weekday))
    if (weekdays.length === 0 || weekdays.length === weekdaysOf(own).length) fail(cursor, at, EXPECTED)
    rule.days = { ...own, weekdays }
  } else if (rule.word === "closed") fail(cursor, at, EXPECTED)
  else {
    const holidaysAt = days.holidays === "ignored" ? undefined : at
    rules.splice(index + 1, 0, {
      at,
      end,
      separator: ";",
      days,
      dayTokens: list,
      holidaysAt,
      ranges: [],
      word: "closed",
      isException: true
    })
  }
}
