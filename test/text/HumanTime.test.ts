import { schemaLibraries } from "#major"
import { pipe } from "effect"
import { HumanTime, TimeRange } from "effect-time"
import { describe, expect, it } from "vitest"
import { inAllForms, invalidError, MEGABYTE, parseError, thrown, WRONG_TYPES } from "../support/forms.js"
import { clock } from "../support/models.js"
import { rangeRoundTripFailures, roundTripFailures } from "./localeRoundTrip.js"

const parse = (text, options?) => inAllForms(HumanTime, "parse", text, options)

describe("parse without a locale", () => {
  const cases: Array<[ReturnType<typeof clock>, Array<string>]> = [
    [
      clock(9, 5),
      [
        "9:05",
        "9.05",
        "0905",
        "905",
        "9:05A",
        "9 : 05",
        "T09:05",
        "9時5分",
        "9시 5분",
        "9h5m",
        "９：０５",
        "٩:٠٥",
        "९:०५",
        "𝟗:𝟘𝟝",
        "9∶05",
        "9꞉05",
        "9٫05"
      ]
    ],
    [
      clock(9),
      [
        "9",
        "09",
        "9am",
        "9 a.m.",
        "9 A. M.",
        "9 o'clock",
        "9 o’clock",
        "9 o‘clock",
        "9 o´clock",
        "9 o`clock",
        "9 oclock",
        "at 9 in the morning",
        "9 o'clock am",
        "早上9点",
        "à 9h",
        "a\u0300 9h"
      ]
    ],
    [
      clock(21, 5),
      ["9:05P", "9:05\u202fPM", "905pm", "21:05 pm", "9.05 in the evening", "9:05 at night", "晚上9點05分"]
    ],
    [clock(21, 30), ["9.30pm", "pm 9:30", "half past 9 pm", "tonight at half past 9"]],
    [clock(9, 30), ["half past 9", "at half past 9 in the morning", "30 minutes past 9"]],
    [clock(4, 45), ["quarter to 5", "a quarter till 5", "15 min before 5"]],
    [clock(9, 15), ["a  quarter  past  9", "15min past 9", "15  minutes  past 9"]],
    [clock(9, 5), ["5 past 9"]],
    [clock(9, 59), ["59 minutes past 9"]],
    [clock(3, 20), ["3 h 20 min", "3 h 20"]],
    [clock(12, 10, 25), ["12.10:25"]],
    [clock(2, 10), ["10 past 2", "ten after 2"]],
    [clock(1, 35), ["25 to 2", "twenty-five to 2"]],
    [clock(23, 45), ["quarter to midnight"]],
    [clock(15), ["afternoon at 3", "3 this afternoon", "15:0", "15:0:0"]],
    [
      clock(0),
      [
        "12am",
        "midnight",
        "12 midnight",
        "24:00",
        "2400",
        "24:00:00",
        "0",
        "0 am",
        "午前0時",
        "晚上12点",
        "12 at night",
        "자정",
        "MİDNİGHT",
        "mıdnıght"
      ]
    ],
    [clock(12), ["noon", "12 noon", "12:00 noon", "midday", "12pm", "正午", "午後0:00", "中午12点"]],
    [clock(2), ["2 at night", "凌晨2点"]],
    [clock(14), ["14h", "14 Uhr", "14 heures", "14 horas", "14時", "2 in the afternoon"]],
    [
      clock(14, 30),
      [
        "14h30",
        "14 h 30",
        "14h30min",
        "14.30 Uhr",
        "14 Uhr 30",
        "kl. 14.30",
        "kl.14:30",
        "1430 hrs",
        "1430h",
        "14:30 h",
        "14u30",
        "午後2:30",
        "14時30分",
        "午後2時半",
        "下午2:30",
        "오후 2:30",
        "오후 2시 반"
      ]
    ],
    [
      clock(14, 30, 15),
      ["14:30:15", "143015", "2:30:15 pm", "14h30m15s", "14時30分15秒", "kl. 14.30.15", "14.30.15", "14.30:15"]
    ],
    [clock(9, 0, 15), ["9.00.15"]],
    [clock(9, 32, 15), ["9.32.15"]],
    [clock(0, 13, 15), ["0.13.15"]],
    [clock(12, 10, 25), ["12.10.25 Uhr"]],
    [clock(23, 59, 59), ["235959", "23:59:59"]],
    [clock(14, 30, 15, 250), ["14:30:15.25", "2:30:15,250 pm"]]
  ]

  it.each(cases.flatMap(([time, texts]) => texts.map((text) => [text, time])))(
    "reads %j, in any case and with anything invisible around it",
    (text, time) => {
      for (const variant of [
        text,
        text.toUpperCase(),
        `  ${text} `,
        `\ufeff\u200f${text}\u200e\u00a0\r\n`,
        text.replaceAll(" ", "\u3000")
      ]) {
        expect(parse(variant)).toStrictEqual(time)
      }
    }
  )

  it.each([
    ["13:00 am", 6, "agrees with hour 13"],
    ["11 noon", 3, "agrees with hour 11"],
    ["12:30 midnight", 6, "agrees"],
    ["12:00:01 noon", 9, "agrees"],
    ["24:00 pm", 6, "agrees"],
    ["9 in the afternoon", 2, "agrees"],
    ["half 9", 0, "9:30 in some countries"],
    ["half  9", 0, "9:30 in some countries"],
    ["30 to 5", 0, "hours from 0 to 23"],
    ["3 h 75 s", 4, "seconds from 00 to 59"],
    ["12:00:00.5 noon", 11, "agrees"],
    ["9:00-0500", 4, "a zone or a second time"],
    ["9:00-05:00 sharp", 4, "not a second time"],
    ["half to 9", 0, "a time, such as"],
    ["9 to 5", 2, "a second time"],
    ["10 past 2:30", 8, "a whole hour"],
    ["70 past 2", 0, "hours from 0 to 23"],
    ["9:5", 2, "two digits for the minutes (5 alone"],
    ["9.5", 2, "two digits for the minutes"],
    ["9.5m", 2, "two digits for the minutes"],
    ["14h5", 3, "two digits"],
    ["9:05:5", 5, "two digits for the seconds"],
    ["25:00", 0, "hours from 0 to 23"],
    ["24:30", 0, "hours from 0 to 23"],
    ["24:00:00.1", 0, "hours from 0 to 23"],
    ["\u200e\u200e𝟗:60", 5, "minutes from 00 to 59"],
    ["9:005", 2, "minutes from 00 to 59"],
    ["960", 1, "minutes from 00 to 59"],
    ["9:05:60", 5, "seconds from 00 to 59"],
    ["090560", 4, "seconds from 00 to 59"],
    ["12345", 0, "HHMM"],
    ["1234567", 0, "HHMM"],
    ...[
      "2026-03-29",
      "2026.3.9",
      "2026.03.29",
      "29-03-2026",
      "9-3-2026",
      "29.3.2026",
      "9.03.2026",
      "29-3-26",
      "3-29-26",
      "12/25",
      "3 / 29",
      "29.03.2026",
      "9.3.2026",
      "3/29",
      "20260329",
      "3-9-26",
      "29-03-26",
      "2026年3月",
      "2026-03-29T09:00"
    ].map((text) => [text, 0, "without a date"]),
    ...["9:00 2026-03-29", "9:00 2026-3-9", "9:00 Dec", "9:00 3/29", "9:00 29/3", "9:00 March 29"].map((text) => [
      text,
      5,
      "without a date"
    ]),
    ["9 april", 2, "without a date"],
    ["9:00, Dec 1", 4, "without a date"],
    ...["12.10.25", "13.12.25", "23.01.25", "12.31.25", "1.13.25"].map((text) => [text, 0, "could be a date"]),
    ["24:01:01", 0, "hours from 0 to 23"],
    [" 2026-03-29", 1, "without a date"],
    ["9:05:10.", 7, "two more digits"],
    ["9:00Z", 4, "not a zone"],
    ...["UTC", "CEST", "(PT)", "EST", "+02:00", "+2", "Europe/Berlin", "[x]"].map((zone) => [
      `9:00 ${zone}`,
      5,
      "not a zone,"
    ]),
    ["9:00-05:00", 4, "a zone or a second time"],
    ...["10:00", "to 10", "or 10", "and noon", "- 5pm"].map((rest) => [`9:00 ${rest}`, 5, "not a second time"]),
    ["9, 10", 1, "not a second time"],
    ["9 sharp", 2, "the end of the time, not more text"],
    ["9 am pm", 5, "more text"],
    ["9 ah", 2, "more text"],
    ["9 hrs hrs", 6, "more text"],
    ["9 min", 2, "more text"],
    ["9:05 min", 5, "more text"],
    ["9:05:10 s", 8, "more text"],
    ["9²", 1, "more text"],
    ["9:", 1, "two more digits"],
    ["14:30.5", 5, "two more digits"],
    ["", 0, "a time, such as"],
    ["-9:00", 0, "a time, such as"],
    ["ｐｍ", 2, "a time, such as"],
    [MEGABYTE, 1024, "at most 1024"]
  ])("says why not: %#", (text: any, position: any, expected: any) => {
    expect(parse(text)).toMatchObject(parseError(text, position, expected))
  })

  it.each(WRONG_TYPES)("refuses another type: %#", (value) => {
    expect(parse(value).expected).toBe("a string")
    expect(inAllForms(HumanTime, "parseRange", value).expected).toBe("a string")
  })
})

