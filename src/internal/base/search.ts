/** The number of items at the start of a sorted list for which `isBefore` holds, by binary search. */
export const countBefore = <A>(sorted: ReadonlyArray<A>, isBefore: (item: A) => boolean): number => {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(sorted[middle]!)) low = middle + 1
    else high = middle
  }
  return low
}

/** `lists.flat()`, which V8 runs several times slower. */
export const concatenated = <A>(lists: ReadonlyArray<ReadonlyArray<A>>): Array<A> => {
  const all: Array<A> = []
  for (const list of lists) for (const item of list) all.push(item)
  return all
}
