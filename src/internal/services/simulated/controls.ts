/** The functions that move simulated time. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { invalid, isError, toEffect } from "../../base/outcome.js"
import { ofWait, toNonNegativeSpan, toSpan, toSpanOrForever } from "../../values/timeValue/input.js"
import * as TimeValue from "../../../TimeValue.js"
import { isNegative } from "../../values/timeValue/record.js"
import { type Simulation, simulationKey, type TestTime } from "./simulation.js"
import { zoneNamed } from "../../calendar/zones.js"
import { epochNanosOf } from "../../values/instant/arithmetic.js"
import type { InstantInput } from "../../values/instant/input.js"
import type { Instant } from "../../values/instant/record.js"
import { readInstant } from "./options.js"

const control = <T>(
  checked: T,
  act: (simulation: Simulation, argument: Exclude<T, Error>) => Effect.Effect<void>
): Effect.Effect<void, Extract<T, Error>, TestTime> =>
  Effect.flatMap(toEffect(checked), (argument) =>
    Effect.flatMap(simulationKey, (simulation) => act(simulation, argument))
  )

/**
 * Moves both clocks forward. Sleepers wake in order, each at its own time, and run until they wait again, also
 * through promises and real I/O. An infinite span lets all finite sleeps end, and leaves the clock at `Instant.maxValue`.
 *
 * @category moving the clock
 * @example
 * const nap = Effect.andThen(Effect.sleep("1 hour"), SystemClock.timeOfDay)
 * const [woke] = yield* Effect.all([nap, TestTime.advance("5 hours")], { concurrency: 2 })
 * TimeOfDay.format(woke) // => "13:00:00"
 */
export const advance = (span: TimeValue.Input | number | bigint): Effect.Effect<void, InvalidTimeError, TestTime> => {
  const checked = toSpanOrForever("span", span)
  return control(
    isError(checked) || checked === "forever" || !isNegative(checked)
      ? checked
      : invalid("span", span, "zero or more (stepWall can go back)"),
    (simulation, forward) => simulation.advance(forward === "forever" ? forward : TimeValue.toNanos(forward))
  )
}

/**
 * Moves both clocks to the first of `sleeps`, wakes all who are due then, and returns that instant. If no one sleeps, it
 * returns none and does nothing.
 *
 * @category moving the clock
 * @example
 * const [, due] = yield* Effect.all([Effect.sleep("1 hour"), TestTime.advanceToNext], { concurrency: 2 })
 * Option.map(due, Instant.format()) // => Option.some("2026-07-01T11:00:00Z")
 */
export const advanceToNext: Effect.Effect<Option.Option<Instant>, never, TestTime> = /* @__PURE__ */ Effect.flatMap(
  simulationKey,
  (simulation) => Effect.map(simulation.advanceToNext, (instant) => (instant ? Option.some(instant) : Option.none()))
)

/**
 * The instants at which sleepers are due, in order, once every fiber waits.
 *
 * @category readings
 * @example
 * const due = yield* Effect.raceFirst(Effect.as(Effect.sleep("1 hour"), []), TestTime.sleeps)
 * due.map(Instant.format()) // => ["2026-07-01T11:00:00Z"]
 */
export const sleeps: Effect.Effect<Array<Instant>, never, TestTime> = /* @__PURE__ */ Effect.flatMap(
  simulationKey,
  (simulation) => simulation.sleeps
)

/**
 * Both clocks jump, and all who were due wake late, in order, as after a blocked event loop.
 *
 * @category moving the clock
 * @example
 * const nap = Effect.andThen(Effect.sleep("1 minute"), SystemClock.timeOfDay)
 * const [woke] = yield* Effect.all([nap, TestTime.stall("5 minutes")], { concurrency: 2 })
 * TimeOfDay.format(woke) // => "12:05:00"
 */
export const stall = (span: TimeValue.Input | number | bigint): Effect.Effect<void, InvalidTimeError, TestTime> =>
  control(toNonNegativeSpan("span", ofWait(span)), (simulation, jump) => simulation.stall(jump))

/**
 * Simulated time stands still while an Effect runs, under `run` and `advance` alike. It is for work that the clock
 * cannot see, such as a worker or a long real timer, and for work that takes longer than `stuckAfter`.
 * While the Effect itself sleeps, time goes on. If only a fiber that it forked sleeps, time goes on once all fibers have
 * been idle for half a real second.
 *
 * @category running
 * @example
 * const query = Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 50, "rows")))
 * const result = yield* TestTime.run(Effect.timeout(TestTime.hold(query), "1 second"))
 * result // => "rows"
 */
export const hold = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | TestTime> =>
  Effect.flatMap(simulationKey, (simulation) => simulation.hold(effect))

/**
 * Sets the wall clock alone, as an operator does. `Effect.sleep` and stopwatches do not notice.
 *
 * @category moving the clock
 * @example
 * yield* TestTime.setWall("2026-01-01T00:00:00Z")
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "01:00:00"
 */
export const setWall = (
  instant: string | InstantInput
): Effect.Effect<void, TimeParseError | InvalidTimeError, TestTime> =>
  control(readInstant(instant), (simulation, wall) => simulation.moveWall(() => epochNanosOf(wall)))

/**
 * Moves the wall clock alone, either way, as NTP does.
 *
 * @category moving the clock
 * @example
 * yield* TestTime.stepWall("-30 minutes")
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "11:30:00"
 */
export const stepWall = (span: TimeValue.Input | number | bigint): Effect.Effect<void, InvalidTimeError, TestTime> =>
  control(toSpan("span", ofWait(span)), (simulation, step) =>
    simulation.moveWall((nanos) => nanos + TimeValue.toNanos(step))
  )

/**
 * Moves the clock to another zone.
 *
 * @category moving the clock
 * @example
 * yield* TestTime.setZone("America/New_York")
 * TimeOfDay.format(yield* SystemClock.timeOfDay) // => "06:00:00"
 */
export const setZone = (zone: string): Effect.Effect<void, TimeZoneError, TestTime> =>
  control(zoneNamed(zone), (simulation) => simulation.setZone(zone))
