import { Daily } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

it.each(["Europe/Berlin", "America/Santiago", "Australia/Lord_Howe", "Africa/Cairo", "Asia/Gaza", "America/Nuuk"])(
  "in %s, years before and after the zone data have the times that Intl gives",
  (timeZone) => {
    const { int, pick } = random(1)
    const format = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "short" })
    for (let round = 0; round < scaled(1500); round++) {
      const year = pick([int(1000, 1805), int(2095, 2135), int(2100, 200_000)])
      // Mostly in the weeks in which clocks change.
      const date = new Date(Date.UTC(year, pick([2, 3, 8, 9, int(0, 11)]), int(1, 31), int(0, 23)))
      const { hour, minute } = Daily.timeOfDayAtUnsafe(date, timeZone)
      expect([date, hour, minute]).toEqual([date, ...format.format(date).split(":").map(Number)])
    }
  }
)
