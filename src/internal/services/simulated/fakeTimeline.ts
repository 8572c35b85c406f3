/**
 * A timeline that shares its time with a test runner's fake timers. The fake clock leads, and each reading first
 * catches up with it, so it does not matter who has moved it. Each sleeper has a fake timer too, which keeps its place
 * among the program's own timers.
 */
import type { Instant } from "../../values/instant/record.js"
import { type FakeClock, hasTimers, isInstalled, MAX_TIMER_MILLIS } from "./fakeClock.js"
import type { Task } from "./tasks.js"
import { Timeline } from "./timeline.js"

const NANOS_PER_MILLI = 1_000_000n

/** What the fake clock has fired: a timer of the program, that of a sleeper, our stop, or a part of a wait that is too long for one. */
type Fired = "timer" | "sleeper" | "stop" | "part"

const earlier = (a: bigint | undefined, b: bigint | undefined): bigint | undefined =>
  a === undefined || (b !== undefined && b < a) ? b : a

const nanosPastMilli = (nanos: bigint): bigint => ((nanos % NANOS_PER_MILLI) + NANOS_PER_MILLI) % NANOS_PER_MILLI

export class FakeTimeline extends Timeline {
  private readonly clock: FakeClock
  /** The fake clock's two readings when we last caught up. */
  private seenWallMillis = NaN
  private seenElapsedMillis = NaN
  /** Whether the test has set the fake date, and those who wait for a wall-clock time have not been told. */
  private wasStepped = false
  /** It is set only while this class moves the fake clock. */
  private fired: Fired | undefined

  constructor(start: Instant, clock: FakeClock) {
    super(start)
    this.clock = clock
    this.setFakeDate()
  }

  override get monotonicNanos(): bigint {
    const [wallMillis, elapsedMillis] = [this.clock.now, Math.floor(this.clock.performance.now())]
    const passed = Math.max(0, elapsedMillis - this.seenElapsedMillis)
    const step = wallMillis - this.seenWallMillis - passed
    // The fake clock arrives at the start of a millisecond.
    if (passed > 0) this.elapsedNanos += BigInt(passed) * NANOS_PER_MILLI - this.nanosPastFakeDate()
    if (step !== 0) {
      this.wallOffsetNanos += BigInt(Math.round(step)) * NANOS_PER_MILLI - this.nanosPastFakeDate()
      this.wasStepped = true
    }
    this.seenWallMillis = wallMillis
    this.seenElapsedMillis = elapsedMillis
    return this.elapsedNanos
  }

  override hasSleepers(): boolean {
    return super.hasSleepers() || hasTimers(this.clock)
  }

  override sleep(nanos: bigint, endsOnChange: boolean, resume: Task): Task {
    const dueNanos = this.monotonicNanos + nanos
    let timer: unknown
    const cancel = (): void => {
      this.clock.clearTimeout(timer)
      leave()
    }
    const wake = (): void => {
      cancel()
      resume()
    }
    const onTimer = (): void => {
      const isDue = dueNanos <= this.monotonicNanos
      if (!isDue) setTimer()
      if (this.fired) this.fired = isDue ? "sleeper" : "part"
      // The test itself is moving the fake clock.
      else if (isDue) wake()
    }
    const setTimer = (): void => {
      // The last part of a long wait is the longest, so that it is set before any timer that is due with it.
      const millis = this.millisUntil(dueNanos + NANOS_PER_MILLI - 1n)
      timer = this.clock.setTimeout(onTimer, ((millis - 1) % MAX_TIMER_MILLIS) + 1)
    }
    const leave = super.sleep(nanos, endsOnChange, wake)
    setTimer()
    return cancel
  }

  /** A fake clock cannot say when its next timer is due. So this sets one to stop at, and sees which fires first. */
  override wakeNext(endNanos?: bigint): boolean {
    const now = this.monotonicNanos
    if (this.wasStepped) {
      this.wasStepped = false
      this.wakeForChange()
      return true
    }
    const stopNanos = earlier(this.sleepers[0]?.dueNanos, endNanos)
    if (stopNanos === undefined) return this.hasSleepers() && this.move(this.clock.next) === "timer"
    let fired: Fired
    do fired = this.fireNextUpTo(stopNanos > now ? stopNanos : now)
    while (fired === "part")
    if (fired === "timer") return true
    this.moveTo(fired === "stop" ? stopNanos : this.monotonicNanos)
    return super.wakeNext(this.monotonicNanos)
  }

  /** A `Date` has no end of time. So the clocks stay where the last sleep has ended. */
  override advanceForever(): Generator<void, void> {
    return this.endFiniteSleeps()
  }

  protected override moveWallTo(wallNanos: bigint): void {
    super.moveWallTo(wallNanos)
    this.move(() => this.setFakeDate())
  }

  protected override jumpTo(nanos: bigint): void {
    this.move(() => this.clock.jump(this.millisUntil(nanos)))
    this.moveTo(nanos)
  }

  private fireNextUpTo(stopNanos: bigint): Fired {
    const millis = this.millisUntil(stopNanos)
    const onStop = (): void => void (this.fired = millis > MAX_TIMER_MILLIS ? "part" : "stop")
    const timer = this.clock.setTimeout(onStop, Math.min(millis, MAX_TIMER_MILLIS))
    try {
      return this.move(this.clock.next)
    } finally {
      this.clock.clearTimeout(timer)
    }
  }

  /** Runs something that moves the fake clock, and catches up with it. */
  private move(moveFakeClock: Task): Fired {
    if (!isInstalled(this.clock))
      throw new Error("The fake timers of TestTime.layer were removed or replaced while the layer is in use.")
    this.fired = "timer"
    this.lastSleepNanos = undefined
    try {
      moveFakeClock()
      this.moveTo(this.monotonicNanos)
      return this.fired
    } finally {
      this.fired = undefined
    }
  }

  private setFakeDate(): void {
    const wallNanos = this.elapsedNanos + this.wallOffsetNanos
    this.clock.setSystemTime(Number((wallNanos - nanosPastMilli(wallNanos)) / NANOS_PER_MILLI))
    this.seenWallMillis = this.clock.now
    this.seenElapsedMillis = Math.floor(this.clock.performance.now())
  }

  private nanosPastFakeDate(): bigint {
    return nanosPastMilli(this.elapsedNanos + this.wallOffsetNanos)
  }

  /** The whole milliseconds from the fake date to a reading of the monotonic clock. */
  private millisUntil(nanos: bigint): number {
    return Number((nanos - this.monotonicNanos + this.nanosPastFakeDate()) / NANOS_PER_MILLI)
  }
}
