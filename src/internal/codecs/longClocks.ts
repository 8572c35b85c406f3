/** Clocks that go on past 24 hours, and so are spans. */
import { parseError } from "../base/scanning.js"
import { parseSpan } from "../values/timeValue/parse.js"
import { isNegative, type TimeValue, timeValue } from "../values/timeValue/record.js"
import { formatClockSpan } from "../values/timeValue/format.js"
import { type BoundedCodec, boundedCodec } from "./codec.js"
import { decodeTemporalDuration } from "./fields.js"
import type { TimeParseError } from "../base/errors.js"

const MAX_MYSQL_SECONDS = 3_020_399

const parseMysqlTime = (text: string): TimeValue | TimeParseError =>
  /^-?\d{1,3}:\d\d:\d\d(?:\.\d{1,6})?$/.test(text) ? parseSpan(text) : parseError(text, 0, "[-]HHH:MM:SS[.ffffff]")

/**
 * `TIME` of MySQL and MariaDB, as the server prints it: signed, and up to 838:59:59.999999 either way. MySQL's own range
 * ends at 838:59:59. It also decodes a `Temporal.Duration`.
 *
 * @category spans
 * @example
 * TimeValue.formatUnits(yield* TimeCodec.mysqlTime.decode("-100:30:00.000000")) // => "-4d 4h 30m"
 */
export const mysqlTime: BoundedCodec<TimeValue, string> = /* @__PURE__ */ boundedCodec({
  name: "mysqlTime",
  value: "TimeValue",
  encoded: "string",
  range: "at most 838:59:59.999999 either way",
  fits: (value) => Math.abs(value.seconds) <= MAX_MYSQL_SECONDS,
  acceptedForms: "a string or a Temporal.Duration",
  read: (input: unknown) => (typeof input === "string" ? parseMysqlTime(input) : decodeTemporalDuration(input)),
  write: formatClockSpan
})

const GTFS_LIMIT_SECONDS = 3_600_000

/**
 * A time of GTFS, such as `25:30:00` or `7:33:00`: a span from 12 hours before noon of the service day. Decoding drops
 * the spaces with which feeds pad it, and encoding cuts off a fraction of a second.
 *
 * @category spans
 * @example
 * TimeValue.toHours(yield* TimeCodec.gtfsTime.decode("25:30:00")) // => 25.5
 */
export const gtfsTime: BoundedCodec<TimeValue, string> = /* @__PURE__ */ boundedCodec({
  name: "gtfsTime",
  value: "TimeValue",
  encoded: "string",
  range: "from 00:00:00 to 999:59:59",
  fits: (value) => !isNegative(value) && value.seconds < GTFS_LIMIT_SECONDS,
  read: (text: string) =>
    /^\d{1,3}:\d\d:\d\d$/.test(text.trim()) ? parseSpan(text) : parseError(text, 0, "H:MM:SS or HH:MM:SS"),
  write: (value) => formatClockSpan(timeValue(value.seconds, 0))
})
