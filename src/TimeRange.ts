/** A half-open part of the day, which may cross midnight: opening hours, a shift, a quiet time. */
import type * as Effect from "effect/Effect"
import type * as equivalence from "effect/Equivalence"
import { dual } from "effect/Function"
import type * as Option from "effect/Option"
import type * as order from "effect/Order"
import { type Dual, isPlainObject, quickDual } from "./internal/base/dual.js"
import type { TimeParseError } from "./internal/base/errors.js"
import { assertOptions, misspeltOption } from "./internal/base/options.js"
import { invalid, orThrow, raise, toEffect, toOption } from "./internal/base/outcome.js"
import { type Input, isPositiveSpanInput, toPositiveSpan } from "./internal/values/timeValue/input.js"
import { nanosForward } from "./internal/values/timeOfDay/arithmetic.js"
import type { RangeLiteral } from "./internal/values/timeRange/literal.js"
import { atNanos, isTimeOfDay, nanosOfDay, type TimeOfDay } from "./internal/values/timeOfDay/record.js"
import { rangeFromNanos, lengthOf, rangeOf, startOf, type TimeRange } from "./internal/values/timeRange/record.js"
import { parseRange, formatRange } from "./internal/values/timeRange/text.js"
import { combine, covers, hasTime } from "./internal/values/timeRange/sets.js"
import { microsOf, ofMicros, type TimeValue } from "./internal/values/timeValue/record.js"
import { NANOS_PER_DAY, NANOS_PER_MICRO, SECONDS_PER_DAY } from "./internal/values/units.js"

export type { TimeRange }

/**
 * The range from `start` up to `end`. Equal times give an empty range; the whole day is `allDay`.
 *
 * @category constructors
 * @example
 * TimeRange.format(TimeRange.make(TimeOfDay.literal("22:00"), TimeOfDay.literal("06:00"))) // => "22:00-06:00"
 */
export const make = (start: TimeOfDay, end: TimeOfDay): TimeRange => rangeOf(start, end, false)

/**
 * A range written in code as `HH:MM-HH:MM`. The compiler checks it, so it needs no Effect.
 *
 * @category constructors
 * @example
 * TimeRange.literal("00:00-24:00") // => TimeRange.allDay
 * // @ts-expect-error Invalid range '09:00-25:00': expected hours from 00 to 23
 * const wrong = () => TimeRange.literal("09:00-25:00")
 */
export const literal = <const Text extends string>(text: RangeLiteral<Text>): TimeRange => parseUnsafe(text)

/**
 * The whole day.
 *
 * @category constants
 * @example
 * TimeRange.format(TimeRange.allDay) // => "00:00-24:00"
 */
export const allDay: TimeRange = /* @__PURE__ */ rangeFromNanos(0, NANOS_PER_DAY)

/**
 * Whether `input` is a well-formed record, such as one that has been through `JSON`.
 *
 * @category guards
 * @example
 * TimeRange.isTimeRange(JSON.parse(JSON.stringify(TimeRange.allDay))) // => true
 */
export const isTimeRange = (input: unknown): input is TimeRange => {
  const range = input as TimeRange | null | undefined
  if (range?._tag !== "TimeRange" || !isTimeOfDay(range.start) || !isTimeOfDay(range.end)) return false
  return range.allDay === false || (range.allDay === true && nanosOfDay(range.start) + nanosOfDay(range.end) === 0)
}

/**
 * Whether the range holds no time at all.
 *
 * @category queries
 * @example
 * TimeRange.isEmpty(TimeRange.parseUnsafe("09:00-09:00")) // => true
 */
export const isEmpty = (self: TimeRange): boolean => lengthOf(self) === 0

/**
 * Whether `time` is in the range. The start is; the end is not.
 *
 * @category set operations
 * @example
 * const night = TimeRange.parseUnsafe("22:00-06:00")
 * TimeRange.contains(night, TimeOfDay.literal("05:59")) // => true
 * TimeRange.contains(night, TimeOfDay.literal("06:00")) // => false
 */
export const contains: Dual<TimeRange, [time: TimeOfDay], boolean> = /* @__PURE__ */ quickDual(hasTime)

