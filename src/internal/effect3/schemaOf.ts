import * as Schema from "effect/Schema"
import type { Definition } from "../schemas/definitions.js"
import { ParseResult } from "./on-effect-4-import-effect-time.js"
import { schemaIn } from "./schemaFactory.js"

export const schemaOf = <A, Encoded>(definition: Definition<A, Encoded>): Schema.Schema<A, Encoded> =>
  schemaIn({ Schema, ParseResult }, definition)
