import * as Effect from "effect/Effect"
import { TimeDecodeError, type TimeOverflowError, type TimeParseError } from "../base/errors.js"
import { isError, toEffect, toEffectOrDie } from "../base/outcome.js"
import { quote } from "../base/quote.js"
import type { TimeOfDay } from "../values/timeOfDay/record.js"
import { assertTag } from "../base/arguments.js"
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
  readonly encode: (value: Value) => Effect.Effect<Encoded, TimeOverflowError>
}

/** What a schema needs to know of a built-in codec. */
export interface Description {
  readonly name: string
  readonly value: "TimeOfDay" | "TimeValue"
  /** Whether its `TimeValue` is an instant, and no span. */
  readonly isInstant?: true
  readonly encoded: "string" | "number" | "bigint" | "object" | "Date"
  /** Where it decodes more than it encodes to, all of that in words. Then `read` gets any input. */
  readonly acceptedForms?: string
}

/** A symbol keeps the description out of the codec's `{ decode, encode }` shape. */
export const DESCRIPTION: unique symbol = /* @__PURE__ */ Symbol.for("effect-time/TimeCodec/description")

/** Why input was refused. The codec adds its name. */
export type ErrorReason = string

export interface Format<Value, Encoded> extends Description {
  /** Nothing, for input of another shape. */
  readonly read: (input: never) => Value | ErrorReason | TimeParseError | undefined
  readonly write: (value: Value) => Encoded
}

export interface BoundedFormat<Encoded> extends Format<TimeValue, Encoded> {
  /** The range, in words and as a test. It holds in both directions. */
  readonly range: string
  readonly fits: (value: TimeValue) => boolean
}

const decoded = <Value>(format: Format<Value, unknown>, input: unknown): Value | TimeDecodeError => {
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

export const codec = <Value extends TimeOfDay | TimeValue, Encoded>(
  format: Format<Value, Encoded>
): Codec<Value, Encoded> =>
  ({
    decode: (input: unknown) => toEffect(decoded(format, input)),
    encode: (value: Value) => format.write(assertTag(value, format.value)),
    [DESCRIPTION]: format
  }) as Codec<Value, Encoded>

export const boundedCodec = <Encoded>(format: BoundedFormat<Encoded>): BoundedCodec<TimeValue, Encoded> =>
  ({
    decode: (input: unknown) => {
      const value = decoded(format, input)
      if (isError(value)) return Effect.fail(value)
      if (format.fits(value)) return Effect.succeed(value)
      return Effect.fail(new TimeDecodeError({ format: format.name, reason: `out of range, expected ${format.range}` }))
    },
    encode: (value: TimeValue) =>
      toEffectOrDie(() =>
        format.fits(assertTag(value, "TimeValue")) ? format.write(value) : overflow(format.name, format.range)
      ),
    [DESCRIPTION]: format
  }) as BoundedCodec<TimeValue, Encoded>
