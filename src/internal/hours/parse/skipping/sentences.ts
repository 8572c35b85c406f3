/** Decides which tokens of a text belong to its unknown words. A note does as a whole, with any days that it names. */
import { positionOf } from "../../../base/typedText.js"
import { type Extent, nthsNamedBy, picksWeeks, qualifiersOf } from "../../../text/qualifiers.js"
import type { HoursCursor } from "../cursor.js"
import { isWeekdays, listsOf } from "../lists.js"
import { isOneDay, signatureOf } from "../pairLine.js"
import type { DaysPart, Line, Token } from "../tokens.js"
import { weekdaysPart } from "../weekdays.js"
import { absorb, areOtherDays, is, isUnknown, textOf } from "./words.js"

/** A line, or a part of one up to a full stop that a word such as "pm." has taken. Then it has no `separator`. */
export interface Sentence {
  readonly separator: Line["separator"] | undefined
  readonly tokens: ReadonlyArray<Token>
}

const has = (tokens: ReadonlyArray<Token>, kinds: RegExp): boolean => tokens.some((token) => is(token, kinds))

/** It changes nothing, whatever days it names. */
const isNote = (tokens: ReadonlyArray<Token>): boolean => has(tokens, /unknown/) && !has(tokens, /times|closed|except/)

const weekdayCountOf = (token: Token): number =>
  isWeekdays(token) ? (token.content as DaysPart).days.weekdays.length : 0

const ASIDE = /\([^()]*\)|"[^"]*"|[“„][^“”]*[“”]/g

/** The notes in brackets or quotes. "(Sat 9-1 by appointment)" is none, nor is "(every other week)" or "9-11 (Tue only)". */
export const asidesIn = (cursor: HoursCursor, tokens: ReadonlyArray<Token>): Array<Extent> =>
  [...cursor.text.matchAll(ASIDE)].flatMap(({ 0: aside, index: at }) => {
    const inside = absorb(
      tokens.filter((token) => token.at >= at && token.at < at + aside.length),
      () => false
    )
    const words = inside.find(isUnknown)
    if (!words) return []
    const picksDays = picksWeeks(cursor, words) && !has(inside, /days/)
    const isRule = has(inside, /days/) && /[TC]|XD/.test(signatureOf(listsOf(inside)))
    const hasOnlyDays = isWeekdays(inside[0]!) && tokens.every((token) => inside.includes(token) || !is(token, /days/))
    return aside[0] === "(" && (picksDays || isRule || hasOnlyDays) ? [] : [{ at, end: at + aside.length }]
  })

