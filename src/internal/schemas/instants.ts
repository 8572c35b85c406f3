/** The schemas of instants and periods. */
import { invalid, isError } from "../base/outcome.js"
import {
  formatAnyInstant,
  formatUtc,
  formatUtcSecond,
  hasFourDigitYear,
  LAST_SECOND_OF_9999,
  parseInstant,
  YEAR_0
} from "../calendar/instants.js"
import type { TimePeriod } from "../values/timePeriod/record.js"
import { MAX_DATE_MILLIS, MICROS_PER_MILLI, SECONDS_PER_DAY } from "../values/units.js"
import { type Definition, restrictArbitrary, type TimeValueRecord } from "./definitions.js"
import { type ValueType, timeValueType } from "./valueTypes.js"
import type { Shape } from "./shape.js"
import { parseIsoInstant } from "../calendar/isoInstants.js"
import { pad } from "../base/scanning.js"
import { ofAmount, saturated } from "../values/timeValue/arithmetic.js"
import {
  formatLocalInstant,
  type LocalClock,
  localClockOf,
  type LocalOptions,
  parseLocalInstant
} from "../calendar/localInstants.js"
import { EPOCH, shifted } from "../values/instant/arithmetic.js"
import { decodeInstant, millisOfDate, ofDateMillis } from "../values/instant/input.js"
import {
  afterSecond,
  compareInstants,
  earlier,
  epochSecondOf,
  type Instant,
  isBefore,
  isInstant,
  later,
  microsOfSecond
} from "../values/instant/record.js"
import { decodeTimeValue } from "../values/timeValue/record.js"

/** A period as JSON holds it: two instants in RFC 3339. */
export interface PeriodStrings {
  readonly start: string
  readonly end: string
}

export interface InstantRecord {
  readonly _tag: "Instant"
  readonly epochMilliseconds: number
  readonly microsecond: number
}

export interface PeriodRecord {
  readonly start: InstantRecord
  readonly end: InstantRecord
}

const roundedDown = (instant: Instant, stepMicros: number): Instant =>
  afterSecond(epochSecondOf(instant), microsOfSecond(instant) - (microsOfSecond(instant) % stepMicros))

/** Up to 1.2.0, an instant was stored as the `TimeValue` since 1970. One beyond the range of instants becomes that end. */
const decodeRecord = (field: string, record: InstantRecord | TimeValueRecord): Instant | Error => {
  if (record._tag === "Instant") return decodeInstant(record as Instant, field)
  const span = decodeTimeValue(record.seconds, record.microseconds)
  return isError(span) ? span : shifted(EPOCH, span)
}

export const instantShape = (): Shape => ({
  type: "object",
  fields: {
    _tag: { type: "tag", tag: "Instant" },
    epochMilliseconds: { type: "integer", minimum: -MAX_DATE_MILLIS, maximum: MAX_DATE_MILLIS },
    microsecond: { type: "integer", minimum: 0, maximum: MICROS_PER_MILLI - 1 }
  }
})

/** A damaged record stays as it is, for the guard to refuse. */
const upToDate = (record: InstantRecord | TimeValueRecord): Instant => {
  const instant = decodeRecord("instant", record)
  return isError(instant) ? (record as Instant) : instant
}

/** Its arbitrary generates instants in the years that text can name, in steps of some microseconds. */
export const instantType = (stepMicros: number): ValueType<Instant> => ({
  name: "Instant",
  scale: "instant",
  is: isInstant,
  equals: (a, b) => compareInstants(a, b) === 0,
  format: formatAnyInstant,
  narrow: (instant) =>
    roundedDown(later(afterSecond(YEAR_0), earlier(instant, afterSecond(LAST_SECOND_OF_9999, 999_999))), stepMicros),
  arbitrary: {
    ranges: [
      [YEAR_0, LAST_SECOND_OF_9999],
      [0, 1e6 / stepMicros - 1]
    ],
    build: ([second, steps]) => afterSecond(second!, steps! * stepMicros)
  },
  record: {
    type: "versions",
    current: instantShape(),
    older: timeValueType().record
  },
  ofRecord: upToDate
})

