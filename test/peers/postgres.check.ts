// Runs the recipe against a server of its own, from Debian's `postgresql` or from the folder that POSTGRES_BIN names.
import { PgClient } from "@effect/sql-pg"
import { Effect } from "effect"
import { chownSync, mkdtempSync, readdirSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, expect, it } from "vitest"
import { createTable, loadJobs, saveJob } from "../../docs/examples/postgres.js"
import { run } from "../support/commands.js"
import { clock, span } from "../support/models.js"

const binaries = process.env.POSTGRES_BIN ?? `/usr/lib/postgresql/${readdirSync("/usr/lib/postgresql").at(-1)}/bin`
const folder = mkdtempSync(join(tmpdir(), "effect-time-"))

// PostgreSQL does not run as root.
const [uid, gid] = process.getuid?.() === 0 ? ["-u", "-g"].map((flag) => Number(run("id", [flag, "postgres"]))) : []
const postgres = (name: string, ...args: Array<string>) =>
  run(join(binaries, name), ["-D", join(folder, "data"), ...args], { cwd: folder, uid, gid })

beforeAll(() => {
  if (uid !== undefined) chownSync(folder, uid, gid)
  postgres("initdb", "--username=test", "--auth=trust", "--no-sync")
  postgres("pg_ctl", "start", "--wait", "--log=log", "-o", `-c listen_addresses= -k ${folder} -p 5432`)
})

afterAll(() => {
  postgres("pg_ctl", "stop", "--mode=fast")
  rmSync(folder, { recursive: true })
})

it("saves and loads jobs, reads the server's own values, and refuses a month", () =>
  Effect.gen(function* () {
    const sql = yield* PgClient.PgClient
    const jobs = [
      { startsAt: clock(23, 59, 59, 999, 999), timeLimit: span(-93_784_500_001) },
      { startsAt: clock(2, 30), timeLimit: span(2n ** 63n - 1n) }
    ]
    yield* createTable
    yield* Effect.forEach(jobs, saveJob)
    yield* sql`insert into jobs (starts_at, time_limit) values ('24:00', '1 day -1 second')`
    expect(yield* loadJobs).toEqual([...jobs, { startsAt: clock(0), timeLimit: span(86_399e6) }])

    yield* sql`insert into jobs (starts_at, time_limit) values ('12:00', '1 month')`
    expect((yield* Effect.flip(loadJobs)).message).toContain("no months or years")
  }).pipe(
    Effect.provide(PgClient.layer({ path: join(folder, ".s.PGSQL.5432"), username: "test", database: "postgres" })),
    Effect.runPromise
  ))
