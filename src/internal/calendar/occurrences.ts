/** When a time of day occurs: pure functions of a date and a zone. */
import { type InvalidTimeError, TimeZoneError } from "../base/errors.js"
import { invalid } from "../base/outcome.js"
import {
  afterSecondIfInRange,
  compareInstants,
  epochSecondOf,
  type Instant,
  INSTANT_RANGE,
  isBefore
} from "../values/instant/record.js"
import { isTimeOfDay, nanosOfSecond, secondsOfDay, type TimeOfDay } from "../values/timeOfDay/record.js"
import { formatIso } from "../values/timeOfDay/text.js"
import { MILLIS_PER_DAY, SECONDS_PER_DAY } from "../values/units.js"
import { DAY_NAMES, type DayName, weekdayOf } from "./dates.js"
import { formatAnyInstant } from "./instants.js"
import { localDayAt, type Zone } from "./zones.js"

export type Disambiguation = "compatible" | "earlier" | "later" | "reject"

/**
 * A day of the week, by name or by number. Monday is 1; Sunday is 7, as in Temporal, or 0, as in `Date` and cron.
 *
 * @category models
 * @example
 * const weekend: ReadonlyArray<Daily.Weekday> = ["saturday", 7]
 * const text = yield* Effect.flatMap(Daily.next(TimeOfDay.noon, { weekdays: weekend }), TimeCodec.rfc3339.encode)
 * text // => "2026-07-04T10:00:00Z"
 */
export type Weekday = DayName | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7

/** Times of day and the rules for placing them, checked. */
export interface Plan {
  readonly times: ReadonlyArray<TimeOfDay>
  readonly disambiguation: Disambiguation
  /** Monday is 1 and Sunday 7. */
  readonly weekdays: ReadonlyArray<number>
}

const weekdayNumber = (day: Weekday): number | undefined => {
  if (typeof day === "string") return DAY_NAMES.includes(day) ? DAY_NAMES.indexOf(day) + 1 : undefined
  return day === 0 ? 7 : Number.isInteger(day) && day >= 1 && day <= 7 ? day : undefined
}

export const DISAMBIGUATIONS = "compatible, earlier, later or reject"

export const isDisambiguation = (name: string): boolean => ["compatible", "earlier", "later", "reject"].includes(name)

export const areWeekdays = (days: ReadonlyArray<Weekday>): boolean =>
  Array.isArray(days) && days.length > 0 && days.every((day) => weekdayNumber(day) !== undefined)

export const planOf = (
  times: ReadonlyArray<TimeOfDay>,
  disambiguation: Disambiguation = "compatible",
  weekdays: ReadonlyArray<Weekday> = DAY_NAMES
): Plan | InvalidTimeError => {
  if (times.length === 0) return invalid("times", times, "at least one TimeOfDay")
  for (const time of times) if (!isTimeOfDay(time)) return invalid("time", time, "a TimeOfDay")
  if (!isDisambiguation(disambiguation)) {
    return invalid("disambiguation", disambiguation, DISAMBIGUATIONS)
  }
  if (!Array.isArray(weekdays) || weekdays.length === 0)
    return invalid("weekdays", weekdays, "an array of at least one day")
  for (const day of weekdays)
    if (weekdayNumber(day) === undefined) return invalid("weekdays", day, 'a name such as "monday", or 0 to 7')
  return { times, disambiguation, weekdays: weekdays.map((day) => weekdayNumber(day)!) }
}

/** The epoch seconds that a second on the local clock can mean. The two differ where the zone skips or repeats it. */
interface Placement {
  readonly first: number
  readonly last: number
  readonly problem: "skipped" | "repeated" | undefined
}

