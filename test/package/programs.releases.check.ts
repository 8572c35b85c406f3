// The examples of the last release's docs, on today's code. Each works as it is, or as the changelog says to port it.
import { readFileSync, writeFileSync } from "node:fs"
import { expect, it } from "vitest"
import { filesIn, markdownExamples, tsdocExamples } from "../docs/examples.js"
import { BREAKS } from "../promises/breaks.js"
import { root } from "../support/commands.js"
import { typeCheck } from "../support/typeCheck.js"
import { checkOut, COMMITS } from "./releases.js"

const checkout = `${root}.cache/last-release/`
checkOut(COMMITS.at(-1)!, checkout, ["README.md", "docs", "src"])

const programs = [
  ...[...markdownExamples(4, checkout), ...tsdocExamples(4, checkout)].map(({ name, code }) => ({
    name,
    code,
    file: `${checkout}${name.replace(/\W+/g, "-")}.ts`,
    runs: true
  })),
  // These need a server, a browser or arguments, so they are only compiled.
  ...filesIn("docs/examples", ".ts", checkout).map((name) => ({
    name,
    code: readFileSync(checkout + name, "utf8"),
    file: checkout + name,
    runs: false
  }))
]

const stepsFor = (name: string) => Object.values(BREAKS).flatMap((ports) => ports[name] ?? [])

const hasPort = (name: string) => stepsFor(name).length > 0

const ported = (name: string, code: string) =>
  stepsFor(name).reduce((before, [old, today]) => {
    const after = before.replaceAll(old, today)
    if (after === before) throw new Error(`${name} has no ${old}`)
    return after
  }, code)

/** What the compiler or the run says of each program that does not work. A module runs once for each `round`. */
const failures = async (codeOf: typeof ported, round: string) => {
  for (const { name, code, file } of programs) writeFileSync(file, codeOf(name, code))
  const { output } = typeCheck(
    "last-release",
    programs.map(({ file }) => file)
  )
  const found: Record<string, Array<string>> = {}
  for (const { name, file, runs } of programs) {
    const complaints = output.split("\n").filter((line) => line.startsWith(`${file.slice(root.length)}(`))
    const version = hasPort(name) ? round : "released"
    if (runs && complaints.length === 0)
      await import(`${file}?${version}`).catch((error) => complaints.push(String(error)))
    if (complaints.length > 0) found[name] = complaints
  }
  return { found, output }
}

it("the programs that fail as they are are those that have a port", async () => {
  const { found } = await failures((_, code) => code, "released")
  expect(Object.keys(found)).toEqual(programs.map(({ name }) => name).filter(hasPort))
  expect(programs.length - Object.keys(found).length).toBeGreaterThan(20)
})

it("every program works once it is ported", async () => {
  expect(await failures(ported, "ported")).toEqual({ found: {}, output: "" })
})

it("each port belongs to an entry of the changelog", () => {
  const headings = readFileSync(`${root}docs/changelog.md`, "utf8").match(/(?<=^### ).*/gm)
  expect(headings).toEqual(expect.arrayContaining(Object.keys(BREAKS)))
})
