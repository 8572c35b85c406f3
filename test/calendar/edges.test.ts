// Dates and instants at the edges of their ranges, and the error for each part that can be wrong.
import { outcome } from "#major"
import { Daily, Instant, TimeOfDay, TimePeriod } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { invalidError, markedError, thrown } from "../support/forms.js"
import { epoch, instant } from "../support/models.js"

const instantOf = ({ epochNanoseconds }) => epoch(epochNanoseconds / 1000n)

describe("an instant as text", () => {
  it.each([
    ...["[+02]", "[+0200]", "[+23:00]", "[u-ca=islamic-civil]", "[x=a-1]"].map((end) => `2026-07-01T10:00Z${end}`),
    "20260701T100000,1234567891Z",
    "2026-07-01T10:00:00+0000",
    "+000000-01-01T00:00Z",
    "+009999-12-31T23:59:59Z"
  ])("%s has the value that Temporal gives it", (text) => {
    // Temporal refuses a tenth digit, which is cut off here.
    const expected = Temporal.Instant.from(text.replace("891Z", "89Z"))
    expect(Instant.parseUnsafe(text)).toEqual(instantOf(expected))
  })

  it.each(["+0000 UTC", "+00:00 UTC"])("takes %s without a space before it", (offset) =>
    expect(Instant.parseUnsafe(`2026-07-01 10:00:00${offset}`)).toEqual(instant("2026-07-01T10:00Z"))
  )

  it.each([
    markedError("2026-07-01T10:00Z[▸+24:00]", "the name of a time zone"),
    markedError("2026-07-01T10:00Z▸[x=a-!]", "[zone], and then any [key=value]"),
    markedError("2026-07-01T10:00Z[!u-ca=hebrew]▸[u-ca=roc]", "one calendar"),
    markedError("20260701▸", '"T" and a time'),
    markedError("20260701▸x1000Z T", '"T" and a time'),
    markedError("20260701T1000▸", '"Z" or an offset'),
    markedError("▸+002026-02-30T10:00Z", "a date of the calendar"),
    markedError("▸+010000-01-01T00:00Z", "a year from 0 to 9999"),
    markedError("▸-000001-12-31T23:59:59Z", "a year from 0 to 9999")
  ])("%s is refused at the part that is wrong", (text, error) =>
    expect(outcome(Instant.parse(text))).toMatchObject(error)
  )

  it("is printed from the first second of the year 0 to the last of 9999", () => {
    for (const text of ["0000-01-01T00:00:00Z", "9999-12-31T23:59:59Z"])
      expect(Instant.format(new Date(text))).toBe(text)
    for (const text of ["-000001-12-31T23:59:59Z", "+010000-01-01T00:00:00Z"])
      expect(thrown(() => Instant.format(new Date(text)))).toMatchObject(invalidError("instant", "years 0 to 9999"))
  })
})

describe("a date", () => {
  it.each(["x026-07-01", "20x6-07-01", "2026/07-01", "2026-07/01", "2026/07/01", "2026-07-00"])("is not %s", (date) =>
    expect(thrown(() => TimePeriod.ofDate(date, "UTC"))).toMatchObject(invalidError("date", "YYYY-MM-DD"))
  )

  it("may be the last that a Date holds, and no later one", () => {
    const on = (day: number) =>
      Daily.onDateUnsafe(TimeOfDay.midnight, { year: 275_760, month: 9, day }, { zone: "UTC" })
    expect(on(13)).toEqual(instant("+275760-09-13T00:00Z"))
    expect(thrown(() => on(14))).toMatchObject(invalidError("date", "a date of the calendar"))
  })

  it("starts at the first of two midnights", () => {
    const zone = "America/Havana"
    const expected = Temporal.PlainDate.from("2025-11-02").toZonedDateTime(zone)
    expect(expected.hoursInDay).toBe(25)
    expect(TimePeriod.ofDate("2025-11-02", zone).start).toEqual(instantOf(expected))
  })
})

describe("splitByDay", () => {
  const datesOf = (start: string, end: string) =>
    TimePeriod.splitByDay(TimePeriod.makeUnsafe(new Date(start), new Date(end)), "UTC").map(({ date }) => date)

  it("takes the first and the last date with four digits in its year", () => {
    expect(datesOf("0000-01-01", "0000-01-02")).toEqual(["0000-01-01"])
    expect(datesOf("9999-12-31", "+010000-01-01")).toEqual(["9999-12-31"])
  })

  it("refuses more than a million dates", () =>
    expect(thrown(() => datesOf("2000-01-01", "4740-01-01"))).toMatchObject(invalidError("period", "1,000,000 dates")))
})
