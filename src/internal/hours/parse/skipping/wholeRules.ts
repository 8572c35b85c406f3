/** What to skip where a rule cannot stand without the part that has an error: the whole rule. */
import { type HoursCursor, namesAt } from "../cursor.js"
import { isWeekdays } from "../lists.js"
import type { Token } from "../tokens.js"
import { scanOrdinalWeekday } from "../weekdays.js"
import type { Skip } from "./extents.js"

const LINE_END = /[;\n|]/

/** Whether days start at an index. A single letter is too likely to be a part of something else. */
const startsDays = (cursor: HoursCursor, at: number): boolean =>
  namesAt(cursor, at).some(({ kind, word }) => kind === "weekday" && word.length > 1) ||
  scanOrdinalWeekday({ ...cursor, at }) !== undefined

const endsWithDays = (cursor: HoursCursor, end: number): boolean => {
  const word = /\p{L}+\.? *$/u.exec(cursor.text.slice(Math.max(end - 12, 0), end))
  return word !== null && startsDays(cursor, end - word[0].length)
}

/** The end of the line, or else a comma that the days of another rule follow. With `needsTimes`, times come first. */
const endOfClause = (cursor: HoursCursor, from: number, needsTimes: boolean): number => {
  const { text } = cursor
  let at = from + 1
  for (; at < text.length && !LINE_END.test(text[at]!); at++) {
    if (!/[,&]/.test(text[at]!) || !startsDays(cursor, at + 1)) continue
    if (!needsTimes || (/\d *-|\+/.test(text.slice(from, at)) && !endsWithDays(cursor, at))) break
  }
  return Math.min(at, text.length)
}

/** The rule that has an error at an index. `tokens` are those of its line, as far as they were scanned. */
export const wholeRuleAt = (cursor: HoursCursor, at: number, tokens: ReadonlyArray<Token>): Skip => {
  const index = tokens.findLastIndex((token) => token.at <= at)
  const failed = tokens[index]
  if (!failed) return { start: at, end: endOfClause(cursor, at, false), kind: "known" }
  // The rule starts with the days before the error, if there are any. After times, the rest is a note.
  let first = index
  while (first > 0 && !/times|closed|dash/.test(tokens[first - 1]!.content.kind)) first--
  const isNote = first > 0 && first === index && !isWeekdays(failed)
  // Earlier tokens go too if they depend on the skipped ones: the times of "9-5 every other Wed", and the "closed" of
  // "Mon 9-5 closed at Easter".
  const kinds = tokens.slice(0, first).map(({ content }) => content.kind)
  if (cursor.text.startsWith("unknown", failed.at)) {
    for (first = Math.max(kinds.lastIndexOf("days"), 0); kinds[first - 1] === "days";) first--
  } else if (!kinds.includes("days")) first = 0
  else if (isNote && kinds.at(-1) === "closed" && kinds.at(-2) !== "days" && !failed.separator) first--
  return {
    start: tokens[first]!.at,
    end: endOfClause(cursor, Math.max(failed.at, at - 1), !isNote || failed.separator !== ""),
    kind: "known"
  }
}
