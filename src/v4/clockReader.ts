import type { ClockReader } from "../services/liveClock.js"

export const clockReader: ClockReader = {
  wallMillis: (clock) => clock.currentTimeMillisUnsafe(),
  wallNanos: (clock) => clock.currentTimeNanosUnsafe(),
  steadyNanos: (clock) => clock.monotonicTimeNanosUnsafe()
}
