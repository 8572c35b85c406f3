/** Open periods within a window, and open time. */
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { isNegative, type TimeValue, timeValue } from "../../values/timeValue/record.js"
import { negate } from "../../../TimeValue.js"
import type { InstantInput } from "../../values/instant/input.js"
import {
  afterMillisecond,
  afterSecond,
  afterSecondIfInRange,
  ceilSeconds,
  earlier,
  epochSecondOf,
  type Instant,
  isBefore,
  later,
  microsOfSecond
} from "../../values/instant/record.js"
import { periodBetween, type TimePeriod } from "../../values/timePeriod/record.js"
import { MICROS_PER_MILLI, SECONDS_PER_DAY } from "../../values/units.js"
import { changesForEver, exceedsLimits, MAX_DAYS, MAX_RESULTS, throwTooMany } from "./limits.js"
import type { OpeningHours } from "../model/record.js"
import { changesOf } from "./changes.js"
import type { Timetable } from "./chunk.js"
import { assertKnown } from "./knownHolidays.js"
import { timetableOf } from "./timetable.js"

export const windowOf = (from: InstantInput, to: InstantInput): TimePeriod =>
  orThrow(periodBetween(from, to, "from", "to"))

export const timetablesOf = (all: ReadonlyArray<OpeningHours>): Array<Timetable> =>
  Array.isArray(all) ? Array.from(all, timetableOf) : raise(invalid("hours", all, "an array of OpeningHours"))

export const assertKnownIn = (timetable: Timetable, { start, end }: TimePeriod): void => {
  if (isBefore(start, end)) assertKnown(timetable, epochSecondOf(start), ceilSeconds(end))
}

/** Calls `visit` with the epoch seconds of each period in which all are open, cut to the seconds that the window touches. */
export const eachPeriod = (
  timetables: ReadonlyArray<Timetable>,
  window: TimePeriod,
  visit: (start: number, end: number) => void
): void => {
  if (!isBefore(window.start, window.end)) return
  const from = epochSecondOf(window.start)
  const to = ceilSeconds(window.end)
  const days = (to - from) / SECONDS_PER_DAY
  if (timetables.some((timetable) => exceedsLimits(timetable, Math.floor(from / SECONDS_PER_DAY), 1, days, Infinity)))
    throwTooMany("to", window.end, "periods")
  const all = timetables.map((timetable) => changesOf(timetable, from, 1, to))
  for (let start = from; start < to;) {
    let end = to
    let isOpen = true
    for (const changes of all) {
      if (changes.at === start) changes.pass()
      end = Math.min(end, changes.at)
      isOpen &&= changes.isOpen
    }
    if (isOpen) visit(start, end)
    start = end
  }
}

export const periodsIn = (timetables: ReadonlyArray<Timetable>, window: TimePeriod): Array<TimePeriod> => {
  const periods: Array<TimePeriod> = []
  for (const timetable of timetables) assertKnownIn(timetable, window)
  eachPeriod(timetables, window, (start, end) => {
    const period = { start: later(afterSecond(start), window.start), end: earlier(afterSecond(end), window.end) }
    if (periods.push(period) > MAX_RESULTS) throwTooMany("to", window.end, "periods")
  })
  return periods
}

/** The instant that lies as far before 1970 as this one lies after it. */
export const mirrorImage = ({ epochMilliseconds, microsecond }: Instant): Instant =>
  microsecond === 0
    ? afterMillisecond(-epochMilliseconds, 0)
    : afterMillisecond(-epochMilliseconds - 1, MICROS_PER_MILLI - microsecond)

export const openTimeIn = (timetable: Timetable, from: Instant, to: Instant): TimeValue => {
  if (isBefore(to, from)) return negate(openTimeIn(timetable, to, from))
  const first = epochSecondOf(from)
  const last = ceilSeconds(to)
  let seconds = 0
  let spareMicros = 0
  eachPeriod([timetable], { start: from, end: to }, (start, end) => {
    seconds += end - start
    if (start === first) spareMicros += microsOfSecond(from)
    if (end === last) spareMicros += microsOfSecond(mirrorImage(to))
  })
  const borrowed = Math.ceil(spareMicros / 1e6)
  return timeValue(seconds - borrowed, borrowed * 1e6 - spareMicros)
}

/** Once a walk has passed this many periods, it is worth finding out how far it will reach. */
const PERIODS_BEFORE_ESTIMATE = 2000

/** Backward is forward in a mirror, where every instant is negated. */
export const afterOpenTime = (timetable: Timetable, from: Instant, span: TimeValue): Instant | undefined => {
  if (span.seconds === 0 && span.microseconds === 0) return from
  const direction = isNegative(span) ? -1 : 1
  const mirrored = (instant: Instant): Instant => (direction > 0 ? instant : mirrorImage(instant))
  const origin = epochSecondOf(mirrored(from))
  const changes = changesOf(timetable, origin * direction, direction)
  // Counted from the whole second, the part of it that has passed must be made up.
  const allMicros = Math.abs(span.microseconds) + (changes.isOpen ? microsOfSecond(mirrored(from)) : 0)
  const micros = allMicros % 1e6
  let left = Math.abs(span.seconds) + Math.floor(allMicros / 1e6)
  let count = 0
  let isEndless: boolean | undefined
  for (let start = origin; Number.isFinite(start); changes.pass()) {
    const end = changes.at * direction
    if (changes.isOpen) {
      if (left + Math.sign(micros) <= end - start) {
        const deadline = afterSecondIfInRange(start + left, micros)
        return deadline && mirrored(deadline)
      }
      left -= end - start
      const isTooLong =
        ++count > MAX_RESULTS ||
        (count === PERIODS_BEFORE_ESTIMATE &&
          exceedsLimits(timetable, Math.floor(changes.at / SECONDS_PER_DAY), direction, Infinity, left / 60))
      if (isTooLong) throwTooMany("span", span, "periods")
    }
    const isBeyondLimit = Number.isFinite(end) && end - origin > MAX_DAYS * SECONDS_PER_DAY
    if (isBeyondLimit && (isEndless ??= changesForEver(timetable))) throwTooMany("span", span, "periods")
    start = end
  }
  return undefined
}
