/**
 * A wall-clock reading without date or zone. Arithmetic wraps at midnight, is exact for every safe integer, rounds a
 * fractional amount to the nanosecond, and throws an `InvalidTimeError` for `NaN` or an infinity.
 */
import type * as Effect from "effect/Effect"
import type * as equivalence from "effect/Equivalence"
import { dual } from "effect/Function"
import type * as Option from "effect/Option"
import * as order from "effect/Order"
import { isBoolean } from "effect/Predicate"
import { clamped, isBetween, assertTag } from "./internal/base/arguments.js"
import type { Bounds, Dual } from "./internal/base/dual.js"
import type { InvalidTimeError, TimeParseError } from "./internal/base/errors.js"
import { assertOptions } from "./internal/base/options.js"
import type { IsoLiteral } from "./internal/values/timeOfDay/literal.js"
import { isError, orThrow, toEffect, toEffectOrDie, toOption } from "./internal/base/outcome.js"
import { type ClockUnit, type OrPlural, ROUND_OPTIONS, type RoundingMode } from "./internal/values/rounding.js"
import {
  nanosForward,
  nanosUntil,
  plus,
  plusSeconds,
  plusSpan,
  rounded
} from "./internal/values/timeOfDay/arithmetic.js"
import {
  atNanos,
  decodeTimeOfDay,
  compareTimes,
  type Fields,
  fromCount,
  fromFields,
  isTimeOfDay as isRecord,
  nanosOfDay,
  secondsOfDay,
  type TimeOfDay
} from "./internal/values/timeOfDay/record.js"
import { formatIso, isoFormatter, isPrecision, parseIso } from "./internal/values/timeOfDay/text.js"
import { type Input, spanOf } from "./internal/values/timeValue/input.js"
import { ofMicros, type TimeValue } from "./internal/values/timeValue/record.js"
import {
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND
} from "./internal/values/units.js"

export type { Fields, TimeOfDay }

type Components = [
  hour: number,
  minute: number,
  second?: number,
  millisecond?: number,
  microsecond?: number,
  nanosecond?: number
]

/**
 * The time with these components, which must be integers in range. Those left out are zero.
 *
 * @category constructors
 * @example
 * TimeOfDay.format(yield* TimeOfDay.make(23, 30, 55, 746)) // => "23:30:55.746"
 */
export const make = (...components: Components): Effect.Effect<TimeOfDay, InvalidTimeError> =>
  toEffect(decodeTimeOfDay(...components))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * TimeOfDay.makeUnsafe(14, 13).minute // => 13
 */
export const makeUnsafe = (...components: Components): TimeOfDay => orThrow(decodeTimeOfDay(...components))

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * TimeOfDay.makeOption(24, 12, 30) // => Option.none()
 */
export const makeOption = (...components: Components): Option.Option<TimeOfDay> =>
  toOption(decodeTimeOfDay(...components))

/**
 * Whether `make` would succeed.
 *
 * @category guards
 * @example
 * TimeOfDay.isValid(22, 5, 62) // => false
 */
export const isValid = (...components: Components): boolean => !isError(decodeTimeOfDay(...components))

/**
 * A time written in code as `HH:MM` or `HH:MM:SS.fff`. The compiler checks it, so it needs no Effect.
 *
 * @category constructors
 * @example
 * TimeOfDay.literal("09:30") // => TimeOfDay.makeUnsafe(9, 30)
 * // @ts-expect-error Invalid time '25:00': expected hours from 00 to 23
 * const wrong = () => TimeOfDay.literal("25:00")
 */
export const literal = <const Text extends string>(text: IsoLiteral<Text>): TimeOfDay => parseUnsafe(text)

/**
 * A copy with some components replaced.
 *
 * @category math
 * @example
 * TimeOfDay.format(yield* TimeOfDay.withFields(TimeOfDay.noon, { second: 5 })) // => "12:00:05"
 */
export const withFields: Dual<
  TimeOfDay,
  [fields: Partial<Fields>],
  Effect.Effect<TimeOfDay, InvalidTimeError>
> = /* @__PURE__ */ dual(2, (self: TimeOfDay, fields: Partial<Fields>) =>
  toEffectOrDie(() => fromFields(fields, assertTag(self, "TimeOfDay")))
)

