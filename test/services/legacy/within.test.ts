import { fork, forkDetached, testClock, timeoutTag, yieldNow } from "#major"
import { Cause, Duration, Effect, Fiber, Option, Schedule } from "effect"
import { SystemClock, TimeBudget, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { createHook } from "node:async_hooks"
import { describe, expect, it } from "vitest"
import { type Random, random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { BOTH_CLOCKS, simulated } from "../../support/simulated.js"
import { millisLeft, millisNow, onTimeout } from "../budget/support.js"

type Node = { kind: string; millis: number; children: Array<Node> }

const draw = (r: Random, depth: number): Node => ({
  kind: r.pick(depth === 0 ? ["sleep"] : ["sleep", "step", "within", "within", "reserving", "fork", "detached"]),
  // Limits are multiples of 10, so they often coincide. Sleeps have a fraction, so they never end at a limit.
  millis: r.int(0, 8) * 10,
  children: depth === 0 ? [] : Array.from({ length: r.int(1, 3) }, () => draw(r, depth - 1))
})

const SLEEP_FRACTION = 1 / 8

const programOf = (node: Node, log: Array<unknown>) => {
  const note = (what: string) => Effect.map(Effect.all([millisNow, millisLeft]), (times) => log.push([what, ...times]))
  const body = Effect.forEach(node.children, (child) => programOf(child, log))
  const own = {
    sleep: () => Effect.sleep(node.millis + SLEEP_FRACTION),
    step: () => TestTime.stepWall(`${node.millis - 40} hours`),
    within: () => onTimeout(TimeBudget.within(body, node.millis), note("caught")),
    reserving: () => onTimeout(TimeBudget.reserving(body, node.millis), note("caught")),
    fork: () => Effect.flatMap(fork(body), Fiber.join),
    detached: () => TimeBudget.detached(body)
  }[node.kind]!()
  return Effect.andThen(note(node.kind), own)
}

/** `visible` is the end of the budget that the code sees. `cutOff` is the first end of any around it, also a hidden one. */
const modelOf = (root: Node) => {
  const log: Array<unknown> = []
  let now = 0
  let hasTie = false
  const note = (what: string, visible: number) => log.push([what, now, visible < Infinity ? visible - now : undefined])
  /** Returns whether the node ends before it is cut off. */
  const run = ({ kind, millis, children }: Node, visible: number, cutOff: number): boolean => {
    const body = (end: number) => children.every((child) => run(child, end, Math.min(end, cutOff)))
    note(kind, visible)
    if (kind === "sleep") {
      hasTie ||= now + millis + SLEEP_FRACTION === cutOff
      now = Math.min(now + millis + SLEEP_FRACTION, cutOff)
      return now < cutOff
    }
    if (kind === "step") return true
    if (kind === "fork" || kind === "detached") return body(kind === "fork" ? visible : Infinity)
    const end = Math.min(visible, kind === "within" ? now + millis : visible - millis)
    hasTie ||= end === cutOff && end < visible
    if (end > now && body(end)) return true
    if (now >= cutOff) return false
    note("caught", visible)
    return true
  }
  run(root, Infinity, Infinity)
  return { log, hasTie }
}

describe.each(BOTH_CLOCKS)("on %s", (_, onClock) => {
  it("random nestings agree with a model, through steps of the wall clock, and leave no sleeper", async () => {
    const r = random(27)
    let caught = 0
    for (let round = 0; round < scaled(300); round++) {
      const tree = draw(r, 4)
      const { log: expected, hasTie } = modelOf(tree)
      if (hasTie) continue
      await onClock({ zone: "UTC" }, function* () {
        const log: Array<any> = []
        yield* TestTime.run(programOf(tree, log))
        expect(log).toEqual(expected)
        expect(yield* TestTime.sleeps).toEqual([])
        caught += log.filter(([what]) => what === "caught").length
      })
    }
    if (isFullRun) expect(caught).toBeGreaterThan(100)
  })

  it("a fiber that outlives its request keeps the budget, unless it is detached", () =>
    onClock({ zone: "UTC" }, function* () {
      const work = Effect.andThen(onTimeout(TimeBudget.within(Effect.never, 5000), Effect.void), millisNow)
      const endOf = (forked) =>
        TestTime.run(Effect.flatMap(TimeBudget.within(forkDetached(forked), 1000), Fiber.join as any))
      expect(yield* endOf(work)).toBe(1000)
      expect(yield* endOf(TimeBudget.detached(work))).toBe(6000)
    }))
})

it("does not start an Effect when no time is left, also in a finalizer", () =>
  simulated({}, function* () {
    const started: Array<string> = []
    const start = (name: string) => Effect.sync(() => started.push(name))
    for (const span of [0, -5, "-Infinity"] as const)
      expect((yield* Effect.flip(TimeBudget.within(start("spent"), span)))._tag).toBe(timeoutTag)
    const cleanUp = Effect.all([
      Effect.ignore(TimeBudget.within(start("inherited"), 50)),
      Effect.ignore(TimeBudget.detached(TimeBudget.within(start("detached"), 50)))
    ])
    const error = yield* TestTime.run(Effect.flip(TimeBudget.within(Effect.ensuring(Effect.never, cleanUp), 10)))
    expect([error._tag, started, yield* millisNow]).toEqual([timeoutTag, ["detached"], 10])
  }))

it("an infinite span is no budget, and a wrong one is a defect", () =>
  simulated({}, function* () {
    for (const span of [Duration.infinity, "Infinity"] as const)
      expect(yield* TimeBudget.within(millisLeft, span)).toBeUndefined()
    for (const wrong of [TimeBudget.within(Effect.void, "soon" as any), TimeBudget.reserving(Effect.void, -1)])
      expect(Cause.squash(((yield* Effect.exit(wrong)) as any).cause)).toMatchObject({ field: "span" })
  }))

it.each([
  [1000, [0, 100, 300, 700]],
  [700, [0, 100, 300]],
  [50, [0]]
])("retries within %i ms at %j, and fails with the last error", (budget, expected) =>
  simulated({}, function* () {
    const times: Array<number> = []
    const attempt = Effect.flatMap(millisNow, (now) => Effect.fail(times.push(now)))
    const error = yield* TestTime.run(
      Effect.flip(TimeBudget.within(TimeBudget.retry(attempt, Schedule.exponential(100)), budget))
    )
    expect([times, error, yield* millisNow]).toEqual([expected, expected.length, expected.at(-1)])
  })
)

it("retries as Effect.retry does outside any budget", () =>
  simulated({}, function* () {
    for (const retry of [Effect.retry, TimeBudget.retry] as Array<any>) {
      let attempts = 0
      expect(
        yield* Effect.flip(
          retry(
            Effect.failSync(() => ++attempts),
            Schedule.recurs(3)
          )
        )
      ).toBe(4)
    }
  }))

it("times out with Effect.timeout under Effect's TestClock", async () => {
  for (const limit of [Effect.timeout, TimeBudget.within] as Array<any>) {
    const test = Effect.gen(function* () {
      let error
      yield* fork(Effect.map(Effect.flip(limit(Effect.never, 1000)), (one) => (error = one)))
      yield* testClock.adjust(999)
      const early = error
      yield* testClock.adjust(1)
      yield* Effect.replicateEffect(yieldNow, 20)
      return [early, error?._tag]
    })
    expect(await Effect.runPromise(Effect.provide(test, [SystemClock.layer, testClock.layer]) as any)).toEqual([
      undefined,
      timeoutTag
    ])
  }
})

describe("on the machine's clock", () => {
  const live = (effect) => Effect.runPromise(Effect.provide(effect, SystemClock.layer) as any)

  it("no inner handler catches the outer timeout, also after the event loop was blocked", async () => {
    const block = Effect.sync(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4))
    let caught = 0
    for (let round = 0; round < scaled(60); round++) {
      let inner: any = Effect.never
      for (let depth = 0; depth <= round % 6; depth++) {
        const limited = onTimeout(
          TimeBudget.within(inner, 3),
          Effect.sync(() => caught++)
        )
        inner =
          depth % 2
            ? Effect.all([limited, limited], { concurrency: 2 })
            : Effect.flatMap(fork(limited), Fiber.join as any)
      }
      expect(
        await live(Effect.flip(TimeBudget.within(round % 4 ? inner : Effect.andThen(block, inner), 3)))
      ).toMatchObject({ _tag: timeoutTag })
    }
    expect(caught).toBe(0)
  })

  it("leaves no timer behind", async () => {
    const timers = new Set<any>()
    const hook = createHook({
      init: (_id, type, _trigger, timer) => void (type === "Timeout" && timers.add(timer))
    }).enable()
    const nested = (effect) =>
      TimeBudget.within(TimeBudget.reserving(TimeBudget.within(effect, "2 hours"), "1 minute"), "1 hour")
    for (const ending of [Effect.void, Effect.fail(1), Effect.die(1), Effect.interrupt])
      await live(Effect.exit(nested(Effect.andThen(Effect.sleep(2), ending))))
    await live(Effect.exit(Effect.timeout(nested(Effect.never), 2)))
    hook.disable()
    const long = [...timers].filter((timer) => timer._onTimeout === null || timer._idleTimeout > 3e6)
    expect(long.length).toBeGreaterThanOrEqual(10)
    expect(long.filter((timer) => !timer._destroyed)).toEqual([])
  })
})

it("an infinite within under a finite one keeps the outer budget", () =>
  simulated({}, function* () {
    const left = yield* TimeBudget.within(TimeBudget.within(TimeBudget.remaining, Infinity), "2s")
    expect(left).toEqual(Option.some(TimeValue.seconds(2)))
  }))
