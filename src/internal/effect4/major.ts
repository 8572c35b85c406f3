/** The types that the majors name differently. The build writes each out in the declarations that are shipped. */
import type * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import type * as Schedule from "effect/Schedule"
import type * as Schema from "effect/Schema"

export type Tag<S> = Context.Service<S, S>
export type TimeoutError = Cause.TimeoutError
export type SchemaOf<A, Encoded> = Schema.Codec<A, Encoded>
export type ScheduleOf<Out, E, R> = Schedule.Schedule<Out, unknown, E, R>
