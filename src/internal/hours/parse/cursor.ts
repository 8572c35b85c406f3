/** A place in the text of opening hours, and the words that can be taken there. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { digitAt, skipSpaces } from "../../base/scanning.js"
import { positionOf } from "../../base/typedText.js"
import { type Cursor, cursorOn, fail, matchesAt, nextAt, take, takeWord } from "../../text/human/cursor.js"
import { endOfWord, wordAt, type Words, wordsAt } from "../../text/human/words.js"
import { type Name, namesIn } from "./names.js"
import { type Phrase, phrasesIn } from "./phrases.js"

/** Its text has "\n" for a line break, so that no word or range reaches over one. */
export interface HoursCursor extends Cursor {
  readonly names: Words<Name>
  readonly phrases: Words<Phrase>
  /** The last answer of `namesAt`, which each scanner asks in turn at one place. */
  lastNames: { readonly text: string; readonly start: number; readonly names: ReadonlyArray<Name> } | undefined
}

const LINE_BREAK = /[\n\v\f\r\u0085\u2028\u2029]/
const HTML_BREAK = /<\/?br ?\/?>/g

export const hoursCursorOn = (input: string, locale: string | undefined): HoursCursor | TimeParseError => {
  const cursor = cursorOn(input, { locale })
  if (isError(cursor)) return cursor
  const { typed, vocabulary, hourCycle } = cursor
  const { origins } = typed
  const withBreaks = origins
    ? typed.text.replace(/ /g, (space, at: number) => (LINE_BREAK.test(input[origins[at]!]!) ? "\n" : space))
    : typed.text
  const text = withBreaks.replace(HTML_BREAK, (tag) => "\n".padEnd(tag.length))
  const [names, phrases] = [namesIn(cursor.locale ?? ""), phrasesIn(cursor.locale ?? "")]
  return {
    typed,
    text,
    locale: cursor.locale,
    vocabulary,
    hourCycle,
    at: 0,
    error: undefined,
    names,
    phrases,
    lastNames: undefined
  }
}

/** Runs `scan` and goes back, unless it finds something. */
export const attempt = <A>(cursor: Cursor, scan: () => A | undefined): A | undefined => {
  const { at } = cursor
  const found = scan()
  if (!found) cursor.at = at
  return found
}

/** Whether `scan` finds something. It leaves the cursor as it was. */
export const isNext = (cursor: Cursor, scan: () => unknown): boolean => {
  const { at, error } = cursor
  const found = Boolean(scan())
  cursor.at = at
  cursor.error = error
  return found
}

/** After a word with a number in it, these make that number a time: "24h-2h", and the Vietnamese "Th 2" in "Th 20:00". */
const MORE_OF_A_TIME = /[:.]?\d| *- *\d/y

const isStartOfTime = (cursor: Cursor, start: number, word: string): boolean => {
  // The Portuguese "2a" is Monday, also in "2a-6a". But "2 a 6" is a range of times.
  if (/^\d[aª]$/.test(word)) return cursor.text[start + 1] === " "
  return (
    word.length <= "24hrs".length &&
    (digitAt(word, 0) >= 0 || digitAt(word, word.length - 1) >= 0) &&
    matchesAt(cursor, endOfWord(cursor.text, start, word), MORE_OF_A_TIME)
  )
}

export const phraseAt = (cursor: HoursCursor, at: number): Phrase | undefined => {
  const start = skipSpaces(cursor.text, at)
  const phrase = wordAt(cursor.text, start, cursor.phrases)
  return phrase && !isStartOfTime(cursor, start, phrase.word) ? phrase : undefined
}

/** Takes what stands between the first and the last of some days. */
export const takeTo = (cursor: HoursCursor): boolean =>
  takeWord(cursor, phraseAt(cursor, cursor.at)?.meaning === "toDay" ? cursor.phrases : cursor.vocabulary.to) !==
  undefined

/** All that the longest name at a place can mean. */
export const namesAt = (cursor: HoursCursor, at: number): ReadonlyArray<Name> => {
  const { text, lastNames } = cursor
  const start = skipSpaces(text, at)
  if (lastNames?.start === start && lastNames.text === text) return lastNames.names
  const all = wordsAt(text, start, cursor.names).filter(({ word }) => !isStartOfTime(cursor, start, word))
  const names = all.length > 1 ? all.filter(({ word }) => word === all[0]!.word) : all
  cursor.lastNames = { text, start, names }
  return names
}

