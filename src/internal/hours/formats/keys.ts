/** Records from outside, whose keys may be misspelt. */
import { isPlainObject } from "../../base/dual.js"

/** The most entries or periods that are read. */
export const MAX_ENTRIES = 100_000

export const TOO_MANY = "at most 100,000 entries"

export type Fields = Readonly<Record<string, unknown>>

export const isRecord = (value: unknown): value is Fields => isPlainObject(value)

/** Whether no more than `edits` letters have to be added, dropped or changed to make one word of the other. */
const isWithin = (edits: number, a: string, b: string): boolean => {
  if (Math.abs(a.length - b.length) > edits) return false
  if (a === "" || b === "") return true
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1))
  const further = [[a.slice(1), b] as const, [a, b.slice(1)] as const, [a.slice(1), b.slice(1)] as const]
  return edits > 0 && further.some(([one, other]) => isWithin(edits - 1, one, other))
}

/** Whether a key that is not among `known` was probably meant as one of them. `alike` finds other words for them. */
export const isNearMiss = (key: string, known: ReadonlyArray<string>, alike: RegExp): boolean => {
  const plain = key.toLowerCase().replace(/[^a-z]/g, "")
  return alike.test(plain) || known.some((one) => isWithin(one.length > 4 ? 2 : 1, plain, one.toLowerCase()))
}
