import { outcome } from "#major"
import { Effect } from "effect"
import { Daily, Instant, OpeningHours, SystemClock, TimeOfDay } from "effect-time"
import { TestTime } from "effect-time/testing"
import { afterEach, expect, it, vi } from "vitest"

afterEach(() => void vi.unstubAllEnvs())

const SEASONS = ["2026-01-15T12:00:00Z", "2026-07-15T12:00:00Z"]

const offsetIn = (timeZone: string, now: string) =>
  new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }).format(new Date(now)).split(" ")[1]

const isKnownToIntl = (timeZone: string) => {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }))
  } catch {
    return false
  }
}

it("refuses just those of the abbreviations that it prints which ICU takes for somewhere else", () => {
  const printed = new Map<string, Set<string>>()
  for (const zone of Intl.supportedValuesOf("timeZone")) {
    for (const now of SEASONS) {
      const name = outcome(Effect.provide(SystemClock.zoneAbbreviation, TestTime.layer({ now, zone })))
      if (/^[A-Z]+$/.test(name)) printed.set(name, (printed.get(name) ?? new Set()).add(offsetIn(zone, now)))
    }
  }
  const aliases = [...printed.keys()].filter(isKnownToIntl).sort()
  const misleading = aliases.filter((name) => !SEASONS.some((now) => printed.get(name)!.has(offsetIn(name, now))))
  expect(misleading).toContain("BST")
  expect(aliases.filter((name) => outcome(Daily.timeOfDayAt(new Date(0), name)) instanceof Error)).toEqual(misleading)
})

it.each([
  ["BST", "Europe/London"],
  ["ART", "America/Argentina/Buenos_Aires"],
  ["ECT", "America/Guayaquil"],
  ["MIT", "Pacific/Marquesas"],
  ["UTC+2", '"+02:00"'],
  ["GMT-3:30", '"-03:30"'],
  ["ast", "America/Halifax"],
  ["NST", "America/St_Johns"],
  ["SST", "Pacific/Pago_Pago"]
])("says what to write for %s", (zone, meant) => {
  const error = outcome(Daily.timeOfDayAt(new Date(0), zone))
  expect(error).toMatchObject({ _tag: "TimeZoneError", zone, reason: "unknown", hint: expect.stringContaining(meant) })
  expect(error.message).toContain(meant)
})

it("takes an offset with seconds, as it prints one", () => {
  expect(TimeOfDay.format(outcome(Daily.timeOfDayAt(new Date(0), "-00:44:30")))).toBe("23:15:30")
  expect(outcome(Daily.timeOfDayAt(new Date(0), "-00:44:60"))._tag).toBe("TimeZoneError")
})

it.each(["GMT-8", "GMT+3", "UTC-8", "EST5EDT", "Asia/Kolkata"])("agrees with Date when TZ is %s", (setting) => {
  vi.stubEnv("TZ", setting)
  const now = new Date()
  const zone = outcome(Effect.provide(SystemClock.zone, SystemClock.layer))
  expect(outcome(Daily.timeOfDayAt(now, zone))).toMatchObject({ hour: now.getHours(), minute: now.getMinutes() })
})

/** The hours east of UTC, in January or July, that each of ICU's other three-letter names usually stands for. */
const USUAL = {
  AET: 10,
  AGT: -3,
  BET: -3,
  CAT: 2,
  CET: 1,
  CNT: -3.5,
  CST: -6,
  CTT: 8,
  EAT: 3,
  EET: 2,
  EST: -5,
  GMT: 0,
  HST: -10,
  IET: -5,
  IST: 5.5,
  JST: 9,
  MET: 1,
  MST: -7,
  NET: 4,
  PLT: 5,
  PNT: -7,
  PRC: 8,
  PRT: -4,
  PST: -8,
  ROC: 8,
  ROK: 9,
  UCT: 0,
  UTC: 0,
  VST: 7,
  WET: 0
}

it("takes no three-letter name but in its usual meaning", () => {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
  const names = letters.flatMap((a) => letters.flatMap((b) => [..."CKT"].map((c) => a + b + c))).filter(isKnownToIntl)
  const hoursOf = (name) =>
    SEASONS.map((now) => outcome(Daily.timeOfDayAt(new Date(now), name))).map(
      ({ hour, minute }) => hour + minute / 60 - 12
    )
  const taken = names.filter((name) => !hoursOf(name).includes(NaN))
  expect(taken.length).toBeGreaterThan(20)
  expect(taken.filter((name) => !hoursOf(name).includes(USUAL[name]))).toEqual([])
})

it("opens a stored record that names ART, and answers as ICU means it, in Cairo", () => {
  const stored = { ...OpeningHours.parseUnsafe("09:00-10:00", { zone: "UTC" }), zone: "ART" }
  expect(["07:30", "12:30"].map((time) => OpeningHours.isOpen(stored, new Date(`2026-01-15T${time}Z`)))).toEqual([
    true,
    false
  ])
  expect(outcome(OpeningHours.parse("09:00-10:00", { zone: "ART" }))._tag).toBe("TimeZoneError")
})

it("holds hours equal whatever the letter case of their zone", () => {
  const hours = OpeningHours.parseUnsafe("24/7", { zone: "Europe/Berlin" })
  expect(OpeningHours.parseUnsafe("24/7", { zone: "europe/berlin" })).toEqual(hours)
  expect(OpeningHours.equals({ ...hours, zone: "europe/berlin" }, hours)).toBe(true)
})

it("moves 23:30 in Nuuk to the next date on the day that skips it", () => {
  const next = (after: string) =>
    Instant.format(
      outcome(
        Effect.provide(Daily.next(TimeOfDay.literal("23:30")), TestTime.layer({ now: after, zone: "America/Nuuk" }))
      ),
      "America/Nuuk"
    )
  expect(["2026-03-28T12:00Z", "2026-03-29T12:00Z"].map(next)).toEqual([
    "2026-03-29T00:30:00-01:00",
    "2026-03-29T23:30:00-01:00"
  ])
})
