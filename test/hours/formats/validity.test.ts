import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { AS_WRITTEN, BERLIN, hoursOf } from "../support.js"

describe("schema.org's validity with a time", () => {
  const closedDates = (validFrom: string, validThrough: string) => {
    const always = { opens: "00:00", closes: "23:59" }
    const hours = outcome(OpeningHours.fromSchemaOrg([always, { validFrom, validThrough }], BERLIN))
    return [22, 23, 24, 25, 26, 27].filter((day) => !OpeningHours.isOpen(hours, new Date(`2026-12-${day}T12:00Z`)))
  }

  it.each([
    ["2026-12-24T00:00:00+01:00", "2026-12-26T00:00:00+01:00", [24, 25]],
    ["2026-12-24T00:00:00", "2026-12-26T00:00:00", [24, 25]],
    ["2026-12-23T23:00:00Z", "2026-12-25T23:00:00Z", [24, 25]],
    ["2026-12-23T23:59:59+01:00", "2026-12-25T23:59:59+01:00", [24, 25]],
    ["2026-12-23T24:00:00", "2026-12-25T24:00", [24, 25]],
    ["2026-12-24T00:00:00+01:00", "2026-12-24T00:00:00+01:00", [24]],
    // These are dates that a program has written as instants.
    ["2026-12-24T00:00:00.000Z", "2026-12-26T00:00:00.000Z", [24, 25, 26]]
  ])("from %s through %s closes %j", (from, through, days) => expect(closedDates(from, through)).toEqual(days))
})

it.each([
  "10:00-12:00, 2026 Dec 24 14:00-16:00",
  "Su 10:00-12:00, 2027 Su 14:00-16:00",
  "2026 Dec 24 10:00-12:00; 2026 Dec 01-31 14:00-16:00",
  "Mo-Fr 09:00-17:00; PH off; 2026 Aug 01-05 09:00-12:00; 2026 Aug 03-14 off"
])("toSchemaOrg writes %s, whose order matters, with the same periods", (text) => {
  const place = { ...AS_WRITTEN, zone: "UTC", holidays: ["2026-08-04", "2026-12-25"] }
  const periodsOf = (hours) => OpeningHours.periods(hours, new Date("2026-01-01"), new Date("2028-02-01"))
  const hours = hoursOf(text, place)
  expect(periodsOf(outcome(OpeningHours.fromSchemaOrg(outcome(OpeningHours.toSchemaOrg(hours)), place)))).toEqual(
    periodsOf(hours)
  )
})

it.each([0, 1, 6])("a lone Google period from 00:00 on day %i is always open", (day) => {
  const hours = outcome(OpeningHours.fromGooglePlaces([{ open: { day, hour: 0, minute: 0 } }], BERLIN))
  expect(OpeningHours.format(hours)).toBe("24/7")
})

it("gives summer hours and closed holidays one meaning, in any order and spelling", () => {
  const place = { zone: "UTC", holidays: ["2026-07-14"] }
  const type = { "@type": "OpeningHoursSpecification" }
  const closed = { ...type, dayOfWeek: ["PublicHolidays"], opens: "00:00", closes: "00:00" }
  const onTheHoliday = (read, entries) => OpeningHours.periodsOn(outcome(read(entries, place)), "2026-07-14").length
  for (const opens of ["10:00", "10:00:00"]) {
    const summer = { ...type, opens, closes: "12:00", validFrom: "2026-07-01", validThrough: "2026-08-31" }
    const lists = [
      [summer, closed],
      [closed, summer]
    ]
    expect(lists.map((entries) => onTheHoliday(OpeningHours.fromSchemaOrg, entries))).toEqual([1, 1])
    expect(lists.map((entries) => onTheHoliday(OpeningHours.migrateSchemaOrg, entries))).toEqual([0, 1])
  }
})
