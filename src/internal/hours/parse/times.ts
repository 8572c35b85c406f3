/** The times of opening hours, as `HumanTime` reads them, less what would be a guess for a whole day's hours. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { fail, matchesAt, nextAt, takeWord } from "../../text/human/cursor.js"
import {
  isAmOrPmUnknown,
  type ScannedRange,
  scanRange,
  takeListSeparator,
  AMBIGUOUS_HOUR
} from "../../text/human/ranges.js"
import { expectEnd } from "../../text/human/resolve.js"
import { NANOS_PER_MINUTE } from "../../values/units.js"
import { mergeOpenings, MINUTES_PER_DAY, shiftOpenings, type Opening, overlap } from "../model/record.js"
import { type HoursCursor, hoursCursorOn, phraseAt } from "./cursor.js"
import type { WrittenRange } from "./tokens.js"

/** As the grammar has them. These are on the 24-hour clock, even `11:00-10:00`. */
const OSM_TIME_RANGE = /\d\d:\d\d *- *\d\d:\d\d/y

/** `24.12.`, `1.04 - 31.10`, `12/24`, and `12-25 off`. */
const DATE_IN_NUMBERS =
  /\d\d?\.(?:0?[1-9]|1[0-2])(?:\.(?!\d\d\b)| *(?:-|bis|to) *\d\d?\.(?:0?[1-9]|1[0-2])(?!\d| *(?:[ap]m|h|uhr)\b)| +(?:off|closed))|\d\d?\/\d|(?:0\d|1[0-2])-(?:2[4-9]|3[01]) +(?:off|closed)/y

/** In "9a-5p M-F" the M is Monday, though "p m" is a way to write PM. */
const MONDAY_TAKEN_FOR_PM = /^(?:(?![ap] m).)*[ap] +m *$/

const HOUR = 60
const HALF_A_DAY = MINUTES_PER_DAY / 2

/** Whether a start that has taken its half of the day from the end could well be in the other half. */
const isStartAmbiguous = ({ first, last }: ScannedRange, { start, end }: Opening): boolean => {
  if (first.dayPeriod || !last.dayPeriod || first.hour > 12 || last.hour > 12) return false
  // "05:00-10:00pm" is on two clocks at once.
  if (first.padded) return first.hour > 0 && start + HALF_A_DAY < end && end <= MINUTES_PER_DAY
  // "11-2am" and "10-11pm" are as often a long day as a short night.
  return end === MINUTES_PER_DAY || start >= 21 * HOUR || (end > MINUTES_PER_DAY && end - start <= 8 * HOUR)
}

const clockOf = ({ first, last }: ScannedRange): WrittenRange["clock"] => {
  if (first.dayPeriod || last.dayPeriod) return "12 hours"
  return isAmOrPmUnknown(first) && isAmOrPmUnknown(last) && !first.fullClock && !last.fullClock ? "unclear" : "24 hours"
}

export const scanTimes = (cursor: HoursCursor): WrittenRange => {
  const at = nextAt(cursor)
  if (phraseAt(cursor, at)?.meaning === "allDay") {
    takeWord(cursor, cursor.phrases)
    return { start: 0, end: MINUTES_PER_DAY, at, clock: "allDay" }
  }
  if (matchesAt(cursor, at, DATE_IN_NUMBERS))
    fail(cursor, at, "times with a colon, or a date with the month's name (a date in numbers is ambiguous)")
  const range = scanRange(cursor, matchesAt(cursor, at, OSM_TIME_RANGE))
  const start = range.start / NANOS_PER_MINUTE
  const end = start + (range.length / NANOS_PER_MINUTE || MINUTES_PER_DAY)
  if (start % 1 !== 0 || end % 1 !== 0) fail(cursor, at, "whole minutes")
  if (range.first.hour === 24 && cursor.hourCycle !== "h24")
    fail(cursor, at, "a start before 24:00 (write 00:00, on the day that is meant)")
  if (isStartAmbiguous(range, { start, end })) fail(cursor, at, AMBIGUOUS_HOUR)
  if (range.last.dayPeriod && MONDAY_TAKEN_FOR_PM.test(cursor.text.slice(at, cursor.at)))
    cursor.at = cursor.text.lastIndexOf("m", cursor.at - 1)
  return { start, end, at, clock: clockOf(range) }
}

/**
 * The first range that can be misread beside the others, and what was expected. Each list has the ranges of one day.
 * Few places open between one and five at night, and one that writes "9am-5pm" for Monday does not mean the 24-hour
 * clock by "7-9" for Sunday.
 */
export const ambiguousRange = <Range extends WrittenRange>(
  lists: ReadonlyArray<ReadonlyArray<Range>>
): readonly [range: Range, expected: string] | undefined => {
  const all = lists.flat()
  if (all.every(({ clock }) => clock === "12 hours" || clock === "24 hours")) return undefined
  const uses = (wanted: WrittenRange["clock"]): boolean => all.some(({ clock }) => clock === wanted)
  const earliestLikely = uses("12 hours") ? Infinity : uses("24 hours") ? 5 * HOUR : 7 * HOUR
  const clear = mergeOpenings(all.filter(({ clock }) => clock === "12 hours" || clock === "24 hours"))
  for (const list of lists) {
    for (const [index, range] of list.entries()) {
      if (range.clock === "allDay" && list.length > 1) return [range, "the whole day or some times, not both,"]
      if (range.clock !== "unclear") continue
      if (range.start < (list[index - 1]?.start ?? 0))
        return [range, "AM or PM, or a 24-hour time (after a later range, this hour is ambiguous)"]
      const fitsOthers = overlap([range], clear) && !overlap(shiftOpenings([range], HALF_A_DAY), clear)
      if (range.start < earliestLikely && !fitsOthers) return [range, AMBIGUOUS_HOUR]
    }
  }
  return undefined
}

/** The ranges in a text that has nothing else. */
export const parseRanges = (text: string): { cursor: HoursCursor; ranges: Array<WrittenRange> } | TimeParseError => {
  const found = hoursCursorOn(text, undefined)
  if (isError(found)) return found
  // Here a line break is a space like any other.
  const cursor = { ...found, text: found.typed.text }
  const ranges: Array<WrittenRange> = []
  do ranges.push(scanTimes(cursor))
  while (!cursor.error && takeListSeparator(cursor))
  expectEnd(cursor, "range")
  return cursor.error ?? { cursor, ranges }
}
