import { OpeningHours, TimeRange } from "effect-time"
import { expect, it } from "vitest"
import { inAllForms, invalidError, parseError, thrown, WRONG_TYPES } from "../../support/forms.js"
import { at, hoursOf, spans } from "../support.js"

const make = (table) => inAllForms(OpeningHours, "make", { zone: "UTC", ...table })

it.each([
  [{ week: { friday: ["09:00-12:00", "18:00-02:00"] } }, "Fr 09:00-12:00,18:00-02:00"],
  [{ week: { sunday: [TimeRange.literal("22:00-06:00")], monday: undefined } }, "Su 22:00-06:00"],
  [{ week: { monday: [TimeRange.allDay] } }, "Mo 00:00-24:00"],
  [{ week: { monday: ["2-5pm, 9am-noon", "12:00-14:00"] } }, "Mo 09:00-17:00"],
  [{ week: { monday: ["06:00-30:00"] } }, "Mo 06:00-30:00"],
  [
    { exceptions: { "12-31": ["10-12"], "2026-12-24": ["10-12"], "01-02": ["10-12"], "06-01": ["10-12"] } },
    "Jan 02,Jun 01,Dec 31 10:00-12:00; 2026 Dec 24 10:00-12:00"
  ],
  [
    {
      exceptions: {
        "07-01/07-02": [],
        "06-01/08-31": ["10-12"],
        "12-20/01-10": ["9-12"],
        "2026-07-01/2026-07-02": [],
        "2026-07-02/2026-07-31": ["10-12"]
      }
    },
    "Jun 01-Aug 31 10:00-12:00; Dec 20-Jan 10 09:00-12:00; Jul 01-Jul 02 off; 2026 Jul 02-2026 Jul 31 10:00-12:00; 2026 Jul 01-2026 Jul 02 off"
  ],
  [{ week: { monday: [TimeRange.literal("09:00-17:00")], sunday: ["5-9"] } }, "Mo 09:00-17:00; Su 05:00-09:00"],
  [{}, "off"]
])("makes %j as %s is read", (table, text) => {
  expect(make(table)).toStrictEqual(hoursOf(text))
})

it("lets a date win over a day of every year, and that over the week", () => {
  const hours = make({
    week: { thursday: ["09:00-17:00"], friday: ["09:00-17:00"] },
    exceptions: { "2026-12-24": ["09:00-12:00"], "12-24": ["10:00-11:00"], "12-25": [] }
  })
  expect(spans(OpeningHours.periods(hours, at("2026-12-21T00:00"), at("2026-12-28T00:00")))).toEqual([
    "2026-12-24T09:00 12:00"
  ])
  expect(spans(OpeningHours.periods(hours, at("2027-12-23T00:00"), at("2027-12-28T00:00")))).toEqual([
    "2027-12-23T09:00 17:00",
    "2027-12-24T10:00 11:00"
  ])
})

it.each([
  [{ zone: "Mars/Olympus" }, { _tag: "TimeZoneError" }],
  [{ days: {} }, invalidError("table", "only zone, week and exceptions")],
  [{ week: [] }, invalidError("week", "a plain object")],
  [{ exceptions: new Map() }, invalidError("exceptions", "a plain object")],
  [{ week: { mon: [] } }, invalidError("week", '"monday"')],
  [{ week: { monday: "09:00-17:00" } }, invalidError("week.monday", "an array")],
  [{ week: { monday: ["9-12", 9] } }, invalidError("week.monday[1]", "a TimeRange, or text")],
  [{ week: { monday: [TimeRange.literal("09:00-09:00")] } }, invalidError("week.monday[0]", "not empty")],
  [{ week: { monday: [TimeRange.literal("09:00:30-10:00")] } }, invalidError("week.monday[0]", "whole minutes")],
  [{ week: { monday: [TimeRange.literal("09:00-10:00:30")] } }, invalidError("week.monday[0]", "whole minutes")],
  [{ week: { monday: ["9:00-5:00"] } }, parseError("9:00-5:00", 5, "ambiguous")],
  [{ week: { monday: ["9-17 sharp"] } }, parseError("9-17 sharp", 5, "the end of the range")],
  [{ week: { tuesday: ["9-12", "1-5"] } }, parseError("1-5", 0, "01:00-05:00), in week.tuesday[1]")],
  [{ week: { monday: ["9am-5pm"] }, exceptions: { "12-24": ["5-7"] } }, parseError("5-7", 0, "in exceptions.12-24[0]")],
  [{ week: { friday: ["24:00-26:00"] } }, parseError("24:00-26:00", 0, "is meant), in week.friday[0]")],
  [{ exceptions: { "2027-02-29": [] } }, invalidError("exceptions", "YYYY-MM-DD")],
  [{ exceptions: { "1900-12-31": [] } }, invalidError("exceptions", "after 1900")],
  [{ exceptions: { "2026-12-24T": [] } }, invalidError("exceptions", "YYYY-MM-DD")],
  [{ week: { monday: ["9".repeat(1025)] } }, parseError("9".repeat(1025), 1024, "at most 1024")],
  [{ week: { monday: ["all day, 9-12"] } }, parseError("all day, 9-12", 0, "or the whole day), in week.monday[0]")],
  [{ exceptions: { "13-01": [] } }, invalidError("exceptions", "MM-DD")]
])("refuses %j", (table, error) => {
  expect(make(table)).toMatchObject(error)
})

