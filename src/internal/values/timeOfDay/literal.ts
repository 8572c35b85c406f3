/** The compiler's check of a time written in code. It accepts a part of what `readIso` does, and nothing else. */

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9"

type Hours = `${"0" | "1"}${Digit}` | `2${"0" | "1" | "2" | "3"}`
type Sixty = `${"0" | "1" | "2" | "3" | "4" | "5"}${Digit}`

type IsDigits<Text> = Text extends `${Digit}${infer Rest}` ? (Rest extends "" ? true : IsDigits<Rest>) : false

type SecondsProblem<Text> = Text extends `${infer Seconds}.${infer Fraction}`
  ? IsDigits<Fraction> extends true
    ? Seconds extends Sixty
      ? never
      : "seconds from 00 to 59"
    : "digits after the point"
  : Text extends Sixty
    ? never
    : "seconds from 00 to 59"

type MinutesProblem<Text> = Text extends `${Sixty}:${infer Rest}`
  ? SecondsProblem<Rest>
  : Text extends Sixty
    ? never
    : "minutes from 00 to 59"

export type Problem<Text> = Text extends `${infer First}:${infer Rest}`
  ? First extends Hours
    ? MinutesProblem<Rest>
    : "hours from 00 to 23"
  : "HH:MM or HH:MM:SS"

/** `Text` itself if it is a time; otherwise a message, which the compiler prints as the type it expected. */
export type IsoLiteral<Text extends string> = string extends Text
  ? "Expected a string literal; use TimeOfDay.parse for other text"
  : [Problem<Text>] extends [never]
    ? Text
    : `Invalid time '${Text}': expected ${Problem<Text>}`
