/** Letting every fiber run until it waits, and every promise that does no I/O settle. */

type Task = () => void

/** The tasks that fibers have handed to the scheduler, which time must wait for. */
export interface Tasks {
  /** Wraps a task, which then runs once: when the scheduler gets to it or in `drain`, whichever is first. */
  readonly track: (task: Task) => Task
  /** Runs tasks until there are none, or `rounds` are spent. Gives the rounds that are left. */
  readonly drain: (rounds?: number) => number
  readonly isIdle: () => boolean
}

/** A fiber that never sleeps cannot hold time still for longer than this many rounds. */
const MAX_ROUNDS = 10_000

export const makeTasks = (): Tasks => {
  const pending = new Set<Task>()
  return {
    track: (task) => {
      const once = (): void => {
        if (pending.delete(once)) task()
      }
      pending.add(once)
      return once
    },
    drain: (rounds = MAX_ROUNDS) => {
      for (; pending.size > 0 && rounds > 0; rounds--) for (const task of Array.from(pending)) task()
      return rounds
    },
    isIdle: () => pending.size === 0
  }
}

interface Turns {
  readonly next: (task: Task) => void
  readonly close: () => void
}

const realSetTimeout = setTimeout

/** A turn of the event loop, before which all promises settle. Fake timers leave a `MessageChannel` alone. */
const eventLoopTurns = (): Turns => {
  if (typeof MessageChannel !== "function") return { next: (task) => void realSetTimeout(task, 0), close: () => {} }
  const { port1, port2 } = new MessageChannel()
  let waiting: Task
  port1.onmessage = () => waiting()
  return {
    next: (task) => {
      waiting = task
      port2.postMessage(0)
    },
    close: () => port1.close()
  }
}

/**
 * Runs `steps` outside any fiber, and lets all other work come to rest before each step and at each `yield`. `schedule`
 * hands a task to the caller's scheduler. Gives a function that stops it.
 */
export const runSettling = (
  tasks: Tasks,
  steps: Iterator<void>,
  schedule: (task: Task) => void,
  done: () => void
): (() => void) => {
  let turns: Turns | undefined
  let isStopped = false

  const stop = (): void => {
    isStopped = true
    turns?.close()
  }

  const settle = (rounds: number): void => {
    const left = tasks.drain(rounds)
    turns!.next(() => {
      if (isStopped) return
      if (left > 0 && !tasks.isIdle()) return settle(left)
      if (!steps.next().done) return settle(MAX_ROUNDS)
      stop()
      done()
    })
  }

  const start = (makeTurns: () => Turns): void => {
    if (turns || isStopped) return
    turns = makeTurns()
    settle(MAX_ROUNDS)
  }

  // Only under `runSync`, where nothing may wait for the event loop, do two tasks in a row come before a promise.
  void Promise.resolve().then(() => start(eventLoopTurns))
  schedule(() => schedule(() => start(() => ({ next: schedule, close: () => {} }))))
  return stop
}
