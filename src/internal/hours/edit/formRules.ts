/** The rules of a record after the exceptions of its form were edited. */
import { groupedBy, isSame, isYearly, type Rule } from "../model/record.js"
import { inEveryYear, makeDateMarks } from "../years/dateMarks.js"
import { asRuleDates, commonDates, dateSetOf, datesOutside } from "../years/dateSets.js"
import { type Exception, isShown, namesOnlyDates, outOfOrder } from "./formExceptions.js"
import { exceptionRule, exceptionRules } from "./make.js"
import { followedBy } from "./update.js"

type Exceptions = ReadonlyMap<string, Exception>

/**
 * Gives each saved exception its place. One that was shown keeps it. A new one takes that of the first deleted one that it
 * overlaps, since it is that one with other dates. Otherwise it goes to the `end`.
 */
const placed = (shown: Exceptions, saved: Exceptions, end: number): Array<Exception> => {
  const allDates = [...shown.values(), ...saved.values()].map(({ dates }) => dates)
  const [forFullDates, forYearlyDates] = [makeDateMarks(allDates), makeDateMarks([])]
  for (const { key, dates, place } of shown.values()) {
    if (saved.has(key)) continue
    forFullDates.raise(dates, end - place)
    forYearlyDates.raise(inEveryYear(dates), end - place)
  }
  return Array.from(saved.values(), (exception) => {
    const deleted = isYearly(exception.dates) ? forYearlyDates : forFullDates
    return { ...exception, place: shown.get(exception.key)?.place ?? end - deleted.highest(exception.dates) }
  })
}

const rulesOf = (exceptions: ReadonlyArray<Exception>): Array<Rule> =>
  exceptionRules(exceptions.map(({ key, openings }) => [key, openings]))

/** The same days in two rules that name weekdays, which a form never shows. */
export const keptHidden = (rule: Rule): Array<Rule> =>
  namesOnlyDates(rule)
    ? [
        { ...rule, weekdays: [1, 2, 3, 4, 5] },
        { ...rule, weekdays: [6, 7] }
      ]
    : [rule]

/**
 * An exception that moves to the end passes hidden rules that have won over it. This repeats those, for its dates that
 * no exception after them has. So `Dec 30-Jan 02` stays closed on New Year's Day, if a new `Dec` makes it pass `PH off`.
 */
const repeatedRules = (
  rules: ReadonlyArray<Rule>,
  moved: ReadonlyArray<Exception>,
  others: ReadonlyArray<Exception>
): Array<Rule> => {
  const datesOf = (exceptions: ReadonlyArray<Exception>): ReturnType<typeof dateSetOf> =>
    dateSetOf(
      exceptionRule(
        exceptions.map(({ dates }) => dates),
        []
      )
    )
  return rules.flatMap((rule, index) => {
    const passing = isShown(rule) ? [] : moved.filter(({ place }) => place < index)
    if (passing.length === 0) return []
    const later = others.filter(({ place }) => place > index)
    const left = later.length > 0 ? datesOutside(datesOf(passing), datesOf(later), Infinity)! : datesOf(passing)
    return asRuleDates(commonDates(left, dateSetOf(rule), Infinity)!).flatMap(({ dates }) =>
      keptHidden({ ...rule, dates: dates.length > 0 ? dates : [{ from: "01-01", to: "12-31" }] })
    )
  })
}

const isUnchanged = (rule: Rule, exceptions: ReadonlyArray<Exception>): boolean => {
  const ranges = new Set(rule.dates.map(({ from, to }) => from + to))
  return (
    ranges.size === exceptions.length &&
    exceptions.every(({ dates, openings }) => ranges.has(dates.from + dates.to) && isSame(openings, rule.openings))
  )
}

export const withSavedExceptions = (rules: ReadonlyArray<Rule>, shown: Exceptions, saved: Exceptions): Array<Rule> => {
  const all = placed(shown, saved, rules.length)
  const moved = outOfOrder(all)
  const placeOf = (exception: Exception): number => (moved.has(exception) ? rules.length : exception.place)
  const byPlace = new Map(groupedBy(all, placeOf).map((group) => [placeOf(group[0]), group]))
  const edited = rules.flatMap((rule, place) => {
    const exceptions = byPlace.get(place) ?? []
    return !isShown(rule) || isUnchanged(rule, exceptions) ? [rule] : followedBy([], rulesOf(exceptions))
  })

  // Full dates win over yearly ones, and so also over the rules that are repeated for those.
  const [yearly, dated] = [all.filter(({ dates }) => isYearly(dates)), all.filter(({ dates }) => !isYearly(dates))]
  const atEnd = (exceptions: ReadonlyArray<Exception>): Array<Rule> =>
    rulesOf(exceptions.filter((exception) => placeOf(exception) === rules.length))
  const repeatedFor = (exceptions: ReadonlyArray<Exception>, others: ReadonlyArray<Exception>): Array<Rule> =>
    repeatedRules(
      rules,
      exceptions.filter((exception) => moved.has(exception)),
      others
    )
  const withYearly = [...followedBy(edited, atEnd(yearly)), ...repeatedFor(yearly, yearly)]
  return [...followedBy(withYearly, atEnd(dated)), ...repeatedFor(dated, all)]
}
