/** Typed ranges: what each end means, given the other. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { nanosForward } from "../../values/timeOfDay/arithmetic.js"
import { rangeFromNanos, type TimeRange } from "../../values/timeRange/record.js"
import { NANOS_PER_DAY, NANOS_PER_MINUTE } from "../../values/units.js"
import { explain } from "../ambiguity.js"
import { type Cursor, cursorOn, fail, matchesAt, nextAt, take, takeWord } from "./cursor.js"
import type { ParseOptions } from "./formats.js"
import { findHalfOfDay } from "./halfOfDay.js"
import { AM_OR_PM, expectEnd, isAmOrPmUnknown, nanosOf, nanosWith, needsDayPeriod } from "./resolve.js"
import { NOT_A_DATE, type Scanned, scanTime } from "./scan.js"
import { type TypedRange } from "./typedRange.js"

/** In nanoseconds. Equal ends have no length; an end written past 24:00 may give more than a day. */
export interface RangeNanos {
  readonly start: number
  readonly length: number
  /** The index of an hour that could as well be in the other half of the day. */
  readonly ambiguousAt?: number | undefined
}

const HALF_A_DAY = NANOS_PER_DAY / 2

/** A time or its twin 12 hours away: whichever gives the shorter range that is not empty. */
const nearer = (nanos: number, length: (nanos: number) => number): number => {
  const twin = (nanos + HALF_A_DAY) % NANOS_PER_DAY
  return (length(nanos) || NANOS_PER_DAY) < (length(twin) || NANOS_PER_DAY) ? nanos : twin
}

/** In Chinese, Japanese and Korean the word for AM or PM stands first, and people differ on what it means before 12. */
const hasAmbiguousTwelve = (first: Scanned, last: Scanned): boolean =>
  last.hour === 12 &&
  first.hour < 12 &&
  last.dayPeriod === first.dayPeriod &&
  /^(?:[上下]午|午[前後]|\u110b\u1169)/.test(last.dayPeriod?.word ?? "")

/**
 * Whether the word at the end of a range says nothing of its start. The "12h" of "12h à minuit" is on the 24-hour clock.
 * In "5點至下午8點" the word for PM stands before its own hour, and would stand before the first if it were for both.
 */
const standsAsWritten = (first: Scanned, last: Scanned, runsForward: boolean): boolean =>
  last.dayPeriod!.exact ? first.fullClock : last.dayPeriodAt < last.hourAt && first.hour >= 5 && runsForward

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
  let ambiguousAt = hasAmbiguousTwelve(first, last) ? last.hourAt : undefined
  // "10:00-23:00 PM" is on the 24-hour clock, so its PM says nothing of the start.
  if (isAmOrPmUnknown(first) && last.dayPeriod && last.hour <= 12 && !standsAsWritten(first, last, start < end)) {
    // "9-midnight" is as likely to start in the morning as in the evening.
    if (last.dayPeriod.exact && end === 0) ambiguousAt = first.hourAt
    start = nearer(start, (nanos) => nanosForward(nanos, end))
  } else if (isAmOrPmUnknown(last) && first.dayPeriod) end = nearer(end, (nanos) => nanosForward(start, nanos))
  else if (isAmOrPmUnknown(last) && first.hour <= 12 && end <= start && !first.fullClock && !last.fullClock) {
    // "9-5" is not twenty hours, but nothing in it says so.
    ambiguousAt = last.hourAt
  }
  return {
    start,
    length: last.hour === 24 && end === 0 ? NANOS_PER_DAY - start : nanosForward(start, end),
    ambiguousAt
  }
}

/** "2013-10". The other way round, only a year that makes no likely time counts: "10-2013", but not "10-1930". */
const YEAR_AND_MONTH = /(?:(?:19|20)\d\d-(?:0?[1-9]|1[0-2])|(?:0?[1-9]|1[0-2])-(?:19|20)\d[1-46-9])(?! *[\d:.a-z])/y

export interface ScannedRange extends RangeNanos {
  readonly first: Scanned
  readonly last: Scanned
  readonly at: number
}

export const LONE_TIME = '"-" or "to", and an end (this is a lone point in time)'

