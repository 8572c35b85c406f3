/** The `SystemClock` of a simulation. Inside `TestClock.withLive` its readings are the machine's, as the sleeps are. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { liveClock } from "../clock/live.js"
import { sleepOrPoll, type SystemClock } from "../clock/service.js"
import { isTestClock } from "../clock/testClocks.js"
import type { Runtime } from "./runtime.js"
import type { Tasks } from "./tasks.js"

export const followingWithLive = (simulated: SystemClock, runtime: Runtime, tasks: Tasks): SystemClock => {
  const live = liveClock(runtime.clockReader)
  // A fiber from outside the layer has the machine's `Clock` too. It asks for simulated time, and gets it.
  const current = Clock.clockWith((timers) =>
    isTestClock(timers)
      ? Effect.succeed(simulated)
      : Effect.map(runtime.trackedTasks, (tracked) => (tracked === tasks ? live : simulated))
  )
  return {
    now: Effect.flatMap(current, (clock) => clock.now),
    monotonic: Effect.flatMap(current, (clock) => clock.monotonic),
    zone: simulated.zone,
    sleepWhileSteady: (span) => Effect.flatMap(current, (clock) => sleepOrPoll(clock, span))
  }
}
