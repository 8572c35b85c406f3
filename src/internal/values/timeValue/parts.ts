/** A span as whole counts of some units, rounded once. */
import { assertTag } from "../../base/arguments.js"
import { assertOptions, isPositiveCount, type OptionChecks } from "../../base/options.js"
import { invalid, raise } from "../../base/outcome.js"
import {
  assertRoundingMode,
  isRoundingMode,
  isUnitName,
  type OrPlural,
  type RoundingMode,
  roundsAway
} from "../rounding.js"
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MILLI, MICROS_PER_MINUTE, MICROS_PER_SECOND } from "../units.js"
import { isNegative, type TimeValue } from "./record.js"

export type SpanUnit = "day" | "hour" | "minute" | "second" | "millisecond" | "microsecond"

/** Below, a unit is its index in these two. */
export const UNITS: ReadonlyArray<SpanUnit> = ["day", "hour", "minute", "second", "millisecond", "microsecond"]
export const UNIT_MICROS: ReadonlyArray<number> = [
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  MICROS_PER_MILLI,
  1
]

export const DAY = 0
export const HOUR = 1
export const MINUTE = 2
export const SECOND = 3
export const MICROSECOND = 5

/**
 * The units in which a span is shown. It is rounded once, to `smallestUnit`, by `mode` (`halfExpand` unless given).
 *
 * @category models
 * @example
 * const timesheet: TimeValue.ClockOptions = { smallestUnit: "minute", mode: "ceil" }
 * TimeValue.formatClockWith(timesheet)(TimeValue.seconds(143_941)) // => "40:00"
 */
export interface ClockOptions {
  readonly largestUnit?: OrPlural<SpanUnit> | undefined
  readonly smallestUnit?: OrPlural<SpanUnit> | undefined
  readonly mode?: RoundingMode | undefined
}

/**
 * Units from days to microseconds unless given. With `maxUnits`, the span is rounded to the last of that many that are
 * not zero.
 *
 * @category models
 * @example
 * const brief: TimeValue.UnitsOptions = { maxUnits: 2 }
 * TimeValue.formatUnitsWith(brief)(TimeValue.seconds(93_784)) // => "1d 2h"
 */
export interface UnitsOptions extends ClockOptions {
  readonly maxUnits?: number | undefined
}

export const UNITS_OPTIONS: OptionChecks<UnitsOptions> = {
  largestUnit: isUnitName,
  smallestUnit: isUnitName,
  mode: isRoundingMode,
  maxUnits: isPositiveCount
}

export interface UnitSelection {
  readonly largest: number
  readonly smallest: number
  readonly maxUnits: number
  readonly mode: RoundingMode
  /** If the span is rounded to several of the smallest unit, the length of that step. It divides a second. */
  readonly stepMicros?: number
}

export const unitNamed = (field: string, name: OrPlural<SpanUnit>): number => {
  const index = UNITS.findIndex((unit) => name === unit || name === `${unit}s`)
  return index < 0 ? raise(invalid(field, name, UNITS.join(", "))) : index
}

/** Throws for bad options. A unit that is left out gives way to one that is given. */
export const unitSelectionOf = (
  options: UnitsOptions | undefined,
  usualLargest: number,
  usualSmallest: number
): UnitSelection => {
  const { largestUnit, smallestUnit, maxUnits = Infinity, mode = "halfExpand" } = options ?? {}
  const given = smallestUnit === undefined ? undefined : unitNamed("smallestUnit", smallestUnit)
  const largest =
    largestUnit === undefined ? Math.min(usualLargest, given ?? usualLargest) : unitNamed("largestUnit", largestUnit)
  const smallest = given ?? Math.max(usualSmallest, largest)
  if (smallest < largest) raise(invalid("smallestUnit", smallestUnit, "a unit no larger than largestUnit"))
  if (!(maxUnits >= 1 && Math.floor(maxUnits) === maxUnits)) raise(invalid("maxUnits", maxUnits, "a positive integer"))
  assertRoundingMode(mode)
  return { largest, smallest, maxUnits, mode }
}

/** The magnitude of each unit. Only the largest can be beyond the safe integers, and is then a `bigint`. */
export type Counts = Array<number | bigint>

export interface Split {
  /** False for a span that rounds to zero. */
  readonly isNegative: boolean
  readonly counts: Counts
}

const countsOf = (value: TimeValue, { largest, mode, stepMicros }: UnitSelection, smallest: number): Counts => {
  // Within its day a span is a safe count of microseconds, and a day is an even number of every smaller unit.
  const seconds = Math.abs(value.seconds)
  const ofDay = seconds % 86_400
  let days = (seconds - ofDay) / 86_400
  let micros = ofDay * MICROS_PER_SECOND + Math.abs(value.microseconds)
  const step = stepMicros ?? UNIT_MICROS[smallest]!
  const steps = Math.floor(micros / step)
  const rest = micros - steps * step
  if (rest > 0) {
    const isOdd = (smallest === DAY ? days : steps) % 2 === 1
    micros = (roundsAway(mode, rest, step, isOdd, isNegative(value)) ? steps + 1 : steps) * step
  }

  const counts: Counts = [0, 0, 0, 0, 0, 0]
  for (let unit = largest; unit <= smallest; unit++) {
    const length = UNIT_MICROS[unit]!
    const ofLastDay = Math.floor(micros / length)
    const count = days * (MICROS_PER_DAY / length) + ofLastDay
    counts[unit] = Number.isSafeInteger(count)
      ? count
      : BigInt(days) * BigInt(MICROS_PER_DAY / length) + BigInt(ofLastDay)
    micros -= ofLastDay * length
    days = 0
  }
  return counts
}

export const split = (value: TimeValue, selection: UnitSelection): Split => {
  let counts = countsOf(assertTag(value, "TimeValue"), selection, selection.smallest)
  let shown = 0
  let last = 0
  for (let unit = 0; unit < counts.length; unit++) if (counts[unit] !== 0 && ++shown <= selection.maxUnits) last = unit
  if (shown > selection.maxUnits) counts = countsOf(value, selection, last)
  return { isNegative: shown > 0 && isNegative(value), counts }
}

/** The unit in which zero is shown: the one nearest to seconds. */
export const unitOfZero = ({ largest, smallest }: UnitSelection): number =>
  Math.min(Math.max(SECOND, largest), smallest)

/**
 * A span in whole units. All have the sign of the span, so this is also a property bag for `Intl.DurationFormat`.
 *
 * @category models
 * @example
 * const parts: TimeValue.UnitParts = TimeValue.toParts(TimeValue.minutes(-90))
 * parts.minutes // => -30
 */
export type UnitParts = { readonly [Unit in SpanUnit as `${Unit}s`]: number }

export const partsOf = (value: TimeValue, options: UnitsOptions | undefined): UnitParts => {
  assertOptions(options, UNITS_OPTIONS)
  const parts = split(value, unitSelectionOf(options, DAY, MICROSECOND))
  const signed = (unit: number): number =>
    parts.isNegative ? 0 - Number(parts.counts[unit]) : Number(parts.counts[unit])
  return {
    days: signed(0),
    hours: signed(1),
    minutes: signed(2),
    seconds: signed(3),
    milliseconds: signed(4),
    microseconds: signed(5)
  }
}
