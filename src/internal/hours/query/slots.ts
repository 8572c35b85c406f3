/** The slots that can be booked. Their starts are worked out in microseconds as `bigint`s, which hold any instant. */
import { lookupOption } from "../../base/arguments.js"
import { hasOnlyOptions } from "../../base/dual.js"
import { assertOptions, type OptionNames } from "../../base/options.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { isSameZone } from "../../calendar/sameZone.js"
import { UTC, type Zone, zoneNamed } from "../../calendar/zones.js"
import { compareInstants, isBefore, type TimePeriod, toPeriods } from "../../values/timePeriod/record.js"
import { coveredAtLeast } from "../../values/timePeriod/sets.js"
import { saturated, sumOf } from "../../values/timeValue/arithmetic.js"
import { type Input, toNonNegativeSpan, toPositiveSpan } from "../../values/timeValue/input.js"
import type { InstantInput } from "../../values/timeValue/instant.js"
import { floorSeconds, type TimeValue } from "../../values/timeValue/record.js"
import { micros, toMicros } from "../../../TimeValue.js"
import { MICROS_PER_DAY } from "../../values/units.js"
import { nextChange } from "./changes.js"
import { fromEachMidnight, fromOpening, type Grid, onTheClock } from "./grids.js"
import { MAX_RESULTS, throwTooMany } from "./limits.js"
import { eachPeriod, instantOf, windowOf } from "./periods.js"
import type { Timetable } from "./chunk.js"

/**
 * Slots of one `length` between `from` and `to`, whose starts are `step` apart (by default `length`).
 *
 * - `buffer` is the time that a slot keeps free of every `busy` period: one span for both sides, or `{ before, after }`.
 * - With `align: "opening"`, the default, starts count from each opening. With `"clock"` they are the multiples of `step`
 *   from each midnight on the clock of `zone`. That is by default the zone of the hours, if they have just one.
 * - A slot is free while fewer than `capacity` busy periods, 1 by default, overlap at every moment of it and its buffer.
 * - No slot starts before `notBefore`. If that is after `to`, there are none.
 * - With `window: "start"`, a slot counts if it starts before `to`. With `"whole"`, the default, it must end by then.
 *
 * @category models
 * @example
 * const [from, to] = [new Date("2026-07-01T00:00Z"), new Date("2026-07-02T00:00Z")]
 * const options: OpeningHours.SlotOptions = { from, to, length: "1 hour", step: "30 minutes" }
 * OpeningHours.slots(OpeningHours.parseUnsafe("09:00-11:00", { zone: "UTC" }), options).length // => 3
 */
export interface SlotOptions {
  readonly from: InstantInput
  readonly to: InstantInput
  readonly length: Input
  readonly step?: Input | undefined
  readonly buffer?: Input | { readonly before?: Input | undefined; readonly after?: Input | undefined } | undefined
  readonly busy?: ReadonlyArray<{ readonly start: InstantInput; readonly end: InstantInput }> | undefined
  readonly align?: "opening" | "clock" | undefined
  readonly zone?: string | undefined
  readonly capacity?: number | undefined
  readonly notBefore?: InstantInput | undefined
  readonly window?: "whole" | "start" | undefined
}

export const SLOT_OPTIONS: OptionNames<SlotOptions> = {
  from: true,
  to: true,
  length: true,
  step: true,
  buffer: true,
  busy: true,
  align: true,
  zone: true,
  capacity: true,
  notBefore: true,
  window: true
}

const marginOf = (field: string, span: Input = 0): bigint => toMicros(orThrow(toNonNegativeSpan(field, span)))

const marginsOf = (buffer: SlotOptions["buffer"]): [before: bigint, after: bigint] => {
  const sides = { before: true, after: true } as const
  const hasSides = hasOnlyOptions(assertOptions(buffer as object, sides, "buffer"), sides)
  if (!hasSides) return [marginOf("buffer", buffer as Input), marginOf("buffer", buffer as Input)]
  const { before, after } = buffer as { readonly before?: Input; readonly after?: Input }
  return [marginOf("buffer.before", before), marginOf("buffer.after", after)]
}

/** The times that no slot may touch, the first to start last. A slot's time `after` lies before a busy period. */
const blockedBy = ({ busy = [], buffer, capacity = 1 }: SlotOptions): Array<readonly [start: bigint, end: bigint]> => {
  const [before, after] = marginsOf(buffer)
  if (!Number.isSafeInteger(capacity) || capacity < 1) raise(invalid("capacity", capacity, "an integer of at least 1"))
  const periods = toPeriods("busy", busy)
  // With one seat, even an empty period has a buffer around it.
  return (capacity === 1 ? periods : coveredAtLeast(capacity, periods))
    .sort((a, b) => compareInstants(b.start, a.start))
    .map(({ start, end }) => [toMicros(start) - after, toMicros(end) + before] as const)
    .filter(([start, end]) => start < end)
}

