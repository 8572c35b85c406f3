import { outcome } from "#major"
import { Instant, OpeningHours, TimePeriod } from "effect-time"
import { expect, it } from "vitest"
import { invalidError } from "../../support/forms.js"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours } from "../generated.js"
import { at, found, hoursOf, spans } from "../support.js"

const wednesday = { start: at("2026-07-01T15:00"), end: at("2026-07-01T17:00") }
const shop = hoursOf("Mo-Fr 09:00-17:00; PH off")
const early = OpeningHours.closeBetween(shop, wednesday.start, wednesday.end)
const on = (hours, date = "2026-07-01") => spans(OpeningHours.periodsOn(hours, date)).map((one) => one.slice(11))

it.each([
  [{ holidays: ["2026-07-01"] }, []],
  [{ week: { wednesday: [] } }, []],
  [{ week: { wednesday: ["08:00-20:00"] } }, ["08:00 15:00", "17:00 20:00"]],
  [{ exceptions: { "2026-07-01": ["14:00-16:00"] } }, ["14:00 15:00"]]
])("only removes time after the edit %j", (edit, expected) => {
  expect(on(OpeningHours.updateUnsafe(early, edit))).toEqual(expected)
})

it("is kept by a form and shown beside it, and is taken back by update", () => {
  const form = OpeningHours.toForm(early)
  expect(form.exceptions).toEqual({})
  expect(outcome(OpeningHours.updateFromForm(early, { ...form, week: { ...form.week, monday: [] } })).closures).toEqual(
    [wednesday]
  )
  expect(OpeningHours.updateUnsafe(early, { closures: TimePeriod.subtract(early.closures!, [wednesday]) })).toEqual(
    shop
  )
  const closures = [
    wednesday,
    { start: at("2026-08-03T00:00"), end: at("2026-08-15T00:00") },
    { start: at("2026-09-01T12:00"), end: at("2026-09-03T08:30") }
  ]
  expect(OpeningHours.describeHiddenRules(OpeningHours.updateUnsafe(shop, { closures }), { locale: "de" })).toEqual([
    "Feiertage geschlossen",
    "1. Juli 2026 15:00–17:00 geschlossen",
    "3. Aug. 2026–14. Aug. 2026 geschlossen",
    "1. Sept. 2026 12:00–3. Sept. 2026 08:30 geschlossen"
  ])
  expect(OpeningHours.describeDay(early, "2026-07-01", { locale: "de" })).toBe("09:00–15:00")
})

it("adds no business day when it cuts a night shift, and takes away one that it covers", () => {
  const nights = hoursOf("Mo-Fr 22:00-06:00")
  const dueAfter = (start, end) =>
    found(OpeningHours.addOpenDays(OpeningHours.closeBetween(nights, at(start), at(end)), at("2026-07-02T23:00"), 2))
  expect(dueAfter("2026-07-04T01:00", "2026-07-04T02:00")).toBe("2026-07-06T23:00")
  expect(dueAfter("2026-07-03T22:00", "2026-07-04T06:00")).toBe("2026-07-07T23:00")
})

it("finds the opening after a closure of centuries, and after a year of short ones", () => {
  const mondays = hoursOf("Mo 09:00-17:00")
  const long = OpeningHours.closeBetween(mondays, at("2026-07-07T00:00"), at("9000-01-01T00:00"))
  const closures = datesFrom("2026-07-13", 700).flatMap(({ text }, index) =>
    index % 7 ? [] : [TimePeriod.ofDate(text, "UTC")]
  )
  const many = OpeningHours.updateUnsafe(mondays, { closures })
  for (const [hours, date] of [
    [long, "9000-01-06"],
    [many, "2028-06-12"]
  ] as const) {
    expect(found(OpeningHours.nextOpen(hours, at("2026-07-06T10:00")))).toBe(`${date}T09:00`)
    expect(found(OpeningHours.addOpenDays(hours, at("2026-07-06T10:00"), 1))).toBe(`${date}T10:00`)
    expect(found(OpeningHours.addOpenDays(hours, at(`${date}T10:00`), -1))).toBe("2026-07-06T10:00")
  }
})

it.each(AWKWARD)("every query agrees with the periods less the closures, in %s from %s", (zone, first) => {
  const r = random(Date.parse(first) / 1000)
  const dates = datesFrom(first, 12)
  const quarter = (count: number) => Instant.add(at(`${first}T00:00`), { minutes: 15 * count })
  for (let round = 0; round < scaled(40); round++) {
    const { text } = generateHours(r, dates, [], "any")
    const open = hoursOf(text, { zone, holidays: [] })
    const closures = Array.from({ length: r.int(1, 5) }, () => r.int(200, 700)).map((start) => ({
      start: quarter(start),
      end: quarter(start + r.pick([r.int(1, 8), r.int(1, 200)]))
    }))
    const hours = closures.reduce((one, { start, end }) => OpeningHours.closeBetween(one, start, end), open)
    const [from, to, now] = [quarter(0), quarter(1100), quarter(r.int(200, 900))]
    const expected = TimePeriod.subtract(OpeningHours.periods(open, from, to), closures)
    expect(OpeningHours.periods(JSON.parse(JSON.stringify(hours)), from, to), text).toEqual(expected)
    expect(OpeningHours.isOpen(hours, now), text).toBe(expected.some(TimePeriod.contains(now)))
    const closing = expected.findLast(({ end }) => Instant.isLessThan(end, now))?.end
    if (closing) expect(OpeningHours.previousClose(hours, now), text).toMatchObject({ value: closing })
    // Text cannot tell the passes of a repeated hour apart, so it may close more, but never less.
    const printed = OpeningHours.periods(
      hoursOf(OpeningHours.formatWith({ portable: false })(hours), { zone, holidays: [] }),
      from,
      to
    )
    const isSteady = !/repeated|skipped/.test(AWKWARD.find((row) => row[1] === first)![2])
    expect(isSteady ? printed : TimePeriod.subtract(printed, expected), text).toEqual(isSteady ? expected : [])
  }
})

it.each([
  ["closures", "all day"],
  ["closures[0].end", [{ start: wednesday.end, end: wednesday.start }]],
  ["closures[1].end", [wednesday, { ...wednesday, end: Instant.maxValue }]]
])("update names a bad %s", (field, closures: any) => {
  expect(outcome(OpeningHours.update(shop, { closures }))).toMatchObject({ _tag: "InvalidTimeError", field })
})

it("refuses a damaged record, and an export that would lose the closure", () => {
  for (const damage of [
    { closures: [{ start: 1, end: 2 }] },
    { closures: {} },
    { holidayYears: { from: 2027, to: 2026 } }
  ])
    expect(OpeningHours.isOpeningHours({ ...early, ...damage })).toBe(false)
  const plain = OpeningHours.closeBetween(hoursOf("24/7"), wednesday.start, wednesday.end)
  expect(outcome(OpeningHours.toGooglePlaces(plain))).toMatchObject(invalidError("hours", "a plain week"))
})
