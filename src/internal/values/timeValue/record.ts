import type { Brand } from "effect/Brand"
import { type InvalidTimeError, TimeOverflowError } from "../../base/errors.js"
import { invalid } from "../../base/outcome.js"
import { plainRecord } from "../../base/plainRecord.js"
import { assertTag } from "../../base/arguments.js"

/**
 * A signed span of time, to the microsecond. Both fields are integers and
 * never of opposite sign; `|microseconds| ≤ 999,999` and `|seconds| ≤ 2^53 − 1`, about 285 million years.
 *
 * @category models
 * @example
 * const span: TimeValue.TimeValue = TimeValue.millis(-1500)
 * span // => { _tag: "TimeValue", seconds: -1, microseconds: -500_000 }
 */
export interface TimeValue extends Brand<"TimeValue"> {
  readonly _tag: "TimeValue"
  readonly seconds: number
  readonly microseconds: number
  /** Never there. It makes the compiler refuse `DateTime.add(dateTime, span)`, which would read only the whole seconds. */
  readonly years?: "use Instant.add, or DateTime.addDuration"
}

const TimeValueRecord = /* @__PURE__ */ plainRecord<[number, number], TimeValue>(function (seconds, microseconds) {
  this._tag = "TimeValue"
  this.seconds = seconds + 0
  this.microseconds = microseconds | 0
})

/** The one unchecked constructor. It turns `-0` into `0`, and drops a fraction of a microsecond. */
export const timeValue = (seconds: number, microseconds: number): TimeValue =>
  new TimeValueRecord(seconds, microseconds)

/** From a count of microseconds below 2^53, whose fraction is dropped. */
export const ofMicros = (micros: number): TimeValue => {
  const seconds = Math.trunc(micros / 1e6)
  return timeValue(seconds, micros - seconds * 1e6)
}

/** The count of microseconds as a `number`: exact if that is a safe integer. */
export const microsOf = (value: TimeValue): number => assertTag(value, "TimeValue").seconds * 1e6 + value.microseconds

/** The second that the value lies in, which for a negative value is not its `seconds`. */
export const floorSeconds = (value: TimeValue): number => (value.microseconds < 0 ? value.seconds - 1 : value.seconds)

/** The microseconds since `floorSeconds`: never negative. */
export const microsPastSecond = (value: TimeValue): number =>
  value.microseconds < 0 ? value.microseconds + 1e6 : value.microseconds

export const isNegative = (value: TimeValue): boolean => value.seconds < 0 || value.microseconds < 0

export const VALUE_RANGE = "at most 2^53 - 1 seconds either way"

export const overflow = (operation: string, range: string = VALUE_RANGE): TimeOverflowError =>
  new TimeOverflowError({ operation, range })

/** The canonical value with these two fields, or the reason that there is none. */
export const decodeTimeValue = (seconds: number, microseconds: number): TimeValue | InvalidTimeError => {
  if (!Number.isSafeInteger(seconds)) return invalid("seconds", seconds, "a safe integer")
  const min = seconds > 0 ? 0 : -999_999
  const max = seconds < 0 ? 0 : 999_999
  return Number.isInteger(microseconds) && microseconds >= min && microseconds <= max
    ? timeValue(seconds, microseconds)
    : invalid("microseconds", microseconds, `an integer from ${min} to ${max}`)
}

export const isValidSpan = (input: unknown): input is TimeValue => {
  const value = input as TimeValue | null | undefined
  return (
    value?._tag === "TimeValue" &&
    Number.isSafeInteger(value.seconds) &&
    Number.isInteger(value.microseconds) &&
    Math.abs(value.microseconds) < 1e6 &&
    value.seconds * value.microseconds >= 0
  )
}
