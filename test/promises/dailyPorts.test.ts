// The changelog's table of what to write in place of `Daily.at`. The rows that the last release's examples do not try.
import { Effect, Schedule, Stream } from "effect"
import { Daily, Instant, SystemClock, TimeOfDay } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"

const time = TimeOfDay.literal("03:00")

/** When a job, which always fails, is started in three days from noon. */
const startsOf = async (program) => {
  const starts: Array<string> = []
  const job = Effect.flatMap(SystemClock.now, (now) => Effect.fail(starts.push(Instant.format(now).slice(8, 16))))
  const forThreeDays = Effect.raceFirst(Effect.exit(program(job)), SystemClock.sleep("72 hours"))
  await Effect.runPromise(Effect.provide(TestTime.run(forThreeDays), TestTime.layer({ now: "2026-07-01T12:00Z" })))
  return starts
}

const NIGHTS = ["02T03:00", "03T03:00", "04T03:00"]

it.each([
  [
    "Effect.repeat",
    (job) => Effect.andThen(Effect.ignore(job), Daily.run(Effect.ignore(job), time)),
    ["01T12:00", ...NIGHTS]
  ],
  [
    "a retry until tomorrow",
    (job) =>
      Effect.flatMap(Daily.next(time), (next) =>
        SystemClock.deadline(Effect.retry(job, Schedule.spaced("6 hours")), next)
      ),
    ["01T12:00", "01T18:00", "02T00:00"]
  ],
  [
    "Effect.retry",
    (job) => Effect.eventually(Effect.tapError(job, () => Daily.sleepUntil(time))),
    ["01T12:00", ...NIGHTS]
  ],
  ["a job that ends at its first failure", (job) => Stream.runForEach(Daily.stream(time), () => job), ["02T03:00"]],
  [
    "a job that stops",
    (job) => Stream.runForEach(Stream.take(Daily.stream(time), 2), () => Effect.ignore(job)),
    ["02T03:00", "03T03:00"]
  ]
])("%s", async (_, program, starts) => {
  expect(await startsOf(program)).toEqual(starts)
})
