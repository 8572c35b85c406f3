/**
 * Exact arithmetic on `TimeValue`. Each operation tries plain numbers, and turns to `bigint` fractions only where
 * those cannot be sure of the last microsecond. A result that does not fit comes back as the direction in which it
 * overflowed, for the caller to saturate or report.
 */
import type { InvalidTimeError, TimeOverflowError } from "../../base/errors.js"
import { invalid, notFinite, raise } from "../../base/outcome.js"
import { type OrPlural, type RoundingMode, roundsAway } from "../rounding.js"
import { assertTag } from "../../base/arguments.js"
import { microsOf, ofMicros, overflow, type TimeValue, timeValue } from "./record.js"
import { type SpanUnit, UNIT_MICROS, unitNamed } from "./parts.js"

/** A result beyond the range: 1 above `maxValue`, and -1 below `minValue`. */
type Overflow = 1 | -1

/** The result of exact arithmetic, before it is saturated or reported as an error. */
export type Unbounded = TimeValue | Overflow

const MAX_SECONDS = 9_007_199_254_740_991
const MILLION = 1_000_000n

export const MAX_VALUE: TimeValue = /* @__PURE__ */ timeValue(MAX_SECONDS, 999_999)
export const MIN_VALUE: TimeValue = /* @__PURE__ */ timeValue(-MAX_SECONDS, -999_999)

export const saturated = (result: Unbounded): TimeValue =>
  typeof result !== "number" ? result : result > 0 ? MAX_VALUE : MIN_VALUE

export const orOverflowError = (operation: string, result: Unbounded): TimeValue | TimeOverflowError =>
  typeof result === "number" ? overflow(operation) : result

export const bigMicrosOf = (value: TimeValue): bigint =>
  BigInt(assertTag(value, "TimeValue").seconds) * MILLION + BigInt(value.microseconds)

export const ofBigMicros = (micros: bigint): Unbounded => {
  const seconds = Number(micros / MILLION)
  return Number.isSafeInteger(seconds) ? timeValue(seconds, Number(micros % MILLION)) : seconds > 0 ? 1 : -1
}

const bigAbs = (value: bigint): bigint => (value < 0n ? -value : value)

/** `numerator / denominator` microseconds, rounded once, halves away from zero. */
export const ofFraction = (numerator: bigint, denominator: bigint): Unbounded => {
  const magnitude = (2n * bigAbs(numerator) + bigAbs(denominator)) / (2n * bigAbs(denominator))
  return ofBigMicros(numerator < 0n === denominator < 0n ? magnitude : -magnitude)
}

/** A finite number as the fraction that it is exactly. Doubling loses no bit. */
const fractionOf = (amount: number | bigint): readonly [numerator: bigint, denominator: bigint] => {
  if (typeof amount === "bigint") return [amount, 1n]
  let doublings = 0n
  for (; !Number.isInteger(amount); amount *= 2) doublings++
  return [BigInt(amount), 1n << doublings]
}

/**
 * A fast path that avoids `bigint`. It rounds the result of one floating-point operation, where that is sure to give what the true result would. Below 2^52
 * every half is representable, so the operation cannot cross one; it can only land on one.
 */
const ofEstimate = (micros: number): TimeValue | undefined => {
  const rounded = Math.round(micros)
  return Math.abs(micros) < 2 ** 52 && rounded - micros !== 0.5 ? ofMicros(rounded) : undefined
}

export const sumOf = (a: TimeValue, b: TimeValue, sign: 1 | -1): Unbounded => {
  const whole = assertTag(a, "TimeValue").seconds + sign * assertTag(b, "TimeValue").seconds
  const part = a.microseconds + sign * b.microseconds
  if (!(Math.abs(whole) < MAX_SECONDS)) return ofBigMicros(bigMicrosOf(a) + BigInt(sign) * bigMicrosOf(b))
  // A second is carried if the microseconds are a million or more, or have the other sign than the seconds.
  if (part >= 1e6 || (part > 0 && whole < 0)) return timeValue(whole + 1, part - 1e6)
  if (part <= -1e6 || (part < 0 && whole > 0)) return timeValue(whole - 1, part + 1e6)
  return timeValue(whole, part)
}

export const productOf = (value: TimeValue, factor: number): Unbounded => {
  const micros = microsOf(value)
  const estimate = Number.isSafeInteger(micros) ? ofEstimate(micros * factor) : undefined
  if (estimate) return estimate
  const [numerator, denominator] = fractionOf(factor)
  return ofFraction(bigMicrosOf(value) * numerator, denominator)
}

