import { OpeningHours, TimeValue } from "effect-time"
import { Option } from "effect"
import { expect, it } from "vitest"
import { random } from "../support/random.js"
import { datesFrom, generateHours } from "./generated.js"
import { at } from "./support.js"

const DATES = datesFrom("2026-12-18", 20)
const HOLIDAYS = ["2026-12-25", "2027-01-01"]

const DAYS: Array<[string, (date) => boolean]> = [
  ["", () => true],
  ["Fr-Su", ({ dayOfWeek }) => dayOfWeek >= 5],
  ["Dec 24-Jan 01", ({ inYear }) => inYear >= 1224 || inYear === 101],
  ["2026 Dec 31", ({ text }) => text === "2026-12-31"],
  ["Su,PH", ({ dayOfWeek, text }) => dayOfWeek === 7 || HOLIDAYS.includes(text)]
]

it('closes just the minutes that times with "off" name, or refuses', () => {
  const source = random(3)
  const clock = (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16)
  let read = 0
  for (let run = 0; run < 300; run++) {
    const before = generateHours(source, DATES, HOLIDAYS, source.pick(["none", "none", "apart", "any"]))
    const [days, isFor] = source.pick(DAYS)
    const start = 60 * source.int(0, 23)
    const end = start + 60 * source.int(1, 12)
    const text = `${before.text}; ${days} ${clock(start)}-${clock(end)} off`
    const hours = OpeningHours.parseOption(text, { zone: "UTC", holidays: HOLIDAYS })
    if (Option.isNone(hours)) continue
    read++
    for (let minute = 2 * 1440; minute < 19 * 1440; minute += 30) {
      const day = Math.floor(minute / 1440)
      const isClosed = [day - 1, day].some(
        (one) => isFor(DATES[one]) && minute >= one * 1440 + start && minute < one * 1440 + end
      )
      const isOpen = OpeningHours.isOpen(hours.value, TimeValue.add(at("2026-12-18T00:00"), TimeValue.minutes(minute)))
      if (isOpen !== (before.isOpenAt(minute) && !isClosed))
        expect.fail(`${DATES[day].text} ${clock(minute)} in ${text}`)
    }
  }
  expect(read).toBeGreaterThan(240)
})