describe("with options", () => {
  it.each([
    ["12.10.25", { locale: "da" }, clock(12, 10, 25)],
    ["2.30 ip.", { locale: "fi" }, clock(14, 30)],
    ["2:30 Μ.Μ.", { locale: "el" }, clock(14, 30)],
    ["2:30 p. m.", { locale: "es" }, clock(14, 30)],
    ["2:30 pm", { locale: "ar" }, clock(14, 30)],
    ["中午11:30", { locale: "zh-TW" }, clock(11, 30)],
    ["8 Uhr abends", { locale: "de" }, clock(20)],
    ["11 Uhr nachts", { locale: "de" }, clock(23)],
    ["2 Uhr nachts", { locale: "de" }, clock(2)],
    ["8 de la noche", { locale: "es" }, clock(20)],
    ["a las 7 de la noche", { locale: "es-MX" }, clock(19)],
    ["8 heures du soir", { locale: "fr" }, clock(20)],
    ["저녁 8시", { locale: "ko" }, clock(20)],
    ["в 8 вечера", { locale: "ru" }, clock(20)],
    ["alle 14", { locale: "it" }, clock(14)],
    ["om 10:10", { locale: "nl" }, clock(10, 10)],
    ["noon", { locale: "de" }, clock(12)],
    ["9:05 hodź.", { locale: "hsb" }, clock(9, 5)],
    ["ཆུ་ཚོད་ ༩ སྐར་མ་ ༠༥", { locale: "dz", hourCycle: "h23" }, clock(9, 5)],
    ["9h05 10 seg.", { locale: "oc" }, clock(9, 5, 10)],
    ["9:5", { locale: "yo" }, clock(9, 5)],
    ["9:5:7", { locale: "yo" }, clock(9, 5, 7)],
    ["24:30", { hourCycle: "h24" }, clock(0, 30)],
    ["24:30", { locale: "en-u-hc-h24" }, clock(0, 30)],
    ["09:05", { locale: "en", hourCycle: "h12" }, clock(9, 5)],
    ["13:05", { locale: "fr-CM", hourCycle: "h12" }, clock(13, 5)],
    ["9:05", { locale: "fr-CM" }, clock(9, 5)]
  ])("reads %j with %j", (text, options, time) => {
    expect(parse(text, options)).toEqual(time)
  })

  it.each([
    ["12.10.25", { locale: "de" }, "could be a date"],
    ["2 Uhr abends", { locale: "es" }, "more text"],
    ["14 Uhr morgens", { locale: "de" }, "agrees with hour 14"],
    ["9:5", { locale: "ko" }, "two digits"],
    ["24:30", { locale: "en" }, "hours from 0 to 23"],
    ["9 min", { locale: "fr-CA" }, "more text"],
    ["9:05 s", { locale: "fr-CA" }, "more text"],
    ["9초", { locale: "ko" }, "more text"],
    ["9 seg.", { locale: "oc" }, "more text"],
    ["min 9", { locale: "fr-CA" }, "a time, such as"],
    ["9:05 10", { locale: "en" }, "a second time"],
    ["24:30", { locale: "en", hourCycle: "h23" }, "hours from 0 to 23"],
    ["25:00", { hourCycle: "h24" }, "hours from 0 to 23"],
    ["12:05", { locale: "fr-CM", hourCycle: "h12" }, "AM or PM"],
    ["9:05", { locale: "fr-CM", hourCycle: "h11" }, "AM or PM"],
    ["9", { locale: "en_US" }, 'the option locale to be a BCP 47 tag such as "en-GB", not "en_US"'],
    ["9", { hourCycle: "12" }, "the option hourCycle to be h11, h12, h23 or h24"]
  ])("refuses %j with %j", (text, options, expected) => {
    expect(parse(text, options).expected).toContain(expected)
  })

  it.each([
    ["24:15-24:45", "00:15-00:45"],
    ["24:15-01:00", "00:15-01:00"],
    ["23:00-24:30", "23:00-00:30"],
    ["22:00-24:00", "22:00-24:00"]
  ])("reads the range %j on a clock that calls midnight 24", (text, range) => {
    expect(HumanTime.parseRangeUnsafe(text, { hourCycle: "h24" })).toEqual(TimeRange.parseUnsafe(range))
  })

  // One locale for each shape of time in CLDR. `npm run test:locales` takes them all.
  it.each(
    "en en-GB ar-EG as bg blo brx da dz ee fa fr-CA fr-CM gd hsb ig is ja jgo ko mr my nds oc rn tok tr yo zh zh-TW zh-u-nu-hanidec ff-Adlm".split(
      " "
    )
  )("reads back all that %s prints", (locale) => {
    expect(roundTripFailures(locale)).toEqual([])
  })
})

