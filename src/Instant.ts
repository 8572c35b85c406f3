/**
 * A point in time, such as a deadline or a reading of the wall clock. It has no time zone. With
 * `import "effect-time/strict-types"`, the compiler keeps instants and spans apart. The pure functions throw an
 * `InvalidTimeError` for a wrong argument.
 */
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import type * as equivalence from "effect/Equivalence"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as order from "effect/Order"
import type { Ordering } from "effect/Ordering"
import type { Bounds, Dual } from "./internal/base/dual.js"
import { InvalidTimeError, TimeOverflowError, TimeParseError, type TimeZoneError } from "./internal/base/errors.js"
import { assertOptions } from "./internal/base/options.js"
import { isError, orThrow, toEffect, toEffectOrDie, toOption } from "./internal/base/outcome.js"
import { formatRfc3339 } from "./internal/calendar/instants.js"
import { parseIsoInstant } from "./internal/calendar/isoInstants.js"
import { roundedInstant } from "./internal/calendar/rounding.js"
import { isZoneName, UTC, zoneNamed } from "./internal/calendar/zones.js"
import { type Input, toSpan } from "./internal/values/timeValue/input.js"
import {
  epochMillisOf,
  type Instant,
  type InstantInput,
  type InstantLike,
  type StrictInstant,
  toInstant
} from "./internal/values/timeValue/instant.js"
import * as TimeValue from "./TimeValue.js"
import { type ClockUnit, type OrPlural, ROUND_OPTIONS, type RoundingMode } from "./internal/values/rounding.js"
import type { Comparison, InstantComparison, OnAnyInstants } from "./internal/values/timeValue/comparisons.js"
import type { Disambiguation } from "./internal/calendar/occurrences.js"
import { localClockOf, parseLocalInstant } from "./internal/calendar/localInstants.js"

export type { Instant, StrictInstant }

const instantOrThrow = (input: InstantLike, field?: string): Instant => orThrow(toInstant(input, field))

/**
 * The instant of a `Date`, a `DateTime`, a `Temporal.Instant` or a `Temporal.ZonedDateTime`, cut to the microsecond. Fails
 * for an invalid `Date`.
 *
 * @category constructors
 * @example
 * Instant.format(yield* Instant.make(new Date("2026-07-01T11:00+02:00"))) // => "2026-07-01T09:00:00Z"
 */
export const make = (input: InstantLike): Effect.Effect<Instant, InvalidTimeError> => toEffect(toInstant(input))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * Instant.format(Instant.makeUnsafe(yield* DateTime.now)) // => "2026-07-01T10:00:00Z"
 */
export const makeUnsafe = (input: InstantLike): Instant => instantOrThrow(input)

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * Instant.makeOption(new Date("soon")) // => Option.none()
 */
export const makeOption = (input: InstantLike): Option.Option<Instant> => toOption(toInstant(input))

/**
 * Parses a date, a time, and `Z` or an offset: RFC 3339, and all that `Temporal.Instant.from` takes in the years 0 to
 * 9999, such as `+00`, `+0000` and `[Europe/Berlin]`. A space may stand before the offset, or before `UTC`. The offset
 * alone decides the instant; `TimeCodec.rfc9557` also checks it against the zone. Digits past the sixth are cut off. A
 * leap second is an error, and so is text with no offset.
 *
 * @category parsing
 * @example
 * Instant.format(yield* Instant.parse("2026-07-01T11:00:00.25+02:00")) // => "2026-07-01T09:00:00.250Z"
 * Instant.format(yield* Instant.parse("2026-07-01 09:00:00+00")) // => "2026-07-01T09:00:00Z"
 */
export const parse = (text: string): Effect.Effect<Instant, TimeParseError> => toEffect(parseIsoInstant(text))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * Instant.format(Instant.parseUnsafe("2026-07-01T09:00Z")) // => "2026-07-01T09:00:00Z"
 */
