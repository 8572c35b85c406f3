/** Which days a rule is for. */
import { parseDate, weekdayOf, formatDate } from "../../../calendar/dates.js"
import type { Alternative } from "../../../text/ambiguity.js"
import { type Days, EVERY_DAY, isWeekly, isYearly, WEEK, weekdaysOf } from "../../model/record.js"
import { commonDays, generalityOf } from "../../rules/daySets.js"
import { closesSomeTimes, type DaysPart, type Finder, type WrittenRule } from "../tokens.js"
import { weekdaysBetween } from "../weekdays.js"
import { asBreak } from "./times.js"

/** An alternative in which some rules have other days. */
const withDays = (text: string, rules: ReadonlyArray<WrittenRule>, change: Partial<Days>): Alternative => [
  text,
  () => rules.forEach((rule) => (rule.days = { ...(rule.days ?? EVERY_DAY), ...change }))
]

export const findAmbiguousDays: Finder = ({ rules }, decide) => {
  for (const rule of rules) {
    const { days = EVERY_DAY, dayTokens } = rule
    const { dates, weekdays, nthWeekdays } = days
    const parts = dayTokens.map(({ content }) => content as DaysPart)
    const instead = (text: string, change: Partial<Days>): Alternative => withDays(text, [rule], change)

    parts.forEach((part, index) => {
      const [before, { at, separator }] = [parts[index - 1], dayTokens[index]!]
      const month = before?.last && before.last.day === undefined ? before.days.dates[0]! : undefined
      // "November 4th Thursday"
      if (
        part.isOrdinal &&
        month &&
        month.from.slice(0, -2) === month.to.slice(0, -2) &&
        nthWeekdays.every(({ nth }) => nth > 0)
      ) {
        const ofMonth = nthWeekdays
          .map(({ nth }) => `${month.from.slice(0, -1)}${nth}`)
          .map((date) => ({ from: date, to: date }))
        const alternatives = [
          instead("the nth weekday of the month", {}),
          instead("that day of the month", { dates: ofMonth, nthWeekdays: [] })
        ]
        decide({ kind: "day", at, expected: 'a date as "Nov 4", or a weekday as "Nov Th[4]"', alternatives })
      }
      // "1st Mon & Wed"
      if (before?.isOrdinal && part.days.weekdays.length > 0) {
        const nths = part.days.weekdays.flatMap((weekday) =>
          before.days.nthWeekdays.map(({ nth }) => ({ weekday, nth }))
        )
        const others = weekdays.filter((weekday) => !part.days.weekdays.includes(weekday))
        const alternatives = [
          instead("the same weeks of the month", { weekdays: others, nthWeekdays: [...nthWeekdays, ...nths] }),
          instead("every week", {})
        ]
        decide({ kind: "scope", at, expected: "an ordinal here too, or this day first", alternatives })
      }
      // "Mon Fri" may have lost its dash, unlike "Sat Sun" and "Mon Wed Fri".
      const range =
        before?.level === "weekdays" && !separator && weekdays.length === 2
          ? weekdaysBetween(weekdays[0]!, weekdays[1]!)
          : []
      if (range.length > 2)
        decide({
          kind: "day",
          at,
          expected: '"," or "-" between these days',
          alternatives: [instead("both days", {}), instead("all days between", { weekdays: range })]
        })
    })

    if (days.holidays === "only" && weekdays.length > 0) {
      const alternatives = [instead("either", { holidays: "also" }), instead("a holiday on that weekday", {})]
      decide({
        kind: "scope",
        at: rule.holidaysAt!,
        expected: '"," between holidays and weekdays',
        isStrictOnly: true,
        alternatives
      })
    }
    // "Nov 4, 2026 Thu", which is a Wednesday.
    const day =
      dates.length === 1 && !isYearly(dates[0]!) && dates[0]!.from === dates[0]!.to
        ? parseDate(dates[0]!.from)
        : undefined
    if (day && weekdays.length > 0 && !weekdays.includes(weekdayOf(day))) {
      const nearest = formatDate(day + ((weekdays[0]! - weekdayOf(day) + 10) % 7) - 3)
      const alternatives = [
        instead(dates[0]!.from, { weekdays: [] }),
        instead(nearest, { dates: [{ from: nearest, to: nearest }] })
      ]
      decide({
        kind: "day",
        at: rule.at,
        expected: "a weekday that matches the date",
        isStrictOnly: true,
        alternatives
      })
    }
  }
}

