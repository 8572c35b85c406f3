/** A search through days that ends, even if no day fits. */
import { SECONDS_PER_DAY } from "../../values/units.js"
import type { Direction, Timetable } from "./chunk.js"
import { closuresNear, reachOf } from "./closures.js"

/** After this many days in a row that do not fit, it asks whether it can skip ahead. */
const DAYS_BETWEEN_SKIPS = 366

/** The first day from `from` up to `last` that `fits`. One that a closure covers never does. */
export const findDay = (
  timetable: Timetable,
  from: number,
  direction: Direction,
  last: number,
  fits: (day: number) => boolean
): number | undefined => {
  let since = from
  for (let day: number | undefined = from, steps = 1; day !== undefined && (last - day) * direction >= 0; steps++) {
    if (fits(day)) return day
    const [closure] = closuresNear(timetable, day)
    if (closure) {
      const { start, end } = reachOf(day)
      const inside = direction > 0 ? closure.end - end : start - closure.start
      if (closure.start <= start && end <= closure.end) day += direction * Math.floor(inside / SECONDS_PER_DAY)
      // These days show nothing of the rules.
      since = day
    }
    day = steps % DAYS_BETWEEN_SKIPS === 0 ? timetable.skipRepeats(since, day + direction, direction) : day + direction
  }
  return undefined
}
