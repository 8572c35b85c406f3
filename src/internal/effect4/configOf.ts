import * as Config from "effect/Config"
import type { Definition } from "../schemas/definitions.js"
import { schemaOf } from "./schemaOf.js"

export const configOf = <A>(definition: Definition<A, string>, name: string | undefined): Config.Config<A> =>
  Config.schema(schemaOf(definition), name)
