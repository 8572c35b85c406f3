// Bounds on work, in steps and in memory. Each runs the built package in a process of its own.
import { expect, it } from "vitest"
import { run } from "../support/commands.js"

const node = (...args: Array<string>) => run(process.execPath, args)

it("no text that the hunt has found, or now finds, takes more than 15 million steps", () => {
  const finds = JSON.parse(node("--import", "tsx", "test/hours/hunt.mjs", "10"))
  const steps = finds.map((find) => find.steps)
  expect(Math.min(...steps)).toBeGreaterThan(10_000)
  expect(Math.max(...steps)).toBeLessThan(15_000_000)
})

it("interpret takes at most ten times the steps that parse takes on its slowest text", () => {
  const { parse, interpret } = JSON.parse(node("test/hours/interpretSteps.mjs"))
  expect(parse).toBeGreaterThan(10_000)
  expect(interpret / parse).toBeLessThanOrEqual(10)
})

it("ten times the input takes at most 13.5 times the steps, which is n log n", () => {
  const ratios = Object.entries<number>(JSON.parse(node("test/hours/growthInSteps.mjs")))
  expect(ratios.length).toBeGreaterThan(15)
  expect(ratios.filter(([, ratio]) => !(ratio > 1 && ratio <= 13.5))).toEqual([])
})

it.each([
  "schemaOrg",
  "google",
  "record",
  "decodedRecord",
  "largerRecord",
  "refusedTable",
  "largeTables",
  "manyDates",
  "schemaOrgText"
])("takes the largest input and refuses more, in 512 MB: %s", (name) => {
  expect(node("--max-old-space-size=512", "test/hours/largest.mjs", name)).toBe("done\n")
})
