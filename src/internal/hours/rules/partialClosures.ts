/** A rule such as `12:00-13:00 off`. The record holds only open times, so it becomes rules for what stays open. */
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { constructHours } from "../model/construct.js"
import { commonDays, splitHolidays, shiftedDays } from "./daySets.js"
import {
  type Days,
  isWeekly,
  type Opening,
  overlap,
  type Rule,
  ruleOf,
  shiftOpenings,
  subtractOpenings,
  weekRules
} from "../model/record.js"
import { MAX_RULES_IN_TEXT } from "./overnight.js"

type Rules = ReadonlyArray<Rule>

const simplified = (rules: Rules): Rules => {
  const hours = constructHours({ zone: "" }, rules)
  return [...weekRules(hours.week), ...hours.rules]
}

/** Applies the rules once more, on `days` alone and without the gaps. */
const withGaps = (given: Rules, days: Days | undefined, gaps: ReadonlyArray<Opening>): Rules | undefined => {
  if (!given.some(({ openings }) => overlap(openings, gaps))) return given
  if (!days) return undefined
  const rules = simplified(given)
  const isCut = ({ openings }: Rule): boolean => overlap(openings, gaps)
  // What a rule has added can be taken back only by starting from a closed day.
  const startsAfresh = rules.some((rule) => rule.adds && isCut(rule))
  const again: Array<Rule> = startsAfresh ? [ruleOf(days, false, [])] : []
  const afterMidnight: Array<Rule> = []
  for (const rule of rules.slice(startsAfresh ? 0 : Math.max(rules.findIndex(isCut), 0)).flatMap(splitHolidays)) {
    const left = subtractOpenings(rule.openings, gaps)
    const late = left.filter(({ start }) => start >= MINUTES_PER_DAY)
    for (const part of splitHolidays(days)) {
      const common = commonDays(rule, part)
      if (!common) return undefined
      again.push(...common.map((one) => ruleOf(one, rule.adds, left.slice(0, left.length - late.length))))
      if (common.length === 0 || late.length === 0) continue
      // What is left of an overnight opening after midnight moves to the next day. Only in a plain week is that day known.
      if (!isWeekly(days) || !rules.every(isWeekly)) return undefined
      afterMidnight.push(ruleOf(shiftedDays(common[0]!, 1)!, true, shiftOpenings(late, -MINUTES_PER_DAY)))
    }
  }
  const result = simplified([
    ...rules,
    ...again.filter(({ adds, openings }) => !adds || openings.length > 0),
    ...afterMidnight
  ])
  const size = result.reduce((sum, { dates, years }) => sum + Math.max(dates.length + years.length, 1), 0)
  return size <= 2 * MAX_RULES_IN_TEXT && result.length <= MAX_RULES_IN_TEXT ? result : undefined
}

/** The rules with `gaps` closed on `days`, if the record can say that. */
export const withClosure = (rules: Rules, days: Days, gaps: ReadonlyArray<Opening>): Rules | undefined => {
  const isWholeDay = gaps[0]!.end - gaps[0]!.start >= MINUTES_PER_DAY
  if (isWholeDay && rules.every(({ openings }) => subtractOpenings(openings, gaps).length === 0))
    return [...rules, ruleOf(days, false, [])]
  // A gap can cut the overnight opening before its day, and the morning after.
  const onTheDay = withGaps(rules, days, gaps)
  const withOvernight = onTheDay && withGaps(onTheDay, shiftedDays(days, -1), shiftOpenings(gaps, MINUTES_PER_DAY))
  return withOvernight && withGaps(withOvernight, shiftedDays(days, 1), shiftOpenings(gaps, -MINUTES_PER_DAY))
}
