import { Effect } from "effect"

/**
 * Real I/O that lasts at least this long, in steps of one turn of the event loop. A slow machine makes fewer steps, and
 * never leaves a timer free to fire twice between two of them.
 */
export const busyFor = (millis: number) =>
  Effect.gen(function* () {
    const end = performance.now() + millis
    while (performance.now() < end) yield* Effect.promise(() => new Promise((done) => setImmediate(done)))
  })
