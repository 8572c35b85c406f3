/** The tasks that fibers have handed to the scheduler, which time must wait for. */

export type Task = () => void

/** A round runs each task that is pending once. Work that goes on for more rounds than this is taken to be endless. */
const MAX_ROUNDS = 10_000

/** From then on, time waits only this many rounds for that work. Else a fiber that keeps yielding would slow each wake. */
const ROUNDS_FOR_ENDLESS_WORK = 16

export interface Tasks {
  /** Wraps a task, which then runs once: when the scheduler gets to it or in `drain`, whichever is first. */
  readonly track: (task: Task) => Task
  /** Whether there is work that time should still wait for, when it has waited some rounds. */
  readonly hasWork: (rounds: number) => boolean
  /** Runs rounds for as long as there is. It counts on from `rounds`, and gives the new count. */
  readonly drain: (rounds: number) => number
  /** Runs rounds until no task is left. */
  readonly drainAll: () => void
  /** The scheduler calls this for each step of a fiber. */
  readonly countStep: () => void
  readonly steps: () => number
}

export const makeTasks = (): Tasks => {
  const pending = new Set<Task>()
  /** Those of them that endless work has handed in. */
  const endless = new Set<Task>()
  let isInEndlessWork = false
  let steps = 0

  const hasWork = (rounds: number): boolean =>
    pending.size > 0 && rounds < (pending.size > endless.size ? MAX_ROUNDS : ROUNDS_FOR_ENDLESS_WORK)

  const runRound = (): void => {
    for (const task of Array.from(pending)) task()
  }

  return {
    track: (task) => {
      const once = (): void => {
        if (!pending.delete(once)) return
        const outer = isInEndlessWork
        isInEndlessWork = endless.delete(once)
        try {
          task()
        } finally {
          isInEndlessWork = outer
        }
      }
      pending.add(once)
      if (isInEndlessWork) endless.add(once)
      return once
    },
    hasWork,
    drain: (rounds) => {
      for (; hasWork(rounds); rounds++) runRound()
      if (rounds >= MAX_ROUNDS) for (const task of pending) endless.add(task)
      return rounds
    },
    drainAll: () => {
      while (pending.size > 0) runRound()
    },
    countStep: () => void steps++,
    steps: () => steps
  }
}
