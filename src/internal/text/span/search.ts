/**
 * What the grammar in `timeValue/parse.ts` leaves to a language: words before the number, "ago", numbers in words, and words
 * with several meanings. It tries every way to cut the text into phrases, so that two meanings are an error.
 */
import { digitAt, skipSpaces, twoDigitsAt } from "../../base/scanning.js"
import type { Unbounded } from "../../values/timeValue/arithmetic.js"
import { type Conventions, lengthOf } from "../../values/timeValue/conventions.js"
import { afterComma, isStrayMarkAt, STRAY_MARK } from "../../values/timeValue/parse.js"
import { type Term, totalOf } from "../../values/timeValue/spanParser.js"
import { CALENDAR, NO_FIXED_LENGTH } from "../../values/timeValue/unitNames.js"
import { NANOS_PER_HOUR, NANOS_PER_MINUTE } from "../../values/units.js"
import { endOfWord, wordsAt } from "../human/words.js"
import { type Amount, amountAt, amountOf, withFractionAt } from "./amounts.js"
import type { Language, Phrase } from "./phrases.js"

/** One way to read the text up to `at`. */
interface Attempt {
  readonly at: number
  readonly terms: ReadonlyArray<Term>
  /** From the one sign, "in" or "ago" that a span may have; 0 until then. */
  readonly sign: number
  readonly rank: number
}

