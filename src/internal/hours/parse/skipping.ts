/** For `interpret`: pairs as much of a text as it can, and notes each part that it leaves out or corrects. */
import { isError } from "../../base/outcome.js"
import { type HoursCursor, namesAt } from "./cursor.js"
import { isWeekdays } from "./lists.js"
import { pairLines, type ParseOptions, validateWritten } from "./parse.js"
import { scanLines } from "./scan.js"
import type { Token, WrittenHours } from "./tokens.js"
import { scanOrdinalWeekday } from "./weekdays.js"

/** Indexes in the cursor's text, from `start` up to, but without, `end`. */
export interface Extent {
  readonly start: number
  readonly end: number
}

export interface Correction {
  readonly at: number
  readonly text: string
}

/** Marks that stand for something else, each with a replacement of the same length. They are tried only on text that `parse` refuses. */
const CORRECTIONS: ReadonlyArray<readonly [mark: RegExp, replacement: string, meaning: string]> = [
  [/<br ?\/?>/g, "\n", "a line break"],
  // A dash that was lost in a change of encoding.
  [/(?<=[\p{L}\d.] ?)[?\ufffd](?= ?[\p{L}\d])/gu, "-", "a dash"],
  // "8h/20h", but not the slash between two ranges or among several times.
  [/(?<=(?<![-/] ?|[\d:])\d\d?(?:h(?:\d\d)?|:\d\d) ?)\/(?= ?\d\d?(?:h(?:\d\d)?|:\d\d)(?!\d| ?[-/]))/g, "-", "a dash"],
  // "09-00 до 18-00", as times are written in Russian.
  [/(?<=(?<![\d:.])\d\d?)-(?=(?:00|30)(?![\d:]|\.\d))/g, ":", "a colon"],
  [/(?<=(?<![-\d:] ?)\d\d?:\d\d) (?=\d\d?:\d\d(?! ?[-\d]))/g, "-", "a dash"],
  [/(?<=(?<![\d:.])\d\d?);(?=(?:00|30|45)(?![\d:]|\.\d))/g, ":", "a colon"],
  [/(?<=\d ?)-{3,}(?= ?\d)/g, "-", "a dash"]
]

const blanked = (text: string, { start, end }: Extent): string =>
  text.slice(0, start) + " ".repeat(end - start) + text.slice(end)

const LINE_END = /[;\n|]/

/** Whether days start at an index. A single letter is too likely to be a part of something else. */
const startsDays = (cursor: HoursCursor, at: number): boolean =>
  namesAt(cursor, at).some(({ kind, word }) => kind === "weekday" && word.length > 1) ||
  scanOrdinalWeekday({ ...cursor, at }) !== undefined

/** The end of the line, or else a comma after times or words that the days of another rule follow. */
const endOfClause = (cursor: HoursCursor, from: number, needsTimes: boolean): number => {
  const { text } = cursor
  let at = from + 1
  for (; at < text.length && !LINE_END.test(text[at]!); at++) {
    const mayEnd = /[,&]/.test(text[at]!) && (!needsTimes || /\d *-|\+/.test(text.slice(from, at)))
    if (mayEnd && startsDays(cursor, at + 1)) break
  }
  return Math.min(at, text.length)
}

const ASIDE = /\([^()]*\)|"[^"]*"|[“„][^“”]*[“”]/g

/** A label such as "Kitchen:", up to the days after it. Before times alone, it may name their days, and so is no mere label. */
const labelAt = (cursor: HoursCursor, start: number, isFirst: boolean): Extent | undefined => {
  const { text } = cursor
  for (let at = start + 1; at < text.length && !LINE_END.test(text[at]!); at++) {
    const isDigit = /\d/.test(text[at]!)
    const followsColon = /: *$/.test(text.slice(start, at))
    // Scripts without spaces have no colon either.
    const isLabel = followsColon || text.charCodeAt(start) > 0x2e7f
    if (isLabel && (startsDays(cursor, at) || (isDigit && isFirst))) return { start, end: at }
    if (isDigit) break
  }
  return undefined
}

