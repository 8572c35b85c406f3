/** Turns a definition into a schema of Effect 4. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type * as SchemaGetter from "effect/SchemaGetter"
import type * as SchemaIssue from "effect/SchemaIssue"
import { wantedProblems } from "../schemas/problems.js"
import type { ArbitrarySpec, ValueType } from "../schemas/valueTypes.js"
import type { Outcome, Definition, Problem } from "../schemas/definitions.js"
import { jsonSchemaOf, mapFields, type Shape } from "../schemas/shape.js"
import { isError } from "../base/outcome.js"
import {
  Composite,
  decodeUnknownEffect,
  InvalidValue,
  Pointer,
  transform,
  transformEffect
} from "./on-effect-3-import-effect-time-v3.js"
import { arbitraryWithin, boundsCheck, type OptionalBounds, VALUE_TYPE } from "../schemas/between.js"
import { parseJsonDate } from "../schemas/instants.js"
import { millisOfDate } from "../values/instant/input.js"

/** Adds keywords to the JSON Schema only. The definition checks them itself, with a better message. */
const documenting = (keywords: () => object | undefined): ReturnType<typeof Schema.makeFilter<unknown>> =>
  Schema.makeFilter<unknown>(() => true, { toJsonSchema: () => ({ ...keywords() }) })

/** With a second `type`, Effect would put the keywords into an `allOf`. */
const keywordsOf = (shape: Shape): object => {
  const { type: _type, ...keywords } = jsonSchemaOf(shape)!
  return keywords
}

/** A record's 64-bit fields as decimal text, which is how protobuf has them in JSON. */
const withoutBigints = (value: unknown): unknown =>
  Object(value).constructor === Object
    ? Object.fromEntries(
        Object.entries(value as object).map(([key, field]) => [key, typeof field === "bigint" ? String(field) : field])
      )
    : value

/** Effect runs a schema's checks only after its fields. So this is a declaration, which to all tools looks like `within`. */
const limited = (
  within: Schema.Codec<unknown>,
  precheck: (input: unknown) => Error | undefined
): Schema.Codec<unknown> =>
  Schema.declareConstructor<unknown>()(
    [within],
    ([schema]) =>
      (input, _ast, options) => {
        const error = precheck(input)
        return error
          ? Effect.fail(new InvalidValue({ message: error.message }, input, options))
          : decodeUnknownEffect(schema)(input, options)
      },
    {
      toCodec: ([schema]) => linkTo(schema, (value) => value),
      // It is JSON already. A link would put the fields first again.
      toCodecJson: () => undefined
    }
  ).check(
    Schema.makeFilter<unknown>(() => true, {
      representation: { id: "effect-time/limited", payload: null, schemas: [within.ast] },
      toJsonSchema: ({ schemas }) => schemas[0]!
    })
  )

/** In JSON, Effect's own `Date` takes whatever `new Date` does, such as 30 February or a time with no offset. */
const strictDate = (): Schema.Codec<unknown> =>
  Schema.declare((input): input is Date => !Number.isNaN(millisOfDate(input)), {
    expected: "a valid Date",
    toCodecJson: () =>
      Schema.link<Date>()(encodedSide({ type: "string", format: "date-time" }) as Schema.Codec<string>, {
        decode: getter(parseJsonDate),
        encode: transform((date: Date) => date.toISOString())
      })
  })

const encodedSide = (shape: Shape, description?: string): Schema.Codec<unknown> => {
  switch (shape.type) {
    case "string":
      return Schema.String.check(documenting(() => keywordsOf(shape)))
    case "number":
    case "integer":
      return Schema.Finite.check(documenting(() => jsonSchemaOf(shape)))
    case "boolean":
      return Schema.Boolean
    case "bigint":
      return Schema.BigInt
    case "date":
      return strictDate()
    case "unknown":
      return Schema.Unknown
    case "unchecked":
      // A check on `Unknown` does not reach the JSON Schema.
      return Schema.Any.check(documenting(() => shape.described))
    case "open":
      return Schema.declare((input): input is unknown => input !== undefined, {
        toCodec: () =>
          Schema.link<unknown>()(encodedSide(shape.written).annotate({ description }), {
            decode: transform((value) => value),
            encode: transform(withoutBigints)
          })
      })
    case "limited":
      return limited(encodedSide(shape.within), shape.precheck)
    case "versions":
      return Schema.Union([encodedSide(shape.current), encodedSide(shape.older)])
    case "text":
      return Schema.String
    case "json":
      return Schema.Json
    case "choice":
      return Schema.Literals(shape.choices)
    case "array":
      return Schema.Array(encodedSide(shape.items))
    case "tag":
      return Schema.Literal(shape.tag)
    case "object": {
      const struct = Schema.Struct(
        mapFields(shape.fields, (field) =>
          field.optional ? Schema.optionalKey(encodedSide(field)) : encodedSide(field)
        )
      )
      return shape.also ? struct.check(documenting(() => shape.also)) : struct
    }
  }
}

