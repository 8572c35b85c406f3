import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import type { Definition } from "../../schemas/definitions.js"
import { schemaIn } from "../schemaFactory.js"

/**
 * The type of the schemas in `TimeSchema`.
 *
 * @category models
 * @example
 * const expiry: TimeSchema.Codec<Instant.Instant, string> = TimeSchema.InstantFromIso
 * Schema.is(expiry)(yield* SystemClock.now) // => true
 */
export type Codec<A, Encoded> = Schema.Schema<A, Encoded>

// The two libraries differ only in the symbols that brand their types.
export const schemaOf = <A, Encoded>(definition: Definition<A, Encoded>): Codec<A, Encoded> =>
  schemaIn({ Schema, ParseResult } as never, definition) as never
