import { major, outcome } from "#major"
import { Duration, pipe } from "effect"
import { TimeValue } from "effect-time"
import fc from "fast-check"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { inAllForms, invalidError, thrown, WRONG_TYPES } from "../../support/forms.js"
import {
  abs,
  anyMicros,
  anyNumber,
  divideRounded,
  forAll,
  fraction,
  MAX_MICROS,
  ROUNDING_MODES,
  span
} from "../../support/models.js"

const overflow = (operation: string) => ({
  _tag: "TimeOverflowError",
  operation,
  range: expect.stringContaining("2^53")
})
const expectChecked = (result, operation: string, micros: bigint) =>
  expect({ ...result }).toEqual(abs(micros) > MAX_MICROS ? overflow(operation) : span(micros))
const scale = (amount: number, over: bigint, under = 1n) =>
  divideRounded(fraction(amount)[0] * over, fraction(amount)[1] * under)

describe("make", () => {
  it.each([
    [5, 8.95476e6, [13, 954_760]],
    [1, -1, [0, 999_999]],
    [-1, 1, [0, -999_999]],
    [0, -1_500_000, [-1, -500_000]],
    [-0, -0, [0, 0]],
    [1.5, undefined, [1, 500_000]],
    [2n ** 70n, -(2n ** 70n) * 1_000_000n + 1n, [0, 1]]
  ])("gives both parts one sign: %s s, %s µs", (seconds, micros, expected) => {
    expect(inAllForms(TimeValue, "make", seconds, micros)).toStrictEqual({
      _tag: "TimeValue",
      seconds: expected[0],
      microseconds: expected[1]
    })
  })

  it("is the exact sum of any two numbers, rounded once", () => {
    forAll(
      [anyNumber, anyNumber],
      (seconds, micros) => {
        const [[a, b], [c, d]] = [fraction(seconds), fraction(micros)]
        expectChecked(
          outcome(TimeValue.make(seconds, micros)),
          "make",
          divideRounded(a * 1_000_000n * d + c * b, b * d)
        )
      },
      3000
    )
  })

  it.each([...WRONG_TYPES.slice(1), [NaN], [Infinity], ["1"]])("refuses what is not a finite number: %#", (value) => {
    expect(inAllForms(TimeValue, "make", value)).toMatchObject(invalidError("seconds", "a finite number"))
    expect(inAllForms(TimeValue, "make", 0, value)).toMatchObject(invalidError("microseconds", "a finite number"))
  })

  it("has its constants", () => {
    expect([TimeValue.zero, TimeValue.minValue, TimeValue.maxValue]).toStrictEqual([
      span(0),
      span(-MAX_MICROS),
      span(MAX_MICROS)
    ])
  })

  it("guards against all that is not such a record", () => {
    forAll([anyMicros], (micros) => expect(TimeValue.isTimeValue(span(micros))).toBe(true))
    const pairs = [
      [1, -1],
      [-1, 1],
      [0, 1e6],
      [0, -1e6],
      [2 ** 53, 0],
      [0.5, 0],
      [0, 0.5],
      ["1", 0],
      [0, undefined],
      [-0, 0],
      [0, -0]
    ]
    const broken = pairs.map(([seconds, microseconds]) => ({ _tag: "TimeValue", seconds, microseconds }))
    expect([...broken, { seconds: 0, microseconds: 0 }, ...WRONG_TYPES.flat()].filter(TimeValue.isTimeValue)).toEqual(
      []
    )
  })
})

