import { DateTime, Duration, pipe } from "effect"
import { Instant, OpeningHours, TimeOfDay, TimeValue } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { AWKWARD } from "../hours/generated.js"
import { invalidError, thrown } from "../support/forms.js"
import { epoch, epochMicros } from "../support/models.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const microsOf = (zoned: Temporal.ZonedDateTime) => zoned.epochNanoseconds / 1000n

describe.each(AWKWARD)("in %s from %s, with %s", (zone, first) => {
  const start = Temporal.PlainDate.from(first).toZonedDateTime(zone)
  const next = start.getTimeZoneTransition("next")
  const centre = next && next.epochMilliseconds - start.epochMilliseconds < 12 * 864e5 ? next : start.add({ days: 5 })
  const r = random(start.epochMilliseconds / 1000)
  const near = () =>
    centre
      .add({ minutes: 15 * r.pick([r.int(-8, 8), r.int(-200, 200)]) })
      .add({ microseconds: r.pick([0, 0, -1, 1500]) })

  it("addCalendar agrees with Temporal, from and to the awkward days", () => {
    for (let round = 0; round < scaled(400); round++) {
      const sign = r.pick([1, -1])
      const some = (max: number) => sign * r.pick([0, 0, r.int(0, max)])
      const span = { years: some(5), months: some(14), weeks: some(3), days: some(40) }
      // Going back on the clock first makes the sum land in the gap or the overlap.
      const from = r.chance(0.3)
        ? near()
        : near().withTimeZone(centre.offset.slice(0, 6)).toPlainDateTime().subtract(span).toZonedDateTime(zone)
      const ours = Instant.addCalendar(epoch(microsOf(from)), span, zone)
      expect(epochMicros(ours), `${from} ${JSON.stringify(span)}`).toBe(microsOf(from.add(span)))
    }
  })

  it("withTime, startOfDay and calendarDaysUntil agree with Temporal", () => {
    for (let round = 0; round < scaled(400); round++) {
      const [one, other] = [near(), near()]
      const instant = epoch(microsOf(one))
      const time = other.withTimeZone(r.pick([zone, start.offset.slice(0, 6)])).toPlainTime()
      expect(
        [
          epochMicros(Instant.withTime(instant, TimeOfDay.parseUnsafe(String(time)), zone)),
          epochMicros(Instant.startOfDay(instant, zone)),
          Instant.calendarDaysUntil(instant, other, zone)
        ],
        `${one} ${other} ${time}`
      ).toEqual([
        microsOf(one.withPlainTime(time)),
        microsOf(one.startOfDay()),
        one.toPlainDate().until(other.toPlainDate()).days
      ])
    }
  })
})

it("adds months to the end of each month as Temporal does", () => {
  for (const day of [28, 29, 30, 31])
    for (let month = 1; month <= 12; month++)
      for (const months of [-13, -1, 1, 2, 12, 48, 1200]) {
        const from = Temporal.ZonedDateTime.from({ year: 2000, month, day, hour: 23, timeZone: "America/New_York" })
        const ours = pipe(from, Instant.addCalendar({ months }, "America/New_York"))
        expect(epochMicros(ours), `${from} ${months}`).toBe(microsOf(from.add({ months })))
      }
})

const monday = new Date("2026-03-23T09:00Z")

it("takes a Temporal.Duration of calendar units, and stops at the end of time", () => {
  expect(Instant.addCalendar(monday, Temporal.Duration.from("P1M1D"), "UTC")).toEqual(
    Instant.parseUnsafe("2026-04-24T09:00Z")
  )
  expect([1e9, -1e9].map((years) => Instant.addCalendar(monday, { years }, "Europe/Berlin"))).toEqual([
    Instant.maxValue,
    Instant.minValue
  ])
})

it.each([
  [{ days: 1.5 }, "days", "whole number"],
  [{ months: "1" }, "months", "whole number"],
  [{ months: 1, days: -1 }, "span", "one sign"],
  [{ days: 1, hours: 2 }, "span", "Instant.add"],
  [Temporal.Duration.from("P1DT2H"), "span", "Instant.add"],
  ...[{ day: 1 }, {}, "1 day", 1, TimeValue.days(1), Duration.days(1)].map((span) => [
    span,
    "span",
    "{ years, months, weeks, days }"
  ])
])("addCalendar refuses %j", (span: any, field: any, expected: any) => {
  expect(thrown(() => Instant.addCalendar(monday, span, "UTC"))).toMatchObject(invalidError(field, expected))
})

describe("a span that is written in days", () => {
  const IN_DAYS: Array<any> = [
    "2 days",
    "1 week",
    "2d",
    "1d 2h",
    "P2D",
    { days: 2 },
    { weeks: 1, hours: 1 },
    Temporal.Duration.from("P2D")
  ]
  const EXACT: Array<any> = [
    "48 hours",
    "172800 seconds",
    "PT48H",
    { days: 0, hours: 48 },
    TimeValue.days(2),
    Duration.days(2)
  ]
  const zoned = Temporal.ZonedDateTime.from("2026-03-28T09:00[Europe/Berlin]")
  const carriers = [zoned, (DateTime.makeZonedFromString(String(zoned)) as any).value]
  const desk = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00", { zone: "UTC" })

  it.each(IN_DAYS)("is refused where it would be taken for calendar days: %j", (span) => {
    for (const instant of carriers)
      for (const move of [Instant.add, Instant.subtract])
        expect(thrown(() => move(instant, span))).toMatchObject(invalidError("span", "Instant.addCalendar"))
    expect(thrown(() => OpeningHours.addOpenTime(desk, monday, span))).toMatchObject(
      invalidError("span", "addOpenDays")
    )
    expect(Instant.isGreaterThan(Instant.add(monday, span), monday)).toBe(true)
  })

  it.each(EXACT)("differs from one in hours: %j", (span) => {
    for (const instant of carriers)
      expect(epochMicros(Instant.add(instant, span))).toBe(microsOf(zoned.add({ hours: 48 })))
  })
})
