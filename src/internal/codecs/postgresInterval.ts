/** An `interval`, as PostgreSQL prints it and as its drivers hand it over. */
import type { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import { quote } from "../base/quote.js"
import { parseError, validateText } from "../base/scanning.js"
import { bigMicrosOf, ofBigMicros, saturated } from "../values/timeValue/arithmetic.js"
import { parseSpan } from "../values/timeValue/parse.js"
import type { TimeValue } from "../values/timeValue/record.js"
import { CALENDAR, spanUnits } from "../values/timeValue/unitNames.js"
import { formatClockSpan } from "../values/timeValue/format.js"
import { type BoundedCodec, boundedCodec, type ErrorReason } from "./codec.js"
import { decodeTemporalDuration, int64Of } from "./fields.js"
import { fitsInt64, INT64_RANGE } from "./words64.js"

/** One signed part of an interval, spelt as `parseSpan` reads it. */
interface Part {
  readonly span: string
  readonly at: number
}

type Parts = Array<Part> | TimeParseError

const NO_MONTHS = "no months or years (they have no fixed length)"

/** Applies a sticky expression again and again, and demands that it reach `end`. */
const partsBy = (
  text: string,
  start: number,
  end: number,
  part: RegExp,
  spanOf: (match: RegExpExecArray) => string | undefined
): Parts => {
  const parts: Array<Part> = []
  let at = start
  do {
    part.lastIndex = at
    const match = part.exec(text.slice(0, end))
    if (!match) return parseError(text, at, "an interval as PostgreSQL prints it")
    const span = spanOf(match)
    if (span === undefined) return parseError(text, at, NO_MONTHS)
    parts.push({ span, at })
    at = part.lastIndex
  } while (at < end)
  return parts
}

/** `P1DT-2H3M`: unlike in ISO 8601 itself, each part has its own sign. */
const isoParts = (text: string): Parts => {
  const timeAt = text.includes("T") ? text.indexOf("T") : text.length
  return partsBy(text, 1, text.length, /T?(-?\d+(?:\.\d+)?)([YMDHS])/y, ({ 1: count, 2: unit, index }) =>
    unit !== "Y" && (unit !== "M" || index >= timeAt)
      ? count! + unit!.toLowerCase()
      : Number(count) === 0
        ? "0"
        : undefined
  )
}

/** `1 day -02:03:04`, `@ 1 day 2 hours` and `+0-0 +1 -2:03:04`. */
const wordParts = (text: string, start: number, end: number): Parts =>
  partsBy(
    text,
    start,
    end,
    /(?:([+-]?\d+:\d\d:\d\d(?:\.\d+)?)|([+-]?\d+-\d+)|([+-]?\d+(?:\.\d+)?) (years?|mons?|days?|hours?|mins?|secs?)|([+-]?\d+(?= [+-]?\d+:)|0$))(?: (?!$)|$)/y,
    ({ 1: clock, 2: yearsAndMonths, 3: count, 4: unit, 5: days }) => {
      if (yearsAndMonths !== undefined) return /[1-9]/.test(yearsAndMonths) ? undefined : "0"
      if (unit?.startsWith("year") || unit?.startsWith("mon")) return Number(count) === 0 ? "0" : undefined
      return clock ?? (days === undefined ? count! + unit : `${days}d`)
    }
  )

const parseInterval = (text: string): TimeValue | TimeParseError => {
  const invalidText = validateText(text)
  if (invalidText) return invalidText
  const isAgo = text.endsWith(" ago")
  // In the SQL standard's "-1 2:03:04", the one sign covers all the parts.
  const isNegated = /^-\d+ \d+:/.test(text)
  const start = text.startsWith("@ ") ? 2 : isNegated ? 1 : 0
  const parts = text[0] === "P" ? isoParts(text) : wordParts(text, start, text.length - (isAgo ? 4 : 0))
  if (isError(parts)) return parts
  let micros = 0n
  for (const { span, at } of parts) {
    const value = parseSpan(span)
    if (isError(value)) return parseError(text, at, value.expected)
    micros += bigMicrosOf(value)
  }
  return saturated(ofBigMicros(isAgo === isNegated ? micros : -micros))
}

/** The fields of `@effect/sql-pg`, those of DuckDB, and those of `pg`, which leaves out zeros and has a fraction in its milliseconds. */
const DRIVER_FIELDS = [
  ["months", "days", "microseconds"],
  ["months", "days", "micros"],
  ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds"]
]

const decodeIntervalObject = (input: object): TimeValue | ErrorReason | undefined => {
  const keys = Object.keys(input)
  const isInterval = DRIVER_FIELDS.some((names) => keys.every((key) => names.includes(key)))
  if (!isInterval || Object.prototype.toString.call(input) !== "[object Object]" || "$type" in input) return undefined
  let micros = 0n
  for (const [name, given] of Object.entries(input)) {
    const nanos = spanUnits().get(name)!
    const isFine = name === "milliseconds" && typeof given === "number" && Math.abs(given) < 1e12
    const count = isFine ? BigInt(Math.round(given * 1e3)) : int64Of(given, false)
    if (count === undefined) return `${name} is ${quote(given)}, expected an integer`
    if (nanos === CALENDAR && count !== 0n) return `${name} is ${quote(given)}, expected ${NO_MONTHS}`
    micros += isFine ? count : count * BigInt(nanos / 1e3)
  }
  return saturated(ofBigMicros(micros))
}

/** The server reads a clock's magnitude before its sign, and that of the least interval is one too large. */
const LEAST_CLOCK = "-2562047788:00:54.775808"
const LEAST_IN_WORDS = "-2562047788 hours -54.775808 secs"

/**
 * A PostgreSQL `interval`: text in any of the four `IntervalStyle`s, a `Temporal.Duration`, or the object of `pg` or
 * `@effect/sql-pg`. A day is 24 hours; months and years are refused.
 * Encoding returns text in hours, which every style reads alike.
 *
 * @category spans
 * @example
 * const span = yield* TimeCodec.postgresInterval.decode("-1 days +02:03:00")
 * const text = yield* TimeCodec.postgresInterval.encode(span)
 * text // => "-21:57:00"
 */
export const postgresInterval: BoundedCodec<TimeValue, string> = /* @__PURE__ */ boundedCodec({
  name: "postgresInterval",
  value: "TimeValue",
  encoded: "string",
  range: INT64_RANGE,
  fits: fitsInt64,
  acceptedForms:
    "interval text, { months, days, microseconds }, a Temporal.Duration, or the interval object of pg or DuckDB",
  read: (input: unknown) =>
    typeof input === "string"
      ? parseInterval(input)
      : typeof input === "object"
        ? (decodeTemporalDuration(input) ?? decodeIntervalObject(input!))
        : undefined,
  write: (value) => formatClockSpan(value).replace(LEAST_CLOCK, LEAST_IN_WORDS)
})
