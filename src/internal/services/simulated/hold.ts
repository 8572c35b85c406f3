/** One `TestTime.hold`: whether simulated time must stand still for the Effect inside it. */
import { afterIdleMillis } from "./idleTimer.js"
import type { Runtime } from "./runtime.js"
import type { Task } from "./task.js"
import type { Tasks } from "./tasks.js"

/** How long all fibers must be idle, in real time, before a sleeper that was forked inside a hold lets time go on. */
const GRACE_MILLIS = 500

export interface HoldContext {
  readonly runtime: Runtime
  readonly tasks: Tasks
  /** The holds that have begun and not ended. */
  readonly holds: Set<Hold>
  /** Tells whoever moves the clock to check the holds again. */
  readonly notify: Task
}

/**
 * While the held fiber itself sleeps, it waits for time, so the hold is lifted at once. A fiber that it forked may be
 * one that it waits for (a timeout), or may not (a pool's clean-up). So there the I/O gets a grace period first.
 */
export class Hold {
  private readonly context: HoldContext
  private readonly heldFiber: object
  private readonly outer: Hold | undefined
  private lifts = 0
  private readonly forkedSleepers = new Set<object>()
  /** After a grace period, the fibers that have run since. Any that is not asleep again may have begun new I/O. */
  private ranSinceGrace: Set<object> | undefined
  /** Cancels the timer of the grace period, or the listener that follows it. */
  private cancel: Task | undefined

  constructor(context: HoldContext, heldFiber: object, outer: Hold | undefined) {
    this.context = context
    this.heldFiber = heldFiber
    this.outer = outer
    context.holds.add(this)
  }

  end(): void {
    this.cancel?.()
    this.context.holds.delete(this)
    this.context.notify()
  }

  /** Lifts this hold and those around it. Returns a function that puts them back. */
  lift(): Task {
    const restoreOuter = this.outer?.lift()
    this.lifts++
    this.context.notify()
    return () => {
      restoreOuter?.()
      this.lifts--
    }
  }

  /** Notes that a fiber inside sleeps on simulated time. Returns a function to call, once, when that ends. */
  addSleeper(fiber: object): Task {
    const removeFromOuter = this.outer?.addSleeper(fiber)
    if (fiber === this.heldFiber) this.lifts++
    else this.forkedSleepers.add(fiber)
    return () => {
      removeFromOuter?.()
      if (fiber === this.heldFiber) this.lifts--
      else this.forkedSleepers.delete(fiber)
    }
  }

  /** Starts a grace period if one is needed. */
  stopsTime(): boolean {
    if (this.lifts > 0) return false
    if (this.forkedSleepers.size === 0) return true
    const { ranSinceGrace } = this
    const mayDoIo = (fiber: object): boolean => !this.forkedSleepers.has(fiber) && !this.context.runtime.hasEnded(fiber)
    if (ranSinceGrace && ![...ranSinceGrace].some(mayDoIo)) {
      ranSinceGrace.clear()
      return false
    }
    if (ranSinceGrace || !this.cancel) this.startGrace()
    return true
  }

  private startGrace(): void {
    const { tasks, notify } = this.context
    this.cancel?.()
    this.ranSinceGrace = undefined
    this.cancel = afterIdleMillis(tasks, GRACE_MILLIS, () => {
      const ran = (this.ranSinceGrace = new Set<object>())
      this.cancel = tasks.onStep((fiber) => ran.add(fiber))
      notify()
    })
  }
}
