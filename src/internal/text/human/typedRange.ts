/** A range as it was typed, and its meanings if its hours may be AM or PM. */
import type { Ambiguity } from "../ambiguity.js"
import { formatOpening, MINUTES_PER_DAY } from "../minutes.js"
import type { Scanned } from "./scan.js"

/** In minutes since midnight. Deciding an ambiguity changes `start` and `end`. */
export interface TypedRange {
  start: number
  end: number
  readonly at: number
  /** `unclear` has nothing that tells morning from evening, as `1-4`. `allDay` is a phrase such as "24 hours". */
  readonly clock: "12 hours" | "24 hours" | "unclear" | "allDay"
  /** The two times as they were written, if they were. */
  readonly first?: Scanned
  readonly last?: Scanned
  /** Where the range is ambiguous whatever stands around it, as `9-5` is. */
  readonly ambiguousAt?: number | undefined
  /** Whether a label such as "lunch" stands before it. */
  readonly isMeal?: boolean
}

export type Minutes = Pick<TypedRange, "start" | "end">

export const HOUR = 60
export const HALF_A_DAY: number = 12 * HOUR

export const intersects = (a: Minutes, b: Minutes): boolean => a.start < b.end && b.start < a.end

/** A quick guess for comparing ranges before their ambiguities are decided: "9-5" ends at 17:00, and "2-6" at 18:00. */
export const likelyMinutes = ({ start, end, clock, ambiguousAt }: TypedRange): Minutes => {
  if (clock === "unclear" && start < 7 * HOUR && end <= HALF_A_DAY + HOUR)
    return { start: start + HALF_A_DAY, end: end + HALF_A_DAY }
  return { start, end: ambiguousAt !== undefined && end - start > HALF_A_DAY ? end - HALF_A_DAY : end }
}

/** Whether two ranges could be a day's openings in this order, as "9-12, 2-6" could and "9-5, 10-2" could not. */
export const areInOrder = (a: TypedRange, b: TypedRange): boolean =>
  likelyMinutes(a).end <= likelyMinutes(b).start || (b.clock === "24 hours" && a.start >= 5 * HOUR && a.end <= b.start)

/** How unlikely it is that a place opens in each hour of the day. */
const COST_OF_START = [4, 4, 4, 4, 4, 2, 1, 0, 0, 0, 0, 0, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.8, 1.5, 2, 3, 3, 3]

/** What else the text says. */
export interface Surroundings {
  /** The day's ranges, and the place of this one among them. */
  readonly list: ReadonlyArray<TypedRange>
  readonly index: number
  /** Ranges elsewhere whose clock is known. */
  readonly known: ReadonlyArray<Minutes>
  /** For a day or two, a short opening is ordinary, as at a food pantry. */
  readonly isForFewDays?: boolean | undefined
  /** A meaning that comes first, whatever else speaks against it. */
  readonly favourite?: Minutes | undefined
}

/** Only this many later ranges are compared with a meaning, so that a long list takes linear time. */
const MAX_LATER_RANGES = 16

const FAVOUR = 5

/** How unlikely a meaning is, as a sum of penalties. They only rank the alternatives, and never decide for `parse`. */
const costOf = (meaning: Minutes, { list, index, known, isForFewDays, favourite }: Surroundings): number => {
  const { start, end } = meaning
  const hours = (end - start) / HOUR
  const ofLength =
    hours > 16 ? 4 : hours > 13 ? 1.2 : hours >= 12 ? 0.8 : hours > 1 || list.length > 1 ? 0 : isForFewDays ? 0.4 : 1.5
  const later = list.slice(index + 1, index + 1 + MAX_LATER_RANGES)
  const isOutOfOrder =
    start < (list[index - 1]?.end ?? 0) ||
    later.some((other) => other.clock === "12 hours" && intersects(meaning, other))
  const hoursFromKnownEnd = Math.min(6, ...known.map((other) => Math.abs(other.end - end) / HOUR))
  return (
    COST_OF_START[Math.floor(start / HOUR)]! +
    ofLength +
    (end > MINUTES_PER_DAY ? 1.5 : 0) +
    (isOutOfOrder ? 3 : 0) +
    hoursFromKnownEnd / 6 -
    (start === favourite?.start && end === favourite.end ? FAVOUR : 0)
  )
}

/** The meanings that a range has if the ends that may move are in either half of the day, the likeliest first. */
export const halvesOf = (
  range: TypedRange,
  movesStart: boolean,
  movesEnd: boolean,
  surroundings: Surroundings
): Required<Pick<Ambiguity, "alternatives" | "costs" | "range">> => {
  const both = (minutes: number, moves: boolean): Array<number> => (moves ? [minutes, minutes + HALF_A_DAY] : [minutes])
  const meanings = both(range.start, movesStart)
    .flatMap((anyStart) =>
      both(range.end, movesEnd).map((anyEnd) => {
        const start = anyStart % MINUTES_PER_DAY
        const meaning = {
          start,
          end: start + ((anyEnd - start + MINUTES_PER_DAY) % MINUTES_PER_DAY || MINUTES_PER_DAY)
        }
        return { meaning, cost: costOf(meaning, surroundings) }
      })
    )
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
  return {
    range,
    alternatives: meanings.map(({ meaning }) => [formatOpening(meaning), () => Object.assign(range, meaning)]),
    costs: meanings.map(({ cost }) => cost)
  }
}
