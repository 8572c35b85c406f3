/** What the steps of parsing hand to each other. Each `at` and `end` is a place in the cursor's text. */
import type { Days, Opening } from "../model/record.js"

/** A range of times, with what is needed to tell later whether it is on the 24-hour clock. */
export interface WrittenRange extends Opening {
  readonly at: number
  /** `unclear` has nothing that tells morning from evening, as `1-4`. `allDay` is a phrase such as "24 hours". */
  readonly clock: "12 hours" | "24 hours" | "unclear" | "allDay"
}

/** Some years, one range of dates, one of weekdays, or holidays. */
export interface DaysPart {
  readonly level: "years" | "dates" | "weekdays" | "holidays"
  readonly days: Days
  /** The end of a range of dates, as it was written. */
  readonly last?: WrittenDate
}

export interface WrittenDate {
  readonly year: number | undefined
  readonly month: number
  readonly day: number | undefined
  /** Whether the year comes last, as in `Dec 24, 2026`. */
  readonly endsWithYear: boolean
}

/** A dash is a token only where it stands in place of times. */
export type Content =
  | ({ readonly kind: "days" } & DaysPart)
  | { readonly kind: "times"; readonly range: WrittenRange }
  | { readonly kind: "closed" | "open" | "dash" }

/** `and` is any other separator of a list, such as "&" or "/". Only a comma can separate two rules as well. */
export type ListSeparator = "" | "," | "and"

export interface Token {
  readonly content: Content
  readonly at: number
  readonly end: number
  /** What stands before it. */
  readonly separator: ListSeparator
}

export interface Line {
  /** What stands before it. `|` counts as a line break. */
  readonly separator: ";" | "\n"
  readonly tokens: Array<Token>
}

export interface WrittenRule {
  readonly at: number
  readonly end: number
  /** What stands before it. People may leave that out. */
  readonly separator: ";" | "\n" | "," | ""
  readonly days: Days | undefined
  /** Where holidays are named, if they are. */
  readonly holidaysAt: number | undefined
  readonly ranges: Array<WrittenRange>
  readonly word: "open" | "closed" | undefined
}
