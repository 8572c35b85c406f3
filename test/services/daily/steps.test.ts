import { Clock, Effect, Stream } from "effect"
import { Daily, TimeOfDay, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { alarmFor } from "../../../src/internal/services/daily/alarm.js"
import { delayStep } from "../../../src/internal/services/daily/steps.js"
import { invalidError } from "../../support/forms.js"
import { instant } from "../../support/models.js"
import { simulated } from "../../support/simulated.js"

const noon = instant("2026-07-01T12:00Z")
const inUtc = { now: "2026-07-01T10:00Z", zone: "UTC" }

it.each([
  ["11:59:59.998", "2026-07-02T12:00Z"],
  ["11:59:59.997", "2026-07-01T12:00Z"]
])("after a real timer for noon has fired at %s, the next occurrence is %s", async (time, expected) => {
  const alarm: any = await simulated(inUtc, function* () {
    return yield* alarmFor(TimeOfDay.noon, undefined)
  })
  const clock = { now: Effect.succeed(instant(`2026-07-01T${time}Z`)), monotonic: Effect.succeed(TimeValue.zero) }
  const previous = { occurrence: noon, delayEnd: TimeValue.hours(1), emitted: [] }
  const decision = await Effect.runPromise(delayStep({ ...alarm, clock }, previous, 0))
  expect(decision?.occurrence).toEqual(instant(expected))
})

it("a step that is asked for ahead of its time counts from that time", () =>
  simulated(inUtc, function* () {
    const inThreeHours = (yield* Clock.currentTimeMillis) + 3 * 3_600_000
    const decision = yield* delayStep(yield* alarmFor(TimeOfDay.noon, undefined), undefined, inThreeHours)
    expect(decision).toMatchObject({ occurrence: instant("2026-07-02T12:00Z"), delayMillis: 23 * 3_600_000 })
  }))

it("a step at an infinite time ends the schedule", () =>
  simulated(inUtc, function* () {
    expect(yield* delayStep(yield* alarmFor(TimeOfDay.noon, undefined), undefined, Infinity)).toBeUndefined()
  }))

it("once time has ended, a schedule and a stream end, and sleepUntil fails", () =>
  simulated(inUtc, function* () {
    yield* TestTime.advance(Infinity)
    expect(yield* delayStep(yield* alarmFor(TimeOfDay.noon, undefined), undefined, 0)).toBeUndefined()
    expect([...(yield* Stream.runCollect(Daily.stream(TimeOfDay.noon)))]).toEqual([])
    expect(yield* Effect.flip(Daily.sleepUntil(TimeOfDay.noon))).toMatchObject(invalidError("now", "100,000,000 days"))
  }))

it.each([
  [null, {}, invalidError("time", "a TimeOfDay")],
  [TimeOfDay.noon, { disambiguation: "first" }, invalidError("disambiguation", "compatible, earlier, later or reject")],
  [TimeOfDay.noon, { weekdays: [] }, invalidError("weekdays", "at least one day")],
  [TimeOfDay.noon, { weekdays: ["someday"] }, invalidError("weekdays", '"monday"')]
])("next of %j with %j says what it expects", (time: any, options: any, error) =>
  simulated(inUtc, function* () {
    expect(yield* Effect.flip(Daily.next(time, options))).toMatchObject(error)
  })
)
