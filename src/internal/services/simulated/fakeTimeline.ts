/**
 * A timeline that shares its time with a test runner's fake timers. The fake clock leads, and each reading first
 * catches up with it, so it does not matter who has moved it. Each sleeper has a fake timer too, which keeps its place
 * among the program's own timers.
 */
import type { Instant } from "../../values/instant/record.js"
import { MAX_DATE_MILLIS } from "../../values/units.js"
import { type FakeClock, hasTimers, installedClock, MAX_TIMER_MILLIS } from "./fakeClock.js"
import type { Task } from "./task.js"
import { Timeline } from "./timeline.js"

const NANOS_PER_MILLI = 1_000_000n

/** What the fake clock has fired: a timer of the program, that of a sleeper, our stop, or a part of a wait that is too long for one. */
type Fired = "timer" | "sleeper" | "stop" | "part"

/** More timers than this at one time may be a loop of `setTimeout(f, 0)`, which would keep time from ever moving. */
const MANY_AT_ONCE = 100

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

  /** For the callback of each sleeper's timer, the function that sets that timer. */
  private readonly sleeperTimers = new Map<Task, Task>()
  /** How many timers have fired since time last moved, and how many may before they count as a loop. */
  private firedAtOnce = 0
  private mayFireAtOnce: number | undefined
  private readonly runWokenFibers: Task

  constructor(start: Instant, clock: FakeClock, runWokenFibers: Task) {
    super(start)
    this.clock = clock
    this.runWokenFibers = runWokenFibers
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
      this.sleeperTimers.delete(onTimer)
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
      else if (isDue) {
        // The test itself is moving the fake clock, and will not wait for a fiber that goes on in a later turn.
        wake()
        this.runWokenFibers()
      }
    }
    const setTimer = (): void => {
      // The last part of a long wait is the longest, so that it is set before any timer that is due with it.
      const millis = this.millisUntil(dueNanos + NANOS_PER_MILLI - 1n)
      timer = this.clock.setTimeout(onTimer, ((millis - 1) % MAX_TIMER_MILLIS) + 1)
    }
    const leave = super.sleep(nanos, endsOnChange, wake)
    this.sleeperTimers.set(onTimer, setTimer)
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
    if (stopNanos === undefined && !this.hasSleepers()) return false
    let fired: Fired
    if (this.isLooping())
      fired = stopNanos === undefined || this.millisUntil(stopNanos) > 0 ? this.passMillisecond() : "stop"
    else if (stopNanos === undefined) fired = this.move(this.clock.next)
    else {
      do fired = this.fireNextUpTo(stopNanos > now ? stopNanos : now)
      while (fired === "part")
    }
    if (fired === "timer") return true
    this.moveTo(fired === "stop" ? stopNanos! : this.monotonicNanos)
    return super.wakeNext(this.monotonicNanos)
  }

  /** Clearing all timers also sets the fake clock back, and takes the sleepers' timers. This undoes both. */
  keepTimeDuring(reset: Task): void {
    this.moveTo(this.monotonicNanos)
    reset()
    this.setFakeDate()
    for (const setTimer of this.sleeperTimers.values()) setTimer()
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

  private isLooping(): boolean {
    if (this.firedAtOnce < MANY_AT_ONCE) return false
    // Those that are pending now may all be due together.
    return this.firedAtOnce > (this.mayFireAtOnce ??= this.firedAtOnce + this.clock.countTimers())
  }

  /** Lets a loop of timers take a millisecond, as it would in real time. The next round is suspect from its start. */
  private passMillisecond(): Fired {
    this.move(() => this.clock.jump(1))
    this.firedAtOnce = MANY_AT_ONCE
    return "timer"
  }

  /** With no timer of the program on the way, a long wait need not be made of parts. A `Date` stops at the end of its range. */
  private skipTo(stopNanos: bigint): void {
    const millis = Math.min(this.millisUntil(stopNanos) - MAX_TIMER_MILLIS, MAX_DATE_MILLIS - this.clock.now)
    if (millis > 0) this.move(() => this.clock.jump(millis))
    this.moveTo(stopNanos - BigInt(MAX_TIMER_MILLIS) * NANOS_PER_MILLI)
  }

  private fireNextUpTo(stopNanos: bigint): Fired {
    if (this.millisUntil(stopNanos) > 2 * MAX_TIMER_MILLIS && !hasTimers(this.clock, this.sleeperTimers))
      this.skipTo(stopNanos)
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
    if (installedClock() !== this.clock)
      throw new Error("The fake timers of TestTime.layer were removed or replaced while the layer is in use.")
    this.fired = "timer"
    this.lastSleepNanos = undefined
    const before = this.monotonicNanos
    try {
      moveFakeClock()
      if (this.monotonicNanos > before) [this.firedAtOnce, this.mayFireAtOnce] = [0, undefined]
      else if (this.fired === "timer") this.firedAtOnce++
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
