// The test clock finds real work through Node's own bookkeeping, which differs between versions.
import { readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, expect, it } from "vitest"
import { root, run } from "../support/commands.js"
import { installNode, onEffect3, pack, project, scratch } from "./consumer.js"

const folder = scratch()
const projects: Array<string> = []

beforeAll(() => {
  const tarball = pack(folder)
  const suite = readFileSync(`${root}test/services/simulated/realWork.test.ts`, "utf8")
  for (const major of [4, 3]) {
    const cwd = project(folder, [tarball, `effect@${major}`, "vitest@4", "jose@6", "ws@8"])
    writeFileSync(join(cwd, "realWork.test.ts"), major === 3 ? onEffect3(suite) : suite)
    projects.push(cwd)
  }
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

it.each([20, 22, 24, 26])("on Node %i, the packed library waits for real work, on both majors", (version) => {
  const node = installNode(folder, version)
  for (const cwd of projects) {
    run(node, ["node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--outputFile=report.json"], { cwd })
    const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(join(cwd, "report.json"), "utf8"))
    expect(numFailedTests).toBe(0)
    expect(numPassedTests).toBeGreaterThan(30)
  }
})
