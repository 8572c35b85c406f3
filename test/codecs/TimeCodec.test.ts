import { outcome } from "#major"
import { Cause, DateTime, Effect, Option } from "effect"
import { TimeCodec } from "effect-time"
import fc from "fast-check"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { MEGABYTE, thrown, WRONG_TYPES } from "../support/forms.js"
import { anyMicros, anyTime, clock, epoch, forAll, instant, MAX_MICROS, span, timeAt } from "../support/models.js"
import { isFullRun } from "../support/scaled.js"

const encode = (name: string, value) => {
  const result = TimeCodec[name].encode(value)
  return Effect.isEffect(result) ? outcome(result) : result
}
const decode = (name: string, input) => outcome(TimeCodec[name].decode(input))
const microsAt = (iso: string) => BigInt(Date.parse(iso)) * 1000n

/** Each format's least and greatest microsecond, from its specification. */
const RANGES: Record<string, [bigint, bigint]> = {
  timeval: [-MAX_MICROS, MAX_MICROS],
  timespec: [-MAX_MICROS, MAX_MICROS],
  hrtime: [-MAX_MICROS, MAX_MICROS],
  micros64: [-(2n ** 63n), 2n ** 63n - 1n],
  postgresInterval: [-(2n ** 63n), 2n ** 63n - 1n],
  fixed44x20: [-(2n ** 43n) * 1_000_000n, 2n ** 43n * 1_000_000n - 1n],
  fileTime: [microsAt("1601-01-01T00:00:00Z"), microsAt("1601-01-01T00:00:00Z") + (2n ** 64n - 1n) / 10n],
  ntp: [microsAt("1968-01-20T03:14:08Z"), microsAt("2104-02-26T09:42:24Z") - 1n],
  protobufDuration: [-315_576_000_000_999_999n, 315_576_000_000_999_999n],
  protobufDurationJson: [-315_576_000_000_999_999n, 315_576_000_000_999_999n],
  protobufTimestamp: [microsAt("0001-01-01T00:00:00Z"), microsAt("+010000-01-01T00:00:00Z") - 1n],
  protobufTimestampJson: [microsAt("0001-01-01T00:00:00Z"), microsAt("+010000-01-01T00:00:00Z") - 1n],
  rfc3339: [microsAt("0000-01-01T00:00:00Z"), microsAt("+010000-01-01T00:00:00Z") - 1n],
  rfc9557: [microsAt("0000-01-01T00:00:00Z"), microsAt("+010000-01-01T00:00:00Z") - 1n],
  postgresTimestamp: [microsAt("-004713-11-24T00:00:00Z"), microsAt("+275760-01-01T00:00:00Z") - 1n],
  mysqlTime: [-3_020_399_999_999n, 3_020_399_999_999n]
}
RANGES.protobufDurationBigInt = RANGES.protobufDuration
RANGES.protobufTimestampBigInt = RANGES.protobufTimestamp

/** A codec that cannot fail throws it, and the others die with it. */
const errorOfEncodingANumber = (name: string) =>
  thrown(() => {
    throw Cause.squash((Effect.runSyncExit(TimeCodec[name].encode(5)) as any).cause)
  })

it.each([
  ["gtfsTime", 1_000_000n, 0n, 3_599_999_999_999n],
  ["spreadsheetDuration", 1000n, 1n - 2_958_466n * 86_400_000_000n, 2_958_466n * 86_400_000_000n - 1n]
])("%s gives back every span in its range, cut to its resolution", (name, resolution, min, max) => {
  const check = (micros: bigint) =>
    expect(decode(name, encode(name, span(micros)))).toStrictEqual(span(micros - (micros % resolution)))
  forAll([anyMicros.map((micros) => (min < 0n || micros >= 0n ? micros : -micros) % max)], check)
  for (const micros of [min, max]) check(micros)
  for (const micros of [min - 1n, max + 1n]) expect(encode(name, span(micros))._tag).toBe("TimeOverflowError")
})

