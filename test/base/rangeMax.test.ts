import { expect, it } from "vitest"
import { makeRangeMax } from "../../src/internal/base/rangeMax.js"
import { random } from "../support/random.js"

it.each([1, 2, 3, 7, 16, 45, 366])("agrees with a plain array of %i numbers", (size) => {
  const { int } = random(size)
  const range = () => {
    const start = int(0, size - 1)
    return [start, int(start + 1, Math.min(size, start + int(1, size)))] as const
  }
  for (let round = 0; round < 20; round++) {
    const [tree, plain] = [makeRangeMax(size), Array(size).fill(0)]
    for (let step = 0; step < 10; step++) {
      const [[start, end], value, asked] = [range(), int(1, 100), range()]
      tree.raise(start, end, value)
      for (let index = start; index < end; index++) plain[index] = Math.max(plain[index], value)
      expect(tree.highest(...asked)).toBe(Math.max(...plain.slice(...asked)))
    }
  }
})
