/**
 * The real time between two instants, such as a booking or a shift. It is the `{ start, end }` that
 * `OpeningHours` returns. A period holds its start and not its end, so two that touch do not overlap. The functions are
 * pure, take any instants as the ends, and throw an `InvalidTimeError` for a wrong argument.
 */
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import { type Dual, quickDual } from "./internal/base/dual.js"
import { type InvalidTimeError, type TimeZoneError } from "./internal/base/errors.js"
import { orThrow, toEffect, toOption } from "./internal/base/outcome.js"
import { periodOfDate, splitAtDates } from "./internal/calendar/localDates.js"
import {
  periodBetween,
  type PeriodInput,
  type TimePeriod,
  toPeriod,
  toPeriods
} from "./internal/values/timePeriod/record.js"
import { inBoth, merged, outside } from "./internal/values/timePeriod/sets.js"
import * as TimeValue from "./TimeValue.js"
import { spanBetween } from "./internal/values/instant/arithmetic.js"
import { type InstantInput, instantOf } from "./internal/values/instant/input.js"
import { earlier, isBefore, later } from "./internal/values/instant/record.js"

export type { PeriodInput, TimePeriod }

/**
 * The period from one instant to another. Fails if the end comes before the start.
 *
 * @category constructors
 * @example
 * const shift = yield* TimePeriod.make(new Date("2026-07-01T22:00Z"), new Date("2026-07-02T06:00Z"))
 * TimePeriod.duration(shift) // => TimeValue.hours(8)
 */
export const make = (start: InstantInput, end: InstantInput): Effect.Effect<TimePeriod, InvalidTimeError> =>
  toEffect(periodBetween(start, end))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * const call = TimePeriod.makeUnsafe(new Date("2026-07-01T09:00Z"), new Date("2026-07-01T09:30Z"))
 * Instant.format(call.end) // => "2026-07-01T09:30:00Z"
 */
export const makeUnsafe = (start: InstantInput, end: InstantInput): TimePeriod => orThrow(periodBetween(start, end))

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * TimePeriod.makeOption(new Date("2026-07-02T09:00Z"), new Date("2026-07-01T09:00Z")) // => Option.none()
 */
export const makeOption = (start: InstantInput, end: InstantInput): Option.Option<TimePeriod> =>
  toOption(periodBetween(start, end))

/**
 * A date of a zone, as `YYYY-MM-DD`, from its first instant to the next date's. It is empty for a date that the zone
 * skipped. It throws a `TimeZoneError` for a zone that is not known.
 *
 * @category constructors
 * @example
 * TimePeriod.duration(TimePeriod.ofDate("2026-03-29", "Europe/Berlin")) // => TimeValue.hours(23)
 */
export const ofDate = (date: string, zone: string): TimePeriod => orThrow(periodOfDate(date, zone))

/**
 * `ofDate` as an Effect, for a date and a time zone that come from outside.
 *
 * @category constructors
 * @example
 * const error = yield* Effect.flip(TimePeriod.ofDateChecked("2026-02-30", "Europe/Berlin"))
 * error._tag // => "InvalidTimeError"
 */
export const ofDateChecked = (
  date: string,
  zone: string
): Effect.Effect<TimePeriod, InvalidTimeError | TimeZoneError> => toEffect(periodOfDate(date, zone))

/**
 * The part of a period in each date of a zone that it touches, in order. An empty period touches none.
 *
 * @category queries
 * @example
 * const night = { start: new Date("2026-07-01T22:00+02:00"), end: new Date("2026-07-02T06:00+02:00") }
 * const parts = TimePeriod.splitByDay(night, "Europe/Berlin")
 * parts.map(({ date }) => date) // => ["2026-07-01", "2026-07-02"]
 * TimePeriod.duration(parts[0]!.period) // => TimeValue.hours(2)
 */
export const splitByDay: Dual<
  PeriodInput,
  [zone: string],
  Array<{ readonly date: string; readonly period: TimePeriod }>
> = /* @__PURE__ */ quickDual((self: PeriodInput, zone: string) => splitAtDates(toPeriod("period", self), zone))

const lengthOf = ({ start, end }: TimePeriod): TimeValue.TimeValue => spanBetween(start, end)

