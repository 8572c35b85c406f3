import { invalid, orThrow, raise } from "../base/outcome.js"
import { firstReaching, localDayAt } from "../calendar/zones.js"
import { type Input, toPositiveSpan, toSpan } from "../values/timeValue/input.js"
import type { InstantInput } from "../values/timeValue/instant.js"
import { floorSeconds } from "../values/timeValue/record.js"
import { micros, toMicros } from "../../TimeValue.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { nextChange } from "./changes.js"
import { MAX_RESULTS, refuseTooMany } from "./limits.js"
import { eachPeriod, type Period, windowOf } from "./periods.js"
import type { Timetable } from "./timetable.js"

/**
 * Slots of one `length` between `from` and `to`. Their starts are `step` apart (by default `length`), and each keeps
 * `buffer` away from every `busy` period.
 *
 * @example
 * const options: OpeningHours.SlotOptions = { from: TimeValue.zero, to: TimeValue.days(1), length: "1 hour", step: "30 minutes" }
 * OpeningHours.slots(OpeningHours.parseUnsafe("09:00-11:00", { zone: "UTC" }), options).length // => 3
 */
export interface SlotOptions {
  readonly from: InstantInput
  readonly to: InstantInput
  readonly length: Input
  readonly step?: Input | undefined
  readonly buffer?: Input | undefined
  readonly busy?: ReadonlyArray<{ readonly start: InstantInput; readonly end: InstantInput }> | undefined
}

type Micros = readonly [start: bigint, end: bigint]

const later = (a: bigint, b: bigint): bigint => (a > b ? a : b)
const earlier = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** The busy periods with their buffers, the first to start last. */
const blockedBy = ({ busy = [], buffer = 0 }: SlotOptions): Array<Micros> => {
  const margin = toMicros(orThrow(toSpan("buffer", buffer)))
  if (margin < 0n) raise(invalid("buffer", buffer, "zero or more"))
  if (!Array.isArray(busy)) raise(invalid("busy", busy, "an array of { start, end }"))
  return busy
    .map((period, index): Micros => {
      const { start, end } = windowOf(period?.start, period?.end, [`busy[${index}].start`, `busy[${index}].end`])
      return [toMicros(start) - margin, toMicros(end) + margin]
    })
    .filter(([start, end]) => start < end)
    .sort(([a], [b]) => Number(b - a))
}

/** When the period that holds a second opened. One that has always been open counts from that day's midnight. */
const openingOf = (timetable: Timetable, second: number): number =>
  nextChange(timetable, second + 1, -1, true) ??
  firstReaching(localDayAt(second, timetable.zone) * SECONDS_PER_DAY, timetable.zone)

export const slotsIn = (timetable: Timetable, options: SlotOptions): Array<Period> => {
  const window = windowOf(options?.from, options?.to)
  const length = toMicros(orThrow(toPositiveSpan("length", options.length)))
  const step = options.step === undefined ? length : toMicros(orThrow(toPositiveSpan("step", options.step)))
  const blocked = blockedBy(options)
  const firstSecond = floorSeconds(window.start)
  const windowEnd = toMicros(window.end)

  // All slots are counted before any is made.
  const runs: Array<readonly [first: bigint, count: number]> = []
  let total = 0
  const addRun = (opening: bigint, from: bigint, to: bigint): void => {
    const first = opening + ((from - opening + step - 1n) / step) * step
    if (first + length > to) return
    const count = Number((to - length - first) / step) + 1
    if ((total += count) > MAX_RESULTS) refuseTooMany("to", options.to, "slots")
    runs.push([first, count])
  }

  let freeFrom = toMicros(window.start)
  eachPeriod([timetable], window, (start, end) => {
    const opening = BigInt(start === firstSecond ? openingOf(timetable, start) : start) * 1_000_000n
    const closing = earlier(BigInt(end) * 1_000_000n, windowEnd)
    freeFrom = later(freeFrom, opening)
    while (blocked.length > 0 && blocked.at(-1)![0] < closing) {
      const [busyStart, busyEnd] = blocked.pop()!
      addRun(opening, freeFrom, busyStart)
      freeFrom = later(freeFrom, busyEnd)
    }
    addRun(opening, freeFrom, closing)
  })

  return runs.flatMap(([first, count]) =>
    Array.from({ length: count }, (_, index) => {
      const start = first + BigInt(index) * step
      return { start: micros(start), end: micros(start + length) }
    })
  )
}
