/** Measuring elapsed time, on the monotonic clock. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type { TimeZoneError } from "./internal/base/errors.js"
import { liveClock, liveClockIn } from "./internal/services/clock/live.js"
import { type Stopwatch as Service, stopwatchKey, stopwatchOn, timedBy } from "./internal/services/stopwatch/watch.js"
import { clockReader, tagOf, withClockAnd } from "./internal/effect4/clock.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"
import * as SystemClock from "./SystemClock.js"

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
 * Stopwatches on whichever `SystemClock` is provided.
 *
 * @category layers
 * @example
 * const inTokyo = Layer.provideMerge(Stopwatch.layerNoDeps, SystemClock.layerWith({ zone: "Asia/Tokyo" }))
 * const [, zone] = yield* Effect.provide(Stopwatch.timed(SystemClock.zone), inTokyo)
 * zone // => "Asia/Tokyo"
 */
export const layerNoDeps: Layer.Layer<Stopwatch, never, SystemClock.SystemClock> = /* @__PURE__ */ Layer.effect(
  Stopwatch,
  /* @__PURE__ */ Effect.map(SystemClock.SystemClock, stopwatchOn)
)

/** Fresh, so that one use of a layer does not hand its clock to another that was given a different one. */
const bothOn = <E>(
  clock: Effect.Effect<SystemClock.SystemClock, E>
): Layer.Layer<Stopwatch | SystemClock.SystemClock, E> =>
  Layer.fresh(
    Layer.effectContext(
      Effect.map(clock, (one) => Context.add(Context.make(SystemClock.SystemClock, one), Stopwatch, stopwatchOn(one)))
    )
  )

/**
 * Both services: all that an application needs. It keeps a `SystemClock` that it is given, and else uses the live one.
 *
 * @category layers
 * @example
 * const [, time] = yield* Effect.provide(Stopwatch.timed(SystemClock.timeOfDayUtc), Stopwatch.layer)
 * TimeOfDay.format(time) // => "10:00:00"
 */
export const layer: Layer.Layer<Stopwatch | SystemClock.SystemClock> = /* @__PURE__ */ bothOn(
  /* @__PURE__ */ Effect.map(
    /* @__PURE__ */ Effect.serviceOption(SystemClock.SystemClock),
    /* @__PURE__ */ Option.getOrElse(() => liveClock(clockReader))
  )
)

/**
 * Both live services, in a zone of your choice.
 *
 * @category layers
 * @example
 * const [, zone] = yield* Effect.provide(Stopwatch.timed(SystemClock.zone), Stopwatch.layerWith({ zone: "Asia/Tokyo" }))
 * zone // => "Asia/Tokyo"
 */
export const layerWith = (options: {
  readonly zone?: string | undefined
}): Layer.Layer<Stopwatch | SystemClock.SystemClock, TimeZoneError> => bothOn(liveClockIn(clockReader, options))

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
