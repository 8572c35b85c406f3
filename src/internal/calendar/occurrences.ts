/** When a time of day occurs: pure functions of a date and a zone. */
import { type InvalidTimeError, TimeZoneError } from "../base/errors.js"
import { invalid, isError } from "../base/outcome.js"
import {
  afterSecondIfInRange,
  epochSecondOf,
  type Instant,
  INSTANT_RANGE,
  microsOfSecond
} from "../values/instant/record.js"
import type { IsoLiteral } from "../values/timeOfDay/literal.js"
import { isTimeOfDay, nanosOfSecond, secondsOfDay, type TimeOfDay } from "../values/timeOfDay/record.js"
import { formatIso, parseIso } from "../values/timeOfDay/text.js"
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
  /** Monday is 1 and Sunday 7. Without a list, it is every day. */
  readonly weekdays: ReadonlyArray<number> | undefined
}

const weekdayNumber = (day: Weekday): number | undefined => {
  if (typeof day === "string") return DAY_NAMES.includes(day) ? DAY_NAMES.indexOf(day) + 1 : undefined
  return day === 0 ? 7 : Number.isInteger(day) && day >= 1 && day <= 7 ? day : undefined
}

export const DISAMBIGUATIONS = "compatible, earlier, later or reject"

export const isDisambiguation = (name: string): boolean => ["compatible", "earlier", "later", "reject"].includes(name)

export const areWeekdays = (days: ReadonlyArray<Weekday>): boolean =>
  Array.isArray(days) && days.length > 0 && days.every((day) => weekdayNumber(day) !== undefined)

/** A `TimeOfDay`, or its text, which the compiler checks. */
export type TimeInput<Text extends string> = TimeOfDay | IsoLiteral<Text>

/** One time or several. The bare `Text` lets the compiler infer a union of literals. */
export type TimesInput<Text extends string> =
  | TimeInput<Text>
  | (ReadonlyArray<TimeOfDay | Text> & NoInfer<ReadonlyArray<TimeInput<Text>>>)

export const toTimeOfDay = (input: TimeOfDay | string): TimeOfDay | InvalidTimeError => {
  const time = typeof input === "string" ? parseIso(input) : input
  return isTimeOfDay(time) ? time : invalid("time", input, 'a TimeOfDay, or text such as "02:30"')
}

export const planOf = (
  inputs: ReadonlyArray<TimeOfDay | string>,
  disambiguation: Disambiguation = "compatible",
  weekdays?: ReadonlyArray<Weekday>
): Plan | InvalidTimeError => {
  if (inputs.length === 0) return invalid("times", inputs, "at least one TimeOfDay")
  const times: Array<TimeOfDay> = []
  for (const input of inputs) {
    const time = toTimeOfDay(input)
    if (isError(time)) return time
    times.push(time)
  }
  if (!isDisambiguation(disambiguation)) {
    return invalid("disambiguation", disambiguation, DISAMBIGUATIONS)
  }
  if (weekdays === undefined) return { times, disambiguation, weekdays: undefined }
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

/** The nearest of the plan's weekdays from an epoch day on, or with a `direction` of -1 back from it. */
export const firstWeekdayFrom = (epochDay: number, { weekdays }: Plan, direction: 1 | -1 = 1): number => {
  while (weekdays && !weekdays.includes(weekdayOf(epochDay))) epochDay += direction
  return epochDay
}

/** The first of the plan's days on which a time occurs after an instant. */
export const firstDayAfter = (instant: Instant, time: TimeOfDay, plan: Plan, zone: Zone): number => {
  const [second, micros] = [epochSecondOf(instant), microsOfSecond(instant)]
  const isAfter = (day: number): boolean =>
    (chosenSecond(place(day * SECONDS_PER_DAY + secondsOfDay(time), zone), plan.disambiguation) - second ||
      Math.floor(nanosOfSecond(time) / 1e3) - micros) > 0
  // A DST transition can move yesterday's occurrence into today.
  let day = firstWeekdayFrom(localDayAt(second, zone) - 1, plan)
  while (!isAfter(day)) day = firstWeekdayFrom(day + 1, plan)
  return day
}

/** The occurrence of a plan's one time that is nearest after an instant (`direction` 1), or at or before it (-1). */
export const nearestOccurrence = (
  from: Instant,
  direction: 1 | -1,
  plan: Plan,
  zone: Zone
): Instant | TimeZoneError | InvalidTimeError => {
  const time = plan.times[0]!
  const next = firstDayAfter(from, time, plan, zone)
  const found = occurrenceOn(
    time,
    direction > 0 ? next : firstWeekdayFrom(next - 1, plan, -1),
    zone,
    plan.disambiguation
  )
  return found ? (found.rejection ?? found.instant) : noOccurrenceAt(from)
}
