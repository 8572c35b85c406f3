// Jobs and deadlines that outlive a machine, on Effect 4's cluster. docs/cluster.md explains them.
import { type DateTime, Effect, Layer, Option, PrimaryKey, Schema } from "effect"
import { ClusterSchema, DeliverAt, Entity, Singleton } from "effect/cluster"
import { Rpc } from "effect/rpc"
import { Activity, DurableClock, Workflow } from "effect/workflow"
import { Instant, OpeningHours, SystemClock, TimeSchema, TimeValue } from "effect-time"

/** A message that is delivered at its instant, and stored only once however many runners send it. */
class Occurrence extends Schema.Class<Occurrence>("Occurrence")({ at: TimeSchema.InstantFromString }) {
  [PrimaryKey.symbol](): string {
    return TimeValue.format(Instant.sinceEpoch(this.at))
  }
  [DeliverAt.symbol](): DateTime.DateTime {
    return Instant.toDateTimeUnsafe(this.at)
  }
}

/** Runs a job at each instant that `next` gives, on one runner, and makes up for those that an outage missed. */
export const atEachOccurrence = <E, R1, R2>(
  name: string,
  next: (after: Instant.Instant) => Effect.Effect<Option.Option<Instant.Instant>, E, R1>,
  job: (at: Instant.Instant) => Effect.Effect<void, never, R2>
) => {
  const Job = Entity.make(name, [Rpc.make("run", { payload: Occurrence }).annotate(ClusterSchema.Persisted, true)])

  const planAfter = Effect.fnUntraced(function* (instant: Instant.Instant) {
    const at = yield* next(instant)
    const client = yield* Job.client
    if (Option.isSome(at)) yield* client(name).run(new Occurrence({ at: at.value }), { discard: true })
  }, Effect.orDie)

  return Layer.merge(
    // Each run plans the next before it works, so a kill in the middle cannot break the chain.
    Job.toLayer({ run: ({ payload: { at } }) => Effect.andThen(planAfter(at), job(at)) }),
    Singleton.make(name, Effect.flatMap(SystemClock.now, planAfter))
  )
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
