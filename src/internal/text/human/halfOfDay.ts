/** Hours that may be AM or PM. Each rule below names one reason to doubt the half of the day, with an example. */
import { concatenated } from "../../base/search.js"
import type { Ambiguity } from "../ambiguity.js"
import { isForeignLocale, uses24HourClock } from "../locale.js"
import { formatOpening, MINUTES_PER_DAY } from "../minutes.js"
import type { Scanned } from "./scan.js"
import {
  HALF_A_DAY,
  halvesOf,
  HOUR,
  intersects,
  type Minutes,
  type Surroundings,
  type TypedRange
} from "./typedRange.js"

export const AMBIGUOUS_HOUR = "AM or PM, or a 24-hour time, for this ambiguous hour"

export interface HalfOfDayOptions {
  /** Whether the ranges are the opening hours of whole days, which seldom start in the night. */
  readonly areOpeningHours: boolean
  /** Whether to find the ambiguities that only `strict` refuses too. The options below matter only then. */
  readonly strict?: boolean | undefined
  /** For each list that names its weekdays, whether they are at most two. */
  readonly areForFewDays?: ReadonlyArray<boolean | undefined>
  readonly locale?: string | undefined
}

/** What the ranges of a whole text say about its writer's clock. */
interface Habits extends HalfOfDayOptions {
  readonly usesAmOrPm: boolean
  /** Some time can only be on the 24-hour clock, as "18:00" and "9 Uhr" are. */
  readonly isSurely24Hours: boolean
  /** A range without AM or PM that starts before this may be in the afternoon. */
  readonly earliestLikelyStart: number
  readonly known: ReadonlyArray<Minutes>
  /** The ranges so far whose end was moved to the evening. */
  readonly evenings: Array<Minutes>
}

/** One range in its place, for the rules to look at. */
interface Place extends Surroundings, Minutes {
  readonly range: TypedRange
  readonly first: Scanned
  readonly last: Scanned
  readonly habits: Habits
}

type Rule = (place: Place) => boolean

const mayBeInEitherHalf = (time: Scanned): boolean => !time.dayPeriod && time.hour > 0 && time.hour <= 12

/** Whether an hour has no word beside it, and could be on either clock. */
const isBare = (time: Scanned | undefined): boolean => !!time && !time.hasTimeWord && time.hour > 0 && time.hour <= 12

const followsLaterRange: Rule = ({ start, list, index }) => start < (list[index - 1]?.start ?? 0)

const hasBareEnd: Rule = ({ last, habits }) => isBare(last) && !habits.isSurely24Hours

/** "9-5". The scanner has marked it. */
const isAmbiguousAnywhere: Rule = ({ range }) => range.ambiguousAt !== undefined

/** The "1-5" of "9-12, 1-5". */
const isUnclearAfterLaterRange: Rule = (place) => place.range.clock === "unclear" && followsLaterRange(place)

/** The "7-9" of "Mon 9am-5pm; Sun 7-9". It passes if it overlaps known hours as a morning, and none as an evening. */
const startsEarly: Rule = ({ range, start, end, habits }) => {
  const meetsKnown = (shift: number): boolean =>
    habits.known.some((other) => intersects({ start: start + shift, end: end + shift }, other))
  return range.clock === "unclear" && start < habits.earliestLikelyStart && (!meetsKnown(0) || meetsKnown(HALF_A_DAY))
}

/** A day's only opening, which runs forward from 7 or later without AM or PM: "8-11". */
const looksLikeMorning: Rule = (place) =>
  place.list.length === 1 &&
  !place.range.isMeal &&
  !place.first.dayPeriod &&
  hasBareEnd(place) &&
  place.start >= 7 * HOUR &&
  place.end < HALF_A_DAY + HOUR

const hasLeadingZero: Rule = ({ first, last }) => first.padded || last.padded

/** "Mon-Fri 09:00-10:00", and the German "Mo-Fr 8-11". */
const isPlainMorning: Rule = (place) => {
  const { locale } = place.habits
  const isOn24HourClock = isForeignLocale(locale) && uses24HourClock(locale!)
  return looksLikeMorning(place) && (hasLeadingZero(place) || isOn24HourClock)
}

