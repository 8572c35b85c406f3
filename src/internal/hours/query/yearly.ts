/** The timetable for long walks through hours with rules. */
import { boundedCache } from "../../base/boundedCache.js"
import { civilDateOf, newYearOf, yearTypeOf } from "../../calendar/dates.js"
import { FIRST_YEAR_OF_ZONE_DATA, LAST_YEAR_OF_ZONE_DATA } from "../../calendar/offsets.js"
import type { Zone } from "../../calendar/zones.js"
import { ensureMerged, everyRuleOf, type LocalHours, minutesPastMidnight } from "../model/record.js"
import { type Eras, erasOf, type YearRules } from "../years/eras.js"
import { ALL_YEAR_TYPES, YEAR_TYPE_COUNT } from "../years/yearTypes.js"
import { type RuleReducer, evaluateYearTypes } from "../years/evaluate.js"
import { changeMinutesOf, type Chunk, type Direction, type Openings, type RuleTimetable } from "./chunk.js"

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

const RECENT_YEARS = 8

const yearOf = (day: number): number => civilDateOf(day).year

/** Whole years of hours with rules. Each year type is evaluated once in each era, when a query first comes to it. */
export class Yearly implements RuleTimetable {
  readonly zone: Zone
  private readonly eras: Eras
  private readonly reducer: RuleReducer<InForce>
  private readonly evaluatedYears = new WeakMap<YearRules, Array<EvaluatedYear>>()
  private readonly daysOf = boundedCache(RECENT_YEARS, (year: number) => this.evaluatedYearOf(year).days)
  /** The year that was last asked about. */
  private newYear = 0
  private days: ReadonlyArray<Openings> = []

  constructor(zone: Zone, hours: LocalHours) {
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
      this.days = this.daysOf(year)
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
