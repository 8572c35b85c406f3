/** Text, tables and outside formats hold only open times. So for those, closures become exceptions with the times that are left. */
import { formatDate } from "../../calendar/dates.js"
import { dayOfMinute, MINUTES_PER_DAY } from "../../text/minutes.js"
import { constructHours, isFullDate } from "../model/construct.js"
import {
  isSame,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  shiftOpenings,
  weekRules
} from "../model/record.js"
import type { Timetable } from "../query/chunk.js"
import { onLocalClock, openingsLeftOn } from "../query/closures.js"
import { timetableOf } from "../query/timetable.js"
import { exceptionRule } from "./make.js"
import { withExceptions } from "./update.js"

const exceptionFor = (first: number, last: number, openings: ReadonlyArray<Opening>): Rule =>
  exceptionRule([{ from: formatDate(first), to: formatDate(last) }], openings)

/** An opening must start on its own day. So what is left of an overnight opening after midnight moves to the next one. */
const openingsLeftFor = (timetable: Timetable, day: number): Array<Opening> => {
  const own = openingsLeftOn(timetable, day).filter(({ start }) => start < MINUTES_PER_DAY)
  const inherited = openingsLeftOn(timetable, day - 1).filter(({ start }) => start >= MINUTES_PER_DAY)
  return mergeOpenings([...own, ...shiftOpenings(inherited, -MINUTES_PER_DAY)])
}

export const withClosuresAsRules = (hours: OpeningHours): OpeningHours => {
  if (!hours.closures) return hours
  const timetable = timetableOf(hours)
  const wholeDays: Array<Rule> = []
  const edges = new Set<number>()
  for (const closure of timetable.closures) {
    const { start, end } = onLocalClock(closure, timetable.zone)
    const [first, last] = [dayOfMinute(start - 1) + 1, dayOfMinute(end) - 1]
    if (first <= last) wholeDays.push(exceptionFor(first, last, []))
    for (const day of [dayOfMinute(start) - 1, dayOfMinute(start), dayOfMinute(end - 1), dayOfMinute(end - 1) + 1])
      if ((day < first || day > last) && isFullDate(formatDate(day))) edges.add(day)
  }
  const partDays = [...edges].flatMap((day) => {
    const openings = openingsLeftFor(timetable, day)
    return isSame(openings, mergeOpenings(timetable.openingsOn(day))) ? [] : [exceptionFor(day, day, openings)]
  })
  const rules = withExceptions(hours.rules, [...partDays, ...wholeDays])
  return constructHours({ ...hours, closures: [] }, [...weekRules(hours.week), ...rules])
}
