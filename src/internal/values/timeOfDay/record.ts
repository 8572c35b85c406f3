import type { Brand } from "effect/Brand"
import { assertTag } from "../../base/arguments.js"
import type { InvalidTimeError } from "../../base/errors.js"
import { misspeltOption, type OptionChecks } from "../../base/options.js"
import { invalid } from "../../base/outcome.js"
import { describe } from "../../base/quote.js"
import { NANOS_PER_DAY, NANOS_PER_SECOND } from "../units.js"

/**
 * The six components of a time of day, each an integer from zero up.
 *
 * @category models
 * @example
 * const change: Partial<TimeOfDay.Fields> = { minute: 30 }
 * TimeOfDay.format(yield* TimeOfDay.withFields(TimeOfDay.noon, change)) // => "12:30:00"
 */
export interface Fields {
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly millisecond: number
  readonly microsecond: number
  readonly nanosecond: number
}

/**
 * A wall-clock reading from 00:00 to 23:59:59.999999999, without date or zone. There is no leap second and no invalid
 * or null value. It is also a valid `Temporal.PlainTime` property bag.
 *
 * @category models
 * @example
 * const time: TimeOfDay.TimeOfDay = TimeOfDay.makeUnsafe(14, 13, 9)
 * time.minute // => 13
 */
export interface TimeOfDay extends Fields, Brand<"TimeOfDay"> {
  readonly _tag: "TimeOfDay"
}

/** The one unchecked constructor. It drops fractions and `-0`. */
export const timeOfDay = (
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number
): TimeOfDay =>
  ({
    _tag: "TimeOfDay",
    hour: hour | 0,
    minute: minute | 0,
    second: second | 0,
    millisecond: millisecond | 0,
    microsecond: microsecond | 0,
    nanosecond: nanosecond | 0
  }) as TimeOfDay

export const fromClock = (hour: number, minute: number, second: number, nanos: number): TimeOfDay =>
  timeOfDay(hour, minute, second, (nanos / 1e6) | 0, ((nanos / 1e3) | 0) % 1e3, nanos % 1e3)

/** The time at a whole number of nanoseconds from midnight, either way, wrapped into the day. */
export const atNanos = (nanos: number): TimeOfDay => {
  const ofDay = nanos - Math.floor(nanos / NANOS_PER_DAY) * NANOS_PER_DAY
  const seconds = (ofDay / NANOS_PER_SECOND) | 0
  return fromClock(seconds / 3600, ((seconds / 60) | 0) % 60, seconds % 60, (ofDay - seconds * NANOS_PER_SECOND) | 0)
}

export const secondsOfDay = (time: TimeOfDay): number =>
  (assertTag(time, "TimeOfDay").hour * 60 + time.minute) * 60 + time.second

export const nanosOfSecond = (time: Fields): number =>
  (time.millisecond * 1e3 + time.microsecond) * 1e3 + time.nanosecond

export const nanosOfDay = (time: TimeOfDay): number => secondsOfDay(time) * NANOS_PER_SECOND + nanosOfSecond(time)

/** The hour mostly decides. It does not check the tags. */
export const isEarlier = (a: Fields, b: Fields): boolean =>
  a.hour !== b.hour ? a.hour < b.hour : compareWithinHour(a, b) < 0

const compareWithinHour = (a: Fields, b: Fields): number =>
  a.minute - b.minute || a.second - b.second || nanosOfSecond(a) - nanosOfSecond(b)

export const compareTimes = (a: TimeOfDay, b: TimeOfDay): -1 | 0 | 1 => {
  const difference = assertTag(a, "TimeOfDay").hour - assertTag(b, "TimeOfDay").hour || compareWithinHour(a, b)
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}

export const outOfRange = (field: string, value: unknown, max: number): InvalidTimeError | undefined =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= max
    ? undefined
    : invalid(field, value, `an integer from 0 to ${max}`)

export const decodeTimeOfDay = (
  hour: number,
  minute: number,
  second: number = 0,
  millisecond: number = 0,
  microsecond: number = 0,
  nanosecond: number = 0
): TimeOfDay | InvalidTimeError =>
  outOfRange("hour", hour, 23) ??
  outOfRange("minute", minute, 59) ??
  outOfRange("second", second, 59) ??
  outOfRange("millisecond", millisecond, 999) ??
  outOfRange("microsecond", microsecond, 999) ??
  outOfRange("nanosecond", nanosecond, 999) ??
  timeOfDay(hour, minute, second, millisecond, microsecond, nanosecond)

const isUpTo =
  (most: number) =>
  (value: number): boolean =>
    !outOfRange("field", value, most)

const FIELD_NAMES: OptionChecks<Fields> = {
  hour: /* @__PURE__ */ isUpTo(23),
  minute: /* @__PURE__ */ isUpTo(59),
  second: /* @__PURE__ */ isUpTo(59),
  millisecond: /* @__PURE__ */ isUpTo(999),
  microsecond: /* @__PURE__ */ isUpTo(999),
  nanosecond: /* @__PURE__ */ isUpTo(999)
}

/** Each field from `fields`, or from `base` where `fields` has none. */
export const fromFields = (fields: Partial<Fields>, base: Fields): TimeOfDay | InvalidTimeError => {
  const misspelt = misspeltOption(fields, FIELD_NAMES, "fields")
  if (misspelt) return misspelt
  // A `Date`, or `{ h: 2 }`, would change nothing and say nothing. An `Instant` would give its `microsecond`.
  const hasFields = Object(fields) === fields && Object.keys(base).some((name) => name !== "_tag" && name in fields)
  if (hasFields ? "epochMilliseconds" in fields && !("hour" in fields) : describe(fields) !== "{}")
    return invalid("fields", fields, "an object with fields such as hour")
  const {
    hour = base.hour,
    minute = base.minute,
    second = base.second,
    millisecond = base.millisecond,
    microsecond = base.microsecond,
    nanosecond = base.nanosecond
  } = fields
  return decodeTimeOfDay(hour, minute, second, millisecond, microsecond, nanosecond)
}

/** The time at a count of units since midnight. Rounding to the nanosecond never leaves the day. */
export const fromCount = (field: string, count: number, nanosPerUnit: number): TimeOfDay | InvalidTimeError =>
  Number.isFinite(count) && count >= 0 && count < NANOS_PER_DAY / nanosPerUnit
    ? atNanos(Math.min(Math.round(count * nanosPerUnit), NANOS_PER_DAY - 1))
    : invalid(field, count, `a number from 0 to under ${NANOS_PER_DAY / nanosPerUnit}`)

/** Dividing tells `0` from `-0`, which no value holds. */
const isField = (value: number, max: number): boolean => Number.isInteger(value) && 1 / value > 0 && value <= max

export const isTimeOfDay = (input: unknown): input is TimeOfDay => {
  const time = input as TimeOfDay | null | undefined
  return (
    time?._tag === "TimeOfDay" &&
    isField(time.hour, 23) &&
    isField(time.minute, 59) &&
    isField(time.second, 59) &&
    isField(time.millisecond, 999) &&
    isField(time.microsecond, 999) &&
    isField(time.nanosecond, 999)
  )
}
