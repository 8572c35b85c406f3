// Measures the built package beside its peers. `node test/bench/speed.mjs parse` runs the cases with "parse" in their name.
import { Layer, ManagedRuntime } from "effect"
import { Stopwatch, SystemClock } from "effect-time"
import { do_not_optimize, measure } from "mitata"
import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { cpus } from "node:os"
import { setTimeout } from "node:timers/promises"
import hours from "./cases/hours.mjs"
import instants from "./cases/instants.mjs"
import periods from "./cases/periods.mjs"
import services from "./cases/services.mjs"
import spans from "./cases/spans.mjs"
import testClock from "./cases/testClock.mjs"
import timesOfDay from "./cases/timesOfDay.mjs"

/** `target` is how many times faster than the fastest peer ours must be on Node 20. A peer that is `apart` gets a ratio of its own. */
const CASES = [...timesOfDay, ...spans, ...instants, ...periods, ...services, ...testClock, ...hours]

const runtime = ManagedRuntime.make(Layer.merge(SystemClock.layer, Stopwatch.layer))

const ROUNDS = Number(process.env.ROUNDS ?? 3)

/** In each round, the contenders within `CLOSE` times of the fastest take `PASSES` short turns. */
const PASSES = 6
const CLOSE = 4

/** On a slow machine the engine needs half a second to compile a parser. */
const WARM_UP_MILLIS = 750

/** Keeping the results would make V8 allocate some peers' and the floor's objects in the old heap, several times slower. */
const FAIR_HEAP = "--no-allocation-site-pretenuring"

/** Each contender gets its own copy of the loops, so that the engine does not tune them for the one before. */
const loopsFor = (id) => import(`./loops.mjs?${encodeURIComponent(id)}`)

const prepare = async (id, { inputs, step, key, kind, toleranceMillis = 0 }) => {
  const { awaited, direct, inFiber } = await loopsFor(id)
  const results = inputs.map(() => undefined)
  const program = inFiber(inputs, step, results)
  const run = {
    sync: () => do_not_optimize(direct(inputs, step, results)),
    fiber: () => runtime.runSync(program),
    asyncFiber: () => runtime.runPromise(program),
    promise: () => awaited(inputs, step, results)
  }[kind]
  await run()
  return {
    run,
    keys: results.map((result) => key(result)),
    count: inputs.length,
    toleranceMillis
  }
}

const assertSameResults = (name, contenders) => {
  const [[, ours], ...others] = contenders
  for (const [library, { keys, toleranceMillis }] of others) {
    const differ = (key, index) =>
      toleranceMillis ? !(Math.abs(key - ours.keys[index]) < toleranceMillis) : key !== ours.keys[index]
    assert.ok(!keys.some(differ), `${name}: ${library} gives other results`)
  }
}

const show = (nanos) => (nanos >= 1e6 ? `${(nanos / 1e6).toFixed(1)} ms` : `${nanos.toFixed(nanos < 100 ? 1 : 0)} ns`)

const runCase = async ({ name, target = {}, contenders: given }) => {
  const best = new Map()
  let offered
  // Each round builds its inputs anew, since where they lie in memory matters to a sort. Taking turns, and keeping each
  // library's best median, leaves out unlucky layouts and the machine's slow spells.
  for (let round = 0; round < ROUNDS; round++) {
    offered = await given()
    const contenders = []
    for (const [library, one] of Object.entries(offered))
      contenders.push([library, await prepare(library + round, one)])
    assertSameResults(name, contenders)
    for (let pass = 0; pass < PASSES; pass++) {
      const isClose = ([library]) => pass === 0 || best.get(library) < CLOSE * Math.min(...best.values())
      for (const [library, { run, count }] of contenders.filter(isClose)) {
        if (pass === 0) {
          // Or else the garbage of one library is collected on the time of the next.
          globalThis.gc()
          await setTimeout(50)
          for (const start = performance.now(); performance.now() - start < WARM_UP_MILLIS;) await run()
        }
        const { p50 } = await measure(run, { min_cpu_time: 5e7, min_samples: 2 })
        best.set(library, Math.min(p50 / count, best.get(library) ?? Infinity))
      }
    }
  }

  const times = [...best].sort(([, a], [, b]) => a - b)
  const isOurs = (library) => library.startsWith("effect-time")
  const peers = times.filter(([library]) => !isOurs(library) && library !== "floor")
  const [peer, peerNanos] = peers.find(([library]) => !offered[library].apart)
  const apart = peers.filter(([library]) => offered[library].apart)
  console.log(`\n${name}`)
  for (const [library, nanos] of times) {
    const ratio = peerNanos / nanos
    const verdict =
      library in target ? `, target ${target[library]}× ${ratio >= target[library] ? "met" : "MISSED"}` : ""
    const others = apart.map(([other, theirs]) => `; ${(theirs / nanos).toFixed(2)}× ${other}`).join("")
    console.log(
      `  ${library.padEnd(28)}${show(nanos).padStart(10)}${isOurs(library) ? `  ${ratio.toFixed(2)}× ${peer}${verdict}${others}` : ""}`
    )
  }
}

if (process.env.CASE) {
  await runCase(CASES.find(({ name }) => name === process.env.CASE))
} else {
  console.log(`Node ${process.version}, ${cpus()[0].model.trim()}, ${cpus().length} cores`)
  const parts = process.argv.length > 2 ? process.argv.slice(2) : [""]
  // A process for each case, so that one case's heap and compiled code do not colour the next.
  for (const { name } of CASES.filter((one) => parts.some((part) => one.name.includes(part)))) {
    execFileSync(process.execPath, [FAIR_HEAP, "--expose-gc", process.argv[1]], {
      env: { ...process.env, CASE: name },
      stdio: "inherit"
    })
  }
}
