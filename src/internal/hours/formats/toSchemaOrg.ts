/** Writes schema.org's `openingHoursSpecification`, with the search engines' forms for a whole day and for a closed one. */
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, orThrow } from "../../base/outcome.js"
import { countBefore } from "../../base/search.js"
import { DAY_NAMES, newYearOf, parseDate, weekdayOf, formatDate } from "../../calendar/dates.js"
import { formatMinutes, MINUTES_PER_DAY } from "../../text/minutes.js"
import { withClosuresAsRules } from "../edit/closuresAsRules.js"
import { canonicalDays, constructHours } from "../model/construct.js"
import {
  EVERY_DAY,
  fromLastReplacing,
  groupedBy,
  type Interval,
  isSame,
  isYearly,
  type Opening,
  type OpeningHours,
  type Rule,
  ruleOf,
  WEEK,
  weekdaysOf,
  weekRules
} from "../model/record.js"
import type { Timetable } from "../query/chunk.js"
import { timetableOf } from "../query/timetable.js"
import { hoursOfEntries } from "./fromSchemaOrg.js"
import { FIRST_DATE, LAST_DATE } from "./schemaOrgEntries.js"

/**
 * One entry of schema.org's `openingHoursSpecification`, as `toSchemaOrg` writes it.
 *
 * @category models
 * @example
 * const always: Array<OpeningHours.SchemaOrgEntry> = yield* OpeningHours.toSchemaOrg(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }))
 * always.map(({ opens, closes }) => [opens, closes]) // => [["00:00", "23:59"]]
 */
export interface SchemaOrgEntry {
  readonly "@type": "OpeningHoursSpecification"
  readonly dayOfWeek?: ReadonlyArray<string>
  readonly opens: string
  readonly closes: string
  readonly validFrom?: string
  readonly validThrough?: string
}

const cannotHold = (hours: OpeningHours, what: string): InvalidTimeError =>
  invalid("hours", hours, `no ${what}, which schema.org cannot hold`)

const nameOf = (weekday: number): string => DAY_NAMES[weekday - 1]!.replace(/^./, (first) => first.toUpperCase())

const timesOf = ({ start, end }: Opening): Pick<SchemaOrgEntry, "opens" | "closes"> => ({
  opens: formatMinutes(start),
  closes: start === 0 && end === MINUTES_PER_DAY ? "23:59" : formatMinutes(end % MINUTES_PER_DAY)
})

const validitiesOf = ({ years, dates }: Rule): Array<Interval<string>> => [
  ...years.map(({ from, to }) => ({ from: `${from}-01-01`, to: `${to}-12-31` })),
  ...dates
]

const isUndated = ({ years, dates }: Rule): boolean => years.length + dates.length === 0

/** An entry with dates wins over one for holidays. So where a later rule for holidays wins, it is repeated with those dates. */
const holidaysWithinDates = ({ rules, holidays }: OpeningHours): Array<Rule> => {
  const last = rules.findLastIndex((rule) => isUndated(rule) && rule.holidays !== "ignored")
  const hasHoliday = ({ from, to }: Interval<string>): boolean =>
    countBefore(holidays, (date) => date < from) < countBefore(holidays, (date) => date <= to)
  return rules.slice(0, Math.max(last, 0)).flatMap((rule) => {
    const { openings } = rules[last]!
    const dates = validitiesOf(rule).filter(hasHoliday)
    return dates.length === 0 || isSame(rule.openings, openings)
      ? []
      : [ruleOf({ ...EVERY_DAY, dates, holidays: "only" }, false, openings)]
  })
}

const entriesOf = (rule: Rule): Array<SchemaOrgEntry> => {
  const validities = validitiesOf(rule).map(({ from, to }) => ({
    ...(from !== FIRST_DATE && { validFrom: from }),
    ...(to !== LAST_DATE && { validThrough: to })
  }))
  const weekdays = rule.holidays === "only" ? [] : weekdaysOf(rule).map(nameOf)
  const days =
    weekdays.length === 7 && validities.length > 0
      ? {}
      : { dayOfWeek: rule.holidays === "ignored" ? weekdays : [...weekdays, "PublicHolidays"] }
  const times = rule.openings.length > 0 ? rule.openings.map(timesOf) : [{ opens: "00:00", closes: "00:00" }]
  return (validities.length > 0 ? validities : [{}]).flatMap((validity) =>
    times.map((one) => ({ "@type": "OpeningHoursSpecification" as const, ...days, ...one, ...validity }))
  )
}

