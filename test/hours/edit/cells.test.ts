import { outcome, schemaLibraries } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"

const zone = "UTC"
const holidays = ["2026-12-25"]
const shop = OpeningHours.makeUnsafe({
  zone,
  week: { friday: ["09:00-17:00"] },
  exceptions: { "12-21/12-31": ["10:00-14:00"] }
})
const update = (hours, changes) => outcome(OpeningHours.update(hours, changes))

describe("onHolidays", () => {
  it.each([
    [[], "PH off"],
    [["10am-noon"], "PH 10:00-12:00"]
  ])("%j is the rule %s", (onHolidays, rule) => {
    const expected = OpeningHours.parseUnsafe(`${OpeningHours.format(shop)}; ${rule}`, { zone, holidays })
    expect(update(shop, { holidays, onHolidays })).toEqual(expected)
    expect(update(update(shop, { holidays, onHolidays: ["08:00-09:00"] }), { onHolidays })).toEqual(expected)
  })

  it("loses to an exception of the same update", () => {
    const hours = update(shop, { holidays, onHolidays: [], exceptions: { "2026-12-25": ["10:00-11:00"] } })
    expect(OpeningHours.describeDay(hours, "2026-12-25", { locale: "de" })).toBe("10:00–11:00")
  })

  it("needs a list of holidays, and names a bad cell", () => {
    expect(update(shop, { onHolidays: [] })).toMatchObject({ _tag: "InvalidTimeError", field: "holidays" })
    expect(update(shop, { holidays, onHolidays: ["9-5"] }).message).toContain("onHolidays[0]")
    expect(update(shop, { holidays, onHolidays: "closed" })).toMatchObject({ field: "onHolidays" })
  })
})

describe("a cell", () => {
  const fridayOf = (friday) => outcome(OpeningHours.updateFromForm(shop, { zone, week: { friday } }))

  it.each(["", " ", "Geschlossen", "fermé", "FERME", "Cerrado", "定休日", "휴무", "Закрыто", "مغلق"])(
    "%j is closed",
    (cell) => {
      expect(OpeningHours.toForm(fridayOf([cell])).week.friday).toEqual([])
    }
  )

  it("takes each word that describeDay prints for a closed day", () => {
    for (const locale of "ar de es fr hi id it ja ko nl pl pt ru vi zh zh-TW".split(" "))
      expect(fridayOf([OpeningHours.describeDay(shop, "2026-07-01", { locale })]).week?.[4], locale).toEqual([])
  })

  it("is left out if it is blank beside times, while a word for closed contradicts them", () => {
    expect(OpeningHours.toForm(fridayOf(["9am-1pm", ""])).week.friday).toEqual(["09:00-13:00"])
    expect(fridayOf(["9am-1pm", "geschlossen"]).message).toContain("not both")
    expect(fridayOf(["geschlossen 12-13"])._tag).toBe("TimeParseError")
  })
})

describe.each(schemaLibraries)("the limits of a table in $name", ({ TimeSchema, issuesOf }) => {
  const dateAt = (index: number) => new Date(Date.UTC(2026, 0, 1 + index)).toISOString().slice(0, 10)
  const manyDates = (count, cells) => Object.fromEntries(Array.from({ length: count }, (_, at) => [dateAt(at), cells]))

  it.each([
    [{ week: { monday: Array(1441).fill("09:00-17:00") } }, ["week", "monday"], "1,440"],
    [{ exceptions: { "12-24": Array(721).fill("9am-10am, 11am-1pm") } }, ["exceptions", "12-24"], "1,440"],
    [{ exceptions: manyDates(51, Array(1000).fill("09:00-17:00")) }, [], "50,000"]
  ])("refuses too many ranges (%#)", (part, path, limit) => {
    for (const schema of [TimeSchema.OpeningHoursForm, TimeSchema.OpeningHoursFromTable]) {
      const issues = issuesOf(schema, { zone, ...part }, { errors: "all" })
      expect(issues).toMatchObject([{ path, message: expect.stringContaining(limit) }])
    }
    expect(outcome(OpeningHours.updateFromForm(shop, { zone, ...part })).message).toContain(limit)
  })
})

it("refuses over 100,000 characters of schema.org text", () => {
  const read = (count: number) =>
    outcome(OpeningHours.fromSchemaOrg(Array(count).fill("Mo 09:00-17:00".padEnd(1000)), { zone }))
  expect(OpeningHours.format(read(100))).toBe("Mo 09:00-17:00")
  expect(read(101)).toMatchObject({ _tag: "TimeDecodeError", message: expect.stringContaining("100,000 characters") })
})

it("reads a table that is just as toTable writes one as it reads any other", () => {
  const { int } = random(7)
  const clock = (hour: number) => `${String(hour).padStart(2, "0")}:${["00", "00", "30", "59", "60"][int(0, 4)]}`
  const { week } = OpeningHours.toForm(shop)
  const read = (table) =>
    [OpeningHours.make(table), OpeningHours.updateFromForm(shop, table)].map((one) => outcome(one))
  let taken = 0
  for (let round = 0; round < 500; round++) {
    const monday = Array.from({ length: int(1, 2) }, () => `${clock(int(0, 25))}-${clock(int(0, 49))}`)
    const table = { zone, week: { ...week, monday }, exceptions: {} }
    // A blank cell changes nothing but the path that is taken.
    const general = read({ ...table, week: { ...table.week, sunday: [""] } })
    expect(read(table), String(monday)).toEqual(general)
    taken += Number(general[1]._tag === "OpeningHours")
  }
  expect(taken).toBeGreaterThan(100)
})
