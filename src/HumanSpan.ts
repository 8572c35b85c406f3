/**
 * Spans in the user's language. The words, plurals and lists are those of `Intl`, so they may change with the runtime:
 * store a span with `TimeValue.format`, not as this text.
 */
import type * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type * as Option from "effect/Option"
import { type Dual, isDataFirstWith } from "./internal/base/dual.js"
import type { TimeParseError } from "./internal/base/errors.js"
import { assertOptions, dieIfMisspelt } from "./internal/base/options.js"
import { orThrow, toEffect, toOption } from "./internal/base/outcome.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"
import { parseHumanSpan, type ParseOptions, SPAN_PARSE_OPTIONS } from "./internal/text/span/parse.js"
import {
  FORMAT_OPTIONS,
  formatHumanSpan,
  type FormatOptions,
  formatRelativeSpan,
  RELATIVE_OPTIONS,
  type RelativeOptions
} from "./internal/text/span/format.js"
import { type Input, spanOf } from "./internal/values/timeValue/input.js"

export type { FormatOptions, ParseOptions, RelativeOptions }

/**
 * The span in words, leaving out the units that are zero. Throws an `InvalidTimeError` for bad options.
 *
 * @category formatting
 * @example
 * HumanSpan.format("121 minutes", { locale: "de" }) // => "2 Stunden, 1 Minute"
 * HumanSpan.format(TimeValue.hours(41.5), { style: "short", largestUnit: "hour" }) // => "41 hr, 30 min"
 */
export const format: Dual<Input, [options?: FormatOptions], string> = /* @__PURE__ */ dual(
  /* @__PURE__ */ isDataFirstWith<FormatOptions>(FORMAT_OPTIONS),
  (span: Input, options?: FormatOptions) => formatHumanSpan(spanOf(span), assertOptions(options, FORMAT_OPTIONS))
)

/**
 * The span as a time from now, rounded to its largest unit; a negative one is in the past. Zero is "now". It counts in
 * days at most, unless `largestUnit` is `week`, `month` or `year`. The last two have their average lengths.
 *
 * @category formatting
 * @example
 * HumanSpan.formatRelative(TimeValue.minutes(175)) // => "in 3 hours"
 * HumanSpan.formatRelative(TimeValue.minutes(-3), { locale: "fr" }) // => "il y a 3 minutes"
 * HumanSpan.formatRelative(TimeValue.days(-1100), { largestUnit: "year" }) // => "3 years ago"
 */
export const formatRelative: Dual<Input, [options?: RelativeOptions], string> = /* @__PURE__ */ dual(
  /* @__PURE__ */ isDataFirstWith<RelativeOptions>(RELATIVE_OPTIONS),
  (span: Input, options?: RelativeOptions) => formatRelativeSpan(spanOf(span), assertOptions(options, RELATIVE_OPTIONS))
)

/**
 * Parses what `format` and `formatRelative` print, all that `TimeValue.parse` does, and English as people type it. Where
 * the locale gives a letter or a mark another meaning than `TimeValue.parse` does, its own holds, or it is an error.
 *
 * @category parsing
 * @example
 * const spans = yield* Effect.forEach(["1h30", "half an hour", "5 minutes ago"], (text) => HumanSpan.parse(text))
 * spans.map(TimeValue.toMinutes) // => [90, 30, -5]
 */
export const parse = (text: string, options?: ParseOptions): Effect.Effect<TimeValue, TimeParseError> =>
  dieIfMisspelt(options, SPAN_PARSE_OPTIONS, () => toEffect(parseHumanSpan(text, options)))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * HumanSpan.parseUnsafe("vor 2 Tagen", { locale: "de" }) // => TimeValue.days(-2)
 */
export const parseUnsafe = (text: string, options?: ParseOptions): TimeValue =>
  orThrow(parseHumanSpan(text, assertOptions(options, SPAN_PARSE_OPTIONS)))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * HumanSpan.parseOption("3 months") // => Option.none()
 */
export const parseOption = (text: string, options?: ParseOptions): Option.Option<TimeValue> =>
  toOption(parseHumanSpan(text, assertOptions(options, SPAN_PARSE_OPTIONS)))
