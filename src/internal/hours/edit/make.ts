/** Opening hours from a table of weekdays and dates. */
import type { TimeZoneError } from "../../base/errors.js"
import { isPlainObject } from "../../base/dual.js"
import { misspeltOption } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { DAY_NAMES, type DayName, parseDate } from "../../calendar/dates.js"
import { isZoneName, zoneNamed } from "../../calendar/zones.js"
import type { TimeRange } from "../../values/timeRange/record.js"
import { canonicalDays, constructHours, resolvePlace } from "../model/construct.js"
import {
  datesOf,
  type FindAmbiguities,
  type Located,
  type Problem,
  readTable,
  type Row,
  type Rows
} from "./tableRows.js"
import { validateSize } from "../model/validate.js"
import {
  EVERY_DAY,
  groupedBy,
  type Interval,
  isYearly,
  mergeOpenings,
  type Opening,
  type OpeningHours,
  type Rule,
  ruleOf,
  weekdayRule
} from "../model/record.js"
import { DAYS_IN_LEAP_YEAR, leapIndexOf } from "../years/yearTypes.js"

/**
 * The ranges of each weekday, as text or `TimeRange`s; one that is left out is closed. An exception replaces the
 * ranges of a date, `YYYY-MM-DD`, of that day in every year, `MM-DD`, or of all days from one to another, as in
 * `2026-08-03/2026-08-14` and `12-24/01-02`. Where exceptions overlap, full dates win over yearly ones, then the shorter
 * range over the longer, and then the one that starts later.
 *
 * @category models
 * @example
 * const table: OpeningHours.Table = { zone: "UTC", week: { friday: ["18:00-02:00"] }, exceptions: { "12-25": [] } }
 * OpeningHours.makeUnsafe(table).rules.length // => 1
 */
export interface Table {
  readonly zone: string
  readonly week?: { readonly [Day in DayName]?: ReadonlyArray<string | TimeRange> | undefined } | undefined
  readonly exceptions?: { readonly [date: string]: ReadonlyArray<string | TimeRange> } | undefined
}

export const TABLE_KEYS = ["zone", "week", "exceptions"]

export const daysIn = (dates: Interval<string>): number =>
  isYearly(dates)
    ? ((leapIndexOf(dates.to) - leapIndexOf(dates.from) + DAYS_IN_LEAP_YEAR) % DAYS_IN_LEAP_YEAR) + 1
    : parseDate(dates.to)! - parseDate(dates.from)! + 1

export const exceptionRule = (dates: ReadonlyArray<Interval<string>>, openings: ReadonlyArray<Opening>): Rule =>
  ruleOf(canonicalDays({ ...EVERY_DAY, dates }), false, openings)

/** Rules for exceptions of one kind, with the winner last. Single dates with the same openings share a rule. */
const exceptionRules = (rows: ReadonlyArray<Row>): Array<Rule> => {
  const exceptions = rows
    .map(([key, cells]) => {
      const dates = datesOf(key)!
      return { key, dates, days: daysIn(dates), openings: mergeOpenings(cells) }
    })
    .sort((a, b) => b.days - a.days || (a.key < b.key ? -1 : 1))
  const ranges = exceptions.filter(({ key }) => key.includes("/"))
  const singles = exceptions.filter(({ key }) => !key.includes("/"))
  return [...ranges.map((range) => [range] as const), ...groupedBy(singles, ({ openings }) => openings)].map((group) =>
    exceptionRule(
      group.map(({ dates }) => dates),
      group[0].openings
    )
  )
}

/** The weekdays and the exceptions of a table as rules, each in the order in which they apply. */
export const decodeTable = (
  field: string,
  table: Partial<Table>,
  keys: ReadonlyArray<string> = TABLE_KEYS,
  findAmbiguities?: FindAmbiguities
): { readonly week: Array<Rule>; readonly exceptions: Array<Rule> } | Problem => {
  const rows: Rows = { week: [], exceptions: [] }
  const [problem] = readTable(field, table, keys, rows, findAmbiguities)
  if (problem) return problem.error
  const { week: weekdays, exceptions: dates } = rows
  const hasYear = ([key]: Row): boolean => key[4] === "-"
  return {
    week: weekdays.map(([name, cells]) => weekdayRule(DAY_NAMES.indexOf(name as DayName) + 1, mergeOpenings(cells))),
    exceptions: [...exceptionRules(dates.filter((row) => !hasYear(row))), ...exceptionRules(dates.filter(hasYear))]
  }
}

export const fromTable = (table: Table): OpeningHours | Problem | TimeZoneError => {
  const place = misspeltOption(table, { zone: isZoneName }) ?? resolvePlace({ zone: table?.zone })
  if (isError(place)) return place
  const rules = decodeTable("table", table)
  if (isError(rules)) return rules
  const hours = constructHours(place, [...rules.week, ...rules.exceptions])
  return validateSize(hours) ?? hours
}

/** Each problem of a table, with its path. */
export function* problemsOf(
  table: Table,
  findAmbiguities?: FindAmbiguities
): Generator<{ readonly path: Located["path"]; readonly error: Error }> {
  const zone = isPlainObject(table) ? zoneNamed(table.zone) : undefined
  if (isError(zone)) yield { path: ["zone"], error: zone }
  yield* readTable("table", table, TABLE_KEYS, { week: [], exceptions: [] }, findAmbiguities)
}
