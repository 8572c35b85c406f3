/** Opening hours from a table of weekdays and dates. */
import type { TimeZoneError } from "../../base/errors.js"
import { isPlainObject } from "../../base/dual.js"
import { misspeltOption, type OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { DAY_NAMES, type DayName, parseDate } from "../../calendar/dates.js"
import { isZoneName, zoneNamed } from "../../calendar/zones.js"
import type { TimeRange } from "../../values/timeRange/record.js"
import { canonicalDays, constructHours, datesOf } from "../model/construct.js"
import { noRows, readTable, type Rows } from "./tableRows.js"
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
import { type Problem } from "../parse/cells.js"
import type { Located } from "../parse/cells.js"
import { DAYS_IN_LEAP_YEAR, leapIndexOf } from "../years/yearTypes.js"
import { type PlainRow, rowsAsWritten } from "./writtenTable.js"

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

export const TABLE_OPTIONS: OptionChecks<Table> = { zone: isZoneName, week: isPlainObject, exceptions: isPlainObject }

const TABLE_KEYS = /* @__PURE__ */ Object.keys(TABLE_OPTIONS)

export const daysIn = (dates: Interval<string>): number =>
  isYearly(dates)
    ? ((leapIndexOf(dates.to) - leapIndexOf(dates.from) + DAYS_IN_LEAP_YEAR) % DAYS_IN_LEAP_YEAR) + 1
    : parseDate(dates.to)! - parseDate(dates.from)! + 1

export const exceptionRule = (dates: ReadonlyArray<Interval<string>>, openings: ReadonlyArray<Opening>): Rule =>
  ruleOf(canonicalDays({ ...EVERY_DAY, dates }), false, openings)

interface Ranked {
  readonly key: string
  readonly dates: Interval<string>
  readonly days: number
}

/** The order in which a table's exceptions apply, so the winner is last. */
export const TableOrder = (a: Ranked, b: Ranked): number =>
  Number(isYearly(b.dates)) - Number(isYearly(a.dates)) ||
  b.days - a.days ||
  Number(a.key > b.key) - Number(a.key < b.key)

/** Rules for a table's exceptions, with the winner last. Single dates of one kind with the same openings share a rule. */
export const exceptionRules = (rows: ReadonlyArray<PlainRow>): Array<Rule> => {
  const all = rows
    .map(([key, cells]) => {
      const dates = datesOf(key)!
      return { key, dates, days: daysIn(dates), openings: mergeOpenings(cells) }
    })
    .sort(TableOrder)
  return [all.filter(({ dates }) => isYearly(dates)), all.filter(({ dates }) => !isYearly(dates))].flatMap((kind) => {
    const ranges = kind.filter(({ key }) => key.includes("/"))
    const singles = kind.filter(({ key }) => !key.includes("/"))
    return [...ranges.map((range) => [range] as const), ...groupedBy(singles, ({ openings }) => openings)].map(
      (group) =>
        exceptionRule(
          group.map(({ dates }) => dates),
          group[0].openings
        )
    )
  })
}

/** The parts of a table as rules, each in the order in which they apply. */
export const decodeTable = (
  field: string,
  table: Partial<Table>,
  keys: ReadonlyArray<string> = TABLE_KEYS
): Readonly<Record<keyof Rows, Array<Rule>>> | Problem => {
  const [written, typed] = [rowsAsWritten(table), noRows()]
  const [problem] = written ? [] : readTable(field, table, keys, typed)
  if (problem) return problem.error
  const rows = written ?? typed
  return {
    week: rows.week.map(([name, cells]) => weekdayRule(DAY_NAMES.indexOf(name as DayName) + 1, mergeOpenings(cells))),
    exceptions: exceptionRules(rows.exceptions)
  }
}

export const fromTable = (table: Table): OpeningHours | Problem | TimeZoneError => {
  const zone = misspeltOption(table, { zone: isZoneName }) ?? zoneNamed(table?.zone)
  if (isError(zone)) return zone
  const rules = decodeTable("table", table)
  if (isError(rules)) return rules
  const hours = constructHours({ zone: zone.name }, [...rules.week, ...rules.exceptions])
  return validateSize(hours) ?? hours
}

/** Each problem of a table that a schema is given, with its path. */
export function* problemsOf(
  table: Table,
  tooLarge: Located | undefined
): Generator<{ readonly path: Located["path"]; readonly error: Error }> {
  if (tooLarge) return yield tooLarge
  const zone = isPlainObject(table) ? zoneNamed(table.zone) : undefined
  if (isError(zone)) yield { path: ["zone"], error: zone }
  if (!rowsAsWritten(table)) yield* readTable("table", table, TABLE_KEYS, noRows())
}
