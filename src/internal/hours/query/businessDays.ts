/** Business days. An *open day*, or business day, is a local date on which some opening starts. */
import { invalid, raise } from "../../base/outcome.js"
import { localToEpochSecond, localDayAt } from "../../calendar/zones.js"
import { afterSecondIfInRange, epochSecondOf, type Instant, microsOfSecond } from "../../values/instant/record.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { MAX_DAYS, MAX_RESULTS, throwTooMany } from "./limits.js"
import { mergeOpenings } from "../model/record.js"
import type { Timetable } from "./chunk.js"
import type { Run } from "../years/selectors.js"

/** The openings that start on an epoch day, in epoch seconds. One that a DST transition skips is not among them. */
export const secondsOpenOn = (timetable: Timetable, day: number): Array<Run> => {
  const secondOf = (minute: number): number => localToEpochSecond(day * SECONDS_PER_DAY + minute * 60, timetable.zone)
  const runs = timetable.openingsOn(day).map(({ start, end }) => ({ start: secondOf(start), end: secondOf(end) }))
  return mergeOpenings(runs.filter(({ start, end }) => start < end))
}

const hasOpenings = (timetable: Timetable, day: number): boolean => timetable.openingsOn(day).length > 0

const isOpenDay = (timetable: Timetable, day: number): boolean => {
  if (!hasOpenings(timetable, day)) return false
  const { zone } = timetable
  const isNearTransition = zone.offsetAt((day - 1) * SECONDS_PER_DAY) !== zone.offsetAt((day + 3) * SECONDS_PER_DAY)
  return !isNearTransition || secondsOpenOn(timetable, day).length > 0
}

/** After this many closed days in a row, a walk asks whether it can skip ahead. */
const DAYS_BETWEEN_SKIPS = 366

const nthDayThat = (counts: typeof isOpenDay, timetable: Timetable, from: number, n: number): number | undefined => {
  const direction = n < 0 ? -1 : 1
  let day = from
  let lastOpen = from
  for (let left = Math.abs(n), steps = 1; left > 0; steps++) {
    if (steps > MAX_DAYS) throwTooMany("n", n, "open days")
    const next =
      steps % DAYS_BETWEEN_SKIPS === 0 ? timetable.skipRepeats(lastOpen, day + direction, direction) : day + direction
    if (next === undefined) return undefined
    day = next
    if (!counts(timetable, day)) continue
    lastOpen = day
    left--
  }
  return day
}

/** For more days than this, it is worth finding out first whether they reach too far. */
const DAYS_BEFORE_ESTIMATE = 2000

/** The `n`th open day after an epoch day, or before it, if there is one. For 0 it is that day. */
const nthOpenDay = (timetable: Timetable, from: number, n: number): number | undefined => {
  // Without the zone the walk is much quicker, and it can only come out shorter.
  if (Math.abs(n) > DAYS_BEFORE_ESTIMATE) nthDayThat(hasOpenings, timetable, from, n)
  return nthDayThat(isOpenDay, timetable, from, n)
}

/** The days whose openings can hold a second. A clock that has been set back may have reached tomorrow already. */
const daysAround = (timetable: Timetable, second: number): [yesterday: number, date: number, tomorrow: number] => {
  const date = localDayAt(second, timetable.zone)
  return [date - 1, date, date + 1]
}

/** The day of the opening that holds a second, or else its date. */
const dayOf = (timetable: Timetable, second: number): number => {
  const days = daysAround(timetable, second)
  const holds = ({ start, end }: Run): boolean => start <= second && second < end
  return days.findLast((day) => secondsOpenOn(timetable, day).some(holds)) ?? days[1]
}

const closingOf = (timetable: Timetable, day: number): number => secondsOpenOn(timetable, day).at(-1)?.end ?? -Infinity

/**
 * The `n`th open day from the day of a second. Forward, a day that has ended by then does not count: at 02:30 in Friday's
 * overnight opening, Saturday's 00:00-02:00 is over.
 */
const nthOpenDayFrom = (timetable: Timetable, second: number, firstDay: number, n: number): number | undefined =>
  nthOpenDay(timetable, n > 0 && closingOf(timetable, firstDay + 1) <= second ? firstDay + 1 : firstDay, n)

const assertDayCount = (n: number): void => {
  if (!Number.isInteger(n) || Math.abs(n) > MAX_RESULTS)
    raise(invalid("n", n, "a whole number of days, up to 1,000,000 either way"))
}

export const afterOpenDays = (timetable: Timetable, from: Instant, n: number): Instant | undefined => {
  assertDayCount(n)
  const { zone } = timetable
  const second = epochSecondOf(from)
  const firstDay = dayOf(timetable, second)
  const day = nthOpenDayFrom(timetable, second, firstDay, n)
  if (day === undefined) return undefined
  const openings = secondsOpenOn(timetable, day)
  if (openings.length === 0) return from

  // Counted from the midnight of its day, 01:00 in an overnight opening that began at 22:00 is 25:00, and stays in the overnight opening.
  const local = second + zone.offsetAt(second) + (day - firstDay) * SECONDS_PER_DAY
  const sameTime = n === 0 ? second : localToEpochSecond(local, zone)
  const opening = openings.find(({ end }) => sameTime < end)
  if (!opening) return afterSecondIfInRange(openings.at(-1)!.end)
  if (sameTime < opening.start) return afterSecondIfInRange(opening.start)
  const isSkipped = sameTime + zone.offsetAt(sameTime) !== local
  return afterSecondIfInRange(sameTime, isSkipped ? 0 : microsOfSecond(from))
}

export const closingOfOpenDay = (timetable: Timetable, from: Instant, n: number): Instant | undefined => {
  assertDayCount(n)
  const second = epochSecondOf(from)
  const around = daysAround(timetable, second)
  const day =
    n === 0
      ? (around.find((one) => closingOf(timetable, one) > second) ?? nthOpenDay(timetable, around[2], 1))
      : nthOpenDayFrom(timetable, second, dayOf(timetable, second), n)
  return day === undefined ? undefined : afterSecondIfInRange(closingOf(timetable, day))
}
