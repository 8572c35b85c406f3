/** Hours that may be AM or PM: when they are ambiguous, and which meaning is the likeliest. */
import type { Ambiguity, Decide } from "../ambiguity.js"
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

type Minutes = Pick<TypedRange, "start" | "end">

const HOUR = 60
const HALF_A_DAY = MINUTES_PER_DAY / 2

export const AMBIGUOUS_HOUR = "AM or PM, or a 24-hour time, for this ambiguous hour"

export const intersects = (a: Minutes, b: Minutes): boolean => a.start < b.end && b.start < a.end

/** Whether an hour has no word beside it, and could be on either clock. */
const isBare = (time: Scanned | undefined): boolean => !!time && !time.hasTimeWord && time.hour > 0 && time.hour <= 12

/** How unlikely it is that a place opens in each hour of the day. */
const COST_OF_START = [4, 4, 4, 4, 4, 2, 1, 0, 0, 0, 0, 0, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.8, 1.5, 2, 3, 3, 3]

/** What else the text says. */
interface Surroundings {
  /** The day's ranges, with this one. */
  readonly list: ReadonlyArray<TypedRange>
  /** Ranges elsewhere whose clock is known. */
  readonly known: ReadonlyArray<Minutes>
  /** For a day or two, a short opening is ordinary, as at a food pantry. */
  readonly isForFewDays?: boolean | undefined
}

/** How unlikely a meaning is, as a sum of penalties. They only rank the alternatives, and never decide for `parse`. */
const costOf = (meaning: Minutes, range: TypedRange, { list, known, isForFewDays }: Surroundings): number => {
  const { start, end } = meaning
  const hours = (end - start) / HOUR
  const index = list.indexOf(range)
  const ofLength =
    hours > 16 ? 4 : hours > 13 ? 1.2 : hours >= 12 ? 0.8 : hours > 1 || list.length > 1 ? 0 : isForFewDays ? 0.4 : 1.5
  const isOutOfOrder =
    start < (list[index - 1]?.end ?? 0) ||
    list.some((other, at) => at > index && other.clock === "12 hours" && intersects(meaning, other))
  const hoursFromKnownEnd = Math.min(6, ...known.map((other) => Math.abs(other.end - end) / HOUR))
  return (
    COST_OF_START[Math.floor(start / HOUR)]! +
    ofLength +
    (end > MINUTES_PER_DAY ? 1.5 : 0) +
    (isOutOfOrder ? 3 : 0) +
    hoursFromKnownEnd / 6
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
        return { meaning, cost: costOf(meaning, range, surroundings) }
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

export interface HalfOfDayOptions {
  /** Whether the ranges are the opening hours of whole days, which seldom start in the night. */
  readonly areOpeningHours: boolean
  /** For each list, if it names its days. */
  readonly areForFewDays?: ReadonlyArray<boolean | undefined>
}

/**
 * Finds the ranges whose half of the day is ambiguous. Each list has the ranges of one day. For example, a place that
 * writes "9am-5pm" for Monday does not mean the 24-hour clock by "7-9" for Sunday.
 */
export const findHalfOfDay = (
  lists: ReadonlyArray<ReadonlyArray<TypedRange>>,
  { areOpeningHours, areForFewDays }: HalfOfDayOptions,
  decide: Decide
): void => {
  const all = lists.flat()
  const uses = (wanted: TypedRange["clock"]): boolean => all.some(({ clock }) => clock === wanted)
  const usesTwelveHours = uses("12 hours")
  const earliestLikely = usesTwelveHours ? Infinity : !areOpeningHours ? 0 : uses("24 hours") ? 5 * HOUR : 7 * HOUR
  const isSurely24Hours = all.some(({ clock, first, last }) => clock === "24 hours" && !(isBare(first) && isBare(last)))
  const clear = all.filter(({ clock, ambiguousAt }) => clock.endsWith("hours") && ambiguousAt === undefined)
  const known = [...new Map(clear.map(({ start, end }) => [start * 1e4 + end, { start, end }])).values()].slice(
    0,
    MINUTES_PER_DAY
  )

  lists.forEach((list, listIndex) =>
    list.forEach((range, index) => {
      const { start, end, at, clock, first, last, ambiguousAt } = range
      if (clock === "allDay" && list.length > 1) {
        const other = list.at(index - 1)!
        const useTimes = (): unknown => Object.assign(range, { start: other.start, end: other.end })
        const expected = "the whole day or some times, not both"
        decide({ kind: "slip", at, range, expected, alternatives: [["the times", useTimes], ["the whole day"]] })
      }
      if (!first || !last) return
      const followsLater = start < (list[index - 1]?.start ?? 0)
      const meetsKnown = (shift: number): boolean =>
        known.some((other) => intersects({ start: start + shift, end: end + shift }, other))
      const isAmbiguous =
        ambiguousAt !== undefined ||
        (clock === "unclear" &&
          (followsLater || (start < earliestLikely && (!meetsKnown(0) || meetsKnown(HALF_A_DAY)))))
      // "Mon-Sat 8-9" and "11am-12" are hardly just one hour.
      const isShort = list.length === 1 && end - start <= HOUR && !last.padded && !range.isMeal
      // "10:00-02:00" is an ordinary long day, unless the writer uses AM and PM elsewhere.
      const latestEnd = MINUTES_PER_DAY + (last.padded && !usesTwelveHours ? 4 * HOUR : 0)
      const isSuspect = !isSurely24Hours && isBare(last) && (isShort || followsLater || end > latestEnd)
      // "Sat 8-10pm" is an evening, but "Mon-Sat 8-10pm" may well start in the morning.
      const mayStartEarly =
        areForFewDays?.[listIndex] === false && list.length === 1 && isBare(first) && start >= 19 * HOUR
      if (!isAmbiguous && !isSuspect && !mayStartEarly) return

      const moves = (time: Scanned): boolean => !time.dayPeriod && time.hour > 0 && time.hour <= 12
      const surroundings = {
        list,
        known: known.filter((other) => other.start !== start || other.end !== end),
        isForFewDays: areForFewDays?.[listIndex]
      }
      const halves = halvesOf(range, moves(first), moves(last) || !moves(first), surroundings)
      if (!isAmbiguous && !isShort && !mayStartEarly && halves.alternatives[0]![0] === formatOpening(range)) return
      const expected = followsLater ? `${AMBIGUOUS_HOUR} after a later range` : AMBIGUOUS_HOUR
      decide({ kind: "halfOfDay", at: ambiguousAt ?? at, expected, isStrictOnly: !isAmbiguous, ...halves })
    })
  )
}
