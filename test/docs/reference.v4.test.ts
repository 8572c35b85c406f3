import { readdirSync, readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { publicModules, root } from "./declarations.mjs"
import { filesIn, markdownFiles, tsdocExamples } from "./examples.js"
import { deadLinks } from "./links.js"
import { categoryOf, isDeprecated, referencePages } from "./reference.mjs"

it("has TSDoc with a category on every export, and an example on each that is not deprecated", () => {
  const declarations = publicModules().flatMap((module) => module.declarations)
  expect(declarations.length).toBeGreaterThan(200)
  const hasExample = ({ doc }) => /\S\n+@example\n/.test(doc)
  expect(declarations.filter((one) => hasExample(one) === isDeprecated(one)).map(({ name }) => name)).toEqual([])
  expect(declarations.filter((one) => !categoryOf(one)).map(({ name }) => name)).toEqual([])
})

it("has a current API reference (npm run docs:api)", () => {
  const committed = readdirSync(`${root}docs/api`).map((name) => [
    name,
    readFileSync(`${root}docs/api/${name}`, "utf8")
  ])
  expect(Object.fromEntries(committed)).toEqual(referencePages())
})

it("names each deprecated export on the page for upgrading, and on no other page and in no example", () => {
  const names = publicModules().flatMap(({ namespace, declarations }) =>
    declarations.filter(isDeprecated).map(({ name }) => `${namespace}.${name}`)
  )
  const namedIn = (text: string) => [...new Set(names)].filter((name) => text.match(/\w+\.\w+/g)?.includes(name))
  const read = (file: string) => readFileSync(root + file, "utf8")
  expect(namedIn(read("docs/upgrading.md"))).toEqual([...new Set(names)])
  expect(names).toContain("TimeBudget.within")

  const pages = [...markdownFiles, ...filesIn("docs/examples", ".ts")].filter((file) => file !== "docs/upgrading.md")
  expect(namedIn([...pages.map(read), ...tsdocExamples(4).map(({ code }) => code)].join("\n"))).toEqual([])
})

it("links only to files and headings that exist", () => {
  expect(deadLinks(root, ["README.md", ...filesIn("docs", ".md")])).toEqual([])
})
