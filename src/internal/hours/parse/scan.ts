/** The first step of reading: text into lines of days, times and words. It pairs nothing. */
import { digitAt } from "../../base/scanning.js"
import { fail, matchesAt, nextAt, take, takeMatch, takeWord } from "../../text/human/cursor.js"
import { EVERY_DAY, WEEK } from "../model/record.js"
import { attempt, type HoursCursor, isEnglishWednesday, namesAt, phraseAt } from "./cursor.js"
import { scanDates, scanYears } from "./dates.js"
import { aboutWordAt } from "./messages.js"
import { type Phrase, weekendProblemIn } from "./phrases.js"
import type { Content, DaysPart, Line, ListSeparator, Token } from "./tokens.js"
import { scanTimes, takePhrase } from "./times.js"
import { scanOrdinalWeekday, scanWeekdays, weekdaysPart } from "./weekdays.js"

const daysContent = (part: DaysPart): Content => ({ kind: "days", ...part })

const contentOfPhrase = (meaning: Phrase["meaning"]): Content | undefined => {
  switch (meaning) {
    case "open":
    case "closed":
    case "except":
      return { kind: meaning }
    case "daily":
      return daysContent(weekdaysPart(WEEK))
    case "weekdays":
      return daysContent(weekdaysPart(WEEK.slice(0, 5)))
    case "weekend":
      return daysContent(weekdaysPart(WEEK.slice(5)))
    case "holidays":
      return daysContent({ level: "holidays", days: { ...EVERY_DAY, holidays: "only" } })
    default:
      return undefined
  }
}

/** The commonest piece, which cannot be the start of a date. */
const CLOCK_TIME = /\d\d?:\d/y

const scanDays = (cursor: HoursCursor, previous: Token | undefined, separator: ListSeparator): DaysPart | undefined =>
  attempt(cursor, () => {
    if (matchesAt(cursor, cursor.at, CLOCK_TIME)) return undefined
    const hasFrom = namesAt(cursor, cursor.at).length === 0 && takeWord(cursor, cursor.vocabulary.from) !== undefined
    const at = nextAt(cursor)
    const part =
      scanOrdinalWeekday(cursor) ??
      (digitAt(cursor.text, at) >= 0 ? scanYears(cursor, previous, separator) : undefined) ??
      scanDates(cursor, previous, separator) ??
      scanWeekdays(cursor)
    const [dates] = part?.days.dates ?? []
    const isOneDay = part && (dates ? dates.from === dates.to : part.days.weekdays.length === 1)
    if (hasFrom && isOneDay) fail(cursor, cursor.at, '"to" and a last day, after "from",')
    return part
  })

/** A word that starts no time. Those of Chinese, Japanese and Korean may. */
const WORD = /(?!from|between|noon|mid|at\b|half|quarter|morning|afternoon|evening)[a-z\u0370-\u2000]{2}/y

const scanContent = (cursor: HoursCursor, previous: Token | undefined, separator: ListSeparator): Content => {
  const isMeal = phraseAt(cursor, cursor.at)?.meaning === "meal"
  if (isMeal) {
    takeWord(cursor, cursor.phrases)
    while (take(cursor, ":(") || takePhrase(cursor, "open"));
    return { kind: "times", range: { ...scanTimes(cursor), isMeal } }
  }
  const { at } = cursor
  const found = phraseAt(cursor, at)?.meaning
  const meaning = found === "filler" || (found && isEnglishWednesday(cursor, at)) ? undefined : found
  const phrase = meaning && contentOfPhrase(meaning)
  if (phrase) {
    const problem = cursor.locale && meaning.startsWith("week") && weekendProblemIn(cursor.locale)
    if (problem) fail(cursor, at, `the days by name (${problem})`)
    takeWord(cursor, cursor.phrases)
    return phrase
  }
  const days = meaning ? undefined : scanDays(cursor, previous, separator)
  if (days) return daysContent(days)

  const { error } = cursor
  const range = scanTimes(cursor)
  const isUnknownWord = !meaning && !cursor.locale && matchesAt(cursor, at, WORD)
  if (!error && (isUnknownWord || (cursor.error && cursor.at === at))) {
    cursor.error = undefined
    const followsTimes = previous?.content.kind === "times" && !separator
    fail(cursor, at, `${followsTimes ? '";", "," or the end' : 'a day, a time or "off"'}${aboutWordAt(cursor, at)}`)
  }
  return { kind: "times", range }
}

