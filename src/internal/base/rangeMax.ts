/** A number for each index, which can be raised and read for a whole range in logarithmic time: a segment tree. */

export interface RangeMax {
  /** Raises the numbers from `start` up to, but without, `end` to at least `value`. */
  readonly raise: (start: number, end: number, value: number) => void
  /** The highest number in that range. All start at 0. */
  readonly highest: (start: number, end: number) => number
}

export const makeRangeMax = (size: number): RangeMax => {
  // Node n has the children 2n and 2n + 1, and the leaves start at `size`.
  const givenToAll = new Int32Array(2 * size)
  const givenToAny = new Int32Array(2 * size)

  /** The fewest nodes that make up a range. */
  const partsOf = (start: number, end: number): Array<number> => {
    const nodes: Array<number> = []
    for (let left = start + size, right = end + size; left < right; left >>= 1, right >>= 1) {
      if (left % 2 === 1) nodes.push(left++)
      if (right % 2 === 1) nodes.push(--right)
    }
    return nodes
  }

  /** The nodes above the two ends of a range. */
  const ancestorsOf = (start: number, end: number): Array<number> => {
    const nodes: Array<number> = []
    for (const leaf of [start + size, end - 1 + size]) for (let node = leaf >> 1; node > 0; node >>= 1) nodes.push(node)
    return nodes
  }

  const raiseNodes = (numbers: Int32Array, nodes: ReadonlyArray<number>, value: number): void => {
    for (const node of nodes) numbers[node] = Math.max(numbers[node]!, value)
  }

  const highestOf = (numbers: Int32Array, nodes: ReadonlyArray<number>): number =>
    nodes.reduce((most, node) => Math.max(most, numbers[node]!), 0)

  return {
    raise: (start, end, value) => {
      const parts = partsOf(start, end)
      raiseNodes(givenToAll, parts, value)
      raiseNodes(givenToAny, parts, value)
      raiseNodes(givenToAny, ancestorsOf(start, end), value)
    },
    highest: (start, end) =>
      Math.max(highestOf(givenToAny, partsOf(start, end)), highestOf(givenToAll, ancestorsOf(start, end)))
  }
}
