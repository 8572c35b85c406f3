/** Reads schema.org's `openingHoursSpecification` and `openingHours`. */
import type { InvalidTimeError, TimeDecodeError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { invalid, isError, orThrow } from "../../base/outcome.js"
import { storedZoneNamed, type Zone } from "../../calendar/zones.js"
import { constructHours } from "../model/construct.js"
import { type Opening, type OpeningHours, overlap, type RecordBase } from "../model/record.js"
import { type Place, PLACE_OPTIONS, resolvePlace, withHolidayRules } from "../parse/place.js"
import { isRecord, MAX_ENTRIES, TOO_MANY } from "./keys.js"
import { decodeError, type Cell, cellsOfEntry, cellsOfText, entryOf, HOLIDAYS } from "./schemaOrgEntries.js"
import { inOrderOfWeight, rulesOfCells } from "./schemaOrgRules.js"

type Problem = TimeDecodeError | TimeZoneError | InvalidTimeError

/** The most characters in all texts together. Text costs far more to read than an entry. */
const MAX_CHARACTERS = 100_000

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

const cellsOfEntries = (entries: ReadonlyArray<unknown>, place: RecordBase): Array<Cell> | Problem => {
  const zone = orThrow(storedZoneNamed(place.zone))
  const all: Array<Cell> = []
  let followsDays = false
  // The distinct openings of each ordinary day. They are disjoint, so there are few.
  const claimed = new Map<number, Array<Opening>>()
  const claim = ({ dates, day, openings: [opening] }: Cell): boolean => {
    if (dates.length > 0 || day === HOLIDAYS || !opening) return true
    const others = claimed.get(day) ?? []
    if (others.some(({ start, end }) => start === opening.start && end === opening.end)) return true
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
    all.push(...cells)
  }
  return all
}

const hoursOfCells = (cells: ReadonlyArray<Cell>, place: RecordBase): OpeningHours =>
  constructHours(place, inOrderOfWeight(rulesOfCells(cells)))

export const hoursOfEntries = (entries: ReadonlyArray<unknown>, place: RecordBase): OpeningHours | Problem => {
  const cells = cellsOfEntries(entries, place)
  return isError(cells) ? cells : hoursOfCells(cells, place)
}

/** Only the migration of old entries passes another `hoursOf`. */
export const decodeSchemaOrg = (
  given: unknown,
  options: Place,
  hoursOf: typeof hoursOfCells = hoursOfCells
): OpeningHours | Problem => {
  const place = misspeltOption(options, PLACE_OPTIONS) ?? resolvePlace(options)
  if (isError(place))
    return place._tag === "TimeParseError" ? invalid("onHolidays", place.input, place.expected) : place
  const whole = isRecord(given) ? entryOf("[0]", given) : {}
  if (isError(whole)) return whole
  const list = "openingHours" in whole && Object.keys(whole).length === 1 ? whole.openingHours : given
  const entries = Array.isArray(list) ? list : [list]
  if (entries.length > MAX_ENTRIES) return decodeError("the number of entries", entries.length, TOO_MANY)
  const length = entries.reduce((sum: number, entry) => sum + (typeof entry === "string" ? entry.length : 0), 0)
  if (length > MAX_CHARACTERS) return decodeError("the length of openingHours", length, "at most 100,000 characters")
  const cells = cellsOfEntries(entries, place)
  if (isError(cells)) return cells
  const hours = hoursOf(cells, place)
  return cells.some(({ day }) => day === HOLIDAYS) ? hours : withHolidayRules(hours, place)
}
