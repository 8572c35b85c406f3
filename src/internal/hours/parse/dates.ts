/** Scans years and dates. */
import { pad } from "../../base/scanning.js"
import { daysInMonth, LEAP_YEAR } from "../../calendar/dates.js"
import { fail, matchesAt, nextAt, take, takeMatch, takeWord } from "../../text/human/cursor.js"
import { EVERY_DAY, FIRST_YEAR, type Interval, LAST_YEAR } from "../model/record.js"
import { attempt, type HoursCursor, isNext, nameNext, phraseAt, takeName, takeTo } from "./cursor.js"
import type { DaysPart, ListSeparator, Token, WrittenDate } from "./tokens.js"
import { scanOrdinalWeekday } from "./weekdays.js"

const STEP = / *\/ *\d/y

const refuseStep = (cursor: HoursCursor): void => {
  if (matchesAt(cursor, cursor.at, STEP)) fail(cursor, nextAt(cursor), "days and fixed times, not a step such as /2,")
}

/** Four digits are years if more of a rule follows. Alone, "1900-2300" is a range of times. */
const YEARS_OF_A_RULE =
  /(?:19|[2-9]\d)\d\d(?: *- *\d{4}|\+)?(?: *, *\d{4}(?: *- *\d{4}|\+)?)*(?::? +(?:\d\d?[:.]|24\/7|\d{4} +\p{L})|:? *(?!to\b|h\b|hrs|uhr)\p{L})/uy
/** As times these would be a few minutes, after eight in the evening. */
const YEARS_OF_THIS_CENTURY = /20\d\d(?: *- *20\d\d(?!\d)|\+| *(?:[;\n]|$))/y
const YEAR_RANGE = /(\d{4})(?: *- *(\d{4})|(\+))?/y
const LEADING_YEAR = /\d{4}(?= *\p{L})/uy

const takeYears = (cursor: HoursCursor): DaysPart => {
  const years: Array<Interval<number>> = []
  do {
    const at = nextAt(cursor)
    const [, from, to = from, onward] = takeMatch(cursor, YEAR_RANGE) ?? []
    const range = { from: Number(from), to: onward ? LAST_YEAR : Number(to) }
    if (!(range.from >= FIRST_YEAR && range.to >= range.from)) fail(cursor, at, "ascending years from 1901 to 9999")
    years.push(range)
    refuseStep(cursor)
  } while (!cursor.error && attempt(cursor, () => take(cursor, ",") && matchesAt(cursor, nextAt(cursor), YEAR_RANGE)))
  return { level: "years", days: { ...EVERY_DAY, years } }
}

export const scanYears = (
  cursor: HoursCursor,
  previous: Token | undefined,
  separator: ListSeparator
): DaysPart | undefined => {
  const at = nextAt(cursor)
  const isThisCentury = matchesAt(cursor, at, YEARS_OF_THIS_CENTURY)
  if (!isThisCentury && !matchesAt(cursor, at, YEARS_OF_A_RULE)) return undefined
  // A single year before a month is a part of that date.
  if (isNext(cursor, () => takeMatch(cursor, LEADING_YEAR) && nameNext(cursor)?.kind === "month")) return undefined
  const followsDays = previous?.content.kind === "days" && separator === ""
  const followsLikeTimes = previous?.content.kind === "times" && /^\d{3}/.test(cursor.text.slice(previous.at))
  if (!followsDays && !followsLikeTimes) return takeYears(cursor)
  if (isThisCentury && !cursor.text.startsWith("+", at + 4))
    fail(cursor, at, "times with a colon, or years before the days (this is ambiguous)")
  return undefined
}

/** A number that is no hour: "24" and "24th", but not "10:00", "10.30", "10am" or "10h". */
const DAY = /(\d\d?)(?:st|nd|rd|th)?(?![\d.a-z]|:\d| *[ap]\.?m\b| *- *\d\d? *(?:[:.]\d|[ap]\.?m\b|h\b))/y
const DAY_BEFORE_MONTH = /(\d\d?)(?:st|nd|rd|th|er|\.)? *(?:(?:of|de) +)?(?=\p{L})/uy
const DAYS_BEFORE_MONTH = /(\d\d?)(st|nd|rd|th|\.)? *- *(?=(\d\d?))/y
const TRAILING_YEAR = /(?:, *|de +)?((?:19|[2-9]\d)\d\d)(?![\d:h]|\.\d)/y
const ISO_DATE = /(\d{4})-(\d\d)-(\d\d)(?![\d:])/y

