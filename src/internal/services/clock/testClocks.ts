/** How to tell that time is not the machine's, but a test's. */
import type * as Clock from "effect/Clock"

/** The `Clock` that `TestTime` provides. */
export interface SimulatedClock extends Clock.Clock {
  readonly simulatedZone?: () => string
}

/** Effect's `TestClock`, or that of `TestTime`. Its sleeps are exact, at any length. */
export const isTestClock = (clock: Clock.Clock): boolean => "adjust" in clock

let lastSeen: unknown
let wasFaked = false

/** Whether a test has replaced `Date.now`, as Vitest, Jest and Sinon do. */
export const isDateFaked = (): boolean => {
  if (Date.now !== lastSeen) {
    lastSeen = Date.now
    wasFaked = !/^function now\(.*\[native code\]/s.test(Function.prototype.toString.call(lastSeen))
  }
  return wasFaked
}

/** A real timer may fire this long before the clocks say that it is due. */
const TIMER_SLACK_MILLIS = 2

/** How early a sleep on this clock may end. Tests' timers are exact. */
export const slackMillisOf = (clock: Clock.Clock): number =>
  isTestClock(clock) || isDateFaked() || "clock" in setTimeout || "_isMockFunction" in setTimeout
    ? 0
    : TIMER_SLACK_MILLIS
