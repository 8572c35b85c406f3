/** Waiting until the program is idle: every fiber is suspended, and every promise that does no I/O has settled. */
import * as Exit from "effect/Exit"
import { realEventLoop, type EventLoop } from "./realTime.js"
import type { Task } from "./task.js"
import type { Tasks } from "./tasks.js"

/** What a step must wait for, besides the fibers. */
export interface Gate {
  /** `canWait` is false under `runSync`, where no real work can end. */
  readonly isOpen: (canWait: boolean) => boolean
  /** Calls the listener once, when the gate may have opened. Returns a function that cancels that. */
  readonly onChange: (listener: Task) => () => void
}

/**
 * Runs `steps` outside any fiber, and waits until the program is idle before each step and at each `yield`. `schedule`
 * hands a task to the caller's scheduler. Returns a function that stops it.
 */
export const runWhenIdle = <A>(
  tasks: Tasks,
  gate: Gate,
  steps: Iterator<void, A>,
  schedule: (task: Task) => void,
  done: (result: A) => void
): (() => void) => {
  let eventLoop: EventLoop | undefined
  let stopListening: (() => void) | undefined
  let isStopped = false

  const stop = (): void => {
    isStopped = true
    stopListening?.()
    eventLoop?.close()
  }

  const inNextTurn = (task: Task): void => {
    if (!isStopped) eventLoop!.next(() => isStopped || task())
  }

  const awaitIdle = (roundsSoFar: number = 0): void => {
    const rounds = tasks.drain(roundsSoFar, eventLoop!.isReal)
    inNextTurn(() => {
      if (tasks.hasWork(rounds)) return awaitIdle(rounds)
      if (!gate.isOpen(eventLoop!.isReal)) return void (stopListening = gate.onChange(() => inNextTurn(awaitIdle)))
      const step = steps.next()
      if (!step.done) return awaitIdle()
      stop()
      done(step.value)
    })
  }

  const start = (makeEventLoop: () => EventLoop): void => {
    if (eventLoop || isStopped) return
    eventLoop = makeEventLoop()
    awaitIdle()
  }

  // Whichever of these two fires first starts the work. Normally that is the promise, so the real event loop is used.
  // Under `runSync` the scheduler is flushed before any promise, and nothing may wait for the event loop.
  void Promise.resolve().then(() => start(realEventLoop))
  const startUnderRunSync = (): void => {
    // Another wait may run this task early. That is no sign of `runSync`, and to start here would nest the waits.
    if (!tasks.isDrainingEarly()) start(() => ({ isReal: false, next: schedule, close: () => {} }))
  }
  schedule(() => eventLoop || isStopped || schedule(startUnderRunSync))
  return stop
}

/**
 * The same steps, with an `Exit` as their result. A step throws if the callback of a fake timer does. `defects` has what
 * such callbacks have thrown between the steps.
 */
export const withExit = <A>(steps: Iterator<void, A>, defects: Array<unknown>): Iterator<void, Exit.Exit<A>> => ({
  next: () => {
    try {
      if (defects.length > 0) throw defects.shift()
      const step = steps.next()
      return step.done ? { done: true, value: Exit.succeed(step.value) } : step
    } catch (defect) {
      return { done: true, value: Exit.die(defect) }
    }
  }
})

const ALWAYS_OPEN: Gate = { isOpen: () => true, onChange: () => () => {} }

/** A single step that reads the state, once all fibers are idle. */
export const readOnlyStep = <A>(look: () => A): Iterator<void, A> => ({ next: () => ({ done: true, value: look() }) })

/**
 * Returns a function that calls `done` when the program is idle, and itself returns a function that cancels that. All
 * who ask at once share one wait, so their number does not matter.
 */
export const sharedIdleWait = (tasks: Tasks): ((schedule: (task: Task) => void, done: Task) => Task) => {
  let current: { readonly waiting: Set<Task>; readonly stop: Task } | undefined

  const begin = (schedule: (task: Task) => void): NonNullable<typeof current> => {
    const waiting = new Set<Task>()
    const finish = (): void => {
      current = undefined
      for (const done of waiting) done()
    }
    return {
      waiting,
      stop: runWhenIdle(
        tasks,
        ALWAYS_OPEN,
        readOnlyStep(() => {}),
        schedule,
        finish
      )
    }
  }

  return (schedule, done) => {
    const wait = (current ??= begin(schedule))
    wait.waiting.add(done)
    return () => {
      wait.waiting.delete(done)
      if (wait.waiting.size > 0 || wait !== current) return
      current = undefined
      wait.stop()
    }
  }
}
