// Drivers that are too large to be dependencies, installed for this run. Only postgres.js connects to anything.
import { TimeCodec, TimeOfDay } from "effect-time"
import { createRequire } from "node:module"
import { join } from "node:path"
import { beforeAll, expect, it } from "vitest"
import { project } from "../package/consumer.js"
import { outcome } from "../support/effect4.js"
import { clock, epoch, span } from "../support/models.js"
import { postgresServer } from "./postgresServer.js"

const { folder, connection } = postgresServer()
const instant = epoch(1_774_744_200_123_456n)
let load

beforeAll(() => {
  const packages = [
    "@google-cloud/firestore",
    "@firebase/app",
    "@firebase/firestore",
    "@duckdb/node-api",
    "postgres@3",
    "apache-arrow",
    "protobufjs@7.6"
  ]
  load = createRequire(join(project(folder, packages, ["--ignore-scripts"]), "package.json"))
})

it.each(["@google-cloud/firestore", "@firebase/firestore"])("reads the Timestamp of %s, and its JSON", (name) => {
  const stamp = new (load(name).Timestamp)(1_774_744_200, 123_456_000)
  for (const given of [stamp, JSON.parse(JSON.stringify(stamp))])
    expect(outcome(TimeCodec.protobufTimestamp.decode(given))).toEqual(instant)
})

it("reads DuckDB's intervals", async () => {
  const database = await load("@duckdb/node-api").DuckDBConnection.create()
  const result = await database.runAndReadAll("select interval '1 day -02:00:00.0005', interval '1 month'")
  database.closeSync()
  for (const [[fixed, month]] of [result.getRows(), result.getRowsJS(), result.getRowsJson()]) {
    expect(outcome(TimeCodec.postgresInterval.decode(fixed))).toEqual(span(79_199_999_500))
    expect(outcome(TimeCodec.postgresInterval.decode(month)).reason).toContain("no months")
  }
})

it("keeps microseconds through postgres.js only with a cast to text", async ({ onTestFinished }) => {
  const sql = load("postgres")(connection)
  onTestFinished(() => sql.end())
  const text = outcome(TimeCodec.postgresTimestamp.encode(instant))
  const [row] = await sql`select ${text}::timestamptz::text as plain, ${text}::text::timestamptz::text as kept`
  expect([row.plain, row.kept].map((one) => outcome(TimeCodec.postgresTimestamp.decode(one)))).toEqual([
    epoch(1_774_744_200_123_000n),
    instant
  ])
})

it("reads Arrow's times in microseconds with postgresTime, and those in nanoseconds with fromNanosOfDay", () => {
  const { TimeMicrosecond, TimeNanosecond, vectorFromArray } = load("apache-arrow")
  const micros = vectorFromArray([60_000_000n], new TimeMicrosecond()).get(0)
  const nanos = vectorFromArray([60_000_000_000n], new TimeNanosecond()).get(0)
  expect(outcome(TimeCodec.postgresTime.decode(micros))).toEqual(clock(0, 1))
  expect(outcome(TimeOfDay.fromNanosOfDay(Number(nanos)))).toEqual(clock(0, 1))
  // A bare bigint does not say its unit.
  expect(outcome(TimeCodec.postgresTime.decode(nanos))).toEqual(clock(16, 40))
})

it("writes a bigint through protobuf.js 7.6", () => {
  const { Field, Type } = load("protobufjs")
  const Timestamp = new Type("Timestamp").add(new Field("seconds", 1, "int64")).add(new Field("nanos", 2, "int32"))
  const bytes = Timestamp.encode(Timestamp.fromObject(outcome(TimeCodec.protobufTimestamp.encode(instant)))).finish()
  expect(outcome(TimeCodec.protobufTimestamp.decode(Timestamp.decode(bytes)))).toEqual(instant)
})
