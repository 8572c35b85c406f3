// The edges of each JSON Schema: input that it must accept, and the nearest that it must reject.
import { schemaLibraries } from "#major"
import { Ajv } from "ajv"
import { describe, expect, it } from "vitest"
import { clock, span } from "../support/models.js"

describe.each(schemaLibraries)("$name", ({ TimeSchema, jsonSchema }) => {
  const pattern = TimeSchema.TimeOfDayFromPattern
  const range = { _tag: "TimeRange", start: clock(1), end: clock(2), allDay: false }

  it.each([
    [
      TimeSchema.TimeOfDayFromString,
      ["T23", "2359", "235959.5", "00:00:00,1"],
      ["24", "23:60", "23:5959", "23:59:60", "23:59:59.", "23:59.5", "23:59 "]
    ],
    [
      TimeSchema.TimeRangeFromString,
      ["09-24", "09:00-24:00:00.000", "09:00-17:00"],
      ["09:00-24:01", "09:00-24:00:00.1", "09:00-25:00", "09:00-", "9:00-17:00"]
    ],
    [
      TimeSchema.TimeValueFromString,
      [" -1.5 ", ".5", "1:00:59.5", "p0y1w2dT3h4m5,5s", "1 Hour, AND 2 min.", "１h"],
      ["1:60:00", "", "h", "soon", "1h; 2m", "1/2"]
    ],
    [
      TimeSchema.TimeOfDayFromHuman(),
      ["9", "NOON", "mid day", "midnight", "24:00", "正午"],
      ["", "night", " 30:00", "25:00", "9:60"]
    ],
    [pattern("H:m:s"), ["0:0:0", "23:59:59", "09:05:09"], ["24:0:0", "0:60:0", "0:0:60", "0:0:0x", "x0:0:0", "0:0"]],
    [pattern("HH.mm"), ["09.05"], ["9.05", "09.5", "09x05"]],
    [pattern("hh ap"), ["01 am", "12\u00a0PM"], ["1 am", "00 am", "13 pm", "01_am", "01 xm"]],
    [pattern("z SS"), ["1 12", "123 12"], [" 12", "1234 12", "1 1", "1 123"]],
    [
      TimeSchema.TimeOfDay,
      [clock(23, 59, 59, 999, 999, 999)],
      [clock(0, 60), clock(0, 0, 60), clock(0, 0, 0, 1000), clock(0, 0, 0, 0, 1000), clock(0, 0, 0, 0, 0, 1000)]
    ],
    [
      TimeSchema.TimeValue,
      [span(-1_999_999), span(1_999_999)],
      [
        { ...span(0), microseconds: 1e6 },
        { ...span(0), microseconds: -1e6 },
        { ...span(1), _tag: "TimeOfDay" }
      ]
    ],
    [
      TimeSchema.TimeRange,
      [range],
      [
        { ...range, _tag: "x" },
        { ...range, end: undefined }
      ]
    ]
  ])("schema %#", (schema, good, bad) => {
    const validate = new Ajv({ strict: true, validateSchema: false }).compile(jsonSchema(schema))
    expect([...good, ...bad].filter((input) => validate(input))).toEqual(good)
  })
})
