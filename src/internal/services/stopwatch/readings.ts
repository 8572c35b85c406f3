/** The functions of `Stopwatch` that need no adapter. */
import * as Effect from "effect/Effect"
import { type Stopwatch, stopwatchKey, type Watch } from "./watch.js"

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
