/** Measuring elapsed time, on the monotonic clock. */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { liveClock } from "./internal/services/clock/live.js"
import { type Stopwatch as Service, stopwatchKey, stopwatchOn, timedBy } from "./internal/services/stopwatch/watch.js"
import { clockReader, tagOf, withClockAnd } from "./internal/effect4/clock.js"
import { clockKey } from "./internal/services/clock/service.js"
import { serviceIfAny } from "./internal/services/serviceKey.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"

export { measure, start, startWith, type Watch } from "./internal/services/stopwatch/readings.js"

/**
 * The service, whose one member is `start`.
 *
 * @category models
 * @example
 * const service: Stopwatch.Stopwatch = yield* Stopwatch.Stopwatch
 * TimeValue.format(yield* Effect.flatMap(service.start, (watch) => watch.elapsed)) // => "0.000000"
 */
export type Stopwatch = Service

/**
 * The service's tag.
 *
 * @category services
 * @example
 * Stopwatch.Stopwatch.key // => "effect-time/Stopwatch"
 */
export const Stopwatch: Context.Service<Stopwatch, Stopwatch> = /* @__PURE__ */ tagOf(stopwatchKey)

/**
 * Stopwatches on the `SystemClock` that the layer is given, or else on the live one. It provides no `SystemClock`.
 *
 * @category layers
 * @example
 * const [took] = yield* TestTime.run(Effect.provide(Stopwatch.timed(Effect.sleep("1 second")), Stopwatch.layer))
 * took // => TimeValue.seconds(1)
 */
export const layer: Layer.Layer<Stopwatch> = /* @__PURE__ */ Layer.fresh(
  // It is fresh, so that one use does not hand its clock to another that was given a different one.
  /* @__PURE__ */ Layer.effect(
    Stopwatch,
    /* @__PURE__ */ Effect.map(/* @__PURE__ */ serviceIfAny(clockKey), (clock) =>
      stopwatchOn(clock ?? liveClock(clockReader))
    )
  )
)

/**
 * Runs an Effect, and returns how long it took together with its result.
 *
 * @category measuring
 * @example
 * const result = yield* TestTime.run(Stopwatch.timed(Effect.as(Effect.sleep("2 seconds"), "done")))
 * result // => [TimeValue.seconds(2), "done"]
 */
export const timed = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<[TimeValue, A], E, R | Stopwatch> =>
  withClockAnd(Stopwatch, (service, clock) => timedBy(service, clock, effect))
