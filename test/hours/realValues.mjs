// Measures OpeningHours.parse on real values: `npm run measure:hours -- <file>`, where each line of the file is a number
// of places, a tab and a value. SHOW=20 prints that many values of each kind.
import { OpeningHours } from "effect-time"
import { readFileSync } from "node:fs"
import { peerHolidays, peerPeriods } from "./peer.mjs"

process.env.TZ = "UTC"
// The peer reports what it corrects on the console.
console.error = console.warn = () => {}

const rows = readFileSync(process.argv[2], "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => /^(\d+)\t(.*)/s.exec(line).slice(1))

const YEAR = [new Date("2026-01-01"), new Date("2027-01-01")]
const TWO_WEEKS = [new Date("2026-06-01"), new Date("2026-06-15")]
const holidays = peerHolidays(new Date("2025-12-30"), YEAR[1])
const place = { zone: "UTC", strict: false, holidays, holidaysComplete: true, onHolidays: "usual" }

const theirs = (text, window) => {
  try {
    return String(peerPeriods(text, ...window))
  } catch {
    return undefined
  }
}

const kindOf = (text) => {
  let hours
  try {
    hours = OpeningHours.parseUnsafe(text, place)
  } catch (error) {
    if (error._tag !== "TimeParseError") throw error
    return `refused: expected ${error.expected.replace(/\d+ alone|hour \d+|\(it could mean.*/g, "…")}`
  }
  const window = hours.rules.length > 0 ? YEAR : TWO_WEEKS
  const ours = String(
    OpeningHours.periods(hours, ...window).map(({ start, end }) => [start, end].map((at) => at.epochMilliseconds))
  )
  const printed = OpeningHours.format(hours)
  if (theirs(printed, window) !== ours) return "read: the peer reads our own text otherwise"
  if (!OpeningHours.equals(OpeningHours.parseUnsafe(printed, place), hours))
    return "read: our own text is read back as another record"
  const other = theirs(text, window)
  if (other === ours) return "read: the same periods as the peer"
  if (other === undefined) return "read: the peer refuses it"
  const openings = [...hours.week, ...hours.rules.map((rule) => rule.openings)].flat()
  if (openings.some(({ end }) => end > 1440) && /;|off|closed/i.test(text))
    return "read: differs, with a night before another rule's day"
  return "read: differs otherwise"
}

const kinds = new Map()
for (const [count, text] of rows) {
  const kind = kindOf(text)
  if (!kinds.has(kind)) kinds.set(kind, { places: 0, texts: [] })
  kinds.get(kind).places += Number(count)
  kinds.get(kind).texts.push(text)
}

const sum = (entries) => entries.reduce((total, [, { places }]) => total + places, 0)
const share = (entries) => `${((100 * sum(entries)) / sum([...kinds])).toFixed(2).padStart(6)}%`
for (const entry of [...kinds].sort((a, b) => b[1].places - a[1].places)) {
  const [kind, { texts }] = entry
  console.log(share([entry]), String(texts.length).padStart(6), kind)
  for (const text of texts.slice(0, Number(process.env.SHOW ?? 0))) console.log(`\t\t${text}`)
}
console.log(share([...kinds].filter(([kind]) => kind.startsWith("read"))), `of ${sum([...kinds])} places are read`)
