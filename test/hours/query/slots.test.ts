import { Instant, OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { invalidError, thrown } from "../../support/forms.js"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, quarters, walkOf } from "../generated.js"
import { at, BERLIN, hoursOf, millisOf, shown } from "../support.js"

const day = { from: at("2026-07-02T00:00"), to: at("2026-07-03T00:00") }
const starts = (hours, options) =>
  OpeningHours.slots(hours, { ...day, ...options }).map(({ start }) => shown(start).slice(11))

it.each(["2026-07-01T00:00", "2026-07-01T13:07", "2026-07-02T00:00"])(
  "counts 24/7 from each midnight, in a window from %s",
  (from) => {
    const all = OpeningHours.slots(hoursOf("24/7"), { ...day, from: at(from), length: "50 minutes" }).map(({ start }) =>
      shown(start)
    )
    expect(all.filter((start) => start.startsWith("2026-07-02")).slice(0, 2)).toEqual([
      "2026-07-02T00:00",
      "2026-07-02T00:50"
    ])
  }
)

it("finds the slots of two people and a room, whose own slots never meet", () => {
  const all = ["09:00-13:00", "09:20-12:30", "08:45-18:00"].map((text) => hoursOf(text))
  expect(starts(all, { length: "1 hour" })).toEqual(["09:20", "10:20", "11:20"])
  expect(starts(all, { length: "1 hour", step: "30 minutes", align: "clock" })).toEqual([
    "09:30",
    "10:00",
    "10:30",
    "11:00",
    "11:30"
  ])
  expect(starts(all, { length: "1 hour", align: "clock", zone: "Asia/Kolkata" })).toEqual(["09:30", "10:30", "11:30"])
})

it("counts from the first midnight, where the clock is set back over it", () => {
  // In St. John's, 00:01 on 7 November 2010, which was 02:31 in UTC, became 23:01 of the day before.
  const window = { from: at("2010-11-07T03:00"), to: at("2010-11-07T05:00") }
  expect(starts(hoursOf("24/7", { zone: "America/St_Johns" }), { ...window, length: "50 minutes" })).toEqual([
    "03:20",
    "04:10"
  ])
})

it.each([{ before: "10 minutes" }, { after: "10 minutes" }, { minutes: 10 }])(
  "with the buffer %j, what can be booked does not depend on which booking came first",
  (buffer) => {
    const besides = (start: string, end: string) =>
      starts(hoursOf("09:00-14:00"), {
        length: "1 hour",
        buffer,
        busy: [{ start: at(`2026-07-02T${start}`), end: at(`2026-07-02T${end}`) }]
      })
    expect([besides("11:00", "12:00"), besides("12:00", "13:00")]).toEqual([
      ["09:00", "13:00"],
      ["09:00", "10:00"]
    ])
  }
)

it("gives the same in any order for hours that are always open, in several zones", () => {
  const all = [hoursOf("24/7", BERLIN), hoursOf("24/7", { zone: "Asia/Kolkata" })]
  for (const hours of [all, all.toReversed(), []])
    expect(starts(hours, { length: "7 hours" })).toEqual(["00:00", "07:00", "14:00"])
})

it.each([
  ["align", hoursOf("24/7"), { align: "hour" }, "opening, clock"],
  ["zone", [hoursOf("24/7"), hoursOf("24/7", BERLIN)], { align: "clock" }, "just one"],
  ["buffer.before", hoursOf("24/7"), { buffer: { before: "-1ms" } }, "zero or more"],
  ["buffer.after", hoursOf("24/7"), { buffer: { after: "-1ms" } }, "zero or more"],
  ["buffer", hoursOf("24/7"), { buffer: { before: 1, behind: 1 } }, "a TimeValue"],
  ["hours", [hoursOf("24/7"), "24/7"], {}, "an OpeningHours"],
  ["to", hoursOf("24/7", BERLIN), { to: Instant.maxValue, length: "2 days" }, "1,000,000 slots"],
  ["to", hoursOf("24/7", BERLIN), { to: at("2226-01-01T00:00"), align: "clock" }, "1,000,000 slots"]
])("names the field %s of a bad argument", (field, hours, options, expected) => {
  expect(thrown(() => starts(hours, { length: "1 hour", ...options }))).toMatchObject(invalidError(field, expected))
})

