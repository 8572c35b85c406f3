/**
 * The grammar of a span's text, for `TimeValue` and `HumanSpan` alike. Each reader says whether it got to the end, and else
 * leaves its error in the tally.
 */
import { COLON, COMMA, DOT, LOWER_CASE_BIT, MINUS, PLUS } from "../../base/characters.js"
import type { TimeParseError } from "../../base/errors.js"
import { codeAt, digitAt, endOfDigits, skipSpaces, twoDigitsAt, unreadable } from "../../base/scanning.js"
import { errorAt, fold, type TypedText } from "../../base/typedText.js"
import { NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND, NANOS_PER_WEEK } from "../units.js"
import { type Conventions, USUAL } from "./conventions.js"
import { type TimeValue, VALUE_RANGE } from "./record.js"
import { keepOneTally, Tally } from "./tally.js"
import { AND, CALENDAR, englishMeaningOf, NO_FIXED_LENGTH, UNIT_NANOS, UNKNOWN } from "./unitNames.js"

type Sign = 1 | -1

const isLetterAt = (text: string, index: number, letter: string): boolean =>
  (codeAt(text, index) | LOWER_CASE_BIT) === letter.charCodeAt(0)

const takeSign = (tally: Tally): Sign | undefined => {
  const code = codeAt(tally.text, tally.at)
  if (code !== PLUS && code !== MINUS) return undefined
  tally.at++
  return code === MINUS ? -1 : 1
}

const isAtEnd = ({ text, at }: Tally): boolean => skipSpaces(text, at) >= text.length

/** The units of ISO 8601 in their order. Those from `ISO_TIME` on stand after the T. */
const ISO_LETTERS = "ymwdhms"
const ISO_TIME = 4
const ISO_NANOS: ReadonlyArray<number> = [
  CALENDAR,
  CALENDAR,
  NANOS_PER_WEEK,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND
]

/** Java gives each part a sign of its own. */
const readIso = (tally: Tally, sign: Sign): boolean => {
  const { text } = tally
  let unit = 0
  let endOfUnits = ISO_TIME
  do {
    if (endOfUnits === ISO_TIME && isLetterAt(text, tally.at, "t")) {
      unit = ISO_TIME
      endOfUnits = ISO_LETTERS.length
      tally.at++
    }
    const ownSign = takeSign(tally) ?? 1
    if (!tally.takeNumber(true)) return false
    const letter = tally.following | LOWER_CASE_BIT
    while (unit < endOfUnits && ISO_LETTERS.charCodeAt(unit) !== letter) unit++
    if (unit === endOfUnits) return tally.fail(tally.at, "the next ISO 8601 unit (W, D, then T and H, M, S)")
    const unitNanos = ISO_NANOS[unit++]!
    // Some systems print every unit: P0Y0M1DT0H.
    if (unitNanos !== CALENDAR) tally.add(unitNanos, sign === ownSign ? 1 : -1)
    else if (tally.digits > 0) return tally.fail(tally.at, NO_FIXED_LENGTH)
    tally.at++
  } while (tally.decimals === 0 && !isAtEnd(tally))
  return isAtEnd(tally) || tally.fail(tally.at, "the end of the span (only its last unit has a fraction)")
}

const TWO_PARTS =
  "hours:minutes:seconds (two parts are ambiguous; the option twoParts, of parseWith or HumanSpan.parse, says which they are)"

