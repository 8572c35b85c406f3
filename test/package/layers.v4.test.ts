import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, it } from "vitest"
import { effect3Copies } from "../../.config/build/effect3.js"
import { bin, root, run } from "../support/commands.js"

const sources = readdirSync(`${root}src`, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => [file, readFileSync(`${root}src/${file}`, "utf8").replace(/\/\*\*[^]*?\*\//g, "")])

/** From the bottom up. Folders on one level do not import each other. */
const LEVELS = [
  ["base"],
  ["values"],
  ["calendar"],
  ["text", "codecs"],
  ["hours"],
  ["services", "schemas"],
  ["effect4", "effect3"]
]

/** The public modules that internal files build on, each with the folder that it belongs to. */
const FOLDER_OF_MODULE = { TimeOfDay: "values", TimeValue: "values", TimeRange: "values", TimePattern: "text" }

const folderOf = (file: string) => /^internal\/(\w+)/.exec(file)?.[1] ?? FOLDER_OF_MODULE[file.slice(0, -3)]

const levelOf = (file: string) => {
  const level = LEVELS.findIndex((folders) => folders.includes(folderOf(file)))
  return level < 0 ? LEVELS.length : level
}

const mayImport = (file: string, target: string) =>
  levelOf(target) < levelOf(file) || folderOf(target) === folderOf(file) || levelOf(file) === LEVELS.length

it("imports only downward, and nothing but Effect's modules from outside", () => {
  const imports = sources.flatMap(([file, text]) =>
    [...text.matchAll(/ from "(.*)"$/gm)].map(([, target]) => [file, target])
  )
  const isAllowed = ([file, target]) =>
    target.startsWith(".") ? mayImport(file, join(dirname(file), target)) : /^(effect|@effect\/schema)\//.test(target)
  expect(imports.length).toBeGreaterThan(100)
  expect(imports.filter((pair: any) => !isAllowed(pair))).toEqual([])
})

/** The folders of `hours`, from the bottom up. */
const HOURS = ["model", "years", "rules", "query", "parse", "print", "edit", "formats"]

it("keeps opening hours in folders by job, which import only downward", () => {
  const levelIn = (file: string) => HOURS.indexOf(/^internal\/hours\/(\w+)\//.exec(file)?.[1] ?? "")
  const files = sources.filter(([file]) => file.startsWith("internal/hours/"))
  expect(files.filter(([file]) => levelIn(file) < 0).map(([file]) => file)).toEqual([])
  const imports = files.flatMap(([file, text]) =>
    [...text.matchAll(/ from "(\..*)"$/gm)].map(([, target]) => [file, join(dirname(file), target)])
  )
  expect(imports.filter(([file, target]) => levelIn(target) > levelIn(file))).toEqual([])
  expect(imports.length).toBeGreaterThan(100)
})

it("reads the machine's time and zone only in the live clock", () => {
  const reads = /Date\.now|new Date\(\)|performance\.|process\.|DateTimeFormat\(\)|getTimezoneOffset/
  expect(sources.filter(([, text]) => reads.test(text)).map(([file]) => file)).toEqual([
    "internal/services/clock/live.ts",
    // These read only the fake clock of a test.
    "internal/services/simulated/fakeTimeline.ts",
    "internal/services/simulated/otherTimers.ts"
  ])
})

it("names no registry in the lockfile", () => {
  expect(readFileSync(`${root}package-lock.json`, "utf8")).not.toMatch(/"resolved": "http/)
})

it("lists the exports of each public module", () => {
  expect(sources.filter(([, text]) => text.includes("export * from")).map(([file]) => file)).toEqual([])
})

it("has current copies for Effect 3 (npm run generate)", () => {
  const copies = Object.entries(effect3Copies())
  expect(copies).toHaveLength(7)
  for (const [file, text] of copies) expect(readFileSync(root + file, "utf8"), file).toBe(text)
})

it("runs from the source, with no resolver of its own", () => {
  const program = 'import("./src/index.ts").then(({ TimeOfDay }) => console.log(TimeOfDay.format(TimeOfDay.noon)))'
  expect(run(bin("tsx"), ["--eval", program])).toBe("12:00:00\n")
})

it("is built with no cycle among its files, and with just the exports of the source", async () => {
  const importsOf = (file: string) =>
    [...readFileSync(file, "utf8").matchAll(/^(?:import|export) (?:.* from )?"(\..*)";$/gm)].map(([, path]) =>
      join(dirname(file), path)
    )
  const done = new Set<string>()
  const visit = (file: string, above: Array<string>) => {
    expect(above).not.toContain(file)
    if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...above, file])
    done.add(file)
  }
  for (const name of ["index", "testing", "qt", "v3/index", "v3/testing", "v3/effect-schema"])
    visit(`${root}dist/${name}.js`, [])
  expect(done.size).toBeGreaterThan(30)

  for (const [file] of sources.filter(([name]) => /^[A-Z]\w+\.ts$/.test(name) && name !== "Types.ts")) {
    const source = Object.keys(await import(`${root}src/${file}`)).sort()
    for (const built of ["", "v3/"]
      .map((folder) => `${root}dist/${folder}${file.replace(/ts$/, "js")}`)
      .filter(existsSync)) {
      const list = Array.from(
        readFileSync(built, "utf8").matchAll(/^export \{ ([^}]*) \}/gm),
        ([, names]) => names
      ).join(", ")
      expect([
        built,
        list
          .split(", ")
          .map((name) => name.split(" ").at(-1))
          .sort()
      ]).toEqual([built, source])
    }
  }
})
