// Random trees of sleeps, timers and promises fire in the order, and at the times, of a model that is one sorted list.
import { Clock, Duration, Effect, Runtime } from "effect"
import { SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, expect, it, vi } from "vitest"
import { type Random, random as seeded } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { simulated } from "../../support/simulated.js"

afterEach(() => void vi.useRealTimers())

const DAY = 86_400e6
const START = 1_782_900_000e6

/** All spans are microseconds. When a node fires, it waits for `hops` promises and then starts its children. */
interface Node {
  name: string
  kind: "sleep" | "timeout" | "interval" | "cancelled"
  span: number
  hops: number
  children: Array<Node>
}

const treeOf = (random: Random, name: string): Node => {
  const kind = random.pick(["sleep", "sleep", "timeout", "timeout", "interval", "cancelled"] as const)
  // No repeat of an interval may tie with an earlier sleep of over 24.8 days: the manual leaves that order open.
  const ofTimers = [1000, 1000, 2000, 3000, 5000, (kind === "interval" ? 21 : 20) * DAY]
  const span = random.pick(kind === "sleep" ? [...ofTimers, 250, 500, 1500, 30 * DAY, 40 * DAY] : ofTimers)
  const count = name.length < 4 ? random.int(0, 3) : 0
  const children = Array.from({ length: count }, (_, index) => treeOf(random, name + index))
  return { name, kind, span, hops: random.int(0, 3), children }
}

/** Each move is an advance, and then a step of the wall clock by whole milliseconds. */
type Moves = Array<[advance: number, step: number]>

const modelled = (root: Node, moves: Moves) => {
  const log: Array<string> = []
  const pending: Array<{ due: number; place: number; node: Node; isLast: boolean }> = []
  let [now, offset, places] = [0, START, 0]
  // A timer counts from the start of the millisecond in which it is set.
  const add = (node: Node, isLast = node.kind !== "interval", place = places++) => {
    const from = node.kind === "sleep" ? now : now - (now % 1000)
    if (node.kind !== "cancelled") pending.push({ due: from + node.span, place, node, isLast })
  }
  add(root)
  for (const [advance, step] of moves) {
    const end = now + advance
    // Ties fire in the order in which they were set, and an interval keeps its place.
    while (pending.sort((a, b) => a.due - b.due || a.place - b.place)[0]?.due <= end) {
      const { due, place, node, isLast } = pending.shift()!
      now = due
      log.push(`${node.name} at ${now}, wall ${Math.floor((now + offset) / 1000)}`)
      // An interval fires twice.
      if (isLast) node.children.forEach((child) => add(child))
      else add(node, true, place)
    }
    now = end
    offset += step
  }
  return log
}

const observed = (root: Node, moves: Moves) =>
  simulated({ fakeTimers: vi.useFakeTimers({ now: START / 1000 }) }, function* () {
    const log: Array<string> = []
    const own: any = (Effect as any).runForkWith ? yield* Effect.context() : yield* (Effect as any).runtime()
    const runFork = ((Effect as any).runForkWith ?? (Runtime as any).runFork)(own)
    const [{ monotonic }, clock]: any = yield* Effect.all([SystemClock.SystemClock, Clock.clockWith(Effect.succeed)])

    const note = ({ name }: Node) => {
      expect((clock.currentTimeMillisUnsafe ?? clock.unsafeCurrentTimeMillis)()).toBe(Date.now())
      log.push(`${name} at ${TimeValue.toMicros(Effect.runSync(monotonic))}, wall ${Date.now()}`)
    }
    const fire = async (node: Node) => {
      note(node)
      for (let hop = 0; hop < node.hops; hop++) await Promise.resolve()
      node.children.forEach(start)
    }
    const start = (node: Node) => {
      const [millis, duration] = [node.span / 1000, Duration.micros(BigInt(node.span))]
      const then = Effect.sync(() => void fire(node))
      if (node.kind === "sleep") runFork(Effect.andThen(Effect.sleep(duration), then))
      if (node.kind === "timeout") setTimeout(() => fire(node), millis)
      if (node.kind === "cancelled") clearTimeout(setTimeout(() => fire(node), millis))
      if (node.kind === "interval") {
        let count = 0
        const interval = setInterval(() => (++count === 1 ? note(node) : (clearInterval(interval), fire(node))), millis)
      }
    }

    start(root)
    for (const [advance, step] of moves) {
      yield* TestTime.advance(TimeValue.micros(advance))
      yield* TestTime.stepWall(TimeValue.micros(step))
    }
    return log
  })

it("fires as the model does", async () => {
  const random = seeded(44)
  const count = scaled(1000)
  let [events, ties] = [0, 0]
  for (let run = 0; run < count; run++) {
    const root = { ...treeOf(random, "r"), kind: "timeout" as const, span: 1000 }
    const moves: Moves = [1, 2, 3].map(() => [random.pick([700, 2000, 3250, 25 * DAY]), random.pick([0, -40_000, DAY])])
    moves.push([200 * DAY, 0])
    const expected = modelled(root, moves)
    expect(await observed(root, moves)).toEqual(expected)
    vi.useRealTimers()
    events += expected.length
    ties += expected.length - new Set(expected.map((line) => line.split(" ")[2])).size
  }
  expect([events > 4 * count, ties > count / 2]).toEqual([true, true])
})
