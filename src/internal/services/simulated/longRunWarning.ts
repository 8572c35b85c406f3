/** Warns when `run` keeps moving the clock for long, as it does for a deadlock beside a periodic job. */
import * as TimeValue from "../../../TimeValue.js"
import { afterRealMillis } from "./realTime.js"
import type { Timeline } from "./timeline.js"
import { MAX_TIMER_MILLIS } from "./fakeClock.js"
import type { Task } from "./task.js"

/** Sleeps with jitter all differ. Only this many lengths are counted. */
const MAX_LENGTHS = 1000

const shown = (nanos: bigint): string => TimeValue.formatUnits(TimeValue.micros(nanos / 1000n))

export interface LongRunWarning {
  /** Call it after each wake. The first call after the span of real time gives the one warning. */
  readonly countWake: Task
  readonly cancel: Task
}

export const makeLongRunWarning = (
  timeline: Timeline,
  span: TimeValue.TimeValue,
  warn: (message: string) => void
): LongRunWarning => {
  const startNanos = timeline.monotonicNanos
  const wakesByLength = new Map<bigint | undefined, number>()
  let wakes = 0
  let isDue = false

  const message = (): string => {
    const [nanos, count] = [...wakesByLength].reduce((most, one) => (one[1] > most[1] ? one : most))
    return (
      `TestTime.run has gone on for ${TimeValue.formatUnits(span)} of real time (stuckAfter). ` +
      `It has moved the clock by ${shown(timeline.monotonicNanos - startNanos)} in ${wakes} wakes, ` +
      `and ${count} of them were for ${nanos === undefined ? "a fake timer" : `a sleep of ${shown(nanos)}`}. ` +
      "If that is a periodic job, the Effect may be in a deadlock, or may wait for work that the clock cannot see, which needs TestTime.hold."
    )
  }

  return {
    countWake: () => {
      wakes++
      const count = wakesByLength.get(timeline.lastSleepNanos) ?? 0
      if (count > 0 || wakesByLength.size < MAX_LENGTHS) wakesByLength.set(timeline.lastSleepNanos, count + 1)
      if (isDue) warn(message())
      isDue = false
    },
    cancel: afterRealMillis(Math.min(TimeValue.toTimerMillis(span), MAX_TIMER_MILLIS), () => (isDue = true))
  }
}
