import { major } from "#major"
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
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

const PASSED = { passed: true, output: "" }

it("the examples pass the type checker with strict types, apart from those that port ACE's idioms", () => {
  const files = examples.filter(([name]) => !name.includes("migrating-from-ace")).map(([, file]) => file)
  expect(typeCheck("strict-examples", [`${root}dist/strict-types.d.ts`, ...files, ...programs])).toEqual(PASSED)
})

it("the examples that do not import strict types pass the type checker without them", () => {
  const files = examples.map(([, file]) => file).filter((file) => !readFileSync(file, "utf8").includes("strict-types"))
  expect(typeCheck("examples", [...files, ...programs])).toEqual(PASSED)
})