describe("format", () => {
  it("prints what Intl does, and in en-US by default", () => {
    const intl = (locale, options) =>
      new Date(Date.UTC(2000, 0, 1, 14, 30, 15)).toLocaleTimeString(locale, { ...options, timeZone: "UTC" })
    const time = clock(14, 30, 15, 999)
    expect([time].map((one) => HumanTime.format(one))).toEqual([intl("en-US", { timeStyle: "short" })])
    expect(pipe(time, HumanTime.format())).toBe(intl("en-US", { timeStyle: "short" }))
    expect(pipe(time, HumanTime.format({ locale: "de", style: "medium", hourCycle: "h12" }))).toBe(
      intl("de", { timeStyle: "medium", hourCycle: "h12" })
    )
  })

  it.each([
    [{ locale: "?" }, "locale", "BCP 47"],
    [{ style: "long" }, "style", "short or medium"],
    [{ hourCycle: "h13" }, "hourCycle", "h11"]
  ])("throws for %j", (options: any, field, expected) => {
    expect(thrown(() => HumanTime.format(clock(1), options))).toMatchObject(invalidError(field, expected))
  })
})

describe("parseRange", () => {
  it.each([
    ...[
      "9am–5pm",
      "9-5pm",
      "9am-5",
      "9 - 17",
      " from 9 am until 5 pm",
      "9:00~17:00",
      "von 9 bis 17 Uhr",
      "9h—17h",
      "0900--1700",
      "9 till 5pm",
      "9 through 17",
      "9时至17时",
      "9点到17点",
      "09:00-5pm"
    ].map((text) => [text, "09:00-17:00"]),
    ["22:00 to 06:00", "22:00-06:00"],
    ["22-6", "22:00-06:00"],
    ["10:00-02:00", "10:00-02:00"],
    ["1-5pm", "13:00-17:00"],
    ["11-1pm", "11:00-13:00"],
    ["12-1pm", "12:00-13:00"],
    ["10-2am", "22:00-02:00"],
    ["5-5pm", "05:00-17:00"],
    ["5pm-5", "17:00-05:00"],
    ["01:00-5pm", "01:00-17:00"],
    ["9-11", "09:00-11:00"],
    ["12-1am", "00:00-01:00"],
    ["9-12am", "21:00-24:00"],
    ["9-noon", "09:00-12:00"],
    ["noon-2:30", "12:00-14:30"],
    ["6pm to midnight", "18:00-24:00"],
    ["0-24", "00:00-24:00"],
    ["9:0-17:0", "09:00-17:00"],
    ["22:00-26:00", "22:00-02:00"],
    ["9-24:30", "09:00-00:30"],
    ["06:00-30:00", "00:00-24:00"],
    ["8h-2h", "08:00-02:00"],
    ["8:00 Uhr bis 2:00 Uhr", "08:00-02:00"],
    ["800-200 hrs", "08:00-02:00"],
    ["between 5 and 6pm", "17:00-18:00"],
    ["4 til 5pm", "16:00-17:00"],
    ["9am thru 5pm", "09:00-17:00"],
    ["10 to 11", "10:00-11:00"],
    ["half past 9 to quarter to 5 pm", "09:30-16:45"],
    ["13-5pm", "13:00-17:00"],
    ["9h30min 15 - 17h", "09:30:15-17:00"],
    ["ten to midnight to 2am", "23:50-02:00"],
    ["10-1930", "10:00-19:30"],
    ["2000-23", "20:00-23:00"],
    ["2000-2 am", "20:00-02:00"]
  ])("reads %j", (text, expected) => {
    expect(TimeRange.format(inAllForms(HumanTime, "parseRange", text))).toBe(expected)
  })

  it.each([
    ["9-5", 2, "ambiguous"],
    ["12-5", 3, "ambiguous"],
    ["9-9", 2, "ambiguous"],
    ["9-midnight", 0, "ambiguous"],
    ["midnight to midnight", 12, "the whole day is 00:00-24:00"],
    ["9am-09:00", 4, "other than the start"],
    ["9am", 3, '"-" or "to"'],
    ["x-9", 0, "a time"],
    ["9-", 2, "a time"],
    ["25-9", 0, "hours"],
    ["9-49", 2, "hours from 0 to 48"],
    ["9-34", 2, "at most 24 hours"],
    ["11-11", 3, "ambiguous"],
    ["10:00-10:00", 6, "ambiguous"],
    ["0900-0900", 5, "equal ends"],
    ["00:00-00:00", 6, "equal ends"],
    ["17:00-17:00", 6, "equal ends"],
    ["9 o'clock to 5 o'clock", 13, "ambiguous"],
    ["2013-10", 0, "a year and a month"],
    ...["2013-1", "2013-01", "1-2013", "01-2013"].map((text): any => [text, 0, "a year and a month"]),
    ["23-48", 3, "at most 24 hours"],
    ["between from 5 and 6pm", 8, "a time"],
    ["10-2013", 0, "a year and a month"],
    ["5 and 6pm", 2, '"-" or "to"'],
    ["9-17 daily", 5, "the end of the range"],
    ["2026-03-29", 0, "without a date"]
  ])("refuses %j", (text, position, expected) => {
    expect(inAllForms(HumanTime, "parseRange", text)).toMatchObject(parseError(text, position, expected))
  })

  it.each([
    ["9 ap.–5 ip.", "fi"],
    ["9h à 17h", "fr"],
    ["entre 9h et 17h", "fr"],
    ["das 9:00 às 17:00", "pt"],
    ["de 9 a 17", "es"],
    ["de 9 a. m. a 5 p. m.", "es"],
    ["desde las 9 hasta las 17", "es"],
    ["dalle 9 alle 17", "it"],
    ["van 9 tot 17 uur", "nl"],
    ["с 9 до 17", "ru"],
    ["od 9 do 17", "pl"],
    ["9時から17時まで", "ja"],
    ["오전 9시부터 오후 5시까지", "ko"],
    ["从9点到17点", "zh"],
    ["9 a - 5 p", "es"],
    ["09:00 a 05:00 pm", "es"],
    ["zwischen 9 und 17 Uhr", "de"],
    ["من 9 إلى 17", "ar"],
    ["9 से 17 तक", "hi"],
    ["dari 9 sampai 17", "id"],
    ["từ 9 đến 17", "vi"]
  ])("reads %j in %s", (text, locale) => {
    expect(TimeRange.format(HumanTime.parseRangeUnsafe(text, { locale }))).toBe("09:00-17:00")
  })
})

