/** Waiting for a span on Effect's timers, or for an instant of the wall clock. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { isError, toEffect } from "../../base/outcome.js"
import { toSpanOrForever } from "../../values/timeValue/input.js"
import * as TimeValue from "../../../TimeValue.js"
import { type InstantInput, toInstant } from "../../values/instant/input.js"
import { type Instant, isBefore } from "../../values/instant/record.js"
import { clockKey, sleepOrPoll, spanUntil, type SystemClock } from "./service.js"
import { isTestClock, slackMillisOf } from "./testClocks.js"

export type Wait = Effect.Effect<void, never, SystemClock>

const LONGEST_TIMER = /* @__PURE__ */ TimeValue.days(24)

/** Counts what it has slept, and asks no clock: a test may have faked the timers and not the clock, or the reverse. */
const inTimers = (span: TimeValue.TimeValue): Effect.Effect<void> =>
  TimeValue.isGreaterThan(span, LONGEST_TIMER)
    ? Effect.flatMap(inTimers(LONGEST_TIMER), () => inTimers(TimeValue.subtract(span, LONGEST_TIMER)))
    : Effect.sleep(TimeValue.toTimerMillis(span))

/** A real timer may fire early. This makes up for that, so long as the clock is one that has run since `last`. */
const makeUpTo = (
  end: TimeValue.TimeValue,
  last: TimeValue.TimeValue,
  monotonic: Effect.Effect<TimeValue.TimeValue>,
  timers: Clock.Clock
): Effect.Effect<void> =>
  Effect.flatMap(monotonic, (now) => {
    const millisShort = TimeValue.toMillis(TimeValue.subtract(end, now))
    return TimeValue.isGreaterThan(now, last) && millisShort > 0 && millisShort <= slackMillisOf(timers)
      ? Effect.flatMap(Effect.sleep(1), () => makeUpTo(end, now, monotonic, timers))
      : Effect.void
  })

/** Sleeps for a span that starts now, when the monotonic clock reads `start`. */
export const sleepFrom = (
  monotonic: Effect.Effect<TimeValue.TimeValue>,
  start: TimeValue.TimeValue,
  span: TimeValue.TimeValue
): Effect.Effect<void> =>
  Clock.clockWith((timers) =>
    isTestClock(timers)
      ? Effect.sleep(TimeValue.toDuration(span))
      : Effect.flatMap(inTimers(span), () => makeUpTo(TimeValue.add(start, span), start, monotonic, timers))
  )

export const sleepFor = (span: TimeValue.TimeValue | "forever"): Wait => {
  if (span === "forever") return Effect.never
  if (TimeValue.isLessThanOrEqualTo(span, TimeValue.zero)) return Effect.void
  return Effect.flatMap(clockKey, ({ monotonic }) =>
    Effect.flatMap(monotonic, (start) => sleepFrom(monotonic, start, span))
  )
}

export const waitForSpan = (input: TimeValue.Input | number | bigint): Wait | Error => {
  const span = toSpanOrForever("span", input)
  return isError(span) ? span : sleepFor(span)
}

const reach = (clock: SystemClock, instant: Instant): Effect.Effect<void> =>
  Effect.flatMap(clock.now, (now) =>
    isBefore(now, instant)
      ? Effect.flatMap(sleepOrPoll(clock, spanUntil(now, instant)), () => reach(clock, instant))
      : Effect.void
  )

export const sleepUntil = (instant: Instant): Wait => Effect.flatMap(clockKey, (clock) => reach(clock, instant))

export const waitForInstant = (input: InstantInput): Wait | Error => {
  const instant = toInstant(input)
  return isError(instant) ? instant : sleepUntil(instant)
}

/** The waits have no error channel, so an argument of the wrong kind is a defect. */
export const orDefect = <A, E, R>(
  wait: Wait | Error,
  use: (wait: Wait) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => Effect.flatMap(Effect.orDie(toEffect(wait)), use)
