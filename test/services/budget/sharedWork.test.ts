// A limit never ends a retry that it would not interrupt.
import { cacheGet, fork, forkDetached, major } from "#major"
import { Cache, Effect, Fiber, Schedule } from "effect"
import { TimeBudget } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { simulated } from "../../support/simulated.js"
import { ending, millisNow } from "./support.js"

const everyTwoSeconds = Schedule.spaced("2 seconds")

/** It works from the third attempt on. */
const flaky = () => {
  let attempts = 0
  return Effect.suspend(() => (++attempts < 3 ? Effect.fail("refused") : Effect.succeed("sent")))
}

describe.each([
  ["retry", (attempt) => TimeBudget.retry(attempt, everyTwoSeconds)],
  ["schedule", (attempt) => Effect.retry(attempt, { schedule: TimeBudget.schedule(everyTwoSeconds) })]
])("%s", (_, retrying: any) => {
  const test = (name: string, body) =>
    it(name, () =>
      simulated({}, function* () {
        yield* TestTime.run(Effect.gen(body))
      })
    )

  test("goes on in a fiber that a short request has detached", function* () {
    const request = Effect.tap(forkDetached(retrying(flaky())), () => Effect.sleep(10))
    expect(yield* ending(Effect.flatMap(TimeBudget.timeout(request, "1s"), Fiber.join))).toBe("sent")
  })

  test("goes on there under a limit of its own, and ends by that alone", function* () {
    const own = (limit) => forkDetached(ending(TimeBudget.timeout(retrying(flaky()), limit)))
    const request = Effect.tap(Effect.all([own("10s"), own("3s")]), () => Effect.sleep(10))
    expect(yield* Effect.forEach(yield* TimeBudget.timeout(request, "1s"), Fiber.join)).toEqual(["sent", "refused"])
  })

  test("in a cache's lookup, is not ended by a first caller that has little time", function* () {
    const send = flaky()
    const cache = yield* Cache.make({ capacity: 1, timeToLive: "1 hour", lookup: () => retrying(send) })
    const get = (limit) => ending(TimeBudget.timeout(cacheGet(cache, "key"), limit))
    const hurried = yield* fork(get("100ms"))
    // On Effect 3, an interrupted lookup takes all who wait for it along, also under `Effect.timeout`.
    yield* Effect.sleep(major === 3 ? 200 : 10)
    expect([yield* get("10s"), yield* Fiber.join(hurried), yield* get("10s")]).toEqual(["sent", "timeout", "sent"])
  })

  test("in a concurrent branch, keeps trying until the limit interrupts it", function* () {
    const both = Effect.all([retrying(flaky()), Effect.void], { concurrency: 2 })
    expect([yield* ending(TimeBudget.timeout(both, "3s")), yield* millisNow]).toEqual(["timeout", 3000])
  })

  test("still gives up at once under nested limits of any length", function* () {
    const inner = TimeBudget.reserving(TimeBudget.timeout(TimeBudget.timeout(retrying(flaky()), "1h"), Infinity), "1s")
    expect([yield* ending(TimeBudget.timeout(inner, "4s")), yield* millisNow]).toEqual(["refused", 2000])
  })
})
