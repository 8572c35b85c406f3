/** schema.org's `openingHoursSpecification`, with the search engines' forms for a whole day and for a closed one. */
import { type InvalidTimeError, TimeDecodeError, type TimeZoneError } from "../../base/errors.js"
import { invalid, isError } from "../../base/outcome.js"
import { quote } from "../../base/quote.js"
import { DAY_NAMES, newYearOf, readDate } from "../../calendar/dates.js"
import { nanosOfDay } from "../../values/timeOfDay/record.js"
import { readIso } from "../../values/timeOfDay/text.js"
import { NANOS_PER_MINUTE } from "../../values/units.js"
import { badPlace, FULL_DATE, hoursOf, isFullDate, type Place } from "../build.js"
import {
  ALL_DAY,
  EVERY_DAY,
  FIRST_YEAR,
  groupedBy,
  type Interval,
  isSame,
  isYearly,
  LAST_YEAR,
  MINUTES_PER_DAY,
  type Opening,
  type OpeningHours,
  type Rule,
  WEEK,
  weekdaysOf,
  weekRules
} from "../record.js"
import { writeMinutes } from "../text/write.js"
import { timetableOf } from "../timetable.js"

/**
 * One entry of schema.org's `openingHoursSpecification`, as `toSchemaOrg` writes it.
 *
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

const HOLIDAYS = 0
const FIRST_DATE = `${FIRST_YEAR}-01-01`
const LAST_DATE = `${LAST_YEAR}-12-31`

const bad = (path: string, value: unknown, expected: string): TimeDecodeError =>
  new TimeDecodeError({
    format: "openingHoursSpecification",
    reason: `${path} is ${quote(value)}, expected ${expected}`
  })

/** Monday is 1. A day may be a name, its address, or an object with that as its `@id`. */
const dayOf = (day: unknown): number | undefined => {
  const text = (day as { readonly "@id"?: unknown } | null)?.["@id"] ?? day
  const name =
    typeof text === "string"
      ? text
          .trim()
          .replace(/^.*[/#:]/, "")
          .toLowerCase()
      : undefined
  return name === "publicholidays" ? HOLIDAYS : WEEK.find((weekday) => DAY_NAMES[weekday - 1] === name)
}

const minutesOf = (path: string, text: unknown): number | TimeDecodeError => {
  const padded = typeof text === "string" ? text.trim().replace(/^(?=\d:)/, "0") : ""
  if (/^(?:23:59:59|24:00(?::00)?)$/.test(padded)) return MINUTES_PER_DAY
  const time = readIso(padded)
  const minutes = isError(time) ? NaN : nanosOfDay(time) / NANOS_PER_MINUTE
  return Number.isInteger(minutes)
    ? minutes
    : bad(path, text, "a local time in whole minutes, such as 09:00, without an offset")
}

const openingsOf = (
  path: string,
  { opens, closes }: Readonly<Record<string, unknown>>
): ReadonlyArray<Opening> | TimeDecodeError => {
  if ((opens ?? undefined) === undefined) return []
  const start = minutesOf(`${path}.opens`, opens)
  if (isError(start)) return start
  if (start === MINUTES_PER_DAY) return bad(`${path}.opens`, opens, "a time before the end of the day")
  const end = minutesOf(`${path}.closes`, closes)
  if (isError(end)) return end
  if (start === 0 && (end === 0 || end === MINUTES_PER_DAY - 1)) return end === 0 ? [] : ALL_DAY
  return [{ start, end: end > start ? end : end + MINUTES_PER_DAY }]
}

/** The openings of one day of the week, or of holidays, within some dates or always. */
interface Cell {
  readonly dates: ReadonlyArray<Interval<string>>
  readonly day: number
  readonly openings: ReadonlyArray<Opening>
}

const cellsOf = (given: unknown, index: number): Array<Cell> | TimeDecodeError => {
  const path = `[${index}]`
  const entry = given as Readonly<Record<string, unknown>>
  if (Object(entry) !== entry || !["dayOfWeek", "opens", "validFrom", "validThrough"].some((name) => name in entry)) {
    return bad(path, entry, "an OpeningHoursSpecification")
  }
  const [from, to] = [entry.validFrom ?? FIRST_DATE, entry.validThrough ?? LAST_DATE]
  if (!isFullDate(from)) return bad(`${path}.validFrom`, from, FULL_DATE)
  if (!isFullDate(to) || to < from) return bad(`${path}.validThrough`, to, `${FULL_DATE}, and not before validFrom`)
  const openings = openingsOf(path, entry)
  if (isError(openings)) return openings
  const names = [entry.dayOfWeek ?? DAY_NAMES].flat()
  const wrong = names.findIndex((name) => dayOf(name) === undefined)
  if (wrong >= 0) return bad(`${path}.dayOfWeek`, names[wrong], 'a day such as "Monday", or "PublicHolidays"')
  const dates = from === FIRST_DATE && to === LAST_DATE ? [] : [{ from, to }]
  return names.map((name) => ({ dates, day: dayOf(name)!, openings }))
}

const DAY_MILLIS = 864e5

/** The later a cell comes, the more it counts: holidays over seasons, and a short run of dates over both. */
const rank = ({ dates: [dates], day }: Cell): number => {
  const length = dates ? (Date.parse(dates.to) - Date.parse(dates.from)) / DAY_MILLIS : Number.MAX_SAFE_INTEGER
  return -(day === HOLIDAYS ? 7 - 1 / (length + 2) : length)
}

export const readSchemaOrg = (
  entries: unknown,
  place: Place
): OpeningHours | TimeDecodeError | TimeZoneError | InvalidTimeError => {
  const found = [entries].flat().map(cellsOf)
  const problem = badPlace(place) ?? (found.find(isError) as TimeDecodeError | undefined)
  if (problem) return problem
  // Entries for the same day and dates add up.
  const cells = groupedBy((found as Array<Array<Cell>>).flat(), ({ dates, day }) => [dates, day])
    .map((group) => ({ ...group[0], openings: group.flatMap(({ openings }) => openings) }))
    .sort((a, b) => rank(a) - rank(b))
  if (place.holidays === undefined && cells.some(({ day }) => day === HOLIDAYS)) {
    return invalid("holidays", undefined, 'a list of dates, which may be empty, for "PublicHolidays"')
  }
  const rules = groupedBy(cells, ({ dates, day, openings }) => [dates, day === HOLIDAYS, openings]).map(
    (group): Rule => ({
      ...EVERY_DAY,
      ...(group[0].day === HOLIDAYS ? { holidays: "only" } : { weekdays: group.map(({ day }) => day) }),
      dates: group[0].dates,
      adds: false,
      openings: group[0].openings
    })
  )
  return hoursOf(place, rules)
}

const cannotHold = (hours: OpeningHours, what: string): InvalidTimeError =>
  invalid("hours", hours, `no ${what}, which schema.org cannot hold`)

const nameOf = (weekday: number): string => DAY_NAMES[weekday - 1]!.replace(/^./, (first) => first.toUpperCase())

const timesOf = ({ start, end }: Opening): Pick<SchemaOrgEntry, "opens" | "closes"> => ({
  opens: writeMinutes(start),
  closes: start === 0 && end === MINUTES_PER_DAY ? "23:59" : writeMinutes(end % MINUTES_PER_DAY)
})

const entriesOf = (rule: Rule): Array<SchemaOrgEntry> => {
  const years = rule.years.map(({ from, to }) => ({ from: `${from}-01-01`, to: `${to}-12-31` }))
  const validities = [...years, ...rule.dates].map(({ from, to }) => ({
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
    ...dated.flatMap(({ from, to }) => [readDate(from)!, readDate(to)! + 1]),
    ...rules.flatMap(({ years }) => years.flatMap(({ from, to }) => [newYearOf(from), newYearOf(to + 1)]))
  ]
  return [...new Set(days)].sort((a, b) => a - b)
}

export const writeSchemaOrg = (hours: OpeningHours): Array<SchemaOrgEntry> | InvalidTimeError => {
  const ours = timetableOf(hours)
  if (hours.rules.some(({ dates, nthWeekdays }) => nthWeekdays.length > 0 || dates.some(isYearly)))
    return cannotHold(hours, "dates that come every year and no nth weekdays")
  if (hours.rules.some((rule) => rule.holidays === "only" && rule.weekdays.length > 0))
    return cannotHold(hours, "rule for holidays on certain weekdays")
  // The ordinary days are written as they come out in the end, since entries have no order.
  const undated = hours.rules.filter(({ years, dates }) => years.length + dates.length === 0)
  const { week } = hoursOf(hours, [
    ...weekRules(hours.week),
    ...undated.flatMap((rule): Array<Rule> => (rule.holidays === "only" ? [] : [{ ...rule, holidays: "ignored" }]))
  ])
  const special = hours.rules.flatMap((rule): Array<Rule> =>
    !undated.includes(rule) ? [rule] : rule.holidays === "ignored" ? [] : [{ ...rule, weekdays: [], holidays: "only" }]
  )
  const rules = [...weekRules(week), ...special]
  const fits = ({ start, end }: Opening): boolean =>
    end - start <= MINUTES_PER_DAY && (start > 0 || end !== MINUTES_PER_DAY - 1)
  if (!rules.every(({ openings }) => openings.every(fits)))
    return cannotHold(hours, "opening of over 24 hours or from 00:00 to 23:59")
  const entries = (rules.length > 0 ? rules : [{ ...EVERY_DAY, adds: false, openings: [] }]).flatMap(entriesOf)

  // Between breaks both repeat each week, so the weeks around the breaks show any difference.
  const theirs = timetableOf(readSchemaOrg(entries, hours) as OpeningHours)
  const agreeAround = (day: number): boolean =>
    WEEK.every((step) =>
      [day - step, day + step - 1].every((one) => isSame(ours.openingsOn(one), theirs.openingsOn(one)))
    )
  return [0, ...breaksOf(hours)].every(agreeAround)
    ? entries
    : cannotHold(hours, "rules that add to others or depend on their order")
}
