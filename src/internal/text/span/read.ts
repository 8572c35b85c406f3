/** Reads a span in words. It tries every way to cut the text into phrases, so that two meanings are an error. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { digitAt, skipSpaces, twoDigitsAt, unreadable } from "../../base/scanning.js"
import { errorAt, fold } from "../../base/typedText.js"
import type { Exact } from "../../values/timeValue/arithmetic.js"
import { readAsciiSpan, readSpan } from "../../values/timeValue/reader.js"
import { type TimeValue, timeValue, VALUE_RANGE } from "../../values/timeValue/record.js"
import { type Term, totalOf } from "../../values/timeValue/tally.js"
import { CALENDAR, NO_FIXED_LENGTH } from "../../values/timeValue/unitNames.js"
import { NANOS_PER_HOUR, NANOS_PER_MINUTE } from "../../values/units.js"
import { optionError } from "../human/cursor.js"
import { endOfWord, spell, wordsAt } from "../human/words.js"
import { DEFAULT_LOCALE, resolveLocale } from "../locale.js"
import { type Amount, amountAt, withFractionAt } from "./amounts.js"
import { type Language, languageOf, type Phrase } from "./phrases.js"

/**
 * `locale` adds that language's words to the English ones, and says what marks thousands.
 *
 * @example
 * const options: HumanSpan.ParseOptions = { locale: "de" }
 * HumanSpan.parseUnsafe("1.500 Stunden", options) // => TimeValue.hours(1500)
 */
export interface ParseOptions {
  readonly locale?: string | undefined
}

/** One way to read the text up to `at`. */
interface Reading {
  readonly at: number
  readonly terms: ReadonlyArray<Term>
  /** From the one sign, "in" or "ago" that a span may have; 0 until then. */
  readonly sign: number
  readonly rank: number
}

interface Search {
  readonly text: string
  readonly language: Language
  readonly complete: Array<Reading>
  /** The furthest place at which a reading has failed. */
  failedAt: number
  expected: string
}

const A_UNIT = "a unit of time (other languages need the option locale)"

const fail = (search: Search, at: number, expected: string): void => {
  // At one place, a cause says more than "a unit".
  if (at > search.failedAt || (at === search.failedAt && search.expected === A_UNIT))
    Object.assign(search, { failedAt: at, expected })
}

/** The index after a word that comes next, or -1. */
const endOf = (text: string, index: number, word: string): number => {
  if (word === "") return index
  const end = endOfWord(text, skipSpaces(text, index), word)
  // The dot of "1h.5m" may be a point.
  return text[end - 1] === "." && digitAt(text, end) >= 0 ? end - 1 : end
}

const signed = (reading: Reading | undefined, at: number, sign: number): Reading | undefined =>
  !reading || at < 0 || (sign !== 0 && reading.sign !== 0) ? undefined : { ...reading, at, sign: sign || reading.sign }

const afterSign = (text: string, reading: Reading): Reading | undefined => {
  const at = skipSpaces(text, reading.at)
  const sign = reading.terms.length > 0 ? 0 : text[at] === "-" ? -1 : text[at] === "+" ? 1 : 0
  return sign === 0 ? reading : signed(reading, at + 1, sign)
}

const withTerm = (reading: Reading, { digits, decimals }: Amount, unitNanos: number, at: number): Reading => ({
  ...reading,
  at,
  terms: [...reading.terms, { digits, decimals, unitNanos }]
})

const afterPhrase = (search: Search, from: Reading, phrase: Phrase): Reading | undefined => {
  const { text } = search
  const { before, after, count, unitNanos } = phrase
  const led = signed(from, endOf(text, from.at, before), phrase.direction)
  const reading = led && (count === undefined ? afterSign(text, led) : led)
  if (!reading) return undefined
  const amount =
    count === undefined
      ? amountAt(text, reading.at, search.language.groupMark)
      : { digits: BigInt(count), decimals: 0, end: reading.at }
  if (!amount) return void fail(search, skipSpaces(text, reading.at), "a number")
  // Straight after a unit, a dot ends its abbreviation and a comma joins: neither starts a fraction.
  if (count === undefined && from.terms.length > 0 && ".,".includes(text[reading.at]!)) return undefined
  const end = endOf(text, amount.end, after)
  const unitAt = skipSpaces(text, amount.end)
  if (end < 0) return void fail(search, unitAt, A_UNIT)
  const problem =
    unitNanos === CALENDAR
      ? NO_FIXED_LENGTH
      : from.terms.some((term) => term.unitNanos === unitNanos) && "each unit only once"
  if (problem) return void fail(search, unitAt, problem)
  // "an hour and a half"
  const longer = withFractionAt(text, end, amount)
  const isLonger = longer && isEndAt(text, longer.end)
  const ranked = { ...reading, rank: Math.max(reading.rank, phrase.rank) }
  return isLonger ? withTerm(ranked, longer, unitNanos, longer.end) : withTerm(ranked, amount, unitNanos, end)
}

