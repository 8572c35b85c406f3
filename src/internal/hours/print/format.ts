/** Prints OpenStreetMap's `opening_hours`, so that it means the same here and to parsers of that grammar. */
import { daysInMonth, LEAP_YEAR } from "../../calendar/dates.js"
import { formatOpening, MINUTES_PER_DAY } from "../../text/minutes.js"
import {
  ALL_DAY,
  type Days,
  groupedBy,
  type Interval,
  isSame,
  isYearly,
  LAST_YEAR,
  maxMinutesPastMidnight,
  type OpeningHours,
  type Rule,
  runsOf,
  weekRules
} from "../model/record.js"
import { MONTH_NAMES, OSM_WEEKDAYS } from "../parse/names.js"
import { isExactOsmText } from "../parse/osmSyntax.js"
import { cutAtMidnight, hasOvernightConflict, overnightRules } from "../rules/overnight.js"

export const monthOf = (date: string): number => Number(date.slice(-5, -3))

export const isWholeMonths = (dates: Interval<string>): boolean =>
  isYearly(dates) &&
  dates.from.endsWith("01") &&
  Number(dates.to.slice(-2)) === daysInMonth(LEAP_YEAR, monthOf(dates.to))

const formatDates = (dates: Interval<string>, asMonths: boolean): string => {
  const [from, to] = [dates.from, dates.to].map((date) =>
    [date.slice(0, -6), MONTH_NAMES[monthOf(date) - 1]!.slice(0, 3), asMonths ? "" : date.slice(-2)]
      .filter(Boolean)
      .join(" ")
  )
  return from === to ? from! : `${from}-${to}`
}

/** Other parsers take a range to "Feb 29" as one to 1 March in a common year. A month, or a single date, is safe. */
const formatPortableDates = (dates: Interval<string>, mayBeMonths: boolean): string => {
  if (dates.to !== "02-29" || dates.from === dates.to) return formatDates(dates, false)
  if (mayBeMonths && isWholeMonths(dates)) return formatDates(dates, true)
  return `${formatDates({ from: dates.from, to: "02-28" }, false)},Feb 29`
}

const formatWeekdays = ({ weekdays, nthWeekdays }: Days): string =>
  [
    ...runsOf(weekdays).map(
      ({ from, to }) =>
        OSM_WEEKDAYS[from - 1] + (to > from ? `${to > from + 1 ? "-" : ","}${OSM_WEEKDAYS[to - 1]}` : "")
    ),
    ...groupedBy(nthWeekdays, ({ weekday }) => weekday).map(
      (group) => `${OSM_WEEKDAYS[group[0].weekday - 1]}[${group.map(({ nth }) => nth).join(",")}]`
    )
  ].join(",")

const formatDays = (days: Days): string => {
  const { years, dates, holidays } = days
  const hasDates = dates.length > 0
  // Before a month, a single year would be read as a part of that one date.
  const formatYears = ({ from, to }: Interval<number>): string =>
    to === LAST_YEAR ? `${from}+` : to > from ? `${from}-${to}` : String(from)
  const isLoneYear = years.length === 1 && years[0]!.from === years[0]!.to && hasDates
  const asMonths = dates.every(isWholeMonths)
  const parts = [
    (isLoneYear ? [...years, ...years] : years).map(formatYears).join(","),
    // A month at the end of a list of dates, with weekdays after it, would be refused as ambiguous.
    dates
      .map((one) => (asMonths ? formatDates(one, true) : formatPortableDates(one, formatWeekdays(days) === "")))
      .join(","),
    holidays === "only" ? "PH" : "",
    formatWeekdays(days) + (holidays === "also" ? ",PH" : "")
  ]
  return parts.filter(Boolean).join(" ") || "Mo-Su"
}

export const formatRule = (rule: Rule): string =>
  `${formatDays(rule)} ${rule.openings.map(formatOpening).join(",") || "off"}`

const formatRules = (rules: ReadonlyArray<Rule>): string =>
  rules.map((rule, index) => (index === 0 ? "" : rule.adds ? ", " : "; ") + formatRule(rule)).join("")

/**
 * With `portable`, the default, the text means the same to other parsers of OpenStreetMap's grammar. Without it, the
 * rules are printed as they are, which is shorter, and is right for `OpeningHours.parse` alone.
 *
 * @category models
 * @example
 * const options: OpeningHours.FormatOptions = { portable: false }
 * const bar = OpeningHours.parseUnsafe("Fr 18:00-03:00; Dec 25 off", { zone: "UTC" })
 * OpeningHours.formatWith(options)(bar) // => "Fr 18:00-03:00; Dec 25 off"
 */
export interface FormatOptions {
  readonly portable?: boolean | undefined
}

export const formatHours = (hours: OpeningHours, portable: boolean = true): string => {
  const week = weekRules(hours.week)
  const rules = [...week, ...hours.rules]
  if (rules.length === 0) return "off"
  if (rules.length === 1 && week[0]?.weekdays.length === 7 && isSame(week[0].openings, ALL_DAY)) return "24/7"
  const pastMidnight = maxMinutesPastMidnight(hours)
  // Closed days alone look like a mistake to `strict`.
  if (!portable && rules.every(({ openings }) => openings.length === 0)) return `off; ${formatRules(rules)}`
  if (pastMidnight === 0 || !portable) return formatRules(rules)

  // A rule after ";" would cut off the overnight opening before its day. So all rules add, and one that replaces first closes its
  // day, from the hour by which every overnight opening has ended to that hour on the next.
  const replaces = (rule: Rule, index: number): boolean => index >= Math.max(week.length, 1) && !rule.adds
  if (!hasOvernightConflict(hours)) {
    const closed = `${formatOpening({ start: pastMidnight, end: pastMidnight + MINUTES_PER_DAY })} off`
    return rules
      .flatMap((rule, index) =>
        replaces(rule, index)
          ? [`${formatDays(rule)} ${closed}`, ...(rule.openings.length > 0 ? [formatRule(rule)] : [])]
          : [formatRule(rule)]
      )
      .join(", ")
  }
  const cut = hours.rules.map((rule) => ({ ...rule, openings: cutAtMidnight(rule.openings) }))
  return formatRules([...weekRules(hours.week.map(cutAtMidnight)), ...cut, ...overnightRules(hours)])
}

/** Whether `format` may have printed the text of some hours. Where it adds overnight openings, it may not print the same again. */
export const mayBePrinted = (text: string, hours: OpeningHours): boolean =>
  [true, false].some((portable) => formatHours(hours, portable) === text) ||
  (maxMinutesPastMidnight(hours) > 0 && text.includes(", ") && isExactOsmText(text))
