/** Instants as the internet's standards write them. */
import type { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import { parseError, validateText } from "../base/scanning.js"
import { LAST_SECOND_OF_9999, parseInstant, parseOffset, formatUtc, YEAR_0 } from "../calendar/instants.js"
import { storedZoneNamed, formatOffset } from "../calendar/zones.js"
import { type BoundedCodec, boundedCodec } from "./codec.js"
import { validateAnnotations } from "../calendar/annotations.js"
import { afterSecond, epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"

export const YEAR_1 = -62_135_596_800

export const fitsYears = (value: Instant, firstSecond: number): boolean =>
  epochSecondOf(value) >= firstSecond && epochSecondOf(value) <= LAST_SECOND_OF_9999

export const instantText = (
  name: string,
  firstYear: 0 | 1,
  read: (text: string) => Instant | TimeParseError = (text) => parseInstant(text, "required"),
  utc: string = "Z"
): BoundedCodec<Instant, string> =>
  boundedCodec({
    name,
    value: "Instant",
    encoded: "string",
    range: `an instant in the years ${firstYear} to 9999`,
    fits: (value) => fitsYears(value, firstYear === 0 ? YEAR_0 : YEAR_1),
    read,
    write: (value) => formatUtc(value) + utc
  })

/**
 * An RFC 3339 instant. Decoding takes any offset, cuts off digits past the sixth and refuses a leap second; encoding
 * returns UTC with no, three or six digits after the point.
 *
 * @category instants
 * @example
 * const instant = yield* TimeCodec.rfc3339.decode("2026-07-01T12:00:00.0000019+02:00")
 * Instant.format(instant) // => "2026-07-01T10:00:00.000001Z"
 */
export const rfc3339: BoundedCodec<Instant, string> = /* @__PURE__ */ instantText("rfc3339", 0)

/** The instant that `stamp` means in a zone, if its offset is the zone's. */
const inZone = (text: string, stamp: string, instant: Instant, name: string): Instant | TimeParseError => {
  const zone = storedZoneNamed(name)
  if (isError(zone)) return parseError(text, stamp.length + 1, "a time zone that is known")
  // These two say nothing of the local offset, so no zone contradicts them.
  if (/(?:z|-00:00)$/i.test(stamp)) return instant
  const offsetAt = stamp.length - "+00:00".length
  const given = parseOffset(stamp, offsetAt)!
  const second = epochSecondOf(instant)
  // Old offsets have seconds, which the text cannot hold. So the true instant may be up to a minute away.
  const exact = [second, second - 60, second + 60]
    .map(zone.offsetAt)
    .find((offset) => Math.abs(offset - given) < 60 && zone.offsetAt(second + given - offset) === offset)
  return exact === undefined
    ? parseError(text, offsetAt, `the offset that the zone has then, ${formatOffset(zone.offsetAt(second))},`)
    : afterSecond(second + given - exact, microsOfSecond(instant))
}

const parseZoned = (text: string): Instant | TimeParseError => {
  const invalidText = validateText(text)
  if (invalidText) return invalidText
  const [stamp = ""] = text.split("[", 1)
  const written = parseInstant(stamp, "optional")
  if (isError(written)) return parseError(text, written.position, written.expected)
  let instant: Instant | TimeParseError = written
  const readInZone = (zone: string): TimeParseError | undefined => {
    instant = inZone(text, stamp, written, zone)
    return isError(instant) ? instant : undefined
  }
  return validateAnnotations(text, stamp.length, readInZone) ?? instant
}

/**
 * RFC 9557, as Temporal and `DateTime.formatIsoZoned` write it: an instant, and then a zone in brackets if it has one.
 * An offset that contradicts the zone is refused. An `Instant` keeps no zone, so encoding returns `[UTC]`.
 *
 * @category instants
 * @example
 * const instant = yield* TimeCodec.rfc9557.decode("2026-07-01T12:00:00+02:00[Europe/Berlin]")
 * const text = yield* TimeCodec.rfc9557.encode(instant)
 * text // => "2026-07-01T10:00:00+00:00[UTC]"
 */
export const rfc9557: BoundedCodec<Instant, string> = /* @__PURE__ */ instantText(
  "rfc9557",
  0,
  parseZoned,
  "+00:00[UTC]"
)
