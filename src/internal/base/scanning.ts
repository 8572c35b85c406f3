import { TimeParseError } from "./errors.js"
import { describe } from "./quote.js"

/** The longest text or pattern that is read at all. */
export const MAX_TEXT_LENGTH = 1024

export const parseError = (input: string, position: number, expected: string): TimeParseError =>
  new TimeParseError({ input, position, expected })

/** Why `text` is not worth scanning, if it is not. */
export const validateText = (text: unknown): TimeParseError | undefined =>
  typeof text !== "string"
    ? parseError(describe(text), 0, "a string")
    : text.length > MAX_TEXT_LENGTH
      ? parseError(text, MAX_TEXT_LENGTH, `at most ${MAX_TEXT_LENGTH} characters`)
      : undefined

/** The code unit at `index`, or -1 past the end. */
export const codeAt = (text: string, index: number): number => (index < text.length ? text.charCodeAt(index) : -1)

/** The ASCII digit at `index`, or -1. */
export const digitAt = (text: string, index: number): number => {
  const digit = codeAt(text, index) - 48
  return digit >= 0 && digit <= 9 ? digit : -1
}

/** The two-digit number at `index`, or 100, which is out of range for every clock field. */
export const twoDigitsAt = (text: string, index: number): number => {
  if (index + 1 >= text.length) return 100
  const tens = text.charCodeAt(index) - 48
  const ones = text.charCodeAt(index + 1) - 48
  return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? 100 : tens * 10 + ones
}

/** The index after the run of digits that starts at `index`. */
export const endOfDigits = (text: string, index: number): number => {
  while (digitAt(text, index) >= 0) index++
  return index
}

/** The number that the digits from `start` to `end` make: exact for up to 15 of them. */
export const integerAt = (text: string, start: number, end: number): number => {
  let value = 0
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - 48
  return value
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]

/** The digits from `start` to `end` as a fraction of a second, in nanoseconds. Those past the ninth are cut off. */
export const fractionNanos = (text: string, start: number, end: number): number => {
  const digits = Math.max(0, Math.min(end - start, 9))
  return integerAt(text, start, start + digits) * POWERS_OF_TEN[9 - digits]!
}

/** The index after the plain spaces that start at `index`. */
export const skipSpaces = (text: string, index: number): number => {
  while (codeAt(text, index) === 32) index++
  return index
}

export const isLowerCaseLetterAt = (text: string, index: number): boolean => {
  const code = codeAt(text, index)
  return code >= 97 && code <= 122
}

export const pad = (value: number | bigint, width: number): string => String(value).padStart(width, "0")
