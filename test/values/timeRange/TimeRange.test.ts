import { TimeOfDay, TimeRange } from "effect-time"
import fc from "fast-check"
import { expect, it } from "vitest"
import { inAllForms, invalidError, parseError, thrown, WRONG_TYPES } from "../../support/forms.js"
import { anyTime, clock, forAll, span, timeAt } from "../../support/models.js"

const MINUTES = Array.from({ length: 1440 }, (_, minute) => minute)
const atMinute = (minute: number) => timeAt(minute * 6e10)
const record = (start, end, allDay = false): any => ({ _tag: "TimeRange", start, end, allDay })

/** The model: walks from the start, a minute at a time, until the clock shows the end. */
const minutesOf = ({ start, end, allDay }) => {
  const held = MINUTES.map(() => allDay)
  for (let minute = start.hour * 60 + start.minute; minute !== end.hour * 60 + end.minute; minute = (minute + 1) % 1440)
    held[minute] = true
  return held
}

const anyMinute = fc.oneof(fc.nat(1439), fc.constantFrom(0, 1, 360, 720, 1320, 1439)).map(atMinute)
const anyRange = fc.oneof(
  { weight: 12, arbitrary: fc.tuple(anyMinute, anyMinute).map(([a, b]) => record(a, b)) },
  { weight: 1, arbitrary: fc.constant(record(clock(0), clock(0), true)) }
)

it("contains and measures as the model does", () => {
  const times = MINUTES.map(atMinute)
  forAll(
    [anyRange],
    (range) => {
      const held = minutesOf(range)
      expect(times.map((time) => TimeRange.contains(range, time)).join()).toBe(held.join())
      expect(TimeRange.duration(range)).toEqual(span(held.filter(Boolean).length * 6e7))
      expect(TimeRange.isEmpty(range)).toBe(!held.includes(true))
    },
    200
  )
})

it.each([
  ["intersect", (a, b) => a && b],
  ["union", (a, b) => a || b],
  ["subtract", (a, b) => a && !b]
])("%s gives the model's minutes in the fewest pieces, in order", (name, keep) => {
  forAll([anyRange, anyRange], (a, b) => {
    const [inA, inB] = [minutesOf(a), minutesOf(b)]
    const held = MINUTES.map((minute) => keep(inA[minute], inB[minute]))
    const starts = MINUTES.filter((minute) => held[minute] && !held.at(minute - 1))
    const pieces = starts.map((start) =>
      record(atMinute(start), atMinute(start + MINUTES.findIndex((step) => !held[(start + step) % 1440])))
    )
    expect(TimeRange[name](a, b)).toEqual(held.includes(false) ? pieces : [record(clock(0), clock(0), true)])
    if (name === "intersect") expect(TimeRange.overlaps(a, b)).toBe(held.includes(true))
  })
})

it.each([
  ["22:00-06:00", record(clock(22), clock(6))],
  ["00:00-24:00", record(clock(0), clock(0), true)],
  ["18:00-24:00", record(clock(18), clock(0))],
  ["00:00-00:00", record(clock(0), clock(0))],
  ["09:00-09:00", record(clock(9), clock(9))],
  ["09:00:30-09:01:00.5", record(clock(9, 0, 30), clock(9, 1, 0, 500))]
])("%s survives parse and format", (text, range) => {
  expect(inAllForms(TimeRange, "parse", text)).toStrictEqual(range)
  expect(TimeRange.format(range)).toBe(text)
  expect(TimeRange.isTimeRange(range)).toBe(true)
})

it("makes, prints and reads any range, to the nanosecond", () => {
  forAll([anyTime, anyTime], (start, end) => {
    expect(TimeRange.make(start, end)).toEqual(record(start, end))
    expect(TimeRange.parseUnsafe(TimeRange.format(record(start, end)))).toEqual(record(start, end))
  })
})

it.each([
  ["09:00", 5, '"-"'],
  ["-09:00", 0, "hours"],
  ["24:00-06:00", 0, "hours"],
  ["09:00-17:60", 9, "minutes"],
  ["09:00-24:01", 6, "after 24:00"],
  ["09:00 - 17:00", 5, "the end"]
])("refuses %j", (text, position, expected) => {
  expect(inAllForms(TimeRange, "parse", text)).toMatchObject(parseError(text, position, expected))
})

