/** The fake timers of a test runner. Those of Vitest and Jest are Sinon's, so one kind of clock serves all three. */
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid } from "../../base/outcome.js"
import { afterRealMillis } from "./realTime.js"
import type { Task } from "./tasks.js"

/** Vitest's `vi`, Jest's `jest`, or a Sinon clock. */
export type FakeTimers = { readonly getTimerCount: () => number } | { readonly countTimers: () => number }

interface FakeTimer {
  readonly interval?: number
}

/** What we use of a Sinon clock. It counts whole milliseconds. */
export interface FakeClock {
  readonly now: number
  /** It runs with `now`, but `setSystemTime` does not move it. */
  readonly performance: { readonly now: () => number }
  /** The callbacks of a faked `process.nextTick` or `queueMicrotask`, which `runMicrotasks` runs. */
  readonly jobs?: ReadonlyArray<unknown>
  readonly runMicrotasks: () => void
  readonly setTimeout: (task: Task, millis: number) => unknown
  readonly clearTimeout: (timer: unknown) => void
  readonly setImmediate?: (task: Task) => unknown
  readonly countTimers: () => number
  /** The pending timers: a `Map`, or a record in older versions. */
  readonly timers?: ReadonlyMap<unknown, FakeTimer> | Readonly<Record<string, FakeTimer>>
  /** Moves to the first timer, and fires that one alone. The methods of `vi` and `jest` fire all that are due with it. */
  readonly next: () => void
  /** Moves forward at once, and then fires the timers that it has passed. */
  readonly jump: (millis: number) => void
  readonly setSystemTime: (epochMillis: number) => void
}

/** Sinon puts its clock on each global that it replaces. */
const clockBehind = (global: object): FakeClock | undefined => Reflect.get(global, "clock")

export const isInstalled = (clock: FakeClock): boolean =>
  clockBehind(setTimeout) === clock && clockBehind(Date) === clock

export const areFakeTimers = (value: unknown): boolean =>
  "getTimerCount" in Object(value) || "countTimers" in Object(value)

const INSTALLED_TIMERS =
  "fake timers that are installed, for Date and setTimeout: call useFakeTimers() before the layer is built"

export const fakeClockOf = (fakeTimers: FakeTimers): FakeClock | InvalidTimeError => {
  if (!areFakeTimers(fakeTimers)) return invalid("fakeTimers", fakeTimers, "Vitest's vi, Jest's jest or a Sinon clock")
  const clock = "countTimers" in fakeTimers ? (fakeTimers as FakeClock) : clockBehind(setTimeout)
  return clock && isInstalled(clock) ? clock : invalid("fakeTimers", "not installed", INSTALLED_TIMERS)
}

/** A longer timer would fire at once. */
export const MAX_TIMER_MILLIS: number = 2 ** 31 - 1

/** An interval of the greatest length does not count. It only keeps a process alive, as in Effect 3's `Effect.never`. */
export const hasTimers = ({ countTimers, timers }: FakeClock): boolean => {
  if (countTimers() === 0) return false
  if (!timers) return true
  for (const { interval } of Symbol.iterator in timers ? timers.values() : Object.values(timers))
    if (interval !== MAX_TIMER_MILLIS) return true
  return false
}

/** Runs what real I/O may wait for, and what takes no time: the callbacks of `nextTick` and `setImmediate`. */
export const runImmediates = (clock: FakeClock): void => {
  clock.runMicrotasks()
  if (!clock.setImmediate) return
  // Immediates fire before any timer, in the order in which they were set. So ours is the last of them.
  const ours = { hasFired: false }
  clock.setImmediate(() => (ours.hasFired = true))
  while (!ours.hasFired) clock.next()
}

const POLL_MILLIS = 1

/** A fake clock tells no one when a timer is set, so whoever waits must look. Returns a function that cancels it. */
export const pollWith = (clock: FakeClock | undefined, look: (clock: FakeClock) => void): Task => {
  if (!clock) return () => {}
  const poll = (): void => {
    cancel = afterRealMillis(POLL_MILLIS, poll)
    look(clock)
  }
  let cancel = afterRealMillis(POLL_MILLIS, poll)
  return () => cancel()
}
