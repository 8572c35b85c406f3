import { schemaLibraries } from "#major"
import Ajv from "ajv"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { hoursOf } from "../hours/support.js"

const GOOD = { zone: "Europe/Berlin", week: { monday: ["9am-5pm"] }, exceptions: { "12-24": [] } }
const BAD = {
  zone: "Mars",
  week: { monday: ["09:00-12:00", "25:00-26:00"], mondy: [], tuesday: ["9-5"], friday: "9-17", sunday: [7] },
  exceptions: { "02-30": ["noon"] },
  exeptions: {}
}

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema, jsonSchema, issuesOf }) => {
  const { OpeningHoursFromTable: plain } = TimeSchema
  const schemas = [plain, Schema.toCodecJson?.(plain) ?? plain]

  it("decodes a table, and encodes one with every weekday", () => {
    for (const schema of schemas) {
      const hours = Schema.decodeUnknownSync(schema)(GOOD)
      expect(OpeningHours.format(hours)).toBe("Mo 09:00-17:00; Dec 24 off")
      expect(Schema.encodeSync(schema)(hours)).toMatchObject({ ...GOOD, week: { monday: ["09:00-17:00"], sunday: [] } })
    }
    expect(() => Schema.encodeSync(plain)(hoursOf("Sa[1] 10:00-12:00"))).toThrow("a table cannot hold")
  })

  it("reports the first error, or all, each at its path", () => {
    for (const schema of schemas) {
      const issues = (errors) => issuesOf(Schema.Struct({ hours: schema }), { hours: BAD }, { errors })
      expect(issues("first").map(({ path }) => path)).toEqual([["hours", "zone"]])
      expect(Object.fromEntries(issues("all").map(({ path, message }) => [path.slice(1).join(" "), message]))).toEqual({
        zone: expect.stringContaining("Unknown time zone"),
        exeptions: expect.stringContaining("only zone, week and exceptions"),
        "week monday 1": expect.stringContaining("25:00"),
        "week mondy": expect.stringContaining('days such as "monday"'),
        "week tuesday 0": expect.stringContaining("it could mean 09:00-17:00"),
        "week friday": expect.stringContaining("an array"),
        "week sunday 0": expect.stringContaining("text such as"),
        "exceptions 02-30": expect.stringContaining("dates as MM-DD")
      })
    }
  })

  it.each([null, "Mo 9-17", []])("refuses %j", (input) => {
    expect(issuesOf(plain, input, {})).toMatchObject([{ path: [], message: expect.stringContaining("plain object") }])
  })

  it("has a JSON Schema of the table", () => {
    const isValid = new Ajv({ strict: false, validateSchema: false }).compile({
      ...jsonSchema(plain),
      $schema: undefined
    })
    expect(
      [GOOD, { ...GOOD, week: { mondy: [] } }, { ...GOOD, exceptions: { "12-24": 1 } }, {}].map((one) => isValid(one))
    ).toEqual([true, false, false, false])
  })
})
