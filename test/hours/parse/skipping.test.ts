// Starts from a week of known meaning, and puts something that the reader cannot know between two parts of its text.
// The texts and their meanings are model-labelled.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"

const two = (hour: number) => String(hour).padStart(2, "0")
const amOrPm = (hour: number) => `${hour % 12 || 12}${hour < 12 ? "am" : "pm"}`

const LANGUAGES = {
  "en-US": {
    days: "Mon Tue Wed Thu Fri Sat Sun",
    range: (start, end) => `${amOrPm(start)}-${amOrPm(end)}`,
    closed: "closed",
    extras: [
      "walk-ins welcome",
      "We deliver",
      "may vary",
      "drop off",
      "2nd floor",
      "Dr. Smith",
      "last orders 9:30pm",
      "(last orders 9:30pm)",
      "happy hour 5am-6am",
      "(happy hour 4-6pm)",
      "Call us: 800-555-0100",
      "(212) 867-1430",
      "+1 415 555 2030",
      "www.example.com"
    ]
  },
  de: {
    days: "Mo Di Mi Do Fr Sa So",
    range: (start, end) => `${start}-${end} Uhr`,
    closed: "geschlossen",
    extras: ["nur Barzahlung", "letzter Einlass 17:30", "(Küche bis 21 Uhr)", "Tel. 030/1234567", "+49 30 123456"]
  },
  fr: {
    days: "lundi mardi mercredi jeudi vendredi samedi dimanche",
    range: (start, end) => `${start}h-${end}h`,
    closed: "fermé",
    extras: ["sans rdv", "dernière entrée 17h30", "(cuisine 12h-14h)", "Tél : 01 23 45 67 89", "01.23.45.67.89"]
  },
  it: {
    days: "lunedì martedì mercoledì giovedì venerdì sabato domenica",
    range: (start, end) => `${two(start)}.00-${two(end)}.00`,
    closed: "chiuso",
    extras: ["su prenotazione", "ultimo ingresso 12.30", "tel. 06 1234567"]
  },
  ja: {
    days: "月 火 水 木 金 土 日",
    range: (start, end) => `${two(start)}:00~${two(end)}:00`,
    closed: "定休",
    extras: ["予約制", "日替わり", "(L.O. 21:30)", "ラストオーダー21:30", "電話 03-1234-5678"]
  }
}

const OPENINGS = [
  [[9, 17]],
  [[10, 14]],
  [
    [8, 12],
    [14, 18]
  ],
  [[17, 22]],
  []
]

/** The parts of a text, and the openings of each weekday. */
const weekOf = ({ days, range, closed }, { int, pick, chance }) => {
  const names = days.split(" ")
  const week = names.map(() => [])
  const [separator, hasTimesFirst] = [pick([",", ";", "\n"]), chance(0.2)]
  const parts: Array<string> = []
  for (let first = int(0, 1); first < 7;) {
    const last = Math.min(6, first + int(0, 4))
    const openings = pick(parts.length === 0 ? OPENINGS.slice(0, -1) : OPENINGS)
    week.fill(openings, first, last + 1)
    const rule = [
      names[first] + (last > first ? `-${names[last]}` : ""),
      openings.map(([start, end]) => range(start, end)).join(", ") || closed
    ]
    parts.push(...(parts.length > 0 ? [separator] : []), ...(hasTimesFirst ? rule.reverse() : rule))
    first = last + int(1, 3)
  }
  return { parts, week }
}

const MONDAY = Date.UTC(2026, 0, 5)
const hoursSinceMonday = ({ seconds }) => (seconds * 1000 - MONDAY) / 36e5

it.each(Object.entries(LANGUAGES))(
  "the first interpretation in %s is the known week, or there is none",
  (locale, language) => {
    const source = random(37)
    let [count, read] = [0, 0]
    for (let run = 0; run < scaled(400); run++) {
      const { parts, week } = weekOf(language, source)
      const text = parts.toSpliced(source.int(0, parts.length), 0, source.pick(language.extras)).join(" ")
      const found = outcome(OpeningHours.interpret(text, { zone: "UTC", locale }))
      count++
      if (found._tag === "TimeParseError") continue
      read++
      const periods = OpeningHours.periods(found[0].hours, new Date(MONDAY), new Date(MONDAY + 7 * 864e5))
      expect(periods.map(({ start, end }) => [start, end].map(hoursSinceMonday)).join(" "), JSON.stringify(text)).toBe(
        week.flatMap((openings, day) => openings.map((opening) => opening.map((hour) => day * 24 + hour))).join(" ")
      )
    }
    if (isFullRun) expect(read / count).toBeGreaterThan(0.9)
  }
)
