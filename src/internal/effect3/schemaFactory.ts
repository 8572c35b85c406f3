/** Turns a definition into a schema of `effect/Schema` or of `@effect/schema`, which have one API but do not mix. */
import type { LazyArbitrary } from "effect/Arbitrary"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import type * as ParseResult from "effect/ParseResult"
import type * as Schema from "effect/Schema"
import type { AST, ParseOptions } from "effect/SchemaAST"
import type { Outcome, Definition, Problem } from "../schemas/definitions.js"
import { jsonSchemaOf, mapFields, type Shape } from "../schemas/shape.js"
import { wantedProblems } from "../schemas/problems.js"
import { isError } from "../base/outcome.js"
import { arbitraryWithin, boundsCheck, type OptionalBounds, VALUE_TYPE } from "../schemas/between.js"
import type { ArbitrarySpec, ValueType } from "../schemas/valueTypes.js"

export interface SchemaLibrary {
  readonly Schema: Pick<
    typeof Schema,
    | "String"
    | "Number"
    | "Boolean"
    | "BigIntFromSelf"
    | "Unknown"
    | "Literal"
    | "Struct"
    | "Union"
    | "Array"
    | "optional"
    | "declare"
    | "suspend"
    | "filter"
    | "is"
    | "transformOrFail"
  >
  readonly ParseResult: Pick<
    typeof ParseResult,
    "Type" | "Pointer" | "Composite" | "decodeUnknown" | "fail" | "succeed"
  >
}

/** Effect runs a schema's filters only after its fields. So this is a declaration, which stands in for `within`. */
const limited = (
  { Schema, ParseResult }: SchemaLibrary,
  within: Schema.Schema.AnyNoContext,
  precheck: (input: unknown) => Error | undefined
): Schema.Schema.AnyNoContext => {
  const parse = (schema: Schema.Schema<unknown>) => (input: unknown, options: ParseOptions, ast: AST) => {
    const error = precheck(input)
    return error
      ? ParseResult.fail(new ParseResult.Type(ast, input, error.message))
      : ParseResult.decodeUnknown(schema)(input, options)
  }
  return Schema.declare(
    [within],
    { decode: parse, encode: parse },
    { arbitrary: identity, equivalence: identity, pretty: identity }
  )
}

const encodedSide = (library: SchemaLibrary, shape: Shape): Schema.Schema.AnyNoContext => {
  switch (shape.type) {
    case "string":
    case "text":
      return library.Schema.String
    case "number":
    case "integer":
      return library.Schema.Number
    case "boolean":
      return library.Schema.Boolean
    case "bigint":
      return library.Schema.BigIntFromSelf
    case "date":
    case "open":
    case "unchecked":
    case "unknown":
    case "json":
      return library.Schema.Unknown
    case "limited":
      return limited(library, encodedSide(library, shape.within), shape.precheck)
    case "versions":
      return library.Schema.Union(encodedSide(library, shape.current), encodedSide(library, shape.older))
    case "choice":
      return library.Schema.Literal(...shape.choices)
    case "array":
      return library.Schema.Array(encodedSide(library, shape.items))
    case "tag":
      return library.Schema.Literal(shape.tag)
    case "object":
      return library.Schema.Struct(
        mapFields(shape.fields, (field) =>
          field.optional ? library.Schema.optional(encodedSide(library, field)) : encodedSide(library, field)
        )
      )
  }
}

const step =
  <From, To>(
    { ParseResult }: SchemaLibrary,
    convert: (from: From) => Outcome<To>,
    locate?: (from: From) => Iterable<Problem>
  ) =>
  (input: From, options: ParseOptions, ast: AST): Effect.Effect<To, ParseResult.ParseIssue> => {
    const issue = ({ message }: { readonly message: string }): ParseResult.ParseIssue =>
      new ParseResult.Type(ast, input, message)
    const outcome = convert(input)
    if (isError(outcome)) {
      const [first, ...others] = wantedProblems(locate?.(input) ?? [], options.errors).map(({ path, error }) =>
        path.reduceRight((inner, key) => new ParseResult.Pointer(key, input, inner), issue(error))
      )
      return ParseResult.fail(first ? new ParseResult.Composite(ast, input, [first, ...others]) : issue(outcome))
    }
    return Effect.isEffect(outcome)
      ? Effect.mapError(outcome as Effect.Effect<To, Error>, issue)
      : ParseResult.succeed(outcome as To)
  }

const arbitraryOf =
  <A>({ ranges, build }: ArbitrarySpec<A>): LazyArbitrary<A> =>
  (fc) =>
    fc.tuple(...ranges.map(([min, max]) => fc.integer({ min, max }))).map(build)

export const schemaIn = <A, Encoded>(
  library: SchemaLibrary,
  definition: Definition<A, Encoded>
): Schema.Schema<A, Encoded> => {
  const { name, is, equals, format, arbitrary, record } = definition.valueType
  const value = library.Schema.declare(is, {
    title: name,
    [VALUE_TYPE]: definition.valueType,
    equivalence: () => equals,
    pretty: () => format,
    ...(arbitrary && {
      arbitrary: () => arbitraryOf(arbitrary)
    }),
    ...(record && { jsonSchema: jsonSchemaOf(record)! })
  })
  const jsonSchema = jsonSchemaOf(definition.shape)
  const described: Schema.Schema<Encoded> = encodedSide(library, definition.shape).annotations(
    jsonSchema ? { jsonSchema: { ...jsonSchema, description: definition.description } } : {}
  )
  // Older versions pass over an identifier that stands beside a JSON Schema, so it gets a node of its own.
  const { identifier } = definition
  const encoded = identifier ? library.Schema.suspend(() => described).annotations({ identifier }) : described
  return library.Schema.transformOrFail(encoded, value, {
    strict: true,
    decode: step(library, definition.decode, definition.locate),
    encode: step(library, definition.encode)
  })
}

/** The annotation under which `between` keeps its bounds, for the arbitrary of a further one. */
const BOUNDS = /* @__PURE__ */ Symbol.for("effect-time/TimeSchema/bounds")

/** The nearest annotation on the decoded side of a schema. */
const annotationOf = (ast: AST, key: symbol): unknown =>
  ast.annotations[key] ??
  (ast._tag === "Transformation"
    ? annotationOf(ast.to, key)
    : ast._tag === "Refinement"
      ? annotationOf(ast.from, key)
      : undefined)

export const betweenIn = <A, Encoded, R>(
  { Schema }: SchemaLibrary,
  self: Schema.Schema<A, Encoded, R>,
  bounds: OptionalBounds<unknown>
): Schema.Schema<A, Encoded, R> => {
  const { problemOf, valueType, minimum, maximum } = boundsCheck(
    bounds,
    annotationOf(self.ast, VALUE_TYPE) as ValueType<A>
  )
  const earlier = annotationOf(self.ast, BOUNDS) as OptionalBounds<A> | undefined
  const both = { minimum: minimum ?? earlier?.minimum, maximum: maximum ?? earlier?.maximum }
  return Schema.filter<Schema.Schema<A, Encoded, R>>(problemOf, {
    [BOUNDS]: both,
    // This takes the place of the schema's own arbitrary, so it must honour the schema's other filters.
    arbitrary: () => (fc) => arbitraryOf(arbitraryWithin(valueType, both))(fc).filter(Schema.is(self)),
    jsonSchema: {}
  })(self)
}
