/** Warns when a test sleeps and never moves the clock, which would hang in silence. */
import * as Effect from "effect/Effect"
import { afterRealMillis } from "./realTime.js"
import type { Runtime } from "./runtime.js"

const DELAY_MILLIS = 1000

const MESSAGE =
  "A test sleeps on simulated time, and nothing moves the clock, so it may hang. " +
  "Wrap the Effect in TestTime.run, or fork it and call TestTime.advance."

export interface IdleWarning {
  /** Someone has begun to sleep. */
  readonly start: Effect.Effect<void>
  /** No one sleeps any more. */
  readonly cancel: () => void
  /** The test moves the clock, or is over. */
  readonly silence: () => void
}

export const makeIdleWarning = (runtime: Runtime): IdleWarning => {
  let cancelTimer: (() => void) | undefined
  let isSilenced = false

  const cancel = (): void => {
    cancelTimer?.()
    cancelTimer = undefined
  }

  const silence = (): void => {
    isSilenced = true
    cancel()
  }

  const startTimer = Effect.map(runtime.makeWarn, (warn) => {
    if (isSilenced) return
    cancelTimer ??= afterRealMillis(DELAY_MILLIS, () => {
      silence()
      warn(MESSAGE)
    })
  })

  return { start: Effect.suspend(() => (isSilenced || cancelTimer ? Effect.void : startTimer)), cancel, silence }
}
