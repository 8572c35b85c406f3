import type { ClockReader } from "../services/clock/live.js"
import { TimeoutError } from "./on-effect-3-import-effect-time-v3.js"

export const clockReader: ClockReader = {
  wallMillis: (clock) => clock.currentTimeMillisUnsafe(),
  wallNanos: (clock) => clock.currentTimeNanosUnsafe(),
  steadyNanos: (clock) => clock.monotonicTimeNanosUnsafe()
}

export const expired = (): TimeoutError => new TimeoutError("The time limit has passed")
