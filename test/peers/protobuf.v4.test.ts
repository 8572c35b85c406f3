import { create, fromBinary, fromJson, toBinary, toJson } from "@bufbuild/protobuf"
import { BinaryReader, BinaryWriter, WireType } from "@bufbuild/protobuf/wire"
import { DurationSchema, TimestampSchema } from "@bufbuild/protobuf/wkt"
import { outcome } from "#major"
import { TimeCodec } from "effect-time"
import { expect, it } from "vitest"
import { anyMicros, anyTime, forAll, span } from "../support/models.js"

it.each([
  ["Duration", DurationSchema, TimeCodec.protobufDuration, TimeCodec.protobufDurationJson],
  ["Timestamp", TimestampSchema, TimeCodec.protobufTimestamp, TimeCodec.protobufTimestampJson]
])("%s goes through protobuf-es, as bytes and as JSON", (_, schema: any, object, json) => {
  forAll([anyMicros.map((micros) => span(micros % 6n ** 21n))], (value) => {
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
