// The clock beside a service of the user's own, and beside another copy of the library.
import { Effect } from "effect"
import { Stopwatch, SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { simulationKey } from "../../../src/internal/services/simulated/simulation.js"
import { epoch } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

it("the services have the keys by which another copy of the library finds them", () =>
  expect([SystemClock.SystemClock, Stopwatch.Stopwatch, simulationKey].map(({ key }: any) => key)).toEqual([
    "effect-time/SystemClock",
    "effect-time/Stopwatch",
    "effect-time/TestTime"
  ]))

it("sleepUntil works on a service that has only the three readings", () =>
  simulated({}, function* () {
    const { now, monotonic, zone } = yield* SystemClock.SystemClock
    const wait = Effect.andThen(SystemClock.sleepUntil(new Date(70_000)), SystemClock.now)
    const woke = yield* TestTime.run(Effect.provideService(wait, SystemClock.SystemClock, { now, monotonic, zone }))
    expect(woke).toEqual(epoch(70e6))
  }))
