// Mutation testing with Stryker's mutants but a runner of our own: Stryker's starts vitest again for each mutant, which
// takes hours. `node test/mutation/run.mjs hours/ text/span` takes only the files with one of those in their path.
// SAMPLE=1000 tries only so many of their mutants, spread evenly.
import { once } from "node:events"
import { availableParallelism } from "node:os"
import { relative } from "node:path"
import { Worker } from "node:worker_threads"
import { bundleMutants, root } from "./bundle.mjs"

// For the tests against `opening_hours`, which set it through `vi`.
process.env.TZ = "UTC"

const REQUIRED_PERCENT = 90
const HANG_MILLIS = 10_000

const { code, mutants: all } = await bundleMutants()
const parts = process.argv.length > 2 ? process.argv.slice(2) : [""]
const mutants = all.filter(({ fileName }) => parts.some((part) => fileName.includes(part)))

const startWorker = async () => {
  const worker = new Worker(new URL("worker.mjs", import.meta.url), {
    workerData: code,
    resourceLimits: { maxOldGenerationSizeMb: 2048 }
  })
  await once(worker, "message")
  return worker
}

const ask = async (worker, job, signal) => {
  worker.postMessage(job)
  return (await once(worker, "message", { signal }))[0]
}

const shares = availableParallelism()
const surveys = await Promise.all(
  Array.from({ length: shares }, async (_, share) => {
    const surveyor = await startWorker()
    const survey = await ask(surveyor, { share, shares })
    await surveyor.terminate()
    return survey
  })
)

const atLoad = new Set(surveys[0].atLoad)
const tests = surveys
  .flatMap((survey) => survey.tests)
  .map((test) => ({ ...test, reaches: new Set(test.reaches) }))
  .sort((a, b) => a.millis - b.millis)

/** For each file, the places of the tests that have killed its mutants, with the line of each kill. */
const kills = new Map(all.map(({ fileName }) => [fileName, []]))

/** Tests that have killed a mutant nearby come first, and then the quickest. */
const likeliestFirst = (mutant, some) => {
  const distance = ({ line }) => Math.abs(line - mutant.location.start.line)
  const nearest = kills.get(mutant.fileName).toSorted((a, b) => distance(a) - distance(b))
  const byPlace = new Map(some.map((test) => [String(test.index), test]))
  return [...new Set([...nearest.flatMap(({ place }) => byPlace.get(place) ?? []).slice(0, 8), ...some])]
}

const testsFor = (mutant) => {
  const reachingAny = (some) => tests.filter(({ reaches }) => some.some(({ id }) => reaches.has(id)))
  // What runs as a module loads can matter to any test. The likeliest are those that reach the code beside it.
  const inFile = all.filter(({ fileName }) => fileName === mutant.fileName)
  const beside = inFile.filter(({ location }) => Math.abs(location.start.line - mutant.location.start.line) <= 3)
  const others = atLoad.has(mutant.id) ? [...reachingAny(beside), ...reachingAny(inFile), ...tests] : []
  return likeliestFirst(mutant, [...reachingAny([mutant]), ...others]).map(({ index }) => index)
}

const nameOf = ({ fileName, location, replacement }) =>
  `${relative(root, fileName)}:${location.start.line + 1}:${location.start.column + 1} ${replacement.replace(/\s+/g, " ").slice(0, 100)}`

// In a scattered order, so that the score so far says something of the whole.
const scatter = ({ id }) => (Number(id) * 0.618_033_988_749_895) % 1
const queue = mutants.toSorted((a, b) => scatter(a) - scatter(b)).slice(0, Number(process.env.SAMPLE ?? Infinity))
const total = queue.length
console.log(`${total} of ${mutants.length} mutants, ${tests.length} tests`)
const survivors = []
let hung = 0

const work = async () => {
  let worker = await startWorker()
  for (let mutant = queue.shift(); mutant; mutant = queue.shift()) {
    try {
      const killer = await ask(
        worker,
        { mutant: mutant.id, indexes: testsFor(mutant) },
        AbortSignal.timeout(HANG_MILLIS)
      )
      if (killer) kills.get(mutant.fileName).push({ place: String(killer), line: mutant.location.start.line })
      else {
        survivors.push(mutant)
        console.log(`${survivors.length} of ${total - queue.length} survived: ${nameOf(mutant)}`)
      }
    } catch {
      hung++
      await worker.terminate()
      worker = await startWorker()
    }
  }
  await worker.terminate()
}

await Promise.all(Array.from({ length: availableParallelism() }, work))

const killed = total - survivors.length
const percent = (100 * killed) / total
console.log(`${killed} of ${total} mutants killed (${percent.toFixed(1)}%), ${hung} of them by a hang or a crash`)
process.exitCode = percent >= REQUIRED_PERCENT ? 0 : 1
