import type * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { isBoolean } from "effect/Predicate"
import type { TimeDecodeError, TimeParseError, TimePatternError } from "../../base/errors.js"
import { assertOptions, dieIfMisspelt } from "../../base/options.js"
import { isError, orThrow, toEffect, toEffectOrDie } from "../../base/outcome.js"
import { describe } from "../../base/quote.js"
import { validateText } from "../../base/scanning.js"
import { midnight, toMillisOfDay } from "../../../TimeOfDay.js"
import { atNanos, type TimeOfDay } from "../../values/timeOfDay/record.js"
import { assertTag } from "../../base/arguments.js"
import { NANOS_PER_MILLI } from "../../values/units.js"
import { PATTERN_OPTIONS, patternError, type PatternOptions } from "../pattern/compile.js"
import { print } from "../pattern/format.js"
import { printerFor, parserFor } from "./formatStrings.js"
import {
  type ByteOrder,
  decodeWord,
  encodeWord,
  NULL_WORD,
  STREAM_BYTES,
  STREAM_OPTIONS,
  type StreamOptions
} from "./stream.js"
import type { FormatStrings } from "./syntax.js"

/** A `QTime`, where `Option.none()` is the null one. */
type QTime = TimeOfDay | Option.Option<TimeOfDay>

/**
 * What `QTime` does in one library. `Named` is the numbers of its `Qt::DateFormat` enum.
 *
 * @category models
 * @example
 * const dialects: ReadonlyArray<QtDialect<0 | 1>> = [Qt3, CopperSpice, Qt6]
 * dialects.map((qt) => qt.format(TimeOfDay.makeUnsafe(0, 0, 0, 450), "z")) // => ["450", "450", "45"]
 */
export interface QtDialect<Named extends number> {
  /** `toString`, with a format string or a named format (`TextDate` by default). `t` prints `zoneAbbreviation`. */
  readonly format: (time: QTime, format?: string | Named, options?: PatternOptions) => string
  /** `fromString`, which fails where Qt returns an invalid time. */
  readonly parse: (
    text: string,
    format?: string | Named,
    options?: PatternOptions
  ) => Effect.Effect<TimeOfDay, TimeParseError | TimePatternError>
  readonly secsTo: (from: QTime, to: QTime) => number
  readonly msecsTo: (from: QTime, to: QTime) => number
  readonly isNull: (time: QTime) => boolean
  /** `operator<<`: four bytes. What is finer than a millisecond is cut off. */
  readonly encode: (time: QTime, options?: ByteOrder) => Uint8Array
  /** Like `encode`, into bytes that you hold. Fails if there is no room at the offset. */
  readonly encodeInto: (time: QTime, bytes: Uint8Array, options?: StreamOptions) => Effect.Effect<void, TimeDecodeError>
  /** `operator>>`. Fails for too few bytes and for a count outside the day. */
  readonly decode: (
    bytes: Uint8Array,
    options?: StreamOptions
  ) => Effect.Effect<Option.Option<TimeOfDay>, TimeDecodeError>
}

export interface NamedFormat {
  readonly write: (time: TimeOfDay, options: PatternOptions | undefined) => string
  readonly read?: (text: string, options: PatternOptions | undefined) => TimeOfDay | TimeParseError
}

interface Library<Named extends number> extends FormatStrings {
  readonly name: string
  readonly named: Readonly<Record<Named | 0, NamedFormat>>
  /** Whether the null time is a valid midnight, or no time at all. */
  readonly nullTime: "midnight" | "invalid"
  readonly secsTo: (fromMillis: number, toMillis: number) => number
}

export const dialect = <Named extends number>(library: Library<Named>): QtDialect<Named> => {
  const nullIsMidnight = library.nullTime === "midnight"
  const printersOf = printerFor(library)
  const parseByString = library.parsing && parserFor(library.parsing)

  const valid = (time: QTime): TimeOfDay | undefined =>
    time?._tag !== "TimeOfDay" && Option.isOption(time)
      ? Option.getOrElse(time, () => (nullIsMidnight ? midnight : undefined))
      : assertTag(time, "TimeOfDay")

  const difference =
    (between: (fromMillis: number, toMillis: number) => number) =>
    (from: QTime, to: QTime): number => {
      const [a, b] = [valid(from), valid(to)]
      return a && b ? between(toMillisOfDay(a), toMillisOfDay(b)) : 0
    }

  const wordOf = (time: QTime): number => {
    const known = valid(time)
    return known ? toMillisOfDay(known) : NULL_WORD
  }

  const namedFormat = (format: Named | 0): NamedFormat | TimePatternError =>
    typeof format === "number" && format in library.named
      ? library.named[format]
      : patternError(describe(format), 0, "unknown named format", `use a constant of ${library.name}`)

  const read = (
    text: string,
    format: string | Named | 0,
    options: PatternOptions | undefined
  ): TimeOfDay | TimeParseError | TimePatternError => {
    const unsupported = (): TimePatternError =>
      patternError(describe(format), 0, `a format that ${library.name} cannot parse with`, "use TextDate or ISODate")
    if (typeof format === "string") {
      return parseByString ? parseByString(text, format, options) : unsupported()
    }
    const named = namedFormat(format)
    if (isError(named)) return named
    return named.read ? (validateText(text) ?? named.read(text, options)) : unsupported()
  }

  return {
    format: (time, format = 0 as Named, options) => {
      assertOptions(options, PATTERN_OPTIONS)
      const known = valid(time)
      if (!known) return ""
      return typeof format === "string"
        ? print(known, orThrow(printersOf(format, options)))
        : orThrow(namedFormat(format)).write(known, options)
    },
    parse: (text, format, options) =>
      dieIfMisspelt(options, PATTERN_OPTIONS, () => toEffect(read(text, format ?? 0, options))),
    secsTo: difference(library.secsTo),
    msecsTo: difference((from, to) => to - from),
    isNull: (time) => wordOf(time) === (nullIsMidnight ? 0 : NULL_WORD),
    encode: (time, options) => {
      assertOptions(options, { littleEndian: isBoolean })
      const bytes = new Uint8Array(STREAM_BYTES)
      encodeWord(wordOf(time), bytes, { littleEndian: options?.littleEndian })
      return bytes
    },
    encodeInto: (time, bytes, options) =>
      dieIfMisspelt(options, STREAM_OPTIONS, () => toEffectOrDie(() => encodeWord(wordOf(time), bytes, options))),
    decode: (bytes, options) =>
      dieIfMisspelt(options, STREAM_OPTIONS, () => {
        const word = decodeWord(bytes, options, !nullIsMidnight)
        return toEffect(
          isError(word) ? word : word === NULL_WORD ? Option.none() : Option.some(atNanos(word * NANOS_PER_MILLI))
        )
      })
  }
}