/** The zone that the options name, or else the one that all the hours are in. */
const zoneOf = (timetables: ReadonlyArray<Timetable>, { zone }: SlotOptions): Zone | undefined => {
  if (zone !== undefined) return orThrow(zoneNamed(zone))
  return timetables.every((one) => isSameZone(one.zone, timetables[0]!.zone)) ? timetables[0]?.zone : undefined
}

/** Returns the grid for each open period, from the epoch second at which it starts within the window. */
const gridsFor = (
  timetables: ReadonlyArray<Timetable>,
  options: SlotOptions,
  window: TimePeriod
): ((start: number) => Grid) => {
  const zone = zoneOf(timetables, options)
  if (lookupOption("align", options.align ?? "opening", { opening: false, clock: true })) {
    const grid = onTheClock(
      zone ?? raise(invalid("zone", zone, 'the zone for align: "clock", unless the hours have just one'))
    )
    return () => grid
  }
  return (start) => {
    if (start > floorSeconds(window.start)) return fromOpening(start)
    // The window has cut this period. It opened when the last of the hours did, unless all have always been open.
    const opening = timetables.reduce(
      (last, one) => Math.max(last, nextChange(one, start + 1, -1, true) ?? -Infinity),
      -Infinity
    )
    return opening > -Infinity ? fromOpening(opening) : fromEachMidnight(zone ?? UTC)
  }
}

const MICROS_PER_SECOND = 1_000_000n

const microsAt = (second: number): bigint => BigInt(second) * MICROS_PER_SECOND

const secondAt = (count: bigint): number => Number(count / MICROS_PER_SECOND) - (count % MICROS_PER_SECOND < 0n ? 1 : 0)

const later = (a: bigint, b: bigint): bigint => (a > b ? a : b)
const earlier = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** Starts that lie a step apart. */
type Row = readonly [first: bigint, count: number]

/** Counts all slots before any is made, so that too many are refused at once. */
const rowsOf = (
  timetables: ReadonlyArray<Timetable>,
  options: SlotOptions,
  window: TimePeriod,
  length: bigint,
  step: bigint
): Array<Row> => {
  const blocked = blockedBy(options)
  const gridAt = gridsFor(timetables, options, window)
  const windowEnd = toMicros(window.end)
  const rows: Array<Row> = []
  let total = 0

  const addFreeTime = (grid: Grid, start: bigint, end: bigint): void => {
    const lastStart = end - length
    for (let from = start; from <= lastStart;) {
      const { origin, until } = grid(secondAt(from))
      const to = until === Infinity ? lastStart : earlier(lastStart, microsAt(until) - 1n)
      const first = from + ((step - ((from - microsAt(origin)) % step)) % step)
      const count = first <= to ? Number((to - first) / step) + 1 : 0
      // The days still to come have their starts too, but for the few that DST transitions skip.
      const toCome = (0.99 * Number(lastStart - to)) / Math.min(Number(step), MICROS_PER_DAY)
      if ((total += count) + toCome > MAX_RESULTS) throwTooMany("to", options.to, "slots")
      if (count > 0) rows.push([first, count])
      from = to + 1n
    }
  }

  let freeFrom = toMicros(window.start)
  eachPeriod(timetables, window, (start, end) => {
    const grid = gridAt(start)
    const closing = earlier(microsAt(end), windowEnd)
    freeFrom = later(freeFrom, microsAt(start))
    while (blocked.length > 0 && blocked.at(-1)![0] < closing) {
      const [busyStart, busyEnd] = blocked.pop()!
      addFreeTime(grid, freeFrom, busyStart)
      freeFrom = later(freeFrom, busyEnd)
    }
    addFreeTime(grid, freeFrom, closing)
  })
  return rows
}

const plus = (instant: TimeValue, span: TimeValue): TimeValue => saturated(sumOf(instant, span, 1))

/** The time in which whole slots must lie. */
const boundsOf = (options: SlotOptions, asked: TimePeriod, length: TimeValue): TimePeriod => {
  const notBefore = options.notBefore === undefined ? asked.start : instantOf("notBefore", options.notBefore)
  const mayRunOver = lookupOption("window", options.window ?? "whole", { whole: false, start: true })
  return {
    start: isBefore(asked.start, notBefore) ? notBefore : asked.start,
    end: mayRunOver ? plus(asked.end, plus(length, micros(-1))) : asked.end
  }
}

export const slotsIn = (timetables: ReadonlyArray<Timetable>, options: SlotOptions): Array<TimePeriod> => {
  assertOptions(options, SLOT_OPTIONS)
  const asked = windowOf(options?.from, options?.to)
  const length = orThrow(toPositiveSpan("length", options.length))
  const step = options.step === undefined ? length : orThrow(toPositiveSpan("step", options.step))
  const window = boundsOf(options, asked, length)
  const slots: Array<TimePeriod> = []
  for (const [first, count] of rowsOf(timetables, options, window, toMicros(length), toMicros(step))) {
    for (let index = 0, start = micros(first); index < count; index++, start = plus(start, step))
      slots.push({ start, end: plus(start, length) })
  }
  return slots
}
