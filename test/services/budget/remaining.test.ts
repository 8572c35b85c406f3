import { cacheGet, fork, forkDetached, major, makePool } from "#major"
import { Cache, Effect, Fiber, Pool } from "effect"
import { TimeBudget } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { type Random, random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { BOTH_CLOCKS, simulated } from "../../support/simulated.js"
import { ending, millisLeft, millisNow, onTimeout } from "./support.js"

type Node = { kind: string; millis: number; children: Array<Node> }

const BRANCHES = ["sleep", "step", "timeout", "timeout", "reserving", "fork", "detached", "finalizer", "outlive"]

const draw = (r: Random, depth: number): Node => ({
  kind: r.pick(depth === 0 ? ["sleep"] : BRANCHES),
  millis: r.int(1, 160) / 2,
  children: depth === 0 ? [] : Array.from({ length: r.int(1, 3) }, () => draw(r, depth - 1))
})

const programOf = ({ kind, millis, children }: Node, log: Array<unknown>) => {
  const note = (what: string) => Effect.map(Effect.all([millisNow, millisLeft]), (times) => log.push([what, ...times]))
  const body = Effect.forEach(children, (child) => programOf(child, log))
  const own = {
    sleep: () => Effect.sleep(millis),
    step: () => TestTime.stepWall(`${millis - 40} hours`),
    timeout: () => onTimeout(TimeBudget.timeout(body, millis), note("caught")),
    reserving: () => onTimeout(TimeBudget.reserving(body, millis / 4), note("caught")),
    fork: () => Effect.flatMap(fork(body), Fiber.join),
    detached: () => TimeBudget.detached(body),
    finalizer: () => Effect.ensuring(body, note("finalized")),
    outlive: () => forkDetached(Effect.delay(note("outlived"), millis))
  }[kind]!()
  return Effect.andThen(note(kind), own)
}

/** `stopped` is when a limit fired, or its Effect ended or was interrupted. */
type Limit = { end: number; stopped: number; reserve?: number }

/** `visible` are the limits that the code sees. `around` are all that can interrupt it, also the hidden ones. */
const modelOf = (root: Node) => {
  const notes: Array<[what: string, at: number, visible: Array<Limit>]> = []
  const log: Array<unknown> = []
  let now = 0
  let hasTie = false
  const leftAt = (at: number, limits: Array<Limit>) =>
    limits
      .filter(({ stopped }) => stopped > at)
      .reduce((left, { end, reserve }) => (reserve ? left - reserve : Math.min(left, end - at)), Infinity)
  const entry = (what: string, at: number, visible: Array<Limit>) => {
    const left = leftAt(at, visible)
    return [what, at, left < Infinity ? left : undefined]
  }
  /** Returns the limit that cut the node off, if any did. */
  const run = ({ kind, millis, children }: Node, visible: Array<Limit>, around: Array<Limit>): Limit | undefined => {
    const body = (seen: Array<Limit>, all: Array<Limit>) =>
      children.reduce<Limit | undefined>((cut, child) => cut ?? run(child, seen, all), undefined)
    log.push(entry(kind, now, visible))
    if (kind === "step") return undefined
    if (kind === "outlive") return void notes.push(["outlived", now + millis, visible])
    if (kind === "fork" || kind === "detached") return body(kind === "fork" ? visible : [], around)
    if (kind === "sleep") {
      const first = Math.min(...around.map(({ end }) => end))
      hasTie ||= first === now + millis || around.filter(({ end }) => end === first).length > 1
      now = Math.min(now + millis, first)
      const index = around.findIndex(({ end }) => end === now)
      if (index >= 0) for (const limit of around.slice(index)) limit.stopped = now
      return around[index]
    }
    if (kind === "finalizer") {
      const cut = body(visible, around)
      log.push(entry("finalized", now, visible))
      return cut
    }
    const reserve = kind === "reserving" ? millis / 4 : undefined
    const span = reserve ? leftAt(now, visible) - reserve : millis
    if (span === Infinity) return body(visible, around)
    const limit = { end: now + span, stopped: Infinity, reserve }
    const cut = span > 0 ? body([...visible, limit], [...around, limit]) : limit
    limit.stopped = now
    if (cut !== limit) return cut
    log.push(entry("caught", now, visible))
    return undefined
  }
  run(root, [], [])
  hasTie ||= notes.some(([, at, visible]) => visible.some(({ stopped }) => stopped === at))
  return { log: [...log, ...notes.map(([what, at, visible]) => entry(what, at, visible))], hasTie }
}

const sorted = (log: Array<unknown>) => log.map((entry) => JSON.stringify(entry)).sort()

describe.each(BOTH_CLOCKS)("on %s", (_, onClock) => {
  it("random nestings agree with a model, through steps of the wall clock, and leave no sleeper", async () => {
    const r = random(341)
    const seen: Record<string, number> = {}
    for (let round = 0; round < scaled(300); round++) {
      const tree = draw(r, 4)
      const { log: expected, hasTie } = modelOf(tree)
      if (hasTie) continue
      await onClock({ zone: "UTC" }, function* () {
        const log: Array<any> = []
        yield* TestTime.run(Effect.andThen(programOf(tree, log), Effect.sleep(100)))
        expect(sorted(log), JSON.stringify(tree)).toEqual(sorted(expected))
        expect(yield* TestTime.sleeps).toEqual([])
        for (const [what] of log) seen[what] = (seen[what] ?? 0) + 1
      })
    }
    if (isFullRun) expect(Math.min(seen.caught, seen.finalized, seen.outlived)).toBeGreaterThan(50)
  })
})

it("a finalizer does not see a limit whose fiber was interrupted", () =>
  simulated({}, function* () {
    const seen: Array<unknown> = []
    const work = Effect.ensuring(
      Effect.never,
      Effect.map(millisLeft, (left) => seen.push(left))
    )
    const limited = TimeBudget.timeout(work, 1000)
    yield* TestTime.run(ending(Effect.timeout(limited, 10)))
    yield* TestTime.run(ending(Effect.all([limited, Effect.delay(Effect.fail("other"), 10)], { concurrency: 2 })))
    expect([seen, yield* millisNow]).toEqual([[undefined, undefined], 20])
  }))

it("reserving is not cut off by the limit of a request that it outlives", () =>
  simulated({}, function* () {
    const background = TimeBudget.reserving(Effect.delay(millisLeft, 500), 10)
    const request = Effect.tap(forkDetached(background), () => Effect.sleep(5))
    const left = yield* TestTime.run(Effect.flatMap(TimeBudget.timeout(request, 100), Fiber.join as any))
    expect([left, yield* millisNow]).toEqual([undefined, 500])
  }))

describe.each([
  ["detached", (build) => TimeBudget.timeout(TimeBudget.detached(build), 10)],
  ["a limit", (build) => TimeBudget.timeout(build, 10)]
])("what was built under %s", (_, under) => {
  it("shows a Cache's lookup the budget of a later request", () =>
    simulated({}, function* () {
      const cache = yield* under(Cache.make({ capacity: 1, timeToLive: "1 hour", lookup: () => millisLeft }))
      yield* TestTime.advance("1 minute")
      expect(yield* TimeBudget.timeout(cacheGet(cache, "key"), 500)).toBe(500)
    }))

  it("shows the user of a Pool its own budget, and the Pool's acquire no old one", () =>
    simulated({}, function* () {
      const test = Effect.gen(function* () {
        const pool: any = yield* under(makePool(millisLeft))
        yield* TestTime.advance("1 minute")
        return yield* TimeBudget.timeout(Effect.scoped(Effect.all([Pool.get(pool), millisLeft])), 500)
      })
      // Effect 4 acquires in the context that the pool was made in, and Effect 3 in a fiber that the request forks.
      expect(yield* Effect.scoped(test)).toEqual([major === 4 ? undefined : 500, 500])
    }))
})
