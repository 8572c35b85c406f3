// The parts of the simulation, one by one. They are the same on both majors.
import { Effect } from "effect"
import { TimeValue } from "effect-time"
import { describe, expect, it, vi } from "vitest"
import { makeActivities } from "../../../src/internal/services/simulated/activities.js"
import { Hold } from "../../../src/internal/services/simulated/hold.js"
import { afterIdleMillis } from "../../../src/internal/services/simulated/idleTimer.js"
import { makeIdleWarning } from "../../../src/internal/services/simulated/idleWarning.js"
import { afterRealMillis, realEventLoop } from "../../../src/internal/services/simulated/realTime.js"
import { addSleeper, removeSleeper, wakingOrder } from "../../../src/internal/services/simulated/sleepers.js"
import { atMostOnce } from "../../../src/internal/services/simulated/task.js"
import { makeTasks } from "../../../src/internal/services/simulated/tasks.js"
import { warnOfBlockingHold, watchdog } from "../../../src/internal/services/simulated/watchdog.js"
import { sharedIdleWait } from "../../../src/internal/services/simulated/whenIdle.js"

/** Timers fire in the order in which they are due. So this ends after a shorter one, however slow the machine is. */
const after = (millis: number) => new Promise((done) => setTimeout(done, millis))

/** A callback, with the list of what it was called with. */
const recording = () => {
  const calls: Array<unknown> = []
  return Object.assign((value?: unknown) => void calls.push(value), { calls })
}

it("what has been cancelled is not called", async () => {
  const [task, tasks, activities] = [recording(), makeTasks(), makeActivities()]
  afterRealMillis(1, task)()
  afterIdleMillis(tasks, 1, task)()
  activities.onChange(task)()
  tasks.onStep(task)()
  watchdog(tasks, TimeValue.micros(1), () => true, task)()
  activities.notify()
  tasks.countStep({})
  await after(40)
  expect(task.calls).toEqual([])
})

it.each(["clock", "_isMockFunction"])(
  "real time comes from AbortSignal if setTimeout has the mark %s",
  async (mark) => {
    const [signals, cancelled] = [vi.spyOn(AbortSignal.prototype, "addEventListener"), recording()]
    afterRealMillis(1, cancelled)()
    Object.assign(setTimeout, { [mark]: true })
    afterRealMillis(1, cancelled)()
    const fired = new Promise<void>((done) => afterRealMillis(1.5, done))
    delete setTimeout[mark]
    const events = signals.mock.calls.map(([name]) => name)
    signals.mockRestore()
    // The timer of a signal does not keep the process alive, so this one does.
    await Promise.all([fired, after(5)])
    expect([events, cancelled.calls]).toEqual([["abort", "abort"], []])
  }
)

it("a runtime without MessageChannel gets its turns of the event loop from a timer", async () => {
  const original = MessageChannel
  Object.assign(globalThis, { MessageChannel: undefined })
  const withTimer = realEventLoop()
  Object.assign(globalThis, { MessageChannel: original })
  for (const loop of [withTimer, realEventLoop()]) {
    await new Promise<void>((done) => loop.next(done))
    loop.close()
    expect(loop.isReal).toBe(true)
  }
})

it("atMostOnce ignores a second call", () => {
  const task = recording()
  const once = atMostOnce(task)
  once()
  once()
  expect(task.calls.length).toBe(1)
})

it("sleepers wake by their time, and then in the order of their arrival", () => {
  const inOrder: any = [1n, 2n].flatMap((dueNanos) => [1, 2].map((arrival) => ({ dueNanos, arrival })))
  for (const [index, a] of inOrder.entries())
    for (const [other, b] of inOrder.entries()) expect(Math.sign(wakingOrder(a, b))).toBe(Math.sign(index - other))
})

it("the watchdog does not fire while fibers keep running", async () => {
  const [tasks, onStuck] = [makeTasks(), recording()]
  const isWaiting = () => (queueMicrotask(() => tasks.countStep({})), true)
  const stop = watchdog(tasks, TimeValue.millis(10), isWaiting, onStuck)
  // As a control, a watchdog with five times the span and no fiber does fire.
  await new Promise<void>((done) => watchdog(makeTasks(), TimeValue.millis(50), () => true, done))
  stop()
  expect(onStuck.calls).toEqual([])
})

it("a sleeper that is removed twice takes no other with it", () => {
  const [first, second]: any = [1n, 2n].map((dueNanos) => ({ dueNanos, arrival: 0, index: -1 }))
  const heap = []
  for (const sleeper of [first, second]) addSleeper(heap, sleeper)
  removeSleeper(heap, first)
  removeSleeper(heap, first)
  expect(heap).toEqual([second])
})

describe("tasks", () => {
  it("are drained, with those that they add, and know whether that is early", () => {
    const [tasks, seen] = [makeTasks(), recording()]
    const nested = () => tasks.track(() => void tasks.track(() => seen(tasks.isDrainingEarly())))
    nested()
    expect([tasks.hasWork(0), tasks.drain(0, true), tasks.hasWork(0), tasks.isDrainingEarly()]).toEqual([
      true,
      2,
      false,
      false
    ])
    nested()
    tasks.drainAll()
    expect(seen.calls).toEqual([true, false])
  })

  it("are a busy loop after 10,000 rounds, which then gets 8 rounds and is not reported to listeners", () => {
    const [tasks, listener] = [makeTasks(), recording()]
    const loop = () => {
      tasks.countStep("loop" as any)
      tasks.track(loop)
    }
    loop()
    expect(tasks.drain(0, true)).toBe(10_000)
    tasks.onStep(listener)
    expect(tasks.drain(0, true)).toBe(8)
    tasks.countStep("other" as any)
    expect([listener.calls, tasks.steps()]).toEqual([["other"], 10_010])
  })
})

