/** Decides which of several concurrent calls of `TestTime` may move the clock. */
import type { Hold } from "./hold.js"
import { atMostOnce, type Task } from "./task.js"

/**
 * From the lowest priority to the highest. Each waits while one after it is active, and all wait for a `hold`. For example,
 * `run` does not move the clock during an `advance` inside it. A `change` is a call such as `setWall` or `sleeps`.
 */
const ORDER = ["run", "advance", "change"] as const

/** What moves or inspects the clock. */
export type Mover = (typeof ORDER)[number]

export interface Activities {
  /** Returns a function that ends it. */
  readonly begin: (activity: Mover) => () => void
  readonly holds: Set<Hold>
  readonly mustWait: (activity: Mover) => boolean
  /** Calls the listener once, at the next `notify`. Returns a function that cancels that. */
  readonly onChange: (listener: Task) => () => void
  readonly notify: () => void
}

export const anyStopsTime = (holds: Iterable<Hold>): boolean => {
  for (const hold of holds) if (hold.stopsTime()) return true
  return false
}

export const makeActivities = (): Activities => {
  const counts: Record<Mover, number> = { run: 0, advance: 0, change: 0 }
  const holds = new Set<Hold>()
  const listeners = new Set<Task>()

  const notify = (): void => {
    if (listeners.size === 0) return
    const waiting = Array.from(listeners)
    listeners.clear()
    for (const listener of waiting) listener()
  }

  const begin = (activity: Mover): Task => {
    counts[activity]++
    return atMostOnce(() => {
      if (--counts[activity] === 0) notify()
    })
  }

  return {
    begin,
    holds,
    mustWait: (activity) =>
      ORDER.some((other, index) => counts[other] > 0 && index > ORDER.indexOf(activity)) || anyStopsTime(holds),
    onChange: (listener) => {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    notify
  }
}
