/** The only code that reads the machine's time or zone. */
import * as Clock from "effect/Clock"
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { keepingLast } from "../../base/boundedCache.js"
import type { TimeZoneError } from "../../base/errors.js"
import { dieIfMisspelt } from "../../base/options.js"
import { isError, toEffect } from "../../base/outcome.js"
import { ofNanos, saturated } from "../../values/timeValue/arithmetic.js"
import type { TimeValue } from "../../values/timeValue/record.js"
import { maxValue, toMillis } from "../../../TimeValue.js"
import { sleepUntilNextPoll, type SystemClock } from "./service.js"
import { isTestClock, type SimulatedClock } from "./testClocks.js"
import { intlMillis } from "../../calendar/offsets.js"
import { formatOffset, isZoneName, zoneNamed } from "../../calendar/zones.js"
import { afterMillisecond, type Instant } from "../../values/instant/record.js"

/** The direct readings of Effect's `Clock`, which each major names differently. */
export interface ClockReader {
  readonly wallMillis: (clock: Clock.Clock) => number
  readonly monotonicNanos: (clock: Clock.Clock) => bigint
}

/** Effect 3's `TestClock` has no monotonic reading of its own, and can be set back. So only steps forward are counted. */
const monotonicTime = (reader: ClockReader, clock: Clock.Clock): (() => TimeValue) => {
  const isTest = isTestClock(clock)
  let last: bigint | undefined
  let stepsBack = 0n
  return () => {
    if (isTest && reader.wallMillis(clock) === Infinity) return maxValue
    const nanos = reader.monotonicNanos(clock)
    if (last !== undefined && nanos < last) stepsBack += last - nanos
    last = nanos
    return saturated(ofNanos(nanos + stepsBack))
  }
}

/** `Intl` has no name for a TZ such as "JST-9", and on some runtimes reverses "GMT-8". `Date` has the offset right. */
const machineZoneAt = (millis: number): string => {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone
  const zone = zoneNamed(name)
  const offset = Math.round(-60 * new Date(millis).getTimezoneOffset())
  // `Date` may drop the seconds of an old offset.
  return isError(zone) || Math.abs(zone.offsetAt(Math.floor(millis / 1e3)) - offset) > 60 ? formatOffset(offset) : name
}

/** Asking `Intl` for the machine's zone takes tens of microseconds, so the answer serves for the rest of the second. */
const machineZone = (reader: ClockReader, clock: SimulatedClock): (() => string) => {
  if (clock.simulatedZone) return clock.simulatedZone
  let askedAt = NaN
  let name = "UTC"
  return () => {
    const second = Math.floor(reader.wallMillis(clock) / 1e3)
    if (second !== askedAt) name = machineZoneAt(intlMillis((askedAt = second)))
    return name
  }
}

/** Reads whichever `Clock` the fiber has, so that a test clock works wherever it is provided. */
const reading = <A>(
  reader: ClockReader,
  start: (reader: ClockReader, clock: Clock.Clock) => () => A,
  started: WeakMap<Clock.Clock, () => A>
): Effect.Effect<A> => {
  const readerOf = keepingLast((clock: Clock.Clock) => {
    if (!started.has(clock)) started.set(clock, start(reader, clock))
    return started.get(clock)!
  })
  return Clock.clockWith((clock) => Effect.succeed(readerOf(clock)()))
}

// All live layers on one `Clock` give the same readings.
const monotonicTimes = /* @__PURE__ */ new WeakMap<Clock.Clock, () => TimeValue>()

/** Effect's `TestClock` wakes a sleeper by the wall time, so there is no need to poll. */
const sleepWhileSteady = (span: TimeValue): Effect.Effect<void> =>
  Clock.clockWith((clock: SimulatedClock) =>
    isTestClock(clock) && !clock.simulatedZone ? Effect.sleep(Math.ceil(toMillis(span))) : sleepUntilNextPoll(span)
  )

/** How each live clock reads Effect's `Clock`. */
export const readersOfLiveClocks: WeakMap<SystemClock, ClockReader> = /* @__PURE__ */ new WeakMap()

const readerOfLiveClock = /* @__PURE__ */ keepingLast((clock: SystemClock) => readersOfLiveClocks.get(clock))

const wallTime = (reader: ClockReader, timers: Clock.Clock): Instant =>
  afterMillisecond(Math.floor(reader.wallMillis(timers)), 0)

/** A fast path reads a live clock at once, with no further step of the fiber. */
export const readNow = <A>(
  clock: SystemClock,
  timers: Clock.Clock,
  describe: (now: Instant) => A
): Effect.Effect<A> => {
  const reader = readerOfLiveClock(clock)
  return reader ? Effect.succeed(describe(wallTime(reader, timers))) : Effect.map(clock.now, describe)
}

/** `Intl` may know a zone by another name than the test gave it, so the zone of `TestTime` says its own. */
const nameOf = (zone: DateTime.TimeZone & Pick<SimulatedClock, "simulatedZone">): string =>
  zone.simulatedZone?.() ?? (zone._tag === "Named" ? zone.id : formatOffset(Math.round(zone.offset / 1e3)))

const currentTimeZone = /* @__PURE__ */ Effect.serviceOption(DateTime.CurrentTimeZone)

/** The name of the fiber's `DateTime.CurrentTimeZone`, if it has one. */
export const currentZoneOr = <Other>(other: Effect.Effect<Other>): Effect.Effect<string | Other> =>
  Effect.flatMap(currentTimeZone, (zone): Effect.Effect<string | Other> =>
    Option.isSome(zone) ? Effect.succeed(nameOf(zone.value)) : other
  )

export const liveClock = (
  reader: ClockReader,
  zone: Effect.Effect<string> = reading(reader, machineZone, new WeakMap())
): SystemClock => {
  const clock = {
    now: Clock.clockWith((timers) => Effect.succeed(wallTime(reader, timers))),
    monotonic: reading(reader, monotonicTime, monotonicTimes),
    zone,
    sleepWhileSteady
  }
  readersOfLiveClocks.set(clock, reader)
  return clock
}

/** In the `CurrentTimeZone` of whoever asks, or else in the one that the layer was given, or else in the machine's zone. */
export const liveClockInCurrentZone = (reader: ClockReader): Effect.Effect<SystemClock> =>
  Effect.map(currentTimeZone, (ofLayer) =>
    liveClock(
      reader,
      currentZoneOr(
        Option.isSome(ofLayer) ? Effect.sync(() => nameOf(ofLayer.value)) : reading(reader, machineZone, new WeakMap())
      )
    )
  )

export const liveClockIn = (
  reader: ClockReader,
  options: { readonly zone?: string | undefined } | undefined
): Effect.Effect<SystemClock, TimeZoneError> =>
  dieIfMisspelt(options, { zone: isZoneName }, () => {
    const zone = options?.zone
    return zone === undefined
      ? liveClockInCurrentZone(reader)
      : Effect.map(toEffect(zoneNamed(zone)), () => liveClock(reader, Effect.succeed(zone)))
  })
