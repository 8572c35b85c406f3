/** Effect 3's names for the types in `v4/major.ts`. */
import type * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import type * as Schedule from "effect/Schedule"
import type * as Schema from "effect/Schema"

export type Tag<S> = Context.Tag<S, S>
export type TimeoutError = Cause.TimeoutException
export type SchemaOf<A, Encoded> = Schema.Schema<A, Encoded>
export type ScheduleOf<Out, _E, R> = Schedule.Schedule<Out, unknown, R>
