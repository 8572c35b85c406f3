// Generated from src/TimeSchema.ts by `npm run generate`. Edit that file, not this one.
/**
 * Schemas for outside input. Each has a JSON Schema, an arbitrary and an equivalence. Encoding fails where it would
 * lose precision, except for an instant as a `Date` or a number. Text for an instant is cut off at the microsecond,
 * and that for a span rounded.
 * In the signatures, `Time`, `Value`, `Point`, `Range`, `Period` and `Hours` are the value types.
 */
import * as errors from "../../internal/base/errors.js"
import type { Table } from "../../internal/hours/edit/make.js"
import { type ErrorRecord, errorDefinition } from "../../internal/schemas/errors.js"
import type { OpeningHours as Hours, OpeningHoursRecord } from "../../internal/hours/model/record.js"
import type { ParseOptions as HoursOptions } from "../../internal/hours/parse/parse.js"
import {
  openingHoursForm,
  openingHoursFromString,
  openingHoursFromTable,
  openingHoursRecord
} from "../../internal/schemas/hours.js"
import {
  instantFromDate,
  instantFromEpochMillis,
  instantFromEpochSeconds,
  instantFromIso,
  instantFromLocal,
  instantFromString,
  instantRecord,
  type InstantRecord,
  periodFromStrings,
  type PeriodRecord,
  periodRecord,
  type PeriodStrings
} from "../../internal/schemas/instants.js"
import type { Instant as Point } from "../../internal/values/instant/record.js"
import { localDate, zoneName } from "../../internal/schemas/names.js"
import type { TimePeriod as Period } from "../../internal/values/timePeriod/record.js"
import type { ParseOptions } from "../../internal/text/human/formats.js"
import type { ParseOptions as SpanOptions } from "../../internal/text/span/parse.js"
import type { TimePattern } from "../../internal/text/pattern/language.js"
import { type AnyCodec, type AnyValue, codecDefinition, type EncodedBy } from "../../internal/schemas/codec.js"
import type { Parts, TimeOfDayRecord, TimeRangeRecord, TimeValueRecord } from "../../internal/schemas/definitions.js"
import * as definitions from "../../internal/schemas/definitions.js"
import type { TimeOfDay as Time } from "../../internal/values/timeOfDay/record.js"
import type { TimeRange as Range } from "../../internal/values/timeRange/record.js"
import type { TimeValue as Value } from "../../internal/values/timeValue/record.js"
import { type Codec, type Refine, refineBetween, schemaOf } from "../../internal/effect3/effectSchema/schemaOf.js"
import type { Disambiguation } from "../../internal/calendar/occurrences.js"
import type { OptionalBounds } from "../../internal/schemas/between.js"
import type { InstantInput } from "../../internal/values/instant/input.js"
import type { Input } from "../../internal/values/timeValue/input.js"

export type { Codec, Refine }

/**
 * A `TimeOfDay` record as JSON holds it.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeOfDay)(JSON.parse(JSON.stringify(TimeOfDay.noon))) // => TimeOfDay.noon
 */
export const TimeOfDay: Codec<Time, TimeOfDayRecord> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ definitions.timeOfDay())

/**
 * A `TimeValue` record as JSON holds it.
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValue)({ _tag: "TimeValue", seconds: 60, microseconds: 0 }) // => TimeValue.minutes(1)
 */
export const TimeValue: Codec<Value, TimeValueRecord> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeValueRecord()
)

/**
 * A `TimeRange` record as JSON holds it.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeRange)(JSON.parse(JSON.stringify(TimeRange.allDay))) // => TimeRange.allDay
 */
export const TimeRange: Codec<Range, TimeRangeRecord> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeRange()
)

/**
 * ISO 8601 text, as `TimeOfDay.parse` and `format` have it.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeOfDayFromString)("12:00") // => TimeOfDay.noon
 */
export const TimeOfDayFromString: Codec<Time, string> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeOfDayFromString()
)

