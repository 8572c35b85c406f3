/** The days of one rule: years, then dates, then weekdays and holidays. */
import { pad } from "../../base/scanning.js"
import { daysInMonth, LEAP_YEAR } from "../../calendar/dates.js"
import { type Cursor, fail, matchesAt, nextAt, take, takeMatch, takeWord } from "../../text/human/cursor.js"
import { endOfWord, wordAt } from "../../text/human/words.js"
import { type Days, FIRST_YEAR, type Interval, isYearly, LAST_YEAR, WEEK } from "../record.js"
import { type Names, namesIn } from "./names.js"

const namesOf = (cursor: Cursor): Names => namesIn(cursor.locale ?? "")

/** Runs `scan` and goes back, unless it finds something. */
const attempt = <A>(cursor: Cursor, scan: () => A | undefined): A | undefined => {
  const { at } = cursor
  const found = scan()
  if (!found) cursor.at = at
  return found
}

const takeDash = (cursor: Cursor): boolean => takeWord(cursor, cursor.vocabulary.to) !== undefined

export const takeComma = (cursor: Cursor): boolean =>
  take(cursor, ",/、،") || takeWord(cursor, cursor.vocabulary.and) !== undefined

/** Whether a month comes next. The Spanish "mar" is Tuesday as well, so there the rest of the range decides. */
const isMonthNext = (cursor: Cursor): boolean => {
  const { months, weekdays } = namesOf(cursor)
  const at = nextAt(cursor)
  const month = wordAt(cursor.text, at, months)
  const weekday = month && wordAt(cursor.text, at, weekdays)
  if (!month || !weekday || weekday.word.length !== month.word.length)
    return (month?.word.length ?? 0) > (weekday?.word.length ?? 0)
  const ahead = { ...cursor, at: endOfWord(cursor.text, at, month.word) }
  return takeDash(ahead) && takeWord(ahead, months) !== undefined
}

// Four digits are a year if more of a rule follows. Alone, "1900-2300" is a range of times.
const YEARS =
  /(?=(?:19|[2-9]\d)\d\d(?:-\d{4}|\+)?(?:, *\d{4}(?:-\d{4}|\+)?)*(?::? +\d\d?[:.]|:? *(?!to\b|h\b|hrs|uhr)\p{L}))/uy
const YEAR_RANGE = /(\d{4})(?:-(\d{4})|(\+))?/y
const YEAR = /\d{4}(?= *\p{L})/uy

const scanYears = (cursor: Cursor): Array<Interval<number>> => {
  const years: Array<Interval<number>> = []
  if (!matchesAt(cursor, nextAt(cursor), YEARS)) return years
  // A single year before a month is a part of that date.
  const ahead = { ...cursor }
  if (takeMatch(ahead, YEAR) && isMonthNext(ahead)) return years
  do {
    const at = nextAt(cursor)
    const [, from, to = from, onward] = takeMatch(cursor, YEAR_RANGE) ?? []
    const range = { from: Number(from), to: onward ? LAST_YEAR : Number(to) }
    if (!(range.from >= FIRST_YEAR && range.to >= range.from)) fail(cursor, at, "ascending years from 1901 to 9999")
    years.push(range)
  } while (!cursor.error && take(cursor, ","))
  return years
}

/** A number that is no hour: "24" and "24th", but not "10:00", "10.30", "10am" or "10h". */
const DAY = /(\d\d?)(?:st|nd|rd|th)?(?![\d.a-z]|:\d| *[ap]\.?m\b| *- *\d\d? *(?:[:.]\d|[ap]\.?m\b|h\b))/y

interface Point {
  readonly year: number | undefined
  readonly month: number
  readonly day: number | undefined
}

const takeDay = (cursor: Cursor): number | undefined => {
  const match = takeMatch(cursor, DAY)
  return match ? Number(match[1]) : undefined
}

const scanPoint = (cursor: Cursor, mayHaveDay: boolean, isSurelyMonth: boolean): Point | undefined =>
  attempt(cursor, () => {
    const year = takeMatch(cursor, YEAR)?.[0]
    const month = isSurelyMonth || isMonthNext(cursor) ? takeWord(cursor, namesOf(cursor).months) : undefined
    return (
      month && {
        year: year ? Number(year) : undefined,
        month: month.number,
        day: mayHaveDay ? takeDay(cursor) : undefined
      }
    )
  })

/** "26" after "Dec 24". */
const scanDayOfSameMonth = (cursor: Cursor, before: Point): Point | undefined => {
  const day = before.day === undefined ? undefined : takeDay(cursor)
  return day === undefined ? undefined : { ...before, day }
}

const intervalOf = (cursor: Cursor, at: number, first: Point, last: Point): Interval<string> => {
  const write = (year: number | undefined, month: number, day: number): string => {
    if (day < 1 || day > daysInMonth(year ?? LEAP_YEAR, month)) fail(cursor, at, "a date of the calendar")
    if (year !== undefined && (year < FIRST_YEAR || year > LAST_YEAR)) fail(cursor, at, "years from 1901 to 9999")
    return `${year === undefined ? "" : `${year}-`}${pad(month, 2)}-${pad(day, 2)}`
  }
  const wraps = last.month * 100 + (last.day ?? 31) < first.month * 100 + (first.day ?? 1)
  const lastYear = last.year ?? (first.year === undefined ? undefined : first.year + (wraps ? 1 : 0))
  const from = write(first.year, first.month, first.day ?? 1)
  const to = write(lastYear, last.month, last.day ?? daysInMonth(lastYear ?? LEAP_YEAR, last.month))
  if (from.length !== to.length || (first.year !== undefined && to < from))
    fail(cursor, at, "a start with a year, and an end after it")
  return { from, to }
}

