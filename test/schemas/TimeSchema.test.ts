import { schemaLibraries } from "#major"
import { Ajv } from "ajv"
import { Effect, Option } from "effect"
import { TimeCodec, TimeOfDay, TimePattern, TimeRange } from "effect-time"
import { describe, expect, it } from "vitest"
import { MEGABYTE, thrown } from "../support/forms.js"
import { ALPHABET, TEXTS } from "../support/inputs.js"
import { clock, MAX_MICROS, span, timeAt } from "../support/models.js"
import { random } from "../support/random.js"
import { isFullRun, scaled } from "../support/scaled.js"

const night = { _tag: "TimeRange", start: clock(22), end: clock(6), allDay: false }
const wholeDay = { _tag: "TimeRange", start: clock(0), end: clock(0), allDay: true }

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema, jsonSchema, samples, equivalence, pretty }) => {
  const schemas = {
    ...TimeSchema,
    TimeOfDayFromPattern: TimeSchema.TimeOfDayFromPattern(TimePattern.literal("h:mm ap")),
    TimeOfDayFromHuman: TimeSchema.TimeOfDayFromHuman({ locale: "fi" }),
    fromCodec: TimeSchema.fromCodec(TimeCodec.htmlInput),
    everyToken: TimeSchema.TimeOfDayFromPattern("(H|HH) hh m.ss z SS AP"),
    japanese: TimeSchema.TimeOfDayFromPattern(TimePattern.literal("APh時", { locale: "ja" }))
  }
  const decode = (schema, input) => Schema.decodeUnknownSync(schema)(input)
  const encode = (schema, value) => Schema.encodeSync(schema)(value)

  // Name, value, its encoding, other good input, bad input with a part of its message, plainly bad input.
  describe.each([
    [
      "TimeOfDay",
      clock(1, 2, 3, 4, 5, 6),
      clock(1, 2, 3, 4, 5, 6),
      [{ ...clock(0), more: 1 }],
      [{ ...clock(1), hour: 24 }, "Invalid hour 24: expected an integer from 0 to 23"],
      [clock(1, 0.5), clock(-1), { hour: 1 }, { ...clock(1), _tag: "x" }]
    ],
    [
      "TimeValue",
      span(-1_500_000),
      span(-1_500_000),
      [span(MAX_MICROS), span(-MAX_MICROS), span(-1)],
      [{ ...span(1e6), microseconds: -1 }, "Invalid microseconds -1: expected an integer from 0 to 999999"],
      [
        { ...span(1), seconds: 2 ** 53 },
        { ...span(1), seconds: -1 }
      ]
    ],
    [
      "TimeRange",
      night,
      night,
      [wholeDay],
      [{ ...night, end: clock(24) }, "Invalid hour 24"],
      [
        { ...night, start: clock(24) },
        { ...night, allDay: 0 }
      ]
    ],
    [
      "TimeOfDayFromString",
      clock(14, 13, 9, 42),
      "14:13:09.042",
      TEXTS.iso,
      ["14:73", 'Invalid time "14:73": expected minutes from 00 to 59 at position 3'],
      ["24:00", "14:13Z", "", "x14:13"]
    ],
    [
      "TimeOfDayFromMillis",
      clock(0, 0, 1, 2, 500),
      1002.5,
      [0, 86_399_999.999_999_9],
      [86_400_000, "Invalid millisOfDay"],
      [-1]
    ],
    [
      "TimeOfDayFromPattern",
      clock(14, 5),
      "2:05 pm",
      ["12:00\u202fAM", "02:05 pm"],
      ["13:00 pm", "hours from 1 to 12"],
      ["2:5 pm", "2:05 xm", "2:05 pm."]
    ],
    [
      "everyToken",
      clock(14, 5, 9, 42),
      "(14|14) 02 5.09 42 04 PM",
      ["(0|00) 12 05.59 0 00 am"],
      ["(24|02) 01 0.00 0 00 AM", "hours"],
      ["(1|1) 01 0.00 0 00 AM", "(1|01) 01 0x00 0 00 AM", "(1|01) 01 0.00 0 0 AM"]
    ],
    ["japanese", clock(14), "午後2時", ["午前12時"], ["2時", "午前"], ["午後2"]],
    [
      "TimeOfDayFromHuman",
      clock(14, 30),
      "14:30:00",
      [...TEXTS.human, "2.30 ip.", "Mid Day"],
      ["25:00", "hours from 0 to 23"],
      ["9:60", "soon", ""]
    ],
    [
      "TimeValueFromString",
      span(5400e6),
      "5400.000000",
      TEXTS.span,
      ["1 month", "months and years"],
      ["1:75:00", "soon", ""]
    ],
    [
      "TimeValueFromParts",
      span(-1_500_000),
      { seconds: -1, microseconds: -500_000 },
      [{ seconds: 5.5, microseconds: -8e6 }],
      [{ seconds: 1e300, microseconds: 0 }, "Overflow"],
      [{ seconds: 1 }]
    ],
    [
      "TimeValueFromMillis",
      span(1500),
      1.5,
      [-(2 ** 53 - 1)],
      [2 ** 53, "Invalid millis 9007199254740992: expected at most 2^53 - 1"],
      [-1e300]
    ],
    ["TimeValueFromMicros", span(1500), 1500, [2 ** 53 - 1, 0.5], [-(2 ** 53), "Invalid micros"], [1e300]],
    [
      "TimeRangeFromString",
      night,
      "22:00-06:00",
      TEXTS.range,
      ["09:00-24:01", "no time after 24:00"],
      ["09:00", "24:00-06:00"]
    ]
  ] as Array<any>)("%s", (name, value, encoded, good, [bad, message], plainlyBad) => {
    const schema = schemas[name]
    const accepts = (input) => Option.isSome(Schema.decodeUnknownOption(schema)(input))
    const wrongTypes = [null, true, [], typeof encoded === "string" ? 1 : "1", MEGABYTE]

    it("goes both ways", () => {
      expect(decode(schema, encoded)).toStrictEqual(value)
      expect(encode(schema, value)).toStrictEqual(encoded)
      expect(good.filter((input) => !accepts(input))).toEqual([])
    })

    it("fails with our message", () => {
      expect(thrown(() => decode(schema, bad)).message).toContain(message)
      expect([...plainlyBad, ...wrongTypes, NaN, undefined].filter(accepts)).toEqual([])
      expect(thrown(() => encode(schema, { ...value, _tag: "other" })).message).toContain(value._tag)
    })

    it("has a JSON Schema that Ajv applies as the decoder does", () => {
      const document = jsonSchema(schema)
      const validate = new Ajv({ strict: true }).compile(document)
      const source = random(1)
      const damaged =
        typeof encoded === "string"
          ? Array.from({ length: scaled(3000) }, () =>
              source.mutate(source.mutate(source.pick([encoded, ...good]), ALPHABET), ALPHABET)
            )
          : []
      const accepted = [
        encoded,
        ...good,
        ...damaged.filter(accepts),
        ...samples(schema, scaled(100)).map((one) => encode(schema, one))
      ]
      expect(accepted.filter((input) => !validate(input))).toEqual([])
      expect(
        [
          ...plainlyBad,
          ...wrongTypes,
          ...(["TimeValueFromParts", "TimeValueFromString"].includes(name) ? [] : [bad])
        ].filter((input) => validate(input))
      ).toEqual([])
      expect(JSON.stringify(document)).toMatch(/"description":"\w+ \w+/)
    })

    it("has an arbitrary whose values come back through JSON, and an equivalence", () => {
      const values = samples(schema, scaled(300))
      const distinct = new Set(values.map((one) => JSON.stringify(one)))
      if (isFullRun) expect(distinct.size).toBeGreaterThan(15)
      expect(values.map((one) => decode(schema, JSON.parse(JSON.stringify(encode(schema, one)))))).toEqual(values)
      expect(values.map((one) => equivalence(schema)(one, value))).toEqual(
        values.map((one) => JSON.stringify(one) === JSON.stringify(value))
      )
      expect(equivalence(schema)(value, structuredClone(value))).toBe(true)
    })
  })

  it.each([
    [
      "TimeOfDayFromString",
      [clock(0), timeAt(1), clock(12), clock(11, 59, 59, 999, 999, 999), clock(23, 59, 59), timeAt(-1)]
    ],
    ["TimeValueFromString", [0, 1, -1, 999_999, -999_999, MAX_MICROS, -MAX_MICROS].map(span)],
    [
      "TimeRangeFromString",
      [
        wholeDay,
        { ...wholeDay, allDay: false },
        { ...night, start: clock(12), end: clock(0) },
        { ...night, start: timeAt(-1), end: timeAt(1) }
      ]
    ]
  ])("the arbitrary of %s reaches the edges", (name, edges) => {
    expect(samples(schemas[name], 1000)).toEqual(expect.arrayContaining(edges))
  })

  it("makes records canonical", () => {
    expect(decode(TimeSchema.TimeOfDay, { ...clock(-0), more: 1 })).toStrictEqual(clock(0))
    expect(decode(TimeSchema.TimeValue, { ...span(0), seconds: -0 })).toStrictEqual(span(0))
    expect(thrown(() => decode(TimeSchema.TimeRange, { ...night, allDay: true })).message).toContain(
      "Invalid allDay true: expected false, unless"
    )
    expect(pretty(TimeSchema.TimeOfDay)(clock(9))).toBe("09:00:00")
  })

  it.each([
    ["TimeOfDayFromPattern", clock(14, 5, 9)],
    ["TimeValueFromMillis", span(2n ** 53n * 100n + 1n)],
    ["TimeValueFromMicros", span(2n ** 53n + 1n)],
    ["fromCodec", clock(0, 0, 0, 0, 1)]
  ])("%s refuses to drop precision", (name, value) => {
    expect(thrown(() => encode(schemas[name], value)).message).toContain("without losing precision")
  })

  it.each(Object.keys(TimeCodec))("lifts the codec %s", (name) => {
    const schema = TimeSchema.fromCodec(TimeCodec[name])
    const values = samples(schema, 50)
    expect(values.map((value) => decode(schema, encode(schema, value)))).toEqual(values)
    expect(new Set(values.map((value) => JSON.stringify(value))).size).toBeGreaterThan(10)
  })

  it.each([
    ["postgresTime", 3_600_000_000n, clock(1), "01:00:00"],
    ["postgresInterval", { months: 0, days: 0, microseconds: 1n }, span(1), "00:00:00.000001"],
    ["spreadsheet", new Date("1899-12-30T06:00Z"), clock(6), 0.25],
    ["micros64", "5", span(5), 5n]
  ])("lets a driver's value through to %s", (name, input, value, encoded) => {
    const schema = TimeSchema.fromCodec(TimeCodec[name])
    expect([decode(schema, input), encode(schema, value)]).toEqual([value, encoded])
    expect(thrown(() => decode(schema, true)).message).toContain(`Invalid ${name}: got true, expected`)
  })

  it("gives a lifted codec's messages and its encoded type", () => {
    const schema = TimeSchema.fromCodec(TimeCodec.mysqlTime)
    expect(thrown(() => decode(schema, "839:00:00")).message).toContain("Invalid mysqlTime: out of range")
    expect(thrown(() => encode(schema, span(4e12))).message).toContain("Overflow in mysqlTime")
    expect(jsonSchema(schema)).toMatchObject({ type: "string" })
    expect(JSON.stringify(jsonSchema(schema))).toContain("a time as mysqlTime")
    const open = jsonSchema(TimeSchema.fromCodec(TimeCodec.postgresTime))
    expect([open.type, JSON.stringify(open)]).toEqual(["string", expect.stringContaining("a time as postgresTime")])
  })

  it("lifts a codec of the user's own", () => {
    const minutes = TimeSchema.fromCodec({
      decode: (text: string) => Effect.suspend(() => TimeOfDay.parse(text)),
      encode: TimeOfDay.formatWith({ precision: "minute" })
    })
    expect([decode(minutes, "0930"), encode(minutes, clock(9, 30))]).toEqual([clock(9, 30), "09:30"])
    expect(thrown(() => encode(minutes, clock(9, 30, 1))).message).toContain('Invalid time "09:30:01"')
    const ranges = TimeSchema.fromCodec({ decode: TimeRange.parse, encode: TimeRange.format })
    expect(encode(ranges, night)).toBe("22:00-06:00")
    expect([Schema.is(ranges)(5), equivalence(ranges)(night, clock(1))]).toEqual([false, false])
  })
})
