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
