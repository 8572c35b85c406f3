/** The times of opening hours, as `HumanTime` reads them, less what would be a guess for a whole day's hours. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { fail, matchesAt, nextAt, takeWord } from "../../text/human/cursor.js"
import { type ScannedRange, scanRange, takeListSeparator, typedRangeOf } from "../../text/human/ranges.js"
import { expectEnd } from "../../text/human/resolve.js"
import { HALF_A_DAY, HOUR, type TypedRange } from "../../text/human/typedRange.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import type { Opening } from "../model/record.js"
import { type HoursCursor, hoursCursorOn, phraseAt } from "./cursor.js"
import type { Phrase } from "./phrases.js"

/** As the grammar has them. These are on the 24-hour clock, even `11:00-10:00`. */
const OSM_TIME_RANGE = /\d\d:\d\d *- *\d\d:\d\d/y

/** `24.12.`, `1.04 - 31.10` and `12/24`. */
export const DATE_IN_NUMBERS =
  /\d\d?\.(?:0?[1-9]|1[0-2])(?:\.(?!\d\d\b)| *(?:-|bis|to) *\d\d?\.(?:0?[1-9]|1[0-2])(?!\d| *(?:[ap]m|h|uhr)\b)| +(?:off|closed))|\d\d?\/\d/y

/** In "9a-5p M-F" the M is Monday, though "p m" is a way to write PM. */
const MONDAY_TAKEN_FOR_PM = /^(?:(?![ap] m).)*[ap] +m *$/

/** "555-0100" and "212-4867". Times without a colon, such as "930-1700", end in 0, 5 or 59. */
const TELEPHONE_NUMBER = /(?:555-\d{4}|\d\d[1-46-9]-\d{4}|\d{3}-\d\d(?!59)\d[1-46-9])(?![\d:])/y

/** Whether a start that has taken its half of the day from the end could well be in the other half. */
const isStartAmbiguous = ({ first, last }: ScannedRange, { start, end }: Opening): boolean => {
  if (first.dayPeriod || !last.dayPeriod || first.hour > 12 || last.hour > 12) return false
  if (first.fullClock && last.dayPeriod.exact) return false
  // "05:00-10:00pm" is on two clocks at once.
  if (first.padded) return first.hour > 0 && start + HALF_A_DAY < end && end <= MINUTES_PER_DAY
  // "11-2am" and "10-11pm" are as often a long day as a short night.
  return end === MINUTES_PER_DAY || start >= 21 * HOUR || (end > MINUTES_PER_DAY && end - start <= 8 * HOUR)
}

export const scanTimes = (cursor: HoursCursor): TypedRange => {
  const at = nextAt(cursor)
  if (phraseAt(cursor, at)?.meaning === "allDay") {
    takeWord(cursor, cursor.phrases)
    return { start: 0, end: MINUTES_PER_DAY, at, clock: "allDay" }
  }
  if (matchesAt(cursor, at, DATE_IN_NUMBERS))
    fail(cursor, at, "times with a colon, or a date with the month's name (a date in numbers is ambiguous)")
  if (matchesAt(cursor, at, TELEPHONE_NUMBER))
    fail(cursor, at, "times with a colon (this looks like a telephone number)")
  const range = scanRange(cursor, matchesAt(cursor, at, OSM_TIME_RANGE))
  const typed = typedRangeOf(range)
  const { start, end } = typed
  if (start % 1 !== 0 || end % 1 !== 0) fail(cursor, at, "whole minutes")
  if (range.first.hour === 24 && cursor.hourCycle !== "h24")
    fail(cursor, at, "a start before 24:00 (write 00:00, on the day that is meant)")
  if (range.last.dayPeriod && MONDAY_TAKEN_FOR_PM.test(cursor.text.slice(at, cursor.at)))
    cursor.at = cursor.text.lastIndexOf("m", cursor.at - 1)
  return isStartAmbiguous(range, typed) ? { ...typed, ambiguousAt: typed.ambiguousAt ?? at } : typed
}

export const takePhrase = (cursor: HoursCursor, meaning: Phrase["meaning"]): boolean =>
  phraseAt(cursor, cursor.at)?.meaning === meaning && takeWord(cursor, cursor.phrases) !== undefined

/** The ranges in a cell of a table: "9-12, 14-18", "Open 24 hours", or none for "Closed". */
export const parseRanges = (text: string): Array<TypedRange> | TimeParseError => {
  const found = hoursCursorOn(text, undefined)
  if (isError(found)) return found
  // Here a line break is a space like any other.
  const cursor = { ...found, text: found.typed.text }
  const ranges: Array<TypedRange> = []
  if (!takePhrase(cursor, "closed")) {
    takePhrase(cursor, "open")
    do ranges.push(scanTimes(cursor))
    while (!cursor.error && takeListSeparator(cursor))
  }
  expectEnd(cursor, "range")
  return cursor.error ?? ranges
}
