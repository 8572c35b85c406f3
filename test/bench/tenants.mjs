import { OpeningHours } from "effect-time"

const DATES = ["01-01", "01-06", "04-03", "04-06", "05-01", "05-14", "05-25", "10-03", "12-25", "12-26"]

export const HOLIDAYS = [2025, 2026, 2027].flatMap((year) => DATES.map((date) => `${year}-${date}`))

/** A record as a real tenant has it, with 30 holidays and two exceptions. */
export const tenantIn = (zone) =>
  OpeningHours.parseUnsafe(
    "Mo-Fr 09:00-12:00,13:00-18:00; Sa 10:00-14:00; PH off; Dec 24 09:00-12:00; 2026 Aug 03-2026 Aug 14 off",
    { zone, holidays: HOLIDAYS }
  )
