/** The functions of `SystemClock` that need no adapter. */
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import * as Stream from "effect/Stream"
import type { InvalidTimeError } from "../../base/errors.js"
import { toEffect } from "../../base/outcome.js"
import { ofWait, toPositiveSpan } from "../../values/timeValue/input.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import type * as TimeValue from "../../../TimeValue.js"
import { useService } from "../serviceKey.js"
import { clockKey, type SystemClock, untilEnded, zoneOf } from "./service.js"
import { awaitTick } from "./ticks.js"
import { orDefect, waitForInstant, waitForSpan } from "./waiting.js"
import { abbreviation, localTime, type Zone } from "../../calendar/zones.js"
import type { InstantInput } from "../../values/instant/input.js"
import type { Instant } from "../../values/instant/record.js"

const reading = <A>(read: (clock: SystemClock) => Effect.Effect<A>): Effect.Effect<A, never, SystemClock> =>
  useService(clockKey, read)

const locally = <A>(describe: (instant: Instant, zone: Zone) => A): Effect.Effect<A, never, SystemClock> =>
  reading((clock) =>
    Effect.flatMap(zoneOf(clock), (local) => Effect.map(clock.now, (instant) => describe(instant, local)))
  )

/**
 * The span since an arbitrary start. It never goes back and ignores the wall clock, so it is no instant: only
 * differences between two readings mean anything.
 *
 * @category readings
 * @example
 * const before = yield* SystemClock.monotonic
 * yield* TestTime.stepWall("-1 hour")
 * TimeValue.subtract(yield* SystemClock.monotonic, before) // => TimeValue.zero
 */
export const monotonic: Effect.Effect<TimeValue.TimeValue, never, SystemClock> = /* @__PURE__ */ reading(
  (clock) => clock.monotonic
)

/**
 * The IANA name of the clock's zone, or its offset if it has no name.
 *
 * @category readings
 * @example
 * const name = yield* SystemClock.zone
 * name // => "Europe/Berlin"
 */
export const zone: Effect.Effect<string, never, SystemClock> = /* @__PURE__ */ reading((clock) => clock.zone)

/**
 * The zone's abbreviation at this moment, where `Intl` knows one; else an offset such as `UTC+05:45`.
 *
 * @category readings
 * @example
 * const name = yield* SystemClock.zoneAbbreviation
 * name // => "CEST"
 */
export const zoneAbbreviation: Effect.Effect<string, never, SystemClock> = /* @__PURE__ */ locally(abbreviation)

/**
 * The time of day in the clock's zone.
 *
 * @category readings
 * @example
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "12:00:00"
 */
export const timeOfDay: Effect.Effect<TimeOfDay, never, SystemClock> = /* @__PURE__ */ locally(localTime)

/**
 * A stream of the instants at which the local time is a whole number of intervals after 00:00 on 1 January 1970, starting
 * with the next one. So an interval that divides 24 hours has a tick at each midnight, and "5 hours" does not. Each
 * boundary of an interval over two hours comes once, also if DST skips or repeats it. It does not drift,
 * emits one tick after a stall, and skips those that a slow consumer misses.
 *
 * @category waiting
 * @example
 * const first = Stream.runCollect(Stream.take(SystemClock.ticks("15 minutes"), 2))
 * const ticks = yield* TestTime.run(first)
 * const texts = yield* Effect.forEach(ticks, TimeCodec.rfc3339.encode)
 * texts // => ["2026-07-01T10:15:00Z", "2026-07-01T10:30:00Z"]
 */
export const ticks = (
  interval: TimeValue.Input | number | bigint
): Stream.Stream<Instant, InvalidTimeError, SystemClock> =>
  Stream.unwrap(
    Effect.map(toEffect(toPositiveSpan("interval", ofWait(interval))), (span) =>
      untilEnded(reading((clock) => awaitTick(clock, span)))
    )
  )

/**
 * Sleeps for a span of monotonic time: never less, and also beyond the 24.8 days at which `setTimeout` gives up. An
 * infinite span never ends, and an argument that is no span is a defect.
 *
 * @category waiting
 * @example
 * const month = Stopwatch.timed(SystemClock.sleep("30 days"))
 * const [slept] = yield* TestTime.run(month)
 * slept // => TimeValue.days(30)
 */
export const sleep = (span: TimeValue.Input | number | bigint): Effect.Effect<void, never, SystemClock> =>
  orDefect(waitForSpan(span), identity)

/**
 * Sleeps until the wall clock has reached an instant. If the clock is stepped or the machine sleeps, it is at most 30
 * seconds late, and never early.
 *
 * @category waiting
 * @example
 * const noonTomorrow = Instant.add(yield* SystemClock.now, "1 day")
 * yield* Effect.all([SystemClock.sleepUntil(noonTomorrow), TestTime.setWall(noonTomorrow)], { concurrency: 2 })
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "12:00:00"
 */
export const sleepUntil = (instant: InstantInput): Effect.Effect<void, never, SystemClock> =>
  orDefect(waitForInstant(instant), identity)