it.each(Object.entries(RANGES))(
  "%s gives back every value in its range, and refuses the others",
  (name, [min, max]) => {
    const check = (micros: bigint) => {
      const value = /^(?:fileTime|ntp|rfc)|Timestamp/.test(name) ? epoch(micros) : span(micros)
      const encoded = encode(name, value)
      if (micros >= min && micros <= max) expect(decode(name, encoded)).toStrictEqual(value)
      else
        expect(encoded).toMatchObject({
          _tag: "TimeOverflowError",
          operation: name,
          range: expect.stringMatching(/\d/)
        })
    }
    forAll([anyMicros], check)
    for (const micros of [min - 1n, min, max, max + 1n])
      if (micros >= -MAX_MICROS && micros <= MAX_MICROS) check(micros)
  }
)

it.each([
  ["plainTime", 1],
  ["protobufTimeOfDay", 1],
  ["postgresTime", 1e3],
  ["prismaTime", 1e6],
  ["spreadsheet", 1e6],
  ["htmlInput", 1e6]
])("%s gives back every time, cut to its resolution", (name, resolution) => {
  const check = (time) => {
    const cut = { ...time, ...(resolution > 1 && { nanosecond: 0 }), ...(resolution > 1e3 && { microsecond: 0 }) }
    expect(decode(name, encode(name, time))).toStrictEqual(cut)
  }
  forAll([anyTime], check)
  check(timeAt(-1))
})

it.each([
  ["timeval", span(-1), { tv_sec: -1, tv_usec: 999_999 }],
  ["timespec", span(-1_500_000), { tv_sec: -2, tv_nsec: 500_000_000 }],
  ["hrtime", span(2_000_001), [2, 1000]],
  ["micros64", span(-1), -1n],
  ["fixed44x20", span(-250_000), -(2n ** 18n)],
  ["fixed44x20", span(10), 10n],
  ["fileTime", instant("1601-01-01T00:00:00Z", 1), 10n],
  ["ntp", instant("1972-01-01T00:00:00.5Z"), (2_272_060_800n << 32n) + 2n ** 31n],
  ["ntp", instant("2036-02-07T06:28:15Z"), 0xffff_ffff_0000_0000n],
  ["ntp", instant("2036-02-07T06:28:16Z"), 0n],
  ["protobufDurationJson", span(-1), "-0.000001s"],
  ["protobufDurationJson", span(3e6), "3s"],
  ["rfc3339", instant("1985-04-12T23:20:50.52Z"), "1985-04-12T23:20:50.520Z"],
  ["rfc3339", epoch(-1), "1969-12-31T23:59:59.999999Z"],
  ["mysqlTime", span(-3_020_399e6), "-838:59:59"],
  ["postgresTime", clock(9, 5, 0, 500), "09:05:00.5"],
  ["prismaTime", clock(9, 5), new Date("1970-01-01T09:05:00Z")],
  ["postgresTimestamp", instant("2026-03-29T00:30:00Z", 123_456), "2026-03-29 00:30:00.123456+00"],
  ["postgresTimestamp", instant("0000-12-31T23:59:59Z"), "0001-12-31 23:59:59+00 BC"],
  ["rfc9557", epoch(1000), "1970-01-01T00:00:00.001+00:00[UTC]"],
  ["gtfsTime", span(91_800e6), "25:30:00"],
  ["spreadsheetDuration", span(-36 * 36e8), -1.5],
  ["spreadsheet", clock(18), 0.75],
  ["htmlInput", clock(9, 5), "09:05"],
  ["htmlInput", clock(9, 5, 1), "09:05:01"],
  ["htmlInput", clock(9, 5, 10, 10), "09:05:10.01"]
])("%s has a known encoding: %#", (name, value, encoded) => {
  expect(encode(name, value)).toEqual(encoded)
  expect(decode(name, encoded)).toStrictEqual(value)
})