/** The whole rule, label or note that has an error at an index. `tokens` are those of its line, as far as they were scanned. */
const extentAround = (
  cursor: HoursCursor,
  at: number,
  tokens: ReadonlyArray<Token>,
  isFirstLine: boolean,
  isScanned: boolean
): Extent => {
  for (const { 0: aside, index } of cursor.text.matchAll(ASIDE))
    if (at >= index && at < index + aside.length) return { start: index, end: index + aside.length }

  const index = tokens.findLastIndex((token) => token.at <= at)
  const failed = tokens[index]
  if (!failed) return { start: at, end: endOfClause(cursor, at, false) }
  const isUnknownWord = !isScanned && !/\d/.test(cursor.text[failed.at]!)
  const label = index === 0 && isUnknownWord ? labelAt(cursor, failed.at, isFirstLine) : undefined
  if (label) return label
  // The rule starts with the days before the error, if there are any. After times, the rest is a note.
  let first = index
  while (first > 0 && !/times|closed|dash/.test(tokens[first - 1]!.content.kind)) first--
  const isNote = first > 0 && first === index && !isWeekdays(failed)
  // Nothing stays that the rest gives its meaning: the times of "9-5 Wed by appointment", a second line "12-2 free entry",
  // or the "closed" of "Mon 9-5 closed in August".
  const kinds = tokens.slice(0, first).map(({ content }) => content.kind)
  if (cursor.text.startsWith("unknown", failed.at)) {
    for (first = Math.max(kinds.lastIndexOf("days"), 0); kinds[first - 1] === "days";) first--
  } else if (!kinds.includes("days") && (!isNote || !isFirstLine)) first = 0
  else if (isNote && kinds.at(-1) === "closed" && kinds.at(-2) !== "days" && !failed.separator) first--
  return { start: tokens[first]!.at, end: endOfClause(cursor, Math.max(failed.at, at - 1), !isNote && !isUnknownWord) }
}

/** Each skip scans the text again, so their number is limited. */
const MAX_SKIPS = 40

export interface Salvaged {
  readonly written: WrittenHours
  readonly skipped: ReadonlyArray<Extent>
  readonly corrections: ReadonlyArray<Correction>
}

/** Nothing, if no hours are left. `skipped` are the parts that the caller has already given up. */
export const salvage = (
  original: HoursCursor,
  options: ParseOptions,
  given: ReadonlyArray<Extent>
): Salvaged | undefined => {
  const skipped = [...given]
  const corrections: Array<Correction> = []
  let { text } = original
  for (const [mark, replacement, meaning] of CORRECTIONS) {
    text = text.replace(mark, (found, at: number) => {
      corrections.push({ at, text: `"${found}" is ${meaning}` })
      return replacement.padEnd(found.length)
    })
  }
  text = skipped.reduce(blanked, text)
  while (skipped.length <= MAX_SKIPS && /[\p{L}\d]/u.test(text)) {
    const cursor = { ...original, text }
    const lines = scanLines(cursor)
    const isScanned = !cursor.error
    const paired = pairLines(cursor, lines)
    const invalid = isError(paired) ? undefined : validateWritten(cursor, paired, { ...options, strict: true })
    if (!isError(paired) && !invalid) {
      const kept = corrections.filter(({ at }) => !skipped.some(({ start, end }) => at >= start && at < end))
      return { written: paired, skipped, corrections: kept }
    }
    if (invalid && !invalid[2]) return undefined

    let extent: Extent
    if (invalid) extent = { start: invalid[2]!.at, end: invalid[2]!.end }
    else {
      const { position } = cursor.error!
      const at = original.typed.origins?.findIndex((origin) => origin >= position) ?? position
      const place = at < 0 ? text.length : at
      const line = lines.findLastIndex(({ tokens }) => tokens[0]!.at <= place)
      extent = extentAround(cursor, place, lines[line]?.tokens ?? [], line === 0, isScanned)
    }
    if (text.slice(extent.start, extent.end).trim() === "") return undefined
    skipped.push(extent)
    text = blanked(text, extent)
  }
  return undefined
}
