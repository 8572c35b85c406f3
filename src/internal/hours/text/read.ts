/** Reads OpenStreetMap's `opening_hours`, as people type it. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { digitAt } from "../../base/scanning.js"
import { errorAt } from "../../base/typedText.js"
import { type Cursor, cursorOn, fail, matchesAt, nextAt, take, takeMatch } from "../../text/human/cursor.js"
import { badPlace, hoursOf, type Place } from "../build.js"
import {
  ALL_DAY,
  type Days,
  EVERY_DAY,
  isWeekly,
  longestOverhang,
  MINUTES_PER_DAY,
  type Opening,
  type OpeningHours,
  type Rule,
  ruleOf,
  weekdaysOf
} from "../record.js"
import { areDaysNext, scanDays, takeComma } from "./days.js"
import { withNightsRejoined, withoutUnusedNights } from "./nights.js"
import { scanOpening } from "./times.js"

/**
 * A place, and a `locale` whose names of days and months, and whose times, are read besides the English ones.
 *
 * @example
 * const options: OpeningHours.ParseOptions = { zone: "Europe/Berlin", locale: "de" }
 * OpeningHours.format(OpeningHours.parseUnsafe("Di bis So 9-17 Uhr", options)) // => "Tu-Su 09:00-17:00"
 */
export interface ParseOptions extends Place {
  readonly locale?: string | undefined
}

