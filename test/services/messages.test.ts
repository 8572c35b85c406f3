// What the services say when an argument is wrong, or a limit has passed.
import { Cause, Effect, Stream } from "effect"
import { OpeningHours, Stopwatch, SystemClock } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { invalidError } from "../support/forms.js"
import { simulated } from "../support/simulated.js"

const failureOf = (effect) =>
  simulated({ now: new Date(1e15) }, function* () {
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
    () => SystemClock.deadline(Effect.never, new Date(1e15 + 1000)),
    { message: "Operation timed out at '+033658-09-27T01:46:41Z'" }
  ]
])("%s says what is wrong", async (_, make, error) => expect(await failureOf(make())).toMatchObject(error))
