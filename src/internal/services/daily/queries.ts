/** The functions of `Daily` that read the clock, and need no adapter. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { InvalidTimeError, TimeZoneError } from "../../base/errors.js"
import { toEffect } from "../../base/outcome.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import {
  alarmFor,
  awaitOccurrence,
  DAILY_OPTIONS,
  type DailyError,
  INITIAL_ALARM_STATE,
  occurrenceWaiter,
  type Options
} from "./alarm.js"
import { type SystemClock, untilEnded } from "../clock/service.js"
import { firstAfter, lastUpTo, noOccurrenceAt, type Weekday } from "../../calendar/occurrences.js"
import { type InstantInput, isInstantInput, toInstant } from "../../values/instant/input.js"
import { type Instant, MAX_INSTANT } from "../../values/instant/record.js"

export type { Options, Weekday }

const search = (
  find: typeof firstAfter,
  time: TimeOfDay,
  options: (Options & { readonly [Name in "after" | "before"]?: InstantInput | undefined }) | undefined,
  fromName: "after" | "before"
): Effect.Effect<Instant, DailyError, SystemClock> =>
  Effect.gen(function* () {
    const { clock, plan, zone } = yield* alarmFor([time], options, { ...DAILY_OPTIONS, [fromName]: isInstantInput })
    const from = optionalInstant(fromName, options?.[fromName])
    const instant = from === undefined ? yield* clock.now : yield* toEffect(from)
    return yield* toEffect(find(instant, plan, yield* zone))
  })

const optionalInstant = (field: string, input: InstantInput | undefined): Instant | InvalidTimeError | undefined =>
  input === undefined ? undefined : toInstant(input, field)

/**
 * The first occurrence of `time` strictly after now, or after the instant `after`.
 *
 * @category queries
 * @example
 * const text = yield* Effect.flatMap(Daily.next(TimeOfDay.literal("02:30")), TimeCodec.rfc3339.encode)
 * text // => "2026-07-02T00:30:00Z"
 */
export const next = (
  time: TimeOfDay,
  options?: Options & { readonly after?: InstantInput | undefined }
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError, SystemClock> => search(firstAfter, time, options, "after")

/**
 * The last occurrence of `time` at or before now, or at or before the instant `before`.
 *
 * @category queries
 * @example
 * const text = yield* Effect.flatMap(Daily.previous(TimeOfDay.literal("02:30")), TimeCodec.rfc3339.encode)
 * text // => "2026-07-01T00:30:00Z"
 */
export const previous = (
  time: TimeOfDay,
  options?: Options & { readonly before?: InstantInput | undefined }
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError, SystemClock> => search(lastUpTo, time, options, "before")

/**
 * Sleeps until the next occurrence, and returns it. It is never early, and at most 30 seconds late if the clock is
 * stepped or the machine sleeps.
 *
 * @category waiting
 * @example
 * const wakeUp = Effect.andThen(Daily.sleepUntil(TimeOfDay.literal("06:00")), SystemClock.timeOfDay)
 * const woke = yield* TestTime.run(wakeUp)
 * TimeOfDay.format(woke) // => "06:00:00"
 */
export const sleepUntil = (
  time: TimeOfDay,
  options?: Options
): Effect.Effect<Instant, TimeZoneError | InvalidTimeError, SystemClock> =>
  Effect.flatMap(alarmFor([time], options), (alarm) =>
    Effect.flatMap(awaitOccurrence(alarm, INITIAL_ALARM_STATE), (fired) =>
      toEffect(fired?.[0] ?? noOccurrenceAt(MAX_INSTANT))
    )
  )

/**
 * The occurrences of one or more times, each as it comes. None comes twice. Of those missed in a jump of the clock only
 * the first is given, and those that pass while the consumer is busy are skipped. With `since`, it first emits
 * each occurrence after that instant that has passed.
 *
 * @category waiting
 * @example
 * const meals = Daily.stream([TimeOfDay.literal("08:00"), TimeOfDay.literal("19:00")])
 * const found = yield* TestTime.run(Stream.runCollect(Stream.take(meals, 2)))
 * const texts = yield* Effect.forEach(found, TimeCodec.rfc3339.encode)
 * texts // => ["2026-07-01T17:00:00Z", "2026-07-02T06:00:00Z"]
 */
export const stream = (
  times: TimeOfDay | ReadonlyArray<TimeOfDay>,
  options?: Options & { readonly since?: InstantInput | undefined }
): Stream.Stream<Instant, TimeZoneError | InvalidTimeError, SystemClock> =>
  Stream.unwrap(
    Effect.flatMap(alarmFor(times, options, { ...DAILY_OPTIONS, since: isInstantInput }), (alarm) =>
      Effect.map(toEffect(optionalInstant("since", options?.since)), (since) =>
        untilEnded(occurrenceWaiter(alarm, since ? { emitted: [], since, caughtUpTo: since } : INITIAL_ALARM_STATE))
      )
    )
  )
