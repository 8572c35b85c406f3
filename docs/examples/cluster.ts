// Jobs and deadlines that outlive a machine, on Effect 4's cluster. docs/cluster.md explains them.
import { type DateTime, Effect, Layer, Option, PrimaryKey, Schedule, Schema } from "effect"
import { ClusterSchema, DeliverAt, Entity, Singleton } from "effect/cluster"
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
  askAfter: Schema.optionalKey(TimeSchema.InstantFromString)
}) {
  [PrimaryKey.symbol](): string {
    return String(this.number)
  }
  [DeliverAt.symbol](): DateTime.DateTime {
    return Instant.toDateTimeUnsafe(this.at)
  }
}

export interface JobOptions {
  /** The time limit of one run, and of one call of `next`. An hour by default. */
  readonly timeLimit?: TimeValue.Input
  /** How long to wait when `next` has failed or returned `None`. A minute by default. */
  readonly askAgainAfter?: TimeValue.Input
}

/** Runs a job at each instant that `next` returns, in order, on one runner, and catches up after an outage. */
export const atEachOccurrence = <E, R1, R2>(
  name: string,
  next: (after: Instant.Instant) => Effect.Effect<Option.Option<Instant.Instant>, E, R1>,
  job: (at: Instant.Instant) => Effect.Effect<void, never, R2>,
  { timeLimit = "1 hour", askAgainAfter = "1 minute" }: JobOptions = {}
) => {
  const Job = Entity.make(name, [Rpc.make("link", { payload: Link }).annotate(ClusterSchema.Persisted, true)])

  const send = (link: Link) =>
    Effect.flatMap(Job.client, (client) => client(name).link(link, { discard: true })).pipe(
      Effect.tapError((error) => Effect.logWarning(`${name}: could not store the next run`, error)),
      Effect.retry(Schedule.spaced("5 seconds")),
      Effect.orDie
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
  const follow = Effect.fnUntraced(function* ({ at, number, askAfter }: Link) {
    if (!askAfter) yield* attempt(`the run of ${Instant.format(at)}`, () => job(at))
    const after = askAfter ?? at
    const found = yield* attempt("next", () => strictlyAfter(after))
    if (found && Option.isSome(found)) return yield* send(new Link({ number: number + 1, at: found.value }))

    if (found && (!askAfter || number === 0))
      yield* Effect.logWarning(`${name}: there is no further occurrence for now`)
    // After a failure it asks the same question, so nothing is lost. After `None`, nothing was due up to now.
    const now = yield* SystemClock.now
    const again = { at: Instant.add(now, askAgainAfter), askAfter: found ? Instant.max(after, now) : after }
    yield* send(new Link({ number: number + 1, ...again }))
  })

  // Every start sends link 0, and only the first is stored. So there is one chain.
  const start = Effect.flatMap(SystemClock.now, (now) => send(new Link({ number: 0, at: now, askAfter: now })))
  return Layer.merge(Job.toLayer({ link: ({ payload }) => follow(payload) }), Singleton.make(name, start))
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
