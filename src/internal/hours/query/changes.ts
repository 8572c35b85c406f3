/** The one generator under every query: the instants at which hours open and close, forward or backward. */
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { MAX_DATE_MILLIS, SECONDS_PER_DAY } from "../../values/units.js"
import { minutesPastMidnight, type Opening } from "../model/record.js"
import type { Direction, Timetable } from "./chunk.js"
import { ChangesAroundClosures } from "./closures.js"
import { type Changes, RuleChanges } from "./ruleChanges.js"

/** Starts just beyond the second `from`, so a change at that second is behind it. */
export const changesOf = (timetable: Timetable, from: number, direction: Direction, limit?: number): Changes =>
  new (timetable.closures.length > 0 ? ChangesAroundClosures : RuleChanges)(timetable, from, direction, limit)

/** The next opening or closing beyond a second, if there is one. */
export const nextChange = (
  timetable: Timetable,
  from: number,
  direction: Direction,
  opens: boolean
): number | undefined => {
  const changes = changesOf(timetable, from, direction)
  // Forward, the next change is an opening if it is closed now. Backward, it is one if it is open now.
  const isOpeningAhead = direction > 0 ? !changes.isOpen : changes.isOpen
  if (isOpeningAhead !== opens && Number.isFinite(changes.at)) changes.pass()
  return Math.abs(changes.at) * 1e3 <= MAX_DATE_MILLIS ? changes.at : undefined
}

const holds = (openings: ReadonlyArray<Opening>, minute: number): boolean =>
  openings.some(({ start, end }) => minute >= start && minute < end)

/** A fast path that needs no `Changes`: with no closures and away from a DST transition, today's and yesterday's openings decide it. */
export const isOpenAt = (timetable: Timetable, second: number): boolean => {
  const { zone } = timetable
  const offset = zone.offsetAt(second)
  // Only a clock that has been set back can have reached further than it shows.
  if (timetable.closures.length > 0 || zone.offsetAt(second - SECONDS_PER_DAY) !== offset)
    return changesOf(timetable, second, 1, second).isOpen
  const day = Math.floor((second + offset) / SECONDS_PER_DAY)
  const minute = Math.floor((second + offset) / 60) - day * MINUTES_PER_DAY
  return holds(timetable.openingsOn(day), minute) || minute < minutesPastMidnight(timetable.openingsOn(day - 1))
}
