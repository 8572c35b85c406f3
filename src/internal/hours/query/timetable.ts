/** A record made ready for queries: when it opens and closes on the local clock, a week or a year at a time. */
import { orThrow } from "../../base/outcome.js"
import { A_MONDAY, civilDateOf, kindOfYear, newYearOf, weekdayOf } from "../../calendar/dates.js"
import { FIRST_YEAR_OF_ZONE_DATA, LAST_YEAR_OF_ZONE_DATA } from "../../calendar/offsets.js"
import { type Zone, storedZoneNamed } from "../../calendar/zones.js"
import { badHours } from "../model/validate.js"
import { everyRuleOf, inOrder, MINUTES_PER_DAY, type Opening, type OpeningHours, overhangOf } from "../model/record.js"
import { type Eras, erasOf, type YearRules } from "../years/eras.js"
import { EVERY_KIND, KINDS_OF_YEAR } from "../years/yearTypes.js"
import { type Fold, layOutKinds } from "../years/evaluate.js"

export type Direction = 1 | -1

type Openings = ReadonlyArray<Opening>

/** A week, or a year. */
export interface Page {
  readonly firstDay: number
  readonly days: number
  /**
   * The minutes from its start at which it opens and closes in turn. What is open at either end of the page has an
   * edge there.
   */
  readonly edges: ReadonlyArray<number>
}

export interface Timetable {
  readonly zone: Zone
  /** The openings that start on an epoch day, in order and apart. */
  openingsOn(day: number): Openings
  /** The page that holds an epoch day. */
  pageOf(day: number): Page
  /**
   * A search has come from the day `since` to `day`, and found nothing. This gives the day to go on from: that one,
   * a further one if all between would only repeat what it has seen, or none if that goes for all further days.
   */
  skipRepeats(since: number, day: number, direction: Direction): number | undefined
}

/** The edges of some days in a row, after a night that runs `overhang` minutes into the first. */
const edgesOf = (days: ReadonlyArray<Openings>, overhang: number): Array<number> => {
  const edges = overhang > 0 ? [0, overhang] : []
  for (let day = 0; day < days.length; day++) {
    for (const opening of days[day]!) {
      const start = day * MINUTES_PER_DAY + opening.start
      const end = Math.min(day * MINUTES_PER_DAY + opening.end, days.length * MINUTES_PER_DAY)
      const last = edges.length - 1
      if (last < 0 || start > edges[last]!) edges.push(start, end)
      else edges[last] = Math.max(edges[last]!, end)
    }
  }
  // A copy has no spare room.
  return edges.slice()
}

/** Long enough to see each weekday, even if a change of the clock skipped one. */
const DAYS_TO_SEE_A_WEEK = 21

/** Hours with no rules. A service may hold these for each of its users, so they keep next to nothing. */
class Weekly implements Timetable {
  readonly zone: Zone
  private readonly week: ReadonlyArray<Openings>
  private edges: ReadonlyArray<number> | undefined

  constructor(zone: Zone, { week }: OpeningHours) {
    this.zone = zone
    this.week = week.every((openings) => inOrder(openings) === openings) ? week : week.map(inOrder)
    this.edges = undefined
  }

  openingsOn(day: number): Openings {
    return this.week[weekdayOf(day) - 1]!
  }

  pageOf(day: number): Page {
    this.edges ??= edgesOf(this.week, overhangOf(this.openingsOn(A_MONDAY - 1)))
    return { firstDay: day - weekdayOf(day) + 1, days: 7, edges: this.edges }
  }

  skipRepeats(since: number, day: number): number | undefined {
    return Math.abs(day - since) > DAYS_TO_SEE_A_WEEK ? undefined : day
  }
}

interface Layout {
  readonly days: ReadonlyArray<Openings>
  /** By the overhang of the night before the year. */
  readonly edges: Map<number, ReadonlyArray<number>>
}

/** Every kind of year, after every kind that can come before it, is among any 41 in a row. One more may be partial. */
const YEARS_TO_SEE_ALL_KINDS = 42

