/** The forms of a span's text. Each reader says whether it got to the end, and else leaves its error in the tally. */
import { COLON, COMMA, DOT, LOWER_A, LOWER_CASE_BIT, MINUS, PLUS, SPACE } from "../../base/characters.js"
import type { TimeParseError } from "../../base/errors.js"
import { codeAt, digitAt, endOfDigits, skipSpaces, twoDigitsAt, unreadable } from "../../base/scanning.js"
import { errorAt, fold } from "../../base/typedText.js"
import { NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND } from "../units.js"
import { type TimeValue, VALUE_RANGE } from "./record.js"
import { Tally } from "./tally.js"
import { CALENDAR, LETTERS, NO_FIXED_LENGTH, type UnitTree, unitTree } from "./unitNames.js"

/** What the text leaves open, in nanoseconds: the unit of a bare number, and of the first of two clock parts. */
export interface Conventions {
  readonly bareUnit: number
  readonly firstOfTwo: number | undefined
}

const STRICT: Conventions = { bareUnit: NANOS_PER_SECOND, firstOfTwo: undefined }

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
  604_800e9,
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
  "hours:minutes:seconds (two parts are ambiguous; TimeValue.parseWith({ twoParts }) says which they are)"

/** `H:MM:SS.f`, or two parts where a fraction or the conventions say what they are. */
const readClock = (tally: Tally, sign: Sign, firstOfTwo: number | undefined, isAfterDays: boolean): boolean => {
  const { text } = tally
  const colon = endOfDigits(text, tally.at)
  const afterSecondPart = codeAt(text, colon + 3)
  const hasFraction = (afterSecondPart === DOT || afterSecondPart === COMMA) && digitAt(text, colon + 4) >= 0
  const firstUnit = afterSecondPart === COLON ? NANOS_PER_HOUR : hasFraction ? NANOS_PER_MINUTE : firstOfTwo
  tally.takeNumber(false)
  tally.add(firstUnit ?? NANOS_PER_HOUR, sign)

  let unit = firstUnit ?? NANOS_PER_HOUR
  do {
    unit /= 60
    const at = ++tally.at
    if (twoDigitsAt(text, at) > 59 || digitAt(text, at + 2) >= 0) {
      return tally.fail(at, `${unit === NANOS_PER_SECOND ? "seconds" : "minutes"} from 00 to 59`)
    }
    tally.takeNumber(unit === NANOS_PER_SECOND)
    tally.add(unit, sign)
  } while (unit > NANOS_PER_SECOND && codeAt(text, tally.at) === COLON)

  if (firstUnit === undefined || (isAfterDays && firstUnit !== NANOS_PER_HOUR)) return tally.fail(colon + 3, TWO_PARTS)
  return isAtEnd(tally) || tally.fail(tally.at, "the end of the span")
}

/** .NET's `7.23:59:59`, whose sign is on the whole. */
const readDottedDays = (tally: Tally, sign: Sign, { firstOfTwo }: Conventions): boolean => {
  tally.takeNumber(false)
  tally.add(NANOS_PER_DAY, sign)
  const at = ++tally.at
  return twoDigitsAt(tally.text, at) > 23 || digitAt(tally.text, at + 2) >= 0
    ? tally.fail(at, "hours from 00 to 23")
    : readClock(tally, sign, firstOfTwo, true)
}

const isClockAt = (text: string, index: number): boolean =>
  digitAt(text, index) >= 0 && codeAt(text, endOfDigits(text, index)) === COLON

/** Python's `-1 day, 23:00:00` and pandas's `-1 days +23:00:00`, whose sign is on the days alone. */
const readClockAfterDays = (tally: Tally, daysSign: Sign, hasComma: boolean, { firstOfTwo }: Conventions): boolean => {
  const sign = takeSign(tally)
  return daysSign < 0 && !hasComma && sign === undefined
    ? tally.fail(tally.at, "a comma or a sign (after negative days, a clock is ambiguous)")
    : readClock(tally, sign ?? 1, firstOfTwo, true)
}

