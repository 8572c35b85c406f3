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
    const cells = Array(10_000).fill("x")
    const table = { zone, week: { ["k".repeat(20_000)]: cells, monday: cells } }
    for (const schema of [TimeSchema.OpeningHoursFromTable, TimeSchema.OpeningHoursForm]) {
      const message = refusal(Schema.decodeUnknownEffect(schema)(table, { errors: "all" }))
      assert.ok(message.length > 1000 && message.length < 100_000, `${message.length} characters`)
    }
  },
  largerRecord: () => {
    const record = storedWith(500_001, 1)
    assert.throws(() => OpeningHours.isOpen(record, noonOf(0)), /1,000,000/)
    assert.match(refusal(decode(record)), /1,000,000/)
  }
}

CASES[process.argv[2]]()
console.log("done")
