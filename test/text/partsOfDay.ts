// Each word that Intl has for a part of the day, written with each hour from 1 to 12.
import { HumanTime } from "effect-time"

/** The hours for which a locale prints each of its words, and how it writes an hour with that word. */
const wordsOf = (locale: string) => {
  const words = new Map<string, { hours: Set<number>; write: (hour: number) => string }>()
  for (const dayPeriod of [undefined, "long", "short"] as const) {
    const format = new Intl.DateTimeFormat(locale, { hour: "numeric", hourCycle: "h12", dayPeriod, timeZone: "UTC" })
    for (let hour = 0; hour < 24; hour++) {
      const parts = format.formatToParts(Date.UTC(1970, 0, 1, hour, 30))
      const word = parts.find(({ type }) => type === "dayPeriod")?.value
      const write = (written: number) => parts.map(({ type, value }) => (type === "hour" ? written : value)).join("")
      if (word) words.set(word, { hours: (words.get(word)?.hours ?? new Set<number>()).add(hour), write })
    }
  }
  return words
}

const apart = (a: number, b: number) => Math.min(Math.abs(a - b), 24 - Math.abs(a - b))

/** `crossings` are readings in the other half of the day than all the word's hours. Only night and noon may have them. */
export const readingsOfPartsOfDay = (locale: string) => {
  const [wrong, refused, crossings]: Array<Array<string>> = [[], [], []]
  for (const [word, { hours, write }] of wordsOf(locale)) {
    const printed = [...hours]
    for (let written = 1; written <= 12; written++) {
      const read = (HumanTime.parseOption(write(written), { locale }) as any).value?.hour
      const fitting = printed.filter((hour) => hour % 12 === written % 12)
      const note = `${locale}: ${write(written)} is ${read}`
      if (fitting.length === 1 && read !== fitting[0]) (read === undefined ? refused : wrong).push(note)
      if (read === undefined || hours.has(read)) continue
      if (read % 12 !== written % 12) wrong.push(note)
      const isNearNoon = read >= 10 && read <= 14 && printed.every((hour) => apart(hour, 12) <= 3)
      if (!isNearNoon && printed.every((hour) => hour < 12 !== read < 12)) crossings.push(`${locale} ${word}`)
    }
  }
  return { wrong, refused, crossings: [...new Set(crossings)] }
}

/** "Night", in the languages for which Intl prints it on only one side of midnight. Arabic's "in the evening" is among them, since Intl prints it after midnight. */
export const NIGHT = /n[aä]cht|natt|night|noc|noit|nott|nuit|ноч|нощ|malam|夜|晚上|ليل|في المساء/i
