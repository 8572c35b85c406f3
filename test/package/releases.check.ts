// Each release in the git history writes generated hours in every format that it has, and today's code reads them.
import { Effect, Exit, Schema } from "effect"
import * as today from "effect-time"
import { beforeAll, describe, expect, it } from "vitest"
import { datesFrom, generateHours } from "../hours/generated.js"
import { random as seeded } from "../support/random.js"
import { COMMITS, loadRelease } from "./releases.js"

const dates = datesFrom("2026-12-14", 28)
const zone = "Europe/Berlin"
const holidays = ["2026-12-20", "2026-12-25", "2026-12-26", "2027-01-01"]
/** With the options that the changelog names for what was stored. Earlier releases do not need them. */
const place = { zone, holidays, strict: false, onHolidays: "usual" }

const decodeText = ({ OpeningHours, TimeSchema }, text) =>
  TimeSchema
    ? Schema.decodeUnknownSync(TimeSchema.OpeningHoursFromString({ zone, holidays }))(text)
    : OpeningHours.parse(text, place)

/** The name, the function that it needs in `OpeningHours`, how to write it and how to read it. */
const FORMATS: Array<[string, string, (library, hours) => any, (library, stored, isOld: boolean) => any]> = [
  [
    "the record",
    "parse",
    (_, hours) => hours,
    ({ TimeSchema }, stored) => (TimeSchema ? Schema.decodeUnknownSync(TimeSchema.OpeningHours)(stored) : stored)
  ],
  ["text", "format", (l, hours) => l.OpeningHours.format(hours), (l, text) => l.OpeningHours.parse(text, place)],
  [
    "text, for a schema with its options as they were",
    "format",
    (l, hours) => l.OpeningHours.format(hours),
    decodeText
  ],
  [
    "short text, for that schema",
    "formatWith",
    (l, hours) => l.OpeningHours.formatWith({ portable: false })(hours),
    decodeText
  ],
  [
    "portable text",
    "formatWith",
    (l, hours) => l.OpeningHours.formatWith({ portable: true })(hours),
    (l, text) => l.OpeningHours.parse(text, place)
  ],
  ["a table", "toTable", (l, hours) => l.OpeningHours.toTable(hours), (l, table) => l.OpeningHours.make(table)],
  [
    "schema.org",
    "toSchemaOrg",
    (l, hours) => l.OpeningHours.toSchemaOrg(hours),
    (l, entries, isOld) => l.OpeningHours[isOld ? "migrateSchemaOrg" : "fromSchemaOrg"](entries, place)
  ],
  [
    "Google Places",
    "toGooglePlaces",
    (l, hours) => l.OpeningHours.toGooglePlaces(hours),
    (l, periods) => l.OpeningHours.fromGooglePlaces(periods, { zone })
  ]
]

const attempt = (work: () => any) =>
  Effect.runSyncExit(
    Effect.flatMap(Effect.sync(work), (made) => (Effect.isEffect(made) ? made : Effect.succeed(made))) as any
  )

const periodsOf = ({ OpeningHours }, hours) =>
  OpeningHours.periods(hours, new Date("2026-12-01"), new Date("2027-01-31"))
    .flatMap(({ start, end }) => [start, end].map((at) => at.seconds ?? at.epochMilliseconds / 1000))
    .join()

// Few selectors and times, so that rules often meet on the same days, add to each other and overlap.
const DAYS = ["Mo-Fr", "Su", "Th-Su", "PH", "PH", "Su,PH", "2026 PH", "2027 Fr"].concat(
  ["25", "24-26", "24-26 Fr", "19-31", "19-31 Sa,Su", "01-2027 Jan 15"].map((days) => `2026 Dec ${days}`)
)
const TIMES = ["off", "off", "10:00-16:00", "12:00-18:00", "08:00-09:00", "00:00-24:00", "20:00-03:00", "06:00-40:00"]
const BREAKS = ["00:00-01:00", "02:00-04:00", "12:00-13:00", "22:00-24:00"]

const random = seeded(36)
const meetingRules = () =>
  Array.from({ length: random.int(2, 4) }, (_, index) => {
    const times = random.pick(TIMES)
    return `${index === 0 ? "" : times !== "off" && random.int(0, 3) === 0 ? ", " : "; "}${random.pick(DAYS)} ${times}`
  }).join("")

const TEXTS = [
  "PH off; Su,PH 10:00-16:00",
  "Su,PH 10:00-16:00; PH off",
  "Su,PH 10:00-16:00, PH 12:00-18:00",
  "2026 Dec 19-31 10:00-12:00; PH off",
  "2026 Dec 24-26 off; 2026 Dec 24-26 Fr 10:00-12:00",
  "Su 04:00-24:00; Mo-Sa 00:00-24:00, Sa 00:00-26:00",
  ...["Mo", "Sa", "Su"].flatMap((day) => BREAKS.map((times) => `24/7; ${day} ${times} off`)),
  ...Array.from({ length: 400 }, () => generateHours(random, dates, holidays, "any").text),
  ...Array.from({ length: 800 }, meetingRules)
]

// For a rule such as "2026 PH off" beside dates, later releases wrote the same entries as 19405fc with another meaning.
// Theirs is the one that is kept, as docs/hours-formats.md says.
const HOLIDAYS_OF_ONE_YEAR = /\d{4} PH/

// The first release had no opening hours.
describe.each(COMMITS.slice(1))("release %s", (commit) => {
  let release, records
  beforeAll(async () => {
    release = await loadRelease(commit)
    records = TEXTS.map((text) => [text, attempt(() => release.OpeningHours.parse(text, place))])
      .filter(([, exit]: any) => Exit.isSuccess(exit))
      .map(([text, { value }]: any) => ({ text, hours: value, periods: periodsOf(release, value) }))
  })

  it.for(FORMATS)(
    "what it wrote as %s has the same periods, and can be written again",
    ([name, needs, write, read], test) => {
      if (!release.OpeningHours[needs]) return test.skip()
      const failures: Array<string> = []
      let count = 0
      for (const { text, hours, periods } of records) {
        if (commit === "19405fc" && name === "schema.org" && HOLIDAYS_OF_ONE_YEAR.test(text)) continue
        const readsBack = (library, written, isOld = false) =>
          Exit.isSuccess(written) &&
          Exit.match(
            attempt(() => read(library, JSON.parse(JSON.stringify(written.value)), isOld)),
            { onFailure: () => false, onSuccess: (back) => periodsOf(library, back) === periods }
          )
        const stored = attempt(() => write(release, hours))
        if (!readsBack(release, stored)) continue
        count++
        if (!readsBack(today, stored, COMMITS.indexOf(commit) < 3)) failures.push(`reading ${text}`)
        if (
          !readsBack(
            today,
            attempt(() => write(today, hours))
          )
        )
          failures.push(`writing ${text}`)
      }
      expect([failures.length, ...failures.slice(0, 10)]).toEqual([0])
      expect(count).toBeGreaterThan(100)
    }
  )
})