it.each([
  ["timeval", { tv_sec: -1n, tv_usec: "5" }, span(-999_995)],
  ["timespec", { tv_sec: -1, tv_nsec: 999_999_999 }, span(-1)],
  ["fileTime", 116_444_735_999_999_999n, epoch(-1)],
  ["ntp", (2_208_988_800n << 32n) - 1n, epoch(-1)],
  ["ntp", (2_208_988_800n << 32n) + 0x1999_9999n, epoch(100_000)],
  ["fixed44x20", -1n, span(-1)],
  ["protobufDuration", {}, span(0)],
  ["protobufTimestamp", { $typeName: "google.protobuf.Timestamp", seconds: 1 }, epoch(1e6)],
  ["plainTime", { hour: 1 }, clock(1)],
  ["plainTime", Temporal.PlainDateTime.from("2026-01-01T01:02"), clock(1, 2)],
  ["protobufDuration", { nanos: -1999 }, span(-1)],
  ["protobufDuration", { seconds: "-12" }, span(-12e6)],
  ["protobufDuration", { seconds: { low: -1, high: 1 } }, span((2n ** 33n - 1n) * 1_000_000n)],
  ["protobufDurationJson", "-0.000001999s", span(-1)],
  ["protobufTimestamp", { seconds: -1, nanos: 999_999_999 }, epoch(-1)],
  ["rfc3339", "1996-12-19t16:39:57-08:00", instant("1996-12-20T00:39:57Z")],
  ["rfc3339", "1937-01-01 12:00:27.87+00:20", instant("1937-01-01T11:40:27.870Z")],
  ["rfc3339", "2024-02-29T23:59:59.9999999z", instant("2024-03-01T00:00:00Z", -1)],
  ["rfc3339", "1970-01-01T23:59:00+23:59", epoch(0)],
  ["postgresInterval", "1 day -02:00:00.5", span(79_199.5e6)],
  ["postgresInterval", "0 years 0 mons 12 days", span(12 * 864e8)],
  ["postgresInterval", "@ 1 day -2 hours 10 mins 1.25 secs ago", span(-79_801.25e6)],
  ["postgresInterval", "@ 0", span(0)],
  ["postgresInterval", "-11 22:00:00", span(-286 * 36e8)],
  ["postgresInterval", "+0-0 -11 +22:00:00", span(-242 * 36e8)],
  ["postgresInterval", "P1DT-2H10M1.25S", span(79_801.25e6)],
  ["mysqlTime", "1:02:03.000004", span(3_723_000_004)],
  ["spreadsheet", 0, clock(0)],
  ["spreadsheet", 0.999_999_99, clock(23, 59, 59, 999)],
  ...["1899-12-30", "1899-12-31", "1904-01-01"].map((day) => [
    "spreadsheet",
    new Date(`${day}T14:30:00.123Z`),
    clock(14, 30, 0, 123)
  ]),
  ...["1899-12-30", "1904-01-01"].map((day) => ["spreadsheet", new Date(day), clock(0)]),
  ["spreadsheetDuration", new Date("1899-12-29T18:00:00Z"), span(-6 * 36e8)],
  ["spreadsheetDuration", -0.999_999_999_999_999_6, span(-864e8)],
  ["postgresTime", 86_399_999_999n, clock(23, 59, 59, 999, 999)],
  ...[0n, new Date(0)].map((input) => ["postgresTime", input, clock(0)]),
  ["postgresInterval", "P0Y0M1DT2H0M0S", span(26 * 36e8)],
  ["postgresInterval", { days: 1, hours: 2, milliseconds: 0.5 }, span(26 * 36e8 + 500)],
  ["postgresInterval", { months: 0, days: -1, microseconds: 1n }, span(1 - 864e8)],
  ["postgresInterval", {}, span(0)],
  ["postgresTimestamp", "1893-03-31 23:53:28+00:53:28", instant("1893-03-31T23:00:00Z")],
  ["postgresTimestamp", "2026-03-29T00:30:00.5-03:30", instant("2026-03-29T04:00:00.5Z")],
  ...[-5, "-5", { low: -5, high: -1 }, { low: -5, high: -1, unsigned: false }].map((input) => [
    "micros64",
    input,
    span(-5)
  ]),
  ...["17110002952069709824", { low: 2 ** 30, high: -311_234_296 }].map((input) => [
    "ntp",
    input,
    instant("2026-03-29T00:30:00.25Z")
  ]),
  ...["7:33:00", " 7:33:00", "07:33:00\r"].map((text) => ["gtfsTime", text, span(27_180e6)]),
  ...[
    "2026-07-01T12:00+02:00[!Europe/Berlin][!u-ca=hebrew][x-note=a-b]",
    "2026-07-01T12:00:00+02:00[+02:00]",
    "2026-07-01T12:00:00+02:00[u-ca=iso8601]",
    "2026-07-01T10:00:00Z[Europe/Berlin]",
    "2026-07-01T10:00:00-00:00[Europe/Berlin]"
  ].map((text) => ["rfc9557", text, instant("2026-07-01T10:00:00Z")]),
  ["protobufDuration", { seconds: 1, nanos: 0, id: 7, $typeName: "shop.Wait" }, span(1e6)],
  ["plainTime", { year: 2026, month: 1, day: 1, ...clock(1, 2) }, clock(1, 2)]
])("%s also reads %#", (name, input, value) => {
  expect(decode(name, input)).toStrictEqual(value)
})