/** A full stop ends a line too, but `||` is the grammar's fallback. */
const LINE_BREAK = /\n|\|(?!\|)|\.(?= |$|\n)|。/y
/** Not the "+" of an open end, "18:00+". */
const PLUS = /\+(?= *[\p{L}\d])/uy
const TIMES_IN_BRACKETS = /\( *\d+(?![\dsnrt])/y
const DASHES = /-+/y
const END_OF_RULE = / *(?:[,;|\n、،]|$)/y

const takeListSeparator = (cursor: HoursCursor): ListSeparator => {
  if (take(cursor, ",、،")) return ","
  const isSeparator =
    take(cursor, "/・") ||
    takeMatch(cursor, PLUS) ||
    (namesAt(cursor, cursor.at).length === 0 && takeWord(cursor, cursor.vocabulary.and))
  return isSeparator ? "and" : ""
}

const isNameAsLongAsPhrase = (cursor: HoursCursor): boolean =>
  namesAt(cursor, cursor.at)[0]?.word === phraseAt(cursor, cursor.at)?.word

/** Takes a colon, a bracket or a filler, which only separate two tokens. */
const takeSeparator = (cursor: HoursCursor, previous: Token | undefined): boolean => {
  const followsTimes = previous?.content.kind === "times"
  if (!followsTimes && take(cursor, ":")) return true
  // Times in brackets after times may be anything: a break, last orders, another season.
  if (!(followsTimes && matchesAt(cursor, cursor.at, TIMES_IN_BRACKETS)) && take(cursor, "()")) return true
  // The Norwegian "on." is Wednesday.
  const isFiller = phraseAt(cursor, cursor.at)?.meaning === "filler" && !isNameAsLongAsPhrase(cursor)
  return isFiller && takeWord(cursor, cursor.phrases) !== undefined
}

/** Called where scanning has failed. It moves the cursor past what is unknown there, and clears the error. */
export type SkipUnknown = (cursor: HoursCursor, at: number) => Content

const scanLine = (cursor: HoursCursor, skipUnknown: SkipUnknown | undefined): Array<Token> => {
  const { text } = cursor
  const tokens: Array<Token> = []
  let separator: ListSeparator = ""
  let dashAt: number | undefined
  for (let at = nextAt(cursor); at < text.length && text[at] !== ";" && !cursor.error; at = nextAt(cursor)) {
    const previous = tokens.at(-1)
    const isDigit = digitAt(text, at) >= 0
    let content: Content
    if (!isDigit && matchesAt(cursor, at, LINE_BREAK)) {
      // A list goes on in the next line.
      if (separator === "") break
      cursor.at++
      continue
    }
    const next: ListSeparator = isDigit || !previous ? "" : takeListSeparator(cursor)
    if (next || (!isDigit && takeSeparator(cursor, previous))) {
      separator ||= next
      continue
    }
    if (!isDigit && takeMatch(cursor, DASHES)) {
      // In "Tue: - Wed: 9-17" the colon says that the dash makes no range.
      const isBeforeDays = text.slice(previous?.end, at).includes(":") && namesAt(cursor, cursor.at).length > 0
      if (!isBeforeDays && !matchesAt(cursor, cursor.at, END_OF_RULE)) {
        dashAt = at
        continue
      }
      content = { kind: "dash" }
    } else content = scanContent(cursor, previous, separator)
    if (dashAt !== undefined && previous?.content.kind === content.kind && !(skipUnknown && content.kind === "times"))
      fail(cursor, dashAt, content.kind === "days" ? "a range of weekdays, or one of dates" : '"," between two ranges')
    if (cursor.error && skipUnknown) content = skipUnknown(cursor, at)
    tokens.push({ content, at, end: cursor.at, separator })
    separator = ""
    dashAt = undefined
  }
  return tokens
}

/** The lines that are not empty. */
export const scanLines = (cursor: HoursCursor, skipUnknown?: SkipUnknown): Array<Line> => {
  const lines: Array<Line> = []
  for (let separator: Line["separator"] = ";"; cursor.at < cursor.text.length && !cursor.error; cursor.at++) {
    const tokens = scanLine(cursor, skipUnknown)
    if (tokens.length > 0) {
      lines.push({ separator, tokens })
      separator = "\n"
    }
    if (cursor.text[cursor.at] === ";") separator = ";"
  }
  if (lines.length === 0) fail(cursor, 0, 'a day, a time or "off"')
  return lines
}