/** A query that needs more kinds of year than this will mostly need all, and they cost less together. */
const KINDS_OF_A_SHORT_QUERY = 3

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
  return (last.all = inOrder(lists.length === 1 ? lists[0]! : lists.flat()))
}

const yearOf = (day: number): number => civilDateOf(day).year

/** Hours with rules. Each kind of year is laid out once in each era, when a query first comes to it. */
class Yearly implements Timetable {
  readonly zone: Zone
  private readonly eras: Eras
  private readonly fold: Fold<InForce>
  private readonly layouts = new WeakMap<YearRules, Array<Layout>>()
  /** The year that was last asked about. */
  private newYear = 0
  private days: ReadonlyArray<Openings> = []

  constructor(zone: Zone, hours: OpeningHours) {
    const rules = everyRuleOf(hours)
    this.zone = zone
    this.eras = erasOf(rules, hours.holidays)
    this.fold = {
      start: { openings: [], before: undefined, all: undefined },
      replaces: (rule) => !rules[rule]!.adds,
      apply: (before, rule) => ({ openings: rules[rule]!.openings, before, all: undefined })
    }
  }

  private layoutOf(year: number): Layout {
    const rules = this.eras.rulesIn(this.eras.eraOf(year))
    let layouts = this.layouts.get(rules)
    if (!layouts) this.layouts.set(rules, (layouts = []))
    const kind = kindOfYear(year)
    if (!layouts[kind]) {
      const missing = EVERY_KIND.filter((one) => !layouts[one])
      const kinds = KINDS_OF_YEAR - missing.length < KINDS_OF_A_SHORT_QUERY ? [kind] : missing
      layOutKinds(rules, kinds, this.fold).forEach((days, at) => {
        layouts[kinds[at]!] = { days: days.map(openingsOf), edges: new Map() }
      })
    }
    return layouts[kind]!
  }

  openingsOn(day: number): Openings {
    if (day < this.newYear || day >= this.newYear + this.days.length) {
      const year = yearOf(day)
      this.newYear = newYearOf(year)
      this.days = this.layoutOf(year).days
    }
    return this.days[day - this.newYear]!
  }

  pageOf(day: number): Page {
    const year = yearOf(day)
    const overhang = overhangOf(this.layoutOf(year - 1).days.at(-1)!)
    const { days, edges } = this.layoutOf(year)
    if (!edges.has(overhang)) edges.set(overhang, edgesOf(days, overhang))
    return { firstDay: newYearOf(year), days: days.length, edges: edges.get(overhang)! }
  }

  skipRepeats(since: number, day: number, direction: Direction): number | undefined {
    const year = yearOf(day)
    // Here one year may differ from another by its clock changes, which can skip an opening or not.
    if (year >= FIRST_YEAR_OF_ZONE_DATA && year <= LAST_YEAR_OF_ZONE_DATA) return day
    const era = this.eras.eraOf(year)
    let first = this.eras.starts[era]!
    let last = (this.eras.starts[era + 1] ?? Infinity) - 1
    if (year < FIRST_YEAR_OF_ZONE_DATA) last = Math.min(last, FIRST_YEAR_OF_ZONE_DATA - 1)
    else first = Math.max(first, LAST_YEAR_OF_ZONE_DATA + 1)
    const seen = Math.abs(year - Math.min(Math.max(yearOf(since), first), last))
    const end = direction > 0 ? last : first
    if (seen <= YEARS_TO_SEE_ALL_KINDS || year === end) return day
    return Number.isFinite(end) ? newYearOf(direction > 0 ? end : end + 1) - (direction > 0 ? 0 : 1) : undefined
  }
}

const timetables = /* @__PURE__ */ new WeakMap<OpeningHours, Timetable>()

/** Made on a record's first query, and kept for as long as the record is. */
export const timetableOf = (hours: OpeningHours): Timetable => {
  let timetable = timetables.get(hours)
  if (!timetable) {
    orThrow(badHours(hours))
    const zone = orThrow(storedZoneNamed(hours.zone))
    timetables.set(hours, (timetable = hours.rules.length === 0 ? new Weekly(zone, hours) : new Yearly(zone, hours)))
  }
  return timetable
}
