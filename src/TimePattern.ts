/** Printing and reading a time of day by a pattern such as `h:mm ap`, compiled once. */
import type * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type * as Option from "effect/Option"
import type { Dual } from "./internal/base/dual.js"
import type { TimeParseError, TimePatternError } from "./internal/base/errors.js"
import { assertOptions, dieIfMisspelt } from "./internal/base/options.js"
import { orThrow, toEffect, toEffectOrDie, toOption } from "./internal/base/outcome.js"
import type { TimeOfDay } from "./internal/values/timeOfDay/record.js"
import { PATTERN_OPTIONS, type PatternOptions } from "./internal/text/pattern/compile.js"
import { compilePattern, parsePattern, type TimePattern, formatPattern } from "./internal/text/pattern/language.js"
import type { PatternLiteral } from "./internal/text/pattern/literal.js"

export type { TimePattern }

/**
 * `locale` is the language of AM and PM, English by default. `zoneAbbreviation` is what `t` stands for.
 *
 * @category models
 * @example
 * const options: TimePattern.Options = { locale: "ja", zoneAbbreviation: "JST" }
 * TimePattern.format(TimeOfDay.noon, yield* TimePattern.make("APh:mm t", options)) // => "午後12:00 JST"
 */
export interface Options extends PatternOptions {}

/**
 * Compiles a pattern. An ASCII letter outside quotes that is no token is an error, with a hint.
 *
 * @category constructors
 * @example
 * const pattern = yield* TimePattern.make("h 'o''clock' ap")
 * TimePattern.format(TimeOfDay.noon, pattern) // => "12 o'clock pm"
 */
export const make = (pattern: string, options?: Options): Effect.Effect<TimePattern, TimePatternError> =>
  dieIfMisspelt(options, PATTERN_OPTIONS, () => toEffect(compilePattern(pattern, options)))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * TimePattern.makeUnsafe("HHmm").source // => "HHmm"
 */
export const makeUnsafe = (pattern: string, options?: Options): TimePattern =>
  orThrow(compilePattern(pattern, assertOptions(options, PATTERN_OPTIONS)))

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * TimePattern.makeOption("HH:MM") // => Option.none()
 */
export const makeOption = (pattern: string, options?: Options): Option.Option<TimePattern> =>
  toOption(compilePattern(pattern, assertOptions(options, PATTERN_OPTIONS)))

/**
 * A pattern written in code. The compiler checks it, so it needs no Effect.
 *
 * @category constructors
 * @example
 * TimePattern.format(TimeOfDay.noon, TimePattern.literal("HH.mm")) // => "12.00"
 * // @ts-expect-error Invalid pattern 'HH:MM': unknown token "MM"; minutes are "mm"
 * const wrong = () => TimePattern.literal("HH:MM")
 */
export const literal = <const Text extends string, Emitted extends Options | undefined = undefined>(
  pattern: PatternLiteral<Text, Emitted>,
  options?: Emitted
): TimePattern => makeUnsafe(pattern, options)

/**
 * Prints a time. What the pattern has no token for is left out, not rounded.
 *
 * @category formatting
 * @example
 * TimePattern.format(TimeOfDay.literal("14:13:09.042"), TimePattern.literal("h:m:s ap")) // => "2:13:9 pm"
 */
export const format: Dual<TimeOfDay, [pattern: TimePattern], string> = /* @__PURE__ */ dual(2, formatPattern)

/**
 * Parses a time. Missing fields are zero, AM and PM may be in any case, and fields that contradict each other are an
 * error.
 *
 * @category parsing
 * @example
 * const time = yield* TimePattern.parse("12:00 am", TimePattern.literal("h:mm ap"))
 * time // => TimeOfDay.midnight
 */
export const parse: Dual<
  string,
  [pattern: TimePattern],
  Effect.Effect<TimeOfDay, TimeParseError>
> = /* @__PURE__ */ dual(2, (text: string, pattern: TimePattern) => toEffectOrDie(() => parsePattern(text, pattern)))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * TimePattern.parseUnsafe("905", TimePattern.literal("Hmm")) // => TimeOfDay.literal("09:05")
 */
export const parseUnsafe: Dual<string, [pattern: TimePattern], TimeOfDay> = /* @__PURE__ */ dual(
  2,
  (text: string, pattern: TimePattern) => orThrow(parsePattern(text, pattern))
)

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * TimePattern.parseOption("14:00 am", TimePattern.literal("HH:mm ap")) // => Option.none()
 */
export const parseOption: Dual<string, [pattern: TimePattern], Option.Option<TimeOfDay>> = /* @__PURE__ */ dual(
  2,
  (text: string, pattern: TimePattern) => toOption(parsePattern(text, pattern))
)
