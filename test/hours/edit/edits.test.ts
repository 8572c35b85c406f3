import { outcome } from "#major"
import { pipe } from "effect"
import { Instant, OpeningHours, TimePeriod } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError, thrown } from "../../support/forms.js"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, runsOf, walkOf } from "../generated.js"
import { at, BERLIN, hoursOf, millisOf, spans } from "../support.js"

const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
const on = (hours, date: string) =>
  spans(OpeningHours.periodsOn(hours, date))
    .map((one) => one.slice(11))
    .join()
const toTable = (hours) => outcome(OpeningHours.toTable(hours))

describe("ranges of dates in a table", () => {
  const exceptions = {
    "12-24/01-02": ["01:00-02:00"],
    "12-25": [],
    "2026-12-30/2027-01-05": ["03:00-04:00"],
    "2027-01-01/2027-01-02": ["05:00-06:00"],
    "2027-01-02/2027-01-03": ["07:00-08:00"]
  }

  it.each([exceptions, Object.fromEntries(Object.entries(exceptions).toReversed())])(
    "wins by kind, length and start, in any order",
    (given) => {
      const hours = OpeningHours.makeUnsafe({ zone: "UTC", exceptions: given })
      const dates = [
        "2026-12-23",
        "2026-12-24",
        "2026-12-25",
        "2026-12-31",
        "2027-01-01",
        "2027-01-02",
        "2027-01-05",
        "2028-01-02"
      ]
      expect(dates.map((date) => on(hours, date).slice(0, 2))).toEqual(["", "01", "", "03", "05", "07", "03", "01"])
    }
  )

  it.each([
    "2026-08-14/2026-08-03",
    "2026-08-03/08-14",
    "08-03/2026-08-14",
    "08-03/",
    "/",
    "01-01/01-02/01-03",
    "02-28/02-30"
  ])("refuses the key %s", (key) => {
    expect(outcome(OpeningHours.make({ zone: "UTC", exceptions: { [key]: [] } }))).toMatchObject({
      field: "exceptions",
      value: key
    })
  })
})

