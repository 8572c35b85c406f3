/** The tasks that fibers have handed to the scheduler, which time must wait for. */
import type { FakeClock } from "./fakeClock.js"
import type { Task } from "./task.js"

/** A round runs each task that is pending once. Work that goes on for more rounds than this is taken to be a busy loop. */
const MAX_ROUNDS = 10_000

/** From then on, time waits only this many rounds for that loop, which would otherwise slow down each wake. */
const ROUNDS_FOR_BUSY_LOOP = 8

export interface Tasks {
  /** Wraps a task, which then runs once: when the scheduler gets to it or in `drain`, whichever is first. */
  readonly track: (task: Task) => Task
  /** Whether the clock should keep waiting for pending tasks, given how many rounds it has waited already. */
  readonly hasWork: (rounds: number) => boolean
  /**
   * Runs rounds while `hasWork` holds. It counts on from `rounds`, and returns the new count. `isEarly` says that the
   * tasks run before their scheduler would get to them, which is always so except under `runSync`.
   */
  readonly drain: (rounds: number, isEarly: boolean) => number
  readonly isDrainingEarly: () => boolean
  /** Runs rounds until no task is left. */
  readonly drainAll: () => void
  /** The scheduler calls this for each step of a fiber. */
  readonly countStep: (fiber: object) => void
  readonly steps: () => number
  /** Calls the listener at each step of a fiber, except in a busy loop. Returns a function that cancels that. */
  readonly onStep: (listener: (fiber: object) => void) => () => void
}

interface Tracked {
  readonly task: Task
  hasRun: boolean
  /** Whether a busy loop scheduled it. */
  isBusyLoop: boolean
}

/** The callbacks of a faked `process.nextTick` or `queueMicrotask` count as tasks too. */
export const makeTasks = (fakeClock?: FakeClock): Tasks => {
  /** The pending tasks, and some that the scheduler has run since. */
  let queue: Array<Tracked> = []
  let pending = 0
  let pendingInBusyLoop = 0
  let isInBusyLoop = false
  let isDrainingEarly = false
  let steps = 0
  const stepListeners = new Set<(fiber: object) => void>()

  const hasWork = (rounds: number): boolean =>
    (pending > 0 && rounds < (pending > pendingInBusyLoop ? MAX_ROUNDS : ROUNDS_FOR_BUSY_LOOP)) ||
    (!!fakeClock?.jobs?.length && rounds < MAX_ROUNDS)

  const runOnce = (tracked: Tracked): void => {
    if (tracked.hasRun) return
    tracked.hasRun = true
    pending--
    if (tracked.isBusyLoop) pendingInBusyLoop--
    const outer = isInBusyLoop
    isInBusyLoop = tracked.isBusyLoop
    try {
      tracked.task()
    } finally {
      isInBusyLoop = outer
    }
  }

  const runRound = (): void => {
    fakeClock?.runMicrotasks()
    for (const tracked of queue.slice()) runOnce(tracked)
  }

  return {
    track: (task) => {
      if (queue.length > 2 * pending) queue = queue.filter(({ hasRun }) => !hasRun)
      const tracked = { task, hasRun: false, isBusyLoop: isInBusyLoop }
      queue.push(tracked)
      pending++
      if (isInBusyLoop) pendingInBusyLoop++
      return () => runOnce(tracked)
    },
    hasWork,
    isDrainingEarly: () => isDrainingEarly,
    drain: (rounds, isEarly) => {
      isDrainingEarly = isEarly
      try {
        for (; hasWork(rounds); rounds++) runRound()
      } finally {
        isDrainingEarly = false
      }
      if (rounds >= MAX_ROUNDS) {
        for (const tracked of queue) tracked.isBusyLoop = true
        pendingInBusyLoop = pending
      }
      return rounds
    },
    drainAll: () => {
      while (pending > 0) runRound()
    },
    countStep: (fiber) => {
      steps++
      if (stepListeners.size > 0 && !isInBusyLoop) for (const listener of stepListeners) listener(fiber)
    },
    steps: () => steps,
    onStep: (listener) => {
      stepListeners.add(listener)
      return () => void stepListeners.delete(listener)
    }
  }
}
