import { testClock } from "#major"
import { DateTime, Effect, Option } from "effect"
import { SystemClock } from "effect-time"
import { afterEach, expect, it, vi } from "vitest"

afterEach(() => void vi.unstubAllEnvs())

it("layerCurrentZone keeps the zone that it was built in, for a caller that has none", () => {
  const inTokyo = Effect.provideService(
    DateTime.CurrentTimeZone,
    Option.getOrThrow(DateTime.zoneMakeNamed("Asia/Tokyo"))
  )
  const clock = Effect.runSync(inTokyo(Effect.provide(SystemClock.SystemClock, SystemClock.layerCurrentZone)))
  expect(Effect.runSync(clock.zone)).toBe("Asia/Tokyo")
})

it("the machine's zone keeps its name in summer and in winter", () =>
  Effect.gen(function* () {
    vi.stubEnv("TZ", "Australia/Sydney")
    for (let month = 0; month < 12; month++) {
      yield* testClock.setTime(Date.UTC(2026, month, 15))
      expect(yield* SystemClock.zone).toBe("Australia/Sydney")
    }
  }).pipe(Effect.provide(SystemClock.layer), Effect.provide(testClock.layer), Effect.runPromise))
