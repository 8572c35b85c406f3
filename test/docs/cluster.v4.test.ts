// docs/examples/cluster.ts on Effect's in-memory runner. The messages outlive a runner, as those in a database do.
import { Duration, Effect, Layer, Logger, Option } from "effect"
import {
  ClusterWorkflowEngine,
  MessageStorage,
  RunnerHealth,
  Runners,
  RunnerStorage,
  Sharding,
  ShardingConfig
} from "effect/cluster"
import { Daily, Instant, OpeningHours, SystemClock, TimeOfDay, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { atEachOccurrence, escalateAfter, Escalation } from "../../docs/examples/cluster.js"
import { isoOf, simulated } from "../support/simulated.js"

const zone = "Europe/Berlin"

const Config = ShardingConfig.layer({
  shardsPerGroup: 2,
  entityMessagePollInterval: "30 minutes",
  entityReplyPollInterval: "30 minutes",
  refreshAssignmentsInterval: "1 day",
  shardLockRefreshInterval: "1 day",
  shardLockExpiration: "30 days",
  runnerHealthCheckInterval: "1 day",
  entityMaxIdleTime: "1 day",
  entityTerminationTimeout: 0
})

const Runner = ClusterWorkflowEngine.layer.pipe(
  Layer.provideMerge(Sharding.layer),
  Layer.provide([Runners.layerNoop, RunnerStorage.layerMemory, RunnerHealth.layerNoop])
)

const withStorage = (now: string, body) =>
  simulated({ now, zone }, function* () {
    yield* Effect.provide(TestTime.run(Effect.gen(body)), Layer.provideMerge(MessageStorage.layerMemory, Config))
  })

/** Starts a runner, and stops it again after a span. */
const upFor = (span, app, first: any = Effect.void) =>
  Effect.provide(Effect.andThen(first, Effect.sleep(span)), Layer.provideMerge(app, Runner))

const recorder = () => {
  const runs: Array<[string, string]> = []
  const job = (what) =>
    Effect.map(SystemClock.now, (now) => void runs.push([typeof what === "string" ? what : isoOf(what), isoOf(now)]))
  return { runs, job }
}

const nightly = (job) =>
  atEachOccurrence("nightly", (after) => Effect.asSome(Daily.next(TimeOfDay.literal("02:30"), { after })), job)
const onTime = (instants: Array<string>) => instants.map((instant) => [instant, instant])

it.each([
  ["2026-03-27T12:00Z", ["2026-03-28T01:30:00Z", "2026-03-29T01:30:00Z", "2026-03-30T00:30:00Z"]],
  ["2026-10-23T12:00Z", ["2026-10-24T00:30:00Z", "2026-10-25T00:30:00Z", "2026-10-26T01:30:00Z"]]
])("runs a job once a night through the change of clocks after %s, and through a restart", (now, expected) =>
  withStorage(now, function* () {
    const { runs, job } = recorder()
    yield* upFor("1 day", nightly(job))
    yield* upFor("2 days", nightly(job))
    expect(runs).toEqual(onTime(expected))
  })
)

it("makes up for an outage of three days, in order", () =>
  withStorage("2026-03-26T12:00Z", function* () {
    const { runs, job } = recorder()
    yield* upFor("1 day", nightly(job))
    yield* Effect.sleep("3 days")
    yield* upFor("1 day", nightly(job))
    expect(runs.map(([at]) => at.slice(5, 16))).toEqual([
      "03-27T01:30",
      "03-28T01:30",
      "03-29T01:30",
      "03-30T00:30",
      "03-31T00:30"
    ])
    expect(runs.map(([, ranAt]) => ranAt.slice(5, 10))).toEqual(["03-27", "03-30", "03-30", "03-30", "03-31"])
  }))

const desk = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00; PH off", { zone, holidays: ["2026-04-03", "2026-04-06"] })

it("runs a job at each opening, except on holidays", () =>
  withStorage("2026-04-01T12:00Z", function* () {
    const { runs, job } = recorder()
    yield* upFor(
      "6 days",
      atEachOccurrence("opening", (after) => Effect.succeed(OpeningHours.nextOpen(desk, after)), job)
    )
    expect(runs).toEqual(onTime(["2026-04-02T07:00:00Z", "2026-04-07T07:00:00Z"]))
  }))

it.each([
  ["2026-03-27T14:00Z", "1 day", "2026-03-30T09:00:00Z"],
  ["2026-10-23T13:00Z", "1 day", "2026-10-26T10:00:00Z"],
  // The outage lasts until after the deadline.
  ["2026-03-27T14:00Z", "3 days", "2026-03-30T15:00:00Z"]
])("escalates a ticket of %s once, after an outage of %s", (now, outage, expected) =>
  withStorage(now, function* () {
    const { runs, job } = recorder()
    const app = escalateAfter(desk, "4 hours", job)
    // A workflow's id is a digest, which the platform works out in real time.
    yield* upFor("1 hour", app, Escalation.execute({ ticket: "A-1" }, { discard: true }))
    yield* Effect.sleep(outage as any)
    yield* upFor("4 days", app)
    expect(runs).toEqual([["A-1", expected]])
  })
)

it("keeps one chain through restarts when next is relative", () =>
  withStorage("2026-07-01T00:00Z", function* () {
    const { runs, job } = recorder()
    const app = atEachOccurrence("relative", (after) => Effect.succeedSome(Instant.add(after, "5 hours")), job)
    for (let start = 0; start < 4; start++) yield* upFor("7 hours", app)
    expect(runs.map(([at]) => at.slice(8, 13))).toEqual(["01T05", "01T10", "01T15", "01T20", "02T01"])
  }))

const hourly = (after) => Effect.succeedSome(Instant.add(after, "1 hour"))

/** The hours at which a job ran in five and a half, and what was logged. */
const hoursRun = async (next, misbehave) => {
  const [hours, logged]: [Array<number>, Array<string>] = [[], []]
  const job = (at) => {
    const hour = Instant.toDate(at).getUTCHours()
    return Effect.map(misbehave(hour), () => void hours.push(hour))
  }
  await withStorage("2026-07-01T00:00Z", function* () {
    const loggers = Logger.layer([Logger.make(({ message }) => void logged.push(String(message)))])
    yield* Effect.provide(
      upFor("5.6 hours", atEachOccurrence("job", next, job as any, { timeLimit: "10 minutes" })),
      loggers
    )
  })
  return { hours, logged }
}

it.each([
  ["dies", Effect.die("broken")],
  ["hangs", Effect.never],
  ["interrupts itself", Effect.interrupt]
])("logs a run that %s, and goes on", async (_, trouble) => {
  expect(await hoursRun(hourly, (hour) => (hour === 2 ? trouble : Effect.void))).toEqual({
    hours: [1, 3, 4, 5],
    logged: ["job: the run of 2026-07-01T02:00:00Z failed"]
  })
})

it.each(
  [1, 3].flatMap((call) => [
    ["fails", call, () => Effect.fail("no database")],
    ["dies", call, () => Effect.die("broken")],
    ["hangs", call, () => Effect.never],
    ["returns None", call, () => Effect.succeed(Option.none())],
    ["does not move on", call, Effect.succeedSome]
  ])
)("logs a next that %s at call %i, and asks again", async (_, call, trouble: any) => {
  let calls = 0
  const next = (after) => (++calls === call ? trouble(after) : hourly(after))
  expect(await hoursRun(next, () => Effect.void)).toEqual({
    hours: [1, 2, 3, 4, 5],
    logged: [expect.stringMatching(/^job: /)]
  })
})

it("resumes and catches up after a release without the job", () =>
  withStorage("2026-07-01T00:00Z", function* () {
    const { runs, job } = recorder()
    yield* upFor("2.2 hours", atEachOccurrence("job", hourly, job))
    yield* upFor(
      "3 hours",
      atEachOccurrence("another", hourly, () => Effect.void)
    )
    yield* upFor("2.5 hours", atEachOccurrence("job", hourly, job))
    expect(runs.map(([at]) => Number(at.slice(11, 13)))).toEqual([1, 2, 3, 4, 5, 6, 7])
  }))

it.each([
  ["its whole history", () => true, 0],
  ["the first and the last link, as an older purge left them", (number) => number === 0 || number > 98, 1]
])("resumes a job that has %s, and reads few of its links at the start", (_, isKept, listings) =>
  withStorage("2026-07-01T00:00Z", function* () {
    const { runs, job } = recorder()
    yield* upFor("100.2 hours", atEachOccurrence("job", hourly, job))
    yield* upFor(
      "3 hours",
      atEachOccurrence("another", hourly, () => Effect.void)
    )

    const storage = yield* MessageStorage.MessageStorage
    const counts = { lookups: 0, listings: 0 }
    const counting = Effect.provideService(MessageStorage.MessageStorage, {
      ...storage,
      requestIdForPrimaryKey: (key) => (
        counts.lookups++,
        isKept(Number(key.id)) ? storage.requestIdForPrimaryKey(key) : Effect.succeedNone
      ),
      requestsForAddress: (key) => (counts.listings++, storage.requestsForAddress(key))
    })
    yield* counting(upFor("1.5 hours", atEachOccurrence("job", hourly, job, { checkEvery: "1 day" })))
    expect([runs.length, counts.listings]).toEqual([104, listings])
    expect(counts.lookups).toBeLessThan(50)
  })
)

/** A schedule that ends after two runs. It returns how often the job ran and `next` was asked in ten days. */
const countsWith = async (options) => {
  const counts = { runs: 0, asked: 0 }
  const next = (after) => (++counts.asked <= 2 ? hourly(after) : Effect.succeedNone)
  const job = () => Effect.sync(() => void counts.runs++)
  await withStorage("2026-07-01T00:00Z", function* () {
    yield* Effect.provide(upFor("10 days", atEachOccurrence("job", next as any, job, options)), Logger.layer([]))
  })
  return counts
}

it.each([Duration.infinity, "Infinity", TimeValue.maxValue])("does not ask again after %s", async (askAgainAfter) => {
  expect(await countsWith({ askAgainAfter })).toEqual({ runs: 2, asked: 3 })
})

it("doubles the wait after each None, up to a day", async () => {
  // The waits are 1, 2, 4, 8 and 16 hours, and eight whole days fit after them.
  expect(await countsWith({ askAgainAfter: "1 hour" })).toEqual({ runs: 2, asked: 3 + 5 + 8 })
})
