/** Finds the numbers and words of one typed time. What hour they mean is decided later, in `resolve.ts`. */
import { COLON } from "../../base/characters.js"
import { codeAt, digitAt, endOfDigits, fractionNanos, integerAt, skipSpaces } from "../../base/scanning.js"
import { type Cursor, fail, matchesAt, nextAt, takeMatch, takeWord } from "./cursor.js"
import type { DayPeriod } from "./vocabulary.js"
import { endOfAnyWord, endOfWord, wordAt, type Words } from "./words.js"

export interface Scanned {
  /** As it was written; -1 for "noon" on its own. */
  hour: number
  hourAt: number
  /** Whether the hour has a leading zero, which marks a 24-hour clock. */
  padded: boolean
  minute: number
  /** Whether the minutes were written, as in "8:00". */
  hasMinutes: boolean
  second: number
  nanos: number
  /** The minutes of "quarter past" or, below zero, of "ten to". */
  shift: number
  dayPeriod: DayPeriod | undefined
  dayPeriodAt: number
  /** Whether any word says that this is a time. */
  hasTimeWord: boolean
  /** Whether a word such as "Uhr" says that the clock has 24 hours. */
  fullClock: boolean
  /** Whether all its separators are dots, as in a date. */
  dotted: boolean
}

/** A time stands alone, or is the start or the end of a range. */
export type Role = "alone" | "start" | "end"

export const NOT_A_DATE = "a time without a date"

const DATE = /\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?-\d\d?-\d|\d{8}|\d+ ?[/年月년월]/y

/** After the 12 of "9-12/14-17", which is no date. */
const SLASH_AND_RANGE = / ?\/ ?[\d:.]+[a-z ]*- *\d/y

/** Whether the word from `start` to `end` joins two times: the Spanish "9 a 17" has no AM in it. */
const isSeparator = ({ text, vocabulary }: Cursor, start: number, end: number): boolean => {
  const separatorEnd = endOfAnyWord(text, start, vocabulary.to)
  return separatorEnd >= end && digitAt(text, skipSpaces(text, separatorEnd)) >= 0
}

const CJK_BEFORE_TIME = /[\u1100-\u11ff\u4e00-\u9fff]+ ?\d/y

/** Takes a period and one of `fillers`, in any order. */
const scanWords = (cursor: Cursor, found: Scanned, fillers: Words, mayBeSeparator: boolean): void => {
  const { text, vocabulary } = cursor
  let fillerTaken = false
  for (let start = nextAt(cursor); start < text.length; start = nextAt(cursor)) {
    const dayPeriod = found.dayPeriod ? undefined : wordAt(text, start, vocabulary.dayPeriods)
    const dayPeriodEnd = dayPeriod ? endOfWord(text, start, dayPeriod.word) : -1
    const fillerEnd = fillerTaken ? -1 : endOfAnyWord(text, start, fillers)
    const end = Math.max(dayPeriodEnd, fillerEnd)
    if (end < 0 || (mayBeSeparator && isSeparator(cursor, start, end))) return
    // The German "am Folgetag" has no AM in it.
    if (dayPeriodEnd === end && endOfAnyWord(text, start, vocabulary.nextDay) > end) return
    // In "9:00-12:00 下午2:00-5:00" the word belongs to the time after it.
    if (dayPeriodEnd === end && found.hour >= 0 && matchesAt(cursor, start, CJK_BEFORE_TIME)) return
    if (dayPeriodEnd === end) {
      found.dayPeriod = dayPeriod
      found.dayPeriodAt = start
    } else {
      fillerTaken = true
      found.fullClock ||= endOfAnyWord(text, start, vocabulary.fullClock) === end
    }
    cursor.at = end
    found.hasTimeWord = true
  }
}

/** Takes one of `units`, unless a longer period starts with the same letters: "m" and "m.t.". */
const scanUnit = (cursor: Cursor, found: Scanned, units: Words | undefined): boolean => {
  if (!units) return false
  const { text, vocabulary } = cursor
  const start = skipSpaces(text, cursor.at)
  const end = endOfAnyWord(text, start, units)
  if (end < 0 || (!found.dayPeriod && endOfAnyWord(text, start, vocabulary.dayPeriods) >= end)) return false
  cursor.at = end
  found.hasTimeWord = true
  found.fullClock ||= endOfAnyWord(text, start, vocabulary.fullClock) === end
  return true
}

/** Moves to the digits that follow a unit, a colon or, if `afterMark`, one other character. Returns whether any do. */
const toNextNumber = (cursor: Cursor, afterUnit: boolean, afterMark: boolean): boolean => {
  const { text, at } = cursor
  const spaced = skipSpaces(text, at)
  const start = afterUnit
    ? spaced
    : codeAt(text, spaced) === COLON
      ? skipSpaces(text, spaced + 1)
      : afterMark
        ? at + 1
        : -1
  if (start < 0 || digitAt(text, start) < 0) return false
  cursor.at = start
  return true
}

