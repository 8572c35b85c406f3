// A function that returns an Effect does not throw when it is called, whatever it is given.
import { Effect, Option } from "effect"
import { expect, it } from "vitest"
import { Argument } from "./calls.js"
import { cases } from "./outcomes.js"

const JUNK = [undefined, null, NaN, -1, 1e300, "", "x", true, 1n, Symbol("x"), [], [null], {}, new Date(NaN)]

/** Other values, and the value with each of its fields damaged. */
const variantsOf = (value: any) => [
  ...JUNK,
  ...(Object(value) === value && !Effect.isEffect(value) ? Object.keys(value) : []).flatMap((key) =>
    JUNK.map((junk) => Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: junk }))
  )
]

const returningEffects = cases.flatMap(([name, fn, call]) => {
  const given = Array.isArray(call) ? call : (call as any).args
  const args = given.map((argument) => (argument instanceof Argument ? argument.value : argument))
  const result = fn(...args)
  return Effect.isEffect(result) && !Option.isOption(result) ? [[name, fn, args] as const] : []
})

it("finds the functions that return an Effect", () => {
  expect(returningEffects.map(([name]) => name)).toEqual(
    expect.arrayContaining(["TimeOfDay.parse", "OpeningHours.toSchemaOrg", "Daily.next", "TimeBudget.timeout"])
  )
})

it.each(returningEffects)("%s does not throw", (_, fn, args) => {
  for (const [position, value] of args.entries()) {
    // Effect's own functions throw too if they get something else in place of an Effect.
    if (Effect.isEffect(value)) continue
    for (const variant of variantsOf(value)) expect(() => fn(...args.with(position, variant))).not.toThrow()
  }
})
