import { pipe } from "effect"
import { HumanSpan, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"
import { inAllForms, invalidError, MEGABYTE, parseError, thrown, WRONG_TYPES } from "../support/forms.js"
import { anyMicros, forAll, span } from "../support/models.js"
import { spanRoundTrip } from "./spanRoundTrip.js"

const { days, hours, minutes, seconds, millis } = TimeValue
const parse = (text, locale?) => inAllForms(HumanSpan, "parse", text, { locale })

describe("format", () => {
  it.each([
    [minutes(121), { locale: "de" }, "2 Stunden, 1 Minute"],
    [minutes(121), { locale: "es" }, "2 horas y 1 minuto"],
    [hours(41.5), undefined, "1 day, 17 hours, 30 minutes"],
    [hours(41.5), { largestUnit: "hour", style: "narrow" }, "41h 30m"],
    [hours(-41.5), { style: "short", maxUnits: 2 }, "-1 day, 18 hr"],
    [hours(41.5), { smallestUnit: "day", mode: "floor" }, "1 day"],
    [seconds(3599.6), { smallestUnit: "second" }, "1 hour"],
    [seconds(-20), { smallestUnit: "minute" }, "0 minutes"],
    [TimeValue.zero, {}, "0 seconds"],
    [millis(1000), { largestUnit: "millisecond" }, "1,000 milliseconds"],
    [TimeValue.maxValue, { largestUnit: "microsecond" }, "9,007,199,254,740,991,999,999 microseconds"],
    [hours(2), { locale: "ar" }, "ساعتان"],
    [hours(-2), { locale: "ar" }, "-ساعتان"],
    [
      minutes(61),
      { locale: "he" },
      new Intl.ListFormat("he", { type: "unit" }).format(
        ["hour", "minute"].map((unit) =>
          new Intl.NumberFormat("he", { style: "unit", unit, unitDisplay: "long" }).format(1)
        )
      )
    ],
    [hours(2), { locale: "tlh" }, "2 hours"]
  ])("%j with %j is %s", (value, options, text) => {
    expect([HumanSpan.format(value, options), pipe(value, HumanSpan.format(options))]).toEqual([text, text])
  })

  it.each([
    [hours(3), undefined, "in 3 hours"],
    [minutes(-3), { locale: "fr" }, "il y a 3 minutes"],
    [minutes(59.6), {}, "in 1 hour"],
    [hours(-23.5), {}, "1 day ago"],
    [hours(-47), { mode: "trunc", style: "narrow" }, "1d ago"],
    [days(3), { largestUnit: "hour", style: "short" }, "in 72 hr."],
    [millis(499), {}, "now"],
    [seconds(-20), { smallestUnit: "minute", locale: "de" }, "jetzt"]
  ])("%j from now with %j is %s", (value, options, text) => {
    expect([HumanSpan.formatRelative(value, options), pipe(value, HumanSpan.formatRelative(options))]).toEqual([
      text,
      text
    ])
  })

  it.each([
    ["format", { locale: "en_US" }, "locale", "BCP 47"],
    ["format", { style: "digital" }, "style", "long, short or narrow"],
    ["format", { largestUnit: "month" }, "largestUnit", "day, hour"],
    ["formatRelative", { smallestUnit: "millisecond" }, "smallestUnit", "or second"],
    ["formatRelative", { largestUnit: "millisecond" }, "largestUnit", "or second"]
  ])("%s throws for %j", (name, options, field, expected) => {
    expect(thrown(() => HumanSpan[name](hours(1), options))).toMatchObject(invalidError(field, expected))
  })
})

describe("parse", () => {
  it.each(["en", "de", "fr", "es", "ar-EG", "he", "ja", "ru", "sw", "ro", "tr", "hi", "de-CH", "zh-u-nu-hanidec"])(
    "reads back what is printed in %s, which is what Intl prints",
    (locale) => {
      expect(spanRoundTrip(locale)).toMatchObject({ differing: [], refused: [], misread: [] })
    }
  )

  it("reads back any span, and all that TimeValue prints", () => {
    const printers = [
      HumanSpan.format,
      TimeValue.format,
      TimeValue.formatIso,
      TimeValue.formatUnits,
      TimeValue.formatClock
    ]
    forAll(
      [anyMicros],
      (micros) => {
        for (const print of printers) expect(HumanSpan.parseUnsafe(print(span(micros)))).toStrictEqual(span(micros))
      },
      100
    )
  })

  it.each([
    ["1h30", 90],
    ["1 h 30", 90],
    ["1d 1h30", 1530],
    ["2m30", 2.5],
    ["half an hour", 30],
    ["a half hour", 30],
    ["half-hour", 30],
    ["Half a day", 720],
    ["a quarter of an hour", 15],
    ["three quarters of an hour", 45],
    ["three-quarters hour", 45],
    ["one-quarter  of  an hour", 15],
    ["a  quarter hour", 15],
    ["1 and  a  half hours", 90],
    ["an hour", 60],
    ["a minute", 1],
    ["twelve minutes", 12],
    ["an hour and a half", 90],
    ["2 hours and a quarter ago", -135],
    ["one and a half hours", 90],
    ["1½ hours", 90],
    ["¾ hour", 45],
    ["1 ¼h", 75],
    ["2 hours & 5 mins", 125],
    ["2 hours, and 5 minutes", 125],
    ["1 week", 10_080],
    ["1,5 h", 90],
    ["1,500 minutes", 1500],
    ["0,500 hours", 30],
    ["1,50 hours", 90],
    ["1500,000 minutes", 1500],
    [".5 hours ago", -30],
    ["1.0h ago", -60],
    ["1,234.5 min", 1234.5],
    ["5 minutes ago", -5],
    ["1h30 ago", -90],
    ["in 2 hours and 5 minutes", 125],
    ["in half an hour", 30],
    ["5 min from now", 5],
    ["an hour later", 60],
    ["+ 5 minutes", 5],
    ["−5 MINUTES\n", -5],
    [" Just now ", 0],
    ["-1 day, 23:00:00", -60],
    ["PT1H-30M", 30],
    ["90s", 1.5]
  ])("reads %j", (text, count) => {
    expect(parse(text)).toStrictEqual(minutes(count))
  })

  it.each([
    ["de", "vor 2 Stunden und 5 Minuten", -125],
    ["de", "1,5 Std.", 90],
    ["de", "1.500 Minuten", 1500],
    ["de", "2 Wochen", 20_160],
    ["de", "half an hour", 30],
    ["fr", "1 500 min", 1500],
    ["fr", "1,500 h", 90],
    ["hi", "1,23,456 मिनट", 123_456],
    ["ja", "１時間３０分", 90],
    ["ja", "3分前", -3],
    ["ar", "قبل ساعتين", -120],
    ["tr", "5 dk.", 5],
    ["fr", "1,5 heure", 90],
    ["ru", "1,5 часа", 90],
    ["ru", "2 часа и 5 минут", 125],
    ["sw", "saa -2", -120],
    ["mi", "5 h", 300]
  ])("reads in %s: %s", (locale, text, count) => {
    expect(parse(text, locale)).toStrictEqual(minutes(count))
  })

  it.each([
    ["", 0, "a number"],
    ["soon", 0, "a number"],
    ["2 Stunden", 2, "the option locale"],
    ["3 months", 2, "months and years"],
    ["in a year", 5, "months and years"],
    ["1h 2 hours", 5, "each unit only once"],
    ["1.5 and a half hours", 4, "a unit"],
    ["and a half hours", 0, "a number"],
    ["1 hour and a half 5 seconds", 18, "a unit"],
    ["1,2345,678 s", 6, "a unit"],
    ["1, hour", 1, "a unit"],
    ["1h5", 3, "a unit"],
    ["1h60", 4, "a unit"],
    ["1.5h30", 6, "a unit"],
    ["1 day 30", 8, "a unit"],
    ["5m 1h30", 7, "a unit"],
    ["1h.5m", 2, "a number"],
    ["1h ,5m", 3, "ambiguous"],
    ["1h -30m", 3, "a number"],
    ["in 5 minutes ago", 13, "a number"],
    ["-5 minutes ago", 11, "a number"],
    ["1:30", 4, "parseWith"],
    [" 104249991375 days", 1, "2^53"],
    [MEGABYTE, 1024, "at most 1024"]
  ])("refuses case %#", (text, position, expected) => {
    expect(parse(text)).toMatchObject(parseError(text, position, expected))
  })

  it("takes a comma straight after a unit for a joint", () => {
    expect(parse("1 Stunde,30 Minuten", "de")).toEqual(minutes(90))
  })

  it("refuses a letter that means one unit in the locale and another in English, and a bad locale", () => {
    // In Turkish, "s" is short for an hour.
    expect(parse("5s", "tr")).toMatchObject(parseError("5s", 0, "ambiguous"))
    expect(parse("1h", "!")).toMatchObject(parseError("1h", 0, "the option locale"))
  })

  it.each(WRONG_TYPES)("refuses another type: %#", (value) => {
    expect(parse(value).expected).toBe("a string")
  })
})
