// Prints the most steps that `parse` and `interpret` take on the slowest texts, and on the longest ambiguous ones.
import { readFileSync } from "node:fs"

const { stepsOf } = await import("../support/steps.mjs")
const { Effect } = await import("effect")
const { OpeningHours } = await import("effect-time")

const MAX_LENGTH = 1024
const options = {
  zone: "Europe/Berlin",
  holidays: ["2026-12-25", "2027-01-01", "2400-05-01"],
  holidaysComplete: true,
  onHolidays: "usual",
  strict: false
}

const slowest = JSON.parse(readFileSync(new URL("slowest.json", import.meta.url), "utf8"))
const filled = (part) => part.repeat(Math.floor(MAX_LENGTH / part.length))
const cut = (text, length) => text.slice(0, text.lastIndexOf(";", length))

const texts = [
  ...slowest,
  // In lower case they are no longer OpenStreetMap's syntax, and so are full of ambiguities.
  ...slowest.flatMap((text) => [128, 256, 512, MAX_LENGTH].map((length) => cut(text, length).toLowerCase())),
  ...slowest.map((text) => `${cut(text, 900).toLowerCase()}${";x".repeat(38)}`),
  ...["1-2,", "M 1-2;", "M 1-2,W 9-5,", "x;", "M 9-5 (x) ", "Jan M 9-5;F 1-2;", "M 9-5,closed 1-2;"].map(filled),
  `${filled("M 1-2;").slice(0, 900)}${"x;".repeat(38)}`
]

const most = { parse: 0, interpret: 0 }
for (const text of texts) {
  for (const name of Object.keys(most)) {
    const steps = await stepsOf(() => Effect.runSyncExit(OpeningHours[name](text, options)))
    most[name] = Math.max(most[name], steps)
    if (process.env.SHOW) console.error(name, steps, text.length, text.slice(0, 30))
  }
}
console.log(JSON.stringify(most))
