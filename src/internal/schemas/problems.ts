import type { Problem } from "./definitions.js"

/** All the problems if the caller of a schema has asked for all errors, or else just the first. */
export const wantedProblems = (problems: Iterable<Problem>, errors: "first" | "all" | undefined): Array<Problem> => {
  if (errors === "all") return [...problems]
  const [first] = problems
  return first ? [first] : []
}