it.each([
  ["timeval", { tv_sec: -1, tv_usec: -1 }, "tv_usec is -1, expected an integer from 0 to 999999"],
  ["timeval", { tv_sec: 1 }, "tv_usec is undefined"],
  ["timeval", { tv_sec: 1.5, tv_usec: 0 }, "tv_sec is 1.5"],
  ["timeval", { tv_sec: 2 ** 53, tv_usec: 0 }, "tv_sec is"],
  ["timeval", { tv_sec: -(2 ** 53), tv_usec: 0 }, "out of range"],
  ["timeval", { tv_sec: -(2n ** 53n) - 1n, tv_usec: 1 }, "out of range"],
  ["timeval", span(1), "expected the fields tv_sec, tv_usec"],
  ["timespec", { tv_sec: 0, tv_nsec: 1e9 }, "from 0 to 999999999"],
  ["timespec", "1", 'got "1", expected an object'],
  ["hrtime", [1, 2, 3], "[seconds, nanos]"],
  ["hrtime", [1, -2], "nanos is -2"],
  ...[1.5, 2 ** 53, "1e3", "", { low: 1 }].map((input) => [
    "micros64",
    input,
    "a bigint, a safe integer, decimal text or a Long"
  ]),
  ["micros64", { low: 0, high: -1, unsigned: true }, "a signed 64-bit"],
  ["protobufDuration", { seconds: { low: -1, high: -1, unsigned: true } }, "seconds is"],
  ["protobufDuration", { hours: 9, minutes: 30, seconds: 0, nanos: 0 }, "seconds, nanos, and not hours"],
  ["protobufTimestamp", { $typeName: "google.protobuf.Duration", seconds: 1n, nanos: 0 }, "expected a Timestamp"],
  ["protobufTimeOfDay", { $type: "shop.Duration", seconds: 1 }, "expected a TimeOfDay"],
  ["protobufDuration", { $typeName: "google.protobuf.Empty" }, "expected a Duration"],
  ["protobufTimeOfDay", { year: 2026, hours: 9, minutes: 30, seconds: 0, nanos: 0 }, "and not year"],
  ["timeval", { tv_sec: 1, tv_usec: 0, tv_nsec: 5 }, "and not tv_nsec"],
  ["plainTime", { ...clock(1), days: 1 }, "and not days"],
  ...[-1n, 86_400_000_001n].map((input) => ["postgresTime", input, "microseconds from 0 to under 86400000000"]),
  ...["24:00", "24:00:00", "24:00:00.000000", 86_400_000_000n, new Date(864e5)].map((input) => [
    "postgresTime",
    input,
    "TimeRange.parse"
  ]),
  ["protobufTimeOfDay", { hours: 24 }, "TimeRange.parse"],
  ...[1, 0.999_999_999_999_999_6, new Date("1900-01-01"), new Date("1904-01-02")].map((input) => [
    "spreadsheet",
    input,
    "TimeRange.parse"
  ]),
  ["spreadsheet", new Date("1899-12-31"), "may be 00:00 or 24:00"],
  ...[2, 9, 9.3, 17.5, 930, 1730, 2400, 93_000, 173_000].map((input) => ["spreadsheet", input, "HumanTime.parse"]),
  ...[new Date(-1), new Date(864e5 + 1), 5].map((input) => ["postgresTime", input, "a Date on 1970-01-01"]),
  ...[{ months: 1, days: 0, microseconds: 0n }, { years: -1 }].map((input) => [
    "postgresInterval",
    input,
    "no months or years"
  ]),
  ...[{ hours: 1.5 }, { milliseconds: Infinity }, { days: null }].map((input) => [
    "postgresInterval",
    input,
    "expected an integer"
  ]),
  ...[span(1), { seconds: 1, nanos: 5 }, { hours: 1, microseconds: 1n }, new Map()].map((input) => [
    "postgresInterval",
    input,
    "the interval object of pg"
  ]),
  ...["infinity", "03/29/2026 00:30:00 UTC"].map((text) => ["postgresTimestamp", text, "the ISO DateStyle"]),
  ...["2026-02-29", "0000-01-01"].map((day) => ["postgresTimestamp", `${day} 00:00:00+00`, "a date of the calendar"]),
  ["postgresTimestamp", "2026-03-29 00:60:00+00", "minutes from 00 to 59 at position 14"],
  ...["", "+24"].map((offset) => [
    "postgresTimestamp",
    `2026-03-29 00:30:00${offset}`,
    "is no instant) at position 19"
  ]),
  ["rfc9557", "2026-07-01T12:00:00+01:00[Europe/Berlin]", "the offset that the zone has then, +02:00, at position 19"],
  ["rfc9557", "2026-07-01T12:00:00+02:01[Europe/Berlin]", "the offset that the zone has"],
  ["rfc9557", "2026-03-29T02:30:00+01:00[Europe/Berlin]", "the offset that the zone has"],
  ["rfc9557", "2026-07-01T12:00:00[Europe/Berlin]", "an offset such as"],
  ["rfc9557", "2026-07-01T12:00:00Z[Mars]", "a time zone that is known at position 21"],
  ["rfc9557", "2026-07-01T12:00:00Z[!x=y]", "no critical tag"],
  ...["[UTC", "[]", "[UTC]x", "[UTC][UTC]", "[X=y]"].map((suffix) => [
    "rfc9557",
    `2026-07-01T12:00:00Z${suffix}`,
    "[zone], and then"
  ]),
  ["rfc3339", "2026-01-01T24:00:00Z", "hours from 00 to 23 at position 11"],
  ["rfc3339", "2026-01-01T23:60:00Z", "minutes from 00 to 59 at position 14"],
  ["rfc3339", "2026-01-01T23:59:00.Z", "a digit at position 20"],
  ["rfc3339", "2026-01-01T23:59:00Zx", "an offset such as"],
  ...["", "7:33", "-1:00:00", "1:00:00.5", "1000:00:00"].map((text) => ["gtfsTime", text, "H:MM:SS"]),
  ["gtfsTime", "7:60:00", "minutes from 00 to 59"],
  ...["1899-12-29T23:59Z", "1900-01-01T00:01Z", "1903-12-31", "2026-03-29"].map((text) => [
    "spreadsheet",
    new Date(text),
    "a Date on 1899-12-30"
  ]),
  ...[NaN, "1.5", new Date("1904-01-01")].map((input) => ["spreadsheetDuration", input, "a finite number of days"]),
  ...[1e300, -2_958_466].map((input) => ["spreadsheetDuration", input, "out of range"]),
  ["micros64", 2n ** 63n, "a signed 64-bit"],
  ["fileTime", -1n, "an unsigned 64-bit"],
  ["ntp", 2n ** 64n, "an unsigned 64-bit"],
  ["protobufDuration", { seconds: 1, nanos: -1 }, "opposite signs"],
  ["protobufDuration", { seconds: 315_576_000_001 }, "seconds is"],
  ...["1e3", "1 ", " 1", "", { low: 1 }, { high: 1 }].map((seconds) => ["protobufDuration", { seconds }, "seconds is"]),
  ["protobufDuration", { minutes: 1 }, "expected the fields"],
  ["protobufTimestamp", { seconds: 1, micros: 5000 }, "expected the fields seconds, nanos"],
  ["plainTime", { hour: 1, minutes: 30 }, "expected the fields"],
  ["protobufDuration", { nanos: 1e9 }, "nanos is"],
  ["protobufTimestamp", { seconds: 1e12 }, "seconds is"],
  ...Object.entries({ minute: 60, second: 60, millisecond: 1000, microsecond: 1000, nanosecond: 1000 }).map(
    ([field, value]) => ["plainTime", { hour: 0, [field]: value }, `${field} is ${value}`]
  ),
  ...Object.entries({ hours: 25, minutes: 60, nanos: 1e9 }).map(([field, value]) => [
    "protobufTimeOfDay",
    { [field]: value },
    `${field} is ${value}`
  ]),
  ...["rfc3339", "protobufDurationJson", "postgresInterval"].map((name) => [name, MEGABYTE, "at most 1024"]),
  ["protobufDurationJson", "1", 'in "1", expected a final "s" at position 1'],
  ["protobufDurationJson", "-.5s", "expected seconds at position 1"],
  ["protobufDurationJson", "1.s", "one to nine digits at position 2"],
  ["protobufDurationJson", "1.0000000000s", "one to nine digits"],
  ["protobufDurationJson", "315576000001s", "out of range, expected at most 315,576,000,000"],
  ["protobufTimestamp", { seconds: 1, nanos: -1 }, "nanos is -1"],
  ["protobufTimestampJson", "0000-12-31T23:59:59Z", "years 1 to 9999"],
  ...["2026-02-29", "2026-13-01", "2026-01-00", "2026/01-01", "2026-01/01", "202x-01-01"].map((date) => [
    "rfc3339",
    `${date}T00:00:00Z`,
    "a date of the calendar"
  ]),
  ["rfc3339", "2026-01-01", '"T" and a time at position 10'],
  ["rfc3339", "2026-01-01T10:00Z", "HH:MM:SS at position 11"],
  ["rfc3339", "2026-01-01T10000:00Z", "HH:MM:SS at position 11"],
  ["rfc3339", "1990-12-31T23:59:60Z", "(no leap second) at position 17"],
  ...["", "+01", "+01:000", "*01:00", "+01.00", "+24:00", "+00:60"].map((offset) => [
    "rfc3339",
    `2026-01-01T10:00:00${offset}`,
    'an offset such as "+02:00" at position 19'
  ]),
  ...["1 mon", "1 year 2 days", "1-0", "-0-10 +1 +1:00:00", "P1M", "P1Y", "P1MT1H"].map((text) => [
    "postgresInterval",
    text,
    "no months or years"
  ]),
  ...["", "infinity", "5", "1 day ", "1 dayx", "P", "P1DT", "1:30"].map((text) => [
    "postgresInterval",
    text,
    "as PostgreSQL prints it"
  ]),
  ["postgresInterval", "1 day 00:60:00", "minutes from 00 to 59 at position 6"],
  ["postgresInterval", "2562047789:00:00", "out of range"],
  ["mysqlTime", "839:00:00", "out of range"],
  ...["10:30", "1h", " 1:00:00", "1:00:00.1234567"].map((text) => ["mysqlTime", text, "HHH:MM:SS"]),
  ["plainTime", { minute: 1 }, "the field hour"],
  ["plainTime", { hour: 24 }, "hour is 24"],
  ["protobufTimeOfDay", { seconds: 60 }, "seconds is 60"],
  ...["minutes", "seconds", "nanos"].map((field) => [
    "protobufTimeOfDay",
    { hours: 24, [field]: 1 },
    "no time after 24:00"
  ]),
  ["postgresTime", "1200", "HH:MM:SS"],
  ["postgresTime", "12:00:00+01", "no zone offset"],
  ...[-0.25, NaN, 2_958_466].map((serial) => ["spreadsheet", serial, "from 0 to under 2958466"]),
  ...["", "T09:05", "09:05:00.1234", "09:05:00,1"].map((text) => ["htmlInput", text, "HH:MM"]),
  ["htmlInput", "24:00", "hours"]
])("%s refuses %#", (name: any, input, reason: any) => {
  expect(decode(name, input)).toMatchObject({
    _tag: "TimeDecodeError",
    format: name,
    reason: expect.stringContaining(reason)
  })
})