/** `H:MM:SS.f`, or two parts where a fraction or the conventions say what they are. */
const readClock = (tally: Tally, sign: Sign, isAfterDays: boolean): boolean => {
  const { text } = tally
  const colon = endOfDigits(text, tally.at)
  const afterSecondPart = codeAt(text, colon + 3)
  const hasFraction = (afterSecondPart === DOT || afterSecondPart === COMMA) && digitAt(text, colon + 4) >= 0
  const firstUnit =
    afterSecondPart === COLON
      ? NANOS_PER_HOUR
      : (tally.conventions.firstOfTwo ?? (hasFraction ? NANOS_PER_MINUTE : undefined))
  // The first of two parts may be left out, as in ":45".
  if (tally.takeNumber(false)) tally.add(firstUnit ?? NANOS_PER_HOUR, sign)

  let unit = firstUnit ?? NANOS_PER_HOUR
  do {
    unit /= 60
    const at = ++tally.at
    if (twoDigitsAt(text, at) > 59 || digitAt(text, at + 2) >= 0) {
      return tally.fail(at, `${unit === NANOS_PER_SECOND ? "seconds" : "minutes"} from 00 to 59`)
    }
    tally.takeNumber(unit === NANOS_PER_SECOND || afterSecondPart !== COLON)
    tally.add(unit, sign)
  } while (unit > NANOS_PER_SECOND && codeAt(text, tally.at) === COLON)

  if (firstUnit === undefined || (isAfterDays && firstUnit !== NANOS_PER_HOUR)) return tally.fail(colon + 3, TWO_PARTS)
  return isAtEnd(tally) || tally.fail(tally.at, "the end of the span")
}

/** .NET's `7.23:59:59`, whose sign is on the whole. */
const readDottedDays = (tally: Tally, sign: Sign): boolean => {
  tally.takeNumber(false)
  tally.add(NANOS_PER_DAY, sign)
  const at = ++tally.at
  return twoDigitsAt(tally.text, at) > 23 || digitAt(tally.text, at + 2) >= 0
    ? tally.fail(at, "hours from 00 to 23")
    : readClock(tally, sign, true)
}

const isClockAt = (text: string, index: number): boolean =>
  digitAt(text, index) >= 0 && codeAt(text, endOfDigits(text, index)) === COLON

/** Python's `-1 day, 23:00:00` and pandas's `-1 days +23:00:00`, whose sign is on the days alone. */
const readClockAfterDays = (tally: Tally, daysSign: Sign, hasComma: boolean): boolean => {
  const sign = takeSign(tally)
  return daysSign < 0 && !hasComma && sign === undefined
    ? tally.fail(tally.at, "a comma or a sign (after negative days, a clock is ambiguous)")
    : readClock(tally, sign ?? 1, true)
}

/** A letter of ASCII in either case, or anything beyond ASCII. */
const isInWord = (code: number): boolean =>
  code > 127 || ((code | LOWER_CASE_BIT) >= 97 && (code | LOWER_CASE_BIT) <= 122)

/** Takes a word, and gives its meaning. */
const takeWord = (tally: Tally): number => {
  const { text, at: start } = tally
  let end = start
  while (isInWord(codeAt(text, end))) end++
  tally.at = end
  return (tally.conventions.wording?.meaningOf ?? englishMeaningOf)(text, start, end)
}

const couldGroupThousands = ({ text, start, point, digits, decimals }: Tally): boolean =>
  decimals === 3 && codeAt(text, point) === COMMA && point - start <= 3 && digits >= 1000

/** After a unit, `.30` may be a fraction, or a stray mark and 30. So only the first number may start with its point. */
export const isStrayMarkAt = (text: string, at: number): boolean =>
  (codeAt(text, at) === DOT || codeAt(text, at) === COMMA) && digitAt(text, at + 1) >= 0

export const STRAY_MARK = "a number with a digit before its point (here the mark is ambiguous)"

/** The index after the spaces and the comma that may follow a unit. A stray mark is not passed. */
export const afterComma = (text: string, endOfUnit: number): number => {
  const at = skipSpaces(text, endOfUnit)
  return codeAt(text, at) === COMMA && (at === endOfUnit || !isStrayMarkAt(text, at)) ? skipSpaces(text, at + 1) : at
}

