/** Unknown words as tokens, and what can be told about them. */
import { matchesAt, takeMatch } from "../../../text/human/cursor.js"
import { wordAt } from "../../../text/human/words.js"
import { wordStartsIn } from "../../../text/qualifiers.js"
import type { HoursCursor } from "../cursor.js"
import { isForeignWordAt } from "../messages.js"
import { namesIn } from "../names.js"
import type { SkipUnknown } from "../scan.js"
import { DATE_IN_NUMBERS } from "../times.js"
import type { Token } from "../tokens.js"

/** A whole word, a whole number with its ending, or one character of a script that has no spaces. A colon may follow. */
const PIECE =
  /(?:[a-z\u00c0-\u10ff][a-z\u00c0-\u10ff']*|\d+(?:[:.,]\d+)*(?: ?[ap]\.?m\b|h\d*\b|(?:st|nd|rd|th|er?|e\u0300me)\b|(?<=\b[1-5]|\.\d\d?)\.)?|[^][\u1160-\u11ff\p{M}]*)(?: ?:)?/uy

export const skipUnknown: SkipUnknown = (cursor, at) => {
  Object.assign(cursor, { at, error: undefined })
  takeMatch(cursor, PIECE)
  return { kind: "unknown" }
}

export const is = (token: Token | undefined, kinds: RegExp): boolean => !!token && kinds.test(token.content.kind)

export const isUnknown = (token: Token | undefined): boolean => token?.content.kind === "unknown"

export const textOf = ({ text }: HoursCursor, { at, end }: Token): string => text.slice(at, end).trimEnd()

/** Makes some tokens unknown too. Unknown ones that follow each other become one, unless a comma stands between them. */
export const absorb = (
  tokens: ReadonlyArray<Token>,
  isAbsorbed: (token: Token, index: number) => boolean
): Array<Token> => {
  const merged: Array<Token> = []
  for (const [index, token] of tokens.entries()) {
    const last = merged.at(-1)
    if (!isUnknown(token) && !isAbsorbed(token, index)) merged.push(token)
    else if (isUnknown(last) && token.separator !== ",") merged[merged.length - 1] = { ...last!, end: token.end }
    else merged.push({ ...token, content: { kind: "unknown" } })
  }
  return merged
}

/** What OpenStreetMap's grammar has and we do not. It narrows the days of its rule, or takes its times back. */
const UNSUPPORTED = /\bsh\b|school (?:holiday|vacation|term)|\bweek\b|\beaster\b|\bunknown\b|\d days?\b/

const isForeignDayAt = (cursor: HoursCursor, at: number): boolean =>
  isForeignWordAt(cursor, at, (code) => {
    const name = wordAt(cursor.text, at, namesIn(code))
    return name && !name.isEnglish && name.kind === "weekday" && !/^[a-z]$/.test(name.word)
  })

/** Whether unknown words are days themselves: `24.12.`, school holidays, or weekdays of a locale that was not given. */
export const areOtherDays = (cursor: HoursCursor, token: Token): boolean => {
  const starts = wordStartsIn(cursor, token)
  return (
    UNSUPPORTED.test(textOf(cursor, token)) ||
    starts.some((at) => matchesAt(cursor, at, DATE_IN_NUMBERS)) ||
    [starts[0], starts.at(-1)].some((at) => at !== undefined && isForeignDayAt(cursor, at))
  )
}

/** A colon or a line break makes a heading of the words before an index. Scripts without spaces need neither. */
export const isHeading = ({ text }: HoursCursor, words: Token, at: number): boolean =>
  /[:\n|]\W*$/.test(text.slice(words.at, at)) || text[words.at]! >= "\u1100"
