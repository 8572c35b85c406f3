import { loadConfig, outcome, schemaLibraries } from "#major"
import { Daily, Instant, TimeConfig } from "effect-time"
import { describe, expect, it } from "vitest"

const setting = (ZONE: string) => outcome(loadConfig(TimeConfig.zone("ZONE"), { ZONE }))

describe.each(schemaLibraries)("on $name", ({ Schema, TimeSchema }: any) => {
  it.each(["Europe/Berlin", "UTC", "+05:30", "Asia/Calcutta"])("%j is a zone", (zone) => {
    expect([Schema.decodeUnknownSync(TimeSchema.Zone)(zone), setting(zone)]).toEqual([zone, zone])
  })

  it.each(["Europe/Berlim", "Berlin", "+25:00"])("%j is no zone, for the reason that the functions give", (zone) => {
    const { message } = outcome(Daily.dateAt(Instant.fromEpoch("0s"), zone))
    expect(() => Schema.decodeUnknownSync(TimeSchema.Zone)(zone)).toThrow(message)
    expect(String(setting(zone))).toContain(message)
    expect(() => Schema.encodeSync(TimeSchema.Zone)(zone)).toThrow()
  })

  it.each(["2028-02-29", "0001-01-01", "9999-12-31"])("%j is a date", (date) => {
    expect(Schema.decodeUnknownSync(TimeSchema.LocalDate)(date)).toBe(date)
  })

  it.each(["2026-02-29", "2026-7-1", "01/07/2026", "2026-07-01T00:00Z", ""])("%j is no date", (date) => {
    expect(() => Schema.decodeUnknownSync(TimeSchema.LocalDate)(date)).toThrow("YYYY-MM-DD")
  })
})
