// What the services say when an argument is wrong, or a limit has passed.
import { Cause, Effect, Stream } from "effect"
import { OpeningHours, Stopwatch, SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { invalidError } from "../support/forms.js"
import { simulated } from "../support/simulated.js"

const failureOf = (effect) =>
  simulated({ now: TimeValue.seconds(1e12) }, function* () {
    const exit: any = yield* Effect.exit(TestTime.run(effect))
    return Cause.squash(exit.cause)
  })

const startWith = Stopwatch.startWith as any

it.each([
  ["ticks", () => Stream.runDrain(SystemClock.ticks(0)), invalidError("interval", "at least one microsecond")],
  ["sleep", () => SystemClock.sleep("soon"), { field: "span" }],
  ["stepWall", () => TestTime.stepWall("soon"), { field: "span" }],
  ["startWith", () => startWith(5), invalidError("options", "{ elapsed, paused }")],
  ["startWith", () => startWith({ pasued: true }), invalidError("options", "paused")],
  ["startWith", () => startWith({ paused: "yes" }), invalidError("paused", "true or false")],
  [
    "awaitOpen",
    () => OpeningHours.awaitOpen(OpeningHours.parseUnsafe("2020 Jan 01 09:00-17:00", { zone: "UTC" })),
    invalidError("hours", "open again")
  ],
  [
    "deadline",
    () => SystemClock.deadline(Effect.never, TimeValue.seconds(1e12 + 1)),
    { message: "Operation timed out at '1000000000001s since 1970'" }
  ]
])("%s says what is wrong", async (_, make, error) => expect(await failureOf(make())).toMatchObject(error))
