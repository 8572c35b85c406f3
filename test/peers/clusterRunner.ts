// One runner of docs/examples/cluster.ts, as a process. Its job is due every two seconds, and notes its work in a table.
import { NodeClusterSocket } from "@effect/platform-node"
import { PgClient } from "@effect/sql-pg"
import { Effect, Layer, Logger, Option } from "effect"
import { ClusterWorkflowEngine, RunnerAddress } from "effect/cluster"
import { Instant, OpeningHours, SystemClock } from "effect-time"
import { atEachOccurrence, escalateAfter, Escalation } from "../../docs/examples/cluster.js"

const [socket, port, ticket] = process.argv.slice(2)

const note = (what: string, key: string) =>
  Effect.orDie(Effect.flatMap(PgClient.PgClient, (sql) => sql`insert into notes values (${what}, ${key}, ${port})`))

const job = Effect.fnUntraced(function* (at) {
  const { seconds } = Instant.sinceEpoch(at)
  yield* note("start", String(seconds))
  // The test holds this lock to keep a run in its middle.
  yield* Effect.orDie(Effect.flatMap(PgClient.PgClient, (sql) => sql`select count(*) from gate`))
  yield* note("end", String(seconds))
})

let asked = 0

/** Its next is relative, and misbehaves twice after each start. One run in four dies, and one hangs. */
const unruly = atEachOccurrence(
  "unruly",
  (after) => [Effect.fail("down"), Effect.die("broken")][asked++] ?? Effect.succeedSome(Instant.add(after, "1 second")),
  (at) => {
    const { seconds, microseconds } = Instant.sinceEpoch(at)
    return Effect.andThen(
      note("unruly", `${seconds} ${microseconds}`),
      [Effect.die("broken"), Effect.never][seconds % 4] ?? Effect.void
    )
  },
  { timeLimit: "300ms", askAgainAfter: "100ms" }
)

const tick = atEachOccurrence(
  "tick",
  (after) =>
    Effect.succeedSome(Instant.add(Instant.round(after, { unit: "second", increment: 2, mode: "floor" }), "2 seconds")),
  job
)

const App = Layer.mergeAll(
  unruly,
  process.env.WITHOUT_TICK ? Layer.empty : tick,
  escalateAfter(OpeningHours.parseUnsafe("24/7", { zone: "UTC" }), "8 seconds", (name) =>
    Effect.asVoid(note("escalated", name))
  )
)

const Cluster = NodeClusterSocket.layer({
  shardingConfig: {
    runnerAddress: Option.some(RunnerAddress.make("127.0.0.1", Number(port))),
    shardsPerGroup: 8,
    entityRegistrationTimeout: 2000,
    entityMessagePollInterval: 200,
    refreshAssignmentsInterval: 200,
    shardLockRefreshInterval: 500,
    shardLockExpiration: 3000,
    runnerHealthCheckInterval: 1000
  }
})

await Effect.gen(function* () {
  if (ticket) yield* Escalation.execute({ ticket }, { discard: true })
  yield* note("up", ticket ?? "")
  yield* Effect.never
}).pipe(
  Effect.provide(
    App.pipe(
      Layer.provideMerge(ClusterWorkflowEngine.layer),
      Layer.provideMerge(Cluster),
      Layer.provideMerge([
        Logger.layer([]),
        SystemClock.layer,
        PgClient.layer({ path: socket, username: "test", database: "postgres" })
      ])
    )
  ),
  Effect.runPromise
)
