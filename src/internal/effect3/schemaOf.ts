import * as Schema from "effect/Schema"
import type { Definition } from "../schemas/definitions.js"
import { ParseResult } from "./on-effect-4-import-effect-time.js"
import { schemaIn } from "./schemaFactory.js"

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
