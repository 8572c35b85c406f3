import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, runsOf, walkOf } from "../generated.js"
import { hoursOf, millisOf } from "../support.js"

const update = (...args) => outcome(OpeningHours.updateFromGooglePlaces(...args))

/** A point as Google has it, some minutes after the start of a date. */
const pointAt = (first: string, minutes: number, truncated?: true) => {
  const at = new Date(Date.parse(first) + minutes * 60_000)
  const date = { year: at.getUTCFullYear(), month: at.getUTCMonth() + 1, day: at.getUTCDate() }
  return { day: at.getUTCDay(), hour: at.getUTCHours(), minute: at.getUTCMinutes(), date, truncated }
}

describe.each(AWKWARD)("in %s from %s, with %s", (zone, first) => {
  it("the week is as Google says, and the days around it are as they were", () => {
    const dates = datesFrom(first, 16)
    const { steps, reached } = walkOf(zone, first, 2, 11)
    const [start, end] = [3 * 1440, 10 * 1440]
    const r = random(6)
    for (let round = 0; round < scaled(40); round++) {
      const [regular, current] = [0, 1].map(() => generateHours(r, dates, [], r.pick(["none", "apart", "any"])))
      const quarters = Array.from({ length: 7 * 96 + 1 }, (_, index) => start + 15 * index)
      const periods = runsOf(quarters, (index) => current.isOpenAt(quarters[index])).map(([from, to]) => ({
        open: pointAt(first, from, (from === start && current.isOpenAt(start - 1)) || undefined),
        close: to === end && current.isOpenAt(end) ? pointAt(first, to - 1, true) : pointAt(first, to)
      }))
      const hours = update(hoursOf(regular.text, { zone, holidays: [] }), { periods }, dates[3].text)

      // The eighth day keeps its own openings, and the seventh's overnight one only if that goes on.
      const goesOn = periods.at(-1)?.close.truncated
      const isOwn = (minute) => regular.byDay[10].some(([, from, to]) => minute - end >= from && minute - end < to)
      const isOpenAt = (minute) =>
        minute >= start && minute < end
          ? current.isOpenAt(minute)
          : minute >= end && minute < end + 1440 && !goesOn
            ? isOwn(minute)
            : regular.isOpenAt(minute)
      const found = OpeningHours.periods(hours, new Date(steps[0]), new Date(steps.at(-1)!))
      expect(found.map(millisOf), `${regular.text} with ${current.text}`).toEqual(
        runsOf(steps, (index) => isOpenAt(reached[index]))
      )
      expect(update(hours, { periods }, dates[3].text)).toEqual(hours)
    }
  })
})

const TODAY = "2026-12-21"
const at = (day: number, hour: number, truncated?: true) => pointAt(TODAY, day * 1440 + hour * 60, truncated)
const always = hoursOf("24/7")

it("reads the older API, and a last opening that runs into the eighth day", () => {
  const periods = [
    { open: { date: "2026-12-27", day: 0, time: "2000" }, close: { date: "2026-12-28", day: 1, time: "0200" } }
  ]
  const hours = update(hoursOf("Mo-Fr 09:00-17:00"), { periods }, TODAY)
  expect(outcome(OpeningHours.toTable(hours)).exceptions).toMatchObject({
    "2026-12-24": [],
    "2026-12-27": ["20:00-02:00"]
  })
})

it("takes one period with no end as open all week", () => {
  const hours = update(hoursOf("off"), { periods: [{ open: at(0, 0, true) }] }, TODAY)
  expect(OpeningHours.periods(hours, new Date("2026-12-01"), new Date("2027-02-01")).map(millisOf)).toEqual([
    [Date.parse(TODAY), Date.parse("2026-12-28")]
  ])
})

it.each([
  [undefined, "periods is undefined"],
  [{ openNow: true }, "the hours are not known"],
  [{ periods: [{ open: { day: 1, hour: 9 }, close: { day: 1, hour: 17 } }] }, "[0].open.date is undefined"],
  [{ periods: [{ open: at(-1, 9), close: at(-1, 17) }] }, "seven dates from today, 2026-12-21"],
  [{ periods: [{ open: at(7, 9), close: at(7, 17) }] }, "seven dates from today"],
  [{ periods: [{ open: at(1, 0, true), close: at(1, 17) }] }, "as it is truncated"],
  [{ periods: [{ open: at(0, 9), close: at(5, 23, true) }] }, "as it is truncated"],
  [{ periods: [{ open: { ...at(0, 9), day: 2 }, close: at(0, 17) }] }, "the weekday of 2026-12-21"],
  [{ periods: [{ open: at(0, 18), close: at(0, 2) }] }, "a later time than open"],
  [{ periods: [{ open: at(0, 9), closes: at(0, 17) }] }, "[0].key"],
  [{ periods: [{ open: at(1, 9) }] }, "[0].close is undefined"]
])("refuses %j", (current, cause) => {
  expect(update(always, current, TODAY)).toMatchObject({
    _tag: "TimeDecodeError",
    reason: expect.stringContaining(cause)
  })
})

it.each(["2026-02-30", "1900-01-01", "9999-12-26", new Date(0)])("refuses %j as today", (today) => {
  expect(update(always, { periods: [] }, today)).toMatchObject({ _tag: "InvalidTimeError", field: "today" })
})

describe("only the dates that differ become exceptions", () => {
  const nights = (days: Array<number>) => ({ periods: days.map((day) => ({ open: at(day, 18), close: at(day, 26) })) })

  it.each(["Mo-Fr 18:00-02:00", "Mo-Fr 18:00-24:00, Tu-Sa 00:00-02:00"])("leaves %s as it is", (text) => {
    expect(update(hoursOf(text), nights([0, 1, 2, 3, 4]), TODAY)).toStrictEqual(hoursOf(text))
  })

  it("adds a holiday, and takes it out again when Google does", () => {
    const regular = hoursOf("Mo-Fr 18:00-02:00")
    const closed = update(regular, nights([0, 1, 2, 3]), TODAY)
    expect(closed).toStrictEqual(hoursOf("Mo-Fr 18:00-02:00; 2026 Dec 25 off"))
    expect(update(closed, nights([0, 1, 2, 3, 4]), TODAY)).toStrictEqual(regular)
  })
})

it.each([
  [{ openNow: true }, "TimeDecodeError"],
  [{ open_now: true }, "TimeDecodeError"],
  [{ openNow: false, weekdayDescriptions: ["Monday: Closed", "Tuesday: 9:00 AM – 5:00 PM"] }, "TimeDecodeError"],
  [{ weekday_text: ["Monday: Open 24 hours"] }, "TimeDecodeError"],
  [{ openNow: false, weekdayDescriptions: ["Monday: Closed", "Thứ 3: Đóng cửa"] }, "OpeningHours"]
])("takes an empty list of periods as a closed week only if the rest agrees: %j", (rest, tag) => {
  expect(update(always, { ...rest, periods: [] }, TODAY)._tag).toBe(tag)
})
