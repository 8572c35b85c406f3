/** What the text of a span leaves open. */
import { lookupOption } from "../../base/arguments.js"
import { NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MICRO, NANOS_PER_MINUTE, NANOS_PER_WEEK } from "../units.js"
import type { OrPlural } from "../rounding.js"
import { type SpanUnit, UNIT_MICROS, unitNamed } from "./parts.js"

/** The words and marks of a language. The grammar is the same for all. */
export interface Wording {
  /** What stands between thousands. */
  readonly groupMark: string
  /** What the word from `start` to `end` means: the number of a unit in `UNIT_NANOS`, `AND`, or `UNKNOWN`. */
  readonly meaningOf: (text: string, start: number, end: number) => number
}

/** Lengths are in nanoseconds. */
export interface Conventions {
  /** The unit of a bare number, which without one is an error. */
  readonly bareUnit: number | undefined
  /** The unit of the 7 in `7:30`. */
  readonly firstOfTwo: number | undefined
  readonly day: number
  readonly week: number
  /** Without one, the words are English, and `1,500` is ambiguous. */
  readonly wording: Wording | undefined
}

export const DEFAULT_CONVENTIONS: Conventions = {
  bareUnit: undefined,
  firstOfTwo: undefined,
  day: NANOS_PER_DAY,
  week: NANOS_PER_WEEK,
  wording: undefined
}

/** How long a unit is, given its usual length. */
export const lengthOf = (unitNanos: number, { day, week }: Conventions): number =>
  unitNanos === NANOS_PER_DAY ? day : unitNanos === NANOS_PER_WEEK ? week : unitNanos

const FIRST_OF_TWO = { "hours:minutes": NANOS_PER_HOUR, "minutes:seconds": NANOS_PER_MINUTE }

export const isTwoParts = (name: string): boolean => typeof name === "string" && Object.hasOwn(FIRST_OF_TWO, name)

/** Throws for a bad option. */
export const conventionsOf = (twoParts: string | undefined, bareUnit?: OrPlural<SpanUnit>): Conventions => ({
  ...DEFAULT_CONVENTIONS,
  bareUnit: bareUnit === undefined ? undefined : UNIT_MICROS[unitNamed("bareUnit", bareUnit)]! * NANOS_PER_MICRO,
  firstOfTwo: twoParts === undefined ? undefined : lookupOption("twoParts", twoParts, FIRST_OF_TWO)
})
