/** The table of ambiguities. `parse` fails at the first that it finds, and `interpret` tries their alternatives. */
import type { Finder } from "../tokens.js"
import { findAddOrReplace } from "./addOrReplace.js"
import { findDatesInNumbers } from "./datesInNumbers.js"
import { findAmbiguousDays, findAmbiguousScopes, findDoubtfulRules, findRulesWithoutDays } from "./days.js"
import { findEndBeforeMidnight, findHalves, findSlips } from "./times.js"

/**
 * Each row sees the rules as the rows above have decided them: which rules count, their times, their days, and how they
 * combine. The second column says when a row applies to text in OpenStreetMap's exact syntax too.
 */
const TABLE: ReadonlyArray<readonly [find: Finder, inExactOsm: "never" | "withStrict" | "always"]> = [
  [findDoubtfulRules, "always"],
  [findDatesInNumbers, "never"],
  [findHalves, "never"],
  [findSlips, "never"],
  [findEndBeforeMidnight, "withStrict"],
  [findAmbiguousDays, "never"],
  [findRulesWithoutDays, "always"],
  [findAmbiguousScopes, "never"],
  [findAddOrReplace, "withStrict"]
]

export const findAmbiguities: Finder = (hours, decide) => {
  for (const [find, inExactOsm] of TABLE)
    if (!hours.isExactOsm || inExactOsm === "always" || (inExactOsm === "withStrict" && hours.strict))
      find(hours, decide)
}
