import { HumanSpan, TimeValue } from "effect-time"
import { expect, it } from "vitest"

it.each([
  [{ compact: true }, 187, "3:07"],
  [{ compact: true }, 3787, "1:03:07"],
  [{ compact: true }, -7, "-0:07"],
  [{ compact: true }, 3599.5, "1:00:00"],
  [{ compact: true, largestUnit: "day" }, 187, "3:07"],
  [{ compact: true, largestUnit: "day" }, 90_000, "1.01:00:00"],
  [{ compact: true, smallestUnit: "minute" }, 420, "0:07"],
  [{ compact: true, smallestUnit: "millisecond" }, 7.25, "0:07.250"],
  [{ compact: true, largestUnit: "second", precision: 1 }, 7.25, "7.3"],
  [{ largestUnit: "minute", precision: 2 }, 83.456, "01:23.46"],
  [{ largestUnit: "minute", precision: 2, mode: "trunc" }, 83.456, "01:23.45"],
  [{ precision: 0 }, 1.5, "00:00:02"],
  [{ precision: 1 }, 59.96, "00:01:00.0"],
  [{ precision: 1 }, -0.04, "00:00:00.0"],
  [{ precision: 4, mode: "halfEven" }, 0.000_25, "00:00:00.0002"],
  [{ precision: 6 }, 0.000_001, "00:00:00.000001"]
])("a clock with %j shows %d seconds as %s", (options: any, seconds, text) => {
  expect(TimeValue.formatClockWith(options)(TimeValue.seconds(seconds))).toBe(text)
})

it.each([{ precision: 7 }, { precision: 1.5 }, { precision: 2, smallestUnit: "minute" }, { compact: "yes" }])(
  "a clock refuses %j",
  (options: any) => expect(() => TimeValue.formatClockWith(options)).toThrow(/Invalid (precision|smallestUnit|compact)/)
)

it.each([
  [-1100, {}, "1,100 days ago"],
  [-1100, { largestUnit: "year" }, "3 years ago"],
  [-1100, { largestUnit: "months" }, "36 months ago"],
  [-1100, { largestUnit: "week" }, "157 weeks ago"],
  [0.25, { largestUnit: "year" }, "in 6 hours"],
  [6.4, { largestUnit: "year" }, "in 6 days"],
  [6.6, { largestUnit: "year" }, "in 1 week"],
  [30, { largestUnit: "year" }, "in 4 weeks"],
  [31, { largestUnit: "year" }, "in 1 month"],
  [360, { largestUnit: "year" }, "in 1 year"],
  [360, { largestUnit: "year", mode: "trunc" }, "in 11 months"],
  [-700, { largestUnit: "year", mode: "ceil" }, "1 year ago"],
  [-700, { largestUnit: "year", locale: "de" }, "vor 2 Jahren"]
])("%d days with %j are %s", (days, options: any, text) => {
  expect(HumanSpan.formatRelative(TimeValue.days(days), options)).toBe(text)
})