describe("afterIdleMillis", () => {
  it.each([
    [0, 1],
    [1, 2],
    [Infinity, 21]
  ])("with a fiber that runs in its first %d waits, waits %d times", async (busyWaits, expected) => {
    const tasks = makeTasks()
    let waits = 0
    // Each of these timers is set just after the one under test, with the same delay, and so fires just after it.
    await new Promise<void>((done) => {
      let isIdle = false
      const beginWait = () => {
        if (isIdle) return done()
        if (waits++ < busyWaits) tasks.countStep({})
        setTimeout(beginWait, 2)
      }
      afterIdleMillis(tasks, 2, () => (isIdle = true))
      beginWait()
    })
    expect(waits).toBe(expected)
  })
})

describe("a shared wait for idleness", () => {
  it("goes on for one caller when another cancels, and starts anew when all have", async () => {
    const [onIdle, cancelled] = [sharedIdleWait(makeTasks()), recording()]
    const wait = (done) => onIdle(() => {}, done)
    await new Promise((done) => {
      const cancel = wait(cancelled)
      wait(done)
      cancel()
    })
    wait(cancelled)()
    await new Promise(wait)
    expect(cancelled.calls).toEqual([])
  })
})

describe("a hold", () => {
  const setUp = () => {
    const ended = new Set()
    const context: any = { runtime: { hasEnded: (fiber) => ended.has(fiber) }, tasks: makeTasks(), holds: new Set() }
    let onNotify = () => {}
    context.notify = () => onNotify()
    return { context, ended, notified: () => new Promise<void>((done) => (onNotify = done)) }
  }
  const [held, forked, other] = [{}, {}, {}]

  it("is lifted with those around it, and put back", () => {
    const { context } = setUp()
    const outer = new Hold(context, held, undefined)
    const inner = new Hold(context, held, outer)
    for (const lift of [() => inner.lift(), () => inner.addSleeper(held), () => inner.lift()]) {
      const restore = lift()
      expect([outer.stopsTime(), inner.stopsTime()]).toEqual([false, false])
      restore()
      expect([outer.stopsTime(), inner.stopsTime()]).toEqual([true, true])
    }
  })

  it("lets time go on for a forked sleeper after a grace period, until a fiber may have begun new I/O", async () => {
    const { context, ended, notified } = setUp()
    const hold = new Hold(context, held, undefined)
    const wake = hold.addSleeper(forked)
    expect([hold.stopsTime(), hold.stopsTime()]).toEqual([true, true])
    await notified()
    expect(hold.stopsTime()).toBe(false)

    // One fiber sleeps again and the other has ended, so neither does I/O.
    ended.add(other)
    for (const fiber of [forked, other]) context.tasks.countStep(fiber)
    expect(hold.stopsTime()).toBe(false)

    for (const fiber of [forked, held]) context.tasks.countStep(fiber)
    expect(hold.stopsTime()).toBe(true)
    await notified()
    expect(hold.stopsTime()).toBe(false)

    wake()
    expect(hold.stopsTime()).toBe(true)
    hold.lift()
    expect(hold.stopsTime()).toBe(false)
    hold.end()
  })
})

describe("the warning of a hold that blocks a sleeper", () => {
  const watch = (hasSleepers: boolean, stopsTime: boolean, warn) => {
    const simulation: any = {
      timeline: { hasSleepers: () => hasSleepers },
      tasks: makeTasks(),
      activities: { holds: [{ stopsTime: () => stopsTime }] }
    }
    return warnOfBlockingHold(simulation, TimeValue.millis(10), warn)
  }

  it("comes only with both a hold and a sleeper, and says what to do", async () => {
    const wrongly = recording()
    const stops = [watch(true, false, wrongly), watch(false, true, wrongly)]
    const message = await new Promise((warn) => watch(true, true, warn))
    for (const stop of stops) stop()
    expect(wrongly.calls).toEqual([])
    expect(message).toMatch(/stopped simulated time for 10ms .* own server .* by itself/)
  })
})

it("the warning of a clock that nothing moves comes once, unless it is cancelled or silenced", async () => {
  const [left, cancelled, silenced] = Array.from({ length: 3 }, () => {
    const warn = recording()
    const warning = makeIdleWarning({ makeWarn: Effect.succeed(warn) } as any)
    Effect.runSync(Effect.andThen(warning.start, warning.start))
    return { ...warning, warnings: warn.calls }
  })
  cancelled.cancel()
  silenced.silence()
  Effect.runSync(silenced.start)
  await after(1020)
  expect([left, cancelled, silenced].map(({ warnings }) => warnings)).toEqual([
    [expect.stringMatching(/nothing moves the clock.*TestTime\.run/)],
    [],
    []
  ])
})