/** What the grammar has and we do not. Looked for only once reading has failed, to name the cause. */
const UNSUPPORTED: ReadonlyArray<readonly [RegExp, string]> = [
  [/["“”„]/, "a comment"],
  [/\|\|/, "a fallback rule"],
  [/\b(?:sunrise|sunset|dawn|dusk)/, "sunrise or sunset"],
  [/\bsh\b|school/, "school holidays"],
  [/\bweek *\d/, "week numbers"],
  [/\beaster/, "Easter"],
  [/\bunknown\b/, "unknown hours"],
  [/[+-] *\d+ days?\b/, "a day offset"],
  [/(?<!\d{4})\+/, "an open end"]
]

const explained = (cursor: Cursor, error: TimeParseError): TimeParseError => {
  for (const [expression, cause] of UNSUPPORTED) {
    const at = cursor.text.search(expression)
    if (at >= 0) return errorAt(cursor.typed, at, `days and fixed times, not ${cause},`)
  }
  return error
}

const OFF = /(?:off|closed)\b/y
const OPEN = /open\b/y
const END_OF_RULE = / *(?:;|[,.]? *$)/y
/** A word that starts no time. Those of Chinese, Japanese and Korean may. */
const WORD = /(?!from|between|noon|mid|at\b|all\b|half|quarter)[a-z\u0370-\u2000]{2}/y

const isAtEndOfRule = (cursor: Cursor): boolean => matchesAt(cursor, cursor.at, END_OF_RULE)

const isForeignWordNext = (cursor: Cursor): boolean => !cursor.locale && matchesAt(cursor, nextAt(cursor), WORD)

/** Takes ranges for as long as they follow. */
const scanOpenings = (cursor: Cursor): Array<Opening> => {
  const openings: Array<Opening> = []
  for (;;) {
    scanOpening(cursor, openings)
    if (cursor.error || isAtEndOfRule(cursor)) return openings
    const { at } = cursor
    const isJoined = takeComma(cursor)
    if (
      areDaysNext(cursor) ||
      !(isJoined || digitAt(cursor.text, nextAt(cursor)) >= 0) ||
      matchesAt(cursor, nextAt(cursor), OFF) ||
      isForeignWordNext(cursor)
    ) {
      cursor.at = at
      return openings
    }
  }
}

const without = (openings: ReadonlyArray<Opening>, gaps: ReadonlyArray<Opening>): ReadonlyArray<Opening> =>
  gaps.reduce(
    (left, gap) =>
      left
        .flatMap(({ start, end }) => [
          { start, end: Math.min(end, gap.start) },
          { start: Math.max(start, gap.end), end }
        ])
        .filter(({ start, end }) => start < end),
    openings
  )

/** The rules that say what "12:00-13:00 off" does after those so far, where that can be said. */
const closing = (rules: ReadonlyArray<Rule>, days: Days, gaps: ReadonlyArray<Opening>): Array<Rule> | undefined => {
  const soFar = hoursOf({ zone: "" }, rules)
  const isWholeDay = gaps[0]!.end - gaps[0]!.start >= MINUTES_PER_DAY
  if (isWholeDay && rules.every(({ openings }) => without(openings, gaps).length === 0))
    return [ruleOf(days, false, [])]
  if (
    !isWeekly(days) ||
    soFar.rules.length > 0 ||
    longestOverhang(soFar) > 0 ||
    gaps.some(({ end }) => end > MINUTES_PER_DAY)
  )
    return undefined
  return weekdaysOf(days).map((weekday) =>
    ruleOf({ ...EVERY_DAY, weekdays: [weekday] }, false, without(soFar.week[weekday - 1]!, gaps))
  )
}

/** What stood before a rule. People leave it out, or start a new line. */
type Joint = ";" | "," | ""

interface Reading {
  readonly rules: Array<Rule>
  holidaysAt: number
  /** Where a rule has days and no times, which means the whole day; or -1. */
  bareAt: number
  hasTimes: boolean
}

const scanRule = (cursor: Cursor, reading: Reading, joint: Joint): void => {
  const { rules } = reading
  const at = nextAt(cursor)
  takeMatch(cursor, OPEN)
  let days = scanDays(cursor)
  if (days && !isAtEndOfRule(cursor)) take(cursor, ":,-")
  takeMatch(cursor, OPEN)

  let openings: ReadonlyArray<Opening> = []
  if (days && isAtEndOfRule(cursor)) {
    reading.bareAt = cursor.at
    openings = ALL_DAY
  } else if (!takeMatch(cursor, OFF)) {
    const timesAt = nextAt(cursor)
    if (days && areDaysNext(cursor)) fail(cursor, timesAt, 'times or "off" (dates come before weekdays)')
    if (isForeignWordNext(cursor))
      fail(cursor, timesAt, 'a day, a time or "off" (other languages need the option locale)')
    openings = scanOpenings(cursor)
    reading.hasTimes = true
    takeMatch(cursor, OPEN)
    // "9:00-18:00 Mo-Fr"
    const ahead = { ...cursor }
    if (!days && scanDays(ahead) && isAtEndOfRule(ahead)) days = scanDays(cursor)
  }
  if (cursor.error) return
  if (days && days.holidaysAt >= 0) reading.holidaysAt = days.holidaysAt

  if (openings.length > 0 && takeMatch(cursor, OFF)) {
    const closed = closing(rules, days ?? EVERY_DAY, openings)
    if (!closed) fail(cursor, at, 'the times that stay open ("off" needs a plain week)')
    return void rules.push(...(closed ?? []))
  }
  // To the letter, such a rule takes the place of all before it. People mean more times for the days before.
  if (!days && rules.length > 0) fail(cursor, at, "the days of these times (this is ambiguous)")
  const named = days ?? EVERY_DAY
  const overlaps = (rule: Rule): boolean => weekdaysOf(rule).some((weekday) => weekdaysOf(named).includes(weekday))
  if (joint === "" && openings.length > 0 && rules.some(overlaps))
    fail(cursor, at, '";" to replace the earlier times, or "," to add to them,')
  rules.push(ruleOf(named, joint === ",", openings))
}

const REST = /[ ;,.]*$/y

export const readHours = (
  input: string,
  options: ParseOptions
): OpeningHours | TimeParseError | TimeZoneError | InvalidTimeError => {
  const cursor = badPlace(options) ?? cursorOn(input, { locale: options.locale })
  if (isError(cursor)) return cursor
  const reading: Reading = { rules: [], holidaysAt: -1, bareAt: -1, hasTimes: false }
  for (let joint: Joint = ";"; ;) {
    scanRule(cursor, reading, joint)
    if (cursor.error || matchesAt(cursor, cursor.at, REST)) break
    joint = take(cursor, ";") ? ";" : takeComma(cursor) ? "," : ""
    if (joint === "" && !areDaysNext(cursor)) fail(cursor, nextAt(cursor), '";", "," or the end')
  }
  // "10:00-18:00; Mo-Fr" is open around the clock to the letter, and never by intent.
  if (reading.bareAt >= 0 && reading.hasTimes) fail(cursor, reading.bareAt, 'times or "off" for these days')
  if (cursor.error) return explained(cursor, cursor.error)
  if (reading.holidaysAt >= 0 && options.holidays === undefined) {
    return errorAt(cursor.typed, reading.holidaysAt, 'the option holidays, an array of dates, for "PH"')
  }
  return withoutUnusedNights(withNightsRejoined(options, reading.rules))
}
