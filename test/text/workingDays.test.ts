import { pipe } from "effect"
import { HumanSpan, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { thrown } from "../support/forms.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

it.each([
  ["24h", { hoursPerDay: 8 }, "3 days"],
  ["-50h", { hoursPerDay: 8, daysPerWeek: 5 }, "-1 week, 1 day, 2 hours"],
  ["50h", { hoursPerDay: 8, daysPerWeek: 5, largestUnit: "day" }, "6 days, 2 hours"],
  ["50h", { hoursPerDay: 8, largestUnit: "hour" }, "50 hours"],
  ["8h", { hoursPerDay: 7.5 }, "1 day, 30 minutes"],
  ["7h 20m", { hoursPerDay: 7.5, smallestUnit: "hour", mode: "ceil" }, "1 day"],
  ["39h 50m", { hoursPerDay: 8, daysPerWeek: 5, maxUnits: 2 }, "1 week"],
  ["0s", { hoursPerDay: 8 }, "0 seconds"]
])("prints %s with %j as %s", (span, options: any, text) => {
  expect(pipe(TimeValue.parseUnsafe(span), HumanSpan.format(options))).toBe(text)
})

it("prints relative times in such days, and refuses a bad length", () => {
  expect(HumanSpan.formatRelative(TimeValue.hours(16), { hoursPerDay: 8 })).toBe("in 2 days")
  expect(thrown(() => HumanSpan.format(TimeValue.zero, { hoursPerDay: 25 })).field).toBe("hoursPerDay")
})

it("prints what parses back with the same options", () => {
  const r = random(8)
  for (let round = 0; round < scaled(500); round++) {
    const options = {
      hoursPerDay: r.pick([24, 8, 7.5, 7.6]),
      daysPerWeek: r.pick([undefined, 5, 4.5]),
      locale: r.pick(["en", "de", "ja"])
    }
    const span = TimeValue.micros(r.int(-1e6, 1e6) * r.pick([1, 1e6, 6e7]))
    expect(HumanSpan.parseUnsafe(HumanSpan.format(span, options), options)).toEqual(span)
  }
})
