import { once } from "../../base/boundedCache.js"
import { LOWER_CASE_BIT } from "../../base/characters.js"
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

/** A tree of the English words, letter by letter. Looking a word up in it needs no copy in lower case. */
interface Letters {
  meaning: number
  readonly next: Array<Letters | undefined>
}

/** From 0 for "a" or "A". Anything but a letter of ASCII is outside 0 to 25. */
const letterAt = (text: string, index: number): number => (text.charCodeAt(index) | LOWER_CASE_BIT) - 97

const englishWords = /* @__PURE__ */ once(() => {
  const empty = (): Letters => ({ meaning: UNKNOWN, next: Array.from({ length: 26 }) })
  const root = empty()
  for (const [meaning, names] of [...NAMES, "and"].entries()) {
    for (const name of names.split(" ")) {
      let node = root
      for (let index = 0; index < name.length; index++) node = node.next[letterAt(name, index)] ??= empty()
      node.meaning = meaning
    }
  }
  return root
})

/** What the English word from `start` to `end` means, in either case: the number of a unit, `AND`, or `UNKNOWN`. */
export const englishMeaningOf = (text: string, start: number, end: number): number => {
  let node: Letters | undefined = englishWords()
  for (let index = start; node && index < end; index++) node = node.next[letterAt(text, index)]
  return node?.meaning ?? UNKNOWN
}

export const NO_FIXED_LENGTH = "a unit of fixed length (months and years have none)"
