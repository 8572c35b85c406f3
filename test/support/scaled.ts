/**
 * `.ci/run` sets FULL_TESTS. Without it, the suite tries fewer generated cases, so that it is quick.
 * A test checks only in a full run that its cases were varied enough, since a few may not be.
 */
export const isFullRun = Boolean(process.env.FULL_TESTS)

/** A count of generated cases, or a bound that grows with one: all of it in a full run, and otherwise a twentieth. */
export const scaled = (count: number) => (isFullRun ? count : Math.ceil(count / 20))
