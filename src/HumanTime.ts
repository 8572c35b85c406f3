/** Times as people read, type and paste them. */
import type * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type * as Option from "effect/Option"
import { type Dual, isDataFirstWith } from "./internal/base/dual.js"
import type { TimeParseError } from "./internal/base/errors.js"
import { assertOptions, dieIfMisspelt } from "./internal/base/options.js"
import { orThrow, toEffect, toOption } from "./internal/base/outcome.js"
import type { TimeOfDay } from "./internal/values/timeOfDay/record.js"
import type { TimeRange } from "./internal/values/timeRange/record.js"
import {
  FORMAT_OPTIONS,
  type FormatOptions,
  humanFormat,
  PARSE_OPTIONS,
  type ParseOptions
} from "./internal/text/human/formats.js"
import { parseHuman } from "./internal/text/human/parse.js"
import { parseHumanEnds, parseHumanRange, parseHumanRanges } from "./internal/text/human/ranges.js"
import { formatHumanRange } from "./internal/text/human/formatRange.js"

export type { FormatOptions, ParseOptions }

const isDataFirst = /* @__PURE__ */ isDataFirstWith<FormatOptions>(FORMAT_OPTIONS)

/**
 * Prints a time through `Intl`. Throws an `InvalidTimeError` for a malformed locale or option.
 *
 * @category formatting
 * @example
 * HumanTime.format(TimeOfDay.literal("14:30"), { locale: "ja", hourCycle: "h12" }) // => "午後2:30"
 */
export const format: Dual<TimeOfDay, [options?: FormatOptions], string> = /* @__PURE__ */ dual(
  isDataFirst,
  (time: TimeOfDay, options?: FormatOptions) => orThrow(humanFormat(assertOptions(options, FORMAT_OPTIONS))).write(time)
)

/**
 * Prints a range through `Intl`, in a form that `parseRange` reads back. Where the locale has none, as for the whole
 * day, it prints the 24-hour clock. Throws an `InvalidTimeError` for a malformed locale or option.
 *
 * @category formatting
 * @example
 * HumanTime.formatRange(TimeRange.literal("09:00-17:30"), { locale: "de" }) // => "09:00–17:30 Uhr"
 */
export const formatRange: Dual<TimeRange, [options?: FormatOptions], string> = /* @__PURE__ */ dual(
  isDataFirst,
  (range: TimeRange, options?: FormatOptions) =>
    orThrow(formatHumanRange(range, assertOptions(options, FORMAT_OPTIONS)))
)

/**
 * Parses an ordinary typed or pasted time, and all that `format` prints. Text that is ambiguous, or that holds more than
 * one time of day, gets an error that names the cause.
 *
 * @category parsing
 * @example
 * const times = yield* Effect.forEach(["2.30pm", "14h30", "1430 hrs", "午後2:30"], (text) => HumanTime.parse(text))
 * new Set(times.map(TimeOfDay.format)) // => new Set(["14:30:00"])
 */
export const parse = (text: string, options?: ParseOptions): Effect.Effect<TimeOfDay, TimeParseError> =>
  dieIfMisspelt(options, PARSE_OPTIONS, () => toEffect(parseHuman(text, options)))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * HumanTime.parseUnsafe("12am") // => TimeOfDay.midnight
 */
export const parseUnsafe = (text: string, options?: ParseOptions): TimeOfDay =>
  orThrow(parseHuman(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * HumanTime.parseOption("9.5") // => Option.none()
 */
export const parseOption = (text: string, options?: ParseOptions): Option.Option<TimeOfDay> =>
  toOption(parseHuman(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * Parses two times with a dash or "to" between them. Where only one has AM or PM, the other takes whichever makes the
 * range shorter. `9-5` has neither, and is an error, as are equal ends. An end may be written past 24:00.
 *
 * @category parsing
 * @example
 * TimeRange.format(yield* HumanTime.parseRange("9-5pm")) // => "09:00-17:00"
 */
export const parseRange = (text: string, options?: ParseOptions): Effect.Effect<TimeRange, TimeParseError> =>
  dieIfMisspelt(options, PARSE_OPTIONS, () => toEffect(parseHumanRange(text, options)))

/**
 * Like `parseRange`, but throws the error.
 *
 * @category parsing
 * @example
 * TimeRange.format(HumanTime.parseRangeUnsafe("22:00 to 06:00")) // => "22:00-06:00"
 */
export const parseRangeUnsafe = (text: string, options?: ParseOptions): TimeRange =>
  orThrow(parseHumanRange(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * Like `parseRange`, as an `Option`.
 *
 * @category parsing
 * @example
 * HumanTime.parseRangeOption("9-5") // => Option.none()
 */
export const parseRangeOption = (text: string, options?: ParseOptions): Option.Option<TimeRange> =>
  toOption(parseHumanRange(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * Parses one or more ranges with commas, semicolons or "and" between them, in the order written.
 *
 * @category parsing
 * @example
 * const ranges = yield* HumanTime.parseRanges("11:00 AM – 2:30 PM, 5:30 – 9:00 PM")
 * ranges.map(TimeRange.format) // => ["11:00-14:30", "17:30-21:00"]
 */
export const parseRanges = (text: string, options?: ParseOptions): Effect.Effect<Array<TimeRange>, TimeParseError> =>
  dieIfMisspelt(options, PARSE_OPTIONS, () => toEffect(parseHumanRanges(text, options)))

/**
 * Like `parseRanges`, but throws the error.
 *
 * @category parsing
 * @example
 * HumanTime.parseRangesUnsafe("9-12 and 14-18").length // => 2
 */
export const parseRangesUnsafe = (text: string, options?: ParseOptions): Array<TimeRange> =>
  orThrow(parseHumanRanges(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * Like `parseRanges`, as an `Option`.
 *
 * @category parsing
 * @example
 * HumanTime.parseRangesOption("9-12, 14") // => Option.none()
 */
export const parseRangesOption = (text: string, options?: ParseOptions): Option.Option<Array<TimeRange>> =>
  toOption(parseHumanRanges(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * Parses a range from two form fields, by the rules of `parseRange`. The error's `input` is the field that is wrong.
 *
 * @category parsing
 * @example
 * const range = yield* HumanTime.parseEnds("00:00", "24:00")
 * range // => TimeRange.allDay
 */
export const parseEnds = (
  start: string,
  end: string,
  options?: ParseOptions
): Effect.Effect<TimeRange, TimeParseError> =>
  dieIfMisspelt(options, PARSE_OPTIONS, () => toEffect(parseHumanEnds(start, end, options)))

/**
 * Like `parseEnds`, but throws the error.
 *
 * @category parsing
 * @example
 * TimeRange.format(HumanTime.parseEndsUnsafe("9", "5pm")) // => "09:00-17:00"
 */
export const parseEndsUnsafe = (start: string, end: string, options?: ParseOptions): TimeRange =>
  orThrow(parseHumanEnds(start, end, assertOptions(options, PARSE_OPTIONS)))

/**
 * Like `parseEnds`, as an `Option`.
 *
 * @category parsing
 * @example
 * HumanTime.parseEndsOption("09:00", "09:00") // => Option.none()
 */
export const parseEndsOption = (start: string, end: string, options?: ParseOptions): Option.Option<TimeRange> =>
  toOption(parseHumanEnds(start, end, assertOptions(options, PARSE_OPTIONS)))
