/** The second step of reading: makes rules of the lines of days, times and words. */
import { fail, matchesAt } from "../../text/human/cursor.js"
import { EVERY_DAY, overlap } from "../model/record.js"
import { shareAWeekday } from "../rules/daySets.js"
import type { HoursCursor } from "./cursor.js"
import { applyException, splitExceptions } from "./except.js"
import { daysOf, isWeekdays, type List, listsOf } from "./lists.js"
import { followsSeparator, type Pairing, pairStrictly, signatureOf } from "./pairLine.js"
import { pairLeniently } from "./pairTyped.js"
import type { Line, Token, WrittenRule } from "./tokens.js"

const ruleOfLists = (
  cursor: HoursCursor,
  lists: ReadonlyArray<List>,
  separator: WrittenRule["separator"]
): WrittenRule => {
  let days: WrittenRule["days"]
  let dayTokens: List = []
  let holidaysAt: number | undefined
  let word: WrittenRule["word"]
  const ranges: WrittenRule["ranges"] = []
  for (const list of lists) {
    if (list[0]!.content.kind === "days") days = daysOf(cursor, (dayTokens = list))
    for (const { content, at } of list) {
      if (content.kind === "times") ranges.push(content.range)
      else if (content.kind !== "days") word = content.kind === "open" ? "open" : "closed"
      else if (content.level === "holidays") holidaysAt ??= at
    }
  }
  return { at: lists[0]![0]!.at, end: lists.at(-1)!.at(-1)!.end, separator, days, dayTokens, holidaysAt, ranges, word }
}

const rulesOf = (cursor: HoursCursor, pairing: Pairing, { separator }: Line): Array<WrittenRule> =>
  pairing.map((lists, index) =>
    ruleOfLists(cursor, lists, index === 0 ? separator : followsSeparator(lists[0]!) ? "," : "")
  )

/** The rules by OpenStreetMap's grammar, or nothing if some line does not follow it. */
export const pairByGrammar = (cursor: HoursCursor, lines: ReadonlyArray<Line>): Array<WrittenRule> | undefined => {
  const pairings = lines.map(({ tokens }) => pairStrictly(listsOf(tokens)))
  if (pairings.includes(undefined)) return undefined
  const rules: Array<WrittenRule> = []
  lines.forEach((line, index) => rules.push(...rulesOf(cursor, pairings[index]!, line)))
  return rules
}

const lettersOf = (tokens: ReadonlyArray<Token>): string => signatureOf(listsOf(tokens))

/** "9h-11h | 14h-16h | du mardi au jeudi". If every line of days follows lines of times, it is joined to those. */
const joinTimesAboveDays = (lines: ReadonlyArray<Line>): ReadonlyArray<Line> => {
  if (lines.length < 2 || lines[0]!.tokens[0]!.content.kind !== "times") return lines
  const layout = lines.map(({ tokens }) => `${lettersOf(tokens)}|`).join("")
  if (!/^(?:(?:T\|)+D\|)+$/.test(layout) || lines.slice(1).some(({ separator }) => separator === ";")) return lines
  const joined: Array<Line> = []
  for (const { separator, tokens } of lines) {
    const last = joined.at(-1)
    if (last?.tokens.at(-1)!.content.kind === "times") last.tokens.push(...tokens)
    else joined.push({ separator, tokens: [...tokens] })
  }
  return joined
}

const COLON_NEXT = / *:/y

/** "Mon: 9-11 | Tue: | Wed: closed". Where every line is a day, a colon and a value, an empty value means closed. */
const closeEmptyValues = (cursor: HoursCursor, lines: ReadonlyArray<Line>): ReadonlyArray<Line> => {
  const hasKey = ({ tokens: [key] }: Line): boolean => isWeekdays(key!) && matchesAt(cursor, key!.end, COLON_NEXT)
  if (!lines.every(hasKey)) return lines
  return lines.map((line) => {
    const [key, ...value] = line.tokens
    if (value.length > 0) return line
    return { ...line, tokens: [key!, { content: { kind: "dash" }, at: key!.end, end: key!.end, separator: "" }] }
  })
}

