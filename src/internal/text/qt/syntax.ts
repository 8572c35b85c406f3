/** The format strings of the three libraries, as data for the pattern engine. */
import { basicTokens, commonTokens, digits, type Leniency, type Syntax, type Token } from "../pattern/steps.js"

export interface FormatStrings {
  readonly writing: Syntax
  /** Absent where the library cannot parse with a format. Those that can have a second, different tokenizer for it. */
  readonly parsing?: {
    readonly syntax: Syntax
    readonly leniency: Leniency
    /** For a `zz` that the library's own parser refuses, the two ways in which versions print it. */
    readonly otherwise?: { readonly single: Syntax; readonly doubled: Syntax }
  }
}

const lenient = (tokens: Syntax["tokens"], quoting: Syntax["quoting"]): Syntax => ({
  tokens,
  runs: "split",
  quoting,
  strict: false
})

const ZONE: Token = { kind: "zone" }
const VERBATIM: Token = { kind: "period", letterCase: "verbatim" }
const AS_IN_LOCALE: Token = { kind: "period", letterCase: "locale" }
const SHORT_FRACTION: Token = /* @__PURE__ */ digits("fraction", 1, 3)

export const qt3Strings = (): FormatStrings => ({
  // Qt 3 marks "between tokens" with the character 0, so a real one joins the "ap" before it and spoils it.
  writing: { ...lenient({ ...basicTokens(), ap0: VERBATIM, AP0: VERBATIM }, "none"), runs: "whole" }
})

export const copperSpiceStrings = (): FormatStrings => ({
  writing: lenient({ ...commonTokens(), t: ZONE }, "doubled"),
  parsing: {
    syntax: lenient({ ...commonTokens(), z: SHORT_FRACTION }, "backslash"),
    leniency: { digits: "greedy", unpadded: true, hourZero: true, anySpace: false }
  }
})

/** Qt 6.4 takes `zz` for `z` twice. Later versions take it for `z`, and have longer forms of `t`. */
export const qt6Strings = (version: "6.4" | "6.5"): FormatStrings => {
  const tokens = { ...commonTokens(), z: SHORT_FRACTION, aP: AS_IN_LOCALE, Ap: AS_IN_LOCALE }
  const newer = { ...tokens, zz: SHORT_FRACTION }
  return {
    writing: lenient(
      version === "6.4" ? { ...tokens, t: ZONE } : { ...newer, t: ZONE, tt: ZONE, ttt: ZONE, tttt: ZONE },
      "doubled"
    ),
    parsing: {
      syntax: lenient(version === "6.4" ? tokens : newer, "backslash"),
      leniency: { digits: "inRange", unpadded: false, hourZero: true, anySpace: true },
      // Printed twice, a fraction has up to six digits.
      otherwise: {
        single: lenient(newer, "backslash"),
        doubled: lenient({ ...tokens, zz: digits("fraction", 2, 6) }, "backslash")
      }
    }
  }
}
