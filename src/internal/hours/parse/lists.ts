/** Lists: the pieces of a line that belong together, such as `Mo,We` or `09:00-12:00,14:00-18:00`. */
import { fail } from "../../text/human/cursor.js"
import { type Days, isYearly } from "../model/record.js"
import type { HoursCursor } from "./cursor.js"
import type { DaysPart, Token } from "./tokens.js"

export type List = ReadonlyArray<Token>

/** A rule names years, then dates, then weekdays and holidays. */
const DEPTH: Readonly<Record<DaysPart["level"], number>> = { years: 0, dates: 1, weekdays: 2, holidays: 2 }

const goesOn = (list: List, { content, separator }: Token): boolean => {
  const before = list.at(-1)!.content
  if (before.kind !== "days" || content.kind !== "days") return before.kind === "times" && content.kind === "times"
  if (separator !== "") return DEPTH[content.level] === DEPTH[before.level]
  // "PH Sa" is a holiday on a Saturday.
  const startsWithHolidays = before.level === "holidays" && (list.length === 1 || list.at(-1)!.separator === "")
  return DEPTH[content.level] > DEPTH[before.level] || (startsWithHolidays && content.level === "weekdays")
}

export const isWeekdays = ({ content }: Token): boolean => content.kind === "days" && content.level === "weekdays"

export const isHolidays = ({ content }: Token): boolean => content.kind === "days" && content.level === "holidays"

/** With `text`, weekdays that have only spaces between them are one list, as in "Sat Sun". */
export const listsOf = (tokens: ReadonlyArray<Token>, text?: string): Array<List> => {
  const lists: Array<Array<Token>> = []
  for (const token of tokens) {
    const list = lists.at(-1)
    const before = list?.at(-1)
    const gap = before && isWeekdays(before) ? text?.slice(before.end, token.at) : undefined
    // "土日祝" is a list too, unlike "Monday holidays".
    const isSpaced = isWeekdays(token) ? gap?.trim() === "" : gap === "" && isHolidays(token)
    if (list && (isSpaced || goesOn(list, token))) list.push(token)
    else lists.push([token])
  }
  return lists
}

/** The days of a list of them. */
export const daysOf = (cursor: HoursCursor, list: List): Days => {
  const parts = list.map(({ content }) => content).filter((content) => content.kind === "days")
  if (parts.length === 1) return parts[0]!.days
  const dates = parts.filter(({ level }) => level === "dates")
  const hasWeekdays = parts.some(({ level }) => level === "weekdays")
  const holidays = parts.findIndex(({ level }) => level === "holidays")
  for (const [index, { days, last }] of parts.entries()) {
    if (!last) continue
    // The grammar gives "2026 Dec 24,Dec 31" the last day of every year, which is seldom meant.
    const followsYear = dates.slice(0, dates.indexOf(parts[index]!)).some((one) => !isYearly(one.days.dates[0]!))
    if (isYearly(days.dates[0]!) && (followsYear || dates.some((one) => one.last!.endsWithYear)))
      fail(cursor, list[index]!.at, "a year here too (without one it is ambiguous)")
    // It gives "Dec 25,Nov Th[4]" only those Christmases that are a fourth Thursday.
    const isLoneMonth = parts[index] === dates.at(-1) && last.day === undefined
    if (hasWeekdays && isLoneMonth && dates.some((one) => one.days.dates[0]!.from === one.days.dates[0]!.to))
      fail(cursor, list[index]!.at, "a rule of its own for a month's weekdays (here they would apply to all the dates)")
  }
  const isNarrowed = holidays >= 0 && (!hasWeekdays || list[holidays + 1]?.separator === "")
  return {
    years: parts.flatMap(({ days }) => days.years),
    dates: dates.map(({ days }) => days.dates[0]!),
    weekdays: parts.flatMap(({ days }) => days.weekdays),
    nthWeekdays: parts.flatMap(({ days }) => days.nthWeekdays),
    holidays: holidays < 0 ? "ignored" : isNarrowed ? "only" : "also"
  }
}
