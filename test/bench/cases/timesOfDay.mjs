import * as Intl from "@internationalized/date"
import * as Joda from "@js-joda/core"
import "@js-joda/timezone"
import { TZDate } from "@date-fns/tz"
import * as Chrono from "chrono-node"
import * as DateFns from "date-fns"
import { DateTime as EffectDateTime, Effect, Schema } from "effect"
import { HumanTime, SystemClock, TimeOfDay, TimePattern, TimeRange, TimeSchema } from "effect-time"
import { Qt6 } from "effect-time/qt"
import { DateTime, Settings } from "luxon"
import { Temporal } from "temporal-polyfill"
import { each, eachInFiber, fresh, fromFields, mixed, native, spread, ZONE } from "../contenders.mjs"

Settings.defaultZone = "utc"

const secondsOfDay = spread(86_400, 1)
const isoOf = (millis) => new Date(millis).toISOString().slice(11, 23)
const wholeTexts = secondsOfDay.map((seconds) => isoOf(seconds * 1000).slice(0, 8))
const fractionTexts = spread(8_640_000, 2).map((tens) => isoOf(tens * 10 + 1 + (tens % 9)))
const isoTexts = mixed(
  fractionTexts,
  [5, 8, 12].map((length) => (text) => text.slice(0, length))
)
const badTexts = wholeTexts.map(
  (text, index) => [`${text.slice(0, 3)}7${text.slice(4)}`, `x${text}`, `${text} sharp`, `3${text.slice(1)}`][index % 4]
)
const amounts = spread(200_000, 3).map((amount) => amount - 100_000)

const EPOCH = new Date(0)
const millisOf = (hour, minute, second, millisecond) => ((hour * 60 + minute) * 60 + second) * 1000 + millisecond
const fromJoda = (time) => Math.floor(time.toNanoOfDay() / 1e6)
const fromDate = (date) => millisOf(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())

const two = (text, at) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48
const floorRecord = (hour, minute, second, millisecond) => ({ hour, minute, second, millisecond })
const floorParse = (text) =>
  floorRecord(
    two(text, 0),
    two(text, 3),
    text.length > 5 ? two(text, 6) : 0,
    text.length > 8 ? two(text, 9) * 10 + text.charCodeAt(11) - 48 : 0
  )
const TWO = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, "0"))

/** How each library reads ISO text, and how to tell what it read. */
const LIBRARIES = {
  "effect-time": [(text) => TimeOfDay.parseUnsafe(text), fromFields],
  floor: [floorParse, fromFields],
  "js-joda": [(text) => Joda.LocalTime.parse(text), fromJoda],
  "@internationalized/date": [(text) => Intl.parseTime(text), fromFields],
  "temporal-polyfill": [(text) => Temporal.PlainTime.from(text), fromFields],
  Luxon: [(text) => DateTime.fromISO(`1970-01-01T${text}`), fromFields],
  "date-fns": [(text) => DateFns.parseISO(`1970-01-01T${text}`), fromDate],
  ...native((own) => [(text) => own.PlainTime.from(text), fromFields])
}

/** date-fns's parser loses a millisecond of some times, so its other cases start from the platform's. */
const valueIn = (library, text) =>
  library === "date-fns" ? new Date(`1970-01-01T${text}`) : LIBRARIES[library][0](text)

const onTimes = (texts, steps, keyOf = (library) => LIBRARIES[library][1]) =>
  Object.fromEntries(
    Object.entries(steps).map(([library, step]) => [
      library,
      each(
        texts.map((text) => valueIn(library, text)),
        step,
        keyOf(library)
      )
    ])
  )

const asText = () => String

const parsing = (texts) => ({
  ...Object.fromEntries(
    Object.entries(LIBRARIES).map(([library, [parse, key]]) => [library, each(fresh(texts), parse, key)])
  ),
  "effect-time, as an Effect": eachInFiber(fresh(texts), (text) => TimeOfDay.parse(text), fromFields)
})

const formatting = (texts) =>
  onTimes(
    texts,
    {
      "effect-time": (time) => TimeOfDay.format(time),
      floor: (time) =>
        `${TWO[time.hour]}:${TWO[time.minute]}:${TWO[time.second]}${time.millisecond ? `.${String(1000 + time.millisecond).slice(1)}` : ""}`,
      "js-joda": (time) => time.toString(),
      "@internationalized/date": (time) => time.toString(),
      "temporal-polyfill": (time) => time.toString(),
      ...native(() => (time) => time.toString()),
      Luxon: (time) => time.toISOTime({ includeOffset: false, suppressMilliseconds: true }),
      "date-fns": (date) => DateFns.lightFormat(date, date.getMilliseconds() ? "HH:mm:ss.SSS" : "HH:mm:ss")
    },
    // js-joda leaves out zero seconds.
    () => (text) => (text.length === 5 ? `${text}:00` : text)
  )

