/** When a time of day occurs: pure functions of a date and a zone. */
import { type InvalidTimeError, TimeZoneError } from "../base/errors.js"
import { afterSecond, type Instant } from "../values/timeValue/instant.js"
import { invalid } from "../base/outcome.js"
import { isTimeOfDay, nanosOfSecond, secondsOfDay, type TimeOfDay } from "../values/timeOfDay/record.js"
import { formatIso } from "../values/timeOfDay/text.js"
import * as TimeValue from "../../TimeValue.js"
import { floorSeconds, VALUE_RANGE } from "../values/timeValue/record.js"
import { MILLIS_PER_DAY, SECONDS_PER_DAY } from "../values/units.js"
import { DAY_NAMES, type DayName, weekdayOf } from "./dates.js"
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

/** What a local time can mean. The two instants differ where the zone skips or repeats it. */
interface Placement {
  readonly earlier: Instant
  readonly later: Instant
  readonly problem: "skipped" | "repeated" | undefined
}

const place = (time: TimeOfDay, epochDay: number, zone: Zone): Placement => {
  const local = epochDay * SECONDS_PER_DAY + secondsOfDay(time)
  // No offset reaches a day, so these two lie on either side of any change that matters.
  const around = [...new Set([zone.offsetAt(local - SECONDS_PER_DAY), zone.offsetAt(local + SECONDS_PER_DAY)])]
  const fitting = around.filter((offset) => zone.offsetAt(local - offset) === offset)
  const offsets = fitting.length === 1 ? fitting : around
  const at = (offset: number): Instant =>
    TimeValue.min(afterSecond(local - offset, Math.floor(nanosOfSecond(time) / 1e3)), TimeValue.maxValue)
  return {
    earlier: at(Math.max(...offsets)),
    later: at(Math.min(...offsets)),
    problem: fitting.length === 1 ? undefined : fitting.length === 0 ? "skipped" : "repeated"
  }
}

/** An instant, which may be one that the caller asked to have rejected. */
interface Occurrence {
  readonly instant: Instant
  readonly rejection: TimeZoneError | undefined
}

const occurrence = (time: TimeOfDay, epochDay: number, zone: Zone, disambiguation: Disambiguation): Occurrence => {
  const { earlier, later, problem } = place(time, epochDay, zone)
  if (problem && disambiguation === "reject") {
    const date = new Date(epochDay * MILLIS_PER_DAY).toISOString().split("T")[0]
    return {
      instant: later,
      rejection: new TimeZoneError({ zone: zone.name, reason: problem, localTime: `${date}T${formatIso(time)}` })
    }
  }
  const isEarlier = disambiguation === "earlier" || (disambiguation === "compatible" && problem === "repeated")
  return { instant: isEarlier ? earlier : later, rejection: undefined }
}

export const onDay = (
  time: TimeOfDay,
  epochDay: number,
  zone: Zone,
  disambiguation: Disambiguation
): Instant | TimeZoneError => {
  const { instant, rejection } = occurrence(time, epochDay, zone, disambiguation)
  return rejection ?? instant
}

/** A week, and the day on either side that a DST transition can move an occurrence from. */
const DAYS_TO_SEARCH = 8

/** The nearest occurrence after an instant (`direction` 1), or at or before it (-1). */
const nearest = (
  from: Instant,
  direction: 1 | -1,
  plan: Plan,
  zone: Zone
): Instant | TimeZoneError | InvalidTimeError => {
  const today = localDayAt(floorSeconds(from), zone)
  let best: Occurrence | undefined
  let lastStep = DAYS_TO_SEARCH
  for (let step = -1; step <= lastStep; step++) {
    const day = today + step * direction
    if (!plan.weekdays.includes(weekdayOf(day))) continue
    for (const time of plan.times) {
      const found = occurrence(time, day, zone, plan.disambiguation)
      if (TimeValue.isGreaterThan(found.instant, from) !== direction > 0) continue
      if (best && TimeValue.Order(found.instant, best.instant) !== -direction) continue
      best = found
      // A change at midnight can put one of the next day's times before this one.
      lastStep = Math.min(lastStep, step + 1)
    }
  }
  return best ? (best.rejection ?? best.instant) : invalid("now", from.seconds, VALUE_RANGE)
}

export const firstAfter = (after: Instant, plan: Plan, zone: Zone): Instant | TimeZoneError | InvalidTimeError =>
  nearest(after, 1, plan, zone)

export const lastUpTo = (instant: Instant, plan: Plan, zone: Zone): Instant | TimeZoneError | InvalidTimeError =>
  nearest(instant, -1, plan, zone)
