// Prints values in many locales, and parses what other runtimes have printed. runtimes.check.ts bundles and drives it.
import { HumanSpan, HumanTime, OpeningHours, TimeOfDay, TimeRange, TimeValue } from "effect-time"

const zone = "UTC"

/** For each kind: the values as canonical text, how to print one in each style, and how to get back to that text. */
const KINDS = {
  time: {
    values: [
      "00:05:00",
      "01:00:00",
      "05:30:00",
      "11:00:00",
      "12:00:00",
      "12:30:00",
      "13:05:00",
      "18:00:00",
      "23:00:00"
    ],
    print: (value, locale) =>
      [undefined, "h12", "h23"].map((hourCycle) =>
        HumanTime.format(TimeOfDay.parseUnsafe(value), { locale, hourCycle })
      ),
    parse: (text, locale) => TimeOfDay.format(HumanTime.parseUnsafe(text, { locale }))
  },
  range: {
    values: ["09:00-11:30", "11:00-23:00", "17:00-02:00"],
    print: (value, locale) => [HumanTime.formatRange(TimeRange.parseUnsafe(value), { locale })],
    parse: (text, locale) => TimeRange.format(HumanTime.parseRangeUnsafe(text, { locale }))
  },
  span: {
    values: ["1m", "2h", "1d 1h", "-3d 11h 5m 2s", "15000d"],
    print: (value, locale) =>
      ["long", "short"].flatMap((style) =>
        ["day", "minute"].map((largestUnit) =>
          HumanSpan.format(TimeValue.parseUnsafe(value), { locale, style, largestUnit })
        )
      ),
    parse: (text, locale) => TimeValue.formatUnits(HumanSpan.parseUnsafe(text, { locale }))
  },
  relative: {
    values: ["1m", "-2h", "1500d"],
    print: (value, locale) =>
      ["long", "short"].map((style) => HumanSpan.formatRelative(TimeValue.parseUnsafe(value), { locale, style })),
    parse: (text, locale) => TimeValue.formatUnits(HumanSpan.parseUnsafe(text, { locale }))
  },
  hours: {
    values: ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su", "Mo-Fr"].map((days) => `${days} 11:00-23:00`),
    print: (value, locale) => OpeningHours.describe(OpeningHours.parseUnsafe(value, { zone }), { locale }),
    parse: (text, locale) => OpeningHours.format(OpeningHours.parseUnsafe(text, { zone, locale }))
  }
}

const print = (locales) =>
  locales.flatMap((locale) =>
    Object.entries(KINDS).flatMap(([kind, { values, print: printOne }]) =>
      values.flatMap((value) => printOne(value, locale).map((text) => JSON.stringify([locale, kind, value, text])))
    )
  )

const parse = (rows) => {
  const outcome = { same: 0, refused: 0, wrong: [] }
  for (const row of rows) {
    const [locale, kind, value, text] = JSON.parse(row)
    try {
      const found = KINDS[kind].parse(text, locale)
      if (found === value) outcome.same++
      else outcome.wrong.push(`${row} as ${found}`)
    } catch (error) {
      if (error._tag !== "TimeParseError") throw error
      outcome.refused++
    }
  }
  return outcome
}

/** Whether two names are of one zone to `equals`, and when the first slot of the two starts. */
const compareZones = (pairs) =>
  pairs.map((zones) => {
    const both = zones.map((name) => OpeningHours.parseUnsafe("24/7", { zone: name }))
    const [{ start }] = OpeningHours.slots(both, { from: new Date(0), to: new Date(864e5), length: "1 hour" })
    return [OpeningHours.equals(...both), start.epochMilliseconds / 1000]
  })

globalThis.crossRuntime = { print, parse, compareZones }
