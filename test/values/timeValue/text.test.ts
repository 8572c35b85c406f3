import { outcome } from "#major"
import { TimeValue } from "effect-time"
import fc from "fast-check"
import { Temporal } from "temporal-polyfill"
import { expect, it } from "vitest"
import { inAllForms, MEGABYTE, parseError, WRONG_TYPES } from "../../support/forms.js"
import { anyMicros, divideRounded, forAll, span } from "../../support/models.js"

const formatters = [TimeValue.format, TimeValue.formatIso, TimeValue.formatUnits, TimeValue.formatClock]

it.each([
  [13_954_760, "13.954760", "PT13.95476S", "13s 954ms 760us", "00:00:13.95476"],
  [-1, "-0.000001", "-PT0.000001S", "-1us", "-00:00:00.000001"],
  [0, "0.000000", "PT0S", "0s", "00:00:00"],
  [5405e6, "5405.000000", "PT1H30M5S", "1h 30m 5s", "01:30:05"],
  [93_784.5e6, "93784.500000", "PT26H3M4.5S", "1d 2h 3m 4s 500ms", "26:03:04.5"],
  [-3600e6, "-3600.000000", "-PT1H", "-1h", "-01:00:00"]
])("prints %d µs in four ways", (micros, ...texts) => {
  expect(formatters.map((format) => format(span(micros)))).toEqual(texts)
})

it("reads back all that it prints, and prints ISO as Temporal does", () => {
  forAll([anyMicros], (micros) => {
    const value = span(micros)
    for (const format of formatters) expect(TimeValue.parseUnsafe(format(value))).toEqual(value)
    const duration = Temporal.Duration.from({ seconds: value.seconds, microseconds: value.microseconds })
    expect(TimeValue.formatIso(value)).toBe(duration.round({ largestUnit: "hour" }).toString())
  })
})

it("is exact in decimals", () => {
  const units = Object.entries({ w: 604_800e9, d: 86_400e9, h: 3600e9, m: 60e9, s: 1e9, ms: 1e6, us: 1e3, ns: 1 })
  forAll(
    [fc.nat(), fc.stringMatching(/^[0-9]{1,24}$/), fc.constantFrom(...units)],
    (whole, decimals, [unit, nanos]) => {
      const micros = divideRounded(BigInt(whole + decimals) * BigInt(nanos), 10n ** BigInt(decimals.length + 3))
      expect(TimeValue.parseUnsafe(`-${whole}.${decimals}${unit}`)).toEqual(span(-micros))
    },
    3000
  )
})

it.each([
  "1h30m",
  "1.5 hours",
  "90 min",
  "1 hour, 30 minutes",
  "1 Hr. and 30 Mins.",
  "1h, and  30m",
  "30m 1h",
  "1,5 h",
  "1,50h",
  "+ 1.5H",
  "5400s",
  " 5400.000000 ",
  "1:30:00",
  "01:30:00,000 ",
  "pt1h30m",
  "PT1,500H ",
  "PT1.5H",
  "P0Y0M0W0DT90M",
  "P0.0625D",
  "0,0625 days",
  "5400000,000ms",
  ".0625d",
  "\ufeff１．５\u202fｈ\r\n",
  "٩٠ min",
  "5400000000µs",
  "5400000000 μs",
  "1h 1799.9999996s",
  "1h1799s999999.4us100ns"
])("reads %j as ninety minutes", (text) => {
  expect(inAllForms(TimeValue, "parse", text)).toStrictEqual(span(5400e6))
})

it.each([
  ["−1 week", -604_800e6],
  ["P1W", 604_800e6],
  ["250ms", 250e3],
  ["0,500s", 500e3],
  ["-0", 0],
  ["0.0000005s", 1],
  ["00:59:59", 3599e6],
  ["2 milliseconds 3 micros 4000 nanos", 2007],
  ["1 day 1 second", 86_401e6],
  // Python, pandas and PostgreSQL
  ["1 day, 2:03:04", 93_784e6],
  ["1 days 02:03:04", 93_784e6],
  ["0 days 00:00:00.000001500", 2],
  ["-1 day, 23:00:00", -3600e6],
  ["-1 days +23:00:00", -3600e6],
  ["-1 day, 23:59:59.999999", -1],
  ["-1 days -02:03:04", -93_784e6],
  ["1 day -01:00:00", 82_800e6],
  // .NET
  ["7.23:59:59", 691_199e6],
  ["-1.02:00:00", -93_600e6],
  ["1.00:00:00.0000010", 86_400_000_001],
  // Java
  ["PT-6H-3M", -21_780e6],
  ["PT1H-30M", 1800e6],
  ["-PT-6H+3M", 21_420e6],
  ["PT-0.5S", -5e5],
  ["P-1DT0.0000005S", -86_400_000_000],
  // Lap times and subtitles
  ["1:27.452", 87_452e3],
  ["+1:08.130", 68_130e3],
  ["00:05.000", 5e6],
  ["-90:00,5", -5_400_500_000]
])("reads %j", (text, micros) => {
  expect(inAllForms(TimeValue, "parse", text)).toStrictEqual(span(micros))
})

