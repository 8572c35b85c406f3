/** One entry of schema.org's `openingHoursSpecification`, or one text of its `openingHours`. */
import { TimeDecodeError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { quote } from "../../base/quote.js"
import { errorAt } from "../../base/typedText.js"
import { DAY_NAMES, newYearOf, parseDate, formatDate } from "../../calendar/dates.js"
import { LAST_YEAR_OF_ZONE_DATA } from "../../calendar/offsets.js"
import type { Zone } from "../../calendar/zones.js"
import { ambiguitiesOf, explain } from "../../text/ambiguity.js"
import { formatMinutes, MINUTES_PER_DAY } from "../../text/minutes.js"
import { nanosOfDay } from "../../values/timeOfDay/record.js"
import { parseIso } from "../../values/timeOfDay/text.js"
import { NANOS_PER_MINUTE, SECONDS_PER_DAY } from "../../values/units.js"
import { FULL_DATE, isFullDate } from "../model/construct.js"
import { findAmbiguousDays, findRulesWithoutDays } from "../parse/ambiguities/days.js"
import { findHalves } from "../parse/ambiguities/times.js"
import { pairLines } from "../parse/parse.js"
import { scanLines } from "../parse/scan.js"
import { closesSomeTimes, openingsOf } from "../parse/tokens.js"
import { validateRules } from "../parse/validate.js"
import { splitHolidays } from "../rules/daySets.js"
import {
  ALL_DAY,
  EVERY_DAY,
  FIRST_YEAR,
  type Interval,
  isSame,
  isWeekly,
  LAST_YEAR,
  type Opening,
  overlap,
  WEEK,
  weekdaysOf
} from "../model/record.js"
import { hoursCursorOn } from "../parse/cursor.js"
import { type Fields, isNearMiss, isRecord } from "./keys.js"

/** The number of "PublicHolidays" among the weekdays. */
export const HOLIDAYS = 0
export const FIRST_DATE = `${FIRST_YEAR}-01-01`
export const LAST_DATE = `${LAST_YEAR}-12-31`

/** The openings of one day of the week, or of holidays, within some dates or always. */
export interface Cell {
  readonly dates: ReadonlyArray<Interval<string>>
  readonly day: number
  readonly openings: ReadonlyArray<Opening>
  /** Whether the day is closed whatever other cells add. Otherwise a cell with no openings only clears those before it. */
  readonly isClosure: boolean
}

export const decodeError = (path: string, value: unknown, expected: string): TimeDecodeError =>
  new TimeDecodeError({
    format: "openingHoursSpecification",
    reason: `${path} is ${quote(value)}, expected ${expected}`
  })

const VOCABULARY = /^(?:(?:https?:\/\/)?(?:www\.)?(?:schema\.org\/|purl\.org\/goodrelations\/v1#)|schema:|gr:)/

/** A name without the address of its vocabulary, in lower case. */
const termOf = (name: string): string => name.trim().toLowerCase().replace(VOCABULARY, "")

const KEYS = ["dayOfWeek", "opens", "closes", "validFrom", "validThrough", "openingHours"] as const
const LIKE_A_KEY =
  /^(?:is|special)?(?:open|clos)|^(?:week)?day|^valid|^(?:start|end|from|to|until|)(?:date|time|hour|)s?$/

export type Entry = { -readonly [Key in (typeof KEYS)[number]]?: unknown }

/** The fields that we know, under their right names. */
export const entryOf = (path: string, given: Fields): Entry | TimeDecodeError => {
  const entry: Entry = {}
  for (const [name, value] of Object.entries(given)) {
    const key = KEYS.find((one) => one === name) ?? KEYS.find((one) => one.toLowerCase() === termOf(name))
    if (key ? key in entry : name[0] !== "@" && isNearMiss(termOf(name), KEYS, LIKE_A_KEY))
      return decodeError(`${path}.key`, name, `one of ${KEYS.join(", ")}, each once`)
    if (key && value !== undefined && value !== null) entry[key] = value
  }
  return entry
}

const dayNamed = (name: string): number | undefined =>
  name === "publicholidays" ? HOLIDAYS : WEEK.find((day) => name.length > 1 && DAY_NAMES[day - 1]!.startsWith(name))

/** A day may be a name, its address, or an object with that as its `@id`. A text may list several. */
const daysOf = (path: string, given: unknown): Set<number> | TimeDecodeError => {
  const days = new Set<number>()
  for (const item of Array.isArray(given) && given.length > 0 ? given : [given]) {
    const text: unknown = isRecord(item) ? item["@id"] : item
    for (const name of typeof text === "string" ? text.trim().split(/[\s,]+/) : [""]) {
      const day = dayNamed(termOf(name))
      if (day === undefined)
        return decodeError(`${path}.dayOfWeek`, item, 'a day such as "Monday", or "PublicHolidays"')
      days.add(day)
    }
  }
  return days
}

const WITH_OFFSET = /^(.*?\d)(?:(z)|([+-])(\d\d):?(\d\d)?)?$/i

/** The minutes of a time, which may be broken, and its offset in seconds if it has one. */
const clockOf = (text: string): { readonly minutes: number; readonly offset: number | undefined } => {
  const [, clock = "", utc, sign, hours, minutes = 0] = (text.length < 40 && WITH_OFFSET.exec(text)) || []
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60) : utc ? 0 : undefined
  if (/^(?:23:59:59|24:00(?::00)?)$/.test(clock)) return { minutes: MINUTES_PER_DAY, offset }
  const time = parseIso(clock.replace(/^(?=\d:)/, "0"))
  return { minutes: isError(time) ? NaN : nanosOfDay(time) / NANOS_PER_MINUTE, offset }
}

/** Whether a zone has an offset in the winter or the summer of a year. */
const hasOffset = (zone: Zone, year: number, offset: number): boolean =>
  [15, 195].some((day) => zone.offsetAt((newYearOf(year) + day) * SECONDS_PER_DAY) === offset)

const minutesOf = (path: string, text: unknown, zone: Zone, year: number): number | TimeDecodeError => {
  const { minutes, offset } = clockOf(typeof text === "string" ? text.trim() : "")
  if (!Number.isInteger(minutes)) return decodeError(path, text, "a local time in whole minutes, such as 09:00")
  if (offset === undefined || hasOffset(zone, year, offset)) return minutes
  return decodeError(path, text, "a local time without an offset, or with one that the zone has")
}

const saysClosed = (value: unknown): boolean => typeof value === "string" && termOf(value) === "closed"

const openingsOfEntry = (path: string, entry: Entry, zone: Zone): ReadonlyArray<Opening> | TimeDecodeError => {
  const { opens, closes } = entry
  if ((opens === undefined || saysClosed(opens)) && (!closes || saysClosed(closes))) return []
  const year = (typeof entry.validFrom === "string" && parseInt(entry.validFrom.slice(0, 4))) || LAST_YEAR_OF_ZONE_DATA
  const start = minutesOf(`${path}.opens`, opens, zone, year)
  if (isError(start)) return start
  if (start === MINUTES_PER_DAY) return decodeError(`${path}.opens`, opens, "a time before the end of the day")
  const end = minutesOf(`${path}.closes`, closes, zone, year)
  if (isError(end)) return end
  if (end > 0 && end <= start && start < 13 * 60 && /^[1-9]:/.test((closes as string).trim()))
    return decodeError(
      `${path}.closes`,
      closes,
      `two digits for the hour (it could mean ${formatMinutes(end + 720)}, or ${formatMinutes(end)})`
    )
  if (start === 0 && (end === 0 || end === MINUTES_PER_DAY - 1)) return end === 0 ? [] : ALL_DAY
  return [{ start, end: end > start ? end : end + MINUTES_PER_DAY }]
}

const isAtEdgeOfDay = (minutes: number): boolean => minutes === 0 || minutes >= MINUTES_PER_DAY - 1

/**
 * The first or the last date of an entry, from a date or a date-time. A time at the edge of a day is a boundary between
 * two dates. A time within the day must pass `fits`, since entries hold for whole days.
 */
const dateOf = (
  given: unknown,
  side: "first" | "last",
  zone: Zone,
  fits: (minutes: number) => boolean
): string | undefined => {
  const date = typeof given === "string" ? given.slice(0, 10) : undefined
  if (!isFullDate(date)) return undefined
  const rest = (given as string).slice(10)
  if (rest === "") return date
  const { minutes, offset } = clockOf(/^[T ]/.test(rest) ? rest.slice(1) : "")
  if (Number.isNaN(minutes)) return undefined
  const written = parseDate(date)! * SECONDS_PER_DAY + Math.floor(minutes * 60)
  // Programs write a date as midnight in UTC, wherever they are.
  if (minutes === 0 && offset === 0 && zone.offsetAt(written) !== 0) return date
  const local =
    offset === undefined || isAtEdgeOfDay(minutes) ? written : written - offset + zone.offsetAt(written - offset)
  const day = Math.floor(local / SECONDS_PER_DAY)
  const minute = local / 60 - day * MINUTES_PER_DAY
  if (!isAtEdgeOfDay(minute)) return fits(minute) ? [formatDate(day)].find(isFullDate) : undefined
  const dayAfterEdge = minute === 0 ? day : day + 1
  return [formatDate(side === "first" ? dayAfterEdge : dayAfterEdge - 1)].find(isFullDate)
}

const WHOLE_DAYS = `${FULL_DATE} (with a time, one that does not cut the day's hours)`

export const cellsOfEntry = (path: string, entry: Entry, zone: Zone): Array<Cell> | TimeDecodeError => {
  const { dayOfWeek = DAY_NAMES, validFrom = FIRST_DATE, validThrough = LAST_DATE } = entry
  const openings = openingsOfEntry(path, entry, zone)
  if (isError(openings)) return openings
  const from = dateOf(validFrom, "first", zone, (minute) => openings.some(({ start }) => minute <= start))
  if (!from) return decodeError(`${path}.validFrom`, validFrom, WHOLE_DAYS)
  // The same midnight at both ends stands for its date.
  const isOneDate = validThrough === validFrom && /[T ]00:00/.test(validFrom as string)
  const to = isOneDate
    ? from
    : dateOf(validThrough, "last", zone, (minute) => openings.some(({ end }) => minute >= end))
  if (!to || to < from)
    return decodeError(`${path}.validThrough`, validThrough, `${WHOLE_DAYS}, and not before validFrom`)
  const days = daysOf(path, dayOfWeek)
  if (isError(days)) return days
  const dates = from === FIRST_DATE && to === LAST_DATE ? [] : [{ from, to }]
  return [...days].map((day) => ({ dates, day, openings, isClosure: openings.length === 0 && day !== HOLIDAYS }))
}

/** In `openingHours`, 23:59 is midnight, and 00:00-00:00 is closed. */
const byConvention = (text: string, ranges: ReadonlyArray<Opening & { readonly at: number }>): Array<Opening> =>
  ranges
    .filter(({ at }) => !/^0?0:00 *- *0?0:00/.test(text.slice(at, at + 20)))
    .map(({ start, end }) => ({ start, end: end === MINUTES_PER_DAY - 1 ? MINUTES_PER_DAY : end }))

/**
 * `isAlone` is for a text with no other beside it. Only there do days without times mean the whole day.
 * `followsDays` is for one after a text that is for some of the days.
 */
export const cellsOfText = (
  path: string,
  text: string,
  isAlone: boolean,
  followsDays: boolean
): Array<Cell> | TimeDecodeError => {
  const cursor = hoursCursorOn(text, undefined)
  if (isError(cursor)) return decodeError(path, text, cursor.expected)
  const written = pairLines(cursor, scanLines(cursor), false)
  if (isError(written)) return decodeError(path, text, `${written.expected} at position ${written.position}`)
  const errorAtPosition = (at: number, expected: string): TimeDecodeError =>
    decodeError(path, text, `${expected} at position ${errorAt(cursor.typed, at, expected).position}`)
  const invalidRule = validateRules({ ...written, isExactOsm: true })
  if (invalidRule) return errorAtPosition(invalidRule[0], invalidRule[1])
  // Here all rules add, so only the times and the days of each can be ambiguous.
  const finders = [findHalves, findAmbiguousDays, findRulesWithoutDays].slice(written.isExactOsm ? 2 : 0)
  const [ambiguity] = ambiguitiesOf((decide) => finders.forEach((find) => find(written, decide)), false)
  if (ambiguity) return errorAtPosition(ambiguity.at, explain(ambiguity))
  const [firstRule] = written.rules
  if (followsDays && !firstRule!.days)
    return errorAtPosition(firstRule!.at, "the days of these times, which are ambiguous after another text,")

  const cells: Array<Cell> = []
  for (const rule of written.rules) {
    const { days = EVERY_DAY, ranges, word } = rule
    const isPlain = splitHolidays(days).every(
      (part) => isWeekly(part) || isSame({ ...part, holidays: "ignored" }, EVERY_DAY)
    )
    if (!isPlain || closesSomeTimes(rule)) return errorAtPosition(rule.at, "weekdays and their open times")
    if (ranges.length === 0 && word !== "closed" && !(isAlone && written.isExactOsm))
      return errorAtPosition(rule.end, "times for these days")
    const openings = ranges.length > 0 ? byConvention(cursor.text, ranges) : openingsOf(rule)
    for (const day of splitHolidays(days).flatMap((part) => (isWeekly(part) ? weekdaysOf(part) : [HOLIDAYS]))) {
      const isRival = (cell: Cell): boolean =>
        cell.day === day && overlap(cell.openings, openings) && !isSame(cell.openings, openings)
      if (cells.some(isRival))
        return errorAtPosition(rule.at, "times that do not overlap the day's others (here they add up)")
      cells.push({ dates: [], day, openings, isClosure: openings.length === 0 })
    }
  }
  const isNeverOpen =
    isAlone && cells.every(({ isClosure }) => isClosure) && written.rules.some(({ ranges }) => ranges.length > 0)
  return isNeverOpen ? errorAtPosition(0, '"00:00-23:59" or "off" (00:00-00:00 could mean all day, or closed)') : cells
}
