import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { hoursOf } from "../support.js"

const PLACE = { zone: "America/Chicago", holidays: ["2026-07-03"] }
// A Wednesday. In UTC it is already Thursday.
const EVENING = new Date("2026-07-01T20:00-05:00")
const plain = (text: string) => text.replace(/\s/g, " ")
const status = (text: string, options?, now = EVENING) =>
  plain(OpeningHours.describeStatus(hoursOf(text, PLACE), now, options))

it.each([
  ["09:00-21:00", "Open until 9 PM"],
  ["20:30-22:00", "Closed until 8:30 PM"],
  ["09:00-20:00", "Closed until Thu 9 AM"],
  ["18:00-02:00", "Open until Thu 2 AM"],
  ["Fr,Sa 09:00-17:00; PH off", "Closed until Sat 9 AM"],
  ["Tu 09:00-17:00", "Closed until Tue 9 AM"],
  ["We 09:00-17:00", "Closed until Jul 8 9 AM"],
  ["2028 Jan 03 09:00-17:00", "Closed until Jan 3, 2028 9 AM"],
  ["24/7", "Open"],
  ["2025 09:00-17:00", "Closed"]
])("%s is %j on a Wednesday evening", (text, expected) => {
  expect(status(text)).toBe(expected)
})

it("names the time that the clock shows when an opening falls in a DST gap", () => {
  expect(status("02:30-12:00", {}, new Date("2026-03-08T01:00-06:00"))).toBe("Closed until 3 AM")
})

it("has its own words in the 15 languages, and English ones in others", () => {
  const wordsIn = (locale: string) => ["24/7", "off"].map((text) => status(text, { locale }))
  const all = "en ar de es fr hi id it ja ko nl pl pt ru vi zh".split(" ").map(wordsIn)
  expect(new Set(all.flat()).size).toBe(32)
  expect(status("09:00-20:00", { locale: "de-AT" })).toMatch(/^Geschlossen bis Do\.? 09:00$/)
  expect(status("09:00-21:00", { locale: "ja" })).toBe("21:00まで営業中")
  expect(status("09:00-21:00", { locale: "sv" })).toBe("Open until 21:00")
  expect(status("09:00-21:00", { locale: "sv", open: "Öppet", until: "till" })).toBe("Öppet till 21:00")
})

it("describes the openings that start on a date", () => {
  const hours = hoursOf("We 09:00-12:30,18:00-02:00; Fr,Sa 00:00-24:00; PH off", PLACE)
  const days = (options?) =>
    ["01", "02", "03", "04"].map((day) => plain(OpeningHours.describeDay(hours, `2026-07-${day}`, options)))
  expect(days()).toEqual(["9 AM–12:30 PM, 6 PM–2 AM", "Closed", "Closed", "24 hours"])
  expect(days({ locale: "de" })).toEqual(["09:00–12:30, 18:00–02:00", "Geschlossen", "Geschlossen", "24 Stunden"])
  expect(days({ closed: "-", allDay: "all day" }).slice(2)).toEqual(["-", "all day"])
})

it("takes the hours last too, with or without options", () => {
  const hours = hoursOf("24/7")
  expect([
    OpeningHours.describeStatus(EVENING)(hours),
    OpeningHours.describeStatus(EVENING, { open: "Yes" })(hours)
  ]).toEqual(["Open", "Yes"])
  expect(OpeningHours.describeDay("2026-07-01", { locale: "fr" })(hours)).toMatch(/^24\sheures$/)
})

it.each([
  ["now", () => status("24/7", {}, new Date(NaN))],
  ["locale", () => status("24/7", { locale: "not a tag" })],
  ["until", () => status("24/7", { until: 7 })],
  ["closed", () => status("24/7", { closed: null })],
  ["options", () => status("24/7", "de")],
  ["date", () => OpeningHours.describeDay(hoursOf("24/7"), "2026-02-30")]
])("names a bad %s", (field, use) => {
  expect(use).toThrow(expect.objectContaining({ _tag: "InvalidTimeError", field }))
})
