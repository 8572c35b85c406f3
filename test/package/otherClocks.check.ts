// The packed library beside the other clocks of a real program and of its tests.
import { rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { run } from "../support/commands.js"
import { consumerFile, onEffect3, pack, project, scratch } from "./consumer.js"

const folder = scratch()
let tarball: string

beforeAll(() => {
  tarball = pack(folder)
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

describe.each([4, 3])("on Effect %i", (major) => {
  let cwd: string
  const put = (name: string) =>
    writeFileSync(join(cwd, name), major === 3 ? onEffect3(consumerFile(name)) : consumerFile(name))

  beforeAll(() => {
    cwd = project(folder, [tarball, `effect@${major}`, "next@16"], ["--legacy-peer-deps", "--omit=optional"])
    put("wrappedDate.mjs")
  })

  const beside = (replacement: string) => JSON.parse(run(process.execPath, ["wrappedDate.mjs", replacement], { cwd }))

  it("the Date of a Next.js server is real: no sleep ends early, and no daily job runs twice", () => {
    expect(beside("next")).toEqual({ isWrapped: true, hasMicroseconds: true, early: 0, hasRun: true, repeated: 0 })
  })

  it.each(["node:test", "a method of node:test", "a plain function"])(
    "a Date that %s fakes is read exactly",
    (fake) => {
      expect(beside(fake)).toEqual({ hasMicroseconds: false })
    }
  )
})