/** What people type into a form, with its locale. A shape without minutes gets a time on the hour. */
const typedTimes = mixed(
  secondsOfDay.map((seconds) => new Date((seconds - (seconds % 60)) * 1000)),
  [
    ["en-US", "haaa"],
    ["en-US", "h:mm aaa"],
    ["en-US", "h:mma"],
    ["en-US", "h aaaa"],
    ["en-US", "h:mm\u202fa"],
    ["en-GB", "HH:mm"],
    ["en-GB", "h.mmaaa"],
    ["de", "H:mm 'Uhr'"],
    ["fr", "H'h'mm"],
    ["ja", "H時m分"]
  ].map(([locale, shape]) => (time) => {
    const date = shape.includes("m") ? time : DateFns.startOfHour(time)
    return { locale, text: DateFns.format(date, shape), clean: DateFns.format(date, "'1970/01/01' h:mm aaa") }
  })
)

const LOCALES = ["en-US", "en-GB", "de", "ja"]

const SOURCE = "HH:mm:ss.SSS"
const pattern = TimePattern.makeUnsafe(SOURCE)
const jodaPattern = Joda.DateTimeFormatter.ofPattern(SOURCE)
const luxonPattern = DateTime.buildFormatParser(SOURCE)

const SORTED = 100_000
const unsorted = spread(86_400_000, 4, SORTED).map(isoOf)
const sorting = (library, order) => ({
  ...each(
    [unsorted.map((text) => valueIn(library, text))],
    (times) => times.toSorted(order),
    (times) => times.map(LIBRARIES[library][1]).join()
  )
})

const refusing = (parse) =>
  each(
    fresh(badTexts),
    (text) => {
      try {
        return parse(text)
      } catch (error) {
        return error
      }
    },
    (result) => result instanceof Error || result.isValid === false || Number.isNaN(result.getTime?.())
  )

const jodaZone = Joda.ZoneId.of(ZONE)
const effectZone = EffectDateTime.zoneMakeNamedUnsafe(ZONE)
const zones = wholeTexts.map(() => ZONE)
const localNow = (read, key) => ({ ...each(zones, read, key), toleranceMillis: 60_000 })

