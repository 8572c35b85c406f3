/** A record made ready for queries: when it opens and closes on the local clock, a week or a year at a time. */
import { orThrow } from "../../base/outcome.js"
import { A_MONDAY, civilDateOf, yearTypeOf, newYearOf, weekdayOf } from "../../calendar/dates.js"
import { FIRST_YEAR_OF_ZONE_DATA, LAST_YEAR_OF_ZONE_DATA } from "../../calendar/offsets.js"
import { type Zone, storedZoneNamed } from "../../calendar/zones.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { validateHours } from "../model/validate.js"
import { ensureMerged, everyRuleOf, minutesPastMidnight, type Opening, type OpeningHours } from "../model/record.js"
import { type Eras, erasOf, type YearRules } from "../years/eras.js"
import { ALL_YEAR_TYPES, YEAR_TYPE_COUNT } from "../years/yearTypes.js"
import { type RuleReducer, evaluateYearTypes } from "../years/evaluate.js"

export type Direction = 1 | -1

type Openings = ReadonlyArray<Opening>

/** A week, or a year. */
export interface Chunk {
  readonly firstDay: number
  readonly days: number
  /**
   * The minutes from its start at which it opens and closes in turn. What is open at either end of the chunk has a
   * change there.
   */
  readonly changeMinutes: ReadonlyArray<number>
}

export interface Timetable {
  readonly zone: Zone
  /** The openings that start on an epoch day, in order and apart. */
  openingsOn(day: number): Openings
  /** The chunk that holds an epoch day. */
  chunkOf(day: number): Chunk
  /**
   * A search has come from the day `since` to `day`, and found nothing. This returns the day to go on from: that one,
   * a further one if all between would only repeat what it has seen, or none if that goes for all further days.
   */
  skipRepeats(since: number, day: number, direction: Direction): number | undefined
}

/** The changes of some days in a row, after an overnight opening that runs `pastMidnight` minutes into the first. */
const changeMinutesOf = (days: ReadonlyArray<Openings>, pastMidnight: number): Array<number> => {
  const changeMinutes = pastMidnight > 0 ? [0, pastMidnight] : []
  for (let day = 0; day < days.length; day++) {
    for (const opening of days[day]!) {
      const start = day * MINUTES_PER_DAY + opening.start
      const end = Math.min(day * MINUTES_PER_DAY + opening.end, days.length * MINUTES_PER_DAY)
      const last = changeMinutes.length - 1
      if (last < 0 || start > changeMinutes[last]!) changeMinutes.push(start, end)
      else changeMinutes[last] = Math.max(changeMinutes[last]!, end)
    }
  }
  // A copy has no spare room.
  return changeMinutes.slice()
}

/** Long enough to see each weekday, even if a DST transition skipped one. */
const DAYS_TO_SEE_A_WEEK = 21

/** Hours with no rules. A service may hold these for each of its users, so they keep next to nothing. */
class Weekly implements Timetable {
  readonly zone: Zone
  private readonly week: ReadonlyArray<Openings>
  private changeMinutes: ReadonlyArray<number> | undefined

  constructor(zone: Zone, { week }: OpeningHours) {
    this.zone = zone
    this.week = week.every((openings) => ensureMerged(openings) === openings) ? week : week.map(ensureMerged)
    this.changeMinutes = undefined
  }

  openingsOn(day: number): Openings {
    return this.week[weekdayOf(day) - 1]!
  }

  chunkOf(day: number): Chunk {
    this.changeMinutes ??= changeMinutesOf(this.week, minutesPastMidnight(this.openingsOn(A_MONDAY - 1)))
    return { firstDay: day - weekdayOf(day) + 1, days: 7, changeMinutes: this.changeMinutes }
  }

  skipRepeats(since: number, day: number): number | undefined {
    return Math.abs(day - since) > DAYS_TO_SEE_A_WEEK ? undefined : day
  }
}

interface EvaluatedYear {
  readonly days: ReadonlyArray<Openings>
  /** Keyed by the minutes that an opening of 31 December runs into this year. */
  readonly changeMinutes: Map<number, ReadonlyArray<number>>
}

/** Any 41 years in a row contain every year type after every type that can precede it. One more may be partial. */
const YEARS_TO_SEE_ALL_TYPES = 42

/** A query that needs more year types than this will mostly need all, and they cost less together. */
const YEAR_TYPES_OF_A_SHORT_QUERY = 3

/** The rules that are in force on a day, from the last back to the one that replaced. */
interface InForce {
  readonly openings: Openings
  readonly before: InForce | undefined
  all: Openings | undefined
}

