import { fork, withWarnings } from "#major"
import { Effect } from "effect"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { simulated } from "../../support/simulated.js"

const warningsOf = (options: TestTime.RunOptions, isOver: (warnings: Array<string>, sweeps: number) => boolean) => {
  const warnings: Array<string> = []
  return simulated({}, function* () {
    yield* fork(Effect.forever(Effect.sleep("1 hour")))
    const sweeper = Effect.gen(function* () {
      for (let sweeps = 0; !isOver(warnings, sweeps); sweeps++) yield* Effect.sleep("1 minute")
      yield* Effect.replicateEffect(Effect.sleep("1 minute"), 2000)
    })
    yield* withWarnings(TestTime.run(sweeper, options), warnings)
    return warnings
  })
}

it("warns once of a run that goes on for stuckAfter, with its commonest sleep", async () => {
  const [warning, ...more] = await warningsOf({ stuckAfter: "100ms" }, (warnings) => warnings.length > 0)
  expect(more).toEqual([])
  expect(warning).toMatch(
    /for 100ms of real time .* moved the clock by [\dhmd ]+ in \d+ wakes.* a sleep of 1m\..*TestTime\.hold/
  )
})

it.each(["1 hour", "30 days", Infinity])("does not warn of a shorter run (stuckAfter: %s)", async (stuckAfter: any) => {
  expect(await warningsOf({ stuckAfter }, () => true)).toEqual([])
})