describe.each(Object.keys(TimeCodec))("%s", (name) => {
  it("is { decode, encode }, and refuses input of any other kind", () => {
    expect(Object.keys(TimeCodec[name])).toEqual(["decode", "encode"])
    const notEmptyMessages = WRONG_TYPES.flat()
      .filter(
        (value) => !(/^protobuf|Interval/.test(name) && Object.prototype.toString.call(value) === "[object Object]")
      )
      .map((value) => (value instanceof Date ? new Date("2026-01-01") : value))
    for (const input of [...notEmptyMessages, MEGABYTE]) expect(decode(name, input)._tag).toBe("TimeDecodeError")
    expect(errorOfEncodingANumber(name)).toMatchObject({
      _tag: "InvalidTimeError",
      expected: expect.stringMatching(/^a Time(Value|OfDay)$|^an Instant/)
    })
  })
})

it("gets every second of the day back from a spreadsheet, with a date in front and at its 15 digits", () => {
  const wrong: Array<number> = []
  for (let second = 0; second < 86_400; second += isFullRun ? 1 : 23) {
    const serials = [second / 86_400, Number((46_110 + second / 86_400).toPrecision(15)), 2_958_465 + second / 86_400]
    const times = Effect.runSync(Effect.forEach(serials, TimeCodec.spreadsheet.decode))
    if (times.some((time) => time.hour * 3600 + time.minute * 60 + time.second !== second || time.millisecond !== 0))
      wrong.push(second)
  }
  expect(wrong).toEqual([])
})

