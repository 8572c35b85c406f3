// A record is first evaluated day by day, and later a year at a time. Both must agree with the model, also in a walk
// that passes from one to the other.
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { hoursOf, millisOf } from "../support.js"

const DATES = datesFrom("2027-10-01", 560)
const HOLIDAYS = DATES.filter((_, index) => index % 37 === 5).map(({ text }) => text)
const [FROM, TO] = [DATES[2], DATES.at(-2)!].map(({ text }) => Date.parse(text))

const periodsOfModel = (byDay) => {
  const periods: Array<Array<number>> = []
  const all = byDay.flatMap((openings, day) =>
    openings.map(([, ...ends]) => ends.map((minute) => Date.parse(DATES[day].text) + minute * 60_000))
  )
  for (const [start, end] of all.sort((a, b) => a[0] - b[0])) {
    const last = periods.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else periods.push([start, end])
  }
  return periods.map(([start, end]) => [Math.max(start, FROM), Math.min(end, TO)]).filter(([start, end]) => start < end)
}

it("gives the model's periods forward and backward, on a new record and on a used one", () => {
  const r = random(5)
  for (let round = 0; round < scaled(120); round++) {
    const { text, byDay } = generateHours(r, DATES, HOLIDAYS, r.pick(["none", "any"]))
    const hours = hoursOf(text, { zone: "UTC", holidays: HOLIDAYS })
    const expected = periodsOfModel(byDay)
    for (const _ of ["new", "used"])
      expect(OpeningHours.periods(hours, new Date(FROM), new Date(TO)).map(millisOf), text).toEqual(expected)

    if (expected.length === 0) continue
    const openMillis = expected.reduce((sum, [start, end]) => sum + end - start, 0)
    const back = OpeningHours.addOpenTime({ ...hours }, new Date(TO), { milliseconds: -openMillis })
    expect(back.value.epochMilliseconds, text).toBe(expected[0][0])
  }
})
