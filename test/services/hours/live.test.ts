import { fork } from "#major"
import { Effect, Fiber, Stream } from "effect"
import { OpeningHours } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { BERLIN, hoursOf } from "../../hours/support.js"
import { BOTH_CLOCKS, isoOf, simulated } from "../../support/simulated.js"

const OFFICE = hoursOf("Mo-Fr 09:00-17:00", BERLIN)
/** A Friday, at 12:00 in Berlin, before summer time starts. The clock's own zone plays no part. */
const START = { now: "2026-03-27T11:00:00Z", zone: "Asia/Tokyo" }

const watch = (hours) =>
  Effect.gen(function* () {
    const seen: Array<string> = []
    const fiber = yield* fork(
      Stream.runForEach(OpeningHours.changes(hours), ({ at, open }) =>
        Effect.sync(() => seen.push(`${isoOf(at)} ${open}`))
      )
    )
    yield* TestTime.advance("1 second")
    return { seen, fiber }
  })

describe.each(BOTH_CLOCKS)("on %s", (_, run) => {
  it("says whether it is open, and waits until it is", () =>
    run(START, function* () {
      expect(yield* OpeningHours.isOpenNow(OFFICE)).toBe(true)
      expect(isoOf(yield* OpeningHours.awaitOpen(OFFICE))).toBe(START.now)
      yield* TestTime.advance("5 hours")
      expect(yield* OpeningHours.isOpenNow(OFFICE)).toBe(false)
      const waiting = yield* fork(OpeningHours.awaitOpen(OFFICE))
      yield* TestTime.advance("3 days")
      expect(isoOf(yield* Fiber.join(waiting))).toBe("2026-03-30T07:00:00Z")
    }))

  it("goes on waiting if the clock jumps over an opening", () =>
    run({ ...START, now: "2026-03-30T05:00:00Z" }, function* () {
      const waiting = yield* fork(OpeningHours.awaitOpen(OFFICE))
      yield* TestTime.advance("1 second")
      yield* TestTime.stepWall("12 hours")
      yield* TestTime.advance("1 day")
      expect(isoOf(yield* Fiber.join(waiting))).toBe("2026-03-31T07:00:00Z")
    }))

  it("does not wait for hours that never open again", () =>
    run(START, function* () {
      const error = yield* Effect.flip(OpeningHours.awaitOpen(hoursOf("2020 10:00-12:00")))
      expect(error).toMatchObject({ _tag: "InvalidTimeError", expected: "hours that open again" })
    }))

  it("gives each change, and ends after the last", () =>
    run(START, function* () {
      const { seen, fiber } = yield* watch(hoursOf("2026 Mar Mo-Fr 09:00-17:00; Tu off", BERLIN))
      yield* TestTime.advance("4 days")
      yield* Fiber.join(fiber)
      expect(seen).toEqual(["2026-03-27T16:00:00Z false", "2026-03-30T07:00:00Z true", "2026-03-30T15:00:00Z false"])
    }))

  it("ends in the right state after a jump forward, and repeats nothing after one back", () =>
    run(START, function* () {
      const { seen } = yield* watch(OFFICE)
      yield* TestTime.stepWall("4 days")
      yield* TestTime.advance("1 hour")
      expect(seen).toEqual(["2026-03-27T16:00:00Z false", "2026-03-31T07:00:00Z true"])
      yield* TestTime.stepWall("-6 hours")
      yield* TestTime.advance("10 hours")
      expect(seen.slice(2)).toEqual(["2026-03-31T15:00:00Z false"])
    }))
})

describe("changes, for a consumer that is busy with the opening at 09:00", () => {
  const seenAfter = (stepTo: string) =>
    simulated({ now: "2026-07-01T08:59:00Z" }, function* () {
      const shop = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
      const seen: Array<string> = []
      const note = ({ at }) =>
        Effect.andThen(
          Effect.sync(() => seen.push(isoOf(at))),
          Effect.sleep("1 minute")
        )
      yield* fork(Stream.runForEach(OpeningHours.changes(shop), note))
      yield* TestTime.advance("1 minute")
      yield* TestTime.setWall(stepTo)
      yield* TestTime.advance("1 minute")
      return seen
    })

  it("gives the closing if the consumer is back exactly then", async () =>
    expect(await seenAfter("2026-07-01T16:59:00Z")).toEqual(["2026-07-01T09:00:00Z", "2026-07-01T17:00:00Z"]))

  it("gives no earlier closing if the clock has been stepped back", async () =>
    expect(await seenAfter("2026-07-01T07:00:00Z")).toEqual(["2026-07-01T09:00:00Z"]))

  it("gives nothing if it is open again, a day later", async () =>
    expect(await seenAfter("2026-07-02T10:00:00Z")).toEqual(["2026-07-01T09:00:00Z"]))
})
