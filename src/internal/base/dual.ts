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

/** For a function whose other argument is a record of options that may be left out. */
export const isDataFirst = (args: IArguments): boolean => args.length > 1 || args[0]?._tag !== undefined
