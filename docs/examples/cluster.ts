// Jobs and deadlines that outlive a machine, on Effect 4's cluster. docs/cluster.md explains them.
import { type DateTime, Effect, Layer, Option, PrimaryKey, Schedule, Schema } from "effect"
import {
  ClusterSchema,
  DeliverAt,
  Entity,
  EntityAddress,
  EntityId,
  MessageStorage,
  Singleton,
  Snowflake
} from "effect/cluster"
import { Rpc } from "effect/rpc"
import { Activity, DurableClock, Workflow } from "effect/workflow"
import { Instant, OpeningHours, SystemClock, TimeBudget, TimeSchema, TimeValue } from "effect-time"

/**
 * One link of a job's chain, delivered at `at`. Its number is its key, so it is stored only once, however many runners
 * send it and whatever instant they worked out. With `askAfter`, it runs no job, and only asks `next` about that instant.
 */
class Link extends Schema.Class<Link>("Link")({
  at: TimeSchema.InstantFromString,
  number: Schema.Int,
  askAfter: Schema.optionalKey(TimeSchema.InstantFromString),
  /** How many times in a row `next` has returned `None`. */
  timesNone: Schema.optionalKey(Schema.Int)
}) {
  [PrimaryKey.symbol](): string {
    return String(this.number)
  }
  [DeliverAt.symbol](): DateTime.DateTime {
    return Instant.toDateTime(this.at)
  }
}

export interface JobOptions {
  /** The time limit of one run, and of one call of `next`. An hour by default. */
  readonly timeLimit?: TimeValue.Input
  /** How long to wait when `next` has failed or returned `None`. A minute by default. Infinity means "do not ask again". */
  readonly askAgainAfter?: TimeValue.Input
  /** The wait doubles with each `None` in a row, up to this. A day by default. */
  readonly longestWait?: TimeValue.Input
  /** How often to look for a link that the cluster has given up. Five minutes by default. */
  readonly checkEvery?: TimeValue.Input
}

type Waits = readonly [first: TimeValue.TimeValue, longest: TimeValue.TimeValue]

/** A wait of a century or more stands for never. */
const NEVER = TimeValue.days(36_500)

const spanOf = (input: TimeValue.Input) =>
  TimeValue.fromDuration(input).pipe(
    Effect.catchTag("TimeOverflowError", () => Effect.succeed(NEVER)),
    Effect.orDie
  )

/**
 * While a release without the job runs, the cluster marks its next link as failed, and the chain ends there. This follows
 * the end of the chain, and has such a link delivered again.
 */
const reviveChain = Effect.fnUntraced(function* (address: EntityAddress.EntityAddress, checkEvery: TimeValue.Input) {
  const storage = yield* MessageStorage.MessageStorage
  const idOfLink = (number: number) => storage.requestIdForPrimaryKey({ address, tag: "link", id: String(number) })
  // A binary search for the last link. purge.sql keeps the links that it passes.
  let last = 0
  for (let step = 2 ** 40; step >= 1; step /= 2) if (Option.isSome(yield* idOfLink(last + step))) last += step
  // An older purge did not keep them, but has left few links to read.
  const stored = last === 0 ? yield* storage.requestsForAddress({ address, tag: "link" }) : []
  for (const { payload } of stored) last = Math.max(last, (payload as Link).number)
  while (true) {
    while (Option.isSome(yield* idOfLink(last + 1))) last++
    for (const reply of yield* storage.repliesForUnfiltered(Option.toArray(yield* idOfLink(last)))) {
      if (reply._tag !== "WithExit" || reply.exit._tag !== "Failure") continue
      yield* Effect.logWarning(`${address.entityType}: resuming from link ${last}, which the cluster had given up`)
      yield* storage.clearReplies(Snowflake.Snowflake(reply.requestId))
    }
    yield* SystemClock.sleep(checkEvery)
  }
})

