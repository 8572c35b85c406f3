/**
 * A signed span of time. For points in time, see `Instant`. Arithmetic is exact over the whole range: the true
 * result, rounded once to the microsecond, halves away from zero. It saturates at `minValue` and `maxValue`, where the
 * `Checked` forms fail instead, and throws an `InvalidTimeError` for `NaN`, an infinity or a zero divisor.
 */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as equivalence from "effect/Equivalence"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as order from "effect/Order"
import { clamped, isBetween, assertTag } from "./internal/base/arguments.js"
import { type Bounds, type Dual, isDataFirstWith } from "./internal/base/dual.js"
import type { InvalidTimeError, TimeOverflowError, TimeParseError } from "./internal/base/errors.js"
import { assertOptions } from "./internal/base/options.js"
import {
  assertFinite,
  invalid,
  isError,
  notFinite,
  orThrow,
  raise,
  toEffect,
  toEffectOrDie,
  toOption
} from "./internal/base/outcome.js"
import type { InstantInput } from "./internal/values/instant/input.js"
import {
  type ClockUnit,
  isUnitName,
  type OrPlural,
  ROUND_OPTIONS,
  type RoundingMode
} from "./internal/values/rounding.js"
import { conventionsOf, isTwoParts } from "./internal/values/timeValue/conventions.js"
import { exactSpan, type Input, ofWait } from "./internal/values/timeValue/input.js"
import {
  validateAmount,
  validateDivisor,
  bigMicrosOf,
  checkedAmount,
  MAX_VALUE,
  MIN_VALUE,
  ofAmount,
  ofBigMicros,
  ofNanos,
  ofParts,
  productOf,
  quotientOf,
  ratioOf,
  remainderOf,
  orOverflowError,
  roundedSpan,
  saturated,
  sumOf
} from "./internal/values/timeValue/arithmetic.js"
import {
  type ClockOptions,
  partsOf,
  type SpanUnit,
  type UnitParts,
  UNITS_OPTIONS,
  type UnitsOptions
} from "./internal/values/timeValue/parts.js"
import { parseSpan, parseSpanBy } from "./internal/values/timeValue/parse.js"
import {
  isNegative,
  isValidSpan,
  microsOf,
  ofMicros,
  type TimeValue,
  timeValue
} from "./internal/values/timeValue/record.js"
import {
  clockFormatter,
  unitsFormatter,
  formatClockSpan,
  formatDecimal,
  formatIsoSpan,
  formatUnitSpan
} from "./internal/values/timeValue/format.js"
import {
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MILLI,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND
} from "./internal/values/units.js"

export type { ClockOptions, Input, InstantInput, TimeValue, UnitParts, UnitsOptions }

const MAX_TIMER_MILLIS = 2_147_483_647

/**
 * The sum of the two parts, whatever their signs, sizes and fractions.
 *
 * @category constructors
 * @example
 * TimeValue.format(yield* TimeValue.make(5, 8.95476e6)) // => "13.954760"
 * TimeValue.format(yield* TimeValue.make(-1n, 1)) // => "-0.999999"
 */
export const make = (
  seconds: number | bigint,
  microseconds?: number | bigint
): Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError> => toEffect(ofParts(seconds, microseconds))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * TimeValue.makeUnsafe(1, -1).microseconds // => 999_999
 */
export const makeUnsafe = (seconds: number | bigint, microseconds?: number | bigint): TimeValue =>
  orThrow(ofParts(seconds, microseconds))

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * TimeValue.makeOption(NaN) // => Option.none()
 */
export const makeOption = (seconds: number | bigint, microseconds?: number | bigint): Option.Option<TimeValue> =>
  toOption(ofParts(seconds, microseconds))

/**
 * No time at all.
 *
 * @category constants
 * @example
 * TimeValue.format(TimeValue.zero) // => "0.000000"
 */
export const zero: TimeValue = /* @__PURE__ */ timeValue(0, 0)

/**
 * The least value.
 *
 * @category constants
 * @example
 * TimeValue.format(TimeValue.minValue) // => "-9007199254740991.999999"
 */
export const minValue: TimeValue = MIN_VALUE

