/** What a stream has given, so that a step back of the clock brings nothing twice. */

/** Ranges of days or seconds, each up to but without its end. The one that grew last is last. */
export type Given = ReadonlyArray<readonly [start: number, end: number]>

/** Only a jump of the clock starts a new range. */
const MAX_RANGES = 64

/** Notes that `start` has been given, and that `next` is the one after it. */
export const withGiven = (given: Given, start: number, next: number): Given => {
  const before = given.find(([, end]) => end === start)
  return [...given.filter((range) => range !== before).slice(1 - MAX_RANGES), [before?.[0] ?? start, next]]
}

/** The candidate itself, or else the first after it that has not been given. */
export const firstNotGiven = (given: Given, candidate: number): number => {
  const range = given.find(([start, end]) => start <= candidate && candidate < end)
  return range ? firstNotGiven(given, range[1]) : candidate
}
