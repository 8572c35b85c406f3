// Hunts for the text of at most 1,024 characters that takes the most steps, by a seeded climb from each of some starts.
// `node test/hours/hunt.mjs 300` makes 300 tries from each, and prints JSON. With RECORD=1 its finds are the new starts.
// With `time` in place of the number, it times the starts. Run it with `--import tsx`.
import { readFileSync, writeFileSync } from "node:fs"
import { random } from "../support/random.ts"

const isTiming = process.argv[2] === "time"
const { stepsOf } = isTiming ? {} : await import("../support/steps.mjs")
const { OpeningHours } = await import("effect-time")

const FILE = new URL("slowest.json", import.meta.url)
const MAX_LENGTH = 1024
const options = {
  zone: "Europe/Berlin",
  holidays: ["2026-12-25", "2027-01-01", "2400-05-01"],
  holidaysComplete: true,
  onHolidays: "usual",
  strict: false
}
const [early, late] = [new Date("2026-12-25T12:00Z"), new Date("9999-06-01T12:00Z")]

/** Each gets its own copy of the record, so that none gains from what another has prepared. */
const OPERATIONS = {
  format: OpeningHours.format,
  describe: (hours) => OpeningHours.describe(hours),
  nextOpen: (hours) => OpeningHours.nextOpen(hours, early),
  nextClose: (hours) => OpeningHours.nextClose(hours, early),
  previousOpen: (hours) => OpeningHours.previousOpen(hours, late),
  previousClose: (hours) => OpeningHours.previousClose(hours, late)
}

const isRead = (text) => OpeningHours.parseOption(text, options)._tag === "Some"

/** The highest cost among `parse` and the operations. */
const worstOf = async (text, costOf) => {
  let parsed
  const costs = [["parse", await costOf(() => (parsed = OpeningHours.parseUnsafe(text, options)))]]
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    const copy = structuredClone(parsed)
    costs.push([name, await costOf(() => operation(copy))])
  }
  return costs.reduce((a, b) => (b[1] > a[1] ? b : a))
}

const millisOf = (work) => {
  const start = performance.now()
  work()
  return Math.round(performance.now() - start)
}

const { int, pick, chance } = random(Number(process.env.SEED ?? 1))
const month = () => pick("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "))
const weekday = () => pick("Mo Tu We Th Fr Sa Su".split(" "))
const year = () => pick([int(1901, 2100), int(1901, 9999)])
const twoDigits = (low, high) => String(int(low, high)).padStart(2, "0")
const listOf = (make) => Array.from({ length: pick([1, 1, 2, 8]) }, make).join()

// These spell the grammar to the letter. Looser text is refused where one rule undoes another, so it reaches less.
const DAYS = [
  () => listOf(year),
  () => listOf(() => [year(), year()].sort().join("-")),
  () => listOf(() => `${month()} ${twoDigits(1, 29)}`),
  () => `${year()} ${month()} ${twoDigits(1, 28)}`,
  () => `${year()} ${month()}-${month()}`,
  () => `${month()} ${twoDigits(1, 28)}-${month()} ${twoDigits(1, 28)}`,
  () => listOf(() => `${weekday()}[${pick([1, 2, 5, -1, -2])}]`),
  () => `${month()} ${weekday()}-${weekday()}`,
  () => `PH,${weekday()}`
]
const TIMES = [
  () => "off",
  () => `${int(13, 23)}:00-0${int(1, 9)}:00`,
  () => "00:00-24:00",
  () => "02:10-02:50",
  () => `${int(13, 23)}:00-${int(25, 47)}:00`,
  () => `13:00-${int(14, 23)}:00 off`
]
const rule = () => `${pick(DAYS)()} ${pick(TIMES)()}`

const changed = (text) => {
  const rules = text.split(";")
  const at = int(0, rules.length - 1)
  const [first] = rules[at].split(" ")
  const added = pick([
    rule,
    rule,
    () => `${rules[at]}, ${rule()}`,
    () => rules[at].replace(first, pick(DAYS)()),
    () => rules[at].replace(/\d{4}/g, year)
  ])()
  rules.splice(at, chance(0.5) ? 1 : 0, added)
  while (rules.join(";").length > MAX_LENGTH) rules.splice(int(0, rules.length - 1), 1)
  return rules.join(";")
}

const starts = JSON.parse(readFileSync(FILE, "utf8"))
if (isTiming) {
  for (const round of ["first", "second", "third"]) {
    const worst = []
    for (const text of starts) worst.push((await worstOf(text, millisOf)).join(" "))
    console.log(`${round} time, in ms: ${worst.join(", ")}`)
  }
} else {
  const finds = []
  for (let text of starts) {
    await worstOf(text, stepsOf)
    let [operation, steps] = await worstOf(text, stepsOf)
    for (let tries = Number(process.argv[2] ?? 300); tries > 0; tries--) {
      const other = changed(text)
      // A climb that stepped onto a refused text would stay there, and try nothing but `parse` from then on.
      if (!isRead(other)) continue
      const worst = await worstOf(other, stepsOf)
      if (worst[1] > steps) [text, operation, steps] = [other, ...worst]
    }
    finds.push({ operation, steps, text })
  }
  console.log(JSON.stringify(finds, undefined, 2))
  if (process.env.RECORD)
    writeFileSync(
      FILE,
      `${JSON.stringify(
        finds.map(({ text }) => text),
        undefined,
        2
      )}\n`
    )
}
