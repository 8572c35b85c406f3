import { OpeningHours } from "effect-time"
import { afterAll, beforeAll, expect, it, vi } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { peerHolidays, peerPeriods } from "../peer.mjs"
import { hoursOf, millisAt } from "../support.js"

beforeAll(() => void vi.stubEnv("TZ", "UTC"))
afterAll(() => void vi.unstubAllEnvs())

const ROUNDS = Number(process.env.ROUNDS ?? scaled(60))

const cases = function* (nights: string) {
  const r = random(nights.length)
  for (const first of ["2026-12-10", "2028-02-10"]) {
    const dates = datesFrom(first, 40)
    const [from, to] = [new Date(first), new Date(dates.at(-1)!.text)]
    const place = { zone: "UTC", holidays: peerHolidays(new Date(from.getTime() - 2 * 864e5), to) }
    for (let round = 0; round < ROUNDS; round++) {
      const { text } = generateHours(r, dates, place.holidays, nights)
      const hours = hoursOf(text, place)
      const ours = OpeningHours.periods(hours, from, to).map(({ start, end }) => [start, end].map(millisAt))
      yield { text, hours, place, ours, theirs: (some: string) => peerPeriods(some, from, to) }
    }
  }
}

it("reads text without nights as opening_hours does", () => {
  // It takes a range that goes around the year, "Jan 13-Jan 12", for no day at all.
  const goesAround = (text: string) =>
    [...text.matchAll(/(\w{3}) (\d\d)-\1 (\d\d)/g)].some(([, , from, to]) => from > to)
  for (const { text, ours, theirs } of cases("none")) if (!goesAround(text)) expect(ours, text).toEqual(theirs(text))
})

it.each(["none", "apart", "any"])(
  "prints text that means the same to opening_hours, and that it reads back (nights: %s)",
  (nights) => {
    let short = 0
    for (const { text, hours, place, ours, theirs } of cases(nights)) {
      const printed = OpeningHours.format(hours)
      expect(theirs(printed), `${text} as ${printed}`).toEqual(ours)
      if (printed.length > 1024) continue
      expect(hoursOf(printed, place), `${text} as ${printed}`).toStrictEqual(hours)
      short++
    }
    expect(short).toBeGreaterThan(ROUNDS * 1.8)
  }
)

it("keeps Thursday's night where opening_hours cuts it", () => {
  const text = "Th 18:00-01:00; Fr 18:00-20:00"
  const [from, to] = [new Date("2026-07-02"), new Date("2026-07-03T12:00Z")]
  expect(peerPeriods(text, from, to)[0][1]).toBe(Date.parse("2026-07-03T00:00Z"))
  expect(millisAt(OpeningHours.periods(hoursOf(text, { zone: "UTC" }), from, to)[0].end)).toBe(
    Date.parse("2026-07-03T01:00Z")
  )
})

it.each([
  "Feb,Dec 25 off",
  "Dec 25,Feb off",
  "Feb 10-29 off",
  "Dec 20-Feb 29 off",
  "Feb 28-Feb 29 off",
  "Feb 29-Mar 05 off",
  "Dec 24-26,Feb Mo-Sa off"
])("prints %s so that the end of February is the same to opening_hours in every year", (rule) => {
  const hours = OpeningHours.parseUnsafe(`09:00-17:00; ${rule}`, { zone: "UTC" })
  const printed = OpeningHours.format(hours)
  const [from, to] = [new Date("2027-01-01"), new Date("2028-04-01")]
  const periodsOf = (one) => OpeningHours.periods(one, from, to).map(({ start, end }) => [start, end].map(millisAt))
  expect(peerPeriods(printed, from, to), printed).toEqual(periodsOf(hours))
  expect(periodsOf(OpeningHours.parseUnsafe(printed, { zone: "UTC" }))).toEqual(periodsOf(hours))
})