describe("parseRanges", () => {
  it.each([
    "11:00 AM – 2:30 PM, 5:30 – 9:00 PM",
    "11-14:30;17:30-21",
    "11-14.30, and 17.30-21",
    "1100-1430 & 1730-2100"
  ])("reads %j", (text) => {
    expect(inAllForms(HumanTime, "parseRanges", text).map(TimeRange.format)).toEqual(["11:00-14:30", "17:30-21:00"])
  })

  it.each([
    ["9-12, 14", 8, '"-" or "to"'],
    [MEGABYTE, 1024, "at most 1024"],
    ["9-12,", 5, "a time"],
    ["9-12 14-18", 5, "the end of the ranges"],
    ["9-12, 9-5", 8, "ambiguous"]
  ])("refuses case %#", (text, position, expected) => {
    expect(inAllForms(HumanTime, "parseRanges", text)).toMatchObject(parseError(text, position, expected))
  })
})

describe("parseEnds", () => {
  it.each([
    ["00:00", "24:00", "00:00-24:00"],
    ["18:00", "00:00", "18:00-24:00"],
    ["11:00", "10:00", "11:00-10:00"],
    [" 9", "5 pm", "09:00-17:00"]
  ])("reads %j and %j", (start, end, expected) => {
    expect(TimeRange.format(inAllForms(HumanTime, "parseEnds", start, end))).toBe(expected)
  })

  it.each([
    ["9:60", "x", "9:60", 2, "minutes"],
    ["9", "10 sharp", "10 sharp", 3, "more text"],
    ["11:00", "10", "10", 0, "ambiguous"],
    ["11", "10:00", "10:00", 0, "ambiguous"],
    ["25", "x", "x", 0, "a time"],
    ["9", "5", "5", 0, "ambiguous"],
    ["09:00", "0900", "0900", 0, "equal ends"],
    [null, "9", "null", 0, "a string"],
    ["9", null, "null", 0, "a string"]
  ])("names the field that is wrong: %j and %j", (start, end, input, position, expected) => {
    expect(inAllForms(HumanTime, "parseEnds", start, end)).toMatchObject(parseError(input, position, expected))
  })
})

