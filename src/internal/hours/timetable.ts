/** A record made ready for queries: when each calendar day opens and closes on the local clock. */
import { orThrow } from "../base/outcome.js"
import { readDate } from "../calendar/dates.js"
import { type Zone, zoneNamed } from "../calendar/zones.js"
import { badHours } from "./check.js"
import {
  isYearly,
  joined,
  longestOverhang,
  MINUTES_PER_DAY,
  type Opening,
  type OpeningHours,
  overhangOf,
  type Rule
} from "./record.js"
import { breaksOf, factsWith, mondayFirst, type Selector, selectorOf } from "./selecting.js"

export interface Timetable {
  readonly zone: Zone
  /** The openings that start on an epoch day. */
  readonly openingsOn: (day: number) => ReadonlyArray<Opening>
  /** The minutes from 0 to 1440 at which an epoch day opens and closes in turn, with what is left of the night before. */
  readonly edgesOn: (day: number) => ReadonlyArray<number>
  /** As `breaksOf` gives them. */
  readonly breaks: ReadonlyArray<number>
  /** Between breaks, whether the days repeat each week. If not, they repeat with the calendar. */
  readonly isWeekly: boolean
}

interface DayPlan {
  readonly openings: ReadonlyArray<Opening>
  readonly overhang: number
  readonly edges: ReadonlyArray<number>
  /** By the overhang of the day before. */
  edgesAfter: Map<number, ReadonlyArray<number>> | undefined
}

const edgesOf = (openings: ReadonlyArray<Opening>): Array<number> =>
  joined(openings).flatMap(({ start, end }) => [start, Math.min(end, MINUTES_PER_DAY)])

const planOf = (given: ReadonlyArray<Opening>): DayPlan => {
  const openings = joined(given)
  return { openings, overhang: overhangOf(openings), edges: edgesOf(openings), edgesAfter: undefined }
}

const edgesAfter = (plan: DayPlan, overhang: number): ReadonlyArray<number> => {
  if (overhang === 0) return plan.edges
  let edges = (plan.edgesAfter ??= new Map()).get(overhang)
  if (!edges) plan.edgesAfter.set(overhang, (edges = edgesOf([{ start: 0, end: overhang }, ...plan.openings])))
  return edges
}

interface ReadyRule {
  readonly order: number
  readonly adds: boolean
  readonly plan: DayPlan
  readonly isFor: Selector
}

const isListOfDates = ({ dates }: Rule): boolean =>
  dates.length > 0 && dates.every((one) => one.from === one.to && !isYearly(one))

const planner = ({ week, rules, holidays }: OpeningHours): ((day: number) => DayPlan) => {
  const weekPlans = week.map(planOf)
  if (rules.length === 0) return (day) => weekPlans[mondayFirst(day)]!

  // The latest rule comes first. Those for single dates are looked up, so that there may be thousands.
  const general: Array<ReadyRule> = []
  const byDay = new Map<number, Array<ReadyRule>>()
  for (const [order, rule] of [...rules.entries()].reverse()) {
    const isListed = isListOfDates(rule)
    const ready = {
      order,
      adds: rule.adds,
      plan: planOf(rule.openings),
      isFor: selectorOf(isListed ? { ...rule, dates: [] } : rule)
    }
    if (!isListed) general.push(ready)
    else
      for (const day of rule.dates.map(({ from }) => readDate(from)!))
        byDay.set(day, [...(byDay.get(day) ?? []), ready])
  }
  const factsOn = factsWith(holidays)

  return (epochDay) => {
    const date = factsOn(epochDay)
    const listed = byDay.get(epochDay)
    let plan = weekPlans[date.weekday - 1]!
    let added: ReadonlyArray<Opening> | undefined
    for (const rule of listed ? [...listed, ...general].sort((a, b) => b.order - a.order) : general) {
      if (!rule.isFor(date)) continue
      if (!rule.adds) {
        plan = rule.plan
        break
      }
      added = rule.plan.openings.concat(added ?? [])
    }
    return added ? planOf([...plan.openings, ...added]) : plan
  }
}

const make = (hours: OpeningHours): Timetable => {
  orThrow(badHours(hours))
  const planOn = planner(hours)
  return {
    zone: orThrow(zoneNamed(hours.zone)),
    openingsOn: (day) => planOn(day).openings,
    edgesOn:
      longestOverhang(hours) > 0
        ? (day) => edgesAfter(planOn(day), planOn(day - 1).overhang)
        : (day) => planOn(day).edges,
    breaks: breaksOf(hours),
    isWeekly: hours.rules.every(({ dates, nthWeekdays }) => nthWeekdays.length === 0 && !dates.some(isYearly))
  }
}

const timetables = /* @__PURE__ */ new WeakMap<OpeningHours, Timetable>()

/** Made on a record's first query, and kept for as long as the record is. */
export const timetableOf = (hours: OpeningHours): Timetable => {
  let timetable = timetables.get(hours)
  if (!timetable) timetables.set(hours, (timetable = make(hours)))
  return timetable
}
