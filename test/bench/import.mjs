// How long importing the library takes after Effect, each time in a new process.
import { execFileSync } from "node:child_process"

const PROGRAM = `
const start = performance.now()
await import("effect")
const between = performance.now()
await import("effect-time")
console.log(JSON.stringify([between - start, performance.now() - between]))`

const runs = Array.from({ length: 21 }, () =>
  JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", PROGRAM]))
)
const [effect, ours] = [0, 1].map((index) => runs.map((run) => run[index]).sort((a, b) => a - b)[10])
const share = (100 * ours) / effect
console.log(
  `importing Effect ${effect.toFixed(0)} ms, then effect-time ${ours.toFixed(0)} ms: ${share.toFixed(1)}%, target 10% ${share <= 10 ? "met" : "MISSED"}`
)
