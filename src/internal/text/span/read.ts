/** Reads a span as people type it: by the grammar of `TimeValue.parse` with a language's words, or else by a search. */
import { InvalidTimeError, type TimeParseError } from "../../base/errors.js"
import { invalid, isError, raise } from "../../base/outcome.js"
import { skipSpaces, unreadable } from "../../base/scanning.js"
import { errorAt, fold } from "../../base/typedText.js"
import type { OrPlural } from "../../values/rounding.js"
import { type Conventions, conventionsOf } from "../../values/timeValue/conventions.js"
import type { SpanUnit } from "../../values/timeValue/parts.js"
import { readFolded, readUnfolded } from "../../values/timeValue/reader.js"
import { type TimeValue, timeValue, VALUE_RANGE } from "../../values/timeValue/record.js"
import { NANOS_PER_SECOND, SECONDS_PER_DAY } from "../../values/units.js"
import { optionError } from "../human/cursor.js"
import { spell } from "../human/words.js"
import { DEFAULT_LOCALE, resolveLocale } from "../locale.js"
import { type Language, languageOf } from "./phrases.js"
import { searchWords } from "./search.js"

/**
 * `locale` adds that language's words to the English ones, and says what marks thousands. `twoParts` and `bareUnit` are
 * as for `TimeValue.parseWith`. A day has `hoursPerDay`, 24 unless given, and a week `daysPerWeek` such days, 7 unless given.
 *
 * @example
 * const tracker: HumanSpan.ParseOptions = { twoParts: "hours:minutes", bareUnit: "hour", hoursPerDay: 8, daysPerWeek: 5 }
 * const typed = ["7:30", "2h45", ":45", "1.5", "1w 1d"].map((text) => HumanSpan.parseUnsafe(text, tracker))
 * typed.map(TimeValue.toHours) // => [7.5, 2.75, 0.75, 1.5, 48]
 */
export interface ParseOptions {
  readonly locale?: string | undefined
  readonly twoParts?: "hours:minutes" | "minutes:seconds" | undefined
  readonly bareUnit?: OrPlural<SpanUnit> | undefined
  readonly hoursPerDay?: number | undefined
  readonly daysPerWeek?: number | undefined
}

/** The length of `count` units of some seconds each, in nanoseconds. */
const lengthOfMany = (field: string, count: number, most: number, unitSeconds: number): number => {
  const seconds = typeof count === "number" && count > 0 && count <= most ? count * unitSeconds : NaN
  return seconds >= 1 && Math.abs(seconds - Math.round(seconds)) < 1e-6
    ? Math.round(seconds) * NANOS_PER_SECOND
    : raise(invalid(field, count, `a number above 0 and up to ${most} that gives whole seconds`))
}

const conventionsFor = (
  { conventions }: Language,
  options: ParseOptions | undefined
): Conventions | InvalidTimeError => {
  if (!options) return conventions
  const { twoParts, bareUnit, hoursPerDay = 24, daysPerWeek = 7 } = options
  if (twoParts === undefined && bareUnit === undefined && hoursPerDay === 24 && daysPerWeek === 7) return conventions
  try {
    const day = lengthOfMany("hoursPerDay", hoursPerDay, 24, SECONDS_PER_DAY / 24)
    const week = lengthOfMany("daysPerWeek", daysPerWeek, 7, day / NANOS_PER_SECOND)
    return { ...conventionsOf(twoParts, bareUnit), day, week, wording: conventions.wording }
  } catch (error) {
    if (error instanceof InvalidTimeError) return error
    throw error
  }
}

const readWords = (input: string, language: Language, conventions: Conventions): TimeValue | TimeParseError => {
  const typed = fold(input, language.digits)
  const { text } = typed
  if (language.nows.includes(spell(text))) return timeValue(0, 0)

  const { values, failedAt, expected } = searchWords(text, language, conventions)
  const [value, other] = values
  const first = skipSpaces(text, 0)
  if (other) return errorAt(typed, first, "units in full (in this locale, these are ambiguous)")
  if (value) return typeof value === "number" ? errorAt(typed, first, VALUE_RANGE) : value
  const plain = readFolded(typed, conventions)
  const error = errorAt(typed, failedAt, expected)
  return isError(plain) && plain.position <= error.position && !/\d?:\d/.test(text) ? error : plain
}

export const readHumanSpan = (input: string, options: ParseOptions | undefined): TimeValue | TimeParseError => {
  const refusal = unreadable(input)
  if (refusal) return refusal
  const locale = options?.locale === undefined ? DEFAULT_LOCALE : resolveLocale(options.locale)
  if (typeof locale !== "string") return optionError(input, locale)
  const language = languageOf(locale)
  const conventions = conventionsFor(language, options)
  if (isError(conventions)) return optionError(input, conventions)
  return readUnfolded(input, conventions) || readWords(input, language, conventions)
}
