/** The time limits around a fiber, and what is left of them. */
import * as Effect from "effect/Effect"
import { saturated, sumOf } from "../../values/timeValue/arithmetic.js"
import * as TimeValue from "../../../TimeValue.js"

/** The limit of a `timeout`: how to read the clock on which it was set, and the reading at which it is spent. */
interface FixedEnd {
  readonly readMonotonic: () => Effect.Effect<TimeValue.TimeValue>
  readonly end: TimeValue.TimeValue
}

/** The limit of a `reserving`, which ends this long before the limits around it. */
interface Reserve {
  readonly reserve: TimeValue.TimeValue
}

/** A limit counts until it fires, or until its Effect ends or is interrupted. */
export type Limit = (FixedEnd | Reserve) & {
  state: "counting" | "fired" | "ended"
  /** The fiber that runs its Effect, and the one that waits for that. Both are let go when it ends. */
  fiber: object | undefined
  caller: object | undefined
}

/** From the outermost to the innermost. */
export type Limits = ReadonlyArray<Limit>

/** A span that is left, which is negative once it is overrun. `undefined` is no limit. */
export type Left = TimeValue.TimeValue | undefined

export const NO_LIMITS: Limits = []

export const isSpent = (span: TimeValue.TimeValue): boolean => TimeValue.Order(span, TimeValue.zero) <= 0

export const stillCounting = (limits: Limits): Limits => limits.filter(({ state }) => state === "counting")

export const least = (a: Left, b: Left): Left => (a && b ? TimeValue.min(a, b) : (a ?? b))

export const minus = (a: TimeValue.TimeValue, b: TimeValue.TimeValue): TimeValue.TimeValue => saturated(sumOf(a, b, -1))

const narrow = (outer: Effect.Effect<Left>, limit: Limit): Effect.Effect<Left> =>
  "reserve" in limit
    ? Effect.map(outer, (left) => left && minus(left, limit.reserve))
    : Effect.zipWith(outer, limit.readMonotonic(), (left, now) => least(left, minus(limit.end, now)))

export const leftOf = (limits: Limits): Effect.Effect<Left> =>
  stillCounting(limits).reduce(narrow, Effect.succeed<Left>(undefined))

/**
 * The limits that are sure to interrupt a fiber: the one whose Effect it runs, that of the fiber which waits for it, and
 * so on. Effect forks a branch of `Effect.all` just as it does a detached fiber, so both have none.
 */
export const interrupting = (limits: Limits, fiber: object | undefined): Limits => {
  const found: Array<Limit> = []
  for (const limit of limits.toReversed()) {
    if (!fiber || limit.fiber !== fiber) break
    found.unshift(limit)
    fiber = limit.caller
  }
  return found
}
