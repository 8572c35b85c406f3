import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import type { Definition } from "../../schemas/definitions.js"
import { schemaIn } from "../schemaFactory.js"

// The two libraries differ only in the symbols that brand their types.
export const schemaOf = <A, Encoded>(definition: Definition<A, Encoded>): Schema.Schema<A, Encoded> =>
  schemaIn({ Schema, ParseResult } as never, definition) as never
