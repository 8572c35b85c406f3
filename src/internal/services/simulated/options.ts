/** The options of `TestTime.layer`, and the simulation that they start. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption, type OptionChecks } from "../../base/options.js"
import { isError, toEffect } from "../../base/outcome.js"
import { parseIsoInstant } from "../../calendar/isoInstants.js"
import { isZoneName, zoneNamed } from "../../calendar/zones.js"
import { type InstantInput, toInstant } from "../../values/instant/input.js"
import { afterMillisecond, type Instant } from "../../values/instant/record.js"
import { currentZoneOr } from "../clock/live.js"
import { areFakeTimers, fakeClockOf, type FakeTimers } from "./fakeClock.js"
import { validateUnused } from "./fakeTimers.js"
import type { Runtime } from "./runtime.js"
import { simulate, type Simulation } from "./simulation.js"

/**
 * Where simulated time starts: by default at the start of 1970, in the fiber's `DateTime.CurrentTimeZone` or else in UTC.
 *
 * If the fake timers of Vitest, Jest or Sinon are installed, `Date` and the timers run on simulated time too, and that
 * starts at the fake date unless `now` is given. With `fakeTimers`, which is `vi`, `jest` or a Sinon clock, the layer fails
 * if they are not.
 *
 * @category models
 * @example
 * const options: TestTime.Options = { zone: "Asia/Kolkata" }
 * TimeOfDay.format(yield* Effect.provide(SystemClock.timeOfDay, TestTime.layer(options))) // => "05:30:00"
 */
export interface Options {
  readonly now?: string | InstantInput | undefined
  readonly zone?: string | undefined
  readonly fakeTimers?: FakeTimers | undefined
}

export const readInstant = (instant: string | InstantInput): Instant | TimeParseError | InvalidTimeError =>
  typeof instant === "string" ? parseIsoInstant(instant) : toInstant(instant)

const OPTIONS: OptionChecks<Options> = {
  now: (now: string | InstantInput) => !isError(readInstant(now)),
  zone: isZoneName,
  fakeTimers: areFakeTimers
}

type LayerError = TimeParseError | InvalidTimeError | TimeZoneError

const startSimulation = (runtime: Runtime, options: Options, outerZone: string): Simulation | LayerError => {
  const { now, zone = outerZone, fakeTimers } = options
  const fakeClock = misspeltOption(options, OPTIONS) ?? fakeClockOf(fakeTimers)
  if (isError(fakeClock)) return fakeClock
  const start = now === undefined ? afterMillisecond(Math.floor(fakeClock?.now ?? 0), 0) : readInstant(now)
  if (isError(start)) return start
  const checked = validateUnused(fakeClock) ?? zoneNamed(zone)
  return isError(checked) ? checked : simulate(runtime, start, zone, fakeClock)
}

export const makeSimulation = (
  runtime: Runtime,
  options: Options = {}
): Effect.Effect<Simulation, LayerError, Scope.Scope> =>
  Effect.acquireRelease(
    Effect.flatMap(currentZoneOr(Effect.succeed("UTC")), (zone) => toEffect(startSimulation(runtime, options, zone))),
    (simulation) => simulation.close
  )