/** The days on which something that is tied to a year starts or has ended, in order. */
const breaksOf = ({ rules, holidays }: OpeningHours): Array<number> => {
  const dated = [...rules.flatMap(({ dates }) => dates), ...holidays.map((date) => ({ from: date, to: date }))]
  const days = [
    ...dated.flatMap(({ from, to }) => [parseDate(from)!, parseDate(to)! + 1]),
    ...rules.flatMap(({ years }) => years.flatMap(({ from, to }) => [newYearOf(from), newYearOf(to + 1)]))
  ]
  return [...new Set(days)].sort((a, b) => a - b)
}

const fitsEntry = ({ openings }: Rule): boolean =>
  openings.every(({ start, end }) => end - start <= MINUTES_PER_DAY && (start > 0 || end !== MINUTES_PER_DAY - 1))

/** For the dates from each break to the next, rules for the weekdays on which `ours` differs from `ordinary`. */
const differencesBetween = (breaks: ReadonlyArray<number>, ours: Timetable, ordinary: Timetable): Array<Rule> =>
  breaks.slice(1).flatMap((end, index) => {
    const start = breaks[index]!
    const dates = [{ from: formatDate(start), to: formatDate(end - 1) }]
    const firstWeek = WEEK.map((step) => start + step - 1).filter((day) => day < end)
    const differing = firstWeek.filter((day) => !isSame(ours.openingsOn(day), ordinary.openingsOn(day)))
    return groupedBy(differing, (day) => ours.openingsOn(day)).map((days) =>
      ruleOf(canonicalDays({ ...EVERY_DAY, dates, weekdays: days.map(weekdayOf) }), false, ours.openingsOn(days[0]))
    )
  })

export const encodeSchemaOrg = (given: OpeningHours): Array<SchemaOrgEntry> | InvalidTimeError => {
  const hours = withClosuresAsRules(given)
  const ours = timetableOf(hours)
  if (hours.rules.some(({ dates, nthWeekdays }) => nthWeekdays.length > 0 || dates.some(isYearly)))
    return cannotHold(hours, "dates that come every year and no nth weekdays")
  if (hours.rules.some((rule) => rule.holidays === "only" && rule.weekdays.length > 0))
    return cannotHold(hours, "rule for holidays on certain weekdays")
  // The ordinary days are written as they come out in the end, since entries have no order.
  const undated = hours.rules.filter(isUndated)
  const { week } = constructHours(hours, [
    ...weekRules(hours.week),
    ...undated.flatMap((rule): Array<Rule> => (rule.holidays === "only" ? [] : [{ ...rule, holidays: "ignored" }]))
  ])
  const special = hours.rules.flatMap((rule): Array<Rule> =>
    !isUndated(rule) ? [rule] : rule.holidays === "ignored" ? [] : [{ ...rule, weekdays: [], holidays: "only" }]
  )
  const entriesFor = (rules: ReadonlyArray<Rule>): Array<SchemaOrgEntry> =>
    (rules.length > 0 ? rules : [ruleOf(EVERY_DAY, false, [])]).flatMap(entriesOf)
  const timetableFor = (rules: ReadonlyArray<Rule>): Timetable =>
    timetableOf(orThrow(hoursOfEntries(entriesFor(rules), hours)))
  const breaks = breaksOf(hours)
  const agree = (a: Timetable, b: Timetable): boolean =>
    // Between breaks both repeat each week, so the weeks around the breaks show any difference.
    [0, ...breaks].every((day) =>
      WEEK.every((step) => [day - step, day + step - 1].every((one) => isSame(a.openingsOn(one), b.openingsOn(one))))
    )
  const tooLong = (): InvalidTimeError => cannotHold(hours, "opening of over 24 hours or from 00:00 to 23:59")

  const asWritten = [...weekRules(week), ...special, ...holidaysWithinDates(hours)]
  if (asWritten.every(fitsEntry) && agree(ours, timetableFor(asWritten))) return entriesFor(asWritten)

  // Entries have no order and cannot add to a day. So where that matters, the dates are written as they come out.
  const ordinary = [...weekRules(week), ...fromLastReplacing(special.filter(isUndated))]
  if (!ordinary.every(fitsEntry)) return tooLong()
  const theirOrdinary = timetableFor(ordinary)
  if (!agree(timetableOf(constructHours(hours, [...weekRules(hours.week), ...undated])), theirOrdinary))
    return cannotHold(hours, "rules for holidays that add to others or depend on their order")
  const resolved = [...ordinary, ...differencesBetween(breaks, ours, theirOrdinary)]
  return resolved.every(fitsEntry) ? entriesFor(resolved) : tooLong()
}
