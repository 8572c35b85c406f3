// No value gets a unit that nobody gave it.
import { loadConfig, outcome, schemaLibraries } from "#major"
import { Effect, pipe } from "effect"
import { HumanSpan, Instant, OpeningHours, TimeConfig, TimeOfDay, TimeRange, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError, thrown } from "../support/forms.js"
import { clock, span } from "../support/models.js"

const setting = (text: string, options?) => outcome(loadConfig(TimeConfig.timeValue("SPAN", options), { SPAN: text }))

const READERS: Array<[string, (text: string) => any]> = [
  ["TimeValue.parse", (text) => outcome(TimeValue.parse(text))],
  ["HumanSpan.parse", (text) => outcome(HumanSpan.parse(text))],
  ["HumanSpan.parse in English", (text) => outcome(HumanSpan.parse(text, { locale: "en-GB" }))],
  ["TimeConfig.timeValue", setting],
  ...schemaLibraries.flatMap(({ name, Schema, TimeSchema }: any) =>
    [TimeSchema.TimeValueFromString, TimeSchema.TimeValueFromHuman()].map((schema, index): any => [
      `schema ${index} of ${name}`,
      (text) => outcome(Effect.try({ try: () => Schema.decodeUnknownSync(schema)(text), catch: (error) => error }))
    ])
  )
]

describe.each(READERS)("%s", (_, read) => {
  it.each(["5000", "8", "-8", " 7.5 ", "1.50000", "1.5000000", "８"])("wants a unit for %j", (text) =>
    expect(String(read(text))).toMatch(/expected a unit .*bareUnit/)
  )

  it.each([
    ["0", 0],
    ["0.0", 0],
    ["5000.000000", 5e9],
    ["-0.000001", -1],
    ["6m", 36e7],
    ["6 MIN", 36e7],
    ["1H 6M", 396e7],
    ["6M 30S", 39e7],
    ["PT6M", 36e7],
    ["6MS", 6000]
  ])("reads %j", (text, micros) => expect(read(text)).toEqual(span(micros)))

  it.each(["6M", "6 M", "-1.5M", "6Ｍ", "6M.", "6M ", "6M 2d", "1M 1W"])(
    "does not take the M of %j for minutes",
    (text) => expect(String(read(text))).toContain("may be months")
  )
})

it("bareUnit names the unit of a bare number, and of nothing else", () => {
  const options = { bareUnit: "millisecond" } as const
  for (const read of [
    (text) => setting(text, options),
    (text) => outcome(TimeValue.parseWith(options)(text)),
    (text) => HumanSpan.parseUnsafe(text, options)
  ])
    expect(["5000", "5000.000000", "2s"].map(read)).toEqual([span(5e6), span(5e6), span(2e6)])
})

const now = new Date("2026-07-01T10:00Z")
const hours = OpeningHours.parseUnsafe("24/7", { zone: "UTC" })
const slots = (options) => OpeningHours.slots(hours, { from: now, to: now, length: "1h", ...options })

it.each<[string, (count: any) => unknown]>([
  ["span", (count) => Instant.add(now, count)],
  ["span", (count) => Instant.subtract(now, count)],
  ["span", (count) => Instant.fromEpoch(count)],
  ["span", (count) => TimeOfDay.addWithDays(clock(9), count)],
  ["span", (count) => HumanSpan.format(count, {})],
  ["span", (count) => HumanSpan.formatRelative(count, {})],
  ["span", (count) => OpeningHours.addOpenTime(hours, now, count)],
  ["length", (length) => TimeRange.slots(TimeRange.allDay, length)],
  ["length", (length) => slots({ length })],
  ["step", (step) => slots({ step })],
  ["buffer", (buffer) => slots({ buffer })],
  ["buffer.after", (after) => slots({ buffer: { after } })]
])("a bare number is no %s: case %#", (field, use) => {
  for (const count of [3600, 3600n]) expect(thrown(() => use(count))).toMatchObject(invalidError(field, "with a unit"))
})

it("the arithmetic of a time of day and the printers take any span with a unit", () => {
  for (const input of ["90 minutes", "1.5h", { hours: 1, minutes: 30 }, TimeValue.toDuration(span(54e8))] as const) {
    expect([TimeOfDay.add(clock(9), input), pipe(clock(9), TimeOfDay.subtract(input))]).toEqual([
      clock(10, 30),
      clock(7, 30)
    ])
    expect(TimeOfDay.addWithDays(clock(23), input)).toEqual({ time: clock(0, 30), days: 1 })
    expect([HumanSpan.format(input), pipe(input, HumanSpan.format({ locale: "en" }))]).toEqual(
      Array(2).fill("1 hour, 30 minutes")
    )
    expect(HumanSpan.formatRelative(input, { largestUnit: "minute" })).toBe("in 90 minutes")
  }
})
