/** The `periods` of Google Places' regular opening hours. */
import { type InvalidTimeError, TimeDecodeError, type TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { quote } from "../../base/quote.js"
import { badPlace, hoursOf } from "../build.js"
import { ALL_DAY, EVERY_DAY, joined, MINUTES_PER_DAY, type OpeningHours, type Rule } from "../record.js"

interface Point {
  /** Sunday is 0. */
  readonly day: number
  readonly hour: number
  readonly minute: number
}

/**
 * One of the `periods` of Google Places. A place that is always open has a single one, without `close`.
 *
 * @example
 * const always: Array<OpeningHours.GooglePeriod> = yield* OpeningHours.toGooglePlaces(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }))
 * always // => [{ open: { day: 0, hour: 0, minute: 0 } }]
 */
export interface GooglePeriod {
  readonly open: Point
  readonly close?: Point
}

const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY

const bad = (path: string, value: unknown, expected: string): TimeDecodeError =>
  new TimeDecodeError({ format: "Google Places periods", reason: `${path} is ${quote(value)}, expected ${expected}` })

/** The minutes from the start of Sunday. The older API has `time: "0930"`, and protobuf's JSON leaves out a zero. */
const minuteOfWeek = (path: string, given: unknown): number | TimeDecodeError => {
  if (Object(given) !== given) return bad(path, given, "{ day, hour, minute }")
  const point = given as Readonly<Record<string, unknown>>
  if (point.date || point.truncated)
    return bad(`${path}.date`, point.date, "none: use the regular hours, as the current ones hold for one week only")
  const { time } = point
  if (time !== undefined && !(typeof time === "string" && /^\d{4}$/.test(time)))
    return bad(`${path}.time`, time, "HHMM")
  const fields = [
    ["day", point.day, 6, MINUTES_PER_DAY],
    ["hour", time ? Number(time.slice(0, 2)) : (point.hour ?? point.hours), 23, 60],
    ["minute", time ? Number(time.slice(2)) : (point.minute ?? point.minutes), 59, 1]
  ] as const
  let total = 0
  for (const [name, given, max, minutes] of fields) {
    const value = (given ?? 0) as number
    if (!Number.isInteger(value) || value < 0 || value > max)
      return bad(`${path}.${name}`, value, `an integer from 0 to ${max}`)
    total += value * minutes
  }
  return total
}

/** A period of over a day goes on in each day that it covers. */
const rulesOf = (start: number, end: number): Array<Rule> => {
  const day = Math.floor(start / MINUTES_PER_DAY)
  const midnight = day * MINUTES_PER_DAY
  const until = end - start <= MINUTES_PER_DAY ? end : midnight + MINUTES_PER_DAY
  const rule = {
    ...EVERY_DAY,
    weekdays: [day % 7 || 7],
    adds: true,
    openings: [{ start: start - midnight, end: until - midnight }]
  }
  return until < end ? [rule, ...rulesOf(until, end)] : [rule]
}

export const readGooglePeriods = (
  periods: unknown,
  options: { readonly zone: string }
): OpeningHours | TimeDecodeError | TimeZoneError | InvalidTimeError => {
  const place = { zone: options?.zone }
  const problem = badPlace(place)
  if (problem) return problem
  if (!Array.isArray(periods)) return bad("periods", periods, "an array (without one, the hours are not known)")
  const rules: Array<Rule> = []
  for (const [index, period] of periods.entries()) {
    const start = minuteOfWeek(`[${index}].open`, period?.open)
    if (isError(start)) return start
    if (!period.close && start === 0 && periods.length === 1)
      return hoursOf(place, [{ ...EVERY_DAY, adds: false, openings: ALL_DAY }])
    const end = minuteOfWeek(`[${index}].close`, period.close)
    if (isError(end)) return end
    if (end === start) return bad(`[${index}].close`, period.close, "another time than open")
    rules.push(...rulesOf(start, end > start ? end : end + MINUTES_PER_WEEK))
  }
  return hoursOf(place, rules)
}

const pointAt = (minutes: number): Point => ({
  day: Math.floor(minutes / MINUTES_PER_DAY) % 7,
  hour: Math.floor(minutes / 60) % 24,
  minute: minutes % 60
})

export const writeGooglePeriods = (hours: OpeningHours): Array<GooglePeriod> | InvalidTimeError => {
  if (hours.rules.length > 0)
    return invalid("hours", hours, "a plain week, since Google's periods hold no dates or holidays")
  // With the weeks on either side, a period over the end of Saturday is whole.
  const threeWeeks = joined(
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
    .map(({ start, end }) => ({ open: pointAt(start), close: pointAt(end) }))
}
