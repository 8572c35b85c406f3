/** Noticing, in real time, that a simulation has stopped making progress. */
import * as TimeValue from "../../../TimeValue.js"
import { type Activities, anyStopsTime } from "./activities.js"
import { afterRealMillis } from "./realTime.js"
import type { Task } from "./task.js"
import type { Tasks } from "./tasks.js"
import type { Timeline } from "./timeline.js"

export const DEFAULT_STUCK_AFTER: TimeValue.TimeValue = /* @__PURE__ */ TimeValue.seconds(2)

/** How many times the watchdog checks within its span. */
const CHECKS = 10

/** Calls `onStuck` once no fiber has run, and `isWaiting` has held, for a span. Returns a function that cancels it. */
export const watchdog = (tasks: Tasks, span: TimeValue.TimeValue, isWaiting: () => boolean, onStuck: Task): Task => {
  const millis = TimeValue.toTimerMillis(TimeValue.divide(span, CHECKS))
  let steps = tasks.steps()
  let idleChecks = 0
  const check = (): void => {
    idleChecks = steps === tasks.steps() && isWaiting() ? idleChecks + 1 : 0
    steps = tasks.steps()
    if (idleChecks === CHECKS) onStuck()
    else cancel = afterRealMillis(millis, check)
  }
  let cancel = afterRealMillis(millis, check)
  return () => cancel()
}

/** This only warns, because the held I/O may just be slow. Returns a function that cancels it. */
export const warnOfBlockingHold = (
  {
    timeline,
    tasks,
    activities
  }: { readonly timeline: Timeline; readonly tasks: Tasks; readonly activities: Activities },
  span: TimeValue.TimeValue,
  warn: (message: string) => void
): Task =>
  watchdog(
    tasks,
    span,
    () => timeline.hasSleepers() && anyStopsTime(activities.holds),
    () =>
      warn(
        `A TestTime.hold has stopped simulated time for ${TimeValue.formatUnits(span)} of real time, while a fiber outside it sleeps. ` +
          "If the held I/O waits for that fiber, as a request to the test's own server does for a handler that sleeps, it never ends. " +
          "Remove the hold: the clock waits for such a request by itself."
      )
  )
