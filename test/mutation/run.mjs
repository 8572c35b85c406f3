// Mutation testing with Stryker's mutants but a runner of our own: Stryker's starts vitest again for each mutant, which
// takes hours. `node test/mutation/run.mjs hours/ text/span` takes only the files with one of those in their path.
// SAMPLE=1000 tries only so many of their mutants, spread evenly, and AGAIN=file only the survivors in an earlier output.
import { fork } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { availableParallelism } from "node:os"
import { basename, dirname, relative } from "node:path"
import { bundleMutants, root } from "./bundle.mjs"

// The tests against `opening_hours` set this in a hook, which is not run here.
process.env.TZ = "UTC"

process.env.FULL_TESTS = "1"

/** Each of these layers must have this share of its mutants killed. The rest are only reported. */
const HELD_LAYERS = ["values", "calendar", "services"]
const REQUIRED_PERCENT = 90
const QUICK_MILLIS = 30
const HANG_MILLIS = 10_000

const { code, mutants, sites, sources, testFiles } = await bundleMutants(
  process.argv.length > 2 ? process.argv.slice(2) : [""]
)

const ask = async (worker, job, signal) => {
  worker.send(job)
  return (await once(worker, "message", { signal }))[0]
}

/** A process and not a thread, since a thread cannot change its time zone. */
const startWorker = async () => {
  const worker = fork(new URL("worker.mjs", import.meta.url), {
    execArgv: ["--max-old-space-size=2048"],
    serialization: "advanced",
    stdio: ["ignore", "inherit", "ignore", "ipc"]
  })
  worker.on("exit", (status) => status !== null && worker.emit("error", new Error("The worker has crashed")))
  worker.on("error", () => {})
  await once(worker, "message")
  await ask(worker, { code, siteCount: sites.length })
  return worker
}

const shares = availableParallelism()
const surveys = await Promise.all(
  Array.from({ length: shares }, async (_, share) => {
    const surveyor = await startWorker()
    const survey = await ask(surveyor, { share, shares })
    surveyor.kill("SIGKILL")
    return survey
  })
)

const mutantsAt = (some) => new Set(some.flatMap((site) => sites[site]))
const atLoad = mutantsAt(surveys[0].atLoad)

const surveyed = surveys.flatMap((survey) => survey.tests).sort((a, b) => a.millis - b.millis)

/** The quickest come first. Of the slow ones, each table gives one row before any gives its second. */
const rankOf = (test) =>
  test.isCutShort
    ? 1 +
      surveyed
        .filter(({ name, index, isCutShort }) => isCutShort && name === test.name && index[0] === test.index[0])
        .indexOf(test)
    : 0

const tests = surveyed
  .map((test) => ({ ...test, rank: rankOf(test), reaches: mutantsAt(test.reaches) }))
  .sort((a, b) => a.rank - b.rank)

/** For each file, the places of the tests that have killed its mutants, with the line of each kill. */
const kills = new Map(mutants.map(({ fileName }) => [fileName, []]))

/** Tests that have killed a mutant nearby come first, and then the others in their order. */
const likeliestFirst = (mutant, some) => {
  const distance = ({ line }) => Math.abs(line - mutant.location.start.line)
  const nearest = kills.get(mutant.fileName).toSorted((a, b) => distance(a) - distance(b))
  const byPlace = new Map(some.map((test) => [String(test.index), test]))
  return [...new Set([...nearest.flatMap(({ place }) => byPlace.get(place) ?? []).slice(0, 8), ...some])]
}

const testsReaching = new Map(mutants.map(({ id }) => [id, tests.filter(({ reaches }) => reaches.has(id))]))

/** The mutants within three lines of one. For one in a constant, also those by the lines that use it. */
const neighboursOf = ({ fileName, location }) => {
  const source = sources.get(fileName).split("\n")
  const { line } = location.start
  const [, constant] = /const ([A-Z_]+)\b/.exec(source[line] + source[line - 1]) ?? []
  const lines = [...source.keys()].filter((one) => one === line || (constant && source[one].includes(constant)))
  return mutants.filter(
    (other) => other.fileName === fileName && lines.some((one) => Math.abs(other.location.start.line - one) <= 3)
  )
}

const folderOf = (file) => basename(dirname(file))

