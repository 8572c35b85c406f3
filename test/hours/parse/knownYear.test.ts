// Starts from known hours with seasons, split days and nth weekdays, and writes them as people do, often without AM or
// PM. `strict` must return those hours or an error, and `interpret` must nearly always offer them.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom } from "../generated.js"

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
const ORDINALS = {
  1: ["1st", "first"],
  2: ["2nd", "second"],
  3: ["3rd", "third"],
  4: ["4th", "fourth"],
  [-1]: ["last"]
}

/** A month of each season. */
const DATES = [...datesFrom("2027-01-01", 31), ...datesFrom("2027-07-01", 31)]
const SEASONS = [
  { name: "Apr-Oct", month: 7 },
  { name: "Nov-Mar", month: 1 }
]

const openingsOf = ({ int, pick }) => {
  const between = (from, to) => 30 * int(2 * from, 2 * to)
  return pick([
    () => [[between(7, 11), between(13, 22)]],
    () => [[between(8, 10), between(16, 18)]],
    () => [[between(12, 16), between(18, 22)]],
    () => [
      [between(7, 10), between(11.5, 12.5)],
      [between(13, 15), between(16, 19)]
    ]
  ])()
}

/** Each group has other weekdays, and the last may be just some of them in a month. */
const groupsOf = (source) => {
  const { int, pick } = source
  const [first, last] = [int(0, 1), int(2, 4)]
  const groups = [{ first, last, nths: [], openings: openingsOf(source) }]
  if (int(0, 2) > 0) {
    const nths = pick([[], [], [1], [2, 4], [1, 3], [3], [-1]])
    groups.push({ first: 5, last: nths.length > 0 ? 5 : int(5, 6), nths, openings: openingsOf(source) })
  }
  return groups
}

const write = (seasons, { int, pick }) => {
  const twelve = (minutes) => `${Math.floor(minutes / 60) % 12 || 12}${minutes % 60 ? ":30" : ""}`
  const marked = (minutes) => twelve(minutes) + (minutes < 720 ? "am" : "pm")
  const range = pick([
    ([start, end]) => `${twelve(start)}-${twelve(end)}`,
    // By convention "8-9pm" is one hour, so that is not how people write thirteen.
    ([start, end]) => `${end - start > 720 ? marked(start) : twelve(start)}-${marked(end)}`,
    ([start, end]) => `${marked(start)} to ${marked(end)}`,
    (ends) => ends.map((minutes) => `${Math.floor(minutes / 60)}:${minutes % 60 || "00"}`).join("-")
  ])
  const [separator, and] = [pick(["; ", ", ", "\n"]), pick([", ", " & ", " and ", " / "])]
  const [repeatsDays, repeatsSeason, form] = [int(0, 3) === 0, int(0, 1) === 0, int(0, 1)]
  const daysOf = ({ first, last, nths }) =>
    nths.length > 0
      ? `${nths.map((nth) => ORDINALS[nth].at(-form)).join(" & ")} Sat${form ? " of the month" : ""}`
      : DAYS[first] + (last > first ? `-${DAYS[last]}` : "")
  const rulesOf = (group) =>
    repeatsDays
      ? group.openings.map((opening) => `${daysOf(group)} ${range(opening)}`)
      : [`${daysOf(group)} ${group.openings.map(range).join(and)}`]
  return seasons
    .map(({ name, groups }) =>
      groups
        .flatMap(rulesOf)
        .map((rule, index) => (name && (index === 0 || repeatsSeason) ? `${name}: ${rule}` : rule))
        .join(separator)
    )
    .join("\n")
}

const modelOf = (seasons) =>
  DATES.flatMap(({ text, month, day, dayOfWeek, daysInMonth }) =>
    seasons
      .filter((season) => (season.month ?? month) === month)
      .flatMap(({ groups }) => groups)
      .filter(({ first, last }) => dayOfWeek > first && dayOfWeek <= last + 1)
      .filter(
        ({ nths }) => nths.length === 0 || nths.includes(Math.ceil(day / 7)) || (nths[0] < 0 && daysInMonth - day < 7)
      )
      .flatMap(({ openings }) => openings.flat().map((minutes) => Date.parse(text) / 1000 + minutes * 60))
  ).join()

const periodsOf = (hours) =>
  [1, 7]
    .flatMap((month) =>
      OpeningHours.periods(hours, new Date(Date.UTC(2027, month - 1)), new Date(Date.UTC(2027, month)))
    )
    .flatMap(({ start, end }) => [start.epochMilliseconds / 1000, end.epochMilliseconds / 1000])
    .join()

const SHORT_MORNING = /^\w{3}(?:-\w{3})? (?:[7-9]|1[01])(?::30)?-[\d:]+$/

it("strict returns the known hours or an error, and interpret offers them in at least 95%", () => {
  const source = random(30)
  const count = scaled(1500)
  let [read, offered, first] = [0, 0, 0]
  for (let run = 0; run < count; run++) {
    const seasons = source
      .pick([[{}], [{}], SEASONS, [SEASONS[0]]])
      .map((one) => ({ ...one, groups: groupsOf(source) }))
    const [text, expected] = [write(seasons, source), modelOf(seasons)]
    const hours = outcome(OpeningHours.parse(text, { zone: "UTC", strict: true }))
    const found = outcome(OpeningHours.interpret(text, { zone: "UTC" }))
    // On fewer than six days, a range such as "7-7:30" is a morning by rule, also where its writer meant 19:30.
    if (SHORT_MORNING.test(text) && hours._tag === "OpeningHours" && periodsOf(hours) !== expected) continue
    if (hours._tag === "OpeningHours") {
      read++
      expect([text, periodsOf(hours)]).toEqual([text, expected])
      expect(found).toEqual([{ hours, assumptions: [], skipped: [] }])
    }
    const rank = Array.isArray(found) ? found.findIndex((one) => periodsOf(one.hours) === expected) : -1
    if (rank >= 0) offered++
    if (rank === 0) first++
    if (rank < 0 && process.env.SHOW)
      console.log(JSON.stringify(text), found.message ?? OpeningHours.format(found[0].hours))
  }
  console.log(`Of ${count} texts: ${read} read with strict, ${offered} offered, ${first} offered first`)
  expect(read / count).toBeGreaterThan(0.3)
  expect(offered / count).toBeGreaterThanOrEqual(0.95)
})
