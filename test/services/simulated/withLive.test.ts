// Inside `TestClock.withLive`, all time is the machine's. The live layer on Effect's `TestClock` is the control.
import { testClock, withLive } from "#major"
import { Effect, Layer } from "effect"
import { Instant, Stopwatch, SystemClock, TimeBudget, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { epoch } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"
import { ending, millisLeft } from "../budget/support.js"

describe.each([
  ["TestTime", TestTime.layer()],
  ["TestClock", Layer.mergeAll(SystemClock.layer, Stopwatch.layer, testClock.layer as any)]
])("under %s", (_, layer: any) => {
  const run = (effect): Promise<any> => Effect.runPromise(Effect.provide(effect, layer) as any)

  it("a stopwatch and the wall clock are live inside, and simulated again after it", async () => {
    const before = Date.now()
    const timed = withLive(Stopwatch.timed(Effect.andThen(SystemClock.sleep(20), SystemClock.now)))
    const [[took, inside], after] = await run(Effect.all([timed, SystemClock.now]))
    expect(TimeValue.toMillis(took)).toBeGreaterThanOrEqual(20)
    expect([inside.epochMilliseconds >= before, after]).toEqual([true, epoch(0)])
  })

  it("a budget is spent, and a deadline fires", async () => {
    const left = await run(withLive(TimeBudget.timeout(Effect.andThen(SystemClock.sleep(20), millisLeft), "1 minute")))
    expect(left).toBeLessThanOrEqual(59_980)
    const soon = Effect.map(SystemClock.now, Instant.add("10ms"))
    expect(await run(withLive(Effect.flatMap(soon, (end) => ending(SystemClock.deadline(Effect.never, end)))))).toBe(
      "timeout"
    )
  })

  it("a limit from outside stays on its own clock", async () => {
    expect(await run(TimeBudget.timeout(withLive(millisLeft), "5s"))).toBe(5000)
  })
})

it("a callback outside the layer still reads simulated time from the service", () =>
  simulated({}, function* () {
    const { now } = yield* SystemClock.SystemClock
    expect(Effect.runSync(now)).toEqual(epoch(0))
  }))
