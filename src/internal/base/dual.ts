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
  "hoursPerDay",
  "daysPerWeek",
  "closed",
  "holidays",
  "nthWeekday"
]

/** Not an array, a `Date`, a `Map` or the like. It may come from another realm. */
export const isPlainObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]"

const areOptions = (value: unknown): boolean => {
  if (!isPlainObject(value) || "_tag" in value) return false
  const isEmpty = Object.keys(value).length === 0
  return isEmpty || OPTIONS.some((name) => name in value)
}

/**
 * For a function whose other argument is a record of options that may be left out. A lone argument that is no such
 * record is the subject, so a `Date` gets the subject's error, and not a function back.
 */
export const isDataFirst = (args: IArguments): boolean =>
  args.length > 1 || (args[0] !== undefined && !areOptions(args[0]))

/** Whether a value is a plain object whose keys are all among these. */
export const hasOnlyKeys = (value: unknown, keys: ReadonlyArray<string>): boolean =>
  isPlainObject(value) && Object.keys(value).every((key) => keys.includes(key))
