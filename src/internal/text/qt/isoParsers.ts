/** How each library reads `TextDate` and `ISODate`. Where it would read rubbish as a time, these fail. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { digitAt, endOfDigits, parseError, twoDigitsAt } from "../../base/scanning.js"
import { atNanos, type TimeOfDay } from "../../values/timeOfDay/record.js"
import { MILLIS_PER_DAY, NANOS_PER_MILLI } from "../../values/units.js"

export type Parser = (text: string) => TimeOfDay | TimeParseError

const FIELDS = [
  { name: "hours", max: 23, millis: 3_600_000 },
  { name: "minutes", max: 59, millis: 60_000 },
  { name: "seconds", max: 59, millis: 1000 }
] as const

interface Clock {
  readonly millis: number
  /** How many of hours, minutes and seconds were there. */
  readonly count: number
  readonly end: number
}

/** Parses `HH`, `HH:MM` or `HH:MM:SS`, where `separates` says what may stand for the colon after a field. */
const parseClock = (text: string, hour24: boolean, separates: (at: number) => boolean): Clock | TimeParseError => {
  let millis = 0
  for (let count = 1; ; count++) {
    const field = FIELDS[count - 1]!
    const end = count * 3 - 1
    const value = twoDigitsAt(text, end - 2)
    if (value > field.max && !(hour24 && count === 1 && value === 24)) {
      return parseError(text, end - 2, `${field.name} from 00 to ${field.max}`)
    }
    millis += value * field.millis
    if (count === 3 || !separates(end)) return { millis, count, end }
  }
}

const isPunctuation = (text: string, at: number): boolean => at < text.length && !/[\p{L}\p{N}]/u.test(text[at]!)

const isDecimalMark = (text: string, at: number): boolean => text[at] === "." || text[at] === ","

/** The digits after the decimal mark at `at`, if there is one. Nothing else may follow. */
const parseFraction = (text: string, at: number, hasMark: boolean): string | TimeParseError => {
  const end = hasMark ? endOfDigits(text, at + 1) : at
  return end < text.length ? parseError(text, end, "the end of the time") : text.slice(at + 1)
}

const ofMillis = (text: string, millis: number): TimeOfDay | TimeParseError =>
  millis > MILLIS_PER_DAY ? parseError(text, 0, "no time after 24:00") : atNanos(millis * NANOS_PER_MILLI)

/** Qt 3 reads fixed positions, and takes up to three digits after the seconds as a count: `.5` is 5 ms. */
export const parseQt3: Parser = (input) => {
  // The last field may have one digit, since nothing comes after it to be shifted.
  const isShort = input.length <= 7 && input.length % 3 === 1 && digitAt(input, input.length - 1) >= 0
  const text = isShort ? `${input.slice(0, -1)}0${input.slice(-1)}` : input
  const clock = parseClock(text, false, (at) => isPunctuation(text, at))
  if (isError(clock)) return parseError(input, clock.position, clock.expected)
  const fraction = parseFraction(text, clock.end, isDecimalMark(text, clock.end) || text[clock.end] === ":")
  if (isError(fraction)) return parseError(input, Math.min(fraction.position, input.length), fraction.expected)
  return ofMillis(input, clock.millis + Number(fraction.slice(0, 3)))
}

/** CopperSpice rounds four digits of a second, or five of a minute, but never up to the next second. */
export const copperSpiceParser =
  (iso: boolean): Parser =>
  (text) => {
    const clock = parseClock(text, iso, (at) => isPunctuation(text, at) && (at === 2 || !isDecimalMark(text, at)))
    if (isError(clock)) return clock
    if (clock.count === 1) return parseError(text, clock.end, '":" and minutes')
    const fraction = parseFraction(text, clock.end, isDecimalMark(text, clock.end) && (iso || clock.count === 3))
    if (isError(fraction)) return fraction
    if (clock.count === 3) {
      const ofSecond = Number(`0.${fraction.slice(0, 4)}`)
      return ofMillis(text, clock.millis + Math.min(Math.round(ofSecond * 1e3), 999))
    }
    if (fraction === "" && clock.end < text.length) return parseError(text, text.length, "a digit")
    // It works this one out in 32-bit floats.
    const seconds = Math.fround(Math.fround(Number(`0.${fraction.slice(0, 5)}`)) * 60)
    return ofMillis(text, clock.millis + Math.floor(seconds) * 1e3 + Math.min(Math.round((seconds % 1) * 1e3), 999))
  }

/** Qt 6 takes a fraction of whichever field is last, and rounds it to the millisecond, but never past midnight. */
export const qt6Parser =
  (iso: boolean): Parser =>
  (text) => {
    const clock = parseClock(text, iso, (at) => text[at] === ":")
    if (isError(clock)) return clock
    if (clock.count === 1 && !iso) return parseError(text, clock.end, '":" and minutes')
    const fraction = parseFraction(text, clock.end, isDecimalMark(text, clock.end) && (iso || clock.count === 3))
    if (isError(fraction)) return fraction
    if (fraction === "" && clock.end < text.length) return parseError(text, text.length, "a digit")
    const scale = 10n ** BigInt(fraction.length)
    const millis =
      clock.millis + Number((BigInt(fraction) * BigInt(2 * FIELDS[clock.count - 1]!.millis) + scale) / (2n * scale))
    return ofMillis(text, clock.millis < MILLIS_PER_DAY ? Math.min(millis, MILLIS_PER_DAY - 1) : millis)
  }
