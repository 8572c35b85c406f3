// Budgets beside regions that cannot be interrupted, and finalizers that die.
import { fork, forkDetached, major } from "#major"
import { Cause, Effect, Fiber, Schedule } from "effect"
import { Instant, SystemClock, TimeBudget, TimeValue } from "effect-time"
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
    [
      "the limit around its branch",
      (retry) => TimeBudget.timeout(Effect.all([acquiring(retry), Effect.never], { concurrency: 2 }), "500ms")
    ],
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
    ["in a detached fiber whose request times out", (retry) => Effect.andThen(forkDetached(retry), Effect.never)],
    [
      "in such a fiber that cannot be interrupted",
      (retry) => Effect.andThen(forkDetached(acquiring(retry)), Effect.never)
    ],
    ["where it is detached", (retry) => acquiring(TimeBudget.detached(retry))]
  ])("goes on %s", async (_, program) => {
    expect(await attemptsIn(300, (retry) => TimeBudget.timeout(program(retry), "500ms"))).toBe(10)
  })
})

describe.each([
  ["dies before its finalizer", Effect.ensuring(Effect.die("lost"), Effect.sleep(1000))],
  ["fails before its finalizer", Effect.ensuring(Effect.fail("lost"), Effect.sleep(1000))],
  ["dies in its finalizer", Effect.ensuring(Effect.never, Effect.andThen(Effect.sleep(1000), Effect.die("lost")))]
])("work that %s", (_, work) => {
  it.each([
    [500, 200],
    [200, 500],
    [5000, 200],
    [200, 5000]
  ])("ends as under Effect.timeout, with a limit of %i ms and an interruption after %i", (limit, interruptAfter) =>
    simulated({}, function* () {
      const outcomeOf = (timeout) =>
        Effect.gen(function* () {
          const start = yield* millisNow
          let wasInterrupted = false
          const fiber = yield* fork(
            Effect.onInterrupt(timeout(work, limit), () => Effect.sync(() => (wasInterrupted = true)))
          )
          yield* Effect.raceFirst(Fiber.await(fiber), Effect.sleep(interruptAfter))
          yield* Fiber.interrupt(fiber)
          const { cause }: any = yield* Fiber.await(fiber)
          return { wasInterrupted, isReported: Cause.pretty(cause).includes("lost"), took: (yield* millisNow) - start }
        })
      const control = yield* TestTime.run(outcomeOf(Effect.timeout))
      const deadline = (self, millis) =>
        Effect.flatMap(SystemClock.now, (now) => SystemClock.deadline(self, Instant.add(now, TimeValue.millis(millis))))
      for (const timeout of [TimeBudget.timeout, deadline])
        expect(yield* TestTime.run(outcomeOf(timeout))).toEqual(control)
      expect(control.isReported).toBe(major === 3 && limit === 5000)
    })
  )
})