export const parseUnsafe = (text: string): Instant => orThrow(parseIsoInstant(text))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * // Without an offset, this is no instant.
 * Instant.parseOption("2026-07-01T09:00:00") // => Option.none()
 */
export const parseOption = (text: string): Option.Option<Instant> => toOption(parseIsoInstant(text))

/**
 * A parser like `parse`, which also reads a date and time with no offset, on the clock of `zone`. `disambiguation` says
 * what a time means that DST skips or repeats, as for `Daily`.
 *
 * @category parsing
 * @example
 * const inBerlin = Instant.parseWith({ zone: "Europe/Berlin" })
 * Instant.format(yield* inBerlin("2026-07-01T14:30")) // => "2026-07-01T12:30:00Z"
 * Instant.format(yield* inBerlin("2026-07-01T14:30Z")) // => "2026-07-01T14:30:00Z"
 */
export const parseWith = (options: {
  readonly zone: string
  readonly disambiguation?: Disambiguation | undefined
}): ((text: string) => Effect.Effect<Instant, TimeParseError | TimeZoneError | InvalidTimeError>) => {
  const clock = localClockOf(options)
  return (text) => toEffect(isError(clock) ? clock : parseLocalInstant(text, clock))
}

/**
 * Formats as RFC 3339: in UTC, or with the offset of a time zone. Throws a `TimeZoneError` for an unknown time zone, and
 * an `InvalidTimeError` outside the years 0 to 9999.
 *
 * @category formatting
 * @example
 * const now = yield* SystemClock.now
 * Instant.format(now) // => "2026-07-01T10:00:00Z"
 * Instant.format(now, "Asia/Kolkata") // => "2026-07-01T15:30:00+05:30"
 */
export const format: Dual<InstantLike, [zone?: string], string> = /* @__PURE__ */ dual(
  (args) => args.length > 1 || (args.length === 1 && typeof args[0] !== "string"),
  (self: InstantLike, zone?: string) =>
    orThrow(formatRfc3339(instantOrThrow(self), zone === undefined ? undefined : orThrow(zoneNamed(zone))))
)

/**
 * The `Date` of the millisecond that the instant lies in. Fails beyond a `Date`'s 100 million days from 1970.
 *
 * @category converting
 * @example
 * const date = yield* Instant.toDate(Instant.parseUnsafe("2026-07-01T09:00:00.000999Z"))
 * date // => new Date("2026-07-01T09:00:00Z")
 */
export const toDate = (self: Instant): Effect.Effect<Date, TimeOverflowError> =>
  Effect.map(
    toEffectOrDie(() => epochMillisOf("toDate", self)),
    (millis) => new Date(millis)
  )

/**
 * Like `toDate`, but throws the error.
 *
 * @category converting
 * @example
 * Instant.toDateUnsafe(yield* SystemClock.now) // => new Date("2026-07-01T10:00:00Z")
 */
export const toDateUnsafe = (self: Instant): Date => new Date(orThrow(epochMillisOf("toDate", self)))

/**
 * Like `toDate`, as an Effect `DateTime`.
 *
 * @category converting
 * @example
 * DateTime.formatIso(yield* Instant.toDateTime(yield* SystemClock.now)) // => "2026-07-01T10:00:00.000Z"
 */
export const toDateTime = (self: Instant): Effect.Effect<DateTime.Utc, TimeOverflowError> =>
  Effect.map(toDate(self), (date) => Option.getOrThrow(DateTime.make(date)))

/**
 * Like `toDateTime`, but throws the error.
 *
 * @category converting
 * @example
 * DateTime.formatIso(Instant.toDateTimeUnsafe(yield* SystemClock.now)) // => "2026-07-01T10:00:00.000Z"
 */
export const toDateTimeUnsafe = (self: Instant): DateTime.Utc => Option.getOrThrow(DateTime.make(toDateUnsafe(self)))

/**
 * The instant that lies a span after 1970-01-01 UTC, such as what `TimeCodec.timeval` decodes. A bare number is
 * milliseconds, so a Unix timestamp in seconds needs `TimeValue.seconds`.
 *
 * @category converting
 * @example
 * Instant.format(Instant.fromEpoch(TimeValue.seconds(1_782_900_000))) // => "2026-07-01T10:00:00Z"
 */
