/** Decides what one scanned time means, or why it means nothing certain. */
import type { TimeParseError } from "../../base/errors.js"
import { atNanos, type TimeOfDay } from "../../values/timeOfDay/record.js"
import { NANOS_PER_DAY, NANOS_PER_SECOND } from "../../values/units.js"
import { type Cursor, fail, matchesAt, nextAt, take, takeMatch, takeWord } from "./cursor.js"
import { hourCycleOf } from "./formats.js"
import { isOnTheHour, NOT_A_DATE, type Scanned, scanTime } from "./scan.js"

/** The hour on the 24-hour clock. */
export const hourOf = (cursor: Cursor, found: Scanned): number => {
  const { dayPeriod } = found
  const hour = found.hour < 0 ? 12 : found.hour
  const { hourCycle } = cursor
  if (hour > 24 || (hour === 24 && !isOnTheHour(found) && hourCycle !== "h24")) {
    fail(cursor, found.hourAt, "hours from 0 to 23, or 24:00")
  }
  if (!dayPeriod) {
    if (cursor.vocabulary.lacksDayPeriod && hour <= 12 && (hourCycle === "h11" || hourCycle === "h12")) {
      fail(cursor, cursor.at, "AM or PM (this locale's 12-hour times are ambiguous)")
    }
    return hour % 24
  }
  const early = hour > 12 ? hour % 24 : hour % 12
  const meant = hour > 12 || (dayPeriod.hours & (1 << early)) !== 0 ? early : early + 12
  if ((dayPeriod.hours & (1 << meant)) === 0 || (dayPeriod.exact && !isOnTheHour(found))) {
    fail(cursor, found.dayPeriodAt, `a part of the day (AM, PM, noon) that agrees with hour ${hour} and its minutes`)
  }
  return meant
}

/** The nanoseconds from midnight of a scanned time, given its hour. */
export const nanosWith = (hour: number, found: Scanned): number =>
  ((hour * 60 + found.minute + found.shift) * 60 + found.second) * NANOS_PER_SECOND + found.nanos

/** The nanoseconds of the day. "Ten to midnight" wraps. */
export const nanosOf = (cursor: Cursor, found: Scanned): number => {
  const nanos = nanosWith(hourOf(cursor, found), found)
  return nanos < 0 ? nanos + NANOS_PER_DAY : nanos
}

const ZONE = /\(?(?:z|utc|gmt|[a-z]{1,3}[sde]t|[a-z]t|msk|[a-z]+\/[a-z]+)(?![a-z])|\[|\+ ?\d|-\d\d:?\d\d *$/y
const DATE_WORD = /,? *(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|\d{1,4}[-/]\d\d?[-/]|\d\d?\/)/y
const OR = /or\b/y

/** Fails for whatever follows a complete time or range, and names it as well as can be told. */
export const expectEnd = (cursor: Cursor, what: string): void => {
  const at = nextAt(cursor)
  if (at >= cursor.text.length || cursor.error) return
  if (matchesAt(cursor, at, DATE_WORD)) return fail(cursor, at, NOT_A_DATE)
  const ahead: Cursor = { ...cursor }
  if (take(ahead, ":.")) return fail(cursor, at, `the end of the ${what}, or two more digits after a separator`)
  void (
    takeWord(ahead, ahead.vocabulary.to) ??
    takeWord(ahead, ahead.vocabulary.and) ??
    takeMatch(ahead, OR) ??
    take(ahead, ",")
  )
  scanTime(ahead, "alone")
  const causes = [matchesAt(cursor, at, ZONE) && "a zone", !ahead.error && "a second time"].filter(Boolean)
  fail(cursor, at, `the end of the ${what}, not ${causes.join(" or ") || "more text"},`)
}

/** Whether the hour could be of the morning or the evening: no period, no leading zero, not past 12. */
export const isAmOrPmUnknown = ({ dayPeriod, padded, hour }: Scanned): boolean => !dayPeriod && !padded && hour <= 12

/** Whether the options say that people use a 12-hour clock, on which this time is one of two. */
export const needsDayPeriod = ({ locale, hourCycle }: Cursor, found: Scanned): boolean =>
  isAmOrPmUnknown(found) &&
  found.hour > 0 &&
  !found.fullClock &&
  (hourCycle ?? (locale && hourCycleOf(locale)) ?? "").startsWith("h1")

export const AM_OR_PM = "AM or PM (without it, this hour is ambiguous on a 12-hour clock)"

/** Scans a text that holds one time and nothing else. */
export const scanWhole = (cursor: Cursor): TimeOfDay | TimeParseError => {
  const found = scanTime(cursor, "alone")
  const nanos = nanosOf(cursor, found)
  expectEnd(cursor, "time")
  if (needsDayPeriod(cursor, found)) fail(cursor, found.hourAt, AM_OR_PM)
  return cursor.error ?? atNanos(nanos)
}
