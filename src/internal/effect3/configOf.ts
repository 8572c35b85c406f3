import * as Config from "effect/Config"
import { isError } from "../base/outcome.js"
import { InvalidData, left, right } from "./on-effect-4-import-effect-time.js"

export const configOf = <A>(
  definition: { readonly decode: (text: string) => A | Error },
  name: string | undefined
): Config.Config<A> => {
  const config = Config.mapOrFail(Config.string(), (text) => {
    const value = definition.decode(text)
    return isError(value) ? left(InvalidData([], value.message)) : right(value)
  })
  return name === undefined ? config : Config.nested(config, name)
}