/**
 * The greatest value.
 *
 * @category constants
 * @example
 * TimeValue.format(TimeValue.maxValue) // => "9007199254740991.999999"
 */
export const maxValue: TimeValue = MAX_VALUE

/**
 * Whether `input` is a well-formed record, such as one that has been through `JSON`.
 *
 * @category guards
 * @example
 * TimeValue.isTimeValue({ _tag: "TimeValue", seconds: 1, microseconds: -1 }) // => false
 */
export const isTimeValue = (input: unknown): input is TimeValue =>
  isValidSpan(input) && !Object.is(input.seconds, -0) && !Object.is(input.microseconds, -0)

const amountOf = (field: string, amount: number | bigint, microsPerUnit: number): TimeValue =>
  orThrow(validateAmount(field, amount) ?? saturated(ofAmount(amount, microsPerUnit)))

/**
 * A number of 24-hour days.
 *
 * @category constructors
 * @example
 * TimeValue.days(1.5) // => TimeValue.hours(36)
 */
export const days = (amount: number | bigint): TimeValue => amountOf("days", amount, MICROS_PER_DAY)

/**
 * A number of hours.
 *
 * @category constructors
 * @example
 * TimeValue.hours(0.25) // => TimeValue.minutes(15)
 */
export const hours = (amount: number | bigint): TimeValue => amountOf("hours", amount, MICROS_PER_HOUR)

/**
 * A number of minutes.
 *
 * @category constructors
 * @example
 * TimeValue.minutes(2).seconds // => 120
 */
export const minutes = (amount: number | bigint): TimeValue => amountOf("minutes", amount, MICROS_PER_MINUTE)

/**
 * A number of seconds.
 *
 * @category constructors
 * @example
 * TimeValue.seconds(1e300) // => TimeValue.maxValue
 */
export const seconds = (amount: number | bigint): TimeValue => amountOf("seconds", amount, MICROS_PER_SECOND)

/**
 * A number of milliseconds.
 *
 * @category constructors
 * @example
 * TimeValue.millis(0.25).microseconds // => 250
 */
export const millis = (amount: number | bigint): TimeValue => amountOf("millis", amount, MICROS_PER_MILLI)

/**
 * A number of microseconds.
 *
 * @category constructors
 * @example
 * TimeValue.micros(-2.5).microseconds // => -3
 */
export const micros = (amount: number | bigint): TimeValue => amountOf("micros", amount, 1)

/**
 * From an outside count of seconds, which fails where `seconds` would throw or saturate.
 *
 * @category converting
 * @example
 * TimeValue.format(yield* TimeValue.fromSeconds(13.95476)) // => "13.954760"
 */
export const fromSeconds = (amount: number | bigint): Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError> =>
  toEffect(checkedAmount("fromSeconds", "seconds", amount, MICROS_PER_SECOND))

/**
 * From an outside count of milliseconds.
 *
 * @category converting
 * @example
 * TimeValue.format(yield* TimeValue.fromMillis(-1500)) // => "-1.500000"
 */
export const fromMillis = (amount: number | bigint): Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError> =>
  toEffect(checkedAmount("fromMillis", "millis", amount, MICROS_PER_MILLI))

/**
 * From an outside count of microseconds.
 *
 * @category converting
 * @example
 * TimeValue.format(yield* TimeValue.fromMicros(2n ** 63n)) // => "9223372036854.775808"
 */
export const fromMicros = (amount: number | bigint): Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError> =>
  toEffect(checkedAmount("fromMicros", "micros", amount, 1))

/**
 * From an outside count of nanoseconds, rounded to the microsecond.
 *
 * @category converting
 * @example
 * TimeValue.format(yield* TimeValue.fromNanos(1500n)) // => "0.000002"
 */
export const fromNanos = (amount: number | bigint): Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError> =>
  toEffect(validateAmount("nanos", amount) ?? orOverflowError("fromNanos", ofNanos(amount)))

/**
 * The length of an Effect `Duration`, or of anything that one is made from, such as a `number` of milliseconds. An infinite one overflows.
 *
 * @category converting
 * @example
 * TimeValue.formatUnits(yield* TimeValue.fromDuration(Duration.minutes(90))) // => "1h 30m"
 */
