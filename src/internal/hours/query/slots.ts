/** The slots that can be booked. Their starts are worked out in microseconds as `bigint`s, which hold any instant. */
import { lookupOption } from "../../base/arguments.js"
import { hasOnlyOptions } from "../../base/dual.js"
import { assertOptions, isPositiveCount, type OptionChecks } from "../../base/options.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { isSameZone } from "../../calendar/sameZone.js"
import { isZoneName, UTC, type Zone, zoneNamed } from "../../calendar/zones.js"
import { arePeriods, type PeriodInput, type TimePeriod, toPeriods } from "../../values/timePeriod/record.js"
import { coveredAtLeast } from "../../values/timePeriod/sets.js"
import {
  type Input,
  isPositiveSpanInput,
  isSpanInput,
  toNonNegativeSpan,
  toPositiveSpan
} from "../../values/timeValue/input.js"
import type { TimeValue } from "../../values/timeValue/record.js"
import { micros, toMicros, zero } from "../../../TimeValue.js"
import { atEpochMicros, epochMicrosOf, shifted } from "../../values/instant/arithmetic.js"
import { type InstantInput, instantOf, isInstantInput } from "../../values/instant/input.js"
import { ceilSeconds, epochSecondOf, type Instant, isBefore } from "../../values/instant/record.js"
import { MICROS_PER_DAY } from "../../values/units.js"
import { nextChange } from "./changes.js"
import { fromEachMidnight, fromOpening, type Grid, onTheClock } from "./grids.js"
import { MAX_RESULTS, throwTooMany } from "./limits.js"
import { assertKnownIn, eachPeriod, windowOf } from "./periods.js"
import type { Timetable } from "./chunk.js"
import { assertKnownWhileOpen } from "./knownHolidays.js"

/**
 * Slots of one `length` between `from` and `to`, whose starts are `step` apart (by default `length`).
 *
 * - `buffer` is the time that a slot and each `busy` period keep free of each other: one span, or `{ before, after }`.
 *   Both have it, so between two of them lies the longer side.
 * - With `align: "opening"`, the default, starts count from each opening. With `"clock"` they are the multiples of `step`
 *   from each midnight on the clock of `zone`. That is by default the zone of the hours, if they have just one.
 * - `capacity`, 1 by default, counts the rooms or staff that can stand in for each other. Each busy period takes one,
 *   for its own time and a buffer. For the seats of a class, use `groupSlots`.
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
  readonly busy?: ReadonlyArray<PeriodInput> | undefined
  readonly align?: "opening" | "clock" | undefined
  readonly zone?: string | undefined
  readonly capacity?: number | undefined
  readonly notBefore?: InstantInput | undefined
  readonly window?: "whole" | "start" | undefined
}

const BUFFER_SIDES = { before: isSpanInput, after: isSpanInput }

export const SLOT_OPTIONS: OptionChecks<SlotOptions> = {
  from: isInstantInput,
  to: isInstantInput,
  length: isPositiveSpanInput,
  step: isPositiveSpanInput,
  buffer: (buffer: object) => isSpanInput(buffer) || hasOnlyOptions(buffer, BUFFER_SIDES),
  busy: arePeriods,
  align: (align) => align === "opening" || align === "clock",
  zone: isZoneName,
  capacity: isPositiveCount,
  notBefore: isInstantInput,
  window: (window) => window === "whole" || window === "start"
}

const marginOf = (field: string, span: Input = zero): bigint => toMicros(orThrow(toNonNegativeSpan(field, span)))

/** The time between two bookings. Neither may lie in the other's buffer, whichever was booked first. */
export const gapOf = (buffer: SlotOptions["buffer"]): bigint => {
  if (!hasOnlyOptions(assertOptions(buffer as object, BUFFER_SIDES, "buffer"), BUFFER_SIDES))
    return marginOf("buffer", buffer as Input)
  const { before, after } = buffer as { readonly before?: Input; readonly after?: Input }
  return later(marginOf("buffer.before", before), marginOf("buffer.after", after))
}

/** From one count of microseconds up to, but without, another. */
export type Stretch = readonly [start: bigint, end: bigint]

const later = (a: bigint, b: bigint): bigint => (a > b ? a : b)
const earlier = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** The times that no slot may overlap, because no room is free for it and its buffer. */
export const blockedBy = ({ busy = [], buffer, capacity = 1 }: SlotOptions): Array<Stretch> => {
  const gap = gapOf(buffer)
  assertCount("capacity", capacity)
  // Each booking holds its room until the gap after it has passed, and so would the slot.
  const held = toPeriods("busy", busy).map(({ start, end }) => ({ start, end: shifted(end, micros(gap)) }))
  return coveredAtLeast(capacity, held).map(({ start, end }) => [epochMicrosOf(start) - gap, epochMicrosOf(end)])
}

export const assertCount = (field: string, count: number): number =>
  Number.isSafeInteger(count) && count >= 1 ? count : raise(invalid(field, count, "an integer of at least 1"))

/** The zone that the options name, or else the one that all the hours are in. */
const zoneOf = (timetables: ReadonlyArray<Timetable>, { zone }: SlotOptions): Zone | undefined => {
  if (zone !== undefined) return orThrow(zoneNamed(zone))
  return timetables.every((one) => isSameZone(one.zone, timetables[0]!.zone)) ? timetables[0]?.zone : undefined
}