/**
 * Milliseconds since midnight, with a fraction for what is finer.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeOfDayFromMillis)(43_200_000) // => TimeOfDay.noon
 */
export const TimeOfDayFromMillis: Codec<Time, number> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeOfDayFromMillis()
)

/**
 * Text by a pattern. Encoding fails for a time that the pattern cannot show in full. A malformed pattern throws.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeOfDayFromPattern(TimePattern.literal("h:mm ap")))("12:00 pm") // => TimeOfDay.noon
 */
export const TimeOfDayFromPattern = (pattern: TimePattern | string): Codec<Time, string> =>
  schemaOf(definitions.timeOfDayFromPattern(pattern))

/**
 * Text as `HumanTime.parse` reads it. It encodes as ISO text.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeOfDayFromHuman({ locale: "de" }))("12 Uhr") // => TimeOfDay.noon
 */
export const TimeOfDayFromHuman = (options?: ParseOptions): Codec<Time, string> =>
  schemaOf(definitions.timeOfDayFromHuman(options))

/**
 * Text as `HumanSpan.parse` reads it. It encodes as an ISO 8601 duration.
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValueFromHuman({ locale: "de" }))("2 Stunden") // => TimeValue.hours(2)
 */
export const TimeValueFromHuman = (options?: SpanOptions): Codec<Value, string> =>
  schemaOf(definitions.timeValueFromHuman(options))

/**
 * Text as `TimeValue.parse` reads it. It encodes as decimal seconds.
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValueFromString)("1h 30m") // => TimeValue.minutes(90)
 */
export const TimeValueFromString: Codec<Value, string> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeValueFromString()
)

/**
 * `{ seconds, microseconds }` of any signs and sizes, normalised.
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValueFromParts)({ seconds: 1, microseconds: -1 }) // => TimeValue.micros(999_999)
 */
export const TimeValueFromParts: Codec<Value, Parts> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeValueFromParts()
)

/**
 * A number of seconds, as in `expires_in` or `max-age`. Encoding fails where a `number` cannot hold the value exactly.
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValueFromSeconds)(3600) // => TimeValue.hours(1)
 */
export const TimeValueFromSeconds: Codec<Value, number> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeValueFromSeconds()
)

/**
 * A number of milliseconds. Encoding fails where a `number` cannot hold the value exactly.
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValueFromMillis)(1.5) // => TimeValue.micros(1500)
 */
export const TimeValueFromMillis: Codec<Value, number> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeValueFromMillis()
)

/**
 * A number of microseconds, up to 2^53 − 1 either way (285 years).
 *
 * @category spans
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeValueFromMicros)(1500) // => TimeValue.millis(1.5)
 */
export const TimeValueFromMicros: Codec<Value, number> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeValueFromMicros()
)

/**
 * Text as `TimeRange.parse` and `format` have it.
 *
 * @category times of day and ranges
 * @example
 * Schema.decodeUnknownSync(TimeSchema.TimeRangeFromString)("00:00-24:00") // => TimeRange.allDay
 */
export const TimeRangeFromString: Codec<Range, string> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ definitions.timeRangeFromString()
)

/**
 * An instant in RFC 3339, with any offset; digits past the sixth are cut off. It encodes in UTC. Its JSON Schema has
 * `format: "date-time"`. Its text has no, three or six digits after the point, so it does not sort as the time does;
 * that of `InstantFromIso` does.
 *
 * @category instants and periods
 * @example
 * const instant = Schema.decodeUnknownSync(TimeSchema.InstantFromString)("2026-07-01T12:00:00+02:00")
 * Instant.format(instant) // => "2026-07-01T10:00:00Z"
 */
export const InstantFromString: Codec<Point, string> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ instantFromString())

/**
 * An `Instant` record as JSON holds it. It also decodes the record that 1.x stored, the `TimeValue` since 1970. Such a
 * value beyond the range of instants becomes `Instant.minValue` or `maxValue`.
 *
 * @category instants and periods
 * @example
 * const stored = JSON.stringify(yield* SystemClock.now)
 * Instant.format(Schema.decodeUnknownSync(TimeSchema.Instant)(JSON.parse(stored))) // => "2026-07-01T10:00:00Z"
 */