export const fromDuration = (
  duration: Input | number | bigint
): Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError> => {
  const span = exactSpan("duration", ofWait(duration))
  return toEffect(isError(span) ? span : orOverflowError("fromDuration", span))
}

/**
 * The nearest `number` of 24-hour days, with the fraction.
 *
 * @category converting
 * @example
 * TimeValue.toDays(TimeValue.hours(36)) // => 1.5
 */
export const toDays = (self: TimeValue): number => ratioOf(self, ofMicros(MICROS_PER_DAY))

/**
 * The nearest `number` of hours, with the fraction.
 *
 * @category converting
 * @example
 * TimeValue.toHours(TimeValue.minutes(90)) // => 1.5
 */
export const toHours = (self: TimeValue): number => ratioOf(self, ofMicros(MICROS_PER_HOUR))

/**
 * The nearest `number` of minutes, with the fraction.
 *
 * @category converting
 * @example
 * TimeValue.toMinutes(TimeValue.seconds(90)) // => 1.5
 */
export const toMinutes = (self: TimeValue): number => ratioOf(self, ofMicros(MICROS_PER_MINUTE))

/**
 * The nearest `number` of seconds, with the fraction. It keeps every microsecond up to 2^33 seconds (272 years).
 *
 * @category converting
 * @example
 * TimeValue.toSeconds(TimeValue.millis(-1500)) // => -1.5
 */
export const toSeconds = (self: TimeValue): number => ratioOf(self, timeValue(1, 0))

/**
 * The nearest `number` of milliseconds, with the fraction.
 *
 * @category converting
 * @example
 * TimeValue.toMillis(TimeValue.micros(1500)) // => 1.5
 */
export const toMillis = (self: TimeValue): number => ratioOf(self, timeValue(0, MICROS_PER_MILLI))

/**
 * The exact count of microseconds.
 *
 * @category converting
 * @example
 * TimeValue.toMicros(TimeValue.seconds(1.5)) // => 1_500_000n
 */
export const toMicros: (self: TimeValue) => bigint = bigMicrosOf

/**
 * The exact count of nanoseconds.
 *
 * @category converting
 * @example
 * TimeValue.toNanos(TimeValue.millis(1)) // => 1_000_000n
 */
export const toNanos = (self: TimeValue): bigint => bigMicrosOf(self) * 1000n

/**
 * The span in whole days, hours, minutes, seconds, milliseconds and microseconds, or in those that the options name.
 *
 * @category converting
 * @example
 * const { hours, minutes } = TimeValue.toParts(TimeValue.hours(41.5), { largestUnit: "hour" })
 * Array.of(hours, minutes) // => [41, 30]
 */
export const toParts: Dual<TimeValue, [options?: UnitsOptions], UnitParts> = /* @__PURE__ */ dual(
  /* @__PURE__ */ isDataFirstWith<UnitsOptions>(UNITS_OPTIONS),
  partsOf
)

/**
 * The same span as an Effect `Duration`. Effect 3 has no negative ones, and returns zero there.
 *
 * @category converting
 * @example
 * Duration.toMillis(TimeValue.toDuration(TimeValue.seconds(1.5))) // => 1500
 */
export const toDuration = (self: TimeValue): Duration.Duration => {
  const count = microsOf(self)
  return Number.isSafeInteger(count) && count % MICROS_PER_MILLI === 0
    ? Duration.millis(count / MICROS_PER_MILLI)
    : Duration.nanos(toNanos(self))
}

/**
 * A delay for `setTimeout`: rounded up, and clamped from 0 to 2^31 − 1 ms. `SystemClock.sleep` has no such limit.
 *
 * @category converting
 * @example
 * TimeValue.toTimerMillis(TimeValue.micros(1)) // => 1
 * TimeValue.toTimerMillis(TimeValue.days(30)) // => 2_147_483_647
 */
export const toTimerMillis = (self: TimeValue): number =>
  Math.min(Math.max(Math.ceil(microsOf(self) / MICROS_PER_MILLI), 0), MAX_TIMER_MILLIS)