it.each(AWKWARD)("agrees with a walk of the clock in %s from %s, with %s", (zone, first) => {
  const dates = datesFrom(first, 12)
  const { steps, shown: clock, reached } = walkOf(zone, first, 2, 8)
  const r = random(steps[0] / 1000)
  let total = 0
  for (let round = 0; round < scaled(40); round++) {
    const always = { text: "24/7", isOpenAt: () => true }
    const people = Array.from({ length: r.int(1, 3) }, () =>
      r.int(0, 2) ? generateHours(r, dates, [], "apart") : always
    )
    const all = people.map(({ text }) => hoursOf(text, { zone, holidays: [] }))
    const isOpen = reached.map((minute) => people.every(({ isOpenAt }) => isOpenAt(minute)))
    const [from, to, length, step, before, after] = [
      r.int(200, 400),
      r.int(400, 700),
      r.int(1, 8),
      r.int(1, 7),
      r.int(0, 2),
      r.int(0, 2)
    ]
    const busy = Array.from({ length: r.int(0, 4) }, () => r.int(150, 700)).map((start) => [
      start,
      start + r.int(1, 30)
    ])
    const align = r.pick(["opening", "clock"])
    const isAlwaysOpen = people.every((one) => one === always)
    // Where the walk does not see the opening, it cannot count from it.
    if (align === "opening" && !isAlwaysOpen && isOpen.lastIndexOf(false, from) < 0) continue

    const isOnGrid = (index: number) => {
      if (align === "clock") return (clock[index] % 1440) % (step * 15) === 0
      const midnight = reached.findIndex((minute) => minute >= Math.floor(reached[index] / 1440) * 1440)
      return (index - (isAlwaysOpen ? midnight : isOpen.lastIndexOf(false, index) + 1)) % step === 0
    }
    const isFree = (index: number) =>
      busy.every(
        ([start, end]) => index + length + Math.max(before, after) <= start || index - Math.max(before, after) >= end
      )
    const fits = (index: number) =>
      index >= from && index + length <= to && isOpen.slice(index, index + length).every(Boolean)
    const expected = [...steps.keys()].filter((index) => fits(index) && isOnGrid(index) && isFree(index))

    const options = {
      from: new Date(steps[from]),
      to: new Date(steps[to]),
      length: quarters(length),
      step: quarters(step),
      buffer: { before: quarters(before), after: quarters(after) },
      busy: busy.map(([start, end]) => ({ start: new Date(steps[start]), end: new Date(steps[end]) })),
      align
    } as OpeningHours.SlotOptions
    const slots = OpeningHours.slots(all, options)
    expect(slots.map(millisOf), `${people.map(({ text }) => text)} ${align}`).toEqual(
      expected.map((index) => [steps[index], steps[index + length]])
    )
    expect(OpeningHours.slots(all.toReversed(), options)).toEqual(slots)
    for (const slot of slots.filter((_, index) => index % 7 === 0)) {
      expect(all.every((hours) => OpeningHours.isOpenThroughout(hours, slot.start, slot.end))).toBe(true)
      expect(OpeningHours.slots(all, { ...options, from: slot.start, to: slot.end })).toEqual([slot])
    }
    total += slots.length
  }
  if (isFullRun) expect(total).toBeGreaterThan(300)
})

it.each([
  // The clock goes from 02:00 to 03:00, so it shows 03:20 after 01:40.
  ["2026-03-29", "clock", "23:00 00:40 01:20 03:00"],
  ["2026-03-29", "opening", "23:00 00:40 02:20"],
  ["1969-07-01", "opening", "23:00 00:40 02:20"]
])("counts steps of 100 minutes on %s in Berlin, by %s", (date, align, expected) => {
  const midnight = Date.parse(date) - 36e5
  const window = { from: new Date(midnight - 500), to: new Date(midnight + 4.5 * 36e5) }
  expect(starts(hoursOf("24/7", BERLIN), { ...window, length: "1 minute", step: "100 minutes", align }).join(" ")).toBe(
    expected
  )
})
