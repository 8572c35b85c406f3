// Installs the packed library into new projects outside the checkout. Needs the npm registry.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { afterAll, beforeAll, expect, it } from "vitest"
import { deadLinks } from "../docs/links.js"
import { bin, root, run } from "../support/commands.js"
import { EXPECTED_OUTPUT, pack, programFor, project, scratch } from "./consumer.js"

const folder = scratch()
let tarball: string
let compilers: Array<string>

beforeAll(() => {
  tarball = pack(folder)
  compilers = [join(project(folder, ["typescript@5.9"]), "node_modules/.bin/tsc"), bin("tsc")]
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

const compileAndRun = (cwd: string, setUp) => {
  writeFileSync(join(cwd, "program.ts"), programFor(setUp))
  // Effect's own types: those of 4.0 need `Disposable`, and those of 3.10 do not compile with it.
  const lib = ["ES2022", "DOM", ...(setUp === "effect4" ? ["ESNext.Disposable"] : [])]
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    target: "ES2022",
    lib,
    module: "NodeNext",
    types: []
  }
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }))
  for (const compiler of compilers) run(compiler, [], { cwd })
  return run(process.execPath, ["program.js"], { cwd }).trim()
}

const lowest: Array<string> = JSON.parse(readFileSync(`${root}package.json`, "utf8")).peerDependencies.effect.match(
  /\d+\.\d+\.\d+/g
)

it.each([
  ["effect4", ["effect@4"]],
  ["effect4", [`effect@${lowest[1]}`]],
  ["effect3", ["effect@3"]],
  ["effect3", [`effect@${lowest[0]}`]],
  ["effect-schema", ["effect@3", "@effect/schema"]],
  ["effect-schema", [`effect@${lowest[0]}`, "@effect/schema@0.75.5"]]
])("%s with %j type-checks on TypeScript 5.9 and the current one, and runs", (setUp, peers) => {
  expect(compileAndRun(project(folder, [tarball, ...peers]), setUp)).toBe(EXPECTED_OUTPUT)
})

it("installs from a git URL, as of the last commit", () => {
  expect(compileAndRun(project(folder, [`git+${pathToFileURL(root).href}`, "effect@4"]), "effect4")).toBe(
    EXPECTED_OUTPUT
  )
})

it("holds the manual, in which every relative link resolves", () => {
  const installed = join(project(folder, [tarball, "effect@4"]), "node_modules/effect-time")
  const pages = readdirSync(installed, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".md"))
  expect(pages).toEqual(expect.arrayContaining(["README.md", "docs/values.md", "docs/api/TimeOfDay.md"]))
  expect(deadLinks(installed, pages)).toEqual([])
})

it("passes publint and arethetypeswrong", () => {
  expect(run(bin("publint"), ["run", tarball, "--strict"])).toContain("All good")
  expect(run(bin("attw"), [tarball, "--format", "ascii"])).toContain("effect-time/v3/effect-schema")
})
