/** Waiting for a span on Effect's timers, or for an instant of the wall clock. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { isError, toEffect } from "../../base/outcome.js"
import { toSpanOrForever } from "../../values/timeValue/input.js"
import { toInstant } from "../../values/timeValue/instant.js"
import * as TimeValue from "../../../TimeValue.js"
import { clockKey, nap, type SystemClock } from "./service.js"
import { isTestClock, slackMillisOf } from "./testClocks.js"

export type Wait = Effect.Effect<void, never, SystemClock>

const LONGEST_TIMER = /* @__PURE__ */ TimeValue.days(24)

/** Counts what it has slept, and asks no clock: a test may have faked the timers and not the clock, or the reverse. */
const inTimers = (span: TimeValue.TimeValue): Effect.Effect<void> =>
  TimeValue.isGreaterThan(span, LONGEST_TIMER)
    ? Effect.flatMap(inTimers(LONGEST_TIMER), () => inTimers(TimeValue.subtract(span, LONGEST_TIMER)))
    : Effect.sleep(TimeValue.toTimerMillis(span))

const sleepFor = (span: TimeValue.TimeValue): Wait =>
  Effect.gen(function* () {
    const timers = yield* Clock.clockWith(Effect.succeed)
    if (isTestClock(timers)) return yield* Effect.sleep(TimeValue.toDuration(span))
    const { monotonic } = yield* clockKey
    let last = yield* monotonic
    const end = TimeValue.add(last, span)
    yield* inTimers(span)
    // Make up for a real timer that fired early, so long as the clock is one that runs.
    for (let now = yield* monotonic; TimeValue.isGreaterThan(now, last); now = yield* monotonic) {
      const millisShort = TimeValue.toMillis(TimeValue.subtract(end, now))
      if (millisShort <= 0 || millisShort > slackMillisOf(timers)) return
      last = now
      yield* Effect.sleep(1)
    }
  })

export const waitForSpan = (input: TimeValue.Input): Wait | Error => {
  const span = toSpanOrForever("span", input)
  if (isError(span)) return span
  if (span === "forever") return Effect.never
  return TimeValue.isGreaterThan(span, TimeValue.zero) ? sleepFor(span) : Effect.void
}

const reach = (clock: SystemClock, instant: TimeValue.TimeValue): Effect.Effect<void> =>
  Effect.flatMap(clock.now, (now) =>
    TimeValue.isLessThan(now, instant)
      ? Effect.flatMap(nap(clock, TimeValue.subtract(instant, now)), () => reach(clock, instant))
      : Effect.void
  )

export const waitForInstant = (input: TimeValue.InstantInput): Wait | Error => {
  const instant = toInstant(input)
  return isError(instant) ? instant : Effect.flatMap(clockKey, (clock) => reach(clock, instant))
}

/** The waits have no error channel, so an argument of the wrong kind is a defect. */
export const orDefect = <A, E, R>(
  wait: Wait | Error,
  use: (wait: Wait) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => Effect.flatMap(Effect.orDie(toEffect(wait)), use)

/** Interrupts an Effect when a wait ends, and fails with `Expired`. */
export const limitedBy =
  <Limit, Expired>(waitFor: (limit: Limit) => Wait | Error, expired: () => Expired) =>
  <A, E, R>(self: Effect.Effect<A, E, R>, limit: Limit): Effect.Effect<A, E | Expired, R | SystemClock> =>
    orDefect(waitFor(limit), (wait) =>
      // The wait must give way to the winner even inside an uninterruptible region.
      Effect.raceFirst(self, Effect.interruptible(Effect.flatMap(wait, () => Effect.failSync(expired))))
    )
