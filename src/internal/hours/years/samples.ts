/**
 * Sorts days into groups that all rules treat alike, so that rules need be applied to just one *sample* of each. The dates
 * at which rules start and end cut the year into *segments*. Within one, only weekdays, nths and holidays matter.
 */
import type { YearRules } from "./eras.js"
import { DAYS_IN_LEAP_YEAR, type DayOfYear, daysOfYearType, leapIndexIn } from "./yearTypes.js"
import { EVERY_NTH, type Selector } from "./selectors.js"

export interface Sample<A> extends DayOfYear {
  readonly isHoliday: boolean
  state: A
}

export interface Sampling<A> {
  /** In the order of their segments. */
  readonly samples: ReadonlyArray<Sample<A>>
  /** The index of the first sample from a date on, at which one of the selector's runs starts or ends. */
  readonly firstFrom: (selector: Selector, date: number) => number
  /** For each of the year types, the sample of each day. */
  readonly years: ReadonlyArray<ReadonlyArray<Sample<A>>>
}

export const samplingOf = <A>(rules: YearRules, yearTypes: ReadonlyArray<number>, state: A): Sampling<A> => {
  const { selectors, newYear, holidays } = rules
  // Full dates start and end only in an era of one year, which has one year type.
  const placeOf = ({ isDated }: Selector, date: number): number =>
    isDated ? Math.min(leapIndexIn(yearTypes[0]!, Math.max(date - newYear, 0)), DAYS_IN_LEAP_YEAR) : date

  const isCut = new Uint8Array(DAYS_IN_LEAP_YEAR + 1)
  const namedNths = [0, 0, 0, 0, 0, 0, 0]
  for (const selector of selectors) {
    for (const { start, end } of selector.dates) isCut[placeOf(selector, start)] = isCut[placeOf(selector, end)] = 1
    for (let index = 0; index < 7; index++)
      if (selector.nthBits[index] !== EVERY_NTH) namedNths[index]! |= selector.nthBits[index]!
  }

  const samples: Array<Sample<A>> = []
  const known = new Map<number, Sample<A>>()
  const sampleOf = (segment: number, { weekday, nthBits }: DayOfYear, isHoliday: boolean): Sample<A> => {
    // The nths take 11 bits, and the weekday 3.
    const key = (segment << 15) | ((nthBits & namedNths[weekday - 1]!) << 4) | (weekday << 1) | (isHoliday ? 1 : 0)
    let sample = known.get(key)
    if (!sample) {
      known.set(key, (sample = { weekday, nthBits, isHoliday, state }))
      samples.push(sample)
    }
    return sample
  }

  const calendars = yearTypes.map(daysOfYearType)
  const years = yearTypes.map((): Array<Sample<A>> => [])
  const firsts: Array<number> = []
  let segment = 0
  isCut.forEach((cut, date) => {
    segment += cut
    firsts.push(samples.length)
    for (let at = 0; at < yearTypes.length; at++) {
      const next = years[at]!.length
      const isOnDate = date < DAYS_IN_LEAP_YEAR && leapIndexIn(yearTypes[at]!, next) === date
      if (isOnDate) years[at]!.push(sampleOf(segment, calendars[at]![next]!, holidays.has(next)))
    }
  })
  return { samples, firstFrom: (selector, date) => firsts[placeOf(selector, date)]!, years }
}
