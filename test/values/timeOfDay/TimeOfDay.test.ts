import { outcome } from "#major"
import { pipe } from "effect"
import { TimeOfDay } from "effect-time"
import fc from "fast-check"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { inAllForms, invalidError, MEGABYTE, parseError, thrown, WRONG_TYPES } from "../../support/forms.js"
import {
  anyMicros,
  anyNanos,
  anyTime,
  clock,
  DAY_NANOS,
  forAll,
  ROUNDING_MODES,
  span,
  timeAt
} from "../../support/models.js"

const plain = (time) => Temporal.PlainTime.from(time)
const record = (time) => clock(time.hour, time.minute, time.second, time.millisecond, time.microsecond, time.nanosecond)

describe("make", () => {
  it.each([[[21, 10, 30]], [[23, 30, 55, 746]], [[0, 0]], [[23, 59, 59, 999, 999, 999]], [[1, 2, 3, 4, 5, 6]]])(
    "takes %j",
    (parts: any) => {
      expect(inAllForms(TimeOfDay, "make", ...parts)).toStrictEqual(clock(...(parts as [number])))
      expect(TimeOfDay.isValid(...(parts as [number, number]))).toBe(true)
    }
  )

  it.each([
    [[22, 5, 62], "second", 59],
    [[24, 12, 30], "hour", 23],
    [[-1, 0], "hour", 23],
    [[1.5, 0], "hour", 23],
    [["1", 0], "hour", 23],
    [[0, 60], "minute", 59],
    [[0, NaN], "minute", 59],
    [[0], "minute", 59],
    [[0, 0, 0, 1000], "millisecond", 999],
    [[0, 0, 0, 0, Infinity], "microsecond", 999],
    [[0, 0, 0, 0, 0, null], "nanosecond", 999]
  ])("refuses %j", (parts: any, field, max) => {
    expect(inAllForms(TimeOfDay, "make", ...parts)).toMatchObject(invalidError(field, `an integer from 0 to ${max}`))
    expect(TimeOfDay.isValid(...(parts as [number, number]))).toBe(false)
  })

  it.each(WRONG_TYPES)("refuses an hour of the wrong type: %#", (value) => {
    expect(inAllForms(TimeOfDay, "make", value, 0).value).toBe(value)
  })

  it("has one form, which survives JSON and structuredClone", () => {
    expect(TimeOfDay.makeUnsafe(-0, -0, -0, -0, -0, -0)).toStrictEqual(clock(0))
    expect([TimeOfDay.midnight, TimeOfDay.noon, TimeOfDay.literal("01:02:03.5")]).toStrictEqual([
      clock(0),
      clock(12),
      clock(1, 2, 3, 500)
    ])
    expect(structuredClone(TimeOfDay.noon)).toStrictEqual(JSON.parse(JSON.stringify(TimeOfDay.noon)))
  })

  it("replaces fields", () => {
    const time = clock(1, 2, 3, 4, 5, 6)
    expect(outcome(TimeOfDay.withFields(time, {}))).toEqual(time)
    expect(outcome(pipe(time, TimeOfDay.withFields({ hour: 0, nanosecond: 9 })))).toEqual(clock(0, 2, 3, 4, 5, 9))
    expect(outcome(TimeOfDay.withFields(time, { minute: 60 }))).toMatchObject(invalidError("minute", "59"))
    expect(outcome(TimeOfDay.withFields(time, {}))).toEqual(time)
    expect(outcome(TimeOfDay.withFields(time, { hours: 2 } as any)).field).toBe("fields")
    expect(outcome(TimeOfDay.withFields(time, null as any))).toMatchObject(invalidError("fields", "an object"))
  })

  it("guards against all that is not such a record", () => {
    expect([clock(0), clock(23, 59, 59, 999, 999, 999)].map(TimeOfDay.isTimeOfDay)).toEqual([true, true])
    const broken = Object.keys(clock(1)).flatMap((key) =>
      [undefined, -1, 0.5, 1000, "1", -0].map((value) => ({ ...clock(1), [key]: value }))
    )
    expect([...broken, ...WRONG_TYPES.flat(), "12:00"].filter(TimeOfDay.isTimeOfDay)).toEqual([])
  })
})

