/** Weeks, months and years for a time from now. The last two have their average lengths in the Gregorian calendar. */
import { type RoundingMode, roundsAway } from "../../values/rounding.js"
import { bigMicrosOf } from "../../values/timeValue/arithmetic.js"
import { isNegative, type TimeValue } from "../../values/timeValue/record.js"
import type { UnitCount } from "./workingDays.js"

export type LongUnit = "year" | "month" | "week"

/** They come before the `UNITS`, so their indexes are -3, -2 and -1. */
export const LONG_UNITS: ReadonlyArray<LongUnit> = ["year", "month", "week"]

const SECONDS = [31_556_952n, 2_629_746n, 604_800n]

/** A unit's index, if it is a long one. */
export const longUnitNamed = (name: unknown): number | undefined => {
  const index = LONG_UNITS.findIndex((unit) => name === unit || name === `${unit}s`)
  return index < 0 ? undefined : index - LONG_UNITS.length
}

const microsIn = (unit: number): bigint => (SECONDS[unit + LONG_UNITS.length] ?? 86_400n) * 1_000_000n

/** Goes up from a rounded count of days, while the span or its rounded count reaches the next unit: 12 months are a year. */
export const inLongUnit = (value: TimeValue, days: UnitCount, largest: number, mode: RoundingMode): UnitCount => {
  const micros = isNegative(value) ? -bigMicrosOf(value) : bigMicrosOf(value)
  let [unit, count] = days
  while (unit > largest) {
    const length = microsIn(unit - 1)
    const [whole, rest] = [micros / length, micros % length]
    if (whole === 0n && BigInt(count) * microsIn(unit) < length) break
    unit--
    count = whole === 0n || roundsAway(mode, rest, length, whole % 2n === 1n, isNegative(value)) ? whole + 1n : whole
  }
  return [unit, count]
}
