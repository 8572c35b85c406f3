import { outcome, schemaLibraries } from "#major"
import { OpeningHours, TimeRange } from "effect-time"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { hoursOf, millisOf } from "../support.js"

const PLACE = { zone: "UTC", holidays: ["2026-12-25"] }
const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]

const save = (hours, table) => outcome(OpeningHours.updateFromForm(hours, table))
const saved = (text: string, change: (form) => object) => {
  const hours = hoursOf(text, PLACE)
  const form = OpeningHours.toForm(hours)
  return OpeningHours.format(save(hours, { ...form, ...change(form) }))
}

it("shows the ordinary week and the dates, and leaves out the rest", () => {
  const text =
    "Mo 09:00-17:00; Dec 24,Dec 31 10:00-12:00; Su,PH 11:00-13:00; Sa[1] 10:00-12:00; Jul-Aug Mo off, Jan 02 18:00-20:00"
  expect(OpeningHours.toForm(hoursOf(text, PLACE))).toEqual({
    zone: "UTC",
    week: { ...Object.fromEntries(DAYS.map((day) => [day, []])), monday: ["09:00-17:00"], sunday: ["11:00-13:00"] },
    exceptions: { "12-24": ["10:00-12:00"], "12-31": ["10:00-12:00"] }
  })
})

const SHOP = "Mo-Fr 09:00-17:00; Dec 21-31 10:00-14:00; PH off; Jul-Aug Mo off"

it.each([
  [
    "an edited exception keeps its place",
    { "12-21/12-31": ["10am-1pm"] },
    "Dec 21-Dec 31 10:00-13:00; PH off; Jul-Aug Mo off"
  ],
  ["a deleted one goes", {}, "PH off; Jul-Aug Mo off"],
  [
    "a new one wins, and leaves a rule that the form does not show",
    { "12-21/12-31": ["10:00-14:00"], "07-01/08-31": ["10:00-12:00"] },
    "Dec 21-Dec 31 10:00-14:00; PH off; Jul-Aug Mo off; Jul-Aug 10:00-12:00"
  ]
])("%s", (_, exceptions, rules) => {
  expect(saved(SHOP, () => ({ exceptions }))).toBe(`Mo-Fr 09:00-17:00; ${rules}`)
})

it("sees no change in the same times written another way, and takes a new zone", () => {
  const hours = hoursOf(SHOP, PLACE)
  const form = OpeningHours.toForm(hours)
  const week = { ...form.week, monday: ["9am-5pm"], tuesday: [TimeRange.literal("09:00-17:00")], sunday: ["Closed"] }
  expect(save(hours, { ...form, week })).toBe(hours)
  expect(save(hours, { ...form, zone: "Asia/Tokyo" })).toEqual({ ...hours, zone: "Asia/Tokyo" })
  expect(save(hours, { ...form, zone: "Mars" })._tag).toBe("TimeZoneError")
  expect(save(hours, null)).toMatchObject({ field: "table" })
})

it("saves generated hours unchanged, and each of many edits changes only the days that it names", () => {
  const r = random(38)
  const dates = datesFrom("2026-12-10", 35)
  const holidays = [dates[15].text, dates[22].text]
  const openingsOf = (hours) => dates.map(({ text }) => OpeningHours.periodsOn(hours, text).map(millisOf).join())
  const isIn = (key: string, { text }) => {
    const [from, to = from] = key.split("/")
    const date = from.length === 5 ? text.slice(5) : text
    return from <= to ? from <= date && date <= to : from <= date || date <= to
  }
  let changedDays = 0
  for (let round = 0; round < scaled(150); round++) {
    const { text } = generateHours(r, dates, holidays, "any")
    let hours = hoursOf(text, { zone: "UTC", holidays })
    for (let step = 0; step < 8; step++) {
      const form: any = structuredClone(OpeningHours.toForm(hours))
      expect(save(hours, structuredClone(form)), text).toBe(hours)

      const [ranges, day] = [r.pick([[], ["10:00-12:00"], ["08:00-11:00", "20:00-02:00"]]), r.int(0, 6)]
      const [a, b] = [r.pick(dates).text, r.pick(dates).text].sort()
      const key = r.pick([...Object.keys(form.exceptions), a, a.slice(5), a === b ? a : `${a}/${b}`])
      const edit = r.pick(["weekday", "exception", "deletion"])
      if (edit === "weekday") form.week[DAYS[day]] = ranges
      else if (edit === "exception") form.exceptions[key] = ranges
      else delete form.exceptions[key]

      const before = openingsOf(hours)
      const result = save(hours, form)
      if (edit === "weekday" && result.field === `week.${DAYS[day]}`) continue
      hours = result
      const after = openingsOf(hours)
      const isNamed = (date) => (edit === "weekday" ? date.dayOfWeek === day + 1 : isIn(key, date))
      const changed = dates.filter((_, index) => before[index] !== after[index])
      expect(
        changed.filter((date) => !isNamed(date)),
        `${text} ${edit} ${key}`
      ).toEqual([])
      expect(OpeningHours.toForm(hours).week, text).toEqual(form.week)
      if (edit === "exception") expect(OpeningHours.toForm(hours).exceptions[key], text).toEqual(ranges)
      changedDays += changed.length
    }
  }
  if (isFullRun) expect(changedDays).toBeGreaterThan(1000)
})

describe.each(schemaLibraries)("OpeningHoursForm in $name", ({ Schema, TimeSchema, issuesOf }) => {
  const schema = TimeSchema.OpeningHoursForm

  it.each([
    [["9am-12am", "1pm-5pm"], 0, "do not overlap"],
    [["00:00-00:00"], 0, '00:00-24:00 or "closed"'],
    [["9am-12pm", "10pm-5pm"], 1, "an end after the start"],
    [["6pm-12am", "12am-3am"], 1, "one range over midnight"],
    [["9am-11:59pm"], 0, "23:59"],
    [["11am-12"], 0, "AM or PM"],
    [["9-5"], 0, "AM or PM"]
  ])("refuses %j at its path, as updateFromForm does", (friday, index, message) => {
    const table = { zone: "UTC", week: { monday: ["9am-5pm"], friday } }
    const issue = { path: ["week", "friday", index], message: expect.stringContaining(message) }
    expect(issuesOf(schema, table, { errors: "all" })).toMatchObject([issue])
    expect(save(hoursOf("24/7"), table).message).toContain(`week.friday[${index}]`)
  })

  it("takes all that toForm returns, and returns it", () => {
    const r = random(3)
    const dates = datesFrom("2026-12-10", 35)
    const odd = ["Mo-Su 09:00-23:59", "Mo-Su 10:00-11:00", "Mo 14:00-18:00,19:00-12:00", "Mo 00:00-03:00,18:00-24:00"]
    for (const text of [
      ...odd,
      ...Array.from({ length: scaled(200) }, () => generateHours(r, dates, [], "any").text)
    ]) {
      const form = OpeningHours.toForm(hoursOf(text))
      expect(Schema.decodeUnknownSync(schema)(form), text).toEqual(form)
      expect(Schema.encodeSync(schema)(form), text).toEqual(form)
    }
  })

  it("reports at most 100 errors", () => {
    const table = { zone: "UTC", week: { monday: Array(1000).fill("9-5") } }
    expect(issuesOf(schema, table, { errors: "all" })).toHaveLength(100)
  })
})
