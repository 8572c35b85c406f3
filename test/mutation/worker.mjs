import fc from "fast-check"
import { compileFunction } from "node:vm"
import { parentPort, workerData } from "node:worker_threads"
import { collector } from "./collector.mjs"

/** A mutant that is reached this often in one test is in an endless loop. */
const HIT_LIMIT = 3e6

/** A mutant gets its likeliest tests for this long. Leaving out the rest can only lower the score. */
const BUDGET_MILLIS = 1000

/** A slower test is left out, since it could be taken for a hang. */
const SLOWEST_TEST_MILLIS = 3000

fc.configureGlobal({ endOnFailure: true })

const modules = new Map()
for (const [, name] of workerData.matchAll(/\brequire\("([^"]+)"\)/g)) {
  if (name === "vitest" || modules.has(name)) continue
  const loaded = await import(name)
  // The bundle takes what it requires for the default export.
  modules.set(name, typeof loaded.default === "function" ? loaded.default : { ...loaded, __esModule: true })
}

const bundle = compileFunction(workerData, ["require", "register"])
const switches = (globalThis.__stryker__ = {})

/** Runs the modules again, so that tables and caches are built by the mutant. */
const load = (mutant) => {
  Object.assign(switches, {
    activeMutant: mutant,
    mutantCoverage: undefined,
    currentTestId: undefined,
    hitCount: 0,
    hitLimit: HIT_LIMIT
  })
  let files, collected
  bundle(
    (name) => (name === "vitest" ? collector(collected) : modules.get(name)),
    (loaders) => (files = loaders)
  )
  const loaded = []
  const testsIn = (file) => {
    if (!loaded[file]) {
      collected = loaded[file] = []
      files[file]()
    }
    return loaded[file]
  }
  return { fileCount: files.length, testsIn }
}

/** Without a mutant: which tests pass here, how long each takes and which mutants it reaches. Workers share the job. */
const survey = async ({ share, shares }) => {
  const { fileCount, testsIn } = load()
  const places = Array.from({ length: fileCount }, (_, file) => testsIn(file).map((_test, at) => [file, at])).flat()
  const atLoad = Object.keys(switches.mutantCoverage.static)
  const tests = []
  for (const index of places.filter((_, number) => number % shares === share)) {
    const { name, run } = load().testsIn(index[0])[index[1]]
    switches.currentTestId = "test"
    const start = performance.now()
    try {
      await run()
    } catch (error) {
      // Leaving a test out can only lower the score.
      if (!/needs vi|onTestFinished/.test(error.message))
        console.log(`Left out, since it fails here without a mutant: ${name}`)
      continue
    }
    const millis = performance.now() - start
    if (millis < SLOWEST_TEST_MILLIS)
      tests.push({ index, millis, reaches: Object.keys(switches.mutantCoverage.perTest.test ?? {}) })
  }
  return { atLoad, tests }
}

/** The place of the first test that fails, -1 if the modules fail to load, or nothing if all pass. */
const firstFailure = async (mutant, indexes) => {
  let current = -1
  try {
    const { testsIn } = load(mutant)
    let spent = 0
    for (current of indexes) {
      if (spent > BUDGET_MILLIS) break
      const { run } = testsIn(current[0])[current[1]]
      const start = performance.now()
      switches.hitCount = 0
      await run()
      spent += performance.now() - start
    }
    return undefined
  } catch {
    return current
  }
}

const trusted = new Set()

/** The place of the test that kills a mutant, if one does. A failure counts only if the test passes without the mutant. */
const killerOf = async ({ mutant, indexes }) => {
  const failure = await firstFailure(mutant, indexes)
  if (failure === undefined || trusted.has(String(failure))) return failure
  if ((await firstFailure(undefined, failure === -1 ? [] : [failure])) !== undefined) return undefined
  trusted.add(String(failure))
  return failure
}

parentPort.on("message", async (job) => parentPort.postMessage(await ("share" in job ? survey(job) : killerOf(job))))
parentPort.postMessage("ready")