describe("amounts", () => {
  it.each([
    ["days", 86_400_000_000n],
    ["hours", 3_600_000_000n],
    ["minutes", 60_000_000n],
    ["seconds", 1_000_000n],
    ["millis", 1000n],
    ["micros", 1n]
  ])("%s is exact, saturates and throws for NaN", (name, unit) => {
    forAll([anyNumber], (amount) => expect(TimeValue[name](amount)).toEqual(span(scale(amount, unit))))
    expect(TimeValue[name](-3n)).toEqual(span(-3n * unit))
    expect(thrown(() => TimeValue[name](NaN))).toMatchObject(invalidError(name, "finite"))
  })

  it.each([
    ["fromSeconds", "seconds", 1_000_000n, 1n],
    ["fromMillis", "millis", 1000n, 1n],
    ["fromMicros", "micros", 1n, 1n],
    ["fromNanos", "nanos", 1n, 1000n]
  ])("%s is exact, or fails", (name, field, over, under) => {
    forAll([anyNumber], (amount) => expectChecked(outcome(TimeValue[name](amount)), name, scale(amount, over, under)))
    expect(outcome(TimeValue[name](-1500n))).toEqual(span(divideRounded(-1500n * over, under)))
    for (const value of [NaN, Infinity, "1", null])
      expect(outcome(TimeValue[name](value))).toMatchObject(invalidError(field, "finite"))
  })
})

describe("arithmetic agrees with bigint over the whole range", () => {
  it("add and subtract", () => {
    forAll(
      [anyMicros, anyMicros],
      (a, b) => {
        expect(TimeValue.add(span(a), span(b))).toEqual(span(a + b))
        expect(pipe(span(a), TimeValue.add(span(b)))).toEqual(span(a + b))
        expect(TimeValue.subtract(span(a), span(b))).toEqual(span(a - b))
        expectChecked(outcome(TimeValue.addChecked(span(a), span(b))), "add", a + b)
        expectChecked(outcome(TimeValue.subtractChecked(span(a), span(b))), "subtract", a - b)
      },
      5000
    )
  })

  it("multiply and divide", () => {
    forAll(
      [anyMicros, anyNumber],
      (a, factor) => {
        expect(TimeValue.multiply(span(a), factor)).toEqual(span(scale(factor, a)))
        expectChecked(outcome(TimeValue.multiplyChecked(span(a), factor)), "multiply", scale(factor, a))
        if (factor === 0) return
        const quotient = divideRounded(a * fraction(factor)[1], fraction(factor)[0])
        expect(TimeValue.divide(span(a), factor)).toEqual(span(quotient))
        expectChecked(outcome(TimeValue.divideChecked(span(a), factor)), "divide", quotient)
      },
      5000
    )
  })

  it("a product that floating point would put on a half", () => {
    expect(TimeValue.multiply(span(5), 0.3)).toEqual(span(1))
    expect(TimeValue.multiply(span(-5), 0.5)).toEqual(span(-3))
  })

  it("remainder and ratio", () => {
    forAll(
      [anyMicros, anyMicros.filter((b) => b !== 0n)],
      (a, b) => {
        expect(TimeValue.remainder(span(a), span(b))).toEqual(span(a % b))
        expect(TimeValue.ratio(span(a), span(b))).toBe(Number(`${(a * 10n ** 120n) / b}e-120`))
      },
      3000
    )
  })

  it("negate, abs and the counts", () => {
    forAll([anyMicros], (a) => {
      expect([TimeValue.negate(span(a)), TimeValue.abs(span(a))]).toEqual([span(-a), span(abs(a))])
      expect([TimeValue.toMicros(span(a)), TimeValue.toNanos(span(a))]).toEqual([a, a * 1000n])
      expect([TimeValue.toSeconds(span(a)), TimeValue.toMillis(span(a))]).toEqual([
        Number(`${a}e-6`),
        Number(`${a}e-3`)
      ])
    })
  })

  it("sum", () => {
    forAll([fc.array(anyMicros)], (all) =>
      expect(TimeValue.sum(all.map(span))).toEqual(span(all.reduce((a, b) => a + b, 0n)))
    )
  })

  it.each([NaN, Infinity, "2"])("throws for a factor or divisor of %s, which the checked forms report", (bad: any) => {
    expect(thrown(() => TimeValue.multiply(span(1), bad))).toMatchObject(invalidError("factor", "finite"))
    expect(thrown(() => TimeValue.divide(span(1), bad))).toMatchObject(invalidError("divisor", "finite"))
    expect(outcome(TimeValue.multiplyChecked(span(1), bad))).toMatchObject(invalidError("factor", "finite"))
    expect(outcome(TimeValue.divideChecked(span(1), bad))).toMatchObject(invalidError("divisor", "finite"))
  })

  it("does not divide by zero", () => {
    for (const run of [
      () => TimeValue.divide(span(1), 0),
      () => TimeValue.ratio(span(1), span(0)),
      () => TimeValue.remainder(span(1), span(0))
    ]) {
      expect(thrown(run)).toMatchObject(invalidError("divisor", "other than zero"))
    }
  })

  it.each(["add", "subtract", "Order", "negate", "abs", "toMicros", "format"])(
    "%s throws for a number in place of a value",
    (name) => {
      expect(thrown(() => TimeValue[name](5, span(1)))).toMatchObject(invalidError("argument", "a TimeValue"))
    }
  )
})