const RECORD = hoursOf("Mo 09:00-17:00; 2026-2027 Dec 24 Sa[1],Mo,PH 10:00-12:00", {
  zone: "UTC",
  holidays: ["2026-01-01"]
})

it("needs a table, and options for slots", () => {
  expect(inAllForms(OpeningHours, "make", undefined)._tag).toBe("TimeZoneError")
  expect(thrown(() => OpeningHours.slots(RECORD, undefined as any))).toMatchObject({ field: "from" })
})

it("survives JSON and structuredClone", () => {
  for (const copy of [JSON.parse(JSON.stringify(RECORD)), structuredClone(RECORD)]) {
    expect(copy).toStrictEqual(RECORD)
    expect([OpeningHours.isOpeningHours(copy), OpeningHours.equals(copy, RECORD)]).toEqual([true, true])
    expect(OpeningHours.isOpen(copy, at("2026-06-01T09:00"))).toBe(true)
  }
})

const pathsIn = (value, path: Array<string> = []): Array<Array<string>> =>
  Object.entries(value).flatMap(([key, inner]) => [
    [...path, key],
    ...(typeof inner === "object" ? pathsIn(inner, [...path, key]) : [])
  ])

it.each(pathsIn(RECORD).map((path) => [path.join("."), path] as const))("refuses a record with a bad %s", (_, path) => {
  for (const wrong of [undefined, "?", 10_000, -6, 1.5]) {
    const record = structuredClone(RECORD)
    path.slice(0, -1).reduce((inner, key) => inner[key], record)[path.at(-1)!] = wrong
    expect(OpeningHours.isOpeningHours(record)).toBe(false)
    const { field = "zone", expected = "a zone" } = thrown(() => OpeningHours.isOpen(record, new Date(0)))
    // The error names the field or, for a part of a small record, that record.
    const names = [path, path.slice(0, -1)].map((keys) => keys.join(".").replace(/\.(\d+)/g, "[$1]") || "hours")
    expect([names, expected]).toEqual([expect.arrayContaining([field]), expect.stringMatching(/\w/)])
  }
})

it.each(WRONG_TYPES)("takes nothing else for hours %#", (input) => {
  expect(OpeningHours.isOpeningHours(input)).toBe(false)
  expect(thrown(() => OpeningHours.format(input))._tag).toBe("InvalidTimeError")
  expect(thrown(() => OpeningHours.nextOpen(input, new Date(0)))._tag).toBe("InvalidTimeError")
})

it.each([
  [{ week: RECORD.week.slice(1) }, "week", "seven days"],
  [{ week: RECORD.week.with(0, [{ start: 1440, end: 1500 }]) }, "week[0][0]", "a start from 0 to 1439"],
  [{ week: RECORD.week.with(0, [{ start: 600, end: 600 }]) }, "week[0][0]", "a later end"],
  ...[
    ["2026-01-02", "2026-01-01"],
    ["2026-01-01", "2026-02-30"],
    ["2026-00-01", "2026-01-01"]
  ].map(([from, to]) => [
    { rules: [{ ...RECORD.rules[0], dates: [{ from, to }] }] },
    "rules[0].dates[0]",
    "two ascending ones"
  ]),
  [{ rules: [{ ...RECORD.rules[0], weekdays: [8] }] }, "rules[0].weekdays[0]", "a weekday from 1 to 7"],
  [{ rules: [{ ...RECORD.rules[0], nthWeekdays: [{ weekday: 1, nth: 0 }] }] }, "rules[0].nthWeekdays[0]", "an nth"]
])("refuses a record with %j", (change: any, field: any, expected: any) => {
  expect(thrown(() => OpeningHours.format({ ...RECORD, ...change }))).toMatchObject(invalidError(field, expected))
})

it.each([
  ["Jan 13-Jan 10 10:00-12:00", "Jan 13-Dec 31,Jan 01-Jan 10 10:00-12:00"],
  ["Mo-Su,PH 10:00-12:00", "10:00-12:00"],
  ["Dec 24 10:00-12:00, Dec 24 14:00-16:00", "Dec 24 10:00-12:00,14:00-16:00"],
  ["Mo 08:00-09:00; Dec 24 10:00-12:00; Jul off; Dec 24 off", "Mo 08:00-09:00; Jul off; Dec 24 off"],
  ["Mo 08:00-09:00, Dec 24 off", "Mo 08:00-09:00; Dec 24 off"],
  ["Mo off, Dec 24 10:00-12:00", "Dec 24 10:00-12:00"],
  ["Dec 24 10:00-12:00; Mo 08:00-09:00; Dec 24 off", "Mo 08:00-09:00; Dec 24 off"],
  ["Mo 08:00-09:00; Jul off; Mo,Tu 10:00-11:00", "Jul off; Mo,Tu 10:00-11:00"]
])("brings %s to the record of %s", (text, plain) => {
  const place = { zone: "UTC", holidays: ["2026-01-01"] }
  expect(hoursOf(text, place)).toStrictEqual(hoursOf(plain, { zone: "UTC" }))
})

it("takes the cells that exports write for a closed day and a whole day", () => {
  const week = { monday: ["Closed"], tuesday: ["Open 24 hours"] }
  expect(OpeningHours.format(make({ week }))).toBe("Tu 00:00-24:00")
  expect(make({ week: { monday: ["Closed", "9am-5pm"] } })).toMatchObject({ field: "week.monday[0]" })
})

it("says that a range of dates runs backward", () => {
  expect(make({ exceptions: { "2026-08-14/2026-08-03": [] } }).message).toContain(
    "a last date that is not before the first"
  )
})
