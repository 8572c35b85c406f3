// Measures how the time of each function grows with its input, and how soon too much is refused. Run with --expose-gc.
import { Effect } from "effect"
import { OpeningHours } from "effect-time"
import assert from "node:assert/strict"
import { dateAt, dayAt, FROM, GROWING, PERIODS, range } from "../hours/growing.mjs"
import { spread, ZONE as zone } from "./contenders.mjs"

/** The best of some runs. Results are kept, as a caller would keep them. */
const millisOf = (works, runs) =>
  Math.min(
    ...range(runs, () => {
      globalThis.gc()
      const start = performance.now()
      const results = works.map((work) => work())
      return (performance.now() - start) / results.length
    })
  )

const report = (name, ...cells) => console.log(name.padEnd(58), ...cells.map((cell) => cell.padStart(11)))
const ms = (millis) => `${millis.toFixed(1)} ms`

/** How the platform's own sort grows on this machine, whose caches and collector favour the smaller input. */
const CONTROL = {
  "copying and sorting as many plain records": (count) => {
    const records = spread(count * 100, 1, count).map((seconds) => ({ start: { seconds }, end: { seconds } }))
    return () => records.map((one) => ({ ...one })).sort((a, b) => a.start.seconds - b.start.seconds)
  }
}

for (const [cases, count] of [
  [GROWING, 1000],
  [{ ...PERIODS, ...CONTROL }, 10_000]
]) {
  report("", ...[count, count * 10].map(String))
  for (const [name, prepare] of Object.entries(cases)) {
    const many = millisOf([prepare(count * 10)], 7)
    // Ten small inputs fill the processor's caches and the young heap as one large one does.
    const few = millisOf(
      range(10, () => prepare(count)),
      7
    )
    report(name, ms(few), ms(many), `${(many / few).toFixed(1)}×`)
  }
}

const parsed = (text) => OpeningHours.parseUnsafe(text, { zone })
const refused = (work) => () => assert.throws(work, /1,000,000/)
const FAR = dayAt(365 * 20_000)

const ONCE = {
  "interpret of 146 ambiguous rules": () => Effect.runSync(OpeningHours.interpret("Mo 9-5;".repeat(146), { zone })),
  "1,000 edits in a row": () =>
    range(1000, dateAt).reduce(
      (hours, date) => OpeningHours.updateUnsafe(hours, { exceptions: { [date]: ["10:00-12:00"] } }),
      parsed("Mo-Fr 09:00-17:00")
    ),
  "addOpenTime of 9,000 hours, at one a year": () =>
    OpeningHours.addOpenTime(parsed("Dec 24 09:00-10:00"), FROM, "9000 hours"),
  "refusing addOpenTime of 900,000 hours, at one a year": refused(() =>
    OpeningHours.addOpenTime(parsed("Dec 24 09:00-10:00"), FROM, "900000 hours")
  ),
  "refusing addOpenDays of 100,000, at one a year": refused(() =>
    OpeningHours.addOpenDays(parsed("Dec 24 09:00-10:00"), FROM, 100_000)
  ),
  "refusing addOpenDays of a million, at one a week": refused(() =>
    OpeningHours.addOpenDays(parsed("Mo 09:00-17:00"), FROM, 1e6)
  ),
  "refusing periods over 20,000 years": refused(() => OpeningHours.periods(parsed("Dec 24 09:00-10:00"), FROM, FAR)),
  "refusing slots over 20,000 years": refused(() =>
    OpeningHours.slots(parsed("Dec 24 09:00-10:00"), { from: FROM, to: FAR, length: "1 hour" })
  ),
  "refusing ten million slots": refused(() =>
    OpeningHours.slots(parsed("Mo-Fr 09:00-17:00"), { from: FROM, to: dayAt(30_000), length: "1 minute" })
  )
}

console.log()
for (const [name, work] of Object.entries(ONCE)) report(name, ms(millisOf([work], 3)))