const testsFor = (mutant) => {
  // What runs as a module loads can matter to any test.
  const possible = new Set(atLoad.has(mutant.id) ? tests : testsReaching.get(mutant.id))
  // A test that takes a rare branch nearby is likely to be about this code.
  const nearby = neighboursOf(mutant)
    .map(({ id }) => testsReaching.get(id))
    .sort((a, b) => a.length - b.length)
    .flat()
    .filter((test) => possible.has(test) && !test.isCutShort)
  // Next come the tests in a folder of the same name, such as test/services/daily for src/internal/services/daily.
  const inFolder = [...possible].filter(({ index }) => folderOf(testFiles[index[0]]) === folderOf(mutant.fileName))
  const likely = new Set([...nearby, ...inFolder])
  const ordered = likeliestFirst(mutant, [...new Set([...likely, ...possible])])
  // One test that waits for real time can use up the mutant's time, so the likely ones that are quick go before it.
  const quick = ordered.filter((test) => likely.has(test) && test.millis < QUICK_MILLIS)
  return [...new Set([...quick, ...ordered])].map(({ index, isCutShort, limit }) => ({ index, isCutShort, limit }))
}

const nameOf = ({ fileName, location, replacement }) =>
  `${relative(root, fileName)}:${location.start.line + 1}:${location.start.column + 1} ${replacement.replace(/\s+/g, " ").slice(0, 100)}`

// In a scattered order, so that the score so far says something of the whole.
const scatter = ({ id }) => (Number(id) * 0.618_033_988_749_895) % 1
const earlier = process.env.AGAIN && readFileSync(process.env.AGAIN, "utf8")
const queue = mutants
  .filter((mutant) => !earlier || earlier.includes(`: ${nameOf(mutant)}\n`))
  .sort((a, b) => scatter(a) - scatter(b))
  .slice(0, Number(process.env.SAMPLE ?? Infinity))
const tried = [...queue]
const total = queue.length
console.log(`${total} of ${mutants.length} mutants, ${tests.length} tests`)
const survivors = []
let timeouts = 0
let crashes = 0

const work = async () => {
  let worker = await startWorker()
  // A crash counts as a kill. So this control ends the run if the code without a mutant does not survive.
  if (await ask(worker, { mutant: -1, tests: tests.slice(0, 100).map(({ index, limit }) => ({ index, limit })) }))
    throw new Error("The tests fail without a mutant")
  for (let mutant = queue.shift(); mutant; mutant = queue.shift()) {
    try {
      const killer = await ask(
        worker,
        { mutant: Number(mutant.id), tests: testsFor(mutant) },
        AbortSignal.timeout(HANG_MILLIS)
      )
      if (killer?.isEndless) timeouts++
      else if (killer) kills.get(mutant.fileName).push({ place: killer.place, line: mutant.location.start.line })
      else {
        survivors.push(mutant)
        console.log(`${survivors.length} of ${total - queue.length} survived: ${nameOf(mutant)}`)
      }
    } catch (error) {
      if (error.name === "AbortError") timeouts++
      else crashes++
      worker.kill("SIGKILL")
      worker = await startWorker()
    }
  }
  worker.kill("SIGKILL")
}

await Promise.all(Array.from({ length: availableParallelism() }, work))

const killed = total - survivors.length - timeouts - crashes
console.log(
  `Of ${total} mutants: ${killed} killed by a test, ${timeouts} timed out, ${crashes} crashed, ${survivors.length} survived`
)

/** `src/internal/values/…` is in "values", and a public module is in "public". */
const layerOf = ({ fileName }) => /src\/internal\/(\w+)\//.exec(fileName)?.[1] ?? "public"

for (const layer of [...new Set(tried.map(layerOf))].sort()) {
  const [count, left] = [tried, survivors].map((some) => some.filter((mutant) => layerOf(mutant) === layer).length)
  const percent = 100 * (1 - left / count)
  // A run of earlier survivors says nothing about a layer's share.
  const isHeld = HELD_LAYERS.includes(layer) && !earlier
  console.log(
    `${layer}: ${left} of ${count} survived, ${percent.toFixed(1)}% killed${isHeld ? `, ${REQUIRED_PERCENT}% required` : ""}`
  )
  if (isHeld && percent < REQUIRED_PERCENT) process.exitCode = 1
}
