// Nights beside other rules, as text. Small cases of what the random tests try at length.
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { at, hoursOf, spans } from "../support.js"

it.each([
  ["Th 18:00-01:00; Jan 01 off", "Th 18:00-01:00, Jan 01 01:00-25:00 off"],
  ["Th 18:00-01:00; Jan 01 10:00-12:00", "Th 18:00-01:00, Jan 01 01:00-25:00 off, Jan 01 10:00-12:00"],
  ["Th 18:00-01:00, Jan 01 10:00-12:00", "Th 18:00-01:00, Jan 01 10:00-12:00"],
  ["Th 18:00-03:00; Jan 01 01:00-05:00", "Th 18:00-24:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th 18:00-03:00"],
  ["Th 18:00-03:00; Jan 01 03:00-05:00", "Th 18:00-03:00, Jan 01 03:00-27:00 off, Jan 01 03:00-05:00"],
  [
    "Th 18:00-03:00; Fr 20:00-04:00; Jan 01 01:00-05:00",
    "Th 18:00-24:00; Fr 20:00-24:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th 18:00-03:00, Jan 02-Dec 31 Fr 20:00-04:00"
  ],
  [
    "Th 18:00-03:00; Jan 01 01:00-05:00, Jul 10:00-11:00",
    "Th 18:00-24:00; Jan 01 01:00-05:00, Jul 10:00-11:00, Jan 02-Dec 31 Th 18:00-03:00"
  ],
  // That day is a Tuesday, and the next a Thursday.
  ["Th 18:00-03:00; 2030 Jan 01 01:00-05:00", "Th 18:00-24:00; 2030 Jan 01 01:00-05:00, Th 18:00-03:00"],
  [
    "Th 18:00-03:00; 2026 Jan 01 01:00-05:00",
    "Th 18:00-24:00; 2026 Jan 01 01:00-05:00, 1901-2025,2027+ Th 18:00-03:00, 2026,2026 Jan 02-Dec 31 Th 18:00-03:00"
  ],
  ["Mo 01:00-02:00; 2030+ Th 18:00-03:00", "Mo 01:00-02:00; 2030+ Th 18:00-24:00, 2030+ Th 18:00-03:00"],
  ["Mo 01:00-02:00; Feb 01 Su[-5] 20:00-03:00", "Mo 01:00-02:00; Feb 01 Su[-5] 20:00-24:00, Feb 01 Su[-5] 20:00-03:00"],
  ["Th 18:00-03:00; 2030-2040 01:00-05:00", "Th 18:00-24:00; 2030-2040 01:00-05:00, 1901-2029,2041+ Th 18:00-03:00"]
])("%s is written as %s", (text, written) => {
  expect(OpeningHours.format(hoursOf(text))).toBe(written)
})

it.each([
  "Th 18:00-01:00; Jan 01 10:00-12:00",
  "Th 18:00-03:00; Jan 01 01:00-05:00",
  "Th 18:00-03:00; Fr 20:00-04:00; Jan 01 01:00-05:00",
  "Mo 01:00-02:00; Feb Su[-1] 20:00-03:00",
  "Mo 01:00-02:00; Th 18:00-03:00; 2026 Jan 01 22:00-02:00; 2030-2040 Mar off",
  "We 18:00-24:00; Th 18:00-03:00; Jan 01 01:00-05:00"
])("%s reads back as the same record", (text) => {
  expect(hoursOf(OpeningHours.format(hoursOf(text)))).toEqual(hoursOf(text))
})

it.each([
  "Th 18:00-24:00; Jan 01 01:00-05:00, Feb Th 18:00-03:00",
  "Th 17:00-24:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th 18:00-03:00",
  "Th 18:00-24:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th,Fr 18:00-03:00",
  "Th 18:00-24:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th 10:00-11:00,18:00-03:00",
  "Th 18:00-24:00; Jan 01 01:00-05:00; Jan 02-Dec 31 Th 18:00-03:00",
  "Th 18:00-24:00; Sa 22:00-02:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th 18:00-03:00"
])("%s only looks like a night that was written in two steps", (text) => {
  const { week, rules } = hoursOf(text)
  expect([week[3].at(-1)!.end, rules.length]).toEqual([24 * 60, 2])
})

// 1 January 2026 is a Thursday.
it.each([
  [
    "We-Th 20:00-03:00, Jan 01 22:00-23:00 off",
    ["2025-12-31T20:00 03:00", "2026-01-01T20:00 22:00", "2026-01-01T23:00 03:00"]
  ],
  [
    "We-Th 20:00-03:00, Th 01:00-02:00 off",
    ["2025-12-31T20:00 01:00", "2026-01-01T02:00 03:00", "2026-01-01T20:00 03:00"]
  ],
  [
    "We-Th 20:00-03:00, Th 23:00-24:00 off",
    ["2025-12-31T20:00 03:00", "2026-01-01T20:00 23:00", "2026-01-02T00:00 03:00"]
  ],
  [
    "We-Th 09:00-12:00, Jan 14:00-18:00, Th 11:00-15:00 off",
    ["2025-12-31T09:00 12:00", "2026-01-01T09:00 11:00", "2026-01-01T15:00 18:00"]
  ]
])("%s closes just those times", (text, expected) => {
  expect(spans(OpeningHours.periods(hoursOf(text), at("2025-12-31T00:00"), at("2026-01-02T06:00")))).toEqual(expected)
})

describe("format, where a night and a morning overlap", () => {
  it.each([
    "Th 18:00-03:00; Jan 01 01:00-05:00",
    "Fr,Sa 20:00-06:00; Feb Sa[-1] 02:00-04:00",
    "Fr 20:00-06:00; 2026 Dec 25 02:00-04:00; 2028 Fr off",
    "00:00-02:00,20:00-06:00; PH off",
    "2026-2027 Mo 01:00-03:00,22:00-04:00; Jul-Aug Tu 23:00-02:00"
  ])("reads back %s, and starts no later rule after a night", (text) => {
    const place = { zone: "UTC", holidays: ["2026-12-25", "2027-01-01"] }
    const printed = OpeningHours.format(hoursOf(text, place))
    expect(hoursOf(printed, place)).toStrictEqual(hoursOf(text, place))
    const ranges = [...printed.slice(0, printed.lastIndexOf(";")).matchAll(/(\d\d):\d\d-(\d\d):\d\d/g)]
    expect(ranges.filter(([, start, end]) => end <= start || end > "24")).toEqual([])
  })

  it("keeps no night that is on no day", () => {
    expect(hoursOf("Mo 01:00-02:00; Jan 01 Mo[2] 20:00-03:00")).toStrictEqual(
      hoursOf("Mo 01:00-02:00; Jan 01 Mo[2] 20:00-24:00")
    )
  })
})
