// Generated from src/TestTime.ts by `npm run generate`. Edit that file, not this one.
/** Simulated time for tests, with any test runner. */
import type * as DateTime from "effect/DateTime"
import type * as Layer from "effect/Layer"
import { makeSimulation, type Options } from "../internal/services/simulated/options.js"
import type { TestTime } from "../internal/services/simulated/simulation.js"
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../internal/base/errors.js"
import { runtime, simulatedLayer } from "../internal/effect3/simulatedLayer.js"
import type * as Stopwatch from "./Stopwatch.js"
import type { SystemClock } from "./SystemClock.js"
import type { InstantInput } from "../internal/values/instant/input.js"

export {
  advance,
  advanceToNext,
  hold,
  setWall,
  setZone,
  sleeps,
  stall,
  stepWall
} from "../internal/services/simulated/controls.js"
export type { Options } from "../internal/services/simulated/options.js"
export type { TestTime } from "../internal/services/simulated/simulation.js"
export { run, type RunOptions } from "../internal/services/simulated/run.js"

/**
 * An instant as a test writes it: ISO text with `Z` or an offset, or whatever else a function takes as an instant.
 *
 * @category models
 * @example
 * const instant: TestTime.Instant = "2026-12-24T18:00+01:00"
 * yield* TestTime.setWall(instant)
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "18:00:00"
 */
export type Instant = string | InstantInput

/**
 * Provides `SystemClock`, `Stopwatch`, Effect's `Clock` and `DateTime.CurrentTimeZone` on simulated time. One layer
 * value is one clock wherever it stands in an application, and each run starts it anew. If fake timers are installed, it
 * is the clock of `Date` and `setTimeout` too, and the layer fails if another one is using them.
 *
 * @category layers
 * @example
 * const beforeSummerTime = TestTime.layer({ now: "2026-03-29T00:30:00Z", zone: "Europe/Berlin" })
 * const later = Effect.andThen(TestTime.advance("1 hour"), SystemClock.timeOfDay)
 * TimeOfDay.format(yield* Effect.provide(later, beforeSummerTime)) // => "03:30:00"
 */
export const layer = (
  options?: Options
): Layer.Layer<
  TestTime | SystemClock | Stopwatch.Stopwatch | DateTime.CurrentTimeZone,
  TimeParseError | InvalidTimeError | TimeZoneError
> => simulatedLayer(makeSimulation(runtime, options))
