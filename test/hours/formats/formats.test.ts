import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError } from "../../support/forms.js"
import { at, hoursOf, spans, UTC } from "../support.js"

const decodeError = (reason: string) => ({
  _tag: "TimeDecodeError",
  reason: expect.stringContaining(reason),
  message: expect.stringMatching(
    /^Invalid (openingHoursSpecification|Google Places periods): (\[0\]|periods)\S* is .+, expected \S/
  )
})

describe("schema.org", () => {
  const read = (entries, place: any = UTC) => outcome(OpeningHours.fromSchemaOrg(entries, place))
  const write = (text) => outcome(OpeningHours.toSchemaOrg(hoursOf(text)))
  const entry = (dayOfWeek, opens, closes, more?) => ({ ...(dayOfWeek && { dayOfWeek }), opens, closes, ...more })
  const ALL = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
  const CHRISTMAS = { validFrom: "2026-12-24", validThrough: "2026-12-26" }

  it.each([
    ["24/7", [entry(ALL, "00:00", "23:59")]],
    ["off", [entry(ALL, "00:00", "00:00")]],
    ["Sa 18:00-24:00", [entry(["Saturday"], "18:00", "00:00")]],
    ["Sa 00:00-06:00", [entry(["Saturday"], "00:00", "06:00")]],
    ["Sa 06:00-06:00", [entry(["Saturday"], "06:00", "06:00")]],
    ["Mo 09:00-12:00,18:00-03:00", [entry(["Monday"], "09:00", "12:00"), entry(["Monday"], "18:00", "03:00")]],
    ["24/7; PH off", [entry(ALL, "00:00", "23:59"), entry(["PublicHolidays"], "00:00", "00:00")]],
    ["24/7; 2026 Dec 24-26 off", [entry(ALL, "00:00", "23:59"), entry(undefined, "00:00", "00:00", CHRISTMAS)]],
    ["2026 Dec 24-26 Sa 10:00-12:00", [entry(["Saturday"], "10:00", "12:00", CHRISTMAS)]]
  ])("writes and reads %s", (text, entries) => {
    expect(write(text)).toEqual(entries.map((one) => ({ "@type": "OpeningHoursSpecification", ...one })))
    expect(read(entries)).toStrictEqual(hoursOf(text))
  })

  it("writes years as dates, and holidays apart from weekdays", () => {
    expect(write("2030+ Mo 10:00-12:00")).toMatchObject([
      entry(["Monday"], "10:00", "12:00", { validFrom: "2030-01-01" })
    ])
    expect(write("Su,PH 10:00-12:00")).toMatchObject([
      entry(["Sunday"], "10:00", "12:00"),
      entry(["PublicHolidays"], "10:00", "12:00")
    ])
  })

  it.each([
    [entry("https://schema.org/Monday", "09:00:00", "17:00:00"), "Mo 09:00-17:00"],
    [entry({ "@id": "schema:Monday" }, " 9:00", "23:59:59"), "Mo 09:00-24:00"],
    [entry("monday ", "00:00", "24:00"), "Mo 00:00-24:00"],
    [entry("Monday", "09:00", "23:59"), "Mo 09:00-23:59"],
    [
      [
        { opens: "09:00", closes: "17:00" },
        { dayOfWeek: "Sunday", validFrom: "2026-01-01" }
      ],
      "09:00-17:00; 2026 Jan 01-9999 Dec 31 Su off"
    ],
    [[], "off"],
    [
      { "@type": "x", name: "Shop", DayOfWeek: "Mon", Opens: "09:00Z", "schema:closes": "17:00+00:00" },
      "Mo 09:00-17:00"
    ],
    [entry("https://schema.org/Monday, https://schema.org/Friday", "09:00", "17:00"), "Mo,Fr 09:00-17:00"],
    [[entry(["Mo", "Tu"], "09:00", "17:00"), entry("Sunday", "Closed", "Closed")], "Mo,Tu 09:00-17:00"],
    [
      entry(undefined, "09:00", "17:00", { validFrom: "2026-12-24T00:00:00-05:00", validThrough: "2026-12-26T17:00" }),
      "2026 Dec 24-26 09:00-17:00"
    ],
    [["Mo-Sa 11:00-14:30", "Mo-Th 17:00-21:30"], "Mo-Sa 11:00-14:30, Mo-Th 17:00-21:30"],
    ["Mo-Sa 11:00-14:30; Mo-Th 17:00-21:30", "Mo-Sa 11:00-14:30, Mo-Th 17:00-21:30"],
    [{ name: "Shop", openingHours: ["Monday,Tuesday 18:00-23:59", "Su 00:00-00:00"] }, "Mo,Tu 18:00-24:00"],
    [["Su off", "Mo-Su 09:00-17:00"], "Mo-Sa 09:00-17:00"],
    ["Mo-Su", "24/7"],
    ...["http://schema.org/", "schema.org/", "http://purl.org/goodrelations/v1#"].map((address) => [
      entry(`${address}Monday`, "09:00", "17:00"),
      "Mo 09:00-17:00"
    ]),
    ...["@opens", "isAccessibleForFree", "reopeningNote", "holiday", "invalid", "disclosure", "timeZone"].map((key) => [
      entry("Monday", "09:00", "17:00", { [key]: "x", validFrom: null, validThrough: undefined }),
      "Mo 09:00-17:00"
    ]),
    [entry("Monday", " closed ", null), "off"],
    [["Mo 0:00-0:00", "Tu 09:00-17:00,00:00-00:00", "We 10:00-00:00"], "Tu 09:00-17:00; We 10:00-24:00"],
    ["Mo 09:00-17:00; Tu 10:00-12:00", "Mo 09:00-17:00; Tu 10:00-12:00"],
    ["Su,PH 10:00-12:00", "Su 10:00-12:00; PH 10:00-12:00"],
    [[entry("PublicHolidays", "10:00", "12:00"), entry("Sunday", "10:00", "12:00")], "Su 10:00-12:00; PH 10:00-12:00"],
    [
      [
        entry(undefined, "08:00", "09:00", { validFrom: "2026-07-02", validThrough: "2026-07-03" }),
        entry(undefined, "10:00", "11:00", { validFrom: "2026-07-01", validThrough: "2026-07-02" }),
        entry(undefined, "12:00", "13:00", { validFrom: "2026-07-02", validThrough: "2026-07-31" })
      ],
      "2026 Jul 02-31 12:00-13:00; 2026 Jul 01-02 10:00-11:00; 2026 Jul 02-03 08:00-09:00"
    ],
    [
      entry(undefined, "09:00", "17:00", { validFrom: "2026-07-01 09:00", validThrough: "2026-07-02T17:00" }),
      "2026 Jul 01-02 09:00-17:00"
    ],
    [{ validFrom: "2026-07-01T00:00", validThrough: "2026-07-02T23:59" }, "2026 Jul 01-02 off"]
  ])("reads %j", (entries, text) => {
    expect(read(entries)).toStrictEqual(hoursOf(text))
  })

  it("lets dates win over holidays, and fewer dates over more, in any order", () => {
    const entries = [
      entry(undefined, "08:00", "09:00", { validFrom: "2026-12-26", validThrough: "2026-12-26" }),
      entry("PublicHolidays", "10:00", "11:00"),
      entry(undefined, "12:00", "13:00", { validFrom: "2026-12-01", validThrough: "2026-12-31" })
    ]
    for (const list of [entries, entries.toReversed()]) {
      const hours = read(list, { zone: "UTC", holidays: ["2026-12-25", "2026-12-26"] })
      expect(spans(OpeningHours.periods(hours, at("2026-12-24T00:00"), at("2026-12-27T00:00")))).toEqual([
        "2026-12-24T12:00 13:00",
        "2026-12-25T12:00 13:00",
        "2026-12-26T08:00 09:00"
      ])
    }
  })

  it.each([
    [undefined, "[0] is"],
    [[{ name: "Shop" }], "an OpeningHoursSpecification"],
    [entry("Funday", "09:00", "17:00"), "[0].dayOfWeek"],
    [entry([null], "09:00", "17:00"), "[0].dayOfWeek"],
    [entry("Monday", "09:00+01:00", "17:00"), "without an offset"],
    [entry("Monday", "09:00:30", "17:00"), "whole minutes"],
    [entry("Monday", "24:00", "02:00"), "before the end of the day"],
    [entry("Monday", "09:00", undefined), "[0].closes"],
    [[{ ...entry("Monday", "09:00", "17:00"), validTo: "x" }], "one of dayOfWeek, opens, closes,"],
    [[{ openingHours: "Mo 09:00-17:00" }], "an OpeningHoursSpecification"],
    [{ openingHours: "Mo 09:00-17:00", opens: "10:00" }, "an OpeningHoursSpecification"],
    [entry("M", "09:00", "17:00"), "[0].dayOfWeek"],
    [entry("Monday", 9, 17), "[0].opens"],
    [entry("Monday", "x\n09:00", "17:00"), "[0].opens"],
    [{ validFrom: 20_261_224 }, "[0].validFrom"],
    [{ validFrom: "2026-12-24x00:00T" }, "[0].validFrom"],
    [entry("Monday", "09:00", "17:00", { validFrom: "2026-12-24Tsoon" }), "[0].validFrom"],
    ["x".repeat(1025), "at most 1024"],
    ["Mo 09:00-12:00; 14:00-18:00", "the days of these times"],
    ["Sa[1],PH 09:00-12:00", "weekdays and their open times"],
    ...["isOpen", "openingTime", "days", "weekday", "startDate", "end", "hours", "dy_of_wek"].map((key) => [
      { ...entry("Monday", "09:00", "17:00"), [key]: "x" },
      `[0].key is "${key}"`
    ]),
    ...["daysOfWeek", "day_of_week", "open", "close", "validTo", "vaildFrom", "OPENS"].map((key) => [
      { ...entry("Monday", "09:00", "17:00"), [key]: "x" },
      `[0].key is "${key}"`
    ]),
    [{ dayOfWeek: "Monday", closes: "17:00" }, "[0].opens"],
    [entry("Monday/Tuesday", "09:00", "17:00"), "[0].dayOfWeek"],
    [entry([], "09:00", "17:00"), "[0].dayOfWeek"],
    [{ validFrom: "2026-12-24T12:00" }, "does not cut the day"],
    [["Sa", "Mo 09:00-17:00"], "times for these days"],
    ["Mo-Su 09:00-21:00; Su 10:00-16:00", "do not overlap"],
    ["Dec 24 09:00-12:00", "weekdays and their open times"],
    ["Mo 9:00-5:00", "09:00-05:00) at position 8"],
    [{ validFrom: "12-24" }, "[0].validFrom"],
    [{ validFrom: "2026-12-24", validThrough: "2026-12-23" }, "not before validFrom"]
  ])("refuses %j", (entries, reason) => {
    expect(read(entries)).toMatchObject(decodeError(reason))
  })

  it.each(["124:00", "24:00:01", "23:59:59.5", "x23:59:59"])("does not take %j for the end of the day", (closes) => {
    expect(read([entry("Monday", "09:00", closes)])).toMatchObject(decodeError("[0].closes"))
  })

  it.each([7, 8, 9, 90])("lets a closure of %i days win over the hours of holidays", (days) => {
    const validThrough = new Date(Date.UTC(2026, 11, 23 + days)).toISOString().slice(0, 10)
    const entries = [entry("PublicHolidays", "10:00", "11:00"), { validFrom: "2026-12-24", validThrough }]
    for (const list of [entries, entries.toReversed()])
      expect(OpeningHours.isOpen(read(list, { zone: "UTC", holidays: ["2026-12-25"] }), at("2026-12-25T10:30"))).toBe(
        false
      )
  })

  it("repeats the hours of holidays within the dates that they win over", () => {
    const place = { zone: "UTC", holidays: ["2026-07-14"] }
    const back = read(
      outcome(OpeningHours.toSchemaOrg(hoursOf("2026 Jul 01-Aug 31 10:00-12:00; PH off", place))),
      place
    )
    expect(["13", "14"].map((day) => OpeningHours.isOpen(back, at(`2026-07-${day}T11:00`)))).toEqual([true, false])
  })

  it("reads an offset that the zone has, and a date-time in UTC for the zone's midnight", () => {
    const dates = { validFrom: "2026-12-23T23:00:00.000Z", validThrough: "2026-12-24T22:59:59.999Z" }
    const place = { zone: "Europe/Berlin" }
    expect(read(entry(undefined, "09:00+01:00", "17:00+02:00", dates), place)).toStrictEqual(
      hoursOf("2026 Dec 24 09:00-17:00", place)
    )
  })

  it.each([
    ["Asia/Kolkata", "09:00+05:30", {}],
    ["Asia/Kolkata", "09:00+0530", {}],
    ["Europe/Berlin", "09:00+02", {}],
    // Istanbul has had +03:00 all year since 2016.
    ["Europe/Istanbul", "09:00+02:00", { validFrom: "2015-01-01" }]
  ])("takes an offset that %s has: %s", (zone, opens, dates) => {
    expect(read(entry("Monday", opens, "17:00", dates), { zone })).toEqual(
      read(entry("Monday", "09:00", "17:00", dates), { zone })
    )
  })

  it("finds the date of a date-time with another offset than the zone's", () => {
    const dates = { validFrom: "2026-06-30T20:00-04:00", validThrough: "2026-07-02" }
    expect(read(entry(undefined, "09:00", "17:00", dates))).toEqual(hoursOf("2026 Jul 01-02 09:00-17:00"))
  })

  it.each([
    ["2026 Jul 14-20 10:00-12:00; PH off", 3],
    ["2026 Jul 10-14 10:00-12:00; PH off", 3],
    ["2026 Jul 15-20 10:00-12:00; PH off", 2],
    ["2026 Jul 10-13 10:00-12:00; PH off", 2],
    ["2026 Jul 10-20 10:00-12:00; PH 10:00-12:00", 2],
    ["2026 Jul 10-20 Mo 10:00-12:00; Tu 08:00-09:00", 2],
    ["2026 Jul 10-20 Mo 10:00-12:00; 2027 PH off", 2],
    ["Mo 06:00-23:59", 1]
  ])("writes %s in %i entries, with a holiday on 14 July", (text, count) => {
    const hours = hoursOf(text, { zone: "UTC", holidays: ["2026-07-14"] })
    expect(outcome(OpeningHours.toSchemaOrg(hours))).toHaveLength(count)
  })

  it("refuses over 100,000 entries before it reads any", () => {
    const reasons = (count: number) =>
      [OpeningHours.fromSchemaOrg, OpeningHours.fromGooglePlaces].map((from) => outcome(from(Array(count), UTC)).reason)
    expect(reasons(100_001)).toEqual([
      "the number of entries is 100001, expected at most 100,000 entries",
      "periods.length is 100001, expected at most 100,000 entries"
    ])
    expect(reasons(100_000).map((reason) => reason.slice(0, 3))).toEqual(["[0]", "[0]"])
  })

  it("writes back no end to dates that came without one", () => {
    for (const dates of [{ validFrom: "2026-12-24" }, { validThrough: "2026-12-26" }]) {
      const entries = [{ "@type": "OpeningHoursSpecification", ...entry(["Monday"], "09:00", "17:00", dates) }]
      expect(outcome(OpeningHours.toSchemaOrg(read(entries)))).toEqual(entries)
    }
  })

  it("needs a zone, and holidays for PublicHolidays", () => {
    expect(read([], {})._tag).toBe("TimeZoneError")
    expect(read({ dayOfWeek: "PublicHolidays" }, { zone: "UTC" })).toMatchObject(invalidError("holidays", "a list"))
    const amongOthers = [entry(["Monday", "PublicHolidays"], "09:00", "17:00")]
    expect(read(amongOthers, { zone: "UTC" })).toMatchObject(invalidError("holidays", "a list"))
  })

  it.each([
    ["24/7; Dec 25 off", "every year"],
    ["Sa[1] 10:00-12:00", "nth weekdays"],
    ["PH Sa 10:00-12:00", "holidays on certain weekdays"],
    ["Mo 10:00-36:00", "over 24 hours"],
    ["Mo 00:00-23:59", "00:00 to 23:59"]
  ])("cannot hold %s", (text, cause) => {
    expect(write(text)).toMatchObject(invalidError("hours", cause))
  })
})

