// Reads the lines of `describe` as a person would, with a reader of its own, and holds them to the periods.
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { hoursOf } from "../support.js"

const DATES = datesFrom("2026-12-10", 40)
const HOLIDAYS = ["2026-12-25", "2026-12-26", "2027-01-01"]
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ")
const DATE = /(?:(\d+) )?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\w*(?: (\d{4}))?/

const OPTIONS = { locale: "en-GB", holidays: "PH", nthWeekday: (day, nth) => `${day}#${nth}` }

const isWithin = (range: string, date) => {
  const [[, firstDay = 1, firstMonth, firstYear], [, lastDay = 31, lastMonth, lastYear]] = [0, -1].map((end) =>
    DATE.exec(range.split("–").at(end)!)!
  )
  const number = (year, month, day) => Number(year ?? 0) * 1e4 + (MONTHS.indexOf(month) + 1) * 100 + Number(day)
  const [from, to] = [number(firstYear, firstMonth, firstDay), number(lastYear, lastMonth, lastDay)]
  const own = (firstYear ? date.year * 1e4 : 0) + date.inYear
  return from <= to ? own >= from && own <= to : own >= from || own <= to
}

const isWeekday = (name: string, date) => {
  const [days, nth] = name.split("#")
  const [from, to = from] = days.split("–").map((day) => DAYS.indexOf(day) + 1)
  const nths = [Math.ceil(date.day / 7), -1 - Math.floor((date.daysInMonth - date.day) / 7)]
  return date.dayOfWeek >= from && date.dayOfWeek <= to && (!nth || nths.includes(Number(nth)))
}

const lineOf = (text: string) => {
  const [, days, plus, times] = /^(.*?) (\+ )?(closed|(?:24 hours|\d\d:\d\d–).*)$/.exec(text)!
  const years = /^\d{4}\S*(?: \d{4}\S*)*/.exec(days)?.[0].split(", ") ?? []
  const dates = days.match(new RegExp(`(?<!\\d)${DATE.source}(?:–${DATE.source})?`, "g")) ?? []
  const weekdays = days.match(/(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[^,]*/g) ?? []
  const fits = (list, test) => list.length === 0 || list.some(test)
  const isFor = (date) => {
    const isHoliday = days.includes("PH") && HOLIDAYS.includes(date.text)
    const onWeekday = fits(weekdays, (name) => isWeekday(name, date))
    const onDay = !days.includes("PH")
      ? onWeekday
      : days.includes(", PH")
        ? onWeekday || isHoliday
        : onWeekday && isHoliday
    const inYears = fits(years, (range) => date.year >= parseInt(range) && date.year <= parseInt(range.slice(-4)))
    return onDay && inYears && fits(dates, (range) => isWithin(range, date))
  }
  const minutes = (clock) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3))
  const openings =
    times === "closed"
      ? []
      : times.split(", ").map((range) => {
          const [start, end] = range === "24 hours" ? [0, 1440] : range.split("–").map(minutes)
          return [start, end || 1440]
        })
  const isOrdinary = years.length + dates.length === 0 && !/PH|#/.test(days)
  return {
    isFor,
    adds: Boolean(plus),
    openings,
    isOrdinary,
    isOneDate: dates.length === 1 && /^\d[^–]*$/.test(dates[0])
  }
}

it("says of each day what isOpen does", () => {
  const source = random(5)
  for (let run = 0; run < scaled(400); run++) {
    const generated = generateHours(source, DATES, HOLIDAYS, "none")
    const hours = hoursOf(generated.text, { zone: "UTC", holidays: HOLIDAYS })
    const shown = OpeningHours.describe(hours, OPTIONS)
    expect(new Set(shown).size).toBe(shown.length)
    const lines = shown.filter((line) => line !== "closed").map(lineOf)
    // The ordinary week comes first, so that the order of the lines and their kind say the same.
    expect(lines.slice(lines.findLastIndex(({ isOrdinary }) => isOrdinary) + 1).length).toBe(
      lines.filter(({ isOrdinary }) => !isOrdinary).length
    )
    for (const [index, date] of [...DATES.entries()].slice(1)) {
      const said = lines.filter(({ isFor }) => isFor(date))
      const inOrder = said.slice(
        Math.max(
          0,
          said.findLastIndex(({ adds }) => !adds)
        )
      )
      // Someone who looks for a date reads its own line, wherever that stands.
      const own = said.filter(({ isOneDate }) => isOneDate)
      for (const reading of own.length === 1 && !own[0].adds ? [inOrder, own] : [inOrder]) {
        const minutes = Array.from({ length: 96 }, (_, step) => step * 15)
        const isSaid = (minute) => reading.some(({ openings }) => openings.some(([a, b]) => minute >= a && minute < b))
        const wrong = minutes.filter((minute) => isSaid(minute) !== generated.isOpenAt(index * 1440 + minute))
        if (wrong.length > 0) expect.fail(`${date.text} in ${generated.text}\n${shown.join("\n")}`)
      }
    }
  }
})

it("shows a line once, in its last place, where it still wins", () => {
  const added = "Jul 01-Jul 20 15:00-16:00"
  expect(OpeningHours.describe(hoursOf(`Mo 09:00-10:00, ${added}, Aug 11:00-12:00, ${added}`), OPTIONS)).toEqual([
    "Mon 09:00–10:00",
    "Aug + 11:00–12:00",
    "1 Jul–20 Jul + 15:00–16:00"
  ])
})
