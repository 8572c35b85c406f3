/** One layer's use of the fake timers. There is one fake `Date` in a process, so only one layer at a time can have it. */
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid } from "../../base/outcome.js"
import { replaceMethod } from "../../base/replace.js"
import type { FakeClock } from "./fakeClock.js"
import type { FakeTimeline } from "./fakeTimeline.js"
import { fakeOtherTimers } from "./otherTimers.js"
import type { Task } from "./task.js"

let current: { readonly clock: FakeClock; readonly release: Task } | undefined

const ONE_AT_A_TIME =
  "there is one fake Date, so tests with fake timers cannot run concurrently, and their layers cannot be nested"

export const validateUnused = (clock: FakeClock | undefined): InvalidTimeError | undefined =>
  clock && current?.clock === clock
    ? invalid("fakeTimers", "in use", `fake timers that no other TestTime.layer is using (${ONE_AT_A_TIME})`)
    : undefined

/** Returns a function that ends the use. That returns an error if another layer has taken over meanwhile. */
export const useFakeTimers = (clock: FakeClock, timeline: FakeTimeline): (() => Error | undefined) => {
  // Another test has installed timers of its own. The first layer may just never have been closed, so it gets the error.
  current?.release()
  const restores = [
    fakeOtherTimers(clock),
    replaceMethod<Task>(clock, "reset", (reset) => () => timeline.keepTimeDuring(() => reset.call(clock)))
  ]
  const use = (current = { clock, release: (): void => restores.forEach((restore) => restore()) })
  return () => {
    if (current !== use)
      return new Error(`Another test has replaced the fake timers of this TestTime.layer: ${ONE_AT_A_TIME}.`)
    use.release()
    current = undefined
    // Node sends its own events through `nextTick`. Those that wait in a fake one would be lost when it is uninstalled.
    clock.runMicrotasks()
    return undefined
  }
}
