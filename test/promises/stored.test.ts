// stored.v1.json is what users may have stored. Add to it, but change nothing in it.
import { outcome, schemaLibraries } from "#major"
import { Effect, Option } from "effect"
import { TimeCodec, TimeValue } from "effect-time"
import * as qt from "effect-time/qt"
import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"

const stored = JSON.parse(readFileSync(new URL("stored.v1.json", import.meta.url), "utf8"), (_, value) =>
  typeof value !== "string"
    ? value
    : /^-?\d+n$/.test(value)
      ? BigInt(value.slice(0, -1))
      : value.startsWith("Date ")
        ? new Date(value.slice(5))
        : value
)

const samplesOf = (kind: string) =>
  stored.samples.filter(([first]) => first === kind).map(([, name, key, ...rest]) => [name, stored[key], ...rest])

describe.each(schemaLibraries)("$name", ({ Schema, TimeSchema }) => {
  const samples = [
    ...["time", "span", "range", "hours"].map((key) => [stored[key]._tag, stored[key], stored[key]]),
    ...samplesOf("schema")
  ]

  it.each(samples)("%s keeps its encoding", (name, value, encoded, argument) => {
    const schema = Schema.isSchema(TimeSchema[name]) ? TimeSchema[name] : TimeSchema[name](argument)
    expect(Schema.decodeUnknownSync(schema)(encoded)).toStrictEqual(value)
    expect(Schema.encodeSync(schema)(value)).toStrictEqual(encoded)
  })

  it.each<any>(stored.errors)("$_tag keeps its encoding", (record) => {
    const error = Schema.decodeUnknownSync(TimeSchema[record._tag])(record)
    expect(error).toMatchObject(record)
    expect(Schema.encodeSync(TimeSchema[record._tag])(error)).toStrictEqual(record)
  })

  it("has a sample of every schema", () => {
    expect(
      [...samples.map(([name]) => name), ...stored.errors.map(({ _tag }) => _tag), "fromCodec", "between"].sort()
    ).toEqual(Object.keys(TimeSchema).sort())
  })
})

it.each(samplesOf("text"))("TimeValue.%s keeps its text", (name, value, text) => {
  expect([TimeValue.parseUnsafe(text), TimeValue[name](value)]).toEqual([value, text])
})

it.each(samplesOf("codec"))("TimeCodec.%s keeps its encoding", (name, value, encoded) => {
  const result = TimeCodec[name].encode(value)
  expect([outcome(TimeCodec[name].decode(encoded)), Effect.isEffect(result) ? outcome(result) : result]).toEqual([
    value,
    encoded
  ])
})

it("has a sample of every codec", () => {
  expect(
    samplesOf("codec")
      .map(([name]) => name)
      .sort()
  ).toEqual(Object.keys(TimeCodec).sort())
})

it.each(samplesOf("stream"))("%s keeps its bytes", (name, value, bytes) => {
  const dialect = { ...qt }[name]
  expect([outcome(dialect.decode(Uint8Array.from(bytes))), [...dialect.encode(value)]]).toEqual([
    Option.some(value),
    bytes
  ])
})
