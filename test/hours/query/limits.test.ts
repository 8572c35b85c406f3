// Where a query becomes too large. The counts are worked out here from the periods of one week or year.
import { Option } from "effect"
import { Instant, OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { exceedsLimits } from "../../../src/internal/hours/query/limits.js"
import { timetableOf } from "../../../src/internal/hours/query/timetable.js"
import { invalidError, thrown } from "../../support/forms.js"
import { at, found, hoursOf } from "../support.js"

const FROM = Date.parse("2026-06-03") / 864e5

/** Half an hour in each hour, from some minute on. */
const hourly = (minute: number) =>
  Array.from({ length: 24 }, (_, hour) => ({ start: hour * 60 + minute, end: hour * 60 + minute + 30 }))

const everyDay = (openings) => ({ ...hoursOf("off"), week: Array(7).fill(openings) })

const inYears = (years: string) => {
  const hours = hoursOf(`${years} 10:00-11:00`)
  return timetableOf({ ...hours, rules: [{ ...hours.rules[0], openings: hourly(0) }] })
}

describe.each([1, -1] as const)("the estimate, in the direction %i,", (direction) => {
  // It counts whole weeks, and may be some days late.
  const [under, over] = [1e6 / 24 - 1, 1e6 / 24 + 15]

  it.each([0, 15, 30, 45])("finds the millionth period of hours that open at minute %i", (minute) => {
    const timetable = timetableOf(everyDay(hourly(minute)))
    const byDays = [under, over].map((days) => exceedsLimits(timetable, FROM, direction, days, Infinity))
    const byOpenTime = [under, over].map((days) => exceedsLimits(timetable, FROM, direction, Infinity, days * 720))
    expect([...byDays, ...byOpenTime]).toEqual([false, true, false, true])
  })

  it("finds it within four years, at a period every two minutes", () => {
    const timetable = timetableOf(
      everyDay(Array.from({ length: 720 }, (_, index) => ({ start: 2 * index, end: 2 * index + 1 })))
    )
    expect([1388, 1404].map((days) => exceedsLimits(timetable, FROM, direction, days, Infinity))).toEqual([false, true])
  })

  it("finds the ten thousandth year", () => {
    const timetable = timetableOf(hoursOf("Dec 24 09:00-10:00"))
    expect([9998, 10_002].map((years) => exceedsLimits(timetable, FROM, direction, Infinity, years * 60))).toEqual([
      false,
      true
    ])
  })

  // A year has 8,766 such periods, so 114 have under a million.
  it.each([
    ["2000-2113", false],
    ["2000-2114", true],
    ["1901-2016", true],
    ["9884-9999", true]
  ])("counts the years %s from far outside them", (years, expected) => {
    expect(exceedsLimits(inYears(years), -direction * 1e12, direction, Infinity, Infinity)).toBe(expected)
  })
})

const NOW = at("2026-07-03T10:00")
const YEARLY = hoursOf("Dec 24 09:00-10:00")

it("walks 9,000 years for a deadline", () => {
  expect(Option.getOrThrow(OpeningHours.addOpenTime(YEARLY, NOW, "9000 hours"))).toEqual(at("+011025-12-24T10:00"))
})

it.each([
  ["Dec 24 09:00-10:00", "10001 hours"],
  // Too few periods for an estimate.
  ["Feb 29 Mo 09:00-10:00", "400 hours"],
  ["00:00-00:01,00:02-00:03,00:04-00:05,00:06-00:07", "1100000 minutes"]
])("refuses the deadline of %s after %s", (text, span) => {
  expect(thrown(() => OpeningHours.addOpenTime(hoursOf(text), NOW, span))).toMatchObject(
    invalidError("span", "1,000,000 periods, within 10,000 years")
  )
})

it("refuses a window of over 10,000 years", () => {
  expect(thrown(() => OpeningHours.periods(YEARLY, NOW, at("+012027-01-01T00:00")))).toMatchObject(
    invalidError("to", "1,000,000 periods")
  )
})

it.each([
  ["9000 Jan 01", "nextOpen", NOW, "9000-01-01T10:00"],
  ["2300 Dec 31", "previousOpen", at("9000-01-01T00:00"), "2300-12-31T10:00"],
  ["1901 Jan 01", "nextOpen", at("0001-01-01T00:00"), "1901-01-01T10:00"],
  ["2500-2600 Dec 31", "previousOpen", at("9000-01-01T00:00"), "2600-12-31T10:00"],
  ["2500-2600 Jan 01", "nextOpen", NOW, "2500-01-01T10:00"]
])("skips the empty years beside %s for %s", (days, query, from, expected) => {
  const hours = hoursOf(`${days} 10:00-12:00`)
  expect(found(OpeningHours[query](hours, from))).toBe(expected)
  expect(found(OpeningHours.endOfOpenDay(hours, from, query === "nextOpen" ? 0 : -1))).toBe(
    expected.replace("T10", "T12")
  )
})

it("finds no open day in hours that are never open, or beyond the range of a TimeValue", () => {
  expect(OpeningHours.addOpenDays(hoursOf("off"), NOW, 1_000_000)).toEqual(Option.none())
  expect(OpeningHours.addOpenDays(hoursOf("24/7"), Instant.maxValue, 1)).toEqual(Option.none())
  expect(thrown(() => OpeningHours.addOpenDays(YEARLY, NOW, 1_000_001))).toMatchObject(invalidError("n", "up to"))
})

it("takes a million holidays, and no more", () => {
  const withHolidays = (count: number) => thrown(() => hoursOf("24/7", { zone: "UTC", holidays: Array(count) }))
  expect(withHolidays(1_000_001)).toMatchObject(invalidError("holidays", "at most 1,000,000"))
  // Within the limit, the next check finds the holes.
  expect(withHolidays(1_000_000).field).toBe("holidays[0]")
})

it.each([
  ["1901-01-01T23:59", "1901-01-02T01:00", "from"],
  ["9999-12-30T23:00", "9999-12-31T00:01", "to"]
])("does not close from %s to %s, where a date beside it has no name", (from, to, field) => {
  expect(thrown(() => OpeningHours.closeBetween(hoursOf("24/7"), at(from), at(to)))).toMatchObject(
    invalidError(field, "2 January 1901 to 30 December 9999")
  )
})

it("closes all the days that it can name", () => {
  const closed = OpeningHours.closeBetween(hoursOf("24/7"), at("1901-01-02T00:00"), at("9999-12-31T00:00"))
  expect(OpeningHours.format(closed)).toBe("Mo-Su 00:00-24:00; 1901 Jan 02-9999 Dec 30 off")
})
