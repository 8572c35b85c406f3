// Starts from a week of known meaning, and puts into its text what the reader cannot know.
// The texts and their meanings are model-labelled.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"

const two = (hour: number) => String(hour).padStart(2, "0")
const amOrPm = (hour: number) => `${hour % 12 || 12}${hour < 12 ? "am" : "pm"}`

const LANGUAGES = {
  "en-US": {
    days: "Mon Tue Wed Thu Fri Sat Sun",
    range: (start, end) => `${amOrPm(start)}-${amOrPm(end)}`,
    closed: "closed",
    notes: [
      "Free parking on DAY",
      "No tours on DAY",
      "DAY is quiet",
      "Live music every second DAY",
      "Kids under 12 eat free DAY",
      "Tours are not available on DAY"
    ],
    pickers: ["biweekly", "every other", "some", "alternate", "weather permitting"],
    facility: "Cafe",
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
    notes: ["Markt am DAY", "DAY keine Führungen", "Eintritt frei jeden ersten DAY"],
    pickers: ["jeden zweiten", "14-tägig", "manchmal"],
    facility: "Werkstatt",
    extras: ["nur Barzahlung", "letzter Einlass 17:30", "(Küche bis 21 Uhr)", "Tel. 030/1234567", "+49 30 123456"]
  },
  fr: {
    days: "lundi mardi mercredi jeudi vendredi samedi dimanche",
    range: (start, end) => `${start}h-${end}h`,
    closed: "fermé",
    notes: ["Marché le DAY", "Pas de visites le DAY", "Gratuit le premier DAY du mois", "Résultats en 24h"],
    pickers: ["certains", "parfois"],
    facility: "Boutique",
    extras: ["sans rdv", "dernière entrée 17h30", "(cuisine 12h-14h)", "Tél : 01 23 45 67 89", "01.23.45.67.89"]
  },
  it: {
    days: "lunedì martedì mercoledì giovedì venerdì sabato domenica",
    range: (start, end) => `${two(start)}.00-${two(end)}.00`,
    closed: "chiuso",
    notes: ["Laboratori per bambini il DAY", "Gratis il primo DAY del mese"],
    pickers: ["qualche", "a volte"],
    facility: "Bar",
    extras: ["su prenotazione", "ultimo ingresso 12.30", "tel. 06 1234567"]
  },
  ja: {
    days: "月 火 水 木 金 土 日",
    range: (start, end) => `${two(start)}:00~${two(end)}:00`,
    closed: "定休",
    notes: ["DAY曜はポイント2倍", "駐車場10台"],
    pickers: ["隔週"],
    facility: "売店",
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

/** The rules of a text, each with its days and its two parts, and the openings of each weekday. */
const weekOf = ({ days, range, closed }, { int, pick, chance }) => {
  const names = days.split(" ")
  const week = names.map(() => [])
  const [separator, hasTimesFirst] = [pick([", ", "; ", "\n"]), chance(0.2)]
  const rules: Array<{ first: number; last: number; days: string; times: string }> = []
  for (let first = int(0, 1); first < 7;) {
    const last = Math.min(6, first + int(0, 4))
    const openings = pick(rules.length === 0 ? OPENINGS.slice(0, -1) : OPENINGS)
    week.fill(openings, first, last + 1)
    const times = openings.map(([start, end]) => range(start, end)).join(", ") || closed
    rules.push({ first, last, days: names[first] + (last > first ? `-${names[last]}` : ""), times })
    first = last + int(1, 3)
  }
  const write = ({ days: named, times }) => (hasTimesFirst ? `${times} ${named}` : `${named} ${times}`)
  return { names, rules, week, separator, write, lines: rules.map(write) }
}

/** Each takes a known week, and returns a text that means that week. It may change the week. */
const INSERTIONS = {
  "a few words or a number after the times of a rule": ({ rules, separator }, { extras }, { int, pick }) => {
    const index = int(0, rules.length - 1)
    return rules
      .map(({ days, times }, at) => `${days} ${times}${at === index ? ` ${pick(extras)}` : ""}`)
      .join(separator)
  },
  "a note that names a day, a negation or an ordinal": ({ lines, names, separator }, { notes }, { int, pick }) => {
    const [note, index] = [pick(notes).replace("DAY", pick(names)), int(0, lines.length - 1)]
    return pick([
      () => lines.with(index, `${lines[index]} (${note})`).join(separator),
      () => lines.toSpliced(index, 0, note).join(pick(["\n", "; ", " | "])),
      () => `${lines.join(separator)}. ${note}.`
    ])()
  },
  "words that pick some days of a later rule, which is then left out": (
    { rules, week, separator, write },
    { pickers },
    { pick }
  ) => {
    const rule = rules.length > 1 ? rules.at(-1) : undefined
    if (rule) week.fill([], rule.first, rule.last + 1)
    return rules
      .map((one) => write(one === rule ? { ...one, days: `${pick(pickers)} ${one.days}` } : one))
      .join(separator)
  },
  "a second facility": ({ rules, lines, separator }, { facility, range }, { pick }) =>
    `${lines.join(separator)}${pick([". ", "\n", "; "])}${facility}${pick([": ", ", ", " ", ":\n"])}${rules[0].days} ${range(11, 13)}`
}

const MONDAY = Date.UTC(2026, 0, 5)
const hoursSinceMonday = ({ epochMilliseconds }) => (epochMilliseconds - MONDAY) / 36e5

describe.each(Object.entries(LANGUAGES))("in %s", (locale, language) => {
  it.each(Object.entries(INSERTIONS))("%s gives the known week or an error, and mostly the week", (_, insert: any) => {
    const source = random(37)
    const count = Math.max(40, scaled(400))
    const wrong: Array<string> = []
    let read = 0
    for (let run = 0; run < count; run++) {
      const known = weekOf(language, source)
      const text = insert(known, language, source)
      const found = outcome(OpeningHours.interpret(text, { zone: "UTC", locale }))
      if (found._tag === "TimeParseError") continue
      read++
      const periods = OpeningHours.periods(found[0].hours, new Date(MONDAY), new Date(MONDAY + 7 * 864e5))
      const meant = known.week.flatMap((openings, day) =>
        openings.map((opening) => opening.map((hour) => day * 24 + hour))
      )
      if (periods.map(({ start, end }) => [start, end].map(hoursSinceMonday)).join(" ") !== meant.join(" "))
        wrong.push(`${JSON.stringify(text)} => ${OpeningHours.format(found[0].hours)}`)
    }
    expect(wrong.slice(0, 4)).toEqual([])
    expect(read / count).toBeGreaterThan(0.85)
  })
})
