import * as Effect from "effect/Effect"
import { TimeDecodeError, type TimeOverflowError, type TimeParseError } from "../base/errors.js"
import { isError, toEffect, toEffectOrDie } from "../base/outcome.js"
import { quote } from "../base/quote.js"
import type { TimeOfDay } from "../values/timeOfDay/record.js"
import { assertTag } from "../base/arguments.js"
import { type InstantInput, instantOf } from "../values/instant/input.js"
import type { Instant } from "../values/instant/record.js"
import { overflow, type TimeValue } from "../values/timeValue/record.js"

/**
 * An outside format that has room for every value. `decode` checks all of its input, so it takes anything.
 *
 * @category models
 * @example
 * const codec: TimeCodec.Codec<TimeOfDay.TimeOfDay, string> = TimeCodec.postgresTime
 * codec.encode(TimeOfDay.noon) // => "12:00:00"
 */
export interface Codec<Value, Encoded> {
  readonly decode: (input: unknown) => Effect.Effect<Value, TimeDecodeError>
  readonly encode: (value: Value) => Encoded
}

/**
 * An outside format with a smaller range than the value's, so that `encode` can fail too.
 *
 * @category models
 * @example
 * const codec: TimeCodec.BoundedCodec<TimeValue.TimeValue, string> = TimeCodec.mysqlTime
 * const error = yield* Effect.flip(codec.encode(TimeValue.hours(839)))
 * error._tag // => "TimeOverflowError"
 */
export interface BoundedCodec<Value, Encoded> {
  readonly decode: (input: unknown) => Effect.Effect<Value, TimeDecodeError>
  readonly encode: (value: Value extends Instant ? InstantInput : Value) => Effect.Effect<Encoded, TimeOverflowError>
}

type Encodable = TimeOfDay | TimeValue | Instant

/** What a schema needs to know of a built-in codec. */
export interface Description {
  readonly name: string
  readonly value: Encodable["_tag"]
  readonly encoded: "string" | "number" | "bigint" | "object" | "Date"
  /** Where it decodes more than it encodes to, all of that in words. Then `read` gets any input. */
  readonly acceptedForms?: string
}

/** A symbol keeps the description out of the codec's `{ decode, encode }` shape. */
export const DESCRIPTION: unique symbol = /* @__PURE__ */ Symbol.for("effect-time/TimeCodec/description")

/** Why input was refused. The codec adds its name. */
export type ErrorReason = string

export interface Format<Value extends Encodable, Encoded> extends Description {
  readonly value: Value["_tag"]
  /** Nothing, for input of another shape. */
  readonly read: (input: never) => Value | ErrorReason | TimeParseError | undefined
  readonly write: (value: Value) => Encoded
}

export interface BoundedFormat<Value extends Encodable, Encoded> extends Format<Value, Encoded> {
  /** The range, in words and as a test. It holds in both directions. */
  readonly range: string
  readonly fits: (value: Value) => boolean
}

const decoded = <Value extends Encodable>(format: Format<Value, unknown>, input: unknown): Value | TimeDecodeError => {
  const { encoded, acceptedForms } = format
  const result =
    (input !== null && (acceptedForms !== undefined || typeof input === encoded)
      ? format.read(input as never)
      : undefined) ??
    `got ${quote(input)}, expected ${acceptedForms ?? (encoded === "object" ? "an object" : `a ${encoded}`)}`
  if (typeof result === "string") return new TimeDecodeError({ format: format.name, reason: result })
  if (!isError(result)) return result
  const reason = `in ${quote(result.input)}, expected ${result.expected} at position ${result.position}`
  return new TimeDecodeError({ format: format.name, reason })
}

/** Throws for an argument of another kind. */
const checked = <Value extends Encodable>({ value: tag }: Format<Value, unknown>, input: unknown): Value =>
  tag === "Instant" ? (instantOf(input as InstantInput) as Value) : assertTag(input as Value, tag)

interface Described {
  readonly [DESCRIPTION]: Description
}

export const codec = <Value extends Encodable, Encoded>(
  format: Format<Value, Encoded>
): Codec<Value, Encoded> & Described => ({
  decode: (input) => toEffect(decoded(format, input)) as Effect.Effect<Value, TimeDecodeError>,
  encode: (value) => format.write(checked(format, value)),
  [DESCRIPTION]: format
})

export const boundedCodec = <Value extends Encodable, Encoded>(
  format: BoundedFormat<Value, Encoded>
): BoundedCodec<Value, Encoded> & Described => ({
  decode: (input) => {
    const value = decoded(format, input)
    if (isError(value)) return Effect.fail(value)
    if (format.fits(value)) return Effect.succeed(value)
    return Effect.fail(new TimeDecodeError({ format: format.name, reason: `out of range, expected ${format.range}` }))
  },
  encode: (input) =>
    toEffectOrDie(() => {
      const value = checked(format, input)
      return format.fits(value) ? format.write(value) : overflow(format.name, format.range)
    }) as Effect.Effect<Encoded, TimeOverflowError>,
  [DESCRIPTION]: format
})
