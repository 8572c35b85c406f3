import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, it } from "vitest"
import { publicModules, root } from "./declarations.mjs"
import { markdownFiles } from "./examples.js"
import { categoryOf, referencePages } from "./reference.mjs"

it("has TSDoc with a category and an example on every export", () => {
  const declarations = publicModules().flatMap((module) => module.declarations)
  expect(declarations.length).toBeGreaterThan(200)
  expect(declarations.filter(({ doc }) => !/\S\n+@example\n/.test(doc)).map(({ name }) => name)).toEqual([])
  expect(declarations.filter((one) => !categoryOf(one)).map(({ name }) => name)).toEqual([])
})

it("has a current API reference (npm run docs:api)", () => {
  const committed = readdirSync(`${root}docs/api`).map((name) => [
    name,
    readFileSync(`${root}docs/api/${name}`, "utf8")
  ])
  expect(Object.fromEntries(committed)).toEqual(referencePages())
})

it.each(markdownFiles)("%s links only to files that exist", (file) => {
  const targets = [...readFileSync(root + file, "utf8").matchAll(/\]\((?!http)([^)#]+)[^)]*\)/g)].map(
    ([, target]) => target
  )
  expect(targets.filter((target) => !existsSync(join(root, dirname(file), target)))).toEqual([])
})
