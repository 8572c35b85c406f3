import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { thrown } from "../../support/forms.js"
import { epoch, span } from "../../support/models.js"
import { at, BERLIN, found, hoursOf } from "../support.js"

it("counts open time to the microsecond at both ends of a window", () => {
  const between = (from: number, to: number) =>
    OpeningHours.openTimeBetween(hoursOf("00:00-01:00"), epoch(from), epoch(to))
  expect([
    between(700_000, 2_100_000),
    between(700_000, 864e8 + 300_000),
    between(-300_000, 5),
    between(36e8 + 5, 864e8 + 5)
  ]).toEqual([1_400_000, 36e8 - 400_000, 5, 5].map((micros) => span(micros)))
})

it("counts a record's rules, years, dates and holidays together toward its limit", () => {
  const hours = hoursOf("2026 09:00-17:00")
  const [rule] = hours.rules
  const withLists = (years: number, dates: number) => ({
    ...hours,
    rules: [{ ...rule, years: Array(years), dates: Array(dates) }]
  })
  const fieldOf = (record) => thrown(() => OpeningHours.isOpen(record, epoch(0)))
  expect(fieldOf(withLists(500_000, 500_000)).expected).toContain("at most 1,000,000")
  // Within the limit, the next check finds the holes.
  expect(fieldOf(withLists(500_000, 499_999)).field).toBe("rules[0].years[0]")
})

it("takes a stored week whose openings are out of order", () => {
  const hours = hoursOf("Mo 09:00-10:00,12:00-13:00; Tu 09:00-10:00")
  const stored = { ...hours, week: hours.week.map((openings) => openings.toReversed()) }
  expect(found(OpeningHours.nextOpen(stored, at("2026-07-06T00:00")))).toBe("2026-07-06T09:00")
})

it("carries a night over New Year, and searches back across thousands of years", () => {
  expect(found(OpeningHours.nextClose(hoursOf("Dec 31 22:00-02:00"), at("2027-01-01T01:00")))).toBe("2027-01-01T02:00")
  expect(found(OpeningHours.previousOpen(hoursOf("2200 Dec 31 10:00-12:00"), at("9000-01-01T00:00")))).toBe(
    "2200-12-31T10:00"
  )
})

it("does not count a day as open whose only opening the clock skips", () => {
  const hours = hoursOf("Su 02:10-02:50", BERLIN)
  expect(found(OpeningHours.addOpenDays(hours, at("2026-03-22T00:00"), 1))).toBe("2026-04-05T00:10")
  expect(OpeningHours.periodsOn(hours, "2026-03-29")).toEqual([])
})

it.each([
  [{ validFrom: "2026-07-01T08:00:00+02:00", validThrough: "2026-07-02T18:00" }, "2026 Jul 01-2026 Jul 02 09:00-17:00"],
  [{ validFrom: "2026-06-30T22:00:00Z", validThrough: "2026-07-01T23:59:59Z" }, "2026 Jul 01 09:00-17:00"],
  [{ validFrom: "2026-07-01T05:00:00-05:00", validThrough: "2026-07-02" }, "TimeDecodeError"],
  [{ validFrom: "2026-07-01", validThrough: "2026-07-02T12:00" }, "TimeDecodeError"]
])("reads the validity %j as %s", (validity, expected) => {
  const read = outcome(OpeningHours.fromSchemaOrg({ opens: "09:00", closes: "17:00", ...validity }, BERLIN))
  expect(read instanceof Error ? (read as any)._tag : OpeningHours.format(read)).toBe(expected)
})
