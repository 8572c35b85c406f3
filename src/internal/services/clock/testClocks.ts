/** How to tell that time is not the machine's, but a test's. */
import type * as Clock from "effect/Clock"

/** The `Clock` that `TestTime` provides. */
export interface SimulatedClock extends Clock.Clock {
  readonly simulatedZone?: () => string
}

/** Effect's `TestClock`, or that of `TestTime`. Its sleeps are exact, at any length. */
export const isTestClock = (clock: Clock.Clock): boolean => "adjust" in clock

/** A spy or a stub of Vitest, Jest, Sinon or `node:test`. */
const isSpy = (fn: object): boolean =>
  "_isMockFunction" in fn || "isSinonProxy" in fn || Reflect.get(fn, "mock") !== undefined

/** Whether a `setTimeout` has the mark of a test's fake. That of `node:test` has only its name. */
export const isTimerFaked = (timer: { readonly name: string }): boolean =>
  "clock" in timer || isSpy(timer) || timer.name === "bound #createTimer"

/** A real timer may fire this long before the clocks say that it is due. */
export const TIMER_SLACK_MILLIS = 2

/** How early a sleep on this clock may end. Tests' timers are exact. */
export const slackMillisOf = (clock: Clock.Clock): number =>
  isTestClock(clock) || isTimerFaked(setTimeout) ? 0 : TIMER_SLACK_MILLIS
