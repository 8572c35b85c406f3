import { Console, Effect, Schema } from "effect"
import { Daily, Instant, Stopwatch, SystemClock, TimeOfDay, TimeSchema, TimeValue } from "effect-time"

const Shift = Schema.Struct({ start: TimeSchema.TimeOfDayFromString, end: TimeSchema.TimeOfDayFromString })

const toTheSecond: (time: TimeOfDay.TimeOfDay) => string = TimeOfDay.formatWith({ precision: "second" })

export const describeShift = Effect.fnUntraced(function* (start: string, end: string) {
  const watch = yield* Stopwatch.start
  const shift = yield* Schema.decodeUnknownEffect(Shift)({ start, end })
  const length = TimeOfDay.untilNext(shift.start, shift.end)
  // Daily knows about a DST transition between now and then, which untilNext does not.
  const wait = Instant.until(yield* SystemClock.now, yield* Daily.next(shift.start))

  yield* Console.log(`Shift:      ${toTheSecond(shift.start)} to ${toTheSecond(shift.end)}`)
  yield* Console.log(`Length:     ${TimeValue.formatUnits(length)}`)
  yield* Console.log(`Local time: ${toTheSecond(yield* SystemClock.timeOfDay)} (${yield* SystemClock.zone})`)
  yield* Console.log(`Starts in:  ${TimeValue.formatUnits(TimeValue.round(wait, { unit: "second" }))}`)
  yield* Console.log(`Stopwatch:  ${TimeValue.formatUnits(yield* watch.elapsed)}`)
})