it("refuses what is no range", () => {
  for (const [value] of WRONG_TYPES) expect(inAllForms(TimeRange, "parse", value).expected).toBe("a string")
  const broken = [
    record(clock(1), clock(1), true),
    record(clock(0), clock(1), true),
    record(clock(0), clock(0), 1 as any),
    record(clock(24), clock(1)),
    record(clock(1), null),
    { ...TimeRange.allDay, _tag: "x" }
  ]
  expect([...broken, ...WRONG_TYPES.flat()].filter(TimeRange.isTimeRange)).toEqual([])
  expect(thrown(() => TimeRange.duration(clock(1)))).toMatchObject(invalidError("argument", "a TimeRange"))
})

it("orders by start, then by length", () => {
  const sorted = ["00:00-00:00", "00:00-24:00", "09:00-10:00", "09:00-08:00", "10:00-10:01"].map(TimeRange.parseUnsafe)
  sorted.forEach((a, i) =>
    sorted.forEach((b, j) =>
      expect([TimeRange.Order(a, b), TimeRange.equals(a, b)]).toEqual([Math.sign(i - j), i === j])
    )
  )
})

it.each([
  ["23:00-00:40", "45 minutes", ["23:00-23:45", "23:45-00:30"]],
  ["00:00-24:00", "12 hours", ["00:00-12:00", "12:00-24:00"]],
  ["00:00-24:00", "1 day", ["00:00-24:00"]],
  ["09:00-10:00", "2 hours", []]
])("cuts %s into slots of %s", (text, length: any, expected) => {
  expect(TimeRange.slots(TimeRange.parseUnsafe(text), length).map(TimeRange.format)).toEqual(expected)
})

it("bounds the number of slots", () => {
  expect(TimeRange.slots(TimeRange.allDay, "1s")).toHaveLength(86_400)
  for (const [length, expected] of [
    ["999ms", "at most 86400 slots"],
    ["0s", "at least one microsecond"],
    ["-1ms", "at least"],
    [{ seconds: 1e300 }, "2^53"],
    [30, "with a unit"]
  ] as const) {
    expect(thrown(() => TimeRange.slots(TimeRange.allDay, length))).toMatchObject(invalidError("length", expected))
  }
})

it("clamps to the nearest time in the range, as a search of the minutes finds it", () => {
  const minute = fc.integer({ min: 0, max: 1439 })
  const at = (count: number) => clock(Math.floor(count / 60) % 24, count % 60)
  forAll([minute, fc.integer({ min: 1, max: 1439 }), minute], (start, length, time) => {
    const range = TimeRange.make(at(start), at(start + length))
    const apart = (other: number) => Math.min((other - time + 2880) % 1440, (time - other + 2880) % 1440)
    const nearest = Array.from({ length: length + 1 }, (_, index) => start + index).reduce((a, b) =>
      apart(b) < apart(a) ? b : a
    )
    const found = TimeRange.clamp(range, at(time))
    expect(nearest === start + length ? TimeOfDay.addNanos(found, 1) : found).toEqual(at(nearest))
    expect(TimeRange.contains(range, found)).toBe(true)
  })
  expect(TimeRange.clamp(TimeRange.literal("22:00-02:00"), clock(12))).toEqual(clock(22))
  expect(thrown(() => TimeRange.clamp(TimeRange.literal("09:00-09:00"), clock(9)))).toMatchObject(
    invalidError("range", "empty")
  )
})

it.each([
  ["1 hour", "30 minutes", ["23:00-24:00", "23:30-00:30", "00:00-01:00"]],
  ["15 minutes", "1 hour", ["23:00-23:15", "00:00-00:15"]],
  ["3 hours", "1 minute", []]
])("gives slots of %s every %s", (length: any, step: any, expected) => {
  const range = TimeRange.literal("23:00-01:00")
  expect(TimeRange.slots(range, length, { step }).map(TimeRange.format)).toEqual(expected)
  expect(TimeRange.slots(length, { step })(range).map(TimeRange.format)).toEqual(expected)
})

it.each([
  [{ step: "0s" }, "step", "microsecond"],
  [{ step: "1ms" }, "step", "86400 slots"],
  ["30 minutes", "options", "step"]
])("refuses slots with %j", (options: any, field, expected) => {
  expect(thrown(() => TimeRange.slots(TimeRange.allDay, "1 hour", options))).toMatchObject(
    invalidError(field, expected)
  )
})
