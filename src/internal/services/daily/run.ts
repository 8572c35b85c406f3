/** Running a job at each occurrence. */
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Random from "effect/Random"
import * as Stream from "effect/Stream"
import * as TimeValue from "../../../TimeValue.js"
import { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { invalid, isError, toEffect } from "../../base/outcome.js"
import { formatAnyInstant } from "../../calendar/instants.js"
import type { TimesInput } from "../../calendar/occurrences.js"
import { shifted } from "../../values/instant/arithmetic.js"
import type { Instant } from "../../values/instant/record.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { type Input, isSpanInput, toNonNegativeSpan } from "../../values/timeValue/input.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import type { SystemClock } from "../clock/service.js"
import { sleepFor, sleepUntil, type Wait } from "../clock/waiting.js"
import { stream, STREAM_OPTIONS, type StreamOptions } from "./queries.js"

/**
 * The options of `stream`, and `jitter`: each run is delayed at random, by at most that span, which is under a day.
 *
 * @category models
 * @example
 * const options: Daily.RunOptions = { jitter: "10 minutes" }
 * let runs = 0
 * yield* Effect.raceFirst(Daily.run(Effect.sync(() => runs++), "03:00", options), TestTime.advance("30 days"))
 * runs // => 30
 */
export interface RunOptions extends StreamOptions {
  readonly jitter?: Input | undefined
}

/** An Effect, or a function from the occurrence to one. */
export type Job<R> = Effect.Effect<unknown, unknown, R> | ((occurrence: Instant) => Effect.Effect<unknown, unknown, R>)

const isJob = (value: unknown): boolean => Effect.isEffect(value) || typeof value === "function"

const jitterOf = (options: RunOptions | undefined): TimeValue.TimeValue | InvalidTimeError => {
  const jitter =
    misspeltOption(options, { ...STREAM_OPTIONS, jitter: isSpanInput }) ??
    toNonNegativeSpan("jitter", options?.jitter ?? TimeValue.zero)
  return isError(jitter) || jitter.seconds < SECONDS_PER_DAY
    ? jitter
    : invalid("jitter", options?.jitter, "under 24 hours")
}

/** It ends by the wall clock if the machine sleeps, and by the monotonic one if the wall clock is stepped back. */
const randomDelay = (occurrence: Instant, jitter: TimeValue.TimeValue): Wait =>
  Effect.flatMap(Random.next, (share) => {
    const delay = TimeValue.millis(Math.floor(TimeValue.toMillis(jitter) * share))
    return Effect.raceFirst(sleepUntil(shifted(occurrence, delay)), sleepFor(delay))
  })

const runOnce = <R>(job: Job<R>, occurrence: Instant): Effect.Effect<void, never, R> => {
  const work = Effect.suspend(
    () => (Effect.isEffect(job) ? job : job(occurrence)) as Effect.Effect<unknown, unknown, R>
  )
  return Effect.flatMap(Effect.exit(work), (exit) =>
    exit._tag === "Success"
      ? Effect.void
      : Effect.logError(`The daily run of ${formatAnyInstant(occurrence)} failed`, exit.cause)
  )
}

/**
 * Runs a job once for each occurrence, for ever. It waits as `stream` does, so runs never overlap. A run that fails or
 * dies is logged, and the next one still comes.
 *
 * @category waiting
 * @example
 * const dates: Array<string> = []
 * const nightly = Daily.run((at) => Effect.sync(() => dates.push(Instant.format(at))), "02:30")
 * yield* Effect.raceFirst(nightly, TestTime.advance("2 days"))
 * dates // => ["2026-07-02T00:30:00Z", "2026-07-03T00:30:00Z"]
 */
export const run: {
  <const Text extends string>(
    times: TimesInput<Text>,
    options?: RunOptions
  ): <R>(job: Job<R>) => Effect.Effect<void, TimeZoneError | InvalidTimeError, R | SystemClock>
  <R, const Text extends string>(
    job: Job<R>,
    times: TimesInput<Text>,
    options?: RunOptions
  ): Effect.Effect<void, TimeZoneError | InvalidTimeError, R | SystemClock>
} = /* @__PURE__ */ dual(
  (args) => args.length > 2 || isJob(args[0]),
  <R>(job: Job<R>, times: TimeOfDay | ReadonlyArray<TimeOfDay>, options?: RunOptions) =>
    Effect.flatMap(
      toEffect(isJob(job) ? jitterOf(options) : invalid("job", job, "an Effect, or a function that returns one")),
      (jitter) =>
        Stream.runForEach(stream(times, options), (occurrence) =>
          TimeValue.equals(jitter, TimeValue.zero)
            ? runOnce(job, occurrence)
            : Effect.flatMap(randomDelay(occurrence, jitter), () => runOnce(job, occurrence))
        )
    )
)
