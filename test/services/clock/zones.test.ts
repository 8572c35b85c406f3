import { testClock } from "#major"
import { DateTime, Effect, Layer, Option } from "effect"
import { Stopwatch, SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, expect, it, vi } from "vitest"

afterEach(() => void vi.unstubAllEnvs())

it("the layer keeps the zone that it was built in, for a caller that has none", () => {
  const inTokyo = Effect.provideService(
    DateTime.CurrentTimeZone,
    Option.getOrThrow(DateTime.zoneMakeNamed("Asia/Tokyo"))
  )
  const clock = Effect.runSync(inTokyo(Effect.provide(SystemClock.SystemClock, SystemClock.layer)))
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

const inZone = (effect, zone: string) => DateTime.withCurrentZoneNamed(effect, zone)

it.each([
  ["the live layer", SystemClock.layer, "Asia/Tokyo"],
  ["layerWith and no zone", SystemClock.layerWith({}), "Asia/Tokyo"],
  ["layerWith and a zone", SystemClock.layerWith({ zone: "America/Lima" }), "America/Lima"],
  ["TestTime", TestTime.layer(), "Asia/Tokyo"]
])("under %s, the fiber's zone counts as the order says, inside the layer and around it", (_, layer: any, zone) => {
  const inside = Effect.provide(inZone(SystemClock.zone, "Asia/Tokyo"), layer)
  const around = inZone(Effect.provide(SystemClock.zone, layer), "Asia/Tokyo")
  expect(Effect.runSync(Effect.all([inside, around]) as any)).toEqual([zone, zone])
})

it("the fiber's zone wins over that of TestTime, whose own keeps its spelling", () => {
  const zones = Effect.all([SystemClock.zone, inZone(SystemClock.zone, "Asia/Tokyo")])
  expect(Effect.runSync(Effect.provide(zones, TestTime.layer({ zone: "Asia/Kolkata" })))).toEqual([
    "Asia/Kolkata",
    "Asia/Tokyo"
  ])
})

it("Stopwatch.layer gives no SystemClock, so the order of a merge does not matter", () => {
  const tokyo = SystemClock.layerWith({ zone: "Asia/Tokyo" })
  for (const layer of [Layer.mergeAll(tokyo, Stopwatch.layer), Layer.mergeAll(Stopwatch.layer, tokyo)])
    expect(Effect.runSync(Effect.provide(SystemClock.zone, layer))).toBe("Asia/Tokyo")
})

it("each use of Stopwatch.layer measures on the clock that it is given", () => {
  const steppingBy = (seconds: number) => {
    let readings = 0
    const monotonic = Effect.sync(() => TimeValue.seconds(seconds * readings++))
    const clock = Layer.succeed(SystemClock.SystemClock, { monotonic } as any)
    return Effect.provide(Stopwatch.timed(Effect.void), Layer.provide(Stopwatch.layer, clock))
  }
  const took = Effect.runSync(Effect.provide(Effect.all([steppingBy(1), steppingBy(2)]), Stopwatch.layer))
  expect(took.map(([span]) => span.seconds)).toEqual([1, 2])
})
