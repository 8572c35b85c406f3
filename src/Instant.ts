/**
 * A point in time, such as a deadline or a reading of the wall clock. It has no time zone. Arithmetic is exact, and
 * saturates at `minValue` and `maxValue`. The pure functions throw an `InvalidTimeError` for a wrong argument.
 */
import * as DateTime from "effect/DateTime"
import type * as Effect from "effect/Effect"
import type * as equivalence from "effect/Equivalence"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as order from "effect/Order"
import { clamped, isBetween } from "./internal/base/arguments.js"
import { type Bounds, type Dual, quickDual } from "./internal/base/dual.js"
import { InvalidTimeError, TimeParseError, type TimeZoneError } from "./internal/base/errors.js"
import { assertOptions } from "./internal/base/options.js"
import { isError, orThrow, toEffect, toOption } from "./internal/base/outcome.js"
import {
  afterCalendarSpan,
  atLocalTime,
  type CalendarSpan,
  firstInstantOf,
  localDayOf
} from "./internal/calendar/calendarDays.js"
import { formatRfc3339 } from "./internal/calendar/instants.js"
import { parseIsoInstant } from "./internal/calendar/isoInstants.js"
import { roundedInstant } from "./internal/calendar/rounding.js"
import { isZoneName, type Zone, zoneNamed } from "./internal/calendar/zones.js"
import { type Input, spanOf, spanWithoutDays } from "./internal/values/timeValue/input.js"
import { type ClockUnit, type OrPlural, ROUND_OPTIONS, type RoundingMode } from "./internal/values/rounding.js"
import { type Disambiguation, type TimeInput, toTimeOfDay } from "./internal/calendar/occurrences.js"
import { localClockOf, parseLocalInstant } from "./internal/calendar/localInstants.js"
import { hasOwnZone, ownZoneOf } from "./internal/calendar/ownZone.js"
import { EPOCH, shifted, spanBetween } from "./internal/values/instant/arithmetic.js"
import { decodeInstant, type InstantInput, instantOf } from "./internal/values/instant/input.js"

import {
  compareInstants,
  earlier,
  type Instant,
  isAfter,
  isBefore,
  isInstant as isInstantRecord,
  isValidInstant,
  later,
  MAX_INSTANT,
  MIN_INSTANT,
  orderOfInstants
} from "./internal/values/instant/record.js"
import type { TimeOfDay } from "./internal/values/timeOfDay/record.js"
import { isValidSpan, type TimeValue } from "./internal/values/timeValue/record.js"

export type { CalendarSpan, Instant }

const zoneOf = (name: string): Zone => orThrow(zoneNamed(name))

/**
 * The instant of a `Date`, a `DateTime`, a `Temporal.Instant` or a `Temporal.ZonedDateTime`, cut to the microsecond. Fails
 * for an invalid `Date`.
 *
 * @category constructors
 * @example
 * Instant.format(yield* Instant.make(new Date("2026-07-01T11:00+02:00"))) // => "2026-07-01T09:00:00Z"
 */
export const make = (input: InstantInput): Effect.Effect<Instant, InvalidTimeError> => toEffect(decodeInstant(input))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * Instant.format(Instant.makeUnsafe(yield* DateTime.now)) // => "2026-07-01T10:00:00Z"
 */
export const makeUnsafe = (input: InstantInput): Instant => orThrow(decodeInstant(input))

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * Instant.makeOption(new Date("soon")) // => Option.none()
 */
export const makeOption = (input: InstantInput): Option.Option<Instant> => toOption(decodeInstant(input))

/**
 * The earliest instant, in the year −271821.
 *
 * @category constants
 * @example
 * Instant.subtract(Instant.minValue, "1 hour") // => Instant.minValue
 */
export const minValue: Instant = MIN_INSTANT

/**
 * The latest instant, in the year 275760. It can stand for "never".
 *
 * @category constants
 * @example
 * Instant.toDate(Instant.maxValue) // => new Date(8.64e15)
 */
export const maxValue: Instant = MAX_INSTANT

