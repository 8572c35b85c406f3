/** Printing and reading by a format string. Qt takes one on every call, so the compiled ones are kept. */
import { boundedCache } from "../../base/boundedCache.js"
import type { TimeParseError, TimePatternError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { parseError } from "../../base/scanning.js"
import { fromClock, nanosOfSecond, type TimeOfDay } from "../../values/timeOfDay/record.js"
import { NANOS_PER_MILLI } from "../../values/units.js"
import { compile, type PatternOptions } from "../pattern/compile.js"
import { parseSteps } from "../pattern/parse.js"
import type { Step, Syntax } from "../pattern/steps.js"
import { type Printer, printersOf } from "../pattern/format.js"
import type { FormatStrings } from "./syntax.js"

const FORMAT_CACHE_SIZE = 64

type Compiler<A> = (format: string, options: PatternOptions | undefined) => A | TimePatternError

const compiler = <A>(syntax: Syntax, finish: (steps: ReadonlyArray<Step>) => A): Compiler<A> => {
  const fresh: Compiler<A> = (format, options) => {
    const steps = compile(format, syntax, options)
    return isError(steps) ? steps : finish(steps)
  }
  const plain = boundedCache(FORMAT_CACHE_SIZE, (format: string) => fresh(format, undefined))
  const withOptions = boundedCache(FORMAT_CACHE_SIZE, (key: string) =>
    fresh(...(JSON.parse(key) as [string, PatternOptions]))
  )
  return (format, options) => {
    const { locale, zoneAbbreviation } = options ?? {}
    if (locale === undefined && zoneAbbreviation === undefined) return plain(format)
    const isText = [locale, zoneAbbreviation].every((option) => option === undefined || typeof option === "string")
    return isText ? withOptions(JSON.stringify([format, { locale, zoneAbbreviation }])) : fresh(format, options)
  }
}

export const printerFor = ({ writing }: FormatStrings): Compiler<ReadonlyArray<Printer>> =>
  compiler(writing, printersOf)

/** The milliseconds whose fraction, printed twice, begins these nanoseconds: 450 for .4545. */
const undoubled = (nanos: number): number | undefined => {
  const digits = String(nanos + 1e9).slice(1)
  const once = [1, 2, 3]
    .map((length) => digits.slice(0, length))
    .find((part) => !part.endsWith("0") && (part + part).padEnd(9, "0") === digits)
  return once === undefined ? undefined : Number(once.padEnd(3, "0"))
}

type Parser = (
  text: string,
  format: string,
  options: PatternOptions | undefined
) => TimeOfDay | TimeParseError | TimePatternError

export const parserFor = ({ syntax, leniency, otherwise }: NonNullable<FormatStrings["parsing"]>): Parser => {
  const parserOf = (one: Syntax): Parser => {
    const stepsOf = compiler(one, (steps) => steps)
    return (text, format, options) => {
      const steps = stepsOf(format, options)
      return isError(steps) ? steps : parseSteps(text, steps, leniency)
    }
  }
  const own = parserOf(syntax)
  if (!otherwise) return own
  const [parseSingle, parseDoubled] = [parserOf(otherwise.single), parserOf(otherwise.doubled)]
  return (text, format, options) => {
    const time = own(text, format, options)
    if (!isError(time) || !format.includes("zz")) return time
    const single = parseSingle(text, format, options)
    const doubled = parseDoubled(text, format, options)
    const millis = isError(doubled) ? undefined : undoubled(nanosOfSecond(doubled))
    if (isError(doubled) || millis === undefined) return isError(single) ? time : single
    if (isError(single)) return fromClock(doubled.hour, doubled.minute, doubled.second, millis * NANOS_PER_MILLI)
    return single.millisecond === millis
      ? single
      : parseError(
          text,
          (time as TimeParseError).position,
          `a fraction that is not ambiguous (Qt 6.4 prints this for ${millis} ms, and later versions for ${single.millisecond} ms)`
        )
  }
}
