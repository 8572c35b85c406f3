// The manual's recipe for `date-holidays`, in every country and state that the package has.
import Holidays from "date-holidays"
import { Option } from "effect"
import { Daily, OpeningHours } from "effect-time"
import { mkdirSync, writeFileSync } from "node:fs"
import { beforeAll, expect, it } from "vitest"
import { root } from "../support/commands.js"
import { isFullRun } from "../support/scaled.js"
import { markdownExamples } from "./examples.js"

let closedOnHolidays

beforeAll(async () => {
  const { code } = markdownExamples(4).find((example) => example.code.includes('"date-holidays"'))!
  mkdirSync(`${root}.cache`, { recursive: true })
  writeFileSync(`${root}.cache/holidays.ts`, `${code}\nexport { closedOnHolidays }`)
  ;({ closedOnHolidays } = await import(`${root}.cache/holidays.ts`))
})

const shopIn = (country: string, state?: string) => {
  const calendar = new Holidays(country, state!, { types: ["public"] })
  const zone = calendar.getTimezones()[0]
  return { calendar, zone, shop: closedOnHolidays(OpeningHours.parseUnsafe("24/7", { zone }), calendar, 2026, 2027) }
}

const countries = isFullRun ? Object.keys(new Holidays().getCountries()) : ["AE", "AU", "IS", "RU", "SZ", "TR"]

it.each(countries)("in %s, it is closed at 13:30 just when the package has a holiday then", (country) => {
  for (const state of [undefined, ...Object.keys(new Holidays().getStates(country) ?? {})]) {
    const { calendar, zone, shop } = shopIn(country, state)
    const all = [2025, 2026, 2027].flatMap((year) => calendar.getHolidays(year))
    const differences = Array.from({ length: 730 }, (_, day) =>
      new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10)
    ).filter((date) => {
      const at = Daily.onDateUnsafe("13:30", date, { zone })
      const isHoliday = all.some(({ start, end }) => +start <= at.epochMilliseconds && at.epochMilliseconds < +end)
      return OpeningHours.isOpen(shop, at) === isHoliday
    })
    expect([differences, OpeningHours.holidaysKnownUntil(shop)], state).toEqual([[], Option.some("2027-12-31")])
  }
})

it("closes the seven days of Turkey's two feasts", () => {
  const feasts = ["03-20", "03-21", "03-22", "05-27", "05-28", "05-29", "05-30"].map((date) => `2026-${date}`)
  expect(shopIn("TR").shop.holidays.filter((date) => /^2026-0(3|5-[23])/.test(date))).toEqual(feasts)
})
