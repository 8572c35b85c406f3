/**
 * The migration of entries that `toSchemaOrg` wrote before 1.0.0, in the stored formats 2 and 3. Those releases wrote their
 * rules in order, and read some lists otherwise than today.
 */
import { parseDate } from "../../calendar/dates.js"
import { constructHours } from "../model/construct.js"
import { isSame, type OpeningHours, type RecordBase, type Rule } from "../model/record.js"
import { timetableOf } from "../query/timetable.js"
import { type Cell, HOLIDAYS } from "./schemaOrgEntries.js"
import { inOrderOfWeight, keyOf, lengthOf, mergedCells, ruleOfCells, rulesOfCells } from "./schemaOrgRules.js"

/** In format 2, holidays count for more than a long range of dates, and for less than a shorter one. */
const inOrderOfFormat2 = (rules: ReadonlyArray<Rule>, longFrom: number): Array<Rule> => {
  const rankOf = (rule: Rule): number => (rule.holidays === "only" ? 1 : lengthOf(rule) < longFrom ? 2 : 0)
  return inOrderOfWeight(rules).sort((a, b) => rankOf(a) - rankOf(b))
}

/** Since format 3, holidays that win over dates are repeated with those dates. So a list with such an entry may be newer. */
const isForHolidaysWithinDates = ({ day, dates }: Cell): boolean => day === HOLIDAYS && dates.length > 0

/** The rules in the order of their last entries. */
const rulesInListOrder = (cells: ReadonlyArray<Cell>): Array<Rule> => {
  const lastIndex = new Map(cells.map((cell, index) => [keyOf(cell), index]))
  return mergedCells(cells)
    .sort((a, b) => lastIndex.get(keyOf(a))! - lastIndex.get(keyOf(b))!)
    .map((cell) => ruleOfCells([cell]))
}

const agreeOnHolidays = (a: OpeningHours, b: OpeningHours): boolean => {
  const [one, other] = [timetableOf(a), timetableOf(b)]
  return a.holidays.map((date) => parseDate(date)!).every((day) => isSame(one.openingsOn(day), other.openingsOn(day)))
}

export const hoursOfStoredCells = (given: ReadonlyArray<Cell>, place: RecordBase): OpeningHours => {
  // Formats 2 and 3 wrote "Dec 20-26 off; Dec 20-26 Th 10:00-12:00" as a closure and then times, for the same dates.
  const cells = given.map((cell) => ({ ...cell, isClosure: cell.isClosure && cell.dates.length === 0 }))
  const rules = rulesOfCells(cells)
  const hours = constructHours(place, inOrderOfWeight(rules))
  if (hours.holidays.length === 0 || cells.some(isForHolidaysWithinDates)) return hours

  // Format 2 wrote "Jul 01-Aug 31 10:00-12:00; PH off" as two entries, in that order, with no repeat.
  const asListed = constructHours(place, rulesInListOrder(cells))
  if (agreeOnHolidays(hours, asListed)) return hours
  // A range of exactly eight days was long or short by its place in the list.
  const inFormat2 = [7, 8].map((longFrom) => constructHours(place, inOrderOfFormat2(rules, longFrom)))
  return inFormat2.find((candidate) => agreeOnHolidays(candidate, asListed)) ?? hours
}