const takeDay = (cursor: HoursCursor): number | undefined => {
  // "Aug 24/7" has no 24th in it, and "Nov 4th Thu" perhaps no 4th.
  const match =
    phraseAt(cursor, cursor.at) || isNext(cursor, () => scanOrdinalWeekday(cursor)) ? null : takeMatch(cursor, DAY)
  return match ? Number(match[1]) : undefined
}

const isMonthNext = (cursor: HoursCursor): boolean => isNext(cursor, () => nameNext(cursor, "month"))

/** A year after a date, unless it starts the next date, or a range of times such as "2000-2200". */
const takeTrailingYear = (cursor: HoursCursor): number | undefined =>
  attempt(cursor, () => {
    const year = takeMatch(cursor, TRAILING_YEAR)?.[1]
    if (!year || isMonthNext(cursor)) return undefined
    const startsTimes = isNext(cursor, () => {
      if (!takeTo(cursor) || phraseAt(cursor, cursor.at)) return false
      takeMatch(cursor, DAY_BEFORE_MONTH)
      return !isMonthNext(cursor)
    })
    return startsTimes ? undefined : Number(year)
  })

const withYear = (cursor: HoursCursor, year: number | undefined, month: number, day?: number): WrittenDate => {
  const trailing = year === undefined ? takeTrailingYear(cursor) : undefined
  return { year: year ?? trailing, month, day, endsWithYear: trailing !== undefined }
}

/** `2026 Dec 24`, `Dec 24, 2026`, `24 Dec 2026` or `2026-12-24`; without the year, or the day, too. */
const scanDate = (cursor: HoursCursor, isMonthExpected: boolean, mayHaveDay: boolean): WrittenDate | undefined =>
  attempt(cursor, () => {
    const iso = takeMatch(cursor, ISO_DATE)
    if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]), endsWithYear: false }
    const year = takeMatch(cursor, LEADING_YEAR)?.[0]
    const dayBefore = year ? undefined : takeMatch(cursor, DAY_BEFORE_MONTH)?.[1]
    const isMonth = isMonthExpected || dayBefore || nameNext(cursor)?.kind === "month"
    const month = isMonth ? takeName(cursor, "month") : undefined
    if (!month) return undefined
    const day = dayBefore ? Number(dayBefore) : mayHaveDay ? takeDay(cursor) : undefined
    return { ...withYear(cursor, year ? Number(year) : undefined, month, day), isDayFirst: dayBefore !== undefined }
  })

/** "26" after "Dec 24". */
const scanDayOfSameMonth = (cursor: HoursCursor, before: WrittenDate | undefined): WrittenDate | undefined => {
  const day = before?.day === undefined ? undefined : takeDay(cursor)
  return day === undefined ? undefined : withYear(cursor, before!.year, before!.month, day)
}

/** The "7" of "7 and 8 October". */
const scanDayOfLaterMonth = (cursor: HoursCursor): WrittenDate | undefined =>
  attempt(cursor, () => {
    const day = takeDay(cursor)
    const ahead = { ...cursor }
    while (day && (take(ahead, ",") || takeWord(ahead, ahead.vocabulary.and))) {
      const date = scanDate(ahead, false, false)
      if (date) return date.isDayFirst && date.day! > day ? { ...date, day, endsWithYear: false } : undefined
      if (!takeDay(ahead)) break
    }
    return undefined
  })

