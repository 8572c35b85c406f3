import * as Effect from "effect/Effect"
import { invalid, raise, toEffect } from "../base/outcome.js"
import type { TimeOfDay } from "../values/timeOfDay/record.js"
import type { TimeRange } from "../values/timeRange/record.js"
import { type TimeValue, timeValue } from "../values/timeValue/record.js"
import { type BoundedFormat, DESCRIPTION, type Description, type Format } from "../codecs/codec.js"
import { afterSecond, epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { type ValueType, timeOfDayType, timeRangeType, timeValueType } from "./valueTypes.js"
import { ifLossless, restrictArbitrary, type Definition } from "./definitions.js"
import type { Shape } from "./shape.js"
import { instantType } from "./instants.js"

export type AnyValue = TimeOfDay | TimeValue | Instant | TimeRange

/** A built-in codec, or one of the same shape. */
export interface AnyCodec<Value, Result> {
  readonly decode: (input: never) => Effect.Effect<Value, { readonly message: string }>
  readonly encode: (value: Value) => Result
}

/** What a codec encodes to, whether or not its `encode` can fail. */
export type EncodedBy<Result> = Result extends Effect.Effect<infer Encoded, unknown> ? Encoded : Result

/** A codec that is not built in does not say which value it is for, so its schema takes any of the four. */
const anyValueType = (): Definition<AnyValue, unknown>["valueType"] => {
  const valueTypes = [timeOfDayType(), timeValueType(), instantType(1), timeRangeType()] as Array<ValueType<AnyValue>>
  const valueTypeOf = (value: unknown): ValueType<AnyValue> | undefined =>
    valueTypes.find((valueType) => valueType.is(value))
  return {
    name: "time",
    is: (input): input is AnyValue => valueTypeOf(input) !== undefined,
    equals: (a, b) => a._tag === b._tag && valueTypeOf(a)!.equals(a, b),
    format: (value) => valueTypeOf(value)!.format(value)
  }
}

/** Every bounded format has room for the first million seconds. */
const ROOM_SECONDS = 1e6

/** The value type, with an arbitrary whose values the format holds. `smaller` brings one into the range of any format. */
const heldBy = <Value extends TimeOfDay | TimeValue | Instant>(
  format: Description,
  valueType: ValueType<Value>,
  smaller: (value: Value) => Value = (value) => value
): ValueType<Value> => {
  const { fits, read, write } = format as Partial<BoundedFormat<Value, never>> & Format<Value, never>
  return restrictArbitrary(valueType, (value) => read(write(fits?.(value) === false ? smaller(value) : value)) as Value)
}

const valueTypeOfFormat = (format: Description): ValueType<TimeOfDay> | ValueType<TimeValue> | ValueType<Instant> => {
  switch (format.value) {
    case "TimeOfDay":
      return heldBy(format, timeOfDayType())
    case "TimeValue":
      return heldBy(format, timeValueType(), (span) =>
        timeValue(Math.abs(span.seconds) % ROOM_SECONDS, Math.abs(span.microseconds))
      )
    case "Instant":
      return heldBy(format, instantType(1), (instant) =>
        afterSecond(Math.abs(epochSecondOf(instant)) % ROOM_SECONDS, microsOfSecond(instant))
      )
  }
}

const shapeOf = ({ encoded, acceptedForms }: Description): Shape => {
  const written: Shape = { type: encoded === "object" ? "json" : encoded === "Date" ? "date" : encoded }
  return acceptedForms !== undefined || encoded === "object" ? { type: "open", written } : written
}

export const codecDefinition = <Value extends AnyValue, Result>(
  codec: AnyCodec<Value, Result>
): Definition<Value, EncodedBy<Result>> => {
  if (typeof codec?.decode !== "function") raise(invalid("codec", codec, "a codec, such as TimeCodec.rfc3339"))
  const format = (codec as { readonly [DESCRIPTION]?: Description })[DESCRIPTION]
  const valueType = (format ? valueTypeOfFormat(format) : anyValueType()) as unknown as Definition<
    Value,
    unknown
  >["valueType"]
  return {
    description: `a time as ${format?.name ?? "its codec reads it"}`,
    valueType,
    shape: format ? shapeOf(format) : { type: "unknown" },
    decode: (input) => codec.decode(input as never),
    encode: (value) => {
      const result = codec.encode(value)
      const encoding = (Effect.isEffect(result) ? result : Effect.succeed(result)) as Effect.Effect<
        EncodedBy<Result>,
        Error
      >
      return Effect.flatMap(encoding, (encoded) =>
        Effect.flatMap(codec.decode(encoded as never), (back) => toEffect(ifLossless(valueType, value, encoded, back)))
      )
    }
  }
}
