// The law: with a positive limit, a program ends the same way with `TimeBudget.timeout` as with `Effect.timeout`.
import { batched, cacheGet, catchAll, fork, forkDetached, makePool, scopedLayer, yieldNow } from "#major"
import { Cache, Effect, Exit, Fiber, Layer, LayerMap, Pool, RcMap } from "effect"
import { TimeBudget } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { type Random, random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { BOTH_CLOCKS } from "../../support/simulated.js"
import { ending, millisNow, onTimeout } from "./support.js"

const takes = (millis: number, value: unknown = "done") => Effect.as(Effect.sleep(millis), value)

/** A caller with 50 ms and one with 5 s ask at once, and a third asks later. */
const threeCallers = (limit, ask) =>
  Effect.gen(function* () {
    const both = yield* Effect.all([ending(limit(ask, 50)), ending(Effect.delay(limit(ask, 5000), 1))], {
      concurrency: 2
    })
    return [...both, yield* ending(limit(ask, 5000))]
  })

/** A request with 100 ms first opens something shared. The next request comes after that limit. */
const twoRequests = (limit, request) =>
  Effect.all([ending(limit(request, 100)), Effect.delay(ending(limit(request, 100)), 1000)])

/** Each takes the outer limit and an ample inner one. */
const PROGRAMS = {
  "a tenant's pool, first opened during a request": {
    expected: ["connection", ["connection", "connection", "connection"]],
    *run(limit, ample) {
      const pool = yield* limit(makePool(ample(takes(10, "connection"))), 100)
      const query = Effect.scoped(Effect.tap(Pool.get(pool), () => Effect.sleep(5)))
      const first = yield* ending(limit(query, 100))
      yield* Effect.sleep(1000)
      return [
        first,
        yield* Effect.all(
          [1, 2, 3].map(() => ending(limit(query, 100))),
          { concurrency: 3 }
        )
      ]
    }
  },
  "a background loop in a layer that was built under a start-up limit": {
    expected: Array(60).fill("done"),
    *run(limit, ample) {
      const runs: Array<unknown> = []
      const once = Effect.map(ending(ample(takes(1000))), (result) => runs.push(result))
      const loop = Effect.forkScoped(Effect.interruptible(Effect.replicateEffect(once, 60)))
      yield* limit(Layer.build(scopedLayer(Effect.andThen(loop, Effect.sleep(5)))), 500)
      yield* Effect.sleep("2 minutes")
      return runs
    }
  },
  "a debit and a credit in an uninterruptible region": {
    expected: ["timeout", ["debit", "credit"]],
    *run(limit, ample) {
      const made: Array<string> = []
      const make = (name: string) => ample(Effect.sync(() => made.push(name)))
      const transfer = Effect.uninterruptible(Effect.all([make("debit"), Effect.sleep(80), make("credit")]))
      return [yield* ending(limit(transfer, 50)), made]
    }
  },
  "a rollback in a finalizer, after the timeout": {
    expected: ["timeout", ["rolled back"], 70],
    *run(limit, ample) {
      const log: Array<unknown> = []
      const rollback = Effect.map(ending(ample(takes(20, "rolled back"))), (result) => log.push(result))
      return [yield* ending(limit(limit(Effect.ensuring(Effect.never, rollback), 51), 50)), log, yield* millisNow]
    }
  },
  "an outer limit that ends while an inner one waits for its work to stop": {
    expected: ["timeout", ["interrupted"]],
    *run(limit) {
      const log: Array<string> = []
      const inner = Effect.onExit(limit(Effect.uninterruptible(takes(80)), 20), (exit) =>
        Effect.map(ending(exit), (how) => log.push(typeof how === "string" ? how : "interrupted"))
      )
      return [yield* ending(limit(inner, 50)), log]
    }
  },
  "an RcMap": {
    expected: ["done", "done"],
    *run(limit, ample) {
      const map = yield* limit(RcMap.make({ lookup: () => ample(takes(10)) }), 100)
      return yield* twoRequests(limit, Effect.scoped(RcMap.get(map, "tenant")))
    }
  },
  "a LayerMap": {
    expected: ["done", "done"],
    *run(limit, ample) {
      const map: any = yield* limit(
        LayerMap.make(() => scopedLayer(ample(takes(10)))),
        100
      )
      return yield* twoRequests(limit, Effect.provide(takes(1), map.get("tenant")))
    }
  }
}

/** The first caller's limit runs while these do. So work that reads the budget, as `reserving` does, is detached. */
const SHARED_WORK = {
  *"a Cache"(limit, ample) {
    const cache = yield* Cache.make({ capacity: 1, timeToLive: "1 hour", lookup: () => ample(takes(200)) })
    return yield* threeCallers(limit, cacheGet(cache, "key"))
  },
  *"Effect.cached"(limit, ample) {
    const cached = yield* Effect.cached(ample(takes(200)))
    // Effect 3 would cache the interruption of the first caller, so the work gets a fiber of its own.
    return yield* threeCallers(limit, Effect.flatMap(forkDetached(cached), Fiber.join as any))
  },
  *"a RequestResolver"(limit, ample) {
    return yield* threeCallers(limit, batched(ample(takes(200)))("key"))
  }
}

const reserving = (effect) => TimeBudget.reserving(effect, 5)

describe.each(BOTH_CLOCKS)("on %s", (_, onClock) => {
  const outcomeOf = (program, limit, ample = (effect) => limit(effect, 10_000)) =>
    onClock({ zone: "UTC" }, function* () {
      return yield* TestTime.run(Effect.scoped(Effect.gen(() => program(limit, ample)) as any))
    })

  it.each(Object.entries(PROGRAMS))("%s", async (_, { expected, run }) => {
    expect(await outcomeOf(run, Effect.timeout)).toEqual(expected)
    expect(await outcomeOf(run, TimeBudget.timeout)).toEqual(expected)
    expect(await outcomeOf(run, TimeBudget.timeout, reserving)).toEqual(expected)
  })

  it.each(Object.entries(SHARED_WORK))("%s, with a caller that has little time", async (_, program) => {
    const control = await outcomeOf(program, Effect.timeout)
    expect([control[0], control[2]]).toEqual(["timeout", "done"])
    expect(await outcomeOf(program, TimeBudget.timeout)).toEqual(control)
    expect(await outcomeOf(program, TimeBudget.timeout, (one) => TimeBudget.detached(reserving(one)))).toEqual(control)
  })

  it("an inner handler in a child fiber does not catch the outer timeout, beside a slow finalizer", async () => {
    function* program(limit, ample) {
      const fallbacks: Array<number> = []
      const fallback = Effect.map(millisNow, (now) => fallbacks.push(now))
      const child = fork(onTimeout(ample(Effect.never), fallback))
      return [yield* ending(limit(Effect.andThen(child, Effect.ensuring(Effect.never, takes(5))), 50)), fallbacks]
    }
    for (const limit of [Effect.timeout, TimeBudget.timeout])
      expect(await outcomeOf(program, limit)).toEqual(["timeout", []])
    expect(await outcomeOf(program, TimeBudget.timeout, reserving)).toEqual(["timeout", [45]])
    expect(await outcomeOf(program, TimeBudget.timeout, (one) => TimeBudget.reserving(one, 0))).toEqual(["timeout", []])
  })

  it("random programs of limits, forks, finalizers and uninterruptible regions", async () => {
    const r = random(34)
    let timeouts = 0
    for (let round = 0; round < scaled(500); round++) {
      const tree = draw(r, 4)
      function* program(limit) {
        const log: Array<string> = []
        yield* Fiber.await(yield* fork(programOf(tree, limit, log, "")))
        yield* Effect.sleep("1 hour")
        return log.sort()
      }
      const control = await outcomeOf(program, Effect.timeout)
      expect(await outcomeOf(program, TimeBudget.timeout), JSON.stringify(tree)).toEqual(control)
      timeouts += control.filter((line) => line.includes("timeout")).length
    }
    if (isFullRun) expect(timeouts).toBeGreaterThan(200)
  })
})

type Node = { kind: string; millis: number; children: Array<Node> }

const LEAVES = ["sleep", "sleep", "sleep", "sleep", "yield", "fail"]
const BRANCHES = "limit limit limit forever catch fork forkDetached all finalizer uninterruptible interruptible".split(
  " "
)

const draw = (r: Random, depth: number): Node => ({
  kind: r.pick(depth === 0 || r.chance(0.15) ? LEAVES : BRANCHES),
  // A fraction keeps events apart. The order of two at one instant is the scheduler's, and is no part of the law.
  millis: r.int(1, 60) + r.int(1, 999) / 1000,
  children: depth === 0 ? [] : Array.from({ length: r.int(1, 2) }, () => draw(r, depth - 1))
})

const inOwnFiber = (effect) =>
  Effect.acquireUseRelease(forkDetached(Effect.interruptible(effect)), Fiber.join as any, Fiber.interrupt as any)

/** Logs when each part of the program ends, and how. */
const programOf = (node: Node, limit, log: Array<string>, path: string) => {
  const parts = node.children.map((child, index) => programOf(child, limit, log, path + index))
  const body = Effect.all(parts)
  const startsLater = Effect.delay(body, node.millis)
  const own = {
    sleep: () => Effect.sleep(node.millis),
    yield: () => Effect.andThen(yieldNow, Effect.sleep(node.millis)),
    fail: () => Effect.delay(Effect.fail("error"), node.millis),
    limit: () => limit(body, node.millis),
    forever: () => limit(body, Infinity),
    catch: () => catchAll(body, () => Effect.sleep(node.millis)),
    fork: () => Effect.andThen(fork(startsLater), Effect.sleep(node.millis * 2)),
    forkDetached: () => Effect.andThen(forkDetached(startsLater), Effect.sleep(node.millis / 2)),
    // On Effect 3 a concurrent `Effect.all` cannot interrupt `Effect.timeout`, unless that has a fiber of its own.
    all: () => Effect.all(parts.map(inOwnFiber), { concurrency: 2 }),
    finalizer: () => Effect.ensuring(parts[0], ending(parts[1] ?? Effect.sleep(node.millis))),
    uninterruptible: () => Effect.uninterruptible(body),
    interruptible: () => Effect.interruptible(body)
  }[node.kind]!()
  return Effect.onExit(own, (exit) =>
    Effect.map(Effect.all([millisNow, ending(exit)]), ([now, how]) => {
      const word = Exit.isSuccess(exit) ? "done" : typeof how === "string" ? how : "interrupted"
      log.push(`${path} ${node.kind} ${word} at ${now}`)
    })
  )
}
