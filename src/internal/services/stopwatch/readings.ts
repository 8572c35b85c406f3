/** The functions of `Stopwatch` that need no adapter. */
import * as Effect from "effect/Effect"
import type { TimeValue } from "../../values/timeValue/record.js"
import { type Stopwatch, stopwatchKey, timedBy, type Watch } from "./watch.js"

export type { Watch }

/**
 * Starts a new watch. It reads only the monotonic clock, so it does not wrap and no change of the wall clock moves it.
 *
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
 * Runs an Effect, and gives how long it took together with its result.
 *
 * @example
 * const result = yield* TestTime.run(Stopwatch.timed(Effect.as(Effect.sleep("2 seconds"), "done")))
 * result // => [TimeValue.seconds(2), "done"]
 */
export const timed = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<[TimeValue, A], E, R | Stopwatch> =>
  Effect.flatMap(stopwatchKey, (service) => timedBy(service, effect))