/**
 * Whether `input` is a well-formed record, such as one that has been through `JSON`.
 *
 * @category guards
 * @example
 * Instant.isInstant(JSON.parse(JSON.stringify(yield* SystemClock.now))) // => true
 * Instant.isInstant(TimeValue.hours(1)) // => false
 */
export const isInstant: (input: unknown) => input is Instant = isInstantRecord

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
export const format: Dual<InstantInput, [zone?: string], string> = /* @__PURE__ */ dual(
  (args) => args.length > 1 || (args.length === 1 && typeof args[0] !== "string"),
  (self: InstantInput, zone?: string) =>
    orThrow(formatRfc3339(instantOf(self), zone === undefined ? undefined : zoneOf(zone)))
)

/**
 * The `Date` of the millisecond that the instant lies in.
 *
 * @category converting
 * @example
 * Instant.toDate(Instant.parseUnsafe("2026-07-01T09:00:00.000999Z")) // => new Date("2026-07-01T09:00:00Z")
 */
export const toDate = (self: InstantInput): Date => new Date(instantOf(self).epochMilliseconds)

/**
 * Like `toDate`, as an Effect `DateTime`.
 *
 * @category converting
 * @example
 * DateTime.formatIso(Instant.toDateTime(yield* SystemClock.now)) // => "2026-07-01T10:00:00.000Z"
 */
export const toDateTime = (self: InstantInput): DateTime.Utc =>
  Option.getOrThrow(DateTime.make(instantOf(self).epochMilliseconds))

/**
 * The instant that lies a span after 1970-01-01 UTC, such as what `TimeCodec.timeval` decodes.
 *
 * @category converting
 * @example
 * Instant.format(Instant.fromEpoch({ seconds: 1_782_900_000 })) // => "2026-07-01T10:00:00Z"
 */
export const fromEpoch = (span: Input): Instant => shifted(EPOCH, spanOf(span))

/**
 * The span from 1970-01-01 UTC to the instant.
 *
 * @category converting
 * @example
 * TimeValue.toSeconds(Instant.sinceEpoch(yield* SystemClock.now)) // => 1_782_900_000
 */
export const sinceEpoch = (self: InstantInput): TimeValue => spanBetween(EPOCH, instantOf(self))

const movedAnyInput = (self: InstantInput, span: Input, sign: 1 | -1): Instant => {
  const instant = instantOf(self)
  // On an instant that carries a time zone, a day would be taken for one of that zone's calendar.
  const exact = hasOwnZone(self)
    ? spanWithoutDays(span, "for the days of its time zone, use Instant.addCalendar")
    : spanOf(span)
  return shifted(instant, exact, sign)
}

/** A fast path for this library's own values. */
const moved = (self: InstantInput, span: Input, sign: 1 | -1): Instant =>
  isValidInstant(self) && isValidSpan(span) ? shifted(self, span, sign) : movedAnyInput(self, span, sign)

/**
 * The instant a span later. A day is 24 hours here; for calendar days, use `addCalendar`. So for a `DateTime.Zoned` or a
 * `ZonedDateTime`, a span that is written in days or weeks is an error.
 *
 * @category math
 * @example
 * Instant.format(Instant.add(yield* SystemClock.now, "90 minutes")) // => "2026-07-01T11:30:00Z"
 */
export const add: Dual<InstantInput, [span: Input], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, span: Input) => moved(self, span, 1)
)

/**
 * The instant a span earlier, by the rules of `add`.
 *
 * @category math
 * @example
 * pipe(yield* SystemClock.now, Instant.subtract(Duration.days(1)), Instant.format()) // => "2026-06-30T10:00:00Z"
 */
export const subtract: Dual<InstantInput, [span: Input], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, span: Input) => moved(self, span, -1)
)

/**
 * The span from one instant to another. It is negative if `to` is the earlier one.
 *
 * @category math
 * @example
 * const left = Instant.until(yield* SystemClock.now, new Date("2026-07-01T13:00:00Z"))
 * HumanSpan.formatRelative(left) // => "in 3 hours"
 */
