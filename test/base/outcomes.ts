// How a call of a public function ends, whatever its form.
import { schemaLibraries } from "#major"
import { Cause, Effect, Option, Stream } from "effect"
import { TestTime } from "effect-time/testing"
import { CALLS, MODULES } from "./calls.js"

const [{ Schema }] = schemaLibraries

/** A value, or an error however it came: thrown, as a failure or as a defect. */
export const settled = async (work: () => any, { run, layer } = TestTime) => {
  try {
    const made = work()
    const isStream = !Effect.isEffect(made) && ((Stream as any).StreamTypeId ?? (Stream as any).TypeId) in Object(made)
    const result = isStream ? Effect.map(Stream.runCollect(Stream.take(made, 1)), (all) => [...all]) : made
    if (!Effect.isEffect(result) || Option.isOption(result)) return result
    const exit: any = await Effect.runPromiseExit(Effect.provide(run(result as any), layer()) as any)
    return exit._tag === "Success" ? exit.value : Cause.squash(exit.cause)
  } catch (error) {
    return error
  }
}

const functionsOf = (module: object) =>
  Object.entries(module).filter(
    ([, value]) => typeof value === "function" && !Schema.isSchema(value) && !Effect.isEffect(value)
  )

/** The name of each public function, the function, and its good call. */
export const cases = Object.entries(MODULES)
  .filter(([, module]) => typeof module === "object")
  .flatMap(([moduleName, module]) =>
    functionsOf(module).map(
      ([name, fn]) => [`${moduleName}.${name}`, fn, CALLS[moduleName]?.[name.replace(/(Unsafe|Option)$/, "")]] as const
    )
  )