export const fromEpoch = (span: Input): Instant => orThrow(toSpan("span", span))

/**
 * The span from 1970-01-01 UTC to the instant.
 *
 * @category converting
 * @example
 * TimeValue.toSeconds(Instant.sinceEpoch(yield* SystemClock.now)) // => 1_782_900_000
 */
export const sinceEpoch = (self: InstantLike): TimeValue.TimeValue => instantOrThrow(self)

/**
 * The instant a span later. A day is 24 hours here, also across a DST transition. It saturates as `TimeValue.add` does.
 *
 * @category math
 * @example
 * Instant.format(Instant.add(yield* SystemClock.now, "90 minutes")) // => "2026-07-01T11:30:00Z"
 */
export const add: Dual<InstantLike, [span: Input], Instant> = /* @__PURE__ */ dual(
  2,
  (self: InstantLike, span: Input) => TimeValue.add(instantOrThrow(self), orThrow(toSpan("span", span)))
)

/**
 * The instant a span earlier.
 *
 * @category math
 * @example
 * pipe(yield* SystemClock.now, Instant.subtract(Duration.days(1)), Instant.format()) // => "2026-06-30T10:00:00Z"
 */
export const subtract: Dual<InstantLike, [span: Input], Instant> = /* @__PURE__ */ dual(
  2,
  (self: InstantLike, span: Input) => TimeValue.subtract(instantOrThrow(self), orThrow(toSpan("span", span)))
)

/**
 * The span from one instant to another. It is negative if `to` is the earlier one.
 *
 * @category math
 * @example
 * const left = Instant.until(yield* SystemClock.now, new Date("2026-07-01T13:00:00Z"))
 * HumanSpan.formatRelative(left) // => "in 3 hours"
 */
export const until: Dual<InstantLike, [to: InstantLike], TimeValue.TimeValue> = /* @__PURE__ */ dual(
  2,
  (from: InstantLike, to: InstantLike) => TimeValue.subtract(instantOrThrow(to, "to"), instantOrThrow(from, "from"))
)

/**
 * How `round` rounds: the options of `TimeOfDay.round`, and the time zone on whose clock it does so, by default UTC.
 *
 * @category models
 * @example
 * const lastHour: Instant.RoundOptions = { unit: "hour", mode: "floor", zone: "Asia/Kathmandu" }
 * Instant.format(Instant.round(yield* SystemClock.now, lastHour), "Asia/Kathmandu") // => "2026-07-01T15:00:00+05:45"
 */
export interface RoundOptions {
  readonly unit: OrPlural<ClockUnit>
  readonly increment?: number | undefined
  readonly mode?: RoundingMode | undefined
  readonly zone?: string | undefined
}

/**
 * Rounds the time on the clock of a time zone, as `Temporal.ZonedDateTime` does. So just before a repeated hour, an
 * instant can move by an hour more than the increment. To round to minutes, leave `zone` out. Throws an
 * `InvalidTimeError` for bad options, and a `TimeZoneError` for an unknown time zone.
 *
 * @category math
 * @example
 * const instant = Instant.parseUnsafe("2026-07-01T09:52:30Z")
 * Instant.format(Instant.round(instant, { unit: "minute", increment: 15 })) // => "2026-07-01T10:00:00Z"
 */
export const round: Dual<InstantLike, [options: RoundOptions], Instant> = /* @__PURE__ */ dual(
  2,
  (self: InstantLike, options: RoundOptions) => {
    assertOptions(options, { ...ROUND_OPTIONS, zone: isZoneName })
    const zone = options?.zone === undefined ? UTC : orThrow(zoneNamed(options.zone))
    return roundedInstant(instantOrThrow(self), zone, options?.unit, options?.increment, options?.mode)
  }
)

