/** Times that are clear one by one, and hardly what their writer meant. */
import type { Alternative, Ambiguity } from "../../../text/ambiguity.js"
import { HALF_A_DAY as NOON, halvesOf, HOUR, intersects, type TypedRange } from "../../../text/human/typedRange.js"
import { formatOpening, MINUTES_PER_DAY } from "../../../text/minutes.js"

/** A range among the others of its day. */
export interface InList {
  readonly range: TypedRange
  readonly list: ReadonlyArray<TypedRange>
  readonly index: number
}

const slip = ({ range }: InList, expected: string, alternatives: ReadonlyArray<Alternative>): Ambiguity => ({
  kind: "slip",
  at: range.at,
  range,
  expected,
  isStrictOnly: true,
  alternatives
})

/** A long night may well end before this, as "9am-3am" does. */
const DAWN = 270

/** "10pm-5pm" and "9am-5am". */
const endsEarlierInSameHalf = ({ start, end, first, last }: TypedRange): boolean => {
  const closing = end - MINUTES_PER_DAY
  return !!first?.dayPeriod && !!last?.dayPeriod && closing < start && closing >= (start < NOON ? DAWN : NOON)
}

/** The "19:00-12:00" of "19:00-12:00, 14:00-18:00": a night that would run far into the next day's hours. */
const isLongNightAmongOthers = ({ start, end }: TypedRange, list: ReadonlyArray<TypedRange>): boolean =>
  list.length > 1 && end - start > 14 * HOUR && end >= MINUTES_PER_DAY + 10 * HOUR

/** "19:00-12:00" as 09:00-12:00, and "17:00-10:00" as 17:00-22:00, where that fits among the other ranges. */
const sameDayMeanings = (range: TypedRange, list: ReadonlyArray<TypedRange>): Array<Alternative> =>
  [
    { start: range.start - 10 * HOUR, end: range.end - MINUTES_PER_DAY },
    { start: range.start, end: range.end - NOON }
  ]
    .filter(({ start, end }) => range.clock !== "12 hours" && start >= 0 && start < end && end <= MINUTES_PER_DAY)
    .filter((meant) => !list.some((other) => other !== range && intersects(meant, other)))
    .map((meant) => [formatOpening(meant), () => Object.assign(range, meant)])

/** The likeliest other meanings of a range if one AM or PM is a slip, and then the range as written. */
const corrections = (range: TypedRange, list: ReadonlyArray<TypedRange>): Array<Alternative> => {
  const written = formatOpening(range)
  const { alternatives } = halvesOf(range, true, true, { list, index: list.indexOf(range), known: [] })
  const better = alternatives.slice(
    0,
    range.clock === "12 hours" ? alternatives.findIndex(([text]) => text === written) : 0
  )
  return [...better, [`${written} as written`]]
}

/** "00:00-00:00". Beside other hours it is mostly a form's way to say "closed", and alone it is the whole day. */
export const midnightToMidnight = (place: InList, isAlone: boolean, close?: () => unknown): Ambiguity | undefined => {
  const { start, end, first, last } = place.range
  if (first?.hour !== 0 || last?.hour !== 0 || start !== 0 || end !== MINUTES_PER_DAY || place.list.length > 1)
    return undefined
  const alternatives: Array<Alternative> = [["open all day"], close ? ["closed", close] : ["closed"]]
  return {
    ...slip(place, '00:00-24:00 or "closed"', isAlone ? alternatives : alternatives.reverse()),
    kind: "allDayOrClosed"
  }
}

/** The second range of "6pm-12am, 12am-3am". */
const continuesAfterMidnight = (place: InList): Ambiguity | undefined => {
  const { range, list, index } = place
  if (range.start !== 0 || list[index - 1]?.end !== MINUTES_PER_DAY || range.end >= NOON) return undefined
  const moveToNextDay = (): unknown =>
    Object.assign(range, { start: MINUTES_PER_DAY, end: range.end + MINUTES_PER_DAY })
  const alternatives: Array<Alternative> = [["the next morning", moveToNextDay], ["the same morning"]]
  return { ...slip(place, "one range over midnight, or the ranges in order", alternatives), kind: "day" }
}

/** "10pm-5pm", and "19:00-12:00, 14:00-18:00". */
const endsBeforeItStarts = (place: InList): Ambiguity | undefined => {
  const { range, list } = place
  if (!endsEarlierInSameHalf(range) && !isLongNightAmongOthers(range, list)) return undefined
  return slip(place, "an end after the start", [...sameDayMeanings(range, list), ...corrections(range, list)])
}

/** "9am-12am, 1pm-5pm". */
const overlapsLaterRange = (place: InList): Ambiguity | undefined => {
  const { range, list, index } = place
  const other = list.find(
    (one, at) =>
      at > index && !one.isMeal && intersects(one, range) && (one.start !== range.start || one.end !== range.end)
  )
  if (!other) return undefined
  const useOther = (): unknown => Object.assign(range, { start: other.start, end: other.end })
  return slip(place, "ranges that do not overlap", [
    ...corrections(range, list),
    [`only ${formatOpening(other)}`, useOther]
  ])
}

/** The slip in a range that the other ranges of its day show, if there is one. */
export const slipInList = (place: InList): Ambiguity | undefined =>
  continuesAfterMidnight(place) ?? endsBeforeItStarts(place) ?? overlapsLaterRange(place)

/** "09:00-23:59". One decision holds for all such ranges. */
export const endBeforeMidnight = (all: ReadonlyArray<TypedRange>): Ambiguity | undefined => {
  const ranges = all.filter(({ end }) => end === MINUTES_PER_DAY - 1)
  const expected = "an end of 24:00, since 23:59 leaves out the last minute of the day"
  const alternatives: Array<Alternative> = [["24:00", () => ranges.forEach((range) => range.end++)], ["23:59"]]
  return ranges[0] && slip({ range: ranges[0], list: ranges, index: 0 }, expected, alternatives)
}
