/** Time zones, read from `Intl`. */
import { boundedCache } from "../base/boundedCache.js"
import { TimeZoneError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import {
  transitionBetween,
  intlMillis,
  offsetsOf,
  printedOffsetAt,
  parseZoneOffset,
  unreadableOffsets
} from "./offsets.js"
import { describe } from "../base/quote.js"
import { pad } from "../base/scanning.js"
import { epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { atNanos, type TimeOfDay } from "../values/timeOfDay/record.js"
import { NANOS_PER_MICRO, NANOS_PER_SECOND, SECONDS_PER_DAY } from "../values/units.js"

export interface Zone {
  /** As it was given, but in the right letter case where `Intl` shows that. */
  readonly name: string
  /** What `Intl` resolves the name to. To compare two zones, use `isSameZone`. */
  readonly id: string
  /** The seconds by which the zone is ahead of UTC at an epoch second. */
  readonly offsetAt: (epochSeconds: number) => number
}

/** More than the time zone database has names, so no real zone is ever dropped. */
const ZONE_CACHE_SIZE = 1024
const SPELLING_CACHE_SIZE = 4096
const ABBREVIATOR_CACHE_SIZE = 16
const MAX_NAME_LENGTH = 64

const unknownZone = (zone: unknown): TimeZoneError => new TimeZoneError({ zone: describe(zone), reason: "unknown" })

export const formatOffset = (seconds: number): string => {
  const magnitude = Math.abs(seconds)
  const rest = magnitude % 60 === 0 ? "" : `:${pad(magnitude % 60, 2)}`
  return `${seconds < 0 ? "-" : "+"}${pad(Math.floor(magnitude / 3600), 2)}:${pad(Math.floor(magnitude / 60) % 60, 2)}${rest}`
}

export const fixedZone = (name: string, offset: number): Zone => ({
  name,
  id: formatOffset(offset),
  offsetAt: () => offset
})

/** The usual meanings of the abbreviations that ICU takes for old names of other zones, far away. */
const MISLEADING: Readonly<Record<string, string>> = {
  ACT: "America/Rio_Branco",
  ART: "America/Argentina/Buenos_Aires",
  AST: "America/Halifax",
  BST: "Europe/London",
  ECT: "America/Guayaquil",
  MIT: "Pacific/Marquesas",
  NST: "America/St_Johns",
  SST: "Pacific/Pago_Pago"
}

/** Those of them that stored data may hold. There they keep ICU's meaning. */
const IN_STORED_DATA = /^(?:ART|ECT|MIT)$/i

const LOOSE_OFFSET = /^(?:utc|gmt)? *([+-]) *(\d\d?):?(\d\d)?$/i

const unknownName = (zone: string): TimeZoneError => {
  const [, sign, hours, minutes = "00"] = LOOSE_OFFSET.exec(zone) ?? []
  if (!hours) return unknownZone(zone)
  const hint = `write "${sign}${hours.padStart(2, "0")}:${minutes}" for a clock that far ${sign === "+" ? "ahead of" : "behind"} UTC`
  return new TimeZoneError({ zone, reason: "unknown", hint })
}

const isKnownToIntl = (timeZone: string): boolean => {
  try {
    return Boolean(new Intl.DateTimeFormat("en-US", { timeZone }))
  } catch {
    return false
  }
}

/** The costly part of a zone, which all spellings of its name share. It throws for a name that `Intl` does not know. */
const zoneData = /* @__PURE__ */ boundedCache(ZONE_CACHE_SIZE, (timeZone: string): Omit<Zone, "name"> | undefined => {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" })
  const isReadable = printedOffsetAt(format, 0) !== undefined
  return isReadable ? { id: format.resolvedOptions().timeZone, offsetAt: offsetsOf(format) } : undefined
})

const intlZone = /* @__PURE__ */ boundedCache(SPELLING_CACHE_SIZE, (name: string): Zone | TimeZoneError => {
  const fixed = parseZoneOffset(name)
  // Not every runtime takes "+0530" and "+05", so those get the form that all do.
  if (fixed !== undefined) return fixedZone(/^.\d+$/.test(name) ? formatOffset(fixed) : name, fixed)
  try {
    const lowerCase = name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    const data = zoneData(lowerCase)
    if (!data) return unreadableOffsets(name)
    return { name: data.id.toLowerCase() === lowerCase ? data.id : name, id: data.id, offsetAt: data.offsetAt }
  } catch {
    return isKnownToIntl(name) ? unreadableOffsets(name) : unknownName(name)
  }
})

/** The zone with an IANA name, or a fixed offset written as `+05:30`. */
export const zoneNamed = (name: string): Zone | TimeZoneError => {
  if (typeof name !== "string" || name.length > MAX_NAME_LENGTH) return unknownZone(name)
  const zone = intlZone(name)
  const meant = name.length === 3 ? MISLEADING[name.toUpperCase()] : undefined
  if (!meant || isError(zone)) return zone
  const hint = `this abbreviation is ambiguous, so write "${meant}" or "${zone.id}"`
  return new TimeZoneError({ zone: name, reason: "unknown", hint })
}

export const isZoneName = (name: string): boolean => !isError(zoneNamed(name))

export const storedZoneNamed = (name: string): Zone | TimeZoneError =>
  typeof name === "string" && name.length === 3 && IN_STORED_DATA.test(name) ? intlZone(name) : zoneNamed(name)

export const UTC: Zone = /* @__PURE__ */ fixedZone("UTC", 0)

/** The epoch day that the zone's calendar shows at an epoch second. */
export const localDayAt = (seconds: number, zone: Zone): number =>
  Math.floor((seconds + zone.offsetAt(seconds)) / SECONDS_PER_DAY)

/** Converts a second on the local clock to an epoch second. In a repeated hour it returns the first occurrence, and in a
 * DST gap the transition itself: if 02:00 jumps to 03:00, then 02:30 is that jump. */
export const localToEpochSecond = (local: number, zone: Zone): number => {
  const before = zone.offsetAt(local - SECONDS_PER_DAY)
  const after = zone.offsetAt(local + SECONDS_PER_DAY)
  if (zone.offsetAt(local - before) === before) return local - before
  if (zone.offsetAt(local - after) === after) return local - after
  return transitionBetween(zone.offsetAt, local - after, local - before)
}

export const localTime = (instant: Instant, zone: Zone): TimeOfDay => {
  const seconds = epochSecondOf(instant)
  const ofUtcDay = seconds % SECONDS_PER_DAY
  return atNanos((ofUtcDay + zone.offsetAt(seconds)) * NANOS_PER_SECOND + microsOfSecond(instant) * NANOS_PER_MICRO)
}

/** `Intl` abbreviates a zone only in the locales whose readers would know the abbreviation. */
const ABBREVIATING_LOCALES = [
  "en-US",
  "en-GB",
  "en-CA",
  "en-AU",
  "en-IE",
  "en-IN",
  "en-ZA",
  "en-SG",
  "en-HK",
  "ja",
  "id",
  "pt-BR"
]

const abbreviators = /* @__PURE__ */ boundedCache(ABBREVIATOR_CACHE_SIZE, (timeZone: string) =>
  ABBREVIATING_LOCALES.map((locale) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }))
)

export const abbreviation = (instant: Instant, zone: Zone): string => {
  const seconds = epochSecondOf(instant)
  for (const format of parseZoneOffset(zone.name) === undefined ? abbreviators(zone.name) : []) {
    const name = format.formatToParts(intlMillis(seconds)).find((part) => part.type === "timeZoneName")!.value
    if (/^[A-Za-z]+$/.test(name)) return name
  }
  return `UTC${formatOffset(zone.offsetAt(seconds))}`
}
