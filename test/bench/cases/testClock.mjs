import { install } from "@sinonjs/fake-timers"
import { Clock, Effect, Fiber } from "effect"
import { TestTime } from "effect-time/testing"
import { TestClock } from "effect/testing"
import { once } from "node:events"
import { connect, createServer } from "node:net"
import { tsImport } from "tsx/esm/api"
import { eachAwaited, spread } from "../contenders.mjs"

const sleepers = (sleep, advance, layer) =>
  eachAwaited([spread(3_600_000, 1, 20_000)], (delays) =>
    Effect.gen(function* () {
      const fibers = yield* Effect.forEach(delays, (millis) => Effect.forkChild(sleep(millis + 1)))
      yield* advance("1 hour")
      return (yield* Fiber.joinAll(fibers)).length
    }).pipe(Effect.provide(layer), Effect.runPromise)
  )

const besideABusyFiber = (advance, layer) =>
  eachAwaited([100], (wakes) =>
    Effect.gen(function* () {
      yield* Effect.forkChild(Effect.forever(Effect.sleep(0)))
      const fiber = yield* Effect.forkChild(Effect.replicateEffect(Effect.sleep(1000), wakes))
      yield* advance("1 hour")
      return (yield* Fiber.join(fiber)).length
    }).pipe(Effect.provide(layer), Effect.runPromise)
  )

/** Vitest's `vi` is a thin layer on this clock, and runs only inside Vitest. `advanceTimersByTimeAsync` is `tickAsync`. */
const onFakeTimers = (advance) =>
  eachAwaited([spread(3_600_000, 1, 2000)], async (delays) => {
    const clock = install({ toFake: ["Date", "setTimeout", "clearTimeout"] })
    let fired = 0
    for (const millis of delays) setTimeout(() => fired++, millis + 1)
    await advance(clock).finally(() => clock.uninstall())
    return fired
  })

/** The last release that did not watch for real I/O. */
const withoutDetector = async () => {
  const { loadRelease } = await tsImport("../../package/releases.ts", import.meta.url)
  return (await loadRelease("d09e367")).TestTime
}

/** Tests that each build a layer, and run some steps. */
const tests = ({ run, layer }, count, steps, step) =>
  eachAwaited(Array(count).fill(steps), (times) =>
    Effect.runPromise(
      Effect.provide(Effect.andThen(run(Effect.replicateEffect(step, times)), Clock.currentTimeMillis), layer())
    )
  )

const NAP = Effect.sleep("1 minute")
const PROMISES_AND_NAP = Effect.andThen(
  Effect.promise(async () => await Promise.all([1, 2].map(async (one) => one))),
  NAP
)

const withIdleConnection = async (work) => {
  const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1")
  await once(server, "listening")
  const client = connect(server.address().port, "127.0.0.1")
  await once(server, "connection")
  return work().finally(() => Promise.all([once(server.close(), "close"), client.destroy()]))
}

export default [
  {
    name: "20,000 sleepers under TestTime",
    contenders: () => ({
      "effect-time": sleepers(Effect.sleep, TestTime.advance, TestTime.layer()),
      "Effect's TestClock": sleepers(Effect.sleep, TestClock.adjust, TestClock.layer())
    })
  },
  {
    name: "2,000 fake timers under TestTime",
    contenders: () => ({
      "effect-time": onFakeTimers((fakeTimers) =>
        Effect.runPromise(Effect.provide(TestTime.advance("1 hour"), TestTime.layer({ fakeTimers })))
      ),
      "vi.advanceTimersByTimeAsync": onFakeTimers((clock) => clock.tickAsync(3_600_000))
    })
  },
  {
    name: "100 wakes beside a fiber that keeps yielding",
    target: { "effect-time": 0.1 },
    contenders: () => ({
      "effect-time": besideABusyFiber(TestTime.advance, TestTime.layer()),
      "Effect's TestClock": besideABusyFiber(TestClock.adjust, TestClock.layer())
    })
  },
  ...[
    ["a test with no I/O and 5 wakes", 200, 5, NAP],
    ["a test with no I/O and 5,000 wakes", 1, 5000, NAP],
    ["a test with no I/O and 5,000 wakes, each after promises", 1, 5000, PROMISES_AND_NAP]
  ].map(([name, ...size]) => ({
    name,
    target: { "effect-time": 0.83 },
    contenders: async () => ({
      "effect-time": tests(TestTime, ...size),
      "release 1.2.0": tests(await withoutDetector(), ...size)
    })
  })),
  {
    name: "a test with 20,000 wakes beside an idle connection",
    contenders: () => {
      const alone = tests(TestTime, 1, 20_000, NAP)
      return {
        "effect-time": { ...alone, step: (wakes) => withIdleConnection(() => alone.step(wakes)) },
        "with no connection": alone
      }
    }
  }
]
