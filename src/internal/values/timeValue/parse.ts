/**
 * The grammar of a span's text, for `TimeValue` and `HumanSpan` alike. Each reader says whether it got to the end, and else
 * leaves its error in the tally.
 */
import { COLON, COMMA, DOT, LOWER_CASE_BIT, MINUS, PLUS } from "../../base/characters.js"
import type { TimeParseError } from "../../base/errors.js"
import { codeAt, digitAt, endOfDigits, skipSpaces, twoDigitsAt, validateText } from "../../base/scanning.js"
import { errorAt, normalizeText, positionOf, type TypedText } from "../../base/typedText.js"
import { NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND, NANOS_PER_WEEK } from "../units.js"
import { type Conventions, DEFAULT_CONVENTIONS } from "./conventions.js"
import { type TimeValue, VALUE_RANGE } from "./record.js"
import { SpanParser } from "./spanParser.js"
import { AND, CALENDAR, englishMeaningOf, NO_FIXED_LENGTH, UNIT_NANOS, UNKNOWN } from "./unitNames.js"

type Sign = 1 | -1

const isLetterAt = (text: string, index: number, letter: string): boolean =>
  (codeAt(text, index) | LOWER_CASE_BIT) === letter.charCodeAt(0)

const takeSign = (parser: SpanParser): Sign | undefined => {
  const code = codeAt(parser.text, parser.at)
  if (code !== PLUS && code !== MINUS) return undefined
  parser.at++
  return code === MINUS ? -1 : 1
}

const isAtEnd = ({ text, at }: SpanParser): boolean => skipSpaces(text, at) >= text.length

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
const parseIso = (parser: SpanParser, sign: Sign): boolean => {
  const { text } = parser
  let unit = 0
  let endOfUnits = ISO_TIME
  do {
    if (endOfUnits === ISO_TIME && isLetterAt(text, parser.at, "t")) {
      unit = ISO_TIME
      endOfUnits = ISO_LETTERS.length
      parser.at++
    }
    const ownSign = takeSign(parser) ?? 1
    if (!parser.takeNumber(true)) return false
    const letter = parser.following | LOWER_CASE_BIT
    while (unit < endOfUnits && ISO_LETTERS.charCodeAt(unit) !== letter) unit++
    if (unit === endOfUnits) return parser.fail(parser.at, "the next ISO 8601 unit (W, D, then T and H, M, S)")
    const unitNanos = ISO_NANOS[unit++]!
    // Some systems print every unit: P0Y0M1DT0H.
    if (unitNanos !== CALENDAR) parser.add(unitNanos, sign === ownSign ? 1 : -1)
    else if (parser.digits > 0) return parser.fail(parser.at, NO_FIXED_LENGTH)
    parser.at++
  } while (parser.decimals === 0 && !isAtEnd(parser))
  return isAtEnd(parser) || parser.fail(parser.at, "the end of the span (only its last unit has a fraction)")
}

const TWO_PARTS =
  "hours:minutes:seconds (two parts are ambiguous; the option twoParts, of parseWith or HumanSpan.parse, says which they are)"

/** `H:MM:SS.f`, or two parts where a fraction or the conventions say what they are. */
const parseClock = (parser: SpanParser, sign: Sign, isAfterDays: boolean): boolean => {
  const { text } = parser
  const colon = endOfDigits(text, parser.at)
  const afterSecondPart = codeAt(text, colon + 3)
  const hasFraction = (afterSecondPart === DOT || afterSecondPart === COMMA) && digitAt(text, colon + 4) >= 0
  const firstUnit =
    afterSecondPart === COLON
      ? NANOS_PER_HOUR
      : (parser.conventions.firstOfTwo ?? (hasFraction ? NANOS_PER_MINUTE : undefined))
  // The first of two parts may be left out, as in ":45".
  if (parser.takeNumber(false)) parser.add(firstUnit ?? NANOS_PER_HOUR, sign)

  let unit = firstUnit ?? NANOS_PER_HOUR
  do {
    unit /= 60
    const at = ++parser.at
    if (twoDigitsAt(text, at) > 59 || digitAt(text, at + 2) >= 0) {
      return parser.fail(at, `${unit === NANOS_PER_SECOND ? "seconds" : "minutes"} from 00 to 59`)
    }
    parser.takeNumber(unit === NANOS_PER_SECOND || afterSecondPart !== COLON)
    parser.add(unit, sign)
  } while (unit > NANOS_PER_SECOND && codeAt(text, parser.at) === COLON)

  if (firstUnit === undefined || (isAfterDays && firstUnit !== NANOS_PER_HOUR)) return parser.fail(colon + 3, TWO_PARTS)
  return isAtEnd(parser) || parser.fail(parser.at, "the end of the span")
}