export const place = (local: number, zone: Zone): Placement => {
  // No offset reaches a day, so these two lie on either side of any change that matters.
  const before = zone.offsetAt(local - SECONDS_PER_DAY)
  const after = zone.offsetAt(local + SECONDS_PER_DAY)
  const fitsBefore = before === after || zone.offsetAt(local - before) === before
  const fitsAfter = before !== after && zone.offsetAt(local - after) === after
  if (fitsBefore !== fitsAfter) {
    const second = local - (fitsBefore ? before : after)
    return { first: second, last: second, problem: undefined }
  }
  const problem = fitsBefore ? "repeated" : "skipped"
  return { first: local - Math.max(before, after), last: local - Math.min(before, after), problem }
}

/** With "reject" it is the later one, for the caller to refuse. */
export const chosenSecond = ({ first, last, problem }: Placement, disambiguation: Disambiguation): number =>
  disambiguation === "earlier" || (disambiguation === "compatible" && problem === "repeated") ? first : last

/** An instant, which may be one that the caller asked to have rejected. */
export interface Occurrence {
  readonly instant: Instant
  readonly rejection: TimeZoneError | undefined
}

/** Nothing, beyond the range of instants. */
export const occurrenceOn = (
  time: TimeOfDay,
  epochDay: number,
  zone: Zone,
  disambiguation: Disambiguation
): Occurrence | undefined => {
  const placement = place(epochDay * SECONDS_PER_DAY + secondsOfDay(time), zone)
  const instant = afterSecondIfInRange(chosenSecond(placement, disambiguation), Math.floor(nanosOfSecond(time) / 1e3))
  if (!instant || !placement.problem || disambiguation !== "reject") return instant && { instant, rejection: undefined }
  const localTime = `${new Date(epochDay * MILLIS_PER_DAY).toISOString().split("T")[0]}T${formatIso(time)}`
  return { instant, rejection: new TimeZoneError({ zone: zone.name, reason: placement.problem, localTime }) }
}

export const onDay = (
  time: TimeOfDay,
  epochDay: number,
  zone: Zone,
  disambiguation: Disambiguation
): Instant | TimeZoneError | InvalidTimeError => {
  const found = occurrenceOn(time, epochDay, zone, disambiguation)
  return found ? (found.rejection ?? found.instant) : invalid("time", formatIso(time), `one that is ${INSTANT_RANGE}`)
}

export const noOccurrenceAt = (instant: Instant): InvalidTimeError =>
  invalid("now", formatAnyInstant(instant), `one with an occurrence that is ${INSTANT_RANGE}`)

/** A week, and the day on either side that a DST transition can move an occurrence from. */
const DAYS_TO_SEARCH = 8

/** The nearest occurrence after an instant (`direction` 1), or at or before it (-1). */
const nearest = (
  from: Instant,
  direction: 1 | -1,
  plan: Plan,
  zone: Zone
): Instant | TimeZoneError | InvalidTimeError => {
  const today = localDayAt(epochSecondOf(from), zone)
  let best: Occurrence | undefined
  let lastStep = DAYS_TO_SEARCH
  for (let step = -1; step <= lastStep; step++) {
    const day = today + step * direction
    if (!plan.weekdays.includes(weekdayOf(day))) continue
    for (const time of plan.times) {
      const found = occurrenceOn(time, day, zone, plan.disambiguation)
      if (!found || isBefore(from, found.instant) !== direction > 0) continue
      if (best && compareInstants(found.instant, best.instant) * direction >= 0) continue
      best = found
      // A change at midnight can put one of the next day's times before this one.
      lastStep = Math.min(lastStep, step + 1)
    }
  }
  return best ? (best.rejection ?? best.instant) : noOccurrenceAt(from)
}

export const firstAfter = (after: Instant, plan: Plan, zone: Zone): Instant | TimeZoneError | InvalidTimeError =>
  nearest(after, 1, plan, zone)

export const lastUpTo = (instant: Instant, plan: Plan, zone: Zone): Instant | TimeZoneError | InvalidTimeError =>
  nearest(instant, -1, plan, zone)