/** A day's only opening, which has no minutes and ends before noon or after an hour: "7-11", but not "7:00-11:00". */
const isBareMorning = ([range, ...others]: ReadonlyArray<TypedRange>): boolean =>
  others.length === 0 &&
  range?.first?.hasMinutes === false &&
  !range.last!.hasMinutes &&
  (range.end < HALF_A_DAY || range.end - range.start <= HOUR)

/** "Daily 7-11", as a shop writes 07:00-23:00. But in "Mon-Fri 9am-5pm; Sat 9-11" the known hours show a morning. */
const isShortMorning: Rule = (place) =>
  looksLikeMorning(place) &&
  isBareMorning(place.list) &&
  !isPlainMorning(place) &&
  !(place.isForFewDays && place.habits.known.some((other) => intersects(place, other)))

/** The "8-10" of "Mon 8-10; Tue 9-9", once Tuesday ends at 21:00. */
const isLikeAnEvening: Rule = (place) => {
  // Many places do close at noon, so only a very similar start makes that midnight.
  const slack = place.end < HALF_A_DAY ? 3 * HOUR : HOUR
  const isSimilar = ({ start, end }: Minutes): boolean =>
    Math.abs(start - place.start) <= slack && Math.abs(end - (place.end + HALF_A_DAY)) <= 2 * HOUR
  return looksLikeMorning(place) && !hasLeadingZero(place) && place.habits.evenings.some(isSimilar)
}

/** "11am-12" is hardly just one hour. */
const isAtMostAnHour: Rule = (place) =>
  place.list.length === 1 &&
  place.end - place.start <= HOUR &&
  hasBareEnd(place) &&
  !place.last.padded &&
  !place.range.isMeal &&
  !looksLikeMorning(place)

/** "Mon-Sat 8-10pm" may well start in the morning, though "Sat 8-10pm" is an evening. */
const mayStartEarly: Rule = ({ isForFewDays, list, first, start }) =>
  isForFewDays === false && list.length === 1 && isBare(first) && start >= 19 * HOUR

/** The "01:00-05:00" of "09:00-12:00, 01:00-05:00". */
const isBareAfterLaterRange: Rule = (place) => hasBareEnd(place) && followsLaterRange(place)

/** "10:00 AM - 06:00". A writer who never uses AM or PM means an ordinary long day by "10:00-02:00". */
const endsLateInTheNight: Rule = (place) =>
  hasBareEnd(place) && place.end > MINUTES_PER_DAY + (place.last.padded && !place.habits.usesAmOrPm ? 4 * HOUR : 0)

/** The "8am-3am" of "Mon 8am-3am; Tue-Fri 8am-3pm": but for one letter, it has the hours of another day. */
const isTwinOfADay: Rule = ({ last, start, end, habits }) =>
  !!last.dayPeriod &&
  end > MINUTES_PER_DAY &&
  habits.known.some((other) => other.start === start && other.end === end - HALF_A_DAY)

const ALWAYS_REFUSED = [isAmbiguousAnywhere, isUnclearAfterLaterRange, startsEarly]
const REFUSED_BY_STRICT = [isShortMorning, isLikeAnEvening, isAtMostAnHour, mayStartEarly, isTwinOfADay]
/** `strict` refuses these only where another meaning is likelier than the written one. */
const SUSPECT = [isBareAfterLaterRange, endsLateInTheNight]

/** The English "Daily 7-11" mostly ends in the evening. Other languages mostly mean the morning. */
const favouriteOf = (place: Place): Minutes | undefined => {
  const { start, end, habits } = place
  const evening = { start, end: end + HALF_A_DAY }
  if (isLikeAnEvening(place)) return evening
  if (isTwinOfADay(place)) return { start, end: end - HALF_A_DAY }
  if (isForeignLocale(habits.locale) && start >= 5 * HOUR && end <= HALF_A_DAY) return { start, end }
  return isShortMorning(place) && !place.isForFewDays ? evening : undefined
}

