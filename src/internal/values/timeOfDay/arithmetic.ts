import { assertFinite, invalid, raise } from "../../base/outcome.js"
import { lookupUnit, NANOS_IN, type RoundingMode, roundsAway } from "../rounding.js"
import { atNanos, nanosOfDay, secondsOfDay, type TimeOfDay, timeOfDay } from "./record.js"
import type { TimeValue } from "../timeValue/record.js"
import { NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MICRO, NANOS_PER_SECOND } from "../units.js"

export const nanosUntil = (from: TimeOfDay, to: TimeOfDay): number => nanosOfDay(to) - nanosOfDay(from)

/** The nanoseconds forward from one time of day to another. */
export const nanosForward = (from: number, to: number): number => to - from + (to < from ? NANOS_PER_DAY : 0)

export const plus = (time: TimeOfDay, field: string, amount: number, unitNanos: number): TimeOfDay => {
  // Reduce first: hours × 3.6e12 would leave the safe integers.
  const nanos = (assertFinite(field, amount) % (NANOS_PER_DAY / unitNanos)) * unitNanos
  return atNanos(nanosOfDay(time) + Math.sign(nanos) * Math.round(Math.abs(nanos)))
}

/** A fast path for whole seconds, which leave the fraction alone and need only small integers. */
export const plusSeconds = (time: TimeOfDay, seconds: number): TimeOfDay => {
  if (!Number.isInteger(seconds)) return plus(time, "seconds", seconds, NANOS_PER_SECOND)
  const total = (secondsOfDay(time) + ((seconds % 86_400) | 0) + 86_400) % 86_400
  return timeOfDay(
    total / 3600,
    ((total / 60) | 0) % 60,
    total % 60,
    time.millisecond,
    time.microsecond,
    time.nanosecond
  )
}

/** The nanoseconds from the midnight before `time` to the sum, leaving out the span's whole days. */
export const plusSpan = (time: TimeOfDay, span: TimeValue, sign: 1 | -1): number =>
  nanosOfDay(time) + sign * ((span.seconds % 86_400) * NANOS_PER_SECOND + span.microseconds * NANOS_PER_MICRO)

/** The multiples of a unit to which a time is rounded. */
export interface RoundingStep {
  readonly nanos: number
  /** How many there are in the next larger unit, from whose start Temporal counts odd and even. */
  readonly perLargerUnit: number
}

export const roundingStepOf = (unit: string, increment: number = 1): RoundingStep => {
  const unitNanos = lookupUnit(unit, NANOS_IN)
  const count = unitNanos === NANOS_PER_HOUR ? 24 : unitNanos < NANOS_PER_SECOND ? 1000 : 60
  if (!Number.isInteger(increment) || increment < 1 || increment >= count || count % increment > 0) {
    raise(invalid("increment", increment, `a proper divisor of ${count}`))
  }
  return { nanos: unitNanos * increment, perLargerUnit: count / increment }
}

/** Whether the last multiple up to these nanoseconds of the day is an odd one. */
export const isOddStep = (nanos: number, step: RoundingStep): boolean =>
  (Math.floor(nanos / step.nanos) % step.perLargerUnit) % 2 > 0

export const rounded = (
  time: TimeOfDay,
  unit: string,
  increment?: number,
  mode: RoundingMode = "halfExpand"
): TimeOfDay => {
  const step = roundingStepOf(unit, increment)
  const nanos = nanosOfDay(time)
  const below = Math.floor(nanos / step.nanos) * step.nanos
  const isOdd = mode === "halfEven" && isOddStep(nanos, step)
  return atNanos(roundsAway(mode, nanos - below, step.nanos, isOdd, false) ? below + step.nanos : below)
}
