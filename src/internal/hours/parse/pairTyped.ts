/** Pairs a typed line. Brackets keep their rules apart, and times with no days may be for all the other days. */
import { fail } from "../../text/human/cursor.js"
import type { HoursCursor } from "./cursor.js"
import { isHolidays, type List, listsOf } from "./lists.js"
import {
  findPairing,
  followsSeparator,
  hasSignature,
  type Pairing,
  pairLists,
  signatureOf,
  withoutNeedlessOpen
} from "./pairLine.js"
import type { Token } from "./tokens.js"

/** What the other lines of the text hold. */
export interface Context {
  /** Whether the whole text has just one list of times. */
  readonly hasOnlyTimes: boolean
  readonly followsTimes: boolean
}

const isWholeRule = (letters: string): boolean => letters.includes("D") && /[TC-]/.test(letters)

/** The scanner gives a dot to the word before it. It is a full stop if the list has no other: "Sat, Sun." but not "Sat., Sun." */
const endsSentence = (text: string, list: List, token: Token): boolean =>
  /\.\s*$/.test(text.slice(token.at, token.end)) &&
  text.slice(list[0]!.at, list.at(-1)!.end).match(/\p{L}\./gu)?.length === 1

const hasBetween = (text: string, tokens: List, index: number, mark: string): boolean =>
  text.slice(tokens[index - 1]?.end ?? Math.max(0, tokens[0]!.at - 2), tokens[index]!.at).includes(mark)

const namesAllDays = (list: List): boolean =>
  new Set(list.flatMap(({ content }) => (content.kind === "days" ? content.days.weekdays : []))).size === 7

/** Where a bracket that holds whole rules starts and ends, as in "9am-5pm (Sat, Sun closed)". */
const edgesOfBrackets = (text: string, tokens: List): Array<number> =>
  [...tokens.keys()].flatMap((first) => {
    if (!hasBetween(text, tokens, first, "(")) return []
    let end = first + 1
    while (end < tokens.length && !hasBetween(text, tokens, end, ")") && !hasBetween(text, tokens, end, "(")) end++
    return isWholeRule(signatureOf(listsOf(tokens.slice(first, end)))) ? [first, end] : []
  })

/** Where a full stop ends closed days before times, as in "Closed Sat, Sun. Open 9am-5pm". */
const endsOfClosedDays = (text: string, tokens: List): Array<number> => {
  const lists = listsOf(tokens)
  return [...signatureOf(lists).matchAll(/(?<=(?:^|T|CD)C)D(?=O?T)/g)].flatMap(({ index }) => {
    const days = lists[index]!
    return endsSentence(text, days, days.at(-1)!) && !namesAllDays(days) ? [tokens.indexOf(days.at(-1)!) + 1] : []
  })
}