it("exchanges times and instants with Temporal", () => {
  forAll([anyTime], (time) =>
    expect(decode("plainTime", Temporal.PlainTime.from(encode("plainTime", time)))).toStrictEqual(time)
  )
  forAll([anyMicros.map((micros) => micros % 6n ** 21n)], (micros) => {
    const theirs = Temporal.Instant.from(encode("rfc3339", epoch(micros)))
    expect(theirs.epochNanoseconds).toBe(micros * 1000n)
    expect(decode("rfc3339", theirs.toString({ timeZone: "-09:30" }))).toEqual(epoch(micros))
  })
})

it("reads the zoned text of Temporal and of DateTime, with old offsets that have seconds", () => {
  const zones = fc.constantFrom(
    "Europe/Berlin",
    "Africa/Monrovia",
    "America/St_Johns",
    "Asia/Kathmandu",
    "UTC",
    "+05:30"
  )
  forAll([fc.integer({ min: -4e9, max: 4e9 }), zones], (seconds, zone) => {
    const zoned = Temporal.Instant.fromEpochMilliseconds(seconds * 1000 + 5).toZonedDateTimeISO(zone)
    const value = epoch(BigInt(seconds) * 1_000_000n + 5000n)
    expect(decode("rfc9557", zoned.toString())).toEqual(value)
    expect(Temporal.ZonedDateTime.from(encode("rfc9557", value)).epochNanoseconds).toBe(zoned.epochNanoseconds)
    const dateTime = Option.getOrThrow(DateTime.makeZoned(zoned.epochMilliseconds, { timeZone: zone }))
    expect(decode("rfc9557", DateTime.formatIsoZoned(dateTime))).toEqual(value)
  })
})

