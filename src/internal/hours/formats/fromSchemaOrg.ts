/** Reads schema.org's `openingHoursSpecification` and `openingHours`. Their entries have no order. */
import type { InvalidTimeError, TimeDecodeError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { invalid, isError, orThrow } from "../../base/outcome.js"
import { parseDate } from "../../calendar/dates.js"
import { storedZoneNamed, type Zone } from "../../calendar/zones.js"
import { resolvePlace, constructHours, type Place } from "../model/construct.js"
import { EVERY_DAY, groupedBy, type Opening, type OpeningHours, overlap, type Rule, ruleOf } from "../model/record.js"
import { isRecord, MAX_ENTRIES, TOO_MANY } from "./keys.js"
import { decodeError, type Cell, cellsOfEntry, cellsOfText, entryOf, HOLIDAYS } from "./schemaOrgEntries.js"

type Problem = TimeDecodeError | TimeZoneError | InvalidTimeError

const cellsOf = (
  path: string,
  given: unknown,
  zone: Zone,
  isAlone: boolean,
  followsDays: boolean
): Array<Cell> | TimeDecodeError => {
  if (typeof given === "string") return cellsOfText(path, given, isAlone, followsDays)
  const entry = isRecord(given) ? entryOf(path, given) : {}
  if (isError(entry)) return entry
  return Object.keys(entry).length > 0 && !("openingHours" in entry)
    ? cellsOfEntry(path, entry, zone)
    : decodeError(path, given, "an OpeningHoursSpecification, or a text of openingHours")
}

const lengthOf = ({ dates: [dates] }: Rule): number =>
  dates ? parseDate(dates.to)! - parseDate(dates.from)! : Number.MAX_SAFE_INTEGER

/** The later a rule comes, the more it counts: dates over none, fewer dates over more, and then holidays over weekdays. */
const inOrderOfWeight = (rules: ReadonlyArray<Rule>): Array<Rule> =>
  rules
    .map((rule) => ({
      rule,
      length: lengthOf(rule),
      start: rule.dates[0] ? parseDate(rule.dates[0].from)! : 0,
      holiday: rule.holidays === "only" ? 1 : 0
    }))
    .sort((a, b) => b.length - a.length || a.start - b.start || a.holiday - b.holiday)
    .map(({ rule }) => rule)

/** The rules for cells that have the same dates. Those for one day add up. */
const rulesOf = (cells: ReadonlyArray<Cell>): Array<Rule> => {
  const days = groupedBy(cells, ({ day }) => day).map((same) => ({
    day: same[0].day,
    openings: same.some(({ isClosure }) => isClosure) ? [] : same.flatMap(({ openings }) => openings)
  }))
  return groupedBy(days, ({ day, openings }) => [day === HOLIDAYS, openings]).map((same) => {
    const { dates } = cells[0]!
    const named = same[0].day === HOLIDAYS ? { holidays: "only" as const } : { weekdays: same.map(({ day }) => day) }
    return ruleOf({ ...EVERY_DAY, dates, ...named }, false, same[0].openings)
  })
}

export const hoursOfEntries = (entries: ReadonlyArray<unknown>, place: Place): OpeningHours | Problem => {
  const zone = orThrow(storedZoneNamed(place.zone))
  const byDates = new Map<string, Array<Cell>>()
  let followsDays = false
  // The distinct openings of each ordinary day. They are disjoint, so there are few.
  const claimed = new Map<number, Array<Opening>>()
  const claim = ({ dates, day, openings: [opening] }: Cell): boolean => {
    const others = claimed.get(day) ?? []
    if (dates.length > 0 || !opening || others.some(({ start, end }) => start === opening.start && end === opening.end))
      return true
    claimed.set(day, [...others, opening])
    return !overlap([opening], others)
  }
  for (let index = 0; index < entries.length; index++) {
    const cells = cellsOf(`[${index}]`, entries[index], zone, entries.length === 1, followsDays)
    if (isError(cells)) return cells
    followsDays = new Set(cells.map(({ day }) => day)).size < 7
    if (typeof entries[index] !== "string" && !cells.every(claim))
      return decodeError(
        `[${index}]`,
        entries[index],
        "times that do not overlap the day's others (entries add up, and do not replace)"
      )
    if (place.holidays === undefined && cells.some(({ day }) => day === HOLIDAYS))
      return invalid("holidays", undefined, 'a list of dates, which may be empty, for "PublicHolidays"')
    const key = JSON.stringify(cells[0]!.dates)
    if (byDates.has(key)) byDates.get(key)!.push(...cells)
    else byDates.set(key, cells)
  }
  return constructHours(place, inOrderOfWeight([...byDates.values()].flatMap(rulesOf)))
}

export const decodeSchemaOrg = (given: unknown, options: Place): OpeningHours | Problem => {
  const place = misspeltOption(options, { zone: true, holidays: true }) ?? resolvePlace(options)
  if (isError(place)) return place
  const whole = isRecord(given) ? entryOf("[0]", given) : {}
  if (isError(whole)) return whole
  const list = "openingHours" in whole && Object.keys(whole).length === 1 ? whole.openingHours : given
  const entries = Array.isArray(list) ? list : [list]
  return entries.length > MAX_ENTRIES
    ? decodeError("the number of entries", entries.length, TOO_MANY)
    : hoursOfEntries(entries, place)
}
