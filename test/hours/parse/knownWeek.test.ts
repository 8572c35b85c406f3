// Starts from a known week, writes it as people do, and demands that week or an error.
import { OpeningHours } from "effect-time"
import { Option } from "effect"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"

/** "Closed", "daily" and "open 24 hours", as listings in each language have them. */
const WORDS = {
  en: ["Closed", "Daily", "Open 24 hours"],
  ar: ["مغلق", "يوميًا", "نعمل على مدار 24 ساعة"],
  de: ["Geschlossen", "Täglich", "24 Stunden geöffnet"],
  es: ["Cerrado", "Todos los días", "Abierto 24 horas"],
  fr: ["Fermé", "Tous les jours", "Ouvert 24h/24"],
  hi: ["बंद है", "रोज़ाना", "24 घंटे खुला है"],
  id: ["Tutup", "Setiap hari", "Buka 24 jam"],
  it: ["Chiuso", "Tutti i giorni", "Aperto 24 ore su 24"],
  ja: ["定休日", "毎日", "24 時間営業"],
  ko: ["휴무일", "매일", "24시간 영업"],
  nl: ["Gesloten", "Dagelijks", "24 uur geopend"],
  pl: ["Zamknięte", "Codziennie", "Czynne całą dobę"],
  pt: ["Fechado", "Todos os dias", "Atendimento 24 horas"],
  ru: ["Закрыто", "Ежедневно", "Круглосуточно"],
  vi: ["Đóng cửa", "Hàng ngày", "Mở cửa cả ngày"],
  zh: ["休息", "每天", "24 小时营业"]
}

const weekOf = ({ int, pick }) => {
  const span = (from, to, until) => {
    const start = 30 * int(2 * from, 2 * to)
    return { start, end: 30 * int(start / 30 + 2, 2 * until) }
  }
  const day = () =>
    pick([
      () => [],
      () => [span(7, 11, 22)],
      () => [span(7, 11, 22)],
      () => [span(7, 10, 13), span(14, 17, 23)],
      () => [span(17, 20, 27)],
      () => [{ start: 0, end: 1440 }]
    ])()
  const week = [day()]
  while (week.length < 7) week.push(int(0, 2) > 0 ? week.at(-1) : day())
  return week
}

const write = (week, locale, { int, pick }) => {
  const [closed, daily, allDay] = WORDS[locale]
  const intl = (options) => new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" })
  const names = intl({ weekday: pick(["long", "short"]) })
  const name = (day) => names.format(Date.UTC(2024, 0, 1 + day))
  const times = intl({ timeStyle: "short" })
  const time = pick([
    (minutes) => times.format(minutes * 60_000),
    (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16),
    (minutes) => `${Math.floor(minutes / 60) % 24}:${minutes % 60 || "00"}`,
    (minutes) =>
      `${Math.floor(minutes / 60) % 12 || 12}${minutes % 60 ? ":30" : ""}${minutes % 1440 < 720 ? "am" : "pm"}`
  ])
  const [dash, separator] = [pick(["-", "–", " - "]), pick(["\n", "\r\n", "; ", ", ", " | "])]
  const isLines = separator.includes("\n")
  const [daysFirst, closedFirst, oneDayEach, skipsClosed] = [0, 1, 2, 3].map(() => int(0, 1) === 1)
  const gap = pick([" ", ": ", "\t", ...(isLines && daysFirst && !closedFirst ? ["\n"] : [])])

  const runs: Array<Array<number>> = []
  for (const day of week.keys()) {
    if (!oneDayEach && day > 0 && week[day] === week[day - 1]) runs.at(-1)!.push(day)
    else runs.push([day])
  }
  const lines = runs.map((run) => {
    const [first, last] = [name(run[0]), name(run.at(-1))]
    const days = run.length === 7 ? daily : run.length === 1 ? first : first + (run.length === 2 ? ", " : dash) + last
    const openings = week[run[0]]
    if (openings.length === 0) return skipsClosed ? "" : closedFirst ? `${closed} ${days}` : days + gap + closed
    const ranges = openings.map(({ start, end }) => (end - start === 1440 ? allDay : time(start) + dash + time(end)))
    return daysFirst ? days + gap + ranges.join(gap === "\n" ? gap : ", ") : `${ranges.join(", ")} ${days}`
  })
  return lines.filter(Boolean).join(separator)
}

