import { readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, it } from "vitest"
import { root } from "../support/commands.js"

const sources = readdirSync(`${root}src`, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => [file, readFileSync(`${root}src/${file}`, "utf8").replace(/\/\*\*[^]*?\*\//g, "")])

const levelOf = (file: string) => {
  const level = ["values", "text", "services"].indexOf(file.split("/")[0])
  return level < 0 ? 3 : level
}

it("imports only downward, and nothing but Effect's modules from outside", () => {
  const imports = sources.flatMap(([file, text]) =>
    [...text.matchAll(/ from "(.*)"$/gm)].map(([, target]) => [file, target])
  )
  const isAllowed = ([file, target]) =>
    target.startsWith(".")
      ? levelOf(join(dirname(file), target)) <= levelOf(file)
      : /^(effect|@effect\/schema)\//.test(target)
  expect(imports.length).toBeGreaterThan(100)
  expect(imports.filter((pair: any) => !isAllowed(pair))).toEqual([])
})

it("reads the machine's time and zone only in the live clock", () => {
  const reads = /Date\.now|new Date\(\)|performance\.|process\.|DateTimeFormat\(\)|getTimezoneOffset/
  expect(sources.filter(([, text]) => reads.test(text)).map(([file]) => file)).toEqual(["services/liveClock.ts"])
})

it("names no registry in the lockfile", () => {
  expect(readFileSync(`${root}package-lock.json`, "utf8")).not.toMatch(/"resolved": "http/)
})
