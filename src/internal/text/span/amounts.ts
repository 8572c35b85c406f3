/** The number of a typed span: digits as a locale groups them, or English words. */
import { digitAt, endOfDigits, skipSpaces } from "../../base/scanning.js"

/** `digits / 10^decimals`, and the index after it. */
export interface Amount {
  readonly digits: bigint
  readonly decimals: number
  readonly end: number
}

/** The index after the groups that follow the first digits: all of three, or in India of two before the last. */
const endOfGroups = (text: string, start: number, groupMark: string): number => {
  let end = endOfDigits(text, start)
  if (end === start || end - start > 3 || text[start] === "0") return end
  for (let at = end; text[at] === groupMark;) {
    const length = endOfDigits(text, at + 1) - at - 1
    if (length !== 2 && length !== 3) break
    at += length + 1
    if (length === 3) end = at
  }
  return end
}

/** A point or a comma marks decimals, unless it is the locale's mark for thousands and stands where that would. */
const digitsAt = (text: string, start: number, groupMark: string): Amount | undefined => {
  const point = endOfGroups(text, start, groupMark)
  const hasFraction = (text[point] === "." || text[point] === ",") && digitAt(text, point + 1) >= 0
  const end = hasFraction ? endOfDigits(text, point + 1) : point
  const digits = text.slice(start, end).replace(/\D/g, "")
  return digits === "" ? undefined : { digits: BigInt(digits), decimals: hasFraction ? end - point - 1 : 0, end }
}

const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve"

const FRACTION_WORDS = /(?:(three[ -]quarters)|(?:an? +|one[ -])?(?:(half)|quarter))(?: +of)?(?: +an?)?[ -]/y
const WORD = /[a-z]+(?= )/y
const FRACTION_AFTER = / *(?:and +a +(?:(half)|quarter)\b|(½)|¼|(¾))/y

const matchAt = (expression: RegExp, text: string, index: number): RegExpExecArray | null => {
  expression.lastIndex = index
  return expression.exec(text)
}

const wordsAt = (text: string, start: number): Amount | undefined => {
  const fraction = matchAt(FRACTION_WORDS, text, start)
  if (fraction)
    return { digits: fraction[1] ? 75n : fraction[2] ? 50n : 25n, decimals: 2, end: start + fraction[0].length }
  const word = matchAt(WORD, text, start)?.[0] ?? ""
  const count = word === "a" || word === "an" ? 1 : NUMBER_WORDS.split(" ").indexOf(word) + 1
  return count > 0 ? { digits: BigInt(count), decimals: 0, end: start + word.length } : undefined
}

/** A whole amount with the "and a half" or "½" that stands at `index`, if one does. */
export const withFractionAt = (text: string, index: number, whole: Amount): Amount | undefined => {
  const match = whole.decimals === 0 ? matchAt(FRACTION_AFTER, text, index) : null
  if (!match) return undefined
  const hundredths = match[3] ? 75n : (match[1] ?? match[2]) ? 50n : 25n
  return { digits: whole.digits * 100n + hundredths, decimals: 2, end: index + match[0].length }
}

export const amountAt = (text: string, index: number, groupMark: string): Amount | undefined => {
  const start = skipSpaces(text, index)
  const amount = digitsAt(text, start, groupMark) ?? wordsAt(text, start)
  if (amount) return withFractionAt(text, amount.end, amount) ?? amount
  return text[start] === "a" ? undefined : withFractionAt(text, start, { digits: 0n, decimals: 0, end: start })
}
