import { readdirSync, readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { publicModules, root } from "./declarations.mjs"
import { filesIn } from "./examples.js"
import { deadLinks } from "./links.js"
import { categoryOf, referencePages } from "./reference.mjs"

it("has TSDoc with a category and an example on every export", () => {
  const declarations = publicModules().flatMap((module) => module.declarations)
  expect(declarations.length).toBeGreaterThan(200)
  const hasExample = ({ doc }) => /\S\n+@example\n/.test(doc)
  expect(declarations.filter((one) => !hasExample(one)).map(({ name }) => name)).toEqual([])
  expect(declarations.filter((one) => !categoryOf(one)).map(({ name }) => name)).toEqual([])
})

it("has a current API reference (npm run docs:api)", () => {
  const committed = readdirSync(`${root}docs/api`).map((name) => [
    name,
    readFileSync(`${root}docs/api/${name}`, "utf8")
  ])
  expect(Object.fromEntries(committed)).toEqual(referencePages())
})

it("links only to files and headings that exist", () => {
  expect(deadLinks(root, ["README.md", ...filesIn("docs", ".md")])).toEqual([])
})