describe("counts since midnight", () => {
  const units = [
    ["secondsOfDay", TimeOfDay.fromSecondsOfDay, TimeOfDay.toSecondsOfDay, 1e9],
    ["millisOfDay", TimeOfDay.fromMillisOfDay, TimeOfDay.toMillisOfDay, 1e6],
    ["nanosOfDay", TimeOfDay.fromNanosOfDay, TimeOfDay.toNanosOfDay, 1]
  ] as const

  it.each(units)("%s goes both ways, and fails outside the day", (field, from, to, unit) => {
    forAll([anyNanos], (nanos) => {
      expect(outcome(from(Number(nanos) / unit))).toEqual(timeAt(nanos))
      expect(to(timeAt(nanos))).toBe(Number(nanos / BigInt(unit)))
    })
    expect(outcome(from(0))).toEqual(clock(0))
    expect(outcome(from((864e11 - 0.25) / unit))).toEqual(timeAt(-1))
    for (const count of [-1e-9, 864e11 / unit, NaN, Infinity, "1", null, 1n]) {
      expect(outcome(from(count as any))).toMatchObject(invalidError(field, `from 0 to under ${864e11 / unit}`))
    }
  })
})

describe("adding", () => {
  it.each([
    [70, clock(14, 1, 10)],
    [-70, clock(13, 58, 50)],
    [36_005, clock(0, 0, 5)],
    [-54_000, clock(23)],
    [0.5, clock(14, 0, 0, 500)],
    [1.4e-9, clock(14, 0, 0, 0, 0, 1)],
    [-0, clock(14)]
  ])("14:00 + %d s", (seconds, expected) => {
    expect(TimeOfDay.addSeconds(clock(14), seconds)).toStrictEqual(expected)
    expect(pipe(clock(14), TimeOfDay.addSeconds(seconds))).toStrictEqual(expected)
  })

  it("rounds half a nanosecond away from zero", () => {
    expect([0.5, -0.5, -0.4].map((nanos) => TimeOfDay.addNanos(clock(0), nanos))).toEqual([
      timeAt(1),
      timeAt(-1),
      timeAt(0)
    ])
  })

  describe.each([
    ["addHours", "hours", "hours", 3_600_000_000_000n],
    ["addMinutes", "minutes", "minutes", 60_000_000_000n],
    ["addSeconds", "seconds", "seconds", 1_000_000_000n],
    ["addMillis", "millis", "milliseconds", 1_000_000n],
    ["addNanos", "nanos", "nanoseconds", 1n]
  ])("%s", (name, field, unit, nanos) => {
    it("agrees with Temporal", () => {
      forAll([anyTime, fc.integer()], (time, amount) =>
        expect(TimeOfDay[name](time, amount)).toEqual(record(plain(time).add({ [unit]: amount })))
      )
    })
    it("is exact for every safe integer", () => {
      forAll([anyNanos, fc.maxSafeInteger()], (start, amount) =>
        expect(TimeOfDay[name](timeAt(start), amount)).toEqual(timeAt(start + BigInt(amount) * nanos))
      )
    })
    it.each([NaN, Infinity, -Infinity, "1", undefined])("throws for %s", (amount) => {
      expect(thrown(() => TimeOfDay[name](clock(1), amount))).toMatchObject(invalidError(field, "a finite number"))
    })
  })

  it("adds and subtracts any span, and counts the days", () => {
    forAll([anyNanos, anyMicros], (nanos, micros) => {
      const total = nanos + micros * 1000n
      const days = Number(total / DAY_NANOS - (total % DAY_NANOS < 0n ? 1n : 0n))
      expect(TimeOfDay.add(timeAt(nanos), span(micros))).toEqual(timeAt(total))
      expect(TimeOfDay.subtract(timeAt(nanos), span(micros))).toEqual(timeAt(nanos - micros * 1000n))
      expect(TimeOfDay.addWithDays(timeAt(nanos), span(micros))).toEqual({ time: timeAt(total), days })
    })
  })

  it("throws for an argument that is not the value it should be", () => {
    expect(thrown(() => TimeOfDay.addSeconds("14:00" as any, 1))).toMatchObject(invalidError("argument", "a TimeOfDay"))
    expect(thrown(() => TimeOfDay.Order(clock(1), "02:00" as any))).toMatchObject(
      invalidError("argument", "a TimeOfDay")
    )
    expect(thrown(() => TimeOfDay.format(null as any))).toMatchObject(invalidError("argument", "a TimeOfDay"))
    expect(thrown(() => TimeOfDay.add(clock(1), 5 as any))).toMatchObject(invalidError("span", "with a unit"))
  })
})

