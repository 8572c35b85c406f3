import { create, fromBinary, fromJson, toBinary, toJson } from "@bufbuild/protobuf"
import { BinaryReader, BinaryWriter, WireType } from "@bufbuild/protobuf/wire"
import { DurationSchema, TimestampSchema } from "@bufbuild/protobuf/wkt"
import { outcome } from "#major"
import { TimeCodec } from "effect-time"
import Long from "long"
import protobuf from "protobufjs"
import { expect, it } from "vitest"
import { anyMicros, anyTime, epoch, forAll, span } from "../support/models.js"

it.each([
  ["Duration", DurationSchema, TimeCodec.protobufDurationBigInt, TimeCodec.protobufDurationJson],
  ["Timestamp", TimestampSchema, TimeCodec.protobufTimestampBigInt, TimeCodec.protobufTimestampJson]
])("%s goes through protobuf-es, as bytes and as JSON", (name, schema: any, object, json) => {
  forAll([anyMicros.map((micros) => (name === "Duration" ? span : epoch)(micros % 6n ** 21n))], (value) => {
    const message = fromBinary(schema, toBinary(schema, create(schema, outcome(object.encode(value)))))
    expect(outcome(object.decode(message))).toEqual(value)
    expect(outcome(json.encode(value))).toBe(toJson(schema, message))
    expect(outcome(json.decode(toJson(schema, message)))).toEqual(value)
    expect(outcome(object.decode(fromJson(schema, outcome(json.encode(value)))))).toEqual(value)
  })
})

it("google.type.TimeOfDay goes through the wire format, which leaves out zeros", () => {
  const names = ["hours", "minutes", "seconds", "nanos"]
  forAll([anyTime], (time) => {
    const writer = new BinaryWriter()
    const message = TimeCodec.protobufTimeOfDay.encode(time)
    names.forEach((name, index) => message[name] !== 0 && writer.tag(index + 1, WireType.Varint).int32(message[name]))
    const received = {}
    for (const reader = new BinaryReader(writer.finish()); reader.pos < reader.len;)
      received[names[reader.tag()[0] - 1]] = reader.int32()
    expect(outcome(TimeCodec.protobufTimeOfDay.decode(received))).toEqual(time)
  })
})

const { root } = protobuf.parse(`syntax = "proto3"; package google.protobuf;
  message Duration { int64 seconds = 1; int32 nanos = 2; }
  message Timestamp { int64 seconds = 1; int32 nanos = 2; }
  message Clock { int32 hours = 1; int32 minutes = 2; int32 seconds = 3; int32 nanos = 4; }
  message Words { int64 micros = 1; fixed64 ntp = 2; }`)

const throughProtobufJs = (name: string, fields) => {
  const type = root.lookupType(name)
  return type.decode(type.encode(type.create(fields)).finish())
}

it.each([
  ["Duration", DurationSchema, TimeCodec.protobufDuration],
  ["Timestamp", TimestampSchema, TimeCodec.protobufTimestamp]
])("%s is written alike by protobuf.js and protobuf-es", (name, schema: any, codec) => {
  forAll([anyMicros.map((micros) => (name === "Duration" ? span : epoch)(micros % 6n ** 21n))], (value) => {
    const fields = outcome(codec.encode(value))
    const type = root.lookupType(name)
    expect(type.verify(fields)).toBe(null)
    expect(outcome(codec.decode(throughProtobufJs(name, fields)))).toEqual(value)
    expect(outcome(codec.decode(fromBinary(schema, type.encode(fields).finish())))).toEqual(value)
    expect(outcome(codec.decode(type.decode(toBinary(schema, create(schema, fields)))))).toEqual(value)
  })
})

it("refuses a real message of another type", () => {
  const messages = [
    create(TimestampSchema, { seconds: 5n }),
    throughProtobufJs("Timestamp", {}),
    throughProtobufJs("Clock", { seconds: 5 })
  ]
  for (const message of messages)
    expect(outcome(TimeCodec.protobufDuration.decode(message))._tag).toBe("TimeDecodeError")
})

it("reads the Longs of int64 and fixed64", () => {
  forAll([anyMicros.map((micros) => micros % 2n ** 50n)], (micros) => {
    const instant = epoch(micros < 0n ? -micros : micros)
    const ntp = Long.fromBigInt(outcome(TimeCodec.ntp.encode(instant)), true)
    const message: any = throughProtobufJs("Words", { micros: String(micros), ntp })
    expect([TimeCodec.micros64.decode(message.micros), TimeCodec.ntp.decode(message.ntp)].map(outcome)).toEqual([
      span(micros),
      instant
    ])
  })
})
