/**
 * Makes `fill` a constructor of plain objects, which nothing can tell from those of a literal. It keeps `TimeValue.add`
 * twice as fast in a program that stores many values: V8 would otherwise allocate all later objects from the same
 * literal in the old heap.
 */
export const plainRecord = <Args extends Array<unknown>, A>(
  fill: (this: Record<string, unknown>, ...args: Args) => void
): new (...args: Args) => A => {
  fill.prototype = Object.prototype
  return fill as never
}