describe("Google Places", () => {
  const read = (periods, place: any = UTC) => outcome(OpeningHours.fromGooglePlaces(periods, place))
  const write = (text) => outcome(OpeningHours.toGooglePlaces(hoursOf(text)))
  const point = (day, hour, minute = 0) => ({ day, hour, minute })

  it.each([
    ["24/7", [{ open: point(0, 0) }]],
    ["off", []],
    ["Su 09:30-17:00", [{ open: point(0, 9, 30), close: point(0, 17) }]],
    [
      "Su 00:00-02:00,09:00-10:00",
      [
        { open: point(0, 0), close: point(0, 2) },
        { open: point(0, 9), close: point(0, 10) }
      ]
    ],
    ["Mo 06:00-06:00", [{ open: point(1, 6), close: point(2, 6) }]],
    ["Sa 18:00-03:00", [{ open: point(6, 18), close: point(0, 3) }]],
    ["Mo-We 00:00-24:00", [{ open: point(1, 0), close: point(4, 0) }]],
    ["Fr 18:00-24:00; Sa 00:00-24:00; Su 00:00-23:59", [{ open: point(5, 18), close: point(0, 23, 59) }]]
  ])("writes and reads %s", (text, periods) => {
    expect(write(text)).toEqual(periods)
    expect(read(periods)).toStrictEqual(hoursOf(text))
  })

  it.each([
    [[{ open: { day: 0, time: "0000" } }], "24/7"],
    [[{ open: {} }], "24/7"],
    ...["id", "note", "isOpen", "disclose", "weekend", "admin", "timeZone", "xpan"].map((key) => [
      [{ open: point(1, 9), close: point(1, 17), [key]: 1 }],
      "Mo 09:00-17:00"
    ]),
    [[{ open: { day: 1, hour: 9, date: null, truncated: false, nextDate: 1 }, close: point(1, 17) }], "Mo 09:00-17:00"],
    [[{ open: { day: 6, time: "0900" }, close: { day: 6, time: "2400" } }], "Sa 09:00-24:00"],
    [[{ open: { day: 1, time: "0930" }, close: { day: 1, time: "1745" } }], "Mo 09:30-17:45"],
    [[{ open: { day: 1, hours: 9, minutes: 5 }, close: { day: 1, hours: 17 } }], "Mo 09:05-17:00"],
    [[{ open: { day: 6, hour: 9 }, close: {} }], "Sa 09:00-24:00"]
  ])("reads %j", (periods, text) => {
    expect(read(periods)).toStrictEqual(hoursOf(text))
  })

  it.each([
    [undefined, "the hours are not known"],
    [[null], "[0].open"],
    [[{ open: point(1, 9) }], "[0].close"],
    [[{ open: point(0, 0) }, { open: point(1, 9), close: point(1, 10) }], "[0].close"],
    [[{ open: point(7, 9), close: point(1, 9) }], "[0].open.day"],
    [[{ open: point(1, 9), close: point(1, 25) }], "[0].close.hour"],
    [[{ open: point(1, 9), close: point(1, 24, 30) }], "[0].close.minute"],
    [[{ open: point(1, 24), close: point(2, 9) }], "[0].open.hour"],
    [[{ open: { weekday: 1, at: "09:00" } }], "[0].open.key"],
    [[{ open: { day: 1, Hour: 9 }, close: point(1, 17) }], "[0].open.key"],
    [[{ open: point(0, 0), closes: point(0, 17) }], "[0].key"],
    [[{ open: { at: 9 } }], "one of day, hour, minute"],
    ...["openn", "oben", "clse", "cl-o-se"].map((key) => [[{ open: point(0, 0), [key]: 1 }], `[0].key is "${key}"`]),
    [[{ open: new Date(0) }], "[0].open"],
    [[{ open: point(1, 9, -1), close: point(1, 10) }], "[0].open.minute"],
    [[{ open: point(1, 9.5), close: point(1, 10) }], "[0].open.hour"],
    ...["9:30", "09300", "x0930", 1000].map((time) => [[{ open: { day: 1, time } }], "HHMM"]),
    [[{ open: point(1, 9), close: point(1, 9) }], "another time than open"],
    [[{ open: { ...point(1, 9), date: { year: 2026, month: 6, day: 1 } } }], "the regular hours"]
  ])("refuses %j", (periods, reason) => {
    expect(read(periods)).toMatchObject(decodeError(reason))
  })

  it("needs a zone, and holds only a plain week", () => {
    expect(read([], null)._tag).toBe("TimeZoneError")
    expect(write("24/7; Dec 25 off")).toMatchObject(invalidError("hours", "a plain week"))
  })
})

