// npm start -- "Mo-Fr 9am-5pm" Europe/Berlin
// npm start -- 22:30 06:15
import { Effect, Layer, Result } from "effect"
import { Stopwatch, SystemClock } from "effect-time"
import { describeHours } from "./open.js"
import { describeShift } from "./shift.js"

const args: Array<string> = process.argv.length > 2 ? process.argv.slice(2) : ["22:30", "06:15"]

if (args.length !== 2) {
  console.error('Expected a start and an end, or hours and a zone, as in: npm start -- "Mo-Fr 9-17" Europe/Berlin')
  process.exit(1)
}

// A zone starts with a letter or a sign, and a time with a digit, or with T and a digit.
const describe = /^T?\d/i.test(args[1]) ? describeShift : describeHours
const program: Effect.Effect<void, Error, Stopwatch.Stopwatch | SystemClock.SystemClock> = describe(args[0], args[1])

const result = await program.pipe(
  Effect.provide(Layer.merge(SystemClock.layer, Stopwatch.layer)),
  Effect.result,
  Effect.runPromise
)

if (Result.isFailure(result)) {
  console.error(result.failure.message)
  process.exitCode = 1
}
