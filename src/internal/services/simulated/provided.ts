/** What the layer of a simulation provides on both majors. */
import * as Context from "effect/Context"
import * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as TimeValue from "../../../TimeValue.js"
import { clockKey, type SystemClock } from "../clock/service.js"
import { withService } from "../serviceKey.js"
import { type Stopwatch, stopwatchKey, stopwatchOn } from "../stopwatch/watch.js"
import { advance } from "./controls.js"
import { followingZone } from "./currentZone.js"
import { type Simulation, simulationKey, type TestTime } from "./simulation.js"

export type SimulatedServices = TestTime | SystemClock | Stopwatch | DateTime.CurrentTimeZone

export const servicesOf = (simulation: Simulation): Context.Context<SimulatedServices> =>
  Context.make(DateTime.CurrentTimeZone, followingZone(simulation.zone)).pipe(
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

/** The members of Effect's `TestClock` that have one name in both majors. */
export const testClockMethods = (simulation: Simulation): TestClockMethods => ({
  simulatedZone: simulation.zone,
  sleep: simulation.sleep,
  adjust: (duration) =>
    Effect.orDie(
      Effect.provide(advance(duration as TimeValue.Input), withService(simulationKey, simulation)(Context.empty()))
    ),
  setTime: (epochMillis) =>
    Effect.flatMap(simulation.systemClock.now, (now) => {
      if (epochMillis === Infinity) return simulation.advance("forever")
      const target = TimeValue.millis(epochMillis)
      return TimeValue.isLessThan(target, now)
        ? simulation.moveWall(() => target)
        : simulation.advance(TimeValue.subtract(target, now))
    })
})
