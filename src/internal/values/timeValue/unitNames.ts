import { once } from "../../base/boundedCache.js"
import {
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND
} from "../units.js"

/** Stands for the length of a month or a year, which they do not have. */
export const CALENDAR = 0

const spellings = (): ReadonlyArray<readonly [nanos: number, names: string]> => [
  [CALENDAR, "y yr yrs year years mo mos mon mons month months"],
  [7 * NANOS_PER_DAY, "w wk wks week weeks"],
  [NANOS_PER_DAY, "d day days"],
  [NANOS_PER_HOUR, "h hr hrs hour hours"],
  [NANOS_PER_MINUTE, "m min mins minute minutes"],
  [NANOS_PER_SECOND, "s sec secs second seconds"],
  [NANOS_PER_MILLI, "ms msec msecs milli millis millisecond milliseconds"],
  [NANOS_PER_MICRO, "us usec usecs micro micros microsecond microseconds"],
  [1, "ns nsec nsecs nano nanos nanosecond nanoseconds"]
]

/** The nanoseconds in each unit that a span may be written in, by every name for it. */
export const spanUnits: () => ReadonlyMap<string, number> = /* @__PURE__ */ once(
  () => new Map(spellings().flatMap(([nanos, names]) => names.split(" ").map((name) => [name, nanos] as const)))
)

/** The names letter by letter, so that a scanner finds one without cutting it out of its text. It starts in state 0. */
export interface UnitTree {
  /** At `state * LETTERS + letter`, the state after that letter; 0 if no name goes on so. */
  readonly next: Uint8Array
  /** By state, the number of the unit whose name ends there; 0 if none does. */
  readonly units: Uint8Array
  /** By the number of a unit. */
  readonly nanos: Float64Array
}

export const LETTERS = 32
const MAX_STATES = 256

export const unitTree: () => UnitTree = /* @__PURE__ */ once(() => {
  const next = new Uint8Array(MAX_STATES * LETTERS)
  const units = new Uint8Array(MAX_STATES)
  let states = 0
  for (const [index, [, names]] of spellings().entries()) {
    for (const name of names.split(" ")) {
      let state = 0
      for (const letter of name) state = next[state * LETTERS + letter.charCodeAt(0) - 97] ||= ++states
      units[state] = index + 1
    }
  }
  return { next, units, nanos: Float64Array.of(NaN, ...spellings().map(([nanos]) => nanos)) }
})

export const NO_FIXED_LENGTH = "a unit of fixed length (months and years have none)"
