/** Makes the timers that a test runner leaves real follow its fake clock: `AbortSignal.timeout`, and Node's timer modules. */
import { replaceMethod } from "../../base/replace.js"
import { builtinModule, isNode } from "../realWork/node.js"
import type { FakeClock, Replaced } from "./fakeClock.js"
import type { Task } from "./task.js"

interface WaitOptions {
  readonly signal?: AbortSignal | undefined
}

const timeoutSignalOn =
  (clock: FakeClock) =>
  (original: typeof AbortSignal.timeout) =>
  (millis: number): AbortSignal => {
    // The original has the error for any other argument.
    if (!Number.isInteger(millis) || millis < 0) return original.call(AbortSignal, millis)
    const controller = new AbortController()
    clock.setTimeout(
      () => controller.abort(new DOMException("The operation was aborted due to timeout", "TimeoutError")),
      millis
    )
    return controller.signal
  }

const abortError = (signal: AbortSignal): Error =>
  Object.assign(new Error("The operation was aborted", { cause: signal.reason }), {
    name: "AbortError",
    code: "ABORT_ERR"
  })

const waitOn =
  (clock: FakeClock) =>
  <A>(millis: number = 1, value?: A, { signal }: WaitOptions = {}): Promise<A | undefined> =>
    new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(abortError(signal))
      const onAbort = (): void => {
        clock.clearTimeout(timer)
        reject(abortError(signal!))
      }
      const timer = clock.setTimeout(() => {
        signal?.removeEventListener("abort", onAbort)
        resolve(value)
      }, millis)
      signal?.addEventListener("abort", onAbort, { once: true })
    })

/** As in Node, a slow consumer gets the ticks that it has missed, and the later ones stay on time. */
const intervalOn = (clock: FakeClock) =>
  async function* <A>(millis: number = 1, value?: A, options?: WaitOptions): AsyncGenerator<A | undefined> {
    for (let due = clock.performance.now(); ;) {
      due += Math.max(1, millis)
      const left = due - clock.performance.now()
      if (left > 0 || options?.signal?.aborted) await waitOn(clock)(left, undefined, options)
      yield value
    }
  }

/** A name that was imported from a module of Node sees a replacement only after this. */
const updateImports = (): void =>
  builtinModule<{ readonly syncBuiltinESMExports: Task }>("module").syncBuiltinESMExports()

/** Gives imported names the real timers back, while the modules themselves keep what the runner has put there. */
const restoreImports = (clock: FakeClock): void => {
  const unfake = (module: string, methods: ReadonlyArray<Replaced> = []): Array<Task> =>
    methods.map(({ methodName, original }) => replaceMethod(builtinModule(module), methodName, () => original))
  const fakeAgain = [
    ...unfake("timers", clock.timersModuleMethods),
    ...unfake("timers/promises", clock.timersPromisesModuleMethods)
  ]
  updateImports()
  for (const restore of fakeAgain) restore()
}

const fakeNodeTimers = (clock: FakeClock): Task => {
  const timers = builtinModule<{ readonly scheduler: object }>("timers/promises")
  const wait = waitOn(clock)
  const restores = [
    replaceMethod(timers, "setTimeout", () => wait),
    replaceMethod(timers, "setInterval", () => intervalOn(clock)),
    replaceMethod(
      timers.scheduler,
      "wait",
      () => (millis: number, options?: WaitOptions) => wait(millis, undefined, options)
    )
  ]
  updateImports()
  return () => {
    for (const restore of restores) restore()
    restoreImports(clock)
  }
}

/** Returns a function that puts the real ones back. */
export const fakeOtherTimers = (clock: FakeClock): Task => {
  if (!clock.methods.includes("setTimeout")) return () => {}
  const restoreSignal = replaceMethod(AbortSignal, "timeout", timeoutSignalOn(clock))
  const restoreNode = isNode() ? fakeNodeTimers(clock) : undefined
  return () => {
    restoreSignal()
    restoreNode?.()
  }
}