it.each([
  "year",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "microsecond",
  "nanosecond",
  "years",
  "hours",
  "milliseconds",
  "millis",
  "micros",
  "tv_sec",
  "tv_usec",
  "tv_nsec"
])("a Duration has no %s", (field) => {
  expect(decode("protobufDuration", { seconds: 1, nanos: 0, [field]: 1 }).reason).toContain(`and not ${field}`)
})

it.each([
  ["protobufDuration", { seconds: 1, secunds: 2 }, { _tag: "TimeDecodeError" }],
  ["protobufDuration", { seconds: 1, $unknown: [] }, span(1e6)],
  ["protobufDuration", { seconds: { low: -1, high: -1 } }, span(-1e6)],
  ["timeval", { tv_sec: 1, tv_usec: 0, nanos: 0 }, { _tag: "TimeDecodeError" }],
  ["postgresInterval", { years: 0, months: 0, minutes: 1, seconds: 2 }, span(62e6)],
  ["postgresInterval", { days: { low: -1, high: -1 }, microseconds: "5" }, span(5 - 864e8)],
  ["postgresInterval", "-2562047788 hours -54.775808 secs", span(-(2n ** 63n))],
  ["rfc9557", "1972-01-06T23:59:50-00:45[Africa/Monrovia]", instant("1972-01-07T00:44:20Z")],
  ["rfc9557", MEGABYTE, { reason: expect.stringContaining("at most 1024") }],
  ["rfc3339", 5, { reason: "got 5, expected a string" }],
  ["postgresTimestamp", " 2026-03-29 00:30:00+00", { _tag: "TimeDecodeError" }],
  ["postgresTimestamp", "2026-03-29 00:30:00+00 ", { _tag: "TimeDecodeError" }]
])("%s is strict, but not too strict: %#", (name, input, expected) => {
  expect(decode(name, input)).toMatchObject(expected)
})

