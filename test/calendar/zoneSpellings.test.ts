import { outcome } from "#major"
import { Daily, Instant, OpeningHours, SystemClock, TimeOfDay } from "effect-time"
import { expect, it } from "vitest"
import { isSameZone } from "../../src/internal/calendar/sameZone.js"
import { simulated } from "../support/simulated.js"

const noonInUtc = new Date("2026-07-01T12:00Z")

const timeIn = (zone) => outcome(Daily.timeOfDayAt(noonInUtc, zone))

it.each([
  ["+0530", "17:30:00"],
  ["-0345", "08:15:00"],
  ["+23", "11:00:00"],
  ["+05:30:15", "17:30:15"]
])("the offset %s shows %s at noon UTC", (zone, time) => expect(timeIn(zone)).toEqual(TimeOfDay.parseUnsafe(time)))

it.each([
  ["UTC+2", 'write "+02:00" for a clock that far ahead of UTC'],
  ["GMT - 3:30", 'write "-03:30" for a clock that far behind UTC'],
  ["+2", 'write "+02:00" for a clock that far ahead of UTC']
])("%s is refused with the way to write it", (zone, hint) =>
  expect(timeIn(zone)).toMatchObject({ _tag: "TimeZoneError", zone, reason: "unknown", hint })
)

it.each(["x+02:00", "+2 hours", "Mars/Olympus", "+05:3x"])("%s is refused as unknown, with no hint", (zone) => {
  const error = timeIn(zone)
  expect([error._tag, error.zone, error.reason, error.hint]).toEqual(["TimeZoneError", zone, "unknown", undefined])
})

it.each([
  ["+05:30:15", "+05:30:15", "UTC+05:30:15"],
  ["+0530", "+05:30", "UTC+05:30"],
  ["asia/jakarta", "Asia/Jakarta", "WIB"],
  ["US/Eastern", "US/Eastern", "EDT"]
])("%s is stored as %s, and abbreviated as %s", (zone, name, abbreviation) =>
  simulated({ now: noonInUtc, zone }, function* () {
    expect([OpeningHours.parseUnsafe("24/7", { zone }).zone, yield* SystemClock.zoneAbbreviation]).toEqual([
      name,
      abbreviation
    ])
  })
)

it("an offset with seconds is printed to the minute, and the time moves with it", () =>
  expect(Instant.format(noonInUtc, "+05:30:15")).toBe("2026-07-01T17:30:00+05:30"))

// V8 resolves an alias before it is compared, so these ids are those that JavaScriptCore would give.
it.each([
  ["US/Eastern", "America/New_York", true],
  ["US/Eastern", "America/Toronto", false],
  ["US/Eastern", "US/Central", false],
  ["Etc/GMT-2", "+02:00", false],
  ["Europe/Oslo", "Europe/Berlin", false]
])("whether %s and %s are one zone is %s", (a, b, expected) => {
  const [one, other]: any = [{ id: a }, { id: b }]
  expect([isSameZone(one, other), isSameZone(other, one)]).toEqual([expected, expected])
})
