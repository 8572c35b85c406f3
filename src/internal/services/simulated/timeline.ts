/** Simulated time itself: the wall clock, the monotonic clock, and the sleeping fibers. A generator yields where woken fibers should run. */
import * as TimeValue from "../../../TimeValue.js"
import { atEpochNanos, epochNanosOf } from "../../values/instant/arithmetic.js"
import { afterMillisecond, type Instant, MAX_INSTANT } from "../../values/instant/record.js"
import { addSleeper, removeSleeper, type Sleeper, wakingOrder } from "./sleepers.js"

/** A job that repeats for ever has no last sleep. So an infinite advance stops after this many sleeps that began during it. */
const MAX_NEW_SLEEPS_IN_INFINITE_ADVANCE = 10_000

export class Timeline {
  /** Whether an infinite advance has taken it to the end of time. */
  hasEnded: boolean = false

  /** How long the fiber that woke last had slept. It is `undefined` if what woke was a fake timer. */
  lastSleepNanos: bigint | undefined

  protected elapsedNanos: bigint = 0n
  /** The wall clock minus the monotonic one. */
  protected wallOffsetNanos: bigint
  private arrivals = 0
  protected readonly sleepers: Array<Sleeper> = []

  constructor(start: Instant) {
    this.wallOffsetNanos = epochNanosOf(start)
  }

  /** The monotonic clock. Every reading starts here. */
  get monotonicNanos(): bigint {
    return this.elapsedNanos
  }

  elapsed(): TimeValue.TimeValue {
    return this.hasEnded ? TimeValue.maxValue : TimeValue.micros(this.monotonicNanos / 1000n)
  }

  /** A whole millisecond, as the machine's clock has it. */
  wall(): Instant {
    return this.hasEnded ? MAX_INSTANT : afterMillisecond(this.wallAt(this.monotonicNanos).epochMilliseconds, 0)
  }

  wallNanos(): bigint {
    return this.hasEnded ? epochNanosOf(MAX_INSTANT) : this.monotonicNanos + this.wallOffsetNanos
  }

  hasSleepers(): boolean {
    return this.sleepers.length > 0
  }

  /** When each sleeper is due on the wall clock, in order. */
  dueInstants(): Array<Instant> {
    return this.sleepers.toSorted(wakingOrder).map(({ dueNanos }) => this.wallAt(dueNanos))
  }

  /** Returns a function that takes the sleeper away. */
  sleep(nanos: bigint, endsOnChange: boolean, resume: () => void): () => void {
    const sleeper = {
      nanos,
      dueNanos: this.monotonicNanos + nanos,
      arrival: this.arrivals++,
      endsOnChange,
      resume,
      index: -1
    }
    addSleeper(this.sleepers, sleeper)
    return () => removeSleeper(this.sleepers, sleeper)
  }

  /** Moves to the first sleeper and wakes it, unless that is after `endNanos`. Returns whether it did. */
  wakeNext(endNanos?: bigint): boolean {
    const first = this.sleepers[0]
    if (!first || (endNanos !== undefined && first.dueNanos > endNanos)) return false
    this.moveTo(first.dueNanos)
    this.lastSleepNanos = first.nanos
    this.wake(first)
    return true
  }

  *advanceBy(nanos: bigint): Generator<void, void> {
    yield* this.advanceTo(this.monotonicNanos + nanos)
  }

  *advanceForever(): Generator<void, void> {
    yield* this.endFiniteSleeps()
    this.hasEnded = true
    while (this.wakeNext()) yield
  }

  *advanceToNext(): Generator<void, Instant | undefined> {
    if (!this.wakeNext()) return undefined
    const [instant, dueNanos] = [this.wallAt(this.monotonicNanos), this.monotonicNanos]
    yield
    yield* this.advanceTo(dueNanos)
    return instant
  }

  *stall(span: TimeValue.TimeValue): Generator<void, void> {
    this.jumpTo(this.monotonicNanos + TimeValue.toNanos(span))
    yield* this.advanceTo(this.monotonicNanos)
  }

  *setWall(wallNanos: bigint): Generator<void, void> {
    this.moveWallTo(wallNanos)
    yield* this.announceChange()
  }

  /** Wakes the fibers that wait for a wall-clock time, so that they compute their delay again. */
  *announceChange(): Generator<void, void> {
    yield this.wakeForChange()
  }

  protected wakeForChange(): void {
    for (const sleeper of this.sleepers.filter((one) => one.endsOnChange).sort(wakingOrder)) this.wake(sleeper)
  }

  protected *endFiniteSleeps(): Generator<void, void> {
    for (let left = this.sleepers.length + MAX_NEW_SLEEPS_IN_INFINITE_ADVANCE; left > 0 && this.wakeNext(); left--)
      yield
  }

  protected moveWallTo(wallNanos: bigint): void {
    this.wallOffsetNanos = wallNanos - this.monotonicNanos
  }

  protected jumpTo(nanos: bigint): void {
    this.moveTo(nanos)
  }

  private *advanceTo(endNanos: bigint): Generator<void, void> {
    while (this.wakeNext(endNanos)) yield
    this.moveTo(endNanos)
  }

  /** After a stall, the clock may be beyond that already. */
  protected moveTo(nanos: bigint): void {
    if (nanos > this.elapsedNanos) this.elapsedNanos = nanos
  }

  private wake(sleeper: Sleeper): void {
    removeSleeper(this.sleepers, sleeper)
    sleeper.resume()
  }

  private wallAt(monotonicNanos: bigint): Instant {
    return atEpochNanos(this.wallOffsetNanos + monotonicNanos)
  }
}