/**
 * `self + that`.
 *
 * @category math
 * @example
 * TimeValue.add(TimeValue.seconds(1), TimeValue.micros(-1)) // => TimeValue.micros(999_999)
 */
export const add: Dual<TimeValue, [that: TimeValue], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue) => saturated(sumOf(self, that, 1))
)

/**
 * `self − that`.
 *
 * @category math
 * @example
 * pipe(TimeValue.hours(1), TimeValue.subtract(TimeValue.minutes(90))) // => TimeValue.minutes(-30)
 */
export const subtract: Dual<TimeValue, [that: TimeValue], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue) => saturated(sumOf(self, that, -1))
)

/**
 * `self × factor`, taking the factor as the binary fraction that it is.
 *
 * @category math
 * @example
 * TimeValue.multiply(TimeValue.hours(1), 1.5) // => TimeValue.minutes(90)
 */
export const multiply: Dual<TimeValue, [factor: number], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, factor: number) => saturated(productOf(self, assertFinite("factor", factor)))
)

/**
 * `self ÷ divisor`.
 *
 * @category math
 * @example
 * TimeValue.format(TimeValue.divide(TimeValue.seconds(2), 3)) // => "0.666667"
 */
export const divide: Dual<TimeValue, [divisor: number], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, divisor: number) => orThrow(validateDivisor(divisor) ?? saturated(quotientOf(self, divisor)))
)

/**
 * Like `add`, but fails where the result does not fit.
 *
 * @category math
 * @example
 * TimeValue.formatUnits(yield* TimeValue.addChecked(TimeValue.hours(1), TimeValue.hours(2))) // => "3h"
 */
export const addChecked: Dual<
  TimeValue,
  [that: TimeValue],
  Effect.Effect<TimeValue, TimeOverflowError>
> = /* @__PURE__ */ dual(2, (self: TimeValue, that: TimeValue) =>
  toEffectOrDie(() => orOverflowError("add", sumOf(self, that, 1)))
)

/**
 * Like `subtract`, but fails where the result does not fit.
 *
 * @category math
 * @example
 * const error = yield* Effect.flip(TimeValue.subtractChecked(TimeValue.minValue, TimeValue.micros(1)))
 * error._tag // => "TimeOverflowError"
 */
export const subtractChecked: Dual<
  TimeValue,
  [that: TimeValue],
  Effect.Effect<TimeValue, TimeOverflowError>
> = /* @__PURE__ */ dual(2, (self: TimeValue, that: TimeValue) =>
  toEffectOrDie(() => orOverflowError("subtract", sumOf(self, that, -1)))
)

/**
 * Like `multiply`, but fails where the result does not fit or the factor is not finite.
 *
 * @category math
 * @example
 * const error = yield* Effect.flip(TimeValue.multiplyChecked(TimeValue.maxValue, 2))
 * error._tag // => "TimeOverflowError"
 */
export const multiplyChecked: Dual<
  TimeValue,
  [factor: number],
  Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError>
> = /* @__PURE__ */ dual(2, (self: TimeValue, factor: number) =>
  toEffectOrDie(() =>
    Number.isFinite(factor) ? orOverflowError("multiply", productOf(self, factor)) : notFinite("factor", factor)
  )
)

/**
 * Like `divide`, but fails where the result does not fit or the divisor is zero or not finite.
 *
 * @category math
 * @example
 * const error = yield* Effect.flip(TimeValue.divideChecked(TimeValue.hours(1), 0))
 * error._tag // => "InvalidTimeError"
 */
export const divideChecked: Dual<
  TimeValue,
  [divisor: number],
  Effect.Effect<TimeValue, InvalidTimeError | TimeOverflowError>
> = /* @__PURE__ */ dual(2, (self: TimeValue, divisor: number) =>
  toEffectOrDie(() => validateDivisor(divisor) ?? orOverflowError("divide", quotientOf(self, divisor)))
)

const assertNonZero = (divisor: TimeValue): TimeValue =>
  microsOf(divisor) === 0 ? raise(invalid("divisor", 0, "a span other than zero")) : divisor

