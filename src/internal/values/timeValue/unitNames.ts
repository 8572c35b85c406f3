import { once } from "../../base/boundedCache.js"
import { LOWER_A, LOWER_CASE_BIT } from "../../base/characters.js"
import {
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  NANOS_PER_WEEK
} from "../units.js"

/** Stands for the length of a month or a year, which they do not have. */
export const CALENDAR = 0

/** A unit is known by its index here. */
export const UNIT_NANOS: ReadonlyArray<number> = [
  CALENDAR,
  NANOS_PER_WEEK,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  NANOS_PER_MILLI,
  NANOS_PER_MICRO,
  1
]

const NAMES: ReadonlyArray<string> = [
  "y yr yrs year years mo mos mon mons month months",
  "w wk wks week weeks",
  "d day days",
  "h hr hrs hour hours",
  "m min mins minute minutes",
  "s sec secs second seconds",
  "ms msec msecs milli millis millisecond milliseconds",
  "us usec usecs micro micros microsecond microseconds",
  "ns nsec nsecs nano nanos nanosecond nanoseconds"
]

/** The meanings of a word that is no unit. */
export const AND = 9
export const UNKNOWN = -1

/** The nanoseconds in each unit that a span may be written in, by every name for it. */
export const spanUnits: () => ReadonlyMap<string, number> = /* @__PURE__ */ once(
  () => new Map(NAMES.flatMap((names, unit) => names.split(" ").map((name) => [name, UNIT_NANOS[unit]!] as const)))
)

/** The words letter by letter, so that one is found without cutting it out of its text. A walk starts in state 0. */
interface WordTree {
  /** At `state * LETTERS + letter`, the state after that letter; 0 if no word goes on so. */
  readonly next: Uint8Array
  /** By state, the meaning of the word that ends there. */
  readonly meanings: Int8Array
}

const LETTERS = 26
const MAX_STATES = 256

const wordTree = /* @__PURE__ */ once((): WordTree => {
  const next = new Uint8Array(MAX_STATES * LETTERS)
  const meanings = new Int8Array(MAX_STATES).fill(UNKNOWN)
  let states = 0
  for (const [meaning, names] of [...NAMES, "and"].entries()) {
    for (const name of names.split(" ")) {
      let state = 0
      for (const letter of name) state = next[state * LETTERS + letter.charCodeAt(0) - LOWER_A] ||= ++states
      meanings[state] = meaning
    }
  }
  return { next, meanings }
})

/** What the English word from `start` to `end` means, in either case: the number of a unit, `AND`, or `UNKNOWN`. */
export const englishMeaningOf = (text: string, start: number, end: number): number => {
  const { next, meanings } = wordTree()
  let state = 0
  for (let at = start; at < end; at++) {
    const letter = (text.charCodeAt(at) | LOWER_CASE_BIT) - LOWER_A
    state = letter < LETTERS ? next[state * LETTERS + letter]! : 0
    if (state === 0) break
  }
  return meanings[state]!
}

export const NO_FIXED_LENGTH = "a unit of fixed length (months and years have none)"
