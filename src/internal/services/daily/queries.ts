/** The functions of `Daily` that read the clock. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { toEffect } from "../../base/outcome.js"
import { nearestOccurrence, noOccurrenceAt, type TimeInput, type TimesInput } from "../../calendar/occurrences.js"
import { type InstantInput, isInstantInput } from "../../values/instant/input.js"
import { type Instant, MAX_INSTANT } from "../../values/instant/record.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { type SystemClock, untilEnded } from "../clock/service.js"
import { occurrenceWaiter } from "./alarm.js"
import { DAILY_OPTIONS, type DailyError, dailyPlanOf, optionalInstant, type Options } from "./options.js"

const SEARCH_OPTIONS = {
  after: { ...DAILY_OPTIONS, after: isInstantInput },
  before: { ...DAILY_OPTIONS, before: isInstantInput }
}

const search = (
  time: TimeOfDay | string,
  options: (Options & { readonly [Name in "after" | "before"]?: InstantInput | undefined }) | undefined,
  side: "after" | "before"
): Effect.Effect<Instant, DailyError, SystemClock> =>
  Effect.flatMap(dailyPlanOf([time], options, SEARCH_OPTIONS[side]), (plan) => {
    const given = optionalInstant(side, options?.[side])
    return Effect.flatMap(given === undefined ? plan.clock.now : toEffect(given), (from) =>
      Effect.flatMap(plan.zone, (zone) => toEffect(nearestOccurrence(from, side === "after" ? 1 : -1, plan, zone)))
    )
  })

/**
 * The first occurrence of `time` strictly after now, or after the instant `after`.
 *
 * @category queries
 * @example
 * const text = yield* Effect.flatMap(Daily.next("02:30"), TimeCodec.rfc3339.encode)
 * text // => "2026-07-02T00:30:00Z"
 */
export const next = <const Text extends string>(
  time: TimeInput<Text>,
  options?: Options & { readonly after?: InstantInput | undefined }
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError, SystemClock> => search(time, options, "after")

/**
 * The last occurrence of `time` at or before now, or at or before the instant `before`.
 *
 * @category queries
 * @example
 * const text = yield* Effect.flatMap(Daily.previous("02:30"), TimeCodec.rfc3339.encode)
 * text // => "2026-07-01T00:30:00Z"
 */
export const previous = <const Text extends string>(
  time: TimeInput<Text>,
  options?: Options & { readonly before?: InstantInput | undefined }
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError, SystemClock> => search(time, options, "before")

/**
 * Sleeps until the next occurrence, and returns it. It is never early, and at most 30 seconds late if the clock is
 * stepped or the machine sleeps.
 *
 * @category waiting
 * @example
 * const wakeUp = Effect.andThen(Daily.sleepUntil("06:00"), SystemClock.timeOfDay)
 * const woke = yield* TestTime.run(wakeUp)
 * TimeOfDay.format(woke) // => "06:00:00"
 */
export const sleepUntil = <const Text extends string>(
  time: TimeInput<Text>,
  options?: Options
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError, SystemClock> =>
  Effect.flatMap(dailyPlanOf([time], options), (plan) =>
    Effect.flatMap(Effect.flatten(occurrenceWaiter(plan)), (occurrence) =>
      toEffect(occurrence ?? noOccurrenceAt(MAX_INSTANT))
    )
  )

/**
 * The options of `stream`. With `since`, it gives each occurrence after that instant, however late.
 *
 * @category models
 * @example
 * const options: Daily.StreamOptions = { since: new Date("2026-06-28T12:00Z") }
 * const first = yield* Stream.runHead(Daily.stream("02:30", options))
 * Option.map(first, Instant.format()) // => Option.some("2026-06-29T00:30:00Z")
 */
export interface StreamOptions extends Options {
  readonly since?: InstantInput | undefined
}

export const STREAM_OPTIONS: OptionChecks<StreamOptions> = { ...DAILY_OPTIONS, since: isInstantInput }

/**
 * The occurrences of one or more times, each as it comes. Each time comes once for each local date, also when the zone
 * changes. After a stall or a jump of the clock, a time that has passed comes late, and once however many of its dates were
 * missed. With `since`, none is ever left out.
 *
 * @category waiting
 * @example
 * const found = yield* TestTime.run(Stream.runCollect(Stream.take(Daily.stream(["08:00", "19:00"]), 2)))
 * Array.from(found, (at) => Instant.format(at)) // => ["2026-07-01T17:00:00Z", "2026-07-02T06:00:00Z"]
 */
export const stream = <const Text extends string>(
  times: TimesInput<Text>,
  options?: StreamOptions
): Stream.Stream<Instant, TimeZoneError | InvalidTimeError, SystemClock> =>
  Stream.unwrap(
    Effect.gen(function* () {
      const plan = yield* dailyPlanOf([times].flat(), options, STREAM_OPTIONS)
      return untilEnded(yield* occurrenceWaiter(plan, yield* toEffect(optionalInstant("since", options?.since))))
    })
  )
