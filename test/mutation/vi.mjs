// The part of vitest's `vi` that the tests use, on the same packages. The real one works only inside vitest.
import FakeTimers from "@sinonjs/fake-timers"
import { restoreAllMocks, spyOn } from "@vitest/spy"

/** What vitest fakes by default. */
const TO_FAKE = Object.keys(FakeTimers.timers).filter((name) => name !== "nextTick" && name !== "queueMicrotask")

let clock
const environment = new Map()

export const vi = {
  spyOn,
  restoreAllMocks,
  useFakeTimers: (options) => {
    vi.useRealTimers()
    clock = FakeTimers.install({ now: Date.now(), toFake: TO_FAKE, ...options })
  },
  useRealTimers: () => {
    clock?.uninstall()
    clock = undefined
  },
  setSystemTime: (time) =>
    clock ? clock.setSystemTime(new Date(time)) : vi.useFakeTimers({ now: new Date(time), toFake: ["Date"] }),
  advanceTimersByTimeAsync: (millis) => clock.tickAsync(millis),
  getTimerCount: () => clock.countTimers(),
  stubEnv: (name, value) => {
    if (!environment.has(name)) environment.set(name, process.env[name])
    process.env[name] = value
  },
  unstubAllEnvs: () => {
    for (const [name, value] of environment) {
      if (value === undefined) delete process.env[name]
      else process.env[name] = value
    }
    environment.clear()
  }
}
