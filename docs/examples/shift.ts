// npm start -- 22:30 06:15
import { Console, Effect, Result, Schema } from "effect"
import { Daily, Stopwatch, SystemClock, TimeOfDay, TimeSchema, TimeValue } from "effect-time"

const Shift = Schema.Struct({ start: TimeSchema.TimeOfDayFromString, end: TimeSchema.TimeOfDayFromString })

const toTheSecond: (time: TimeOfDay.TimeOfDay) => string = TimeOfDay.formatWith({ precision: "second" })

const describeShift = Effect.fnUntraced(function* (start: string, end: string) {
  const watch = yield* Stopwatch.start
  const shift = yield* Schema.decodeUnknownEffect(Shift)({ start, end })
  const length = TimeOfDay.untilNext(shift.start, shift.end)
  // Daily knows about a clock change between now and then, which untilNext does not.
  const wait = TimeValue.subtract(yield* Daily.next(shift.start), yield* SystemClock.now)

  yield* Console.log(`Shift:      ${toTheSecond(shift.start)} to ${toTheSecond(shift.end)}`)
  yield* Console.log(`Length:     ${TimeValue.formatUnits(length)}`)
  yield* Console.log(`Local time: ${toTheSecond(yield* SystemClock.timeOfDay)} (${yield* SystemClock.zone})`)
  yield* Console.log(`Starts in:  ${TimeValue.formatUnits(TimeValue.round(wait, { unit: "second" }))}`)
  yield* Console.log(`Stopwatch:  ${TimeValue.formatUnits(yield* watch.elapsed)}`)
})

const args: Array<string> = process.argv.length > 2 ? process.argv.slice(2) : ["22:30", "06:15"]

if (args.length !== 2) {
  console.error("Expected a start and an end, as in: npm start -- 22:30 06:15")
  process.exit(1)
}

const result = await describeShift(args[0], args[1]).pipe(
  Effect.provide(Stopwatch.layer),
  Effect.result,
  Effect.runPromise
)

if (Result.isFailure(result)) {
  console.error(result.failure.message)
  process.exitCode = 1
}
