/** The number of a typed span: digits, a fraction, or English words. */
import { skipSpaces } from "../../base/scanning.js"
import type { Conventions } from "../../values/timeValue/conventions.js"
import { type Fraction, SpanParser } from "../../values/timeValue/spanParser.js"

export interface Amount extends Fraction {
  /** The index after it. */
  readonly end: number
}

export const amountOf = (numerator: number, denominator: number, end: number): Amount => ({
  numerator: BigInt(numerator),
  denominator: BigInt(denominator),
  end
})

const matchAt = (expression: RegExp, text: string, index: number): RegExpExecArray | null => {
  expression.lastIndex = index
  return expression.exec(text)
}

const digitsAt = (text: string, start: number, conventions: Conventions): Amount | undefined => {
  const parser = new SpanParser(text, conventions)
  parser.at = start
  return parser.takeNumber(true, conventions.wording?.groupMark) ? { ...parser.fraction(), end: parser.at } : undefined
}

const SMALL_NUMBERS =
  "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety"

const FRACTION_WORDS = /(?:(three[ -]quarters)|(?:an? +|one[ -])?(?:(half)|quarter))(?: +of)?(?: +an?)?[ -]/y
const NUMBER_WORDS = /(?:([a-z]+ty)[ -]?)?(one|two|three|four|five|six|seven|eight|nine)(?= )|([a-z]+)(?= )/y

const countOf = (word: string): number => {
  const tens = TENS.split(" ").indexOf(word)
  return tens >= 0 ? (tens + 2) * 10 : word === "a" || word === "an" ? 1 : SMALL_NUMBERS.split(" ").indexOf(word) + 1
}

const wordsAt = (text: string, start: number): Amount | undefined => {
  const fraction = matchAt(FRACTION_WORDS, text, start)
  if (fraction) return amountOf(fraction[1] ? 3 : fraction[2] ? 2 : 1, 4, start + fraction[0].length)
  const [all = "", ...words] = matchAt(NUMBER_WORDS, text, start) ?? []
  const counts = words.filter(Boolean).map(countOf)
  return counts.length > 0 && !counts.includes(0)
    ? amountOf(counts[0]! + (counts[1] ?? 0), 1, start + all.length)
    : undefined
}

const FRACTION_AFTER =
  / *(?:and +a +(half|quarter)\b|([½¼¾半]|\u1107\u1161\u11ab)|(?:(?<=\d)-|(?<!\d))(\d\d?)[/⁄](\d\d?)(?!\d)(?: +of +an?\b)?)/y
/** The escaped word is the Korean for "half", decomposed as normalized text has it. */
const QUARTERS: Readonly<Record<string, number>> = {
  quarter: 1,
  half: 2,
  "¼": 1,
  "½": 2,
  "¾": 3,
  半: 2,
  "\u1107\u1161\u11ab": 2
}

/** A whole amount with the "and a half", "½" or "1/2" that stands at `index`, if one does. */
export const withFractionAt = (text: string, index: number, whole: Fraction): Amount | undefined => {
  const [all, word, sign, over, under = 4] = (whole.denominator === 1n && matchAt(FRACTION_AFTER, text, index)) || []
  if (!all) return undefined
  const part = amountOf(over ? Number(over) : QUARTERS[word ?? sign!]!, Number(under), index + all.length)
  // "11/2" is more likely "1 1/2" than five and a half.
  if (part.numerator >= part.denominator) return undefined
  return { ...part, numerator: whole.numerator * part.denominator + part.numerator }
}

/** People write "20/25 min" and "2/3 days" for ranges. So a fraction on its own is 1/n or 3/4, or has "of a" after it. */
const MAY_BE_RANGE = /(?!1[/⁄]|3[/⁄]4(?!\d))\d+\/\d+(?!\d| +of +an?\b)/y

export const amountAt = (text: string, index: number, conventions: Conventions): Amount | undefined => {
  const start = skipSpaces(text, index)
  const lone =
    text[start] === "a" || matchAt(MAY_BE_RANGE, text, start)
      ? undefined
      : withFractionAt(text, start, amountOf(0, 1, start))
  const amount = lone ? undefined : (digitsAt(text, start, conventions) ?? wordsAt(text, start))
  return amount ? (withFractionAt(text, amount.end, amount) ?? amount) : lone
}
