import { Option } from "effect"
import { Instant, OpeningHours, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError, thrown } from "../../support/forms.js"
import { at, BERLIN, found, hoursOf, shown, spans } from "../support.js"

const OFFICE = hoursOf("Mo-Fr 09:00-17:00")
const MONDAY = at("2026-06-01T00:00")
const TUESDAY = at("2026-06-02T00:00")

describe("periods", () => {
  it.each([
    ["Mo-We 00:00-24:00", "2026-06-01", ["2026-05-31T22:00 22:00"]],
    ["Th 18:00-01:00; Fr off", "2026-06-01", ["2026-06-04T16:00 23:00"]],
    ["Su 22:00-04:00", "2026-06-01", ["2026-05-31T20:00 02:00"]],
    // In Berlin, 02:00 to 03:00 is skipped on 29 March and repeated on 25 October.
    ["Su 02:30-04:00", "2026-03-28", ["2026-03-29T01:00 02:00"]],
    ["Su 02:15-02:45", "2026-03-28", []],
    ["Su 02:15-02:45", "2026-10-24", ["2026-10-25T00:15 00:45"]],
    ["Sa 22:00-06:00", "2026-10-24", ["2026-10-24T20:00 05:00"]]
  ])("%s in Berlin, from %s", (text, date, expected) => {
    const from = Instant.subtract(at(`${date}T00:00`), TimeValue.hours(6))
    const to = Instant.add(from, TimeValue.days(6))
    expect(spans(OpeningHours.periods(hoursOf(text, BERLIN), from, to))).toEqual(expected)
  })

  it("refuses a window the wrong way round, and what is no instant", () => {
    expect(thrown(() => OpeningHours.periods(OFFICE, TUESDAY, MONDAY))).toMatchObject(invalidError("to", "not before"))
    expect(thrown(() => OpeningHours.isOpen(OFFICE, new Date(NaN)))).toMatchObject({ field: "at" })
    expect(thrown(() => OpeningHours.commonPeriods(OFFICE, MONDAY, TUESDAY))).toMatchObject({ field: "hours" })
  })
})

it.each([
  ["Europe/Berlin", "2026-10-24T20:00"],
  ["Europe/Berlin", "2026-03-28T20:00"],
  ["America/Havana", "2026-10-31T23:00"]
])("isOpen agrees with the periods at each five minutes around the change in %s after %s", (zone, start) => {
  const hours = hoursOf("00:00-00:30,02:15-02:45,23:15-23:45", { zone })
  const instants = Array.from({ length: 450 }, (_, index) => Instant.add(at(start), TimeValue.minutes(5 * index)))
  const isInPeriod = (instant) =>
    OpeningHours.periods(hours, instant, Instant.add(instant, TimeValue.seconds(1))).length > 0
  expect(instants.map((instant) => OpeningHours.isOpen(hours, instant))).toEqual(instants.map(isInPeriod))
  expect(OpeningHours.isOpen(instants[0])(hours)).toBe(isInPeriod(instants[0]))
})

describe("addOpenTime", () => {
  it.each([
    ["2026-06-05T15:00", "4 hours", "2026-06-08T11:00"],
    ["2026-06-05T15:00", "2 hours", "2026-06-05T17:00"],
    ["2026-06-06T12:00", "1 hour", "2026-06-08T10:00"],
    ["2026-06-06T12:00", "0 hours", "2026-06-06T12:00"],
    ["2026-06-08T10:00", "-2 hours", "2026-06-05T16:00"],
    ["2026-06-08T10:00", "-1 hours", "2026-06-08T09:00"]
  ])("%s and %s is %s", (from, span, expected) => {
    expect(found(OpeningHours.addOpenTime(OFFICE, at(from), span))).toBe(expected)
  })

  it("is None where there is not that much open time", () => {
    const once = hoursOf("2026 Jun 01 09:00-17:00")
    expect(["8 hours", "481 minutes"].map((span) => found(OpeningHours.addOpenTime(once, MONDAY, span)))).toEqual([
      "2026-06-01T17:00",
      null
    ])
  })
})

