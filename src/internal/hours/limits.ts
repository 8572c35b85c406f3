/** Refusing a query that is too large, before any of it is worked out. */
import { invalid, raise } from "../base/outcome.js"
import { DAYS_PER_400_YEARS } from "../calendar/dates.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { MINUTES_PER_DAY } from "./record.js"
import type { Timetable } from "./timetable.js"

export const MAX_RESULTS = 1_000_000

export const refuseTooMany = (field: string, value: unknown, what: string): never =>
  raise(invalid(field, value, `one that gives at most 1,000,000 ${what}`))

/** The periods that start on the days from `first` up to `end`, on the local clock. */
const countOn = ({ edgesOn }: Timetable, first: number, end: number): number => {
  let count = 0
  let isOpenAtMidnight = edgesOn(first - 1).at(-1) === MINUTES_PER_DAY
  for (let day = first; day < end; day++) {
    const edges = edgesOn(day)
    count += edges.length / 2 - (isOpenAtMidnight && edges[0] === 0 ? 1 : 0)
    isOpenAtMidnight = edges.at(-1) === MINUTES_PER_DAY
  }
  return count
}

/** Whether there are certainly too many periods between two seconds. It counts one cycle of days for many. */
export const hasTooManyPeriods = (timetable: Timetable, from: number, to: number): boolean => {
  let first = Math.floor(from / SECONDS_PER_DAY) + 2
  const end = Math.floor(to / SECONDS_PER_DAY) - 1
  if ((end - first) * (MINUTES_PER_DAY / 2) <= MAX_RESULTS) return false
  const cycle = timetable.isWeekly ? 7 : DAYS_PER_400_YEARS
  let count = 0
  for (const next of [...timetable.breaks.filter((day) => day > first && day < end), end]) {
    const cycles = Math.max(0, Math.floor((next - first - 2) / cycle))
    const regular = next - cycles * cycle
    count +=
      countOn(timetable, first, regular) + (cycles > 0 ? cycles * countOn(timetable, regular, regular + cycle) : 0)
    if (count > MAX_RESULTS) return true
    first = next
  }
  return false
}