const TAILS: ReadonlyArray<readonly [word: string, sign: number]> = [
  ["", 0],
  ["ago", -1],
  ["fromnow", 1],
  ["later", 1]
]

const isEndAt = (text: string, index: number): boolean =>
  TAILS.some(([word]) => endOf(text, index, word) >= 0 && skipSpaces(text, endOf(text, index, word)) >= text.length)

/** The 30 of "1h30", which is the next smaller unit. */
const afterBareField = (text: string, reading: Reading): Reading | undefined => {
  const { unitNanos, decimals } = reading.terms.at(-1)!
  const at = skipSpaces(text, reading.at)
  const count = twoDigitsAt(text, at)
  const isNew = reading.terms.every((term) => term.unitNanos >= unitNanos)
  return (unitNanos === NANOS_PER_HOUR || unitNanos === NANOS_PER_MINUTE) && decimals === 0 && count < 60 && isNew
    ? withTerm(reading, { digits: BigInt(count), decimals: 0, end: at + 2 }, unitNanos / 60, at + 2)
    : undefined
}

const finish = (search: Search, reading: Reading | undefined): void => {
  const { text } = search
  for (const [word, sign] of reading ? TAILS : []) {
    const ended = signed(reading, endOf(text, reading!.at, word), sign)
    if (ended && skipSpaces(text, ended.at) >= text.length) search.complete.push(ended)
  }
}

/** The phrases that could come next. */
const phrasesAfter = (search: Search, from: Reading): Array<Phrase> => {
  const { text, language } = search
  const wordFirst = wordsAt(text, skipSpaces(text, from.at), language.wordFirst)
  const numberAt = skipSpaces(text, (afterSign(text, from) ?? from).at)
  const amount = amountAt(text, numberAt, language.groupMark)
  const unitAt = amount && skipSpaces(text, amount.end)
  const numberFirst = unitAt ? wordsAt(text, unitAt, language.numberFirst) : []
  if (numberFirst.length === 0) fail(search, unitAt ?? numberAt, amount ? A_UNIT : "a number")
  return [...wordFirst, ...numberFirst]
}

const goOn = (search: Search, from: Reading | undefined): void => {
  if (!from) return
  const { text, language } = search
  for (const phrase of phrasesAfter(search, from)) {
    const reading = afterPhrase(search, from, phrase)
    if (!reading) continue
    finish(search, reading)
    if (reading.at >= text.length) continue
    finish(search, afterBareField(text, reading))
    for (const joint of ["", ...language.joints]) goOn(search, signed(reading, endOf(text, reading.at, joint), 0))
  }
}

const valuesOf = (readings: ReadonlyArray<Reading>): Array<Exact> => {
  const best = Math.min(...readings.map(({ rank }) => rank))
  const values = readings
    .filter(({ rank }) => rank === best)
    .map(({ terms, sign }) => totalOf(terms, sign < 0 ? -1 : 1))
  return values.length < 2 ? values : [...new Map(values.map((value) => [JSON.stringify(value), value])).values()]
}

const readWords = (input: string, tag: string): TimeValue | TimeParseError => {
  const locale = resolveLocale(tag)
  if (isError(locale)) return optionError(input, locale)
  const language = languageOf(locale)
  const typed = fold(input, language.digits)
  const { text } = typed

  if (language.nows.includes(spell(text))) return timeValue(0, 0)

  const search: Search = { text, language, complete: [], failedAt: -1, expected: "" }
  const start: Reading = { at: 0, terms: [], sign: 0, rank: 0 }
  goOn(search, start)
  if (afterSign(text, start) !== start) goOn(search, afterSign(text, start))
  goOn(search, signed(start, endOf(text, 0, "in"), 1))

  const [value, other] = valuesOf(search.complete)
  const first = skipSpaces(text, 0)
  if (other) return errorAt(typed, first, "units in full (in this locale, these are ambiguous)")
  if (value) return typeof value === "number" ? errorAt(typed, first, VALUE_RANGE) : value
  const plain = readSpan(input)
  const error = errorAt(typed, search.failedAt, search.expected)
  return isError(plain) && plain.position <= error.position && !/\d:\d/.test(text) ? error : plain
}

/**
 * In English, `3 days` is what `TimeValue.parse` says it is: a short cut, which a test holds equal to the search. Only
 * the search sees that the comma of `1h ,5m` has two meanings.
 */
export const readHumanSpan = (input: string, options: ParseOptions | undefined): TimeValue | TimeParseError => {
  const refusal = unreadable(input)
  if (refusal) return refusal
  const plain = options?.locale === undefined && !input.includes(" ,") && readAsciiSpan(input)
  return plain || readWords(input, options?.locale ?? DEFAULT_LOCALE)
}
