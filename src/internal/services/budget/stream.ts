/** Running a whole stream as one Effect, so that one limit covers it. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Queue from "effect/Queue"
import * as Stream from "effect/Stream"
import type { TimeValue } from "../../values/timeValue/record.js"
import type { SystemClock } from "../clock/service.js"
import { isSpent, leftOf } from "./limits.js"
import { type LimitAdapter, runWithTimeout } from "./timeout.js"

export interface Relay<Chunk, E, R> {
  /** Runs the stream. It is to be forked, and interrupted when the consumer is done. */
  readonly producer: Effect.Effect<unknown, never, R>
  /** The next chunk, or `undefined` at the end. */
  readonly next: Effect.Effect<Chunk | undefined, E>
}

/**
 * Stops here if the innermost limit is spent, so that its timer fires. On Effect 3, two fibers that take turns and
 * never sleep would keep every timer from firing.
 */
const stopIfSpent = <Expired>({ currentLimits }: LimitAdapter<Expired>): Effect.Effect<void> =>
  currentLimits.pipe(
    Effect.flatMap((limits) => leftOf(limits.slice(-1))),
    Effect.flatMap((left) => (left && isSpent(left) ? Effect.never : Effect.void))
  )

/**
 * Hands the chunks of a stream from one fiber to a consumer. That fiber reads a chunk only when the consumer asks for
 * it, so the stream is as lazy as it was. A race around each pull would not do: it would end the fibers that a pull
 * forks, and would leave the stream's resources open while the consumer is busy.
 */
export const makeRelay = <Chunk, E, R, Expired>(
  chunks: Stream.Stream<Chunk, E, R>,
  span: TimeValue,
  adapter: LimitAdapter<Expired>
): Effect.Effect<Relay<Chunk, E | Expired, R | SystemClock>> =>
  Effect.gen(function* () {
    const requests = yield* Queue.unbounded<void>()
    const replies = yield* Queue.unbounded<Exit.Exit<Chunk | undefined, E | Expired>>()
    const awaitRequest = Effect.flatMap(Queue.take(requests), () => stopIfSpent(adapter))
    const handOver = (chunk: Chunk): Effect.Effect<void> =>
      Effect.flatMap(Queue.offer(replies, Exit.succeed(chunk)), () => awaitRequest)
    const run = runWithTimeout(
      Effect.flatMap(awaitRequest, () => Stream.runForEach(chunks, handOver)),
      span,
      adapter
    )
    return {
      producer: Effect.exit(Effect.onExit(Effect.as(run, undefined), (exit) => Queue.offer(replies, exit))),
      next: Effect.flatMap(Queue.offer(requests, undefined), () => Effect.flatten(Queue.take(replies)))
    }
  })
