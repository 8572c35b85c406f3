/** The time zone that a `DateTime.Zoned` or a `Temporal.ZonedDateTime` carries. */
import type * as DateTime from "effect/DateTime"
import { TimeZoneError } from "../base/errors.js"
import type { InstantInput } from "../values/instant/input.js"
import { temporalKindOf } from "../values/temporal.js"
import { fixedZone, UTC, type Zone, zoneNamed } from "./zones.js"

const temporalZoneOf = (input: InstantInput): string | undefined =>
  temporalKindOf(input) === "ZonedDateTime" ? Reflect.get(input, "timeZoneId") : undefined

export const hasOwnZone = (input: InstantInput): boolean =>
  "_tag" in input ? input._tag === "Zoned" : temporalZoneOf(input) !== undefined

/** For any other instant it is UTC. The instant has been checked. */
export const ownZoneOf = (input: InstantInput): Zone | TimeZoneError => {
  if (!hasOwnZone(input)) return UTC
  const name = temporalZoneOf(input)
  if (name !== undefined) return zoneNamed(name)
  const { zone } = input as DateTime.Zoned
  return zone._tag === "Named" ? zoneNamed(zone.id) : fixedZone("offset", zone.offset / 1e3)
}
