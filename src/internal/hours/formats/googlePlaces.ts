/** The `periods` of Google Places' regular opening hours. */
import { type InvalidTimeError, TimeDecodeError, type TimeZoneError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { invalid, isError } from "../../base/outcome.js"
import { quote } from "../../base/quote.js"
import { dayOfMinute, MINUTES_PER_DAY } from "../../text/minutes.js"
import { constructHours } from "../model/construct.js"
import {
  ALL_DAY,
  EVERY_DAY,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  overlap,
  type Rule,
  shiftOpenings
} from "../model/record.js"
import { type Fields, isNearMiss, isRecord, MAX_ENTRIES, TOO_MANY } from "./keys.js"
import { isZoneName, zoneNamed } from "../../calendar/zones.js"
import { withClosuresAsRules } from "../edit/closuresAsRules.js"

interface Point {
  /** Sunday is 0. */
  readonly day: number
  readonly hour: number
  readonly minute: number
}

/**
 * One of the `periods` of Google Places. A place that is always open has a single one, without `close`.
 *
 * @category models
 * @example
 * const always: Array<OpeningHours.GooglePeriod> = yield* OpeningHours.toGooglePlaces(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }))
 * always // => [{ open: { day: 0, hour: 0, minute: 0 } }]
 */
export interface GooglePeriod {
  readonly open: Point
  readonly close?: Point
}

const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY

export const decodeError = (path: string, value: unknown, expected: string): TimeDecodeError =>
  new TimeDecodeError({ format: "Google Places periods", reason: `${path} is ${quote(value)}, expected ${expected}` })

const POINT_KEYS = ["day", "hour", "minute", "hours", "minutes", "time", "date", "truncated", "nextDate"]

/** A key that is not known is an error if it looks like one that is, or if no other is known. */
export const validateKeys = (
  path: string,
  record: Fields,
  known: ReadonlyArray<string>
): TimeDecodeError | undefined => {
  const hasKnown = known.some((key) => record[key] !== undefined)
  const key = Object.keys(record).find(
    // protobuf.js notes that an optional field is set as `_day: "day"`.
    (one) =>
      !known.includes(one) &&
      !(one[0] === "_" && known.includes(one.slice(1)) && record[one] === one.slice(1)) &&
      (!hasKnown || isNearMiss(one, known, /day|hour|^min|time$|^open|^clos|^end/))
  )
  return key === undefined ? undefined : decodeError(`${path}.key`, key, `one of ${known.slice(0, 3).join(", ")}`)
}

/** The minutes from the start of Sunday. The older API has `time: "0930"`, and protobuf's JSON leaves out a zero. */
export const minuteOfWeek = (path: string, point: unknown, lastHour: 23 | 24): number | TimeDecodeError => {
  if (!isRecord(point)) return decodeError(path, point, "{ day, hour, minute }")
  const problem = validateKeys(path, point, POINT_KEYS)
  if (problem) return problem
  const { time } = point
  if (time !== undefined && !(typeof time === "string" && /^\d{4}$/.test(time)))
    return decodeError(`${path}.time`, time, "HHMM")
  const hour = time ? Number(time.slice(0, 2)) : (point.hour ?? point.hours)
  const fields = [
    ["day", point.day, 6, MINUTES_PER_DAY],
    ["hour", hour, lastHour, 60],
    ["minute", time ? Number(time.slice(2)) : (point.minute ?? point.minutes), hour === 24 ? 0 : 59, 1]
  ] as const
  let total = 0
  for (const [name, given, max, minutes] of fields) {
    const value = (given ?? 0) as number
    if (!Number.isInteger(value) || value < 0 || value > max)
      return decodeError(`${path}.${name}`, value, `an integer from 0 to ${max}`)
    total += value * minutes
  }
  return total
}

const regularMinute = (path: string, point: unknown, lastHour: 23 | 24): number | TimeDecodeError =>
  isRecord(point) && (point.date || point.truncated)
    ? decodeError(
        `${path}.date`,
        point.date,
        "none: use the regular hours here, and updateFromGooglePlaces for the current ones"
      )
    : minuteOfWeek(path, point, lastHour)

/** A period as an opening of its day. One of over 24 hours goes on in each day that it covers. */
export const openingsByDay = (start: number, end: number): Array<readonly [day: number, opening: Opening]> => {
  const day = dayOfMinute(start)
  const midnight = day * MINUTES_PER_DAY
  const until = end - start <= MINUTES_PER_DAY ? end : midnight + MINUTES_PER_DAY
  return [[day, { start: start - midnight, end: until - midnight }], ...(until < end ? openingsByDay(until, end) : [])]
}

const rulesOf = ({ start, end }: Opening): Array<Rule> =>
  openingsByDay(start, end).map(([day, opening]) => ({
    ...EVERY_DAY,
    weekdays: [day % 7 || 7],
    adds: true,
    openings: [opening]
  }))

const closesOnItsOwnWeekday = ({ start, end }: Opening): boolean => dayOfMinute(end) - dayOfMinute(start) === 7

/**
 * A period from Sunday 04:00 to Sunday 02:00 is a week with one break. If it overlaps another period, it is more likely
 * an overnight opening with the wrong day. Two such periods always overlap, so only the first needs checking.
 */
const indexOfMistakenWeek = (periods: ReadonlyArray<Opening>): number => {
  const index = periods.findIndex(closesOnItsOwnWeekday)
  if (index < 0) return index
  const inEachWeek = [-1, 0, 1].flatMap((weeks) => shiftOpenings([periods[index]!], weeks * MINUTES_PER_WEEK))
  return overlap(inEachWeek, periods.toSpliced(index, 1)) ? index : -1
}

export const listOfPeriods = (periods: unknown): ReadonlyArray<Fields> | TimeDecodeError => {
  if (!Array.isArray(periods)) return decodeError("periods", periods, "an array (without one, the hours are not known)")
  return periods.length > MAX_ENTRIES ? decodeError("periods.length", periods.length, TOO_MANY) : periods
}

export const decodeGooglePeriods = (
  given: unknown,
  options: { readonly zone: string }
): OpeningHours | TimeDecodeError | TimeZoneError | InvalidTimeError => {
  const zone = misspeltOption(options, { zone: isZoneName }) ?? zoneNamed(options?.zone)
  if (isError(zone)) return zone
  const periods = listOfPeriods(given)
  if (isError(periods)) return periods
  const found: Array<Opening> = []
  for (const [index, period] of periods.entries()) {
    const start =
      (isRecord(period) && validateKeys(`[${index}]`, period, ["open", "close"])) ||
      regularMinute(`[${index}].open`, period?.open, 23)
    if (isError(start)) return start
    if (!period.close && start % MINUTES_PER_DAY === 0 && periods.length === 1)
      return constructHours({ zone: zone.name }, [{ ...EVERY_DAY, adds: false, openings: ALL_DAY }])
    const end = regularMinute(`[${index}].close`, period.close, 24)
    if (isError(end)) return end
    if (end === start) return decodeError(`[${index}].close`, period.close, "another time than open")
    found.push({ start, end: end > start ? end : end + MINUTES_PER_WEEK })
  }
  const mistaken = indexOfMistakenWeek(found)
  if (mistaken >= 0)
    return decodeError(
      `[${mistaken}].close`,
      periods[mistaken]!.close,
      "the next day, for a closing after midnight (this is earlier on the same day, and would overlap another period)"
    )
  return constructHours({ zone: zone.name }, found.flatMap(rulesOf))
}

const pointAt = (minutes: number): Point => ({
  day: dayOfMinute(minutes) % 7,
  hour: Math.floor(minutes / 60) % 24,
  minute: minutes % 60
})

export const encodeGooglePeriods = (hours: OpeningHours): Array<GooglePeriod> | InvalidTimeError => {
  if (withClosuresAsRules(hours).rules.length > 0)
    return invalid("hours", hours, "a plain week, since Google's periods hold no dates or holidays")
  // With the weeks on either side, a period over the end of Saturday is whole.
  const threeWeeks = mergeOpenings(
    Array.from({ length: 21 }, (_, index) => index - 7).flatMap((day) =>
      hours.week[(day + 13) % 7]!.map(({ start, end }) => ({
        start: start + day * MINUTES_PER_DAY,
        end: end + day * MINUTES_PER_DAY
      }))
    )
  )
  if (threeWeeks.some(({ start, end }) => end - start >= MINUTES_PER_WEEK)) return [{ open: pointAt(0) }]
  return threeWeeks
    .filter(({ start }) => start >= 0 && start < MINUTES_PER_WEEK)
    .flatMap(({ start, end }) => {
      // A period that closes on the weekday on which it opened looks like a mistake, so it is cut at its first midnight.
      const midnight = (dayOfMinute(start) + 1) * MINUTES_PER_DAY
      return closesOnItsOwnWeekday({ start, end })
        ? [
            { start, end: midnight },
            { start: midnight, end }
          ]
        : [{ start, end }]
    })
    .map(({ start, end }) => ({ open: pointAt(start), close: pointAt(end) }))
}
