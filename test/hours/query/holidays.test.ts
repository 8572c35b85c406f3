import { loadConfig, outcome, schemaLibraries } from "#major"
import { Effect, Option, Stream } from "effect"
import { Instant, OpeningHours, SystemClock, TimeConfig } from "effect-time"
import { TestTime } from "effect-time/testing"
import { describe, expect, it } from "vitest"
import { invalidError, thrown } from "../../support/forms.js"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { at, found, hoursOf, shown } from "../support.js"

const zone = "UTC"
const holidays = ["2026-01-01", "2026-12-25"]
const OFFICE = "Mo-Fr 09:00-17:00"
const desk = OpeningHours.parseUnsafe(`${OFFICE}; PH off`, { zone, holidays })

describe.each<[string, (options: any) => any]>([
  ["parse", (options) => OpeningHours.parse(OFFICE, { zone, ...options })],
  [
    "interpret",
    (options) => Effect.map(OpeningHours.interpret("Mon-Fri 9-5", { zone, ...options }), ([{ hours }]) => hours)
  ],
  ["fromSchemaOrg", (options) => OpeningHours.fromSchemaOrg(OFFICE, { zone, ...options })],
  ["update", (options) => OpeningHours.update(hoursOf(OFFICE), options)],
  ["a setting", (options) => loadConfig(TimeConfig.openingHours("HOURS", { zone, ...options }), { HOURS: OFFICE })]
])("%s, for hours with no rule for holidays", (_, read) => {
  it("drops no list, and takes no times without one", () => {
    expect(String(outcome(read({ holidays })))).toContain("Invalid onHolidays")
    expect(String(outcome(read({ onHolidays: [] })))).toContain("a list of dates")
    expect(outcome(read({ holidays: [] }))).toEqual(hoursOf(OFFICE))
  })

  it("takes onHolidays", () => {
    expect(outcome(read({ holidays, onHolidays: [] }))).toEqual(desk)
    expect(OpeningHours.format(outcome(read({ holidays, onHolidays: ["10am-noon"] })))).toBe(
      `${OFFICE}; PH 10:00-12:00`
    )
    expect(outcome(read({ holidays, onHolidays: "usual" }))).toEqual(hoursOf(OFFICE))
    expect(String(outcome(read({ holidays, onHolidays: ["9-5"] })))).toContain("onHolidays[0]")
  })
})

it("lets a text's own rule win over onHolidays, and takes a rule away by update", () => {
  expect(OpeningHours.parseUnsafe(`${OFFICE}; PH off`, { zone, holidays, onHolidays: "usual" })).toEqual(desk)
  const sundays = hoursOf(`${OFFICE}; Su,PH 10:00-12:00`, { zone, holidays })
  expect(OpeningHours.format(OpeningHours.updateUnsafe(sundays, { onHolidays: "usual" }))).toBe(
    `${OFFICE}; Su 10:00-12:00`
  )
})

it.each(schemaLibraries)(
  "a schema on $name opens stored text that has no rule for its holidays",
  ({ Schema, TimeSchema }: any) => {
    const decode = Schema.decodeUnknownSync(TimeSchema.OpeningHoursFromString({ zone, holidays }))
    expect(decode(OFFICE)).toEqual(hoursOf(OFFICE))
    expect(() => decode("Mon-Fri 9am-5pm")).toThrow("onHolidays")
  }
)

it("takes ranges of dates", () => {
  const withList = (list) => outcome(OpeningHours.update(desk, { holidays: list }))
  expect(withList(["2026-02-28/2026-03-02", "2026-03-01"]).holidays).toEqual(["2026-02-28", "2026-03-01", "2026-03-02"])
  for (const key of ["12-25", "2026-03-02/2026-02-28", "2026-03-02/", 5])
    expect(withList([key])).toMatchObject(invalidError("holidays[0]", "a slash"))
  expect(withList(["1901-01-01/9999-12-31"])).toMatchObject(invalidError("holidays", "1,000,000"))
})

it("says until when the holidays are known, through edits and JSON", () => {
  const until = (hours) => Option.getOrNull(OpeningHours.holidaysKnownUntil(hours))
  const edited = (changes) => until(OpeningHours.updateUnsafe(desk, changes))
  const { holidayYears: _, ...stored } = desk
  expect([
    until(JSON.parse(JSON.stringify(desk))),
    edited({ week: { friday: [] } }),
    until(OpeningHours.closeBetween(desk, at("2026-07-01T10:00"), at("2026-07-01T11:00"))),
    until(outcome(OpeningHours.updateFromForm(desk, { week: { friday: [] } }))),
    edited({ holidays: ["2028-05-01", ...holidays] })
  ]).toEqual([...Array(4).fill("2026-12-31"), "2028-12-31"])
  expect([edited({ holidaysComplete: true }), edited({ holidays: [] }), until(stored)]).toEqual([null, null, null])
})

it("names the date past the list, and both cures", () => {
  const { message } = thrown(() => OpeningHours.addOpenDays(desk, at("2026-12-31T10:00"), 1))
  expect(message).toMatch(/covers 2027-01-01 .*that year too, or holidaysComplete: true/)
  expect(thrown(() => OpeningHours.previousOpen(desk, at("2026-01-02T08:00"))).message).toContain("2025-12-31")
})

