import { schemaLibraries } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { datesFrom, generateHours } from "../hours/generated.js"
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
  const schema = TimeSchema.OpeningHoursFromString({ zone: "UTC", holidays, strict })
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
    if (OpeningHours.parseOption(text, { zone: "UTC", holidays, strict })._tag === "None") continue
    expectRoundTrip(text, strict)
    decoded++
  }
  expect(decoded).toBeGreaterThan(scaled(80))
})
