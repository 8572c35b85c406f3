// Classes and rooms, against a walk of the clock in the awkward zones.
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, QUARTER, quarters, walkOf } from "../generated.js"
import { at, hoursOf, millisOf, shown } from "../support.js"

const MINUTE = 60_000

describe.each(AWKWARD)("in %s from %s, with %s", (zone, first) => {
  const dates = datesFrom(first, 12)
  const { steps, reached } = walkOf(zone, first, 3, 6)
  const millisAt = (minute: number) => steps[0] + minute * MINUTE
  const periodOf = ([start, end]) => ({ start: new Date(millisAt(start)), end: new Date(millisAt(end)) })

  it("groupSlots agrees with a model that looks at every minute", () => {
    const r = random(38)
    let [classCount, emptyCount] = [0, 0]
    for (let round = 0; round < scaled(12); round++) {
      const { text, isOpenAt } = generateHours(r, dates, [], r.pick(["none", "apart", "any"]))
      const [length, buffer, seats, window] = [
        15 * r.int(1, 6),
        r.pick([0, 7, 15]),
        r.int(1, 5),
        r.pick(["whole", "start"])
      ]
      const [from, to] = [r.int(60, 3000), r.int(4500, 8000)]
      const starts = Array.from({ length: 25 }, () => r.int(0, 540) * 15 + r.pick([0, 0, 0, 4]))
      const booked = Array.from({ length: 50 }, () => r.pick(starts)).map((start) => [
        start,
        start + r.pick([length, length, 20]),
        r.int(1, 2)
      ])
      const busy = Array.from({ length: 5 }, () => r.int(0, 8000)).map((start) => [start, start + r.int(1, 200)])

      const every = (start, end, holds) => Array.from({ length: end - start }, (_, index) => start + index).every(holds)
      const isOpen = (minute) => isOpenAt(reached[Math.floor((minute * MINUTE) / QUARTER)])
      const isClearOf = (periods, start, end) =>
        every(start - buffer, end + buffer, (minute) => !periods.some(([a, b]) => a <= minute && minute < b))
      const candidates = [...booked, ...Array.from({ length: 560 }, (_, index) => [index * 15, index * 15 + length])]
      const expected = [...new Map(candidates.map(([start, end]) => [`${start} ${end}`, [start, end]])).values()]
        .filter(([start, end]) => start >= from && (window === "start" ? start < to : end <= to))
        .filter(([start, end]) => every(start, end, isOpen) && isClearOf(busy, start, end))
        .sort((a, b) => a[0] - b[0] || a[1] - b[1])
        .flatMap(([start, end]) => {
          const taken = booked.filter(([a, b]) => a === start && b === end).reduce((sum, one) => sum + one[2], 0)
          return taken > 0 || isClearOf(booked, start, end)
            ? [[millisAt(start), millisAt(end), Math.max(0, seats - taken)]]
            : []
        })

      const found = OpeningHours.groupSlots(hoursOf(text, { zone, holidays: [] }), {
        from: new Date(millisAt(from)),
        to: new Date(millisAt(to)),
        length: { minutes: length },
        step: "15 minutes",
        buffer: { minutes: buffer },
        window,
        seats,
        busy: busy.map(periodOf),
        bookings: booked.map((one) => ({ ...periodOf(one), seats: one[2] }))
      })
      expect(
        found.map((slot) => [...millisOf(slot), slot.seatsLeft]),
        text
      ).toEqual(expected)
      classCount += found.filter(({ seatsLeft }) => seatsLeft < seats).length
      emptyCount += found.filter(({ seatsLeft }) => seatsLeft === seats).length
    }
    if (isFullRun) expect(Math.min(classCount, emptyCount)).toBeGreaterThan(5)
  })
})

const on = (time: string) => at(`2026-07-01T${time}`)
const period = (start: string, end: string) => ({ start: on(start), end: on(end) })
const day = { from: on("00:00"), to: on("23:00"), length: "1 hour", step: "30 minutes" }
const startsOf = (slots) => slots.map(({ start }) => shown(start).slice(11))
const studio = hoursOf("09:00-13:00")

it("keeps a buffer after a class too, where the buffer has only that side", () => {
  const options = { ...day, seats: 2, buffer: { after: "15 minutes" }, bookings: [period("10:00", "11:00")] }
  expect(startsOf(OpeningHours.groupSlots(studio, options))).toEqual(["10:00", "11:30", "12:00"])
})

it.each([
  ...[undefined, 0, 1.5, "2"].map((seats) => ["seats", { seats }]),
  ["capacity", { capacity: 2 }],
  ["bookings", { bookings: null }],
  ["bookings[0].end", { bookings: [{ start: on("10:00") }] }],
  ["bookings[1].seats", { bookings: [period("10:00", "11:00"), { ...period("10:00", "11:00"), seats: 0 }] }]
])("groupSlots names a bad %s", (field, options) => {
  const use = () => OpeningHours.groupSlots(studio, { ...day, seats: 4, ...options })
  expect(use).toThrow(expect.objectContaining({ _tag: "InvalidTimeError", field }))
})

it("with two rooms and a buffer, offers 10:30 only if the other two bookings can share a room", () => {
  const startsWith = (second) =>
    startsOf(
      OpeningHours.slots(studio, {
        ...day,
        capacity: 2,
        buffer: "15 minutes",
        busy: [period("10:00", "11:00"), second]
      })
    )
  expect(startsWith(period("11:00", "12:00"))).not.toContain("10:30")
  expect(startsWith(period("11:15", "12:15"))).toContain("10:30")
})

it("in any order of booking, slots offers just those that fit into the rooms", () => {
  const r = random(2)
  /** Gives each booking, from the earliest on, a room whose last booking has ended a buffer before. */
  const fits = (bookings, rooms: number, buffer: number) => {
    const freeFrom = Array(rooms).fill(-Infinity)
    return bookings
      .map(millisOf)
      .sort((a, b) => a[0] - b[0])
      .every(([start, end]) => {
        const room = freeFrom.findIndex((free) => free <= start)
        freeFrom[room] = end + buffer
        return room >= 0
      })
  }
  for (let round = 0; round < scaled(60); round++) {
    const [capacity, buffer] = [r.int(1, 3), r.int(0, 3) * QUARTER]
    const busy: Array<any> = []
    for (let step = 0; step < 12; step++) {
      const options = { ...day, length: quarters(r.int(1, 5)), step: "15 minutes" }
      const offered = OpeningHours.slots(studio, { ...options, capacity, buffer: { milliseconds: buffer }, busy })
      expect(offered).toEqual(
        OpeningHours.slots(studio, options).filter((slot) => fits([...busy, slot], capacity, buffer))
      )
      if (offered.length > 0) busy.push(r.pick(offered))
    }
  }
})