const DATE_TIME: Shape = { type: "string", format: "date-time" }

const read = (field: string, text: string): Instant | Error => {
  const instant = parseInstant(text, "required")
  if (isError(instant)) return invalid(field, text, `${instant.expected} at position ${instant.position}`)
  // With an offset, text can name an instant whose own year it cannot.
  return hasFourDigitYear(instant) ? instant : invalid(field, text, YEARS)
}

const YEARS = "an instant in the years 0 to 9999"

const write = (field: string, instant: Instant): string | Error =>
  hasFourDigitYear(instant) ? `${formatUtc(instant)}Z` : invalid(field, instant, YEARS)

export const instantFromString = (): Definition<Instant, string> => ({
  description: "an instant in RFC 3339, such as 2026-07-01T12:00:00+02:00",
  valueType: instantType(1),
  shape: DATE_TIME,
  decode: (text) => read("instant", text),
  encode: (instant) => write("instant", instant)
})

export const instantFromIso = (): Definition<Instant, string> => ({
  description: "an instant in ISO 8601 with an offset, such as 2026-07-01 10:00:00+00",
  valueType: instantType(1),
  shape: { type: "string", examples: ["2026-07-01T10:00:00.000000Z"] },
  decode: parseIsoInstant,
  encode: (instant) =>
    hasFourDigitYear(instant)
      ? `${formatUtcSecond(epochSecondOf(instant))}.${pad(microsOfSecond(instant), 6)}Z`
      : invalid("instant", instant, YEARS)
})

export const instantRecord = (): Definition<Instant, InstantRecord> => {
  const valueType = instantType(1)
  return {
    description: "an Instant record",
    valueType,
    shape: valueType.record,
    decode: (record) => decodeRecord("instant", record),
    encode: decodeInstant
  }
}

/** The text for an `<input type="datetime-local">`, if that holds the instant and reads back as it. */
const writeLocal = (instant: Instant, clock: LocalClock): string | Error => {
  if (instant.microsecond !== 0)
    return invalid("instant", formatAnyInstant(instant), "whole milliseconds (round it first)")
  const text = formatLocalInstant(instant, clock.zone)
  if (isError(text) || text.startsWith("0000"))
    return invalid("instant", formatAnyInstant(instant), "one in the years 1 to 9999")
  const back = parseLocalInstant(text, clock)
  return !isError(back) && compareInstants(back, instant) === 0
    ? text
    : invalid("instant", formatAnyInstant(instant), `one that reads back (${text} is repeated in ${clock.zone.name})`)
}

export const instantFromLocal = (options: LocalOptions): Definition<Instant, string> => {
  const clock = localClockOf(options)
  const encode = (instant: Instant): string | Error => (isError(clock) ? clock : writeLocal(instant, clock))
  const writable = (instant: Instant): Instant => {
    const whole = roundedDown(instant, MICROS_PER_MILLI)
    const dayBefore = afterSecond(epochSecondOf(whole) - SECONDS_PER_DAY, 0)
    return [whole, dayBefore].find((one) => !isError(encode(one))) ?? afterSecond(0, 0)
  }
  return {
    description: "a local date and time, such as 2026-07-01T14:30",
    valueType: restrictArbitrary(instantType(MICROS_PER_MILLI), writable),
    shape: { type: "string", examples: ["2026-07-01T14:30"] },
    decode: (text) => (isError(clock) ? clock : parseLocalInstant(text, clock)),
    encode
  }
}

/** A count of some unit since 1970, which is `expected` to lie from `first` up to, but without, `end`. */
interface EpochCount {
  readonly unit: string
  readonly microsPerUnit: number
  readonly floor: (instant: Instant) => number
  readonly first: number
  readonly end: number
  readonly expected: string
}

const instantFromCount = ({
  unit,
  microsPerUnit,
  floor,
  first,
  end,
  expected
}: EpochCount): Definition<Instant, number> => {
  const isInRange = (count: number): boolean => count >= first && count < end
  return {
    description: `an instant as ${unit} since 1970-01-01 UTC`,
    valueType: instantType(microsPerUnit),
    shape: { type: "number", minimum: first, exclusiveMaximum: end },
    decode: (count) =>
      isInRange(count) ? shifted(EPOCH, saturated(ofAmount(count, microsPerUnit))) : invalid(unit, count, expected),
    encode: (instant) => (isInRange(floor(instant)) ? floor(instant) : invalid("instant", instant, expected))
  }
}