describe("formatRange", () => {
  it("prints what Intl does, where that can be read", () => {
    const intl = new Intl.DateTimeFormat("en-US", { timeStyle: "short", timeZone: "UTC" })
    expect(pipe(TimeRange.literal("17:30:59-21:00"), HumanTime.formatRange())).toBe(
      intl.formatRange(17.5 * 36e5, 21 * 36e5)
    )
    expect(HumanTime.formatRange(TimeRange.literal("22:00-02:00"))).toBe(intl.formatRange(22 * 36e5, 2 * 36e5))
    expect(HumanTime.formatRange(TimeRange.literal("09:00-09:00"), { locale: "de" })).toBe("09:00 – 09:00")
    expect(HumanTime.formatRange(TimeRange.literal("09:00:30-17:00:15"), { locale: "en-GB", style: "medium" })).toMatch(
      /^09:00:30\W+17:00:15$/
    )
    expect(HumanTime.formatRange(TimeRange.allDay)).toBe("00:00 – 24:00")
    expect(thrown(() => HumanTime.formatRange(TimeRange.allDay, { locale: "?" }))).toMatchObject(
      invalidError("locale", "BCP")
    )
  })

  it.each("en de es fr-CA fr-CM ar-EG ja ko zh-TW fi hi".split(" "))("is read back in %s", (locale) => {
    expect(rangeRoundTripFailures(locale)).toEqual([])
  })
})

