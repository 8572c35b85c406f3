/** An instant as the text of RFC 3339. */
import { boundedCache } from "../base/boundedCache.js"
import { COLON, LOWER_CASE_BIT, LOWER_Z, MINUS, PLUS, UPPER_T, ZERO } from "../base/characters.js"
import { InvalidTimeError, type TimeParseError } from "../base/errors.js"
import { invalid, isError } from "../base/outcome.js"
import { codeAt, digitAt, pad, parseError, twoDigitsAt, validateText } from "../base/scanning.js"
import { afterSecond, epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { civilDateOf, parseDate } from "./dates.js"
import { formatOffset, type Zone } from "./zones.js"

/** The seconds east of UTC of the `Z` or `±HH:MM` that stands from `at` to the end. */
export const parseOffset = (text: string, at: number): number | undefined => {
  const sign = codeAt(text, at)
  if ((sign | LOWER_CASE_BIT) === LOWER_Z) return text.length === at + 1 ? 0 : undefined
  const hours = twoDigitsAt(text, at + 1)
  const minutes = twoDigitsAt(text, at + 4)
  const isOffset = text.length === at + 6 && (sign === PLUS || sign === MINUS) && codeAt(text, at + 3) === COLON
  return isOffset && hours <= 23 && minutes <= 59 ? (sign === MINUS ? -60 : 60) * (hours * 60 + minutes) : undefined
}

const HOUR_AT = 11
const MINUTE_AT = 14
const SECOND_AT = 17

/** Reads RFC 3339, cutting off what is finer than a microsecond. ISO 8601 also lets the seconds be left out. */
export const parseInstant = (text: string, seconds: "required" | "optional"): Instant | TimeParseError => {
  const invalidText = validateText(text)
  if (invalidText) return invalidText
  const day = parseDate(text)
  if (day === undefined) return parseError(text, 0, "a date of the calendar, as YYYY-MM-DD")
  const mark = text[HOUR_AT - 1]
  if (mark !== "T" && mark !== "t" && mark !== " ") return parseError(text, HOUR_AT - 1, '"T" and a time')
  const hasSeconds = text[SECOND_AT - 1] === ":"
  if (text[MINUTE_AT - 1] !== ":" || (!hasSeconds && seconds === "required"))
    return parseError(text, HOUR_AT, "HH:MM:SS")

  const hour = twoDigitsAt(text, HOUR_AT)
  if (hour > 23) return parseError(text, HOUR_AT, "hours from 00 to 23")
  const minute = twoDigitsAt(text, MINUTE_AT)
  if (minute > 59) return parseError(text, MINUTE_AT, "minutes from 00 to 59")
  const second = hasSeconds ? twoDigitsAt(text, SECOND_AT) : 0
  if (second > 59) return parseError(text, SECOND_AT, "seconds from 00 to 59 (no leap second)")

  let at = (hasSeconds ? SECOND_AT : MINUTE_AT) + 2
  let micros = 0
  if (hasSeconds && text[at] === ".") {
    if (digitAt(text, ++at) < 0) return parseError(text, at, "a digit")
    // From the seventh digit on, a place is worth nothing.
    for (let place = 100_000, digit: number; (digit = digitAt(text, at)) >= 0; place = (place / 10) | 0, at++)
      micros += digit * place
  }
  const offset = parseOffset(text, at)
  if (offset === undefined) return parseError(text, at, '"Z" or an offset such as "+02:00"')
  return afterSecond(day * SECONDS_PER_DAY + (hour * 60 + minute) * 60 + second - offset, micros)
}

/** The epoch seconds that four digits of a year can name. */
export const YEAR_0 = -62_167_219_200
export const LAST_SECOND_OF_9999 = 253_402_300_799

/** No digits, three or six, as protobuf's JSON asks. */
export const formatThousandths = (micros: number): string =>
  micros === 0 ? "" : `.${micros % 1e3 === 0 ? pad(micros / 1e3, 3) : pad(micros, 6)}`

const tens = (value: number): number => ZERO + (((value / 10) | 0) % 10)
const ones = (value: number): number => ZERO + (value % 10)

/** `YYYY-MM-DDTHH:MM:SS` in UTC, for the years 0 to 9999. Code units are several times faster than `toISOString`. */
export const formatUtcSecond = (epochSecond: number): string => {
  const epochDay = Math.floor(epochSecond / SECONDS_PER_DAY)
  const ofDay = (epochSecond - epochDay * SECONDS_PER_DAY) | 0
  const { year, month, day } = civilDateOf(epochDay)
  const century = (year / 100) | 0
  const hour = (ofDay / 3600) | 0
  const minute = ((ofDay / 60) | 0) % 60
  const second = ofDay % 60
  // oxfmt-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year), ones(year | 0), MINUS, tens(month), ones(month), MINUS, tens(day), ones(day),
    UPPER_T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second)
  )
}

/** Whether an instant's year in UTC has four digits. */
export const hasFourDigitYear = (instant: Instant): boolean =>
  epochSecondOf(instant) >= YEAR_0 && epochSecondOf(instant) <= LAST_SECOND_OF_9999

/** RFC 3339 in UTC, without the final "Z", for the years 0 to 9999. */
export const formatUtc = (instant: Instant): string =>
  formatUtcSecond(epochSecondOf(instant)) + formatThousandths(microsOfSecond(instant))

/** ISO 8601 in UTC for any instant. A year that has no four digits gets a sign and at least six, as in `Date`. */
export const formatAnyInstant = (instant: Instant): string => {
  if (hasFourDigitYear(instant)) return `${formatUtc(instant)}Z`
  // The calendar repeats every 400 years, so the rest of the text is that of a year near 1970.
  const secondsInCycle = epochSecondOf(instant) % SECONDS_PER_400_YEARS
  const near = formatUtc(afterSecond(secondsInCycle, microsOfSecond(instant)))
  const year =
    Number(near.slice(0, 4)) + 400 * Math.round((epochSecondOf(instant) - secondsInCycle) / SECONDS_PER_400_YEARS)
  return `${year < 0 ? "-" : "+"}${pad(Math.abs(year), 6)}${near.slice(4)}Z`
}

const SECONDS_PER_400_YEARS = 12_622_780_800

/** The second that a clock with this offset shows, if its year has four digits. */
export const localSecond = (instant: Instant, offset: number): number | InvalidTimeError => {
  const local = epochSecondOf(instant) + offset
  return local >= YEAR_0 && local <= LAST_SECOND_OF_9999
    ? local
    : invalid("instant", instant, "one in the years 0 to 9999")
}

/** All zones together have far fewer offsets than this. */
const OFFSETS_KEPT = 256

const offsetText = /* @__PURE__ */ boundedCache(OFFSETS_KEPT, formatOffset)

/** RFC 3339 with the offset of a time zone, or with "Z" if there is none. */
export const formatRfc3339 = (instant: Instant, zone?: Zone): string | InvalidTimeError => {
  // RFC 3339 has no seconds in an offset. The time is moved with the rounded one, so the text names the right instant.
  const offset = zone ? Math.round(zone.offsetAt(epochSecondOf(instant)) / 60) * 60 : 0
  const local = localSecond(instant, offset)
  if (isError(local)) return local
  return formatUtcSecond(local) + formatThousandths(microsOfSecond(instant)) + (zone ? offsetText(offset) : "Z")
}
