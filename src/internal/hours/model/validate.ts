/** Validates a record that comes from outside. */
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError, orThrow } from "../../base/outcome.js"
import { isSameZone } from "../../calendar/sameZone.js"
import { storedZoneNamed, type Zone } from "../../calendar/zones.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { type Instant, isBefore, isInstant } from "../../values/instant/record.js"
import type { TimePeriod } from "../../values/timePeriod/record.js"
import { constructHours, FULL_DATE, isFullDate, isYearlyDate } from "./construct.js"
import {
  FIRST_YEAR,
  type Interval,
  isSame,
  LAST_YEAR,
  MAX_RULES_AND_DATES,
  type Opening,
  type OpeningHours,
  type OpeningHoursRecord,
  type Rule,
  weekRules
} from "./record.js"

/** What is wrong with a part of a record. The path to it is put together on the way out, so a good record pays nothing. */
interface Violation {
  readonly path: string
  readonly value: unknown
  readonly expected: string
}

type Check<A> = (value: A) => Violation | undefined

const within = (path: string, violation: Violation | undefined): Violation | undefined =>
  violation && { ...violation, path: path + violation.path }

const listOf =
  <A>(check: Check<A>): Check<ReadonlyArray<A>> =>
  (list) => {
    if (!Array.isArray(list)) return { path: "", value: list, expected: "an array" }
    for (let index = 0; index < list.length; index++) {
      const violation = check(list[index])
      if (violation) return within(`[${index}]`, violation)
    }
    return undefined
  }

const itemsThat = <A>(isGood: (item: A) => boolean, expected: string): Check<ReadonlyArray<A>> =>
  listOf((value) => (value && isGood(value) ? undefined : { path: "", value, expected }))

const isIn = (value: number, min: number, max: number): boolean =>
  Number.isInteger(value) && value >= min && value <= max

const checkOpenings = /* @__PURE__ */ itemsThat<Opening>(
  ({ start, end }) => isIn(start, 0, MINUTES_PER_DAY - 1) && isIn(end, start + 1, 2 * MINUTES_PER_DAY),
  "a start from 0 to 1439 minutes, and a later end up to 2880"
)

const checkYears = /* @__PURE__ */ itemsThat<Interval<number>>(
  ({ from, to }) => isIn(from, FIRST_YEAR, LAST_YEAR) && isIn(to, from, LAST_YEAR),
  "ascending years from 1901 to 9999"
)

const checkDates = /* @__PURE__ */ itemsThat<Interval<string>>(
  ({ from, to }) => (isYearlyDate(from) ? isYearlyDate(to) : isFullDate(from) && isFullDate(to) && from <= to),
  "two dates as MM-DD, or two ascending ones as YYYY-MM-DD"
)

const checkWeekdays = /* @__PURE__ */ itemsThat<number>((weekday) => isIn(weekday, 1, 7), "a weekday from 1 to 7")

const checkNthWeekdays = /* @__PURE__ */ itemsThat<Rule["nthWeekdays"][number]>(
  ({ weekday, nth }) => isIn(weekday, 1, 7) && isIn(nth, -5, 5) && nth !== 0,
  "a weekday from 1 to 7, and an nth from 1 to 5, or -1 to -5"
)

const checkHolidays = /* @__PURE__ */ listOf<string>((value) =>
  isFullDate(value) ? undefined : { path: "", value, expected: FULL_DATE }
)

/** The day before a closure and the one after it may need a date too, when it is printed. */
export const CLOSURE_RANGE = "from 2 January 1901 to 30 December 9999"

export const canCloseAt = ({ epochMilliseconds }: Instant): boolean =>
  epochMilliseconds >= Date.UTC(FIRST_YEAR, 0, 2) && epochMilliseconds <= Date.UTC(LAST_YEAR, 11, 31)

const isClosureEnd = (end: Instant): boolean =>
  isInstant(end) && end.epochMilliseconds % 60_000 === 0 && end.microsecond === 0 && canCloseAt(end)

