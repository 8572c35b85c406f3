import { Schema } from "effect"
import { TimeCodec, TimeSchema } from "effect-time"
import { describe, expect, it } from "vitest"
import { schemaLibraries } from "../support/effect4.js"
import { clock, epoch, span } from "../support/models.js"

const jsonOf = (name: string) => Schema.toCodecJson(TimeSchema.fromCodec(TimeCodec[name]))

it.each(Object.keys(TimeCodec))("%s goes through JSON", (name) => {
  for (const value of schemaLibraries[0].samples(TimeSchema.fromCodec(TimeCodec[name]), 20)) {
    const text = JSON.stringify(Schema.encodeSync(jsonOf(name))(value))
    expect(Schema.decodeUnknownSync(jsonOf(name))(JSON.parse(text))).toEqual(value)
  }
})

it.each([
  ["protobufDuration", span(90e6), { seconds: 90, nanos: 0 }],
  ["protobufDurationBigInt", span(90e6), { seconds: "90", nanos: 0 }],
  ["protobufTimestampBigInt", epoch(-1), { seconds: "-1", nanos: 999_999_000 }],
  ["micros64", span(-5), "-5"],
  ["hrtime", span(1), [0, 1000]],
  ["spreadsheet", clock(6), 0.25],
  ["prismaTime", clock(6), "1970-01-01T06:00:00.000Z"]
])("%s keeps its JSON", (name, value, json) => {
  expect([Schema.encodeSync(jsonOf(name))(value), Schema.decodeUnknownSync(jsonOf(name))(json)]).toEqual([json, value])
})

it("the protobuf codecs open the JSON that they wrote in 1.x", () => {
  expect(Schema.decodeUnknownSync(jsonOf("protobufDuration"))({ seconds: "90", nanos: 0 })).toEqual(span(90e6))
  expect(Schema.decodeUnknownSync(jsonOf("protobufTimestamp"))({ seconds: "-1", nanos: 999_999_000 })).toEqual(
    epoch(-1)
  )
})

it.each([
  ["spreadsheet", "0.25", clock(6)],
  ["postgresTime", "06:00:00", clock(6)],
  ["micros64", "5", span(5)]
])("%s comes from a query string", (name, text, value) => {
  expect(Schema.decodeUnknownSync(Schema.toCodecStringTree(TimeSchema.fromCodec(TimeCodec[name])))(text)).toEqual(value)
})

describe("a Date in a JSON body", () => {
  const decode = Schema.decodeUnknownSync(Schema.toCodecJson(TimeSchema.InstantFromDate))

  it.each(["2026-02-30T10:00:00Z", "2026-02-12T10:00:00", "1", "Feb 12 2026", 1])("is not %j", (json) => {
    expect(() => Schema.decodeUnknownSync(TimeSchema.InstantFromIso)(json)).toThrow()
    expect(() => decode(json)).toThrow(/expected/i)
  })

  it.each([0, 1_782_896_400_123, 8.64e15, -8.64e15])("is what JSON.stringify wrote of %i", (millis) => {
    expect(decode(JSON.parse(JSON.stringify(new Date(millis))))).toEqual(epoch(BigInt(millis) * 1000n))
  })

  it("is as strict for a codec", () => {
    expect(() => Schema.decodeUnknownSync(jsonOf("prismaTime"))("1970-01-01T06:00:00")).toThrow("offset")
  })
})
