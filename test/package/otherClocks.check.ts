// The packed library beside the other clocks of a real program and of its tests.
import { readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { run } from "../support/commands.js"
import { consumerFile, installNode, onEffect3, pack, project, scratch } from "./consumer.js"

const folder = scratch()
let tarball: string
let node22: string

const RUNNERS = { 4: ["@effect/vitest@4", "vitest@5", "vite"], 3: ["@effect/vitest@0.30", "vitest@3"] }
const OTHERS = ["next@16", "jest@30", "sinon", "jose@6", "lodash.debounce", "lru-cache@11", "p-retry@7"]

const SCENARIOS = 'import { Effect } from "effect"\nimport { scenarios } from "./oneClock.mjs"'

const UNDER_VITEST = `${SCENARIOS}
import { afterEach, beforeEach, it, vi } from "@effect/vitest"
beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())
for (const [name, scenario] of scenarios) {
  it(name, () => Effect.runPromise(scenario(vi)))
  it.effect(name, () => scenario(vi))
}`

const UNDER_JEST = `${SCENARIOS}
import { jest } from "@jest/globals"
beforeEach(() => void jest.useFakeTimers())
afterEach(() => void jest.useRealTimers())
for (const [name, scenario] of scenarios) test(name, () => Effect.runPromise(scenario(jest)))`

const UNDER_SINON = `${SCENARIOS}
import sinon from "sinon"
let passed = 0
for (const [, scenario] of scenarios) {
  const clock = sinon.useFakeTimers()
  await Effect.runPromise(scenario(clock)).finally(() => clock.restore())
  passed++
}
console.log(passed)`

beforeAll(() => {
  tarball = pack(folder)
  // Vitest 5 needs Node 22.
  node22 = installNode(folder, 22)
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

describe.each([4, 3])("on Effect %i", (major) => {
  let cwd: string
  const put = (name: string) =>
    writeFileSync(join(cwd, name), major === 3 ? onEffect3(consumerFile(name)) : consumerFile(name))

  beforeAll(() => {
    cwd = project(folder, [tarball, `effect@${major}`, ...RUNNERS[major], ...OTHERS], ["--legacy-peer-deps"])
    put("wrappedDate.mjs")
    put("oneClock.mjs")
  })

  const passedUnder = (file: string, source: string, ...runner: Array<string>) => {
    writeFileSync(join(cwd, file), source)
    run(node22, [...runner, file, "--outputFile=report.json"], { cwd })
    return JSON.parse(readFileSync(join(cwd, "report.json"), "utf8")).numPassedTests
  }

  it("one clock serves real dependencies under Vitest, with and without it.effect", () => {
    expect(
      passedUnder("vitest.test.js", UNDER_VITEST, "node_modules/vitest/vitest.mjs", "run", "--reporter=json")
    ).toBe(10)
  })

  it("one clock serves them under Jest", () => {
    expect(
      passedUnder("jest.spec.js", UNDER_JEST, "--experimental-vm-modules", "node_modules/jest/bin/jest.js", "--json")
    ).toBe(5)
  })

  it("one clock serves them under Sinon", () => {
    writeFileSync(join(cwd, "sinon.js"), UNDER_SINON)
    expect(run(process.execPath, ["sinon.js"], { cwd }).trim()).toBe("5")
  })

  const beside = (replacement: string) => JSON.parse(run(process.execPath, ["wrappedDate.mjs", replacement], { cwd }))

  it("the Date of a Next.js server is real: no sleep ends early, and no daily job runs twice", () => {
    expect(beside("next")).toEqual({ isWrapped: true, early: 0, runs: 100, distinct: 100 })
  })

  it.each(["node:test", "a method of node:test", "a plain function"])(
    "a Date that %s fakes is read exactly",
    (fake) => {
      expect(beside(fake)).toEqual({ _tag: "Instant", epochMilliseconds: 1_782_900_000_123, microsecond: 0 })
    }
  )
})
