/** Closing hours between two instants. The record holds only open times, so this writes exceptions for what stays open. */
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { newYearOf, formatDate } from "../../calendar/dates.js"
import { transitionBetween } from "../../calendar/offsets.js"
import type { Zone } from "../../calendar/zones.js"
import { dayOfMinute, MINUTES_PER_DAY } from "../../text/minutes.js"
import { ceilSeconds, epochSecondOf, isBefore } from "../../values/instant/record.js"
import type { TimePeriod } from "../../values/timePeriod/record.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { constructHours } from "../model/construct.js"
import { validateSize } from "../model/validate.js"
import { exceptionRule } from "./make.js"
import {
  FIRST_YEAR,
  isSame,
  LAST_YEAR,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  shiftOpenings,
  subtractOpenings,
  weekRules
} from "../model/record.js"
import type { Timetable } from "../query/chunk.js"
import { timetableOf } from "../query/timetable.js"
import { withExceptions } from "./update.js"

/** The latest minute that the zone's clock has shown by an epoch second. While an hour repeats, that is its last one. */
const minuteReached = (second: number, zone: Zone): number => {
  const [before, offset] = [zone.offsetAt(second - SECONDS_PER_DAY), zone.offsetAt(second)]
  const beforeSetBack =
    before > offset ? transitionBetween(zone.offsetAt, second - SECONDS_PER_DAY, second) - 1 + before : -Infinity
  return Math.floor(Math.max(second + offset, beforeSetBack) / 60)
}

const exceptionFor = (first: number, last: number, openings: ReadonlyArray<Opening>): Rule =>
  exceptionRule([{ from: formatDate(first), to: formatDate(last) }], openings)

/** The exceptions that close a gap, which is in minutes on the local clock since 1970. */
const exceptionsFor = (timetable: Timetable, gap: Opening): Array<Rule> => {
  const [firstWhole, lastWhole] = [dayOfMinute(gap.start - 1) + 1, dayOfMinute(gap.end) - 1]
  const leftOf = (day: number): Array<Opening> =>
    subtractOpenings(timetable.openingsOn(day), shiftOpenings([gap], -day * MINUTES_PER_DAY))
  // The days on either side come first, so that closing the same gap again leaves the rules in the same order.
  const edges = new Set([
    dayOfMinute(gap.start) - 1,
    dayOfMinute(gap.end - 1) + 1,
    dayOfMinute(gap.start),
    dayOfMinute(gap.end - 1)
  ])

  const exceptions: Array<Rule> = []
  for (const day of edges) {
    if (day >= firstWhole && day <= lastWhole) continue
    // An opening must start on its own day. So what is left of an overnight opening after midnight moves to the next one.
    const own = leftOf(day).filter(({ start }) => start < MINUTES_PER_DAY)
    const inherited = leftOf(day - 1).filter(({ start }) => start >= MINUTES_PER_DAY)
    const openings = mergeOpenings([...own, ...shiftOpenings(inherited, -MINUTES_PER_DAY)])
    // A day that the gap touches always gets an exception, so that no later edit of its weekday reopens it.
    const isTouched = day >= dayOfMinute(gap.start) && day <= dayOfMinute(gap.end - 1)
    if (isTouched || !isSame(openings, mergeOpenings(timetable.openingsOn(day))))
      exceptions.push(exceptionFor(day, day, openings))
  }
  return firstWhole <= lastWhole ? [...exceptions, exceptionFor(firstWhole, lastWhole, [])] : exceptions
}

export const closedDuring = (hours: OpeningHours, { start, end }: TimePeriod): OpeningHours => {
  const timetable = timetableOf(hours)
  const gap = {
    start: minuteReached(epochSecondOf(start), timetable.zone),
    end: minuteReached(ceilSeconds(end) - 1, timetable.zone) + 1
  }
  // The day before the gap and the one after it may need a date too.
  const years = "an instant from 2 January 1901 to 30 December 9999"
  if (dayOfMinute(gap.start) <= newYearOf(FIRST_YEAR)) raise(invalid("from", start, years))
  if (dayOfMinute(gap.end - 1) >= newYearOf(LAST_YEAR + 1) - 1) raise(invalid("to", end, years))
  const exceptions = isBefore(start, end) ? exceptionsFor(timetable, gap) : []
  const result = constructHours(hours, [...weekRules(hours.week), ...withExceptions(hours.rules, exceptions)])
  return orThrow(validateSize(result) ?? result)
}