/** Runs a job at each instant that `next` returns, in order, on one runner, and catches up after an outage. */
export const atEachOccurrence = <E, R1, R2>(
  name: string,
  next: (after: Instant.Instant) => Effect.Effect<Option.Option<Instant.Instant>, E, R1>,
  job: (at: Instant.Instant) => Effect.Effect<void, never, R2>,
  { timeLimit = "1 hour", askAgainAfter = "1 minute", longestWait = "1 day", checkEvery = "5 minutes" }: JobOptions = {}
) => {
  const Job = Entity.make(name, [Rpc.make("link", { payload: Link }).annotate(ClusterSchema.Persisted, true)])

  const untilItWorks = <A, E2, R>(what: string, work: Effect.Effect<A, E2, R>) =>
    work.pipe(
      Effect.tapError((error) => Effect.logWarning(`${name}: could not ${what}`, error)),
      Effect.retry(Schedule.spaced("5 seconds")),
      Effect.orDie
    )

  const send = (link: Link) =>
    untilItWorks(
      "store the next run",
      Effect.flatMap(Job.client, (client) => client(name).link(link, { discard: true }))
    )

  /** Logs a failure, a defect or a timeout, and returns nothing. The cluster would retry a defect for ever. */
  const attempt = <A, E2, R>(what: string, work: () => Effect.Effect<A, E2, R>) =>
    Effect.catchCause(TimeBudget.timeout(Effect.suspend(work), timeLimit), (cause) =>
      Effect.as(Effect.logError(`${name}: ${what} failed`, cause), undefined)
    )

  const strictlyAfter = (after: Instant.Instant) =>
    Effect.filterOrFail(
      next(after),
      (found) => !Option.exists(found, Instant.isLessThanOrEqualTo(after)),
      () => new Error(`next must return an instant after ${Instant.format(after)}`)
    )

  // The next link is stored after the run, which keeps the runs in order. After a kill, this link is delivered again.
  const follow = Effect.fnUntraced(function* (link: Link, [firstWait, longest]: Waits) {
    const { at, askAfter, timesNone = 0 } = link
    const number = link.number + 1
    if (!askAfter) yield* attempt(`the run of ${Instant.format(at)}`, () => job(at))
    const after = askAfter ?? at
    const found = yield* attempt("next", () => strictlyAfter(after))
    if (found && Option.isSome(found)) return yield* send(new Link({ number, at: found.value }))

    if (found && timesNone === 0) yield* Effect.logWarning(`${name}: there is no further occurrence for now`)
    if (TimeValue.isGreaterThanOrEqualTo(firstWait, NEVER)) return
    const now = yield* SystemClock.now
    // After a failure it asks the same question, so nothing is lost.
    if (!found) return yield* send(new Link({ number, at: Instant.add(now, firstWait), askAfter: after }))

    // After `None`, nothing was due up to now.
    const doubled = TimeValue.multiply(firstWait, 2 ** Math.min(timesNone, 50))
    const wait = TimeValue.max(firstWait, TimeValue.min(doubled, longest))
    const again = { at: Instant.add(now, wait), askAfter: Instant.max(after, now), timesNone: timesNone + 1 }
    yield* send(new Link({ number, ...again }))
  })

  // The options are read when the layer is built, so that a bad one stops the start and not a link.
  const waits = Effect.all([spanOf(askAgainAfter), spanOf(longestWait)])
  const handlers = Effect.map(waits, (both) => Job.toLayer({ link: ({ payload }) => follow(payload, both) }))

  const start = Effect.gen(function* () {
    // Every start sends link 0, and only the first is stored. So there is one chain.
    const now = yield* SystemClock.now
    yield* send(new Link({ number: 0, at: now, askAfter: now }))
    const entityId = EntityId.make(name)
    const address = EntityAddress.make({ entityType: Job.type, entityId, shardId: yield* Job.getShardId(entityId) })
    yield* untilItWorks("check the last link", reviveChain(address, checkEvery))
  })
  return Layer.merge(Layer.unwrap(handlers), Singleton.make(name, start))
}

export const Escalation = Workflow.make("Escalation", {
  payload: { ticket: Schema.String },
  idempotencyKey: ({ ticket }) => ticket
})

/** Escalates a ticket once it has waited for a span of open time, such as four hours. */
export const escalateAfter = <R>(
  hours: OpeningHours.OpeningHours,
  span: TimeValue.Input,
  escalate: (ticket: string) => Effect.Effect<void, never, R>
) =>
  Escalation.toLayer(
    Effect.fnUntraced(function* ({ ticket }) {
      // A workflow runs again from the top each time that it wakes. Only an Activity's result is kept.
      const deadline = yield* Activity.make({
        name: "deadline",
        success: TimeSchema.InstantFromString,
        execute: Effect.map(SystemClock.now, (now) => Option.getOrThrow(OpeningHours.addOpenTime(hours, now, span)))
      })
      const left = TimeValue.max(Instant.until(yield* SystemClock.now, deadline), TimeValue.zero)
      yield* DurableClock.sleep({ name: "wait", duration: left, inMemoryThreshold: 0 })
      yield* Activity.make({ name: "escalate", execute: escalate(ticket) })
    })
  )
