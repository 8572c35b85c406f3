/** Naming the true cause, once scanning has failed. */
import type { TimeParseError } from "../../base/errors.js"
import { quote } from "../../base/quote.js"
import { errorAt, positionOf } from "../../base/typedText.js"
import { LONE_TIME } from "../../text/human/ranges.js"
import { wordAt } from "../../text/human/words.js"
import { LANGUAGE_CODES } from "../../text/languages.js"
import type { HoursCursor } from "./cursor.js"
import { namesIn } from "./names.js"
import { phrasesIn } from "./phrases.js"

const typedWordAt = ({ typed }: HoursCursor, at: number): string =>
  /^(?:[\p{L}\p{M}]+|\S?)/u.exec(typed.input.slice(positionOf(typed, at)))![0]

/** Whether the word at an index belongs to a language that we know, while no locale was given. */
export const isForeignWordAt = (cursor: HoursCursor, at: number, isIn: (code: string) => unknown): boolean =>
  !cursor.locale &&
  // Short words such as "do" and "so" are English too, but hardly come first or have a capital.
  (at === 0 || !/^[a-z]{1,2}$/.test(typedWordAt(cursor, at))) &&
  LANGUAGE_CODES.some((code) => code !== "en" && isIn(code))

/** The word at an index as it was typed. If it is a word of a language that we know, the message says so. */
export const aboutWordAt = (cursor: HoursCursor, at: number): string => {
  const word = typedWordAt(cursor, at)
  const isIn = (code: string): unknown =>
    wordAt(cursor.text, at, namesIn(code)) ?? wordAt(cursor.text, at, phrasesIn(code))
  return (
    word &&
    `, not ${quote(word)}${isForeignWordAt(cursor, at, isIn) ? " (other languages need the option locale)" : ","}`
  )
}

/** What the grammar has and we do not. */
const UNSUPPORTED: ReadonlyArray<readonly [RegExp, string]> = [
  [/["“”„]/, "a comment"],
  [/\|\|/, "a fallback rule"],
  [/\b(?:sunrise|sunset|dawn|dusk)/, "sunrise or sunset"],
  [/\bsh\b|school/, "school holidays"],
  [/\bweek *\d/, "week numbers"],
  [/\beaster/, "Easter"],
  [/\bunknown\b/, "unknown hours"],
  [/[+-] *\d+ days?\b/, "a day offset"],
  [/(?<=(?:\b\d\d?|\d ?[ap]m|\dh) ?)\+(?! *\d)/, "an open end"],
  [/(?<=- *\d\d:\d\d)\/[\d:]+(?! *[-\d:a-z])/, "a step"],
  [/(?<=\] *)- *[a-z]{3}/, "a range that starts on an nth weekday"]
]

/** What looks like a time without an end, and is something else. */
const NO_TIME: ReadonlyArray<readonly [RegExp, string]> = [
  [/\b\d\d?(?:st|nd|rd|th)\b/g, "a weekday or a month after the ordinal"],
  [/\b(?:19|20)\d\d\b/g, "days, or times with a colon, directly after the year"]
]

export const withTrueCause = ({ text, typed }: HoursCursor, error: TimeParseError): TimeParseError => {
  for (const [expression, cause] of UNSUPPORTED) {
    const at = text.search(expression)
    if (at >= 0) return errorAt(typed, at, `days and fixed times, not ${cause},`)
  }
  for (const [expression, expected] of error.expected === LONE_TIME ? NO_TIME : []) {
    for (const { 0: found, index } of text.matchAll(expression)) {
      const start = errorAt(typed, index, `${expected} "${found}"`)
      if (error.position > start.position && error.position <= start.position + found.length + 1) return start
    }
  }
  return error
}