/** The weekdays that some rule of the ordinary week opens, and none closes. */
const openWeekdays = (rules: ReadonlyArray<WrittenRule>): Array<number> =>
  WEEK.filter((weekday) => {
    const last = rules.findLast(
      (rule) =>
        !closesSomeTimes(rule) &&
        isWeekly(rule.days ?? EVERY_DAY) &&
        weekdaysOf(rule.days ?? EVERY_DAY).includes(weekday)
    )
    return last && last.word !== "closed"
  })

/** Times without days after another rule would take the place of all before them. */
export const findRulesWithoutDays: Finder = ({ rules }, decide) =>
  rules.forEach((rule, index) => {
    if (index === 0 || rule.days || rule.ranges.length === 0 || closesSomeTimes(rule)) return
    const weekdays = WEEK.filter((weekday) => !openWeekdays(rules.filter(({ days }) => days)).includes(weekday))
    const addToPrevious = (): unknown => Object.assign(rule, { days: rules[index - 1]!.days, separator: "," })
    const alternatives: Array<Alternative> = [
      ["the days before", addToPrevious],
      weekdays.length % 7 > 0 ? withDays("the other days", [rule], { weekdays }) : ["every day"]
    ]
    decide({
      kind: "scope",
      at: rule.at,
      expected: "the days of these times, which are ambiguous after another rule",
      alternatives
    })
  })

const DAYS_IN_A_SHORT_SEASON = 7

const isSeason = (days: Days): boolean =>
  days.dates.length > 0 && generalityOf({ ...EVERY_DAY, dates: days.dates }).dayCount >= DAYS_IN_A_SHORT_SEASON

/** "Mon-Fri 9-5, biweekly Sat 9-1": the unknown word may pick some Saturdays, so the rule is likelier to mislead than to help. */
export const findDoubtfulRules: Finder = ({ rules }, decide) => {
  for (const rule of rules.filter(({ doubtfulFrom }) => doubtfulFrom !== undefined)) {
    const leaveOut = (): unknown => rules.splice(rules.indexOf(rule), 1)
    decide({
      kind: "scope",
      at: rule.doubtfulFrom!,
      expected: "only known words",
      alternatives: [["without this rule", leaveOut], ["with this rule"]]
    })
  }
}

export const findAmbiguousScopes: Finder = ({ rules }, decide) => {
  for (const rule of rules.slice()) {
    const index = rules.indexOf(rule)
    const { at, days, ranges, separator } = rule
    const closure = "the days and one range of times that are closed, in a rule of their own,"
    if (closesSomeTimes(rule) && ranges.length > 1) {
      const alternatives: Array<Alternative> = [
        ["that the last range is closed", () => asBreak(rules, rule, ranges.at(-1)!)],
        ["that all are"]
      ]
      decide({ kind: "scope", at, expected: closure, alternatives })
    }
    // "closed 12-1pm" or "except holidays" after several rules.
    const previous = rules[index - 1]?.days
    if (index > 1 && (rule.isException || (closesSomeTimes(rule) && !days && separator !== ";"))) {
      const [common] = commonDays(days ?? EVERY_DAY, previous ?? EVERY_DAY) ?? []
      const alternatives: Array<Alternative> = [
        ["all days above"],
        withDays("only the days just before", [rule], common ?? {})
      ]
      decide({
        kind: "scope",
        at,
        expected: rule.isException ? 'a rule of its own, with "closed",' : closure,
        alternatives
      })
    }
    if (!days || !isSeason(days) || rule.word === "closed") continue

    if (days.weekdays.length + days.nthWeekdays.length > 0) {
      // "Apr-Oct: Mon-Fri 9am-5pm, Sat 10am-2pm"
      const end = rules.findIndex(
        (other, at) => at > index && !(other.days && isWeekly({ ...other.days, nthWeekdays: [] }))
      )
      const following = rules.slice(index + 1, end < 0 ? undefined : end)
      if (following.every(({ word }) => word === "closed")) continue
      const alternatives: Array<Alternative> = [
        withDays("the same season", following, { years: days.years, dates: days.dates }),
        ["all year"]
      ]
      decide({
        kind: "scope",
        at: following[0]!.at,
        expected: "the season here too, or this rule first",
        isStrictOnly: true,
        alternatives
      })
    } else {
      // "Tue-Sun 10am-6pm; Nov-Mar 10am-4pm"
      const weekdays = openWeekdays(rules.slice(0, index))
      if (weekdays.length % 7 === 0) continue
      const alternatives: Array<Alternative> = [
        withDays("the days that are usually open", [rule], { weekdays }),
        ["every day"]
      ]
      decide({ kind: "scope", at, expected: "the weekdays of this season", isStrictOnly: true, alternatives })
    }
  }
}