/** In "Mon-Fri 9-19, Sun and holidays 11-17", holidays are like Sundays: their times replace those of the weekday. */
const letHolidaysReplace = (rules: ReadonlyArray<WrittenRule>): void => {
  const index = rules.findIndex(({ holidaysAt }) => holidaysAt !== undefined)
  const rule = rules[index]
  if (rule?.days?.holidays !== "also") return
  if (!rules.slice(0, index).some(({ days = EVERY_DAY }) => shareAWeekday(days, rule.days!))) rule.separator = ";"
}

/** Times with no days are the usual hours, also after closed days. The days that are named replace them. */
const giveTimesToOtherDays = (rules: Array<WrittenRule>): void => {
  const index = rules.findIndex(({ days, word, ranges }) => !days || word !== "closed" || ranges.length > 0)
  const usual = rules[index]
  if (!usual || usual.days || usual.ranges.length === 0 || usual.word === "closed") return
  rules.unshift(Object.assign(rules.splice(index, 1)[0]!, { separator: ";" }))
  for (const [at, rule] of rules.entries()) {
    const { days, separator, ranges } = rule
    const meetsAnother = (other: WrittenRule): boolean =>
      other !== usual && shareAWeekday(other.days ?? EVERY_DAY, days!)
    // After a comma, times that do not overlap the usual ones may be a second shift.
    const mayAdd = separator === "," && !overlap(ranges, usual.ranges)
    if (days && separator !== ";" && !mayAdd && !rules.slice(0, at).some(meetsAnother))
      Object.assign(rule, { separator: ";", replacesUsual: true })
  }
}

/** The rules as people write them. */
export const pairAsTyped = (cursor: HoursCursor, scanned: ReadonlyArray<Line>): Array<WrittenRule> => {
  const lines = closeEmptyValues(cursor, joinTimesAboveDays(scanned))
  const rules: Array<WrittenRule> = []
  const letters = lines.map(({ tokens }) => lettersOf(tokens))
  const hasOnlyTimes = letters.join("").split("T").length === 2
  const signatureAfterBreak = (index: number): string => (lines[index]?.separator === "\n" ? letters[index]! : "")
  for (let index = 0; index < lines.length && !cursor.error; index++) {
    const line = lines[index]!
    let { tokens } = line
    // A line of days alone takes the next line's times.
    if (/^O?D$/.test(letters[index]!) && /^(?:O?T|C|-)/.test(signatureAfterBreak(index + 1)))
      tokens = [...tokens, ...lines[++index]!.tokens]
    // A season on a line of its own is a heading for the next line's weekdays.
    if (
      tokens.every(({ content }) => content.kind === "days" && content.last) &&
      signatureAfterBreak(index + 1) &&
      isWeekdays(lines[index + 1]!.tokens[0]!)
    )
      tokens = [...tokens, ...lines[++index]!.tokens]
    const [plain, exceptions] = splitExceptions(cursor, tokens)
    const context = { hasOnlyTimes, followsTimes: rules.some(({ ranges }) => ranges.length > 0) }
    const found = cursor.error ? [] : rulesOf(cursor, pairLeniently(cursor, plain, context), line)
    if (!cursor.error) for (const exception of exceptions) applyException(cursor, found, exception)

    // A line of times alone adds to the days before it.
    const [first, before] = [found[0], rules.at(-1)]
    const isTimesAlone = found.length === 1 && !first!.days && !first!.word
    if (isTimesAlone && /^O?TO?D/.test(signatureAfterBreak(index + 1)))
      fail(cursor, first!.at, "the days of these times (they could be those above or those below)")
    if (isTimesAlone && line.separator === "\n" && before?.ranges.length && before.word !== "closed")
      before.ranges.push(...first!.ranges)
    else rules.push(...found)
  }
  giveTimesToOtherDays(rules)
  letHolidaysReplace(rules)
  return rules
}
