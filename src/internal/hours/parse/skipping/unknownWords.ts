/** What to skip where scanning has failed: the unknown words there, up to the next days, times or "closed". */
import { matchesAt } from "../../../text/human/cursor.js"
import { wordAt } from "../../../text/human/words.js"
import { type HoursCursor, namesAt, phraseAt } from "../cursor.js"
import { isForeignWordAt } from "../messages.js"
import { namesIn } from "../names.js"
import { scanContent } from "../scan.js"
import { DATE_IN_NUMBERS } from "../times.js"
import type { Token } from "../tokens.js"
import { HIDDEN } from "./corrections.js"
import { type Extent, isWithin, type Skip } from "./extents.js"
import { wholeRuleAt } from "./wholeRules.js"

/** A word, a number with the rest of its time, or one character of a script that has no spaces. */
const PIECE = /[a-z\u00c0-\u1fff]+(?:['’][a-z]+)?|\d+(?:[:.]\d+)*(?: ?[ap]\.?m\b|h\d*\b|(?:st|nd|rd|th)\b)?|[^]/y

const endOfPiece = (text: string, at: number): number => {
  PIECE.lastIndex = at
  return PIECE.test(text) ? PIECE.lastIndex : text.length
}

const isLetter = (character = ""): boolean => /\p{L}/u.test(character)

/** The token that starts at an index, if there is one without an error. */
const tokenAt = (cursor: HoursCursor, at: number): Token | undefined => {
  // Times have a digit near their start, or a word such as "noon". This test saves scanning most other words.
  const mayStart = /^.{0,20}(?:\d|noon|mid)/.test(cursor.text.slice(at, at + 24))
  if (!mayStart && !phraseAt(cursor, at) && namesAt(cursor, at).length === 0) return undefined
  const trial = Object.assign(cursor, { at, error: undefined })
  const content = scanContent(trial, undefined, "")
  return cursor.error ? undefined : { content, at, end: cursor.at, separator: "" }
}

const isUnknownWordAt = (cursor: HoursCursor, at: number): boolean =>
  isLetter(cursor.text[at]) && !tokenAt(cursor, at) && !wordAt(cursor.text, at, cursor.vocabulary.and)

/** Among unknown words, some known ones are ordinary words too: "drop off", "plan M", "hours may vary", "料金". */
const isOrdinaryWord = (cursor: HoursCursor, { content, at, end }: Token): boolean => {
  const { text } = cursor
  const word = text.slice(at, end)
  if (content.kind === "open" || /^(?:off|[a-z])\.?$/.test(word)) return true
  if (content.kind !== "days") return false
  if (word.length === 1) return /\p{Script=Han}/u.test(text[at - 1] ?? "") || isUnknownWordAt(cursor, end)
  return /^(?:[a-z]{2}|may)$/.test(word) && text[end] === " " && isUnknownWordAt(cursor, end + 1)
}

/** The first token from an index on that is no ordinary word, and where the unknown text before it ends. */
const nextGoodToken = (cursor: HoursCursor, from: number): { end: number; next?: Token } => {
  const { text } = cursor
  let end = from
  for (let at = from; at < text.length && !/[;\n|]/.test(text[at]!);) {
    // Marks that separate are skipped only between unknown words.
    const isMark = /[ ,.、،。&/()・]/.test(text[at]!)
    const token = isMark ? undefined : tokenAt(cursor, at)
    if (token && !isOrdinaryWord(cursor, token)) return { end, next: token }
    const isAnd = wordAt(text, at, cursor.vocabulary.and) !== undefined
    at = endOfPiece(text, at)
    if (!isMark && !isAnd) end = at
  }
  return { end }
}

/** Whether a part of the text names days, also in a language whose locale was not given. */
export const namesDays = (original: HoursCursor, { start, end }: Extent): boolean => {
  const cursor = { ...original }
  for (let at = start; at < end; at = endOfPiece(cursor.text, at)) {
    if (!/[\p{L}\d]/u.test(cursor.text[at]!)) continue
    const token = tokenAt(cursor, at)
    if (token?.content.kind === "days" && !isOrdinaryWord(cursor, token)) return true
    if (!token && (isForeignDayAt(cursor, at) || matchesAt(cursor, at, DATE_IN_NUMBERS))) return true
  }
  return false
}

const isForeignDayAt = (cursor: HoursCursor, at: number): boolean =>
  isForeignWordAt(cursor, at, (code) => {
    const name = wordAt(cursor.text, at, namesIn(code))
    return name && !name.isEnglish && name.kind === "weekday" && name.word.length > 1
  })

const ASIDE = /\([^()]*\)|"[^"]*"|[“„][^“”]*[“”]/g

/** Text in quotes is skipped whole. So is text in brackets, unless it names days: "9-11 (Tue-Thu only)". */
const asideAt = (cursor: HoursCursor, at: number): Skip | undefined => {
  for (const { 0: aside, index } of cursor.text.matchAll(ASIDE)) {
    const extent = { start: index, end: index + aside.length }
    if (!isWithin(at, extent)) continue
    return aside[0] === "(" && namesDays(cursor, extent) ? undefined : { ...extent, kind: "note" }
  }
  return undefined
}

/** What OpenStreetMap's grammar has and we do not. It narrows the days of its rule, or takes its times back. */
const UNSUPPORTED = /\bsh\b|school (?:holiday|vacation|term)|\bweek *\d|\beaster\b|\bunknown\b|\d+ days?\b/

export const NEGATION = /\b(?:not|no|but)(?: on)? *$/

/** The end of "every other", "after the" or "2nd", before days. */
const QUALIFIER =
  /(?:\b(?:other|alternate|alternating|after|before|following|from|until|till|first|second|third|fourth|last)|(?<![\d:.])[1-5](?:st|nd|rd|th|er|e|\.|[º°ª])|第\d)(?: (?:on|the|weeks?))* *$/

const ONLY_ORDINALS = /^\d\d?(?:st|nd|rd|th)(?:\d\d?(?:st|nd|rd|th)|and|the|weeks?|of|month|[ ,&/])+$/

/** "Di-Fr", "Mo-Do" and "Mo,Di,Do" in a language whose locale was not given: the unknown words are days themselves. */
const areUnknownDays = (cursor: HoursCursor, { start, end }: Extent, [previous, next]: Neighbours): boolean => {
  const words = [...cursor.text.slice(start, end).matchAll(/[\p{L}\p{M}]+/gu)]
  if (words.length > 0 && words.every(({ index }) => isForeignDayAt(cursor, start + index))) return true
  const ends =
    previous?.content.kind === "days" && /^ ?- ?\p{L}{1,4}(?!\p{L}|-\p{L})/u.test(cursor.text.slice(previous.end))
  const starts =
    next?.content.kind === "days" &&
    /^(?:\p{L}+-|\p{L}{1,3}\.?(?: \d\d?)? ?- ?)$/u.test(cursor.text.slice(start, next.at))
  return ends || starts
}

/** The tokens before and after unknown words. */
type Neighbours = readonly [previous: Token | undefined, next: Token | undefined]

/** Whether a rule would be for other days without these words, so that it must go with them. */
const changesDays = (
  cursor: HoursCursor,
  extent: Extent,
  tokens: ReadonlyArray<Token>,
  next: Token | undefined
): boolean => {
  const { text } = cursor
  const { start, end } = extent
  const previous = tokens.at(-2)
  const words = text.slice(start, end)
  const beforeDays = next?.content.kind === "days" ? text.slice(start, next.at) : ""
  const hasDateInNumbers = [...words.matchAll(/(?<![\d:.])\d/g)].some(({ index }) =>
    matchesAt(cursor, start + index, DATE_IN_NUMBERS)
  )
  // In "Mon-Fri 9-5 not Wed" the rule is complete, and Wednesday is left without times, which closes it.
  const followsRule = previous?.content.kind === "times" && tokens.some(({ content }) => content.kind === "days")
  return (
    hasDateInNumbers ||
    UNSUPPORTED.test(words.endsWith("week") ? text.slice(start, end + 2) : words) ||
    ONLY_ORDINALS.test(words) ||
    QUALIFIER.test(beforeDays) ||
    (NEGATION.test(beforeDays) && !followsRule) ||
    areUnknownDays(cursor, extent, [previous, next])
  )
}

/** "We deliver", "May vary", "su prenotazione" and "日替わり" start with what was scanned as days. */
const startsWithOrdinaryWord = (cursor: HoursCursor, previous: Token, at: number): boolean => {
  const { text } = cursor
  const word = text.slice(previous.at, at)
  if (previous.content.kind !== "days" || !isLetter(text[at])) return false
  if (/^(?:may |[a-z][ '’-]|\p{Script=Han})$/u.test(word)) return true
  // A name of two letters is a day if the text has others like it.
  const isEnglish = namesAt(cursor, previous.at).every((name) => name.isEnglish)
  return isEnglish && /^[a-z]{2} $/.test(word) && text.match(/\b(?:mo|tu|we|th|fr|sa|su)\b/g)?.length === 1
}

const kindOf = (words: string): Skip["kind"] =>
  words.includes(HIDDEN)
    ? "contact"
    : words.endsWith(":")
      ? "label"
      : /\d/.test(words) || !/\p{L}/u.test(words)
        ? "note"
        : "words"

/** `tokens` are those of the line, as far as it was scanned. The last of them has the error at `errorAt`. */
export const unknownWordsAt = (original: HoursCursor, errorAt: number, tokens: ReadonlyArray<Token>): Skip => {
  const cursor = { ...original }
  const { text } = cursor
  const aside = asideAt(cursor, errorAt)
  if (aside) return aside
  const [previous, failed] = [tokens.at(-2), tokens.at(-1)]
  // An error in known days, as in "Feb 30" or "from Mon", leaves it open which days the times are for.
  const isInDays = !failed || errorAt < failed.at || failed.content.kind === "days"
  if (isInDays) return wholeRuleAt(cursor, errorAt, tokens)

  const { end, next } = nextGoodToken(cursor, endOfPiece(text, failed.at))
  const dashAt = text.slice(previous?.end ?? failed.at, failed.at).indexOf("-")
  let start = previous && dashAt >= 0 ? previous.end + dashAt : failed.at
  if (previous && startsWithOrdinaryWord(cursor, previous, failed.at)) start = previous.at
  if (changesDays(cursor, { start: failed.at, end }, tokens, next)) return wholeRuleAt(cursor, failed.at, tokens)
  return { start, end, kind: kindOf(text.slice(start, end)) }
}
