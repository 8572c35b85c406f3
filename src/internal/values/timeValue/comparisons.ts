/**
 * The types of the functions that compare instants. They take a `Date` too, and yet Effect's higher-order functions
 * infer an `Instant` from them. `test/types/higherOrder.ts` has the programs that must compile.
 */
import type { InstantInput } from "./instant.js"

/**
 * It stands before an `Order<Instant>`, since the compiler infers from the last signature. It is declared as a method,
 * so that a variable of this type also takes a plain `Order<Instant>`.
 */
export type OnAnyInstants<Result> = { compare(self: InstantInput, that: InstantInput): Result }["compare"]

/** The predicate is generic, so that `Option.liftPredicate` keeps the type of what it is given. */
export interface InstantTest<That> {
  (that: That): <Self extends InstantInput>(self: Self) => boolean
  (self: InstantInput, that: That): boolean
}
