/** A spreadsheet's count of days, and the `Date` that a library makes of it. */
import { quote } from "../base/quote.js"
import { toMillisOfDay } from "../../TimeOfDay.js"
import { millisOfDate } from "../values/instant/input.js"
import { atNanos, type TimeOfDay } from "../values/timeOfDay/record.js"
import { type TimeValue, timeValue } from "../values/timeValue/record.js"
import { MILLIS_PER_DAY, NANOS_PER_MILLI, SECONDS_PER_DAY } from "../values/units.js"
import { type BoundedCodec, boundedCodec, type Codec, codec } from "./codec.js"
import { END_OF_DAY } from "./endOfDay.js"

/** The serial number of 10000-01-01, which no spreadsheet reaches. */
const SERIAL_LIMIT = 2_958_466
const SERIAL_OF_1970 = 25_569
/** Where the workbooks of old Macs start to count. */
const SERIAL_OF_1904 = 1462

/** NaN for anything but a `Date`. */
const serialOf = (date: unknown): number => (millisOfDate(date) + SERIAL_OF_1970 * MILLIS_PER_DAY) / MILLIS_PER_DAY

/** The first day is 1899-12-30 to some libraries, and the day after to others. A sum may reach the next midnight. */
const isTimeAlone = (serial: number): boolean =>
  (serial >= 0 && serial <= 2) || (serial >= SERIAL_OF_1904 && serial <= SERIAL_OF_1904 + 1)

const SERIAL_OF_2100 = 73_051

/** 9, 9.5 or 930 would be a date before August 1906, and 93000 a midnight after 2100. */
const isTypedClock = (serial: number): boolean =>
  (serial >= 1 && serial <= 2400) || (serial >= SERIAL_OF_2100 && serial <= 240_000 && Number.isInteger(serial))

const timeAt = (serial: number): TimeOfDay => atNanos(Math.round((serial % 1) * MILLIS_PER_DAY) * NANOS_PER_MILLI)

/** The `Date` that exceljs makes of 24:00 is what some other readers make of 00:00. */
const timeOfDate = (serial: number): TimeOfDay | string | undefined => {
  if (serial === 1) return "got 1899-12-31, which may be 00:00 or 24:00 (pass the cell's number)"
  if (serial === 2 || serial === SERIAL_OF_1904 + 1) return END_OF_DAY
  return isTimeAlone(serial) ? timeAt(serial) : undefined
}

/**
 * A spreadsheet's fraction of a day, with or without a date in front of the point, or the `Date` that exceljs makes of a
 * time, which is read in UTC. Decoding rounds to the nearest millisecond, as the sheet does. It refuses 1, which is
 * 24:00, and numbers such as 9 and 930, which are no date and time. Encoding cuts off what is finer than a millisecond.
 *
 * @category times of day
 * @example
 * TimeOfDay.format(yield* TimeCodec.spreadsheet.decode(46_110.6041666667)) // => "14:30:00"
 */
export const spreadsheet: Codec<TimeOfDay, number> = /* @__PURE__ */ codec({
  name: "spreadsheet",
  value: "TimeOfDay",
  encoded: "number",
  acceptedForms: "a number, or a Date on 1899-12-30 UTC",
  read: (input: unknown) => {
    if (typeof input !== "number") return timeOfDate(serialOf(input))
    if (Math.round(input * MILLIS_PER_DAY) === MILLIS_PER_DAY) return END_OF_DAY
    if (!(input >= 0 && input < SERIAL_LIMIT))
      return `got ${quote(input)}, expected a number from 0 to under ${SERIAL_LIMIT}`
    return isTypedClock(input)
      ? `got ${quote(input)}, expected a fraction of a day, or a date and a time (read typed digits with HumanTime.parse, and a sum of hours with spreadsheetDuration)`
      : timeAt(input)
  },
  write: (time: TimeOfDay) => toMillisOfDay(time) / MILLIS_PER_DAY
})

const spanOfSerial = (serial: number): TimeValue => {
  const millis = Math.sign(serial) * Math.round(Math.abs(serial) * MILLIS_PER_DAY)
  return timeValue(Math.trunc(millis / 1e3), (millis % 1e3) * 1e3)
}

/**
 * A cell in the format `[h]:mm`, where 1.5 is 36 hours, or the `Date` that exceljs makes of it, counted from 1899-12-30
 * UTC. One from 1904 on is refused, since some workbooks count from there. Rounds and cuts as `spreadsheet` does.
 *
 * @category spans
 * @example
 * TimeValue.toHours(yield* TimeCodec.spreadsheetDuration.decode(1.5)) // => 36
 */
export const spreadsheetDuration: BoundedCodec<TimeValue, number> = /* @__PURE__ */ boundedCodec({
  name: "spreadsheetDuration",
  value: "TimeValue",
  encoded: "number",
  acceptedForms: "a finite number of days, or a Date within four years of 1899-12-30",
  range: "under 2,958,466 days either way",
  fits: (value) => Math.abs(value.seconds) < SERIAL_LIMIT * SECONDS_PER_DAY,
  read: (input: unknown) => {
    if (Number.isFinite(input)) return spanOfSerial(Math.min(Math.max(input as number, -SERIAL_LIMIT), SERIAL_LIMIT))
    return Math.abs(serialOf(input)) < SERIAL_OF_1904 ? spanOfSerial(serialOf(input)) : undefined
  },
  write: (value) => (value.seconds * 1e3 + Math.trunc(value.microseconds / 1e3)) / MILLIS_PER_DAY
})
