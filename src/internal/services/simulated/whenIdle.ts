/** Waiting until the program is idle: every fiber is suspended, and every promise that does no I/O has settled. */
import { realEventLoop, type EventLoop } from "./realTime.js"
import type { Task, Tasks } from "./tasks.js"

/** What a step must wait for, besides the fibers. */
export interface Gate {
  readonly isOpen: () => boolean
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
    const rounds = tasks.drain(roundsSoFar)
    inNextTurn(() => {
      if (tasks.hasWork(rounds)) return awaitIdle(rounds)
      if (!gate.isOpen()) return void (stopListening = gate.onChange(() => inNextTurn(awaitIdle)))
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
  schedule(() => schedule(() => start(() => ({ next: schedule, close: () => {} }))))
  return stop
}