/**
 * The time in the range that is nearest to `time` around the clock; of two as near, the start. A range does not hold
 * its end, so its last time is a nanosecond before that. An empty range throws an `InvalidTimeError`.
 *
 * @category set operations
 * @example
 * const night = TimeRange.literal("22:00-02:00")
 * TimeOfDay.format(TimeRange.clamp(night, TimeOfDay.literal("23:00"))) // => "23:00:00"
 * TimeOfDay.format(TimeRange.clamp(night, TimeOfDay.literal("20:00"))) // => "22:00:00"
 * TimeOfDay.format(TimeRange.clamp(night, TimeOfDay.literal("03:00"))) // => "01:59:59.999999999"
 */
export const clamp: Dual<TimeRange, [time: TimeOfDay], TimeOfDay> = /* @__PURE__ */ dual(
  2,
  (self: TimeRange, time: TimeOfDay) => {
    if (isEmpty(self)) raise(invalid("range", formatRange(self), "a range that is not empty"))
    const nanos = nanosOfDay(time)
    if (covers(self, nanos)) return time
    const end = nanosOfDay(self.end)
    return nanosForward(nanos, startOf(self)) <= nanosForward(end, nanos) ? self.start : atNanos(end - 1)
  }
)

/**
 * The length of the range on a day without a DST transition, truncated to the microsecond.
 *
 * @category queries
 * @example
 * TimeRange.duration(TimeRange.parseUnsafe("22:00-06:00")) // => TimeValue.hours(8)
 */
export const duration = (self: TimeRange): TimeValue => ofMicros(lengthOf(self) / NANOS_PER_MICRO)

/**
 * Whether some time is in both ranges. Ranges that only touch do not overlap.
 *
 * @category set operations
 * @example
 * TimeRange.overlaps(TimeRange.parseUnsafe("09:00-12:00"), TimeRange.parseUnsafe("12:00-17:00")) // => false
 */
export const overlaps: Dual<TimeRange, [that: TimeRange], boolean> = /* @__PURE__ */ dual(
  2,
  (self: TimeRange, that: TimeRange) => intersect(self, that).length > 0
)

/**
 * The times in both ranges: no, one or two pieces, none of them empty, in the order of their starts.
 *
 * @category set operations
 * @example
 * const pieces = TimeRange.intersect(TimeRange.parseUnsafe("22:00-06:00"), TimeRange.parseUnsafe("05:00-23:00"))
 * pieces.map(TimeRange.format) // => ["05:00-06:00", "22:00-23:00"]
 */
export const intersect: Dual<TimeRange, [that: TimeRange], Array<TimeRange>> = /* @__PURE__ */ dual(
  2,
  (self: TimeRange, that: TimeRange) => combine(self, that, (a, b) => a && b)
)

/**
 * The times in either range, in pieces as `intersect` returns them. Ranges that touch are joined.
 *
 * @category set operations
 * @example
 * TimeRange.union(TimeRange.parseUnsafe("06:00-18:00"), TimeRange.parseUnsafe("18:00-06:00")) // => [TimeRange.allDay]
 */
export const union: Dual<TimeRange, [that: TimeRange], Array<TimeRange>> = /* @__PURE__ */ dual(
  2,
  (self: TimeRange, that: TimeRange) => combine(self, that, (a, b) => a || b)
)

/**
 * The times in `self` but not in `that`, in pieces as `intersect` returns them.
 *
 * @category set operations
 * @example
 * const pieces = TimeRange.subtract(TimeRange.parseUnsafe("09:00-17:00"), TimeRange.parseUnsafe("12:00-13:00"))
 * pieces.map(TimeRange.format) // => ["09:00-12:00", "13:00-17:00"]
 */
export const subtract: Dual<TimeRange, [that: TimeRange], Array<TimeRange>> = /* @__PURE__ */ dual(
  2,
  (self: TimeRange, that: TimeRange) => combine(self, that, (a, b) => a && !b)
)

const SLOT_OPTIONS = { step: isPositiveSpanInput } as const

const areSlotOptions = (options: unknown): boolean =>
  options === undefined ||
  (isPlainObject(options) &&
    ("step" in options || Object.keys(options).length === 0 || misspeltOption(options, SLOT_OPTIONS) !== undefined))