/** .NET's `7.23:59:59`, whose sign is on the whole. */
const parseDottedDays = (parser: SpanParser, sign: Sign): boolean => {
  parser.takeNumber(false)
  parser.add(NANOS_PER_DAY, sign)
  const at = ++parser.at
  return twoDigitsAt(parser.text, at) > 23 || digitAt(parser.text, at + 2) >= 0
    ? parser.fail(at, "hours from 00 to 23")
    : parseClock(parser, sign, true)
}

const isClockAt = (text: string, index: number): boolean =>
  digitAt(text, index) >= 0 && codeAt(text, endOfDigits(text, index)) === COLON

/** Python's `-1 day, 23:00:00` and pandas's `-1 days +23:00:00`, whose sign is on the days alone. */
const parseClockAfterDays = (parser: SpanParser, daysSign: Sign, hasComma: boolean): boolean => {
  const sign = takeSign(parser)
  return daysSign < 0 && !hasComma && sign === undefined
    ? parser.fail(parser.at, "a comma or a sign (after negative days, a clock is ambiguous)")
    : parseClock(parser, sign ?? 1, true)
}

/** A letter of ASCII in either case, or anything beyond ASCII. */
const isInWord = (code: number): boolean =>
  code > 127 || ((code | LOWER_CASE_BIT) >= 97 && (code | LOWER_CASE_BIT) <= 122)

/** Takes a word, and returns its meaning. */
const takeWord = (parser: SpanParser): number => {
  const { text, at: start } = parser
  let end = start
  while (isInWord(codeAt(text, end))) end++
  parser.at = end
  return (parser.conventions.wording?.meaningOf ?? englishMeaningOf)(text, start, end)
}

const couldGroupThousands = ({ text, start, point, digits, decimals }: SpanParser): boolean =>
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

/** Zero needs no unit. Nor does what `TimeValue.format` writes, which is seconds with a point and six decimals. */
const addBareNumber = (parser: SpanParser, sign: Sign): boolean => {
  const { text, start, point, decimals, digits, conventions } = parser
  const isSeconds = digits === 0 || (decimals === 6 && point > start && codeAt(text, point) === DOT)
  if (conventions.bareUnit === undefined && !isSeconds)
    return parser.fail(
      parser.at,
      'a unit such as "ms", "s" or "h" (or name that of a bare number in the option bareUnit)'
    )
  parser.add(conventions.bareUnit ?? NANOS_PER_SECOND, sign)
  return true
}

/** A capital M that is the only unit, or that stands before days or weeks. The M of ISO 8601 has its own place. */
const MAY_BE_MONTHS = /^(?![^\d]*p(?:t|[+-]?\d))[^\d]*\d[\d.,]* *(m)(?![\p{L}\p{M}])(?:\D*$|\D*\d[\d.,]* *[dw])/du

const isCapitalM = (letter: string): boolean => letter === "M" || letter === "Ｍ"

export const validateCapitalM = (typed: TypedText): TimeParseError | undefined => {
  const at = /[MＭ]/.test(typed.input) ? MAY_BE_MONTHS.exec(typed.text)?.indices![1]![0] : undefined
  return at !== undefined && isCapitalM(typed.input[positionOf(typed, at)]!)
    ? errorAt(typed, at, '"m" or "min" for minutes (a capital M may be months, which have no fixed length)')
    : undefined
}