const checkClosures = /* @__PURE__ */ itemsThat<TimePeriod>(
  ({ start, end }) => isClosureEnd(start) && isClosureEnd(end) && isBefore(start, end),
  `a start and a later end, as instants in whole minutes ${CLOSURE_RANGE}`
)

const checkWeek = /* @__PURE__ */ listOf(checkOpenings)

const checkRules = /* @__PURE__ */ listOf<Rule>((rule) =>
  typeof rule?.adds !== "boolean" || !["ignored", "also", "only"].includes(rule.holidays)
    ? { path: "", value: rule, expected: 'a rule, with a boolean "adds", and "holidays" ignored, also or only' }
    : (within(".years", checkYears(rule.years)) ??
      within(".dates", checkDates(rule.dates)) ??
      within(".weekdays", checkWeekdays(rule.weekdays)) ??
      within(".nthWeekdays", checkNthWeekdays(rule.nthWeekdays)) ??
      within(".openings", checkOpenings(rule.openings)))
)

const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0)

type Sized = Pick<OpeningHoursRecord, "rules" | "holidays" | "closures">

/** The rules, their years and dates, the holidays and the closures. It stops counting beyond the limit. */
export const sizeOf = (record: Sized): number => {
  let size = lengthOf(record.rules) + lengthOf(record.holidays) + lengthOf(record.closures)
  for (let index = 0; size <= MAX_RULES_AND_DATES && index < lengthOf(record.rules); index++)
    size += lengthOf(record.rules[index]?.years) + lengthOf(record.rules[index]?.dates)
  return size
}

/** Reads only the lengths of lists, so that it can come before all other work. */
export const validateSize = (record: Sized): InvalidTimeError | undefined =>
  sizeOf(record) > MAX_RULES_AND_DATES
    ? invalid("hours", record, "at most 1,000,000 rules and dates in all")
    : undefined

export const validateHours = (record: OpeningHoursRecord): InvalidTimeError | TimeZoneError | undefined => {
  if (record?._tag !== "OpeningHours") return invalid("hours", record, "an OpeningHours")
  const zone = storedZoneNamed(record.zone)
  const problem = isError(zone) ? zone : validateSize(record)
  if (problem) return problem
  const { holidayYears, closures = [] } = record
  const violation =
    within("week", checkWeek(record.week)) ??
    (record.week.length === 7 ? undefined : { path: "week", value: record.week, expected: "seven days" }) ??
    within("rules", checkRules(record.rules)) ??
    within("holidays", checkHolidays(record.holidays)) ??
    (holidayYears === undefined ? undefined : within("holidayYears", checkYears([holidayYears]))) ??
    within("closures", checkClosures(closures))
  return violation && invalid(violation.path, violation.value, violation.expected)
}

export const decodeHours = (record: OpeningHoursRecord): OpeningHours | InvalidTimeError | TimeZoneError =>
  validateHours(record) ?? constructHours(record, [...weekRules(record.week), ...record.rules], true)

/** Encodes a record that may be damaged, for a function whose only error type is `InvalidTimeError`. */
export const encodeValid = <A>(
  record: OpeningHoursRecord,
  encode: (hours: OpeningHours) => A
): A | InvalidTimeError => {
  const hours = decodeHours(record)
  if (!isError(hours)) return encode(hours)
  return hours._tag === "TimeZoneError" ? invalid("zone", record.zone, "a time zone that this runtime knows") : hours
}

export const zoneOfHours = ({ zone }: OpeningHours): Zone => orThrow(storedZoneNamed(zone))

/** Throws for a bad record. */
export const areSameHours = (a: OpeningHours, b: OpeningHours): boolean => {
  const [first, second] = [a, b].map((hours) => ({ ...orThrow(decodeHours(hours)), zone: "" }))
  return isSame(first, second) && isSameZone(zoneOfHours(a), zoneOfHours(b))
}