it.each([
  ["", 0, "a number"],
  [":30:00", 0, "a number"],
  ["1:30", 4, "ambiguous"],
  ["1:30", 4, "parseWith"],
  ["-1 day 23:00:00", 7, "a comma or a sign"],
  ["1 day, 2:03", 11, "ambiguous"],
  ["1 day, 2:03.5", 11, "ambiguous"],
  ["1h 1d 2:03:04", 7, "a unit"],
  ["1h 2:03:04", 4, "a unit"],
  ["1.24:00:00", 2, "hours from 00 to 23"],
  ["1.002:00:00", 2, "hours from 00 to 23"],
  ["1,02:00:00", 4, "a unit"],
  [".02:00:00", 3, "a unit"],
  ["1.02:00", 7, "ambiguous"],
  ["1:60.5", 2, "seconds from 00 to 59"],
  ["1:02:03:04", 7, "the end of the span"],
  ["PT--1H", 3, "a number"],
  ["1:60:00", 2, "minutes from 00 to 59"],
  ["1:00:60", 5, "seconds from 00 to 59"],
  ["1:00:000", 5, "seconds from 00 to 59"],
  ["1:00:00h", 7, "the end of the span"],
  ["1 month", 2, "months and years"],
  ["2y", 1, "months and years"],
  ["P1M", 2, "months and years"],
  ["P1Y", 2, "months and years"],
  ["P", 1, "a number"],
  ["P1DT", 4, "a number"],
  ["PT1HT1M", 4, "a number"],
  ["P1H", 2, "ISO 8601 unit"],
  ["PT1M1H", 5, "ISO 8601 unit"],
  ["PT1M1M", 5, "ISO 8601 unit"],
  ["PT1.5H30M", 6, "only its last unit"],
  ["1h30", 4, "a unit"],
  ["1.", 1, "a unit"],
  ["1e3", 1, "a unit"],
  ["\u200e5 parsecs", 3, "a unit"],
  ["1h 2m 1 hour", 8, "each unit only once"],
  ["1h -30m", 3, "a number"],
  ["1h,", 3, "a number"],
  ["1,500 ms", 1, "decimals or thousands"],
  ["100,000", 3, "decimals or thousands"],
  ["1h.5m", 2, "a number"],
  ["1h.0m", 2, "a number"],
  ["１ｈ～", 2, "a number"],
  ["1h,5m,", 6, "a number"],
  [" 9007199254740992s", 1, "2^53"],
  [MEGABYTE, 1024, "at most 1024"]
])("refuses case %#", (text, position, expected) => {
  expect(inAllForms(TimeValue, "parse", text)).toMatchObject(parseError(text, position, expected))
})

it.each(WRONG_TYPES)("refuses another type: %#", (value) => {
  expect(inAllForms(TimeValue, "parse", value).expected).toBe("a string")
})

it.each([
  [{ twoParts: "hours:minutes" }, "-1:30", -5400],
  [{ twoParts: "hours:minutes" }, "1 day, 1:30", 91_800],
  [{ twoParts: "hours:minutes" }, "1.01:30", 91_800],
  [{ twoParts: "hours:minutes" }, "1:30.5", 5430],
  [{ twoParts: "minutes:seconds" }, "１:30", 90],
  [{ twoParts: "minutes:seconds" }, "1:00:30", 3630],
  [{ bareUnit: "hour" }, "7,5", 27_000],
  [{ bareUnit: "milliseconds" }, "250", 0.25],
  [{ bareUnit: "hour" }, "5s", 5],
  [undefined, "5s", 5]
])("with %j, reads %j", (options, text, seconds) => {
  expect(outcome(TimeValue.parseWith(options)(text))).toStrictEqual(span(seconds * 1e6))
})