describe("slots", () => {
  const starts = (options, hours = hoursOf("09:00-12:00")) =>
    OpeningHours.slots(hours, { from: MONDAY, to: TUESDAY, length: "1 hour", ...options })
      .map(({ start }) => shown(start).slice(11))
      .join(" ")
  const busy = [{ start: new Date("2026-06-01T10:00Z"), end: new Date("2026-06-01T10:30Z") }]

  it.each([
    [{}, "09:00 10:00 11:00"],
    [{ step: "45 minutes" }, "09:00 09:45 10:30"],
    [{ from: at("2026-06-01T09:10"), to: at("2026-06-01T11:59") }, "10:00"],
    [{ busy, step: "30 minutes" }, "09:00 10:30 11:00"],
    [{ busy, step: "30 minutes", buffer: "1 minute" }, "11:00"],
    [
      {
        busy: [
          { start: at("2026-06-01T11:30"), end: TUESDAY },
          { start: MONDAY, end: at("2026-06-01T09:30") }
        ]
      },
      "10:00"
    ],
    [{ busy: [{ start: at("2026-06-01T09:30"), end: at("2026-06-01T09:30") }] }, "09:00 10:00 11:00"],
    [{ from: at("2026-06-01T09:00"), step: "50 minutes" }, "09:00 09:50 10:40"],
    [{ length: "4 hours" }, ""]
  ])("%j", (options, expected) => {
    expect(starts(options)).toBe(expected)
  })

  it("counts from midnight where there never was an opening", () => {
    expect(starts({ from: at("2026-06-01T20:10"), step: "90 minutes" }, hoursOf("24/7"))).toBe("21:00 22:30")
  })

  it.each([
    [{ length: 0 }, "length"],
    [{ step: "-1 hour" }, "step"],
    [{ buffer: -1 }, "buffer"],
    [{ buffer: "a while" }, "buffer"],
    [{ busy: {} }, "busy"],
    [{ busy: [null] }, "busy[0].start"],
    [{ busy: [{ start: TUESDAY, end: MONDAY }] }, "busy[0].end"],
    [{ from: undefined }, "from"]
  ])("refuses %j", (options, field) => {
    expect(thrown(() => starts(options))).toMatchObject({
      _tag: "InvalidTimeError",
      field,
      expected: expect.stringMatching(/\w/)
    })
  })
})