export const Instant: Codec<Point, InstantRecord> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ instantRecord())

/**
 * A `TimePeriod` record as JSON holds it. Its ends decode as `Instant` does. An end before the start is refused.
 *
 * @category instants and periods
 * @example
 * const day = TimePeriod.ofDate("2026-07-01", "Europe/Berlin")
 * Schema.decodeUnknownSync(TimeSchema.TimePeriod)(JSON.parse(JSON.stringify(day))) // => day
 */
export const TimePeriod: Codec<Period, PeriodRecord> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ periodRecord())

/**
 * An instant as a date and time on the clock of `zone`, as `Instant.parseWith` reads it. It encodes as
 * `<input type="datetime-local">` wants. That fails for an instant that would not read back: one with microseconds, or the
 * other one of a repeated time.
 *
 * @category instants and periods
 * @example
 * const StartsAt = TimeSchema.InstantFromLocal({ zone: "Europe/Berlin" })
 * Instant.format(Schema.decodeUnknownSync(StartsAt)("2026-07-01T14:30")) // => "2026-07-01T12:30:00Z"
 * Schema.encodeSync(StartsAt)(yield* SystemClock.now) // => "2026-07-01T12:00"
 */
export const InstantFromLocal = (options: {
  readonly zone: string
  readonly disambiguation?: Disambiguation | undefined
}): Codec<Point, string> => schemaOf(instantFromLocal(options))

/**
 * Bounds for a schema of a time of day, a span or an instant. Both ends are included, and either may be left out. The
 * message prints them as people read them, and the arbitrary stays within them. The encoded form stays as it is. Throws
 * an `InvalidTimeError` for a bound of another kind, and for bounds the wrong way round.
 *
 * @category checks
 * @example
 * const Ttl = TimeSchema.TimeValueFromString.pipe(TimeSchema.between({ minimum: "1 minute", maximum: "1 hour" }))
 * Schema.decodeUnknownOption(Ttl)("30 min") // => Option.some(TimeValue.minutes(30))
 * Schema.decodeUnknownOption(Ttl)("30 s") // => Option.none()
 */
export const between: {
  (bounds: OptionalBounds<Time>): Refine<Time>
  (bounds: OptionalBounds<Input>): Refine<Value>
  (bounds: OptionalBounds<InstantInput>): Refine<Point>
} = refineBetween as never

/**
 * An instant as `Instant.parse` reads it, for text from other programs. It encodes in UTC with six digits after the
 * point, so the stored text sorts as the time does.
 *
 * @category instants and periods
 * @example
 * const instant = Schema.decodeUnknownSync(TimeSchema.InstantFromIso)("2026-07-01 12:00:00.5+02")
 * Schema.encodeSync(TimeSchema.InstantFromIso)(instant) // => "2026-07-01T10:00:00.500000Z"
 */
export const InstantFromIso: Codec<Point, string> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ instantFromIso())

/**
 * An instant as seconds since 1970, as in a JWT. Encoding rounds down to a whole number. It takes the years 0 to 9999,
 * so today's time in milliseconds is refused.
 *
 * @category instants and periods
 * @example
 * const instant = Schema.decodeUnknownSync(TimeSchema.InstantFromEpochSeconds)(1_782_900_000)
 * Instant.format(instant) // => "2026-07-01T10:00:00Z"
 */
export const InstantFromEpochSeconds: Codec<Point, number> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ instantFromEpochSeconds()
)

/**
 * An instant as milliseconds since 1970, as from `Date.now()`, in the range of a `Date`. Encoding rounds down to a whole
 * number.
 *
 * @category instants and periods
 * @example
 * const instant = Instant.parseUnsafe("2026-07-01T10:00:00.0019Z")
 * Schema.encodeSync(TimeSchema.InstantFromEpochMillis)(instant) // => 1_782_900_000_001
 */
