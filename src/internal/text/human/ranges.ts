/** Typed ranges: what each end means, given the other. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { nanosForward } from "../../values/timeOfDay/arithmetic.js"
import { rangeFromNanos, type TimeRange } from "../../values/timeRange/record.js"
import { NANOS_PER_DAY } from "../../values/units.js"
import { type Cursor, cursorOn, fail, matchesAt, nextAt, take, takeWord } from "./cursor.js"
import type { ParseOptions } from "./formats.js"
import { expectEnd, nanosOf, nanosWith } from "./resolve.js"
import { NOT_A_DATE, type Scanned, scanTime } from "./scan.js"

/** In nanoseconds. Equal ends have no length; an end written past 24:00 may give more than a day. */
export interface RangeNanos {
  readonly start: number
  readonly length: number
}

const HALF_A_DAY = NANOS_PER_DAY / 2

/** Whether the hour could be of the morning or the evening: no period, no leading zero, not past 12. */
export const isAmOrPmUnknown = ({ dayPeriod, padded, hour }: Scanned): boolean => !dayPeriod && !padded && hour <= 12

/** A time or its twin 12 hours away: whichever gives the shorter range that is not empty. */
const nearer = (nanos: number, length: (nanos: number) => number): number => {
  const twin = (nanos + HALF_A_DAY) % NANOS_PER_DAY
  return (length(nanos) || NANOS_PER_DAY) < (length(twin) || NANOS_PER_DAY) ? nanos : twin
}

export const AMBIGUOUS_HOUR = "AM or PM, or a 24-hour time (this hour is ambiguous)"

/** `endCursor` is where the end was found, which is other text for a second form field. */
const resolveRange = (cursor: Cursor, first: Scanned, endCursor: Cursor, last: Scanned): RangeNanos => {
  let start = nanosOf(cursor, first)
  const isOnH24Clock = cursor.hourCycle === "h24" && last.hour === 24 && first.hour === 24
  if (last.hour >= 24 && !last.dayPeriod && !isOnH24Clock) {
    const end = nanosWith(last.hour, last)
    if (end > 2 * NANOS_PER_DAY) fail(endCursor, last.hourAt, "hours from 0 to 48")
    return { start, length: end - start }
  }
  let end = nanosOf(endCursor, last)
  // "10:00-23:00 PM" is on the 24-hour clock, so its PM says nothing of the start.
  if (isAmOrPmUnknown(first) && last.dayPeriod && last.hour <= 12) {
    // "9-midnight" is as likely to start in the morning as in the evening.
    if (last.dayPeriod.exact && end === 0) fail(cursor, first.hourAt, AMBIGUOUS_HOUR)
    start = nearer(start, (nanos) => nanosForward(nanos, end))
  } else if (isAmOrPmUnknown(last) && first.dayPeriod) end = nearer(end, (nanos) => nanosForward(start, nanos))
  else if (isAmOrPmUnknown(last) && first.hour <= 12 && end <= start && !first.fullClock && !last.fullClock) {
    // "9-5" is not twenty hours, but nothing in it says so.
    fail(endCursor, last.hourAt, AMBIGUOUS_HOUR)
  }
  return { start, length: last.hour === 24 && end === 0 ? NANOS_PER_DAY - start : nanosForward(start, end) }
}

/** "2013-10". The other way round, only a year that makes no likely time counts: "10-2013", but not "10-1930". */
const YEAR_AND_MONTH = /(?:(?:19|20)\d\d-(?:0?[1-9]|1[0-2])|(?:0?[1-9]|1[0-2])-(?:19|20)\d[1-46-9])(?! *[\d:.a-z])/y

export interface ScannedRange extends RangeNanos {
  readonly first: Scanned
  readonly last: Scanned
}

/** With `isFullClock`, the hours are on the 24-hour clock, whichever is the earlier. */
export const scanRange = (cursor: Cursor, isFullClock: boolean): ScannedRange => {
  const { vocabulary } = cursor
  if (matchesAt(cursor, nextAt(cursor), YEAR_AND_MONTH))
    fail(cursor, cursor.at, `${NOT_A_DATE} (this is a year and a month)`)
  const isBetween = takeWord(cursor, vocabulary.between)
  if (!isBetween) takeWord(cursor, vocabulary.from)
  const first = scanTime(cursor, "start")
  if (!takeWord(cursor, vocabulary.to) && !(isBetween && takeWord(cursor, vocabulary.and))) {
    fail(cursor, cursor.at, '"-" or "to", and an end (this is a lone point in time)')
  }
  const last = scanTime(cursor, "end")
  takeWord(cursor, vocabulary.until)
  last.fullClock ||= isFullClock
  const { start, length } = resolveRange(cursor, first, cursor, last)
  return { start, length, first, last }
}

const toTimeRange = (cursor: Cursor, { start, length }: RangeNanos, endAt: number): TimeRange => {
  if (length === 0) {
    fail(cursor, endAt, "an end other than the start (equal ends are ambiguous; the whole day is 00:00-24:00)")
  }
  if (length > NANOS_PER_DAY) fail(cursor, endAt, "an end at most 24 hours after the start")
  return rangeFromNanos(start, length)
}

const scanTimeRange = (cursor: Cursor): TimeRange => {
  const scanned = scanRange(cursor, false)
  return toTimeRange(cursor, scanned, scanned.last.hourAt)
}

export const parseHumanRange = (input: string, options: ParseOptions | undefined): TimeRange | TimeParseError => {
  const cursor = cursorOn(input, options)
  if (isError(cursor)) return cursor
  const range = scanTimeRange(cursor)
  expectEnd(cursor, "range")
  return cursor.error ?? range
}

/** Takes what stands between two ranges of a list. */
export const takeListSeparator = (cursor: Cursor): boolean => {
  const hasMark = take(cursor, ",;、،")
  return takeWord(cursor, cursor.vocabulary.and) !== undefined || hasMark
}

export const parseHumanRanges = (
  input: string,
  options: ParseOptions | undefined
): Array<TimeRange> | TimeParseError => {
  const cursor = cursorOn(input, options)
  if (isError(cursor)) return cursor
  const ranges: Array<TimeRange> = []
  do ranges.push(scanTimeRange(cursor))
  while (!cursor.error && takeListSeparator(cursor))
  expectEnd(cursor, "ranges")
  return cursor.error ?? ranges
}

export const parseHumanEnds = (
  start: string,
  end: string,
  options: ParseOptions | undefined
): TimeRange | TimeParseError => {
  const cursor = cursorOn(start, options)
  if (isError(cursor)) return cursor
  const endCursor = cursorOn(end, options)
  if (isError(endCursor)) return endCursor
  const [first, last] = [cursor, endCursor].map((one) => {
    const found = scanTime(one, "alone")
    expectEnd(one, "time")
    return found
  }) as [Scanned, Scanned]
  const unread = cursor.error ?? endCursor.error
  if (unread) return unread
  // Two fields of `<input type="time">` hold the 24-hour clock, whichever is the earlier.
  last.fullClock ||= /^\d\d:\d\d/.test(start) && /^\d\d:\d\d/.test(end)
  const range = toTimeRange(endCursor, resolveRange(cursor, first, endCursor, last), last.hourAt)
  return cursor.error ?? endCursor.error ?? range
}
