/** The compiler's check of a pattern written in code. It follows `compile` with the syntax of `TimePattern`. */
import type { Hint, SLIP_HINTS } from "./hints.js"

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found

type LowerCaseLetter = Characters<"abcdefghijklmnopqrstuvwxyz">
type Letter = LowerCaseLetter | Uppercase<LowerCaseLetter>

type Fraction = "S" | "SS" | "SSS" | "SSSS" | "SSSSS" | "SSSSSS" | "SSSSSSS" | "SSSSSSSS" | "SSSSSSSSS"
type Known = "h" | "hh" | "H" | "HH" | "m" | "mm" | "s" | "ss" | "z" | "zzz" | "A" | "a" | Fraction

/** Splits off the run of `First` that `Text` goes on with. */
type Run<First extends string, Text, Found extends string = First> = Text extends `${First}${infer Rest}`
  ? Run<First, Rest, `${Found}${First}`>
  : [Found, Text]

type Problem<Text, Tokens> = Text extends `'${string}'${infer Rest}`
  ? Problem<Rest, Tokens>
  : Text extends `'${string}`
    ? "unclosed quote"
    : Text extends `${"AP" | "ap"}${infer Rest}`
      ? Problem<Rest, Tokens>
      : Text extends `${infer First}${infer Rest}`
        ? First extends Letter
          ? Run<First, Rest> extends [infer Name extends string, infer After]
            ? Name extends Tokens
              ? [First, After] extends ["m", `${"" | ":" | "." | "," | " " | "-"}S${string}`]
                ? `"S" after minutes; ${typeof SLIP_HINTS.S}`
                : Problem<After, Tokens>
              : Name extends "t"
                ? '"t" needs the option zoneAbbreviation'
                : `unknown token "${Name}"; ${Hint<First>}`
            : never
          : [First, Run<"z", Rest, "">[0]] extends ["." | ",", "z"]
            ? `"z" after a point; ${typeof SLIP_HINTS.z}`
            : Problem<Rest, Tokens>
        : never

type Checked<Text extends string, Found extends string> = [Found] extends [never]
  ? Text
  : `Invalid pattern '${Text}': ${Found}`

/** `Text` itself if it is a pattern; otherwise a message, which the compiler prints as the type it expected. */
export type PatternLiteral<Text extends string, Options> = string extends Text
  ? "Expected a string literal; use TimePattern.make for other text"
  : Checked<Text, Problem<Text, Options extends { readonly zoneAbbreviation: string } ? Known | "t" : Known>>
