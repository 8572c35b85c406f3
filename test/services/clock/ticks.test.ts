import { Stream } from "effect"
import { Daily, Instant, SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { simulated, watching } from "../../support/simulated.js"

it("after a stall, ticks gives the last boundary that has passed", () =>
  simulated({}, function* () {
    const { values } = yield* watching(Stream.take(SystemClock.ticks("1 minute"), 1))
    yield* TestTime.stall("210 seconds")
    expect(values).toEqual(["1970-01-01T00:03:00Z"])
  }))

it.each([
  ["America/Santiago", "2026-09-05", "1 day", ["06T01:00-03", "07T00:00-03"]],
  ["America/Havana", "2026-10-31", "1 day", ["01T00:00-04", "02T00:00-05"]],
  ["America/Havana", "2026-10-31", "12 hours", ["01T00:00-04", "01T12:00-05", "02T00:00-05"]],
  ["America/Santiago", "2026-09-05", "12 hours", ["06T01:00-03", "06T12:00-03", "07T00:00-03"]],
  ["Pacific/Apia", "2011-12-29", "1 day", ["31T00:00+14", "01T00:00+14"]]
])("in %s after %s, each boundary of %s comes once", (zone, date, interval: any, expected) =>
  simulated({ now: Daily.onDateUnsafe("23:00", date, { zone }), zone }, function* () {
    const ticks = yield* TestTime.run(Stream.runCollect(Stream.take(SystemClock.ticks(interval), expected.length)))
    expect(
      Array.from(ticks, (tick: any) =>
        Instant.format(tick, zone)
          .slice(8, -3)
          .replace(/:00(?=[+-])/, "")
      )
    ).toEqual(expected)
  })
)