it("takes differences as Temporal does", () => {
  forAll([anyTime, anyTime], (a, b) => {
    const until = (unit) => plain(a).until(b, { largestUnit: unit, smallestUnit: unit })[`${unit}s`]
    expect(TimeOfDay.secondsUntil(a, b)).toBe(until("second"))
    expect(TimeOfDay.millisUntil(a, b)).toBe(until("millisecond"))
    expect(TimeOfDay.until(a, b)).toEqual(span(until("microsecond")))
    expect(TimeOfDay.untilNext(a, b)).toEqual(span(((BigInt(until("nanosecond")) + DAY_NANOS) % DAY_NANOS) / 1000n))
  })
  expect([TimeOfDay.untilNext(clock(9), clock(9)), TimeOfDay.until(timeAt(1), timeAt(0))]).toEqual([span(0), span(0)])
})

describe("round", () => {
  const steps = Object.entries({
    hour: [1, 2, 8, 12],
    minute: [1, 4, 15, 20],
    second: [1, 12, 30],
    millisecond: [1, 8, 200],
    microsecond: [1, 40],
    nanosecond: [1, 2, 8, 500]
  }).flatMap(([unit, increments]) => increments.map((increment) => [unit, increment]))

  it.each(ROUNDING_MODES)("agrees with Temporal in mode %s", (mode) => {
    forAll([anyTime, fc.constantFrom(...steps)], (time, [unit, increment]) => {
      const expected = plain(time).round({ smallestUnit: unit, roundingIncrement: increment, roundingMode: mode })
      expect(TimeOfDay.round(time, { unit, increment, mode })).toEqual(record(expected))
    })
  })

  it("takes a unit in the plural, and a half from an odd multiple to the even one", () => {
    expect(TimeOfDay.round(timeAt(3), { unit: "nanoseconds", increment: 2, mode: "halfEven" })).toEqual(timeAt(4))
  })

  it("rounds halves up to one unit by default", () => {
    expect([clock(0, 0, 30), clock(0, 0, 29)].map(TimeOfDay.round({ unit: "minute" }))).toEqual([clock(0, 1), clock(0)])
  })

  it.each([
    [{ unit: "day" }, "unit", "hour, minute, second"],
    [{ unit: "constructor" }, "unit", "hour"],
    [{ unit: "__proto__" }, "unit", "hour"],
    [{ unit: "hour", mode: "toString" }, "mode", "ceil"],
    [{ unit: ["hour"] }, "unit", "hour"],
    [{ unit: "hour", mode: "up" }, "mode", "ceil, floor"],
    ...[24, 5, 0, -2, 1.5, NaN].map((increment) => [{ unit: "hour", increment }, "increment", "divisor of 24"]),
    [{ unit: "second", increment: 8 }, "increment", "divisor of 60"],
    [{ unit: "millisecond", increment: 3 }, "increment", "divisor of 1000"]
  ])("throws for %j", (options: any, field: any, expected: any) => {
    expect(thrown(() => TimeOfDay.round(clock(1), options))).toMatchObject(invalidError(field, expected))
  })
})

