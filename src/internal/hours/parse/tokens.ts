/** What the steps of parsing hand to each other. Each `at` and `end` is a place in the cursor's text. */
import type { Decide } from "../../text/ambiguity.js"
import type { TypedRange } from "../../text/human/typedRange.js"
import { ALL_DAY, type Days, mergeOpenings, type Opening } from "../model/record.js"

/** Some years, one range of dates, one of weekdays, or holidays. */
export interface DaysPart {
  readonly level: "years" | "dates" | "weekdays" | "holidays"
  readonly days: Days
  /** The end of a range of dates, as it was written. */
  readonly last?: WrittenDate
  /** Whether the weekdays follow an ordinal, as in `3rd Tue`. */
  readonly isOrdinal?: boolean
}

export interface WrittenDate {
  readonly year: number | undefined
  readonly month: number
  readonly day: number | undefined
  /** Whether the year comes last, as in `Dec 24, 2026`. */
  readonly endsWithYear: boolean
  /** Whether the day comes before the month, as in `24 Dec`. */
  readonly isDayFirst?: boolean
}

/** A dash is a token only where it stands in place of times. Only `interpret` scans what is unknown. */
export type Content =
  | ({ readonly kind: "days" } & DaysPart)
  | { readonly kind: "times"; readonly range: TypedRange }
  | { readonly kind: "closed" | "open" | "dash" | "except" | "unknown" }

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

/** Deciding an ambiguity changes the fields that are not `readonly`. */
export interface WrittenRule {
  readonly at: number
  readonly end: number
  /** What stands before it. People may leave that out. After a comma, the rule adds to earlier ones. */
  separator: ";" | "\n" | "," | ""
  days: Days | undefined
  /** The tokens that `days` was made of. */
  readonly dayTokens: ReadonlyArray<Token>
  /** Where holidays are named, if they are. */
  readonly holidaysAt: number | undefined
  ranges: Array<TypedRange>
  word: "open" | "closed" | undefined
  /** Whether it closes the days after "except". */
  readonly isException?: boolean
  /** Whether it is known to replace the times that have no days. */
  readonly replacesUsual?: boolean
  /** If unknown words may narrow it or turn it round, as in "biweekly Sat 9-1", where the first of its words is. */
  readonly doubtfulFrom?: number | undefined
  /** An earlier rule that is an exception to this one, and so applies after it. */
  appliesBefore?: WrittenRule
}

export const closesSomeTimes = ({ ranges, word }: WrittenRule): boolean => ranges.length > 0 && word === "closed"

export const openingsOf = (rule: WrittenRule): ReadonlyArray<Opening> =>
  rule.word === "closed" ? [] : rule.ranges.length > 0 ? mergeOpenings(rule.ranges) : ALL_DAY

export interface WrittenHours {
  /** Deciding an ambiguity changes these. */
  readonly rules: Array<WrittenRule>
  /** Text in OpenStreetMap's exact syntax means what that grammar says. */
  readonly isExactOsm: boolean
  /** Without it, a finder need not look for the ambiguities that only `strict` refuses. */
  readonly strict: boolean
  /** The cursor's text, and its resolved locale. */
  readonly text: string
  readonly locale: string | undefined
}

/** Finds one kind of ambiguity. */
export type Finder = (hours: WrittenHours, decide: Decide) => void