export default [
  { name: "parse ISO", contenders: () => parsing(isoTexts) },
  { name: "format ISO", contenders: () => formatting(isoTexts) },
  {
    name: "parse with a compiled pattern",
    contenders: () => ({
      "effect-time": each(fresh(fractionTexts), (text) => TimePattern.parseUnsafe(text, pattern), fromFields),
      "js-joda": each(fresh(fractionTexts), (text) => Joda.LocalTime.parse(text, jodaPattern), fromJoda),
      Luxon: each(fresh(fractionTexts), (text) => DateTime.fromFormatParser(text, luxonPattern), fromFields),
      "date-fns": each(fresh(fractionTexts), (text) => DateFns.parse(text, SOURCE, EPOCH), fromDate)
    })
  },
  {
    name: "format with a compiled pattern",
    contenders: () =>
      onTimes(
        fractionTexts,
        {
          "effect-time": (time) => TimePattern.format(time, pattern),
          "js-joda": (time) => jodaPattern.format(time),
          Luxon: (time) => time.toFormat(SOURCE),
          "date-fns": (date) => DateFns.lightFormat(date, SOURCE)
        },
        asText
      )
  },
  {
    name: "addSeconds",
    contenders: () =>
      onTimes(isoTexts, {
        "effect-time": (time, index) => TimeOfDay.addSeconds(time, amounts[index]),
        floor: (time, index) => {
          const total = (time.hour * 3600 + time.minute * 60 + time.second + amounts[index] + 172_800) % 86_400
          return floorRecord((total / 3600) | 0, ((total / 60) | 0) % 60, total % 60, time.millisecond)
        },
        "js-joda": (time, index) => time.plusSeconds(amounts[index]),
        "@internationalized/date": (time, index) => time.add({ seconds: amounts[index] }),
        "temporal-polyfill": (time, index) => time.add({ seconds: amounts[index] }),
        ...native(() => (time, index) => time.add({ seconds: amounts[index] })),
        Luxon: (time, index) => time.plus(amounts[index] * 1000),
        "date-fns": (date, index) => DateFns.addSeconds(date, amounts[index])
      })
  },
  {
    name: "sort 100,000 times",
    target: { "effect-time": 1 },
    contenders: () => ({
      "effect-time": sorting("effect-time", TimeOfDay.Order),
      "js-joda": sorting("js-joda", (a, b) => a.compareTo(b)),
      "@internationalized/date": sorting("@internationalized/date", (a, b) => a.compare(b)),
      "temporal-polyfill": sorting("temporal-polyfill", Temporal.PlainTime.compare),
      ...native((own) => sorting("Temporal", own.PlainTime.compare)),
      // js-joda's times are fields, as ours are. Luxon holds one number.
      Luxon: { ...sorting("Luxon", (a, b) => a.toMillis() - b.toMillis()), apart: true },
      "date-fns": sorting("date-fns", DateFns.compareAsc)
    })
  },
  {
    name: "TimeOfDay.round",
    contenders: () =>
      onTimes(isoTexts, {
        "effect-time": (time) => TimeOfDay.round(time, { unit: "minute", mode: "trunc" }),
        "js-joda": (time) => time.truncatedTo(Joda.ChronoUnit.MINUTES),
        "date-fns": (date) => DateFns.startOfMinute(date),
        ...native(() => (time) => time.round({ smallestUnit: "minute", roundingMode: "trunc" }))
      })
  },
  {
    name: "TimeRange.contains",
    target: { "effect-time": 0.6 },
    contenders: () => {
      const night = TimeRange.literal("22:00-06:00")
      const [start, end] = ["22:00", "06:00"].map((text) => Joda.LocalTime.parse(text))
      return onTimes(
        isoTexts,
        {
          "effect-time": (time) => TimeRange.contains(night, time),
          "js-joda": (time) => !time.isBefore(start) || time.isBefore(end)
        },
        asText
      )
    }
  },
  {
    name: "Qt6.format with a format string",
    contenders: () => ({
      "effect-time": each(fractionTexts.map(TimeOfDay.parseUnsafe), (time) => Qt6.format(time, "hh:mm:ss.zzz")),
      "our compiled pattern": each(fractionTexts.map(TimeOfDay.parseUnsafe), (time) =>
        TimePattern.format(time, pattern)
      )
    })
  },
  {
    name: "decode through TimeOfDayFromString",
    target: { "effect-time": 0.8 },
    contenders: () => {
      const [time, number] = [TimeSchema.TimeOfDayFromString, Schema.NumberFromString].map((schema) =>
        Schema.decodeUnknownSync(schema)
      )
      return {
        "effect-time": each(fresh(isoTexts), (text) => time(text), fromFields),
        "Effect's NumberFromString": each(
          fresh(isoTexts.map((text) => String(fromFields(floorParse(text))))),
          (text) => number(text),
          Number
        )
      }
    }
  },
  {
    name: "HumanTime.parse",
    target: { "effect-time": 0.8 },
    contenders: () => ({
      "effect-time": each(fresh(typedTimes), ({ text, locale }) => HumanTime.parseUnsafe(text, { locale }), fromFields),
      "Date.parse": each(fresh(typedTimes), ({ clean }) => Date.parse(clean), Number),
      "chrono-node": {
        ...each(fresh(typedTimes), ({ text, locale }) => Chrono[locale.slice(0, 2)].parseDate(text, EPOCH), fromDate),
        apart: true
      }
    })
  },
  {
    name: "HumanTime.format",
    contenders: () => {
      const formats = LOCALES.map(
        (locale) => new globalThis.Intl.DateTimeFormat(locale, { timeStyle: "short", timeZone: "UTC" })
      )
      return {
        "effect-time": each(wholeTexts.map(TimeOfDay.parseUnsafe), (time, index) =>
          HumanTime.format(time, { locale: LOCALES[index % 4] })
        ),
        "Intl.DateTimeFormat": each(secondsOfDay, (seconds, index) => formats[index % 4].format(seconds * 1000))
      }
    }
  },
  {
    name: "local time of day in a named zone",
    target: { "effect-time, as an Effect": 1 },
    contenders: () => ({
      "effect-time, as an Effect": eachInFiber(zones, (zone) => SystemClock.timeOfDayIn(zone), fromFields),
      // js-joda's core knows no named zone. This add-on ships the zone data that all the others take from `Intl`.
      "@js-joda/timezone": localNow(() => Joda.LocalTime.now(jodaZone), fromJoda),
      "@internationalized/date": localNow((zone) => Intl.now(zone), fromFields),
      "temporal-polyfill": localNow((zone) => Temporal.Now.plainTimeISO(zone), fromFields),
      ...native((own) => localNow((zone) => own.Now.plainTimeISO(zone), fromFields)),
      Luxon: localNow((zone) => DateTime.local({ zone }), fromFields),
      "date-fns": localNow((zone) => TZDate.tz(zone), fromDate),
      "Effect DateTime": localNow(
        () => EffectDateTime.toParts(EffectDateTime.setZone(EffectDateTime.nowUnsafe(), effectZone)),
        fromFields
      )
    })
  },
  {
    name: "reject a bad string",
    contenders: () => ({
      "effect-time, as an Effect": eachInFiber(
        fresh(badTexts),
        (text) => Effect.flip(TimeOfDay.parse(text)),
        (error) => error instanceof Error
      ),
      ...Object.fromEntries(
        Object.entries(LIBRARIES)
          .slice(2)
          .map(([library, [parse]]) => [library, refusing(parse)])
      ),
      Luxon: refusing((text) => DateTime.fromISO(text))
    })
  }
]