/** The parts of a line that no rule reaches across. */
const partsOf = (text: string, tokens: List): Array<List> => {
  if (!/[(.]/.test(text)) return [tokens]
  const edges = new Set([0, ...edgesOfBrackets(text, tokens), ...endsOfClosedDays(text, tokens), tokens.length])
  const sorted = [...edges].sort((a, b) => a - b)
  return sorted.slice(1).map((end, index) => tokens.slice(sorted[index], end))
}

/** The "Tue-Sun" of "10am-6pm Tue-Sun, Mon closed" has the times beside it, and is no item in a list of exceptions. */
const isLongRange = ({ content }: Token): boolean => content.kind === "days" && content.days.weekdays.length > 2

/**
 * Times at one end of a line may be for the days that the rest leaves out. `usual` is the pairing in which all times have
 * days. If that splits a list, as in "9am-5pm Sat, Sun closed", the line has two meanings.
 */
const withOtherDays = (
  text: string,
  tokens: ReadonlyArray<Token>,
  usual: Pairing | number,
  context: Context
): Pairing | number => {
  const { hasOnlyTimes, followsTimes } = context
  if (tokens[0]!.content.kind === "days" && !hasOnlyTimes) return usual
  const lists = withoutNeedlessOpen(listsOf(tokens, text))
  const letters = signatureOf(lists)
  const isFirst = letters[0] === "T"
  if (isFirst ? letters.length < 3 : !/^(?:CD|DC)+T$/.test(letters)) return usual
  const [times, beside] = isFirst ? [lists[0]!, lists[1]!] : [lists.at(-1)!, lists.at(-2)!]
  const rest = pairLists(lists.filter((list) => list !== times))
  // The "Tue-Wed, closed" of "9am-5pm Tue-Wed, closed" is no rule.
  const standsAlone = (rule: ReadonlyArray<List>): boolean =>
    isWholeRule(signatureOf(rule)) && !rule.slice(1).some(followsSeparator)
  if (typeof rest === "number" || !rest.every(standsAlone)) return usual
  const otherDays = isFirst ? [[times], ...rest] : [...rest, [times]]

  if (beside.some((_, index) => index > 0 && hasBetween(text, beside, index, ")"))) return usual
  if (isFirst && !namesAllDays(beside) && endsSentence(text, times, times.at(-1)!)) return otherDays
  if (usual === 2 || followsTimes || isLongRange(beside.at(isFirst ? 0 : -1)!)) return usual
  const own = typeof usual === "number" ? [] : usual.at(isFirst ? 0 : -1)!
  if (!/^(?:DT|TD)$/.test(signatureOf(own))) return hasOnlyTimes ? otherDays : usual
  const { length } = own[isFirst ? 1 : 0]!
  const cut = isFirst ? length : beside.length - length
  if (cut <= 0 || cut >= beside.length || endsSentence(text, beside, beside[cut - 1]!)) return usual
  // In "9-17 Mon & Tue, Sat 10-14", the "&" has ended the first list.
  if (beside[cut - 1]!.separator === "and" && beside[cut]!.separator === ",") return usual
  return beside[cut]!.separator === "" ? otherDays : 2
}

const NO_TIMES = 'times or "off" for these days'

const pairPart = (cursor: HoursCursor, tokens: ReadonlyArray<Token>, context: Context): Pairing => {
  const lists = withoutNeedlessOpen(listsOf(tokens))
  const letters = signatureOf(lists)
  const pairing = withOtherDays(cursor.text, tokens, findPairing(cursor.text, tokens, lists), context)
  if (typeof pairing !== "number") {
    // In "We-Su 10-14, 17-23, Apr-Sep" and "9-17, PH", the days after the comma are unlikely to belong to the times before it.
    const isMixed = hasSignature(pairing, "DT")
    const stray = pairing.find(
      (rule) => signatureOf(rule) === "TD" && followsSeparator(rule[1]!) && (isMixed || isHolidays(rule[1]![0]!))
    )
    if (stray) fail(cursor, stray[1]!.at(-1)!.end, NO_TIMES)
    return pairing
  }

  const last = lists.at(-1)!
  if (pairing > 0) {
    const list = lists.slice(1, -1).find((one) => one.length > 1) ?? lists[0]!
    fail(cursor, list[0]!.at, 'a ";" or a new line after each rule (these days and times pair in more than one way)')
  } else if (letters.includes("DD")) {
    const { at } = lists[letters.indexOf("DD") + 1]![0]!
    fail(cursor, at, 'times or "off" (more days here are ambiguous; dates come before weekdays)')
  } else if (letters.endsWith("D")) fail(cursor, last.at(-1)!.end, NO_TIMES)
  else fail(cursor, last[0]!.at, letters.endsWith("T") ? "the days of these times" : "the days that this is for")
  return []
}

export const pairLeniently = (cursor: HoursCursor, tokens: ReadonlyArray<Token>, context: Context): Pairing =>
  partsOf(cursor.text, tokens).flatMap((part) => pairPart(cursor, part, context))
