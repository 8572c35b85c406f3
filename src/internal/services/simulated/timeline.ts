/** Simulated time itself: the wall clock, the monotonic clock, and the sleeping fibers. A generator yields where woken fibers should run. */
import * as TimeValue from "../../../TimeValue.js"
import { addSleeper, removeSleeper, type Sleeper, wakingOrder } from "./sleepers.js"

/** A job that repeats for ever has no last sleep. So an infinite advance stops after this many sleeps that began during it. */
const MAX_NEW_SLEEPS_IN_INFINITE_ADVANCE = 10_000

export class Timeline {
  /** The monotonic clock. */
  monotonicNanos: bigint = 0n
  /** Whether an infinite advance has taken it to the end of time. */
  hasEnded: boolean = false

  /** The wall clock minus the monotonic one. */
  private wallOffsetNanos: bigint
  private arrivals = 0
  private readonly sleepers: Array<Sleeper> = []

  constructor(start: TimeValue.TimeValue) {
    this.wallOffsetNanos = TimeValue.toNanos(start)
  }

  elapsed(): TimeValue.TimeValue {
    return this.hasEnded ? TimeValue.maxValue : TimeValue.micros(this.monotonicNanos / 1000n)
  }

  wall(): TimeValue.TimeValue {
    return this.hasEnded ? TimeValue.maxValue : this.wallAt(this.monotonicNanos)
  }

  wallNanos(): bigint {
    return this.hasEnded ? TimeValue.toNanos(TimeValue.maxValue) : this.wallOffsetNanos + this.monotonicNanos
  }

  hasSleepers(): boolean {
    return this.sleepers.length > 0
  }

  /** When each sleeper is due on the wall clock, in order. */
  dueInstants(): Array<TimeValue.TimeValue> {
    return this.sleepers.toSorted(wakingOrder).map(({ dueNanos }) => this.wallAt(dueNanos))
  }

  /** Returns a function that takes the sleeper away. */
  sleep(nanos: bigint, endsOnChange: boolean, resume: () => void): () => void {
    const sleeper = { dueNanos: this.monotonicNanos + nanos, arrival: this.arrivals++, endsOnChange, resume, index: -1 }
    addSleeper(this.sleepers, sleeper)
    return () => removeSleeper(this.sleepers, sleeper)
  }

  /** Moves to the first sleeper, and wakes it. There is one. */
  wakeFirst(): void {
    this.moveTo(this.sleepers[0]!.dueNanos)
    this.wake(this.sleepers[0]!)
  }

  *advanceBy(nanos: bigint): Generator<void, void> {
    yield* this.advanceTo(this.monotonicNanos + nanos)
  }

  *advanceForever(): Generator<void, void> {
    for (let left = this.sleepers.length + MAX_NEW_SLEEPS_IN_INFINITE_ADVANCE; left > 0 && this.hasSleepers(); left--)
      yield this.wakeFirst()
    this.hasEnded = true
    while (this.hasSleepers()) yield this.wakeFirst()
  }

  *advanceToNext(): Generator<void, TimeValue.TimeValue | undefined> {
    if (!this.hasSleepers()) return undefined
    const { dueNanos } = this.sleepers[0]!
    const instant = this.wallAt(dueNanos)
    yield* this.advanceTo(dueNanos)
    return instant
  }

  *stall(span: TimeValue.TimeValue): Generator<void, void> {
    this.monotonicNanos += TimeValue.toNanos(span)
    yield* this.advanceTo(this.monotonicNanos)
  }

  *setWall(wallNanos: bigint): Generator<void, void> {
    this.wallOffsetNanos = wallNanos - this.monotonicNanos
    yield* this.announceChange()
  }

  /** Wakes the fibers that wait for a wall-clock time, so that they compute their delay again. */
  *announceChange(): Generator<void, void> {
    for (const sleeper of this.sleepers.filter((one) => one.endsOnChange).sort(wakingOrder)) this.wake(sleeper)
    yield
  }

  private *advanceTo(endNanos: bigint): Generator<void, void> {
    while (this.hasSleepers() && this.sleepers[0]!.dueNanos <= endNanos) yield this.wakeFirst()
    this.moveTo(endNanos)
  }

  /** After a stall, the clock may be beyond that already. */
  private moveTo(nanos: bigint): void {
    if (nanos > this.monotonicNanos) this.monotonicNanos = nanos
  }

  private wake(sleeper: Sleeper): void {
    removeSleeper(this.sleepers, sleeper)
    sleeper.resume()
  }

  private wallAt(monotonicNanos: bigint): TimeValue.TimeValue {
    const nanos = this.wallOffsetNanos + monotonicNanos
    // Rounded down, also before 1970.
    return TimeValue.micros((nanos < 0n ? nanos - 999n : nanos) / 1000n)
  }
}
