/** The time zone that a `DateTime.Zoned` or a `Temporal.ZonedDateTime` carries. */
import * as DateTime from "effect/DateTime"
import { TimeZoneError } from "../base/errors.js"
import type { InstantInput } from "../values/instant/input.js"
import { temporalKindOf } from "../values/temporal.js"
import { fixedZone, UTC, type Zone, zoneNamed } from "./zones.js"

const temporalZoneOf = (input: InstantInput): string | undefined =>
  temporalKindOf(input) === "ZonedDateTime" ? Reflect.get(input, "timeZoneId") : undefined

export const hasOwnZone = (input: InstantInput): boolean =>
  (input as { readonly _tag?: string })._tag === "Zoned" || temporalZoneOf(input) !== undefined

/** For any other instant it is UTC. The instant has been checked. */
export const ownZoneOf = (input: InstantInput): Zone | TimeZoneError => {
  const name = temporalZoneOf(input)
  if (name !== undefined) return zoneNamed(name)
  if (!DateTime.isDateTime(input) || !DateTime.isZoned(input)) return UTC
  const { zone } = input
  return zone._tag === "Named" ? zoneNamed(zone.id) : fixedZone("offset", zone.offset / 1e3)
}
