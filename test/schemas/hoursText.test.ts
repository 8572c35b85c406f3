import { Effect, Option } from "effect"
import { loadConfig, outcome, schemaLibraries } from "#major"
import { OpeningHours, TimeConfig } from "effect-time"
import { expect, it } from "vitest"
import { datesFrom, generateHours } from "../hours/generated.js"
import { AS_WRITTEN } from "../hours/support.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const [{ Schema, TimeSchema }] = schemaLibraries
const dates = datesFrom("2028-02-10", 40)
const holidays = [
  dates[3].text,
  dates[20].text,
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((year) =>
    ["01-01", "05-01", "10-03", "12-25", "12-26"].map((date) => `203${year}-${date}`)
  )
]
const periodsOf = (hours) => OpeningHours.periods(hours, new Date("2027-12-20"), new Date("2028-04-01"))

const expectRoundTrip = (text: string, strict: boolean) => {
  const schema = TimeSchema.OpeningHoursFromString({ ...AS_WRITTEN, zone: "UTC", holidays, strict })
  const hours = Schema.decodeUnknownSync(schema)(text)
  expect(() => Schema.encodeSync(schema)(hours), text).not.toThrow()
  expect(periodsOf(Schema.decodeUnknownSync(schema)(Schema.encodeSync(schema)(hours))), text).toEqual(periodsOf(hours))
}

it.each(["Mo-Fr 18:00-02:00; Sa 00:00-24:00; PH off", "Mo-Th 05:00-20:00; Fr,Sa 22:00-06:00; PH off"])(
  "encodes %s again",
  (text) => {
    for (const strict of [true, false]) expectRoundTrip(text, strict)
  }
)

it.each([true, false])("encodes all that it decodes, with the same periods (strict: %s)", (strict) => {
  const r = random(28)
  let decoded = 0
  for (let round = 0; round < Number(process.env.ROUNDS ?? scaled(400)); round++) {
    const { text } = generateHours(r, dates, holidays, r.pick(["none", "apart", "any"]))
    if (OpeningHours.parseOption(text, { ...AS_WRITTEN, zone: "UTC", holidays, strict })._tag === "None") continue
    expectRoundTrip(text, strict)
    decoded++
  }
  expect(decoded).toBeGreaterThan(scaled(80))
})

it("with no option, a schema and a setting read what format printed, and no other doubtful text", () => {
  const options = { zone: "UTC" }
  const readers = [
    (text) =>
      Option.getOrUndefined(Schema.decodeUnknownOption(TimeSchema.OpeningHoursFromString(options))(text) as any),
    (HOURS) =>
      Option.getOrUndefined(outcome(Effect.option(loadConfig(TimeConfig.openingHours("HOURS", options), { HOURS }))))
  ]
  for (const read of readers) {
    for (const text of ["Mo-Fr 09:00-23:59", "Dec 25 off; Mo-Fr 09:00-17:00"]) {
      expect(OpeningHours.parseOption(text, options)._tag).toBe("None")
      expect(OpeningHours.format(read(text) as any)).toBe(text)
    }
    for (const text of ["Mon-Fri 9am-12pm; Mon-Thu 2pm-5pm", "Mo-Fr 09:00-12:00; Mo-Fr 14:00-18:00"])
      expect(read(text)).toBeUndefined()
  }
})
