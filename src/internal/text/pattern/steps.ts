/** What a pattern compiles to, and the data in which the pattern languages differ. */

export type NumberKind = "hour" | "hour12" | "minute" | "second" | "millis" | "fraction"

/** One field or literal text of a compiled pattern. What does not apply to its kind is zero or empty. */
export interface Step {
  readonly kind: NumberKind | "text" | "period"
  readonly minDigits: number
  readonly maxDigits: number
  /** The literal text, or the word for AM. */
  readonly text: string
  /** The word for PM. */
  readonly pmText: string
  /** The words that are read for AM (0) and PM (12). The longest come first, since one may begin another. */
  readonly periods: ReadonlyArray<readonly [word: string, hours: 0 | 12]>
  /** How many digits must, and how many more may, follow this step's with nothing between. Set by the compiler. */
  digitsAfter: number
  spareDigitsAfter: number
}

export type Token =
  | { readonly kind: NumberKind; readonly minDigits: number; readonly maxDigits: number }
  | { readonly kind: "period"; readonly letterCase: "upper" | "lower" | "locale" | "verbatim" }
  | { readonly kind: "zone" }

export interface Syntax {
  /** `hour12` stands for `hour` in a pattern that has no period token. */
  readonly tokens: Readonly<Record<string, Token>>
  /** Whether a run of one letter is a single token, or is split into the longest tokens that fit. */
  readonly runs: "whole" | "split"
  /** How a quote is written: `''`, or `\'` inside quotes. */
  readonly quoting: "doubled" | "backslash" | "none"
  /** Whether unknown letters and open quotes are errors rather than text. */
  readonly strict: boolean
}

export interface Leniency {
  /**
   * How many digits a number takes. `shared` leaves those that the next steps need; `greedy` takes all it can;
   * `inRange` does too, but returns digits back until the value is in range.
   */
  readonly digits: "shared" | "greedy" | "inRange"
  /** Whether a two-digit field may have one digit, if no second one could follow it: `3` for `hh`. */
  readonly unpadded: boolean
  /** Whether a 12-hour field may be 0. */
  readonly hourZero: boolean
  /** Whether a space in the pattern matches any Unicode space. */
  readonly anySpace: boolean
}

export const digits = (kind: NumberKind, minDigits: number, maxDigits: number): Token => ({
  kind,
  minDigits,
  maxDigits
})

/** The tokens that every language has. */
export const basicTokens = (): Record<string, Token> => ({
  h: digits("hour12", 1, 2),
  hh: digits("hour12", 2, 2),
  m: digits("minute", 1, 2),
  mm: digits("minute", 2, 2),
  s: digits("second", 1, 2),
  ss: digits("second", 2, 2),
  z: digits("millis", 1, 3),
  zzz: digits("fraction", 3, 3),
  AP: { kind: "period", letterCase: "upper" },
  ap: { kind: "period", letterCase: "lower" }
})

/** The tokens of every language but Qt 3's. */
export const commonTokens = (): Record<string, Token> => ({
  ...basicTokens(),
  H: digits("hour", 1, 2),
  HH: digits("hour", 2, 2),
  A: { kind: "period", letterCase: "upper" },
  a: { kind: "period", letterCase: "lower" }
})
