/** The fake timers of a test runner. Those of Vitest and Jest are Sinon's, so one kind of clock serves all three. */
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid } from "../../base/outcome.js"
import type { Task } from "./task.js"

/** Vitest's `vi`, Jest's `jest`, or a Sinon clock. */
export type FakeTimers = { readonly getTimerCount: () => number } | { readonly countTimers: () => number }

interface FakeTimer {
  readonly interval?: number
  readonly func?: object
}

export interface Replaced {
  readonly methodName: string
  readonly original: unknown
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
  /** The names of the globals that it has replaced. There are none once it is uninstalled. */
  readonly methods: ReadonlyArray<string>
  /** What it has replaced in `node:timers` and in `node:timers/promises`. */
  readonly timersModuleMethods?: ReadonlyArray<Replaced>
  readonly timersPromisesModuleMethods?: ReadonlyArray<Replaced>
}

/** Sinon puts its clock on each global that it replaces. A spy on one of them hides it there. */
export const installedClock = (): FakeClock | undefined =>
  [Date, setTimeout, clearTimeout]
    .map((global): FakeClock | undefined => Reflect.get(global, "clock"))
    .find((clock) => clock?.methods?.length)

export const areFakeTimers = (value: unknown): boolean =>
  "getTimerCount" in Object(value) || "countTimers" in Object(value)

const INSTALLED_TIMERS =
  "fake timers that are installed, for Date and setTimeout: call useFakeTimers() before the layer is built"

/** With no `fakeTimers`, it is whichever clock is installed, if any. */
export const fakeClockOf = (fakeTimers: FakeTimers | undefined): FakeClock | undefined | InvalidTimeError => {
  const clock = installedClock()
  if (fakeTimers === undefined) return clock
  if (!areFakeTimers(fakeTimers)) return invalid("fakeTimers", fakeTimers, "Vitest's vi, Jest's jest or a Sinon clock")
  const isThatOne = !("countTimers" in fakeTimers) || fakeTimers === clock
  return isThatOne && clock?.methods.includes("Date") && clock.methods.includes("setTimeout")
    ? clock
    : invalid("fakeTimers", "not installed", INSTALLED_TIMERS)
}

/** Whether `Date` or the timers are fakes: Sinon's, those of `node:test`, or the `Date` of `vi.setSystemTime` alone. */
export const isAnyTimeFaked = (): boolean =>
  installedClock() !== undefined || Date.name === "MockDate" || setTimeout.name === "bound #createTimer"

/** A longer timer would fire at once. */
export const MAX_TIMER_MILLIS: number = 2 ** 31 - 1

/** An interval of the greatest length does not count. It only keeps a process alive, as in Effect 3's `Effect.never`. */
export const hasTimers = ({ countTimers, timers }: FakeClock, except?: ReadonlyMap<unknown, unknown>): boolean => {
  if (countTimers() === 0) return false
  if (!timers) return true
  for (const { interval, func } of Symbol.iterator in timers ? timers.values() : Object.values(timers))
    if (interval !== MAX_TIMER_MILLIS && !except?.has(func)) return true
  return false
}

/** Runs what real I/O may wait for, and what takes no time: `nextTick`, `setImmediate`, and timers that are due now. */
export const runWhatIsDue = (clock: FakeClock): void => {
  // Sinon would put off by a millisecond what these callbacks set in turn, and time stands still here.
  Object.defineProperty(clock, "duringTick", { get: () => false, set: () => {}, configurable: true })
  // Timers that are due together fire in the order in which they were set. So ours is the last of them.
  const ours = { hasFired: false }
  const timer = clock.setTimeout(() => (ours.hasFired = true), 0)
  try {
    // An immediate that sets another would always come before ours.
    for (let left = clock.countTimers(); left > 0 && !ours.hasFired; left--) clock.next()
  } finally {
    clock.clearTimeout(timer)
    Reflect.deleteProperty(clock, "duringTick")
  }
}