/**
 * What is left of `self` after taking out whole multiples of `that`. It has the sign of `self`, as with `%`.
 *
 * @category math
 * @example
 * TimeValue.remainder(TimeValue.minutes(-100), TimeValue.hours(1)) // => TimeValue.minutes(-40)
 */
export const remainder: Dual<TimeValue, [that: TimeValue], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue) => remainderOf(self, assertNonZero(that))
)

/**
 * The `number` nearest to `self ÷ that`.
 *
 * @category math
 * @example
 * TimeValue.ratio(TimeValue.minutes(90), TimeValue.hours(1)) // => 1.5
 */
export const ratio: Dual<TimeValue, [that: TimeValue], number> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue) => ratioOf(self, assertNonZero(that))
)

/**
 * `−self`, which always fits.
 *
 * @category math
 * @example
 * TimeValue.negate(TimeValue.minValue) // => TimeValue.maxValue
 */
export const negate = (self: TimeValue): TimeValue =>
  timeValue(-assertTag(self, "TimeValue").seconds, -self.microseconds)

/**
 * The span without its sign.
 *
 * @category math
 * @example
 * TimeValue.abs(TimeValue.millis(-5)) // => TimeValue.millis(5)
 */
export const abs = (self: TimeValue): TimeValue => (isNegative(assertTag(self, "TimeValue")) ? negate(self) : self)

/**
 * The total of any number of values. Only the total saturates, so their order does not matter.
 *
 * @category math
 * @example
 * TimeValue.sum([TimeValue.maxValue, TimeValue.hours(1), TimeValue.minValue]) // => TimeValue.hours(1)
 */
export const sum = (values: Iterable<TimeValue>): TimeValue => {
  if (typeof values?.[Symbol.iterator] !== "function") raise(invalid("values", values, "an iterable of TimeValues"))
  let total = zero
  let excess = 0n
  for (const value of values) {
    const next = sumOf(total, value, 1)
    if (typeof next === "number") excess += bigMicrosOf(value)
    else total = next
  }
  return excess === 0n ? total : saturated(ofBigMicros(bigMicrosOf(total) + excess))
}

/**
 * How `round` rounds. `increment` is any positive integer and defaults to 1; `mode` defaults to `halfExpand`.
 *
 * @category models
 * @example
 * const billed: TimeValue.RoundOptions = { unit: "minute", increment: 6, mode: "ceil" }
 * TimeValue.round(TimeValue.minutes(7), billed) // => TimeValue.minutes(12)
 */
export interface RoundOptions {
  readonly unit: OrPlural<"day" | Exclude<ClockUnit, "nanosecond">>
  readonly increment?: number | undefined
  readonly mode?: RoundingMode | undefined
}

/**
 * Rounds to a multiple of a unit, with Temporal's nine modes. Throws an `InvalidTimeError` for bad options.
 *
 * @category math
 * @example
 * TimeValue.round(TimeValue.millis(-1500), { unit: "second" }) // => TimeValue.seconds(-2)
 */
export const round: Dual<TimeValue, [options: RoundOptions], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, options: RoundOptions) =>
    saturated(roundedSpan(self, assertOptions(options, ROUND_OPTIONS)?.unit, options?.increment, options?.mode))
)

/**
 * Decimal seconds, with six digits after the point.
 *
 * @category formatting
 * @example
 * TimeValue.format(TimeValue.micros(-1)) // => "-0.000001"
 */
export const format: (self: TimeValue) => string = formatDecimal

/**
 * An ISO 8601 duration. Its largest unit is the hour, since an ISO day need not have 24 of them.
 *
 * @category formatting
 * @example
 * TimeValue.formatIso(TimeValue.seconds(93_784.5)) // => "PT26H3M4.5S"
 */
export const formatIso: (self: TimeValue) => string = formatIsoSpan

/**
 * The span in `d`, `h`, `m`, `s`, `ms` and `us`, leaving out those that are zero.
 *
 * @category formatting
 * @example
 * TimeValue.formatUnits(TimeValue.seconds(5405)) // => "1h 30m 5s"
 */
export const formatUnits: (self: TimeValue) => string = formatUnitSpan