const scanDates = (cursor: Cursor): Array<Interval<string>> => {
  const dates: Array<Interval<string>> = []
  let at = nextAt(cursor)
  for (let first = scanPoint(cursor, true, false); first && !cursor.error;) {
    const start: Point = first
    let last: Point | undefined = start
    if (takeDash(cursor)) {
      const endAt = nextAt(cursor)
      last = scanPoint(cursor, start.day !== undefined, true)
      last ??= scanDayOfSameMonth(cursor, start)
      if (!last || (cursor.at - endAt <= 4 && last.month === start.month && last.day! < start.day!))
        fail(cursor, endAt, "a later date, to end the range")
      else if (start.day !== undefined && last.day === undefined) fail(cursor, cursor.at, "a day of the month")
    }
    const end: Point = last ?? start
    const interval = intervalOf(cursor, at, start, end)
    // The grammar gives "2026 Dec 24,Dec 31" the last day of every year, which is seldom meant.
    if (isYearly(interval) && dates.some((one) => !isYearly(one)))
      fail(cursor, at, "a year here too (this is ambiguous)")
    dates.push(interval)
    first = attempt(cursor, () => {
      if (!takeComma(cursor)) return undefined
      at = nextAt(cursor)
      return scanPoint(cursor, true, false) ?? scanDayOfSameMonth(cursor, end)
    })
  }
  return dates
}

const HOLIDAYS = /(?:ph|(?:public |bank )?holidays?)\b/y
const DAILY = /(?:daily|every ?day)\b/y
const NTH = /(-?[1-5])(?: *- *([1-5]))?/y

const scanNths = (cursor: Cursor): Array<number> => {
  const nths: Array<number> = []
  do {
    const at = nextAt(cursor)
    const [, from, to = from] = (takeMatch(cursor, NTH) ?? []).map((digits) => digits && Number(digits))
    if (!from || !to || to < from || from * to < 0) fail(cursor, at, "an nth from 1 to 5, or -1 to -5")
    else for (let nth = from; nth <= to; nth++) nths.push(nth)
  } while (!cursor.error && take(cursor, ","))
  if (!take(cursor, "]")) fail(cursor, cursor.at, '"]"')
  return nths
}

type Weekdays = { -readonly [Key in "weekdays" | "nthWeekdays"]: Array<Days[Key][number]> } & { holidaysAt: number }

/** Takes a holiday, a weekday or a range of them, and says whether one was there. */
const scanWeekday = (cursor: Cursor, found: Weekdays): boolean => {
  const at = nextAt(cursor)
  const { weekdays } = namesOf(cursor)
  const first = takeWord(cursor, weekdays)?.number
  if (first === undefined) {
    if (takeMatch(cursor, DAILY)) found.weekdays.push(...WEEK)
    else if (takeMatch(cursor, HOLIDAYS)) found.holidaysAt = at
    return cursor.at > at
  }
  if (take(cursor, "[")) found.nthWeekdays.push(...scanNths(cursor).map((nth) => ({ weekday: first, nth })))
  else {
    const last = attempt(cursor, () => (takeDash(cursor) ? takeWord(cursor, weekdays)?.number : undefined))
    if (last === first) fail(cursor, at, "two different days (this is ambiguous)")
    for (let more = 0; more <= ((last ?? first) - first + 7) % 7; more++)
      found.weekdays.push(((first + more - 1) % 7) + 1)
  }
  return true
}

export interface ScannedDays extends Days {
  /** Where holidays are named, or -1. */
  readonly holidaysAt: number
}

/** Nothing, if no days come next. */
export const scanDays = (cursor: Cursor): ScannedDays | undefined => {
  const start = nextAt(cursor)
  const years = scanYears(cursor)
  const dates = scanDates(cursor)
  if (years.length + dates.length > 0) take(cursor, ":")
  const found: Weekdays = { weekdays: [], nthWeekdays: [], holidaysAt: -1 }
  const count = (): number => found.weekdays.length + found.nthWeekdays.length
  let isOnlyHolidays = false
  for (let goesOn = scanWeekday(cursor, found); goesOn && !cursor.error;) {
    // "PH Sa" is a holiday on a Saturday, and "PH,Sa" either.
    if (count() === 0 && scanWeekday(cursor, found)) isOnlyHolidays = true
    else
      goesOn = attempt(cursor, () => takeComma(cursor) && !isMonthNext(cursor) && scanWeekday(cursor, found)) === true
  }
  const holidays = found.holidaysAt < 0 ? "ignored" : isOnlyHolidays || count() === 0 ? "only" : "also"
  return cursor.at > start ? { years, dates, ...found, holidays } : undefined
}

export const areDaysNext = (cursor: Cursor): boolean => scanDays({ ...cursor }) !== undefined
