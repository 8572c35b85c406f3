import { Effect } from "effect"
import { SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { epoch } from "../../support/models.js"
import { scaled } from "../../support/scaled.js"
import { simulated } from "../../support/simulated.js"

const atOnce = (count: number, effect) => Effect.all(Array(count).fill(effect), { concurrency: "unbounded" })

const io = Effect.promise(() => new Promise((resolve) => setImmediate(resolve)))

it("very many holds at once keep time still until the last has ended", { timeout: 120_000 }, () =>
  simulated({}, function* () {
    const request = Effect.andThen(TestTime.hold(Effect.andThen(io, SystemClock.monotonic)), (during) =>
      Effect.as(Effect.sleep(1000), TimeValue.toMillis(during))
    )
    const during = yield* TestTime.run(Effect.timeout(atOnce(scaled(100_000), request), 2000))
    expect([during.length, new Set(during)]).toEqual([scaled(100_000), new Set([0])])
    expect(yield* SystemClock.monotonic).toEqual(TimeValue.seconds(1))
  })
)

it("many changes and readings at once all end", () =>
  simulated({}, function* () {
    yield* atOnce(scaled(5000), Effect.andThen(TestTime.stepWall("1s"), TestTime.sleeps))
    expect(yield* SystemClock.now).toEqual(epoch(scaled(5000) * 1e6))
  }))
