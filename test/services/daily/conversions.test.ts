import { Temporal as FullTemporal } from "temporal-polyfill/full"
import { outcome } from "#major"
import { DateTime, Option } from "effect"
import { Daily, Instant, TimeOfDay } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { expect, it } from "vitest"
import { invalidError, thrown } from "../../support/forms.js"
import { epoch, instant } from "../../support/models.js"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"

it.each(["Europe/Berlin", "Pacific/Apia", "America/St_Johns", "Asia/Kathmandu", "UTC", "-09:30"])(
  "agrees with Temporal in %s",
  (zone) => {
    const r = random(5)
    for (let round = 0; round < scaled(100); round++) {
      const micros = r.int(1e8, 22e8) * 1e6 + r.pick([0, 5000, 7])
      const theirs = Temporal.Instant.fromEpochNanoseconds(BigInt(micros) * 1000n).toZonedDateTimeISO(zone)
      const date = Daily.dateAtUnsafe(epoch(micros), zone)
      expect([date, outcome(Daily.dateAt(epoch(micros), zone))]).toEqual(Array(2).fill(theirs.toPlainDate().toString()))
      const digits = micros % 1e3 ? 6 : micros % 1e6 ? 3 : 0
      expect(Instant.format(epoch(micros), zone)).toBe(
        theirs.toString({ timeZoneName: "never", fractionalSecondDigits: digits })
      )
      const time = Daily.timeOfDayAtUnsafe(epoch(micros), zone)
      expect(theirs.toPlainTime().equals(TimeOfDay.format(time))).toBe(true)
      const first = theirs.toPlainDateTime().toZonedDateTime(zone)
      expect(Daily.onDateUnsafe(time, date, { zone })).toEqual(epoch(first.epochNanoseconds / 1000n))
    }
  }
)

it("names the right instant where the offset had seconds", () => {
  const instant = new Date("1970-01-01T12:00:00Z")
  expect(new Date(Instant.format(instant, "Africa/Monrovia"))).toEqual(instant)
})

it("takes the zone of a DateTime", () => {
  const tokyo = Option.getOrThrow(DateTime.makeZoned(new Date("2026-07-01T22:00Z"), { timeZone: "Asia/Tokyo" }))
  expect(Daily.dateAtUnsafe(tokyo)).toBe("2026-07-02")
})

it("throws what the Effects fail with", () => {
  expect(thrown(() => Daily.dateAtUnsafe(Instant.maxValue, "UTC"))).toMatchObject(invalidError("instant", "0 to 9999"))
  expect(thrown(() => Instant.format(new Date(0), "Mars"))._tag).toBe("TimeZoneError")
  expect(thrown(() => Daily.onDateUnsafe(TimeOfDay.noon, "2026-02-30", { zone: "UTC" })).field).toBe("date")
})

it("takes a date of another calendar as its ISO date, or not at all", () => {
  const on = (date) => outcome(Daily.onDate("09:00", date, { zone: "UTC" }))
  for (const calendar of ["buddhist", "hebrew", "japanese"])
    expect(on(FullTemporal.PlainDate.from("2026-07-01").withCalendar(calendar))).toEqual(instant("2026-07-01T09:00Z"))
  // As `@internationalized/date` has it.
  const fields = { year: 2569, month: 7, day: 1, calendar: { identifier: "buddhist" } }
  expect(on(fields)).toMatchObject(invalidError("date", "Gregorian"))
})