describe("an hour with no AM or PM", () => {
  const TWELVE: Array<any> = [
    { locale: "en-US" },
    { locale: "ko" },
    { hourCycle: "h12" },
    { locale: "de", hourCycle: "h11" }
  ]
  const TWENTY_FOUR: Array<any> = [
    undefined,
    { locale: "en-GB" },
    { locale: "de" },
    { locale: "en-US", hourCycle: "h23" }
  ]
  const readers = (options) => [
    () => HumanTime.parseUnsafe("2:30", options),
    () => HumanTime.parseUnsafe("11:30", options),
    () => HumanTime.parseRangeUnsafe("2:30-4:00", options).start,
    () => HumanTime.parseRangesUnsafe("2:30-4, 5-6", options)[0].start,
    () => HumanTime.parseEndsUnsafe("2:30", "4", options).start
  ]

  it.each(TWELVE)("is ambiguous with %j, unless it has a leading zero or is past 12", (options) => {
    // A text of a shape that has been read before takes a shorter path.
    for (const _ of [1, 2, 3]) {
      expect(["02:30", "14:30", "0:30"].map((text) => HumanTime.parseUnsafe(text, options).hour)).toEqual([2, 14, 0])
      for (const read of readers(options)) expect(read).toThrow("AM or PM")
    }
    for (const text of ["02:30-04:00", "2:30-16:00", "2:30-4am", "2:30-4, 17-18"])
      expect(HumanTime.parseRangesUnsafe(text, options)[0].start, text).toEqual(clock(2, 30))
    expect(HumanTime.parseEndsUnsafe("10:30", "11:00", options).start).toEqual(clock(10, 30))
  })

  it.each(TWENTY_FOUR)("is on the 24-hour clock with %j", (options) => {
    expect(readers(options).map((read) => read().hour)).toEqual([2, 11, 2, 2, 2])
  })

  it("opens as the schema stored it, in any locale", () => {
    for (const { Schema, TimeSchema } of schemaLibraries as any)
      expect(Schema.decodeSync(TimeSchema.TimeOfDayFromHuman({ locale: "en-US" }))("10:30:00")).toEqual(clock(10, 30))
  })
})
