// A daily job runs once for each occurrence, whatever is done to the wall clock while it waits.
import { either, fork } from "#major"
import { Effect, Schedule } from "effect"
import { Daily, SystemClock, TimeOfDay } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { BOTH_CLOCKS, isoOf } from "../../support/simulated.js"

const atThree = Daily.at(TimeOfDay.literal("03:00"))

describe.each(BOTH_CLOCKS)("on %s", (_, onClock) => {
  /** The wall times of the runs in 72 hours, with a step after the first of them. */
  const runsOf = (schedule, change) =>
    onClock({ now: "2026-07-10T00:00Z", zone: "UTC" }, function* () {
      const runs: Array<string> = []
      const job = Effect.map(SystemClock.now, (now) => runs.push(isoOf(now).slice(8, -1)))
      yield* fork(Effect.schedule(job, schedule))
      yield* TestTime.advance("1 hour")
      yield* change
      yield* TestTime.advance("71 hours")
      return runs
    })

  it.each([
    ["-1ms", ["10T02:59:59.999", "11T03:00:00", "12T03:00:00"]],
    ["-40ms", ["10T02:59:59.960", "11T03:00:00", "12T03:00:00"]],
    ["-2 hours", ["10T01:00:00", "11T03:00:00", "12T03:00:00"]],
    ["2 hours", ["10T05:00:00", "11T03:00:00", "12T03:00:00"]],
    // The 10th has run, so it is left out when the clock gets there. The 9th has not.
    ["-30 hours", ["08T21:00:00", "09T03:00:00", "11T03:00:00"]]
  ])("a step of %s moves one run, and repeats none", async (step: any, expected) => {
    expect(await runsOf(atThree, TestTime.stepWall(step))).toEqual(expected)
  })

  it("a run that another schedule causes does not take the place of an occurrence", async () => {
    const runs = await runsOf(either(atThree, Schedule.spaced("20 hours")), TestTime.stepWall("-40ms"))
    expect(runs).toEqual([
      "10T02:59:59.960",
      "10T22:59:59.960",
      "11T03:00:00",
      "11T23:00:00",
      "12T03:00:00",
      "12T23:00:00"
    ])
  })

  it("a step back during a later wait does not bring back what has run", async () => {
    const change = Effect.andThen(TestTime.advance("6 hours"), TestTime.stepWall("-26 hours"))
    expect(await runsOf(atThree, change)).toEqual(["10T03:00:00", "10T01:00:00", "12T03:00:00"])
  })
})
