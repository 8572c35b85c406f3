import { Stream } from "effect"
import { SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { simulated, watching } from "../../support/simulated.js"

it("after a stall, ticks gives the last boundary that has passed", () =>
  simulated({}, function* () {
    const { values } = yield* watching(Stream.take(SystemClock.ticks("1 minute"), 1))
    yield* TestTime.stall("210 seconds")
    expect(values).toEqual(["1970-01-01T00:03:00Z"])
  }))
