/** The dates of HTTP (RFC 9110, section 5.6.7) and of mail and RSS (RFC 5322, sections 3.3 and 4.3). */
import { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import { parseError, validateText } from "../base/scanning.js"
import { DAY_NAMES, epochDayOf, weekdayOf } from "../calendar/dates.js"
import { hasFourDigitYear } from "../calendar/instants.js"
import { parseZoneOffset } from "../calendar/offsets.js"
import { afterSecond, type Instant } from "../values/instant/record.js"
import { secondsOfDay } from "../values/timeOfDay/record.js"
import { parseIso } from "../values/timeOfDay/text.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { type BoundedCodec, boundedCodec } from "./codec.js"

const MONTH_NAMES = "january february march april may june july august september october november december"

/** The hours east of UTC of the names that RFC 5322 defines. Others, such as IST, mean several zones. */
const ZONE_HOURS: Readonly<Record<string, number>> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  edt: -4,
  est: -5,
  cdt: -5,
  cst: -6,
  mdt: -6,
  mst: -7,
  pdt: -7,
  pst: -8
}

/** `Sun, 06 Nov 1994 08:49:37 GMT`, or `Sunday, 06-Nov-94 08:49:37 GMT`. Comments may follow. */
const DAY_FIRST =
  /^\s*(?:(?<weekday>[a-z]+)(?:\s*,\s*|\s+))?(?<day>\d\d?)(?:\s+|-)(?<month>[a-z]+)(?:\s+|-)(?<year>\d{4}|\d\d)\s+(?<clock>\d\d?:\d\d(?::\d\d)?)(?![\d:])\s*(?<zone>[^\s(]*)\s*(?:\([^()]*\)\s*)*$/di

/** C's `asctime`, which HTTP takes to be in UTC: `Sun Nov  6 08:49:37 1994`. */
const MONTH_FIRST =
  /^\s*(?<weekday>[a-z]+) (?<month>[a-z]+) +(?<day>\d\d?) (?<clock>\d\d:\d\d:\d\d) (?<year>\d{4})\s*$/di

/** The place of a name in a list, from 1, or else 0. It may be cut short after three letters. */
const numberOfName = (names: ReadonlyArray<string>, name: string): number =>
  name.length < 3 ? 0 : names.findIndex((full) => full.startsWith(name.toLowerCase())) + 1

const offsetOf = (zone: string): number | undefined => {
  const name = zone.toLowerCase()
  if (Object.hasOwn(ZONE_HOURS, name)) return ZONE_HOURS[name]! * 3600
  return /^(?:gmt|utc)?[+-]\d\d:?\d\d$/.test(name) ? parseZoneOffset(name.replace(/^[a-z]+/, "")) : undefined
}

const parseHttpDate = (text: string): Instant | TimeParseError => {
  const match = validateText(text) ?? DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text)
  if (isError(match)) return match
  if (!match) return parseError(text, 0, 'a date such as "Sun, 06 Nov 1994 08:49:37 GMT"')
  const { weekday, day, month = "", year = "", clock = "", zone = "GMT" } = match.groups!
  const errorIn = (field: string, expected: string): TimeParseError =>
    parseError(text, match.indices!.groups![field]![0], expected)

  const monthNumber = numberOfName(MONTH_NAMES.split(" "), month)
  if (monthNumber === 0) return errorIn("month", "the English name of a month")
  const century = year.length === 4 ? 0 : Number(year) < 50 ? 2000 : 1900
  const epochDay = epochDayOf(century + Number(year), monthNumber, Number(day))
  if (epochDay === undefined) return errorIn("day", "a day that the month has")
  if (weekday !== undefined && numberOfName(DAY_NAMES, weekday) !== weekdayOf(epochDay))
    return errorIn("weekday", `the weekday of that date, ${abbreviated(DAY_NAMES[weekdayOf(epochDay) - 1]!)},`)
  const time = parseIso(clock[1] === ":" ? `0${clock}` : clock)
  if (isError(time)) return errorIn("clock", time.expected)
  const offset = offsetOf(zone)
  if (offset === undefined)
    return errorIn("zone", '"GMT", an offset such as "+0200", or a zone of the United States such as "EST",')
  return afterSecond(epochDay * SECONDS_PER_DAY + secondsOfDay(time) - offset)
}

const abbreviated = (name: string): string => name[0]!.toUpperCase() + name.slice(1, 3)

/**
 * The date of HTTP's `Date`, `Expires` and `Last-Modified`. It also decodes HTTP's two older forms, and the date of mail
 * and RSS. A year of two digits is from 1950 to 2049, and a weekday that contradicts the date is refused. Encoding rounds
 * down to the second.
 *
 * @category instants
 * @example
 * const instant = yield* TimeCodec.httpDate.decode("Wed, 1 Jul 2026 06:00 EDT")
 * const header = yield* TimeCodec.httpDate.encode(instant)
 * header // => "Wed, 01 Jul 2026 10:00:00 GMT"
 */
export const httpDate: BoundedCodec<Instant, string> = /* @__PURE__ */ boundedCodec({
  name: "httpDate",
  value: "Instant",
  encoded: "string",
  range: "an instant in the years 0 to 9999",
  fits: hasFourDigitYear,
  read: parseHttpDate,
  // ECMAScript defines this text as HTTP does.
  write: (instant) => new Date(instant.epochMilliseconds).toUTCString()
})