export const InstantFromEpochMillis: Codec<Point, number> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ instantFromEpochMillis()
)

/**
 * An instant as a `Date`. Encoding rounds down to the millisecond, as `Instant.toDate` does. In a JSON body on Effect 4, it
 * reads text as `InstantFromIso` does.
 *
 * @category instants and periods
 * @example
 * const instant = Schema.decodeUnknownSync(TimeSchema.InstantFromDate)(new Date("2026-07-01T10:00Z"))
 * Instant.format(instant) // => "2026-07-01T10:00:00Z"
 */
export const InstantFromDate: Codec<Point, Date> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ instantFromDate())

/**
 * A period as `{ start, end }` in RFC 3339. An end before the start is refused. In an OpenAPI document it is the
 * component `TimePeriod`.
 *
 * @category instants and periods
 * @example
 * const period = TimePeriod.makeUnsafe(new Date("2026-07-01T09:00Z"), new Date("2026-07-01T17:00Z"))
 * Schema.encodeSync(TimeSchema.TimePeriodFromStrings)(period) // => { start: "2026-07-01T09:00:00Z", end: "2026-07-01T17:00:00Z" }
 */
export const TimePeriodFromStrings: Codec<Period, PeriodStrings> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ periodFromStrings()
)

/**
 * The name of a time zone, as the functions of this library take it.
 *
 * @category zones and dates
 * @example
 * Schema.decodeUnknownOption(TimeSchema.Zone)("Europe/Berlin") // => Option.some("Europe/Berlin")
 * Schema.decodeUnknownOption(TimeSchema.Zone)("Europe/Berlim") // => Option.none()
 */
export const Zone: Codec<string, string> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ zoneName())

/**
 * A date of the calendar as `YYYY-MM-DD`, which stays that text.
 *
 * @category zones and dates
 * @example
 * Schema.decodeUnknownOption(TimeSchema.LocalDate)("2026-02-28") // => Option.some("2026-02-28")
 * Schema.decodeUnknownOption(TimeSchema.LocalDate)("2026-02-30") // => Option.none()
 */
export const LocalDate: Codec<string, string> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ localDate())

/**
 * An `OpeningHours` record as JSON holds it, with its zone and holidays. In an OpenAPI document it is the component
 * `OpeningHours`.
 *
 * @category opening hours
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * Schema.decodeUnknownSync(TimeSchema.OpeningHours)(JSON.parse(JSON.stringify(hours))) // => hours
 */
export const OpeningHours: Codec<Hours, OpeningHoursRecord> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ openingHoursRecord()
)

/**
 * Text as `OpeningHours.parse` and `format` have it; where that text would not decode, as `formatWith({ portable: false })`
 * has it. Encoding fails for hours in another zone or with other holidays, and for text that would be too long to parse.
 *
 * @category opening hours
 * @example
 * const schema = TimeSchema.OpeningHoursFromString({ zone: "Asia/Tokyo" })
 * Schema.encodeSync(schema)(Schema.decodeUnknownSync(schema)("mon-fri 9am-5pm")) // => "Mo-Fr 09:00-17:00"
 */
export const OpeningHoursFromString = (options: HoursOptions): Codec<Hours, string> =>
  schemaOf(openingHoursFromString(options))

/**
 * Hours from the table that `OpeningHours.make` takes. Each error has the path of its field, and with
 * `errors: "all"` all are reported. A key that is not known is an error too.
 *
 * @category opening hours
 * @example
 * const hours = Schema.decodeUnknownSync(TimeSchema.OpeningHoursFromTable)({ zone: "UTC", week: { monday: ["9am-5pm"] } })
 * OpeningHours.format(hours) // => "Mo 09:00-17:00"
 */
export const OpeningHoursFromTable: Codec<Hours, Table> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ openingHoursFromTable()
)