/**
 * The start of the day.
 *
 * @category constants
 * @example
 * TimeOfDay.format(TimeOfDay.midnight) // => "00:00:00"
 */
export const midnight: TimeOfDay = /* @__PURE__ */ atNanos(0)

/**
 * The middle of the day.
 *
 * @category constants
 * @example
 * TimeOfDay.format(TimeOfDay.noon) // => "12:00:00"
 */
export const noon: TimeOfDay = /* @__PURE__ */ makeUnsafe(12, 0)

/**
 * Whether `input` is a well-formed record, such as one that has been through `JSON`.
 *
 * @category guards
 * @example
 * TimeOfDay.isTimeOfDay(JSON.parse(JSON.stringify(TimeOfDay.noon))) // => true
 * TimeOfDay.isTimeOfDay({ ...TimeOfDay.noon, hour: 24 }) // => false
 */
export const isTimeOfDay: (input: unknown) => input is TimeOfDay = isRecord

/**
 * The time this many seconds after midnight, fraction included. Fails outside the day.
 *
 * @category converting
 * @example
 * TimeOfDay.format(yield* TimeOfDay.fromSecondsOfDay(3600.5)) // => "01:00:00.5"
 */
export const fromSecondsOfDay = (seconds: number): Effect.Effect<TimeOfDay, InvalidTimeError> =>
  toEffect(fromCount("secondsOfDay", seconds, NANOS_PER_SECOND))

/**
 * The time this many milliseconds after midnight, fraction included. Fails outside the day.
 *
 * @category converting
 * @example
 * TimeOfDay.format(yield* TimeOfDay.fromMillisOfDay(51_189_042)) // => "14:13:09.042"
 */
export const fromMillisOfDay = (millis: number): Effect.Effect<TimeOfDay, InvalidTimeError> =>
  toEffect(fromCount("millisOfDay", millis, NANOS_PER_MILLI))

/**
 * The time this many nanoseconds after midnight. Fails outside the day.
 *
 * @category converting
 * @example
 * TimeOfDay.format(yield* TimeOfDay.fromNanosOfDay(1)) // => "00:00:00.000000001"
 */
export const fromNanosOfDay = (nanos: number): Effect.Effect<TimeOfDay, InvalidTimeError> =>
  toEffect(fromCount("nanosOfDay", nanos, 1))

/**
 * The whole seconds since midnight.
 *
 * @category converting
 * @example
 * TimeOfDay.toSecondsOfDay(TimeOfDay.literal("01:00:00.9")) // => 3600
 */
export const toSecondsOfDay: (self: TimeOfDay) => number = secondsOfDay

/**
 * The whole milliseconds since midnight.
 *
 * @category converting
 * @example
 * TimeOfDay.toMillisOfDay(TimeOfDay.literal("14:13:09.0429")) // => 51_189_042
 */
export const toMillisOfDay = (self: TimeOfDay): number => secondsOfDay(self) * 1e3 + self.millisecond

/**
 * The nanoseconds since midnight, which always fit a `number`.
 *
 * @category converting
 * @example
 * TimeOfDay.toNanosOfDay(TimeOfDay.noon) // => 43_200e9
 */
export const toNanosOfDay: (self: TimeOfDay) => number = nanosOfDay

const adder = (field: string, unitNanos: number): Dual<TimeOfDay, [amount: number], TimeOfDay> =>
  dual(2, (self: TimeOfDay, amount: number) => plus(self, field, amount, unitNanos))

/**
 * The time some hours later, or earlier for a negative amount.
 *
 * @category math
 * @example
 * TimeOfDay.format(TimeOfDay.addHours(TimeOfDay.noon, 13.5)) // => "01:30:00"
 */
export const addHours: Dual<TimeOfDay, [hours: number], TimeOfDay> = /* @__PURE__ */ adder("hours", NANOS_PER_HOUR)

/**
 * The time some minutes later.
 *
 * @category math
 * @example
 * TimeOfDay.format(TimeOfDay.addMinutes(TimeOfDay.midnight, -1)) // => "23:59:00"
 */
export const addMinutes: Dual<TimeOfDay, [minutes: number], TimeOfDay> = /* @__PURE__ */ adder(
  "minutes",
  NANOS_PER_MINUTE
)