const linkTo = <A>(
  from: Schema.Codec<unknown>,
  build: (from: never) => A
): ReturnType<ReturnType<typeof Schema.link<A>>> =>
  Schema.link<A>()(from, {
    decode: transform(build as (from: unknown) => A),
    encode: transform((value) => value)
  })

const integers = <A>({ ranges }: ArbitrarySpec<A>): Schema.Codec<unknown> =>
  Schema.Tuple(ranges.map(([minimum, maximum]) => Schema.Int.check(Schema.isBetween({ minimum, maximum }))))

/** Effect hands on the bounds of the schema's checks, such as those of `between`. */
const arbitraryLink = <A>(
  valueType: ValueType<A>,
  constraint: OptionalBounds<unknown> = {}
): ReturnType<typeof linkTo<A>> => {
  const [minimum, maximum] = [constraint.minimum, constraint.maximum].map((bound) =>
    valueType.scale && valueType.is(bound) ? bound : undefined
  )
  const arbitrary = arbitraryWithin(valueType, { minimum, maximum })
  return linkTo(integers(arbitrary), arbitrary.build)
}

const issueOf = ({ message }: Error, input: unknown, options: SchemaAST.ParseOptions): SchemaIssue.Issue =>
  new InvalidValue({ message }, input, options)

const getter = <From, To>(
  convert: (from: From) => Outcome<To>,
  locate?: (from: From) => Iterable<Problem>
): SchemaGetter.Getter<To, From> =>
  transformEffect((input: From, options) => {
    const outcome = convert(input)
    if (isError(outcome)) {
      const [first, ...others] = wantedProblems(locate?.(input) ?? [], options.errors).map(
        ({ path, error }) => new Pointer(path, new InvalidValue({ message: error.message }))
      )
      return Effect.fail(
        first ? new Composite(Schema.Unknown.ast, [first, ...others], input, options) : issueOf(outcome, input, options)
      )
    }
    return Effect.isEffect(outcome)
      ? Effect.mapError(outcome as Effect.Effect<To, Error>, (error) => issueOf(error, input, options))
      : Effect.succeed(outcome as To)
  })

/**
 * The type of the schemas in `TimeSchema`. Unlike for a plain `Schema.Codec`, the constructor of a struct or a class
 * takes only an `A` for such a field.
 *
 * @category models
 * @example
 * const expiry: TimeSchema.Codec<Instant.Instant, string> = TimeSchema.InstantFromIso
 * Schema.is(expiry)(yield* SystemClock.now) // => true
 */
export interface Codec<A, Encoded> extends Schema.Codec<A, Encoded> {
  readonly "~type.make.in": A
  readonly "~type.make": A
  readonly Rebuild: Codec<A, Encoded>
}

export const schemaOf = <A, Encoded>(definition: Definition<A, Encoded>): Codec<A, Encoded> => {
  const { name, is, equals, format, arbitrary, record, ofRecord = (json: A) => json } = definition.valueType
  const value = Schema.declare(is, {
    expected: name,
    toEquivalence: () => equals,
    toFormatter: () => format,
    // Effect marks this annotation as experimental. It is a thunk that only `Arbitrary` calls, which a test checks.
    toCodecArbitrary:
      arbitrary && (({ constraint }) => arbitraryLink(definition.valueType as ValueType<A>, constraint)),
    [VALUE_TYPE]: definition.valueType,
    toCodecJson: record && (() => linkTo(encodedSide(record), ofRecord))
  })
  const encoded = encodedSide(definition.shape, definition.description).annotate({
    description: definition.description,
    ...(definition.identifier && { identifier: definition.identifier })
  }) as Schema.Codec<Encoded>
  return encoded.pipe(
    Schema.decodeTo(value, { decode: getter(definition.decode, definition.locate), encode: getter(definition.encode) })
  ) as Codec<A, Encoded>
}

/**
 * What `between` returns: a function for `.pipe` on a schema of an `A`.
 *
 * @category models
 * @example
 * const beforeNoon: TimeSchema.Refine<TimeOfDay.TimeOfDay> = TimeSchema.between({ maximum: TimeOfDay.noon })
 * Schema.is(TimeSchema.TimeOfDayFromString.pipe(beforeNoon))(TimeOfDay.literal("13:00")) // => false
 */
export type Refine<A> = <S extends Schema.Top & { readonly Type: A }>(self: S) => S["Rebuild"]

export const refineBetween =
  <A>(bounds: OptionalBounds<unknown>): Refine<A> =>
  (self) => {
    const annotated: ValueType<A> | undefined = Reflect.get(self.ast.annotations ?? {}, VALUE_TYPE)
    const { problemOf, expected, order, minimum, maximum } = boundsCheck(bounds, annotated)
    // Effect looks for these two on the last check.
    const kept = annotated && { toFormatter: () => annotated.format, toEquivalence: () => annotated.equals }
    return self.check(
      Schema.makeFilter(problemOf, { ...kept, expected, arbitraryConstraint: { order, minimum, maximum } })
    )
  }
