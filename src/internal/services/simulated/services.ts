/** What the layer of a simulation provides on both majors. */
import * as Context from "effect/Context"
import * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { clockKey, type SystemClock } from "../clock/service.js"
import { withService } from "../serviceKey.js"
import { type Stopwatch, stopwatchKey, stopwatchOn } from "../stopwatch/watch.js"
import { liveTimeZone } from "./currentZone.js"
import { nanosOfDuration, type Simulation, simulationKey, type TestTime } from "./simulation.js"

export type SimulatedServices = TestTime | SystemClock | Stopwatch | DateTime.CurrentTimeZone

export const servicesOf = (simulation: Simulation): Context.Context<SimulatedServices> =>
  Context.make(DateTime.CurrentTimeZone, liveTimeZone(simulation.zone)).pipe(
    withService(simulationKey, simulation),
    withService(clockKey, simulation.systemClock),
    withService(stopwatchKey, stopwatchOn(simulation.systemClock))
  )

interface TestClockMethods {
  readonly simulatedZone: () => string
  readonly sleep: (duration: Duration.Duration) => Effect.Effect<void>
  readonly adjust: (duration: unknown) => Effect.Effect<void>
  readonly setTime: (epochMillis: number) => Effect.Effect<void>
}

/** The members of Effect's `TestClock` that have one name in both majors. `toDuration` is that major's own conversion. */
export const testClockMethods = (
  simulation: Simulation,
  toDuration: (input: never) => Duration.Duration
): TestClockMethods => {
  // As on Effect's `TestClock`, a move backward changes only the wall clock.
  const moveBy = (nanos: bigint | "forever"): Effect.Effect<void> =>
    nanos !== "forever" && nanos < 0n ? simulation.moveWall((wall) => wall + nanos) : simulation.advance(nanos)
  return {
    simulatedZone: simulation.zone,
    sleep: simulation.sleep,
    adjust: (input) => Effect.suspend(() => moveBy(nanosOfDuration(toDuration(input as never)))),
    setTime: (epochMillis) =>
      Effect.suspend(() =>
        moveBy(
          epochMillis === Infinity
            ? "forever"
            : TimeValue.toNanos(TimeValue.millis(epochMillis)) - simulation.wallNanos()
        )
      )
  }
}
