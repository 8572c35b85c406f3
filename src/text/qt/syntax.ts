/** The format strings of the three libraries, as data for the pattern engine. */
import { basicTokens, commonTokens, digits, type Reading, type Syntax, type Token } from "../pattern/steps.js"

export interface FormatStrings {
  readonly writing: Syntax
  /** Absent where the library cannot parse with a format. Those that can have a second, different tokenizer for it. */
  readonly parsing?: { readonly syntax: Syntax; readonly reading: Reading }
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
    reading: { digits: "greedy", unpadded: true, hourZero: true, anySpace: false }
  }
})

export const qt6Strings = (): FormatStrings => {
  const tokens = { ...commonTokens(), z: SHORT_FRACTION, aP: AS_IN_LOCALE, Ap: AS_IN_LOCALE }
  return {
    writing: lenient({ ...tokens, t: ZONE }, "doubled"),
    parsing: {
      syntax: lenient(tokens, "backslash"),
      reading: { digits: "inRange", unpadded: false, hourZero: true, anySpace: false }
    }
  }
}
