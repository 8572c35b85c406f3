// Random programs run on TestTime and on Effect's TestClock. Each thing must happen at the same time on both.
import { fork, major, testClock, yieldNow } from "#major"
import { Clock, Effect, Fiber } from "effect"
import { TestTime } from "effect-time/testing"
import { readFile } from "node:fs/promises"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"

/** Each wait is its own power of two, so no two things are due at once and no race is a tie. */
const generate = (seed: number) => {
  const { int, pick } = random(seed)
  const waits = Array.from({ length: 30 }, (_, bit) => 2 ** bit)
  const wait = () => waits.splice(int(0, waits.length - 1), 1)[0]
  let names = 0
  const steps = (depth: number) =>
    Array.from({ length: int(1, 4) }, () => {
      const kind = pick([
        "sleep",
        "sleep",
        "promises",
        "yield",
        ...(depth > 0 ? ["fork", "timeout", "interrupt", "all"] : [])
      ])
      if (waits.length === 0) return { kind: "yield", name: names++ }
      const own = { kind, name: names++, millis: wait(), count: int(0, 40) }
      return ["sleep", "promises", "yield"].includes(kind)
        ? own
        : { ...own, first: steps(depth - 1), second: steps(depth - 1) }
    })
  return steps(2)
}

const promises = (count: number) =>
  Effect.promise(async () => {
    for (let turn = 0; turn < count; turn++) await Promise.resolve()
  })

const interpret = (steps, log, work) => {
  const note = (name) => Effect.map(Clock.currentTimeMillis, (now) => void (log[name] = now))
  const inner = (some) => interpret(some, log, work)
  const ACTIONS = {
    sleep: ({ millis }) => Effect.sleep(millis),
    yield: () => yieldNow,
    promises: ({ count }) => work(count),
    fork: ({ first, millis }) =>
      Effect.flatMap(fork(inner(first)), (fiber) => Effect.andThen(Effect.sleep(millis), Fiber.join(fiber))),
    all: ({ first, second }) => Effect.all([inner(first), inner(second)], { concurrency: 2 }),
    timeout: ({ first, millis }) => Effect.ignore(Effect.timeout(inner(first), millis)),
    interrupt: ({ first, millis, name }) =>
      Effect.flatMap(fork(Effect.onInterrupt(inner(first), () => note(`${name} interrupted`))), (fiber) =>
        Effect.andThen(Effect.sleep(millis), Fiber.interrupt(fiber))
      )
  }
  return Effect.forEach(steps, (step: any) => Effect.andThen(ACTIONS[step.kind](step), note(step.name)))
}

const timesOn = async (layer, drive, steps, work) => {
  const log = {}
  await Effect.runPromise(Effect.provide(drive(interpret(steps, log, work)), layer) as any)
  return log
}

const advancing = (advance) => (program) =>
  Effect.flatMap(fork(program), (fiber) => Effect.andThen(advance(2 ** 30), Fiber.join(fiber)))

const heldRead = () => TestTime.hold(Effect.promise(() => readFile("package.json")))

it("does each thing when Effect's TestClock does, under advance and run, and with real reads in hold", async () => {
  let events = 0
  const check = async (seed: number) => {
    const steps = generate(seed)
    // Effect 4's TestClock waits neither for promises nor for a fiber that has not slept yet. Neither takes time, so
    // its program leaves out the first and is given a head start.
    const adjust = (millis: number) => Effect.andThen(Effect.replicateEffect(yieldNow, 100), testClock.adjust(millis))
    const expected = await timesOn(
      testClock.layer,
      advancing(adjust),
      steps,
      major === 3 ? promises : () => Effect.void
    )
    for (const drive of [advancing(TestTime.advance), TestTime.run])
      for (const work of [promises, heldRead])
        expect(await timesOn(TestTime.layer(), drive, steps, work), `seed ${seed}`).toEqual(expected)
    events += Object.keys(expected).length
  }
  await Promise.all(Array.from({ length: scaled(100) }, (_, index) => check(index + 1)))
  if (isFullRun) expect(events).toBeGreaterThan(500)
})