describe("limits", () => {
  const changesAround = (text, place?) =>
    ["nextOpen", "nextClose", "previousOpen", "previousClose"].map((name) =>
      found(OpeningHours[name](hoursOf(text, place), MONDAY))
    )

  it.each([
    ["off", [null, null, null, null]],
    ["24/7", [null, null, null, null]],
    ["12:00-12:00", [null, null, null, null]],
    ["Jan-Jun 00:00-24:00; Jul-Dec 00:00-24:00", [null, null, null, null]],
    ["Jan 01 Mo[2] 10:00-12:00", [null, null, null, null]],
    ["2020 Jan 01 10:00-12:00", [null, null, "2020-01-01T10:00", "2020-01-01T12:00"]],
    ["24/7; 9999 Dec 30 off", ["9999-12-31T00:00", "9999-12-30T00:00", null, null]],
    [
      "2040,2020,2030,2010 Jan 01 10:00-12:00",
      ["2030-01-01T10:00", "2030-01-01T12:00", "2020-01-01T10:00", "2020-01-01T12:00"]
    ],
    [
      "2010 Jan 01-2020 Jan 01 00:00-24:00; 2000 Jan 01 10:00-12:00",
      [null, null, "2010-01-01T00:00", "2020-01-02T00:00"]
    ],
    ["Feb 29 Mo 10:00-12:00", ["2044-02-29T10:00", "2044-02-29T12:00", "2016-02-29T10:00", "2016-02-29T12:00"]]
  ])("finds the changes around %s, or none", (text, expected) => {
    expect(changesAround(text)).toEqual(expected)
  })

  it("finds no change in hours that the clock always skips", () => {
    expect(changesAround("Mar Su[-1] 02:10-02:50", BERLIN).slice(0, 2)).toEqual([null, null])
  })

  it("looks beyond skipped hours for a later rule", () => {
    expect(changesAround("Mar Su[-1] 02:10-02:50; 2120 Jan 01 10:00-12:00", BERLIN)[0]).toBe("2120-01-01T09:00")
  })

  it("finds the next 29 February from 2097", () => {
    expect(found(OpeningHours.nextOpen(hoursOf("Feb 29 10:00-12:00"), at("2097-01-01T00:00")))).toBe("2104-02-29T10:00")
  })

  it("has no change beyond the range of a TimeValue", () => {
    expect(OpeningHours.nextOpen(OFFICE, Instant.maxValue)).toEqual(Option.none())
    expect(OpeningHours.previousOpen(OFFICE, Instant.minValue)).toEqual(Option.none())
    expect(OpeningHours.addOpenTime(hoursOf("24/7"), MONDAY, TimeValue.maxValue)).toEqual(Option.none())
  })

  it("takes 10,000 exceptions", () => {
    const minutesOn = (day: number) => 1 + (day % 59)
    const days = Array.from({ length: 10_000 }, (_, day) => day)
    const exceptions = Object.fromEntries(
      days.map((day) => [
        new Date(day * 864e5).toISOString().slice(0, 10),
        [`10:00-10:${String(minutesOn(day)).padStart(2, "0")}`]
      ])
    )
    const hours = OpeningHours.makeUnsafe({ zone: "UTC", exceptions })
    expect(OpeningHours.openTimeBetween(hours, Instant.minValue, Instant.maxValue)).toEqual(
      TimeValue.minutes(days.reduce((sum, day) => sum + minutesOn(day), 0))
    )
  })

  it.each([
    ["periods", () => OpeningHours.periods(OFFICE, MONDAY, Instant.maxValue)],
    ["periods", () => OpeningHours.periods(hoursOf("Feb 29 10:00-12:00"), Instant.minValue, MONDAY)],
    ["periods", () => OpeningHours.commonPeriods([OFFICE, OFFICE], MONDAY, Instant.fromEpoch({ days: 2e6 }))],
    ["periods", () => OpeningHours.openTimeBetween(OFFICE, MONDAY, Instant.maxValue)],
    ["periods", () => OpeningHours.addOpenTime(OFFICE, MONDAY, TimeValue.days(1e6))],
    ["periods", () => OpeningHours.addOpenTime(OFFICE, MONDAY, TimeValue.days(-1e6))],
    ["slots", () => OpeningHours.slots(OFFICE, { from: MONDAY, to: TUESDAY, length: "1 millis" })]
  ])("refuses over a million %s %#", (what, query) => {
    expect(thrown(query)).toMatchObject({
      _tag: "InvalidTimeError",
      expected: expect.stringContaining(`1,000,000 ${what}`)
    })
  })

  it("counts days at once where it would refuse, and only those in the window", () => {
    const far = Instant.fromEpoch({ days: 5e6 })
    const refusal = (query) => ({ ...thrown(query) })
    expect(refusal(() => OpeningHours.commonPeriods([hoursOf("off"), OFFICE], MONDAY, far))).toMatchObject({
      field: "to"
    })
    expect(refusal(() => OpeningHours.addOpenTime(OFFICE, MONDAY, TimeValue.days(5e6)))).toMatchObject({
      field: "span"
    })
    expect(refusal(() => OpeningHours.periods(hoursOf("10:00-12:00; 2030 off"), MONDAY, far))).toMatchObject({
      field: "to"
    })
    expect(OpeningHours.periods(hoursOf("2010-2011 10:00-12:00"), MONDAY, far)).toEqual([])
    expect(OpeningHours.periods(hoursOf("24/7; 2030 off"), MONDAY, far)).toHaveLength(2)
    expect(OpeningHours.periods(OFFICE, at("2026-06-01T10:00:00.5"), at("2026-06-01T10:00:00.5"))).toEqual([])
    expect(OpeningHours.openTimeBetween(hoursOf("24/7"), Instant.minValue, Instant.maxValue)).toEqual(
      TimeValue.days(2e8)
    )
  })

  it("gives few periods in any window", () => {
    const all = { start: Instant.minValue, end: Instant.maxValue }
    expect(OpeningHours.periods(hoursOf("24/7"), all.start, all.end)).toEqual([all])
    expect(OpeningHours.periods(hoursOf("2026 Mo 10:00-12:00"), all.start, all.end)).toHaveLength(52)
  })
})