describe.each(Object.keys(WORDS))("a week written in %s", (language) => {
  it("is read as that week or refused, and at least nine in ten are read", () => {
    const source = random(17)
    const count = scaled(language === "en" ? 2000 : 300)
    let read = 0
    for (let run = 0; run < count; run++) {
      const week = weekOf(source)
      const text = write(week, language, source)
      const locale = language === "en" ? undefined : language
      const found = OpeningHours.parseOption(text, { zone: "UTC", locale, strict: run % 2 === 0 })
      if (Option.isNone(found)) continue
      read++
      expect({ text, week: found.value.week, rules: found.value.rules }).toEqual({ text, week, rules: [] })
    }
    expect(read / count).toBeGreaterThanOrEqual(0.9)
  })

  it("with the usual times first or last, and no days beside them, is read as that week or refused", () => {
    const { int, pick, chance } = random(18)
    const [closed] = WORDS[language]
    const count = scaled(400)
    let read = 0
    for (let run = 0; run < count; run++) {
      const names = new Intl.DateTimeFormat(language, { weekday: pick(["long", "short"]), timeZone: "UTC" })
      const [first, length] = [int(0, 6), int(1, 3)]
      const days = Array.from({ length }, (_, index) => (first + index) % 7)
      const list = days.map((day) => names.format(Date.UTC(2024, 0, 1 + day))).join(", ")
      const [usual, own] = [
        { start: 60 * int(8, 11), end: 60 * int(17, 20) },
        chance(0.6) ? undefined : { start: 720, end: 1320 }
      ]
      const times = ({ start, end }) => `${start / 60}:00-${end / 60}:00`
      const others = own ? `${list} ${times(own)}` : pick([`${list} ${closed}`, `${closed} ${list}`])
      const stop = /ja|zh/.test(language) ? "。" : ". "
      const apart = [`${times(usual)} (${others})`, `${times(usual)}（${others}）`, `${times(usual)}${stop}${others}`]
      if (!own) apart.push(`${others.replace(/\.$/, "")}${stop}${times(usual)}`, `(${others}) ${times(usual)}`)
      const isApart = chance(0.7)
      const text = isApart ? pick(apart) : pick([`${times(usual)} ${others}`, `${times(usual)}, ${others}`])
      const found = OpeningHours.parseOption(text, { zone: "UTC", locale: language })
      read += Number(Option.isSome(found) || !isApart)
      if (Option.isNone(found)) continue
      const week = Array.from({ length: 7 }, (_, day) => (days.includes(day) ? (own ? [own] : []) : [usual]))
      expect({ text, week: found.value.week, rules: found.value.rules }).toEqual({ text, week, rules: [] })
    }
    expect(read / count).toBeGreaterThanOrEqual(0.9)
  })

  it("is read whole as a listing, one day a line", () => {
    const [closed, , allDay] = WORDS[language]
    const intl = (options) => new Intl.DateTimeFormat(language, { ...options, timeZone: "UTC" })
    const range = (start, end) => intl({ timeStyle: "short" }).formatRange(start * 36e5, end * 36e5)
    const times = [closed, range(9, 17), `${range(11, 14.5)}, ${range(17, 22)}`, allDay, closed, range(8, 11), closed]
    const lines = times.map((text, day) => `${intl({ weekday: "long" }).format(Date.UTC(2024, 0, 1 + day))}: ${text}`)
    const hours = OpeningHours.parseUnsafe(lines.join("\n"), { zone: "UTC", locale: language, strict: true })
    expect(OpeningHours.format(hours)).toBe(
      "Tu 09:00-17:00; We 11:00-14:30,17:00-22:00; Th 00:00-24:00; Sa 08:00-11:00"
    )
  })
})
