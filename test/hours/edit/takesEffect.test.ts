import { outcome, schemaLibraries } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError } from "../../support/forms.js"
import { hoursOf } from "../support.js"

const SEASONS = "Apr-Oct Mo-Fr 09:00-18:00; Nov-Mar Mo-Fr 10:00-16:00"
const SIESTA = "Mo-Fr 09:00-17:00; Jul-Aug 13:00-15:00 off"

const update = (text: string, changes) => outcome(OpeningHours.update(hoursOf(text), changes))
const save = (text: string, table) => outcome(OpeningHours.updateFromForm(hoursOf(text), table))

it.each([
  [SEASONS, ["10:00-12:00"], "Apr-Oct Mo-Fr 09:00-18:00"],
  [SIESTA, [], "Jul-Aug Mo-Fr 09:00-13:00,15:00-17:00"],
  [SIESTA, ["09:00-20:00"], "Jul-Aug Mo-Fr 09:00-13:00,15:00-17:00"],
  ["Mo-Fr 09:00-17:00; Mo[1] 09:00-20:00", [], "Mo[1] 09:00-20:00"],
  ["Mo-Fr 09:00-17:00; 2027+ Mo-Fr 08:00-16:00", [], "2027+ Mo-Fr 08:00-16:00"]
])("on %s, Mondays of %j fail and name the rule", (text, monday, rule) => {
  for (const edit of [update, save])
    expect(edit(text, { week: { monday } })).toMatchObject(invalidError("week.monday", rule))
})

it("fails an update that closes a weekday which only seasons open", () => {
  for (const text of [SEASONS, "Apr-Oct 09:00-18:00; Nov-Mar 10:00-16:00"])
    expect(update(text, { week: { monday: [] } })).toMatchObject(invalidError("week.monday", "Apr-Oct"))
})

it("takes a weekday that no rule overrules, and one that stays as it is", () => {
  for (const edit of [update, save]) {
    const hours = edit(SIESTA, { week: { monday: ["9am-5pm"], saturday: ["10am-2pm"] } })
    expect(["2026-07-04", "2026-09-05"].map((date) => OpeningHours.describeDay(hours, date, { locale: "de" }))).toEqual(
      Array(2).fill("10:00–14:00")
    )
  }
})

it("changes nothing for a key that a form lacks", () => {
  const text = "Mo-Fr 09:00-17:00; Dec 24 off"
  expect(
    [{ zone: "UTC" }, { week: { friday: [] } }, { exceptions: {} }].map((table) =>
      OpeningHours.format(save(text, table))
    )
  ).toEqual([text, "Mo-Th 09:00-17:00; Dec 24 off", "Mo-Fr 09:00-17:00"])
})

describe.each(schemaLibraries)("on $name", ({ Schema, TimeSchema }: any) => {
  const decode = (name: string) => Schema.decodeUnknownSync(TimeSchema[name])

  it("every reader of a table finds a slip in typed cells", () => {
    const table = { zone: "UTC", week: { monday: ["9am-12am, 1pm-5pm"] } }
    for (const error of [outcome(OpeningHours.make(table)), update("24/7", table), save("24/7", table)])
      expect(error.message).toMatch(/do not overlap.*week\.monday\[0\]/)
    expect(() => decode("OpeningHoursFromTable")(table)).toThrow("do not overlap")
  })

  it("limits a form in any spelling, and still opens a stored table of that size", () => {
    const exceptions = Object.fromEntries(
      Array.from({ length: 50_001 }, (_, day) => [new Date(day * 864e5).toISOString().slice(0, 10), []])
    )
    const table = { ...OpeningHours.toForm(hoursOf("24/7")), exceptions }
    expect(save("24/7", table)).toMatchObject(invalidError("exceptions", "at most 50,000 dates"))
    expect(() => decode("OpeningHoursForm")(table)).toThrow("at most 50,000 dates")
    expect(decode("OpeningHoursFromTable")(table).rules[0].dates).toHaveLength(50_001)
  })
})