describe("toTable", () => {
  it("gives back a table as it was written", () => {
    const table = {
      zone: "Europe/Berlin",
      week: {
        ...Object.fromEntries(DAYS.map((day) => [day, []])),
        monday: ["09:00-12:00", "18:00-02:00"],
        friday: ["00:00-24:00"],
        saturday: ["06:00-36:00"]
      },
      exceptions: { "02-29": [], "05-01": [], "05-02": [], "12-24/01-02": ["10:00-12:00"], "2026-08-03/2027-08-14": [] }
    }
    expect(toTable(OpeningHours.makeUnsafe(table))).toEqual(table)
  })

  it.each([
    ["Mo-Fr 09:00-17:00; Sa[1] 10:00-12:00", "01-01"],
    ["Mo-Fr 09:00-17:00; Jul Mo-Fr 09:00-12:00", "07-01"],
    ["Mo-Fr 09:00-17:00; 2027-9999 Mo-Fr 09:00-12:00", "10,000 dates"]
  ])("says why a table cannot hold %s", (text, cause) => {
    expect(toTable(hoursOf(text))).toMatchObject(invalidError("hours", cause))
  })

  it.each([
    ["Mo-Su 09:00-17:00; PH off", { "2026-12-25": [], "2026-12-26": [] }],
    ["Mo-Su 09:00-17:00; Jul 04,2026 Dec 24 off", { "07-04": [], "2026-12-24": [] }],
    ["Mo-Su 09:00-17:00; Dec 24 09:00-17:00", { "12-24": ["09:00-17:00"] }],
    ["Mo-Su 09:00-17:00; Dec 24 Mo 09:00-17:00", { "12-24": ["09:00-17:00"] }],
    ["Mo 09:00-17:00; Dec 24 Mo 09:00-17:00", {}],
    ["Dec 24 09:00-12:00, Mo-Su 14:00-16:00", { "12-24": ["09:00-12:00", "14:00-16:00"] }],
    ["Feb 28-Mar 01 09:00-12:00; Feb 28 10:00-12:00", { "02-28": ["10:00-12:00"], "02-29/03-01": ["09:00-12:00"] }],
    [
      "Dec 24-Jan 02 09:00-12:00; Dec 20-Dec 31 10:00-12:00",
      { "12-20/12-23": ["10:00-12:00"], "12-24/12-31": ["10:00-12:00"], "01-01/01-02": ["09:00-12:00"] }
    ],
    ["Mo 09:00-17:00; Dec 31 off; Jan 01 off", { "12-31": [], "01-01": [] }],
    ["Mo 09:00-17:00; Dec 31 off; Jan 02 off", { "12-31": [], "01-02": [] }],
    ["Mo 09:00-17:00; Dec 30-Jan 02 off; Dec 31 Mo 09:00-17:00", { "12-30": [], "01-01/01-02": [] }],
    ["Mo 09:00-17:00; Jan-Dec off", { "01-01/12-31": [] }],
    ["Mo 09:00-17:00; 2026 Dec 24 off; 2026 Dec 25 off", { "2026-12-24": [], "2026-12-25": [] }]
  ])("gives %s the exceptions %j", (text, exceptions) => {
    const hours = hoursOf(text, { zone: "UTC", holidays: ["2026-12-25", "2026-12-26"] })
    expect(toTable(hours).exceptions).toEqual(exceptions)
  })

  it("puts into the week what later rules do to every such weekday", () => {
    const { week } = toTable(
      hoursOf(
        "Mo 09:00-12:00; Dec 24 off, Mo 14:00-16:00; Dec 24 off; Mo[1],Tu 08:00-09:00; Mo[1] 09:00-12:00,14:00-16:00; Dec 24 off"
      )
    )
    expect([week.monday, week.tuesday, week.wednesday]).toEqual([["09:00-12:00", "14:00-16:00"], ["08:00-09:00"], []])
    expect(toTable(null)).toMatchObject(invalidError("hours", "an OpeningHours"))
  })

  it("names the zone of a stored record so that make takes it", () => {
    expect(toTable({ ...hoursOf("24/7"), zone: "ECT" }).zone).toBe("Europe/Paris")
  })

  it("has the periods of any hours that it takes", () => {
    const r = random(20)
    const dates = datesFrom("2027-12-01", 120)
    const holidays = ["2027-12-25", "2028-01-01", "2028-01-02", "2031-05-01"]
    const periods = (hours) =>
      OpeningHours.periods(hours, new Date("2026-12-01"), new Date("2032-03-01")).map(millisOf).join()
    let taken = 0
    for (let round = 0; round < scaled(120); round++) {
      const { text, rules } = generateHours(r, dates, holidays, "any")
      const hours = hoursOf(text, { ...BERLIN, holidays })
      const table = toTable(hours)
      if (table instanceof Error) {
        // Only an nth weekday, dates with weekdays, or a rule that mixes with an earlier one, can be too much.
        const isPlain = ({ days, adds }, index) =>
          !adds &&
          !/\[|^[^P].* [A-Z][a-z]\b/.test(days) &&
          (/\d|[a-z]{2}|^PH/.test(days) || index < rules.findIndex((one) => /[a-z]{2}/.test(one.days)))
        expect(rules.every(isPlain), text).toBe(false)
      } else {
        expect(periods(OpeningHours.makeUnsafe(table)) === periods(hours), text).toBe(true)
        taken++
      }
    }
    if (isFullRun) expect(taken).toBeGreaterThan(70)
  })
})

describe("update", () => {
  const place = { zone: "UTC", holidays: ["2027-05-01", "2027-05-02"] }
  const week = { saturday: ["11:00-13:00"], sunday: ["11:00-13:00"] }

  // In 2027, Christmas is on a Saturday, and the holidays on a Saturday and a Sunday.
  it.each([
    ["Mo-Sa 09:00-17:00; Dec 25 off; PH off", ["", "", ""]],
    ["Mo-Fr 09:00-17:00; Dec 25 off; PH off; Sa,Su off", ["", "", ""]],
    ["Mo-Sa 09:00-17:00; Su,PH 10:00-12:00", ["11:00 13:00", "10:00 12:00", "10:00 12:00"]],
    ["Mo-Fr 09:00-17:00; PH off; Sa 10:00-14:00", ["11:00 13:00", "11:00 13:00", ""]]
  ])("changes the weekend of %s, and no exception", (text, expected) => {
    const hours = pipe(hoursOf(text, place), OpeningHours.updateUnsafe({ week }))
    expect(["2027-12-25", "2027-05-01", "2027-05-02"].map((date) => on(hours, date))).toEqual(expected)
    expect(["2027-06-04", "2027-06-05", "2027-06-06"].map((date) => on(hours, date))).toEqual([
      "09:00 17:00",
      "11:00 13:00",
      "11:00 13:00"
    ])
  })

  it.each([
    ["Mo-Fr 09:00-17:00; Dec 24 off", { "12-31": [] }, "Dec 24,Dec 31 off"],
    ["Mo-Fr 09:00-17:00; Dec 24 off", { "2026-12-31": [] }, "Dec 24 off; 2026 Dec 31 off"],
    ["Mo-Fr 09:00-17:00; Dec 24 Mo off", { "12-31": [] }, "Dec 24 Mo off; Dec 31 off"],
    ["Mo-Fr 09:00-17:00, Dec 24 18:00-19:00", { "12-31": ["18:00-19:00"] }, "Dec 24 18:00-19:00; Dec 31 18:00-19:00"]
  ])("after %s, joins %j only to a rule of its kind", (text, exceptions, expected) => {
    const updated = OpeningHours.updateUnsafe(hoursOf(text), { zone: "utc", exceptions })
    expect(OpeningHours.format(updated)).toBe(text.replace(/Dec.*/, expected))
  })

  it.each([
    ["Mo[1],Sa[1] off; Sa 10:00-14:00", "Sa 11:00-13:00; Mo[1] off"],
    ["Mo,Sa[1] 08:00-09:00", "Sa 11:00-13:00; Mo,Sa[1] 08:00-09:00"],
    ["2026-2027 Dec 24 08:00-09:00", "Sa 11:00-13:00; 2026-2027 Dec 24 08:00-09:00"],
    ["Dec 24 08:00-09:00, Mo-Su 14:00-15:00", "Sa 11:00-13:00; Dec 24 08:00-09:00, Mo-Fr,Su 14:00-15:00"],
    ["Dec 24 08:00-09:00, Sa,Mo[1] 14:00-15:00", "Sa 11:00-13:00; Dec 24 08:00-09:00, Mo[1] 14:00-15:00"]
  ])("gives %s a new Saturday", (text, expected) => {
    const updated = OpeningHours.updateUnsafe(hoursOf(text), { week: { saturday: ["11:00-13:00"] } })
    expect(OpeningHours.format(updated)).toBe(expected)
  })

  it("changes only what it names", () => {
    const r = random(21)
    const dates = datesFrom("2027-12-10", 40)
    const holidays = [dates[8].text, dates[15].text, dates[16].text]
    let refused = 0
    for (let round = 0; round < scaled(200); round++) {
      const { text, rules } = generateHours(r, dates, holidays, "any")
      const before = hoursOf(text, { zone: "UTC", holidays })
      const weekday = r.int(1, 7)
      const [first, last] = [r.int(0, 39), r.int(0, 39)].toSorted((a, b) => a - b).map((index) => dates[index].text)
      const cut = r.pick([0, "YYYY-".length])
      const changes = {
        week: { [DAYS[weekday - 1]]: ["03:07-03:08"] },
        exceptions: { [`${first.slice(cut)}/${last.slice(cut)}`]: ["04:07-04:08"] }
      }
      const after = outcome(OpeningHours.update(before, changes))
      if (after instanceof Error) {
        expect(after.message, text).toMatch(/but "[^"]*(?:[A-Z][a-z]{2}|\d{4}) [^"]*" would keep/)
        refused++
        continue
      }
      for (const date of dates) {
        const applying = rules.filter(({ isFor }) => isFor(date))
        const isOrdinary = ({ days }) =>
          /^[A-Z][a-z](-[A-Z][a-z])?(,PH)?$/.test(days) && !(days.endsWith("PH") && holidays.includes(date.text))
        const [was, is] = [on(before, date.text), on(after, date.text)]
        if (date.text >= first && date.text <= last) expect(is).toBe("04:07 04:08")
        else if (date.dayOfWeek !== weekday) expect(is, text).toBe(was)
        else if (applying.every(isOrdinary)) expect(is, text).toBe("03:07 03:08")
        else if (!applying.at(-1)!.adds && !isOrdinary(applying.at(-1)!) && !applying.at(-1)!.days.endsWith(",PH"))
          expect(is, text).toBe(was)
      }
      expect(OpeningHours.updateUnsafe(after, changes), text).toEqual(after)
    }
    expect(refused).toBeLessThan(scaled(200) / 2)
  })

  it("takes many edits in a row, and does not grow when they are repeated", () => {
    // They end on 2029-09-26.
    const dates = datesFrom("2027-01-01", 1000).slice(-scaled(1000))
    const edit = (hours, { text }, index) =>
      OpeningHours.updateUnsafe(hours, { exceptions: { [text]: index % 10 ? [] : ["10:00-11:00"] } })
    const once = dates.reduce(edit, hoursOf("09:00-17:00; Dec 25 12:00-13:00"))
    expect(["2029-09-17", "2029-09-26", "2029-09-27", "2029-12-25"].map((date) => on(once, date))).toEqual([
      "10:00 11:00",
      "",
      "09:00 17:00",
      "12:00 13:00"
    ])
    expect(JSON.stringify(dates.slice(0, 100).reduce(edit, once)).length).toBeLessThanOrEqual(
      JSON.stringify(once).length
    )
  })

  it.each([
    [
      { week: { monday: ["9-12", "1-5"] } },
      { _tag: "TimeParseError", expected: expect.stringContaining("week.monday[1]") }
    ],
    [{ weeks: {} }, { field: "changes", value: "weeks" }],
    [{ zone: "Asia/Tokyo" }, invalidError("zone", 'that of the hours, "UTC"')],
    [{ exceptions: { "12-25": "closed" } }, { field: "exceptions.12-25" }],
    [undefined, invalidError("changes", "a plain object")]
  ])("refuses %j", (changes: any, error) => {
    expect(outcome(OpeningHours.update(hoursOf("24/7"), changes))).toMatchObject(error)
  })
})

describe("closeBetween", () => {
  it("cuts a night, and widens to whole minutes", () => {
    const bar = OpeningHours.closeBetween(
      hoursOf("18:00-04:00"),
      new Date("2026-07-02T01:00:30Z"),
      new Date("2026-07-02T02:00:01Z")
    )
    expect(spans(OpeningHours.periods(bar, at("2026-07-01T12:00"), at("2026-07-02T20:00")))).toEqual([
      "2026-07-01T18:00 01:00",
      "2026-07-02T02:01 04:00",
      "2026-07-02T18:00 20:00"
    ])
  })

  it("writes an exception only for a day that changes", () => {
    const closed = OpeningHours.closeBetween(hoursOf("09:00-17:00"), at("2026-07-02T12:00"), at("2026-07-03T00:00"))
    expect(OpeningHours.format(closed)).toBe("Mo-Su 09:00-17:00; 2026 Jul 02 09:00-12:00")
  })

  it("changes nothing for no time, and stays closed when a weekday is opened later", () => {
    const shop = hoursOf("Mo-Fr 09:00-17:00")
    expect(OpeningHours.closeBetween(shop, new Date("2026-07-02T10:00:30Z"), new Date("2026-07-02T10:00:30Z"))).toEqual(
      shop
    )
    const away = pipe(shop, OpeningHours.closeBetween(at("2026-08-03T00:00"), at("2026-08-15T00:00")))
    expect(on(OpeningHours.updateUnsafe(away, { week: { saturday: ["10:00-14:00"] } }), "2026-08-08")).toBe("")
  })

  it.each([
    ["from", at("1900-01-01T00:00"), at("2026-01-01T00:00")],
    ["to", at("2026-01-01T00:00"), Instant.maxValue],
    ["to", at("2026-01-02T00:00"), at("2026-01-01T00:00")]
  ])("refuses a bad %s", (field, from, to) => {
    expect(thrown(() => OpeningHours.closeBetween(hoursOf("24/7"), from, to))).toMatchObject({
      _tag: "InvalidTimeError",
      field
    })
  })

  it.each(AWKWARD)("agrees with a walk of the clock in %s from %s, with %s", (zone, first) => {
    const dates = datesFrom(first, 12)
    const holidays = [dates[4].text, dates[5].text]
    const { steps, reached } = walkOf(zone, first, 2, 8)
    const r = random(steps[0] / 1000)
    const window = [new Date(steps[0]), new Date(steps.at(-1)!)] as const
    for (let round = 0; round < scaled(40); round++) {
      const { text, isOpenAt } = generateHours(r, dates, holidays, r.pick(["apart", "any"]))
      const hours = hoursOf(text, { zone, holidays })
      const start = r.int(200, 400)
      const end = start + r.pick([r.int(1, 12), r.int(1, 300)])
      const gap = { start: new Date(steps[start]), end: new Date(steps[end]) }
      const closed = OpeningHours.closeBetween(hours, gap.start, gap.end)
      const periods = OpeningHours.periods(closed, ...window)
      expect(TimePeriod.intersect(periods, [gap]), text).toEqual([])
      expect(periods.map(millisOf), text).toEqual(
        runsOf(steps, (step) => isOpenAt(reached[step]) && (step < start || step >= end))
      )
      expect(OpeningHours.closeBetween(closed, gap.start, gap.end), text).toEqual(closed)
    }
  })
})

it("toTable refuses very many rules that add to the same dates", () => {
  const hours = OpeningHours.parseUnsafe("Mo 09:00-10:00, 2026 Jan 01 12:00-13:00", { zone: "UTC" })
  const dateAt = (day: number) => new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10)
  const tableOf = (length: number) => {
    const rules = Array.from({ length }, (_, index) => ({
      ...hours.rules[0],
      dates: [{ from: dateAt(index), to: dateAt(index + length) }],
      openings: [{ start: (2 * index) % 1438, end: ((2 * index) % 1438) + 1 }]
    }))
    return outcome(OpeningHours.toTable({ ...hours, rules }))
  }
  expect(tableOf(50).exceptions["2026-01-02"]).toEqual(["00:00-00:01", "00:02-00:03"])
  expect(tableOf(3000)).toMatchObject({
    _tag: "InvalidTimeError",
    expected: expect.stringContaining("fewer rules that add")
  })
})
