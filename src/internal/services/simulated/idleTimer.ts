/** Giving real I/O time to finish, where the simulation cannot see whether any is under way. */
import { afterRealMillis } from "./realTime.js"
import type { Task } from "./task.js"
import type { Tasks } from "./tasks.js"

/** A fiber that polls on a real timer is never idle for long. So the wait starts over at most this many times. */
const MAX_RESTARTS = 20

/** Calls `onIdle` once no fiber has run for some real milliseconds. Returns a function that cancels it. */
export const afterIdleMillis = (tasks: Tasks, millis: number, onIdle: Task): (() => void) => {
  let hasRun = false
  let restarts = 0
  const stopListening = tasks.onStep(() => (hasRun = true))

  const check = (): void => {
    if (hasRun && restarts++ < MAX_RESTARTS) {
      hasRun = false
      cancelTimer = afterRealMillis(millis, check)
    } else {
      stopListening()
      onIdle()
    }
  }
  let cancelTimer = afterRealMillis(millis, check)

  return () => {
    stopListening()
    cancelTimer()
  }
}
