/** The wall clock, the monotonic clock and the zone, as a service that a test can replace. */
import type * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { dual, identity } from "effect/Function"
import * as Layer from "effect/Layer"
import { clockKey, type SystemClock as Service } from "./internal/services/clock/service.js"
import { liveClockIn, liveClockInCurrentZone, readNow } from "./internal/services/clock/live.js"
import { limitedByInstant } from "./internal/services/clock/timeouts.js"
import type { TimeZoneError } from "./internal/base/errors.js"
import { isError } from "./internal/base/outcome.js"
import { localTime, UTC, type Zone, zoneNamed } from "./internal/calendar/zones.js"
import { clockReader, tagOf, withClockAnd } from "./internal/effect4/clock.js"
import { timeoutAdapter } from "./internal/effect4/timers.js"
import type { InstantInput } from "./internal/values/instant/input.js"
import type { Instant } from "./internal/values/instant/record.js"
import type { TimeOfDay } from "./internal/values/timeOfDay/record.js"

export {
  monotonic,
  sleep,
  sleepUntil,
  ticks,
  timeOfDay,
  zone,
  zoneAbbreviation
} from "./internal/services/clock/readings.js"

/**
 * The service: `now`, `monotonic` and `zone`. Provide your own to use another source of time.
 *
 * @category models
 * @example
 * const stopped: SystemClock.SystemClock = {
 *   now: Effect.succeed(Instant.parseUnsafe("2026-07-01T12:00Z")),
 *   monotonic: Effect.succeed(TimeValue.zero),
 *   zone: Effect.succeed("UTC")
 * }
 * TimeOfDay.format(yield* Effect.provideService(SystemClock.timeOfDay, SystemClock.SystemClock, stopped)) // => "12:00:00"
 */
export type SystemClock = Service

/**
 * The service's tag.
 *
 * @category services
 * @example
 * const clock = yield* SystemClock.SystemClock
 * const zone = yield* clock.zone
 * zone // => "Europe/Berlin"
 */
export const SystemClock: Context.Service<SystemClock, SystemClock> = /* @__PURE__ */ tagOf(clockKey)

/**
 * The live clock, in the fiber's `DateTime.CurrentTimeZone`, or else in the machine's zone. It reads Effect's `Clock`, so
 * Effect's `TestClock` drives it too.
 *
 * @category layers
 * @example
 * const time = Effect.provide(SystemClock.timeOfDay, SystemClock.layer)
 * TimeOfDay.format(yield* DateTime.withCurrentZoneNamed(time, "Asia/Kolkata")) // => "15:30:00"
 */
export const layer: Layer.Layer<SystemClock> = /* @__PURE__ */ Layer.effect(
  SystemClock,
  /* @__PURE__ */ liveClockInCurrentZone(clockReader)
)

/**
 * The live clock, in a zone of your choice, whatever the fiber's is.
 *
 * @category layers
 * @example
 * const tokyo = SystemClock.layerWith({ zone: "Asia/Tokyo" })
 * TimeOfDay.format(yield* Effect.provide(SystemClock.timeOfDay, tokyo)) // => "19:00:00"
 */
export const layerWith = (options: { readonly zone?: string | undefined }): Layer.Layer<SystemClock, TimeZoneError> =>
  Layer.effect(SystemClock, liveClockIn(clockReader, options))

/**
 * `Effect.timeout`, with an instant as the limit. It follows the wall clock when that is stepped, so it is no
 * budget: for a limit that the code under it can see, use `TimeBudget.deadline`.
 *
 * @category waiting
 * @example
 * const closing = yield* Daily.next("18:00")
 * const result = yield* pipe(Effect.succeed("in time"), SystemClock.deadline(closing))
 * result // => "in time"
 */
export const deadline: {
  (
    limit: InstantInput
  ): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E | Cause.TimeoutError, R | SystemClock>
  <A, E, R>(
    self: Effect.Effect<A, E, R>,
    limit: InstantInput
  ): Effect.Effect<A, E | Cause.TimeoutError, R | SystemClock>
} = /* @__PURE__ */ dual(2, /* @__PURE__ */ limitedByInstant(timeoutAdapter))

/**
 * The wall clock, in whole milliseconds as a `Date` has it. It follows the machine's clock when that is stepped, so it
 * can go back.
 *
 * @category readings
 * @example
 * const text = yield* Effect.flatMap(SystemClock.now, TimeCodec.rfc3339.encode)
 * text // => "2026-07-01T10:00:00Z"
 */
export const now: Effect.Effect<Instant, never, SystemClock> = /* @__PURE__ */ withClockAnd(
  SystemClock,
  (clock, timers) => readNow(clock, timers, identity)
)

const timeIn = (local: Zone): Effect.Effect<TimeOfDay, never, SystemClock> =>
  withClockAnd(SystemClock, (clock, timers) => readNow(clock, timers, (instant) => localTime(instant, local)))

/**
 * The time of day in UTC.
 *
 * @category readings
 * @example
 * TimeOfDay.format(yield* SystemClock.timeOfDayUtc) // => "10:00:00"
 */
export const timeOfDayUtc: Effect.Effect<TimeOfDay, never, SystemClock> = /* @__PURE__ */ timeIn(UTC)

/**
 * The time of day in an IANA zone, or at an offset such as `+05:30`.
 *
 * @category readings
 * @example
 * TimeOfDay.format(yield* SystemClock.timeOfDayIn("Asia/Kathmandu")) // => "15:45:00"
 */
export const timeOfDayIn = (name: string): Effect.Effect<TimeOfDay, TimeZoneError, SystemClock> => {
  const local = zoneNamed(name)
  return isError(local) ? Effect.fail(local) : timeIn(local)
}