/**
 * Checks the table of a form for `OpeningHours.updateFromForm`, and returns it as it is. Each error has the path of its
 * field. It refuses the slips that `parse` refuses with `strict`, and takes all that `OpeningHours.toForm` returns.
 *
 * @category opening hours
 * @example
 * const decode = Schema.decodeUnknownOption(TimeSchema.OpeningHoursForm)
 * decode({ zone: "UTC", week: { monday: ["9am-12pm", "1pm-5pm"] } })._tag // => "Some"
 * decode({ zone: "UTC", week: { monday: ["9am-12am", "1pm-5pm"] } })._tag // => "None"
 */
export const OpeningHoursForm: Codec<Table, Table> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ openingHoursForm())

/**
 * The schema of any codec. Where the codec would round, encoding fails instead.
 *
 * @category codecs
 * @example
 * Schema.decodeUnknownSync(TimeSchema.fromCodec(TimeCodec.postgresInterval))("1 day") // => TimeValue.days(1)
 */
export const fromCodec = <A extends AnyValue, Result>(codec: AnyCodec<A, Result>): Codec<A, EncodedBy<Result>> =>
  schemaOf(codecDefinition(codec))

/**
 * An `InvalidTimeError` as a record of its tag, fields and message, for an API or a worker. It decodes to the real
 * class. A `value` that JSON cannot hold travels as a short description.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeOfDay.make(24, 0))
 * Schema.encodeSync(TimeSchema.InvalidTimeError)(error).message // => error.message
 */
export const InvalidTimeError: Codec<
  errors.InvalidTimeError,
  ErrorRecord<errors.InvalidTimeError>
> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ errorDefinition("InvalidTimeError", errors.InvalidTimeError))

/**
 * A `TimeParseError` as a record, which decodes to the real class.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeOfDay.parse("14:73"))
 * Schema.encodeSync(TimeSchema.TimeParseError)(error).message // => error.message
 */
export const TimeParseError: Codec<
  errors.TimeParseError,
  ErrorRecord<errors.TimeParseError>
> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ errorDefinition("TimeParseError", errors.TimeParseError))

/**
 * A `TimePatternError` as a record, which decodes to the real class.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimePattern.make("HH:MM"))
 * Schema.encodeSync(TimeSchema.TimePatternError)(error).message // => error.message
 */
export const TimePatternError: Codec<
  errors.TimePatternError,
  ErrorRecord<errors.TimePatternError>
> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ errorDefinition("TimePatternError", errors.TimePatternError))

/**
 * A `TimeOverflowError` as a record, which decodes to the real class.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeValue.addChecked(TimeValue.maxValue, TimeValue.maxValue))
 * Schema.encodeSync(TimeSchema.TimeOverflowError)(error).message // => error.message
 */
export const TimeOverflowError: Codec<
  errors.TimeOverflowError,
  ErrorRecord<errors.TimeOverflowError>
> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ errorDefinition("TimeOverflowError", errors.TimeOverflowError))

/**
 * A `TimeDecodeError` as a record, which decodes to the real class.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeCodec.timeval.decode({ tv_sec: 1, tv_usec: -1 }))
 * Schema.encodeSync(TimeSchema.TimeDecodeError)(error).message // => error.message
 */
export const TimeDecodeError: Codec<
  errors.TimeDecodeError,
  ErrorRecord<errors.TimeDecodeError>
> = /* @__PURE__ */ schemaOf(/* @__PURE__ */ errorDefinition("TimeDecodeError", errors.TimeDecodeError))

/**
 * A `TimeZoneError` as a record, which decodes to the real class.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(SystemClock.timeOfDayIn("Mars/Olympus"))
 * Schema.encodeSync(TimeSchema.TimeZoneError)(error).message // => error.message
 */
export const TimeZoneError: Codec<errors.TimeZoneError, ErrorRecord<errors.TimeZoneError>> = /* @__PURE__ */ schemaOf(
  /* @__PURE__ */ errorDefinition("TimeZoneError", errors.TimeZoneError)
)