const partOf = (cursor: HoursCursor, at: number, first: WrittenDate, last: WrittenDate): DaysPart => {
  const write = (year: number | undefined, month: number, day: number): string => {
    if (!(day >= 1 && day <= daysInMonth(year ?? LEAP_YEAR, month))) fail(cursor, at, "a date of the calendar")
    if (year !== undefined && (year < FIRST_YEAR || year > LAST_YEAR)) fail(cursor, at, "years from 1901 to 9999")
    return `${year === undefined ? "" : `${year}-`}${pad(month, 2)}-${pad(day, 2)}`
  }
  const newYears = last.month * 100 + (last.day ?? 31) < first.month * 100 + (first.day ?? 1) ? 1 : 0
  const firstYear = first.year ?? (last.endsWithYear ? last.year! - newYears : undefined)
  const lastYear = last.year ?? (firstYear === undefined ? undefined : firstYear + newYears)
  const from = write(firstYear, first.month, first.day ?? 1)
  const to = write(lastYear, last.month, last.day ?? daysInMonth(lastYear ?? LEAP_YEAR, last.month))
  if (from.length !== to.length || (firstYear !== undefined && to < from))
    fail(cursor, at, "a start with a year, and an end after it")
  return { level: "dates", days: { ...EVERY_DAY, dates: [{ from, to }] }, last }
}

const LATER_DATE = "a later date, to end the range"
const START_OF_TIMES = /[ :]*\d+(?:[:.]\d| *[-aph])/y
const BARE_RANGE = / *\d\d? *- *\d\d?(?![\d:.a-z])/y

/** `24-26 Dec`. But `9-17 Dec` may be the times of December, so what stands around it decides. */
const scanDaysBeforeMonth = (
  cursor: HoursCursor,
  previous: Token | undefined,
  separator: ListSeparator
): DaysPart | undefined =>
  attempt(cursor, () => {
    const at = nextAt(cursor)
    const [, from, ordinal, to] = takeMatch(cursor, DAYS_BEFORE_MONTH) ?? []
    const endAt = cursor.at
    const last = from ? scanDate(cursor, false, false) : undefined
    if (last?.day === undefined) return undefined
    const before = previous?.content.kind
    if (!ordinal && Number(from) < 24 && Number(to) <= 24) {
      const isInList = previous?.content.kind === "days" && previous.content.last?.day !== undefined && separator !== ""
      const next = phraseAt(cursor, cursor.at)?.meaning
      const hasOwnTimes = next === "closed" || next === "allDay" || matchesAt(cursor, cursor.at, START_OF_TIMES)
      if (!isInList && !(before === "closed" && separator === "") && (before === "days" || !hasOwnTimes))
        return undefined
      if (before === "times" || matchesAt(cursor, cursor.at, BARE_RANGE))
        fail(cursor, at, 'times with a colon, or dates as "Dec 10-12" (these numbers are ambiguous)')
    }
    if (last.day < Number(from)) fail(cursor, endAt, LATER_DATE)
    return partOf(cursor, at, { ...last, day: Number(from) }, last)
  })

/** One date, or a range of them. */
export const scanDates = (
  cursor: HoursCursor,
  previous: Token | undefined,
  separator: ListSeparator
): DaysPart | undefined => {
  const at = nextAt(cursor)
  const inList = previous?.content.kind === "days" && separator !== "" ? previous.content.last : undefined
  const first = scanDate(cursor, inList !== undefined, true)
  const dayFirst = first ? undefined : scanDaysBeforeMonth(cursor, previous, separator)
  const mayPrecedeMonth = inList ? inList.isDayFirst : previous?.content.kind === "closed"
  const start =
    first ??
    (dayFirst
      ? undefined
      : ((mayPrecedeMonth ? scanDayOfLaterMonth(cursor) : undefined) ?? scanDayOfSameMonth(cursor, inList)))
  if (!start) return dayFirst

  const isIsoInterval = isNext(cursor, () => take(cursor, "/") && takeMatch(cursor, ISO_DATE))
  const last = attempt(cursor, () => {
    if (!(isIsoInterval ? take(cursor, "/") : takeTo(cursor))) return undefined
    const endAt = nextAt(cursor)
    const whole = scanDate(cursor, true, start.day !== undefined)
    const end = whole ?? scanDayOfSameMonth(cursor, start)
    if (end && !whole && end.day! < start.day!) fail(cursor, endAt, LATER_DATE)
    if (end && start.day !== undefined && end.day === undefined) fail(cursor, cursor.at, "a day of the month")
    if (end) refuseStep(cursor)
    return end
  })
  return partOf(cursor, at, start, last ?? start)
}