it("reads a Google period that closes earlier on its own weekday, unless it overlaps another", () => {
  const nearlyAWeek = { open: { day: 0, hour: 4, minute: 0 }, close: { day: 0, hour: 2, minute: 0 } }
  const monday = { open: { day: 1, hour: 9, minute: 0 }, close: { day: 1, hour: 17, minute: 0 } }
  const hours = outcome(OpeningHours.fromGooglePlaces([nearlyAWeek], UTC))
  const isOpenAt = (time: string) => OpeningHours.isOpen(hours, new Date(`2026-07-${time}Z`))
  expect(["05T01:59", "05T02:00", "05T03:59", "05T04:00", "08T03:00"].map(isOpenAt)).toEqual([
    true,
    false,
    false,
    true,
    true
  ])
  expect(outcome(OpeningHours.fromGooglePlaces([nearlyAWeek, monday], UTC))._tag).toBe("TimeDecodeError")
})

it.each([
  ["PH off; Su,PH 10:00-16:00", [true, false]],
  ["Su,PH 10:00-16:00, PH 12:00-18:00", [true, true]],
  ["Su,PH 10:00-16:00; PH 12:00-18:00", [false, true]]
])("keeps the holidays of %s through schema.org", (text, expected) => {
  const place = { zone: "UTC", holidays: ["2026-07-01"] }
  const entries = outcome(OpeningHours.toSchemaOrg(hoursOf(text, place)))
  const hours = outcome(OpeningHours.fromSchemaOrg(entries, place))
  expect(["11:00", "17:00"].map((time) => OpeningHours.isOpen(hours, new Date(`2026-07-01T${time}Z`)))).toEqual(
    expected
  )
})
