import { Option, pipe } from "effect"
import { Instant, OpeningHours, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError, thrown } from "../../support/forms.js"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, runsOf, walkOf } from "../generated.js"
import { at, BERLIN, found, hoursOf, millisAt, millisOf, spans } from "../support.js"

const desk = hoursOf("Mo-Fr 09:00-12:00,13:00-17:00; PH off", { zone: "UTC", holidays: ["2026-07-08"] })
const nights = hoursOf("Mo-Fr 22:00-06:00")

// 3 July 2026 is a Friday.
it.each([
  [desk, "07-03T15:00", 2, "07-07T15:00", "07-07T17:00"],
  [desk, "07-03T15:00", 3, "07-09T15:00", "07-09T17:00"],
  [desk, "07-03T12:30", 1, "07-06T13:00", "07-06T17:00"],
  [desk, "07-03T20:00", 1, "07-06T17:00", "07-06T17:00"],
  [desk, "07-04T07:00", 1, "07-07T09:00", "07-07T17:00"],
  [desk, "07-05T10:00", -1, "07-03T09:00", "07-03T17:00"],
  [desk, "07-03T10:00", 0, "07-03T10:00", "07-03T17:00"],
  [desk, "07-03T17:00", 0, "07-03T17:00", "07-06T17:00"],
  [desk, "07-04T10:00", 0, "07-06T09:00", "07-06T17:00"],
  [desk, "07-03T12:00", 1, "07-06T13:00", "07-06T17:00"],
  [hoursOf("Mo-Fr 00:00-02:00,22:00-24:00"), "07-02T22:00", 1, "07-03T22:00", "07-04T00:00"],
  [nights, "07-04T02:00", 1, "07-07T02:00", "07-07T06:00"],
  [nights, "07-04T02:00", 0, "07-04T02:00", "07-04T06:00"],
  [hoursOf("Fr 18:00-03:00; Sa 00:00-02:00"), "07-04T02:30", 1, "07-11T02:30", "07-11T03:00"],
  [hoursOf("24/7"), "07-03T10:00", 2, "07-05T10:00", "07-06T00:00"]
])("counts business days: case %#", (hours, from, n, same, end) => {
  expect(found(OpeningHours.addOpenDays(hours, at(`2026-${from}`), n))).toBe(`2026-${same}`)
  expect(found(pipe(hours, OpeningHours.endOfOpenDay(at(`2026-${from}`), n)))).toBe(`2026-${end}`)
})

it("gives a day's openings whole, and not joined to the next day's", () => {
  expect(spans(OpeningHours.periodsOn(nights, "2026-07-03"))).toEqual(["2026-07-03T22:00 06:00"])
  expect(OpeningHours.periodsOn(nights, "2026-07-04")).toEqual([])
  expect(spans(OpeningHours.periodsOn(hoursOf("24/7"), "2026-07-04"))).toEqual(["2026-07-04T00:00 00:00"])
})

it("keeps the microseconds of the time", () => {
  const from = Instant.add(at("2026-07-03T15:00"), TimeValue.micros(7))
  expect(OpeningHours.addOpenDays(desk, from, 1)).toEqual(Option.some(Instant.add(from, TimeValue.days(3))))
})

it.each([
  ["at an opening", "2026-07-02T07:00", 1, "2026-07-03T07:00", 7],
  ["to a time that the clock skips", "2026-03-28T01:30", 1, "2026-03-29T01:00", 0],
  ["in the second pass of an hour", "2026-10-25T01:30", 0, "2026-10-25T01:30", 7]
])("counts days in Berlin %s", (_, from, n, expected, micros) => {
  const hours = hoursOf("00:00-08:00,09:00-17:00", BERLIN)
  expect(OpeningHours.addOpenDays(hours, Instant.add(at(from), TimeValue.micros(7)), n)).toEqual(
    Option.some(Instant.add(at(expected), TimeValue.micros(micros)))
  )
})

it("finds days that are far off, and none where there is none", () => {
  const now = at("2026-07-03T10:00")
  expect(found(OpeningHours.addOpenDays(hoursOf("9000 Jan 01 09:00-17:00"), now, 0))).toBe("9000-01-01T09:00")
  expect(found(OpeningHours.addOpenDays(hoursOf("Feb 29 09:00-17:00"), now, 99))).toBe("2436-02-29T09:00")
  for (const hours of [hoursOf("off"), hoursOf("2025 09:00-17:00")]) {
    expect([0, 1].map((n) => found(OpeningHours.endOfOpenDay(hours, now, n)))).toEqual([null, null])
    expect(found(OpeningHours.addOpenDays(hours, now, -400))).toBe(null)
  }
  expect(thrown(() => OpeningHours.addOpenDays(hoursOf("Dec 24 09:00-10:00"), now, 20_000))).toMatchObject(
    invalidError("n", "10,000 years")
  )
})

it.each([
  ["n", () => OpeningHours.addOpenDays(desk, at("2026-07-03T10:00"), 1.5)],
  ["n", () => OpeningHours.endOfOpenDay(desk, at("2026-07-03T10:00"), "2" as any)],
  ["n", () => OpeningHours.addOpenDays(desk, at("2026-07-03T10:00"), 1e7)],
  ["from", () => OpeningHours.addOpenDays(desk, "2026-07-03" as any, 1)],
  ["date", () => OpeningHours.periodsOn(desk, "2026-02-30")],
  ["date", () => OpeningHours.periodsOn(desk, "2026-07-03T10:00Z")],
  ["to", () => OpeningHours.isOpenThroughout(desk, new Date(1), new Date(0))],
  [
    "except[0].end",
    () => OpeningHours.addOpenTime(desk, new Date(0), "1h", { except: [{ start: new Date(1), end: new Date(0) }] })
  ],
  ["options", () => OpeningHours.addOpenTime(desk, new Date(0), "1h", { except: [], pauses: [] } as any)]
])("names the field %s of a bad argument", (field, run) => {
  expect(thrown(run)).toMatchObject({ _tag: "InvalidTimeError", field })
})

