import type { Problem } from "./definitions.js"

/** A form has no use for more, and a small body must not cause a large answer. */
const MAX_PROBLEMS = 100

/** The first hundred problems if the caller of a schema has asked for all errors, or else just the first. */
export const wantedProblems = (problems: Iterable<Problem>, errors: "first" | "all" | undefined): Array<Problem> => {
  const wanted: Array<Problem> = []
  for (const problem of problems) if (wanted.push(problem) === (errors === "all" ? MAX_PROBLEMS : 1)) break
  return wanted
}
