// Good input, damaged at random.
import { ALPHABET } from "../support/inputs.js"
import type { Random } from "../support/random.js"

const ODD_VALUES = [
  undefined,
  null,
  NaN,
  -0,
  Infinity,
  -1,
  0.5,
  1e300,
  2 ** 53,
  -(2 ** 53),
  2n ** 64n,
  -1n,
  "",
  "1",
  true,
  {},
  [],
  Symbol("odd")
]

export const damagedText = (r: Random, seeds: Array<string>) => {
  let text = r.pick(seeds)
  for (let count = r.pick([0, 1, 1, 1, 2, 2, 3, 6]); count > 0; count--) text = r.mutate(text, ALPHABET)
  if (r.chance(0.002)) return text.replace(/./su, (first) => first.repeat(r.int(300, 1100)))
  return r.chance(0.03) ? text + r.pick(seeds) : r.chance(0.005) ? r.pick(ODD_VALUES) : text
}

export const number = (r: Random) =>
  r.chance(0.15)
    ? r.pick(ODD_VALUES)
    : r.pick([r.int(0, 24), r.int(0, 60), r.int(-1e6, 1e6), (r.next() - 0.3) * 10 ** r.int(0, 18)])

export const damagedRecord = (r: Random, record: object) =>
  r.chance(0.02)
    ? r.pick(ODD_VALUES)
    : Object.assign(structuredClone(record), { [r.pick(Object.keys(record))]: number(r) })

/** Runs one case and gives its outcome, or throws. */
export type Target = [
  name: string,
  errors: Array<string>,
  input: (r: Random) => Array<any>,
  run: (...input: Array<any>) => unknown
]
