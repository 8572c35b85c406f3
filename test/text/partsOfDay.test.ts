import { HumanTime, OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { inAllForms } from "../support/forms.js"
import { clock } from "../support/models.js"
import { NIGHT, readingsOfPartsOfDay } from "./partsOfDay.js"

it.each([
  ["es", "2 de la mañana", 2],
  ["es", "11 de la mañana", 11],
  ["es", "2 de la tarde", 14],
  ["es", "11 de la noche", 23],
  ["es", "2 de la noche", 2],
  ["pt", "2 da manhã", 2],
  ["ar", "2 صباحًا", 2],
  ["ar", "2 مساءً", 14],
  ["ru", "1 утра", 1],
  ["ru", "11 ночи", 23],
  ["ja", "朝1時", 1],
  ["id", "11 pagi", 11],
  ["de", "2 Uhr morgens", 2],
  ["de", "11 Uhr nachts", 23],
  ["de", "5 Uhr nachts", 5],
  ["de", "7 Uhr nachts", 19],
  ["de", "4 Uhr abends", 16],
  ["de", "7 Uhr nachmittags", 19],
  ["de", "11 Uhr mittags", 11],
  ["de", "2 Uhr mittags", 14],
  ["es", "6 de la noche", 18],
  ["es", "6 de la madrugada", 6],
  ["fr", "2 heures du matin", 2],
  ["it", "2 di notte", 2]
])("in %s, %s is hour %i", (locale, text, hour) => {
  expect(inAllForms(HumanTime, "parse", text, { locale })).toEqual(clock(hour))
})

it.each([
  ["de", "12 Uhr morgens"],
  ["de", "2 Uhr abends"],
  ["de", "6 Uhr nachts"],
  ["de", "4 Uhr mittags"],
  ["de", "abends"],
  ["es", "8 de la madrugada"],
  ["en", "2 in the evening"],
  ["es", "15 de la mañana"]
])("in %s, the word does not settle %s", (locale, text) => {
  expect(inAllForms(HumanTime, "parse", text, { locale })._tag).toBe("TimeParseError")
})

it("closes a bar at two in the morning", () => {
  const hours = OpeningHours.parseUnsafe("viernes 8 de la noche - 2 de la mañana", { zone: "UTC", locale: "es" })
  expect(OpeningHours.format(hours)).toBe("Fr 20:00-02:00")
})

it.each(["3시 20초", "3 h 20 s", "3時20秒"])("reads the 20 of %s as seconds", (text) => {
  expect(HumanTime.parseUnsafe(text)).toEqual(clock(3, 0, 20))
})

it.each("ar de en es fr hi id it ja ko nl pl pt ru vi zh".split(" "))(
  "in %s, only a word for the night crosses midnight",
  (locale) => {
    const { wrong, refused, crossings } = readingsOfPartsOfDay(locale)
    expect([...wrong, ...refused]).toEqual([])
    expect(crossings.filter((word) => !NIGHT.test(word))).toEqual([])
  }
)