describe("round", () => {
  const units = {
    day: 86_400_000_000n,
    hour: 3_600_000_000n,
    minute: 60_000_000n,
    second: 1_000_000n,
    millisecond: 1000n,
    microsecond: 1n
  }

  it.each(ROUNDING_MODES)("agrees with Temporal in mode %s", (mode) => {
    const small = anyMicros.filter((micros) => abs(micros) < 2n ** 53n)
    forAll(
      [small, fc.constantFrom(...Object.keys(units)), fc.constantFrom(1, 2, 4)],
      (micros, unit, increment) => {
        const rounded = Temporal.Duration.from({ microseconds: Number(micros) }).round({
          largestUnit: unit,
          smallestUnit: unit,
          roundingIncrement: increment,
          roundingMode: mode
        })
        expect(TimeValue.round(span(micros), { unit, increment, mode })).toEqual(
          span(BigInt(rounded[`${unit}s`]) * units[unit])
        )
      },
      500
    )
  })

  it("agrees with bigint over the whole range by default", () => {
    forAll([anyMicros, fc.constantFrom(...Object.entries(units))], (micros, [unit, step]) => {
      expect(TimeValue.round(span(micros), { unit })).toEqual(span(divideRounded(micros, step) * step))
    })
  })

  it.each([
    [{ unit: "month" }, "unit", "day, hour"],
    [{ unit: "day", increment: 0 }, "increment", "a positive integer"],
    [{ unit: "day", increment: 1.5 }, "increment", "a positive integer"]
  ])("throws for %j", (options: any, field, expected) => {
    expect(thrown(() => TimeValue.round(span(1), options))).toMatchObject(invalidError(field, expected))
  })
})

describe("conversions", () => {
  it("to and from Duration", () => {
    forAll([anyMicros], (micros) => {
      const kept = major === 3 && micros < 0n ? 0n : micros
      const duration = TimeValue.toDuration(span(micros))
      expect(Duration.equals(duration, Duration.nanos(kept * 1000n))).toBe(true)
      expect(outcome(TimeValue.fromDuration(duration))).toEqual(span(kept))
    })
    for (const huge of [Duration.infinity, 1e300, { weeks: 1e300, days: 1 }])
      expect({ ...outcome(TimeValue.fromDuration(huge)) }).toEqual(overflow("fromDuration"))
  })

  it.each([
    ["-2 millis", -2000],
    [1.5, 1500],
    [1500n, 2],
    [[1, 500_000], 1_000_500],
    [{ hours: 1, minutes: -30, seconds: undefined, nanoseconds: 1000 }, 1_800_000_001],
    [span(-7), -7]
  ])("from what a Duration is made of: %#", (input: any, micros) => {
    expect(outcome(TimeValue.fromDuration(input))).toEqual(span(micros))
  })

  it.each([
    ...WRONG_TYPES,
    ["soon"],
    [[1]],
    [[1, 2, 3]],
    [{ months: 1 }],
    [{ hours: "1" }],
    [{ ...span(1), seconds: -1 }]
  ])("not from %#", (input) => {
    expect(outcome(TimeValue.fromDuration(input))).toMatchObject(invalidError("duration", "a Duration"))
  })

  it.each([
    [-1, 0],
    [0, 0],
    [1, 1],
    [1000, 1],
    [1001, 2],
    [MAX_MICROS, 2 ** 31 - 1]
  ])("%s µs is a timer of %i ms", (micros, millis) => {
    expect(TimeValue.toTimerMillis(span(micros))).toBe(millis)
  })
})