/** With `isFullClock`, the hours are on the 24-hour clock, whichever is the earlier. */
export const scanRange = (cursor: Cursor, isFullClock: boolean): ScannedRange => {
  const { vocabulary } = cursor
  const at = nextAt(cursor)
  if (matchesAt(cursor, at, YEAR_AND_MONTH)) fail(cursor, cursor.at, `${NOT_A_DATE} (this is a year and a month)`)
  const isBetween = takeWord(cursor, vocabulary.between)
  if (!isBetween) takeWord(cursor, vocabulary.from)
  const first = scanTime(cursor, "start")
  if (!takeWord(cursor, vocabulary.to) && !(isBetween && takeWord(cursor, vocabulary.and))) {
    fail(cursor, cursor.at, LONE_TIME)
  }
  const saysNextDayFirst = takeWord(cursor, vocabulary.nextDay)
  const last = scanTime(cursor, "end")
  const isNextDay = saysNextDayFirst ?? takeWord(cursor, vocabulary.nextDay)
  takeWord(cursor, vocabulary.until)
  last.fullClock ||= isFullClock || isNextDay !== undefined
  // "The next day" tells the half of the day as well as a word such as AM does.
  if (isNextDay) last.hasTimeWord = true
  const { start, length, ambiguousAt } = resolveRange(cursor, first, cursor, last)
  const endsToday = start + length < NANOS_PER_DAY
  return { start, length: isNextDay && endsToday ? length + NANOS_PER_DAY : length, ambiguousAt, first, last, at }
}

const clockOf = ({ first, last }: ScannedRange): TypedRange["clock"] => {
  if (first.dayPeriod || last.dayPeriod) return "12 hours"
  return isAmOrPmUnknown(first) && isAmOrPmUnknown(last) && !first.fullClock && !last.fullClock ? "unclear" : "24 hours"
}

/** In minutes. Equal ends are 24 hours. */
export const typedRangeOf = (range: ScannedRange): TypedRange => {
  const { first, last, at, ambiguousAt } = range
  const start = range.start / NANOS_PER_MINUTE
  const end = start + (range.length || NANOS_PER_DAY) / NANOS_PER_MINUTE
  return { start, end, at, clock: clockOf(range), first, last, ambiguousAt }
}

/** Fails at the first range whose half of the day is ambiguous. */
const refuseAmbiguous = (cursor: Cursor, ranges: ReadonlyArray<ScannedRange>): void => {
  if (cursor.error) return
  const [ambiguity] = findHalfOfDay([ranges.map(typedRangeOf)], { areOpeningHours: false })
  if (ambiguity) fail(cursor, ambiguity.at, explain(ambiguity))
  // In a list, any hour that is on the 24-hour clock speaks for the others.
  const ends = ranges.flatMap(({ first, last }) => [first, last])
  if (ends.every((end) => needsDayPeriod(cursor, end))) fail(cursor, ranges[0]!.last.hourAt, AM_OR_PM)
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
  refuseAmbiguous(cursor, [scanned])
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
  const hasMark = take(cursor, ",;、،/")
  return takeWord(cursor, cursor.vocabulary.and) !== undefined || hasMark
}

export const parseHumanRanges = (
  input: string,
  options: ParseOptions | undefined
): Array<TimeRange> | TimeParseError => {
  const cursor = cursorOn(input, options)
  if (isError(cursor)) return cursor
  const scanned: Array<ScannedRange> = []
  do scanned.push(scanRange(cursor, false))
  while (!cursor.error && takeListSeparator(cursor))
  refuseAmbiguous(cursor, scanned)
  const ranges = scanned.map((one) => toTimeRange(cursor, one, one.last.hourAt))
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
  const resolved = resolveRange(cursor, first, endCursor, last)
  // Only before "midnight" is it the start that is ambiguous.
  refuseAmbiguous(last.dayPeriod?.exact ? cursor : endCursor, [{ ...resolved, first, last, at: 0 }])
  const range = toTimeRange(endCursor, resolved, last.hourAt)
  return cursor.error ?? endCursor.error ?? range
}
