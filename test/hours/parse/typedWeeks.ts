// Known weeks, written as people type them: with bare hours, short mornings, lunch breaks and any separator.
import type { Random } from "../../support/random.js"

type Opening = { start: number; end: number }

const NAMES = {
  en: [
    "Mo Tu We Th Fr Sa Su",
    "Mon Tue Wed Thu Fri Sat Sun",
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
  ],
  de: ["Mo Di Mi Do Fr Sa So", "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag"],
  fr: ["lundi mardi mercredi jeudi vendredi samedi dimanche"]
}
const CLOSED = { en: "closed", de: "geschlossen", fr: "fermé" }

const two = (number: number) => String(number).padStart(2, "0")
const minutesIfAny = (time: number) => (time % 60 ? `:${time % 60}` : "")
const hourOf = (time: number) => Math.floor(time / 60)

const CLOCKS_OF_24_HOURS = [
  (time) => `${two(hourOf(time))}:${two(time % 60)}`,
  (time) => `${hourOf(time)}:${two(time % 60)}`,
  (time) => `${hourOf(time)}${minutesIfAny(time)}`
]
const withAmOrPm = (time) => `${hourOf(time) % 12 || 12}${minutesIfAny(time)}${time % 1440 < 720 ? "am" : "pm"}`
const withoutAmOrPm = (time) => `${hourOf(time) % 12 || 12}${minutesIfAny(time)}`

const openingsOf = ({ int, pick, chance }: Random): Array<Opening> => {
  const at = (from: number, to: number) => 60 * int(from, to) + (chance(0.2) ? 30 : 0)
  return pick([
    () => [{ start: at(7, 10), end: at(16, 22) }],
    () => [{ start: at(7, 10), end: at(16, 22) }],
    () => [{ start: at(7, 9), end: at(10, 12) }],
    () => [{ start: at(7, 9), end: at(11, 11) }],
    () => [{ start: at(13, 18), end: at(20, 23) }],
    () => [
      { start: at(7, 10), end: at(12, 12) },
      { start: at(13, 15), end: at(17, 20) }
    ]
  ])()
}

const DAYS = [[[0, 4]], [[0, 5]], [[0, 6]], [[1, 5]], [[2, 2]]].concat(
  ["04 55", "03 44 55", "04 56", "00 24", "02 34 66"].map((runs) => runs.split(" ").map((run) => [...run].map(Number)))
)

/** `hasAmOrPm` says that each time in the text has one, so that none is ambiguous. */
export const typedWeek = (
  random: Random,
  language: keyof typeof NAMES = random.pick(["en", "en", "en", "de", "fr"])
) => {
  const { pick, chance } = random
  const names = pick(NAMES[language]).split(" ")
  const clock = pick([...CLOCKS_OF_24_HOURS, ...(language === "en" ? [withAmOrPm, withAmOrPm, withoutAmOrPm] : [])])
  const [dash, separator, gap] = [pick(["-", "-", " - ", "–"]), pick(["; ", ", ", "\n", " | "]), pick([" ", " ", ": "])]
  const areDaysFirst = chance(0.85)
  const range = (start: number, end: number) => clock(start) + dash + clock(end)

  const week: Array<Array<Opening>> = names.map(() => [])
  const runs = pick(DAYS)
  const rules = runs.map(([first, last]) => {
    const openings = openingsOf(random)
    week.fill(openings, first, last + 1)
    const days = first === last ? names[first] : names[first] + dash + names[last]
    const [morning, afternoon] = openings
    if (afternoon && runs.length === 1 && chance(0.7)) {
      const [whole, lunch] = [range(morning.start, afternoon.end), range(morning.end, afternoon.start)]
      return `${days}${gap}${whole}${pick([", ", "; "])}${CLOSED[language]} ${lunch}`
    }
    const times = openings.map(({ start, end }) => range(start, end)).join(pick([", ", " & "]))
    return areDaysFirst ? days + gap + times : `${times} ${days}`
  })
  if (week[6].length === 0 && chance(0.2)) rules.push(`${names[6]} ${CLOSED[language]}`)
  const locale = language === "en" ? undefined : language
  return { text: rules.join(separator), locale, week, hasAmOrPm: clock === withAmOrPm }
}
