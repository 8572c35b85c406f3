// The test clock waits for real database drivers by itself. REPEAT=100 runs each case 100 times.
import { PgClient } from "@effect/sql-pg"
import { PGlite } from "@electric-sql/pglite"
import { Clock, Effect, Layer } from "effect"
import { TestTime } from "effect-time/testing"
import { once } from "node:events"
import { createServer } from "node:net"
import pg from "pg"
import postgres from "postgres"
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest"
import { withWarnings } from "../support/effect4.js"
import { postgresServer } from "./postgresServer.js"

const REPEAT = Number(process.env.REPEAT ?? 2)

const probe = createServer().listen(0, "127.0.0.1")
await once(probe, "listening")
const { port }: any = probe.address()
await once(probe.close(), "close")

const { connection } = postgresServer(port)
const overTcp = { ...connection, host: "127.0.0.1" }
const overTls = { ...overTcp, ssl: { rejectUnauthorized: false } }

/** Opens a pool, and returns a function from a query to its rows. */
const opened = (open: () => any, query: (pool, text: string) => Promise<any>, close: (pool) => Promise<unknown>) =>
  Effect.map(
    Effect.acquireRelease(
      Effect.promise(async () => ({ pool: await open() })),
      ({ pool }) => Effect.promise(() => close(pool))
    ),
    ({ pool }) =>
      (text: string) =>
        Effect.promise(() => query(pool, text))
  )

const rows = async (pool, text: string) => (await pool.query(text)).rows

const DRIVERS: Array<[string, any]> = [
  ...Object.entries({ "a Unix socket": connection, TCP: overTcp, TLS: overTls }).flatMap(([way, to]): any => [
    [
      `pg over ${way}`,
      opened(
        () => new pg.Pool({ ...to, max: 3 }),
        rows,
        (pool) => pool.end()
      )
    ],
    [
      `postgres.js over ${way}`,
      opened(
        () => postgres({ ...to, max: 3 }),
        (sql, text) => sql.unsafe(text),
        (sql) => sql.end()
      )
    ]
  ]),
  [
    "@effect/sql-pg",
    Effect.flatMap(Layer.build(PgClient.layer({ ...overTcp, username: "test", maxConnections: 3 })), (context) =>
      Effect.provide(
        Effect.map(PgClient.PgClient, (sql) => (text: string) => sql.unsafe(text)),
        context
      )
    )
  ],
  [
    "PGlite",
    opened(
      () => PGlite.create(),
      rows,
      (db) => db.close()
    )
  ]
]

// PGlite would wait in `pg_sleep` for a fake `Date` to move.
const SLOW = "select count(*) from generate_series(1, 500000)"
const LARGE = "select n, repeat('x', 100) from generate_series(1, 20000) n"

describe.each([false, true])("with fake timers: %s", (areFaked) => {
  beforeEach(() => void (areFaked && vi.useFakeTimers()))
  afterEach(() => void vi.useRealTimers())

  it.each(DRIVERS)("a pool of %s, a slow query and a large result take no simulated time", async (_, open) => {
    const work = Effect.gen(function* () {
      const query: any = yield* open
      const seen: Array<unknown> = []
      for (const texts of [[SLOW], [LARGE], [SLOW, LARGE, SLOW]]) {
        const results: any = yield* Effect.forEach(texts, (text) => query(text), { concurrency: 3 })
        seen.push([results.map(({ length }) => length), yield* Clock.currentTimeMillis])
        yield* Effect.sleep("1 minute")
      }
      return seen
    })
    for (let round = 0; round < REPEAT; round++) {
      const warnings = []
      const test = TestTime.run(Effect.timeout(Effect.scoped(work), "1 hour"))
      const seen = await Effect.runPromise(
        Effect.provide(withWarnings(test, warnings), TestTime.layer({ now: new Date(0) })) as any
      )
      expect([seen, warnings.filter((one: string) => one.includes("stood still"))]).toEqual([
        [
          [[1], 0],
          [[20_000], 60_000],
          [[1, 20_000, 1], 120_000]
        ],
        []
      ])
    }
  })
})
