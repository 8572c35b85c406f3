import { Option } from "effect"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { AS_WRITTEN, hoursOf } from "../support.js"

const DATES = datesFrom("2026-12-10", 40)
const PLACE = { ...AS_WRITTEN, zone: "UTC", holidays: ["2026-12-25", "2026-12-26", "2027-01-01"] }

const periodsOf = (hours) => OpeningHours.periods(hours, new Date("2026-01-01"), new Date("2028-03-01"))

it.each(["en-US", "en-GB", "en-AU", "en-CA", "en-IN"])(
  "the lines in %s parse back to the same periods, or are refused",
  (locale) => {
    const source = random(31)
    const count = Math.max(60, scaled(400))
    let read = 0
    for (let run = 0; run < count; run++) {
      const { text } = generateHours(source, DATES, PLACE.holidays, source.pick(["none", "none", "apart", "any"]))
      const hours = hoursOf(text, PLACE)
      const lines = OpeningHours.describe(hours, { locale }).join(source.pick(["\n", "; "]))
      const parsed = OpeningHours.parseOption(lines, { ...PLACE, locale, strict: run % 2 === 0 })
      if (Option.isNone(parsed)) continue
      read++
      const isSame = JSON.stringify(periodsOf(parsed.value)) === JSON.stringify(periodsOf(hours))
      expect(isSame, `${text} => ${lines} => ${OpeningHours.format(parsed.value)}`).toBe(true)
    }
    expect(read).toBeGreaterThan(count / 4)
  }
)