/** Which of English and the locale's language have a name in the text that the other lacks. */
const languagesOfNames = (cursor: HoursCursor): Set<boolean> => {
  const found = new Set<boolean>()
  let endOfPhrase = 0
  for (const { index } of cursor.text.matchAll(/[\p{L}\p{M}]+|\d+/gu)) {
    // The "su" of the Italian "24 ore su 24" is no Sunday.
    const phrase = phraseAt(cursor, index)
    if (phrase) endOfPhrase = endOfWord(cursor.text, index, phrase.word)
    if (index < endOfPhrase) continue
    const [first, ...others] = namesAt(cursor, index)
    if (first && others.every(({ isEnglish }) => isEnglish === first.isEnglish)) found.add(first.isEnglish)
  }
  return found
}

const languages = /* @__PURE__ */ new WeakMap<HoursCursor, Set<boolean>>()

const languagesIn = (cursor: HoursCursor): Set<boolean> => {
  if (!languages.has(cursor)) languages.set(cursor, languagesOfNames(cursor))
  return languages.get(cursor)!
}

/** OpenStreetMap's "We open", or that among other names of two letters. */
const OPEN_ON_WEDNESDAY = /\b(?:mo|tu|th|fr|sa|su)\b|\bwe +open *(?:[;,]|$)/

/**
 * Whether a phrase that starts with "we" is Wednesday. The French "WE" is the week-end. It is Wednesday only among
 * English names, or alone and in OpenStreetMap's spelling.
 */
export const isEnglishWednesday = (cursor: HoursCursor, at: number): boolean => {
  if (!cursor.text.startsWith("we", at) || namesAt(cursor, at)[0]?.word !== "we") return false
  const phrase = phraseAt(cursor, at)?.word
  if (phrase !== "we") return phrase === "weopen" && OPEN_ON_WEDNESDAY.test(cursor.text)
  const used = languagesIn(cursor)
  return !used.has(false) && (used.has(true) || cursor.typed.input.startsWith("We", positionOf(cursor.typed, at)))
}

/** Whoever writes "Th" for Thursday means Tuesday by "T". */
const TH = /\bth\b/

const haveOneMeaning = (names: ReadonlyArray<Name>): boolean =>
  names.every(({ kind, number }) => kind === names[0]!.kind && number === names[0]!.number)

/**
 * The name that comes next, if it is of `kind` or no kind is given. "Mar" is March in English and Tuesday in Spanish.
 * Such a name goes with the other end of its range, then with the text's other names, and alone it is the locale's weekday.
 */
export const nameNext = (cursor: HoursCursor, kind?: Name["kind"]): Name | undefined => {
  const at = nextAt(cursor)
  const names = namesAt(cursor, at).filter((name) => !kind || name.kind === kind)
  if (haveOneMeaning(names)) return names[0]
  if (names[0]!.word === "t" && TH.test(cursor.text)) return names.find(({ number }) => number === 2)

  const ahead = { ...cursor, at: endOfWord(cursor.text, at, names[0]!.word) }
  const isRange = takeTo(ahead)
  const others = !kind && (isRange || take(ahead, ",")) ? namesAt(ahead, ahead.at) : []
  const other = haveOneMeaning(others) ? others[0] : undefined
  if (other && (isRange || other.kind === "month")) return nameNext(cursor, other.kind) ?? names[0]

  const used = languagesIn(cursor)
  // The Hausa "Sat" is September. On its own it is as likely to be the English Saturday.
  const isLocalWeekday = names.some(({ isEnglish, kind: one }) => !isEnglish && one === "weekday")
  const meant = names.filter(({ isEnglish }) => (used.size === 0 ? !isEnglish || !isLocalWeekday : used.has(isEnglish)))
  // Within one language, a weekday comes before a month of the same name.
  const [first = names[0]!] = meant
  const rivals = meant.filter((name) => name.kind === first.kind || name.isEnglish !== first.isEnglish)
  if (!haveOneMeaning(rivals.length > 0 ? rivals : names)) fail(cursor, at, "a longer name (this one is ambiguous)")
  return first
}

export const takeName = (cursor: HoursCursor, kind: Name["kind"]): number | undefined => {
  const name = nameNext(cursor, kind)
  if (name) cursor.at = endOfWord(cursor.text, cursor.at, name.word)
  return name?.number
}
