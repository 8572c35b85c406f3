/** Interrupting an Effect when a wait ends, with an error that names the limit. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { isError } from "../../base/outcome.js"
import * as TimeValue from "../../../TimeValue.js"
import { formatAnyInstant } from "../../calendar/instants.js"
import { type InstantInput, toInstant } from "../../values/instant/input.js"
import type { Instant } from "../../values/instant/record.js"
import type { SystemClock } from "./service.js"
import { sleepUntil, type Wait } from "./waiting.js"

/** What a timeout needs from the major that it runs on. */
export interface TimeoutAdapter<Expired> {
  /**
   * Races an Effect with a wait, as `Effect.timeout` does with a sleep. It calls `onEnd` when either wins or the
   * race is interrupted, before the interruption runs any finalizer of the Effect.
   */
  readonly race: <A, E, R>(
    effect: Effect.Effect<A, E, R>,
    wait: Wait,
    message: () => string,
    onEnd?: (hasWaitWon: boolean) => void
  ) => Effect.Effect<A, E | Expired, R | SystemClock>
  readonly expired: (message: string) => Expired
}

/** These are the words of `Effect.timeout`, so that one search of a log finds both. */
export const timedOutAfter = (span: TimeValue.TimeValue | "forever"): string =>
  `Operation timed out after '${Duration.format(span === "forever" ? Duration.infinity : TimeValue.toDuration(span))}'`

const timedOutAt = (instant: Instant): string => `Operation timed out at '${formatAnyInstant(instant)}'`

export const limitedByInstant =
  <Expired>(adapter: TimeoutAdapter<Expired>) =>
  <A, E, R>(self: Effect.Effect<A, E, R>, limit: InstantInput): Effect.Effect<A, E | Expired, R | SystemClock> => {
    const end = toInstant(limit)
    return isError(end) ? Effect.die(end) : adapter.race(self, sleepUntil(end), () => timedOutAt(end))
  }
