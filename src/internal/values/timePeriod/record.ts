import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, isError, orThrow, raise } from "../../base/outcome.js"
import { type InstantInput, isInstantInput, toInstant } from "../instant/input.js"
import { type Instant, isBefore, isValidInstant } from "../instant/record.js"

/**
 * The instants from `start` up to, but without, `end`. It is empty if the two are the same.
 *
 * @category models
 * @example
 * const now = yield* SystemClock.now
 * const period: TimePeriod.TimePeriod = { start: now, end: Instant.add(now, "8 hours") }
 * TimePeriod.contains(period, new Date("2026-07-01T12:00Z")) // => true
 */
export interface TimePeriod {
  readonly start: Instant
  readonly end: Instant
}

/**
 * A period as a function's argument: its ends are any instants. Other fields are ignored, so a row of bookings will do.
 *
 * @category models
 * @example
 * const booking: TimePeriod.PeriodInput = { start: new Date("2026-07-01T09:00Z"), end: new Date("2026-07-01T09:30Z") }
 * TimePeriod.duration(booking) // => TimeValue.minutes(30)
 */
export interface PeriodInput {
  readonly start: InstantInput
  readonly end: InstantInput
}

/** The fields name the two ends in an error. */
export const periodBetween = (
  from: InstantInput,
  to: InstantInput,
  fromField: string = "start",
  toField: string = "end"
): TimePeriod | InvalidTimeError => {
  const start = toInstant(from, fromField)
  if (isError(start)) return start
  const end = toInstant(to, toField)
  if (isError(end)) return end
  return isBefore(end, start) ? invalid(toField, to, `an instant that is not before ${fromField}`) : { start, end }
}

/** Throws for a bad argument. A fast path takes this library's own values as they are. */
export const toPeriod = (field: string, input: PeriodInput): TimePeriod =>
  isValidInstant(input?.start) && isValidInstant(input.end) && !isBefore(input.end, input.start)
    ? (input as TimePeriod)
    : convertedPeriod(field, input)

const convertedPeriod = (field: string, input: PeriodInput): TimePeriod =>
  typeof input === "object" && input !== null && ("start" in input || "end" in input)
    ? orThrow(periodBetween(input.start, input.end, `${field}.start`, `${field}.end`))
    : raise(invalid(field, input, "a period, as { start, end }"))

export const arePeriods = (periods: unknown): boolean =>
  Array.isArray(periods) && periods.every((period) => isInstantInput(period?.start) && isInstantInput(period.end))

/** Throws for a bad argument. */
export const toPeriods = (field: string, inputs: ReadonlyArray<PeriodInput>): Array<TimePeriod> =>
  Array.isArray(inputs)
    ? Array.from(inputs, (input: PeriodInput, index) => {
        // The name of its place is put together only for a period that is wrong.
        const period = periodBetween(input?.start, input?.end)
        if (!isError(period)) return period
        return orThrow(periodBetween(input?.start, input?.end, `${field}[${index}].start`, `${field}[${index}].end`))
      })
    : raise(invalid(field, inputs, "an array of { start, end }"))