/** `1 hr., and 30 min`, once its first number has been taken. */
const parseUnits = (parser: SpanParser, sign: Sign): boolean => {
  const { text, conventions } = parser
  const groupMark = conventions.wording?.groupMark
  for (let seen = 0; ;) {
    if (groupMark === undefined && couldGroupThousands(parser))
      return parser.fail(parser.point, "no comma here (it could mark decimals or thousands)")
    const name = (parser.at = skipSpaces(text, parser.at))
    if (seen === 0 && name >= text.length) return addBareNumber(parser, sign)
    const unit = takeWord(parser)
    // Only text that has not been normalized has capitals. Such text gets another try, after `validateCapitalM`.
    if (parser.at === name + 1 && isCapitalM(text[name]!)) return parser.fail(name, "")
    if (unit === UNKNOWN || unit === AND) return parser.fail(name, "a unit (w, d, h, m, s, ms, us or ns)")
    const nanos = UNIT_NANOS[unit]!
    if (nanos === CALENDAR) return parser.fail(name, NO_FIXED_LENGTH)
    if ((seen & (1 << unit)) !== 0) return parser.fail(name, "each unit only once")
    parser.add(nanos, sign)
    if (codeAt(text, parser.at) === DOT && !isStrayMarkAt(text, parser.at)) parser.at++
    if (isAtEnd(parser)) return true

    const hasComma = codeAt(text, skipSpaces(text, parser.at)) === COMMA
    const at = (parser.at = afterComma(text, parser.at))
    if (seen === 0 && nanos === NANOS_PER_DAY && isClockAt(text, "+-".includes(text[at]!) ? at + 1 : at))
      return parseClockAfterDays(parser, sign, hasComma)
    if (digitAt(text, at) < 0) parser.at = takeWord(parser) === AND ? skipSpaces(text, parser.at) : at
    if (isStrayMarkAt(text, parser.at)) return parser.fail(parser.at, STRAY_MARK)
    seen |= 1 << unit
    if (!parser.takeNumber(true, groupMark)) return false
  }
}

const parseNumbers = (parser: SpanParser, sign: Sign): boolean => {
  const { text, at: start, conventions } = parser
  const isLoneSecondPart = codeAt(text, start) === COLON && codeAt(text, start + 3) !== COLON
  if (isLoneSecondPart && conventions.firstOfTwo !== undefined) return parseClock(parser, sign, false)
  if (!parser.takeNumber(true, conventions.wording?.groupMark)) return false
  const { point } = parser
  const isClock = parser.following === COLON && point > start && point === endOfDigits(text, start)
  if (!isClock || codeAt(text, point) === COMMA) return parseUnits(parser, sign)
  parser.at = start
  return parser.decimals > 0 ? parseDottedDays(parser, sign) : parseClock(parser, sign, false)
}

const parseForm = (parser: SpanParser): boolean => {
  const { text } = parser
  let sign: Sign = 1
  if (digitAt(text, 0) < 0) {
    parser.at = skipSpaces(text, 0)
    sign = takeSign(parser) ?? 1
    parser.at = skipSpaces(text, parser.at)
    if (isLetterAt(text, parser.at, "p")) {
      parser.at++
      return parseIso(parser, sign)
    }
  }
  return parseNumbers(parser, sign)
}

const valueIn = (parser: SpanParser): TimeValue | false => {
  if (!parseForm(parser)) return false
  const value = parser.total()
  return typeof value === "number" ? parser.fail(skipSpaces(parser.text, 0), VALUE_RANGE) : value
}

export const parseNormalized = (typed: TypedText, conventions: Conventions): TimeValue | TimeParseError => {
  const parser = new SpanParser(typed.text, conventions)
  return valueIn(parser) || errorAt(typed, parser.errorAt, parser.expected)
}

/** A fast path for text that needs no normalizing. It makes no error, since the caller has another way to try. */
export const parseAscii = (input: string, conventions: Conventions): TimeValue | false =>
  valueIn(new SpanParser(input, conventions))

/** Most text has plain digits and spaces, so it is normalized only once it has been refused. */
export const parseSpanBy = (input: string, conventions: Conventions): TimeValue | TimeParseError => {
  const quick = validateText(input) ?? parseAscii(input, conventions)
  if (quick) return quick
  const typed = normalizeText(input)
  return validateCapitalM(typed) ?? parseNormalized(typed, conventions)
}

export const parseSpan = (input: string): TimeValue | TimeParseError => parseSpanBy(input, DEFAULT_CONVENTIONS)