/**
 * The slots of one length that lie wholly in the range. They start at its start and then every `step`, which is the
 * length unless given. Throws an `InvalidTimeError` for a span that is not positive, or for over 86,400 slots.
 *
 * @category queries
 * @example
 * const late = TimeRange.literal("23:00-00:40")
 * TimeRange.slots(late, "45 minutes").map(TimeRange.format) // => ["23:00-23:45", "23:45-00:30"]
 * TimeRange.slots(late, "1 hour", { step: "30 minutes" }).map(TimeRange.format) // => ["23:00-24:00", "23:30-00:30"]
 */
export const slots: Dual<
  TimeRange,
  [length: Input, options?: { readonly step?: Input | undefined }],
  Array<TimeRange>
> = /* @__PURE__ */ dual(
  (args) => args.length > 2 || args[0]?._tag === "TimeRange" || !areSlotOptions(args[1]),
  (self: TimeRange, length: Input, options: { readonly step?: Input | undefined } = {}) => {
    const nanosOf = (field: string, span: Input): number =>
      microsOf(orThrow(toPositiveSpan(field, span))) * NANOS_PER_MICRO
    if (typeof options === "string") raise(invalid("options", options, "an object, as in { step }"))
    assertOptions(options, SLOT_OPTIONS)
    const [field, step] = options.step === undefined ? ["length", length] : ["step", options.step]
    const [lengthNanos, stepNanos] = [nanosOf("length", length), nanosOf(field, step)]
    const count = Math.max(0, Math.floor((lengthOf(self) - lengthNanos) / stepNanos) + 1)
    if (count > SECONDS_PER_DAY) raise(invalid(field, step, `a span that gives at most ${SECONDS_PER_DAY} slots`))
    return Array.from({ length: count }, (_, index) => rangeFromNanos(startOf(self) + index * stepNanos, lengthNanos))
  }
)

/**
 * Two ISO times with a `-` between them. Seconds are printed only where there are any, and an end at midnight is
 * `24:00`.
 *
 * @category formatting
 * @example
 * TimeRange.format(TimeRange.make(TimeOfDay.literal("18:00:30"), TimeOfDay.midnight)) // => "18:00:30-24:00"
 */
export const format: (self: TimeRange) => string = formatRange

/**
 * Parses two ISO times with a `-` between them; the end may be `24:00`. `HumanTime.parseRange` is the lenient one.
 *
 * @category parsing
 * @example
 * TimeRange.duration(yield* TimeRange.parse("00:00-24:00")) // => TimeValue.days(1)
 */
export const parse = (text: string): Effect.Effect<TimeRange, TimeParseError> => toEffect(parseRange(text))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * TimeRange.parseUnsafe("12:00-13:00").start // => TimeOfDay.noon
 */
export const parseUnsafe = (text: string): TimeRange => orThrow(parseRange(text))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * TimeRange.parseOption("09:00") // => Option.none()
 */
export const parseOption = (text: string): Option.Option<TimeRange> => toOption(parseRange(text))

/**
 * By start, and then by length.
 *
 * @category comparing
 * @example
 * TimeRange.Order(TimeRange.parseUnsafe("22:00-23:00"), TimeRange.parseUnsafe("22:00-06:00")) // => -1
 */
export const Order: order.Order<TimeRange> = (self, that) =>
  Math.sign(startOf(self) - startOf(that) || lengthOf(self) - lengthOf(that)) as -1 | 0 | 1

/**
 * Equality, for Effect's collections. An empty range keeps its place, so two at different times differ.
 *
 * @category comparing
 * @example
 * TimeRange.Equivalence(TimeRange.parseUnsafe("00:00-00:00"), TimeRange.allDay) // => false
 */
export const Equivalence: equivalence.Equivalence<TimeRange> = (self, that) => Order(self, that) === 0

/**
 * Whether two ranges are the same.
 *
 * @category comparing
 * @example
 * TimeRange.equals(TimeRange.parseUnsafe("18:00-24:00"), TimeRange.parseUnsafe("18:00-00:00")) // => true
 */
export const equals: Dual<TimeRange, [that: TimeRange], boolean> = /* @__PURE__ */ dual(2, Equivalence)