describe("a paused deadline", () => {
  const pause = (start: string, end: string) => ({ start: at(`2026-${start}`), end: at(`2026-${end}`) })
  const due = (...except) => found(pipe(desk, OpeningHours.addOpenTime(at("2026-07-03T09:00"), "4 hours", { except })))

  it("is moved by a pause before the breach, and by none after it", () => {
    expect(due(pause("07-03T10:00", "07-06T10:00"))).toBe("2026-07-06T14:00")
    expect(due(pause("07-03T14:00", "07-06T10:00"))).toBe("2026-07-03T14:00")
  })

  it("never comes while the pause has no end", () => {
    expect(due({ start: at("2026-07-03T10:00"), end: Instant.maxValue })).toBe(null)
  })
})

it.each(AWKWARD)("agrees with a walk of the clock in %s from %s, with %s", (zone, first) => {
  const dates = datesFrom(first, 12)
  const holidays = [dates[4].text, dates[5].text]
  const { steps, shown, reached } = walkOf(zone, first, 2, 8)
  const r = random(steps[0] / 1000)
  const dateAt = (step: number) => new Date(steps[step])
  const millis = (option) => Option.getOrUndefined(Option.map(option, millisAt))
  let compared = 0

  for (let round = 0; round < scaled(30); round++) {
    const { text, byDay, isOpenAt } = generateHours(r, dates, holidays, r.pick(["none", "apart", "any"]))
    const hours = hoursOf(text, { zone, holidays })
    const isOpen = reached.map(isOpenAt)
    const runsOn = byDay.map((openings, day) =>
      runsOf(steps, (step) =>
        openings.some(([, start, end]) => reached[step] - day * 1440 >= start && reached[step] - day * 1440 < end)
      )
    )
    // The walk sees all of these days.
    const days = [3, 4, 5, 6, 7]
    for (const day of days)
      expect(OpeningHours.periodsOn(hours, dates[day].text).map(millisOf), text).toEqual(runsOn[day])

    for (let probe = 0; probe < 12; probe++) {
      const step = r.int(240, 420)
      const from = steps[step]
      const dayAt = (index: number) => {
        const own = runsOn.findLastIndex((runs) =>
          runs.some(([start, end]) => steps[index] >= start && steps[index] < end)
        )
        return own < 0 ? Math.floor(shown[index] / 1440) : own
      }
      const origin = runsOn[dayAt(step)].length > 0 ? step : isOpen.indexOf(true, step)
      const day = origin < 0 || dayAt(origin) > 7 ? NaN : dayAt(origin)
      const n = r.pick([1, 1, 2, -1])
      const openDays = days.filter((one) => runsOn[one].length > 0)
      const target =
        n > 0
          ? openDays.filter((one) => one > day && runsOn[one].at(-1)![1] > steps[origin])[n - 1]
          : openDays.findLast((one) => one < day)
      if (target !== undefined) {
        const same = steps[reached.findIndex((minute) => minute >= shown[origin] + (target - day) * 1440)]
        const run = runsOn[target].find(([, end]) => same < end)
        const closing = runsOn[target].at(-1)![1]
        expect(millis(OpeningHours.addOpenDays(hours, dateAt(step), n)), `${text} ${from} ${n}`).toBe(
          run ? Math.max(run[0], same) : closing
        )
        expect(millis(OpeningHours.endOfOpenDay(hours, dateAt(step), n))).toBe(closing)
        compared++
      }
      const unended = openDays.map((one) => runsOn[one].at(-1)![1]).find((closing) => closing > from)
      if (unended) expect(millis(OpeningHours.endOfOpenDay(hours, dateAt(step), 0)), text).toBe(unended)

      const open = isOpen.indexOf(true, step)
      if (open > 0) expect(millis(OpeningHours.firstOpen(hours, dateAt(step)))).toBe(steps[open])
      const last = step + r.int(1, 20)
      expect(OpeningHours.isOpenThroughout(hours, dateAt(step), dateAt(last))).toBe(
        isOpen.slice(step, last).every(Boolean)
      )

      const pauses = Array.from({ length: r.int(0, 4) }, () => r.int(100, 600)).map((start) => [
        start,
        start + r.int(0, 90)
      ])
      const counts = (index: number) => isOpen[index] && pauses.every(([start, end]) => index < start || index >= end)
      const counted = [...steps.keys()].slice(0, -1).filter(counts)
      const quarters = r.int(1, 30) * r.pick([1, -1])
      const edge =
        quarters > 0
          ? counted.filter((one) => one >= step)[quarters - 1] + 1
          : counted.filter((one) => one < step).at(quarters)!
      const except = pauses.map(([start, end]) => ({ start: dateAt(start), end: dateAt(end) }))
      if (edge >= 0)
        expect(
          millis(OpeningHours.addOpenTime(hours, dateAt(step), { minutes: quarters * 15 }, { except })),
          text
        ).toBe(steps[edge])
    }
  }
  if (isFullRun) expect(compared).toBeGreaterThan(100)
})
