// Seats, notice, pauses and local dates, against a walk of the clock in the awkward zones.
import { Instant, OpeningHours, TimePeriod, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, QUARTER, quarters, runsOf, walkOf } from "../generated.js"
import { hoursOf, millisOf } from "../support.js"

describe.each(AWKWARD)("in %s from %s, with %s", (zone, first) => {
  const dates = datesFrom(first, 12)
  const holidays = [dates[4].text]
  const { steps, reached } = walkOf(zone, first, 3, 6)
  const periodOf = ([start, end]) => ({ start: new Date(steps[start]), end: new Date(steps[end]) })

  const scenario = (r) => {
    const { text, isOpenAt } = generateHours(r, dates, holidays, r.pick(["none", "apart", "any"]))
    const taken = Array.from({ length: r.int(0, 60) }, () => r.int(0, 540)).map((start) => [
      start,
      start + r.int(1, 30)
    ])
    return {
      text,
      hours: hoursOf(text, { zone, holidays }),
      isOpen: (step: number) => isOpenAt(reached[step]),
      periods: taken.map(periodOf),
      countAt: (step: number, longer = 0) => taken.filter(([start, end]) => step >= start && step < end + longer).length
    }
  }

  it("slots has the starts with a free room throughout", () => {
    const r = random(1)
    let total = 0
    for (let round = 0; round < scaled(40); round++) {
      const { text, hours, isOpen, periods: busy, countAt } = scenario(r)
      const [from, to, notBefore] = [r.int(4, 200), r.int(300, 540), r.pick([0, r.int(0, 570)])]
      const [capacity, length, before, after] = [r.int(1, 4), r.int(1, 8), r.int(0, 2), r.int(0, 2)]
      // A booking holds its room for the longer side of the buffer too.
      const gap = Math.max(before, after)
      const window = r.pick(["whole", "start"])
      const every = (start, end, holds) => Array.from({ length: end - start }, (_, index) => start + index).every(holds)
      const expected = [...steps.keys()].filter(
        (start) =>
          start >= Math.max(from, notBefore) &&
          (window === "start" ? start < to : start + length <= to) &&
          every(start, start + length, isOpen) &&
          every(start, start + length + gap, (step) => countAt(step, gap) < capacity)
      )
      const found = OpeningHours.slots(hours, {
        from: new Date(steps[from]),
        to: new Date(steps[to]),
        notBefore: new Date(steps[notBefore]),
        length: quarters(length),
        step: "15 minutes",
        buffer: { before: quarters(before), after: quarters(after) },
        busy,
        capacity,
        window
      })
      expect(found.map(millisOf), text).toEqual(expected.map((start) => [steps[start], steps[start + length]]))
      total += found.length
    }
    if (isFullRun) expect(total).toBeGreaterThan(300)
  })

  it("openTimeBetween leaves out the pauses, either way", () => {
    const r = random(2)
    for (let round = 0; round < scaled(40); round++) {
      const { text, hours, isOpen, periods: except, countAt } = scenario(r)
      const [from, to] = [r.int(0, 570), r.int(0, 570)]
      const counted = [...steps.keys()].filter(
        (step) => step >= Math.min(from, to) && step < Math.max(from, to) && isOpen(step) && countAt(step) === 0
      )
      const expected = TimeValue.millis(Math.sign(to - from) * counted.length * QUARTER)
      const [a, b] = [new Date(steps[from]), new Date(steps[to])]
      expect(OpeningHours.openTimeBetween(hours, a, b, { except }), text).toEqual(expected)
      expect(OpeningHours.openTimeBetween(a, b, { except })(hours), text).toEqual(expected)
    }
  })

  it("ofDate and splitByDay follow the date that the clock has reached", () => {
    const dateAt = (step: number) => dates[Math.floor(reached[step] / 1440)].text
    const partsOf = (from: number, to: number) =>
      dates.flatMap(({ text }) =>
        runsOf(steps, (step) => step >= from && step < to && dateAt(step) === text).map((run) => [text, run])
      )
    for (const [date, run] of partsOf(0, 576).slice(1, -1)) expect(millisOf(TimePeriod.ofDate(date, zone))).toEqual(run)
    const r = random(3)
    for (let round = 0; round < scaled(40); round++) {
      const from = r.int(0, 400)
      const to = from + r.pick([0, r.int(0, 170)])
      const parts = TimePeriod.splitByDay(periodOf([from, to]), zone)
      expect(parts.map(({ date, period }) => [date, millisOf(period)])).toEqual(partsOf(from, to))
    }
  })

  it("update replaces the holidays", () => {
    const r = random(4)
    for (let round = 0; round < scaled(40); round++) {
      const { text, isOpen } = scenario(r)
      const stale = hoursOf(text, { zone, holidays: [dates[5].text] })
      const { start, end } = periodOf([0, 576])
      const periods = OpeningHours.periods(
        OpeningHours.updateUnsafe(stale, {
          holidays,
          holidaysComplete: true,
          ...(stale.holidays.length === 0 && { onHolidays: "usual" })
        }),
        start,
        end
      )
      expect(periods.map(millisOf), text).toEqual(runsOf(steps, isOpen))
    }
  })
})

it("a date that the zone skipped is empty", () => {
  expect(TimePeriod.duration(TimePeriod.ofDate("2011-12-30", "Pacific/Apia"))).toEqual(TimeValue.zero)
})

const hours = hoursOf("Mo-Fr 09:00-17:00; PH off")
const day = { start: new Date("2026-07-01T00:00Z"), end: new Date("2026-07-02T00:00Z") }
const slots = (options) => () =>
  OpeningHours.slots(hours, { from: day.start, to: day.end, length: "1 hour", ...options })

it.each([
  ...[0, 1.5, -1, NaN, "2", null].map((capacity) => ["capacity", slots({ capacity })]),
  ["notBefore", slots({ notBefore: new Date(NaN) })],
  ["window", slots({ window: "end" })],
  ["except[0].end", () => OpeningHours.openTimeBetween(hours, day.start, day.end, { except: [{ start: day.start }] })],
  ["options", () => OpeningHours.openTimeBetween(hours, day.start, day.end, { exept: [] })],
  ["holidays[1]", () => OpeningHours.updateUnsafe(hours, { holidays: ["2026-01-01", "2026-02-30"] })],
  ["holidays", () => OpeningHours.updateUnsafe(hours, { holidays: "2026-01-01" })],
  ["date", () => TimePeriod.ofDate("2026-02-30", "UTC")],
  ["period.end", () => TimePeriod.splitByDay({ start: day.end, end: day.start }, "UTC")],
  ["period", () => TimePeriod.splitByDay({ start: day.start, end: new Date("9000-01-01") }, "UTC")],
  ["period", () => TimePeriod.splitByDay({ start: Instant.minValue, end: Instant.minValue }, "UTC")]
])("names a bad %s", (field, use) => {
  expect(use).toThrow(expect.objectContaining({ _tag: "InvalidTimeError", field }))
})

it("an unknown zone is a TimeZoneError", () => {
  for (const use of [() => TimePeriod.ofDate("2026-07-01", "Mars"), () => TimePeriod.splitByDay(day, "Mars")])
    expect(use).toThrow(expect.objectContaining({ _tag: "TimeZoneError" }))
})
