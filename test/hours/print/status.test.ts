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
  ["18:00-24:00", "Open until 12 AM"],
  ["We,Th 00:00-24:00", "Open until Fri 12 AM"],
  ["Th 00:00-02:00", "Closed until Thu 12 AM"],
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

// The expected lines are model-labelled.
it.each([
  ["es", "09:00-21:00", "Abierto hasta las 21:00"],
  ["es", "18:00-01:00", "Abierto hasta el jue a la 1:00"],
  ["es", "Aug 03 10:00-12:00", "Cerrado hasta el 3 ago a las 10:00"],
  ["it", "09:00-21:00", "Aperto fino alle 21:00"],
  ["it", "18:00-01:00", "Aperto fino a gio all’01:00"],
  ["it", "Aug 08 10:00-12:00", "Chiuso fino all’8 ago alle 10:00"],
  ["pt", "09:00-21:00", "Aberto até às 21:00"],
  ["pt", "18:00-01:00", "Aberto até qui. à 01:00"],
  ["fr", "09:00-21:00", "Ouvert jusqu’à 21:00"],
  ["fr", "Aug 03 10:00-12:00", "Fermé jusqu’au 3 août à 10:00"],
  ["ja", "21:00-22:00", "21:00まで営業時間外"],
  ["ko", "2025 09:00-17:00", "영업 종료"],
  ["sv", "09:00-20:00", "Closed until Thu 09:00"]
])("in %s, %s is %j", (locale, text, expected) => {
  expect(status(text, { locale })).toBe(expected)
})

it("says la for one o'clock in Spanish", () => {
  expect(status("18:00-01:00", { locale: "es" }, new Date("2026-07-02T00:30-05:00"))).toBe("Abierto hasta la 1:00")
})

it.each([
  ["de", {}, ["Mo 09:00–17:00", "1. Sa, letzter So 10:00–12:00", "24. Dez. geschlossen", "Feiertage geschlossen"]],
  ["it", {}, ["lun 09:00–17:00", "1º sab, ultima dom 10:00–12:00", "24 dic chiuso", "Festività chiuso"]],
  ["sv", {}, ["mån 09:00–17:00", "1st Sat, last Sun 10:00–12:00", "24 Dec closed", "Public holidays closed"]],
  [
    "sv",
    { closed: "stängt" },
    ["mån 09:00–17:00", "1st Sat, last Sun 10:00–12:00", "24 dec. stängt", "Public holidays closed"]
  ]
])("describe keeps each line in one language, for %s with %j", (locale, words, lines) => {
  const hours = hoursOf("Mo 09:00-17:00; Sa[1],Su[-1] 10:00-12:00; Dec 24 off; PH off", PLACE)
  expect(OpeningHours.describe(hours, { locale, ...words })).toEqual(lines)
})

it("describe has a different line for each nth weekday in the 15 languages, with no English in it", () => {
  for (const locale of "ar de es fr hi id it ja ko nl pl pt ru vi zh zh-TW".split(" ")) {
    const lineOf = (nth: number) => OpeningHours.describe(hoursOf(`24/7; Sa[${nth}],PH off`, PLACE), { locale })[1]
    const lines = [1, 2, 3, 4, 5, -1, -2, -3, -4, -5].map(lineOf)
    expect(new Set(lines).size, locale).toBe(10)
    expect(lines.join(), locale).not.toMatch(/undefined|closed|holidays|\blast|\d(?:st|nd|th)/)
  }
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
