/** Opening hours on the wall clock. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { InvalidTimeError } from "../../base/errors.js"
import { invalid, toEffect } from "../../base/outcome.js"
import { changesOf, isOpenAt, nextChange } from "../../hours/query/changes.js"
import type { OpeningHours } from "../../hours/model/record.js"
import { firstDoubt } from "../../hours/query/knownHolidays.js"
import { timetableOf } from "../../hours/query/timetable.js"
import {
  afterSecond,
  afterSecondIfInRange,
  epochSecondOf,
  type Instant,
  isBefore
} from "../../values/instant/record.js"
import { firstNotGiven, type Given, withGiven } from "../clock/given.js"
import { clockKey, hasEnded, sleepOrPoll, spanUntil, type SystemClock, untilEnded } from "../clock/service.js"

/**
 * Whether it is open now. It fails if that depends on a date that the list of holidays does not cover.
 *
 * @category waiting
 * @example
 * const isOpen = yield* OpeningHours.isOpenNow(OpeningHours.parseUnsafe("Mo-Fr 9-17", { zone: "Europe/Berlin" }))
 * isOpen // => true
 */
export const isOpenNow = (self: OpeningHours): Effect.Effect<boolean, InvalidTimeError, SystemClock> =>
  Effect.flatMap(clockKey, (clock) =>
    Effect.flatMap(clock.now, (now) => {
      const [timetable, second] = [timetableOf(self), epochSecondOf(now)]
      return toEffect(firstDoubt(timetable, second, second + 1)?.error ?? isOpenAt(timetable, second))
    })
  )

/**
 * Waits until it is open, and returns the time then. It returns at once if it is open now, and fails if it never opens
 * again, or if the list of holidays ends too soon to tell. After a jump of the clock, it checks again.
 *
 * @category waiting
 * @example
 * const evening = OpeningHours.parseUnsafe("18:00-23:00", { zone: "Europe/Berlin" })
 * const opened = yield* TestTime.run(OpeningHours.awaitOpen(evening))
 * const text = yield* TimeCodec.rfc3339.encode(opened)
 * text // => "2026-07-01T16:00:00Z"
 */
export const awaitOpen = (self: OpeningHours): Effect.Effect<Instant, InvalidTimeError, SystemClock> =>
  Effect.gen(function* () {
    const clock = yield* clockKey
    const timetable = timetableOf(self)
    for (;;) {
      const now = yield* clock.now
      const second = epochSecondOf(now)
      const opening = isOpenAt(timetable, second) ? second : nextChange(timetable, second, 1, true)
      const doubt = firstDoubt(timetable, second, (opening ?? Infinity) + 1)
      if (doubt) return yield* Effect.fail(doubt.error)
      if (opening === second) return now
      if (opening === undefined) return yield* Effect.fail(invalid("hours", self, "hours that open again"))
      yield* sleepOrPoll(clock, spanUntil(now, afterSecond(opening)))
    }
  })

/**
 * An opening or a closing.
 *
 * @category models
 * @example
 * const change: OpeningHours.Change = { at: Instant.parseUnsafe("2026-07-01T09:00Z"), open: true }
 * OpeningHours.isOpen(OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" }), change.at) // => change.open
 */
export interface Change {
  readonly at: Instant
  readonly open: boolean
}

/**
 * Each opening and closing as it comes, until there are no more. None comes twice, whatever the clock does. Of those
 * that a jump or a busy consumer misses, it emits the first, and the last if that leaves another state. It fails when it comes
 * to a time that depends on a date beyond the list of holidays.
 *
 * @category waiting
 * @example
 * const changes = OpeningHours.changes(OpeningHours.parseUnsafe("Mo-Fr 9-17", { zone: "Europe/Berlin" }))
 * const found = yield* TestTime.run(Stream.runCollect(Stream.take(changes, 2)))
 * Array.from(found, ({ open }) => open) // => [false, true]
 */
export const changes = (self: OpeningHours): Stream.Stream<Change, InvalidTimeError, SystemClock> =>
  Stream.unwrap(
    Effect.map(clockKey, (clock) => {
      const timetable = timetableOf(self)
      const changeAfter = (second: number): number => changesOf(timetable, second, 1).at
      let given: Given = []
      let last: Change | undefined

      /** The latest change, if the consumer has missed it and so has the wrong state. */
      const missed = (now: Instant): number | undefined => {
        if (!last || isOpenAt(timetable, epochSecondOf(now)) === last.open) return undefined
        const at = nextChange(timetable, epochSecondOf(now) + 1, -1, !last.open)
        return at !== undefined && at > epochSecondOf(last.at) ? at : undefined
      }

      return untilEnded(
        Effect.gen(function* () {
          let due = missed(yield* clock.now) ?? Infinity
          for (;;) {
            const now = yield* clock.now
            // After a step back, an earlier one may lie ahead.
            due = Math.min(due, firstNotGiven(given, changeAfter(epochSecondOf(now))))
            const doubt = firstDoubt(timetable, Math.min(epochSecondOf(now), due), due + 1)
            const at = afterSecondIfInRange(doubt?.start ?? due)
            if (!at || hasEnded(now)) return undefined
            if (!isBefore(now, at)) {
              if (doubt) return yield* Effect.fail(doubt.error)
              given = withGiven(given, due, changeAfter(due))
              return (last = { at, open: isOpenAt(timetable, due) })
            }
            yield* sleepOrPoll(clock, spanUntil(now, at))
          }
        })
      )
    })
  )
