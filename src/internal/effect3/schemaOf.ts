import * as Schema from "effect/Schema"
import type { Definition } from "../schemas/definitions.js"
import { ParseResult } from "./on-effect-4-import-effect-time.js"
import { betweenIn, schemaIn } from "./schemaFactory.js"
import type { OptionalBounds } from "../schemas/between.js"

/**
 * The type of the schemas in `TimeSchema`.
 *
 * @category models
 * @example
 * const expiry: TimeSchema.Codec<Instant.Instant, string> = TimeSchema.InstantFromIso
 * Schema.is(expiry)(yield* SystemClock.now) // => true
 */
export type Codec<A, Encoded> = Schema.Schema<A, Encoded>

export const schemaOf = <A, Encoded>(definition: Definition<A, Encoded>): Codec<A, Encoded> =>
  schemaIn({ Schema, ParseResult }, definition)

/**
 * What `between` returns: a function for `.pipe` on a schema of an `A`.
 *
 * @category models
 * @example
 * const beforeNoon: TimeSchema.Refine<TimeOfDay.TimeOfDay> = TimeSchema.between({ maximum: TimeOfDay.noon })
 * Schema.is(TimeSchema.TimeOfDayFromString.pipe(beforeNoon))(TimeOfDay.literal("13:00")) // => false
 */
export type Refine<A> = <B extends A, Encoded, R>(self: Schema.Schema<B, Encoded, R>) => Schema.Schema<B, Encoded, R>

export const refineBetween =
  <A>(bounds: OptionalBounds<unknown>): Refine<A> =>
  (self) =>
    betweenIn({ Schema, ParseResult }, self, bounds)
