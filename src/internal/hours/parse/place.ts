/** The options that all readers of hours share: the zone, the holidays, and the hours on those. */
import { isBoolean } from "effect/Predicate"
import { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { invalid, isError } from "../../base/outcome.js"
import { formatDate, parseDate } from "../../calendar/dates.js"
import { isZoneName, zoneNamed } from "../../calendar/zones.js"
import type { TimeRange } from "../../values/timeRange/record.js"
import { constructHours, datesOf, FULL_DATE } from "../model/construct.js"
import {
  EVERY_DAY,
  isYearly,
  MAX_RULES_AND_DATES,
  mergeOpenings,
  type OpeningHours,
  type RecordBase,
  type Rule,
  ruleOf,
  weekRules
} from "../model/record.js"
import { slipsIn } from "./cellSlips.js"
import { readDay, type Problem, type Row } from "./cells.js"

/**
 * The zone of the hours, and their public holidays.
 *
 * - `holidays` has dates, `YYYY-MM-DD`, and ranges such as `2026-03-20/2026-03-22`. It covers the years from that of its
 *   first date to that of its last, and a query that depends on a date outside them is an `InvalidTimeError`.
 * - `holidaysComplete` says that there are no other holidays, as an empty list does.
 * - `onHolidays` is for hours that have no rule for holidays: their times, `[]` for closed, or `"usual"`. Without it, a list
 *   for such hours is an error.
 *
 * @category models
 * @example
 * const place: OpeningHours.Place = { zone: "Europe/Berlin", holidays: ["2026-10-03"], onHolidays: [] }
 * OpeningHours.format(OpeningHours.parseUnsafe("Mo-Sa 09:00-18:00", place)) // => "Mo-Sa 09:00-18:00; PH off"
 */
export interface Place {
  readonly zone: string
  readonly holidays?: ReadonlyArray<string> | undefined
  readonly holidaysComplete?: boolean | undefined
  readonly onHolidays?: ReadonlyArray<string | TimeRange> | "usual" | undefined
}

/** A place that has been checked. */
export interface ResolvedPlace extends RecordBase {
  /** The rule of `onHolidays`, or none for the usual hours. */
  readonly holidayRules?: ReadonlyArray<Rule> | undefined
}

const holidayDatesOf = (holidays: ReadonlyArray<string>): Array<string> | InvalidTimeError => {
  if (!Array.isArray(holidays)) return invalid("holidays", holidays, "an array of dates")
  const tooMany = (): InvalidTimeError => invalid("holidays", holidays.length, "at most 1,000,000 dates")
  if (holidays.length > MAX_RULES_AND_DATES) return tooMany()
  const dates: Array<string> = []
  for (const [index, key] of holidays.entries()) {
    const range = typeof key === "string" ? datesOf(key) : undefined
    if (!range || isYearly(range))
      return invalid(`holidays[${index}]`, key, `${FULL_DATE}, or the first and the last with a slash between`)
    const [first, last] = [parseDate(range.from)!, parseDate(range.to)!]
    if (dates.length + last - first + holidays.length - index > MAX_RULES_AND_DATES) return tooMany()
    dates.push(range.from)
    for (let day = first + 1; day <= last; day++) dates.push(formatDate(day))
  }
  return dates.sort()
}

export const PLACE_OPTIONS: OptionChecks<Place> = {
  zone: isZoneName,
  holidays: (holidays) => !isError(holidayDatesOf(holidays)),
  holidaysComplete: isBoolean,
  onHolidays: (times) => times === "usual" || Array.isArray(times)
}

const holidayRulesOf = (times: Place["onHolidays"]): ResolvedPlace["holidayRules"] | Problem => {
  if (times === undefined) return undefined
  if (times === "usual") return []
  const rows: Array<Row> = []
  const [unread] = readDay(["onHolidays"], times, rows)
  const [problem] = unread ? [unread] : slipsIn(rows)
  return problem?.error ?? [ruleOf({ ...EVERY_DAY, holidays: "only" }, false, mergeOpenings(rows[0]![1]))]
}

export const validateFlag = (field: string, flag: unknown): InvalidTimeError | undefined =>
  flag === undefined || isBoolean(flag) ? undefined : invalid(field, flag, "true or false")

export const resolveHolidays = (place: Omit<Place, "zone">): Omit<ResolvedPlace, "zone"> | Problem => {
  const holidays = place.holidays === undefined ? undefined : holidayDatesOf(place.holidays)
  if (isError(holidays)) return holidays
  const holidayRules = validateFlag("holidaysComplete", place.holidaysComplete) ?? holidayRulesOf(place.onHolidays)
  if (isError(holidayRules)) return holidayRules
  const isOpenEnded = holidays?.[0] && !place.holidaysComplete
  const holidayYears = isOpenEnded ? { from: parseInt(holidays[0]!), to: parseInt(holidays.at(-1)!) } : undefined
  return { holidays, holidayYears, holidayRules }
}

/** It puts the zone in the right letter case. */
export const resolvePlace = (place: Place): ResolvedPlace | Problem | TimeZoneError => {
  const zone = zoneNamed(place?.zone)
  if (isError(zone)) return zone
  const holidays = resolveHolidays(place)
  return isError(holidays) ? holidays : { zone: zone.name, ...holidays }
}

/** For hours with no rule for holidays: a list needs `onHolidays`, and times on holidays need a list. */
export const validateHolidayRules = ({
  holidays,
  holidayRules
}: Omit<ResolvedPlace, "zone">): InvalidTimeError | undefined => {
  if (holidayRules?.length && !holidays)
    return invalid("holidays", undefined, "a list of dates, which may be empty, for onHolidays: these hours have none")
  return holidays?.length && !holidayRules
    ? invalid(
        "onHolidays",
        undefined,
        'the times on holidays, [] for closed, or "usual": these hours have no rule for them'
      )
    : undefined
}

/** Hours that were read with no rule for holidays, with that of the place. */
export const withHolidayRules = (hours: OpeningHours, place: ResolvedPlace): OpeningHours | InvalidTimeError =>
  validateHolidayRules(place) ??
  (place.holidayRules?.length
    ? constructHours(place, [...weekRules(hours.week), ...hours.rules, ...place.holidayRules])
    : hours)