export const until: Dual<InstantInput, [to: InstantInput], TimeValue> = /* @__PURE__ */ quickDual(
  (from: InstantInput, to: InstantInput) => spanBetween(instantOf(from, "from"), instantOf(to, "to"))
)

/**
 * The same local time on another date of a time zone. Years and months come first, and a day that the month lacks becomes
 * its last. A time that DST skips moves forward by the gap, and a repeated one is the first.
 *
 * @category calendar days
 * @example
 * const renewal = Instant.addCalendar(new Date("2026-01-31T09:00+01:00"), { months: 3 }, "Europe/Berlin")
 * Instant.format(renewal, "Europe/Berlin") // => "2026-04-30T09:00:00+02:00"
 */
export const addCalendar: Dual<InstantInput, [span: CalendarSpan, zone: string], Instant> = /* @__PURE__ */ dual(
  3,
  (self: InstantInput, span: CalendarSpan, zone: string) => afterCalendarSpan(instantOf(self), span, zoneOf(zone))
)

/**
 * That time of day on the instant's local date, placed as `addCalendar` places it.
 *
 * @category calendar days
 * @example
 * Instant.format(Instant.withTime(yield* SystemClock.now, "09:00", "Asia/Tokyo")) // => "2026-07-01T00:00:00Z"
 */
export const withTime: {
  <const Text extends string>(time: TimeInput<Text>, zone: string): (self: InstantInput) => Instant
  <const Text extends string>(self: InstantInput, time: TimeInput<Text>, zone: string): Instant
} = /* @__PURE__ */ dual(3, (self: InstantInput, time: TimeOfDay | string, zone: string) =>
  atLocalTime(instantOf(self), orThrow(toTimeOfDay(time)), zoneOf(zone))
)

/**
 * The first instant of the instant's local date. Where DST skips midnight, that is the transition.
 *
 * @category calendar days
 * @example
 * Instant.format(Instant.startOfDay(yield* SystemClock.now, "Europe/Berlin")) // => "2026-06-30T22:00:00Z"
 */
export const startOfDay: Dual<InstantInput, [zone: string], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, name: string) => {
    const zone = zoneOf(name)
    return firstInstantOf(localDayOf(instantOf(self), zone), zone)
  }
)

/**
 * The days from the local date of one instant to that of another, whatever their times.
 *
 * @category calendar days
 * @example
 * Instant.calendarDaysUntil(new Date("2026-07-01T23:50Z"), new Date("2026-07-02T00:10Z"), "UTC") // => 1
 */
export const calendarDaysUntil: Dual<InstantInput, [to: InstantInput, zone: string], number> = /* @__PURE__ */ dual(
  3,
  (from: InstantInput, to: InstantInput, name: string) => {
    const zone = zoneOf(name)
    return localDayOf(instantOf(to, "to"), zone) - localDayOf(instantOf(from, "from"), zone)
  }
)

/**
 * How `round` rounds: the options of `TimeOfDay.round`, and the time zone on whose clock it does so. That is by
 * default the instant's own, if it carries one, or else UTC.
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

const ROUND_IN_ZONE_OPTIONS = { ...ROUND_OPTIONS, zone: isZoneName }

/**
 * Rounds to an instant at which the clock of a time zone shows a multiple of the unit: the last one before or the first one
 * after, also beside a DST transition. Throws an
 * `InvalidTimeError` for bad options, and a `TimeZoneError` for an unknown time zone.
 *
 * @category math
 * @example
 * const instant = Instant.parseUnsafe("2026-07-01T09:52:30Z")
 * Instant.format(Instant.round(instant, { unit: "minute", increment: 15 })) // => "2026-07-01T10:00:00Z"
 */
export const round: Dual<InstantInput, [options: RoundOptions], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, options: RoundOptions) => {
    assertOptions(options, ROUND_IN_ZONE_OPTIONS)
    const instant = instantOf(self)
    const zone = orThrow(options?.zone === undefined ? ownZoneOf(self) : zoneNamed(options.zone))
    return roundedInstant(instant, zone, options?.unit, options?.increment, options?.mode)
  }
)

