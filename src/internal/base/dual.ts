/** A function that takes its subject first, `f(self, x)`, or last, `pipe(self, f(x))`. */
export interface Dual<Self, Args extends ReadonlyArray<unknown>, Result> {
  (...args: Args): (self: Self) => Result
  (self: Self, ...args: Args): Result
}

/** An interval with both ends included. */
export interface Bounds<A> {
  readonly minimum: A
  readonly maximum: A
}

const OPTIONS = [
  "locale",
  "style",
  "hourCycle",
  "largestUnit",
  "smallestUnit",
  "mode",
  "maxUnits",
  "closed",
  "holidays",
  "nthWeekday"
]

const areOptions = (value: unknown): boolean => {
  if (Object.prototype.toString.call(value) !== "[object Object]" || "_tag" in (value as object)) return false
  const isEmpty = Object.keys(value as object).length === 0
  return isEmpty || OPTIONS.some((name) => name in (value as object))
}

/**
 * For a function whose other argument is a record of options that may be left out. A lone argument that is no such
 * record is the subject, so a `Date` gets the subject's error, and not a function back.
 */
export const isDataFirst = (args: IArguments): boolean =>
  args.length > 1 || (args[0] !== undefined && !areOptions(args[0]))