/**
 * The real time from the start to the end.
 *
 * @category queries
 * @example
 * const night = { start: new Date("2026-03-28T22:00+01:00"), end: new Date("2026-03-29T06:00+02:00") }
 * TimePeriod.duration(night) // => TimeValue.hours(7)
 */
export const duration = (self: PeriodInput): TimeValue.TimeValue => lengthOf(toPeriod("period", self))

/**
 * Whether an instant lies in the period. Its start does, and its end does not.
 *
 * @category set operations
 * @example
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * TimePeriod.contains({ start: at("09:00"), end: at("17:00") }, at("17:00")) // => false
 */
export const contains: Dual<PeriodInput, [instant: InstantInput], boolean> = /* @__PURE__ */ quickDual(
  (self: PeriodInput, instant: InstantInput) => {
    const { start, end } = toPeriod("period", self)
    const at = instantOf(instant)
    return !isBefore(at, start) && isBefore(at, end)
  }
)

/**
 * Whether some instant lies in both.
 *
 * @category set operations
 * @example
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * TimePeriod.overlaps({ start: at("09:00"), end: at("12:00") }, { start: at("12:00"), end: at("13:00") }) // => false
 */
export const overlaps: Dual<PeriodInput, [that: PeriodInput], boolean> = /* @__PURE__ */ quickDual(
  (self: PeriodInput, that: PeriodInput) => {
    const [a, b] = [toPeriod("period", self), toPeriod("that", that)]
    return isBefore(later(a.start, b.start), earlier(a.end, b.end))
  }
)

/**
 * The same instants as periods that are in order and apart: those that overlap or touch become one, and empty ones go.
 *
 * @category set operations
 * @example
 * const at = (hour: number) => new Date(Date.UTC(2026, 6, 1, hour))
 * const between = (start: number, end: number) => TimePeriod.makeUnsafe(at(start), at(end))
 * TimePeriod.merge([between(14, 15), between(9, 11), between(10, 12)]) // => [between(9, 12), between(14, 15)]
 */
export const merge = (periods: ReadonlyArray<PeriodInput>): Array<TimePeriod> => merged(toPeriods("periods", periods))

/**
 * The time that lies in both lists, in order and apart.
 *
 * @category set operations
 * @example
 * const at = (hour: number) => new Date(Date.UTC(2026, 6, 1, hour))
 * const between = (start: number, end: number) => TimePeriod.makeUnsafe(at(start), at(end))
 * TimePeriod.intersect([between(9, 12), between(13, 17)], [between(11, 14)]) // => [between(11, 12), between(13, 14)]
 */
export const intersect: Dual<
  ReadonlyArray<PeriodInput>,
  [that: ReadonlyArray<PeriodInput>],
  Array<TimePeriod>
> = /* @__PURE__ */ quickDual((self: ReadonlyArray<PeriodInput>, that: ReadonlyArray<PeriodInput>) =>
  inBoth(merge(self), merged(toPeriods("that", that)))
)

/**
 * The time that lies in the first list and not in the second, in order and apart.
 *
 * @category set operations
 * @example
 * const at = (hour: number) => new Date(Date.UTC(2026, 6, 1, hour))
 * const between = (start: number, end: number) => TimePeriod.makeUnsafe(at(start), at(end))
 * TimePeriod.subtract([between(9, 17)], [between(12, 13)]) // => [between(9, 12), between(13, 17)]
 */
export const subtract: Dual<
  ReadonlyArray<PeriodInput>,
  [that: ReadonlyArray<PeriodInput>],
  Array<TimePeriod>
> = /* @__PURE__ */ quickDual((self: ReadonlyArray<PeriodInput>, that: ReadonlyArray<PeriodInput>) =>
  outside(merge(self), merged(toPeriods("that", that)))
)

/**
 * How much time the periods cover. An overlap counts once.
 *
 * @category queries
 * @example
 * const at = (hour: number) => new Date(Date.UTC(2026, 6, 1, hour))
 * const between = (start: number, end: number) => TimePeriod.makeUnsafe(at(start), at(end))
 * TimePeriod.total([between(9, 12), between(11, 13)]) // => TimeValue.hours(4)
 */
export const total = (periods: ReadonlyArray<PeriodInput>): TimeValue.TimeValue =>
  TimeValue.sum(merge(periods).map(lengthOf))
