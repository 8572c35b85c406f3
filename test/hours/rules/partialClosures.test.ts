import { Instant, OpeningHours, TimeValue } from "effect-time"
import { Option } from "effect"
import { expect, it } from "vitest"
import { markedError, thrown } from "../../support/forms.js"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { AS_WRITTEN, at, hoursOf, millisOf } from "../support.js"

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
  for (let run = 0; run < scaled(300); run++) {
    const before = generateHours(source, DATES, HOLIDAYS, source.pick(["none", "none", "apart", "any"]))
    const [days, isFor] = source.pick(DAYS)
    const start = 60 * source.int(0, 23)
    const end = start + 60 * source.int(1, 12)
    const text = `${before.text}; ${days} ${clock(start)}-${clock(end)} off`
    const hours = OpeningHours.parseOption(text, { ...AS_WRITTEN, zone: "UTC", holidays: HOLIDAYS })
    if (Option.isNone(hours)) continue
    read++
    for (let minute = 2 * 1440; minute < 19 * 1440; minute += 30) {
      const day = Math.floor(minute / 1440)
      const isClosed = [day - 1, day].some(
        (one) => isFor(DATES[one]) && minute >= one * 1440 + start && minute < one * 1440 + end
      )
      const isOpen = OpeningHours.isOpen(hours.value, Instant.add(at("2026-12-18T00:00"), TimeValue.minutes(minute)))
      if (isOpen !== (before.isOpenAt(minute) && !isClosed))
        expect.fail(`${DATES[day].text} ${clock(minute)} in ${text}`)
    }
  }
  if (isFullRun) expect(read).toBeGreaterThan(240)
})

const NIGHTS = "20:00-03:00"
const MORNINGS = "01:00-05:00"

it.each([
  [NIGHTS, "Dec 25 01:00-04:00 off", "Dec 24 20:00-01:00"],
  [NIGHTS, "Jan 01 01:00-04:00 off", "Dec 31 20:00-01:00"],
  [NIGHTS, "Feb 28 01:00-04:00 off", "Feb 27 20:00-01:00"],
  [NIGHTS, "Mar 02 01:00-04:00 off", "Mar 01 20:00-01:00"],
  [NIGHTS, "2028 Mar 01 01:00-04:00 off", "2028 Feb 29 20:00-01:00"],
  [MORNINGS, "Dec 31 22:00-02:00 off", "Jan 01 02:00-05:00"],
  [MORNINGS, "Mar 01 22:00-02:00 off", "Mar 02 02:00-05:00"],
  ["09:00-12:00, Jan 14:00-18:00", "Jan 03 15:00-16:00 off", "Jan 03 09:00-12:00,14:00-15:00,16:00-18:00"],
  ["09:00-12:00, Jan 14:00-18:00", "Dec 31-Jan 01 14:00-18:00 off", "Dec 31-Jan 01 09:00-12:00"],
  ["Sa[4] 09:00-17:00", "Sa[-1] 00:00-24:00 off", "Sa[-1] off"],
  ["09:00-17:00; Fr 20:00-03:00", "Fr 00:00-24:00 off", "Fr off, Sa 00:00-03:00"],
  ["Th 20:00-03:00; Jan 09:00-17:00", "Fr 00:00-24:00 off", "Feb-Dec Th 20:00-24:00; Fr off"]
])("after %s, %s means %s", (before, closure, meaning) => {
  const [actual, expected] = [closure, meaning].map((rule) =>
    OpeningHours.periods(hoursOf(`${before}; ${rule}`), at("2027-12-20T00:00"), at("2028-03-10T00:00")).map(millisOf)
  )
  expect(actual).toEqual(expected)
})

it.each([
  // The day before or after these cannot be named.
  ...["Mar 01", "Feb 29", "Feb 20-Mar 01", "Mar 01-Mar 05", "PH", "Sa[1]", "2028", "2028 Sa[1]"].map(
    (days) => `${NIGHTS}; ▸${days} 01:00-04:00 off`
  ),
  ...["Feb 28", "Feb 29", "9999 Dec 31"].map((days) => `${MORNINGS}; ▸${days} 22:00-02:00 off`),
  // The rest of the night would have to start on the next day.
  `${NIGHTS}; ▸Dec 25 01:00-02:00 off`,
  `${NIGHTS}; Jul 21:00-03:00; ▸Sa 01:00-02:00 off`,
  // Nor can the days be named that are both a fourth Saturday and a last one.
  "Sa[4] 09:00-17:00; ▸Sa[-1] 12:00-13:00 off"
])("cannot store %s", (marked) => {
  const [text, error] = markedError(marked, "the times that stay open")
  expect(thrown(() => hoursOf(text))).toMatchObject(error)
})

it.each([
  ["rules", (count: number) => Array.from({ length: count }, (_, index) => `${2000 + index} 9:00-17`).join(";"), 50],
  ["years", (count: number) => `${Array.from({ length: count }, (_, index) => 2000 + 2 * index)} 9:00-17:00`, 99]
])("takes closed times that double the %s, up to a limit", (_, before, most) => {
  const read = (count: number) =>
    OpeningHours.parseOption(`${before(count)}; Jul 12:00-13:00 off`, { zone: "UTC" })._tag
  expect([read(most), read(most + 1)]).toEqual(["Some", "None"])
})
