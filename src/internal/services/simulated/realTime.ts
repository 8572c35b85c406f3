/** The machine's own timers and event loop, also while a test has faked them. */
import { isTimerFaked } from "../clock/testClocks.js"
import { unwatched } from "../realWork/detector.js"
import type { Task } from "./task.js"

const realSetTimeout = setTimeout
const realClearTimeout = clearTimeout
const realSetImmediate: ((task: Task) => unknown) | undefined = Reflect.get(globalThis, "setImmediate")
const realTimeoutSignal = /* @__PURE__ */ AbortSignal.timeout.bind(AbortSignal)

/** Runs a task after some real milliseconds. Returns a function that cancels it. */
export const afterRealMillis = (millis: number, task: Task): (() => void) =>
  unwatched(() => {
    if (isTimerFaked(realSetTimeout)) {
      const signal = realTimeoutSignal(Math.ceil(millis))
      signal.addEventListener("abort", task)
      return () => signal.removeEventListener("abort", task)
    }
    const timer = realSetTimeout(task, millis)
    return () => realClearTimeout(timer)
  })

/** Runs a task once the event loop has looked for I/O, which it need not do between the turns of a `MessageChannel`. */
export const afterRealPoll = (task: Task): void =>
  void (realSetImmediate && !isTimerFaked(realSetImmediate)
    ? unwatched(() => realSetImmediate(task))
    : afterRealMillis(0, task))

/** Looks again and again, for what tells no one when it changes. Returns a function that cancels it. */
export const everyRealMillisecond = (look: Task): Task => {
  const poll = (): void => {
    cancel = afterRealMillis(1, poll)
    look()
  }
  let cancel = afterRealMillis(1, poll)
  return () => cancel()
}

export interface EventLoop {
  /** Whether it is the machine's, and not the flush of a scheduler under `runSync`. */
  readonly isReal: boolean
  readonly next: (task: Task) => void
  readonly close: () => void
}

/** A turn of the event loop, before which all promises settle. Fake timers leave a `MessageChannel` alone. */
export const realEventLoop = (): EventLoop => {
  if (typeof MessageChannel !== "function")
    return { isReal: true, next: (task) => void afterRealMillis(0, task), close: () => {} }
  const { port1, port2 } = new MessageChannel()
  let waiting: Task
  port1.onmessage = () => waiting()
  return {
    isReal: true,
    next: (task) => {
      waiting = task
      port2.postMessage(0)
    },
    close: () => port1.close()
  }
}

/** Runs a task in the next turn of the real event loop. Returns a function that cancels it. */
export const inNextRealTurn = (task: Task): Task => {
  const eventLoop = realEventLoop()
  eventLoop.next(() => {
    eventLoop.close()
    task()
  })
  return eventLoop.close
}
