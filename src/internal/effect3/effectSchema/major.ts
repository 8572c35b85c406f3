import type * as Schema from "@effect/schema/Schema"

export type SchemaOf<A, Encoded> = Schema.Schema<A, Encoded>
