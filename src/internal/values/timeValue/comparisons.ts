/**
 * The types of the functions that compare instants and periods. They take more than Effect's higher-order functions
 * should infer from them, and the compiler infers from the last signature. `test/types/higherOrder.ts` has the programs
 * that must compile.
 */
import type { InstantInput, InstantLike } from "./instant.js"

/**
 * It stands before an `Order<Instant>`. It is declared as a method, so that a variable of this type also takes a plain
 * `Order<Instant>`.
 */
export type OnAnyInstants<Result> = { compare(self: InstantLike, that: InstantLike): Result }["compare"]

/** The predicate is generic, so that `Option.liftPredicate` keeps the type of what it is given. */
export interface Comparison<Self, That, InferredSelf, InferredThat = InferredSelf> {
  (that: That): <Given extends Self>(self: Given) => boolean
  (self: Self, that: That): boolean
  (self: InferredSelf, that: InferredThat): boolean
}

export type InstantComparison = Comparison<InstantLike, InstantLike, InstantInput>