const boundsOf = (bounds: Bounds<InstantInput>): Bounds<Instant> => ({
  minimum: instantOf(bounds?.minimum, "minimum"),
  maximum: instantOf(bounds?.maximum, "maximum")
})

/**
 * Chronological order.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.Order(start, end) // => -1
 */
export const Order: order.Order<InstantInput> = (self, that) => orderOfInstants(instantOf(self), instantOf(that))

/**
 * Equality, for Effect's collections.
 *
 * @category comparing
 * @example
 * Instant.Equivalence(yield* SystemClock.now, Instant.parseUnsafe("2026-07-01T12:00:00+02:00")) // => true
 */
export const Equivalence: equivalence.Equivalence<InstantInput> = (self, that) =>
  compareInstants(instantOf(self), instantOf(that)) === 0

/**
 * Whether two instants are the same.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.equals(start, end) // => false
 */
export const equals: Dual<InstantInput, [that: InstantInput], boolean> = /* @__PURE__ */ quickDual(Equivalence)

/**
 * Whether `self` is before `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isLessThan(start, end) // => true
 */
export const isLessThan: Dual<InstantInput, [that: InstantInput], boolean> = /* @__PURE__ */ quickDual(
  (self: InstantInput, that: InstantInput) => isBefore(instantOf(self), instantOf(that))
)

/**
 * Whether `self` is before or at `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isLessThanOrEqualTo(start, end) // => true
 */
export const isLessThanOrEqualTo: Dual<InstantInput, [that: InstantInput], boolean> = /* @__PURE__ */ quickDual(
  (self: InstantInput, that: InstantInput) => !isAfter(instantOf(self), instantOf(that))
)

/**
 * Whether `self` is after `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isGreaterThan(start, end) // => false
 */
export const isGreaterThan: Dual<InstantInput, [that: InstantInput], boolean> = /* @__PURE__ */ quickDual(
  (self: InstantInput, that: InstantInput) => isAfter(instantOf(self), instantOf(that))
)

/**
 * Whether `self` is at or after `that`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.isGreaterThanOrEqualTo(start, end) // => false
 */
export const isGreaterThanOrEqualTo: Dual<InstantInput, [that: InstantInput], boolean> = /* @__PURE__ */ quickDual(
  (self: InstantInput, that: InstantInput) => !isBefore(instantOf(self), instantOf(that))
)

/**
 * The earlier of two instants.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.min(start, end) // => start
 */
export const min: Dual<InstantInput, [that: InstantInput], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, that: InstantInput) => earlier(instantOf(self), instantOf(that))
)

/**
 * The later of two instants.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.max(start, end) // => end
 */
export const max: Dual<InstantInput, [that: InstantInput], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, that: InstantInput) => later(instantOf(self), instantOf(that))
)

/**
 * The instant within the bounds that is nearest to `self`. Bounds the wrong way round throw an `InvalidTimeError`.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.clamp(Instant.add(end, "1 hour"), { minimum: start, maximum: end }) // => end
 */
export const clamp: Dual<InstantInput, [bounds: Bounds<InstantInput>], Instant> = /* @__PURE__ */ quickDual(
  (self: InstantInput, bounds: Bounds<InstantInput>) => clamped(orderOfInstants, instantOf(self), boundsOf(bounds))
)

/**
 * Whether `self` is within the bounds, both included.
 *
 * @category comparing
 * @example
 * const [start, end] = [Instant.parseUnsafe("2026-07-01T09:00:00Z"), Instant.parseUnsafe("2026-07-01T17:00:00Z")]
 * Instant.between(yield* SystemClock.now, { minimum: start, maximum: end }) // => true
 */
export const between: Dual<InstantInput, [bounds: Bounds<InstantInput>], boolean> = /* @__PURE__ */ quickDual(
  (self: InstantInput, bounds: Bounds<InstantInput>) => isBetween(orderOfInstants, instantOf(self), boundsOf(bounds))
)