/**
 * The span as a stopwatch shows it. The hours do not wrap.
 *
 * @category formatting
 * @example
 * TimeValue.formatClock(TimeValue.seconds(93_784.5)) // => "26:03:04.5"
 */
export const formatClock: (self: TimeValue) => string = formatClockSpan

/**
 * A printer of a clock of fixed width, from hours to seconds unless the options say otherwise. The first field does not
 * wrap, and days stand before a dot. Throws an `InvalidTimeError` for bad options.
 *
 * `precision` is the number of digits after the point, from 0 to 6, rounded by `mode`. `compact` leaves out days and hours
 * that are zero, and the leading zero of the first field.
 *
 * @category formatting
 * @example
 * TimeValue.formatClockWith({ smallestUnit: "minute" })(TimeValue.hours(40)) // => "40:00"
 * TimeValue.formatClockWith({ largestUnit: "minute", smallestUnit: "millisecond" })(TimeValue.seconds(87.45)) // => "01:27.450"
 * TimeValue.formatClockWith({ largestUnit: "minute", precision: 2 })(TimeValue.seconds(83.456)) // => "01:23.46"
 * TimeValue.formatClockWith({ compact: true })(TimeValue.seconds(187)) // => "3:07"
 */
export const formatClockWith: (
  options?: ClockOptions & { readonly precision?: number | undefined; readonly compact?: boolean | undefined }
) => (self: TimeValue) => string = clockFormatter

/**
 * A printer like `formatUnits`, in the units that the options name. Throws an `InvalidTimeError` for bad options.
 *
 * @category formatting
 * @example
 * TimeValue.formatUnitsWith({ largestUnit: "hour", smallestUnit: "minute" })(TimeValue.hours(47.751)) // => "47h 45m"
 */
export const formatUnitsWith: (options?: UnitsOptions) => (self: TimeValue) => string = unitsFormatter

/**
 * Parses what the four formatters print, units as people type them, the spans of Python, pandas, .NET and Java, and lap
 * times. Decimals are exact. A number needs a unit, unless it is zero or has the six decimals of `format`. Months and
 * years are errors, having no fixed length; so are `6M`, which may be months, and `1:30`, which may be hours or minutes.
 *
 * @category parsing
 * @example
 * const spans = yield* Effect.forEach(["1h30m", "1.5 hours", "1 hour, 30 minutes", "PT90M", "5400.000000"], TimeValue.parse)
 * new Set(spans.map(TimeValue.formatClock)) // => new Set(["01:30:00"])
 */
export const parse = (text: string): Effect.Effect<TimeValue, TimeParseError> => toEffect(parseSpan(text))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * TimeValue.parseUnsafe("250ms") // => TimeValue.millis(250)
 */
export const parseUnsafe = (text: string): TimeValue => orThrow(parseSpan(text))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * TimeValue.parseOption("1 month") // => Option.none()
 */
export const parseOption = (text: string): Option.Option<TimeValue> => toOption(parseSpan(text))

/**
 * What `twoParts` without a fraction are, and the unit of a bare number, which is otherwise an error.
 *
 * @category models
 * @example
 * const timesheet: TimeValue.ParseOptions = { twoParts: "hours:minutes", bareUnit: "hour" }
 * TimeValue.toMinutes(yield* TimeValue.parseWith(timesheet)("7.5")) // => 450
 */
export interface ParseOptions {
  readonly twoParts?: "hours:minutes" | "minutes:seconds" | undefined
  readonly bareUnit?: OrPlural<SpanUnit> | undefined
}

/**
 * A parser like `parse`, which is told what the text leaves open. `twoParts` holds also where the second part has a
 * fraction. Throws an `InvalidTimeError` for bad options.
 *
 * @category parsing
 * @example
 * TimeValue.formatUnits(yield* TimeValue.parseWith({ twoParts: "minutes:seconds" })("1:30")) // => "1m 30s"
 */
export const parseWith = (options?: ParseOptions): ((text: string) => Effect.Effect<TimeValue, TimeParseError>) => {
  assertOptions(options, { twoParts: isTwoParts, bareUnit: isUnitName })
  const conventions = conventionsOf(options?.twoParts, options?.bareUnit)
  return (text) => toEffect(parseSpanBy(text, conventions))
}