it.each(Object.keys(TimeCodec))("%s names itself, and its range if it has one", (name) => {
  expect(decode(name, Symbol("s")).format).toBe(name)
  const { expected } = errorOfEncodingANumber(name)
  const encoded = encode(
    name,
    { "a TimeValue": span(MAX_MICROS), "a TimeOfDay": clock(1) }[expected] ?? epoch(MAX_MICROS)
  )
  if (encoded instanceof Error) expect(encoded).toMatchObject({ operation: name, range: expect.stringMatching(/\d/) })
})

it("rfc9557 refuses two calendars that disagree if one is critical, as its section 3.3 demands", () => {
  const read = (tags: string) => outcome(TimeCodec.rfc9557.decode(`1970-01-01T00:00:01Z${tags}`))
  for (const tags of ["[!u-ca=iso8601][u-ca=gregory]", "[u-ca=gregory][!u-ca=iso8601]"])
    expect(read(tags)._tag).toBe("TimeDecodeError")
  for (const tags of ["[u-ca=iso8601][u-ca=gregory]", "[!u-ca=iso8601][u-ca=iso8601]"])
    expect(read(tags)).toEqual(epoch(1e6))
})

it("the protobuf codecs read a null field as zero, as protobuf's JSON does", () => {
  for (const [codec, valueOf] of [
    [TimeCodec.protobufDuration, span],
    [TimeCodec.protobufTimestamp, epoch]
  ] as any) {
    expect(outcome(codec.decode({ seconds: 5, nanos: null }))).toEqual(valueOf(5e6))
    expect(outcome(codec.decode({ seconds: null, nanos: 5000 }))).toEqual(valueOf(5))
  }
})
