import * as Config from "effect/Config"
import type { Rule } from "../schemas/rules.js"
import { schemaOf } from "./schemaOf.js"

export const configOf = <A>(rule: Rule<A, string>, name: string | undefined): Config.Config<A> =>
  Config.schema(schemaOf(rule), name)
