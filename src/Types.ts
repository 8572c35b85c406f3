/**
 * The types that public signatures mention from beyond their own module. Each entry point loads this one, so that a
 * compiler can name them in a consumer's declarations.
 */
export type { Bounds, Dual } from "./internal/base/dual.js"
export type {
  InvalidTimeError,
  TimeDecodeError,
  TimeOverflowError,
  TimeParseError,
  TimePatternError,
  TimeZoneError
} from "./internal/base/errors.js"
export type { Disambiguation, TimeInput, TimesInput, Weekday } from "./internal/calendar/occurrences.js"
export type { DayName } from "./internal/calendar/dates.js"
export type { Days, Interval, Opening, OpeningHours, OpeningHoursRecord, Rule } from "./internal/hours/model/record.js"
export type { ParseOptions as OpeningHoursParseOptions } from "./internal/hours/parse/parse.js"
export type { OptionalBounds } from "./internal/schemas/between.js"
export type { AnyCodec, AnyValue, EncodedBy } from "./internal/schemas/codec.js"
export type { ErrorRecord } from "./internal/schemas/errors.js"
export type { Parts, TimeOfDayRecord, TimeRangeRecord, TimeValueRecord } from "./internal/schemas/definitions.js"
export type { InstantRecord, PeriodRecord, PeriodStrings } from "./internal/schemas/instants.js"
export type { SystemClock } from "./internal/services/clock/service.js"
export type { Job } from "./internal/services/daily/run.js"
export type { Stopwatch } from "./internal/services/stopwatch/watch.js"
export type { FakeTimers } from "./internal/services/simulated/fakeClock.js"
export type { HourCycle, ParseOptions } from "./internal/text/human/formats.js"
export type { PatternOptions } from "./internal/text/pattern/compile.js"
export type { TimePattern } from "./internal/text/pattern/language.js"
export type { PatternLiteral } from "./internal/text/pattern/literal.js"
export type { ByteOrder, StreamOptions } from "./internal/text/qt/stream.js"
export type { LongUnit } from "./internal/text/span/longUnits.js"
export type { ParseOptions as HumanSpanParseOptions } from "./internal/text/span/parse.js"
export type { InstantInput } from "./internal/values/instant/input.js"
export type { Instant } from "./internal/values/instant/record.js"
export type { ClockUnit, OrPlural, RoundingMode } from "./internal/values/rounding.js"
export type { IsoLiteral } from "./internal/values/timeOfDay/literal.js"
export type { Fields, TimeOfDay } from "./internal/values/timeOfDay/record.js"
export type { PeriodInput, TimePeriod } from "./internal/values/timePeriod/record.js"
export type { RangeLiteral } from "./internal/values/timeRange/literal.js"
export type { TimeRange } from "./internal/values/timeRange/record.js"
export type { Input } from "./internal/values/timeValue/input.js"
export type { SpanUnit } from "./internal/values/timeValue/parts.js"
export type { TimeValue } from "./internal/values/timeValue/record.js"
