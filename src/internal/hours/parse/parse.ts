/** Parses OpenStreetMap's `opening_hours`, as people type it: scan, pair, find ambiguities, resolve. */
import { isBoolean } from "effect/Predicate"
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption, type OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { errorAt } from "../../base/typedText.js"
import { ambiguitiesOf, explain } from "../../text/ambiguity.js"
import { isKnownLocale, isSupportedLocale } from "../../text/locale.js"
import { EVERY_DAY, mergeOpenings, type OpeningHours, type RecordBase, type Rule, ruleOf } from "../model/record.js"
import { withClosure } from "../rules/partialClosures.js"
import { findAmbiguities } from "./ambiguities/table.js"
import { type HoursCursor, hoursCursorOn } from "./cursor.js"
import { withTrueCause } from "./messages.js"
import { isExactOsmSyntax } from "./osmSyntax.js"
import { withOvernightsRejoined, withoutUnusedOvernights } from "../rules/overnight.js"
import { pairAsTyped, pairByGrammar } from "./pair.js"
import { type Place, PLACE_OPTIONS, type ResolvedPlace, resolvePlace, validateFlag, withHolidayRules } from "./place.js"
import { closesSomeTimes, type Line, openingsOf, type WrittenHours, type WrittenRule } from "./tokens.js"
import { scanLines } from "./scan.js"
import { type Invalid, validateRules } from "./validate.js"

/**
 * A place, and a `locale` whose names, words and times are read besides the English ones. Text that has a second likely
 * meaning is an error. `strict: false` reads it as written, for OpenStreetMap's data and for what `format` printed.
 *
 * @category models
 * @example
 * const options: OpeningHours.ParseOptions = { zone: "Europe/Berlin", locale: "de" }
 * OpeningHours.format(OpeningHours.parseUnsafe("Di bis So 9-17 Uhr", options)) // => "Tu-Su 09:00-17:00"
 */
export interface ParseOptions extends Place {
  readonly locale?: string | undefined
  readonly strict?: boolean | undefined
}

export const PARSE_OPTIONS: OptionChecks<ParseOptions> = {
  ...PLACE_OPTIONS,
  locale: isKnownLocale,
  strict: isBoolean
}

/** Pairs the days of scanned lines with their times. */
export const pairLines = (
  cursor: HoursCursor,
  lines: ReadonlyArray<Line>,
  strict: boolean
): WrittenHours | TimeParseError => {
  if (cursor.error) return withTrueCause(cursor, cursor.error)
  const exact = isExactOsmSyntax(cursor, lines) ? pairByGrammar(cursor, lines) : undefined
  const rules = exact ?? pairAsTyped(cursor, lines)
  return cursor.error ?? { rules, isExactOsm: exact !== undefined, strict, text: cursor.text, locale: cursor.locale }
}

/** "mar." is Tuesday in Galician, and "on." Wednesday in Norwegian. A runtime that lacks the locale would take them for English. */
const nameInUnknownLanguage = (rules: ReadonlyArray<WrittenRule>, { text }: HoursCursor): Invalid | undefined => {
  const at = rules.some(({ days }) => days?.weekdays.length) ? -1 : text.search(/\bmar\b|\bon\./)
  return at < 0 ? undefined : [at, "an English name in full (this runtime lacks the locale, so this one is ambiguous)"]
}

export const validateWritten = (
  cursor: HoursCursor,
  written: WrittenHours,
  { locale }: ParseOptions
): Invalid | undefined =>
  validateRules(written) ??
  (written.isExactOsm || locale === undefined || isSupportedLocale(locale)
    ? undefined
    : nameInUnknownLanguage(written.rules, cursor))

const inOrder = (written: ReadonlyArray<WrittenRule>): Array<WrittenRule> => {
  const ordered: Array<WrittenRule> = []
  for (const rule of written)
    ordered.splice(rule.appliesBefore ? ordered.indexOf(rule.appliesBefore) : ordered.length, 0, rule)
  return ordered
}

/** The record of rules whose ambiguities have been decided. */
export const resolveRules = (written: ReadonlyArray<WrittenRule>, place: RecordBase): OpeningHours | Invalid => {
  const holidaysAt = written.find((rule) => rule.holidaysAt !== undefined)?.holidaysAt
  if (holidaysAt !== undefined && place.holidays === undefined)
    return [holidaysAt, 'the option holidays, a list of dates that may be empty, for "PH"']
  let rules: Array<Rule> = []
  for (const rule of inOrder(written)) {
    const { days = EVERY_DAY } = rule
    if (closesSomeTimes(rule)) {
      const closed = withClosure(rules, days, mergeOpenings(rule.ranges))
      if (!closed) return [rule.at, 'the times that stay open (here, times with "off" cannot be stored)', rule]
      rules = [...closed]
    } else rules.push(ruleOf(days, rule.separator === ",", openingsOf(rule)))
  }
  return withoutUnusedOvernights(withOvernightsRejoined(place, rules))
}

export const withPlaceHolidays = (
  hours: OpeningHours,
  written: ReadonlyArray<WrittenRule>,
  place: ResolvedPlace
): OpeningHours | InvalidTimeError =>
  written.some(({ holidaysAt }) => holidaysAt !== undefined) ? hours : withHolidayRules(hours, place)

/** What is at fault first. Finding the ambiguities changes the rules. */
const problemIn = (cursor: HoursCursor, written: WrittenHours, options: ParseOptions): Invalid | undefined => {
  const invalidRule = validateWritten(cursor, written, options)
  if (invalidRule) return invalidRule
  const [first] = ambiguitiesOf((decide) => findAmbiguities(written, decide), written.strict).sort(
    (a, b) => a.at - b.at
  )
  return first && [first.at, explain(first)]
}

export const parseHours = (
  input: string,
  options: ParseOptions
): OpeningHours | TimeParseError | TimeZoneError | InvalidTimeError => {
  const place = misspeltOption(options, PARSE_OPTIONS) ?? resolvePlace(options)
  if (isError(place)) return place
  const cursor = validateFlag("strict", options.strict) ?? hoursCursorOn(input, options.locale)
  if (isError(cursor)) return cursor
  const written = pairLines(cursor, scanLines(cursor), options.strict ?? true)
  if (isError(written)) return written
  const hours = problemIn(cursor, written, options) ?? resolveRules(written.rules, place)
  if ("_tag" in hours) return withPlaceHolidays(hours, written.rules, place)
  const isOsmData =
    written.isExactOsm && written.strict && parseHours(input, { ...options, strict: false })._tag !== "TimeParseError"
  const hint = isOsmData ? ", or strict: false to read it as OpenStreetMap does," : ""
  return errorAt(cursor.typed, hours[0], hint ? hours[1].replace(/,?$/, hint) : hours[1])
}