it("does not fail for looking ahead, or behind", () => {
  const always = OpeningHours.parseUnsafe("24/7; PH off", { zone, holidays: ["2026-12-25"] })
  const [lastDay, end] = [at("2026-12-31T00:00"), at("2027-01-01T00:00")]
  expect([
    found(OpeningHours.nextClose(desk, at("2026-12-31T10:00"))),
    found(OpeningHours.addOpenDays(desk, at("2026-12-30T10:00"), 1)),
    found(OpeningHours.endOfOpenDay(desk, at("2026-12-31T10:00"), 0)),
    found(OpeningHours.addOpenTime(always, lastDay, "24 hours")),
    OpeningHours.isOpen(always, at("2026-01-01T00:00")),
    OpeningHours.isOpenThroughout(always, lastDay, end),
    OpeningHours.slots(always, { from: at("2026-01-01T00:00"), to: at("2026-01-02T00:00"), length: "1h" }).length,
    OpeningHours.slots(desk, { from: lastDay, to: end, length: "12h", window: "start" }).length,
    // A Saturday is closed either way.
    OpeningHours.isOpen(desk, at("2027-06-05T12:00")),
    found(OpeningHours.nextOpen(OpeningHours.parseUnsafe(`2026 ${OFFICE}; PH off`, { zone, holidays }), end))
  ]).toEqual([
    "2026-12-31T17:00",
    "2026-12-31T10:00",
    "2026-12-31T17:00",
    "2027-01-01T00:00",
    true,
    true,
    24,
    0,
    false,
    null
  ])
})

it("gives only answers that no further holiday could change", () => {
  const r = random(55)
  const dates = datesFrom("2026-12-24", 20)
  const counts = { answers: 0, errors: 0 }
  for (let round = 0; round < scaled(300); round++) {
    const place = { zone: r.pick(["UTC", "Pacific/Kiritimati", "America/Adak"]), holidays, holidaysComplete: false }
    const text = `${generateHours(r, dates, holidays, "any").text}; ${r.pick(["PH off", "PH 10:00-12:00", "Su,PH 20:00-03:00"])}`
    const from = Instant.add(at("2026-12-28T00:00"), { minutes: 15 * r.int(0, 600) })
    const [to, n, date] = [Instant.add(from, { hours: r.int(0, 60) }), r.int(-1, 2), r.pick(dates).text]
    const queries: Array<(hours) => unknown> = [
      ...["isOpen", "nextOpen", "nextClose", "previousClose", "firstOpen", "describeStatus"].map(
        (name) => (hours) => OpeningHours[name](hours, from)
      ),
      ...["periods", "isOpenThroughout", "openTimeBetween"].map(
        (name) => (hours) => OpeningHours[name](hours, from, to)
      ),
      ...["addOpenDays", "endOfOpenDay"].map((name) => (hours) => OpeningHours[name](hours, from, n)),
      ...["periodsOn", "describeDay"].map((name) => (hours) => OpeningHours[name](hours, date)),
      (hours) => OpeningHours.addOpenTime(hours, from, { hours: 9 * n }, { except: [{ start: from, end: to }] }),
      (hours) => OpeningHours.slots(hours, { from, to, length: "2h", align: "clock", window: "start" })
    ]
    const others = [1, 0.5, 0.5].map((share) =>
      hoursOf(text, {
        zone: place.zone,
        holidays: [...holidays, ...dates.slice(8).flatMap((one) => (r.chance(share) ? [one.text] : []))]
      })
    )
    for (const query of queries) {
      const answer = outcome(Effect.try({ try: () => query(hoursOf(text, place)), catch: (error) => error }))
      counts[answer?.field === "holidays" ? "errors" : "answers"]++
      if (answer?.field !== "holidays")
        for (const other of others) expect(answer, `${text} ${shown(from)} ${query}`).toEqual(query(other))
    }
  }
  if (isFullRun) expect(Math.min(counts.answers, counts.errors)).toBeGreaterThan(800)
})

it("fails the Effects with that error, and the stream only when its time comes", async () => {
  const run = (effect, now) =>
    Effect.runPromise(Effect.provide(TestTime.run(Effect.flip(effect)), TestTime.layer({ now })) as any)
  const unknown = invalidError("holidays", "2027-01-01")
  expect(await run(OpeningHours.isOpenNow(desk), "2027-01-01T10:00Z")).toMatchObject(unknown)
  expect(await run(OpeningHours.awaitOpen(desk), "2026-12-31T18:00Z")).toMatchObject(unknown)

  const seen: Array<string> = []
  const note = (instant) => Effect.sync(() => seen.push(shown(instant)))
  const follow = Stream.runForEach(OpeningHours.changes(desk), (change) => note(change.at))
  expect(
    await run(
      Effect.tapError(follow, () => Effect.flatMap(SystemClock.now, note)),
      "2026-12-31T08:00Z"
    )
  ).toMatchObject(unknown)
  expect(seen).toEqual(["2026-12-31T09:00", "2026-12-31T17:00", "2027-01-01T09:00"])
})
