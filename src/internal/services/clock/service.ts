import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { orThrow } from "../../base/outcome.js"
import * as TimeValue from "../../../TimeValue.js"
import { serviceKey } from "../serviceKey.js"
import { type Zone, zoneNamed } from "../../calendar/zones.js"
import { ceilToMillisecond, spanBetween } from "../../values/instant/arithmetic.js"
import { type Instant, isBefore, MAX_INSTANT } from "../../values/instant/record.js"

/** The readings from which the rest of `SystemClock` is derived. */
export interface SystemClock {
  readonly now: Effect.Effect<Instant>
  readonly monotonic: Effect.Effect<TimeValue.TimeValue>
  readonly zone: Effect.Effect<string>
  /**
   * For a clock that knows when it is changed: sleeps for `span`, but ends as soon as the wall clock is stepped or the
   * zone is set. Without it, whoever waits for a wall time polls the clock every 30 seconds.
   */
  readonly sleepWhileSteady?: (span: TimeValue.TimeValue) => Effect.Effect<void>
}

export const clockKey: Effect.Effect<SystemClock, never, SystemClock> = /* @__PURE__ */ serviceKey("SystemClock")

/** The clock's zone. The layers check the name, so only a service made by hand can make this a defect. */
export const zoneOf = (clock: SystemClock): Effect.Effect<Zone> =>
  Effect.map(clock.zone, (name) => orThrow(zoneNamed(name)))

/** A test clock that has been moved on by infinity stands at `Instant.maxValue`, where nothing more happens. */
export const hasEnded = (now: Instant): boolean => !isBefore(now, MAX_INSTANT)

/** The stream of what `next` returns, until it returns nothing. */
export const untilEnded = <A, E, R>(next: Effect.Effect<A | undefined, E, R>): Stream.Stream<A, E, R> =>
  Stream.takeWhile(Stream.forever(Stream.fromEffect(next)), (value): value is A => value !== undefined)

const POLL_INTERVAL_MILLIS = 30_000

export const sleepUntilNextPoll = (span: TimeValue.TimeValue): Effect.Effect<void> =>
  Effect.sleep(Math.min(TimeValue.toTimerMillis(span), POLL_INTERVAL_MILLIS))

/** Sleeps for at most `span` of wall time, and ends soon enough for the caller to notice that the clock has changed. */
export const sleepOrPoll = (clock: SystemClock, span: TimeValue.TimeValue): Effect.Effect<void> =>
  clock.sleepWhileSteady?.(span) ?? sleepUntilNextPoll(span)

/** How long a wait for an instant is. The clock shows whole milliseconds, so it ends at one. */
export const spanUntil = (now: Instant, instant: Instant): TimeValue.TimeValue =>
  spanBetween(now, ceilToMillisecond(instant))
