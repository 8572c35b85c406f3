import { isString } from "effect/Predicate"
import { TimePatternError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { describe, quote } from "../../base/quote.js"
import { endOfDigits, MAX_TEXT_LENGTH } from "../../base/scanning.js"
import {
  type DayPeriods,
  dayPeriodsOf,
  ENGLISH_PERIODS,
  isKnownLocale,
  otherDayPeriodsOf,
  resolveLocale
} from "../locale.js"
import { hintFor, SLIP_HINTS } from "./hints.js"
import type { Step, Syntax, Token } from "./steps.js"

export interface PatternOptions {
  /** The language of AM and PM. English if left out, whatever the machine's. */
  readonly locale?: string | undefined
  /** What `t` stands for, such as the result of `SystemClock.zoneAbbreviation`. */
  readonly zoneAbbreviation?: string | undefined
}

export const PATTERN_OPTIONS: OptionChecks<PatternOptions> = { locale: isKnownLocale, zoneAbbreviation: isString }

/** A token or, without one, literal text. */
interface Piece {
  readonly token: Token | undefined
  readonly text: string
  readonly start: number
  readonly end: number
}

export const patternError = (pattern: string, position: number, reason: string, hint: string): TimePatternError =>
  new TimePatternError({ pattern, position, reason, hint })

const LONGEST_FIXED_TOKEN = 4

const isAsciiLetter = (character: string): boolean =>
  (character >= "a" && character <= "z") || (character >= "A" && character <= "Z")

const quotedAt = (pattern: string, start: number, syntax: Syntax): Piece | TimePatternError => {
  const escape = syntax.quoting === "doubled" ? "''" : "\\'"
  if (pattern.startsWith(escape, start)) return { token: undefined, text: "'", start, end: start + 2 }
  let text = ""
  let at = start + 1
  while (at < pattern.length) {
    const escaped = pattern.startsWith(escape, at)
    if (!escaped && pattern[at] === "'") return { token: undefined, text, start, end: at + 1 }
    text += escaped ? "'" : pattern[at]
    at += escaped ? 2 : 1
  }
  return syntax.strict
    ? patternError(pattern, start, "unclosed quote", "close it, or write '' for a quote")
    : { token: undefined, text, start, end: at }
}

const lettersAt = (pattern: string, start: number, syntax: Syntax): Piece | TimePatternError => {
  let run = 1
  if (syntax.runs === "whole") while (pattern[start + run] === pattern[start]) run++
  for (let length = run > 1 ? run : LONGEST_FIXED_TOKEN; length >= run; length--) {
    const text = pattern.slice(start, start + length)
    if (Object.hasOwn(syntax.tokens, text)) return { token: syntax.tokens[text], text, start, end: start + text.length }
  }
  const text = pattern.slice(start, start + run)
  if (syntax.strict) return patternError(pattern, start, `unknown token ${quote(text)}`, hintFor(text))
  // Only a run of a token's letter is swallowed whole: in "aap", the second "a" starts "ap".
  const length = Object.hasOwn(syntax.tokens, text[0]!) ? run : 1
  return { token: undefined, text: text.slice(0, length), start, end: start + length }
}

const piecesOf = (pattern: string, syntax: Syntax): Array<Piece> | TimePatternError => {
  const pieces: Array<Piece> = []
  for (let start = 0; start < pattern.length;) {
    const text = pattern[start]!
    const piece =
      text === "'" && syntax.quoting !== "none"
        ? quotedAt(pattern, start, syntax)
        : isAsciiLetter(text)
          ? lettersAt(pattern, start, syntax)
          : { token: undefined, text, start, end: start + 1 }
    if (isError(piece)) return piece
    pieces.push(piece)
    start = piece.end
  }
  return pieces
}

const step = (
  kind: Step["kind"],
  minDigits: number,
  maxDigits: number,
  text: string = "",
  pmText: string = ""
): Step => ({
  kind,
  minDigits,
  maxDigits,
  text,
  pmText,
  periods: [],
  digitsAfter: 0,
  spareDigitsAfter: 0
})

const periodStep = (printed: DayPeriods, locale: string): Step => ({
  ...step("period", 0, 0, ...printed),
  periods: [printed, ...otherDayPeriodsOf(locale)]
    .flatMap(([am, pm]) => [[am, 0] as const, [pm, 12] as const])
    .sort(([a], [b]) => b.length - a.length)
})

/** Works back from the end, so that each number knows which of the digits before it belong to the next steps. */
const countFollowingDigits = (steps: ReadonlyArray<Step>): void => {
  let needed = 0
  let spare = 0
  for (const current of steps.toReversed()) {
    current.digitsAfter = needed
    current.spareDigitsAfter = spare
    const leading = endOfDigits(current.text, 0)
    const allDigits = leading === current.text.length
    needed = (allDigits ? needed : 0) + leading + current.minDigits
    spare = (allDigits ? spare : 0) + current.maxDigits - current.minDigits
  }
}

const stepsOf = (pieces: ReadonlyArray<Piece>, zone: string, periods: DayPeriods, locale: string): Array<Step> => {
  const twelveHour = pieces.some((piece) => piece.token?.kind === "period")
  const cased = {
    upper: (word: string) => word.toLocaleUpperCase(locale),
    lower: (word: string) => word.toLocaleLowerCase(locale),
    locale: (word: string) => word
  }
  const steps: Array<Step> = []
  const addText = (text: string): void => {
    const before = steps.at(-1)?.kind === "text" ? steps.pop()!.text : ""
    if (before + text !== "") steps.push(step("text", 0, 0, before + text))
  }
  for (const { token, text } of pieces) {
    if (token === undefined) addText(text)
    else if (token.kind === "zone") addText(zone)
    else if (token.kind !== "period") {
      steps.push(step(token.kind === "hour12" && !twelveHour ? "hour" : token.kind, token.minDigits, token.maxDigits))
    } else if (token.letterCase === "verbatim") addText(text)
    else steps.push(periodStep([cased[token.letterCase](periods[0]), cased[token.letterCase](periods[1])], locale))
  }
  countFollowingDigits(steps)
  return steps
}

/** Known tokens that would print a wrong time where they stand. A separator in quotes says that they are meant. */
const slipIn = (pattern: string, pieces: ReadonlyArray<Piece>): TimePatternError | undefined => {
  for (const { token, text, start } of pieces) {
    const before = token ? pattern.slice(Math.max(0, start - 2), start) : ""
    if (text[0] === "S" && /m[:., -]?$/.test(before))
      return patternError(pattern, start, `"${text}" after minutes`, SLIP_HINTS.S)
    if (text === "z" && /[.,]$/.test(before)) return patternError(pattern, start, '"z" after a point', SLIP_HINTS.z)
  }
  return undefined
}

export const compile = (
  pattern: string,
  syntax: Syntax,
  options: PatternOptions | undefined
): ReadonlyArray<Step> | TimePatternError => {
  if (typeof pattern !== "string") return patternError(describe(pattern), 0, "no text", "a pattern is a string")
  if (pattern.length > MAX_TEXT_LENGTH) {
    return patternError(pattern, MAX_TEXT_LENGTH, "too long", `a pattern has at most ${MAX_TEXT_LENGTH} characters`)
  }
  const pieces = piecesOf(pattern, syntax)
  if (isError(pieces)) return pieces

  const slip = syntax.strict ? slipIn(pattern, pieces) : undefined
  if (slip) return slip

  const zone = options?.zoneAbbreviation
  const zonePiece = pieces.find((piece) => piece.token?.kind === "zone")
  if (zonePiece && typeof zone !== "string" && syntax.strict) {
    return patternError(pattern, zonePiece.start, 'nothing to print for "t"', "give the option zoneAbbreviation")
  }
  if (options?.locale === undefined) return stepsOf(pieces, zone ?? "", ENGLISH_PERIODS, "en")
  const locale = resolveLocale(options.locale)
  if (isError(locale))
    return patternError(pattern, 0, `bad locale ${quote(locale.value)}`, `expected ${locale.expected}`)
  return stepsOf(pieces, zone ?? "", dayPeriodsOf(locale), locale)
}
