/** Days and weeks of other lengths than 24 hours and seven days, as on a timesheet. */
import { invalid, raise } from "../../base/outcome.js"
import { roundsAway } from "../../values/rounding.js"
import { bigMicrosOf } from "../../values/timeValue/arithmetic.js"
import { DAY, type UnitSelection, UNIT_MICROS } from "../../values/timeValue/parts.js"
import { isNegative, type TimeValue } from "../../values/timeValue/record.js"
import { NANOS_PER_MICRO, NANOS_PER_SECOND, SECONDS_PER_DAY } from "../../values/units.js"

/** The index of the week, which comes before those in `UNITS`. */
export const WEEK_UNIT = DAY - 1

/** The length of `count` units of some seconds each, in nanoseconds. */
const lengthOfMany = (field: string, count: number, most: number, unitSeconds: number): number => {
  const seconds = typeof count === "number" && count > 0 && count <= most ? count * unitSeconds : NaN
  return seconds >= 1 && Math.abs(seconds - Math.round(seconds)) < 1e-6
    ? Math.round(seconds) * NANOS_PER_SECOND
    : raise(invalid(field, count, `a number above 0 and up to ${most} that gives whole seconds`))
}

export const isHoursPerDay = (hours: number): boolean => typeof hours === "number" && hours > 0 && hours <= 24

export const isDaysPerWeek = (days: number): boolean => typeof days === "number" && days > 0 && days <= 7

/** In nanoseconds. */
export interface DayAndWeek {
  readonly day: number
  readonly week: number
}

/** Throws for a bad option. */
export const dayAndWeekOf = (hoursPerDay: number = 24, daysPerWeek: number = 7): DayAndWeek => {
  const day = lengthOfMany("hoursPerDay", hoursPerDay, 24, SECONDS_PER_DAY / 24)
  return { day, week: lengthOfMany("daysPerWeek", daysPerWeek, 7, day / NANOS_PER_SECOND) }
}

export type UnitCount = readonly [unit: number, count: number | bigint]

/**
 * The magnitude of each unit that is not zero. Here a unit need not divide the next larger one. So the rest is rounded
 * after the larger units are taken out, and 7h 20m rounded up to hours is one day of 7.5 hours, and not a day and a half hour.
 */
export const splitIntoWorkingDays = (
  value: TimeValue,
  selection: UnitSelection,
  { day, week }: DayAndWeek
): Array<UnitCount> => {
  const lengthOf = (unit: number): bigint =>
    BigInt(unit > DAY ? UNIT_MICROS[unit]! : (unit === DAY ? day : week) / NANOS_PER_MICRO)

  const rounded = (micros: bigint, unit: number, smallest: number): bigint => {
    const length = lengthOf(unit)
    const rest = micros % length
    if (unit < smallest) {
      const roundedRest = rounded(rest, unit + 1, smallest)
      return micros - rest + (roundedRest < length ? roundedRest : length)
    }
    const isOdd = (micros / length) % 2n === 1n
    return (
      micros -
      rest +
      (rest > 0n && roundsAway(selection.mode, Number(rest), Number(length), isOdd, isNegative(value)) ? length : 0n)
    )
  }

  const countsDownTo = (smallest: number): Array<UnitCount> => {
    let left = rounded(isNegative(value) ? -bigMicrosOf(value) : bigMicrosOf(value), selection.largest, smallest)
    const counts: Array<UnitCount> = []
    for (let unit = selection.largest; unit <= smallest; left %= lengthOf(unit++))
      if (left >= lengthOf(unit)) counts.push([unit, left / lengthOf(unit)])
    return counts
  }

  const counts = countsDownTo(selection.smallest)
  return counts.length > selection.maxUnits ? countsDownTo(counts[selection.maxUnits - 1]![0]) : counts
}
