/** The table of ambiguities. `parse` fails at the first that it finds, and `interpret` tries their alternatives. */
import { findHalfOfDay } from "../../../text/human/halfOfDay.js"
import type { Finder } from "../tokens.js"
import { findAddOrReplace } from "./addOrReplace.js"
import { findAmbiguousDays, findAmbiguousScopes, findRulesWithoutDays } from "./days.js"
import { findEndBeforeMidnight, findSlips } from "./times.js"

export const findHalves: Finder = ({ rules }, decide) => {
  const areForFewDays = rules.map(({ days }) =>
    days && days.weekdays.length + days.nthWeekdays.length > 0 ? days.weekdays.length <= 2 : undefined
  )
  findHalfOfDay(
    rules.map(({ ranges }) => ranges),
    { areOpeningHours: true, areForFewDays },
    decide
  )
}

/** Each row sees the rules as the rows above have decided them: times first, then days, then how rules combine. */
const TABLE: ReadonlyArray<readonly [find: Finder, appliesToExactOsm: boolean]> = [
  [findHalves, false],
  [findSlips, false],
  [findEndBeforeMidnight, true],
  [findAmbiguousDays, false],
  [findRulesWithoutDays, true],
  [findAmbiguousScopes, false],
  [findAddOrReplace, true]
]

export const findAmbiguities: Finder = (hours, decide) => {
  for (const [find, appliesToExactOsm] of TABLE) if (appliesToExactOsm || !hours.isExactOsm) find(hours, decide)
}