/** The limit on the year refuses today's milliseconds where seconds are meant. */
export const instantFromEpochSeconds = (): Definition<Instant, number> =>
  instantFromCount({
    unit: "seconds",
    microsPerUnit: 1e6,
    floor: epochSecondOf,
    first: YEAR_0,
    end: LAST_SECOND_OF_9999 + 1,
    expected: YEARS
  })

export const instantFromEpochMillis = (): Definition<Instant, number> =>
  instantFromCount({
    unit: "milliseconds",
    microsPerUnit: MICROS_PER_MILLI,
    floor: (instant) => instant.epochMilliseconds,
    first: -MAX_DATE_MILLIS,
    end: MAX_DATE_MILLIS + 1,
    expected: "an instant that a Date can hold"
  })

/** What `Instant.parse` reads, and what `toISOString` writes for a year that has no four digits. */
export const parseJsonDate = (text: string): Date | Error => {
  if (/^[+-]/.test(text) && new Date(text).toJSON() === text) return new Date(text)
  const instant = parseIsoInstant(text)
  return isError(instant) ? instant : new Date(instant.epochMilliseconds)
}

export const instantFromDate = (): Definition<Instant, Date> => {
  const valueType = instantType(MICROS_PER_MILLI)
  return {
    description: "an instant as a Date",
    valueType,
    shape: { type: "date" },
    decode: (date) => ofDateMillis(millisOfDate(date)) ?? invalid("date", date, "a valid Date"),
    encode: (instant) => new Date(instant.epochMilliseconds)
  }
}

const periodType = (): ValueType<TimePeriod> => {
  const { is, format, arbitrary, record } = instantType(1)
  return {
    name: "TimePeriod",
    is: (input): input is TimePeriod => {
      const { start, end } = Object(input) as Partial<TimePeriod>
      return is(start) && is(end) && !isBefore(end, start)
    },
    equals: (a, b) => compareInstants(a.start, b.start) === 0 && compareInstants(a.end, b.end) === 0,
    format: ({ start, end }) => `${format(start)}/${format(end)}`,
    arbitrary: {
      ranges: [...arbitrary.ranges, ...arbitrary.ranges],
      build: (integers) => {
        const [a, b] = [arbitrary.build(integers), arbitrary.build(integers.slice(arbitrary.ranges.length))]
        return isBefore(b, a) ? { start: b, end: a } : { start: a, end: b }
      }
    },
    record: { type: "object", fields: { start: record, end: record } },
    ofRecord: ({ start, end }: PeriodRecord) => ({ start: upToDate(start), end: upToDate(end) })
  }
}

const decodePeriod = <End>(
  encoded: { readonly start: End; readonly end: End },
  decodeEnd: (field: string, end: End) => Instant | Error
): TimePeriod | Error => {
  const [start, end] = [decodeEnd("start", encoded.start), decodeEnd("end", encoded.end)]
  if (isError(start)) return start
  if (isError(end)) return end
  return isBefore(end, start) ? invalid("end", encoded.end, "an instant that is not before start") : { start, end }
}

export const periodRecord = (): Definition<TimePeriod, PeriodRecord> => {
  const valueType = periodType()
  const decode = (record: PeriodRecord): TimePeriod | Error => decodePeriod(record, decodeRecord)
  return { description: "a TimePeriod record", valueType, shape: valueType.record, decode, encode: decode }
}

export const periodFromStrings = (): Definition<TimePeriod, PeriodStrings> => ({
  description: "the time from start up to, but without, end",
  identifier: "TimePeriod",
  valueType: periodType(),
  shape: { type: "object", fields: { start: DATE_TIME, end: DATE_TIME } },
  decode: (strings) => decodePeriod(strings, read),
  encode: (period) => {
    const [start, end] = [write("start", period.start), write("end", period.end)]
    if (isError(start)) return start
    return isError(end) ? end : { start, end }
  }
})