describe("ISO text", () => {
  it("prints as Temporal does, and reads that back", () => {
    forAll([anyTime], (time) => {
      expect(TimeOfDay.format(time)).toBe(plain(time).toString())
      expect(TimeOfDay.parseUnsafe(plain(time).toString())).toEqual(time)
    })
  })

  it.each([undefined, "auto", 0, 1, 3, 7, 9, "minute", "second", "millisecond", "microsecond", "nanosecond"])(
    "prints with precision %s as Temporal does",
    (precision: any) => {
      const options =
        typeof precision === "string" && precision !== "auto"
          ? { smallestUnit: precision }
          : { fractionalSecondDigits: precision }
      forAll(
        [anyTime],
        (time) => expect(TimeOfDay.formatWith({ precision })(time)).toBe(plain(time).toString(options as any)),
        100
      )
    }
  )

  it.each([10, -1, 0.5, "hour"])("throws for precision %s", (precision: any) => {
    expect(thrown(() => TimeOfDay.formatWith({ precision })).field).toBe("precision")
  })

  it.each([
    ["14:13", clock(14, 13)],
    ["141309", clock(14, 13, 9)],
    ["1403", clock(14, 3)],
    ["T14", clock(14)],
    ["t140000.5", clock(14, 0, 0, 500)],
    ["14:13:09,042", clock(14, 13, 9, 42)],
    ["23:59:59.99999999999", timeAt(-1)],
    [`00:00:00.${"0".repeat(1015)}`, clock(0)]
  ])("reads %s", (text, expected) => {
    expect(inAllForms(TimeOfDay, "parse", text)).toStrictEqual(expected)
  })

  it.each([
    ["", 0, "hours from 00 to 23"],
    ["9:05", 0, "hours"],
    ["/9:05", 0, "hours"],
    ["0::05", 0, "hours"],
    [" 09:05", 0, "hours"],
    ["T25", 1, "hours"],
    ["24:00", 0, "24:00 is the end of the day"],
    ["14:73", 3, "minutes from 00 to 59"],
    ["1460", 2, "minutes"],
    ["14:", 3, "minutes"],
    ["14:13:", 6, "seconds from 00 to 59"],
    ["23:59:60", 6, "no leap second"],
    ["14:13:09.", 9, "a digit"],
    ["14:13.5", 5, "the end of the time"],
    ["14:1309", 5, "the end"],
    ["1413:09", 4, "the end"],
    ["14:13:09Z", 8, "no zone offset"],
    ["14:13+01:00", 5, "no zone offset"],
    ["１４:13", 0, "hours"]
  ])("refuses %j", (text, position, expected) => {
    expect(inAllForms(TimeOfDay, "parse", text)).toMatchObject(parseError(text, position, expected))
  })

  it("gives a hint only where it applies", () => {
    expect(["25:00", "00:00:61", "00:00 "].map((text) => outcome(TimeOfDay.parse(text)).expected)).toEqual([
      "hours from 00 to 23",
      "seconds from 00 to 59",
      "the end of the time"
    ])
  })

  it("refuses long text and other types", () => {
    expect(inAllForms(TimeOfDay, "parse", MEGABYTE)).toMatchObject({
      position: 1024,
      expected: "at most 1024 characters"
    })
    for (const [value] of [...WRONG_TYPES, [1413]])
      expect(inAllForms(TimeOfDay, "parse", value)).toMatchObject({ position: 0, expected: "a string" })
  })

  it("reads 24:00 and a leap second on request, each on its own", () => {
    const endOfDay = TimeOfDay.parseWith({ allowEndOfDay: true })
    const leap = TimeOfDay.parseWith({ allowLeapSecond: true })
    expect([endOfDay("24:00:00.0"), endOfDay("23:01"), leap("23:59:60.5"), leap("23:59:07")].map(outcome)).toEqual([
      clock(0),
      clock(23, 1),
      clock(23, 59, 59, 500),
      clock(23, 59, 7)
    ])
    for (const text of ["24:01", "24:00:01", "24:00:00.1", "24:01:01"])
      expect(outcome(endOfDay(text))).toMatchObject(parseError(text, 0, "no time after 24:00"))
    expect(
      [endOfDay("25:00"), endOfDay("23:59:60"), leap("24:00"), leap("23:59:61")].map(
        (result) => outcome(result).position
      )
    ).toEqual([0, 6, 0, 6])
  })

  it("takes no index from map as an option", () => {
    expect(["00:00", "24:00", "23:59:60"].map(TimeOfDay.parseOption).map((option) => option._tag)).toEqual([
      "Some",
      "None",
      "None"
    ])
  })
})