/**
 * The time some seconds later.
 *
 * @category math
 * @example
 * pipe(TimeOfDay.literal("14:00"), TimeOfDay.addSeconds(70), TimeOfDay.format) // => "14:01:10"
 */
export const addSeconds: Dual<TimeOfDay, [seconds: number], TimeOfDay> = /* @__PURE__ */ dual(2, plusSeconds)

/**
 * The time some milliseconds later.
 *
 * @category math
 * @example
 * TimeOfDay.format(TimeOfDay.addMillis(TimeOfDay.noon, 250)) // => "12:00:00.25"
 */
export const addMillis: Dual<TimeOfDay, [millis: number], TimeOfDay> = /* @__PURE__ */ adder("millis", NANOS_PER_MILLI)

/**
 * The time some nanoseconds later.
 *
 * @category math
 * @example
 * TimeOfDay.format(TimeOfDay.addNanos(TimeOfDay.noon, -1)) // => "11:59:59.999999999"
 */
export const addNanos: Dual<TimeOfDay, [nanos: number], TimeOfDay> = /* @__PURE__ */ adder("nanos", 1)

/**
 * The time a span later.
 *
 * @category math
 * @example
 * TimeOfDay.format(TimeOfDay.add(TimeOfDay.noon, TimeValue.hours(25))) // => "13:00:00"
 */
export const add: Dual<TimeOfDay, [span: Input], TimeOfDay> = /* @__PURE__ */ dual(2, (self: TimeOfDay, span: Input) =>
  atNanos(plusSpan(self, spanOf(span), 1))
)

/**
 * The time a span earlier.
 *
 * @category math
 * @example
 * TimeOfDay.format(TimeOfDay.subtract(TimeOfDay.noon, TimeValue.hours(13))) // => "23:00:00"
 */
export const subtract: Dual<TimeOfDay, [span: Input], TimeOfDay> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, span: Input) => atNanos(plusSpan(self, spanOf(span), -1))
)

/**
 * Like `add`, with the number of midnights crossed: negative when going back.
 *
 * @category math
 * @example
 * TimeOfDay.addWithDays(TimeOfDay.noon, TimeValue.hours(36)) // => { time: TimeOfDay.midnight, days: 2 }
 */
export const addWithDays: Dual<TimeOfDay, [span: Input], { readonly time: TimeOfDay; readonly days: number }> =
  /* @__PURE__ */ dual(2, (self: TimeOfDay, input: Input) => {
    const span = spanOf(input)
    const nanos = plusSpan(self, span, 1)
    return { time: atNanos(nanos), days: Math.trunc(span.seconds / 86_400) + Math.floor(nanos / NANOS_PER_DAY) }
  })

/**
 * `that − self` in whole seconds: signed, truncated toward zero, within one day either way.
 *
 * @category math
 * @example
 * TimeOfDay.secondsUntil(TimeOfDay.noon, TimeOfDay.literal("11:59")) // => -60
 */
export const secondsUntil: Dual<TimeOfDay, [that: TimeOfDay], number> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay) => (nanosUntil(self, that) / NANOS_PER_SECOND) | 0
)

/**
 * `that − self` in whole milliseconds: signed and truncated toward zero.
 *
 * @category math
 * @example
 * TimeOfDay.millisUntil(TimeOfDay.noon, TimeOfDay.literal("12:00:01.5")) // => 1500
 */
export const millisUntil: Dual<TimeOfDay, [that: TimeOfDay], number> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay) => (nanosUntil(self, that) / NANOS_PER_MILLI) | 0
)

/**
 * `that − self` as a span: signed and truncated toward zero.
 *
 * @category math
 * @example
 * TimeOfDay.until(TimeOfDay.literal("22:00"), TimeOfDay.literal("06:00")) // => TimeValue.hours(-16)
 */
export const until: Dual<TimeOfDay, [that: TimeOfDay], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay) => ofMicros(nanosUntil(self, that) / NANOS_PER_MICRO)
)

/**
 * How long from `self` until a clock next shows `that`, going over midnight if need be. Never negative; zero for equal
 * times. It knows nothing of DST transitions: `Daily.next` does.
 *
 * @category math
 * @example
 * TimeOfDay.untilNext(TimeOfDay.literal("22:00"), TimeOfDay.literal("06:00")) // => TimeValue.hours(8)
 */
