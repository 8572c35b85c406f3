/** Refusing a query that is too large, before its periods are worked out. */
import { invalid, raise } from "../../base/outcome.js"
import { newYearOf } from "../../calendar/dates.js"

import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { LocalChanges } from "./localChanges.js"
import { FIRST_YEAR, LAST_YEAR } from "../model/record.js"
import { type Direction, restOfChunk, type Timetable } from "./chunk.js"

export const MAX_RESULTS = 1_000_000

/** 10,000 years. */
export const MAX_DAYS = 3_652_425

export const throwTooMany = (field: string, value: unknown, what: string): never =>
  raise(invalid(field, value, `one that gives at most 1,000,000 ${what}, within 10,000 years`))

/** Whether the hours go on opening and closing for ever. If not, they do so only in the years that rules can name. */
export const changesForEver = (timetable: Timetable): boolean =>
  Number.isFinite(new LocalChanges(timetable, newYearOf(LAST_YEAR + 2), 1, Infinity).next())

/**
 * Whether a walk would pass too many periods or years. It starts at the epoch day `from`, and ends after `maxDays`, or
 * after `maxMinutes` of open time. It counts whole chunks on the local clock, so it is fast, and may miss a walk that is just over.
 */
export const exceedsLimits = (
  timetable: Timetable,
  from: number,
  direction: Direction,
  maxDays: number,
  maxMinutes: number
): boolean => {
  if (maxDays * (MINUTES_PER_DAY / 2) <= MAX_RESULTS) return false
  const isEndless = changesForEver(timetable)
  if (isEndless && maxDays > MAX_DAYS + 2 && maxMinutes === Infinity) return true
  const [first, last] = isEndless ? [-Infinity, Infinity] : [newYearOf(FIRST_YEAR), newYearOf(LAST_YEAR + 1)]

  let periods = 0
  let minutes = 0
  let wasOpen = true
  for (let day = Math.min(Math.max(from, first), last), isFirst = true; day >= first && day <= last; isFirst = false) {
    const { firstDay, days, changeMinutes } = restOfChunk(timetable.chunkOf(day), day, direction)
    day = direction > 0 ? firstDay + days : firstDay - 1
    for (let index = 0; maxMinutes < Infinity && index < changeMinutes.length; index += 2)
      minutes += changeMinutes[index + 1]! - changeMinutes[index]!
    if (Math.abs(day - from) > maxDays || minutes > maxMinutes) return false
    const [opensAtStart, opensAtEnd] = [changeMinutes[0] === 0, changeMinutes.at(-1) === days * MINUTES_PER_DAY]
    const goesOn = wasOpen && (direction > 0 ? opensAtStart : opensAtEnd)
    if (!isFirst) periods += changeMinutes.length / 2 - (goesOn ? 1 : 0)
    wasOpen = direction > 0 ? opensAtEnd : opensAtStart
    if (periods > MAX_RESULTS || (isEndless && Math.abs(day - from) > MAX_DAYS)) return true
  }
  return false
}
