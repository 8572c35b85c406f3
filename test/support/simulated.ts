import { fork } from "#major"
import { Effect, Stream } from "effect"
import { Stopwatch, SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"

export const simulated = (options, body: () => Generator<any, any, any>) =>
  Effect.runPromise(Effect.provide(Effect.gen(body), TestTime.layer(options)) as any)

/** The live services on a simulated `Clock`. Unlike those of `TestTime`, they are not told when the clock changes. */
export const liveOnSimulated = (options, body: () => Generator<any, any, any>) =>
  simulated(options, function* () {
    return yield* Effect.gen(body).pipe(
      Effect.provide(Stopwatch.layer),
      Effect.provide(SystemClock.layerWith({ zone: options.zone }))
    )
  })

export const BOTH_CLOCKS = [
  ["TestTime", simulated],
  ["the live layer", liveOnSimulated]
] as const

export const isoOf = (value) => new Date(value.epochMilliseconds).toISOString().replace(".000", "")

/** Runs a stream in the background, noting each element and the wall time at which it came. */
export const watching = (stream) =>
  Effect.gen(function* () {
    const values: Array<string> = []
    const times: Array<string> = []
    const fiber = yield* fork(
      Stream.runForEach(stream, (value) =>
        Effect.map(SystemClock.now, (now) => {
          values.push(isoOf(value))
          times.push(isoOf(now))
        })
      )
    )
    return { values, times, fiber }
  })
