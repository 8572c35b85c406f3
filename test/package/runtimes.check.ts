// Runs the installed package on other runtimes: Node from conda-forge, and Bun and Deno from their makers' npm packages.
// Needs micromamba, Chromium and Firefox.
import { buildSync, transformSync } from "esbuild"
import { readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { launchChromium } from "../browser/chromium.js"
import { firstLogInFirefox } from "../browser/firefox.js"
import { run } from "../support/commands.js"
import {
  consumerFile,
  EXPECTED_OUTPUT,
  installNode,
  onEffect3,
  pack,
  programFor,
  project,
  scratch
} from "./consumer.js"

const folder = scratch()
const system = `${process.platform}-${process.arch}`

// The packages that hold the programs themselves, so that no install script has to fetch them.
const bunPackage = `@oven/bun-${system.replace("arm64", "aarch64")}`
const denoPackage = `@deno/${system}${process.platform === "linux" ? "-glibc" : ""}`

const NODES = [20, 22, 24, 26]
const NODE_NAMES = NODES.map((major) => `Node ${major}`)

/** The command that runs a file, by the name of the runtime. */
const commands: Record<string, Array<string>> = {}
let tarball: string

beforeAll(() => {
  tarball = pack(folder)
  for (const major of NODES) commands[`Node ${major}`] = [installNode(folder, major)]
  const modules = join(project(folder, [bunPackage, denoPackage], ["--no-bin-links"]), "node_modules")
  commands.Bun = [join(modules, bunPackage, "bin/bun")]
  commands.Deno = [join(modules, denoPackage, "deno"), "run", "--allow-env"]
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

describe.each([4, 3])("with Effect %i", (major) => {
  let cwd: string
  const runOn = (name: string, file: string, env = {}) => {
    const [program, ...args] = commands[name]!
    return run(program!, [...args, file], {
      cwd,
      env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", ...env }
    }).trim()
  }
  const consumer = (name: string) => {
    const source = consumerFile(name)
    writeFileSync(join(cwd, name), major === 3 ? onEffect3(source) : source)
    return name
  }

  beforeAll(() => {
    cwd = project(folder, [tarball, `effect@${major}`])
    writeFileSync(
      join(cwd, "program.mjs"),
      transformSync(programFor(`effect${major}` as "effect4"), { loader: "ts" }).code
    )
    writeFileSync(
      join(cwd, "program.cjs"),
      transformSync(programFor(`effect${major}` as "effect4"), { loader: "ts", format: "cjs" }).code
    )
  })

  it.each([...NODE_NAMES, "Bun", "Deno"])("runs on %s", (name) => {
    console.log(name, run(commands[name]![0]!, ["--version"]).split("\n")[0])
    expect(runOn(name, "program.mjs")).toBe(EXPECTED_OUTPUT)
  })

  it.each(NODE_NAMES)("runs from CommonJS on %s", (name) => {
    expect(runOn(name, "program.cjs")).toBe(EXPECTED_OUTPUT)
  })

  it.each(["Node 24", "Node 26"])("agrees with the Intl and Date of %s, also where Intl reverses TZ", (name) => {
    expect(runOn(name, consumer("intl.mjs"), { TZ: "GMT-8" })).toBe("agrees")
  })

  // conda-forge builds Node 26 without Temporal. Deno has V8's, as the Node 26 of nodejs.org does.
  it("agrees with the Temporal of Deno", () => {
    expect(runOn("Deno", consumer("temporal.mjs"))).toBe("agrees")
  })

  it("runs in Firefox", async () => {
    const [bundle] = buildSync({ entryPoints: [join(cwd, "program.mjs")], bundle: true, write: false }).outputFiles
    expect(await firstLogInFirefox(bundle.text)).toBe(EXPECTED_OUTPUT)
  })

  it.each(["intl.mjs", "temporal.mjs"])("agrees with Firefox on %s", async (name) => {
    const alias = { "node:assert/strict": join(cwd, consumer("assert.mjs")) }
    const [bundle] = buildSync({
      entryPoints: [join(cwd, consumer(name))],
      bundle: true,
      write: false,
      alias
    }).outputFiles
    expect(await firstLogInFirefox(bundle.text)).toBe("agrees")
  })

  it("runs in Chromium", async () => {
    const [bundle] = buildSync({ entryPoints: [join(cwd, "program.mjs")], bundle: true, write: false }).outputFiles
    const browser = await launchChromium()
    try {
      const page = await browser.newPage()
      const [message] = await Promise.all([page.waitForEvent("console"), page.addScriptTag({ content: bundle.text })])
      expect(message.text()).toBe(EXPECTED_OUTPUT)
    } finally {
      await browser.close()
    }
  })
})

describe("between runtimes", () => {
  const RUNTIMES = ["Node 20", "Node 26", "Bun", "Deno", "Chromium", "Firefox"]
  let cwd: string
  let bundle: string

  beforeAll(() => {
    cwd = project(folder, [tarball, "effect@4"])
    const stdin = { contents: consumerFile("crossRuntime.mjs"), resolveDir: cwd }
    bundle = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text
  })

  const callOn = async (runtime: string, name: string, argument: unknown) => {
    const call = `JSON.stringify(crossRuntime.${name}(${JSON.stringify(argument)}))`
    if (runtime === "Firefox") return JSON.parse(await firstLogInFirefox(`${bundle}\nconsole.log(${call})`))
    if (runtime === "Chromium") {
      const browser = await launchChromium()
      try {
        const page = await browser.newPage()
        await page.addScriptTag({ content: bundle })
        return JSON.parse(await page.evaluate(call))
      } finally {
        await browser.close()
      }
    }
    writeFileSync(
      join(cwd, "call.mjs"),
      `import { writeFileSync } from "node:fs"\n${bundle}\nwriteFileSync("result.json", ${call})`
    )
    const [program, ...args] = commands[runtime]!
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }
    run(program!, [...args, ...(runtime === "Deno" ? ["--allow-write=result.json"] : []), "call.mjs"], { cwd, env })
    return JSON.parse(readFileSync(join(cwd, "result.json"), "utf8"))
  }

  it("text that one has printed is the same value on each of the others, or an error", async () => {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"]
    const languages = Intl.DateTimeFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)))
    const locales = [
      ...languages,
      "fil",
      "yue",
      "en-GB",
      "en-IN",
      "en-ZA",
      "es-MX",
      "de-CH",
      "fr-CA",
      "pt-PT",
      "zh-TW",
      "ar-EG"
    ]
    const rows = new Set<string>()
    for (const runtime of RUNTIMES) for (const row of await callOn(runtime, "print", locales)) rows.add(row)
    const wrong: Array<string> = []
    for (const runtime of RUNTIMES) {
      const outcome = await callOn(runtime, "parse", [...rows].sort())
      console.log(`${runtime}: of ${rows.size} texts in ${locales.length} locales, ${outcome.refused} are refused`)
      expect(outcome.same).toBeGreaterThan(rows.size / 2)
      wrong.push(...outcome.wrong.map((row) => `${runtime}: ${row}`))
    }
    expect(wrong).toEqual([])
  })

  it.each(RUNTIMES)("%s takes an alias for its time zone, and no other", async (runtime) => {
    const pairs = [
      ["Asia/Kolkata", "Asia/Calcutta"],
      ["+0530", "+05:30"],
      ["Europe/Kyiv", "Europe/Kiev"],
      ["Asia/Calcutta", "Asia/Colombo"]
    ]
    expect(await callOn(runtime, "compareZones", pairs)).toEqual([
      [true, 1800],
      [true, 1800],
      [true, 0],
      [false, 0]
    ])
  })
})
