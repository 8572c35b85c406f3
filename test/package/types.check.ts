// The types of the packed library: instants and spans.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { attempt, bin } from "../support/commands.js"
import { signatureProgram } from "../types/program.js"
import { onEffect3, pack, project, scratch } from "./consumer.js"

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

  it.each(["mts", "cts"])("from .%s, every signature holds and declarations are written", (ending) => {
    put(`signatures.${ending}`, signatureProgram(major))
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

  const APPLICATION = `import { Effect, Schema } from "effect"
import { Instant, SystemClock, TimeBudget } from "effect-time"
import { Lease, lease, parsed } from "../library/index.js"
Effect.flatMap(lease, ({ expiresAt }) => SystemClock.deadline(Effect.void, expiresAt))
Lease.make({ expiresAt: Instant.max(parsed, Schema.decodeSync(Lease)({ expiresAt: "" }).expiresAt) })
// @ts-expect-error
Effect.flatMap(lease, ({ expiresAt }) => TimeBudget.timeout(Effect.void, expiresAt))
// @ts-expect-error
SystemClock.sleep(parsed)
// @ts-expect-error
Lease.make({ expiresAt: Instant.until(parsed, parsed) })`

  it("a library keeps its instants for an application", () => {
    const putProject = (name: string, source: string, references: Array<object>) => {
      rmSync(join(cwd, name), { recursive: true, force: true })
      mkdirSync(join(cwd, name))
      put(`${name}/index.ts`, source)
      const compilerOptions = { ...COMPILER_OPTIONS, composite: true, outDir: "out" }
      put(`${name}/tsconfig.json`, JSON.stringify({ compilerOptions, references, files: ["index.ts"] }))
    }
    for (const compiler of compilers) {
      putProject("library", LIBRARY, [])
      putProject("application", APPLICATION, [{ path: "../library" }])
      expect(attempt(compiler, ["--build", "application"], { cwd })).toMatchObject({ status: 0, stdout: "" })
    }
  })
})
