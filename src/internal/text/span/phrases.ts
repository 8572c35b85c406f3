/** The ways in which a language counts a unit, learnt by having `Intl` print them, and the English ones that always hold. */
import { boundedCache } from "../../base/boundedCache.js"
import { InvalidTimeError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { normalizeText } from "../../base/typedText.js"
import { UNITS } from "../../values/timeValue/parts.js"
import { type Conventions, DEFAULT_CONVENTIONS } from "../../values/timeValue/conventions.js"
import { AND, spanUnits, UNIT_NANOS, UNKNOWN } from "../../values/timeValue/unitNames.js"
import { type Entry, indexed, compactWord, type Words } from "../human/words.js"
import {
  hasIntl,
  isEnglishLocale,
  isSupportedLocale,
  LOCALE_CACHE_SIZE,
  NUMBER_PARTS,
  orDefault,
  resolveLocale,
  validateIntl
} from "../locale.js"
import { STYLES, wordForNow } from "./format.js"
import { numberPartsOf } from "./numberParts.js"

/** The words around a number, as `compactWord` returns them: "vor" 2 "stunden". */
export interface Phrase {
  readonly before: string
  readonly after: string
  /** For a word that holds its own count, such as a dual. It is all in `before`. */
  readonly count: number | undefined
  readonly unitNanos: number
  /** 1 for "in", -1 for "ago", or else 0. */
  readonly direction: number
  /** Where words have two meanings, the lower rank is meant. */
  readonly rank: number
}

/** What the locale writes in full or in short; then its narrow forms, and English. */
const OWN = 0
const BORROWED = 1

export interface Language {
  /** Those that start with a word, by that word, and those that start with their number, by the word after it. */
  readonly wordFirst: Words<Phrase & Entry>
  readonly numberFirst: Words<Phrase & Entry>
  /** Its words for "and". */
  readonly separators: Words
  readonly nows: ReadonlyArray<string>
  /** With those of its words that have one meaning, and need nothing before the number. */
  readonly conventions: Conventions
  readonly digits: ReadonlyArray<string>
  /** Whether this is English in place of a locale that the runtime lacks. */
  readonly isFallback: boolean
  readonly hasDecimalComma: boolean
  /** Whether a word in lower case is an English unit, and none of the locale's own. */
  readonly isOnlyEnglish: (word: string) => boolean
}

/** A count of each plural form, and those that may have a word of their own. */
const sampleCounts = (locale: string): Array<number> => {
  if (!hasIntl("PluralRules")) return [0, 1, 2]
  const rules = new Intl.PluralRules(orDefault(locale))
  const counts = [1e6, 1000, ...Array.from({ length: 120 }, (_, index) => 122 - index)]
  const ofEachForm = (list: Array<number>): Iterable<number> =>
    new Map(list.map((count) => [rules.select(count), count])).values()
  return [0, 1, 2, ...ofEachForm(counts), ...ofEachForm([2.5, 1.5, 0.5])]
}

type Part = Intl.NumberFormatPart | Intl.RelativeTimeFormatPart

const isNumber = ({ type }: Part): boolean => type === "integer" || type === "fraction"

const WORDS_REMEMBERED = 256

const buildForLocale = (locale: string): Language => {
  const numbers = new Intl.NumberFormat(orDefault(locale))
  const digits = Array.from({ length: 10 }, (_, digit) => numbers.format(digit))
  const compactParts = (parts: ReadonlyArray<{ readonly value: string }>): string =>
    compactWord(normalizeText(parts.map(({ value }) => value).join(""), digits).text)

  const phrases = new Map<string, Phrase>()
  const add = (phrase: Phrase): void => {
    const key = JSON.stringify({ ...phrase, rank: 0 })
    if (!phrases.has(key)) phrases.set(key, phrase)
  }
  const addPrinted = (
    parts: ReadonlyArray<Part>,
    count: number,
    meaning: Pick<Phrase, "unitNanos" | "direction" | "rank">
  ): void => {
    const first = parts.findIndex(isNumber)
    if (first >= 0) {
      const after = compactParts(parts.slice(parts.findLastIndex(isNumber) + 1))
      add({ before: compactParts(parts.slice(0, first)), after, count: undefined, ...meaning })
    } else if (Number.isInteger(count)) add({ before: compactParts(parts), after: "", count, ...meaning })
  }

  const counts = sampleCounts(locale)
  const separators = new Set(["and", "&"])
  for (const style of STYLES) {
    const rank = style === "narrow" ? BORROWED : OWN
    const relative = hasIntl("RelativeTimeFormat")
      ? new Intl.RelativeTimeFormat(orDefault(locale), { style })
      : undefined
    // A month's abbreviation is often a minute's.
    for (const unit of ["week", ...UNITS, ...(style === "long" ? ["month", "year"] : [])]) {
      const unitNanos = spanUnits().get(unit)!
      const format = new Intl.NumberFormat(orDefault(locale), { style: "unit", unit, unitDisplay: style })
      for (const count of counts) {
        addPrinted(numberPartsOf(format, count), count, { unitNanos, direction: 0, rank })
        for (const direction of !relative || /^m.*second/.test(unit) ? [] : [1, -1]) {
          const parts = relative!.formatToParts(direction * count, unit as Intl.RelativeTimeFormatUnit)
          addPrinted(parts, count, { unitNanos, direction, rank })
        }
      }
    }
    for (const type of hasIntl("ListFormat") ? (["unit", "conjunction"] as const) : []) {
      const list = new Intl.ListFormat(orDefault(locale), { type, style })
      for (const items of [
        ["1", "1"],
        ["1", "1", "1", "1"],
        ["ש", "ש"]
      ]) {
        for (const part of list.formatToParts(items))
          if (part.type === "literal") separators.add(compactParts([part]).replace(/^,/, ""))
      }
    }
  }
  const ownWords = new Set(Array.from(phrases.values(), ({ after }) => after))
  for (const [after, unitNanos] of spanUnits())
    add({ before: "", after, count: undefined, unitNanos, direction: 0, rank: BORROWED })

  const groupMark = normalizeText(numberPartsOf(numbers, 1e7).find(({ type }) => type === "group")?.value ?? "").text
  const nows = [compactParts([{ value: wordForNow(locale) }]), "now", "justnow"]
  const all = Array.from(phrases.values(), (phrase) => ({ ...phrase, word: phrase.before || phrase.after }))
  const numberFirst = all.filter(({ before }) => before === "")
  const meaningOfWord = boundedCache(WORDS_REMEMBERED, (written: string): number => {
    const { text: word } = normalizeText(written, digits)
    const [first, ...others] = numberFirst.filter(({ after }) => after === word)
    if (!first) return word !== "" && separators.has(word) ? AND : UNKNOWN
    const isPlain = [first, ...others].every((one) => one.unitNanos === first.unitNanos && one.direction === 0)
    return isPlain && !separators.has(word) ? UNIT_NANOS.indexOf(first.unitNanos) : UNKNOWN
  })
  const meaningOf = (text: string, start: number, end: number): number => meaningOfWord(text.slice(start, end))
  return {
    nows,
    wordFirst: indexed(all.filter(({ before }) => before !== "")),
    numberFirst: indexed(numberFirst),
    separators: indexed([...separators].map((word) => ({ word }))),
    conventions: { ...DEFAULT_CONVENTIONS, wording: { groupMark, meaningOf } },
    digits,
    isFallback: false,
    hasDecimalComma: groupMark !== "," && !isEnglishLocale(locale),
    isOnlyEnglish: (word) => spanUnits().has(word) && !ownWords.has(word)
  }
}

const languageOfResolved = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, buildForLocale)

/** By the tag as it was given. */
export const languageOf: (tag: string) => Language | InvalidTimeError = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (tag: string) => {
    const locale = resolveLocale(tag)
    if (isError(locale)) return locale
    const missing = validateIntl(locale, ["PluralRules", "ListFormat", "RelativeTimeFormat", NUMBER_PARTS])
    if (missing) return missing
    const language = languageOfResolved(locale)
    return isSupportedLocale(tag) ? language : { ...language, isFallback: true }
  }
)
