import { boundedCache } from "./boundedCache.js"
import type { TimeParseError } from "./errors.js"
import { parseError } from "./scanning.js"

/** Text as people type or paste it, brought to one spelling, with the way back to the original. */
export interface TypedText {
  readonly input: string
  /** Lower case, ASCII digits and punctuation, plain spaces, no invisible marks. */
  readonly text: string
  /** The index in `input` of each index in `text`; absent where they are the same. */
  readonly origins: ReadonlyArray<number> | undefined
}

const DIGIT = /\p{Nd}/u
const INVISIBLE = /\p{Cf}/u
const SPACE = /\p{White_Space}/u
const DASH = /[\p{Pd}\u2212]/u

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  "’": "'",
  "‘": "'",
  "´": "'",
  "`": "'",
  "∶": ":",
  "꞉": ":",
  "٫": ".",
  µ: "u",
  μ: "u",
  ς: "σ",
  İ: "i",
  ı: "i"
}

/** Unicode lays out every script's digits as 0 to 9, so the distance from the start of the run returns the value. */
const digitValue = (codePoint: number): number => {
  let first = codePoint
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--
  return (codePoint - first) % 10
}

const normalizeCharacter = (character: string): string => {
  const codePoint = character.codePointAt(0)!
  const isFullWidth = codePoint >= 0xff01 && codePoint <= 0xff5e
  if (isFullWidth) return normalizeCharacter(String.fromCharCode(codePoint - 0xfee0))
  if (INVISIBLE.test(character)) return ""
  if (SPACE.test(character)) return " "
  if (DASH.test(character)) return "-"
  if (DIGIT.test(character)) return String(digitValue(codePoint))
  const lower = character.toLowerCase()
  // Decomposed, so that an accent matches whether it was typed as one character or two.
  return LOOK_ALIKES[character] ?? LOOK_ALIKES[lower] ?? lower.normalize("NFD")
}

const CHARACTERS_REMEMBERED = 2048

const normalizeCodePoint = /* @__PURE__ */ boundedCache(CHARACTERS_REMEMBERED, (codePoint: number) =>
  normalizeCharacter(String.fromCodePoint(codePoint))
)

const isPlain = (input: string): boolean => {
  for (let index = 0; index < input.length; index++) {
    const code = input.charCodeAt(index)
    if (code < 32 || code > 126 || code === 96) return false
  }
  return true
}

/** `digits` are the ten of a numbering system that Unicode does not class as decimal digits, such as 〇一二三. */
export const normalizeText = (input: string, digits?: ReadonlyArray<string>): TypedText => {
  if (isPlain(input)) return { input, text: input.toLowerCase(), origins: undefined }
  const origins: Array<number> = []
  let text = ""
  const ownDigits = digits?.[0] === "0" ? undefined : digits
  for (let index = 0; index < input.length;) {
    const codePoint = input.codePointAt(index)!
    const digit = ownDigits ? ownDigits.indexOf(String.fromCodePoint(codePoint)) : -1
    text += digit < 0 ? normalizeCodePoint(codePoint) : digit
    while (origins.length < text.length) origins.push(index)
    index += codePoint > 0xffff ? 2 : 1
  }
  return { input, text, origins }
}

/** The index in the input of an index in the normalized text. */
export const positionOf = ({ input, origins }: TypedText, index: number): number =>
  origins ? (origins[index] ?? input.length) : Math.min(index, input.length)

/** An error at an index of the normalized text, reported at its place in the input. */
export const errorAt = (typed: TypedText, index: number, expected: string): TimeParseError =>
  parseError(typed.input, positionOf(typed, index), expected)
