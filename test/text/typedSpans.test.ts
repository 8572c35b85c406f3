import { major, outcome } from "#major"
import { HumanSpan, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { run } from "../support/commands.js"
import { inAllForms, parseError } from "../support/forms.js"
import { span } from "../support/models.js"

const read = (text: string, options?: object) => inAllForms(HumanSpan, "parse", text, options)
const minutes = (count: number) => span(count * 6e7)

it.each(["8 hours a day", "five days a week", "8 hours per day", "40h/week", "2 hours each day", "an hour every  day"])(
  "%s is a rate",
  (text) => {
    expect(read(text)).toMatchObject({ _tag: "TimeParseError", expected: expect.stringContaining("rate") })
  }
)

it.each([
  ["a day and an hour", 1500],
  ["twenty min", 20],
  ["twenty-five minutes", 25],
  ["twentyfive minutes", 25],
  ["1 11/12 hours", 115],
  ["1/10 of a day", 144],
  ["1/2  of  an hour", 30],
  ["an hour 2 days", 2940],
  ["a day 1 hour", 1500],
  ["in 1 week and 1h30", 10_170],
  ["+ half an hour", 30],
  ["1/2 hour", 30],
  ["1 1/2 hours", 90]
])("%s is %i minutes", (text, count) => {
  expect(read(text)).toEqual(minutes(count))
})

it.each([
  "1 hour ,30 minutes",
  "1 hour\t,30 minutes",
  "1 hour\u00a0,30 minutes",
  "1 hour,,30 minutes",
  "1 hr .30 min",
  "1 hr.30 min"
])("neither parser takes the stray mark of %j for a point", (text) => {
  for (const module of [TimeValue, HumanSpan])
    expect(inAllForms(module, "parse", text)).toMatchObject({
      _tag: "TimeParseError",
      expected: expect.stringContaining("ambiguous")
    })
})

it("both take a comma that follows its unit", () => {
  for (const module of [TimeValue, HumanSpan]) expect(module.parseUnsafe("1 hour,30 minutes")).toEqual(minutes(90))
})

it("twoParts holds with a fraction too", () => {
  expect(outcome(TimeValue.parseWith({ twoParts: "hours:minutes" })("7:30.00"))).toEqual(minutes(450))
  expect(outcome(TimeValue.parseWith({ twoParts: "minutes:seconds" })("7:30.00"))).toEqual(minutes(7.5))
})

it.each([
  ["1:30.", {}, 4, "two parts"],
  ["1:30 5", {}, 4, "two parts"],
  ["1:30.5:00", {}, 6, "the end of the span"],
  ["7.001:00:00", {}, 2, "hours from 00 to 23"],
  ["7.010:00:00", {}, 2, "hours from 00 to 23"],
  ["7.23:59", { twoParts: "minutes:seconds" }, 7, "two parts"],
  ["1 day :30:00", {}, 6, "a number"],
  [":45", {}, 0, "a number"],
  [":45:00", { twoParts: "hours:minutes" }, 0, "a number"],
  ["1,000 s", {}, 1, "decimals or thousands"]
])("the plain grammar refuses %j with %j", (text, options: any, position, expected) => {
  expect(outcome(TimeValue.parseWith(options)(text))).toMatchObject(parseError(text, position, expected))
})

it.each([
  ["1.500 s", 1_500_000n],
  ["1,50 s", 1_500_000n],
  ["9007199254740993 us", 9_007_199_254_740_993n],
  ["9007199254740993.0 ms", 9_007_199_254_740_993_000n],
  ["0.4 us 400 ns", 1n],
  ["0.4999999999999999999 us", 0n]
])("%s is exact", (text, micros) => {
  expect(TimeValue.parseUnsafe(text)).toEqual(span(micros))
})

it.each([
  ["2/2 hours", 1, "a range"],
  ["+5 minutes ago", 11, "a number"],
  ["half an hour 5", 14, "a unit"],
  ["1:3", 2, "minutes from 00 to 59"]
])("refuses %j", (text, position, expected) => {
  expect(read(text)).toMatchObject(parseError(text, position, expected))
})

it.each([
  ["de", "in half an hour", 30],
  ["de", "half an hour and 5 minutes", 35],
  ["de", "vor 2 Stunden & 5 Minuten", -125],
  ["es", "hace 2 horas y 5 minutos", -125],
  ["fr", "in 5 minutes", 5]
])("in %s, English and the language mix: %s", (locale, text, count) => {
  expect(read(text, { locale })).toEqual(minutes(count))
})

it("reads a German dot in one way, with a unit or without", () => {
  expect(
    ["1.500", "1.500 s", "1.500 Sekunden"].map((text) => read(text, { locale: "de", bareUnit: "second" }))
  ).toEqual(Array(3).fill(minutes(25)))
})

it.each([
  ["7:30", 450],
  ["2h45", 165],
  [":45", 45],
  ["1.5", 90],
  ["45 min", 45],
  ["1d", 480],
  ["1w 2d 3h", 3540]
])("a timesheet's %s is %i minutes", (text, count) => {
  expect(read(text, { twoParts: "hours:minutes", bareUnit: "hour", hoursPerDay: 8, daysPerWeek: 5 })).toEqual(
    minutes(count)
  )
})

it.each([
  [{ hoursPerDay: 0 }],
  [{ hoursPerDay: 25 }],
  [{ hoursPerDay: 7.000_01 }],
  [{ hoursPerDay: 1e-12 }],
  [{ daysPerWeek: "5" }],
  [{ twoParts: "days" }],
  [{ bareUnit: "month" }]
])("refuses the option %j", (options) => {
  expect(read("1d", options)).toMatchObject(parseError("1d", 0, `the option ${Object.keys(options)[0]}`))
})

it.runIf(major === 4)("joins in English, and not in the machine's language, where Intl has no lists", () => {
  const script = `import("effect-time").then(({ HumanSpan, TimeValue }) => console.log(HumanSpan.format(TimeValue.minutes(90), { locale: "rw" })))`
  const [german, french] = ["de_DE", "fr_FR"].map((LC_ALL) =>
    run(process.execPath, ["-e", script], { env: { LC_ALL } })
  )
  expect(german).toMatch(/1.*30/)
  expect(german).toBe(french)
})

it("reads a bare fraction only where a bare number is minutes or more, and no improper one", () => {
  expect(read("7 1/2", { bareUnit: "hour" })).toEqual(minutes(450))
  expect(read("½", { bareUnit: "minute" })).toEqual(minutes(0.5))
  expect([read("1/2"), read("11/2 hours"), read("7 1/2 x", { bareUnit: "hour" })].map(({ _tag }) => _tag)).toEqual(
    Array(3).fill("TimeParseError")
  )
})

it("takes a word that holds its own count for a rate after a smaller unit", () => {
  expect(read("8 ساعات يوم", { locale: "ar" })._tag).toBe("TimeParseError")
  expect(read("يوم 8 ساعات", { locale: "ar" })).toEqual(minutes(1920))
})
