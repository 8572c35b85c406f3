import type { Brand } from "effect/Brand"
import { plainRecord } from "../../base/plainRecord.js"
import { MAX_DATE_MILLIS, MICROS_PER_MILLI } from "../units.js"

/**
 * A point in time, to the microsecond, within 100 million days of 1970 as a `Date` is. `epochMilliseconds` is rounded
 * down, also before 1970, and `microsecond` is the rest, from 0 to 999.
 *
 * @category models
 * @example
 * const due: Instant.Instant = Instant.add(yield* SystemClock.now, "30 minutes")
 * due // => { _tag: "Instant", epochMilliseconds: 1_782_901_800_000, microsecond: 0 }
 */
export interface Instant extends Brand<"Instant"> {
  readonly _tag: "Instant"
  readonly epochMilliseconds: number
  readonly microsecond: number
}

const InstantRecord = /* @__PURE__ */ plainRecord<[number, number], Instant>(function (epochMilliseconds, microsecond) {
  this._tag = "Instant"
  this.epochMilliseconds = epochMilliseconds + 0
  this.microsecond = microsecond | 0
})

// Both are whole milliseconds, so they survive a `Date` and a column of milliseconds.
export const MIN_INSTANT: Instant = /* @__PURE__ */ new InstantRecord(-864e13, 0)
export const MAX_INSTANT: Instant = /* @__PURE__ */ new InstantRecord(864e13, 0)

export const INSTANT_RANGE = "at most 100,000,000 days from 1970"

/** The one constructor. It takes a whole number of milliseconds, and saturates at the ends of the range. */
export const afterMillisecond = (epochMillis: number, microsecond: number): Instant =>
  epochMillis >= MAX_DATE_MILLIS
    ? MAX_INSTANT
    : epochMillis < -MAX_DATE_MILLIS
      ? MIN_INSTANT
      : new InstantRecord(epochMillis, microsecond)

/** The instant that lies up to 999,999 microseconds after an epoch second. */
export const afterSecond = (epochSecond: number, micros: number = 0): Instant =>
  afterMillisecond(epochSecond * 1e3 + ((micros / MICROS_PER_MILLI) | 0), micros % MICROS_PER_MILLI)

/** Like `afterSecond`, but returns nothing where that would saturate. */
export const afterSecondIfInRange = (epochSecond: number, micros: number = 0): Instant | undefined =>
  Math.abs(epochSecond + Math.sign(micros) / 2) * 1e3 <= MAX_DATE_MILLIS ? afterSecond(epochSecond, micros) : undefined

/** The second that the instant lies in. */
export const epochSecondOf = (instant: Instant): number => Math.floor(instant.epochMilliseconds / 1e3)

/** The microseconds since `epochSecondOf`. */
export const microsOfSecond = (instant: Instant): number =>
  (instant.epochMilliseconds - epochSecondOf(instant) * 1e3) * MICROS_PER_MILLI + instant.microsecond

/** The first epoch second that is not before the instant. */
export const ceilSeconds = (instant: Instant): number => epochSecondOf(instant) + (microsOfSecond(instant) > 0 ? 1 : 0)

/** Negative if `a` comes first. Both have been checked. */
export const compareInstants = (a: Instant, b: Instant): number =>
  a.epochMilliseconds - b.epochMilliseconds || a.microsecond - b.microsecond

export const isBefore = (a: Instant, b: Instant): boolean => compareInstants(a, b) < 0

export const isAfter = (a: Instant, b: Instant): boolean => compareInstants(a, b) > 0

export const orderOfInstants = (a: Instant, b: Instant): -1 | 0 | 1 => {
  const difference = compareInstants(a, b)
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}

export const earlier = (a: Instant, b: Instant): Instant => (isBefore(b, a) ? b : a)

export const later = (a: Instant, b: Instant): Instant => (isBefore(a, b) ? b : a)

const isAtEdge = ({ epochMilliseconds, microsecond }: Instant): boolean =>
  epochMilliseconds === -MAX_DATE_MILLIS || (epochMilliseconds === MAX_DATE_MILLIS && microsecond === 0)

/** It is one flat expression, since each further call costs as much as a comparison of two instants. */
export const isValidInstant = (input: unknown): input is Instant => {
  const value = input as Instant | null | undefined
  return (
    value?._tag === "Instant" &&
    Number.isInteger(value.epochMilliseconds) &&
    Number.isInteger(value.microsecond) &&
    value.microsecond >= 0 &&
    value.microsecond < MICROS_PER_MILLI &&
    (Math.abs(value.epochMilliseconds) < MAX_DATE_MILLIS || isAtEdge(value))
  )
}

/** Whether it is canonical too, with no `-0`. */
export const isInstant = (input: unknown): input is Instant =>
  isValidInstant(input) && !Object.is(input.epochMilliseconds, -0) && !Object.is(input.microsecond, -0)
