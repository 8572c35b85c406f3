/**
 * A misspelt option would be ignored, and the result silently wrong. So a key that is near a known one is an error, if
 * that option could have its value: `{ stict: true }`. Any other key is left alone, since programs pass wider objects.
 * The `code` of `{ code: "DE" }` is near `mode`, but "DE" is no rounding mode.
 */
import * as Effect from "effect/Effect"
import type { InvalidTimeError } from "./errors.js"
import { invalid, raise } from "./outcome.js"

/** For the name of each option, whether a value is valid for it. The compiler checks that no name is missing. */
export type OptionChecks<Options> = Readonly<Record<keyof Options, (value: never) => boolean>>

export const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0

export const isPositiveCount = (value: number): boolean => Number.isInteger(value) && value > 0

/** Whether one letter is added, left out or replaced, or two neighbours are swapped. */
const isOneEditApart = (a: string, b: string): boolean => {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const isSameAfter = (skipInA: number, skipInB: number): boolean => a.slice(at + skipInA) === b.slice(at + skipInB)
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && isSameAfter(2, 2)
  return isSwap || isSameAfter(1, 0) || isSameAfter(0, 1) || isSameAfter(1, 1)
}

const isNearMiss = (key: string, name: string): boolean =>
  isOneEditApart(key, name) ||
  key.toLowerCase() === name.toLowerCase() ||
  (name === "zone" && /^(timezone|tz)$/i.test(key))

/** The error for a key such as `stict`, if `strict` is one of the names and has no value. */
export const misspeltOption = (
  options: unknown,
  names: OptionChecks<unknown>,
  field: string = "option"
): InvalidTimeError | undefined => {
  if (typeof options !== "object" || options === null) return undefined
  const given = options as Readonly<Record<string, unknown>>
  for (const key in given) {
    if (Object.hasOwn(names, key)) continue
    const meant = Object.entries<(value: never) => boolean>(names).find(
      ([name, isValid]) => isNearMiss(key, name) && given[name] === undefined && isValid(given[key] as never)
    )
    if (meant) return invalid(field, key, `"${meant[0]}"`)
  }
  return undefined
}

/** Returns the options, for a pure function. It throws if one is misspelt. */
export const assertOptions = <Options>(
  options: Options,
  names: OptionChecks<NonNullable<Options>>,
  field?: string
): Options => {
  const error = misspeltOption(options, names, field)
  return error ? raise(error) : options
}

/** For an Effect whose errors do not include `InvalidTimeError`. There a misspelt option is a defect. */
export const dieIfMisspelt = <Options, A, E, R>(
  options: Options,
  names: OptionChecks<NonNullable<Options>>,
  run: () => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => {
  const error = misspeltOption(options, names)
  return error ? Effect.die(error) : run()
}
