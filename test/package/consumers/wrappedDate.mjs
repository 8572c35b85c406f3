// The live clock in a process whose `Date` or timers were replaced, as the first argument says.
import { createRequire } from "node:module"
import { mock } from "node:test"

const replace = {
  // Every production server of Next.js loads this file.
  next: () => createRequire(import.meta.url)("next/dist/server/node-environment-extensions/date.js"),
  "node:test": () => mock.timers.enable({ apis: ["Date"], now: 1_782_900_000_123 }),
  "a method of node:test": () => mock.method(Date, "now", () => 1_782_900_000_123),
  "a plain function": () => (Date.now = () => 1_782_900_000_123)
}
const { Effect } = await import("effect")
const nativeNow = Date.now
if (process.argv[2] === "next") replace.next()
const { Daily, Stopwatch, SystemClock, TimeOfDay, TimeValue } = await import("effect-time")
if (process.argv[2] !== "next") replace[process.argv[2]]()

const program = Effect.gen(function* () {
  if (process.argv[2] !== "next") return yield* SystemClock.now

  const sleeps = yield* Effect.replicateEffect(Stopwatch.timed(SystemClock.sleep(5)), 400)
  const early = sleeps.filter(([took]) => TimeValue.toMillis(took) < 5).length

  const first = TimeOfDay.addMillis(yield* SystemClock.timeOfDay, 500)
  const times = Array.from({ length: 100 }, (_, index) => TimeOfDay.addMillis(first, 30 * index))
  const runs = []
  yield* Effect.raceFirst(
    Daily.run((at) => Effect.sync(() => runs.push(at.epochMilliseconds)), times),
    Effect.sleep(5000)
  )
  return {
    isWrapped: Date.now !== nativeNow,
    early,
    runs: runs.length,
    distinct: new Set(runs).size
  }
})
console.log(
  JSON.stringify(
    await Effect.runPromise(Effect.provide(program, [SystemClock.layerWith({ zone: "UTC" }), Stopwatch.layer]))
  )
)