const onInstants =
  <Result>(compare: (self: Instant, that: Instant) => Result) =>
  (self: InstantLike, that: InstantLike): Result =>
    compare(instantOrThrow(self), instantOrThrow(that))

const boundsOf = (bounds: Bounds<InstantLike>): Bounds<Instant> => ({
  minimum: instantOrThrow(bounds?.minimum, "minimum"),
  maximum: instantOrThrow(bounds?.maximum, "maximum")
})

/**
 * Chronological order.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.Order(start, end) // => -1
 */
export const Order: OnAnyInstants<Ordering> & order.Order<Instant> = /* @__PURE__ */ onInstants(TimeValue.Order)

/**
 * Equality, for Effect's collections.
 *
 * @category comparing
 * @example
 * Instant.Equivalence(yield* SystemClock.now, Instant.parseUnsafe("2026-07-01T12:00:00+02:00")) // => true
 */
export const Equivalence: OnAnyInstants<boolean> & equivalence.Equivalence<Instant> = /* @__PURE__ */ onInstants(
  TimeValue.Equivalence
)

/**
 * Whether two instants are the same.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.equals(start, end) // => false
 */
export const equals: InstantComparison = /* @__PURE__ */ dual(2, /* @__PURE__ */ onInstants<boolean>(TimeValue.equals))

/**
 * Whether `self` is before `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isLessThan(start, end) // => true
 */
export const isLessThan: InstantComparison = /* @__PURE__ */ dual(
  2,
  /* @__PURE__ */ onInstants<boolean>(TimeValue.isLessThan)
)

/**
 * Whether `self` is before or at `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isLessThanOrEqualTo(start, end) // => true
 */
export const isLessThanOrEqualTo: InstantComparison = /* @__PURE__ */ dual(
  2,
  /* @__PURE__ */ onInstants<boolean>(TimeValue.isLessThanOrEqualTo)
)

/**
 * Whether `self` is after `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isGreaterThan(start, end) // => false
 */
export const isGreaterThan: InstantComparison = /* @__PURE__ */ dual(
  2,
  /* @__PURE__ */ onInstants<boolean>(TimeValue.isGreaterThan)
)

/**
 * Whether `self` is at or after `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isGreaterThanOrEqualTo(start, end) // => false
 */
export const isGreaterThanOrEqualTo: InstantComparison = /* @__PURE__ */ dual(
  2,
  /* @__PURE__ */ onInstants<boolean>(TimeValue.isGreaterThanOrEqualTo)
)

/**
 * The earlier of two instants.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.min(start, end) // => start
 */
export const min: Dual<InstantLike, [that: InstantLike], Instant> = /* @__PURE__ */ dual(
  2,
  /* @__PURE__ */ onInstants<Instant>(TimeValue.min)
)

/**
 * The later of two instants.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.max(start, end) // => end
 */
export const max: Dual<InstantLike, [that: InstantLike], Instant> = /* @__PURE__ */ dual(
  2,
  /* @__PURE__ */ onInstants<Instant>(TimeValue.max)
)

/**
 * The instant within the bounds that is nearest to `self`. Bounds the wrong way round throw an `InvalidTimeError`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.clamp(Instant.add(end, "1 hour"), { minimum: start, maximum: end }) // => end
 */
export const clamp: Dual<InstantLike, [bounds: Bounds<InstantLike>], Instant> = /* @__PURE__ */ dual(
  2,
  (self: InstantLike, bounds: Bounds<InstantLike>) => TimeValue.clamp(instantOrThrow(self), boundsOf(bounds))
)

/**
 * Whether `self` is within the bounds, both included.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.between(yield* SystemClock.now, { minimum: start, maximum: end }) // => true
 */
export const between: Comparison<
  InstantLike,
  Bounds<InstantLike>,
  InstantInput,
  Bounds<InstantInput>
> = /* @__PURE__ */ dual(2, (self: InstantLike, bounds: Bounds<InstantLike>) =>
  TimeValue.between(instantOrThrow(self), boundsOf(bounds))
)
