// What happens to a test that goes wrong. Effect's TestClock is the control.
import { fork, major, testClock, yieldNow } from "#major"
import { Cause, Clock, Effect, Fiber, Logger } from "effect"
import { TestTime } from "effect-time/testing"
import { createHook } from "node:async_hooks"
import { describe, expect, it } from "vitest"
import { simulated } from "../../support/simulated.js"

const realDelay = (millis: number) => Effect.promise(() => new Promise((done) => setTimeout(done, millis)))

describe.concurrent("a test that sleeps", () => {
  const warningsOf = async (layer, meanwhile) => {
    const warnings: Array<string> = []
    const logger = Logger.make(({ message }) => void warnings.push(String(message)))
    const loggers = major === 3 ? (Logger as any).replace(Logger.defaultLogger, logger) : Logger.layer([logger])
    const test = Effect.flatMap(fork(Effect.sleep("1 hour")), (fiber) =>
      Effect.andThen(meanwhile(fiber), realDelay(1300))
    )
    await Effect.runPromise(test.pipe(Effect.provide(layer), Effect.provide(loggers)) as any)
    return warnings
  }

  it("and never advances is warned once, as under TestClock", async () => {
    const [ours, control] = await Promise.all(
      [TestTime.layer(), testClock.layer].map((layer) => warningsOf(layer, () => Effect.void))
    )
    // Effect 3's waits five seconds.
    if (major === 4) expect(control).toHaveLength(1)
    expect(ours).toEqual([expect.stringMatching(/TestTime\.run.*TestTime\.advance/)])
  })

  it.each([
    ["advances", () => TestTime.advance(1)],
    ["calls run", () => TestTime.run(Effect.void)],
    ["is interrupted", (fiber) => Effect.andThen(yieldNow, Fiber.interrupt(fiber))]
  ])("and %s is not warned", async (_, meanwhile) => {
    expect(await warningsOf(TestTime.layer(), meanwhile)).toEqual([])
  })
})

it("pays for a fiber that keeps yielding once, and not at each wake", () =>
  simulated({}, function* () {
    let [rounds, wakes] = [0, 0]
    yield* fork(Effect.forever(Effect.map(Effect.sleep(0), () => rounds++)))
    yield* fork(Effect.forever(Effect.map(Effect.sleep(1), () => wakes++)))
    yield* TestTime.advance(1)
    const before = rounds
    yield* TestTime.advance(100)
    expect(wakes).toBe(101)
    expect(rounds - before).toBeLessThan(100 * 200)
  }))

it("still waits for long finite work beside such a fiber", () =>
  simulated({}, function* () {
    yield* fork(Effect.forever(Effect.sleep(0)))
    const step = Effect.andThen(Effect.replicateEffect(yieldNow, 500), Effect.sleep(1))
    const fiber = yield* fork(Effect.andThen(Effect.replicateEffect(step, 3), Clock.currentTimeMillis))
    yield* TestTime.advance(100)
    expect(yield* Fiber.join(fiber)).toBe(3)
  }))

it("names what to use in place of TestClock's insides", () =>
  simulated({}, function* () {
    const inside =
      major === 3 ? (testClock as any).save() : Clock.clockWith((clock: any) => Effect.sync(() => clock.stateUnsafe()))
    const { cause } = yield* Effect.exit(inside) as any
    expect((Cause.squash(cause) as Error).message).toMatch(
      major === 3 ? /no TestClock\.save.*setWall/ : /no stateUnsafe.*TestTime\.sleeps/
    )
  }))

it("leaves no real timer or handle behind", async () => {
  const open = new Map<number, string>()
  const hook = createHook({
    init: (id, type) =>
      void (
        /Timeout|MESSAGEPORT/.test(type) &&
        /internal.services/.test(new Error().stack!) &&
        open.set(id, type) &&
        made++
      ),
    destroy: (id) => void open.delete(id)
  })
  let made = 0
  const tests = [
    TestTime.run(Effect.sleep(5)),
    TestTime.run(Effect.never, { stuckAfter: 10 }),
    TestTime.run(TestTime.hold(Effect.fail(1))),
    Effect.raceFirst(TestTime.run(TestTime.hold(Effect.never)), realDelay(5)),
    Effect.andThen(fork(Effect.sleep(5)), TestTime.sleeps)
  ]
  hook.enable()
  for (const test of tests) await Effect.runPromiseExit(Effect.provide(test as any, TestTime.layer()) as any)
  await Effect.runPromise(realDelay(50))
  hook.disable()
  expect(made).toBeGreaterThan(tests.length)
  expect([...open.values()]).toEqual([])
})