/**
 * Numeric order: a negative span comes before zero.
 *
 * @category comparing
 * @example
 * TimeValue.Order(TimeValue.micros(-1), TimeValue.zero) // => -1
 */
export const Order: order.Order<TimeValue> = (self, that) =>
  Math.sign(
    assertTag(self, "TimeValue").seconds - assertTag(that, "TimeValue").seconds || self.microseconds - that.microseconds
  ) as -1 | 0 | 1

/**
 * Equality, for Effect's collections.
 *
 * @category comparing
 * @example
 * TimeValue.Equivalence(TimeValue.hours(1), TimeValue.minutes(60)) // => true
 */
export const Equivalence: equivalence.Equivalence<TimeValue> = (self, that) => Order(self, that) === 0

/**
 * Whether two values are the same.
 *
 * @category comparing
 * @example
 * TimeValue.equals(TimeValue.zero, TimeValue.seconds(0)) // => true
 */
export const equals: Dual<TimeValue, [that: TimeValue], boolean> = /* @__PURE__ */ dual(2, Equivalence)

/**
 * Whether `self` comes before `that`.
 *
 * @category comparing
 * @example
 * TimeValue.isLessThan(TimeValue.zero, TimeValue.hours(1)) // => true
 */
export const isLessThan: Dual<TimeValue, [that: TimeValue], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue): boolean => Order(self, that) < 0
)

/**
 * Whether `self` comes before or equals `that`.
 *
 * @category comparing
 * @example
 * TimeValue.isLessThanOrEqualTo(TimeValue.zero, TimeValue.hours(1)) // => true
 */
export const isLessThanOrEqualTo: Dual<TimeValue, [that: TimeValue], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue): boolean => Order(self, that) <= 0
)

/**
 * Whether `self` comes after `that`.
 *
 * @category comparing
 * @example
 * TimeValue.isGreaterThan(TimeValue.zero, TimeValue.hours(1)) // => false
 */
export const isGreaterThan: Dual<TimeValue, [that: TimeValue], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue): boolean => Order(self, that) > 0
)

/**
 * Whether `self` comes after or equals `that`.
 *
 * @category comparing
 * @example
 * TimeValue.isGreaterThanOrEqualTo(TimeValue.zero, TimeValue.hours(1)) // => false
 */
export const isGreaterThanOrEqualTo: Dual<TimeValue, [that: TimeValue], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, that: TimeValue): boolean => Order(self, that) >= 0
)

/**
 * The lesser of two values.
 *
 * @category comparing
 * @example
 * TimeValue.formatUnits(TimeValue.min(TimeValue.zero, TimeValue.hours(1))) // => "0s"
 */
export const min: Dual<TimeValue, [that: TimeValue], TimeValue> = /* @__PURE__ */ order.min(Order)

/**
 * The greater of two values.
 *
 * @category comparing
 * @example
 * TimeValue.formatUnits(TimeValue.max(TimeValue.zero, TimeValue.hours(1))) // => "1h"
 */
export const max: Dual<TimeValue, [that: TimeValue], TimeValue> = /* @__PURE__ */ order.max(Order)

/**
 * The value within the bounds that is nearest to `self`. Bounds the wrong way round throw an `InvalidTimeError`.
 *
 * @category comparing
 * @example
 * const bounds = { minimum: TimeValue.hours(1), maximum: TimeValue.hours(8) }
 * TimeValue.formatUnits(TimeValue.clamp(TimeValue.zero, bounds)) // => "1h"
 */
export const clamp: Dual<TimeValue, [bounds: Bounds<TimeValue>], TimeValue> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, bounds: Bounds<TimeValue>) => clamped(Order, self, bounds)
)

/**
 * Whether `self` is within the bounds, both included.
 *
 * @category comparing
 * @example
 * TimeValue.between(TimeValue.zero, { minimum: TimeValue.zero, maximum: TimeValue.hours(1) }) // => true
 */
export const between: Dual<TimeValue, [bounds: Bounds<TimeValue>], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeValue, bounds: Bounds<TimeValue>): boolean => isBetween(Order, self, bounds)
)
