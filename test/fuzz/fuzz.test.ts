import { expect, it } from "vitest"
import { isFullRun, scaled } from "../support/scaled.js"
import { fuzz, TARGETS } from "./fuzz.js"

/** `npm run test:fuzz` sets this. */
const TOTAL = Number(process.env.FUZZ_CASES ?? scaled(60_000))

it.each(TARGETS)("%s gives a canonical value or a typed error", { timeout: 600_000 }, (...target) => {
  const cases = Math.ceil(TOTAL / TARGETS.length)
  const { failures, accepted } = fuzz(target, cases, Number(process.env.SEED ?? 1))
  expect(failures).toEqual([])
  if (isFullRun) expect(accepted).toBeGreaterThan(0)
  if (isFullRun) expect(accepted).toBeLessThan(cases)
})