/** The number of the unit whose name, in either case, comes next; or 0. */
const takeUnit = (tally: Tally, { next, units }: UnitTree): number => {
  const { text } = tally
  let { at } = tally
  let state = 0
  for (; at < text.length; at++) {
    const letter = (text.charCodeAt(at) | LOWER_CASE_BIT) - LOWER_A
    if (letter < 0 || letter >= 26) break
    state = next[state * LETTERS + letter]!
    if (state === 0) return 0
  }
  tally.at = at
  return units[state]!
}

const couldGroupThousands = ({ text, start, point, digits, decimals }: Tally): boolean =>
  decimals === 3 && codeAt(text, point) === COMMA && point - start <= 3 && digits >= 1000

/** `1 hr., and 30 min`, once its first number has been taken. */
const readUnits = (tally: Tally, sign: Sign, conventions: Conventions): boolean => {
  const { text } = tally
  const tree = unitTree()
  for (let seen = 0; ;) {
    if (couldGroupThousands(tally))
      return tally.fail(tally.point, "no comma here (it could mark decimals or thousands)")
    const name = tally.following === SPACE ? (tally.at = skipSpaces(text, tally.at + 1)) : tally.at
    if (seen === 0 && name >= text.length) {
      tally.add(conventions.bareUnit, sign)
      return true
    }
    const unit = takeUnit(tally, tree)
    const nanos = tree.nanos[unit]!
    if (unit === 0) return tally.fail(name, "a unit (w, d, h, m, s, ms, us or ns)")
    if (nanos === CALENDAR) return tally.fail(name, NO_FIXED_LENGTH)
    if ((seen & (1 << unit)) !== 0) return tally.fail(name, "each unit only once")
    tally.add(nanos, sign)
    if (tally.at === text.length) return true
    // The dot of "1 hr." must not be taken for the point of what follows.
    if (codeAt(text, tally.at) === DOT && digitAt(text, ++tally.at) >= 0) {
      return tally.fail(tally.at - 1, "a number with a digit before its point")
    }
    if (isAtEnd(tally)) return true

    const hasComma = codeAt(text, tally.at) === COMMA
    const at = (tally.at = skipSpaces(text, hasComma ? tally.at + 1 : tally.at))
    if (seen === 0 && nanos === NANOS_PER_DAY && isClockAt(text, "+-".includes(text[at]!) ? at + 1 : at)) {
      return readClockAfterDays(tally, sign, hasComma, conventions)
    }
    if (isLetterAt(text, at, "a") && text.slice(at, at + 4).toLowerCase() === "and ")
      tally.at = skipSpaces(text, at + 3)
    seen |= 1 << unit
    if (!tally.takeNumber(true)) return false
  }
}

const readNumbers = (tally: Tally, sign: Sign, conventions: Conventions): boolean => {
  if (!tally.takeNumber(true)) return false
  const { text, start, point } = tally
  if (tally.following !== COLON || point === start || codeAt(text, point) === COMMA)
    return readUnits(tally, sign, conventions)
  tally.at = start
  return tally.decimals > 0
    ? readDottedDays(tally, sign, conventions)
    : readClock(tally, sign, conventions.firstOfTwo, false)
}

const readForm = (tally: Tally, conventions: Conventions): boolean => {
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
  return readNumbers(tally, sign, conventions)
}

const valueIn = (tally: Tally, conventions: Conventions): TimeValue | false => {
  if (!readForm(tally, conventions)) return false
  const value = tally.total()
  return typeof value === "number" ? tally.fail(skipSpaces(tally.text, 0), VALUE_RANGE) : value
}

const readFolded = (input: string, conventions: Conventions): TimeValue | TimeParseError => {
  const typed = fold(input)
  const tally = new Tally(typed.text)
  return valueIn(tally, conventions) || errorAt(typed, tally.errorAt, tally.expected)
}

/** The value of text that needs no folding. It makes no error, for a caller that has another way to try. */
export const readAsciiSpan = (input: string): TimeValue | false => valueIn(new Tally(input), STRICT)

/** The readers know only ASCII. Most text is that already, so it is folded only once they have refused it. */
export const readSpanBy = (input: string, conventions: Conventions): TimeValue | TimeParseError =>
  unreadable(input) ?? (valueIn(new Tally(input), conventions) || readFolded(input, conventions))

export const readSpan = (input: string): TimeValue | TimeParseError => readSpanBy(input, STRICT)