/** Returns a function that gives the grid of starts for an open period. That takes the first second of the period in the window. */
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
    if (start > epochSecondOf(window.start)) return fromOpening(start)
    // This period began before the window, so look back for the moment at which the last of the hours opened.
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

/** Calls `visit` for each stretch of the window that is open and not blocked, with the epoch second at which its open period starts. */
export const eachFreeStretch = (
  timetables: ReadonlyArray<Timetable>,
  window: TimePeriod,
  blocked: ReadonlyArray<Stretch>,
  visit: (start: bigint, end: bigint, opening: number) => void
): void => {
  const ahead = blocked.toSorted(([a], [b]) => Number(b - a))
  const windowEnd = epochMicrosOf(window.end)
  let freeFrom = epochMicrosOf(window.start)
  eachPeriod(timetables, window, (start, end) => {
    const closing = earlier(microsAt(end), windowEnd)
    freeFrom = later(freeFrom, microsAt(start))
    while (ahead.length > 0 && ahead.at(-1)![0] < closing) {
      const [busyStart, busyEnd] = ahead.pop()!
      if (freeFrom < busyStart) visit(freeFrom, busyStart, start)
      freeFrom = later(freeFrom, busyEnd)
    }
    if (freeFrom < closing) visit(freeFrom, closing, start)
  })
}

/** `count` slots, the first of which starts at `first`, and each next one a step later. */
type Row = readonly [first: bigint, count: number]

/** The starts of all slots, as rows. Rows are cheap to count, so too many slots are refused before any is made. */
const rowsOf = (
  timetables: ReadonlyArray<Timetable>,
  options: SlotOptions,
  { window, ...spans }: Request,
  blocked: ReadonlyArray<Stretch>
): Array<Row> => {
  const [length, step] = [toMicros(spans.length), toMicros(spans.step)]
  const gridAt = gridsFor(timetables, options, window)
  const rows: Array<Row> = []
  let total = 0

  const addFreeTime = (grid: Grid, start: bigint, end: bigint): void => {
    const lastStart = end - length
    for (let from = start; from <= lastStart;) {
      const { origin, until } = grid(secondAt(from))
      const to = until === Infinity ? lastStart : earlier(lastStart, microsAt(until) - 1n)
      const first = from + ((step - ((from - microsAt(origin)) % step)) % step)
      const count = first <= to ? Number((to - first) / step) + 1 : 0
      // A low estimate of the slots in the rest of this free time. It is 1% low, since DST transitions skip a few.
      const toCome = (0.99 * Number(lastStart - to)) / Math.min(Number(step), MICROS_PER_DAY)
      if ((total += count) + toCome > MAX_RESULTS) throwTooMany("to", options.to, "slots")
      if (count > 0) rows.push([first, count])
      from = to + 1n
    }
  }

  let last: { readonly opening: number; readonly grid: Grid } | undefined
  eachFreeStretch(timetables, window, blocked, (start, end, opening) => {
    if (last?.opening !== opening) last = { opening, grid: gridAt(opening) }
    addFreeTime(last.grid, start, end)
  })
  return rows
}

/** The options, checked. */
export interface Request {
  /** The time in which slots of the usual length must lie. With `mayRunOver`, it reaches past `to`. */
  readonly window: TimePeriod
  readonly to: Instant
  readonly mayRunOver: boolean
  readonly length: TimeValue
  readonly step: TimeValue
}

export const requestOf = (options: SlotOptions): Request => {
  const { start: from, end: to } = windowOf(options?.from, options?.to)
  const length = orThrow(toPositiveSpan("length", options.length))
  const step = options.step === undefined ? length : orThrow(toPositiveSpan("step", options.step))
  const notBefore = options.notBefore === undefined ? from : instantOf(options.notBefore, "notBefore")
  const mayRunOver = lookupOption("window", options.window ?? "whole", { whole: false, start: true })
  const window = {
    start: isBefore(from, notBefore) ? notBefore : from,
    end: mayRunOver ? shifted(shifted(to, micros(-1)), length) : to
  }
  return { window, to, mayRunOver, length, step }
}

/** A slot that runs over `to`, up to `lastEnd`, needs the holidays only for as long as it stays open. */
export const assertKnownFor = (
  timetables: ReadonlyArray<Timetable>,
  { window, to }: Request,
  lastEnd: Instant
): void => {
  for (const timetable of isBefore(window.start, to) ? timetables : []) {
    assertKnownIn(timetable, { start: window.start, end: to })
    if (isBefore(to, lastEnd)) assertKnownWhileOpen(timetable, ceilSeconds(to) - 1, ceilSeconds(lastEnd))
  }
}

export const freeSlots = (
  timetables: ReadonlyArray<Timetable>,
  options: SlotOptions,
  request: Request,
  blocked: ReadonlyArray<Stretch>
): Array<TimePeriod> => {
  const slots: Array<TimePeriod> = []
  assertKnownFor(timetables, request, request.window.end)
  for (const [first, count] of rowsOf(timetables, options, request, blocked)) {
    for (let index = 0, start = atEpochMicros(first); index < count; index++, start = shifted(start, request.step))
      slots.push({ start, end: shifted(start, request.length) })
  }
  return slots
}

export const slotsIn = (timetables: ReadonlyArray<Timetable>, options: SlotOptions): Array<TimePeriod> =>
  freeSlots(timetables, options, requestOf(assertOptions(options, SLOT_OPTIONS)), blockedBy(options))
