// What differs between runtimes. test/package/runtimes.check.ts runs the real ones.
import { outcome } from "#major"
import { HumanSpan, HumanTime, Instant, OpeningHours, TimeOfDay, TimeRange, TimeValue } from "effect-time"
import { expect, it } from "vitest"

it.each([
  ["1,500 minutes", "is", "before an English unit"],
  ["1.500 min", "tlh", "lacks the locale"],
  ["1,500 min", "tlh", "lacks the locale"],
  ...[
    "20/25 min",
    "10-20 min",
    "10–20 min",
    "10 - 20 minutes",
    "10 to 20 min",
    "1h-2h",
    "2/3 days",
    "in 5 or 10 min"
  ].map((text) => [text, "en", "a range"])
])("refuses the span %s in %s", (text, locale, cause) => {
  expect(outcome(HumanSpan.parse(text, { locale })).expected).toContain(cause)
})

it.each([
  ["1,500 Minuten", "de", 90],
  ["1,5 minutes", "is", 90],
  ["PT1.500S", "tlh", 1.5],
  ["2/3 of an hour", "en", 2400],
  ["1 2/3 hours", "en", 6000]
])("parses the span %s in %s", (text, locale, seconds) => {
  expect(HumanSpan.parseUnsafe(text, { locale })).toEqual(TimeValue.seconds(seconds))
})

it("prints no mark for thousands in place of a locale that the runtime lacks", () => {
  const options = { locale: "tlh", largestUnit: "minute" } as const
  expect([HumanSpan.format, HumanSpan.formatRelative].map((format) => format(TimeValue.hours(25), options))).toEqual([
    "1500 minutes",
    "in 1500 minutes"
  ])
})

it("takes the long Persian word for PM as PM", () => {
  expect(HumanTime.parseUnsafe("11 بعدازظهر", { locale: "fa" })).toEqual(TimeOfDay.literal("23:00"))
})

it("tells the Slovak Wednesday from Thursday", () => {
  expect(
    OpeningHours.format(OpeningHours.parseUnsafe("st 9:00–17:00; št 10:00–12:00", { zone: "UTC", locale: "sk" }))
  ).toBe("We 09:00-17:00; Th 10:00-12:00")
})

it("prints an overnight range in the style of any other", () => {
  const texts = ["11:30-14:00", "17:00-02:00", "17:00-24:00"].map((text) =>
    HumanTime.formatRange(TimeRange.parseUnsafe(text), { locale: "de" })
  )
  expect(texts).toEqual(["11:30–14:00 Uhr", "17:00–02:00 Uhr", "17:00–00:00 Uhr"])
})

it.each([
  ["+0530", "+05:30"],
  ["-05", "-05:00"]
])("takes the time zone %s, also in a stored record", (zone, same) => {
  const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: same })
  expect(Instant.format(new Date(0), zone).slice(-6)).toBe(same)
  expect(OpeningHours.parseUnsafe("09:00-17:00", { zone })).toEqual(hours)
  expect(OpeningHours.equals({ ...hours, zone }, hours)).toBe(true)
})