export const quotientOf = (value: TimeValue, divisor: number): Unbounded => {
  const micros = microsOf(value)
  const estimate = Number.isSafeInteger(micros) ? ofEstimate(micros / divisor) : undefined
  if (estimate) return estimate
  const [numerator, denominator] = fractionOf(divisor)
  return ofFraction(bigMicrosOf(value) * denominator, numerator)
}

/** The `number` nearest to `numerator / denominator`. */
const nearestNumber = (numerator: bigint, denominator: bigint): number => {
  // Two extra words of quotient, with a last bit that stands for any remainder, leave one rounding: that of `Number`.
  const scaled = bigAbs(numerator) << 128n
  const divisor = bigAbs(denominator)
  const magnitude = Number((scaled / divisor) | (scaled % divisor > 0n ? 1n : 0n)) / 2 ** 128
  return numerator < 0n === denominator < 0n ? magnitude : 0 - magnitude
}

export const ratioOf = (a: TimeValue, b: TimeValue): number =>
  Number.isSafeInteger(microsOf(a)) && Number.isSafeInteger(microsOf(b))
    ? microsOf(a) / microsOf(b) + 0
    : nearestNumber(bigMicrosOf(a), bigMicrosOf(b))

export const remainderOf = (a: TimeValue, b: TimeValue): TimeValue =>
  Number.isSafeInteger(microsOf(a)) && Number.isSafeInteger(microsOf(b))
    ? ofMicros(microsOf(a) % microsOf(b))
    : (ofBigMicros(bigMicrosOf(a) % bigMicrosOf(b)) as TimeValue)

export const roundedSpan = (
  value: TimeValue,
  unit: OrPlural<SpanUnit>,
  increment: number = 1,
  mode: RoundingMode = "halfExpand"
): Unbounded => {
  if (!Number.isSafeInteger(increment) || increment < 1) raise(invalid("increment", increment, "a positive integer"))
  const step = BigInt(UNIT_MICROS[unitNamed("unit", unit)]!) * BigInt(increment)
  const micros = bigMicrosOf(value)
  const steps = micros / step
  const away = roundsAway(mode, bigAbs(micros % step), step, steps % 2n !== 0n, micros < 0n)
  return ofBigMicros((away ? steps + (micros < 0n ? -1n : 1n) : steps) * step)
}

/** A finite amount of a unit that is a whole number of microseconds. */
export const ofAmount = (amount: number | bigint, microsPerUnit: number): Unbounded => {
  const estimate = typeof amount === "number" ? ofEstimate(amount * microsPerUnit) : undefined
  if (estimate) return estimate
  const [numerator, denominator] = fractionOf(amount)
  return ofFraction(numerator * BigInt(microsPerUnit), denominator)
}

export const ofNanos = (nanos: number | bigint): Unbounded => {
  const count = Number(nanos)
  const estimate = Number.isSafeInteger(count) ? ofEstimate(count / 1e3) : undefined
  if (estimate) return estimate
  const [numerator, denominator] = fractionOf(nanos)
  return ofFraction(numerator, denominator * 1000n)
}

export const validateAmount = (field: string, amount: unknown): InvalidTimeError | undefined =>
  typeof amount === "bigint" || Number.isFinite(amount) ? undefined : notFinite(field, amount)

export const validateDivisor = (divisor: number): InvalidTimeError | undefined =>
  Number.isFinite(divisor) && divisor !== 0 ? undefined : invalid("divisor", divisor, "a finite number other than zero")

const ofFiniteParts = (seconds: number | bigint, micros: number | bigint): Unbounded => {
  if (Number.isSafeInteger(seconds) && Number.isSafeInteger(micros)) {
    return sumOf(timeValue(seconds as number, 0), ofMicros(micros as number), 1)
  }
  const [secondsOver, secondsUnder] = fractionOf(seconds)
  const [microsOver, microsUnder] = fractionOf(micros)
  return ofFraction(secondsOver * MILLION * microsUnder + microsOver * secondsUnder, secondsUnder * microsUnder)
}

export const ofParts = (
  seconds: number | bigint,
  microseconds: number | bigint = 0
): TimeValue | InvalidTimeError | TimeOverflowError =>
  validateAmount("seconds", seconds) ??
  validateAmount("microseconds", microseconds) ??
  orOverflowError("make", ofFiniteParts(seconds, microseconds))

/** An outside amount of a unit, checked. */
export const checkedAmount = (
  operation: string,
  field: string,
  amount: number | bigint,
  microsPerUnit: number
): TimeValue | InvalidTimeError | TimeOverflowError =>
  validateAmount(field, amount) ?? orOverflowError(operation, ofAmount(amount, microsPerUnit))
