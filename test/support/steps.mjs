// Counts the steps of the built package: each run of a function or a block, as the engine counts them for coverage.
// Unlike a time, the count is the same on every run. Import this before the package.
import { Session } from "node:inspector/promises"

const session = new Session()
session.connect()
await session.post("Profiler.enable")
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true })

export const stepsOf = async (work) => {
  await session.post("Profiler.takePreciseCoverage")
  work()
  const { result } = await session.post("Profiler.takePreciseCoverage")
  return result
    .filter(({ url }) => url.includes("/dist/") && !url.includes("node_modules"))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0)
}
