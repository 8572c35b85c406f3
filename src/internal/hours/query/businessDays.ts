/** Business days. An *open day*, or business day, is a local date on which some opening starts. */
import { invalid, raise } from "../../base/outcome.js"
import { localToEpochSecond, localDayAt } from "../../calendar/zones.js"
import {
  afterSecond,
  afterSecondIfInRange,
  epochSecondOf,
  type Instant,
  microsOfSecond
} from "../../values/instant/record.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { MAX_DAYS, MAX_RESULTS, throwTooMany } from "./limits.js"
import type { Timetable } from "./chunk.js"
import type { Run } from "../years/selectors.js"
import { closuresNear, secondsOpenOn } from "./closures.js"
import { findDay } from "./findDay.js"
import { assertDaysKnown, assertKnown, nextKnownChange } from "./knownHolidays.js"

const hasOpenings = (timetable: Timetable, day: number): boolean => timetable.openingsOn(day).length > 0

const isOpenDay = (timetable: Timetable, day: number): boolean => {
  if (!hasOpenings(timetable, day)) return false
  const { zone } = timetable
  const isNearTransition = zone.offsetAt((day - 1) * SECONDS_PER_DAY) !== zone.offsetAt((day + 3) * SECONDS_PER_DAY)
  return (!isNearTransition && closuresNear(timetable, day).length === 0) || secondsOpenOn(timetable, day).length > 0
}

const nthDayThat = (counts: typeof isOpenDay, timetable: Timetable, from: number, n: number): number | undefined => {
  const direction = n < 0 ? -1 : 1
  let steps = 0
  const fits = (day: number): boolean =>
    ++steps > MAX_DAYS ? throwTooMany("n", n, "open days") : counts(timetable, day)
  let day: number | undefined = from
  for (let left = Math.abs(n); left > 0 && day !== undefined; left--)
    day = findDay(timetable, day + direction, direction, direction * Infinity, fits)
  return day
}

/** For more days than this, it is worth finding out first whether they reach too far. */
const DAYS_BEFORE_ESTIMATE = 2000

/** The `n`th open day after an epoch day, or before it, if there is one. For 0 it is that day. */
const nthOpenDay = (timetable: Timetable, from: number, n: number): number | undefined => {
  // Without the zone the walk is much quicker, and it can only come out shorter.
  if (Math.abs(n) > DAYS_BEFORE_ESTIMATE) nthDayThat(hasOpenings, timetable, from, n)
  const day = nthDayThat(isOpenDay, timetable, from, n)
  assertDaysKnown(timetable, from, day ?? n * Infinity)
  return day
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

/** From a date that is no open day, the count starts at the next opening. So each day that it counts has working time. */
const startOfCount = (timetable: Timetable, from: Instant, n: number): Instant | undefined => {
  if (!Number.isInteger(n) || Math.abs(n) > MAX_RESULTS)
    raise(invalid("n", n, "a whole number of days, up to 1,000,000 either way"))
  const second = epochSecondOf(from)
  const day = dayOf(timetable, second)
  assertKnown(timetable, second, second + 1)
  assertDaysKnown(timetable, day, day)
  if (isOpenDay(timetable, day)) return from
  const opening = nextKnownChange(timetable, second, 1, true)
  return opening !== undefined ? afterSecond(opening) : n < 0 ? from : undefined
}

export const afterOpenDays = (timetable: Timetable, given: Instant, n: number): Instant | undefined => {
  const from = startOfCount(timetable, given, n)
  if (!from) return undefined
  const { zone } = timetable
  const second = epochSecondOf(from)
  const firstDay = dayOf(timetable, second)
  const day = nthOpenDayFrom(timetable, second, firstDay, n)
  if (day === undefined) return undefined
  const openings = secondsOpenOn(timetable, day)

  // Counted from the midnight of its day, 01:00 in an overnight opening that began at 22:00 is 25:00, and stays in the overnight opening.
  const local = second + zone.offsetAt(second) + (day - firstDay) * SECONDS_PER_DAY
  const sameTime = n === 0 ? second : localToEpochSecond(local, zone)
  const opening = openings.find(({ end }) => sameTime < end)
  if (!opening) return afterSecondIfInRange(openings.at(-1)!.end)
  if (sameTime < opening.start) return afterSecondIfInRange(opening.start)
  const isSkipped = sameTime + zone.offsetAt(sameTime) !== local
  return afterSecondIfInRange(sameTime, isSkipped ? 0 : microsOfSecond(from))
}

export const closingOfOpenDay = (timetable: Timetable, given: Instant, n: number): Instant | undefined => {
  const from = startOfCount(timetable, given, n)
  if (!from) return undefined
  const second = epochSecondOf(from)
  const firstDay = dayOf(timetable, second)
  const around = daysAround(timetable, second)
  const day =
    n === 0
      ? (around.find((one) => closingOf(timetable, one) > second) ?? nthOpenDay(timetable, around[2], 1))
      : nthOpenDayFrom(timetable, second, firstDay, n)
  if (day === undefined) return undefined
  assertDaysKnown(timetable, firstDay, day)
  return afterSecondIfInRange(closingOf(timetable, day))
}
