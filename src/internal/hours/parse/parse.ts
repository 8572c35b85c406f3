/** Parses OpenStreetMap's `opening_hours`, as people type it: scan, look for doubts, resolve. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { errorAt } from "../../base/typedText.js"
import { isSupportedLocale } from "../../text/locale.js"
import { resolvePlace, type Place } from "../model/construct.js"
import { EVERY_DAY, mergeOpenings, type OpeningHours, type Rule, ruleOf } from "../model/record.js"
import { withClosure } from "../rules/partialClosures.js"
import { type HoursCursor, hoursCursorOn } from "./cursor.js"
import {
  closesSomeTimes,
  type Ambiguity,
  endBeforeMidnight,
  firstAmbiguity,
  invalidRule,
  openingsOf,
  ambiguousClosure
} from "./ambiguities.js"
import { isExactOsmSyntax } from "./osmSyntax.js"
import { withOvernightsRejoined, withoutUnusedOvernights } from "../rules/overnight.js"
import { pairAsTyped, pairByGrammar } from "./pair.js"
import type { WrittenRule } from "./tokens.js"
import { scanLines } from "./scan.js"
import { ambiguousRange } from "./times.js"

/**
 * A place, and a `locale` whose names, words and times are read besides the English ones. With `strict`, text that
 * follows OpenStreetMap's grammar but hardly means what that says is an error. Use it for whatever a person has typed.
 *
 * @category models
 * @example
 * const options: OpeningHours.ParseOptions = { zone: "Europe/Berlin", locale: "de", strict: true }
 * OpeningHours.format(OpeningHours.parseUnsafe("Di bis So 9-17 Uhr", options)) // => "Tu-Su 09:00-17:00"
 */
export interface ParseOptions extends Place {
  readonly locale?: string | undefined
  readonly strict?: boolean | undefined
}

/** What the grammar has and we do not. Looked for only once scanning has failed, to name the cause. */
const UNSUPPORTED: ReadonlyArray<readonly [RegExp, string]> = [
  [/["“”„]/, "a comment"],
  [/\|\|/, "a fallback rule"],
  [/\b(?:sunrise|sunset|dawn|dusk)/, "sunrise or sunset"],
  [/\bsh\b|school/, "school holidays"],
  [/\bweek *\d/, "week numbers"],
  [/\beaster/, "Easter"],
  [/\bunknown\b/, "unknown hours"],
  [/[+-] *\d+ days?\b/, "a day offset"],
  [/(?<=(?:\b\d\d?|\d ?[ap]m|\dh) ?)\+(?! *\d)/, "an open end"]
]

const explained = (cursor: HoursCursor, error: TimeParseError): TimeParseError => {
  for (const [expression, cause] of UNSUPPORTED) {
    const at = cursor.text.search(expression)
    if (at >= 0) return errorAt(cursor.typed, at, `days and fixed times, not ${cause},`)
  }
  return error
}

export interface WrittenHours {
  readonly rules: ReadonlyArray<WrittenRule>
  readonly isExactOsm: boolean
}

export const scanHours = (cursor: HoursCursor): WrittenHours | TimeParseError => {
  const lines = scanLines(cursor)
  if (cursor.error) return explained(cursor, cursor.error)
  const exact = isExactOsmSyntax(cursor, lines) ? pairByGrammar(cursor, lines) : undefined
  const rules = exact ?? pairAsTyped(cursor, lines)
  if (cursor.error) return cursor.error
  const ambiguous = ambiguousRange(rules.map(({ ranges }) => ranges))
  return ambiguous ? errorAt(cursor.typed, ambiguous[0].at, ambiguous[1]) : { rules, isExactOsm: exact !== undefined }
}

/** "mar." is Tuesday in Galician, and "on." Wednesday in Norwegian. A runtime that lacks the locale would take them for English. */
const nameInUnknownLanguage = (rules: ReadonlyArray<WrittenRule>, { text }: HoursCursor): Ambiguity | undefined => {
  const at = rules.some(({ days }) => days?.weekdays.length) ? -1 : text.search(/\bmar\b|\bon\./)
  return at < 0 ? undefined : [at, "an English name in full (this runtime lacks the locale, so this one is ambiguous)"]
}

const ambiguityIn = (
  cursor: HoursCursor,
  { rules, isExactOsm }: WrittenHours,
  { strict, holidays, locale }: ParseOptions
): Ambiguity | undefined => {
  const holidaysAt = rules.find((rule) => rule.holidaysAt !== undefined)?.holidaysAt
  return (
    invalidRule(rules) ??
    (isExactOsm || locale === undefined || isSupportedLocale(locale)
      ? undefined
      : nameInUnknownLanguage(rules, cursor)) ??
    (isExactOsm ? undefined : ambiguousClosure(rules)) ??
    (isExactOsm && !strict ? undefined : firstAmbiguity(rules)) ??
    (strict ? endBeforeMidnight(rules) : undefined) ??
    (holidaysAt !== undefined && holidays === undefined
      ? [holidaysAt, 'the option holidays, a list of dates that may be empty, for "PH"']
      : undefined)
  )
}

const resolve = (cursor: HoursCursor, written: ReadonlyArray<WrittenRule>): ReadonlyArray<Rule> | TimeParseError => {
  let rules: Array<Rule> = []
  for (const rule of written) {
    const { days = EVERY_DAY } = rule
    if (closesSomeTimes(rule)) {
      const closed = withClosure(rules, days, mergeOpenings(rule.ranges))
      if (!closed)
        return errorAt(cursor.typed, rule.at, 'the times that stay open (here, times with "off" cannot be stored)')
      rules = [...closed]
    } else rules.push(ruleOf(days, rule.separator === ",", openingsOf(rule)))
  }
  return rules
}

const validateStrict = (strict: unknown): InvalidTimeError | undefined =>
  strict === undefined || typeof strict === "boolean" ? undefined : invalid("strict", strict, "true or false")

export const parseHours = (
  input: string,
  options: ParseOptions
): OpeningHours | TimeParseError | TimeZoneError | InvalidTimeError => {
  const place = resolvePlace(options)
  if (isError(place)) return place
  const cursor = validateStrict(options.strict) ?? hoursCursorOn(input, options.locale)
  if (isError(cursor)) return cursor
  const written = scanHours(cursor)
  if (isError(written)) return written
  const ambiguity = ambiguityIn(cursor, written, options)
  if (ambiguity) return errorAt(cursor.typed, ...ambiguity)
  const rules = resolve(cursor, written.rules)
  return isError(rules) ? rules : withoutUnusedOvernights(withOvernightsRejoined(place, rules))
}
