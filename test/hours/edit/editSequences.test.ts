// Sequences of edits against a model that keeps the week, the dates and the closures apart.
import { outcome } from "#major"
import { OpeningHours, TimePeriod } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom } from "../generated.js"
import { at, hoursOf, spans } from "../support.js"

const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
const dates = datesFrom("2026-07-27", 28)
const hourAt = (hour: number) => new Date(Date.UTC(2026, 6, 27, hour))

it("stays closed inside a closure when its weekdays are edited later", () => {
  const closed = OpeningHours.closeBetween(hoursOf("Mo-Fr 09:00-17:00"), at("2026-07-31T17:00"), at("2026-08-15T18:00"))
  const edited = OpeningHours.updateUnsafe(closed, { week: { friday: ["09:00-20:00"], saturday: ["10:00-14:00"] } })
  expect(spans(OpeningHours.periods(edited, at("2026-07-31T00:00"), at("2026-08-17T00:00")))).toEqual([
    "2026-07-31T09:00 17:00"
  ])
})

it("drops a date that a later range covers", () => {
  const short = OpeningHours.updateUnsafe(hoursOf("Mo-Fr 09:00-17:00"), {
    exceptions: { "2026-08-05": ["09:00-12:00"] }
  })
  const away = OpeningHours.updateUnsafe(short, { exceptions: { "2026-08-03/2026-08-14": [] } })
  expect(OpeningHours.format(away)).toBe("Mo-Fr 09:00-17:00; 2026 Aug 03-2026 Aug 14 off")
})

it("agrees with the model after each of several edits, also as schema.org and as a table", () => {
  const r = random(28)
  const holidays = [dates[9].text]
  for (let round = 0; round < scaled(150); round++) {
    let hours = hoursOf("Mo-Fr 09:00-17:00; PH off", { zone: "UTC", holidays })
    const hoursFrom = (start: number, end: number) =>
      Array.from({ length: 24 }, (_, hour) => hour >= start && hour < end)
    const week = DAYS.map((_, day) => hoursFrom(9, day < 5 ? 17 : 9))
    const own = new Map([[9, hoursFrom(0, 0)]])
    const closures: Array<[number, number]> = []
    const isClosed = (hour: number) => closures.some(([from, to]) => hour >= from && hour < to)
    const hoursOn = (day: number) =>
      (own.get(day) ?? week[day % 7]).map((isOpen, hour) => isOpen && !isClosed(day * 24 + hour))

    for (let edit = 0; edit < 6; edit++) {
      const [start, end] = r.chance(0.25) ? [0, 0] : [r.int(0, 11), r.int(12, 24)]
      const ranges = end > 0 ? [[start, end].map((hour) => `${String(hour).padStart(2, "0")}:00`).join("-")] : []
      const first = r.int(1, 15)
      const last = first + r.pick([0, 0, r.int(1, 10)])
      const kind = r.pick(["week", "exception", "closure"])
      if (kind === "week") {
        hours = OpeningHours.updateUnsafe(hours, { week: { [DAYS[first % 7]]: ranges } })
        week[first % 7] = hoursFrom(start, end)
      } else if (kind === "exception") {
        hours = OpeningHours.updateUnsafe(hours, {
          exceptions: { [`${dates[first].text}/${dates[last].text}`]: ranges }
        })
        for (let day = first; day <= last; day++) own.set(day, hoursFrom(start, end))
      } else {
        const [from, to] = [first * 24 + r.int(0, 12), last * 24 + r.int(13, 24)]
        hours = OpeningHours.closeBetween(hours, hourAt(from), hourAt(to))
        closures.push([from, to])
      }

      const openHours = dates.flatMap((_, day) =>
        hoursOn(day).flatMap((isOpen, hour) => (isOpen ? [day * 24 + hour] : []))
      )
      const expected = TimePeriod.merge(openHours.map((hour) => ({ start: hourAt(hour), end: hourAt(hour + 1) })))
      const forms = [
        hours,
        outcome(OpeningHours.fromSchemaOrg(outcome(OpeningHours.toSchemaOrg(hours)), { zone: "UTC", holidays })),
        OpeningHours.makeUnsafe(outcome(OpeningHours.toTable(hours)))
      ]
      for (const form of forms)
        expect(OpeningHours.periods(form, hourAt(0), hourAt(28 * 24)), OpeningHours.format(hours)).toEqual(expected)
    }
  }
})
