// The libraries that have instants, and a way to give them all the same row.
import * as Joda from "@js-joda/core"
import "@js-joda/timezone"
import { DateTime } from "effect"
import { Instant } from "effect-time"
import * as Luxon from "luxon"
import { Temporal } from "temporal-polyfill"
import { each, eachInFiber, instants, ZONE } from "./contenders.mjs"

export const jodaZone = Joda.ZoneId.of(ZONE)
export const effectZone = DateTime.zoneMakeNamedUnsafe(ZONE)

/** Each one's name, its instant for some epoch milliseconds, and that in `ZONE` if it has such a value. */
const LIBRARIES = {
  ours: ["effect-time", (millis) => Instant.makeUnsafe(new Date(millis))],
  text: ["effect-time, with text", (millis) => Instant.makeUnsafe(new Date(millis))],
  effect: ["Effect's DateTime", DateTime.makeUnsafe, (utc) => DateTime.setZone(utc, effectZone)],
  date: ["Date", (millis) => new Date(millis)],
  joda: ["js-joda", (millis) => Joda.Instant.ofEpochMilli(millis), (instant) => instant.atZone(jodaZone)],
  luxon: ["Luxon", (millis) => Luxon.DateTime.fromMillis(millis, { zone: "utc" }), (utc) => utc.setZone(ZONE)],
  temporal: [
    "temporal-polyfill",
    (millis) => Temporal.Instant.fromEpochMilliseconds(millis),
    (instant) => instant.toZonedDateTimeISO(ZONE)
  ]
}

/** Makes the instants, spans and periods of all libraries comparable. */
const keyOf = (value) => {
  if (typeof value !== "object") return String(value)
  if (Array.isArray(value)) return value.map(keyOf).join()
  if (value.period) return keyOf(value.period)
  if (value.start) return keyOf([value.start, value.end])
  if (value instanceof Joda.ZonedDateTime) return keyOf(value.toInstant())
  if (value instanceof Temporal.Duration) return keyOf(value.total("millisecond"))
  if (value._tag === "TimeValue") return keyOf(value.seconds * 1e3 + value.microseconds / 1e3)
  return keyOf(
    value.epochMilliseconds ?? value.toEpochMilli?.() ?? value.toMillis?.() ?? value.getTime?.() ?? value.value.millis
  )
}

/**
 * `steps` has each library's way to do the operation. `inputs` makes the arguments from a function that gives that library's
 * instant, which with `isZoned` is in `ZONE`. By default there is one instant in each.
 */
export const row = (
  name,
  steps,
  { target, isZoned, asEffect, inputs = (at) => instants.map(at), key = keyOf } = {}
) => ({
  name,
  target: target && { "effect-time": target },
  contenders: () =>
    Object.fromEntries(
      Object.entries(steps).map(([id, step]) => {
        const [library, of, inZone] = LIBRARIES[id]
        const at = (millis) => (isZoned && inZone ? inZone(of(millis)) : of(millis))
        return [
          library,
          (asEffect && library.startsWith("effect-time") ? eachInFiber : each)(inputs(at, id), step, key)
        ]
      })
    )
})
