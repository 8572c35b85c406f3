import { DateTime, Duration, Effect } from "effect"
import { Instant, Stopwatch, SystemClock, TimeBudget, TimeCodec, TimeValue } from "effect-time"
import { each, eachInAsyncFiber, eachInFiber, fresh, instants, millisOf, mixed, native } from "../contenders.mjs"

const stamps = mixed(
  instants.map((millis) => new Date(millis).toISOString()),
  [(iso) => iso, ...["Z", "+02:00", ".123000-05:00"].map((ending) => (iso) => iso.slice(0, 19) + ending)]
)

const isSmall = (millis) => millis >= 0 && millis < 60_000

export default [
  {
    name: "rfc3339.decode",
    contenders: () => ({
      "effect-time": eachInFiber(fresh(stamps), (text) => TimeCodec.rfc3339.decode(text), millisOf),
      "Date.parse": each(fresh(stamps), (text) => Date.parse(text), Number),
      ...native((own) =>
        each(
          fresh(stamps),
          (text) => own.Instant.from(text),
          (instant) => instant.epochMilliseconds
        )
      )
    })
  },
  {
    name: "rfc3339.encode",
    contenders: () => ({
      "effect-time": eachInFiber(
        instants.map((millis) => Instant.makeUnsafe(new Date(millis))),
        (instant) => TimeCodec.rfc3339.encode(instant),
        Date.parse
      ),
      toISOString: each(
        instants.map((millis) => new Date(millis)),
        (date) => date.toISOString(),
        Date.parse
      ),
      ...native((own) =>
        each(
          instants.map((millis) => own.Instant.fromEpochMilliseconds(millis)),
          (instant) => instant.toString(),
          Date.parse
        )
      )
    })
  },
  {
    name: "SystemClock.now",
    target: { "effect-time": 1 },
    contenders: () => ({
      "effect-time": eachInFiber(instants, () => SystemClock.now, millisOf),
      "Effect's DateTime": { ...eachInFiber(instants, () => DateTime.now, millisOf), toleranceMillis: 60_000 }
    })
  },
  {
    name: "Stopwatch.timed",
    target: { "effect-time": 1 },
    contenders: () => ({
      "effect-time": eachInFiber(
        instants,
        () => Stopwatch.timed(Effect.void),
        ([span]) => isSmall(TimeValue.toMillis(span))
      ),
      "Effect.timed": eachInFiber(
        instants,
        () => Effect.timed(Effect.void),
        ([span]) => isSmall(Duration.toMillis(span))
      )
    })
  },
  {
    name: "TimeBudget.timeout, around an Effect that yields",
    target: { "effect-time": 0.8 },
    contenders: () => ({
      "effect-time": eachInAsyncFiber(instants, () => TimeBudget.timeout(Effect.yieldNow, 60_000)),
      "Effect.timeout": eachInAsyncFiber(instants, () => Effect.timeout(Effect.yieldNow, 60_000))
    })
  },
  {
    name: "TimeBudget.timeout, around an Effect that ends at once",
    target: { "effect-time": 0.8 },
    contenders: () => ({
      "effect-time": eachInAsyncFiber(instants, () => TimeBudget.timeout(Effect.void, 60_000)),
      "Effect.timeout": eachInAsyncFiber(instants, () => Effect.timeout(Effect.void, 60_000))
    })
  }
]