export const untilNext: Dual<TimeOfDay, [that: TimeOfDay], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay) => ofMicros(nanosForward(nanosOfDay(self), nanosOfDay(that)) / NANOS_PER_MICRO)
)

/**
 * How `round` rounds. `increment` defaults to 1 and must divide the next larger unit; `mode` defaults to `halfExpand`.
 *
 * @category models
 * @example
 * const quarterHour: TimeOfDay.RoundOptions = { unit: "minute", increment: 15, mode: "ceil" }
 * TimeOfDay.format(TimeOfDay.round(TimeOfDay.literal("09:01"), quarterHour)) // => "09:15:00"
 */
export interface RoundOptions {
  readonly unit: OrPlural<ClockUnit>
  readonly increment?: number | undefined
  readonly mode?: RoundingMode | undefined
}

/**
 * Rounds as `Temporal.PlainTime` does, wrapping at midnight. Throws an `InvalidTimeError` for bad options.
 *
 * @category math
 * @example
 * TimeOfDay.round(TimeOfDay.literal("23:59:30"), { unit: "minute" }) // => TimeOfDay.midnight
 */
export const round: Dual<TimeOfDay, [options: RoundOptions], TimeOfDay> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, options: RoundOptions) =>
    rounded(self, assertOptions(options, ROUND_OPTIONS)?.unit, options?.increment, options?.mode)
)

/**
 * ISO 8601 text, with a fraction only where there is one, and no trailing zeros.
 *
 * @category formatting
 * @example
 * TimeOfDay.format(TimeOfDay.makeUnsafe(14, 13, 9, 420)) // => "14:13:09.42"
 */
export const format: (self: TimeOfDay) => string = formatIso

/**
 * A formatter with a fixed precision: the smallest unit to print, or a number of digits after the point. The rest is
 * cut off, not rounded.
 *
 * @category formatting
 * @example
 * const time = TimeOfDay.literal("14:13:59.5")
 * TimeOfDay.formatWith({ precision: "minute" })(time) // => "14:13"
 * TimeOfDay.formatWith({ precision: 3 })(time) // => "14:13:59.500"
 */
export const formatWith = (options: {
  readonly precision?: "auto" | Exclude<ClockUnit, "hour"> | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | undefined
}): ((self: TimeOfDay) => string) => isoFormatter(assertOptions(options, { precision: isPrecision })?.precision)

/**
 * Parses an ISO 8601 local time: `14:13`, `14:13:09`, `141309`, `T14`, with a fraction of the second after `.` or `,`.
 * It is strict: spaces, `24:00`, a leap second and a zone offset are errors. `HumanTime.parse` is the lenient one.
 *
 * @category parsing
 * @example
 * const time = yield* TimeOfDay.parse("14:13:09,042")
 * time.millisecond // => 42
 */
export const parse = (text: string): Effect.Effect<TimeOfDay, TimeParseError> => toEffect(parseIso(text))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * TimeOfDay.parseUnsafe("T12") // => TimeOfDay.noon
 */
export const parseUnsafe = (text: string): TimeOfDay => orThrow(parseIso(text))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * TimeOfDay.parseOption("14:13Z") // => Option.none()
 */
export const parseOption = (text: string): Option.Option<TimeOfDay> => toOption(parseIso(text))

/**
 * A parser that can also read `24:00`, as midnight, and second 60, as 59.
 *
 * @category parsing
 * @example
 * const lenient = TimeOfDay.parseWith({ allowEndOfDay: true, allowLeapSecond: true })
 * TimeOfDay.format(yield* lenient("24:00")) // => "00:00:00"
 * TimeOfDay.format(yield* lenient("23:59:60")) // => "23:59:59"
 */
export const parseWith = (options: {
  readonly allowEndOfDay?: boolean | undefined
  readonly allowLeapSecond?: boolean | undefined
}): ((text: string) => Effect.Effect<TimeOfDay, TimeParseError>) => {
  assertOptions(options, { allowEndOfDay: isBoolean, allowLeapSecond: isBoolean })
  return (text) => toEffect(parseIso(text, options?.allowEndOfDay, options?.allowLeapSecond))
}

