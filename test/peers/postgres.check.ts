// Runs the recipe and the drivers against a real server.
import { PgClient } from "@effect/sql-pg"
import { Effect } from "effect"
import { TimeCodec } from "effect-time"
import { writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import pg from "pg"
import { expect, it } from "vitest"
import { createTable, loadJobs, saveJob } from "../../docs/examples/postgres.js"
import { project } from "../package/consumer.js"
import { run } from "../support/commands.js"
import { outcome } from "../support/effect4.js"
import { clock, epoch, span } from "../support/models.js"
import { postgresServer } from "./postgresServer.js"

const { folder, socket, connection } = postgresServer()

it("saves and loads jobs, reads the server's own values, and refuses a month", () =>
  Effect.gen(function* () {
    const sql = yield* PgClient.PgClient
    const jobs = [
      { startsAt: clock(23, 59, 59, 999, 999), timeLimit: span(-93_784_500_001) },
      { startsAt: clock(2, 30), timeLimit: span(2n ** 63n - 1n) },
      { startsAt: clock(0), timeLimit: span(-(2n ** 63n)) }
    ]
    yield* createTable
    yield* Effect.forEach(jobs, saveJob)
    yield* sql`insert into jobs (starts_at, time_limit) values ('00:00', '1 day -1 second')`
    expect(yield* loadJobs).toEqual([...jobs, { startsAt: clock(0), timeLimit: span(86_399e6) }])

    yield* sql`insert into jobs (starts_at, time_limit) values ('12:00', '1 month')`
    expect((yield* Effect.flip(loadJobs)).message).toContain("no months or years")
  }).pipe(Effect.provide(PgClient.layer({ path: socket, username: "test", database: "postgres" })), Effect.runPromise))

it("exchanges values with pg", async ({ onTestFinished }) => {
  const client = new pg.Client(connection)
  await client.connect()
  onTestFinished(() => client.end())
  const { postgresInterval, postgresTime, postgresTimestamp, micros64 } = TimeCodec
  const select = async (type: string, value) =>
    (await client.query(`select $1::${type} as value`, [value])).rows[0].value

  for (const micros of [0n, 500n, -93_784_500_001n, 1_999n, 2n ** 63n - 1n, -(2n ** 63n)]) {
    const interval = await select("interval", outcome(postgresInterval.encode(span(micros))))
    const count = await select("int8", outcome(micros64.encode(span(micros))))
    const decoded = [
      postgresInterval.decode(interval),
      postgresInterval.decode(interval.toISOString()),
      micros64.decode(count)
    ]
    expect(decoded.map(outcome)).toEqual([span(micros), span(micros), span(micros)])
  }
  expect(outcome(postgresInterval.decode(await select("interval", "1 day -02:00:00.0005")))).toEqual(
    span(79_199_999_500)
  )
  expect(outcome(postgresInterval.decode(await select("interval", "1 year"))).reason).toContain("no months or years")

  const time = clock(23, 59, 59, 999, 999)
  expect(outcome(postgresTime.decode(await select("time", postgresTime.encode(time))))).toEqual(time)
  const instant = epoch(1_774_744_200_123_456n)
  const text = await select("timestamptz::text", outcome(postgresTimestamp.encode(instant)))
  expect(outcome(postgresTimestamp.decode(text))).toEqual(instant)
})

it("exchanges times with Prisma", async ({ onTestFinished }) => {
  const home = project(folder, ["prisma@7", "@prisma/client@7", "@prisma/adapter-pg@7"], ["--ignore-scripts"])
  writeFileSync(
    join(home, "schema.prisma"),
    `generator client {\n provider = "prisma-client-js"\n}\ndatasource db {\n provider = "postgresql"\n}
    model Shift {\n id Int @id\n start DateTime @db.Time(6)\n}`
  )
  run("env", ["CHECKPOINT_DISABLE=1", "npx", "prisma", "generate"], { cwd: home })
  const load = createRequire(join(home, "package.json"))
  const prisma = new (load("@prisma/client").PrismaClient)({
    adapter: new (load("@prisma/adapter-pg").PrismaPg)(connection)
  })
  onTestFinished(() => prisma.$disconnect())

  const time = clock(14, 13, 9, 42)
  await prisma.$executeRaw`create table "Shift" (id int primary key, start time(6) not null)`
  await prisma.shift.create({ data: { id: 1, start: TimeCodec.prismaTime.encode(time) } })
  expect(await prisma.$queryRaw`select start::text from "Shift"`).toEqual([{ start: "14:13:09.042" }])
  const [{ start }] = await prisma.shift.findMany()
  expect([TimeCodec.postgresTime.decode(start), TimeCodec.prismaTime.decode(start)].map(outcome)).toEqual([time, time])
})
