// The types of the packed library: instants and spans, and the API of each release.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { attempt, bin, run } from "../support/commands.js"
import { higherOrderProgram, signatureProgram } from "../types/program.js"
import { onEffect3, pack, project, scratch } from "./consumer.js"
import { checkOut, COMMITS, RELEASES } from "./releases.js"

const folder = scratch()
let tarball: string
let compilers: Array<string>

beforeAll(() => {
  tarball = pack(folder)
  compilers = [join(project(folder, ["typescript@5.9"]), "node_modules/.bin/tsc"), bin("tsc")]
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

const COMPILER_OPTIONS = { strict: true, skipLibCheck: true, target: "ES2023", module: "NodeNext", types: [] }

describe.each([4, 3])("on Effect %i", (major) => {
  let cwd: string
  beforeAll(() => {
    cwd = project(folder, [tarball, `effect@${major}`, "temporal-polyfill"])
  })

  const put = (file: string, source: string) => writeFileSync(join(cwd, file), major === 3 ? onEffect3(source) : source)

  const complaints = (compiler: string, file: string, options: object) => {
    const compilerOptions = { ...COMPILER_OPTIONS, ...options }
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }))
    const { status, stdout } = attempt(compiler, ["--pretty", "false"], { cwd })
    return status === 0 ? "" : `${status}: ${stdout}`
  }

  it.each([
    ["mts", true],
    ["cts", true],
    ["mts", false],
    ["cts", false]
  ])("from .%s, every signature holds and declarations are written (strict types: %s)", (ending, isStrict) => {
    put(`signatures.${ending}`, signatureProgram(major, isStrict))
    for (const compiler of compilers) {
      const options = { declaration: true, emitDeclarationOnly: true, outDir: "out" }
      expect(complaints(compiler, `signatures.${ending}`, options)).toBe("")
      expect(readFileSync(join(cwd, `out/signatures.d.${ending}`), "utf8")).toMatch(/isInstant0: .*\.Instant\b/)
    }
  })

  it.runIf(major === 3)("a .cts file compiles under module: node16, without skipLibCheck", () => {
    const source = `import { TimeOfDay } from "effect-time"
import { TestTime } from "effect-time/testing"
export const hour: number = TimeOfDay.noon.hour
// @ts-expect-error The types did arrive.
TestTime.advance(TimeOfDay.noon)`
    put("old.cts", source)
    for (const compiler of compilers)
      expect(complaints(compiler, "old.cts", { module: "node16", skipLibCheck: false, noEmit: true })).toBe("")
  })

  const LIBRARY = `import { Effect, Schema } from "effect"
import { Instant, SystemClock, TimeSchema } from "effect-time"
export const lease = Effect.map(SystemClock.now, (now) => ({ expiresAt: Instant.add(now, "1 hour") }))
export const parsed = Instant.parseUnsafe("2026-07-01T10:00Z")
export const Lease = Schema.Struct({ expiresAt: TimeSchema.InstantFromString })`

  const application = (isStrict: boolean) => {
    const mistake = isStrict ? "// @ts-expect-error" : ""
    return `import { Effect, Schema } from "effect"
import { Instant, SystemClock } from "effect-time"
import { Lease, lease, parsed } from "../library/index.js"
Effect.flatMap(lease, ({ expiresAt }) => SystemClock.deadline(Effect.void, expiresAt))
Lease.make({ expiresAt: Instant.max(parsed, Schema.decodeSync(Lease)({ expiresAt: "" }).expiresAt) })
${mistake}
Effect.flatMap(lease, ({ expiresAt }) => SystemClock.timeout(Effect.void, expiresAt))
${mistake}
SystemClock.sleep(parsed)
${mistake}
Lease.make({ expiresAt: Instant.until(parsed, parsed) })`
  }

  it.each([
    [true, true],
    [true, false],
    [false, true],
    [false, false]
  ])(
    "a library (strict types: %s) keeps its instants for an application (strict types: %s)",
    (inLibrary, inApplication) => {
      const putProject = (name: string, source: string, isStrict: boolean, references: Array<object>) => {
        rmSync(join(cwd, name), { recursive: true, force: true })
        mkdirSync(join(cwd, name))
        put(`${name}/index.ts`, source)
        // It is in a file of its own, which the library's declarations do not import.
        put(`${name}/settings.ts`, isStrict ? 'import "effect-time/strict-types"' : "")
        const compilerOptions = { ...COMPILER_OPTIONS, composite: true, outDir: "out" }
        put(
          `${name}/tsconfig.json`,
          JSON.stringify({ compilerOptions, references, files: ["index.ts", "settings.ts"] })
        )
      }
      for (const compiler of compilers) {
        putProject("library", LIBRARY, inLibrary, [])
        putProject("application", application(inApplication), inApplication, [{ path: "../library" }])
        expect(attempt(compiler, ["--build", "application"], { cwd })).toMatchObject({ status: 0, stdout: "" })
      }
    }
  )

  it("strict-types exports nothing at run time, and a bundler takes it without a warning", () => {
    put("empty.mjs", 'console.log(Object.keys(await import("effect-time/strict-types")).length)')
    put("empty.cjs", 'console.log(Object.keys(require("effect-time/strict-types")).length)')
    for (const file of ["empty.mjs", "empty.cjs"]) expect(run(process.execPath, [file], { cwd }).trim()).toBe("0")
    put("bare.mjs", 'import "effect-time/strict-types"')
    expect(attempt(bin("esbuild"), ["bare.mjs", "--bundle", "--minify", "--format=esm"], { cwd })).toEqual({
      status: 0,
      stdout: "",
      stderr: ""
    })
  })

  it("Effect's higher-order functions infer from ours what they did in each release", () => {
    put("higherOrder.ts", higherOrderProgram(major))
    for (const compiler of compilers) expect(complaints(compiler, "higherOrder.ts", { noEmit: true })).toBe("")
  })

  // As a control: each part of that program did compile against the releases that it names.
  it.each(RELEASES.filter(({ version }) => version))("release $version compiled its parts", ({ commit, version }) => {
    checkOut(commit, join(cwd, commit))
    const path = `"./${commit}/src/${major === 3 ? "v3/" : ""}index.js"`
    put("then.ts", higherOrderProgram(major, version!).replace('"effect-time"', path))
    expect(complaints(bin("tsc"), "then.ts", { noEmit: true }).match(/then\.ts\(.*/g)).toBeNull()
  })

  // A release's source stands in for its declarations. Only what the compiler says about the comparison counts.
  it.each(COMMITS)("every module can stand in for that of release %s", (release) => {
    checkOut(release, join(cwd, release))
    const modules = [
      [major === 3 ? "v3/index" : "index", "effect-time"],
      [major === 3 ? "v3/testing" : "testing", "effect-time/testing"],
      ["qt", "effect-time/qt"]
    ]
    const lines = modules.map(
      ([file, path], index) =>
        `import * as Now${index} from "${path}"\nimport * as Then${index} from "./${release}/src/${file}.js"\nexport const module${index}: typeof Then${index} = Now${index}`
    )
    const differences = (...program: Array<string>) => {
      put("release.ts", program.join("\n"))
      return complaints(bin("tsc"), "release.ts", { noEmit: true }).match(/release\.ts\(.*(\n .*)*/g)
    }
    expect(differences(...lines)).toBeNull()
    // As a control, the modules cannot stand in for each other.
    expect(differences(...lines, "export const other: typeof Then0 = Now1")).not.toBeNull()
  })
})