/** `1 hr., and 30 min`, once its first number has been taken. */
const readUnits = (tally: Tally, sign: Sign): boolean => {
  const { text, conventions } = tally
  const groupMark = conventions.wording?.groupMark
  for (let seen = 0; ;) {
    if (groupMark === undefined && couldGroupThousands(tally))
      return tally.fail(tally.point, "no comma here (it could mark decimals or thousands)")
    const name = (tally.at = skipSpaces(text, tally.at))
    if (seen === 0 && name >= text.length) {
      tally.add(conventions.bareUnit, sign)
      return true
    }
    const unit = takeWord(tally)
    if (unit === UNKNOWN || unit === AND) return tally.fail(name, "a unit (w, d, h, m, s, ms, us or ns)")
    const nanos = UNIT_NANOS[unit]!
    if (nanos === CALENDAR) return tally.fail(name, NO_FIXED_LENGTH)
    if ((seen & (1 << unit)) !== 0) return tally.fail(name, "each unit only once")
    tally.add(nanos, sign)
    if (codeAt(text, tally.at) === DOT && !isStrayMarkAt(text, tally.at)) tally.at++
    if (isAtEnd(tally)) return true

    const hasComma = codeAt(text, skipSpaces(text, tally.at)) === COMMA
    const at = (tally.at = afterComma(text, tally.at))
    if (seen === 0 && nanos === NANOS_PER_DAY && isClockAt(text, "+-".includes(text[at]!) ? at + 1 : at))
      return readClockAfterDays(tally, sign, hasComma)
    if (digitAt(text, at) < 0) tally.at = takeWord(tally) === AND ? skipSpaces(text, tally.at) : at
    if (isStrayMarkAt(text, tally.at)) return tally.fail(tally.at, STRAY_MARK)
    seen |= 1 << unit
    if (!tally.takeNumber(true, groupMark)) return false
  }
}

const readNumbers = (tally: Tally, sign: Sign): boolean => {
  const { text, at: start, conventions } = tally
  const isLoneSecondPart = codeAt(text, start) === COLON && codeAt(text, start + 3) !== COLON
  if (isLoneSecondPart && conventions.firstOfTwo !== undefined) return readClock(tally, sign, false)
  if (!tally.takeNumber(true, conventions.wording?.groupMark)) return false
  const { point } = tally
  const isClock = tally.following === COLON && point > start && point === endOfDigits(text, start)
  if (!isClock || codeAt(text, point) === COMMA) return readUnits(tally, sign)
  tally.at = start
  return tally.decimals > 0 ? readDottedDays(tally, sign) : readClock(tally, sign, false)
}

const readForm = (tally: Tally): boolean => {
  const { text } = tally
  let sign: Sign = 1
  if (digitAt(text, 0) < 0) {
    tally.at = skipSpaces(text, 0)
    sign = takeSign(tally) ?? 1
    tally.at = skipSpaces(text, tally.at)
    if (isLetterAt(text, tally.at, "p")) {
      tally.at++
      return readIso(tally, sign)
    }
  }
  return readNumbers(tally, sign)
}

const valueIn = (tally: Tally): TimeValue | false => {
  if (!readForm(tally)) return false
  const value = tally.total()
  return typeof value === "number" ? tally.fail(skipSpaces(tally.text, 0), VALUE_RANGE) : value
}

export const readFolded = (typed: TypedText, conventions: Conventions): TimeValue | TimeParseError => {
  const tally = new Tally(typed.text, conventions)
  return valueIn(tally) || errorAt(typed, tally.errorAt, tally.expected)
}

/** The value of text that needs no folding. It makes no error, for a caller that has another way to try. */
export const readUnfolded = (input: string, conventions: Conventions): TimeValue | false => {
  keepOneTally()
  return valueIn(new Tally(input, conventions))
}

/** Most text has plain digits and spaces, so it is folded only once it has been refused. */
export const readSpanBy = (input: string, conventions: Conventions): TimeValue | TimeParseError =>
  unreadable(input) ?? (readUnfolded(input, conventions) || readFolded(fold(input), conventions))

export const readSpan = (input: string): TimeValue | TimeParseError => readSpanBy(input, USUAL)
