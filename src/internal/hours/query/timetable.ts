/** A record made ready for queries. */
import { orThrow } from "../../base/outcome.js"
import { A_MONDAY, weekdayOf } from "../../calendar/dates.js"
import { type Zone, storedZoneNamed } from "../../calendar/zones.js"
import { epochSecondOf } from "../../values/instant/record.js"
import type { TimePeriod } from "../../values/timePeriod/record.js"
import { sizeOf, validateHours } from "../model/validate.js"
import {
  ensureMerged,
  type Interval,
  isForHolidays,
  type LocalHours,
  mergeOpenings,
  minutesPastMidnight,
  type OpeningHours,
  type Rule
} from "../model/record.js"
import type { Run } from "../years/selectors.js"
import { changeMinutesOf, type Chunk, type Direction, type Openings, type Timetable } from "./chunk.js"
import { openingsOnDay } from "./singleDay.js"
import { Yearly } from "./yearly.js"

/** Long enough to see each weekday, even if a DST transition skipped one. */
const DAYS_TO_SEE_A_WEEK = 21

/** Hours with no rules. A service may hold these for each of its users, so they keep next to nothing. */
class Weekly implements Timetable {
  readonly zone: Zone
  readonly closures: ReadonlyArray<Run>
  readonly holidayYears = undefined
  private readonly week: ReadonlyArray<Openings>
  private changeMinutes: ReadonlyArray<number> | undefined

  constructor(zone: Zone, { week }: LocalHours, closures: ReadonlyArray<Run>) {
    this.zone = zone
    this.closures = closures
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

  asHolidays(): Timetable {
    return this
  }
}

/** As many as this, one by one, cost about as much as a whole year at once. */
const MAX_SINGLE_DAYS = 366

/** Each single day reads the whole record, so a large one gets fewer: a month, and then this many rules and dates. */
const MIN_SINGLE_DAYS = 31
const MAX_READ_FOR_SINGLE_DAYS = 50_000

const RECENT_DAYS = 16

const onAnyHoliday = (rule: Rule): Rule =>
  isForHolidays(rule)
    ? { ...rule, holidays: "ignored", ...(rule.holidays === "also" && { weekdays: [], nthWeekdays: [] }) }
    : rule

/**
 * Hours with rules. Most queries are about the next few days, so it evaluates just those, and keeps next to nothing.
 * Once it has been asked about many days, it goes over to whole years.
 */
class WithRules implements Timetable {
  readonly zone: Zone
  readonly closures: ReadonlyArray<Run>
  readonly holidayYears: Interval<number> | undefined
  private readonly hours: LocalHours
  private onHolidays: Timetable | undefined = undefined
  private singleDaysLeft: number
  private yearly: Yearly | undefined = undefined
  /** Each day has the place of its number modulo `RECENT_DAYS`. */
  private readonly recent: Array<{ readonly day: number; readonly openings: Openings } | undefined> = Array(RECENT_DAYS)

  constructor(zone: Zone, hours: LocalHours & Pick<OpeningHours, "holidayYears">, closures: ReadonlyArray<Run>) {
    this.zone = zone
    this.closures = closures
    this.holidayYears = hours.holidayYears
    // A timetable that held the record itself, its key in `timetables`, would delay the collection of both.
    this.hours = { week: hours.week, rules: hours.rules, holidays: hours.holidays }
    this.singleDaysLeft = Math.min(MAX_SINGLE_DAYS, MIN_SINGLE_DAYS + MAX_READ_FOR_SINGLE_DAYS / sizeOf(hours))
  }

  private wholeYears(): Yearly {
    return (this.yearly ??= new Yearly(this.zone, this.hours))
  }

  openingsOn(day: number): Openings {
    if (this.yearly) return this.yearly.openingsOn(day)
    const place = day & (RECENT_DAYS - 1)
    const known = this.recent[place]
    if (known?.day === day) return known.openings
    if (--this.singleDaysLeft < 0) return this.wholeYears().openingsOn(day)
    return (this.recent[place] = { day, openings: openingsOnDay(this.hours, day) }).openings
  }

  chunkOf(day: number): Chunk {
    if (this.yearly) return this.yearly.chunkOf(day)
    const pastMidnight = minutesPastMidnight(this.openingsOn(day - 1))
    return { firstDay: day, days: 1, changeMinutes: changeMinutesOf([this.openingsOn(day)], pastMidnight) }
  }

  skipRepeats(since: number, day: number, direction: Direction): number | undefined {
    return this.yearly ? this.yearly.skipRepeats(since, day, direction) : day
  }

  asHolidays(): Timetable {
    return (this.onHolidays ??= new WithRules(
      this.zone,
      { week: this.hours.week, rules: this.hours.rules.map(onAnyHoliday), holidays: [] },
      this.closures
    ))
  }
}

const NO_CLOSURES: ReadonlyArray<Run> = []

const inSeconds = ({ start, end }: TimePeriod): Run => ({ start: epochSecondOf(start), end: epochSecondOf(end) })

const timetables = /* @__PURE__ */ new WeakMap<OpeningHours, Timetable>()

/** Made on a record's first query, and kept for as long as the record is. */
export const timetableOf = (hours: OpeningHours): Timetable => {
  let timetable = timetables.get(hours)
  if (!timetable) {
    orThrow(validateHours(hours))
    const zone = orThrow(storedZoneNamed(hours.zone))
    const closures = hours.closures ? mergeOpenings(hours.closures.map(inSeconds)) : NO_CLOSURES
    timetables.set(hours, (timetable = new (hours.rules.length === 0 ? Weekly : WithRules)(zone, hours, closures)))
  }
  return timetable
}
