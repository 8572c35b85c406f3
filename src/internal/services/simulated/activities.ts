/** What is going on in a simulation besides the fibers, and who must wait for whom. */
import type { Task } from "./tasks.js"

/**
 * Each waits for those after it. So `run` leaves the clock to an `advance` inside it, an `advance` waits for a job that
 * sets the wall clock or looks at the sleepers (a `change`), and all wait for a `hold`.
 */
const ORDER = ["run", "advance", "change", "hold"] as const

export type Activity = (typeof ORDER)[number]

export interface Hold {
  readonly end: () => void
  /** Lifts this hold and those around it, while a fiber inside waits for time. Gives a function that puts them back. */
  readonly lift: () => () => void
}

export interface Activities {
  /** Gives a function that ends it. */
  readonly begin: (activity: Activity) => () => void
  readonly beginHold: (outer: Hold | undefined) => Hold
  readonly mustWait: (activity: Activity) => boolean
  /** Calls the listener once, at the next `notify`. Gives a function that cancels that. */
  readonly onChange: (listener: Task) => () => void
  readonly notify: () => void
}

/** A function that does something on its first call alone. */
const atMostOnce = (task: Task): Task => {
  let isDone = false
  return () => {
    if (isDone) return
    isDone = true
    task()
  }
}

export const makeActivities = (): Activities => {
  const counts: Record<Activity, number> = { run: 0, advance: 0, change: 0, hold: 0 }
  const listeners = new Set<Task>()

  const notify = (): void => {
    if (listeners.size === 0) return
    const waiting = Array.from(listeners)
    listeners.clear()
    for (const listener of waiting) listener()
  }

  const begin = (activity: Activity): Task => {
    counts[activity]++
    return atMostOnce(() => {
      if (--counts[activity] === 0) notify()
    })
  }

  const beginHold = (outer: Hold | undefined): Hold => {
    let release = begin("hold")
    let lifts = 0
    let isOver = false
    return {
      end: () => {
        isOver = true
        release()
      },
      lift: () => {
        lifts++
        release()
        const putOuterBack = outer?.lift()
        return atMostOnce(() => {
          putOuterBack?.()
          if (--lifts === 0 && !isOver) release = begin("hold")
        })
      }
    }
  }

  return {
    begin,
    beginHold,
    mustWait: (activity) => ORDER.some((other, index) => counts[other] > 0 && index > ORDER.indexOf(activity)),
    onChange: (listener) => {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    notify
  }
}
