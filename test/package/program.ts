// Touches every layer of the installed package. Its one line of output is in consumer.ts.
import { Layer } from "effect"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Daily, HumanTime, Stopwatch, SystemClock, TimeCodec, TimePattern, TimeValue } from "effect-time"
import { TimeSchema } from "effect-time"
import { Qt6 } from "effect-time/qt"
import { TestTime } from "effect-time/testing"
import * as TimeOfDay from "effect-time/TimeOfDay"

const Shift = Schema.Struct({ start: TimeSchema.TimeOfDayFromString, end: TimeSchema.TimeOfDayFromHuman() })

const simulated = Effect.gen(function* () {
  const shift = Schema.decodeUnknownSync(Shift)({ start: "22:30", end: "6.15 am" })
  const watch = yield* Stopwatch.start
  yield* TestTime.advance("1 hour")
  const local = `${TimeOfDay.format(yield* SystemClock.timeOfDay)} ${yield* SystemClock.zoneAbbreviation}`
  yield* TestTime.advance("1 day")
  const hours = TimeValue.ratio(yield* watch.elapsed, TimeValue.hours(1))
  let runs = 0
  yield* Effect.raceFirst(
    Daily.run(
      Effect.sync(() => runs++),
      "12:00"
    ),
    TestTime.advance("2 days")
  )
  return [
    TimeValue.formatUnits(TimeOfDay.untilNext(shift.start, shift.end)),
    local,
    `${hours}h`,
    `${runs} runs`,
    TimeOfDay.formatWith({ precision: "minute" })(yield* Daily.timeOfDayAt(new Date(-1_800_000), "+00:45")),
    TimePattern.format(TimeOfDay.literal("21:05"), TimePattern.literal("h:mm ap")),
    TimeOfDay.format(
      yield* HumanTime.parse(HumanTime.format(TimeOfDay.literal("14:30"), { locale: "ar-EG" }), { locale: "ar-EG" })
    ),
    yield* TimeCodec.protobufDurationJson.encode(TimeValue.seconds(-1.5)),
    Qt6.format(TimeOfDay.makeUnsafe(0, 0, 0, 450), "zzz"),
    (yield* Effect.flip(TimeOfDay.parse("25:00")))._tag
  ]
})

const live = Effect.gen(function* () {
  const [slept] = yield* Stopwatch.timed(SystemClock.sleep(TimeValue.millis(5)))
  const [before, now, after] = [Date.now(), (yield* SystemClock.now).epochMilliseconds, Date.now()]
  return TimeValue.toMillis(slept) >= 5 && now >= before && now < after + 1 ? "live" : "wrong"
})

void Effect.runPromise(
  Effect.all([
    Effect.provide(simulated, TestTime.layer({ now: "2026-03-29T00:30:00Z", zone: "Europe/Berlin" })),
    Effect.provide(live, Layer.merge(SystemClock.layer, Stopwatch.layer))
  ])
).then((results) => console.log(results.flat().join(" | ")))