/** Bullets, stars and telephone numbers say nothing about what stands beside them. But an arrow between days does. */
export const marksIn = (cursor: HoursCursor, { tokens }: Line): Array<Token> =>
  absorb(tokens, () => false).filter(
    (token, index, all) =>
      isUnknown(token) &&
      !/[\p{L}\d(]/u.test(textOf(cursor, token)) &&
      !(is(all[index - 1], /days/) && is(all[index + 1], /days/))
  )

/** The dot of "Saturday." ends a sentence, unlike that of "Sat." or "Thurs.". */
const ENDS_WITH_WHOLE_WORD = /[\p{L}\p{M}]{5}(?<!thurs)\.$/u

const splitAtFullStops = (cursor: HoursCursor, { separator, tokens }: Line): Array<Sentence> => {
  const { text, typed } = cursor
  const startsSentence = (token: Token, index: number): boolean =>
    index === 0 ||
    (/\. +$/.test(text.slice(tokens[index - 1]!.at, token.at)) &&
      !/\p{Ll}/u.test(typed.input.charAt(positionOf(typed, token.at))) &&
      (isUnknown(token) ||
        isNote(tokens.slice(index)) ||
        is(tokens[index - 1], /times|closed/) ||
        ENDS_WITH_WHOLE_WORD.test(textOf(cursor, tokens[index - 1]!))))
  const starts = [...tokens.keys()].filter((index) => startsSentence(tokens[index]!, index))
  return starts.map((start, index) => ({
    separator: start === 0 ? separator : undefined,
    tokens: tokens.slice(start, starts[index + 1])
  }))
}

/** Among unknown words, a known one may be an ordinary word or a part of one: "we're", "drop off", "plan M", "日替わり". */
const isOrdinaryWord = (cursor: HoursCursor, tokens: ReadonlyArray<Token>, index: number): boolean => {
  const [before, token, after] = [tokens[index - 1], tokens[index]!, tokens[index + 1]]
  const [follows, precedes] = [isUnknown(before) && !token.separator, isUnknown(after) && !after!.separator]
  const word = textOf(cursor, token).normalize("NFC")
  const isJoined = (a: Token, b: Token): boolean =>
    /^-?$/.test(cursor.text.slice(a.at + textOf(cursor, a).length, b.at))
  const { content } = token
  if (content.kind === "times") {
    const isPartOfNumber =
      follows &&
      (textOf(cursor, before!).endsWith("week") || (/\d$/.test(textOf(cursor, before!)) && isJoined(before!, token)))
    // "Results in 24h" and "24h service".
    return (
      isPartOfNumber ||
      (content.range.clock === "allDay" && (follows || (precedes && token.at > 0)) && !is(before, /days|open/))
    )
  }
  if (content.kind === "days" && word.length === 1 && word > "\u1100")
    return (follows && isJoined(before!, token)) || (precedes && isJoined(token, after!))
  if (content.kind === "days")
    return /^(?:[a-z]|we|su|may)$/.test(word) && (precedes || (follows && !is(after, /times/)))
  if (content.kind === "except") return (follows || precedes) && (isUnknown(before) || !is(after, /days/))
  if (content.kind === "open") return (follows || precedes) && !is(after, /days|times/)
  // "Closed" needs days or times of its own.
  return (
    (follows || precedes) &&
    (word === "off" ? follows || !is(before, /days/) : !is(before, /days/) && !is(after, /days|times/))
  )
}

/** Reads "jeden ersten Samstag", "1er, 3ème samedi du mois" and "月曜を除く", where the words are all qualifiers. */
const withQualifiers = (cursor: HoursCursor, tokens: ReadonlyArray<Token>): Array<Token> => {
  const result: Array<Token> = []
  const means = (words: Token | undefined, meaning: string): boolean =>
    isUnknown(words) && qualifiersOf(cursor, words!).join() === meaning
  for (const [index, token] of tokens.entries()) {
    const last = result.at(-1)
    const isAfterWords = isUnknown(last) && is(token, /days/) && !token.separator
    const nths = isAfterWords ? nthsNamedBy(cursor, last!, means(tokens[index + 1], "ofMonth")) : undefined
    const [weekday, ...others] = nths ? (token.content as DaysPart).days.weekdays : []
    const extendLast = (content: Token["content"]): unknown =>
      result.splice(-1, 1, { ...last!, end: token.end, content })
    if (nths?.length === 0) extendLast(token.content)
    else if (nths && weekday && others.length === 0)
      extendLast({
        kind: "days",
        ...weekdaysPart(
          [],
          nths.map((nth) => ({ weekday, nth }))
        ),
        isOrdinal: true
      })
    else if (
      isUnknown(last)
        ? isUnknown(token) && picksWeeks(cursor, last!)
        : is(last, /days/) && means(token, "ofMonth") && (last!.content as DaysPart).isOrdinal
    )
      extendLast(last!.content)
    else if (is(last, /days/) && means(token, "exceptAfter")) {
      const list = listsOf(result).at(-1)!
      result.splice(-list.length, 1, { ...list[0]!, content: { kind: "except" } }, { ...list[0]!, separator: "" })
    } else result.push(token)
  }
  return result
}

/** Days beside unknown words that have no times of their own, as in "Mon 9-5, Sat by appointment", belong to those words. */
const withoutLoneDays = ({ text }: HoursCursor, tokens: ReadonlyArray<Token>): Array<Token> => {
  const lists = listsOf(tokens, text)
  const letters = signatureOf(lists)
  const areTimesFirst = /^[^D]*T/.test(letters)
  const isLone = (index: number): boolean => {
    const [before, after] = [letters.slice(0, index), letters.slice(index + 1)]
    if (letters[index] === "O") return after.startsWith("D") && isLone(index + 1)
    if (letters[index] !== "D" || !(/UO?$/.test(before) || after.startsWith("U"))) return false
    const isClosed =
      /X$|(?:^|[^D])C$/.test(before) ||
      (before.endsWith("C") && !!lists[index - 1]![0]!.separator) ||
      /^[-CX]/.test(after)
    const takesEarlierTimes = /TU*$/.test(before) && (areTimesFirst || !isOneDay(lists[index - 1]!))
    return !isClosed && !takesEarlierTimes && (areTimesFirst && /^U*TU*D/.test(after) ? true : !/^U*O?T/.test(after))
  }
  const lone = new Set(lists.filter((_, index) => isLone(index)).flat())
  return absorb(tokens, (token) => lone.has(token))
}

/** Whether a sentence without times is the heading or the days of the next, which has times and no days. */
const leadsInto = (cursor: HoursCursor, { tokens }: Sentence, next: Sentence | undefined): boolean => {
  if (!next || next.separator === ";" || has(tokens, /times|closed/) || !has(tokens, /unknown/)) return false
  const hasFullStop = /[\p{L}\p{M}][.。] *\n?$/u.test(cursor.text.slice(tokens.at(-1)!.at, next.tokens[0]!.at))
  return has(next.tokens, /times/) && !has(next.tokens, /days/) && !hasFullStop
}

export const sentencesOf = (cursor: HoursCursor, lines: ReadonlyArray<Line>): Array<Sentence> => {
  const sentences = lines
    .flatMap((line) => splitAtFullStops(cursor, line))
    .map(({ separator, tokens }) => {
      const merged = absorb(tokens, () => false)
      return {
        separator,
        tokens: withQualifiers(
          cursor,
          absorb(merged, (_, index) => isOrdinaryWord(cursor, merged, index))
        )
      }
    })
  for (let index = sentences.length - 1; index > 0; index--) {
    const [one, next] = [sentences[index - 1]!, sentences[index]!]
    // In "9-17 | Mon-Fri by appointment" the second line has the days of the first.
    const givesDays =
      has(one.tokens, /times/) &&
      !has(one.tokens, /days/) &&
      !has(next.tokens, /times/) &&
      weekdayCountOf(next.tokens[0]!) > 2
    if (leadsInto(cursor, one, next) || (givesDays && index === 1))
      sentences.splice(index - 1, 2, { ...one, tokens: [...one.tokens, ...next.tokens] })
  }
  return sentences.map((one) => ({
    ...one,
    tokens: isNote(one.tokens) ? absorb(one.tokens, () => true) : withoutLoneDays(cursor, one.tokens)
  }))
}

/**
 * Gives further times to the words that label them, as in "Mon 9am-7pm happy hour 4pm-6pm". But "morning 9-12 afternoon
 * 2-5" has two openings. Returns nothing if a labelled range may be an opening or not.
 */
export const withoutLabelledTimes = (
  cursor: HoursCursor,
  sentences: ReadonlyArray<Sentence>
): Array<Sentence> | undefined => {
  const labelled = new Set<Token>()
  let earlier: { readonly last: Token; readonly hasLabel: boolean; readonly hasNote: boolean } | undefined
  for (const { tokens } of sentences) {
    const lists = listsOf(tokens)
    const letters = signatureOf(lists)
    if (/^[^TC]*D[^TC]*$/.test(letters)) earlier = undefined
    for (const [index, list] of lists.entries()) {
      const [first, before] = [list[0]!, letters.slice(0, index)]
      if (first.content.kind !== "times") continue
      const words = before.endsWith("U") ? lists[index - 1]![0] : undefined
      const label = words && (!first.separator || areOtherDays(cursor, words)) ? words : undefined
      const hasNote = letters[index + 1] === "U" && !lists[index + 1]![0]!.separator
      const isAlone = !letters.includes("D") && !before.includes("T")
      const isFurther = earlier && (isAlone ? label || hasNote : label && /TU+$/.test(before))
      const isShift = isFurther && isOneDay([earlier!.last, first])
      if (!isFurther || (isShift && (earlier!.hasLabel || (earlier!.hasNote && hasNote) || label?.separator === "and")))
        earlier = { last: list.at(-1)!, hasLabel: !!label || !!first.content.range.isMeal, hasNote }
      else if (isShift && !isAlone && !textOf(cursor, label!).endsWith(":") && !areOtherDays(cursor, label!))
        return undefined
      else for (const token of letters[index + 1] === "C" ? [...list, ...lists[index + 1]!] : list) labelled.add(token)
    }
  }
  return sentences.map(({ separator, tokens }) => ({
    separator,
    tokens: absorb(tokens, (token) => labelled.has(token))
  }))
}
