/** PostgreSQL's `time` and `timestamptz`. */
import type { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import { quote } from "../base/quote.js"
import { pad, parseError } from "../base/scanning.js"
import { civilDateOf, epochDayOf } from "../calendar/dates.js"
import { parseZoneOffset } from "../calendar/offsets.js"
import { localTime, UTC } from "../calendar/zones.js"
import { toMillisOfDay } from "../../TimeOfDay.js"
import { millisOfDate, ofTemporalInstant } from "../values/instant/input.js"
import { afterSecond, epochSecondOf, type Instant } from "../values/instant/record.js"
import { atNanos, nanosOfSecond, secondsOfDay, type TimeOfDay } from "../values/timeOfDay/record.js"
import { parseIso, formatClock, formatFraction, formatIso } from "../values/timeOfDay/text.js"
import { MICROS_PER_DAY, MICROS_PER_MILLI, NANOS_PER_MICRO, SECONDS_PER_DAY } from "../values/units.js"
import { type BoundedCodec, boundedCodec, type Codec, codec, type ErrorReason } from "./codec.js"
import { hintForPlain, temporalKindOf } from "../values/temporal.js"
import { END_OF_DAY } from "./endOfDay.js"

const TIME_SHAPES = "HH:MM:SS, a bigint of microseconds, a Temporal.PlainTime, or a Date on 1970-01-01 UTC"

const parseTime = (input: unknown): TimeOfDay | TimeParseError | ErrorReason | undefined => {
  if (typeof input === "string") {
    if (/^24:00(?::00(?:\.0+)?)?$/.test(input)) return END_OF_DAY
    return input[2] === ":" ? parseIso(input) : parseError(input, 0, "HH:MM:SS")
  }
  if (temporalKindOf(input) === "PlainTime") return parseIso(String(input))
  const micros = typeof input === "bigint" ? Number(input) : millisOfDate(input) * MICROS_PER_MILLI
  if (micros === MICROS_PER_DAY) return END_OF_DAY
  if (micros >= 0 && micros < MICROS_PER_DAY) return atNanos(micros * NANOS_PER_MICRO)
  return typeof input === "bigint"
    ? `got ${quote(input)}, expected microseconds from 0 to under ${MICROS_PER_DAY}`
    : undefined
}

/**
 * A PostgreSQL `time`: its text, a `Temporal.PlainTime`, the `bigint` of `@effect/sql-pg` or the `Date` of Prisma. Its
 * `24:00:00` is no time of day, and an error.
 * Encoding returns text, and cuts off nanoseconds, which the server would round, as far as 24:00:00.
 *
 * @category times of day
 * @example
 * TimeCodec.postgresTime.encode(TimeOfDay.literal("23:59:59.9999999")) // => "23:59:59.999999"
 */
export const postgresTime: Codec<TimeOfDay, string> = /* @__PURE__ */ codec({
  name: "postgresTime",
  value: "TimeOfDay",
  encoded: "string",
  acceptedForms: TIME_SHAPES,
  read: parseTime,
  write: (time: TimeOfDay) => formatClock(time) + formatFraction(nanosOfSecond(time) - time.nanosecond)
})

/**
 * A `@db.Time` of Prisma. It decodes as `postgresTime` does, and encodes to a `Date` on 1970-01-01 UTC, which cuts off
 * what is finer than a millisecond.
 *
 * @category times of day
 * @example
 * TimeCodec.prismaTime.encode(TimeOfDay.literal("09:30")) // => new Date("1970-01-01T09:30:00Z")
 */
export const prismaTime: Codec<TimeOfDay, Date> = /* @__PURE__ */ codec({
  name: "prismaTime",
  value: "TimeOfDay",
  encoded: "Date",
  acceptedForms: TIME_SHAPES,
  read: parseTime,
  write: (time: TimeOfDay) => new Date(toMillisOfDay(time))
})

const TIMESTAMP = /^(\d{4,6})-(\d\d)-(\d\d)[ T](\d\d:\d\d:\d\d(?:\.\d{1,6})?)([+-]\d\d(?::\d\d){0,2})?( BC)?$/

const parseTimestamp = (text: string): Instant | TimeParseError => {
  const [, year, month, day, clock = "", zone, isBefore] = TIMESTAMP.exec(text) ?? []
  if (!year) return parseError(text, 0, "a finite timestamptz in the ISO DateStyle, such as 2026-03-29 00:30:00+00,")
  const epochDay = epochDayOf(isBefore ? 1 - Number(year) : Number(year), Number(month), Number(day))
  if (epochDay === undefined || Number(year) === 0) return parseError(text, 0, "a date of the calendar")
  const clockAt = year.length + "-MM-DD ".length
  const time = parseIso(clock)
  if (isError(time)) return parseError(text, clockAt + time.position, time.expected)
  const offset = zone && parseZoneOffset(zone.padEnd(6, ":00"))
  return typeof offset === "number"
    ? afterSecond(epochDay * SECONDS_PER_DAY + secondsOfDay(time) - offset, nanosOfSecond(time) / NANOS_PER_MICRO)
    : parseError(text, clockAt + clock.length, 'an offset such as "+00" (a timestamp without one is no instant)')
}

const readTimestamp = (input: unknown): Instant | TimeParseError | ErrorReason | undefined => {
  if (typeof input === "string") return parseTimestamp(input)
  const hint = hintForPlain(input)
  return hint ? `got ${quote(input)}, expected an instant${hint}` : ofTemporalInstant(input)
}

const formatTimestamp = (value: Instant): string => {
  const { year, month, day } = civilDateOf(Math.floor(epochSecondOf(value) / SECONDS_PER_DAY))
  const date = `${pad(year > 0 ? year : 1 - year, 4)}-${pad(month, 2)}-${pad(day, 2)}`
  return `${date} ${formatIso(localTime(value, UTC))}+00${year > 0 ? "" : " BC"}`
}

/** Day 0 of the Julian count, where the server starts, and the start of the year 275760, in which a `Date` ends. */
const FIRST_SECOND = -210_866_803_200
const END_SECOND = 8_639_977_881_600

/**
 * A PostgreSQL `timestamptz` with its microseconds: its text, or a `Temporal.Instant` or `ZonedDateTime`. For the `Date`
 * of a driver, use `Instant.make`. `infinity` is refused.
 *
 * @category instants
 * @example
 * const instant = yield* TimeCodec.postgresTimestamp.decode("2026-07-01 12:00:00.123456+02")
 * Instant.format(instant) // => "2026-07-01T10:00:00.123456Z"
 */
export const postgresTimestamp: BoundedCodec<Instant, string> = /* @__PURE__ */ boundedCodec({
  name: "postgresTimestamp",
  value: "Instant",
  encoded: "string",
  range: "an instant from 4714-11-24 BC to the year 275759",
  fits: (value) => epochSecondOf(value) >= FIRST_SECOND && epochSecondOf(value) < END_SECOND,
  acceptedForms: "a string, or a Temporal.Instant or ZonedDateTime",
  read: readTimestamp,
  write: formatTimestamp
})
