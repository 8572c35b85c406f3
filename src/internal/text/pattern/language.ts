/** The library's own pattern language. */
import type { Brand } from "effect/Brand"
import type { TimeParseError, TimePatternError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { assertTag } from "../../base/arguments.js"
import { compile, type PatternOptions } from "./compile.js"
import { parseSteps } from "./parse.js"
import { commonTokens, digits, type Leniency, type Step, type Syntax } from "./steps.js"
import { print, type Printer, printersOf } from "./format.js"

/**
 * A compiled pattern. To store one, store its `source`.
 *
 * @category models
 * @example
 * const pattern: TimePattern.TimePattern = TimePattern.literal("HH:mm")
 * pattern.source // => "HH:mm"
 */
export interface TimePattern extends Brand<"TimePattern"> {
  readonly _tag: "TimePattern"
  readonly source: string
}

interface Compiled extends TimePattern {
  readonly steps: ReadonlyArray<Step>
  readonly printers: ReadonlyArray<Printer>
}

const SYNTAX: Syntax = /* @__PURE__ */ ((): Syntax => {
  const tokens = commonTokens()
  tokens.t = { kind: "zone" }
  for (let count = 1; count <= 9; count++) tokens["S".repeat(count)] = digits("fraction", count, count)
  return { tokens, runs: "whole", quoting: "doubled", strict: true }
})()

const LENIENCY: Leniency = { digits: "shared", unpadded: false, hourZero: false, anySpace: true }

export const compilePattern = (source: string, options: PatternOptions | undefined): TimePattern | TimePatternError => {
  const steps = compile(source, SYNTAX, options)
  return isError(steps) ? steps : ({ _tag: "TimePattern", source, steps, printers: printersOf(steps) } as Compiled)
}

const compiled = (pattern: TimePattern): Compiled => assertTag(pattern, "TimePattern") as Compiled

export const formatPattern = (time: TimeOfDay, pattern: TimePattern): string => print(time, compiled(pattern).printers)

export const parsePattern = (text: string, pattern: TimePattern): TimeOfDay | TimeParseError =>
  parseSteps(text, compiled(pattern).steps, LENIENCY)

/** A regular expression, as text, that matches all that the pattern reads. It checks shapes, not agreement. */
export const patternAsRegExp = (pattern: TimePattern): string => {
  const character = (one: string): string => (/\p{Zs}/u.test(one) ? "\\s" : one.replace(/[$()*+./?[\\\]^{|}]/, "\\$&"))
  const shapes = compiled(pattern).steps.map(({ kind, text, periods, minDigits, maxDigits }) => {
    const leading = minDigits < maxDigits ? "?" : ""
    switch (kind) {
      case "text":
        return Array.from(text, character).join("")
      case "period":
        return periods.every(([word]) => /^[ap]m$/i.test(word)) ? "[AaPp][Mm]" : "[\\s\\S]+"
      case "hour":
        return `(?:[01]${leading}[0-9]|2[0-3])`
      case "hour12":
        return `(?:0${leading}[1-9]|1[0-2])`
      case "minute":
      case "second":
        return `[0-5]${leading}[0-9]`
      default:
        return `[0-9]{${minDigits},${maxDigits}}`
    }
  })
  return `^${shapes.join("")}$`
}
