import { misspeltOption, type OptionChecks } from "./options.js"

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

/** Not an array, a `Date`, a `Map` or the like. It may come from another realm. */
export const isPlainObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]"

/**
 * Tells a record of options from a value, where an argument may be either. It is empty, or has one of these names,
 * perhaps misspelt.
 */
export const isOptions = <Options>(value: unknown, names: OptionChecks<Options>): value is Options =>
  isPlainObject(value) &&
  !("_tag" in value) &&
  (Object.keys(value).length === 0 ||
    Object.keys(names).some((name) => name in value) ||
    misspeltOption(value, names) !== undefined)

/** For options in which a misspelt name must be an error. */
export const hasOnlyOptions = <Options>(value: unknown, names: OptionChecks<Options>): boolean =>
  isOptions(value, names) && Object.keys(value as object).every((name) => Object.hasOwn(names, name))

/**
 * For a function whose other argument is a record of options that may be left out. A lone argument that is no such
 * record is the subject, so a `Date` gets the subject's error, and not a function back.
 */
export const isDataFirstWith =
  <Options>(names: OptionChecks<Options>) =>
  (args: IArguments): boolean =>
    args.length > 1 || (args[0] !== undefined && !isOptions(args[0], names))

const dataLast =
  <Self, That, Result>(body: (self: Self, that: That) => Result, that: That) =>
  (self: Self): Result =>
    body(self, that)

/** Effect's `dual(2, body)`, for a body so quick that the allocation which that makes on each call would double its time. */
export const quickDual = <Self, That, Result>(body: (self: Self, that: That) => Result): Dual<Self, [That], Result> =>
  function (first: never, second: never) {
    return arguments.length >= 2 ? body(first, second) : dataLast(body, first)
  } as Dual<Self, [That], Result>
