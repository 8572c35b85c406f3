// Budgets beside regions that cannot be interrupted, and finalizers that die.
import { fork, forkDetached, major } from "#major"
import { Cause, Effect, Fiber, Schedule } from "effect"
import { SystemClock, TimeBudget } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { simulated } from "../../support/simulated.js"
import { ending, millisNow } from "./support.js"

const spaced = Schedule.spaced(50)

describe.each([
  ["retry", (attempt) => TimeBudget.retry(attempt, spaced)],
  ["schedule", (attempt) => Effect.retry(attempt, { schedule: TimeBudget.schedule(spaced) })]
])("%s", (name, retrying: any) => {
  /** How many attempts are made, if each takes this long and the tenth succeeds. */
  const attemptsIn = (millis: number, program) =>
    simulated({}, function* () {
      let attempts = 0
      const connect = Effect.andThen(
        Effect.sleep(millis),
        Effect.suspend(() => (++attempts < 10 ? Effect.fail("refused") : Effect.void))
      )
      yield* TestTime.run(Effect.andThen(ending(program(retrying(connect))), Effect.sleep("1 minute")))
      return attempts
    })

  const acquiring = (retry) => Effect.scoped(Effect.acquireRelease(retry, () => Effect.void))

  it.each([
    ["its limit", (retry) => TimeBudget.timeout(acquiring(retry), "500ms")],
    ["an outer limit", (retry) => TimeBudget.timeout(TimeBudget.timeout(acquiring(retry), "1h"), "500ms")],
    ["a reserve", (retry) => TimeBudget.timeout(TimeBudget.reserving(acquiring(retry), "9.5s"), "10s")]
  ])("ends in an acquire once %s has fired", async (_, program) => {
    expect(await attemptsIn(300, program)).toBe(2)
  })

  // A schedule of Effect 3 is not told when it starts, as docs/budgets.md says.
  it.skipIf(major === 3 && name === "schedule")("ends if the limit fires during the first attempt", async () => {
    expect(await attemptsIn(600, (retry) => TimeBudget.timeout(acquiring(retry), "500ms"))).toBe(1)
  })

  it.each([
    ["in a finalizer that starts after the limit", (retry) => Effect.ensuring(Effect.never, Effect.ignore(retry))],
    ["past a limit that ended without firing", (retry) => Effect.andThen(forkDetached(retry), Effect.sleep(400))],
    ["where it is detached", (retry) => acquiring(TimeBudget.detached(retry))]
  ])("goes on %s", async (_, program) => {
    expect(await attemptsIn(300, (retry) => TimeBudget.timeout(program(retry), "500ms"))).toBe(10)
  })
})

it.each([
  ["TimeBudget.timeout", TimeBudget.timeout],
  ["SystemClock.timeout", SystemClock.timeout]
])("%s reports the defect of a finalizer as Effect.timeout does", (_, timeout: any) =>
  simulated({}, function* () {
    const work = Effect.ensuring(Effect.never, Effect.andThen(Effect.sleep(100), Effect.die("rollback failed")))
    const outcomeOf = (limit, interruptAfter: number) =>
      Effect.gen(function* () {
        const start = yield* millisNow
        const fiber = yield* fork(limit(work, "5 seconds"))
        yield* Effect.raceFirst(Fiber.await(fiber), Effect.sleep(interruptAfter))
        yield* Fiber.interrupt(fiber)
        const { cause }: any = yield* Fiber.await(fiber)
        return { hasDefect: Cause.pretty(cause).includes("rollback failed"), took: (yield* millisNow) - start }
      })
    for (const interruptAfter of [1000, 10_000]) {
      const control = yield* TestTime.run(outcomeOf(Effect.timeout, interruptAfter))
      expect(yield* TestTime.run(outcomeOf(timeout, interruptAfter))).toEqual(control)
      if (major === 3 && interruptAfter === 1000) expect(control.hasDefect).toBe(true)
    }
  })
)
