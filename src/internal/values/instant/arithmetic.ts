/** Exact arithmetic on instants that have been checked. A result beyond the range saturates. */
import { ofMicros, type TimeValue, timeValue } from "../timeValue/record.js"
import { MICROS_PER_MILLI, MICROS_PER_SECOND } from "../units.js"
import { afterMillisecond, epochSecondOf, type Instant, microsOfSecond } from "./record.js"

export const EPOCH: Instant = /* @__PURE__ */ afterMillisecond(0, 0)

/** The instant a span later, or with a `sign` of -1 a span earlier. */
export const shifted = (instant: Instant, span: TimeValue, sign: 1 | -1 = 1): Instant => {
  const micros = instant.microsecond + sign * span.microseconds
  const millis = Math.floor(micros / MICROS_PER_MILLI)
  // The seconds come last: as milliseconds they may be beyond 2^53, and only the whole sum is sure to be below it.
  return afterMillisecond(
    instant.epochMilliseconds + millis + sign * span.seconds * 1e3,
    micros - millis * MICROS_PER_MILLI
  )
}

/** It is negative if `to` is the earlier one. */
export const spanBetween = (from: Instant, to: Instant): TimeValue => {
  const millis = to.epochMilliseconds - from.epochMilliseconds
  // A fast path: for up to 285 years, the count of microseconds is exact.
  if (Math.abs(millis) < 9e12) return ofMicros(millis * MICROS_PER_MILLI + (to.microsecond - from.microsecond))
  const seconds = epochSecondOf(to) - epochSecondOf(from)
  const micros = microsOfSecond(to) - microsOfSecond(from)
  // The two fields of a span have one sign.
  const carry = seconds * micros < 0 ? Math.sign(seconds) : 0
  return timeValue(seconds - carry, micros + carry * MICROS_PER_SECOND)
}

/** The first whole millisecond that is not before the instant. */
export const ceilToMillisecond = (instant: Instant): Instant =>
  instant.microsecond === 0 ? instant : afterMillisecond(instant.epochMilliseconds + 1, 0)

export const epochMicrosOf = (instant: Instant): bigint =>
  BigInt(instant.epochMilliseconds) * 1000n + BigInt(instant.microsecond)

export const epochNanosOf = (instant: Instant): bigint => epochMicrosOf(instant) * 1000n

/** The quotient by 1,000, rounded down also below zero. */
const thousandsOf = (count: bigint): bigint => (count < 0n ? count - 999n : count) / 1000n

export const atEpochMicros = (micros: bigint): Instant => {
  const millis = thousandsOf(micros)
  return afterMillisecond(Number(millis), Number(micros - millis * 1000n))
}

/** The microsecond that a count of nanoseconds lies in. */
export const atEpochNanos = (nanos: bigint): Instant => atEpochMicros(thousandsOf(nanos))
