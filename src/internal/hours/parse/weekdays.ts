/** Scans one weekday, a range of them, or some of its days in a month. */
import { weekdayAfter } from "../../calendar/dates.js"
import { fail, nextAt, take, takeMatch, takeWord } from "../../text/human/cursor.js"
import { type Days, EVERY_DAY } from "../model/record.js"
import { attempt, type HoursCursor, takeName, takeTo } from "./cursor.js"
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

export const scanWeekdays = (cursor: HoursCursor): DaysPart | undefined => {
  const at = nextAt(cursor)
  const first = takeName(cursor, "weekday")
  if (first === undefined) return undefined
  if (take(cursor, "["))
    return weekdaysPart(
      [],
      scanNths(cursor).map((nth) => ({ weekday: first, nth }))
    )
  const last = attempt(cursor, () => (takeTo(cursor) ? takeName(cursor, "weekday") : undefined))
  if (last === first) fail(cursor, at, "two different days (this is ambiguous: one day, or the whole week)")
  if (last) takeWord(cursor, cursor.vocabulary.until)
  const weekdays = [first]
  while (last && weekdays.at(-1) !== last) weekdays.push(weekdayAfter(first, weekdays.length))
  return weekdaysPart(weekdays)
}