interface Search {
  readonly text: string
  readonly language: Language
  readonly conventions: Conventions
  readonly complete: Array<Attempt>
  /** The furthest place at which an attempt has failed. */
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

const signed = (attempt: Attempt | undefined, at: number, sign: number): Attempt | undefined =>
  !attempt || at < 0 || (sign !== 0 && attempt.sign !== 0) ? undefined : { ...attempt, at, sign: sign || attempt.sign }

const afterSign = (text: string, attempt: Attempt): Attempt | undefined => {
  const at = skipSpaces(text, attempt.at)
  const sign = attempt.terms.length > 0 ? 0 : text[at] === "-" ? -1 : text[at] === "+" ? 1 : 0
  return sign === 0 ? attempt : signed(attempt, at + 1, sign)
}

const withTerm = (attempt: Attempt, { numerator, denominator }: Amount, unitNanos: number, at: number): Attempt => ({
  ...attempt,
  at,
  terms: [...attempt.terms, { numerator, denominator, unitNanos }]
})

const afterPhrase = (search: Search, from: Attempt, phrase: Phrase): Attempt | undefined => {
  const { text } = search
  const { before, after, count, unitNanos } = phrase
  const led = signed(from, endOf(text, from.at, before), phrase.direction)
  const attempt = led && (count === undefined ? afterSign(text, led) : led)
  if (!attempt) return undefined
  const amount = count === undefined ? amountAt(text, attempt.at, search.conventions) : amountOf(count, 1, attempt.at)
  if (!amount) return void fail(search, skipSpaces(text, attempt.at), "a number")
  const numberAt = skipSpaces(text, attempt.at)
  if (from.terms.length > 0 && isStrayMarkAt(text, numberAt)) return void fail(search, numberAt, STRAY_MARK)
  const end = endOf(text, amount.end, after)
  const unitAt = skipSpaces(text, amount.end)
  if (end < 0) return void fail(search, unitAt, A_UNIT)
  const problem =
    unitNanos === CALENDAR
      ? NO_FIXED_LENGTH
      : from.terms.some((term) => term.unitNanos === unitNanos) && "each unit only once"
  if (problem) return void fail(search, unitAt, problem)
  // "an hour and a half"
  const longer = digitAt(text, skipSpaces(text, end)) < 0 ? withFractionAt(text, end, amount) : undefined
  const isLonger = longer && isEndAt(text, longer.end)
  const ranked = { ...attempt, rank: Math.max(attempt.rank, phrase.rank) }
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
const afterBareField = (text: string, attempt: Attempt): Attempt | undefined => {
  const { unitNanos, denominator } = attempt.terms.at(-1)!
  const at = skipSpaces(text, attempt.at)
  const count = twoDigitsAt(text, at)
  const isNew = attempt.terms.every((term) => term.unitNanos >= unitNanos)
  return (unitNanos === NANOS_PER_HOUR || unitNanos === NANOS_PER_MINUTE) && denominator === 1n && count < 60 && isNew
    ? withTerm(attempt, amountOf(count, 1, at + 2), unitNanos / 60, at + 2)
    : undefined
}

const finish = (search: Search, attempt: Attempt | undefined): void => {
  const { text } = search
  for (const [word, sign] of attempt ? TAILS : []) {
    const ended = signed(attempt, endOf(text, attempt!.at, word), sign)
    if (ended && skipSpaces(text, ended.at) >= text.length) search.complete.push(ended)
  }
}

/** The phrases that could come next. */
const phrasesAfter = (search: Search, from: Attempt): Array<Phrase> => {
  const { text, language } = search
  const wordFirst = wordsAt(text, skipSpaces(text, from.at), language.wordFirst)
  const numberAt = skipSpaces(text, (afterSign(text, from) ?? from).at)
  const amount = amountAt(text, numberAt, search.conventions)
  const unitAt = amount && skipSpaces(text, amount.end)
  const numberFirst = unitAt ? wordsAt(text, unitAt, language.numberFirst) : []
  if (numberFirst.length === 0) fail(search, unitAt ?? numberAt, amount ? A_UNIT : "a number")
  return [...wordFirst, ...numberFirst]
}

const RATE = / *(?:(?:an?|per|each|every) +(?!half|quarter)[a-z]|\/ *[a-z])/y

const NO_RATE = "a span, not a rate such as 8 hours a day,"

const isRateAt = (text: string, at: number): boolean => {
  RATE.lastIndex = at
  return RATE.test(text)
}

/** `isJoined` says that a word for "and" came before. Without one, "a day" after "8 hours" is a rate. */
const goOn = (search: Search, from: Attempt | undefined, isJoined: boolean = false): void => {
  if (!from) return
  const { text, language } = search
  const last = isJoined ? undefined : from.terms.at(-1)
  if (last && isRateAt(text, from.at)) return fail(search, skipSpaces(text, from.at), NO_RATE)
  for (const phrase of phrasesAfter(search, from)) {
    const attempt = afterPhrase(search, from, phrase)
    if (!attempt) continue
    if (last && phrase.count === 1 && phrase.unitNanos > last.unitNanos) {
      fail(search, skipSpaces(text, from.at), NO_RATE)
      continue
    }
    finish(search, attempt)
    if (attempt.at >= text.length) continue
    finish(search, afterBareField(text, attempt))
    const at = afterComma(text, attempt.at)
    goOn(search, signed(attempt, at, 0))
    for (const { word } of wordsAt(text, at, language.separators))
      goOn(search, signed(attempt, endOf(text, at, word), 0), true)
  }
}

/** A number with no unit that only this search can read, such as "7 1/2". */
const finishBare = (search: Search, from: Attempt): void => {
  const { text, conventions } = search
  const amount = /[/⁄½¼¾]/.test(text) ? amountAt(text, from.at, conventions) : undefined
  // Unless its unit is longer, "1/2" is more likely a date than half a second.
  if (
    amount &&
    conventions.bareUnit !== undefined &&
    conventions.bareUnit >= NANOS_PER_MINUTE &&
    skipSpaces(text, amount.end) >= text.length
  )
    search.complete.push(withTerm(from, amount, conventions.bareUnit, amount.end))
}

export interface Found {
  /** Each different value that the text can have. */
  readonly values: ReadonlyArray<Unbounded>
  readonly failedAt: number
  readonly expected: string
}

export const searchWords = (text: string, language: Language, conventions: Conventions): Found => {
  const search: Search = { text, language, conventions, complete: [], failedAt: -1, expected: "" }
  const start: Attempt = { at: 0, terms: [], sign: 0, rank: 0 }
  const afterItsSign = afterSign(text, start)!
  goOn(search, start)
  if (afterItsSign !== start) goOn(search, afterItsSign)
  goOn(search, signed(start, endOf(text, 0, "in"), 1))
  finishBare(search, afterItsSign)

  const { complete, failedAt, expected } = search
  const best = Math.min(...complete.map(({ rank }) => rank))
  const values = complete
    .filter(({ rank }) => rank === best)
    .map(({ terms, sign }) =>
      totalOf(
        terms.map((term) => ({ ...term, unitNanos: lengthOf(term.unitNanos, conventions) })),
        sign < 0 ? -1 : 1
      )
    )
  const different = values.length < 2 ? values : [...new Map(values.map((one) => [JSON.stringify(one), one])).values()]
  return { values: different, failedAt, expected }
}