/**
 * Takes minutes or seconds, and returns whether one of `units` followed. A single digit other than 0 will do only where a
 * unit or the locale makes it plain.
 */
const scanField = (cursor: Cursor, found: Scanned, name: "minute" | "second", units: Words | undefined): boolean => {
  const { text, at: start } = cursor
  const end = (cursor.at = endOfDigits(text, start))
  const value = integerAt(text, start, end)
  found.hasMinutes = true
  if (name === "minute") found.minute = value
  else {
    found.second = value
    if ((text[end] === "." || text[end] === ",") && digitAt(text, end + 1) >= 0) {
      cursor.at = endOfDigits(text, end + 1)
      found.nanos = fractionNanos(text, end + 1, cursor.at)
    }
  }
  const hasUnit = scanUnit(cursor, found, units)
  if (end - start === 1 && value > 0 && !hasUnit && !cursor.vocabulary.unpadded) {
    fail(cursor, start, `two digits for the ${name}s (${value} alone is ambiguous)`)
  }
  if (end - start > 2 || value > 59) fail(cursor, start, `${name}s from 00 to 59`)
  return hasUnit
}

/** The place after the number that comes next, and after any spaces; -1 if none comes. */
const afterNextNumber = ({ text, at }: Cursor): number => {
  const start = skipSpaces(text, at)
  return digitAt(text, start) < 0 ? -1 : skipSpaces(text, endOfDigits(text, start))
}

/** Whether another range starts after a space, so that the 14 in "9h-12h 14h-17h" is no minute. */
const isRangeNext = (cursor: Cursor): boolean => {
  const { text, vocabulary } = cursor
  const after = text[cursor.at] === " " ? afterNextNumber(cursor) : -1
  if (after < 0) return false
  const isMark = (text[after] === ":" || text[after] === ".") && digitAt(text, after + 1) >= 0
  return isMark || endOfAnyWord(text, after, vocabulary.hourUnits) >= 0 || isSeparator(cursor, after, 0)
}

/** Whether the seconds follow the hour, as in "3 h 20 s". A longer word for a part of the day is no unit. */
const areSecondsNext = (cursor: Cursor): boolean => {
  const { text, vocabulary } = cursor
  const after = afterNextNumber(cursor)
  const end = after < 0 ? -1 : endOfAnyWord(text, after, vocabulary.secondUnits)
  return (
    end >= 0 && [vocabulary.minuteUnits, vocabulary.dayPeriods].every((list) => endOfAnyWord(text, after, list) < end)
  )
}

/** The 30 of "7 30 pm". */
const MINUTES_AFTER_SPACE = / [0-5]\d(?![\d:]|\.\d)/y

/** The second half of "10h 12h", which has no minutes in it. */
const ANOTHER_HOUR = / +\d\d?h/y

/** "111h" is more likely a slip for "11h" than 01:11. "930h" and "900 hrs" are times. */
const DOUBLED_DIGIT = /(?:1\d|2[0-3])[1-46-9] ?h/y

const scanAfterHour = (cursor: Cursor, found: Scanned, role: Role): void => {
  const { text, vocabulary } = cursor
  const hasHourUnit = scanUnit(cursor, found, vocabulary.hourUnits)
  if (hasHourUnit && role === "end" && isRangeNext(cursor)) return
  if (hasHourUnit && role === "start" && matchesAt(cursor, cursor.at, ANOTHER_HOUR)) return
  if (hasHourUnit && takeWord(cursor, vocabulary.halves)) found.minute = 30
  else if (hasHourUnit && areSecondsNext(cursor)) {
    nextAt(cursor)
    scanField(cursor, found, "second", vocabulary.secondUnits)
  } else if (role === "alone" && !hasHourUnit && matchesAt(cursor, cursor.at, MINUTES_AFTER_SPACE)) {
    nextAt(cursor)
    scanField(cursor, found, "minute", undefined)
  } else if (toNextNumber(cursor, hasHourUnit, text.charAt(cursor.at) === ".")) {
    const dotted = text[cursor.at - 1] === "."
    // A field has a unit only if the hour has: "9:05 min" is a span, not a time.
    const hasMinuteUnit = scanField(cursor, found, "minute", hasHourUnit ? vocabulary.minuteUnits : undefined)
    if (hasMinuteUnit && role === "end" && isRangeNext(cursor)) return
    const mark = text.charAt(cursor.at)
    if (!toNextNumber(cursor, hasMinuteUnit, (dotted && mark === ".") || vocabulary.secondMarks.includes(mark))) return
    found.dotted = dotted && text[cursor.at - 1] === "."
    scanField(cursor, found, "second", hasHourUnit ? vocabulary.secondUnits : undefined)
  }
}