const ambiguityAt = (place: Place): Ambiguity | undefined => {
  const { range, first, last, start, end, habits } = place
  const holds = (rule: Rule): boolean => rule(place)
  const isAlways = ALWAYS_REFUSED.some(holds)
  const isRefused = isAlways || (habits.strict && REFUSED_BY_STRICT.some(holds))
  if (!isRefused && !(habits.strict && SUSPECT.some(holds))) return undefined

  const halves = halvesOf(range, mayBeInEitherHalf(first), mayBeInEitherHalf(last) || !mayBeInEitherHalf(first), {
    ...place,
    known: habits.known.filter((other) => other.start !== start || other.end !== end),
    favourite: favouriteOf(place)
  })
  if (!isRefused && halves.alternatives[0]![0] === formatOpening(range)) return undefined
  const expected = followsLaterRange(place) ? `${AMBIGUOUS_HOUR} after a later range` : AMBIGUOUS_HOUR
  return { kind: "halfOfDay", at: range.ambiguousAt ?? range.at, expected, isStrictOnly: !isAlways, ...halves }
}

/** "24 hours, 9-5". */
const wholeDayAmongTimes = (list: ReadonlyArray<TypedRange>, index: number): Ambiguity | undefined => {
  const [range, other] = [list[index]!, list.at(index - 1)!]
  if (range.clock !== "allDay" || list.length === 1) return undefined
  const useTimes = (): unknown => Object.assign(range, { start: other.start, end: other.end })
  const expected = "the whole day or some times, not both"
  return { kind: "slip", at: range.at, range, expected, alternatives: [["the times", useTimes], ["the whole day"]] }
}

/** Each range is compared with at most this many others, so that a long table takes linear time. */
const MAX_COMPARED = 256

const habitsOf = (lists: ReadonlyArray<ReadonlyArray<TypedRange>>, options: HalfOfDayOptions): Habits => {
  const all = concatenated(lists)
  const uses = (wanted: TypedRange["clock"]): boolean => all.some(({ clock }) => clock === wanted)
  const usesAmOrPm = uses("12 hours")
  const clear = all.filter(({ clock, ambiguousAt }) => clock.endsWith("hours") && ambiguousAt === undefined)
  const distinct = new Map(clear.map(({ start, end }) => [start * 1e4 + end, { start, end }]))
  return {
    areOpeningHours: options.areOpeningHours,
    strict: options.strict,
    locale: options.locale,
    usesAmOrPm,
    isSurely24Hours: all.some(({ clock, first, last }) => clock === "24 hours" && !(isBare(first) && isBare(last))),
    earliestLikelyStart: usesAmOrPm ? Infinity : !options.areOpeningHours ? 0 : uses("24 hours") ? 5 * HOUR : 7 * HOUR,
    known: [...distinct.values()].slice(0, MAX_COMPARED),
    evenings: []
  }
}

/**
 * Yields the ranges whose half of the day is ambiguous. Each list has the ranges of one day. A caller that goes on
 * applies one of the alternatives first, since later ranges are judged by the earlier ones.
 */
export function* findHalfOfDay(
  lists: ReadonlyArray<ReadonlyArray<TypedRange>>,
  options: HalfOfDayOptions
): Generator<Ambiguity> {
  const habits = habitsOf(lists, options)
  const { known, evenings } = habits
  function* judge(place: Place): Generator<Ambiguity> {
    const ambiguity = ambiguityAt(place)
    if (!ambiguity) return
    yield ambiguity
    const { start, end } = place.range
    if (start === place.start && end !== place.end && evenings.length < MAX_COMPARED) evenings.push({ start, end })
  }

  const mornings: Array<Place> = []
  for (const [listIndex, list] of lists.entries()) {
    const isForFewDays = options.areForFewDays?.[listIndex]
    for (const [index, range] of list.entries()) {
      const slip = wholeDayAmongTimes(list, index)
      if (slip) yield slip
      const { first, last, start, end } = range
      if (!first || !last) continue
      const place = { range, first, last, start, end, list, index, known, isForFewDays, habits }
      if (options.strict && looksLikeMorning(place)) mornings.push(place)
      else yield* judge(place)
    }
  }
  // These come last, so that they can follow an evening that stands later in the text.
  for (const place of mornings) yield* judge(place)
}
