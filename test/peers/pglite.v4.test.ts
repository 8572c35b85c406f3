import { PGlite } from "@electric-sql/pglite"
import { outcome } from "#major"
import { TimeCodec, TimeRange } from "effect-time"
import fc from "fast-check"
import { afterAll, expect, it } from "vitest"
import { anyMicros, anyNanos, DAY_NANOS, epoch, span, timeAt } from "../support/models.js"
import { scaled } from "../support/scaled.js"

const database = new PGlite()
afterAll(() => database.close())

const rows = async (sql: string, ...parameters: Array<unknown>) => (await database.query<any>(sql, parameters)).rows
const sample = <A>(arbitrary: fc.Arbitrary<A>) => fc.sample(arbitrary, { seed: 1, numRuns: scaled(500) })

it.each(["postgres", "postgres_verbose", "sql_standard", "iso_8601"])(
  "exchanges intervals in the style %s",
  async (style) => {
    await database.exec(`set intervalstyle = ${style}`)

    const counts = [...sample(anyMicros).map((micros) => micros % 2n ** 63n), 2n ** 63n - 1n, -(2n ** 63n), 0n]
    const sent = counts.map((micros) => outcome(TimeCodec.postgresInterval.encode(span(micros))))
    const stored = await rows(
      "select i::interval::text as text, trunc(extract(epoch from i::interval) * 1e6)::text as micros from unnest($1::text[]) i",
      sent
    )
    expect(stored.map((row) => BigInt(row.micros))).toEqual(counts)
    expect(stored.map((row) => outcome(TimeCodec.postgresInterval.decode(row.text)))).toEqual(counts.map(span))

    const mixed = sample(
      fc.tuple(fc.integer({ min: -400, max: 400 }), fc.oneof(fc.constant(0), fc.integer({ min: -2e11, max: 2e11 })))
    )
    const printed = await rows(
      "select (d * interval '1 day' + m * interval '1 microsecond')::text as text from unnest($1::int[], $2::bigint[]) t(d, m)",
      mixed.map(([days]) => days),
      mixed.map(([, micros]) => micros)
    )
    expect(printed.map((row) => outcome(TimeCodec.postgresInterval.decode(row.text)))).toEqual(
      mixed.map(([days, micros]) => span(days * 864e8 + micros))
    )

    for (const { text } of await rows("select i::interval::text as text from unnest($1::text[]) i", [
      "1 month",
      "-2 years 3 days",
      "1 month 1 second"
    ])) {
      expect(outcome(TimeCodec.postgresInterval.decode(text)).reason).toContain("no months or years")
    }
  }
)

it("exchanges times, and never lets the server round up to 24:00", async () => {
  const counts = [...sample(anyNanos), DAY_NANOS - 1n]
  const sent = counts.map((nanos) => TimeCodec.postgresTime.encode(timeAt(nanos)))
  const stored = await rows(
    "select t::time::text as text, trunc(extract(epoch from t::time) * 1e6)::text as micros from unnest($1::text[]) t",
    sent
  )
  expect(stored.map((row) => BigInt(row.micros))).toEqual(counts.map((nanos) => nanos / 1000n))
  expect(stored.map((row) => outcome(TimeCodec.postgresTime.decode(row.text)))).toEqual(
    counts.map((nanos) => timeAt(nanos - (nanos % 1000n)))
  )

  const [{ text }] = await rows("select '24:00'::time::text as text")
  expect(outcome(TimeCodec.postgresTime.decode(text)).message).toContain("TimeRange.parse")
  expect(TimeRange.duration(TimeRange.parseUnsafe(`09:00:00-${text}`))).toEqual(span(15 * 36e8))
})

it.each(["UTC", "Europe/Berlin", "America/St_Johns"])("exchanges timestamps with a session in %s", async (zone) => {
  await database.exec(`set timezone = '${zone}'`)
  const counts = [...sample(anyMicros).map((micros) => micros % (2n * 10n ** 17n)), 8n * 10n ** 18n + 1n]
  const stored = await rows(
    "select t::timestamptz::text as text, trunc(extract(epoch from t::timestamptz) * 1e6)::text as micros from unnest($1::text[]) t",
    counts.map((micros) => outcome(TimeCodec.postgresTimestamp.encode(epoch(micros))))
  )
  expect(stored.map((row) => BigInt(row.micros))).toEqual(counts)
  expect(stored.map((row) => outcome(TimeCodec.postgresTimestamp.decode(row.text)))).toEqual(counts.map(epoch))
})
