import { major } from "#major"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { expect, it } from "vitest"
import { root } from "../support/commands.js"
import { typeCheck } from "../support/typeCheck.js"
import { markdownExamples, tsdocExamples } from "./examples.js"

const folder = `${root}.cache/examples${major}`
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })

const examples = [...markdownExamples(major), ...tsdocExamples(major)].map(({ name, code }) => {
  const file = `${folder}/${name.replace(/\W+/g, "-")}.ts`
  writeFileSync(file, code)
  return [name, file]
})

it.each(examples)("%s gives what it says", async (_, file) => {
  expect.hasAssertions()
  await import(file)
})

const programs =
  major === 4
    ? ["start.ts", "postgres.ts", "cluster.ts", "gateway.ts", "clock/main.ts", "hours/main.ts"].map(
        (name) => `${root}docs/examples/${name}`
      )
    : []

it("the examples pass the type checker", () => {
  expect(typeCheck("examples", [...examples.map(([, file]) => file), ...programs])).toEqual({
    passed: true,
    output: ""
  })
})
