// Uses the largest input that is taken, and the smallest that is refused. Its check runs it with a heap of 512 MB.
import { Effect, Schema } from "effect"
import { OpeningHours, TimeSchema } from "effect-time"
import assert from "node:assert/strict"

const zone = "Europe/Berlin"
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const dateAt = (index) => new Date(Date.UTC(2026, 0, 1 + index)).toISOString().slice(0, 10)
const refusal = (effect) => Effect.runSync(Effect.flip(effect)).message
const noonOf = (index) => new Date(`${dateAt(index)}T11:00Z`)

const decode = Schema.decodeUnknownEffect(TimeSchema.OpeningHours)

/** A record as it comes from storage, closed on every second day. A rule counts once, and once more for each date. */
const storedWith = (count, datesInEach) => {
  const base = OpeningHours.parseUnsafe("09:00-17:00; 2026 Jan 01 off", { zone })
  const datesOf = (rule) =>
    range(datesInEach, (index) => dateAt((rule * datesInEach + index) * 2)).map((date) => ({ from: date, to: date }))
  return {
    ...base,
    rules: range(count, (rule) => JSON.parse(JSON.stringify({ ...base.rules[0], dates: datesOf(rule) })))
  }
}

const assertClosedEverySecondDay = (hours) =>
  assert.deepEqual(
    [999_997, 999_998].map((index) => OpeningHours.isOpen(hours, noonOf(index))),
    [true, false]
  )

const CASES = {
  schemaOrg: () => {
    const entries = range(100_001, (index) => ({
      validFrom: dateAt(index * 2),
      validThrough: dateAt(index * 2),
      opens: "10:00",
      closes: "14:00"
    }))
    assert.match(refusal(OpeningHours.fromSchemaOrg(entries, { zone })), /100,000/)
    const hours = Effect.runSync(OpeningHours.fromSchemaOrg(entries.slice(1), { zone }))
    assert.deepEqual(
      [199_999, 200_000].map((index) => OpeningHours.isOpen(hours, noonOf(index))),
      [false, true]
    )
  },
  google: () => {
    const periods = range(100_001, (index) => ({
      open: { day: index % 7, hour: 9, minute: 0 },
      close: { day: index % 7, hour: 17, minute: 0 }
    }))
    assert.match(refusal(OpeningHours.fromGooglePlaces(periods, { zone })), /100,000/)
    assert.equal(
      OpeningHours.format(Effect.runSync(OpeningHours.fromGooglePlaces(periods.slice(1), { zone }))),
      "Mo-Su 09:00-17:00"
    )
  },
  record: () => assertClosedEverySecondDay(storedWith(500_000, 1)),
  decodedRecord: () => assertClosedEverySecondDay(Effect.runSync(decode(storedWith(200_000, 4)))),
  refusedTable: () => {
    const cells = Array(1440).fill("x")
    const table = { zone, week: { ["k".repeat(20_000)]: cells, monday: cells } }
    for (const schema of [TimeSchema.OpeningHoursFromTable, TimeSchema.OpeningHoursForm]) {
      const message = refusal(Schema.decodeUnknownEffect(schema)(table, { errors: "all" }))
      assert.ok(message.length > 1000 && message.length < 100_000, `${message.length} characters`)
    }
  },
  largeTables: () => {
    const week = OpeningHours.toForm(OpeningHours.parseUnsafe("off", { zone })).week
    const onDates = (count, cells) => Object.fromEntries(range(count, (index) => [dateAt(index), cells]))
    const clock = (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16)
    const fullDay = range(720, (index) => `${clock(2 * index)}-${clock(2 * index + 1)}`)
    for (const schema of [TimeSchema.OpeningHoursFromTable, TimeSchema.OpeningHoursForm]) {
      const read = (part) => Schema.decodeUnknownEffect(schema)({ zone, ...part }, { errors: "all" })
      assert.match(refusal(read({ week: { monday: Array(400_000).fill("9am-5pm") } })), /1,440/)
      assert.match(refusal(read({ exceptions: onDates(50_001, ["9am-5pm"]) })), /50,000/)
      assert.match(refusal(read({ exceptions: onDates(34, Array(1440).fill("9-5")) })), /AM or PM/)
      Effect.runSync(read({ exceptions: onDates(50_000, ["9am-5pm"]) }))
      Effect.runSync(read({ exceptions: onDates(34, Array(1440).fill("9am-5pm")) }))
      // Over 10 MB, as `toTable` writes it.
      const written = Effect.runSync(
        OpeningHours.toTable(OpeningHours.makeUnsafe({ zone, week, exceptions: onDates(1000, fullDay) }))
      )
      if (schema === TimeSchema.OpeningHoursForm) assert.match(refusal(read(written)), /50,000/)
      else Effect.runSync(read(written))
    }
  },
  manyDates: () => {
    const hours = OpeningHours.parseUnsafe("off", { zone })
    const tableOf = (count) => ({
      ...OpeningHours.toForm(hours),
      exceptions: Object.fromEntries(range(count, (index) => [dateAt(index), ["09:00-17:00"]]))
    })
    const decoded = (schema, table) => Schema.decodeUnknownEffect(schema)(table, { errors: "all" })
    for (const table of [300_000, 1_200_000].map(tableOf)) {
      assert.match(refusal(OpeningHours.updateFromForm(hours, table)), /50,000 dates/)
      assert.match(refusal(decoded(TimeSchema.OpeningHoursForm, table)), /50,000 dates/)
      if (dateAt(1e6) in table.exceptions)
        assert.match(refusal(decoded(TimeSchema.OpeningHoursFromTable, table)), /1,000,000 dates/)
    }
  },
  schemaOrgText: () => {
    const read = (count) =>
      OpeningHours.fromSchemaOrg(Array(count).fill("Mo-Su 09:00-17:00,18:00-19:00".padEnd(40)), { zone })
    assert.match(refusal(read(75_000)), /100,000 characters/)
    assert.equal(OpeningHours.format(Effect.runSync(read(2500))), "Mo-Su 09:00-17:00,18:00-19:00")
  },
  largerRecord: () => {
    const record = storedWith(500_001, 1)
    assert.throws(() => OpeningHours.isOpen(record, noonOf(0)), /1,000,000/)
    assert.match(refusal(decode(record)), /1,000,000/)
  }
}

CASES[process.argv[2]]()
console.log("done")