/**
 * Earlier in the day comes first.
 *
 * @category comparing
 * @example
 * Array.of(TimeOfDay.noon, TimeOfDay.midnight).sort(TimeOfDay.Order) // => [TimeOfDay.midnight, TimeOfDay.noon]
 */
export const Order: order.Order<TimeOfDay> = compareTimes

/**
 * Equality, for Effect's collections.
 *
 * @category comparing
 * @example
 * TimeOfDay.Equivalence(TimeOfDay.noon, TimeOfDay.makeUnsafe(12, 0)) // => true
 */
export const Equivalence: equivalence.Equivalence<TimeOfDay> = (self, that) => Order(self, that) === 0

/**
 * Whether two values are the same.
 *
 * @category comparing
 * @example
 * TimeOfDay.equals(TimeOfDay.midnight, TimeOfDay.makeUnsafe(0, 0)) // => true
 */
export const equals: Dual<TimeOfDay, [that: TimeOfDay], boolean> = /* @__PURE__ */ dual(2, Equivalence)

/**
 * Whether `self` comes before `that`.
 *
 * @category comparing
 * @example
 * TimeOfDay.isLessThan(TimeOfDay.midnight, TimeOfDay.noon) // => true
 */
export const isLessThan: Dual<TimeOfDay, [that: TimeOfDay], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay): boolean => Order(self, that) < 0
)

/**
 * Whether `self` comes before or equals `that`.
 *
 * @category comparing
 * @example
 * TimeOfDay.isLessThanOrEqualTo(TimeOfDay.midnight, TimeOfDay.noon) // => true
 */
export const isLessThanOrEqualTo: Dual<TimeOfDay, [that: TimeOfDay], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay): boolean => Order(self, that) <= 0
)

/**
 * Whether `self` comes after `that`.
 *
 * @category comparing
 * @example
 * TimeOfDay.isGreaterThan(TimeOfDay.midnight, TimeOfDay.noon) // => false
 */
export const isGreaterThan: Dual<TimeOfDay, [that: TimeOfDay], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay): boolean => Order(self, that) > 0
)

/**
 * Whether `self` comes after or equals `that`.
 *
 * @category comparing
 * @example
 * TimeOfDay.isGreaterThanOrEqualTo(TimeOfDay.midnight, TimeOfDay.noon) // => false
 */
export const isGreaterThanOrEqualTo: Dual<TimeOfDay, [that: TimeOfDay], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, that: TimeOfDay): boolean => Order(self, that) >= 0
)

/**
 * The lesser of two values.
 *
 * @category comparing
 * @example
 * TimeOfDay.format(TimeOfDay.min(TimeOfDay.midnight, TimeOfDay.noon)) // => "00:00:00"
 */
export const min: Dual<TimeOfDay, [that: TimeOfDay], TimeOfDay> = /* @__PURE__ */ order.min(Order)

/**
 * The greater of two values.
 *
 * @category comparing
 * @example
 * TimeOfDay.format(TimeOfDay.max(TimeOfDay.midnight, TimeOfDay.noon)) // => "12:00:00"
 */
export const max: Dual<TimeOfDay, [that: TimeOfDay], TimeOfDay> = /* @__PURE__ */ order.max(Order)

/**
 * The value within the bounds that is nearest to `self`. Bounds the wrong way round throw an `InvalidTimeError`.
 * For bounds on either side of midnight, use `TimeRange.clamp`.
 *
 * @category comparing
 * @example
 * const bounds = { minimum: TimeOfDay.noon, maximum: TimeOfDay.literal("17:00") }
 * TimeOfDay.format(TimeOfDay.clamp(TimeOfDay.midnight, bounds)) // => "12:00:00"
 */
export const clamp: Dual<TimeOfDay, [bounds: Bounds<TimeOfDay>], TimeOfDay> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, bounds: Bounds<TimeOfDay>) => clamped(Order, self, bounds)
)

/**
 * Whether `self` is within the bounds, both included. For a span over midnight, use `TimeRange`.
 *
 * @category comparing
 * @example
 * TimeOfDay.between(TimeOfDay.midnight, { minimum: TimeOfDay.midnight, maximum: TimeOfDay.noon }) // => true
 */
export const between: Dual<TimeOfDay, [bounds: Bounds<TimeOfDay>], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeOfDay, bounds: Bounds<TimeOfDay>): boolean => isBetween(Order, self, bounds)
)
