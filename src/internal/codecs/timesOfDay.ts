/** Outside forms of a time of day. */
import { parseError } from "../base/scanning.js"
import { type Fields, fromClock, nanosOfSecond, type TimeOfDay, timeOfDay } from "../values/timeOfDay/record.js"
import { parseIso, formatClock, formatFraction } from "../values/timeOfDay/text.js"
import { NANOS_PER_MILLI } from "../values/units.js"
import { type Codec, codec } from "./codec.js"
import { END_OF_DAY } from "./endOfDay.js"
import { otherType, decodeFields } from "./fields.js"

/**
 * `Temporal.PlainTime`, by its fields. Decoding takes anything that has them; pass what encoding returns to
 * `Temporal.PlainTime.from`.
 *
 * @category times of day
 * @example
 * TimeOfDay.format(yield* TimeCodec.plainTime.decode({ hour: 14, minute: 13 })) // => "14:13:00"
 */
export const plainTime: Codec<TimeOfDay, Fields> = /* @__PURE__ */ codec({
  name: "plainTime",
  value: "TimeOfDay",
  encoded: "object",
  read: (input: Partial<Fields>) => {
    if (input.hour === undefined) return "expected the field hour"
    const fields = decodeFields(
      input,
      {
        hour: [0, 23],
        minute: [0, 59],
        second: [0, 59],
        millisecond: [0, 999],
        microsecond: [0, 999],
        nanosecond: [0, 999]
      },
      "zero",
      ["year", "month", "day"]
    )
    return typeof fields === "string"
      ? fields
      : timeOfDay(fields.hour, fields.minute, fields.second, fields.millisecond, fields.microsecond, fields.nanosecond)
  },
  write: ({ hour, minute, second, millisecond, microsecond, nanosecond }: TimeOfDay) => ({
    hour,
    minute,
    second,
    millisecond,
    microsecond,
    nanosecond
  })
})

/**
 * `google.type.TimeOfDay`. Its 24:00:00, for a closing time, is refused, as is a leap second.
 *
 * @category times of day
 * @example
 * TimeCodec.protobufTimeOfDay.encode(TimeOfDay.literal("14:13:09.5")) // => { hours: 14, minutes: 13, seconds: 9, nanos: 5e8 }
 */
export const protobufTimeOfDay: Codec<
  TimeOfDay,
  { readonly hours: number; readonly minutes: number; readonly seconds: number; readonly nanos: number }
> = /* @__PURE__ */ codec({
  name: "protobufTimeOfDay",
  value: "TimeOfDay",
  encoded: "object",
  read: (input: object) => {
    const fields =
      otherType(input, "TimeOfDay") ??
      decodeFields(input, { hours: [0, 24], minutes: [0, 59], seconds: [0, 59], nanos: [0, 999_999_999] }, "zero")
    if (typeof fields === "string") return fields
    const { hours, minutes, seconds, nanos } = fields
    if (hours < 24) return fromClock(hours, minutes, seconds, nanos)
    return minutes + seconds + nanos > 0 ? "expected no time after 24:00" : END_OF_DAY
  },
  write: (time: TimeOfDay) => ({
    hours: time.hour,
    minutes: time.minute,
    seconds: time.second,
    nanos: nanosOfSecond(time)
  })
})

/**
 * The value of an HTML `<input type="time">`. An empty one is refused. Encoding returns the shortest form, and cuts off
 * what is finer than a millisecond.
 *
 * @category times of day
 * @example
 * TimeCodec.htmlInput.encode(TimeOfDay.literal("09:30")) // => "09:30"
 */
export const htmlInput: Codec<TimeOfDay, string> = /* @__PURE__ */ codec({
  name: "htmlInput",
  value: "TimeOfDay",
  encoded: "string",
  read: (text: string) =>
    /^\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/.test(text)
      ? parseIso(text)
      : parseError(text, 0, "HH:MM, HH:MM:SS or HH:MM:SS.sss"),
  write: (time: TimeOfDay) =>
    time.second + time.millisecond === 0
      ? formatClock(time).slice(0, 5)
      : formatClock(time) + formatFraction(time.millisecond * NANOS_PER_MILLI)
})
