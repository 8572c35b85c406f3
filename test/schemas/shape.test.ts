// On Effect 3 the JSON Schema is made here, and on Effect 4 by Effect. This holds it to a validator on both.
import { Ajv } from "ajv"
import { expect, it } from "vitest"
import { openingHoursRecord } from "../../src/internal/schemas/hours.js"
import { timeValueType } from "../../src/internal/schemas/valueTypes.js"
import { jsonSchemaOf } from "../../src/internal/schemas/shape.js"
import { hoursOf } from "../hours/support.js"
import { span } from "../support/models.js"

const isValid = (shape, value) => new Ajv({ strict: false }).validate(jsonSchemaOf(shape)!, value)

it.each<any>([
  [{ type: "text" }, "x".repeat(2000), 1],
  [{ type: "string" }, "x", "x".repeat(2000)],
  [{ type: "choice", choices: ["a", "b"] }, "b", "c"],
  [{ type: "tag", tag: "A" }, "A", "B"],
  [{ type: "array", items: { type: "boolean" } }, [true], [1]],
  [{ type: "open", written: { type: "number" } }, 1, "1"],
  [{ type: "object", fields: { a: { type: "json" }, b: { type: "text", optional: true } } }, { a: null }, { b: "" }],
  [timeValueType().record, span(-1_500_000), { ...span(1e6), microseconds: -1 }]
])("%j takes %j, and not the other", (shape, good, bad) => {
  expect([isValid(shape, good), isValid(shape, bad)]).toEqual([true, false])
})

it.each(["bigint", "date", "unknown"])("JSON cannot hold a %s", (type) => {
  expect(jsonSchemaOf({ type } as never)).toBeUndefined()
})

const HOURS = hoursOf("Mo 23:59-48:00; 2026-2027 Dec 24 Sa[-5] 10:00-12:00")

it.each([
  { years: [{ from: 1900, to: 2026 }] },
  { dates: [{ from: "Dec 24", to: "12-24" }] },
  { weekdays: [0] },
  { nthWeekdays: [{ weekday: 1, nth: 6 }] },
  { holidays: "never" },
  { openings: [{ start: 1440, end: 1441 }] },
  { openings: [{ start: 0, end: 2881 }] }
])("the JSON Schema of opening hours refuses a rule with %j", (change) => {
  const { shape } = openingHoursRecord()
  expect([HOURS, { ...HOURS, rules: [{ ...HOURS.rules[0], ...change }] }].map((one) => isValid(shape, one))).toEqual([
    true,
    false
  ])
})
