/** Prepares a text for `interpret`: hides telephone numbers and addresses, and corrects marks that were mistyped. */
import type { HoursCursor } from "../cursor.js"
import { scanLines } from "../scan.js"
import { scanTimes } from "../times.js"

export interface Correction {
  readonly at: number
  readonly text: string
}

/** No word or time has this character, so what it hides is skipped like an unknown word. */
const HIDDEN = "\u0001"

const CONTACTS: ReadonlyArray<RegExp> = [
  // "800-555-0100", "(800) 555-0100" and "+81 3-1234-5678".
  /(?<![\d:]|\d[-.])(?:\+\d{1,3}[ .-]?|1-)?(?:\(\d{2,5}\) ?\d{3,4}[-. ]|\d{3} \d{3}-|\d{1,5}([-. ])\d{3,4}\1)\d{3,4}(?![\d:]|-\d)/g,
  // "01 23 45 67 89" and "+33 1.23.45.67.89".
  /(?<![\d:]|\d[-.])(?:\+\d{1,3} ?\d|0\d)([ .-])\d\d(?:\1\d\d){3}(?!\d)/g,
  // "030/1234567", "+49 30 123456" and any other number of five digits or more.
  /(?<![\d:]|\d[-.])(?:(?:\+\d{1,3}[ -]?(?:\(0\) ?)?\d{1,4}|\(?0\d{1,4}\)?)[ /-]{1,3}|\+)?\d{5,}(?:-\d+)?/g,
  // "+34 912 34 56 78".
  /\+\d{1,3}(?: \d{1,4}(?![\d:a-z]|\.\d| ?-| [ap]m)){3,5}/g,
  /(?:https?:\/\/|www\.)[^\s;|,]+|(?<![\w.+-])[\w.+-]+@[a-z][\w.-]*\w/g
]

/** "09-00 до 18-00", as times are written in Russian. */
const DASH_FOR_COLON = /(?<=(?<![\d:.]|\d{4}-)\d\d?)-(?=(?:00|30)(?![\d:]|\.\d))/g

/** Marks that stand for something else, each with a replacement that is no longer. */
const CORRECTIONS: ReadonlyArray<readonly [mark: RegExp, replacement: string, meaning: string]> = [
  // A dash that was lost in a change of encoding.
  [/(?<=[\p{L}\d.] ?)[?\ufffd](?= ?[\p{L}\d])/gu, "-", "a dash"],
  [DASH_FOR_COLON, ":", "a colon"],
  // "8,00", "13; 00" and "11 00 - 14:00".
  [
    /(?<=(?<![\d:.])\d\d?)(?:,|; ?| )(?=00(?![\d:]|\.\d))|(?<=(?<![\d:.])\d\d?); ?(?=(?:30|45)(?![\d:]|\.\d| ?\p{L}))/gu,
    ":",
    "a colon"
  ],
  // "14.00-18,30" and "dalle 9,30 alle 12,30", but not the comma of "9-12,15-19" or of "Dec 23,30".
  [
    /(?<=- ?[12]?\d),(?=(?:15|30|45)(?![\d:]|\.\d| ?[-\p{L}] ?\d))|(?<=(?<![-\d:.] ?)[12]?\d),(?=(?:15|30|45) ?(?:-|\p{L}+ \d))|(?<=,\d\d \p{L}+ [12]?\d),(?=(?:15|30|45)\b)/gu,
    ":",
    "a colon"
  ],
  // "9:00 12:00" and "10h 12h".
  [/(?<=(?<![-\d:] ?)\d\d?(?::\d\d|h(?:\d\d)?)) (?=\d\d?(?::\d\d|h(?:\d\d)?\b)(?! ?[-\d]))/g, "-", "a dash"],
  // "8h/20h", but not the slash between two ranges or among several times.
  [/(?<=(?<![-/] ?|[\d:])\d\d?(?:h(?:\d\d)?|:\d\d) ?)\/(?= ?\d\d?(?:h(?:\d\d)?|:\d\d)(?!\d| ?[-/]))/g, "-", "a dash"],
  [/(?<=\d ?)-{3,}(?= ?\d)/g, "-", "a dash"]
]

/** Text that scans is left alone, as "Dec 20-23,30 off" must be. But "09-00 18-00" scans, as two ranges. */
const needsCorrection = (cursor: HoursCursor): boolean => {
  scanLines(cursor)
  return cursor.error !== undefined || [...cursor.text.matchAll(DASH_FOR_COLON)].length > 1
}

const startsRange = (cursor: HoursCursor): boolean => {
  scanTimes(cursor)
  return cursor.error === undefined
}

export const corrected = (cursor: HoursCursor): { text: string; corrections: Array<Correction> } => {
  const corrections: Array<Correction> = []
  let { text } = cursor
  for (const contact of CONTACTS) text = text.replace(contact, (found) => HIDDEN.repeat(found.length))
  for (const [mark, replacement, meaning] of needsCorrection({ ...cursor, text }) ? CORRECTIONS : []) {
    text = text.replace(mark, (found, at: number) => {
      // In "last orders 21:30 10:00 to 14:00" the second time starts a range of its own.
      if (found === " " && meaning === "a dash" && startsRange({ ...cursor, text, at })) return found
      corrections.push({ at, text: `"${found}" is ${meaning}` })
      return replacement.padEnd(found.length)
    })
  }
  return { text, corrections }
}
