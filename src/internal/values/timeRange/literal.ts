/** The compiler's check of a range written in code. */
import type { Problem } from "../timeOfDay/literal.js"

type RangeProblem<Text> = Text extends `${infer Start}-${infer End}`
  ? [Problem<Start>] extends [never]
    ? End extends "24:00" | "24:00:00"
      ? never
      : Problem<End>
    : Problem<Start>
  : "HH:MM-HH:MM"

/** `Text` itself if it is a range; otherwise a message, which the compiler prints as the type it expected. */
export type RangeLiteral<Text extends string> = string extends Text
  ? "Expected a string literal; use TimeRange.parse for other text"
  : [RangeProblem<Text>] extends [never]
    ? Text
    : `Invalid range '${Text}': expected ${RangeProblem<Text>}`
