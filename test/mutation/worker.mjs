import fc from "fast-check"
import { once } from "node:events"
import { compileFunction } from "node:vm"
import { collector } from "./collector.mjs"

/** A mutant gets its likeliest tests for this long. Leaving out the rest can only lower the score. */
const BUDGET_MILLIS = 2000

/** A slow test is stopped after about one turn. Most are random tests, which fail early if at all. */
const SLOW_MILLIS = 400
const TURN_MILLIS = 120

/** A test that waits cannot be stopped, so a slower one is left out. It could be taken for a hang. */
const SLOWEST_WAIT_MILLIS = 3000

/** With more steps than this, a test that usually takes `steps` is in an endless loop. */
const endlessFrom = (steps) => 100 * steps + 5e6

process.send("ready")
const [workerData] = await once(process, "message")

fc.configureGlobal({ endOnFailure: true })

const modules = new Map()
for (const [, name] of workerData.code.matchAll(/\brequire\("([^"]+)"\)/g)) {
  if (name === "vitest" || modules.has(name)) continue
  const loaded = await import(name)
  // The bundle takes what it requires for the default export.
  modules.set(name, typeof loaded.default === "function" ? loaded.default : { ...loaded, __esModule: true })
}

const bundle = compileFunction(workerData.code, ["require", "register", "activeMutant", "mutationStep"])

const reached = new Uint8Array(workerData.siteCount)
const reachedSites = () => [...reached.keys()].filter((site) => reached[site])

let steps = 0
let maxSteps = Infinity

const step = (site) => {
  reached[site] = 1
  if (++steps > maxSteps) throw new Error("Too many steps")
  return true
}

const countUpTo = (limit) => {
  steps = 0
  maxSteps = limit
}

/** Runs the modules again, so that tables and caches are built by the mutant. */
const load = (mutant = -1) => {
  countUpTo(endlessFrom(0))
  let files, collected
  bundle(
    (name) => (name === "vitest" ? collector(collected) : modules.get(name)),
    (loaders) => (files = loaders),
    mutant,
    step
  )
  const loaded = []
  const testsIn = (file) => {
    if (!loaded[file]) {
      collected = loaded[file] = []
      countUpTo(endlessFrom(1e6))
      files[file]()
    }
    return loaded[file]
  }
  return { fileCount: files.length, testsIn }
}

/** Without a mutant: which tests pass here, how long each takes and which sites it reaches. Workers share the job. */
const survey = async ({ share, shares }) => {
  const { fileCount, testsIn } = load()
  const places = Array.from({ length: fileCount }, (_, file) => testsIn(file).map((_test, at) => [file, at])).flat()
  const atLoad = reachedSites()
  const tests = []
  for (const index of places.filter((_, number) => number % shares === share)) {
    const { name, run } = load().testsIn(index[0])[index[1]]
    reached.fill(0)
    countUpTo(Infinity)
    const start = performance.now()
    let result
    try {
      await (result = run())
    } catch {
      // Leaving a test out can only lower the score.
      console.log(`Left out, since it fails here without a mutant: ${name}`)
      continue
    }
    const millis = performance.now() - start
    const waits = result instanceof Promise
    if (waits && millis > SLOWEST_WAIT_MILLIS) continue
    const isCutShort = !waits && millis > SLOW_MILLIS
    const limit = isCutShort ? (steps * TURN_MILLIS) / millis : endlessFrom(steps)
    tests.push({ name, index, millis, isCutShort, limit, reaches: reachedSites() })
  }
  return { atLoad, tests }
}

const AT_LOAD = { index: [] }

/** The first test that fails, `AT_LOAD` if the modules fail to load, or nothing if all pass. */
const firstFailure = async (mutant, tests) => {
  const start = performance.now()
  let current = AT_LOAD
  try {
    let { testsIn } = load(mutant)
    for (current of tests) {
      if (performance.now() - start > BUDGET_MILLIS) break
      const { run } = testsIn(current.index[0])[current.index[1]]
      countUpTo(current.limit)
      const isStopped = () => current.isCutShort && steps > maxSteps
      try {
        await run()
      } catch (error) {
        if (!isStopped()) throw error
      }
      // What was stopped halfway may have left a cache half filled.
      if (isStopped()) ({ testsIn } = load(mutant))
    }
    return undefined
  } catch {
    return { ...current, isEndless: steps > maxSteps }
  }
}

const trusted = new Set()

/** The place of the test that stops a mutant, if one does, and whether by its count of steps. A failure counts only if the test passes without the mutant. */
const killerOf = async ({ mutant, tests }) => {
  const failure = await firstFailure(mutant, tests)
  if (!failure) return undefined
  const place = String(failure.index)
  if (!trusted.has(place) && (await firstFailure(undefined, failure.index.length === 0 ? [] : [failure])))
    return undefined
  trusted.add(place)
  return { place, isEndless: failure.isEndless }
}

process.on("message", async (job) => process.send((await ("share" in job ? survey(job) : killerOf(job))) ?? null))
process.send("ready")
