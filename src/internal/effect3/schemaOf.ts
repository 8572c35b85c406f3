import * as Schema from "effect/Schema"
import type { Rule } from "../schemas/rules.js"
import { ParseResult } from "./on-effect-4-import-effect-time.js"
import { schemaIn } from "./schemaFactory.js"

export const schemaOf = <A, Encoded>(rule: Rule<A, Encoded>): Schema.Schema<A, Encoded> =>
  schemaIn({ Schema, ParseResult }, rule)