const scanNumbers = (cursor: Cursor, found: Scanned, role: Role): void => {
  const { text, at: start } = cursor
  const end = (cursor.at = endOfDigits(text, start))
  const length = end - start
  if (length === 0) {
    // With a number, the French "midi" is a part of the day. Alone it is noon.
    const word = found.dayPeriod?.word
    found.dayPeriod = word ? cursor.vocabulary.dayPeriods.all.find((one) => one.exact && one.word === word) : undefined
    return found.dayPeriod ? undefined : fail(cursor, start, "a time, such as 14:30 or 2:30 pm")
  }
  if (matchesAt(cursor, start, DOUBLED_DIGIT)) return fail(cursor, start, "an hour of one or two digits")
  const isBeforeRange = role === "end" && matchesAt(cursor, end, SLASH_AND_RANGE)
  if (!isBeforeRange && (length > 2 || codeAt(text, end) !== COLON) && matchesAt(cursor, start, DATE))
    return fail(cursor, start, NOT_A_DATE)
  if (length === 5 || length > 6) return fail(cursor, start, "H, HH, HMM, HHMM or HHMMSS")

  const hourEnd = start + (length % 2 === 1 ? 1 : 2)
  found.hourAt = start
  found.hour = integerAt(text, start, hourEnd)
  found.padded = digitAt(text, start) === 0
  if (hourEnd === end) return scanAfterHour(cursor, found, role)
  found.minute = integerAt(text, hourEnd, hourEnd + 2)
  found.second = integerAt(text, hourEnd + 2, end)
  if (found.minute > 59) fail(cursor, hourEnd, "minutes from 00 to 59")
  if (found.second > 59) fail(cursor, hourEnd + 2, "seconds from 00 to 59")
}

const SHIFT =
  /(?:(half|(?:a +)?quarter|twenty[ -]five|twenty|ten|five)|(\d\d?))(?: *(min(?:ute)?s?\.?))? +(?:(past|after)|to|till?|before) +(?=\d|noon|mid)/y
const BARE_HALF = /half +\d/y

const MINUTES_IN: Readonly<Record<string, number>> = {
  half: 30,
  quarter: 15,
  twentyfive: 25,
  twenty: 20,
  ten: 10,
  five: 5
}

/** Takes "half past" or "10 to". */
const scanShift = (cursor: Cursor, found: Scanned, role: Role): void => {
  const start = nextAt(cursor)
  if (codeAt(cursor.text, endOfDigits(cursor.text, start)) === COLON) return
  const [, word, digits, unit, past] = takeMatch(cursor, SHIFT) ?? []
  const minutes = word ? MINUTES_IN[word.replace(/^a +|[ -]/g, "")]! : Number(digits ?? 0)
  // "9 to 5" is a range. So is "10 to 2", where a range is expected.
  const isRange = digits && !unit && !past && (role !== "alone" || minutes % 5 !== 0 || minutes > 25)
  if (minutes === 0 || minutes > 59 || isRange || (word === "half" && !past)) cursor.at = start
  else found.shift = past ? minutes : -minutes
  if (matchesAt(cursor, start, BARE_HALF)) {
    fail(cursor, start, '"half past" (half 9 is ambiguous: 9:30 in some countries and 8:30 in others)')
  }
}

/** Whether the first two numbers could hold a month, in any country's order. */
const couldBeDate = ({ hour, minute }: Scanned): boolean =>
  minute >= 1 && (minute <= 12 || (minute <= 31 && hour >= 1 && hour <= 12))

export const isOnTheHour = (found: Scanned): boolean => found.minute + found.second + found.nanos === 0

export const scanTime = (cursor: Cursor, role: Role): Scanned => {
  const { vocabulary } = cursor
  const start = nextAt(cursor)
  const found: Scanned = {
    hour: -1,
    hourAt: start,
    padded: false,
    minute: 0,
    hasMinutes: false,
    second: 0,
    nanos: 0,
    shift: 0,
    dayPeriod: undefined,
    dayPeriodAt: start,
    hasTimeWord: false,
    fullClock: false,
    dotted: false
  }
  if (digitAt(cursor.text, start) < 0) scanWords(cursor, found, vocabulary.leads, false)
  if (!found.dayPeriod?.exact) scanShift(cursor, found, role)
  if (found.shift !== 0) scanWords(cursor, found, vocabulary.leads, false)
  scanNumbers(cursor, found, role)
  scanWords(cursor, found, vocabulary.tails, role === "start")
  if (found.shift !== 0 && !isOnTheHour(found)) fail(cursor, found.hourAt, 'a whole hour after "past" or "to"')
  if (found.dotted && !found.hasTimeWord && couldBeDate(found) && !vocabulary.secondMarks.includes(".")) {
    fail(cursor, found.hourAt, "colons or a locale (with two dots this could be a date)")
  }
  return found
}
