/** An instant in any of the forms of ISO 8601 that Temporal reads, or with a space before its offset. */
import type { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import { parseError, validateText } from "../base/scanning.js"
import { afterSecond, type Instant } from "../values/instant/record.js"
import { NANOS_PER_MICRO, NANOS_PER_SECOND, SECONDS_PER_DAY } from "../values/units.js"
import { validateAnnotations } from "./annotations.js"
import { epochDayOf } from "./dates.js"
import { hasFourDigitYear, parseInstant } from "./instants.js"

/** `2026-07-01`, `20260701` or `+002026-07-01`. */
const DATE = /(\d{4}|(?!-000000)[+-]\d{6})(-?)(\d\d)\2(\d\d)/y

/** `10`, `10:30`, `1030` or `10:30:15,5`. An offset has the same form after its sign. */
const CLOCK = /([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\2([0-5]\d)(?:[.,](\d+))?)?)?/y

/** `Z`, ` UTC` as Ruby and BigQuery write it, or ` +0000 UTC` as Go does. */
const UTC = /(?: ?\+00:?00)? UTC| ?[Zz]/y

const SIGN = / ?([+-])/y

const matchAt = (pattern: RegExp, text: string, at: number): RegExpExecArray | null => {
  pattern.lastIndex = at
  return pattern.exec(text)
}

/** A time of day or an offset, and the position after it. */
interface Reading {
  readonly nanos: number
  readonly end: number
}

const clockAt = (text: string, at: number): Reading | undefined => {
  const [whole, hour, , minute = 0, second = 0, fraction = ""] = matchAt(CLOCK, text, at) ?? []
  if (!whole) return undefined
  const seconds = (Number(hour) * 60 + Number(minute)) * 60 + Number(second)
  return { nanos: seconds * NANOS_PER_SECOND + Number(fraction.padEnd(9, "0").slice(0, 9)), end: at + whole.length }
}

const offsetAt = (text: string, at: number): Reading | undefined => {
  const [utc] = matchAt(UTC, text, at) ?? []
  if (utc) return { nanos: 0, end: at + utc.length }
  const [whole, sign] = matchAt(SIGN, text, at) ?? []
  const clock = whole ? clockAt(text, at + whole.length) : undefined
  return clock && { nanos: sign === "-" ? -clock.nanos : clock.nanos, end: clock.end }
}

/** A date and a time, before any offset. */
export interface DateAndTime extends Reading {
  readonly epochDay: number
}

export const dateAndTimeOf = (text: string): DateAndTime | TimeParseError => {
  const [date = "", year = "", , month, day] = matchAt(DATE, text, 0) ?? []
  const epochDay = date ? epochDayOf(Number(year), Number(month), Number(day)) : undefined
  if (epochDay === undefined) return parseError(text, 0, "a date of the calendar, as YYYY-MM-DD")
  const time = /[Tt ]/.test(text.charAt(date.length)) ? clockAt(text, date.length + 1) : undefined
  return time ? { nanos: time.nanos, end: time.end, epochDay } : parseError(text, date.length, '"T" and a time')
}

/** What Go prints after an offset such as ` +0200`: an abbreviation, and perhaps a reading of its monotonic clock. */
const GO_ENDING =
  /(?<= [+-]\d{4}(?: UTC)?)(?: (?!UTC|BCE|(?<!0000 )GMT)(?:[A-Z][A-Za-z]{2,4}|[+-]\d\d(?:\d\d)?))?(?: m=[+-]\d+\.\d+)?$/y

const validateEnding = (text: string, at: number): TimeParseError | undefined => {
  if (matchAt(GO_ENDING, text, at)) return undefined
  const end = text.trimEnd().length
  const invalidAnnotation = validateAnnotations(text.slice(0, end), at)
  if (invalidAnnotation) return parseError(text, invalidAnnotation.position, invalidAnnotation.expected)
  return end < text.length ? parseError(text, end, "the end of the text, and no space or line break,") : undefined
}

const parseAnyForm = (text: string): Instant | TimeParseError => {
  const time = dateAndTimeOf(text)
  if (isError(time)) return time
  const offset = offsetAt(text, time.end)
  if (!offset) return parseError(text, time.end, '"Z" or an offset such as "+02:00"')
  const invalidEnding = validateEnding(text, offset.end)
  if (invalidEnding) return invalidEnding

  const nanos = time.nanos - offset.nanos
  const seconds = Math.floor(nanos / NANOS_PER_SECOND)
  const micros = Math.floor((nanos - seconds * NANOS_PER_SECOND) / NANOS_PER_MICRO)
  const instant = afterSecond(time.epochDay * SECONDS_PER_DAY + seconds, micros)
  return /^\d/.test(text) || hasFourDigitYear(instant) ? instant : parseError(text, 0, "a year from 0 to 9999")
}

/** RFC 3339 is by far the most common form, so it is tried first. Of two errors, the one that got further is reported. */
export const parseIsoInstant = (text: string): Instant | TimeParseError => {
  const common = parseInstant(text, "optional")
  if (!isError(common) || validateText(text)) return common
  const other = parseAnyForm(text)
  const isAboutYear = /^[+-]\d{6}/.test(text)
  return isError(other) && other.position <= common.position && !isAboutYear ? common : other
}
