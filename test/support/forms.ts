import { outcome } from "#major"
import { Option } from "effect"
import { expect } from "vitest"

export const thrown = (run: () => unknown): any => {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error("Expected a throw")
}

/** Runs the Effect, `Unsafe` and `Option` forms of `module[name]`, checks that they agree, and gives the outcome. */
export const inAllForms = (module: any, name: string, ...args: Array<unknown>): any => {
  const result = outcome(module[name](...args))
  const failed = result instanceof Error
  const unsafe = () => module[`${name}Unsafe`](...args)
  expect(failed ? { ...thrown(unsafe) } : unsafe()).toEqual(failed ? { ...result } : result)
  expect(Option.getOrNull(module[`${name}Option`](...args))).toEqual(failed ? null : result)
  return result
}

export const parseError = (input: string, position: number, expected: string) => ({
  _tag: "TimeParseError",
  input,
  position,
  expected: expect.stringContaining(expected)
})

export const invalidError = (field: string, expected: string) => ({
  _tag: "InvalidTimeError",
  field,
  expected: expect.stringContaining(expected)
})

/** What a JavaScript caller might pass in place of text or a number. */
export const WRONG_TYPES = [undefined, null, true, {}, [], Object.create(null), Symbol("s"), () => 1, new Date(0)].map(
  (value) => [value]
)

export const MEGABYTE = "1".repeat(2 ** 20)

/** A text with a `▸` where its error is, as the text without that and the error. */
export const markedError = (marked: string, expected: string) => {
  const text = marked.replace("▸", "")
  return [text, parseError(text, marked.indexOf("▸"), expected)] as const
}
