import { quote } from "./quote.js"
import { taggedError } from "./taggedError.js"

/**
 * A component, amount or option is out of range or of the wrong type. `field` names it and `value` is what was given.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeOfDay.make(22, 5, 62))
 * error.message // => "Invalid second 62: expected an integer from 0 to 59"
 */
export class InvalidTimeError
  extends /* @__PURE__ */ taggedError<
    "InvalidTimeError",
    { readonly field: string; readonly value: unknown; readonly expected: string }
  >("InvalidTimeError", (e) => `Invalid ${e.field} ${quote(e.value)}: expected ${e.expected}`) {}

/**
 * Text is not a time, or is ambiguous. `position` is the index into `input` at which `expected` should have stood.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeOfDay.parse("14:73"))
 * error.message // => 'Invalid time "14:73": expected minutes from 00 to 59 at position 3'
 */
export class TimeParseError
  extends /* @__PURE__ */ taggedError<
    "TimeParseError",
    { readonly input: string; readonly position: number; readonly expected: string }
  >("TimeParseError", (e) => `Invalid time ${quote(e.input)}: expected ${e.expected} at position ${e.position}`) {}

/**
 * A pattern is malformed at the index `position`. `hint` says what was probably meant.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimePattern.make("HH:MM"))
 * error.message // => 'Invalid pattern "HH:MM": unknown token "MM" at position 3; minutes are "mm"'
 */
export class TimePatternError
  extends /* @__PURE__ */ taggedError<
    "TimePatternError",
    { readonly pattern: string; readonly position: number; readonly reason: string; readonly hint: string }
  >(
    "TimePatternError",
    (e) => `Invalid pattern ${quote(e.pattern)}: ${e.reason} at position ${e.position}; ${e.hint}`
  ) {}

/**
 * The result of `operation` does not fit in `range`.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeValue.addChecked(TimeValue.maxValue, TimeValue.micros(1)))
 * error.operation // => "add"
 */
export class TimeOverflowError
  extends /* @__PURE__ */ taggedError<"TimeOverflowError", { readonly operation: string; readonly range: string }>(
    "TimeOverflowError",
    (e) => `Overflow in ${e.operation}: expected ${e.range}`
  ) {}

/**
 * Bytes or a foreign value are not what `format` allows.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(TimeCodec.timeval.decode({ tv_sec: 1, tv_usec: -1 }))
 * error.message // => "Invalid timeval: tv_usec is -1, expected an integer from 0 to 999999"
 */
export class TimeDecodeError
  extends /* @__PURE__ */ taggedError<"TimeDecodeError", { readonly format: string; readonly reason: string }>(
    "TimeDecodeError",
    (e) => `Invalid ${e.format}: ${e.reason}`
  ) {}

/**
 * A zone is unknown, or it skips or repeats a local time and the caller asked for `disambiguation: "reject"`.
 * `localTime` is that date and time. `hint` says what to write for a misleading name such as `BST`.
 *
 * @category errors
 * @example
 * const error = yield* Effect.flip(SystemClock.timeOfDayIn("Mars/Olympus"))
 * error.reason // => "unknown"
 */
export class TimeZoneError
  extends /* @__PURE__ */ taggedError<
    "TimeZoneError",
    {
      readonly zone: string
      readonly reason: "unknown" | "skipped" | "repeated"
      readonly localTime?: string
      readonly hint?: string
    }
  >("TimeZoneError", (e) =>
    e.reason === "unknown"
      ? `Unknown time zone ${quote(e.zone)}: expected an IANA name such as "Europe/Berlin", or an offset such as "+05:30"${e.hint ? `; ${e.hint}` : ""}`
      : `${e.localTime} is ${e.reason} in ${quote(e.zone)}: expected a local time that occurs once`
  ) {}
