// The days of rules as sets. A result is text, or `undefined` where no rules can name those days.
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { commonDays, daysOutside, generalityOf, GeneralityOrder } from "../../../src/internal/hours/rules/daySets.js"
import { hoursOf } from "../support.js"

// The first rule keeps plain weekdays out of the week.
const daysOf = (text: string) => hoursOf(`1901 Jan 01 off; ${text} 10:00-12:00`).rules[1]

const written = (list) =>
  list
    ?.map((days) => OpeningHours.format({ ...hoursOf("off"), rules: [{ ...days, adds: false, openings: [] }] }))
    .join("; ")
    .replaceAll(" off", "")

it.each([
  ["Sa[1,2]", "Sa[2,3]", "Sa[2]"],
  ["Sa[-1,-2]", "Sa[-2,-3]", "Sa[-2]"],
  ["Sa[1]", "Sa[2]", ""],
  ["Sa[1,-1]", "Fr-Su", "Sa[1,-1]"],
  ["Sa[1,-1]", "Sa[-1]", "Sa[-1]"],
  ["Sa[4]", "Sa[-1]", undefined],
  ["Jul", "Aug", ""],
  ["Jul-Sep", "Aug-Oct", "Aug-Sep"],
  ["2026", "2027", ""],
  ["2026-2030", "2028-2040 Mo", "2028-2030 Mo"],
  ["PH", "Jul", "Jul PH"],
  ["9999 Dec 31", "Fr", "9999 Dec 31 Fr"],
  ["Jul 04,2026 Dec 24", "Jul 04,2026 Dec 24", "Jul 04; 2026 Dec 24"],
  ["2027 Feb 01-2028 Mar 31", "Feb 28", "2027 Feb 28,2028 Feb 28"],
  ["2027 Feb 01-2028 Mar 31", "Feb 29", "2028 Feb 29"],
  ["2027 Feb 01-2028 Mar 31", "Mar 01", "2027 Mar 01,2028 Mar 01"],
  ["2027 Feb 01-2029 Mar 31", "2028,2028 Mar 01", "2028 Mar 01"],
  ["2020 Jan 01-2040 Dec 31", "Mo", "2020 Jan 01-2040 Dec 31 Mo"],
  // Yearly dates are written out for up to ten years.
  ["2020 Jan 01-2029 Dec 31", "Feb 29", "2020 Feb 29,2024 Feb 29,2028 Feb 29"],
  ["2020 Jan 01-2030 Dec 31", "Feb 29", undefined]
])("%s and %s have in common: %s", (a, b, expected) => {
  const [first, second] = [a, b].map(daysOf)
  expect([commonDays(first, second), commonDays(second, first)].map(written)).toEqual([expected, expected])
})

it.each([
  ["Jul", "Aug", "Jul"],
  ["Jul Mo", "Aug Tu", "Jul Mo"],
  ["Jul", "Jun-Aug", ""],
  ["Jul", "Mo", "Jul Tu-Su"],
  ["Sa", "Sa[1]", "Sa[2,3,4,5]"],
  ["Sa", "Sa[-1]", "Sa[-2,-3,-4,-5]"],
  ["Mo[1,-1],Sa[1,2]", "Sa[2,3]", "Mo[1,-1],Sa[1]"],
  ["Sa[1,-1]", "Sa", ""],
  ["Sa", "Sa[1,-1]", undefined],
  ["Sa[4]", "Sa[-1]", undefined],
  ["Jul-Sep", "Aug", "Jul,Sep"],
  ["Jul-Sep", "Aug Mo", undefined],
  ["Jul-Sep", "Aug PH", undefined],
  ["Jul-Sep PH", "Aug PH", "Jul,Sep PH"],
  ["Jul PH", "PH", ""],
  ["2026-2030", "2028", "2026-2027,2029-2030"],
  ["2026-2030", "2028-2029 Jul", undefined],
  ["Jul", "2028", undefined],
  ["Jul", "2028 Jul 04", undefined],
  ["Jul,2026 Dec 24", "Jul,2026 Dec 25", "2026 Dec 24"],
  ["2026-2030 Jul,2026 Dec 24", "2028", undefined],
  ["2026 Jul 01-2026 Jul 31", "2026 Jul 02-2026 Jul 30", "2026 Jul 01,2026 Jul 31"],
  ["2026 Jun 30-2026 Aug 01", "Jul", "2026 Jun 30,2026 Aug 01"],
  ["2020 Jan 01-2030 Dec 31", "Feb 29", undefined]
])("%s without %s leaves: %s", (a, b, expected) => {
  expect(written(daysOutside(daysOf(a), daysOf(b)))).toBe(expected)
})

it("takes a rule for more days to be the more general, and of two for as many the one for every year", () => {
  const rising = ["2026 Dec 24", "Dec 24", "Dec Mo", "PH", "Sa[1]", "Dec", "Mo", "Mo,Sa[1]", "Mo,Tu", "2026", "Jan-Dec"]
  expect(rising.toReversed().sort((a, b) => GeneralityOrder(generalityOf(daysOf(a)), generalityOf(daysOf(b))))).toEqual(
    rising
  )
})
