// Effect marks the annotation toCodecArbitrary as experimental, so nothing but generating test data may depend on it.
import { schemaLibraries } from "#major"
import { Schema, SchemaAST } from "effect"
import { TimeSchema } from "effect-time"
import { expect, it } from "vitest"

const [{ samples, jsonSchema }] = schemaLibraries

const schemas = Object.entries<any>(TimeSchema).filter(
  ([, schema]) => Schema.isSchema(schema) && (schema.ast.annotations as any)?.toCodecArbitrary
)

it("has schemas with that annotation", () => expect(schemas.length).toBeGreaterThan(12))

it.each(schemas)("%s does all else while that annotation throws", (_, schema) => {
  const [value] = samples(schema, 1)
  const broken = schema.annotate({
    toCodecArbitrary: () => {
      throw new Error("The annotation has changed")
    }
  })
  expect(SchemaAST.isDeclaration(broken.ast)).toBe(true)
  expect(() => samples(broken, 1)).toThrow()
  for (const codec of [broken, Schema.toCodecJson(broken)] as Array<any>)
    expect(Schema.decodeUnknownSync(codec)(Schema.encodeSync(codec)(value))).toEqual(value)
  expect(jsonSchema(broken)).toEqual(jsonSchema(schema))
  expect([Schema.toEquivalence(broken)(value, value), Schema.toFormatter(broken)(value)]).toEqual([
    true,
    Schema.toFormatter(schema)(value)
  ])
})
