/** The schemas of the errors: a record of the tag, the fields and the message, which decodes to the real class. */
import * as Effect from "effect/Effect"
import { describe } from "../base/quote.js"
import type { Definition } from "./definitions.js"
import { mapFields, type Shape } from "./shape.js"

/** An error as it travels. */
export type ErrorRecord<E extends Error & { readonly _tag: string }> = {
  readonly [Key in keyof E as Key extends "_tag" | FieldName ? Key : never]: E[Key]
} & { readonly message?: string }

type FieldName =
  | "field"
  | "value"
  | "expected"
  | "input"
  | "position"
  | "pattern"
  | "reason"
  | "hint"
  | "operation"
  | "range"
  | "format"
  | "zone"
  | "localTime"

type Fields = Readonly<Record<string, Shape>>

const TEXT: Shape = { type: "text" }
const INDEX: Shape = { type: "integer" }
const OPTIONAL_TEXT: Shape = { type: "text", optional: true }

export const ERROR_FIELDS = {
  InvalidTimeError: { field: TEXT, value: { type: "json" }, expected: TEXT },
  TimeParseError: { input: TEXT, position: INDEX, expected: TEXT },
  TimePatternError: { pattern: TEXT, position: INDEX, reason: TEXT, hint: TEXT },
  TimeOverflowError: { operation: TEXT, range: TEXT },
  TimeDecodeError: { format: TEXT, reason: TEXT },
  TimeZoneError: {
    zone: TEXT,
    reason: { type: "choice", choices: ["unknown", "skipped", "repeated"] },
    localTime: OPTIONAL_TEXT,
    hint: OPTIONAL_TEXT
  }
} as const satisfies Readonly<Record<string, Fields>>

const MAX_DEPTH = 4

const isJson = (value: unknown, depth: number): boolean => {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return true
  const isPlain =
    Array.isArray(value) || (typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype)
  return isPlain && depth < MAX_DEPTH && Object.values(value as object).every((member) => isJson(member, depth + 1))
}

const sampleOf = (shape: Shape, seed: number): unknown =>
  shape.type === "choice"
    ? shape.choices[seed % shape.choices.length]
    : shape.type === "text"
      ? seed.toString(36)
      : seed

export const errorDefinition = <E extends Error & { readonly _tag: keyof typeof ERROR_FIELDS }>(
  tag: E["_tag"],
  Class: new (fields: never) => E
): Definition<E, ErrorRecord<E>> => {
  const fields: Fields = ERROR_FIELDS[tag]
  // The `value` of an `InvalidTimeError` can be anything. What JSON cannot hold travels as its description.
  const fieldsOf = (source: object): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(source)
        .filter(([name, value]) => Object.hasOwn(fields, name) && (value !== undefined || !fields[name]!.optional))
        .map(([name, value]) => [name, isJson(value, 0) ? value : describe(value)])
    )
  const encode = (error: E): ErrorRecord<E> =>
    ({ _tag: tag, ...fieldsOf(error), message: error.message }) as ErrorRecord<E>
  const key = (error: E): string => JSON.stringify(encode(error), ["message", ...Object.keys(fields)])
  return {
    description: `a ${tag}`,
    valueType: {
      name: tag,
      is: (input): input is E => input instanceof Class,
      equals: (a, b) => key(a) === key(b),
      format: String,
      arbitrary: {
        ranges: [[0, 1e6]],
        build: ([seed]) => new Class(mapFields(fields, (shape) => sampleOf(shape, seed!)) as never)
      }
    },
    shape: { type: "object", fields: { _tag: { type: "tag", tag }, ...fields, message: OPTIONAL_TEXT } },
    // An error that is returned would be taken for a failure to decode.
    decode: (record) => {
      const error = new Class(fieldsOf(record) as never)
      if (record.message !== undefined && record.message !== error.message) error.message = record.message
      return Effect.succeed(error)
    },
    encode
  }
}
