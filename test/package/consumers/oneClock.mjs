// Dependencies that know nothing of Effect, on the clock of `TestTime`. Each test runner runs these on its default fakes.
import { Effect, Option } from "effect"
import { Stopwatch, TimeBudget, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { jwtVerify, SignJWT } from "jose"
import debounce from "lodash.debounce"
import { LRUCache } from "lru-cache"
import assert from "node:assert/strict"
import { readFile } from "node:fs/promises"
import pRetry from "p-retry"

const SCENARIOS = {
  *"a JWT expires"() {
    const key = new TextEncoder().encode("a key for this test and nothing else")
    const signing = new SignJWT({}).setProtectedHeader({ alg: "HS256" }).setExpirationTime("1h")
    const token = yield* Effect.promise(() => signing.sign(key))
    const verdict = Effect.promise(() =>
      jwtVerify(token, key).then(
        () => "valid",
        (error) => error.code
      )
    )
    yield* TestTime.advance("59 minutes")
    assert.equal(yield* verdict, "valid")
    yield* TestTime.advance("2 minutes")
    assert.equal(yield* verdict, "ERR_JWT_EXPIRED")
  },
  *"a debounced function fires once, at its time"() {
    const [start, calls] = [Date.now(), []]
    const save = debounce(() => calls.push(Date.now() - start), 300)
    const typing = Effect.replicateEffect(Effect.andThen(Effect.sync(save), Effect.sleep(200)), 3)
    yield* TestTime.run(Effect.andThen(typing, Effect.sleep("1 second")))
    assert.equal(calls.join(), "700")
  },
  *"the waits of p-retry come before a timeout, and count in a budget"() {
    const connect = (attempt) => (attempt < 3 ? Promise.reject(new Error("refused")) : "connected")
    const work = Effect.andThen(
      Effect.promise(() => pRetry(connect, { minTimeout: 20 })),
      TimeBudget.remaining
    )
    const [took, left] = yield* TestTime.run(Stopwatch.timed(TimeBudget.timeout(work, "1 minute")))
    assert.equal([took, Option.getOrThrow(left)].map(TimeValue.toMillis).join(), "60,59940")
  },
  *"an entry of a cache expires by performance.now"() {
    // The module keeps the `performance` that it saw on load. To the cache, a start at 0 means no expiry.
    yield* TestTime.advance(1)
    const cache = new LRUCache({ max: 10, ttl: 60_000, perf: performance }).set("rate", 1.08)
    yield* TestTime.stepWall("1 day")
    yield* TestTime.advance("59 seconds")
    assert.equal(cache.get("rate"), 1.08)
    yield* TestTime.advance("2 seconds")
    assert.equal(cache.get("rate"), undefined)
  },
  *"a timer after held I/O is no deadlock"() {
    const read = Effect.promise(() => readFile("package.json"))
    const wait = Effect.promise(() => new Promise((done) => setTimeout(done, 5000)))
    const [took] = yield* TestTime.run(Stopwatch.timed(Effect.timeout(Effect.andThen(read, wait), "6 seconds")))
    assert.equal(TimeValue.toMillis(took), 5000)
  }
}

/** Each name, and a function from the fake timers to the test's Effect. */
export const scenarios = Object.entries(SCENARIOS).map(([name, body]) => [
  name,
  (fakeTimers) => Effect.provide(Effect.gen(body), TestTime.layer({ fakeTimers, now: "2026-07-01T10:00Z" }))
])
