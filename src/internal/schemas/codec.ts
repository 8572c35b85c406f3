import * as Effect from "effect/Effect"
import { invalid, raise, toEffect } from "../base/outcome.js"
import type { TimeOfDay } from "../values/timeOfDay/record.js"
import type { TimeRange } from "../values/timeRange/record.js"
import type { Instant } from "../values/timeValue/instant.js"
import { type TimeValue, timeValue } from "../values/timeValue/record.js"
import { type BoundedFormat, DESCRIPTION, type Description, type Format } from "../codecs/codec.js"
import { type Kind, timeOfDayKind, timeRangeKind, timeValueKind } from "./kinds.js"
import { ifExact, narrowed, type Definition } from "./definitions.js"
import type { Shape } from "./shape.js"

export type AnyValue = TimeOfDay | TimeValue | Instant | TimeRange

/** A built-in codec, or one of the same shape. */
export interface AnyCodec<Value, Result> {
  readonly decode: (input: never) => Effect.Effect<Value, { readonly message: string }>
  readonly encode: (value: Value) => Result
}

/** What a codec encodes to, whether or not its `encode` can fail. */
export type EncodedBy<Result> = Result extends Effect.Effect<infer Encoded, unknown> ? Encoded : Result

/** A codec that is not built in does not say which value it is for, so its schema takes any of the three. */
const anyKind = (): Definition<AnyValue, unknown>["kind"] => {
  const kinds = [timeOfDayKind(), timeValueKind(), timeRangeKind()] as Array<Kind<AnyValue>>
  const kindOf = (value: unknown): Kind<AnyValue> | undefined => kinds.find((kind) => kind.is(value))
  return {
    name: "time",
    is: (input): input is AnyValue => kindOf(input) !== undefined,
    equals: (a, b) => a._tag === b._tag && kindOf(a)!.equals(a, b),
    format: (value) => kindOf(value)!.format(value)
  }
}

/** Every bounded format has room for the first million seconds. */
const ROOM_SECONDS = 1e6

const kindOfFormat = (format: Description): Kind<TimeOfDay> | Kind<TimeValue> => {
  if (format.value === "TimeOfDay") {
    const { read, write } = format as Format<TimeOfDay, never>
    return narrowed(timeOfDayKind(), (time) => read(write(time)) as TimeOfDay)
  }
  const { fits, read, write } = format as Partial<BoundedFormat<never>> & Format<TimeValue, never>
  return narrowed(timeValueKind(), (value) => {
    const fitting =
      fits?.(value) === false ? timeValue(Math.abs(value.seconds) % ROOM_SECONDS, Math.abs(value.microseconds)) : value
    return read(write(fitting)) as TimeValue
  })
}

const shapeOf = ({ encoded, shapes }: Description): Shape => {
  const written: Shape = { type: encoded === "object" ? "json" : encoded === "Date" ? "date" : encoded }
  return shapes !== undefined || encoded === "object" ? { type: "open", written } : written
}

export const codecDefinition = <Value extends AnyValue, Result>(
  codec: AnyCodec<Value, Result>
): Definition<Value, EncodedBy<Result>> => {
  if (typeof codec?.decode !== "function") raise(invalid("codec", codec, "a codec, such as TimeCodec.rfc3339"))
  const format = (codec as { readonly [DESCRIPTION]?: Description })[DESCRIPTION]
  const kind = (format ? kindOfFormat(format) : anyKind()) as unknown as Definition<Value, unknown>["kind"]
  return {
    description: `a time as ${format?.name ?? "its codec reads it"}`,
    kind,
    shape: format ? shapeOf(format) : { type: "unknown" },
    decode: (input) => codec.decode(input as never),
    encode: (value) => {
      const result = codec.encode(value)
      const encoding = (Effect.isEffect(result) ? result : Effect.succeed(result)) as Effect.Effect<
        EncodedBy<Result>,
        Error
      >
      return Effect.flatMap(encoding, (encoded) =>
        Effect.flatMap(codec.decode(encoded as never), (back) => toEffect(ifExact(kind, value, encoded, back)))
      )
    }
  }
}
