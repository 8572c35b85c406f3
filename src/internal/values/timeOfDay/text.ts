import { COLON, COMMA, DOT, LOWER_CASE_BIT, LOWER_T, ZERO } from "../../base/characters.js"
import type { TimeParseError } from "../../base/errors.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { lookupOption, assertTag } from "../../base/arguments.js"
import {
  codeAt,
  digitAt,
  endOfDigits,
  fractionNanos,
  parseError,
  twoDigitsAt,
  validateText
} from "../../base/scanning.js"
import { fromClock, nanosOfSecond, outOfRange, type TimeOfDay } from "./record.js"

export const parseIso = (text: string, endOfDay?: boolean, leapSecond?: boolean): TimeOfDay | TimeParseError => {
  const invalidText = validateText(text)
  if (invalidText) return invalidText

  const start = (codeAt(text, 0) | LOWER_CASE_BIT) === LOWER_T ? 1 : 0
  const hour = twoDigitsAt(text, start)
  if (hour > (endOfDay ? 24 : 23)) {
    return parseError(text, start, "hours from 00 to 23" + (hour === 24 ? " (24:00 is the end of the day)" : ""))
  }

  let at = start + 2
  let minute = 0
  let second = 0
  let nanos = 0
  // The first separator decides between 14:13:09 and 141309.
  const colon = codeAt(text, at) === COLON ? 1 : 0
  if (colon || digitAt(text, at) >= 0) {
    minute = twoDigitsAt(text, at + colon)
    if (minute > 59) return parseError(text, at + colon, "minutes from 00 to 59")
    at += colon + 2
    if (colon ? codeAt(text, at) === COLON : digitAt(text, at) >= 0) {
      second = twoDigitsAt(text, at + colon)
      if (second === 60 && leapSecond) second = 59
      if (second > 59) {
        return parseError(text, at + colon, "seconds from 00 to 59" + (second === 60 ? " (no leap second)" : ""))
      }
      at += colon + 2
      const mark = codeAt(text, at)
      if (mark === DOT || mark === COMMA) {
        const first = at + 1
        at = endOfDigits(text, first)
        if (at === first) return parseError(text, at, "a digit")
        nanos = fractionNanos(text, first, at)
      }
    }
  }

  if (at < text.length) {
    return parseError(text, at, "the end of the time" + ("Zz+-[".includes(text[at]!) ? " (no zone offset)" : ""))
  }
  if (hour === 24 && minute + second + nanos > 0) return parseError(text, start, "no time after 24:00")
  return fromClock(hour % 24, minute, second, nanos)
}

/** The code units of a number below 100. */
const tens = (value: number): number => ZERO + ((value / 10) | 0)
const ones = (value: number): number => ZERO + (value % 10)

/** `HH:MM:SS`. Building it from code units is more than twice as fast as joining padded strings. */
export const formatClock = (time: TimeOfDay): string => {
  const { hour, minute, second } = assertTag(time, "TimeOfDay")
  // oxfmt-ignore
  return String.fromCharCode(
    tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second)
  )
}

/** A fraction of a second with its point and without trailing zeros; nothing for zero. */
export const formatFraction = (nanos: number): string => {
  if (nanos === 0) return ""
  // A record with a missing field gives NaN, which has no last digit for the loop below to stop at.
  if (!(nanos > 0 && nanos < 1e9)) raise(invalid("argument", nanos, "a valid fraction of a second"))
  // The leading 1 holds the place of the leading zeros.
  let digits = (nanos + 1e9) | 0
  while (digits % 10 === 0) digits = (digits / 10) | 0
  return "." + String(digits).slice(1)
}

export const formatIso = (time: TimeOfDay): string => formatClock(time) + formatFraction(nanosOfSecond(time))

/** How many characters each precision has. */
const LENGTHS = { auto: 0, minute: 5, second: 8, millisecond: 12, microsecond: 15, nanosecond: 18 }

export const isPrecision = (precision: string | number): boolean =>
  typeof precision === "string" ? Object.hasOwn(LENGTHS, precision) : !outOfRange("precision", precision, 9)

/** Prints to the unit or the number of decimals given, by cutting the full text short. */
export const isoFormatter = (precision: string | number = "auto"): ((time: TimeOfDay) => string) => {
  const length =
    typeof precision === "number"
      ? orThrow(outOfRange("precision", precision, 9) ?? (precision > 0 ? 9 + precision : 8))
      : lookupOption("precision", precision, LENGTHS)
  return length ? (time) => formatIso(time).padEnd(9, ".").padEnd(18, "0").slice(0, length) : formatIso
}
