import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { quote } from "../../base/quote.js"
import { parseError, skipSpaces, validateText } from "../../base/scanning.js"
import { errorAt, normalizeText, type TypedText } from "../../base/typedText.js"
import { resolveLocale } from "../locale.js"
import { validateHourCycle, type HourCycle, type ParseOptions } from "./formats.js"
import { vocabularyOf } from "./localeVocabulary.js"
import { builtInVocabulary, type Vocabulary } from "./vocabulary.js"
import { endOfWord, type Entry, wordAt, type Words } from "./words.js"

/** A place in typed text. It keeps the first error, so a scanner reads straight on and its caller looks once. */
export interface Cursor {
  readonly typed: TypedText
  readonly text: string
  readonly locale: string | undefined
  readonly vocabulary: Vocabulary
  readonly hourCycle: HourCycle | undefined
  at: number
  error: TimeParseError | undefined
}

/** The parsers fail with a `TimeParseError` alone, also for a bad option. */
export const optionError = (
  input: string,
  { field, expected, value }: { readonly field: string; readonly expected: string; readonly value: unknown }
): TimeParseError => parseError(input, 0, `the option ${field} to be ${expected}, not ${quote(value)},`)

export const cursorOn = (input: string, options: ParseOptions | undefined): Cursor | TimeParseError => {
  const invalidText = validateText(input)
  if (invalidText) return invalidText
  const locale =
    validateHourCycle(options?.hourCycle) ?? (options?.locale === undefined ? undefined : resolveLocale(options.locale))
  if (isError(locale)) return optionError(input, locale)
  const vocabulary = locale === undefined ? builtInVocabulary() : vocabularyOf(locale)
  const hourCycle = options?.hourCycle ?? (locale?.includes("-hc-h24") ? "h24" : undefined)
  const typed = normalizeText(input, vocabulary.digits)
  return { typed, text: typed.text, locale, vocabulary, hourCycle, at: 0, error: undefined }
}

export const fail = (cursor: Cursor, at: number, expected: string): void => {
  cursor.error ??= errorAt(cursor.typed, at, expected)
}

/** Moves past any spaces, and returns the place. */
export const nextAt = (cursor: Cursor): number => (cursor.at = skipSpaces(cursor.text, cursor.at))

/** Takes one of `list`, if it comes next. */
export const takeWord = <Word extends Entry>(cursor: Cursor, list: Words<Word>): Word | undefined => {
  const start = skipSpaces(cursor.text, cursor.at)
  const entry = wordAt(cursor.text, start, list)
  if (entry) cursor.at = endOfWord(cursor.text, start, entry.word)
  return entry
}

/** Takes one of `characters`, if it comes next. */
export const take = (cursor: Cursor, characters: string): boolean => {
  const start = skipSpaces(cursor.text, cursor.at)
  const isThere = start < cursor.text.length && characters.includes(cursor.text[start]!)
  if (isThere) cursor.at = start + 1
  return isThere
}

/** Takes what a sticky expression matches, if it comes next. */
export const takeMatch = (cursor: Cursor, expression: RegExp): RegExpExecArray | null => {
  expression.lastIndex = skipSpaces(cursor.text, cursor.at)
  const match = expression.exec(cursor.text)
  if (match) cursor.at = expression.lastIndex
  return match
}

/** Whether a sticky expression matches at `at`. */
export const matchesAt = (cursor: Cursor, at: number, expression: RegExp): boolean => {
  expression.lastIndex = at
  return expression.test(cursor.text)
}
