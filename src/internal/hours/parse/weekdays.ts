/** Scans one weekday, a range of them, or some of its days in a month. */
import { weekdayAfter } from "../../calendar/dates.js"
import { fail, nextAt, take, takeMatch, takeWord } from "../../text/human/cursor.js"
import { type Days, EVERY_DAY, WEEK } from "../model/record.js"
import { attempt, type HoursCursor, isNext, nameNext, takeName, takeTo } from "./cursor.js"
import type { DaysPart } from "./tokens.js"

const NTH = /(-?[1-5])(?: *- *([1-5]))?/y

const scanNths = (cursor: HoursCursor): Array<number> => {
  const nths: Array<number> = []
  do {
    const at = nextAt(cursor)
    const [, from, to = from] = (takeMatch(cursor, NTH) ?? []).map((digits) => digits && Number(digits))
    if (!from || !to || to < from || from * to < 0) fail(cursor, at, "1 to 5, or -1 to -5, as in Sa[1]")
    else for (let nth = from; nth <= to; nth++) nths.push(nth)
  } while (!cursor.error && take(cursor, ","))
  if (!take(cursor, "]")) fail(cursor, cursor.at, '"]"')
  return nths
}

export const weekdaysPart = (weekdays: Days["weekdays"], nthWeekdays: Days["nthWeekdays"] = []): DaysPart => ({
  level: "weekdays",
  days: { years: EVERY_DAY.years, dates: EVERY_DAY.dates, weekdays, nthWeekdays, holidays: "ignored" }
})

const ORDINAL = /(?:([1-5])(?:st|nd|rd|th)|(first|second|third|fourth|fifth))\b( (?:to )?last\b)?|last\b/y
const BETWEEN_ORDINALS = /(?:(?:[,&/+]|and) *)+/y
const BEFORE_WEEKDAY = /(?:the|(every|each)) /y
const OF_THE_MONTH = /(?:(?:of|in) (?:the |each |every )?|each |every )month\b/y

const takeOrdinal = (cursor: HoursCursor): number | undefined => {
  const [found, digit, word, fromEnd] = takeMatch(cursor, ORDINAL) ?? []
  const nth = word ? ["first", "second", "third", "fourth", "fifth"].indexOf(word) + 1 : Number(digit)
  return found ? (fromEnd ? -nth : nth || -1) : undefined
}

/** `3rd Tues`, `2nd and 4th Sat`, `last Friday of the month`. */
export const scanOrdinalWeekday = (cursor: HoursCursor): DaysPart | undefined =>
  attempt(cursor, () => {
    const at = nextAt(cursor)
    const every = takeMatch(cursor, BEFORE_WEEKDAY)?.[1]
    const nths: Array<number> = []
    for (
      let nth = takeOrdinal(cursor);
      nth;
      nth = attempt(cursor, () => (takeMatch(cursor, BETWEEN_ORDINALS) ? takeOrdinal(cursor) : undefined))
    )
      nths.push(nth)
    const weekday = nths.length > 0 && nameNext(cursor)?.kind === "weekday" && takeName(cursor, "weekday")
    if (!weekday || isNext(cursor, () => takeLastWeekday(cursor))) return undefined
    if (!takeMatch(cursor, OF_THE_MONTH) && every && nths.length === 1 && nths[0]! > 1)
      fail(cursor, at, '"of the month" (without that, this could count weeks)')
    return {
      ...weekdaysPart(
        [],
        nths.map((nth) => ({ weekday, nth }))
      ),
      isOrdinal: true
    }
  })

const takeLastWeekday = (cursor: HoursCursor): number | undefined =>
  attempt(cursor, () => (takeTo(cursor) ? takeName(cursor, "weekday") : undefined))

/** "Mon-Wed-Fri" is a list. "Mon-Fri-Sat" may start with a range, so days further apart are not taken. */
const takeDashedList = (cursor: HoursCursor, first: number, second: number): Array<number> | undefined =>
  attempt(cursor, () => {
    const list = [first, second]
    for (let next; (next = takeLastWeekday(cursor));) list.push(next)
    const areClose = list.slice(1).every((weekday, index) => [1, 2].includes((weekday - list[index]! + 7) % 7))
    return list.length > 2 && areClose ? list : undefined
  })

/** The days from `first` to `last`, which may go over the weekend. */
export const weekdaysBetween = (first: number, last: number): Array<number> =>
  WEEK.slice(0, ((last - first + 7) % 7) + 1).map((_, days) => weekdayAfter(first, days))

export const scanWeekdays = (cursor: HoursCursor): DaysPart | undefined => {
  const at = nextAt(cursor)
  takeMatch(cursor, BEFORE_WEEKDAY)
  const first = takeName(cursor, "weekday")
  if (first === undefined) return undefined
  if (take(cursor, "["))
    return weekdaysPart(
      [],
      scanNths(cursor).map((nth) => ({ weekday: first, nth }))
    )
  const last = takeLastWeekday(cursor)
  if (!last) return weekdaysPart([first])
  if (last === first) fail(cursor, at, "two different days (this is ambiguous: one day, or the whole week)")
  takeWord(cursor, cursor.vocabulary.until)
  return weekdaysPart(takeDashedList(cursor, first, last) ?? weekdaysBetween(first, last))
}
