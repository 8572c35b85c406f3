/** The functions of `Stopwatch` that need no adapter. */
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import { dual } from "effect/Function"
import { isBoolean } from "effect/Predicate"
import { zero } from "../../../TimeValue.js"
import { hasOnlyOptions } from "../../base/dual.js"
import { InvalidTimeError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { invalid, toEffect } from "../../base/outcome.js"
import { type Input, isSpanInput, toNonNegativeSpan } from "../../values/timeValue/input.js"
import type { TimeValue } from "../../values/timeValue/record.js"
import { type Stopwatch, stopwatchKey, type Watch, watchFrom } from "./watch.js"

export type { Watch }

/**
 * Starts a new watch. It reads only the monotonic clock, so it does not wrap and no change of the wall clock moves it.
 *
 * @category measuring
 * @example
 * const watch = yield* Stopwatch.start
 * yield* TestTime.advance("25 hours")
 * TimeValue.formatClock(yield* watch.elapsed) // => "25:00:00"
 */
export const start: Effect.Effect<Watch, never, Stopwatch> = /* @__PURE__ */ Effect.flatMap(
  stopwatchKey,
  (service) => service.start
)

/**
 * Starts a watch from a saved state: at `elapsed`, which is zero unless given, and running unless `paused`. Its first lap
 * counts from now. Fails for a negative span.
 *
 * @category measuring
 * @example
 * const watch = yield* Stopwatch.startWith({ elapsed: "25 minutes", paused: false })
 * yield* TestTime.advance("5 minutes")
 * TimeValue.formatUnits(yield* watch.elapsed) // => "30m"
 */
export const startWith = (options: {
  readonly elapsed?: Input | undefined
  readonly paused?: boolean | undefined
}): Effect.Effect<Watch, InvalidTimeError, Stopwatch> => {
  const names = { elapsed: isSpanInput, paused: isBoolean } as const
  if (!hasOnlyOptions(options, names))
    return Effect.fail(misspeltOption(options, names, "options") ?? invalid("options", options, "{ elapsed, paused }"))
  const { elapsed = zero, paused = false } = options
  if (typeof paused !== "boolean") return Effect.fail(invalid("paused", paused, "true or false"))
  return Effect.flatMap(toEffect(toNonNegativeSpan("elapsed", elapsed)), (saved) =>
    // A watch that is never paused is a monotonic clock, so this needs no more of the service than `start`.
    Effect.map(start, (source) => watchFrom(source.elapsed, zero, saved, !paused))
  )
}

/**
 * Runs an Effect, and then `report` with how long it took and how it ended: after success, failure and interruption
 * alike. The result is the Effect's own.
 *
 * @category measuring
 * @example
 * const reports: Array<string> = []
 * const call = Stopwatch.measure(Effect.andThen(Effect.sleep("2 seconds"), Effect.fail("refused")), (took, exit) =>
 *   Effect.sync(() => reports.push(`${exit._tag} after ${TimeValue.formatUnits(took)}`))
 * )
 * yield* TestTime.run(Effect.flip(call))
 * reports // => ["Failure after 2s"]
 */
export const measure: {
  <A, E, R2>(
    report: (took: TimeValue, exit: Exit.Exit<A, E>) => Effect.Effect<unknown, never, R2>
  ): <A2 extends A, E2 extends E, R>(self: Effect.Effect<A2, E2, R>) => Effect.Effect<A2, E2, R | R2 | Stopwatch>
  <A, E, R, R2>(
    self: Effect.Effect<A, E, R>,
    report: (took: TimeValue, exit: Exit.Exit<A, E>) => Effect.Effect<unknown, never, R2>
  ): Effect.Effect<A, E, R | R2 | Stopwatch>
} = /* @__PURE__ */ dual(
  2,
  <A, E, R, R2>(
    self: Effect.Effect<A, E, R>,
    report: (took: TimeValue, exit: Exit.Exit<A, E>) => Effect.Effect<unknown, never, R2>
  ) =>
    Effect.acquireUseRelease(
      start,
      () => self,
      (watch, exit) => Effect.asVoid(Effect.flatMap(watch.elapsed, (took) => report(took, exit)))
    )
)
