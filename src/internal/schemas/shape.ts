import { MAX_TEXT_LENGTH } from "../base/scanning.js"

/** The encoded side of a schema. Its limits go into the JSON Schema; the definition's own `decode` enforces them. */
export type Shape = { readonly optional?: true } & (
  | {
      readonly type: "string"
      readonly pattern?: string
      readonly format?: string
      readonly examples?: ReadonlyArray<string>
    }
  | {
      readonly type: "number" | "integer"
      readonly minimum?: number
      readonly maximum?: number
      readonly exclusiveMaximum?: number
    }
  // Unlike a `string`, which is parsed, `text` is only carried, and has no limit.
  | { readonly type: "boolean" | "bigint" | "date" | "unknown" | "text" | "json" }
  // Anything may be decoded, for the definition to judge. It encodes to `written`, which is also its shape in JSON.
  | { readonly type: "open"; readonly written: Shape }
  // Passed on whole, with the JSON Schema of `described`. A library's own struct would drop a misspelt key unseen.
  | { readonly type: "unchecked"; readonly described: object }
  | { readonly type: "choice"; readonly choices: ReadonlyArray<string> }
  | { readonly type: "array"; readonly items: Shape }
  // It encodes to `current`, and decodes `older` too, which an earlier release wrote.
  | { readonly type: "versions"; readonly current: Shape; readonly older: Shape }
  | { readonly type: "tag"; readonly tag: string }
  | { readonly type: "object"; readonly fields: Readonly<Record<string, Shape>>; readonly also?: object }
  // `precheck` sees the input first, so that what is too large is not checked and copied field by field.
  | { readonly type: "limited"; readonly within: Shape; readonly precheck: (input: unknown) => Error | undefined }
)

export const mapFields = <A>(fields: Readonly<Record<string, Shape>>, f: (shape: Shape) => A): Record<string, A> =>
  Object.fromEntries(Object.entries(fields).map(([name, shape]) => [name, f(shape)]))

/** The JSON Schema of a shape, or nothing for one that JSON cannot hold. */
export const jsonSchemaOf = (shape: Shape): Record<string, unknown> | undefined => {
  switch (shape.type) {
    case "bigint":
    case "date":
    case "unknown":
      return undefined
    case "open":
      return jsonSchemaOf(shape.written)
    case "unchecked":
      return { ...shape.described }
    case "versions":
      return { anyOf: [jsonSchemaOf(shape.current), jsonSchemaOf(shape.older)] }
    case "limited":
      return jsonSchemaOf(shape.within)
    case "string":
      return { ...shape, maxLength: MAX_TEXT_LENGTH }
    case "text":
      return { type: "string" }
    case "json":
      return {}
    case "choice":
      return { type: "string", enum: shape.choices }
    case "array":
      return { type: "array", items: jsonSchemaOf(shape.items) }
    case "tag":
      return { type: "string", enum: [shape.tag] }
    case "object":
      return {
        type: "object",
        required: Object.keys(shape.fields).filter((name) => !shape.fields[name]!.optional),
        properties: mapFields(shape.fields, jsonSchemaOf),
        ...shape.also
      }
    default:
      return shape
  }
}