/** Joins them once, at the end. Joining after each rule would be quadratic in the rules of one day. */
const openingsOf = (last: InForce): Openings => {
  if (last.all) return last.all
  const lists: Array<Openings> = []
  for (let one: InForce | undefined = last; one; one = one.before) if (one.openings.length > 0) lists.push(one.openings)
  return (last.all = ensureMerged(lists.length === 1 ? lists[0]! : lists.flat()))
}

const yearOf = (day: number): number => civilDateOf(day).year

/** Hours with rules. Each year type is evaluated once in each era, when a query first comes to it. */
class Yearly implements Timetable {
  readonly zone: Zone
  private readonly eras: Eras
  private readonly reducer: RuleReducer<InForce>
  private readonly evaluatedYears = new WeakMap<YearRules, Array<EvaluatedYear>>()
  /** The year that was last asked about. */
  private newYear = 0
  private days: ReadonlyArray<Openings> = []

  constructor(zone: Zone, hours: OpeningHours) {
    const rules = everyRuleOf(hours)
    this.zone = zone
    this.eras = erasOf(rules, hours.holidays)
    this.reducer = {
      start: { openings: [], before: undefined, all: undefined },
      replaces: (rule) => !rules[rule]!.adds,
      apply: (before, rule) => ({ openings: rules[rule]!.openings, before, all: undefined })
    }
  }

  private evaluatedYearOf(year: number): EvaluatedYear {
    const rules = this.eras.rulesIn(this.eras.eraOf(year))
    let evaluatedYears = this.evaluatedYears.get(rules)
    if (!evaluatedYears) this.evaluatedYears.set(rules, (evaluatedYears = []))
    const yearType = yearTypeOf(year)
    if (!evaluatedYears[yearType]) {
      const missing = ALL_YEAR_TYPES.filter((one) => !evaluatedYears[one])
      const yearTypes = YEAR_TYPE_COUNT - missing.length < YEAR_TYPES_OF_A_SHORT_QUERY ? [yearType] : missing
      evaluateYearTypes(rules, yearTypes, this.reducer).forEach((days, at) => {
        evaluatedYears[yearTypes[at]!] = { days: days.map(openingsOf), changeMinutes: new Map() }
      })
    }
    return evaluatedYears[yearType]!
  }

  openingsOn(day: number): Openings {
    if (day < this.newYear || day >= this.newYear + this.days.length) {
      const year = yearOf(day)
      this.newYear = newYearOf(year)
      this.days = this.evaluatedYearOf(year).days
    }
    return this.days[day - this.newYear]!
  }

  chunkOf(day: number): Chunk {
    const year = yearOf(day)
    const pastMidnight = minutesPastMidnight(this.evaluatedYearOf(year - 1).days.at(-1)!)
    const { days, changeMinutes } = this.evaluatedYearOf(year)
    if (!changeMinutes.has(pastMidnight)) changeMinutes.set(pastMidnight, changeMinutesOf(days, pastMidnight))
    return { firstDay: newYearOf(year), days: days.length, changeMinutes: changeMinutes.get(pastMidnight)! }
  }

  skipRepeats(since: number, day: number, direction: Direction): number | undefined {
    const year = yearOf(day)
    // Here one year may differ from another by its DST transitions, which can skip an opening or not.
    if (year >= FIRST_YEAR_OF_ZONE_DATA && year <= LAST_YEAR_OF_ZONE_DATA) return day
    const era = this.eras.eraOf(year)
    let first = this.eras.starts[era]!
    let last = (this.eras.starts[era + 1] ?? Infinity) - 1
    if (year < FIRST_YEAR_OF_ZONE_DATA) last = Math.min(last, FIRST_YEAR_OF_ZONE_DATA - 1)
    else first = Math.max(first, LAST_YEAR_OF_ZONE_DATA + 1)
    const seen = Math.abs(year - Math.min(Math.max(yearOf(since), first), last))
    const end = direction > 0 ? last : first
    if (seen <= YEARS_TO_SEE_ALL_TYPES || year === end) return day
    return Number.isFinite(end) ? newYearOf(direction > 0 ? end : end + 1) - (direction > 0 ? 0 : 1) : undefined
  }
}

const timetables = /* @__PURE__ */ new WeakMap<OpeningHours, Timetable>()

/** Made on a record's first query, and kept for as long as the record is. */
export const timetableOf = (hours: OpeningHours): Timetable => {
  let timetable = timetables.get(hours)
  if (!timetable) {
    orThrow(validateHours(hours))
    const zone = orThrow(storedZoneNamed(hours.zone))
    timetables.set(hours, (timetable = hours.rules.length === 0 ? new Weekly(zone, hours) : new Yearly(zone, hours)))
  }
  return timetable
}
