/** The slots of a class, which several people book together. */
import { assertOptions, isPositiveCount, type OptionChecks } from "../../base/options.js"
import { invalid, raise } from "../../base/outcome.js"
import { countBefore } from "../../base/search.js"
import { epochMicrosOf } from "../../values/instant/arithmetic.js"
import { compareInstants, isBefore } from "../../values/instant/record.js"
import { arePeriods, type PeriodInput, type TimePeriod, toPeriods } from "../../values/timePeriod/record.js"
import type { Timetable } from "./chunk.js"
import {
  assertCount,
  assertKnownFor,
  blockedBy,
  eachFreeStretch,
  freeSlots,
  gapOf,
  type Request,
  requestOf,
  SLOT_OPTIONS,
  type SlotOptions,
  type Stretch
} from "./slots.js"

/**
 * The options of `slots`, with `seats` and `bookings` in place of `capacity`. A class has `seats`, and a booking takes
 * its own `seats` of them, 1 by default. `busy` is for whatever else keeps the teacher or the room.
 *
 * @category models
 * @example
 * const [from, to] = [new Date("2026-07-01T09:00Z"), new Date("2026-07-01T10:00Z")]
 * const bookings = [{ start: from, end: to, seats: 3 }]
 * const options: OpeningHours.GroupSlotOptions = { from, to, length: "1 hour", seats: 8, bookings }
 * OpeningHours.groupSlots(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }), options)[0]!.seatsLeft // => 5
 */
export interface GroupSlotOptions extends Omit<SlotOptions, "capacity"> {
  readonly seats: number
  readonly bookings?: ReadonlyArray<PeriodInput & { readonly seats?: number | undefined }> | undefined
}

/**
 * A slot, and how many people can still book it. That is 0 for a class that is full or overbooked.
 *
 * @category models
 * @example
 * const fits = (party: number) => (slot: OpeningHours.GroupSlot) => slot.seatsLeft >= party
 * const options = { from: new Date("2026-07-01T09:00Z"), to: new Date("2026-07-01T10:00Z"), length: TimeValue.hours(1), seats: 8 }
 * OpeningHours.groupSlots(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }), options).some(fits(9)) // => false
 */
export interface GroupSlot extends TimePeriod {
  readonly seatsLeft: number
}

const inOrder = (a: TimePeriod, b: TimePeriod): number =>
  compareInstants(a.start, b.start) || compareInstants(a.end, b.end)

/** Bookings with the same start and end are one class. */
const classesOf = ({ seats, bookings = [] }: GroupSlotOptions): Array<GroupSlot> => {
  const booked = toPeriods("bookings", bookings).map((period, index) => {
    const { seats: taken = 1 } = bookings[index]!
    return { period, taken: assertCount(`bookings[${index}].seats`, taken) }
  })
  const classes: Array<TimePeriod & { seatsLeft: number }> = []
  for (const { period, taken } of booked.sort((a, b) => inOrder(a.period, b.period))) {
    if (classes.length === 0 || inOrder(classes.at(-1)!, period) !== 0)
      classes.push({ start: period.start, end: period.end, seatsLeft: seats })
    classes.at(-1)!.seatsLeft = Math.max(0, classes.at(-1)!.seatsLeft - taken)
  }
  return classes
}

/** The classes that can be joined: like any slot, they lie in the window, in open time, and clear of `busy`. */
const offered = (
  timetables: ReadonlyArray<Timetable>,
  classes: ReadonlyArray<GroupSlot>,
  request: Request,
  blocked: ReadonlyArray<Stretch>
): Array<GroupSlot> => {
  const { window, to, mayRunOver } = request
  const inWindow = classes.filter(
    ({ start, end }) =>
      isBefore(start, end) && !isBefore(start, window.start) && (mayRunOver ? isBefore(start, to) : !isBefore(to, end))
  )
  const lastEnd = inWindow.reduce((last, { end }) => (isBefore(last, end) ? end : last), window.start)
  assertKnownFor(timetables, request, lastEnd)
  const free: Array<Stretch> = []
  eachFreeStretch(timetables, { start: window.start, end: lastEnd }, blocked, (start, end) => free.push([start, end]))
  return inWindow.filter((one) => {
    const start = epochMicrosOf(one.start)
    const stretch = free[countBefore(free, ([freeFrom]) => freeFrom <= start) - 1]
    return stretch !== undefined && epochMicrosOf(one.end) <= stretch[1]
  })
}

export const groupSlotsIn = (timetables: ReadonlyArray<Timetable>, options: GroupSlotOptions): Array<GroupSlot> => {
  const names: OptionChecks<GroupSlotOptions> = { ...SLOT_OPTIONS, seats: isPositiveCount, bookings: arePeriods }
  const request = requestOf(assertOptions(options, names))
  const { capacity } = options as SlotOptions
  if (capacity !== undefined) raise(invalid("capacity", capacity, "none: a class has seats"))
  const seatsLeft = assertCount("seats", options.seats)
  const classes = classesOf(options)
  const busy = blockedBy(options)
  const gap = gapOf(options.buffer)
  const aroundClasses = classes
    .map(({ start, end }): Stretch => [epochMicrosOf(start) - gap, epochMicrosOf(end) + gap])
    .filter(([start, end]) => start < end)
  const empty = freeSlots(timetables, options, request, [...busy, ...aroundClasses]).map((slot) => ({
    ...slot,
    seatsLeft
  }))
  return [...empty, ...offered(timetables, classes, request, busy)].sort(inOrder)
}
