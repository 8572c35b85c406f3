/** Parses a span as people type it: by the grammar of `TimeValue.parse` with a language's words, or else by a search. */
import { InvalidTimeError, type TimeParseError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { parseError, skipSpaces, validateText } from "../../base/scanning.js"
import { errorAt, normalizeText } from "../../base/typedText.js"
import { isUnitName, type OrPlural } from "../../values/rounding.js"
import { type Conventions, conventionsOf, isTwoParts } from "../../values/timeValue/conventions.js"
import type { SpanUnit } from "../../values/timeValue/parts.js"
import { parseAscii, parseNormalized, validateCapitalM } from "../../values/timeValue/parse.js"
import { type TimeValue, timeValue, VALUE_RANGE } from "../../values/timeValue/record.js"
import { UNIT_NANOS } from "../../values/timeValue/unitNames.js"
import { NANOS_PER_HOUR, NANOS_PER_MINUTE } from "../../values/units.js"
import { optionError } from "../human/cursor.js"
import { compactWord } from "../human/words.js"
import { DEFAULT_LOCALE, isKnownLocale } from "../locale.js"
import { type Language, languageOf } from "./phrases.js"
import { searchWords } from "./search.js"
import { dayAndWeekOf, isDaysPerWeek, isHoursPerDay } from "./workingDays.js"

/**
 * `locale` adds that language's words to the English ones, and says what marks thousands. `twoParts` and `bareUnit` are
 * as for `TimeValue.parseWith`. A day has `hoursPerDay`, 24 unless given, and a week `daysPerWeek` such days, 7 unless given.
 *
 * @category models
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

export const SPAN_PARSE_OPTIONS: OptionChecks<ParseOptions> = {
  locale: isKnownLocale,
  twoParts: isTwoParts,
  bareUnit: isUnitName,
  hoursPerDay: isHoursPerDay,
  daysPerWeek: isDaysPerWeek
}

const conventionsFor = (
  { conventions }: Language,
  options: ParseOptions | undefined
): Conventions | InvalidTimeError => {
  if (!options) return conventions
  const { twoParts, bareUnit, hoursPerDay = 24, daysPerWeek = 7 } = options
  if (twoParts === undefined && bareUnit === undefined && hoursPerDay === 24 && daysPerWeek === 7) return conventions
  try {
    return {
      ...conventionsOf(twoParts, bareUnit),
      ...dayAndWeekOf(hoursPerDay, daysPerWeek),
      wording: conventions.wording
    }
  } catch (error) {
    if (error instanceof InvalidTimeError) return error
    throw error
  }
}

/** What stands between the two numbers of "10-20 min", "1h to 2h" and "20/25 min". Looked for only to name a cause. */
const RANGE =
  /(?<=^[^\d\p{L}]*(?:\p{L}{2,} +)?\d[\d.,]*(?: *\p{L}+\.?)?? *)(?:(?<! )-|- |~|(?<=\d *)\/|\b(?:to|or)\b)(?= *\d[\d.,]* *\p{L})/u

const CLOCK_AND_UNIT = /^( *[+-]?\d+:\d\d) *([\p{L}\p{M}]+)\.? *$/u

const parseWords = (input: string, language: Language, conventions: Conventions): TimeValue | TimeParseError => {
  const typed = normalizeText(input, language.digits)
  const { text } = typed
  if (language.nows.includes(compactWord(text))) return timeValue(0, 0)
  const mayBeMonths = validateCapitalM(typed)
  if (mayBeMonths) return mayBeMonths

  const { values, failedAt, expected } = searchWords(text, language, conventions)
  const [value, other] = values
  const first = skipSpaces(text, 0)
  if (other) return errorAt(typed, first, "units in full (in this locale, these are ambiguous)")
  if (value) return typeof value === "number" ? errorAt(typed, first, VALUE_RANGE) : value
  // The unit of "1:15 h" says what the two parts are.
  const [, clock, unit] = CLOCK_AND_UNIT.exec(text) ?? []
  const firstOfTwo = unit && UNIT_NANOS[conventions.wording!.meaningOf(unit, 0, unit.length)]
  if (firstOfTwo === NANOS_PER_HOUR || firstOfTwo === NANOS_PER_MINUTE)
    return parseNormalized({ ...typed, text: clock! }, { ...conventions, firstOfTwo })
  const rangeAt = text.search(RANGE)
  if (rangeAt >= 0)
    return errorAt(typed, rangeAt, 'one span, not a range (write a fraction as "0.8" or "4/5 of an hour"),')
  const plain = parseNormalized(typed, conventions)
  // A lone number lacks a unit in any language.
  if (!/\p{L}/u.test(text) && isError(plain) && plain.expected.includes("bareUnit")) return plain
  const error = errorAt(typed, failedAt, expected)
  return isError(plain) && plain.position <= error.position && !/\d?:\d/.test(text) ? error : plain
}

/** The "d" of "1 d" is a day in English, and a minute in Kurdish. */
const LONE_LETTER = /(?<=\d\s)\p{L}(?![\p{L}\p{M}])/u

/** The mark in "1,500" or "1.500", and the word after that number. */
const MARK_BEFORE_THREE_DIGITS = /(?<=(?<![\d.,])[1-9]\d{0,2})([.,])\d{3}(?![\d.,]) *(\p{L}*)/gu

/**
 * Text may come from a runtime with other locales than this one. One that lacks Icelandic prints "1,500 minutes", which
 * is not 1.5 minutes; and it cannot know what the mark in an Icelandic "1.500 h" means.
 */
const validatePortable = (input: string, language: Language): TimeParseError | undefined => {
  const letterAt = language.isFallback ? input.search(LONE_LETTER) : -1
  if (letterAt >= 0)
    return parseError(input, letterAt, "a longer unit (this runtime lacks the locale, so this letter is ambiguous)")
  if (!language.isFallback && !(language.hasDecimalComma && input.includes(","))) return undefined
  for (const { 1: mark, 2: word, index } of input.matchAll(MARK_BEFORE_THREE_DIGITS)) {
    if (!language.isFallback && !(mark === "," && language.isOnlyEnglish(word!.toLowerCase()))) continue
    const cause = language.isFallback ? "this runtime lacks the locale, so" : "before an English unit,"
    // The fraction in "PT1.500S" and in "1:27.452" is no number of its own.
    if (!/[pt:]\d+$/i.test(input.slice(0, index)))
      return parseError(input, index, `a number without this mark (${cause} it could mark decimals or thousands)`)
  }
  return undefined
}

export const parseHumanSpan = (input: string, options: ParseOptions | undefined): TimeValue | TimeParseError => {
  const invalidText = validateText(input)
  if (invalidText) return invalidText
  const language = languageOf(options?.locale === undefined ? DEFAULT_LOCALE : options.locale)
  if (isError(language)) return optionError(input, language)
  const conventions = conventionsFor(language, options)
  if (isError(conventions)) return optionError(input, conventions)
  return (
    validatePortable(input, language) ?? (parseAscii(input, conventions) || parseWords(input, language, conventions))
  )
}
