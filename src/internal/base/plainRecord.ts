/**
 * Makes `fill` a constructor of plain objects, which nothing can tell from those of a literal. V8 watches each literal,
 * and once many of its objects have lived long it puts all later ones in the old heap, at several times the cost. A
 * program that had loaded a table of times would pay that for every sum it made afterwards.
 */
export const plainRecord = <Args extends Array<unknown>, A>(
  fill: (this: Record<string, unknown>, ...args: Args) => void
): new (...args: Args) => A => {
  fill.prototype = Object.prototype
  return fill as never
}
