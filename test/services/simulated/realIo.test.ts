import { fork, major, testClock } from "#major"
import { Clock, Deferred, Duration, Effect, Fiber, Logger, Pool, Queue } from "effect"
import { TestTime } from "effect-time/testing"
import { once } from "node:events"
import { readFile } from "node:fs/promises"
import { createServer } from "node:http"
import { describe, expect, it } from "vitest"
import { busyFor } from "../../support/realTime.js"
import { simulated } from "../../support/simulated.js"

const realDelay = (millis: number) => Effect.promise(() => new Promise((done) => setTimeout(done, millis)))
const realFile = Effect.promise(() => readFile(new URL(import.meta.url)))
const pool = Pool.makeWithTTL({ acquire: Effect.succeed(1), min: 0, max: 2, timeToLive: "1 minute" })

describe.concurrent("a fiber that sleeps in the background of a hold", () => {
  it.each([
    ["a file", realFile],
    ["steps of I/O that together outlast the grace period", busyFor(900)],
    [
      "I/O after a forked sleep that it waits for",
      Effect.andThen(Effect.flatMap(fork(Effect.sleep(5)), Fiber.join), realDelay(50))
    ]
  ])("does not let a timeout beat %s", (_, io: any) =>
    simulated({}, function* () {
      const held = TestTime.hold(Effect.scoped(Effect.andThen(pool, io)))
      expect(yield* TestTime.run(Effect.isSuccess(Effect.timeout(held, "1 second")))).toBe(true)
    })
  )

  it("lets time go on if the held Effect waits for it, without a grace period for each sleep", () =>
    simulated({}, function* () {
      const ticking = Effect.timeout(Effect.replicateEffect(Effect.sleep(10), 2000), "1 hour")
      yield* TestTime.run(TestTime.hold(ticking))
      expect(yield* Clock.currentTimeMillis).toBe(20_000)
    }))
})

/** A request to a real server whose handler sleeps for a simulated minute. */
const ownServer = Effect.gen(function* () {
  const requests = yield* Queue.unbounded<any>()
  const server = createServer((_, response) => void Effect.runFork(Queue.offer(requests, response))).listen(
    0,
    "127.0.0.1"
  )
  yield* Effect.addFinalizer(() => Effect.sync(() => server.close().closeAllConnections()))
  yield* Effect.promise(() => once(server, "listening"))
  const handle = (response) => Effect.map(Effect.sleep("1 minute"), () => response.end("done"))
  yield* Effect.forkScoped(Effect.forever(Effect.flatMap(Queue.take(requests), handle)))
  return Effect.promise((signal) =>
    fetch(`http://127.0.0.1:${(server.address() as any).port}`, { signal }).then((one) => one.text())
  )
})

describe.concurrent("a request to the test's own server", () => {
  it.each([
    ["run", (held) => TestTime.run(held, { stuckAfter: "100ms" })],
    ["advance", (held) => Effect.andThen(fork(held), TestTime.advance("1 hour"))]
  ])("in a hold under %s gets a warning that says to remove it", (_, drive) =>
    simulated({}, function* () {
      const warned = yield* Deferred.make<string>()
      const logger = Logger.make(({ message }) => void Effect.runFork(Deferred.succeed(warned, String(message))))
      const loggers = major === 3 ? (Logger as any).replace(Logger.defaultLogger, logger) : Logger.layer([logger])
      const test = Effect.flatMap(ownServer, (request) =>
        Effect.raceFirst(drive(TestTime.hold(request)), Deferred.await(warned))
      )
      expect(yield* Effect.provide(Effect.scoped(test), loggers)).toMatch(
        /hold.*a fiber outside it sleeps.*Remove the hold/
      )
    })
  )
})

it("idleFor gives I/O real time before each move of the clock", () =>
  simulated({}, function* () {
    // The timer of the I/O is set first and is the shorter, so it fires first however slow the machine is.
    const step = Effect.andThen(Effect.timeout(realDelay(40), 1), Effect.sleep(100))
    yield* TestTime.run(Effect.replicateEffect(step, 3), { idleFor: 150 })
    expect(yield* Clock.currentTimeMillis).toBe(300)
  }))

it.each([
  ["400 ns a thousand times", Array(1000).fill(400n), 400_000n],
  ["fractions of a microsecond", [0.0004, 0.0004, "200 nanos"], 1000n],
  // Effect 3 has no negative Duration.
  ["a negative span", [5000, -1000], major === 4 ? 4n * 10n ** 9n : 5n * 10n ** 9n],
  ["infinity", [major === 4 ? "Infinity" : Duration.infinity], Infinity]
])("TestClock.adjust by %s moves the clock as on Effect's own", async (_, steps, expected) => {
  const reading = expected === Infinity ? Clock.currentTimeMillis : Clock.currentTimeNanos
  const test = Effect.andThen(
    Effect.forEach(steps, (step) => testClock.adjust(step)),
    reading as any
  )
  // Effect 3's own throws when it is asked for nanoseconds after a fraction of a millisecond.
  const layers = major === 3 && steps.length > 2 ? [TestTime.layer()] : [TestTime.layer(), testClock.layer]
  for (const layer of layers)
    expect(await Effect.runPromise(Effect.provide(test as any, layer as any) as any)).toBe(expected)
})
